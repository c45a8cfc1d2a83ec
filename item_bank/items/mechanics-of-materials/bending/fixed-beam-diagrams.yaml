title: {en: A built-in beam with a load and a couple, es: Viga biempotrada con una carga y un momento}
tags: [bending, indeterminate, diagrams, strength-of-materials]
course: mechanics-of-materials
topic: bending
level: advanced
minutes: 35
given:
  L: {from: 4, to: 9, step: 0.5, unit: m}
  a: {from: 1.5, to: 6.5, step: 0.5, unit: m}
  P: {from: 20, to: 120, step: 5, unit: kN}
  M0: {from: 10, to: 80, step: 5, unit: kN*m}
steps:
  b: L - a
  c1:
    formula: P * b^2 / 2 - M0 * b
    unit: kN*m^2
    why:
      en: >-
        B does not turn relative to A, so $\int_0^L M\,dx = 0$. Integrating gives $M_A L + V_A L^2/2 = c_1$, where the
        terms of the loads are:
      es: >-
        B no gira respecto de A, luego $\int_0^L M\,dx = 0$. Al integrar queda $M_A L + V_A L^2/2 = c_1$, donde los
        términos de las cargas son:
  c2:
    formula: P * b^3 / 6 - M0 * b^2 / 2
    unit: kN*m^3
    why:
      en: >-
        B stays on the tangent at A, so $\int_0^L M\,(L - x)\,dx = 0$. This gives $M_A L^2/2 + V_A L^3/6 = c_2$, where:
      es: >-
        B sigue sobre la tangente en A, luego $\int_0^L M\,(L - x)\,dx = 0$. Resulta $M_A L^2/2 + V_A L^3/6 = c_2$, donde:
  V_A:
    formula: (6 * c1 * L - 12 * c2) / L^3
    why:
      en: Multiply the first equation by $L/2$ and subtract the second, which removes $M_A$.
      es: Se multiplica la primera ecuación por $L/2$ y se le resta la segunda, lo que elimina $M_A$.
  V_B: {formula: P - V_A, why: {en: Vertical equilibrium., es: Equilibrio de fuerzas verticales.}}
  M_A:
    formula: (6 * c2 - 2 * c1 * L) / L^2
    why:
      en: Multiply the first equation by $L/3$ and subtract it from the second, which removes $V_A$.
      es: Se multiplica la primera ecuación por $L/3$ y se resta de la segunda, lo que elimina $V_A$.
  M_B:
    formula: M_A + V_A * L - P * b + M0
    why:
      en: The moment about B of all that lies to its left.
      es: Momento respecto de B de todo lo que queda a su izquierda.
  M_left:
    formula: M_A + V_A * a
    symbol: M_C^-
    why:
      en: The diagram is straight between loads, and the clockwise couple adds $M_0$ to it at C.
      es: El diagrama es recto entre cargas, y el momento horario le suma $M_0$ en C.
  M_right: {formula: M_left + M0, symbol: M_C^+}
  M_sagging:
    formula: max(M_A, M_left, M_right, M_B)
    symbol: M_\mathrm{max}
require:
  - 0.25 * L <= a <= 0.75 * L and 0.05 * P * L <= M0 <= 0.2 * P * L
  - V_A >= 0.12 * P and V_B >= 0.12 * P and max(M_A, M_B) <= -0.03 * P * L and abs(M_left) >= 0.015 * P * L
text:
  en: >-
    A beam of uniform section and span $L = {{ L }}$ is built in at A and at B. At C, $a = {{ a }}$ from A, it carries
    a downward load $P = {{ P }}$ and a clockwise couple $M_0 = {{ M0 }}$. Take reactions as positive upwards, and a
    bending moment as positive when it stretches the bottom fibres. Ignore shear deformation and the beam's weight.
  es: >-
    Una viga de sección constante y luz $L = {{ L }}$ está empotrada en A y en B. En C, a una distancia $a = {{ a }}$
    de A, soporta una carga $P = {{ P }}$ hacia abajo y un momento $M_0 = {{ M0 }}$ en sentido horario. Tome las
    reacciones positivas hacia arriba, y el momento flector positivo si tracciona las fibras inferiores. Desprecie la
    deformación por cortante y el peso propio.
figure:
  source: beam
  alt:
    en: A beam between two walls, with a downward load and a clockwise couple at C.
    es: Una viga entre dos paredes, con una carga hacia abajo y un momento horario en C.
solution:
  en: >-
    Take $V_A$ and $M_A$ as the redundants, and measure $x$ from A. The bending moment is $M = M_A + V_A x$ up to C, and
    $M = M_A + V_A x - P(x - a) + M_0$ over the length $b$ beyond it. Mohr's two theorems give an equation each.
  es: >-
    Se toman $V_A$ y $M_A$ como incógnitas hiperestáticas, con $x$ medida desde A. El momento flector es $M = M_A + V_A x$
    hasta C, y $M = M_A + V_A x - P(x - a) + M_0$ en el tramo restante, de longitud $b$. Cada teorema de Mohr da una ecuación.
parts:
  V_A:
    ask: {en: Find the vertical reaction at A., es: Calcule la reacción vertical en A.}
    unit: kN
    senses: [upwards, downwards]
    mistakes:
      - &simply_supported
        with: {V_A: (P * b - M0) / L}
        say:
          en: You treated the beam as simply supported. Its end moments differ, and change the reactions.
          es: Ha tratado la viga como biapoyada. Sus momentos de empotramiento son distintos y alteran las reacciones.
      - &couple_reversed
        with: {M0: -M0}
        say: {en: You took the couple as counter-clockwise., es: Ha tomado el momento en sentido antihorario.}
  V_B:
    ask: {en: Find the vertical reaction at B., es: Calcule la reacción vertical en B.}
    unit: kN
    senses: [upwards, downwards]
    mistakes: [*simply_supported, *couple_reversed]
  M_A:
    ask: {en: 'Find the bending moment at A, with its sign.', es: 'Calcule el momento flector en A, con su signo.'}
    unit: kN*m
    senses: [sagging, hogging]
    mistakes:
      - *couple_reversed
      - &no_couple
        with: {M0: 0}
        say: {en: You left out the couple., es: Ha omitido el momento aplicado.}
  M_B:
    ask: {en: 'Find the bending moment at B, with its sign.', es: 'Calcule el momento flector en B, con su signo.'}
    unit: kN*m
    senses: [sagging, hogging]
    mistakes: [*couple_reversed, *no_couple]
  M_sagging:
    ask: {en: Find the greatest positive bending moment., es: Calcule el mayor momento flector positivo.}
    unit: kN*m
    senses: [sagging, hogging]
    mistakes:
      - answer: M_left
        say:
          en: That is the moment just left of C. The couple raises it on the right.
          es: Ese es el momento justo a la izquierda de C. El momento aplicado lo aumenta a la derecha.
  diagrams:
    kind: manual
    ask:
      en: Draw the shear force and bending moment diagrams, with their values.
      es: Dibuje los diagramas acotados de esfuerzos cortantes y de momentos flectores.
    points: 2
    space: 65 mm
    why:
      en: Here the shear is the sum of the upward forces to the left. Every value is written with its sign.
      es: Aquí el cortante es la suma de las fuerzas ascendentes a la izquierda. Cada valor se acota con su signo.
    rubric:
      - en: The shear is constant on each side of C, and jumps by $P$ there.
        es: El cortante es constante a cada lado de C, donde salta $P$.
      - en: The moment is straight on each side of C, and jumps by $M_0$ there.
        es: El flector es lineal a cada lado de C, donde salta $M_0$.
      - en: The values and signs agree with the student's own reactions.
        es: Los valores y los signos concuerdan con las reacciones que ha obtenido.
    solution_figure:
      source: diagrams
      alt: {en: The shear force and bending moment diagrams., es: Los diagramas de cortantes y de flectores.}
