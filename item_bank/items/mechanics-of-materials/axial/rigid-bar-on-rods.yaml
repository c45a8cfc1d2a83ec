title: {en: Rigid bar held by rods, es: Barra rígida sujeta por tirantes}
tags: [axial, indeterminate, mechanics-of-materials]
course: mechanics-of-materials
topic: axial
level: intermediate
minutes: 20
given:
  # E and the yield strengths are those of EN 1993-1-1 and EN 1999-1-1.
  E_s: 210 GPa
  E_a: 70 GPa
  S_ys: {one_of: [235, 275, 355], unit: MPa, symbol: 'S_{y,s}'}
  S_ya: {one_of: [240, 260], unit: MPa, symbol: 'S_{y,a}'}
  d_a: {one_of: [16, 18, 20, 22, 25], unit: mm}
  d_s: {one_of: [10, 12, 14, 16], unit: mm}
  L_a: {from: 0.6, to: 1.4, step: 0.1, unit: m}
  L_s: {from: 0.8, to: 1.6, step: 0.1, unit: m}
  a: {from: 0.6, to: 1.2, step: 0.1, unit: m}
  b: {from: 0.5, to: 1, step: 0.1, unit: m}
  P: {from: 10, to: 45, step: 0.5, unit: kN}
steps:
  A_a: {formula: pi * d_a^2 / 4, unit: mm^2}
  A_s: {formula: pi * d_s^2 / 4, unit: mm^2}
  k_a:
    formula: E_a * A_a / L_a
    unit: kN/mm
    why:
      en: The force in a rod is its stiffness times its elongation.
      es: El esfuerzo de un tirante es su rigidez por su alargamiento.
  k_s: {formula: E_s * A_s / L_s, unit: kN/mm}
  delta_C: {formula: N_C / k_s, unit: mm}
  P_a:
    formula: P * S_ya * A_a / N_B
    why:
      en: The forces are proportional to the load. Scale the load until each rod reaches its yield strength.
      es: Los esfuerzos son proporcionales a la carga. Se escala esta hasta que cada tirante llega a su límite elástico.
  P_s: P * S_ys * A_s / N_C
  P_y:
    formula: min(P_a, P_s)
    why: {en: The rod that yields first governs., es: Manda el tirante que llega antes.}
require:
  - 1.3 * P <= P_y <= 4 * P
  - max(P_a, P_s) >= 1.08 * P_y
text:
  en: >-
    {{ layout }} The rod at B is of aluminium ($E_a = {{ E_a }}$, yield strength {{ S_ya }}), with length $L_a = {{ L_a }}$ and
    diameter {{ d_a }}. {{ steel_rods }} of steel ($E_s = {{ E_s }}$, yield strength {{ S_ys }}), with $L_s = {{ L_s }}$ and
    diameter {{ d_s }}. With no load, the bar is horizontal and the rods are free of stress. Then $P = {{ P }}$ is applied at D.
    Ignore the weights, and take the displacements as small. Tension is positive.
    The material properties given here come from the Eurocodes.
  es: >-
    {{ layout }} El tirante de B es de aluminio ($E_a = {{ E_a }}$, límite elástico de {{ S_ya }}), con longitud
    $L_a = {{ L_a }}$ y {{ d_a }} de diámetro. {{ steel_rods }} de acero ($E_s = {{ E_s }}$, límite elástico de {{ S_ys }}),
    con $L_s = {{ L_s }}$ y {{ d_s }} de diámetro. Sin carga, la barra está horizontal y los tirantes no tienen tensión.
    Después se aplica $P = {{ P }}$ en D. Desprecie los pesos y suponga pequeños desplazamientos. La tracción es positiva.
    Las propiedades indicadas de los materiales proceden de los Eurocódigos.
parts:
  N_B:
    ask: {en: Find the force in the rod at B., es: Calcule el esfuerzo axil del tirante de B.}
    unit: kN
    points: 2
    senses: [tension, compression]
    mistakes:
      - with: {k_a: E_s * A_a / L_a}
        say:
          en: You used the same modulus for all the rods.
          es: Ha usado el mismo módulo de elasticidad en todos los tirantes.
  N_C:
    ask: {en: Find the force in the rod at C., es: Calcule el esfuerzo axil del tirante de C.}
    unit: kN
    senses: [tension, compression]
  v_D:
    ask: {en: Find how far D drops., es: Calcule cuánto desciende el punto D.}
    unit: mm
    senses: [down, up]
    mistakes:
      - answer: delta_C
        say:
          en: That is the drop of C. The bar turns, so D drops by a different amount.
          es: Ese es el descenso de C. Como la barra gira, el de D es distinto.
  P_y:
    ask:
      en: Find the load $P$ at which one of the rods first yields.
      es: Calcule la menor carga $P$ con la que alguno de los tirantes alcanza su límite elástico.
    unit: kN
    mistakes:
      - answer: max(P_a, P_s)
        say:
          en: You kept the greater of the two loads. Another rod has yielded before that.
          es: Ha tomado la mayor de las dos cargas. Antes de llegar a ella ya ha plastificado otro tirante.
cases:
  end-pivot:
    given:
      c: {from: 0.4, to: 0.8, step: 0.1, unit: m}
      layout:
        value:
          en: >-
            The rigid bar shown is pinned at O and hangs from two vertical rods. The distances along the bar are
            $a = {{ a }}$, $b = {{ b }}$ and $c = {{ c }}$.
          es: >-
            La barra rígida de la figura está articulada en O y cuelga de dos tirantes verticales. Las distancias a lo largo
            de la barra son $a = {{ a }}$, $b = {{ b }}$ y $c = {{ c }}$.
      steel_rods: &one_steel_rod {value: {en: The rod at C is, es: El de C es}}
    steps:
      x_C: {formula: a + b, why: &arms {en: Distances from the pin., es: Distancias a la articulación.}}
      x_D: a + b + c
      r: &ratio
        formula: k_s * x_C / (k_a * a)
        why:
          en: >-
            The bar turns about O, so each rod stretches in proportion to its distance from O. This fixes the ratio
            $r = N_C/N_B$.
          es: >-
            La barra gira alrededor de O, y cada tirante se alarga en proporción a su distancia a O. Esto fija el cociente
            $r = N_C/N_B$.
      N_B: &moments
        formula: P * x_D / (a + r * x_C)
        why:
          en: 'Both rods resist the turn. Moments about O: $N_B a + N_C x_C = P x_D$.'
          es: 'Los dos tirantes se oponen al giro. Momentos respecto de O: $N_B a + N_C x_C = P x_D$.'
      N_C: r * N_B
      v_D: &drop
        formula: delta_C * x_D / x_C
        why: {en: 'The bar stays straight: use similar triangles.', es: 'La barra sigue recta: se usan triángulos semejantes.'}
    figure:
      source: end_pivot
      alt:
        en: A horizontal bar pinned at its left end O, hung from rods at B and C, and loaded at its right end D.
        es: Una barra horizontal articulada en su extremo izquierdo O, colgada de tirantes en B y C y cargada en el extremo D.
    parts:
      N_B: &equal_elongations
        mistakes:
          - with: {r: k_s / k_a}
            say:
              en: You gave both rods the same elongation. The bar turns, so the rod further from O stretches more.
              es: Ha supuesto alargamientos iguales. La barra gira, y el tirante más alejado de O se alarga más.
  inner-pivot:
    given:
      b: {from: 0.5, to: 1.6, step: 0.1, unit: m}
      c: {from: 0.4, to: 0.8, step: 0.1, unit: m}
      layout:
        value:
          en: >-
            The rigid bar shown is pinned at O. One vertical rod ties B to the floor, and another ties C to the ceiling.
            The distances along the bar are $a = {{ a }}$, $b = {{ b }}$ and $c = {{ c }}$.
          es: >-
            La barra rígida de la figura está articulada en O. Un tirante vertical une B al suelo, y otro une C al techo.
            Las distancias a lo largo de la barra son $a = {{ a }}$, $b = {{ b }}$ y $c = {{ c }}$.
      steel_rods: *one_steel_rod
    steps:
      x_C: {formula: b, why: *arms}
      x_D: b + c
      r: *ratio
      N_B: *moments
      N_C: r * N_B
      v_D: *drop
    require:
      - max(a, b) >= 1.25 * min(a, b)
    figure:
      source: inner_pivot
      alt:
        en: A horizontal bar pinned at an inner point O, tied down at its left end B, hung at C, and loaded at its right end D.
        es: Una barra horizontal articulada en un punto interior O, anclada al suelo en B, colgada en C y cargada en el extremo D.
    parts:
      N_B: *equal_elongations
  three-rods:
    given:
      a: {from: 0.8, to: 1.4, step: 0.1, unit: m}
      b: {from: 0.2, to: 0.6, step: 0.05, unit: m}
      P: {from: 25, to: 90, step: 0.5, unit: kN}
      layout:
        value:
          en: >-
            The rigid bar shown hangs from three vertical rods. The distances along the bar are
            $a = {{ a }}$ and $b = {{ b }}$.
          es: >-
            La barra rígida de la figura cuelga de tres tirantes verticales. Las distancias a lo largo de la barra son
            $a = {{ a }}$ y $b = {{ b }}$.
      steel_rods: {value: {en: The rods at A and C are, es: Los de A y C son}}
    steps:
      N_B:
        formula: P * k_a / (k_a + 2 * k_s)
        why:
          en: >-
            The bar stays straight, so $\delta_A + \delta_C = 2\delta_B$, and then $N_A + N_C = 2 k_s N_B/k_a$. The three
            forces add up to $P$.
          es: >-
            La barra sigue recta, luego $\delta_A + \delta_C = 2\delta_B$ y, por tanto, $N_A + N_C = 2 k_s N_B/k_a$. Los tres
            esfuerzos suman $P$.
      N_C:
        formula: (P * (a + b) - N_B * a) / (2 * a)
        why: {en: Take moments about A., es: Se toman momentos respecto de A.}
      N_A: P - N_B - N_C
      delta_B: {formula: N_B / k_a, unit: mm}
      v_D:
        formula: delta_B + (delta_C - delta_B) * b / a
        why: {en: D lies on the straight line from B to C., es: D está sobre la recta que une B con C.}
      P_s:
        formula: P * S_ys * A_s / N_C
        why:
          en: Of the two steel rods, the one nearer to the load carries more.
          es: De los dos tirantes de acero, el más cargado es el más próximo a la carga.
    require:
      - N_A >= 0.05 * P
    figure:
      source: three_rods
      alt:
        en: A horizontal bar hung from equally spaced rods at A, B and C, and loaded at D, between B and C.
        es: Una barra horizontal colgada de tres tirantes equidistantes en A, B y C, y cargada en D, entre B y C.
    parts:
      N_C:
        mistakes:
          - answer: P * k_s / (k_a + 2 * k_s)
            say:
              en: You gave all the rods the same elongation. The load is off centre, so the bar also turns.
              es: Ha supuesto alargamientos iguales. La carga está descentrada, así que la barra también gira.
