title: {en: A cube in biaxial compression, es: Un cubo en compresión biaxial}
tags: [stress, elasticity, concept, strength-of-materials]
course: mechanics-of-materials
topic: stress
level: basic
minutes: 3
text:
  en: >-
    A cube of an isotropic, linear elastic material, with modulus $E$ and Poisson's ratio $0 < \nu < 0.5$, is pressed
    equally along $x$ and $y$, so that $\sigma_x = \sigma_y = -\sigma$ with $\sigma > 0$. There is no friction on its
    faces, and nothing touches the two faces normal to $z$.
  es: >-
    Un cubo de un material elástico lineal e isótropo, de módulo $E$ y coeficiente de Poisson $0 < \nu < 0.5$, se
    comprime por igual según $x$ e $y$, de modo que $\sigma_x = \sigma_y = -\sigma$, con $\sigma > 0$. No hay
    rozamiento en sus caras, y nada toca las dos caras normales a $z$.
solution:
  en: >-
    The free faces give $\sigma_z = 0$. By Hooke's law, $\varepsilon_x = \varepsilon_y = -(1 - \nu)\sigma/E$ and
    $\varepsilon_z = 2\nu\sigma/E$.
  es: >-
    Las caras libres imponen $\sigma_z = 0$. Por la ley de Hooke, $\varepsilon_x = \varepsilon_y = -(1 - \nu)\sigma/E$
    y $\varepsilon_z = 2\nu\sigma/E$.
parts:
  statement:
    kind: choice
    ask: {en: 'Which statement is true?', es: '¿Qué afirmación es verdadera?'}
    show: 4
    options:
      - text: {en: The stress $\sigma_z$ is zero., es: La tensión $\sigma_z$ es nula.}
        correct: true
        why: {en: Nothing acts on the faces normal to $z$., es: Nada actúa sobre las caras normales a $z$.}
      - text:
          en: All three normal strains depend on $E$, $\nu$ and $\sigma$.
          es: Las tres deformaciones longitudinales dependen de $E$, $\nu$ y $\sigma$.
        correct: true
        why:
          en: Each strain has a Poisson term from a stress across it.
          es: Cada deformación tiene un término de Poisson debido a una tensión transversal.
      - text: {en: The strain along $z$ is $2\nu\sigma/E$., es: La deformación según $z$ vale $2\nu\sigma/E$.}
        correct: true
        why: &both {en: Each compression adds $\nu\sigma/E$., es: Cada compresión aporta $\nu\sigma/E$.}
      - text:
          en: The strain along $x$ is $-(1 - \nu)\sigma/E$.
          es: La deformación según $x$ vale $-(1 - \nu)\sigma/E$.
        correct: true
        why: &gives_back
          en: The compression along $y$ gives back $\nu\sigma/E$ of the shortening $\sigma/E$.
          es: La compresión según $y$ recupera $\nu\sigma/E$ del acortamiento $\sigma/E$.
      - text: {en: The stress $\sigma_z$ is $-2\nu\sigma$., es: La tensión $\sigma_z$ vale $-2\nu\sigma$.}
        why:
          en: That needs rigid walls that keep the cube from growing along $z$.
          es: Para eso harían falta paredes rígidas que impidieran el alargamiento según $z$.
      - text: {en: The strain along $z$ is zero., es: La deformación según $z$ es nula.}
        why:
          en: Zero stress is not zero strain. The cube grows along $z$.
          es: Tensión nula no implica deformación nula. El cubo se alarga según $z$.
      - text: {en: The strain along $z$ is $\nu\sigma/E$., es: La deformación según $z$ vale $\nu\sigma/E$.}
        why: *both
      - text:
          en: The strains along $x$ and $y$ do not depend on $\nu$.
          es: Las deformaciones según $x$ e $y$ no dependen de $\nu$.
        why: *gives_back
      - text:
          en: The strain along $x$ is $-(1 + \nu)\sigma/E$.
          es: La deformación según $x$ vale $-(1 + \nu)\sigma/E$.
        why: *gives_back
      - text: {en: The volume of the cube does not change., es: El volumen del cubo no cambia.}
        why:
          en: The three strains add up to $-2(1 - 2\nu)\sigma/E$, which is negative.
          es: Las tres deformaciones suman $-2(1 - 2\nu)\sigma/E$, que es negativo.
      - text: {en: No plane in the cube carries shear stress., es: No hay tensión tangencial en ningún plano del cubo.}
        why:
          en: Planes at 45° to $z$ carry a shear stress of $\sigma/2$.
          es: En los planos a 45° de $z$ hay una tensión tangencial $\sigma/2$.
