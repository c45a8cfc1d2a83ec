title: {en: Helical compression spring, es: Muelle helicoidal de compresión}
tags: [springs, machine-design]
course: machine-design
topic: springs
level: intermediate
minutes: 15
given:
  d: {one_of: [2, 2.2, 2.5, 2.8, 3, 3.2, 3.5, 4, 4.5, 5], unit: mm}
  D_e: {from: 18, to: 50, step: 1, unit: mm}
  N_t: {from: 7, to: 15, step: 0.5}
  L_0: {from: 40, to: 140, step: 2, unit: mm}
  G: 79.3 GPa
  # Shigley's Mechanical Engineering Design, tables 10-4 (A in MPa·mm^m, m) and 10-6 (f, before set removal).
  material:
    rows:
      - {wire: {en: music wire, es: alambre de piano}, A: 2211, m: 0.145, f: 0.45}
      - {wire: {en: hard-drawn steel wire, es: alambre de acero estirado en frío}, A: 1783, m: 0.19, f: 0.45}
      - {wire: {en: oil-tempered steel wire, es: alambre de acero templado en aceite}, A: 1855, m: 0.187, f: 0.5}
      - {wire: {en: chrome-vanadium steel wire, es: alambre de acero al cromo-vanadio}, A: 2005, m: 0.168, f: 0.5}
steps:
  D:
    formula: D_e - d
    why:
      en: The formulas need the mean diameter of the coil.
      es: Las fórmulas usan el diámetro medio de la espira.
  N_a:
    formula: N_t - 2
    why:
      en: A squared end is a coil that rests on the next and does not deflect.
      es: Un extremo cerrado es una espira que se apoya en la siguiente y no se deforma.
  k:
    formula: G * d^4 / (8 * D^3 * N_a)
    unit: N/mm
    why:
      en: The wire of the active coils works in torsion.
      es: El alambre de las espiras activas trabaja a torsión.
  L_s:
    formula: d * N_t
    why:
      en: All the coils touch. Grinding takes half a wire's diameter off each end.
      es: Todas las espiras se tocan. El rectificado quita medio diámetro de alambre en cada extremo.
  F_s:
    formula: k * (L_0 - L_s)
    unit: N
    why:
      en: The spring shortens from its free length to its solid length.
      es: El muelle se acorta desde su longitud libre hasta su longitud de bloque.
  C: D / d
  K_B: (4 * C + 2) / (4 * C - 3)
  tau:
    formula: K_B * 8 * F_s * D / (pi * d^3)
    unit: MPa
    why:
      en: The torque on the wire is $F_s D/2$, and $K_B$ adds the effects of direct shear and of curvature.
      es: El momento torsor en el alambre es $F_s D/2$, y $K_B$ añade los efectos del cortante y de la curvatura.
  S_ut: {formula: 'A * 1 [MPa] / (d / 1 [mm])^m', unit: MPa, symbol: 'S_{ut}'}
  S_sy: {formula: f * S_ut, unit: MPa, symbol: 'S_{sy}'}
  n_s:
    formula: S_sy / tau
    why:
      en: Compare the shear stress with the yield strength in shear.
      es: Se compara la tensión tangencial con el límite elástico a cortadura.
require:
  - 5 <= C <= 11 and 1.08 <= n_s <= 2.2
  # It does not buckle between flat plates.
  - 1.5 * D <= L_0 <= 5 * D
  - L_0 >= 1.6 * L_s
text:
  en: |-
    A compression spring of {{ wire }} has **{{ ends }}** ends. The wire's diameter is $d = {{ d }}$, the outside diameter
    $D_e = {{ D_e }}$ and the free length $L_0 = {{ L_0 }}$. It has $N_t = {{ N_t }}$ coils in total, and $G = {{ G }}$.
    The wire's tensile strength is $S_{ut} = A/d^m$, with $d$ in mm, $A = {{ A }}\ \mathrm{MPa \cdot mm}^m$ and
    $m = {{ m }}$, and its yield strength in shear is ${{ f }}\,S_{ut}$. For the shear stress use Bergsträsser's factor
    $K_B = (4C + 2)/(4C - 3)$, where $C$ is the mean coil diameter divided by $d$. These formulas and the table are from Shigley.

    | Ends | Active coils | Solid length |
    |---|---|---|
    | plain | $N_t$ | $d\,(N_t + 1)$ |
    | plain and ground | $N_t - 1$ | $d\,N_t$ |
    | squared | $N_t - 2$ | $d\,(N_t + 1)$ |
    | squared and ground | $N_t - 2$ | $d\,N_t$ |
  es: |-
    Un muelle de compresión de {{ wire }} tiene los extremos **{{ ends }}**. El diámetro del alambre es $d = {{ d }}$, el
    exterior $D_e = {{ D_e }}$ y la longitud libre $L_0 = {{ L_0 }}$. Tiene $N_t = {{ N_t }}$ espiras en total, y $G = {{ G }}$.
    La resistencia a tracción del alambre es $S_{ut} = A/d^m$, con $d$ en mm, $A = {{ A }}\ \mathrm{MPa \cdot mm}^m$ y
    $m = {{ m }}$, y su límite elástico a cortadura es ${{ f }}\,S_{ut}$. Para la tensión tangencial use el factor de
    Bergsträsser, $K_B = (4C + 2)/(4C - 3)$, donde $C$ es el diámetro medio de la espira dividido por $d$. Estas expresiones y
    la tabla proceden de Shigley.

    | Extremos | Espiras activas | Longitud de bloque |
    |---|---|---|
    | abiertos | $N_t$ | $d\,(N_t + 1)$ |
    | abiertos y rectificados | $N_t - 1$ | $d\,N_t$ |
    | cerrados | $N_t - 2$ | $d\,(N_t + 1)$ |
    | cerrados y rectificados | $N_t - 2$ | $d\,N_t$ |
parts:
  k:
    ask: {en: Find the spring rate., es: Calcule la rigidez del muelle.}
    unit: N/mm
    mistakes:
      - with: {N_a: N_t}
        say:
          en: You took all the coils as active. Those at the ends do not deflect.
          es: Ha tomado todas las espiras como activas. Las de los extremos no se deforman.
      - with: {D: D_e}
        say:
          en: You used the outside diameter for the mean one.
          es: Ha usado el diámetro exterior en lugar del medio.
  L_s:
    ask: {en: Find the solid length., es: Calcule la longitud de bloque.}
    unit: mm
    mistakes:
      - answer: d * N_a
        say:
          en: The end coils take up room too.
          es: Las espiras de los extremos también ocupan sitio.
  F_s:
    ask:
      en: Find the minimum force needed to compress the spring to its solid length.
      es: Calcule la fuerza mínima necesaria para comprimir el muelle a bloque.
    unit: N
    mistakes:
      - answer: k * L_0
        say:
          en: The deflection is the free length less the solid length.
          es: El acortamiento es la longitud libre menos la de bloque.
  tau:
    ask:
      en: Find the maximum shear stress when the spring is compressed to its solid length.
      es: Calcule la tensión tangencial máxima con el muelle comprimido a bloque.
    unit: MPa
    mistakes:
      - with: {K_B: 1}
        say: {en: You left out the factor $K_B$., es: Ha olvidado el factor $K_B$.}
      - answer: 2 * tau
        say:
          en: The arm of the force is the coil's radius, not its diameter.
          es: El brazo de la fuerza es el radio de la espira, no su diámetro.
  n_s:
    ask:
      en: Find the safety factor against yield when the spring is compressed to its solid length.
      es: Calcule el coeficiente de seguridad frente a la fluencia con el muelle comprimido a bloque.
    mistakes:
      - with: {S_sy: S_ut}
        say:
          en: You compared a shear stress with the tensile strength.
          es: Ha comparado una tensión tangencial con la resistencia a tracción.
cases:
  squared-and-ground:
    given:
      finish: {rows: [{ends: {en: squared and ground, es: cerrados y rectificados}}]}
    figure:
      source: squared_and_ground
      alt:
        en: A spring whose end coils are closed and ground flat.
        es: Un muelle con las espiras de los extremos cerradas y rectificadas.
  squared:
    given:
      finish: {rows: [{ends: {en: squared, es: cerrados}}]}
    steps:
      L_s:
        formula: d * (N_t + 1)
        why:
          en: All the coils touch, and the ends keep the wire's full thickness.
          es: Todas las espiras se tocan, y los extremos conservan todo el grosor del alambre.
    figure:
      source: squared
      alt:
        en: A spring whose end coils are closed and not ground.
        es: Un muelle con las espiras de los extremos cerradas y sin rectificar.
  plain-and-ground:
    given:
      finish: {rows: [{ends: {en: plain and ground, es: abiertos y rectificados}}]}
    steps:
      N_a:
        formula: N_t - 1
        why:
          en: The ground half coil at each end lies on its seat and does not deflect.
          es: La media espira rectificada de cada extremo descansa en su asiento y no se deforma.
    figure:
      source: plain_and_ground
      alt:
        en: A spring whose end coils are open and ground flat.
        es: Un muelle con las espiras de los extremos abiertas y rectificadas.
