title: {en: Centroid and second moments of a section, es: Centroide y momentos de inercia de una sección}
tags: [section-properties, statics]
course: statics
topic: section-properties
level: basic
minutes: 18
given:
  b: {from: 80, to: 180, step: 5, unit: mm}
  h: {from: 100, to: 220, step: 5, unit: mm}
  t_w: {one_of: [10, 12, 15, 20], unit: mm}
  t_f: {one_of: [12, 15, 20, 25], unit: mm}
require:
  - 0.5 * h <= b <= 1.2 * h
  - abs(I_x - I_y) >= 0.1 * I_x
text:
  en: >-
    The figure shows the cross-section of a beam welded from plates. Ignore the welds. Measure coordinates on the axes
    $x$ and $y$ shown, whose origin is marked with a dot.
  es: >-
    La figura muestra la sección de una viga de chapas soldadas. Desprecie los cordones de soldadura. Mida las
    coordenadas en los ejes $x$ e $y$ indicados, cuyo origen está marcado con un punto.
parts:
  area:
    ask: {en: Find the area., es: Calcule el área.}
    unit: mm^2
  x_c:
    ask: {en: Find the $x$ coordinate of the centroid., es: Calcule la coordenada $x$ del centroide.}
    unit: mm
  y_c:
    ask: {en: Find the $y$ coordinate of the centroid., es: Calcule la coordenada $y$ del centroide.}
    unit: mm
  I_x:
    ask:
      en: Find the second moment of area about the horizontal axis through the centroid.
      es: Calcule el momento de inercia respecto del eje horizontal que pasa por el centroide.
    symbol: 'I_{x_c}'
    unit: cm^4
    points: 2
    mistakes:
      - answer: I_x_own
        say: &no_parallel_axes
          en: You left out the parallel-axis terms, $A_i d_i^2$.
          es: Ha olvidado los términos de Steiner, $A_i d_i^2$.
      - answer: I_x + area * y_c^2
        say:
          en: That is about the $x$ axis of the figure, which does not pass through the centroid.
          es: Ese es el momento respecto del eje $x$ de la figura, que no pasa por el centroide.
      - answer: I_y
        say:
          en: You swapped the axes. About a horizontal axis, it is each rectangle's height that is cubed.
          es: Ha intercambiado los ejes. Respecto de un eje horizontal, lo que va al cubo es la altura de cada rectángulo.
  I_y:
    ask:
      en: Find the second moment of area about the vertical axis through the centroid.
      es: Calcule el momento de inercia respecto del eje vertical que pasa por el centroide.
    symbol: 'I_{y_c}'
    unit: cm^4
    points: 2
    mistakes:
      - answer: I_y + area * x_c^2
        say:
          en: That is about the $y$ axis of the figure, which does not pass through the centroid.
          es: Ese es el momento respecto del eje $y$ de la figura, que no pasa por el centroide.
cases:
  tee:
    section:
      - {rectangle: [b, t_f], at: [b / 2, h - t_f / 2]}
      - {rectangle: [t_w, h - t_f], at: [b / 2, (h - t_f) / 2]}
    parts:
      y_c:
        mistakes:
          - &half_the_height
            answer: h / 2
            say:
              en: The centroid is not at half the height. Weight the centre of each shape by its area.
              es: El centroide no está a media altura. Pondere el centro de cada figura con su área.
  unequal-flanges:
    given:
      b_t: {from: 40, to: 120, step: 10, unit: mm}
    section:
      - {rectangle: [b, t_f], at: [b / 2, t_f / 2]}
      - {rectangle: [t_w, h - 2 * t_f], at: [b / 2, h / 2]}
      - {rectangle: [b_t, t_f], at: [b / 2, h - t_f / 2]}
    require:
      - max(0.4 * b, 3 * t_w) <= b_t <= 0.65 * b
    parts:
      y_c: {mistakes: [*half_the_height]}
  channel:
    section:
      - {rectangle: [t_w, h], at: [t_w / 2, h / 2]}
      - {rectangle: [b - t_w, t_f], at: [(b + t_w) / 2, t_f / 2]}
      - {rectangle: [b - t_w, t_f], at: [(b + t_w) / 2, h - t_f / 2]}
    parts:
      I_y: {mistakes: [{answer: I_y_own, say: *no_parallel_axes}]}
  angle:
    section:
      - {rectangle: [t_w, h], at: [t_w / 2, h / 2]}
      - {rectangle: [b - t_w, t_f], at: [(b + t_w) / 2, t_f / 2]}
    parts:
      y_c: {mistakes: [*half_the_height]}
      I_y: {mistakes: [{answer: I_y_own, say: *no_parallel_axes}]}
  box:
    given:
      t_f: {one_of: [25, 30, 35, 40], unit: mm}
    section:
      - {rectangle: [b, h], at: [b / 2, h / 2]}
      - {rectangle: [b - 2 * t_w, h - t_w - t_f], at: [b / 2, (h + t_f - t_w) / 2], hole: true}
    require:
      # The bottom plate is thick enough for the parallel-axis terms to matter.
      - abs(I_x_shift) >= 0.04 * I_x and t_f <= h / 4
    parts:
      y_c: {mistakes: [*half_the_height]}
