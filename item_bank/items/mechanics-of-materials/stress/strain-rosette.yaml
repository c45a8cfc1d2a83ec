title: {en: Stresses from a strain rosette, es: Tensiones a partir de una roseta extensométrica}
tags: [stress, measurement, elasticity, mechanics-of-materials]
course: mechanics-of-materials
topic: stress
level: intermediate
minutes: 18
tables:
  metals: {source: materials, only: [S275 steel, S355 steel, 6082-T6 aluminium, Ti-6Al-4V titanium]}
given:
  metal: {table: metals}
  epsilon_a: {from: -700, to: 900, step: 10, unit: microstrain}
  epsilon_b: {from: -700, to: 900, step: 10, unit: microstrain}
  epsilon_c: {from: -700, to: 900, step: 10, unit: microstrain}
steps:
  epsilon_x: {formula: epsilon_a, unit: microstrain, why: {en: Gauge $a$ lies along $x$., es: La galga $a$ está sobre el eje $x$.}}
  epsilon_m:
    formula: (epsilon_x + epsilon_y) / 2
    unit: microstrain
    why:
      en: The centre of Mohr's circle of strain is the mean normal strain.
      es: El centro del círculo de Mohr de deformaciones es la deformación longitudinal media.
  R:
    formula: sqrt(((epsilon_x - epsilon_y) / 2)^2 + (gamma_xy / 2)^2)
    unit: microstrain
    why:
      en: The circle is drawn with half the shear strain.
      es: El círculo se traza con la mitad de la deformación angular.
  epsilon_1: {formula: epsilon_m + R, unit: microstrain}
  epsilon_2: {formula: epsilon_m - R, unit: microstrain}
  theta_p:
    formula: atan(gamma_xy / (2 * (epsilon_1 - epsilon_y)))
    why:
      en: >-
        Of the two solutions of $\tan 2\theta_p = \gamma_{xy}/(\epsilon_x - \epsilon_y)$, this form gives the one that
        belongs to $\epsilon_1$.
      es: >-
        De las dos soluciones de $\tan 2\theta_p = \gamma_{xy}/(\epsilon_x - \epsilon_y)$, esta expresión da la que
        corresponde a $\epsilon_1$.
  sigma_1:
    formula: metal.E * (epsilon_1 + metal.nu * epsilon_2) / (1 - metal.nu^2)
    unit: MPa
    why:
      en: A free surface is in plane stress, where each stress depends on both strains.
      es: Una superficie libre está en tensión plana, y cada tensión depende de las dos deformaciones.
  sigma_2: {formula: metal.E * (epsilon_2 + metal.nu * epsilon_1) / (1 - metal.nu^2), unit: MPa}
require:
  - min(abs(epsilon_a), abs(epsilon_b), abs(epsilon_c)) >= 50 [microstrain]
  - min(abs(epsilon_1), abs(epsilon_2), abs(gamma_xy)) >= 120 [microstrain] and 10 [deg] <= abs(theta_p) <= 80 [deg]
  - min(abs(sigma_1), abs(sigma_2)) >= 0.2 * max(abs(sigma_1), abs(sigma_2))
  # Near pure shear the two principal values mirror each other, and wrong forms of Hooke's law give the right stresses.
  - abs(epsilon_m) >= 0.15 * R
  - max(sigma_1, -sigma_2, sigma_1 - sigma_2) <= 0.75 * metal.S_y
text:
  en: >-
    A rosette is bonded to the free surface of a part of {{ metal }}, with $E = {{ metal.E }}$ and $\nu = {{ metal.nu }}$.
    Gauge $a$ lies along $x$, and gauges $b$ and $c$ are at {{ theta_b }} and {{ theta_c }} from $x$, counter-clockwise. Under
    load they read $\epsilon_a = {{ epsilon_a }}$, $\epsilon_b = {{ epsilon_b }}$ and $\epsilon_c = {{ epsilon_c }}$.
    Elongation and tension are positive. Subscripts 1 and 2 name the principal directions in the surface, with
    $\epsilon_1 \ge \epsilon_2$.
  es: >-
    Se pega una roseta en la superficie libre de una pieza de {{ metal }}, con $E = {{ metal.E }}$ y $\nu = {{ metal.nu }}$.
    La galga $a$ sigue el eje $x$, y las galgas $b$ y $c$ están a {{ theta_b }} y {{ theta_c }} de ella, en sentido
    antihorario. Con la pieza cargada miden $\epsilon_a = {{ epsilon_a }}$, $\epsilon_b = {{ epsilon_b }}$ y
    $\epsilon_c = {{ epsilon_c }}$. El alargamiento y la tracción son positivos. Los subíndices 1 y 2 indican las direcciones
    principales en la superficie, con $\epsilon_1 \ge \epsilon_2$.
figure:
  source: rosette
  alt:
    en: Three gauges, a along the x axis, b at {{ theta_b }} and c at {{ theta_c }}.
    es: Tres galgas, a sobre el eje x, b a {{ theta_b }} y c a {{ theta_c }}.
parts:
  gamma_xy:
    ask:
      en: Find the engineering shear strain $\gamma_{xy}$, positive if the right angle between $+x$ and $+y$ closes.
      es: Calcule la deformación angular $\gamma_{xy}$, variación del ángulo recto entre $+x$ y $+y$, positiva si se cierra.
    unit: µrad
    mistakes:
      - answer: gamma_xy / 2
        say:
          en: That is the tensor's component, which is half the change of angle.
          es: Esa es la componente del tensor, que es la mitad de la variación del ángulo.
  epsilon_1:
    ask: {en: Find the principal strain $\epsilon_1$., es: Calcule la deformación principal $\epsilon_1$.}
    unit: microstrain
    mistakes:
      - &whole_shear
        with: {R: sqrt(((epsilon_x - epsilon_y) / 2)^2 + gamma_xy^2)}
        say:
          en: The radius takes half the shear strain, not all of it.
          es: En el radio entra la mitad de la deformación angular, no toda.
  epsilon_2:
    ask: {en: Find the principal strain $\epsilon_2$., es: Calcule la deformación principal $\epsilon_2$.}
    unit: microstrain
    mistakes: [*whole_shear]
  theta_p:
    ask:
      en: Find the angle from the $x$ axis to direction 1, between −90° and 90°, counter-clockwise positive.
      es: Calcule el ángulo desde el eje $x$ hasta la dirección 1, entre −90° y 90°, positivo en sentido antihorario.
    unit: deg
    tolerance: [1%, 0.2 deg]
    period: 180 deg
    senses: [{en: counter-clockwise, es: antihorario}, {en: clockwise, es: horario}]
    mistakes:
      - answer: theta_p - sign(theta_p) * 90 [deg]
        say: {en: That is direction 2., es: Esa es la dirección 2.}
  sigma_1:
    ask: {en: Find the principal stress $\sigma_1$., es: Calcule la tensión principal $\sigma_1$.}
    unit: MPa
    senses: &signs [{en: tension, es: tracción}, {en: compression, es: compresión}]
    mistakes:
      - answer: metal.E * epsilon_1
        say: &uniaxial
          en: The law $\sigma = E\epsilon$ holds only under one stress, and here there are two.
          es: La ley $\sigma = E\epsilon$ solo vale con una única tensión, y aquí hay dos.
  sigma_2:
    ask: {en: Find the principal stress $\sigma_2$., es: Calcule la tensión principal $\sigma_2$.}
    unit: MPa
    senses: *signs
    mistakes: [{answer: metal.E * epsilon_2, say: *uniaxial}]
cases:
  rectangular:
    given: {theta_b: 45 deg, theta_c: 90 deg}
    steps:
      epsilon_y:
        formula: epsilon_c
        unit: microstrain
        why: {en: Gauge $c$ lies along $y$., es: La galga $c$ está sobre el eje $y$.}
      gamma_xy:
        formula: 2 * epsilon_b - epsilon_a - epsilon_c
        unit: µrad
        why:
          en: >-
            A gauge at $\theta$ reads $\epsilon_x\cos^2\theta + \epsilon_y\sin^2\theta + \gamma_{xy}\sin\theta\cos\theta$.
            Write this for the three gauges, and solve.
          es: >-
            Una galga girada un ángulo $\theta$ mide
            $\epsilon_x\cos^2\theta + \epsilon_y\sin^2\theta + \gamma_{xy}\sin\theta\cos\theta$.
            Se plantea para las tres galgas y se despeja.
  delta:
    given: {theta_b: 60 deg, theta_c: 120 deg}
    steps:
      gamma_xy:
        formula: 2 * (epsilon_b - epsilon_c) / sqrt(3)
        unit: µrad
        why:
          en: >-
            A gauge at $\theta$ reads $\epsilon_x\cos^2\theta + \epsilon_y\sin^2\theta + \gamma_{xy}\sin\theta\cos\theta$.
            Write this for $b$ and $c$, and subtract.
          es: >-
            Una galga girada un ángulo $\theta$ mide
            $\epsilon_x\cos^2\theta + \epsilon_y\sin^2\theta + \gamma_{xy}\sin\theta\cos\theta$.
            Se plantea para $b$ y $c$ y se resta.
      epsilon_y:
        formula: (2 * epsilon_b + 2 * epsilon_c - epsilon_a) / 3
        unit: microstrain
        why:
          en: Adding the equations of $b$ and $c$ removes the shear strain.
          es: Al sumar las ecuaciones de $b$ y $c$ desaparece la deformación angular.
    parts:
      gamma_xy:
        mistakes:
          - answer: 2 * epsilon_b - epsilon_a - epsilon_c
            say: {en: That formula is for a 45° rosette., es: Esa fórmula es la de una roseta de 45°.}
