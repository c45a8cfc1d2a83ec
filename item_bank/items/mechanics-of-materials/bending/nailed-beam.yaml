title: {en: A beam of nailed boards, es: Viga de tablas clavadas}
tags: [bending, shear, mechanics-of-materials]
course: mechanics-of-materials
topic: bending
level: intermediate
minutes: 18
given:
  b: {from: 120, to: 220, step: 10, unit: mm}
  h: {from: 180, to: 300, step: 10, unit: mm}
  t_f: {one_of: [25, 32, 38], unit: mm}
  t_w: {one_of: [38, 44, 50], unit: mm}
  V: {from: 1.5, to: 9, step: 0.1, unit: kN}
  F: {from: 500, to: 1100, step: 50, unit: N}
  s_1: {from: 50, to: 150, step: 10, unit: mm}
steps:
  I_x: {formula: section.I_x, unit: cm^4, symbol: I}
  Q:
    formula: b * t_f * (h - t_f / 2 - y_c)
    unit: cm^3
    why:
      en: >-
        The area that counts is the one that the nails hold, which is the top board. Take its first moment about the
        neutral axis.
      es: >-
        El área que cuenta es la que sujetan los clavos, es decir, la tabla superior. Se toma su momento estático respecto
        del eje neutro.
  f:
    formula: V * Q / I_x
    unit: N/mm
    why:
      en: The shear flow is the force along the beam, per unit of length, that keeps that board from sliding.
      es: El flujo cortante es la fuerza longitudinal, por unidad de longitud, que impide que esa tabla deslice.
  s_max:
    formula: k * F / f
    unit: mm
    why:
      en: Over one spacing, the force $f\,s$ is shared by one nail from each of the $k$ rows in the top board.
      es: En cada separación, la fuerza $f\,s$ se reparte entre un clavo de cada una de las $k$ filas de la tabla superior.
  V_adm:
    formula: V * s_max / s_1
    unit: kN
    symbol: {en: 'V_\mathrm{allow}', es: 'V_\mathrm{adm}'}
    why:
      en: The force on a nail is proportional to the shear force and to the spacing.
      es: La fuerza en un clavo es proporcional al esfuerzo cortante y a la separación.
require:
  - 40 [mm] <= s_max <= 200 [mm]
  - 0.5 * V <= V_adm <= 2 * V and abs(V_adm - V) >= 0.1 * V
  - y_c < h - t_f and first_moment(y_c) >= 1.05 * Q
  # The wood bears the shear too.
  - max(V, V_adm) * first_moment(y_c) / (I_x * width(y_c)) <= 1.2 [MPa]
text:
  en: >-
    A beam is built from boards of the same type of wood, nailed together as shown. {{ layout }} The section has a total width
    $b = {{ b }}$ and a total depth $h = {{ h }}$, and the boards have thicknesses $t_f = {{ t_f }}$ and $t_w = {{ t_w }}$. Each
    nail in the figure represents a row of nails, evenly spaced along the beam. The allowable shear force per nail is
    $F = {{ F }}$. The beam is subjected to a vertical shear force $V = {{ V }}$. Assume that the boards do not slip, and ignore
    friction between them.
  es: >-
    Una viga está hecha con tablas de una misma madera, clavadas como en la figura. {{ layout }} La sección tiene un ancho total
    $b = {{ b }}$ y un canto total $h = {{ h }}$, y las tablas, espesores $t_f = {{ t_f }}$ y $t_w = {{ t_w }}$. Cada clavo de la
    figura representa una fila de clavos, repartidos uniformemente a lo largo de la viga. Un clavo admite $F = {{ F }}$ a
    cortadura. La viga soporta un esfuerzo cortante vertical $V = {{ V }}$. Suponga que las tablas no deslizan, y desprecie el
    rozamiento entre ellas.
parts:
  I_x:
    ask:
      en: Find the second moment of area about the horizontal neutral axis.
      es: Calcule el momento de inercia respecto del eje neutro horizontal.
    unit: cm^4
    mistakes:
      - answer: I_x_own
        say: {en: You left out the parallel-axis terms., es: Ha olvidado los términos de Steiner.}
  f:
    ask:
      en: Find the total shear flow between the top board and the rest of the beam.
      es: Calcule el flujo cortante (esfuerzo rasante) total entre la tabla superior y el resto de la viga.
    unit: N/mm
    mistakes:
      - with: {Q: first_moment(y_c)}
        say:
          en: You took $Q$ of all the area above the neutral axis. The nails hold only the top board.
          es: Ha tomado el $Q$ de toda el área por encima del eje neutro. Los clavos solo sujetan la tabla superior.
  s_max:
    ask:
      en: Find the maximum allowable spacing of the nails in a row.
      es: Calcule la separación máxima admisible entre los clavos de una fila.
    unit: mm
  V_adm:
    ask:
      en: >-
        A second beam has the same section and the same type of nails, spaced $s_1 = {{ s_1 }}$ apart in each row. Find the
        maximum shear force on this second beam that the nails allow.
      es: >-
        Una segunda viga tiene la misma sección y el mismo tipo de clavos, separados $s_1 = {{ s_1 }}$ en cada fila. Calcule el
        máximo esfuerzo cortante que permiten los clavos en esta segunda viga.
    unit: kN
    mistakes:
      - answer: V * s_1 / s_max
        say:
          en: You inverted the ratio. Closer nails allow a greater shear force.
          es: Ha invertido la proporción. Con los clavos más juntos se admite un cortante mayor.
cases:
  tee:
    given:
      layout:
        one_of:
          - en: The top board rests on the web.
            es: La tabla superior se apoya sobre el alma.
    steps:
      k: {formula: 1, show: false}
    section:
      - {rectangle: [b, t_f], at: [0, h - t_f / 2]}
      - {rectangle: [t_w, h - t_f], at: [0, (h - t_f) / 2]}
    figure:
      source: tee
      alt:
        en: A T section. One vertical nail joins the top board, of thickness t_f, to an upright board of thickness t_w.
        es: Una sección en T. Un clavo vertical une la tabla superior, de espesor t_f, a una tabla vertical de espesor t_w.
  i-section:
    given:
      layout:
        one_of:
          - en: The web fits between the top and bottom boards, which are identical.
            es: El alma queda entre las tablas superior e inferior, que son iguales.
    steps:
      k: {formula: 1, show: false}
    section:
      - {rectangle: [b, t_f], at: [0, h - t_f / 2]}
      - {rectangle: [t_w, h - 2 * t_f], at: [0, h / 2]}
      - {rectangle: [b, t_f], at: [0, t_f / 2]}
    figure:
      source: i_section
      alt:
        en: An I section. One vertical nail joins each of two equal flanges, of thickness t_f, to a web of thickness t_w.
        es: >-
          Una sección en doble T. Un clavo vertical une cada una de las dos alas iguales, de espesor t_f, a un alma de
          espesor t_w.
    parts:
      s_max:
        mistakes:
          - with: {k: 2}
            say:
              en: You counted both rows, but the bottom one does not hold the top board.
              es: Ha contado las dos filas, pero la inferior no sujeta la tabla superior.
  box-nailed-from-above:
    given:
      t_w: {one_of: [25, 32, 38], unit: mm}
      layout:
        one_of:
          - en: The top and bottom boards span the total width, and the two side boards fit between them.
            es: Las tablas superior e inferior ocupan todo el ancho, y las dos laterales quedan entre ellas.
    steps:
      k: {formula: 2, show: false}
    section:
      - {rectangle: [b, t_f], at: [0, h - t_f / 2]}
      - {rectangle: [t_w, h - 2 * t_f], at: [-(b - t_w) / 2, h / 2]}
      - {rectangle: [t_w, h - 2 * t_f], at: [(b - t_w) / 2, h / 2]}
      - {rectangle: [b, t_f], at: [0, t_f / 2]}
    figure:
      source: box_nailed_from_above
      alt:
        en: A box. Its top and bottom boards, of thickness t_f, cover two sides of thickness t_w. Each has two vertical nails.
        es: >-
          Un cajón. Las tablas superior e inferior, de espesor t_f, cubren dos laterales de espesor t_w. Cada una lleva
          dos clavos verticales.
    parts:
      s_max:
        mistakes:
          - with: {k: 1}
            say: {en: Two rows of nails share that flow., es: Ese flujo se reparte entre dos filas de clavos.}
  box-nailed-from-the-sides:
    given:
      b: {from: 150, to: 240, step: 10, unit: mm}
      t_f: {one_of: [32, 38, 44], unit: mm}
      t_w: {one_of: [22, 25, 32], unit: mm}
      layout:
        one_of:
          - en: The two side boards span the total depth, and the top and bottom boards fit between them.
            es: Las dos tablas laterales ocupan todo el canto, y la superior y la inferior quedan entre ellas.
    section:
      - {rectangle: [b - 2 * t_w, t_f], at: [0, h - t_f / 2]}
      - {rectangle: [t_w, h], at: [-(b - t_w) / 2, h / 2]}
      - {rectangle: [t_w, h], at: [(b - t_w) / 2, h / 2]}
      - {rectangle: [b - 2 * t_w, t_f], at: [0, t_f / 2]}
    steps:
      k: {formula: 2, show: false}
      Q:
        formula: (b - 2 * t_w) * t_f * (h - t_f / 2 - y_c)
        unit: cm^3
        why:
          en: The nails hold only the top board, between the two sides. Take its first moment about the neutral axis.
          es: >-
            Los clavos solo sujetan la tabla superior, entre los dos laterales. Se toma su momento estático respecto del
            eje neutro.
    figure:
      source: box_nailed_from_the_sides
      alt:
        en: >-
          A box. Its top and bottom boards, of thickness t_f, fit between two sides of thickness t_w. Each has two
          horizontal nails.
        es: >-
          Un cajón. Las tablas superior e inferior, de espesor t_f, van entre dos laterales de espesor t_w. Cada una lleva
          dos clavos horizontales.
    parts:
      f:
        mistakes:
          - with: {Q: b * t_f * (h - t_f / 2 - y_c)}
            say:
              en: You took $Q$ over the total width. The top board is only what lies between the two sides.
              es: Ha tomado $Q$ con todo el ancho. La tabla superior es solo lo que queda entre los dos laterales.
      s_max:
        mistakes:
          - with: {k: 1}
            say: {en: Two rows of nails share that flow., es: Ese flujo se reparte entre dos filas de clavos.}
