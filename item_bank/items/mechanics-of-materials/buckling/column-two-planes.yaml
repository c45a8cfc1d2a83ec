title: {en: Buckling of a column in two planes, es: Pandeo de una barra en dos planos}
tags: [buckling, mechanics-of-materials]
course: mechanics-of-materials
topic: buckling
level: intermediate
minutes: 15
given:
  E: 210 GPa
  S_y: 355 MPa
steps:
  i_x:
    formula: sqrt(I_x / area)
    unit: mm
    why:
      en: Buckling in the $yz$ plane bends the section about $x$.
      es: Al pandear en el plano $yz$, la sección gira alrededor de $x$.
  i_y: {formula: sqrt(I_y / area), unit: mm}
  lambda_x: {formula: L_ex / i_x, symbol: '\lambda_{yz}'}
  lambda_y: {formula: L_ey / i_y, symbol: '\lambda_{xz}'}
  lambda_max:
    formula: max(lambda_x, lambda_y)
    why:
      en: The column buckles in the plane in which it is more slender.
      es: La barra pandea en el plano en el que es más esbelta.
  sigma_cr:
    formula: pi^2 * E / lambda_max^2
    unit: MPa
    why:
      en: Euler's formula holds if this stress is well below the yield strength.
      es: La fórmula de Euler vale si esta tensión queda bastante por debajo del límite elástico.
  P_cr: sigma_cr * area
require:
  - sigma_cr <= S_y / 2 and lambda_max <= 200
  - abs(lambda_x - lambda_y) >= 0.05 * lambda_max
text:
  en: >-
    {{ column }} The steel has $E = {{ E }}$ and a yield strength of {{ S_y }}. The load acts along the axis $z$, and the
    supports are ideal. The effective length is $K\ell$, where $\ell$ is the length of the column, or of one segment if the
    column is braced in that plane. Take $K = 1$ (pinned–pinned), 0.5 (fixed–fixed), 0.7 (fixed–pinned) or 2 (fixed–free).
    Consider only flexural buckling.
  es: >-
    {{ column }} El acero tiene $E = {{ E }}$ y un límite elástico de {{ S_y }}. La carga actúa según el eje $z$ de la barra
    y los apoyos son ideales. La longitud de pandeo es $\beta\ell$, donde $\ell$ es la longitud de la barra, o la de un tramo si
    está arriostrada en ese plano. Tome $\beta = 1$ (biarticulada), $0.5$ (biempotrada), $0.7$ (empotrada y articulada) o $2$
    (empotrada y libre). Considere solo el pandeo por flexión.
parts:
  lambda_x:
    ask:
      en: Find the slenderness ratio (effective length over radius of gyration) for buckling in the $yz$ plane.
      es: Calcule la esbeltez mecánica (longitud de pandeo entre radio de giro) para el pandeo en el plano $yz$.
    mistakes:
      - answer: L_ex / i_y
        say: &other_axis
          en: You used the radius of gyration about the other axis.
          es: Ha usado el radio de giro respecto del otro eje.
  lambda_y:
    ask:
      en: Find the slenderness ratio (effective length over radius of gyration) for buckling in the $xz$ plane.
      es: Calcule la esbeltez mecánica (longitud de pandeo entre radio de giro) para el pandeo en el plano $xz$.
    mistakes:
      - {answer: L_ey / i_x, say: *other_axis}
      - with: {L_ey: L}
        say:
          en: You used the total length, and ignored how the column is supported in this plane.
          es: Ha usado la longitud total, sin tener en cuenta cómo está sujeta la barra en este plano.
  plane:
    kind: choice
    ask: {en: 'In which plane does the column buckle first?', es: '¿En qué plano pandea antes?'}
    options:
      - {id: yz, text: {en: In the $yz$ plane, es: En el plano $yz$}, correct: lambda_x > lambda_y}
      - {id: xz, text: {en: In the $xz$ plane, es: En el plano $xz$}, correct: lambda_y > lambda_x}
    why:
      en: The greater slenderness decides, and not the lesser second moment of area.
      es: Decide la mayor esbeltez, y no el menor momento de inercia.
  P_cr:
    ask: {en: Find the critical load., es: Calcule la carga crítica.}
    unit: kN
    points: 2
    mistakes:
      - with: {lambda_max: lambda_y}
        say:
          en: You assumed that the least second moment of area governs. The effective lengths differ too.
          es: Ha supuesto que manda el menor momento de inercia, pero las longitudes de pandeo también son distintas.
      - answer: pi^2 * E * I_y / L_ex^2
        say:
          en: You paired the second moment of one plane with the effective length of the other.
          es: Ha combinado el momento de inercia de un plano con la longitud de pandeo del otro.
cases:
  braced-profile:
    tables:
      IPE: {only: [IPE 120, IPE 140, IPE 160, IPE 180, IPE 200, IPE 220]}
    given:
      profile: {table: IPE}
      L: {from: 4, to: 10, step: 0.05, unit: m}
      n: {one_of: [2, 3, 4]}
      column:
        one_of:
          - en: >-
              An {{ profile }} column has $A = {{ area }}$, $I_x = {{ I_x }}$ and $I_y = {{ I_y }}$. It is $L = {{ L }}$ long,
              and pinned at both ends in both planes. Bracing divides it into {{ n }} equal segments. At each braced point,
              only movement along $x$ is prevented; rotation is free.
            es: >-
              Un pilar {{ profile }} tiene $A = {{ area }}$, $I_x = {{ I_x }}$ e $I_y = {{ I_y }}$. Mide $L = {{ L }}$ y está
              biarticulado en los dos planos. Está arriostrado de modo que queda dividido en {{ n }} tramos iguales. En cada
              punto arriostrado solo se impide el desplazamiento según $x$; el giro es libre.
    steps:
      area: {formula: profile.A, unit: cm^2, symbol: A, show: false}
      I_x: {formula: profile.I_x, unit: cm^4, show: false}
      I_y: {formula: profile.I_y, unit: cm^4, show: false}
      L_ex:
        symbol: L_{e,yz}
        formula: L
        why: {en: The bracing does nothing in the $yz$ plane., es: El arriostramiento no actúa en el plano $yz$.}
      L_ey:
        symbol: L_{e,xz}
        formula: L / n
        why:
          en: In the $xz$ plane each segment buckles as if pinned at its ends.
          es: En el plano $xz$, cada tramo pandea como si fuera biarticulado.
    figure:
      source: braced_profile
      alt:
        en: An I column with its web along y, pinned at both ends. In the xz plane it is braced into {{ n }} segments.
        es: Un pilar en doble T biarticulado, con el alma según y. En el plano xz está arriostrado en {{ n }} tramos.
  forked-bar:
    given:
      b: {one_of: [12, 15, 20, 25, 30], unit: mm}
      h: {one_of: [20, 25, 30, 35, 40, 45, 50, 60, 70, 80], unit: mm}
      L: {from: 0.7, to: 3, step: 0.01, unit: m}
      column:
        one_of:
          - en: >-
              A bar in compression has a rectangular section, with $b = {{ b }}$ and $h = {{ h }}$, and is $L = {{ L }}$ long.
              Each end is held in a fork by a pin parallel to $x$. So both ends act as pinned in the $yz$ plane, and as fixed
              in the $xz$ plane.
            es: >-
              Una barra comprimida tiene sección rectangular, con $b = {{ b }}$ y $h = {{ h }}$, y mide $L = {{ L }}$. Cada
              extremo va sujeto a una horquilla con un pasador paralelo a $x$. Así, la barra está biarticulada en el plano $yz$
              y biempotrada en el plano $xz$.
    steps:
      area: {formula: b * h, unit: mm^2, symbol: A}
      I_x: {formula: b * h^3 / 12, unit: mm^4}
      I_y: {formula: h * b^3 / 12, unit: mm^4}
      L_ex: {formula: L, symbol: 'L_{e,yz}'}
      L_ey: {formula: 0.5 * L, symbol: 'L_{e,xz}'}
    require:
      - 1.4 * b <= h <= 3 * b
    figure:
      source: forked_bar
      alt:
        en: A bar with sides b along x and h along y. Its ends are pinned in the yz plane and fixed in the xz plane.
        es: Una barra de lados b según x y h según y, biarticulada en el plano yz y biempotrada en el plano xz.
  propped-tube:
    given:
      tube:
        rows:
          - {h: 80 mm, b: 40 mm}
          - {h: 100 mm, b: 50 mm}
          - {h: 100 mm, b: 60 mm}
          - {h: 120 mm, b: 60 mm}
          - {h: 120 mm, b: 80 mm}
          - {h: 140 mm, b: 80 mm}
          - {h: 160 mm, b: 80 mm}
      t: {one_of: [4, 5, 6], unit: mm}
      L: {from: 1.6, to: 5.5, step: 0.05, unit: m}
      column:
        one_of:
          - en: >-
              A column is a rectangular tube with sharp corners, outer sides $b = {{ b }}$ and $h = {{ h }}$, and thickness
              $t = {{ t }}$. It is $L = {{ L }}$ long and fixed at its foot in both planes. A prop stops the top from moving
              along $x$. The top is free to move along $y$, and to rotate in both planes.
            es: >-
              Un pilar es un tubo rectangular de esquinas vivas, lados exteriores $b = {{ b }}$ y $h = {{ h }}$ y espesor
              $t = {{ t }}$. Mide $L = {{ L }}$ y su base está empotrada en los dos planos. Un apoyo impide que su cabeza se
              desplace según $x$. La cabeza puede desplazarse según $y$, y puede girar en los dos planos.
    steps:
      b_i:
        formula: b - 2 * t
        why: {en: Take the hole from the outer rectangle., es: Se resta el hueco del rectángulo exterior.}
      h_i: h - 2 * t
      area: {formula: b * h - b_i * h_i, unit: cm^2, symbol: A}
      I_x: {formula: (b * h^3 - b_i * h_i^3) / 12, unit: cm^4}
      I_y: {formula: (h * b^3 - h_i * b_i^3) / 12, unit: cm^4}
      L_ex:
        symbol: L_{e,yz}
        formula: 2 * L
        why: {en: In the $yz$ plane the top is free., es: En el plano $yz$ la cabeza está libre.}
      L_ey:
        symbol: L_{e,xz}
        formula: 0.7 * L
        why: {en: In the $xz$ plane the top is pinned., es: En el plano $xz$ la cabeza está articulada.}
    figure:
      source: propped_tube
      alt:
        en: A tube with sides b along x and h along y, fixed at its foot. Its top is free in the yz plane and pinned in xz.
        es: Un tubo de lados b según x y h según y, empotrado en la base. Su cabeza está libre en el plano yz y articulada en xz.
