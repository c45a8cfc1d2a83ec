title: {en: The most loaded bolt, es: El tornillo más cargado}
tags: [joints, bolts, shear, concept, strength-of-materials, machine-design]
course: machine-design
topic: joints
level: intermediate
minutes: 5
given:
  pattern:
    rows:
      - {columns: 2, rows: 2}
      - {columns: 2, rows: 3}
      - {columns: 3, rows: 2}
  a: {from: 80, to: 160, step: 20, unit: mm}
  b: {from: 80, to: 160, step: 20, unit: mm}
  x: {one_of: [-260, -220, -180, 180, 220, 260], unit: mm}
  y: {one_of: [-60, -40, 0, 40, 60], unit: mm}
  angle: {one_of: [-135, -90, -45, 0, 45, 90, 135, 180], unit: deg, symbol: \theta}
  F: {from: 10, to: 40, step: 2, unit: kN}
steps:
  N: {formula: columns * rows, show: false}
  Fx:
    formula: F * cos(angle)
    why:
      en: Move the load to the centroid G of the bolts, with its moment, counter-clockwise positive.
      es: Se lleva la carga al centro de gravedad G de los tornillos, con su momento, positivo si es antihorario.
  Fy: F * sin(angle)
  M: {formula: x * Fy - y * Fx, unit: N*m}
  J:
    formula: if(N == 4, a^2 + b^2, if(rows == 3, 1.5 * a^2 + b^2, a^2 + 1.5 * b^2))
    symbol: \Sigma r^2
    why:
      en: The sum of the squared distances from G to the bolts.
      es: Suma de los cuadrados de las distancias de G a los tornillos.
  Sx:
    formula: M * b / (2 * J)
    unit: kN
    why:
      en: The moment loads each bolt by $Mr/\Sigma r^2$, perpendicular to its radius. At a corner, the components are these.
      es: El momento carga cada tornillo con $Mr/\Sigma r^2$, normal a su radio. En una esquina, sus componentes son estas.
  Sy: {formula: M * a / (2 * J), unit: kN}
  F1:
    formula: sqrt((Fx / N - Sx)^2 + (Fy / N - Sy)^2)
    why:
      en: Each bolt also takes an equal share of the force. The two shares add as vectors.
      es: Cada tornillo recibe además una parte igual de la fuerza. Ambas se suman como vectores.
  F2: sqrt((Fx / N - Sx)^2 + (Fy / N + Sy)^2)
  F3: sqrt((Fx / N + Sx)^2 + (Fy / N + Sy)^2)
  F4: sqrt((Fx / N + Sx)^2 + (Fy / N - Sy)^2)
  top: {formula: '0.999 * max(F1, F2, F3, F4)', show: false}
  lead: {python: lead_over_the_rest, show: false}
require:
  - abs(M) >= 0.039 [m] * F
  - lead >= 1.1
  # A slanting arrow points away from the level of G, where dimension lines run.
  - Fx * Fy == 0 [N^2] or y * Fy >= 0 [N*m]
text:
  en: >-
    A rigid plate is held by {{ N }} identical bolts, which carry the load $F = {{ F }}$ in shear, with no help from
    friction. G is the centroid of the bolts, and dimensions are in millimetres. Use the elastic method.
  es: >-
    Una placa rígida se sujeta con {{ N }} tornillos iguales, que resisten a cortadura la carga $F = {{ F }}$, sin
    ayuda del rozamiento. G es el centro de gravedad de los tornillos, y las cotas están en milímetros. Use el método elástico.
figure:
  source: loaded_plate
  alt:
    en: >-
      Bolts 1 to 4 stand clockwise from the top left, at the corners of a rectangle {{ a }} wide and {{ b }} high, in
      {{ rows }} rows of {{ columns }}. The load acts at $x = {{ x }}$, $y = {{ y }}$ from G, at {{ angle }} to the $x$ axis.
    es: >-
      Los tornillos 1 a 4 ocupan, en sentido horario desde arriba a la izquierda, las esquinas de un rectángulo de
      {{ a }} de ancho y {{ b }} de alto, en {{ rows }} filas de {{ columns }}. La carga actúa en $x = {{ x }}$,
      $y = {{ y }}$ respecto de G, a {{ angle }} del eje $x$.
solution:
  en: >-
    The $N = {{ N }}$ bolts outline a rectangle $a = {{ a }}$ wide and $b = {{ b }}$ high. With axes at G, $x$ to the right
    and $y$ upwards, the load acts at $x = {{ x }}$, $y = {{ y }}$. The load points at $\theta = {{ angle }}$ from the $x$ axis,
    counter-clockwise positive.
  es: >-
    Los $N = {{ N }}$ tornillos forman un rectángulo de ancho $a = {{ a }}$ y alto $b = {{ b }}$. Con origen en G, $x$ hacia
    la derecha e $y$ hacia arriba, la carga actúa en $x = {{ x }}$, $y = {{ y }}$. Forma un ángulo $\theta = {{ angle }}$ con
    el eje $x$, positivo en sentido antihorario.
parts:
  bolt:
    kind: choice
    ask: {en: 'Which bolt or bolts carry the greatest shear force?', es: '¿Qué tornillo o tornillos soportan el mayor esfuerzo cortante?'}
    show: 5
    steps: [Fx, Fy, M, J, Sx, Sy, F1, F2, F3, F4]
    solution_figure:
      source: force_vectors
      alt:
        en: The force of the plate on each bolt, as its share of the force, its share of the moment, and their sum.
        es: La fuerza de la placa sobre cada tornillo, con su parte de la fuerza, su parte del momento y la suma de ambas.
    options:
      - text: {en: Bolt 1 alone, es: Solo el tornillo 1}
        correct: max(F2, F3, F4) < top
        why: $F_1 = {{ F1 }}$
      - text: {en: Bolt 2 alone, es: Solo el tornillo 2}
        correct: max(F1, F3, F4) < top
        why: $F_2 = {{ F2 }}$
      - text: {en: Bolt 3 alone, es: Solo el tornillo 3}
        correct: max(F1, F2, F4) < top
        why: $F_3 = {{ F3 }}$
      - text: {en: Bolt 4 alone, es: Solo el tornillo 4}
        correct: max(F1, F2, F3) < top
        why: $F_4 = {{ F4 }}$
      - text: {en: Bolts 1 and 2 equally, es: Los tornillos 1 y 2 por igual}
        correct: min(F1, F2) > top
        why: $F_1 = {{ F1 }}$, $F_2 = {{ F2 }}$
      - text: {en: Bolts 2 and 3 equally, es: Los tornillos 2 y 3 por igual}
        correct: min(F2, F3) > top
        why: $F_2 = {{ F2 }}$, $F_3 = {{ F3 }}$
      - text: {en: Bolts 3 and 4 equally, es: Los tornillos 3 y 4 por igual}
        correct: min(F3, F4) > top
        why: $F_3 = {{ F3 }}$, $F_4 = {{ F4 }}$
      - text: {en: Bolts 1 and 4 equally, es: Los tornillos 1 y 4 por igual}
        correct: min(F1, F4) > top
        why: $F_1 = {{ F1 }}$, $F_4 = {{ F4 }}$
      - text: {en: Bolt 5 alone, es: Solo el tornillo 5}
        when: N == 6
        why:
          en: A bolt between two others carries less than the more loaded of them.
          es: Un tornillo situado entre otros dos soporta menos que el más cargado de ellos.
      - text: {en: All the bolts equally, es: Todos los tornillos por igual}
        why:
          en: That needs a load whose line passes through G.
          es: Para eso, la recta de acción de la carga tendría que pasar por G.
