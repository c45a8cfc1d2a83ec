title: {en: Unsymmetric bending of a roof purlin, es: Flexión esviada de una correa de cubierta}
tags: [bending, mechanics-of-materials]
course: mechanics-of-materials
topic: bending
level: advanced
minutes: 20
given:
  L: {from: 3, to: 6, step: 0.1, unit: m}
  q: {from: 0.8, to: 4, step: 0.1, unit: kN/m}
  alpha: {from: 8, to: 30, step: 1, unit: deg}
  # These two only keep the draws realistic.
  E: 210 GPa
  sigma_limit: 180 MPa
steps:
  M:
    formula: q * L^2 / 8
    unit: kN*m
    why:
      en: The moment is greatest at mid-span, and acts in the vertical plane.
      es: El momento es máximo en el centro del vano y actúa en el plano vertical.
  M_x:
    formula: M * cos(alpha)
    why:
      en: The part of the load along $y$ bends the purlin about $x$.
      es: La componente de la carga según $y$ flecta la correa alrededor de $x$.
  M_y: M * sin(alpha)
  k_x:
    formula: M_y / I_y
    unit: MPa/mm
    why:
      en: >-
        Write the stress as $\sigma = -k_x x - k_y y$, since the load compresses the upper and the uphill sides. The axes are
        principal, so each moment acts on its own.
      es: >-
        Se escribe la tensión como $\sigma = -k_x x - k_y y$, pues la carga comprime el lado superior y el que mira a la
        cumbrera. Los ejes son principales, así que cada momento actúa por separado.
  k_y: {formula: M_x / I_x, unit: MPa/mm}
  x_A: {formula: -b / 2, unit: mm}
  x_B: {formula: b / 2, unit: mm}
  sigma_A: {formula: -k_x * x_A - k_y * h / 2, unit: MPa}
  sigma_max:
    formula: k_x * x_B + k_y * h / 2
    unit: MPa
    why:
      en: The stress peaks at the points furthest from the neutral axis. One is the other top corner, at $x = x_B$.
      es: La tensión es máxima en los puntos más alejados de la línea neutra. Uno es la otra esquina superior, en $x = x_B$.
  beta:
    formula: -atan(k_x / k_y)
    why: {en: On the neutral axis $\sigma = 0$., es: En la línea neutra $\sigma = 0$.}
require:
  - 0.3 * sigma_limit <= sigma_max <= sigma_limit
  - 0.15 * sigma_max <= abs(sigma_A) <= 0.85 * sigma_max
  # The deflection is at most 1/200 of the span.
  - 5 * L * sqrt(k_x^2 + k_y^2) / (48 * E) <= 1 / 200
text:
  en: >-
    A roof purlin is simply supported on two rafters of slope $\alpha = {{ alpha }}$, over a span $L = {{ L }}$. {{ purlin }}
    The purlin carries a uniform vertical load $q = {{ q }}$, its own weight included, through the centroid. Nothing restrains
    it between the rafters. The centroidal axes are $x$, up the slope, and $y$, perpendicular to the slope. Consider the section
    at mid-span, and ignore buckling. The figure is not to scale.
  es: >-
    Una correa de cubierta está biapoyada en dos vigas de pendiente $\alpha = {{ alpha }}$, con una luz $L = {{ L }}$.
    {{ purlin }} Soporta una carga vertical uniforme $q = {{ q }}$, que incluye su peso y pasa por el centro de gravedad. No está
    arriostrada entre las vigas. Los ejes por el centro de gravedad son $x$, pendiente arriba, e $y$, perpendicular a la
    pendiente. Considere la sección central del vano y desprecie el pandeo. La figura no está a escala.
parts:
  M_x:
    ask:
      en: Find the magnitude of the bending moment about $x$.
      es: Calcule el valor absoluto del momento flector alrededor de $x$.
    unit: kN*m
    mistakes:
      - answer: M * sin(alpha)
        say: &sine_for_cosine {en: You swapped the sine and the cosine., es: Ha intercambiado el seno y el coseno.}
  M_y:
    ask:
      en: Find the magnitude of the bending moment about $y$.
      es: Calcule el valor absoluto del momento flector alrededor de $y$.
    unit: kN*m
    mistakes: [{answer: M * cos(alpha), say: *sine_for_cosine}]
  sigma_A:
    ask:
      en: Find the normal stress at the corner A, on the top face ($y = h/2$), with tension positive.
      es: Calcule la tensión normal en la esquina A, en la cara superior ($y = h/2$), positiva si es de tracción.
    unit: MPa
    senses: [{en: tension, es: tracción}, {en: compression, es: compresión}]
  sigma_max:
    ask: {en: Find the magnitude of the greatest normal stress., es: Calcule el valor absoluto de la tensión normal máxima.}
    unit: MPa
    mistakes:
      - answer: M * h / (2 * I_x)
        say:
          en: You treated the problem as simple bending about $x$.
          es: Lo ha tratado como una flexión simple alrededor de $x$.
  beta:
    ask:
      en: Find the angle from the $x$ axis to the neutral axis, between −90° and 90°, counter-clockwise positive in the figure.
      es: >-
        Calcule el ángulo desde el eje $x$ hasta la línea neutra, entre −90° y 90°, positivo en sentido antihorario en la
        figura.
    unit: deg
    tolerance: [1%, 0.2 deg]
    period: 180 deg
    senses: [{en: counter-clockwise, es: antihorario}, {en: clockwise, es: horario}]
    mistakes:
      - answer: -alpha
        say:
          en: You took the neutral axis perpendicular to the load. That holds only for a load along a principal axis.
          es: Ha tomado la línea neutra perpendicular a la carga, lo que solo vale si la carga sigue un eje principal.
cases:
  rectangle:
    given:
      b: {from: 80, to: 160, step: 20, unit: mm}
      h: {from: 140, to: 280, step: 20, unit: mm}
      E: 11 GPa
      sigma_limit: 14 MPa
      purlin:
        one_of:
          - en: Its section is a timber rectangle, with $b = {{ b }}$ and $h = {{ h }}$.
            es: Es de madera, de sección rectangular con $b = {{ b }}$ y $h = {{ h }}$.
    steps:
      I_x: {formula: b * h^3 / 12, unit: cm^4}
      I_y: {formula: h * b^3 / 12, unit: cm^4}
    require:
      - 1.4 * b <= h <= 2.6 * b
    figure:
      source: timber
      alt:
        en: A rectangle on a roof that rises to the right, under a vertical load. A is its top corner on the downhill side.
        es: Un rectángulo con carga vertical, en una cubierta que sube hacia la derecha. A es su esquina superior izquierda.
  i-profile:
    tables:
      IPE: {only: [IPE 120, IPE 140, IPE 160, IPE 180, IPE 200]}
    given:
      profile: {table: IPE}
      purlin:
        one_of:
          - en: Its section is a steel {{ profile }}, with $h = {{ h }}$, $b = {{ b }}$, $I_x = {{ I_x }}$ and $I_y = {{ I_y }}$.
            es: Es un {{ profile }} de acero, con $h = {{ h }}$, $b = {{ b }}$, $I_x = {{ I_x }}$ e $I_y = {{ I_y }}$.
    steps:
      b: {formula: profile.b, unit: mm, show: false}
      h: {formula: profile.h, unit: mm, show: false}
      I_x: {formula: profile.I_x, unit: cm^4, show: false}
      I_y: {formula: profile.I_y, unit: cm^4, show: false}
    figure:
      source: i_profile
      alt:
        en: An I profile on a roof that rises to the right, under a vertical load. A is its top corner on the downhill side.
        es: Un perfil en doble T con carga vertical, en una cubierta que sube hacia la derecha. A es su esquina superior izquierda.
  z-section:
    given:
      alpha: {from: 3, to: 11, step: 0.5, unit: deg}
      b: {from: 50, to: 80, step: 5, unit: mm}
      h: {from: 120, to: 200, step: 20, unit: mm}
      t: {one_of: [4, 5, 6], unit: mm}
      purlin:
        one_of:
          - en: >-
              Its section is a steel Z with sharp corners, overall depth $h = {{ h }}$, flange width $b = {{ b }}$ (web
              included) and thickness $t = {{ t }}$. It has $I_x = {{ I_x }}$, $I_y = {{ I_y }}$ and
              $I_{xy} = \int xy\,dA = {{ I_xy }}$.
            es: >-
              Es una Z de acero de esquinas vivas, con canto total $h = {{ h }}$, anchura de ala $b = {{ b }}$ (incluida el
              alma) y espesor $t = {{ t }}$. Tiene $I_x = {{ I_x }}$, $I_y = {{ I_y }}$ e $I_{xy} = \int xy\,dA = {{ I_xy }}$.
    steps:
      I_x: {formula: (b * h^3 - (b - t) * (h - 2 * t)^3) / 12, unit: cm^4, show: false}
      I_y: {formula: h * t^3 / 12 + t * (b - t)^3 / 6 + t * (b - t) * b^2 / 2, unit: cm^4, show: false}
      I_xy: {formula: t * (b - t) * b * (h - t) / 2, unit: cm^4, show: false}
      k_x:
        formula: (M_y * I_x - M_x * I_xy) / (I_x * I_y - I_xy^2)
        unit: MPa/mm
        why:
          en: >-
            Write the stress as $\sigma = -k_x x - k_y y$. The axes are not principal, so its moments are
            $M_x = k_x I_{xy} + k_y I_x$ and $M_y = k_x I_y + k_y I_{xy}$. Solve these two together.
          es: >-
            Se escribe la tensión como $\sigma = -k_x x - k_y y$. Los ejes no son principales, así que sus momentos son
            $M_x = k_x I_{xy} + k_y I_x$ y $M_y = k_x I_y + k_y I_{xy}$. Se resuelve este sistema.
      k_y: {formula: (M_x * I_y - M_y * I_xy) / (I_x * I_y - I_xy^2), unit: MPa/mm}
      x_A: {formula: b - t / 2, unit: mm}
      x_B: {formula: -t / 2, unit: mm}
    require:
      # The peak is then at the web, and not at A.
      - M_y * I_x <= 0.75 * M_x * I_xy and 2 * b <= h <= 3 * b
    figure:
      source: z_section
      alt:
        en: A Z on a roof that rises to the right, under a vertical load. Its top flange points uphill, and A is its tip.
        es: Una Z con carga vertical, en una cubierta que sube hacia la derecha. El ala superior apunta a la derecha y acaba en A.
    parts:
      sigma_A:
        mistakes:
          - with: {k_x: M_y / I_y, k_y: M_x / I_x}
            say:
              en: You left out the product of inertia. The axes of a Z are not principal.
              es: Ha omitido el producto de inercia. Estos ejes de la Z no son principales.
