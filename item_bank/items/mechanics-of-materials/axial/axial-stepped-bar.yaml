title: {en: Stepped bar under axial loads, es: Barra escalonada con cargas axiales}
tags: [axial, mechanics-of-materials]
course: mechanics-of-materials
topic: axial
level: basic
minutes: 15
given:
  # E and the yield strengths are those of EN 1993-1-1 and EN 1999-1-1.
  E_s: 210 GPa
  E_a: 70 GPa
  S_ys: {one_of: [235, 275, 355], unit: MPa, symbol: 'S_{y,s}'}
  S_ya: {one_of: [240, 260], unit: MPa, symbol: 'S_{y,a}'}
  L_1: {from: 200, to: 400, step: 10, unit: mm}
  L_2: {from: 200, to: 400, step: 10, unit: mm}
  P_B: {from: 15, to: 120, step: 1, unit: kN}
  P_C: {from: 15, to: 90, step: 1, unit: kN}
  # 1 is to the right, and -1 to the left.
  way_B: {one_of: [1, -1]}
  way_C: {one_of: [1, -1]}
steps:
  N_AB:
    formula: if(way_B > 0, N_BC + P_B, N_BC - P_B)
    why:
      en: A cut in AB leaves the load at B on the free piece, with all the loads that BC carries.
      es: Al cortar por AB, en el trozo libre queda la carga de B, además de todas las que soporta BC.
  A_1: {formula: pi * d_1^2 / 4, unit: mm^2}
  A_2: {formula: pi * d_2^2 / 4, unit: mm^2}
  sigma_AB: N_AB / A_1
  sigma_BC: N_BC / A_2
  delta_AB:
    formula: N_AB * L_1 / (E_s * A_1)
    unit: mm
    why:
      en: Each segment deforms under its own internal force.
      es: Cada tramo se deforma con su propio esfuerzo axil.
  delta_BC: {formula: N_BC * L_2 / (E_a * A_2), unit: mm}
require:
  - abs(N_AB) >= 10 [kN] and abs(N_BC) >= 10 [kN]
  - 1.3 <= n <= 5
  - 0.05 [mm] <= abs(u) <= 12 * abs(delta_AB)
text:
  en: >-
    The solid round bar shown is fixed at A and free at its other end. {{ layout }} Ignore weight, buckling and stress
    concentrations. Take tension, elongation and displacement to the right as positive.
    The material properties given here come from the Eurocodes.
  es: >-
    La barra de la figura, de sección circular maciza, está empotrada en A y libre en el otro extremo. {{ layout }} No tenga
    en cuenta el peso, el pandeo ni las concentraciones de tensiones. Considere positivos la tracción, el alargamiento y el
    desplazamiento hacia la derecha. Las propiedades indicadas de los materiales proceden de los Eurocódigos.
parts:
  N_AB:
    ask: {en: Find the internal axial force in AB., es: Calcule el esfuerzo axil en el tramo AB.}
    unit: kN
    senses: [tension, compression]
    mistakes:
      - answer: way_B * P_B
        say:
          en: You took the load at B for the internal force. AB carries all the loads from B to the free end.
          es: Ha tomado la carga de B como esfuerzo axil. AB soporta todas las cargas que hay hasta el extremo libre.
  sigma_BC:
    ask: {en: Find the normal stress in BC., es: Calcule la tensión normal en el tramo BC.}
    unit: MPa
    senses: [tension, compression]
    mistakes:
      - with: {A_2: pi * d_2^2}
        say: {en: You used the diameter as the radius., es: Ha usado el diámetro como si fuera el radio.}
  delta_AB:
    ask: {en: Find the change in length of AB., es: Calcule la variación de longitud del tramo AB.}
    unit: mm
    senses: [elongation, shortening]
    mistakes:
      - with: {N_AB: way_B * P_B}
        say:
          en: You used the load at B in place of the internal force in AB.
          es: Ha usado la carga de B en lugar del esfuerzo axil de AB.
  u:
    ask: {en: Find the displacement of the free end., es: Calcule el desplazamiento del extremo libre.}
    unit: mm
    points: 2
    senses: [right, left]
    mistakes:
      - with: {delta_AB: 0 * L_1}
        say:
          en: You left out AB. As it deforms, it carries the rest of the bar along.
          es: Ha olvidado el tramo AB. Al deformarse, arrastra al resto de la barra.
  n:
    ask:
      en: Find the safety factor of the bar against yielding. The yield strength is the same in tension and compression.
      es: Calcule el coeficiente de seguridad de la barra frente al límite elástico, que es igual a tracción y a compresión.
cases:
  two-lengths:
    given:
      d_1: {one_of: [20, 22, 25, 28, 30], unit: mm}
      d_2: {one_of: [32, 35, 40, 45], unit: mm}
      layout:
        value:
          en: >-
            AB is of steel ($E_s = {{ E_s }}$, yield strength {{ S_ys }}), with $L_1 = {{ L_1 }}$ and diameter
            $d_1 = {{ d_1 }}$. BC is of aluminium ($E_a = {{ E_a }}$, yield strength {{ S_ya }}), with $L_2 = {{ L_2 }}$ and
            $d_2 = {{ d_2 }}$. The axial loads $P_B = {{ P_B }}$ and $P_C = {{ P_C }}$ act as drawn.
          es: >-
            El tramo AB es de acero ($E_s = {{ E_s }}$, límite elástico de {{ S_ys }}), con $L_1 = {{ L_1 }}$ y diámetro
            $d_1 = {{ d_1 }}$. BC es de aluminio ($E_a = {{ E_a }}$, límite elástico de {{ S_ya }}), con $L_2 = {{ L_2 }}$ y
            $d_2 = {{ d_2 }}$. Las cargas axiales $P_B = {{ P_B }}$ y $P_C = {{ P_C }}$ tienen el sentido dibujado.
    steps:
      N_BC:
        formula: if(way_C > 0, P_C, -P_C)
        why: &cut
          en: Cut the bar and keep the piece with the free end. A load that points away from the cut gives tension.
          es: Se corta la barra y se aísla el trozo del extremo libre. Una carga que se aleja del corte produce tracción.
      u:
        formula: delta_AB + delta_BC
        why: &sum
          en: A does not move, so the free end moves by the sum of the changes in length, with their signs.
          es: Como A no se mueve, el extremo libre se desplaza la suma de las variaciones de longitud, con su signo.
      n:
        formula: min(S_ys / abs(sigma_AB), S_ya / abs(sigma_BC))
        why: &weakest
          en: The segment that is nearest to its yield strength governs.
          es: Manda el tramo que está más cerca de su límite elástico.
    figure:
      source: two_lengths
      alt:
        en: A bar fixed at A, of steel as far as B and of aluminium from there to C, with axial loads at B and C.
        es: Una barra empotrada en A, de acero hasta B y de aluminio desde ahí hasta C, con cargas axiales en B y C.
  three-lengths:
    given:
      d_1: {one_of: [25, 28, 30, 32], unit: mm}
      d_2: {one_of: [35, 40, 45], unit: mm}
      d_3: {one_of: [16, 18, 20, 22], unit: mm}
      L_3: {from: 200, to: 400, step: 10, unit: mm}
      P_D: {from: 12, to: 60, step: 1, unit: kN}
      way_D: {one_of: [1, -1]}
      layout:
        value:
          en: >-
            AB and CD are of steel ($E_s = {{ E_s }}$, yield strength {{ S_ys }}), and BC is of aluminium ($E_a = {{ E_a }}$,
            yield strength {{ S_ya }}). The lengths are $L_1 = {{ L_1 }}$, $L_2 = {{ L_2 }}$ and $L_3 = {{ L_3 }}$, and the
            diameters $d_1 = {{ d_1 }}$, $d_2 = {{ d_2 }}$ and $d_3 = {{ d_3 }}$. The axial loads $P_B = {{ P_B }}$,
            $P_C = {{ P_C }}$ and $P_D = {{ P_D }}$ act as drawn.
          es: >-
            Los tramos AB y CD son de acero ($E_s = {{ E_s }}$, límite elástico de {{ S_ys }}), y BC, de aluminio
            ($E_a = {{ E_a }}$, límite elástico de {{ S_ya }}). Las longitudes son $L_1 = {{ L_1 }}$, $L_2 = {{ L_2 }}$ y
            $L_3 = {{ L_3 }}$, y los diámetros, $d_1 = {{ d_1 }}$, $d_2 = {{ d_2 }}$ y $d_3 = {{ d_3 }}$. Las cargas axiales
            $P_B = {{ P_B }}$, $P_C = {{ P_C }}$ y $P_D = {{ P_D }}$ tienen el sentido dibujado.
    steps:
      N_CD: {formula: 'if(way_D > 0, P_D, -P_D)', why: *cut}
      N_BC: if(way_C > 0, N_CD + P_C, N_CD - P_C)
      A_3: {formula: pi * d_3^2 / 4, unit: mm^2}
      sigma_CD: N_CD / A_3
      delta_CD: {formula: N_CD * L_3 / (E_s * A_3), unit: mm}
      u: {formula: delta_AB + delta_BC + delta_CD, why: *sum}
      n: {formula: 'min(S_ys / abs(sigma_AB), S_ya / abs(sigma_BC), S_ys / abs(sigma_CD))', why: *weakest}
    figure:
      source: three_lengths
      alt:
        en: A bar fixed at A, of steel, aluminium and steel again, with axial loads at the steps B and C and at the end D.
        es: Una barra empotrada en A, de acero, aluminio y acero, con cargas axiales en los escalones B y C y en el extremo D.
    parts:
      sigma_BC:
        mistakes: &load_at_C
          - with: {N_BC: way_C * P_C}
            say:
              en: You took the load at C for the internal force in BC.
              es: Ha tomado la carga de C como esfuerzo axil de BC.
  four-lengths:
    given:
      d_1: {one_of: [30, 32, 35, 40], unit: mm}
      d_2: {one_of: [20, 22, 25], unit: mm}
      L_3: {from: 200, to: 400, step: 10, unit: mm}
      L_4: {from: 200, to: 400, step: 10, unit: mm}
      P_D: {from: 12, to: 60, step: 1, unit: kN}
      P_E: {from: 12, to: 60, step: 1, unit: kN}
      way_D: {one_of: [1, -1]}
      way_E: {one_of: [1, -1]}
      layout:
        value:
          en: >-
            The bar is of steel ($E_s = {{ E_s }}$, yield strength {{ S_ys }}). Its diameter is $d_1 = {{ d_1 }}$ from A to B,
            and $d_2 = {{ d_2 }}$ from B to E. The lengths are $L_1 = {{ L_1 }}$, $L_2 = {{ L_2 }}$, $L_3 = {{ L_3 }}$ and
            $L_4 = {{ L_4 }}$. The axial loads $P_B = {{ P_B }}$, $P_C = {{ P_C }}$, $P_D = {{ P_D }}$ and $P_E = {{ P_E }}$
            act as drawn.
          es: >-
            Toda ella es de acero ($E_s = {{ E_s }}$, límite elástico de {{ S_ys }}). Su diámetro es $d_1 = {{ d_1 }}$ entre A
            y B, y $d_2 = {{ d_2 }}$ entre B y E. Las longitudes son $L_1 = {{ L_1 }}$, $L_2 = {{ L_2 }}$, $L_3 = {{ L_3 }}$ y
            $L_4 = {{ L_4 }}$. Las cargas axiales $P_B = {{ P_B }}$, $P_C = {{ P_C }}$, $P_D = {{ P_D }}$ y $P_E = {{ P_E }}$
            tienen el sentido dibujado.
    steps:
      N_DE: {formula: 'if(way_E > 0, P_E, -P_E)', why: *cut}
      N_CD: if(way_D > 0, N_DE + P_D, N_DE - P_D)
      N_BC: if(way_C > 0, N_CD + P_C, N_CD - P_C)
      sigma_CD: N_CD / A_2
      sigma_DE: N_DE / A_2
      delta_BC: {formula: N_BC * L_2 / (E_s * A_2), unit: mm}
      delta_CD: {formula: N_CD * L_3 / (E_s * A_2), unit: mm}
      delta_DE: {formula: N_DE * L_4 / (E_s * A_2), unit: mm}
      u: {formula: delta_AB + delta_BC + delta_CD + delta_DE, why: *sum}
      sigma_max: max(abs(sigma_AB), abs(sigma_BC), abs(sigma_CD), abs(sigma_DE))
      n: {formula: S_ys / sigma_max, why: *weakest}
    require:
      - abs(N_CD) >= 10 [kN]
    figure:
      source: four_lengths
      alt:
        en: A steel bar fixed at A, thick as far as B and thin from there to E, with axial loads at B, C, D and E.
        es: Una barra de acero empotrada en A, gruesa hasta B y delgada desde ahí hasta E, con cargas axiales en B, C, D y E.
    parts:
      sigma_BC: {mistakes: *load_at_C}
