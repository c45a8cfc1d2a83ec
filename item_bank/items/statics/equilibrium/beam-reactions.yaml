title: {en: Reactions of a beam, es: Reacciones de una viga}
tags: [equilibrium, statics]
course: statics
topic: equilibrium
level: basic
minutes: 12
given:
  a: {from: 1.5, to: 3, step: 0.1, unit: m}
  b: {from: 1.8, to: 3.6, step: 0.1, unit: m}
  c: {from: 1.2, to: 2.4, step: 0.1, unit: m}
  q: {from: 6, to: 20, step: 0.5, unit: kN/m}
  P: {from: 8, to: 30, step: 1, unit: kN}
beam:
  length: a + b + c
require:
  - R_A >= 4 [kN]
text:
  en: >-
    The beam shown is in equilibrium, and its own weight is negligible. Take reaction forces as positive upwards.
  es: >-
    La viga de la figura está en equilibrio, y su peso propio es despreciable. Tome como positivas las fuerzas de
    reacción dirigidas hacia arriba.
parts:
  # Every case lists its triangular load first, so W_1 is that load's resultant.
  W_1:
    ask:
      en: Find the magnitude of the resultant of the triangular load.
      es: Calcule el módulo de la resultante de la carga triangular.
    unit: kN
    mistakes:
      - answer: 2 * W_1
        say:
          en: The area of a triangle is half of its base times its height.
          es: El área de un triángulo es la mitad de su base por su altura.
  x_W_1:
    ask:
      en: How far from the left end of the beam does the resultant of the triangular load act?
      es: ¿A qué distancia del extremo izquierdo de la viga actúa la resultante de la carga triangular?
    unit: m
    mistakes:
      - answer: middle
        say: &at_the_middle
          en: A triangle's resultant is not at its middle, but a third of its length from the higher end.
          es: La resultante de un triángulo no está en su centro, sino a un tercio de su longitud desde el extremo más alto.
      - answer: 2 * middle - x_W_1
        say:
          en: You measured the third from the triangle's tip. The resultant is nearer its higher end.
          es: Ha medido el tercio desde la punta del triángulo. La resultante está más cerca de su extremo más alto.
  R_A:
    ask: {en: Find the vertical reaction at A., es: Calcule la reacción vertical en A.}
    unit: kN
    points: 2
  other_reaction:
    ask: {en: Find the vertical reaction at B., es: Calcule la reacción vertical en B.}
    answer: R_B
    unit: kN
    points: 2
    mistakes:
      - with: {x_W_1: middle}
        say: *at_the_middle
cases:
  simple-span:
    given:
      w: &uniform {from: 4, to: 12, step: 0.5, unit: kN/m}
    steps:
      middle: a / 2
    beam:
      supports: {A: {pin: 0}, B: {roller: a + b + c}}
      loads:
        - {spread: [0, q], from: 0, to: a}
        - {spread: w, from: a + b, to: a + b + c}
        - {force: P, at: a + b / 2}
    require:
      # Misplacing the triangle's resultant changes R_B by clearly more than the tolerance.
      - W_1 * a >= 0.15 * R_B * (a + b + c)
  right-overhang:
    given:
      w: *uniform
    steps:
      middle: b / 2
    beam:
      supports: {A: {pin: 0}, B: {roller: a + b}}
      loads:
        - {spread: [q, 0], from: 0, to: b}
        - {spread: w, from: a + b, to: a + b + c}
        - {force: P, at: b}
    require:
      - W_1 * b >= 0.1 * R_B * (a + b)
  left-overhang:
    given:
      M_0: {from: 15, to: 45, step: 1, unit: kN*m}
    steps:
      middle: c + a + b / 2
    beam:
      supports: {A: {pin: c}, B: {roller: a + b + c}}
      loads:
        - {spread: [0, q], from: c + a, to: a + b + c}
        - {force: P, at: c + a}
        - {couple: -M_0, at: 0}
    parts:
      R_A:
        mistakes:
          - &couple_left_out
            with: {M_0: 0 * M_0}
            say:
              en: You left out the couple. It counts in the sum of moments about any point.
              es: Ha olvidado el par, que interviene en la suma de momentos respecto de cualquier punto.
    require:
      - R_B >= 4 [kN]
  cantilever:
    given:
      M_0: {from: 4, to: 15, step: 0.5, unit: kN*m}
      a: {from: 0.6, to: 1.2, step: 0.1, unit: m}
      b: {from: 1.2, to: 2.4, step: 0.1, unit: m}
      c: {from: 0.6, to: 1.2, step: 0.1, unit: m}
      P: {from: 3, to: 12, step: 0.5, unit: kN}
    steps:
      middle: a + b / 2
    beam:
      supports: {A: {fixed: a + b + c}}
      loads:
        - {spread: [q, 0], from: a, to: a + b}
        - {force: P, at: a + b}
        - {couple: -M_0, at: 0}
    parts:
      other_reaction:
        ask:
          en: Find the couple that the wall exerts on the beam, positive counter-clockwise.
          es: Calcule el momento que el empotramiento ejerce sobre la viga, positivo en sentido antihorario.
        answer: M_A
        unit: kN*m
        senses: [counter-clockwise, clockwise]
        mistakes: [*couple_left_out]
