title: {en: A preloaded bolted joint, es: Unión atornillada con precarga}
tags: [joints, bolts, fatigue, machine-design]
course: machine-design
topic: joints
level: advanced
minutes: 22
tables:
  sizes: {source: bolts, only: [M10, M12, M14, M16]}
  # S_p and S_u are from ISO 898-1. S_e is for rolled threads, from Shigley's Mechanical Engineering Design, which gives
  # these three classes in all of these sizes. It gives class 8.8 only from M16 up.
  classes:
    rows:
      - {name: '9.8', S_p: 650 MPa, S_u: 900 MPa, S_e: 140 MPa}
      - {name: '10.9', S_p: 830 MPa, S_u: 1040 MPa, S_e: 162 MPa}
      - {name: '12.9', S_p: 970 MPa, S_u: 1220 MPa, S_e: 190 MPa}
given:
  bolt: {table: sizes}
  grade: {table: classes}
  E: 207 GPa
  members:
    rows:
      - {metal: {en: steel, es: acero}, E_m: 207 GPa}
      - {metal: {en: ductile iron, es: fundición nodular}, E_m: 170 GPa}
      - {metal: {en: grey cast iron, es: fundición gris}, E_m: 100 GPa}
  t_1: {from: 14, to: 32, step: 1, unit: mm}
  share: {one_of: [70, 75, 80], unit: '%', symbol: \eta}
  P: {from: 8, to: 60, step: 0.5, unit: kN}
steps:
  d: {formula: bolt.d, unit: mm, show: false}
  # The thread length of ISO 4014 is 2d + 6 mm.
  l_d: {formula: 'L - 2 * d - 6 [mm]', unit: mm, show: false}
  l_t:
    formula: l - l_d
    unit: mm
    why:
      en: Only the thread inside the grip is stretched.
      es: Solo se alarga la rosca que queda dentro de la longitud de agarre.
  A_d: {formula: pi * d^2 / 4, unit: mm^2}
  k_b:
    formula: E * (l_d / A_d + l_t / bolt.A_s)^-1
    unit: kN/mm
    why: {en: The shank and the thread are springs in series., es: La caña y la rosca son dos muelles en serie.}
  # Shigley's two cones of half-angle 30°, from bearing faces of diameter 1.5d.
  u: 5 * (l + 0.866 * d) / (l + 4.33 * d)
  k_m: {formula: 0.907 * E_m * d / ln(u), unit: kN/mm}
  C:
    formula: k_b / (k_b + k_m)
    why:
      en: Bolt and members change length equally, so they share the external load as their stiffnesses.
      es: El tornillo y las piezas varían de longitud por igual, y se reparten la carga exterior según sus rigideces.
  F_i: {formula: share * grade.S_p * bolt.A_s, unit: kN}
  F_b:
    formula: F_i + C * P
    unit: kN
    why:
      en: The bolt takes only its share of the load. The rest relieves the members.
      es: El tornillo solo recibe su parte de la carga. El resto descomprime las piezas.
  n_0:
    formula: F_i / ((1 - C) * P)
    why:
      en: The joint opens when the members have lost all their compression.
      es: La unión se abre cuando las piezas han perdido toda su compresión.
  sigma_i: F_i / bolt.A_s
  sigma_a:
    formula: C * P / (2 * bolt.A_s)
    why:
      en: The bolt's force swings between the preload and its greatest value.
      es: La fuerza del tornillo oscila entre la precarga y su valor máximo.
  n_f:
    formula: grade.S_e * (grade.S_u - sigma_i) / (sigma_a * (grade.S_u + grade.S_e))
    why:
      en: Under the load $n_f P$, the amplitude is $n_f\sigma_a$ and the mean $\sigma_i + n_f\sigma_a$. On Goodman's line,
      es: Con la carga $n_f P$, la amplitud es $n_f\sigma_a$, y la media, $\sigma_i + n_f\sigma_a$. En la recta de Goodman,
require:
  - l_d >= 5 [mm] and l_t >= 0.15 * l
  # Up to the load that tires the bolt, the joint stays shut and the bolt below its proof load.
  - 1.2 <= n_f <= 0.95 * n_0 and n_0 <= 5 and F_i + n_f * C * P <= grade.S_p * bolt.A_s
parts:
  k_b:
    ask:
      en: Find the bolt's stiffness over the grip $l$. Use the nominal diameter for the shank, and $A_s$ for the thread.
      es: Calcule la rigidez del tornillo en la longitud $l$. Use el diámetro nominal en la caña, y $A_s$ en la rosca.
    unit: kN/mm
    mistakes:
      - with: {l_t: L - l_d}
        say:
          en: You counted the total thread length. What lies beyond the grip is not stretched.
          es: Ha contado toda la rosca. La que queda fuera de la longitud de agarre no se alarga.
      - answer: E * A_d / l
        say: {en: You used the shank's area for the thread too., es: Ha usado el área de la caña también en la rosca.}
  C:
    ask:
      en: Find the joint constant, the share of $P$ that the bolt takes.
      es: Calcule la constante de la unión, o fracción de $P$ que recibe el tornillo.
    mistakes:
      - answer: k_m / (k_b + k_m)
        say: {en: That is the members' share., es: Esa es la fracción de las piezas.}
  F_b:
    ask: {en: Find the greatest force in the bolt., es: Calcule la fuerza máxima en el tornillo.}
    unit: kN
    mistakes:
      - answer: F_i + P
        say:
          en: You added the total load to the bolt. While the joint is shut, most of it only relieves the members.
          es: Ha sumado toda la carga al tornillo. Con la unión cerrada, la mayor parte solo descomprime las piezas.
  n_0:
    ask:
      en: By what factor can $P$ be multiplied before the joint opens?
      es: ¿Por cuánto puede multiplicarse $P$ antes de que se abra la unión?
    mistakes:
      - answer: F_i / P
        say:
          en: You took the total load off the members. Part of it goes to the bolt.
          es: Ha restado toda la carga a las piezas. Una parte va al tornillo.
  n_f:
    ask:
      en: By what factor can $P$ be multiplied, with the same preload, before the bolt reaches Goodman's line?
      es: ¿Por cuánto puede multiplicarse $P$, con la misma precarga, antes de que el tornillo alcance la recta de Goodman?
    points: 2
    mistakes:
      - answer: 1 / (sigma_a / grade.S_e + (sigma_i + sigma_a) / grade.S_u)
        say:
          en: You let the preload grow with the load. It stays the same.
          es: Ha hecho crecer la precarga con la carga. La precarga no cambia.
      - with: {sigma_a: C * P / bolt.A_s}
        say: {en: You took the range of the stress as its amplitude., es: Ha tomado el rango de la tensión como amplitud.}
cases:
  through-bolt:
    given:
      t_2: {from: 14, to: 32, step: 1, unit: mm}
    steps:
      l:
        formula: t_1 + t_2
        unit: mm
        why: {en: The grip runs from the head to the nut., es: La longitud de agarre va de la cabeza a la tuerca.}
      L: {formula: 'round_up(l + 1.2 * d, 5 [mm])', unit: mm, show: false}
    require: ['L <= 80 [mm] and L != 75 [mm]']  # standard lengths
    text:
      en: |
        An {{ bolt }} bolt of class {{ grade }} and its nut clamp two flanges of {{ metal }} ($E_m = {{ E_m }}$),
        $t_1 = {{ t_1 }}$ and $t_2 = {{ t_2 }}$ thick. The grip $l$ is the length clamped. The bolt is {{ L }} long, with an
        unthreaded shank of length $l_d = {{ l_d }}$. The bolt is preloaded to {{ share }} of its proof load. The external
        tensile load per bolt then cycles between zero and $P = {{ P }}$.

        The bolt has $d = {{ d }}$, stress area $A_s = {{ bolt.A_s }}$, $E = {{ E }}$, proof strength $S_p = {{ grade.S_p }}$
        and ultimate strength $S_u = {{ grade.S_u }}$ (ISO 898-1). Its endurance limit, which already allows for the thread's
        notch, is $S_e = {{ grade.S_e }}$ (Shigley). From the same source, the stiffness of the clamped members is
        $$k_m = \frac{0.907\,E_m d}{\ln\left[5\,(l + 0.866\,d)/(l + 4.33\,d)\right]}$$
      es: |
        Un tornillo {{ bolt }} de clase {{ grade }} y su tuerca aprietan dos bridas de {{ metal }} ($E_m = {{ E_m }}$), de
        espesores $t_1 = {{ t_1 }}$ y $t_2 = {{ t_2 }}$. La longitud de agarre $l$ es el espesor apretado. El tornillo mide
        {{ L }}, con una caña sin rosca de longitud $l_d = {{ l_d }}$. El tornillo se precarga al {{ share }} de su carga de
        prueba. Después, la fuerza exterior de tracción por tornillo oscila entre cero y $P = {{ P }}$.

        El tornillo tiene $d = {{ d }}$, área resistente $A_s = {{ bolt.A_s }}$, $E = {{ E }}$, tensión de prueba
        $S_p = {{ grade.S_p }}$ y resistencia a la rotura $S_u = {{ grade.S_u }}$ (ISO 898-1). Su límite de fatiga, que ya
        incluye la entalla de la rosca, es $S_e = {{ grade.S_e }}$ (Shigley). Según la misma fuente, la rigidez de las piezas
        unidas es
        $$k_m = \frac{0.907\,E_m d}{\ln\left[5\,(l + 0.866\,d)/(l + 4.33\,d)\right]}$$
    figure:
      source: through_bolt
      alt:
        en: A section through two flanges, clamped by a bolt and a nut and pulled apart by the load. Beside it, the bolt alone.
        es: Sección de dos bridas apretadas por un tornillo con tuerca, que la carga tiende a separar. Al lado, el tornillo solo.
  cap-screw:
    steps:
      l:
        formula: t_1 + d / 2  # Shigley's effective grip
        unit: mm
        why:
          en: The effective grip reaches a little way into the tapped hole.
          es: La longitud de agarre eficaz entra un poco en el agujero roscado.
      L: {formula: 'round_up(t_1 + 1.5 * d, 5 [mm])', unit: mm, show: false}
    text:
      en: |
        An {{ bolt }} cap screw of class {{ grade }} holds a cover, $t_1 = {{ t_1 }}$ thick, to a tapped body. Cover and body
        are of {{ metal }} ($E_m = {{ E_m }}$). Take the effective grip as $l = t_1 + d/2$. The screw is {{ L }} long, with an
        unthreaded shank of length $l_d = {{ l_d }}$. The screw is preloaded to {{ share }} of its proof load. The external
        tensile load per screw then cycles between zero and $P = {{ P }}$.

        The screw has $d = {{ d }}$, stress area $A_s = {{ bolt.A_s }}$, $E = {{ E }}$, proof strength $S_p = {{ grade.S_p }}$
        and ultimate strength $S_u = {{ grade.S_u }}$ (ISO 898-1). Its endurance limit, which already allows for the thread's
        notch, is $S_e = {{ grade.S_e }}$ (Shigley). From the same source, the stiffness of the clamped members is
        $$k_m = \frac{0.907\,E_m d}{\ln\left[5\,(l + 0.866\,d)/(l + 4.33\,d)\right]}$$
      es: |
        Un tornillo {{ bolt }} de clase {{ grade }} sujeta una tapa, de espesor $t_1 = {{ t_1 }}$, a un cuerpo con agujero
        roscado. La tapa y el cuerpo son de {{ metal }} ($E_m = {{ E_m }}$). Tome como longitud de agarre eficaz
        $l = t_1 + d/2$. El tornillo mide {{ L }}, con una caña sin rosca de longitud $l_d = {{ l_d }}$. El tornillo se precarga
        al {{ share }} de su carga de prueba. Después, la fuerza exterior de tracción por tornillo oscila entre cero y
        $P = {{ P }}$.

        El tornillo tiene $d = {{ d }}$, área resistente $A_s = {{ bolt.A_s }}$, $E = {{ E }}$, tensión de prueba
        $S_p = {{ grade.S_p }}$ y resistencia a la rotura $S_u = {{ grade.S_u }}$ (ISO 898-1). Su límite de fatiga, que ya
        incluye la entalla de la rosca, es $S_e = {{ grade.S_e }}$ (Shigley). Según la misma fuente, la rigidez de las piezas
        unidas es
        $$k_m = \frac{0.907\,E_m d}{\ln\left[5\,(l + 0.866\,d)/(l + 4.33\,d)\right]}$$
    figure:
      source: cap_screw
      alt:
        en: A section through a cover and a tapped body, held by a screw and pulled apart by the load. Beside it, the screw alone.
        es: Sección de una tapa y un cuerpo roscado, atornillados, que la carga tiende a separar. Al lado, el tornillo solo.
