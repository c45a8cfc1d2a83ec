title: {en: Two bolt patterns under a moment, es: Dos disposiciones de tornillos bajo un momento}
tags: [joints, bolts, shear, strength-of-materials, machine-design]
course: machine-design
topic: joints
level: basic
minutes: 12
given:
  M: {from: 3, to: 60, step: 0.5, unit: kN*m}
  a: {from: 140, to: 340, step: 10, unit: mm}
  tau_adm: {from: 90, to: 240, step: 10, unit: MPa}
steps:
  r_1:
    formula: a / sqrt(2)
    why:
      en: A corner is half a diagonal from the centre.
      es: Cada vértice dista del centro media diagonal.
  F_corners:
    formula: M / (4 * r_1)
    symbol: F_1
    why:
      en: The four forces are equal and perpendicular to their radii, and together they balance $M$.
      es: Las cuatro fuerzas son iguales y normales a sus radios, y entre todas equilibran $M$.
  r_2:
    formula: a / 2
    why:
      en: The midpoint of a side is nearer the centre, so the force is greater.
      es: El punto medio de un lado está más cerca del centro, así que la fuerza es mayor.
  F_midsides: {formula: M / (4 * r_2), symbol: F_2}
  needed_1:
    formula: sqrt(4 * F_corners / (pi * tau_adm))
    symbol: d
    why: &shear
      en: One section of the bolt carries its force at the allowable stress.
      es: Una sección del tornillo resiste su fuerza a la tensión admisible.
  d_corners:
    formula: round_up(needed_1, 1 [mm])
    symbol: d_1
    why: &up
      en: Round up, since a thinner bolt would be overstressed.
      es: Se redondea hacia arriba, porque un tornillo más fino superaría la tensión admisible.
  needed_2: {formula: sqrt(4 * F_midsides / (pi * tau_adm)), symbol: d, why: *shear}
  d_midsides: {formula: 'round_up(needed_2, 1 [mm])', symbol: d_2, why: *up}
  nominal:
    formula: next_size(d_corners, 8 [mm], 10 [mm], 12 [mm], 16 [mm], 20 [mm], 24 [mm], 30 [mm], 36 [mm])
    symbol: d_\mathrm{nom}
    why:
      en: Pattern 1 needs the thinner bolts. The number of a metric bolt is the diameter of its shank in millimetres.
      es: La disposición 1 necesita tornillos más finos. El número de un tornillo métrico es el diámetro de su caña en milímetros.
  size: {formula: 'nominal / 1 [mm]', show: false}
  size_below: {formula: 'next_size(needed_1 / 1.03 [mm], 8, 10, 12, 16, 20, 24, 30, 36)', show: false}
require:
  - 8 [mm] <= d_corners and d_midsides <= min(36 [mm], a / 5)
  # Rounding on the way must change neither the standard size nor the diameters in whole millimetres.
  - size_below == size and 1.03 * needed_1 <= size * 1 [mm]
  - 0.1 [mm] <= d_corners - needed_1 <= 0.9 [mm] and 0.1 [mm] <= d_midsides - needed_2 <= 0.9 [mm]
text:
  en: >-
    Four identical bolts in single shear carry a moment $M = {{ M }}$ in the plane of a rigid plate, with no help from
    friction. In pattern 1 the bolts are at the corners of a square of side $a = {{ a }}$, and in pattern 2 at the midpoints
    of its sides. The allowable mean shear stress on the full section of a bolt is $\tau_\mathrm{adm} = {{ tau_adm }}$.
  es: >-
    Cuatro tornillos iguales, a cortadura simple, transmiten un momento $M = {{ M }}$ en el plano de una placa rígida,
    sin ayuda del rozamiento. En la disposición 1 ocupan los vértices de un cuadrado de lado $a = {{ a }}$, y en la 2,
    los puntos medios de sus lados. La tensión tangencial media admisible en la sección bruta de un tornillo es
    $\tau_\mathrm{adm} = {{ tau_adm }}$.
figure:
  source: patterns
  alt:
    en: Two plates under a moment, with bolts at the corners of a square and at the midpoints of its sides.
    es: Dos placas bajo un momento, con tornillos en los vértices de un cuadrado y en los puntos medios de sus lados.
parts:
  F_corners:
    ask: {en: Find the force on one bolt in pattern 1., es: Calcule la fuerza sobre un tornillo en la disposición 1.}
    unit: kN
    mistakes:
      - &half_side
        with: {r_1: a / 2}
        say:
          en: You took half the side as the arm. A corner is half a diagonal from the centre.
          es: Ha tomado medio lado como brazo. Un vértice dista del centro media diagonal.
      - answer: M / r_1
        say: &one_bolt
          en: You gave the total moment to one bolt.
          es: Ha asignado todo el momento a un solo tornillo.
  F_midsides:
    ask: {en: Find the force on one bolt in pattern 2., es: Calcule la fuerza sobre un tornillo en la disposición 2.}
    unit: kN
    solution_figure:
      source: force_vectors
      alt:
        en: The force on each bolt is perpendicular to the line from the centre.
        es: La fuerza sobre cada tornillo es normal a la recta que lo une con el centro.
    mistakes:
      - with: {r_2: a}
        say:
          en: You took the full side as the arm of each of the four bolts.
          es: Ha tomado el lado entero como brazo de cada uno de los cuatro tornillos.
      - {answer: M / r_2, say: *one_bolt}
  d_corners:
    ask:
      en: Find the least bolt diameter, in whole millimetres, for pattern 1.
      es: Calcule el menor diámetro de tornillo, en milímetros enteros, para la disposición 1.
    unit: mm
    tolerance: 0
    points: 0.75
    mistakes:
      - answer: round_down(needed_1, 1 [mm])
        say: &down
          en: You rounded down, which overstresses the bolt.
          es: Ha redondeado hacia abajo, con lo que el tornillo supera la tensión admisible.
      - *half_side
  d_midsides:
    ask:
      en: Find the least bolt diameter, in whole millimetres, for pattern 2.
      es: Calcule el menor diámetro de tornillo, en milímetros enteros, para la disposición 2.
    unit: mm
    tolerance: 0
    points: 0.75
    mistakes:
      - {answer: 'round_down(needed_2, 1 [mm])', say: *down}
      - with: {needed_2: sqrt(2 * F_midsides / (pi * tau_adm))}
        say:
          en: You counted two shear planes. The bolts are in single shear.
          es: Ha contado dos planos de corte. Los tornillos trabajan a cortadura simple.
  bolt:
    kind: word
    # The first-choice sizes of ISO 261.
    ask:
      en: >-
        With the better pattern, choose the smallest adequate bolt from M8, M10, M12, M16, M20, M24, M30 and M36.
        The shear plane passes through the unthreaded shank.
      es: >-
        Con la mejor disposición, elija el menor tornillo normalizado que sirve, entre M8, M10, M12, M16, M20, M24, M30 y M36.
        El plano de corte pasa por la parte no roscada de la caña.
    answer: ['M{{ size }}', '{{ size }}', '{{ size }} mm']
    points: 0.5
    steps: [size]
