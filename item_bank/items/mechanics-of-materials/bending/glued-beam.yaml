title: {en: A cantilever of two glued planks, es: Voladizo de dos tablones encolados}
tags: [bending, shear, strength-of-materials]
course: mechanics-of-materials
topic: bending
level: intermediate
minutes: 12
given:
  b: {from: 60, to: 160, step: 10, unit: mm}
  h: {from: 30, to: 80, step: 5, unit: mm}
  sigma_t: {from: 55, to: 110, step: 5, unit: MPa}
  sigma_c: {from: 30, to: 56, step: 2, unit: MPa}
  tau_adm: {from: 0.8, to: 3.6, step: 0.2, unit: MPa, symbol: \tau_a}
steps:
  I:
    formula: b * (2 * h)^3 / 12
    why:
      en: While the glue holds, the planks bend as one section of depth $2h$.
      es: Mientras la cola resiste, los tablones trabajan como una sola sección de canto $2h$.
  Q:
    formula: b * h^2 / 2
    why:
      en: The first moment of one plank about the neutral axis.
      es: Momento estático de un tablón respecto del eje neutro.
  P_glue:
    formula: tau_adm * I * b / Q
    symbol: P
    why:
      en: The shear force is $P$ all along the beam, and the glue carries $\tau = PQ/(Ib)$.
      es: El esfuerzo cortante vale $P$ en toda la viga, y la cola soporta $\tau = PQ/(Ib)$.
  sigma_w:
    formula: min(sigma_t, sigma_c)
    symbol: \sigma
    why:
      en: The top and bottom fibres have stresses of one size, so the lesser strength governs.
      es: Las fibras superior e inferior tienen tensiones de igual valor, así que manda la menor resistencia.
  L_min:
    formula: sigma_w * I / (P_glue * h)
    why:
      en: At the wall, $\sigma = PLh/I$. At this length wood and glue fail together; a longer beam breaks the wood first.
      es: En el empotramiento, $\sigma = PLh/I$. Con esta longitud fallan a la vez; con una mayor, falla antes la madera.
require:
  - sigma_t >= 1.4 * sigma_c and L_min >= 8 * h and h <= b
text:
  en: >-
    A cantilever is made of two equal planks, each $b = {{ b }}$ wide and $h = {{ h }}$ deep, glued one on the other.
    It carries a load $P$ at its free end. The wood is linear elastic until it fails, at $\sigma_t = {{ sigma_t }}$ in
    tension or $\sigma_c = {{ sigma_c }}$ in compression. The glue fails at a shear stress $\tau_a = {{ tau_adm }}$,
    before the wood does in shear. Ignore the weight of the beam.
  es: >-
    Un voladizo está formado por dos tablones iguales, cada uno de ancho $b = {{ b }}$ y canto $h = {{ h }}$, encolados
    uno sobre otro. Soporta una carga $P$ en su extremo libre. La madera es elástica lineal hasta que falla, con
    $\sigma_t = {{ sigma_t }}$ a tracción o $\sigma_c = {{ sigma_c }}$ a compresión. La cola falla con una tensión
    tangencial $\tau_a = {{ tau_adm }}$, menor que la que resiste la madera. Desprecie el peso propio.
figure:
  source: cantilever
  alt:
    en: A cantilever of length L with an end load, and its section of two planks glued at half its depth.
    es: Un voladizo de longitud L con una carga en el extremo, y su sección de dos tablones encolados a media altura.
parts:
  P_glue:
    ask: {en: Find the load $P$ that fails the glue., es: Calcule la carga $P$ que hace fallar la cola.}
    unit: kN
    mistakes:
      - answer: tau_adm * 2 * b * h
        say:
          en: You used the mean shear stress. At the neutral plane it is 1.5 times the mean.
          es: Ha usado la tensión tangencial media. En el plano neutro vale 1,5 veces la media.
      - answer: tau_adm * 2 * b * h / 3
        say:
          en: You took the depth of one plank as that of the whole section.
          es: Ha tomado el canto de un tablón como canto de toda la sección.
  L_min:
    ask:
      en: Find the length $L$ above which the wood fails before the glue.
      es: Calcule la longitud $L$ a partir de la cual la madera falla antes que la cola.
    unit: mm
    solution_figure:
      source: stress_profiles
      alt:
        en: Over the depth, the normal stress is linear and the shear stress parabolic.
        es: En el canto, la tensión normal es lineal y la tangencial, parabólica.
    mistakes:
      - with: {sigma_w: 'max(sigma_t, sigma_c)'}
        say:
          en: You used the greater strength. The wood fails first on its weaker side.
          es: Ha usado la mayor resistencia. La madera falla antes por el lado más débil.
      - answer: sigma_w * I / (P_glue * 2 * h)
        say:
          en: The farthest fibre is $h$ from the neutral axis, not $2h$.
          es: La fibra más alejada dista $h$ del eje neutro, no $2h$.
