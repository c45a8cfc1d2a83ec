title: {en: Pole held by two cables in space, es: Barra sujeta por dos cables en el espacio}
tags: [equilibrium, statics]
course: statics
topic: equilibrium
level: intermediate
minutes: 22
given:
  z_A: {from: 5, to: 7, step: 0.5, unit: m}
  z_D: {from: 7.5, to: 10, step: 0.5, unit: m}
  x_B: {from: 2, to: 5, step: 0.5, unit: m}
  y_B: {from: 4, to: 6, step: 0.5, unit: m}
  z_B: 0 m
  x_C: {from: -5, to: -2, step: 0.5, unit: m}
  y_C: {from: 3.5, to: 6, step: 0.5, unit: m}
  z_C: 0 m
  P: {from: 2, to: 12, step: 0.1, unit: kN}
steps:
  L_AB: sqrt(x_B^2 + y_B^2 + (z_B - z_A)^2)
  L_AC: sqrt(x_C^2 + y_C^2 + (z_C - z_A)^2)
  u_x:
    formula: x_B / L_AB
    why:
      en: Each cable pulls A towards its anchor. Divide AB and AC by their lengths to get the unit vectors $u$ and $v$.
      es: Cada cable tira de A hacia su anclaje. Al dividir AB y AC por su longitud se obtienen los vectores unitarios $u$ y $v$.
  u_y: y_B / L_AB
  u_z: (z_B - z_A) / L_AB
  v_x: x_C / L_AC
  v_y: y_C / L_AC
  v_z: (z_C - z_A) / L_AC
  Q:
    formula: P * z_D / z_A
    why:
      en: Moments about the $x$ axis give the pull that the cables must supply along $y$, $Q = T_{AB} u_y + T_{AC} v_y$.
      es: Los momentos respecto del eje $x$ dan la fuerza que han de ejercer los cables según $y$, $Q = T_{AB} u_y + T_{AC} v_y$.
  T_AB:
    formula: Q * v_x / (u_y * v_x - v_y * u_x)
    why:
      en: Moments about the $y$ axis give $T_{AB} u_x + T_{AC} v_x = 0$. Solve the two equations together.
      es: Los momentos respecto del eje $y$ dan $T_{AB} u_x + T_{AC} v_x = 0$. Se resuelve el sistema de las dos ecuaciones.
  T_AC: -T_AB * u_x / v_x
  O_y:
    formula: P - Q
    why: {en: The forces along $y$ add up to zero., es: La suma de fuerzas según $y$ es nula.}
  O_z:
    formula: -T_AB * u_z - T_AC * v_z
    why: {en: The forces along $z$ add up to zero., es: La suma de fuerzas según $z$ es nula.}
require:
  - abs(x_B + x_C) >= 0.4 [m]
  - max(T_AB, T_AC) >= 1.08 * min(T_AB, T_AC)
  - abs(O_y) >= 0.15 * P and abs(abs(O_y) - P) >= 0.1 * P
text:
  en: |
    {{ layout }} The support at O, the origin, is a ball and socket. Point A is {{ z_A }} from O, and D is {{ z_D }} from O.
    The force $P = {{ P }}$ at D points along $-y$. Ignore the weights of the pole and the cables. The dashed lines are
    parallel to the axes, and only show the positions of the anchors. The coordinates of the anchors are:

    | | $x$ | $y$ | $z$ |
    |---|---|---|---|
    | B | {{ x_B }} | {{ y_B }} | {{ z_B }} |
    | C | {{ x_C }} | {{ y_C }} | {{ z_C }} |
  es: |
    {{ layout }} El apoyo O, origen de coordenadas, es una rótula. El punto A está a {{ z_A }} de O, y D, a {{ z_D }}.
    La fuerza $P = {{ P }}$ actúa en D según $-y$. Desprecie el peso de la barra y de los cables. Las líneas de trazos son
    paralelas a los ejes y solo sirven para situar los anclajes. Las coordenadas de los anclajes son:

    | | $x$ | $y$ | $z$ |
    |---|---|---|---|
    | B | {{ x_B }} | {{ y_B }} | {{ z_B }} |
    | C | {{ x_C }} | {{ y_C }} | {{ z_C }} |
parts:
  L_AB:
    ask: {en: Find the length of cable AB., es: Calcule la longitud del cable AB.}
    unit: m
    tolerance: 0.5%
  T_AB:
    ask: {en: Find the tension in cable AB., es: Calcule la fuerza de tracción en el cable AB.}
    unit: kN
    points: 2
    mistakes: &in_a_tension
      - with: {L_AB: '1 [m]', L_AC: '1 [m]'}
        say:
          en: You used the vectors AB and AC as directions without dividing them by their lengths.
          es: Ha usado los vectores AB y AC como direcciones sin dividirlos por su longitud.
      - with: {Q: P}
        say:
          en: You balanced $P$ with the cables alone, as if $P$ acted at A. Take moments about O.
          es: Ha equilibrado $P$ solo con los cables, como si actuara en A. Tome momentos respecto de O.
  T_AC:
    ask: {en: Find the tension in cable AC., es: Calcule la fuerza de tracción en el cable AC.}
    unit: kN
    mistakes: *in_a_tension
  O_y:
    ask:
      en: Find the $y$ component of the reaction on the pole at O, with its sign.
      es: Calcule, con su signo, la componente $y$ de la reacción sobre la barra en O.
    unit: kN
    mistakes:
      - answer: P
        say:
          en: You left out the cables, which also pull along $y$.
          es: Ha olvidado los cables, que también tiran según $y$.
  O_z:
    ask:
      en: Find the $z$ component of the reaction on the pole at O, with its sign.
      es: Calcule, con su signo, la componente $z$ de la reacción sobre la barra en O.
    unit: kN
    mistakes:
      - answer: T_AB + T_AC
        say:
          en: You added the magnitudes of the tensions. Only their components along $z$ count.
          es: Ha sumado los módulos de las fuerzas de los cables. Solo cuentan sus componentes según $z$.
cases:
  ground-anchors:
    given:
      layout:
        value:
          en: A vertical pole on the $z$ axis is held by two cables, AB and AC, anchored to the ground.
          es: Una barra vertical, situada sobre el eje $z$, está sujeta por dos cables, AB y AC, anclados al suelo.
    require:
      - y_C >= y_B - 1.2 [m]
    figure:
      source: mast
      alt:
        en: A vertical pole with a horizontal force at its top D, and cables from a lower point A to B and C on the ground.
        es: Una barra vertical con una fuerza horizontal en su extremo D, y cables desde A hasta B y C, en el suelo.
  raised-anchor:
    given:
      z_C: {from: 1.5, to: 3, step: 0.5, unit: m}
      layout:
        value:
          en: >-
            A vertical pole on the $z$ axis is held by two cables: AB, anchored to the ground, and AC, anchored to the top of a
            fixed pillar.
          es: >-
            Una barra vertical, situada sobre el eje $z$, está sujeta por dos cables: AB, anclado al suelo, y AC, anclado en lo
            alto de un pilar fijo.
    figure:
      source: mast
      alt:
        en: A vertical pole with a horizontal force at its top D, and cables from A to B on the ground and to C on a pillar.
        es: Una barra vertical con una fuerza horizontal en su extremo D, y cables desde A hasta B, en el suelo, y C, en un pilar.
    parts:
      O_z:
        mistakes:
          - with: {v_z: -z_A / L_AC}
            say:
              en: You took C as level with O in the $z$ component of cable AC.
              es: Ha tomado C a la altura de O en la componente $z$ del cable AC.
  wall-anchors:
    given:
      z_A: {from: 3, to: 5, step: 0.2, unit: m}
      z_D: {from: 1.6, to: 3.6, step: 0.2, unit: m}
      x_B: {from: 1, to: 2.4, step: 0.2, unit: m}
      y_B: {from: 1.8, to: 3, step: 0.2, unit: m}
      x_C: {from: -2.4, to: -1, step: 0.2, unit: m}
      y_C: {from: 1.8, to: 3, step: 0.2, unit: m}
      layout:
        value:
          en: A horizontal pole on the $z$ axis stands out from a wall. Two cables, AB and AC, tie the end A to the wall.
          es: Una barra horizontal, situada sobre el eje $z$, sale de una pared. Dos cables, AB y AC, unen el extremo A a la pared.
    require:
      - 0.4 * z_A <= z_D <= 0.8 * z_A
      - y_B <= y_C + 0.5 [m]
    figure:
      source: boom
      alt:
        en: A horizontal pole that stands out from a wall, with a downward force at D and cables from its end A to the wall.
        es: Una barra horizontal que sale de una pared, con una fuerza hacia abajo en D y cables desde su extremo A hasta la pared.
