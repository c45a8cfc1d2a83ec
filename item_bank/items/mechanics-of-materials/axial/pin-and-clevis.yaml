title: {en: Pinned end of a flat bar, es: Unión de una pletina con un pasador}
tags: [axial, joints, mechanics-of-materials]
course: mechanics-of-materials
topic: axial
level: basic
minutes: 14
given:
  d: {one_of: [12, 14, 16, 18, 20], unit: mm}
  b: {from: 30, to: 60, step: 5, unit: mm}
  P: {from: 8, to: 55, step: 0.5, unit: kN}
  tau_adm: {from: 80, to: 120, step: 5, unit: MPa}
  p_adm: {from: 180, to: 260, step: 10, unit: MPa}
  sigma_adm: {from: 120, to: 170, step: 5, unit: MPa}
steps:
  A: {formula: pi * d^2 / 4, unit: mm^2}
  p_1:
    formula: P / (d * t_1)
    unit: MPa
    why:
      en: The bearing stress is taken on the projected area of the hole, its diameter times the thickness.
      es: La tensión de aplastamiento se calcula sobre el área proyectada del agujero, diámetro por espesor.
  sigma:
    formula: P / ((b - d) * t_1)
    why:
      en: The weakest section of the bar goes through the hole.
      es: La sección más débil de la pletina es la que pasa por el agujero.
  P_tau:
    formula: P * tau_adm / tau
    why:
      en: Each stress is proportional to the load. Scale the load until each one reaches its limit.
      es: Cada tensión es proporcional a la carga. Se escala esta hasta que cada una llega a su límite.
  P_p: P * p_adm / max(p_1, p_2)
  P_sigma: P * sigma_adm / sigma
  P_max:
    formula: min(P_tau, P_p, P_sigma)
    why: {en: The limit that is reached first governs., es: Manda el límite que se alcanza antes.}
require:
  - 2 * d <= b <= 3.2 * d
  - 0.4 * P_max <= P <= 0.92 * P_max
  # The second limit is well above the first.
  - P_tau + P_p + P_sigma - P_max - max(P_tau, P_p, P_sigma) >= 1.06 * P_max
text:
  en: >-
    A flat steel bar, $b = {{ b }}$ wide and $t_1 = {{ t_1 }}$ thick, carries a tensile force $P = {{ P }}$. A pin of diameter
    $d = {{ d }}$, with no clearance in the holes, joins the bar to {{ support }}. The allowable stresses are {{ tau_adm }} for
    shear in the pin, {{ p_adm }} for bearing in the holes and {{ sigma_adm }} for tension in the bar. Use average stresses, and
    give them as positive values. Ignore friction, bending and stress concentrations.
  es: >-
    Una pletina de acero, de ancho $b = {{ b }}$ y espesor $t_1 = {{ t_1 }}$, soporta una tracción $P = {{ P }}$. Un pasador
    de diámetro $d = {{ d }}$, sin holgura en los agujeros, une la pletina a {{ support }}. Las tensiones admisibles son
    {{ tau_adm }} a cortadura en el pasador, {{ p_adm }} a aplastamiento en los agujeros y {{ sigma_adm }} a tracción en la
    pletina. Trabaje con tensiones medias y dé su valor absoluto. Desprecie el rozamiento, la flexión y las
    concentraciones de tensiones.
parts:
  tau:
    ask: {en: Find the shear stress in the pin., es: Calcule la tensión tangencial en el pasador.}
    unit: MPa
  p_1:
    ask:
      en: Find the bearing stress between the pin and the bar.
      es: Calcule la tensión de aplastamiento entre el pasador y la pletina.
    unit: MPa
    mistakes:
      - answer: 2 * P / (pi * d * t_1)
        say: &curved_area
          en: You used the curved surface of the hole. Use its projected area.
          es: Ha usado la superficie curva del agujero. Debe usar su área proyectada.
  p_2:
    unit: MPa
  sigma:
    ask:
      en: Find the tensile stress in the bar at its weakest section.
      es: Calcule la tensión de tracción en la sección más débil de la pletina.
    unit: MPa
    mistakes:
      - answer: P / (b * t_1)
        say: {en: You did not subtract the hole., es: No ha descontado el agujero.}
  P_max:
    ask:
      en: Find the greatest load $P$ for which no stress exceeds its allowable value.
      es: Calcule la mayor carga $P$ con la que ninguna tensión supera su valor admisible.
    unit: kN
    points: 2
    mistakes:
      - answer: max(P_tau, P_p, P_sigma)
        say:
          en: You kept the greatest of the limits. The joint is only as strong as the least.
          es: Ha tomado el mayor de los límites. La unión solo resiste el menor.
  governs:
    kind: choice
    ask: {en: 'What limits the load that the joint may carry?', es: '¿Qué limita la carga admisible de la unión?'}
    options:
      - {text: {en: Shear of the pin, es: La cortadura del pasador}, correct: P_max == P_tau}
      - {text: {en: Bearing in a hole, es: El aplastamiento en un agujero}, correct: P_max == P_p}
      - {text: {en: Tension in the bar, es: La tracción en la pletina}, correct: P_max == P_sigma}
cases:
  single-shear:
    given:
      plates: {deal: [5, 6, 8, 10], into: [t_1, t_2], unit: mm}
      support: {value: {en: 'a fixed lug, $t_2 = {{ t_2 }}$ thick', es: 'una orejeta fija de espesor $t_2 = {{ t_2 }}$'}}
    steps:
      tau:
        formula: P / A
        why:
          en: The total load crosses the one section of the pin between the bar and the lug.
          es: Toda la carga pasa por una única sección del pasador, entre la pletina y la orejeta.
      p_2: {formula: P / (d * t_2), unit: MPa}
    figure:
      source: on_lug
      alt:
        en: Two views of a flat bar that lies against one fixed lug, with a pin through both.
        es: Dos vistas de una pletina adosada a una orejeta fija, con un pasador que atraviesa ambas.
    parts:
      tau:
        mistakes:
          - answer: P / (2 * A)
            say:
              en: You counted two shear planes. With one lug there is only one.
              es: Ha contado dos planos de cortadura. Con una sola orejeta solo hay uno.
      p_2:
        ask:
          en: Find the bearing stress between the pin and the lug.
          es: Calcule la tensión de aplastamiento entre el pasador y la orejeta.
        mistakes: [{answer: 2 * P / (pi * d * t_2), say: *curved_area}]
  double-shear:
    given:
      t_1: {one_of: [10, 12, 15, 20], unit: mm}
      t_2: {one_of: [5, 6, 8, 10], unit: mm}
      support:
        value:
          en: a fixed clevis, whose two lugs are each $t_2 = {{ t_2 }}$ thick
          es: una horquilla fija, cuyas orejetas tienen un espesor $t_2 = {{ t_2 }}$ cada una
    steps:
      tau:
        formula: P / (2 * A)
        why:
          en: Two sections of the pin share the load, one on each side of the bar.
          es: La carga se reparte entre dos secciones del pasador, una a cada lado de la pletina.
      p_2:
        formula: P / (2 * d * t_2)
        unit: MPa
        why: {en: Each lug takes half of the load., es: Cada orejeta recibe la mitad de la carga.}
    require:
      - 1.1 * t_2 <= t_1 <= 2.6 * t_2 and abs(t_1 - 2 * t_2) >= 0.5 [mm]
    figure:
      source: in_clevis
      alt:
        en: Two views of a flat bar between the two lugs of a fixed clevis, with a pin through all three.
        es: Dos vistas de una pletina entre las dos orejetas de una horquilla fija, con un pasador que atraviesa las tres.
    parts:
      tau:
        mistakes:
          - answer: P / A
            say:
              en: You counted one shear plane. In a clevis there are two.
              es: Ha contado un solo plano de cortadura. En una horquilla hay dos.
      p_2:
        ask:
          en: Find the bearing stress between the pin and each lug of the clevis.
          es: Calcule la tensión de aplastamiento entre el pasador y cada orejeta de la horquilla.
        mistakes:
          - answer: P / (d * t_2)
            say: {en: You gave one lug the total load., es: Ha asignado toda la carga a una sola orejeta.}
