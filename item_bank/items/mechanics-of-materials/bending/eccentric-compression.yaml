title: {en: Short post under an eccentric load, es: Pilar corto con compresión excéntrica}
tags: [bending, combined-loading, mechanics-of-materials]
course: mechanics-of-materials
topic: bending
level: intermediate
minutes: 20
given:
  b: {from: 120, to: 200, step: 10, unit: mm}
  h: {from: 180, to: 320, step: 10, unit: mm}
  P: {from: 100, to: 600, step: 10, unit: kN}
  e_x: {from: -70, to: 70, step: 5, unit: mm}
  e_y: {from: -130, to: 130, step: 5, unit: mm}
  sigma_limit: 170 MPa
steps:
  sigma_N:
    formula: -P / area
    why:
      en: Move the force to the centroid. There it gives a uniform stress, and the move adds a moment about each axis.
      es: Se traslada la fuerza al centro de gravedad. Allí da una tensión uniforme, y el traslado añade dos momentos.
  M_x:
    formula: P * abs(e_y)
    unit: kN*m
    why:
      en: The arm about each axis is the offset perpendicular to that axis.
      es: El brazo respecto de cada eje es la excentricidad perpendicular a él.
  M_y: {formula: P * abs(e_x), unit: kN*m}
  sigma_M:
    formula: M_x * h / (2 * I_x) + M_y * b / (2 * I_y)
    why:
      en: The two bending stresses add at the corner in the load's quadrant, and at the opposite one.
      es: Las dos tensiones de flexión se suman en la esquina del cuadrante de la carga y en la opuesta.
  sigma_min: sigma_N - sigma_M
  sigma_max: sigma_N + sigma_M
  y_0:
    formula: -I_x / (area * e_y)
    unit: mm
    why:
      en: The stress is $\sigma = -P\,(1/A + e_x x/I_y + e_y y/I_x)$. Set it to zero at $x = 0$.
      es: La tensión es $\sigma = -P\,(1/A + e_x x/I_y + e_y y/I_x)$. Se iguala a cero en $x = 0$.
  e: {formula: sqrt(e_x^2 + e_y^2), unit: mm}
  e_k:
    formula: e * abs(sigma_N) / sigma_M
    unit: mm
    why:
      en: Along that line the bending stress is proportional to the offset. At the kern's edge it just cancels the uniform one.
      es: >-
        Sobre esa recta, la tensión de flexión es proporcional a la excentricidad. En el borde del núcleo anula justo la
        tensión uniforme.
require:
  - h >= 1.4 * b and 15 [mm] <= abs(e_x) <= 0.4 * b and 25 [mm] <= abs(e_y) <= 0.42 * h
  - abs(abs(e_x) - abs(e_y)) >= 20 [mm] and abs(sigma_max) >= 0.25 * abs(sigma_N)
  # The two bending stresses differ, so that neither can stand in for the other.
  - abs(M_x * h / (2 * I_x) - M_y * b / (2 * I_y)) >= 0.1 * sigma_M
  - 0.25 * sigma_limit <= -sigma_min <= sigma_limit
text:
  en: >-
    {{ post }} A rigid cap transmits a compressive force $P = {{ P }}$, parallel to the post, at the point K. The axes $x$
    and $y$ go through the centroid G, and K is at $e_x = {{ e_x }}$, $e_y = {{ e_y }}$. The material is linear elastic in
    tension and in compression. Ignore buckling and the post's weight. Tension is positive.
  es: >-
    {{ post }} Una placa rígida le transmite una fuerza de compresión $P = {{ P }}$, paralela a su eje, en el punto K. Los ejes
    $x$ e $y$ pasan por el centro de gravedad G, y K está en $e_x = {{ e_x }}$, $e_y = {{ e_y }}$. El material es elástico
    lineal a tracción y a compresión. Desprecie el pandeo y el peso del pilar. La tracción es positiva.
parts:
  I_x:
    ask: {en: Find the second moment of area about $x$., es: Calcule el momento de inercia respecto del eje $x$.}
    unit: cm^4
  I_y:
    ask: {en: Find the second moment of area about $y$., es: Calcule el momento de inercia respecto del eje $y$.}
    unit: cm^4
  sigma_min:
    ask:
      en: Find the stress at the most compressed corner, with its sign.
      es: Calcule la tensión en la esquina más comprimida, con su signo.
    unit: MPa
    senses: &signs [{en: tension, es: tracción}, {en: compression, es: compresión}]
    mistakes:
      - &axes_swapped
        with: {M_x: P * abs(e_x), M_y: P * abs(e_y)}
        say:
          en: You swapped the axes. An offset along $x$ bends the post about $y$.
          es: Ha intercambiado los ejes. Una excentricidad según $x$ produce flexión alrededor de $y$.
      - &no_axial_stress
        with: {sigma_N: '0 [MPa]'}
        say: {en: You left out the uniform stress $P/A$., es: Ha omitido la tensión uniforme $P/A$.}
  sigma_max:
    ask:
      en: Find the stress at the diagonally opposite corner, with its sign.
      es: Calcule la tensión en la esquina diagonalmente opuesta, con su signo.
    unit: MPa
    senses: *signs
    mistakes: [*axes_swapped, *no_axial_stress]
  y_0:
    ask:
      en: Find the coordinate $y$ at which the neutral axis cuts the $y$ axis. It may lie outside the section.
      es: Calcule la coordenada $y$ en la que la línea neutra corta al eje $y$. Puede quedar fuera de la sección.
    unit: mm
    mistakes:
      - answer: -y_0
        say:
          en: The neutral axis lies on the other side of the centroid from the load.
          es: La línea neutra queda al otro lado del centro de gravedad respecto de la carga.
      - answer: -I_y / (area * e_y)
        say: {en: You used the second moment about the other axis., es: Ha usado el momento de inercia del otro eje.}
  e_k:
    ask:
      en: The force is moved along the line GK. Find its distance from G when it reaches the edge of the kern.
      es: La fuerza se desplaza sobre la recta GK. Calcule su distancia a G cuando está en el borde del núcleo central.
    unit: mm
cases:
  rectangle:
    given:
      P: {from: 30, to: 250, step: 5, unit: kN}
      sigma_limit: 13 MPa
      post:
        one_of:
          - en: A short timber post has a rectangular section, with $b = {{ b }}$ and $h = {{ h }}$.
            es: Un pilar corto de madera tiene sección rectangular, con $b = {{ b }}$ y $h = {{ h }}$.
    steps:
      area: {formula: b * h, symbol: A, unit: cm^2}
      I_x: b * h^3 / 12
      I_y: h * b^3 / 12
    figure:
      source: solid
      alt: {en: A rectangle with the load at K., es: Un rectángulo con la carga en K.}
  box:
    given:
      t: {one_of: [6, 8, 10, 12], unit: mm}
      post:
        one_of:
          - en: >-
              A short steel post has a box section, with outer sides $b = {{ b }}$ and $h = {{ h }}$ and wall thickness
              $t = {{ t }}$.
            es: >-
              Un pilar corto de acero tiene sección en cajón, de lados exteriores $b = {{ b }}$ y $h = {{ h }}$ y espesor
              $t = {{ t }}$.
    steps:
      b_i:
        formula: b - 2 * t
        why: {en: Take the hole from the outer rectangle., es: Se resta el hueco del rectángulo exterior.}
      h_i: h - 2 * t
      area: {formula: b * h - b_i * h_i, unit: cm^2, symbol: A}
      I_x: {formula: (b * h^3 - b_i * h_i^3) / 12, unit: cm^4}
      I_y: {formula: (h * b^3 - h_i * b_i^3) / 12, unit: cm^4}
    figure:
      source: box
      alt: {en: A hollow rectangle with the load at K., es: Un rectángulo hueco con la carga en K.}
  i-section:
    given:
      t: {one_of: [8, 10, 12, 15], unit: mm}
      post:
        one_of:
          - en: >-
              A short steel post has an I section, with $b = {{ b }}$, $h = {{ h }}$ and a web and flanges of thickness
              $t = {{ t }}$.
            es: >-
              Un pilar corto de acero tiene sección en doble T, con $b = {{ b }}$, $h = {{ h }}$ y alma y alas de espesor
              $t = {{ t }}$.
    section:
      - {rectangle: [b, t], at: [0, (h - t) / 2]}
      - {rectangle: [t, h - 2 * t]}
      - {rectangle: [b, t], at: [0, (t - h) / 2]}
    figure:
      source: i_section
      alt: {en: An I section with the load at K., es: Una sección en doble T con la carga en K.}
    parts:
      I_x:
        mistakes:
          - answer: I_x_own
            say: {en: You left out the parallel-axis terms., es: Ha omitido los términos de Steiner.}
