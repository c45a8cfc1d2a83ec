title: {en: Two strain gauges in a bridge, es: Dos galgas extensométricas en un puente}
tags: [axial, elasticity, measurement, strength-of-materials]
course: mechanics-of-materials
topic: axial
level: intermediate
minutes: 12
given:
  F: {from: 4, to: 60, step: 0.5, unit: kN}
  b: {from: 25, to: 50, step: 5, unit: mm}
  h: {from: 8, to: 20, step: 2, unit: mm}
  material:
    rows:
      - {E: 210 GPa, nu: 0.3, Sy: 275 MPa}
      - {E: 193 GPa, nu: 0.29, Sy: 215 MPa}
      - {E: 114 GPa, nu: 0.34, Sy: 830 MPa}
      - {E: 70 GPa, nu: 0.33, Sy: 240 MPa}
  k: {one_of: [2, 2.05, 2.1, 2.15]}
  V: {one_of: [2, 2.5, 3, 4, 5], unit: V}
  theta: {one_of: [10, 20, 25, 30, 35, 55, 65, 70, 80], unit: deg}
steps:
  sigma_x:
    formula: F / (b * h)
    unit: MPa
    why:
      en: A centred pull gives the same uniaxial stress at every section.
      es: Una tracción centrada produce la misma tensión uniaxial en todas las secciones.
  eps_x: {formula: sigma_x / E, symbol: \varepsilon_x, why: {en: Hooke's law., es: Ley de Hooke.}}
  eps_y:
    formula: -nu * eps_x
    symbol: \varepsilon_y
    why: {en: The bar contracts sideways., es: La barra se contrae transversalmente.}
  gamma_xy:
    formula: (eps_x - eps_y) * sin(2 * theta)
    unit: microstrain
    symbol: \gamma
    why:
      en: The axes $x$ and $y$ carry no shear, so they are principal. Mohr's circle of strain turns through twice the angle.
      es: En los ejes $x$ e $y$ no hay cortadura, luego son principales. En el círculo de Mohr se gira el ángulo doble.
  output:
    formula: k * V * (eps_x - eps_y) / 4
    symbol: \Delta V
    why:
      en: The gauges go in adjacent arms, and the fixed resistors have no strain.
      es: Las galgas van en ramas contiguas, y las resistencias fijas no se deforman.
require:
  - 20 [MPa] <= sigma_x <= min(0.6 * Sy, 200 [MPa])
text:
  en: >-
    A cantilever of rectangular section, with $b = {{ b }}$ and $h = {{ h }}$, carries a centred axial pull
    $F = {{ F }}$. Its material has $E = {{ E }}$ and $\nu = {{ nu }}$. On its top face, where the stress is uniform,
    gauge 1 lies along $x$ and gauge 2 along $y$. Both have a gauge factor $k = {{ k }}$. They are wired, with fixed resistors
    in the other arms, into a balanced Wheatstone bridge that is supplied with $V = {{ V }}$. For arms I to IV in order
    round the bridge, its output is
    $\Delta V = kV(\varepsilon_\mathrm{I} - \varepsilon_\mathrm{II} + \varepsilon_\mathrm{III} - \varepsilon_\mathrm{IV})/4$.
  es: >-
    Una barra en voladizo de sección rectangular, con $b = {{ b }}$ y $h = {{ h }}$, soporta una tracción axial
    centrada $F = {{ F }}$. Su material tiene $E = {{ E }}$ y $\nu = {{ nu }}$. En la cara superior, donde la tensión
    es uniforme, la galga 1 está orientada según $x$ y la galga 2 según $y$. Ambas tienen un factor de galga $k = {{ k }}$.
    Se conectan, con resistencias fijas en las demás ramas, a un puente de Wheatstone equilibrado que se alimenta con
    $V = {{ V }}$. Con las ramas I a IV numeradas en orden alrededor del puente, su salida es
    $\Delta V = kV(\varepsilon_\mathrm{I} - \varepsilon_\mathrm{II} + \varepsilon_\mathrm{III} - \varepsilon_\mathrm{IV})/4$.
figure:
  source: gauged_bar
  alt:
    en: A bar built into a wall and pulled along x, with one gauge along it and one across it.
    es: Una barra empotrada y traccionada según x, con una galga longitudinal y otra transversal.
parts:
  eps_x:
    kind: expression
    ask: {en: Write the strain of gauge 1., es: Escriba la deformación de la galga 1.}
    answer: F / (E * b * h)
    symbols: &symbols [F, E, nu, b, h]
    steps: [eps_x]
  eps_y:
    kind: expression
    ask: {en: Write the strain of gauge 2., es: Escriba la deformación de la galga 2.}
    answer: -nu * F / (E * b * h)
    symbols: *symbols
    steps: [eps_y]
  gamma_xy:
    ask:
      en: >-
        Two lines on that face, at right angles, are turned {{ theta }} from $x$ and $y$. Find the magnitude of their shear
        strain $\gamma$, the change of that right angle.
      es: >-
        Dos rectas perpendiculares de esa cara están giradas {{ theta }} respecto de $x$ e $y$. Calcule el valor absoluto de
        su deformación angular $\gamma$, que es la variación de ese ángulo recto.
    unit: microstrain
    points: 0.5
    mistakes:
      - answer: eps_x - eps_y
        say:
          en: That is the greatest shear strain, on axes at 45° to $x$ and $y$.
          es: Esa es la deformación angular máxima, en ejes a 45° de $x$ e $y$.
      - answer: gamma_xy / 2
        say:
          en: That is the ordinate of Mohr's circle, which is $\gamma/2$.
          es: Esa es la ordenada del círculo de Mohr, que vale $\gamma/2$.
  arms:
    kind: choice
    ask:
      en: Which wiring gives the output of greatest magnitude?
      es: ¿Qué conexión da la salida de mayor valor absoluto?
    show: 4
    options:
      - text: {en: Gauge 1 in arm I and gauge 2 in arm II, es: La galga 1 en la rama I y la 2 en la II}
        correct: true
        why: &adjacent
          en: Adjacent arms subtract, so strains of opposite sign add.
          es: Las ramas contiguas se restan, de modo que las deformaciones de signo opuesto se suman.
      - text: {en: Gauge 1 in arm III and gauge 2 in arm IV, es: La galga 1 en la rama III y la 2 en la IV}
        correct: true
        why: *adjacent
      - text: {en: Gauge 1 in arm I and gauge 2 in arm III, es: La galga 1 en la rama I y la 2 en la III}
        why: &opposite
          en: Opposite arms add, so strains of opposite sign partly cancel.
          es: Las ramas opuestas se suman, de modo que las deformaciones de signo opuesto se compensan en parte.
      - text: {en: Gauge 1 in arm II and gauge 2 in arm IV, es: La galga 1 en la rama II y la 2 en la IV}
        why: *opposite
      - text: {en: 'Gauge 1 in arm I, and gauge 2 unused', es: 'La galga 1 en la rama I, sin usar la 2'}
        why: &alone
          en: A quarter bridge loses what the other gauge could add.
          es: Un cuarto de puente pierde lo que podría aportar la otra galga.
      - text: {en: 'Gauge 2 in arm II, and gauge 1 unused', es: 'La galga 2 en la rama II, sin usar la 1'}
        why: *alone
  output:
    ask:
      en: Find the magnitude of the greatest output that any wiring gives.
      es: Calcule el valor absoluto de la mayor salida que se puede obtener con alguna conexión.
    unit: mV
    mistakes:
      - answer: k * V * (eps_x + eps_y) / 4
        say:
          en: You let the two strains cancel in part. In adjacent arms their magnitudes add.
          es: Ha compensado en parte las dos deformaciones. En ramas contiguas se suman sus valores absolutos.
      - with: {eps_y: 0}
        say:
          en: You left out gauge 2, which contracts by Poisson's effect.
          es: No ha contado la galga 2, que se acorta por el efecto de Poisson.
