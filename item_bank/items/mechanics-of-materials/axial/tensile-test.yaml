title: {en: Reading a tensile test, es: Interpretación de un ensayo de tracción}
tags: [axial, materials, mechanics-of-materials]
course: mechanics-of-materials
topic: axial
level: basic
minutes: 15
given:
  specimen:
    rows:
      - {d_0: 8 mm, L_0: 40 mm}
      - {d_0: 10 mm, L_0: 50 mm}
      - {d_0: 12 mm, L_0: 60 mm}
      - {d_0: 14 mm, L_0: 70 mm}
      - {d_0: 16 mm, L_0: 80 mm}
  # The readings are made up: a metal's typical modulus and strength, with this scatter. Students see only the readings.
  scatter_E: {from: 0.94, to: 1.06, step: 0.002}
  scatter_S: {from: 0.85, to: 1.15, step: 0.005}
steps:
  # The made-up curve. Each point has a force as a share of F_ref, and a plastic strain.
  k: scatter_E * E_typical * A_0 / L_0
  F_ref: scatter_S * S_typical * A_0
  delta_A: {formula: share_A * F_ref / k, unit: mm, digits: 3}
  F_A: {formula: k * delta_A, unit: kN}
  delta_C: {formula: F_C / k + plastic_C * L_0, unit: mm}
  F_D: {formula: share_D * F_ref, unit: kN}
  delta_D: {formula: F_D / k + plastic_D * L_0, unit: mm}
  # The solution.
  A_0: {formula: pi * d_0^2 / 4, unit: mm^2}
  sigma_A:
    formula: F_A / A_0
    why:
      en: Hooke's law holds only on the first straight part of the curve, so take a reading from there.
      es: La ley de Hooke solo vale en el primer tramo recto de la curva, así que se toma una lectura de ese tramo.
  epsilon_A: delta_A / L_0
  E: {formula: sigma_A / epsilon_A, unit: GPa}
  sigma_D: F_D / A_0
  delta_e:
    formula: sigma_D * L_0 / E
    unit: mm
    why:
      en: The specimen unloads along a line parallel to the first straight part, and recovers its elastic elongation.
      es: La probeta se descarga por una recta paralela al primer tramo, y recupera su alargamiento elástico.
  delta_p: delta_D - delta_e
  S_new:
    formula: sigma_D
    symbol: "S'_y"
    why:
      en: Reloading climbs back up the unloading line, and stays elastic until it meets the curve again.
      es: Al recargar se sube por la recta de descarga, en régimen elástico, hasta volver a encontrar la curva.
  U:
    formula: F_D * delta_e / 2
    unit: J
    why:
      en: Only the area under the unloading line comes back. The rest was spent in plastic deformation.
      es: Solo se recupera el área bajo la recta de descarga. El resto se ha gastado en deformación plástica.
text:
  en: |
    A round specimen of {{ metal }}, of diameter {{ d_0 }} and gauge length {{ L_0 }}, is pulled as far as point D of the
    curve shown, and then fully unloaded. The table gives made-up readings of the force $F$ and the elongation $\delta$ of the
    gauge length. Assume straight lines between readings, and use engineering stress and strain.

    | Point | $F$ | $\delta$ |
    |---|---|---|
    | A | {{ F_A }} | {{ delta_A }} |
    | B | {{ F_B }} | {{ delta_B }} |
    | C | {{ F_C }} | {{ delta_C }} |
    | D | {{ F_D }} | {{ delta_D }} |
  es: |
    Una probeta cilíndrica de {{ metal }}, de {{ d_0 }} de diámetro y {{ L_0 }} de longitud de referencia, se estira hasta el
    punto D de la curva y después se descarga por completo. La tabla da lecturas ficticias de la fuerza $F$ y del alargamiento
    $\delta$ de esa longitud. Suponga tramos rectos entre lecturas, y use tensiones y deformaciones ingenieriles.

    | Punto | $F$ | $\delta$ |
    |---|---|---|
    | A | {{ F_A }} | {{ delta_A }} |
    | B | {{ F_B }} | {{ delta_B }} |
    | C | {{ F_C }} | {{ delta_C }} |
    | D | {{ F_D }} | {{ delta_D }} |
parts:
  E:
    ask: {en: Find Young's modulus., es: Calcule el módulo de elasticidad.}
    unit: GPa
    tolerance: 0.75%
    mistakes:
      - answer: sigma_D * L_0 / delta_D
        say:
          en: You used point D, which is past yield. Hooke's law does not hold there.
          es: Ha usado el punto D, que está más allá del límite elástico. Ahí no se cumple la ley de Hooke.
  S_y:
    unit: MPa
    points: 2
    mistakes:
      - answer: sigma_D
        say:
          en: That is the greatest stress in the test. Yielding began earlier.
          es: Esa es la mayor tensión del ensayo. La plastificación empezó antes.
  delta_p:
    ask:
      en: Find the permanent elongation of the gauge length after unloading.
      es: Calcule el alargamiento permanente de la longitud de referencia tras la descarga.
    unit: mm
    solution_figure:
      source: unloading
      alt:
        en: The curve, with a line from D down to zero force, parallel to its first straight part.
        es: La curva, con una recta que baja desde D hasta fuerza nula, paralela al primer tramo.
    mistakes:
      - answer: delta_D
        say:
          en: You left out the elastic recovery. The specimen shortens as it is unloaded.
          es: Ha olvidado la recuperación elástica. La probeta se acorta al descargarla.
      - answer: delta_e
        say:
          en: That is the elongation that is recovered, not the one that remains.
          es: Ese es el alargamiento que se recupera, no el que queda.
  U:
    ask:
      en: Find the energy that the material within the gauge length releases during unloading.
      es: Calcule la energía que devuelve, durante la descarga, el material comprendido en la longitud de referencia.
    unit: J
    mistakes:
      - answer: F_D * delta_D / 2
        say:
          en: You used the total elongation. Only its elastic part gives energy back.
          es: Ha usado todo el alargamiento. Solo su parte elástica devuelve energía.
  S_new:
    ask:
      en: The specimen is pulled again. At what stress, on the original area, does the metal start to yield now?
      es: Se vuelve a estirar la probeta. ¿Con qué tensión, referida al área inicial, empieza ahora a plastificar?
    unit: MPa
    mistakes:
      - answer: S_y
        say:
          en: That is the original yield strength. Plastic deformation has hardened the metal.
          es: Ese es el límite elástico original. La deformación plástica ha endurecido el metal.
cases:
  plateau:
    given:
      metal: {value: {en: mild steel, es: acero dulce}}
      E_typical: 205 GPa
      S_typical: 310 MPa
      share_A: {from: 0.55, to: 0.75, step: 0.05}
      share_D: {from: 1.1, to: 1.16, step: 0.01}
      plastic_C: {from: 0.01, to: 0.014, step: 0.0005}
      plastic_D: {from: 0.021, to: 0.027, step: 0.0005}
    steps:
      delta_B: {formula: F_ref / k, unit: mm, digits: 3}
      F_B: {formula: k * delta_B, unit: kN}
      F_C: {formula: F_B, unit: kN}
      S_y:
        formula: F_B / A_0
        why:
          en: The metal yields on the plateau, where it stretches with no rise in force.
          es: El metal fluye en el escalón, donde se alarga sin que aumente la fuerza.
    figure:
      source: curve
      alt:
        en: Force against elongation. The curve rises straight through A to B, is horizontal from B to C, and rises gently to D.
        es: Fuerza frente a alargamiento. La curva sube recta por A hasta B, es horizontal hasta C y sube suavemente hasta D.
    parts:
      S_y:
        ask: {en: Find the yield strength., es: Calcule el límite elástico.}
        mistakes:
          - answer: sigma_A
            say: {en: At A the metal is still elastic., es: En A el metal sigue en régimen elástico.}
  offset:
    given:
      alloy:
        rows:
          - {metal: {en: magnesium alloy, es: aleación de magnesio}, E_typical: 44 GPa, S_typical: 190 MPa}
          - {metal: {en: aluminium alloy, es: aleación de aluminio}, E_typical: 70 GPa, S_typical: 280 MPa}
          - {metal: {en: brass, es: latón}, E_typical: 100 GPa, S_typical: 300 MPa}
          - {metal: {en: titanium alloy, es: aleación de titanio}, E_typical: 113 GPa, S_typical: 750 MPa}
      share_A: {from: 0.72, to: 0.8, step: 0.02}
      share_B: {from: 0.92, to: 0.94, step: 0.01}
      share_C: {from: 1.02, to: 1.04, step: 0.01}
      share_D: {from: 1.07, to: 1.1, step: 0.01}
      plastic_B: {from: 0.0006, to: 0.001, step: 0.0001}
      plastic_C: {from: 0.0036, to: 0.0046, step: 0.0002}
      plastic_D: {from: 0.009, to: 0.013, step: 0.0005}
    steps:
      F_B: {formula: share_B * F_ref, unit: kN}
      delta_B: {formula: F_B / k + plastic_B * L_0, unit: mm}
      F_C: {formula: share_C * F_ref, unit: kN}
      sigma_B: F_B / A_0
      sigma_C: F_C / A_0
      epsilon_pB:
        formula: delta_B / L_0 - sigma_B / E
        symbol: '\epsilon_{p,B}'
        why:
          en: The plastic strain at a point is the total strain minus the elastic part.
          es: La deformación plástica en un punto es la total menos la elástica.
      epsilon_pC: {formula: delta_C / L_0 - sigma_C / E, symbol: '\epsilon_{p,C}'}
      S_y:
        formula: sigma_B + (sigma_C - sigma_B) * (0.002 - epsilon_pB) / (epsilon_pC - epsilon_pB)
        why:
          en: The offset line meets the curve where the plastic strain is 0.002. Interpolate between the readings on each side.
          es: La paralela al primer tramo corta la curva donde la deformación plástica vale $0.002$. Se interpola entre lecturas.
    figure:
      source: curve
      alt:
        en: Force against elongation. The curve rises straight to A, and then ever less steeply through B and C to D.
        es: Fuerza frente a alargamiento. La curva sube recta hasta A y después, cada vez más tendida, por B y C hasta D.
    parts:
      S_y:
        ask:
          en: Find the 0.2% offset yield strength.
          es: Calcule el límite elástico convencional al 0,2 %.
        solution_figure:
          source: offset_line
          alt:
            en: The curve, cut between B and C by a line parallel to its first straight part.
            es: La curva, cortada entre B y C por una recta paralela al primer tramo.
        mistakes:
          - answer: sigma_A
            say:
              en: That is the proportional limit, where the curve stops being straight.
              es: Ese es el límite de proporcionalidad, donde la curva deja de ser recta.
