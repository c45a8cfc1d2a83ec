title: {en: Thin-walled sections in torsion, es: Secciones de pared delgada a torsión}
tags: [torsion, thin-wall, concept, strength-of-materials]
course: mechanics-of-materials
topic: torsion
level: intermediate
minutes: 6
given:
  t: {one_of: [2, 2.5, 3, 4], unit: mm}
  D: {from: 50, to: 90, step: 5, unit: mm}
  a: {from: 45, to: 80, step: 5, unit: mm}
  b: {from: 40, to: 55, step: 5, unit: mm}
  h: {from: 70, to: 100, step: 5, unit: mm}
  c: {from: 60, to: 100, step: 5, unit: mm}
  D_slit: {from: 60, to: 95, step: 5, unit: mm, symbol: D}
  b_channel: {from: 40, to: 65, step: 5, unit: mm, symbol: b}
  h_channel: {from: 70, to: 100, step: 5, unit: mm, symbol: h}
  a_angle: {from: 50, to: 80, step: 5, unit: mm, symbol: a}
steps:
  J_round:
    formula: 4 * (pi * D^2 / 4)^2 * t / (pi * D)
    unit: cm^4
    symbol: J
    why: {en: Round tube., es: Tubo circular.}
  J_square:
    formula: 4 * (a^2)^2 * t / (4 * a)
    unit: cm^4
    symbol: J
    why: {en: Square tube., es: Tubo cuadrado.}
  J_rectangle:
    formula: 4 * (b * h)^2 * t / (2 * (b + h))
    unit: cm^4
    symbol: J
    why: {en: Rectangular tube., es: Tubo rectangular.}
  J_triangle:
    formula: 4 * (sqrt(3) * c^2 / 4)^2 * t / (3 * c)
    unit: cm^4
    symbol: J
    why: {en: Equilateral triangular tube., es: Tubo triangular equilátero.}
  J_slit:
    formula: pi * D_slit * t^3 / 3
    unit: cm^4
    symbol: J
    why: {en: Slit tube., es: Tubo ranurado.}
  J_channel:
    formula: (2 * b_channel + h_channel) * t^3 / 3
    unit: cm^4
    symbol: J
    why: {en: Channel., es: Perfil en U.}
  J_angle:
    formula: 2 * a_angle * t^3 / 3
    unit: cm^4
    symbol: J
    why: {en: Equal angle., es: Angular de lados iguales.}
text:
  en: >-
    Four thin-walled sections have the same thickness, $t = {{ t }}$. They are drawn to one scale.
    Dimensions are in millimetres, and are those of the midline of the wall.
  es: >-
    Cuatro secciones de pared delgada tienen el mismo espesor, $t = {{ t }}$. Están dibujadas a la misma escala.
    Las cotas están en milímetros y corresponden a la línea media de la pared.
solution:
  en: >-
    Let $s$ be the length of the midline. A closed section that encloses an area $A$ has $J = 4A^2 t/s$ (Bredt).
    An open one has only $J = s t^3/3$, since no shear flow can circulate round it.
  es: >-
    Sea $s$ la longitud de la línea media. Una sección cerrada que encierra un área $A$ tiene $J = 4A^2 t/s$ (Bredt).
    Una abierta solo tiene $J = s t^3/3$, porque el flujo de tensiones tangenciales no puede rodearla.
parts:
  order:
    kind: ranking
    ask:
      en: Rank the sections by their torsion constant $J$, where the twist per unit length is $T/(GJ)$.
      es: Ordene las secciones según su constante de torsión $J$, siendo $T/(GJ)$ el giro por unidad de longitud.
    show: 4
    gap: 20%
    options:
      - id: round
        text: {en: Round tube, es: Tubo circular}
        figure: {source: round_tube, alt: 'Ø {{ D }}'}
        value: J_round
        why: $J = {{ J_round }}$
      - id: square
        text: {en: Square tube, es: Tubo cuadrado}
        figure: {source: square_tube, alt: '{{ a }} × {{ a }}'}
        value: J_square
        why: $J = {{ J_square }}$
      - id: rectangle
        text: {en: Rectangular tube, es: Tubo rectangular}
        figure: {source: rectangular_tube, alt: '{{ b }} × {{ h }}'}
        value: J_rectangle
        why: $J = {{ J_rectangle }}$
      - id: triangle
        text: {en: Equilateral tube, es: Tubo equilátero}
        figure: {source: triangular_tube, alt: {en: 'Side {{ c }}', es: 'Lado {{ c }}'}}
        value: J_triangle
        why: $J = {{ J_triangle }}$
      - id: slit
        text: {en: Slit tube, es: Tubo ranurado}
        figure: {source: slit_tube, alt: 'Ø {{ D_slit }}'}
        value: J_slit
        why: $J = {{ J_slit }}$
      - id: channel
        text: {en: Channel, es: Perfil en U}
        figure:
          source: channel
          alt: {en: 'Web {{ h_channel }}, flanges {{ b_channel }}', es: 'Alma {{ h_channel }}, alas {{ b_channel }}'}
        value: J_channel
        why: $J = {{ J_channel }}$
      - id: angle
        text: {en: Equal angle, es: Angular}
        figure: {source: angle, alt: '{{ a_angle }} × {{ a_angle }}'}
        value: J_angle
        why: $J = {{ J_angle }}$
