title: {en: Fillet weld in shear, es: Cordón de soldadura en ángulo a cortadura}
tags: [joints, welds, shear, machine-design]
course: machine-design
topic: joints
level: basic
minutes: 6
given:
  leg: {from: 5, to: 14, step: 1, unit: mm, symbol: '{{ leg_letter }}'}
  length: {from: 80, to: 240, step: 5, unit: mm, symbol: '{{ length_letter }}'}
  F: {from: 15, to: 160, step: 1, unit: kN}
  letters: {deal: [b, c, e, m, n, p, r, s], into: [leg_letter, throat_letter, length_letter]}
steps:
  throat:
    formula: leg * cos(45 [deg])
    symbol: '{{ throat_letter }}'
    why:
      en: The throat is the height of the right isosceles triangle that the legs form.
      es: La garganta es la altura del triángulo rectángulo isósceles que forman los catetos.
  area: {formula: throat * length, symbol: A}
  tau:
    formula: F / area
    why:
      en: The force is taken as spread evenly over the throat section.
      es: Se supone que la fuerza se reparte uniformemente en la sección de garganta.
require:
  - 35 [MPa] <= tau <= 130 [MPa]
  - 10 * leg <= length <= 35 * leg
text:
  en: >-
    A plate is joined to a base by a single fillet weld with equal legs and a flat face. The weld carries a force
    $F = {{ F }}$ along its length. Its legs measure {{ leg }}, and it is {{ length }} long, all of it effective.
    Ignore the eccentricity of the force.
  es: >-
    Una chapa se une a una base con un único cordón de soldadura en ángulo, de catetos iguales y cara plana.
    El cordón transmite una fuerza longitudinal $F = {{ F }}$. Los catetos del cordón miden {{ leg }} y su longitud, toda
    ella eficaz, es de {{ length }}. Desprecie la excentricidad de la fuerza.
figure:
  source: tee_joint
  alt:
    en: >-
      A fillet weld between two plates at right angles. ${{ leg_letter }}$ runs from the root to a toe,
      ${{ throat_letter }}$ from the root to the middle of the face, and ${{ length_letter }}$ along the weld.
    es: >-
      Un cordón en ángulo entre dos chapas perpendiculares. ${{ leg_letter }}$ va de la raíz a un borde,
      ${{ throat_letter }}$ de la raíz al centro de la cara y ${{ length_letter }}$ a lo largo del cordón.
parts:
  formula:
    kind: choice
    ask:
      en: With the letters of the figure, which is the area of the weld that resists the shear?
      es: Con las letras de la figura, ¿cuál es el área del cordón que resiste la cortadura?
    show: 4
    options:
      - text: ${{ throat_letter }} \cdot {{ length_letter }}$
        correct: true
        why:
          en: Throat times length is the smallest section that the force has to cross.
          es: Garganta por longitud es la menor sección que tiene que atravesar la fuerza.
      - text: ${{ leg_letter }} \cdot {{ length_letter }}$
        why:
          en: This is the face fused to one plate, which is larger than the throat section.
          es: Es la cara unida a una chapa, mayor que la sección de garganta.
      - text: ${{ leg_letter }} \cdot {{ throat_letter }}$
        why: {en: This leaves out the length of the weld., es: No interviene la longitud del cordón.}
      - text: $2\,{{ throat_letter }} \cdot {{ length_letter }}$
        why:
          en: This is the free face of the weld, which carries no load.
          es: Es la cara libre del cordón, que no transmite carga.
      - text: $2\,{{ leg_letter }} \cdot {{ length_letter }}$
        why:
          en: The two fused faces carry the force one after the other, not side by side.
          es: Las dos caras unidas transmiten la fuerza en serie, no en paralelo.
      - text: ${{ leg_letter }}^2/2$
        why:
          en: This is the cross-section of the weld, which the force does not shear.
          es: Es la sección transversal del cordón, que no trabaja a cortadura.
  area:
    ask: {en: Find the value of that area., es: Calcule el valor de esa área.}
    unit: mm^2
    mistakes:
      - &leg_as_throat
        with: {throat: leg}
        say: {en: You used the leg as the throat., es: Ha tomado el cateto como garganta.}
      - &throat_too_long
        with: {throat: leg * sqrt(2)}
        say:
          en: You divided by $\cos 45°$. The throat is shorter than the leg.
          es: Ha dividido entre $\cos 45°$. La garganta es menor que el cateto.
  tau:
    ask: {en: Find the mean shear stress in the weld., es: Calcule la tensión tangencial media en el cordón.}
    unit: MPa
    mistakes: [*leg_as_throat, *throat_too_long]
