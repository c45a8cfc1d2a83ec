title: {en: Shear stresses in a welded beam, es: Tensiones tangenciales en una viga armada}
tags: [bending, shear, mechanics-of-materials]
course: mechanics-of-materials
topic: bending
level: intermediate
minutes: 20
given:
  b: {from: 120, to: 220, step: 10, unit: mm}
  h: {from: 180, to: 320, step: 10, unit: mm}
  t_f: {one_of: [12, 15, 18, 20, 25], unit: mm}
  t_w: {one_of: [8, 10, 12], unit: mm}
  V: {from: 40, to: 320, step: 5, unit: kN}
steps:
  I_x: {formula: section.I_x, unit: cm^4, symbol: I}  # about the neutral axis, not the x axis of the figure
  Q_0: {formula: first_moment(y_c), unit: cm^3}
  t:
    formula: t_w
    why: {en: A horizontal cut there crosses only the web., es: Un corte horizontal a esa altura solo atraviesa el alma.}
  tau_0:
    formula: V * Q_0 / (I_x * t)
    unit: MPa
    why:
      en: The shear flow $VQ/I$ is spread over the width of the cut.
      es: El flujo cortante $VQ/I$ se reparte en el ancho del corte.
  Q_1:
    formula: b * t_f * (h - t_f / 2 - y_c)
    unit: cm^3
    why:
      en: 'Only the flange is above this cut: its area, times the distance from its centroid to the neutral axis.'
      es: 'Por encima de este corte solo queda el ala: su área por la distancia de su centroide al eje neutro.'
  tau_1:
    formula: V * Q_1 / (I_x * t)
    unit: MPa
    why:
      en: Just below the flange, the cut is as wide as at the neutral axis.
      es: Justo por debajo del ala, el corte tiene el mismo ancho que en el eje neutro.
require:
  - y_c < h - t_f and Q_1 <= 0.95 * Q_0
  - 20 [MPa] <= tau_0 <= 110 [MPa]
text:
  en: >-
    A beam of welded steel plates has the section shown, of depth $h = {{ h }}$. The section carries a shear force
    $V = {{ V }}$ along its vertical axis of symmetry. The steel stays elastic. Ignore the area of the welds, and give the
    magnitude of each result.
  es: >-
    Una viga de chapas de acero soldadas tiene la sección de la figura, de canto $h = {{ h }}$. La sección soporta un esfuerzo
    cortante $V = {{ V }}$ según su eje vertical de simetría. El acero se mantiene elástico. Desprecie el área de las soldaduras,
    y dé todos los resultados en valor absoluto.
parts:
  I_x:
    ask:
      en: Find the second moment of area about the horizontal neutral axis.
      es: Calcule el momento de inercia respecto del eje neutro horizontal.
    unit: cm^4
  Q_0:
    ask:
      en: Find the first moment, about the neutral axis, of the total area above that axis.
      es: Calcule el momento estático, respecto del eje neutro, de toda el área situada por encima de ese eje.
    unit: cm^3
    mistakes:
      - answer: Q_1
        say:
          en: You counted only the flange. The part of the web above the axis counts too.
          es: Ha contado solo el ala. También cuenta la parte del alma que queda por encima del eje.
  tau_0:
    ask: {en: Find the shear stress at the neutral axis., es: Calcule la tensión tangencial en el eje neutro.}
    unit: MPa
    mistakes:
      - answer: V / area
        say: {en: That is the average stress over the total area., es: Esa es la tensión media en toda la sección.}
  tau_1:
    ask:
      en: Find the shear stress in the web, just below the top flange.
      es: Calcule la tensión tangencial en el alma, justo por debajo del ala superior.
    unit: MPa
    mistakes:
      - with: {t: b}
        say:
          en: You divided by the width of the flange, but the cut is in the web.
          es: Ha dividido por el ancho del ala, pero el corte está en el alma.
cases:
  i-section:
    section:
      - {rectangle: [b, t_f], at: [0, h - t_f / 2]}
      - {rectangle: [t_w, h - 2 * t_f], at: [0, h / 2]}
      - {rectangle: [b, t_f], at: [0, t_f / 2]}
    parts:
      I_x:
        mistakes:
          - answer: I_x_own
            say: {en: You left out the parallel-axis terms., es: Ha olvidado los términos de Steiner.}
  tee:
    given:
      h: {from: 140, to: 240, step: 10, unit: mm}
      t_w: {one_of: [10, 12, 15], unit: mm}
    section:
      - {rectangle: [b, t_f], at: [0, h - t_f / 2]}
      - {rectangle: [t_w, h - t_f], at: [0, (h - t_f) / 2]}
    parts:
      I_x:
        mistakes:
          - answer: I_x + area * (y_c - h / 2)^2
            say:
              en: You took the axis at half the depth. The neutral axis passes through the centroid.
              es: Ha tomado el eje a la mitad del canto. El eje neutro pasa por el centroide.
  box:
    section:
      - {rectangle: [b, h], at: [0, h / 2]}
      - {rectangle: [b - 2 * t_w, h - 2 * t_f], at: [0, h / 2], hole: true}
    steps:
      t:
        formula: 2 * t_w
        why: {en: A horizontal cut crosses both webs., es: Un corte horizontal atraviesa las dos almas.}
    parts:
      tau_0:
        mistakes:
          - with: {t: t_w}
            say: {en: You counted only one of the two webs., es: Ha contado solo una de las dos almas.}
      tau_1:
        ask:
          en: Find the shear stress in the webs, just below the top flange.
          es: Calcule la tensión tangencial en las almas, justo por debajo del ala superior.
