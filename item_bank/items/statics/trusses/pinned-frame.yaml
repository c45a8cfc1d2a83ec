title: {en: Forces in a pinned frame, es: Fuerzas en un entramado articulado}
tags: [trusses, equilibrium, statics]
course: statics
topic: trusses
level: intermediate
minutes: 20
steps:
  F_C: sqrt(C_x^2 + C_y^2)
require:
  - min(abs(C_x), abs(C_y)) >= 0.2 * F_C
parts:
  reaction_B:
    ask: {en: Find the vertical reaction at B., es: Calcule la reacción vertical en B.}
    answer: B_y
    unit: kN
  A_y:
    ask: {en: Find the vertical reaction at A., es: Calcule la reacción vertical en A.}
    unit: kN
  C_x:
    ask:
      en: Find the horizontal component of the force that pin C exerts on member BC.
      es: Calcule la componente horizontal de la fuerza que el pasador C ejerce sobre la pieza BC.
    unit: kN
    points: 2
  C_y:
    ask:
      en: Find the vertical component of the force that pin C exerts on member BC.
      es: Calcule la componente vertical de la fuerza que el pasador C ejerce sobre la pieza BC.
    unit: kN
    points: 2
    mistakes:
      - answer: -C_y
        say:
          en: That is the force of the member on the pin, which is equal and opposite.
          es: Esa es la fuerza de la pieza sobre el pasador, que es igual y opuesta.
  F_C:
    ask:
      en: Find the magnitude of the force that pin C carries.
      es: Calcule el módulo de la fuerza que soporta el pasador C.
    unit: kN
    mistakes:
      - answer: abs(C_x) + abs(C_y)
        say:
          en: Perpendicular components combine by Pythagoras, not by adding their magnitudes.
          es: Las componentes perpendiculares se combinan por Pitágoras, no sumando sus módulos.
cases:
  a-frame:
    given:
      a: {from: 1.4, to: 2.2, step: 0.1, unit: m}
      h: {from: 2, to: 3.2, step: 0.1, unit: m}
      c: {from: 0.35, to: 1.75, step: 0.05, unit: m}
      P: {from: 4, to: 20, step: 0.5, unit: kN}
    steps:
      B_y:
        formula: P * (a + 2 * c) / (4 * a)
        why: &moments_about_A
          en: Take moments about A for the complete frame.
          es: Se toman momentos respecto de A en el conjunto.
      A_y:
        formula: P - B_y
        why: &vertical_on_whole
          en: The vertical forces on the complete frame add up to zero.
          es: Las fuerzas verticales sobre el conjunto suman cero.
      V_E:
        formula: P * c / a
        why:
          en: The crossbar, of length $a$, is loaded between its pins. Moments about D give the force with which it bears down on E.
          es: El travesaño, de longitud $a$, está cargado entre sus pasadores. Los momentos en D dan su carga vertical sobre E.
      H_E:
        formula: (2 * B_y - V_E) * a / h
        why:
          en: 'Take moments about C for member BC: $B_y a = V_E a/2 + H_E h/2$.'
          es: 'Se toman momentos respecto de C en la pieza BC: $B_y a = V_E a/2 + H_E h/2$.'
      C_x:
        formula: H_E
        why: &forces_on_BC {en: The forces on BC add up to zero., es: Las fuerzas sobre BC suman cero.}
      C_y: V_E - B_y
    require:
      - 0.6 * h <= a <= 0.85 * h and 0.25 * a <= c <= 0.8 * a
    text:
      en: >-
        The legs AC and BC of the frame shown are each in one piece, and the crossbar DE is pinned to their midpoints.
        The crossbar carries $P = {{ P }}$. Take $a = {{ a }}$, $c = {{ c }}$ and $h = {{ h }}$. Ignore friction and the
        weight of the members. Forces are positive to the right and upwards.
      es: >-
        Las patas AC y BC del entramado de la figura son de una pieza cada una, y el travesaño DE está articulado en sus
        puntos medios. Del travesaño cuelga $P = {{ P }}$. Tome $a = {{ a }}$, $c = {{ c }}$ y $h = {{ h }}$. Desprecie el
        rozamiento y el peso de las piezas. Las fuerzas son positivas hacia la derecha y hacia arriba.
    figure:
      source: a_frame
      alt:
        en: An A-frame of height h, on a pin A and a roller B 2a to its right. P hangs from the crossbar, c to the right of D.
        es: Entramado en A de altura h, con apoyo fijo A y móvil B, 2a a su derecha. P cuelga del travesaño, a c de D.
    parts:
      C_x:
        solution_figure:
          source: free_leg
          alt: &free_BC {en: The free body of member BC., es: Diagrama de cuerpo libre de la pieza BC.}
        mistakes:
          - with: {V_E: 0 * P}
            say:
              en: You took the crossbar for a two-force member. It is loaded between its pins, so it also bears down on the legs.
              es: Ha tratado el travesaño como una biela. Al estar cargado, también empuja las patas hacia abajo.
  three-hinges:
    given:
      a: {from: 3.5, to: 6, step: 0.5, unit: m}
      h: {from: 3, to: 5, step: 0.25, unit: m}
      c: &offset {from: 1, to: 4.5, step: 0.25, unit: m}
      d: *offset
      P: &load {from: 10, to: 60, step: 1, unit: kN}
      Q: *load
    steps:
      B_y: {formula: (P * c + Q * (2 * a - d)) / (2 * a), why: *moments_about_A}
      A_y: {formula: P + Q - B_y, why: *vertical_on_whole}
      B_x:
        formula: (Q * (a - d) - B_y * a) / h
        why:
          en: 'A hinge carries no moment. Take moments about C for member BC: $B_x h + B_y a - Q(a - d) = 0$.'
          es: 'Una rótula no transmite momento. Se toman momentos respecto de C en la pieza BC: $B_x h + B_y a - Q(a - d) = 0$.'
      C_x: {formula: -B_x, why: *forces_on_BC}
      C_y: Q - B_y
    require:
      - 0.7 * a <= h <= 1.2 * a
      - min(c, d) >= 0.3 * a and max(c, d) <= 0.75 * a
    text:
      en: >-
        The frame shown is made of two rigid members, AC and BC, joined by a pin at C. The loads are $P = {{ P }}$ and
        $Q = {{ Q }}$. Take $a = {{ a }}$, $c = {{ c }}$, $d = {{ d }}$ and $h = {{ h }}$. Ignore friction and the
        weight of the members. Forces are positive to the right and upwards.
      es: >-
        El entramado de la figura consta de dos piezas rígidas, AC y BC, unidas por un pasador en C. Las cargas son
        $P = {{ P }}$ y $Q = {{ Q }}$. Tome $a = {{ a }}$, $c = {{ c }}$, $d = {{ d }}$ y $h = {{ h }}$. Desprecie el
        rozamiento y el peso de las piezas. Las fuerzas son positivas hacia la derecha y hacia arriba.
    figure:
      source: portal
      alt:
        en: A frame of height h on pins A and B, 2a apart, with C at mid-span. P acts down c right of A, and Q d left of B.
        es: Entramado de altura h y luz 2a, con apoyos fijos A y B, y C en el centro. P actúa hacia abajo a c de A, y Q, a d de B.
    parts:
      C_x:
        solution_figure: {source: free_half, alt: *free_BC}
        mistakes:
          - with: {B_x: -B_y * a / h}
            say:
              en: You took BC for a two-force member. BC carries $Q$, so the reaction at B does not point at C.
              es: Ha tratado BC como una biela. Soporta la carga $Q$, así que la reacción en B no apunta hacia C.
  jib-crane:
    given:
      a: {from: 1.2, to: 2.2, step: 0.1, unit: m}
      b: {from: 0.6, to: 1.6, step: 0.1, unit: m}
      d: {from: 0.9, to: 1.6, step: 0.1, unit: m}
      h: {from: 2.4, to: 3.2, step: 0.1, unit: m}
      P: {from: 4, to: 20, step: 0.5, unit: kN}
      Q: {from: 0.8, to: 2, step: 0.1, unit: kN}
    steps:
      B_x: {formula: -(2 * P + Q) * (a + b) / (2 * h), why: *moments_about_A}
      A_y: {formula: P + Q, why: *vertical_on_whole}
      E_y:
        formula: (2 * P + Q) * (a + b) / (2 * a)
        why:
          en: Take moments about C for the boom. Of the force at E, only the vertical component has one.
          es: Se toman momentos respecto de C en el brazo. De la fuerza en E, solo da momento la componente vertical.
      E_x:
        formula: E_y * a / d
        why:
          en: The strut DE is loaded only at its two pins, so its force lies along it.
          es: La tornapunta DE solo está cargada en sus dos pasadores, así que su fuerza lleva su dirección.
      C_x:
        formula: -E_x
        why: {en: The forces on the boom add up to zero., es: Las fuerzas sobre el brazo suman cero.}
      C_y: P + Q - E_y
    require:
      - d <= 0.55 * h and a >= b + 0.4 [m]
    text:
      en: >-
        The jib crane shown has a mast AB, a boom CG and a strut DE, each in one piece and joined by pins. The crane lifts
        $P = {{ P }}$, and the boom's weight, $Q = {{ Q }}$, acts at its midpoint. Take $a = {{ a }}$, $b = {{ b }}$,
        $d = {{ d }}$ and $h = {{ h }}$. The roller at B can both push and pull. Ignore friction and the other weights.
        Forces are positive to the right and upwards.
      es: >-
        La grúa de la figura tiene un mástil AB, un brazo CG y una tornapunta DE, todos de una pieza y unidos por
        pasadores. La grúa levanta $P = {{ P }}$, y el peso del brazo, $Q = {{ Q }}$, actúa en su punto medio. Tome $a = {{ a }}$,
        $b = {{ b }}$, $d = {{ d }}$ y $h = {{ h }}$. El apoyo móvil B puede reaccionar en ambos sentidos. Desprecie el
        rozamiento y los demás pesos. Las fuerzas son positivas hacia la derecha y hacia arriba.
    figure:
      source: jib_crane
      alt:
        en: >-
          A mast of height h, on a pin at its foot A and a side roller at its top B. A level boom runs a + b to the right
          from C to G, where P acts. A strut joins D, on the mast d below C, to E, on the boom a from C.
        es: >-
          Mástil de altura h, con apoyo fijo en su pie A y móvil lateral en su cabeza B. Un brazo horizontal de longitud a + b
          va hacia la derecha de C a G, donde actúa P. Una tornapunta une D, en el mástil d por debajo de C, con E, que dista a de C.
    parts:
      reaction_B:
        ask: {en: Find the horizontal reaction at B., es: Calcule la reacción horizontal en B.}
        answer: B_x
      C_x:
        ask:
          en: Find the horizontal component of the force that pin C exerts on the boom.
          es: Calcule la componente horizontal de la fuerza que el pasador C ejerce sobre el brazo.
        solution_figure:
          source: free_boom
          alt: {en: The free body of the boom., es: Diagrama de cuerpo libre del brazo.}
        mistakes:
          - with: {E_y: P + Q}
            say:
              en: You took the boom for a two-force member, with no vertical force at C. Take moments about C instead.
              es: Ha tratado el brazo como una biela, sin fuerza vertical en C. Tome momentos respecto de C.
      C_y:
        ask:
          en: Find the vertical component of the force that pin C exerts on the boom.
          es: Calcule la componente vertical de la fuerza que el pasador C ejerce sobre el brazo.
