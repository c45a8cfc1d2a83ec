title: {en: Displacements of a frame by Castigliano's theorem, es: Desplazamientos de un pórtico por el teorema de Castigliano}
tags: [deflection, bending, mechanics-of-materials]
course: mechanics-of-materials
topic: deflection
level: advanced
minutes: 25
tables:
  HEB: {only: [HEB 160, HEB 180, HEB 200, HEB 220, HEB 240, HEB 260, HEB 280, HEB 300]}
given:
  h: {from: 2.5, to: 4.5, step: 0.1, unit: m}
  L: {from: 3, to: 7, step: 0.2, unit: m}
  q: {from: 4, to: 18, step: 0.5, unit: kN/m}
  P: {from: 2, to: 14, step: 0.5, unit: kN}
  E: 210 GPa
  profile: {table: HEB}
steps:
  EI: {formula: E * profile.I_x, unit: kN*m^2, symbol: EI}
  M_B:
    formula: P * h
    why:
      en: The pin takes the total horizontal force, and its arm about B is the height.
      es: La articulación recibe toda la fuerza horizontal, y su brazo respecto de B es la altura.
  delta: delta_AB + delta_BC
  theta: theta_AB + theta_BC
  # No moment in the frame is greater than this.
  M_bound: {formula: M_B + q * L^2 / 8, show: false}
require:
  - M_bound / profile.W_x <= 170 [MPa] and 4 [mm] <= delta <= (h + L) / 250
  - min(delta_AB, delta_BC) >= 0.04 * delta and min(theta_AB, theta_BC) >= 0.04 * theta
text:
  en: >-
    {{ frame }} The height is $h = {{ h }}$, and BC is $L = {{ L }}$ long and carries a uniform load $q = {{ q }}$. The members
    are rigidly joined, and their section is {{ profile }}, with $I = {{ profile.I_x }}$ and $E = {{ E }}$. Consider
    only the strain energy of bending, and ignore the frame's weight.
  es: >-
    {{ frame }} La altura es $h = {{ h }}$, y BC mide $L = {{ L }}$ y soporta una carga uniforme $q = {{ q }}$. Las barras
    están unidas rígidamente y son perfiles {{ profile }}, con $I = {{ profile.I_x }}$ y $E = {{ E }}$. Considere solo la
    energía de deformación por flexión y desprecie el peso propio.
parts:
  N_AB:
    ask:
      en: Find the axial force in the column AB just below B, with tension positive.
      es: Calcule el esfuerzo axil en el pilar AB justo debajo de B, positivo si es de tracción.
    unit: kN
    senses: [{en: tension, es: tracción}, {en: compression, es: compresión}]
  M_B:
    ask: {en: Find the magnitude of the bending moment at B., es: Calcule el valor absoluto del momento flector en B.}
    unit: kN*m
  delta:
    ask:
      en: Find the horizontal displacement of D, positive to the right.
      es: Calcule el desplazamiento horizontal de D, positivo hacia la derecha.
    unit: mm
    points: 2
    mistakes:
      - answer: delta - delta_AB
        say: &no_column
          en: You left out a column, which also bends.
          es: Ha omitido un pilar, que también flecta.
      - answer: delta - delta_BC
        say: &no_beam {en: You left out the beam BC., es: Ha omitido la viga BC.}
  theta:
    ask: {en: 'Find the rotation at A, clockwise positive.', es: 'Calcule el giro en A, positivo en sentido horario.'}
    unit: mrad
    points: 2
    senses: [{en: clockwise, es: horario}, {en: counter-clockwise, es: antihorario}]
    mistakes: [{answer: theta_BC, say: *no_column}, {answer: theta_AB, say: *no_beam}]
cases:
  l-frame:
    given:
      h: {from: 2, to: 3.5, step: 0.1, unit: m}
      L: {from: 1.5, to: 3, step: 0.1, unit: m}
      P: {from: 2, to: 10, step: 0.5, unit: kN}
      frame:
        one_of:
          - en: The L frame shown is fixed at A, and a horizontal force $P = {{ P }}$ pulls at its free end C.
            es: El pórtico en L de la figura está empotrado en A, y de su extremo libre C tira una fuerza horizontal $P = {{ P }}$.
    steps:
      N_AB:
        formula: -q * L
        why: {en: The column carries the total vertical load., es: El pilar soporta toda la carga vertical.}
      M_B:
        formula: q * L^2 / 2
        why: {en: The line of $P$ goes through B., es: La línea de acción de $P$ pasa por B.}
      M_bound: {formula: M_B + P * h, show: false}
      delta_BC:
        formula: M_B * L^2 / (4 * EI)
        unit: mm
        why:
          en: >-
            Add a dummy force $F$ downwards at C. Each member gives $\int M\,(\partial M/\partial F)\,ds/EI$, with $F = 0$. At
            $s$ from C, $M = q s^2/2 + F s$.
          es: >-
            Se añade en C una fuerza ficticia $F$ hacia abajo. Cada barra aporta $\int M\,(\partial M/\partial F)\,ds/EI$, con
            $F = 0$. A una distancia $s$ de C, $M = q s^2/2 + F s$.
      delta_AB:
        formula: M_B * h * L / EI + P * h^2 * L / (2 * EI)
        unit: mm
        why: {en: 'At $s$ below B, $M = M_B + P s + F L$.', es: 'A una distancia $s$ bajo B, $M = M_B + P s + F L$.'}
      theta_BC:
        formula: M_B * L / (3 * EI)
        unit: mrad
        why:
          en: Now add a dummy clockwise couple $M_0$ at C. In both members $\partial M/\partial M_0 = 1$.
          es: Ahora se añade en C un par ficticio horario $M_0$. En las dos barras, $\partial M/\partial M_0 = 1$.
      theta_AB: {formula: M_B * h / EI + P * h^2 / (2 * EI), unit: mrad}
      delta: delta_BC + delta_AB
      theta: theta_BC + theta_AB
    figure:
      source: l_frame
      alt:
        en: A column AB fixed at A, and an arm BC to the right. The arm has a uniform load, and P pulls C to the right.
        es: Un pilar AB empotrado en A y un brazo BC hacia la derecha, con carga uniforme. P tira de C hacia la derecha.
    parts:
      delta:
        ask:
          en: Find the vertical displacement of C, positive downwards.
          es: Calcule el desplazamiento vertical de C, positivo hacia abajo.
      theta:
        ask: {en: 'Find the rotation at C, clockwise positive.', es: 'Calcule el giro en C, positivo en sentido horario.'}
  portal-pushed:
    given:
      frame:
        one_of:
          - en: The portal frame shown has a pin at A and a roller at D, and a horizontal force $P = {{ P }}$ pushes at B.
            es: >-
              El pórtico de la figura tiene una articulación en A y un apoyo móvil en D, y recibe en B una fuerza horizontal
              $P = {{ P }}$.
    steps:
      N_AB:
        formula: P * h / L - q * L / 2
        why:
          en: Moments about D give the vertical reaction at A, which the column carries.
          es: Tomando momentos en D se obtiene la reacción vertical en A, que el pilar transmite.
      delta_AB:
        formula: M_B * h^2 / (3 * EI)
        unit: mm
        why:
          en: >-
            Add a dummy force $F$ to the right at D. Each member gives $\int M\,(\partial M/\partial F)\,ds/EI$, with $F = 0$.
            At $s$ above A, $M = (P + F) s$.
          es: >-
            Se añade en D una fuerza ficticia $F$ hacia la derecha. Cada barra aporta $\int M\,(\partial M/\partial F)\,ds/EI$,
            con $F = 0$. A una altura $s$ sobre A, $M = (P + F) s$.
      delta_BC:
        formula: M_B * L * h / (2 * EI) + q * L^3 * h / (12 * EI)
        unit: mm
        why:
          en: At $s$ from B, $M = M_B (1 - s/L) + q s (L - s)/2 + F h$. With $F = 0$, the column CD has no moment.
          es: A una distancia $s$ de B, $M = M_B (1 - s/L) + q s (L - s)/2 + F h$. Con $F = 0$, el pilar CD no tiene momento.
      theta_AB: &rotation_from_column
        formula: M_B * h / (2 * EI)
        unit: mrad
        why:
          en: >-
            Now add a dummy clockwise couple $M_0$ at A. Then $\partial M/\partial M_0$ is 1 in AB, $1 - s/L$ in BC, and zero
            in CD.
          es: >-
            Ahora se añade en A un par ficticio horario $M_0$. Entonces $\partial M/\partial M_0$ vale 1 en AB, $1 - s/L$ en BC
            y cero en CD.
      theta_BC: {formula: M_B * L / (3 * EI) + q * L^3 / (24 * EI), unit: mrad}
    require:
      - P * h / L <= 0.7 * q * L / 2
    figure:
      source: pushed_portal
      alt:
        en: A portal ABCD on a pin at A and a roller at D. Its beam has a uniform load, and P pushes B to the right.
        es: Un pórtico ABCD articulado en A y con apoyo móvil en D. Su viga tiene carga uniforme, y P empuja B hacia la derecha.
    parts:
      N_AB:
        mistakes:
          - answer: -q * L / 2
            say: {en: You left out the overturning moment of $P$., es: Ha omitido el momento de vuelco de $P$.}
  portal-pulled:
    given:
      frame:
        one_of:
          - en: The portal frame shown has a pin at A and a roller at D, and a horizontal force $P = {{ P }}$ pulls at D.
            es: >-
              El pórtico de la figura tiene una articulación en A y un apoyo móvil en D, del que tira una fuerza horizontal
              $P = {{ P }}$.
    steps:
      N_AB:
        formula: -q * L / 2
        why:
          en: The line of $P$ goes through both supports, so they share the vertical load equally.
          es: La línea de acción de $P$ pasa por los dos apoyos, así que estos se reparten por igual la carga vertical.
      delta_AB:
        formula: M_B * h^2 / (3 * EI)
        unit: mm
        why:
          en: Each member gives $\int M\,(\partial M/\partial P)\,ds/EI$. In either column, at a height $s$, $M = P s$.
          es: Cada barra aporta $\int M\,(\partial M/\partial P)\,ds/EI$. En cada pilar, a una altura $s$, $M = P s$.
      delta_BC:
        formula: M_B * L * h / EI + q * L^3 * h / (12 * EI)
        unit: mm
        why:
          en: At $s$ from B, $M = P h + q s (L - s)/2$.
          es: A una distancia $s$ de B, $M = P h + q s (L - s)/2$.
      delta: 2 * delta_AB + delta_BC
      theta_AB: *rotation_from_column
      theta_BC: {formula: M_B * L / (2 * EI) + q * L^3 / (24 * EI), unit: mrad}
    figure:
      source: pulled_portal
      alt:
        en: A portal ABCD on a pin at A and a roller at D. Its beam has a uniform load, and P pulls D to the right.
        es: Un pórtico ABCD articulado en A y con apoyo móvil en D. Su viga tiene carga uniforme, y P tira de D hacia la derecha.
    parts:
      delta:
        mistakes:
          - answer: delta_BC
            say: {en: 'You left out both columns, which also bend.', es: 'Ha omitido los dos pilares, que también flectan.'}
