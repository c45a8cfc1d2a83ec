title: {en: Bending stresses in a cast-iron beam, es: Tensiones de flexión en una viga de fundición}
tags: [bending, section-properties, mechanics-of-materials]
course: mechanics-of-materials
topic: bending
level: basic
minutes: 20
# With these ranges, the limit in compression governs on a third to a half of each case's papers.
given:
  b: {from: 120, to: 220, step: 10, unit: mm}
  h: {from: 120, to: 240, step: 10, unit: mm}
  t_f: {one_of: [20, 25, 30], unit: mm}
  t_w: {one_of: [16, 20, 24], unit: mm}
  M: {from: -20, to: 20, step: 0.25, unit: kN*m}
  sigma_t: {from: 40, to: 60, step: 5, unit: MPa}
  sigma_c: {from: 80, to: 110, step: 10, unit: MPa}
steps:
  I_x: {formula: section.I_x, unit: cm^4, symbol: I}  # about the neutral axis, not the x axis of the figure
  c_top:
    formula: h - y_c
    symbol: {en: 'c_\mathrm{top}', es: 'c_\mathrm{sup}'}
    why:
      en: Distances are measured from the neutral axis, which passes through the centroid.
      es: Las distancias se miden desde el eje neutro, que pasa por el centroide.
  sigma_top:
    formula: -M * c_top / I_x
    unit: MPa
    symbol: {en: '\sigma_\mathrm{top}', es: '\sigma_\mathrm{sup}'}
    why:
      en: The stress is proportional to that distance. A positive moment compresses what is above the axis.
      es: La tensión es proporcional a esa distancia. Un momento positivo comprime lo que queda por encima del eje.
  sigma_bottom:
    formula: M * y_c / I_x
    unit: MPa
    symbol: {en: '\sigma_\mathrm{bottom}', es: '\sigma_\mathrm{inf}'}
    why:
      en: The bottom fibre is $y_c$ from the neutral axis, on its other side.
      es: La fibra inferior está a una distancia $y_c$ del eje neutro, al otro lado.
  M_t:
    formula: sigma_t * I_x / if(M > 0, y_c, c_top)
    unit: kN*m
    why:
      en: The moment that brings the outermost fibre in tension to its limit.
      es: Momento que lleva a su límite la fibra más traccionada.
  M_c:
    formula: sigma_c * I_x / if(M > 0, c_top, y_c)
    unit: kN*m
    why: {en: Likewise for the outermost fibre in compression., es: Lo mismo para la fibra más comprimida.}
  M_adm:
    formula: min(M_t, M_c)
    unit: kN*m
    symbol: {en: 'M_\mathrm{allow}', es: 'M_\mathrm{adm}'}
    why: {en: Neither limit may be exceeded., es: No puede superarse ninguno de los dos límites.}
require:
  - sigma_c >= 1.5 * sigma_t
  - abs(y_c - h / 2) >= 0.05 * h
  - 1.1 * abs(M) <= M_adm <= 3 * abs(M)
  - max(M_t, M_c) >= 1.05 * M_adm
text:
  en: >-
    A cast-iron beam has the section shown, of depth $h = {{ h }}$. {{ widths }} The beam carries a bending moment
    $M = {{ M }}$ about the horizontal axis. A positive moment puts the bottom fibres in tension, and tensile stresses are
    positive. The allowable stresses are $\sigma_t = {{ sigma_t }}$ in tension and $\sigma_c = {{ sigma_c }}$ in compression.
    Take the material as linear elastic, with the same modulus in tension and in compression.
  es: >-
    Una viga de fundición tiene la sección de la figura, de canto $h = {{ h }}$. {{ widths }} La viga soporta un momento
    flector $M = {{ M }}$ alrededor del eje horizontal. Un momento positivo tracciona las fibras inferiores, y las tensiones de
    tracción son positivas. Las tensiones admisibles son $\sigma_t = {{ sigma_t }}$ a tracción y $\sigma_c = {{ sigma_c }}$ a
    compresión. Suponga el material elástico lineal, con el mismo módulo a tracción y a compresión.
parts:
  y_c:
    ask:
      en: Find the height of the neutral axis above the bottom of the section.
      es: Calcule la altura del eje neutro sobre la base de la sección.
    unit: mm
    mistakes:
      - answer: h - y_c
        say: {en: You measured it from the top., es: La ha medido desde el borde superior.}
  I_x:
    ask: {en: Find the second moment of area about the neutral axis., es: Calcule el momento de inercia respecto del eje neutro.}
    unit: cm^4
    mistakes:
      - answer: I_x_own
        say: {en: You left out the parallel-axis terms., es: Ha olvidado los términos de Steiner.}
  sigma_top:
    ask: {en: 'Find the stress in the top fibre, with its sign.', es: 'Calcule la tensión en la fibra superior, con su signo.'}
    unit: MPa
    senses: [{en: tension, es: tracción}, {en: compression, es: compresión}]
    mistakes:
      - with: {c_top: h / 2}
        say:
          en: You took $c = h/2$, but the neutral axis is not at half the depth.
          es: Ha tomado $c = h/2$, pero el eje neutro no está a la mitad del canto.
      - answer: -sigma_top
        say: {en: You swapped tension and compression., es: Ha intercambiado tracción y compresión.}
  sigma_bottom:
    ask: {en: 'Find the stress in the bottom fibre, with its sign.', es: 'Calcule la tensión en la fibra inferior, con su signo.'}
    unit: MPa
    senses: [{en: tension, es: tracción}, {en: compression, es: compresión}]
    mistakes:
      - answer: M * h / (2 * I_x)
        say:
          en: You took $c = h/2$, but the neutral axis is not at half the depth.
          es: Ha tomado $c = h/2$, pero el eje neutro no está a la mitad del canto.
  M_adm:
    ask:
      en: Find the magnitude of the greatest allowable moment that acts in the same sense as $M$.
      es: Calcule el mayor momento admisible del mismo sentido que $M$. Dé su valor absoluto.
    unit: kN*m
    mistakes:
      - answer: max(M_t, M_c)
        say:
          en: With that moment one extreme fibre is at its limit, but the other is past its own.
          es: Con ese momento una fibra extrema llega a su límite, pero la otra ya ha superado el suyo.
cases:
  tee:
    given:
      widths:
        one_of:
          - en: The flange is {{ b }} wide.
            es: El ala mide {{ b }} de ancho.
    section:
      - {rectangle: [b, t_f], at: [0, h - t_f / 2]}
      - {rectangle: [t_w, h - t_f], at: [0, (h - t_f) / 2]}
  unequal-flanges:
    given:
      b: {from: 200, to: 280, step: 10, unit: mm}
      b_1: {from: 50, to: 80, step: 10, unit: mm}
      h: {from: 120, to: 200, step: 10, unit: mm}
      widths:
        one_of:
          - en: The top flange is {{ b_1 }} wide, and the bottom flange is {{ b }} wide.
            es: El ala superior mide {{ b_1 }} de ancho, y la inferior, {{ b }}.
    section:
      - {rectangle: [b_1, t_f], at: [0, h - t_f / 2]}
      - {rectangle: [t_w, h - 2 * t_f], at: [0, h / 2]}
      - {rectangle: [b, t_f], at: [0, t_f / 2]}
  channel:
    given:
      b: {from: 180, to: 280, step: 10, unit: mm}
      h: {from: 100, to: 180, step: 10, unit: mm}
      widths:
        one_of:
          - en: The total width is {{ b }}.
            es: El ancho total es de {{ b }}.
    section:
      - {rectangle: [t_w, h - t_f], at: [-(b - t_w) / 2, (h + t_f) / 2]}
      - {rectangle: [t_w, h - t_f], at: [(b - t_w) / 2, (h + t_f) / 2]}
      - {rectangle: [b, t_f], at: [0, t_f / 2]}
