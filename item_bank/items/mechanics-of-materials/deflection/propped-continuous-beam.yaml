title: {en: A beam with one redundant support, es: Viga hiperestática de primer grado}
tags: [deflection, indeterminate, mechanics-of-materials]
course: mechanics-of-materials
topic: deflection
level: advanced
minutes: 25
given:
  L: {from: 4, to: 8, step: 0.25, unit: m}
  q: {from: 6, to: 24, step: 0.5, unit: kN/m}
require:
  - R_A >= 0.1 * R_B
text:
  en: >-
    The beam shown has no internal hinges. It is linear elastic, with a constant flexural rigidity $EI$. The supports do not
    settle. Ignore the weight of the beam and its shear deformation. Take upward reactions as positive. A bending moment is
    positive if it puts the bottom fibres in tension.
  es: >-
    La viga de la figura es de una sola pieza, elástica lineal, y tiene la misma rigidez $EI$ en toda su longitud. Sus apoyos no
    sufren asientos. Desprecie el peso de la viga y la deformación por cortante. Tome como positivas las reacciones hacia arriba.
    Un momento flector es positivo si tracciona las fibras inferiores.
parts:
  R_B:
    ask: {en: Find the reaction at B., es: Calcule la reacción en B.}
    unit: kN
    points: 2
    mistakes:
      - answer: R_simple
        say:
          en: You took each span as simply supported. The reaction must come from a condition on the deflection.
          es: Ha tomado cada vano como biapoyado. La reacción debe salir de una condición sobre la flecha.
  R_A:
    ask: {en: Find the vertical reaction at A., es: Calcule la reacción vertical en A.}
    unit: kN
  M_support:
    ask: {en: 'Find the bending moment at A, with its sign.', es: 'Calcule el momento flector en A, con su signo.'}
    unit: kN*m
    symbol: M_A
    mistakes:
      - answer: -M_support
        say:
          en: The top fibres are in tension there, so the bending moment is negative.
          es: En ese punto están traccionadas las fibras superiores, así que el momento flector es negativo.
  M_max:
    ask: {en: Find the greatest positive bending moment., es: Calcule el máximo momento flector positivo.}
    unit: kN*m
    mistakes:
      - with: {R_B: R_simple}
        say:
          en: That is for a simply supported span. The negative moment at the support lowers it.
          es: Ese valor corresponde a un vano biapoyado. El momento negativo del apoyo lo reduce.
# In each case, R_simple is what B would carry if the beam had a hinge at the support where it hogs.
cases:
  propped:
    given:
      a: {from: 1.5, to: 6, step: 0.25, unit: m}
      P: {from: 15, to: 70, step: 1, unit: kN}
    beam:
      length: L
      supports: {A: {fixed: 0}, B: {roller: L}}
      loads: [{spread: q}, {force: P, at: a}]
    steps:
      M_support: {formula: M_A, show: false}
      R_simple: q * L / 2 + P * a / L
    require: 0.3 * L <= a <= 0.75 * L
    parts:
      R_B:
        mistakes:
          - answer: 3 * q * L / 8 + P * (a / L)^3
            say:
              en: For $P$ you used the deflection under the load. B is further out, and would drop more.
              es: Para $P$ ha usado la flecha bajo la carga. B está más lejos, y bajaría más.
  propped-overhang:
    given:
      a: {from: 1, to: 2, step: 0.25, unit: m}
      P: {from: 8, to: 40, step: 1, unit: kN}
    beam:
      length: L + a
      supports: {A: {fixed: 0}, B: {roller: L}}
      loads: [{spread: q, from: 0, to: L}, {force: P, at: L + a}]
    steps:
      M_support: {formula: M_A, show: false}
      R_simple: q * L / 2 + P * (L + a) / L
    require: 0.03 * q * L^2 <= P * a <= 0.1 * q * L^2
    parts:
      R_B:
        mistakes:
          - answer: 3 * q * L / 8 + P
            say:
              en: You moved $P$ to B without its moment $Pa$, which also bends the span.
              es: Ha trasladado $P$ a B sin su momento $Pa$, que también flexiona el vano.
  two-spans:
    given:
      b: {from: 3, to: 7, step: 0.25, unit: m}
    beam:
      length: L + b
      supports: {A: {pin: 0}, B: {roller: L}, C: {roller: L + b}}
      loads: [{spread: q}]
    steps:
      M_support: {formula: moment(L), show: false}
      R_simple: q * (L + b) / 2
    require: 0.55 * L <= b <= 0.8 * L or 1.25 * L <= b <= 1.6 * L
    parts:
      M_support:
        ask: {en: 'Find the bending moment at B, with its sign.', es: 'Calcule el momento flector en B, con su signo.'}
        symbol: M_B
        mistakes:
          - answer: -q * max(L, b)^2 / 8
            say:
              en: That holds for two equal spans, or for a fixed end. Here the section at B turns.
              es: Ese valor sirve para dos vanos iguales, o para un empotramiento. Aquí la sección de B gira.
  two-spans-point-load:
    given:
      b: {from: 3, to: 7, step: 0.5, unit: m}
      P: {from: 20, to: 90, step: 1, unit: kN}
    beam:
      length: L + b
      supports: {A: {pin: 0}, B: {roller: L}, C: {roller: L + b}}
      loads: [{spread: q, from: 0, to: L}, {force: P, at: L + b / 2}]
    steps:
      M_support: {formula: moment(L), show: false}
      R_simple: (q * L + P) / 2
    require: 0.6 * L <= b <= 1.4 * L and R_C >= 0.1 * R_B
    parts:
      M_support:
        ask: {en: 'Find the bending moment at B, with its sign.', es: 'Calcule el momento flector en B, con su signo.'}
        symbol: M_B
