title: {en: Resultant of the loads on a bracket, es: Resultante de las cargas sobre un soporte}
tags: [forces, statics]
course: statics
topic: forces
level: basic
minutes: 14
given:
  a: {from: 280, to: 400, step: 10, unit: mm}
  h: {from: 140, to: 220, step: 10, unit: mm}
  F_1: {from: 300, to: 900, step: 10, unit: N}
  F_2: {from: 100, to: 600, step: 10, unit: N}
  alpha: {from: 20, to: 65, step: 1, unit: deg}
steps:
  F_1x:
    formula: F_1 * cos(alpha)
    symbol: 'F_{1x}'
    why: {en: Resolve each sloping force along the axes., es: Se descompone cada fuerza inclinada según los ejes.}
  F_1y: {formula: F_1 * sin(alpha), symbol: 'F_{1y}'}
  # The x coordinate of the point where F_1 acts.
  reach: a
  M_1:
    formula: a * F_1y - h * F_1x
    unit: N*m
    why: &varignon
      en: A force applied at $(x, y)$ has the moment $x F_y - y F_x$ about O. For $F_1$,
      es: Una fuerza aplicada en $(x, y)$ da respecto de O el momento $x F_y - y F_x$. Para $F_1$,
  # The mistake of taking the straight distance from O for the arm.
  M_1_slant: sign(M_1) * F_1 * sqrt(reach^2 + h^2)
  R: sqrt(R_x^2 + R_y^2)
  x_R:
    formula: M_O / R_y
    unit: mm
    why:
      en: The single force must have the same moment about O. Applied on the $x$ axis, only its vertical component has one.
      es: La fuerza única debe dar el mismo momento respecto de O. Aplicada en el eje $x$, solo lo da su componente vertical.
require:
  - abs(alpha - 45 [deg]) >= 5 [deg]
  - min(abs(R_x), abs(R_y)) >= max(0.3 * R, 80 [N])
  - abs(M_O) >= 25 [N*m] and abs(x_R) <= 900 [mm]
  - abs(M_1) >= 10 [N*m] and abs(M_1_slant - M_1) >= 0.05 * abs(M_O)
parts:
  R_x:
    ask:
      en: Find the $x$ component of the resultant of the applied loads.
      es: Calcule la componente $x$ de la resultante de las cargas aplicadas.
    unit: N
    mistakes:
      - with: {F_1x: F_1 * sin(alpha)}
        say:
          en: You used the sine of $\alpha$ for its cosine. That angle is measured from the horizontal.
          es: Ha usado el seno de $\alpha$ en vez de su coseno. Ese ángulo se mide desde la horizontal.
  R_y:
    ask:
      en: Find the $y$ component of the resultant of the applied loads.
      es: Calcule la componente $y$ de la resultante de las cargas aplicadas.
    unit: N
  R:
    ask: {en: Find the magnitude of the resultant., es: Calcule el módulo de la resultante.}
    unit: N
    mistakes:
      - answer: abs(R_x) + abs(R_y)
        say:
          en: Perpendicular components combine by Pythagoras, not by adding their magnitudes.
          es: Las componentes perpendiculares se combinan por Pitágoras, no sumando sus módulos.
  M_O:
    ask:
      en: Find the total moment of the applied loads about O, positive counter-clockwise.
      es: Calcule el momento resultante de las cargas aplicadas respecto de O, positivo en sentido antihorario.
    unit: N*m
    points: 2
    senses: [counter-clockwise, clockwise]
    mistakes:
      - with: {M_1: M_1_slant}
        say:
          en: The arm of $F_1$ is the perpendicular distance from O to its line of action, not the distance to where $F_1$ acts.
          es: El brazo de $F_1$ es la distancia perpendicular de O a su recta de acción, no la distancia a su punto de aplicación.
  x_R:
    ask:
      en: >-
        A single force is to replace all the applied loads. Find the coordinate $x$ at which its line of action cuts the
        $x$ axis.
      es: >-
        Se sustituyen todas las cargas aplicadas por una sola fuerza. Calcule la abscisa en la que su recta de acción corta
        al eje $x$.
    unit: mm
    points: 2
    mistakes:
      - answer: sign(R_y) * M_O / R
        say:
          en: That is the perpendicular distance from O to the line of action, not the distance along the $x$ axis.
          es: Esa es la distancia perpendicular de O a la recta de acción, no la medida sobre el eje $x$.
cases:
  two-forces-and-couple:
    given:
      C: &couple {from: 20, to: 120, step: 5, unit: N*m, symbol: M}
    steps:
      R_x: F_1x
      R_y: F_1y - F_2
      M_O:
        formula: M_1 - F_2 * a - C
        why: &with_couple
          en: Add the other moments, each with its sign. A couple has the same moment about every point.
          es: Se suman los demás momentos, cada uno con su signo. Un par da el mismo momento respecto de cualquier punto.
    text:
      en: >-
        The bracket shown carries the forces $F_1 = {{ F_1 }}$ and $F_2 = {{ F_2 }}$, and the couple $M = {{ C }}$.
        Take $a = {{ a }}$, $h = {{ h }}$ and $\alpha = {{ alpha }}$. Ignore the weight and the thickness of the bracket.
        The axes have their origin at O.
      es: >-
        Sobre el soporte de la figura actúan las fuerzas $F_1 = {{ F_1 }}$ y $F_2 = {{ F_2 }}$, y el par $M = {{ C }}$.
        Tome $a = {{ a }}$, $h = {{ h }}$ y $\alpha = {{ alpha }}$. Desprecie el peso y el espesor del soporte. Los ejes
        tienen su origen en O.
    figure:
      source: l_bracket
      alt:
        en: An L bracket. F1 acts at (a, h), to the right and α above the horizontal, and F2 downwards at (a, 0). M is clockwise.
        es: Soporte en L. F1 actúa en (a, h), hacia la derecha y α sobre la horizontal, y F2, hacia abajo en (a, 0). M es horario.
    parts:
      M_O:
        mistakes:
          - &couple_left_out
            with: {C: 0 * C}
            say:
              en: You left out the couple. It adds no force, but it does add a moment.
              es: Ha olvidado el par, que no aporta fuerza pero sí momento.
  three-forces-and-couple:
    given:
      a: {from: 240, to: 320, step: 10, unit: mm}
      b: &arm {from: 130, to: 180, step: 10, unit: mm}
      F_3: &force {from: 100, to: 600, step: 10, unit: N}
      C: *couple
    steps:
      F_1y: {formula: -F_1 * sin(alpha), symbol: 'F_{1y}'}
      reach: a + b
      M_1: {formula: (a + b) * F_1y - h * F_1x, unit: N*m, why: *varignon}
      R_x: F_1x - F_3
      R_y: F_1y - F_2
      M_O: {formula: M_1 - F_2 * a + F_3 * h + C, why: *with_couple}
    text:
      en: >-
        The bracket shown carries the forces $F_1 = {{ F_1 }}$, $F_2 = {{ F_2 }}$ and $F_3 = {{ F_3 }}$, and the couple
        $M = {{ C }}$. Take $a = {{ a }}$, $b = {{ b }}$, $h = {{ h }}$ and $\alpha = {{ alpha }}$. Ignore the weight and the
        thickness of the bracket. The axes have their origin at O.
      es: >-
        Sobre el soporte de la figura actúan las fuerzas $F_1 = {{ F_1 }}$, $F_2 = {{ F_2 }}$ y $F_3 = {{ F_3 }}$, y el par
        $M = {{ C }}$. Tome $a = {{ a }}$, $b = {{ b }}$, $h = {{ h }}$ y $\alpha = {{ alpha }}$. Desprecie el peso y el
        espesor del soporte. Los ejes tienen su origen en O.
    figure:
      source: z_bracket
      alt:
        en: >-
          A Z bracket. F1 acts at (a + b, h), to the right and α below the horizontal, F2 downwards at (a, 0), and F3 to
          the left at (a, h). M is counter-clockwise.
        es: >-
          Soporte en Z. F1 actúa en (a + b, h), hacia la derecha y α bajo la horizontal; F2, hacia abajo en (a, 0), y F3,
          hacia la izquierda en (a, h). M es antihorario.
    parts:
      M_O: {mistakes: [*couple_left_out]}
  four-forces:
    given:
      b: *arm
      F_3: *force
      F_4: *force
      beta: {from: 25, to: 60, step: 5, unit: deg}
    steps:
      F_4x: {formula: F_4 * sin(beta), symbol: 'F_{4x}'}
      F_4y: {formula: -F_4 * cos(beta), symbol: 'F_{4y}'}
      R_x: F_1x - F_3 + F_4x
      R_y: F_1y - F_2 + F_4y
      M_4:
        formula: a * F_4y + b * F_4x
        unit: N*m
        why: {en: '$F_4$ acts at $x = a$, $y = -b$.', es: '$F_4$ actúa en $x = a$, $y = -b$.'}
      M_O:
        formula: M_1 - F_2 * a / 2 + F_3 * h + M_4
        why: {en: 'Add the moments, each with its sign.', es: 'Se suman los momentos, cada uno con su signo.'}
    text:
      en: >-
        The bracket shown carries the forces $F_1 = {{ F_1 }}$, $F_2 = {{ F_2 }}$, $F_3 = {{ F_3 }}$ and $F_4 = {{ F_4 }}$.
        Take $a = {{ a }}$, $b = {{ b }}$, $h = {{ h }}$, $\alpha = {{ alpha }}$ and $\beta = {{ beta }}$. Ignore the weight
        and the thickness of the bracket. The axes have their origin at O.
      es: >-
        Sobre el soporte de la figura actúan las fuerzas $F_1 = {{ F_1 }}$, $F_2 = {{ F_2 }}$, $F_3 = {{ F_3 }}$ y
        $F_4 = {{ F_4 }}$. Tome $a = {{ a }}$, $b = {{ b }}$, $h = {{ h }}$, $\alpha = {{ alpha }}$ y $\beta = {{ beta }}$.
        Desprecie el peso y el espesor del soporte. Los ejes tienen su origen en O.
    figure:
      source: t_bracket
      alt:
        en: >-
          A T bracket. F1 acts at (a, h), to the right and α above the horizontal, F2 downwards at (a/2, 0), F3 to the left
          at (a, h), and F4 at (a, −b), downwards and β to the right of the vertical.
        es: >-
          Soporte en T. F1 actúa en (a, h), hacia la derecha y α sobre la horizontal; F2, hacia abajo en (a/2, 0); F3, hacia
          la izquierda en (a, h), y F4, en (a, −b), hacia abajo y β a la derecha de la vertical.
