title: {en: Shear and bending moment in a beam, es: Esfuerzo cortante y momento flector en una viga}
tags: [bending, diagrams, mechanics-of-materials]
course: mechanics-of-materials
topic: bending
level: basic
minutes: 20
given:
  q: {from: 6, to: 24, step: 0.5, unit: kN/m}
  s: {from: 1, to: 6, step: 0.1, unit: m, symbol: x}
beam:
  length: L
steps:
  V_s: {formula: shear(s), show: false}
  M_s: {formula: moment(s), show: false}
  loaded: s  # the length under q to the left of the section
require:
  # The section is clear of the peak, and of any point where the moment is zero.
  - 0.2 * M_max <= abs(M_s) and M_s <= 0.95 * M_max
text:
  en: >-
    The beam shown is statically determinate, and its weight is negligible. {{ layout }} The distance $x$ is measured from A.
    The shear force $V$ is positive if the resultant of the forces to the left of the section points upwards. The bending
    moment $M$ is positive if it puts the bottom fibres in tension.
  es: >-
    La viga de la figura es isostática, y su peso es despreciable. {{ layout }} La distancia $x$ se mide desde A. El esfuerzo
    cortante $V$ es positivo si la resultante de las fuerzas situadas a la izquierda de la sección va hacia arriba. El momento
    flector $M$ es positivo si tracciona las fibras inferiores.
parts:
  R_A:
    ask: {en: 'Find the reaction at A, positive upwards.', es: 'Calcule la reacción en A, positiva hacia arriba.'}
    unit: kN
  V_s:
    ask:
      en: Find the shear force at $x = {{ s }}$, with its sign.
      es: Calcule el esfuerzo cortante en $x = {{ s }}$, con su signo.
    unit: kN
    symbol: V
    mistakes:
      - answer: -V_s
        say: {en: You used the opposite sign convention., es: Ha usado el criterio de signos contrario.}
  M_s:
    ask:
      en: Find the bending moment at $x = {{ s }}$, with its sign.
      es: Calcule el momento flector en $x = {{ s }}$, con su signo.
    unit: kN*m
    symbol: M
    mistakes:
      - answer: M_s - q * loaded^2 / 2
        say:
          en: The arm of the distributed load to the left of the cut is half of its length, not all of it.
          es: El brazo de la carga repartida que queda a la izquierda del corte es la mitad de su longitud, no toda ella.
  x_M_max:
    ask:
      en: At what distance $x$ is the positive bending moment greatest?
      es: ¿A qué distancia $x$ se produce el máximo momento flector positivo?
    unit: m
  M_max:
    ask: {en: Find the greatest positive bending moment., es: Calcule el máximo momento flector positivo.}
    unit: kN*m
    why: {en: Evaluate $M(x)$ at the position of the peak., es: Se evalúa $M(x)$ en la posición del máximo.}
    mistakes:
      - answer: M_guess
        say:
          en: That is the moment at another point. Under a distributed load, the peak is where $V = 0$.
          es: Ese es el momento en otro punto. Bajo una carga repartida, el máximo está donde $V = 0$.
  shape:
    kind: choice
    ask:
      en: Which is the bending-moment diagram? The arrow beside each diagram shows the positive side.
      es: ¿Cuál es el diagrama de momentos flectores? La flecha junto a cada diagrama indica el lado positivo.
    diagram: moment
# In each case, M_guess is the moment at the point that a student takes for the peak without solving V = 0.
cases:
  point-load:
    given:
      L: {from: 6, to: 10, step: 0.5, unit: m}
      a: {from: 1, to: 2.5, step: 0.25, unit: m}
      b: {from: 4.5, to: 8, step: 0.5, unit: m}
      P: {from: 8, to: 30, step: 1, unit: kN}
      layout:
        one_of:
          - en: The loads are a force $P$ and a uniform load $q$.
            es: Las cargas son una fuerza $P$ y una carga uniforme $q$.
    beam:
      supports: {A: {pin: 0}, B: {roller: L}}
      loads: [{spread: q, from: 0, to: b}, {force: P, at: a}]
    steps:
      M_guess: max(moment(a), moment(b))
    require:
      - b <= 0.85 * L and a + 0.2 [m] < s < b - 0.2 [m]
      - a < x_M_max < b and M_guess <= 0.96 * M_max
    parts:
      x_M_max:
        mistakes:
          - answer: R_A / q
            say: {en: You left $P$ out of the shear., es: No ha incluido $P$ en el cortante.}
  overhang:
    given:
      L: {from: 5, to: 10, step: 0.5, unit: m}
      a: {from: 4, to: 8, step: 0.25, unit: m}
      P: {from: 10, to: 45, step: 1, unit: kN}
      layout:
        one_of:
          - en: The force $P$ acts at the free end.
            es: La fuerza $P$ actúa en el extremo libre.
    beam:
      supports: {A: {pin: 0}, B: {roller: a}}
      loads: [{spread: q, from: 0, to: a}, {force: P, at: L}]
    steps:
      M_guess: moment(a / 2)
    require:
      - 0.7 * L <= a <= 0.85 * L and s < a - 0.2 [m]
      - 0.3 * a <= x_M_max <= 0.42 * a
    parts:
      R_A:
        mistakes:
          - answer: q * a / 2
            say:
              en: You left out the load on the overhang, which tends to lift the beam off A.
              es: No ha contado la carga del voladizo, que tiende a levantar la viga en A.
  couple:
    given:
      L: {from: 6, to: 10, step: 0.5, unit: m}
      a: {from: 1, to: 2, step: 0.25, unit: m}
      b: {from: 2, to: 3.5, step: 0.25, unit: m}
      s: {from: 2.5, to: 9, step: 0.1, unit: m, symbol: x}
      M_0: {from: 20, to: 90, step: 2, unit: kN*m}
      layout:
        one_of:
          - en: The couple $M_0$ acts clockwise.
            es: El par $M_0$ actúa en sentido horario.
    beam:
      supports: {A: {pin: 0}, B: {roller: L}}
      loads: [{spread: q, from: b, to: L}, {couple: M_0, at: a}]
    steps:
      loaded: s - b
      M_guess: moment((b + L) / 2)
    require:
      - b - a >= 0.1 * L and b + 0.6 [m] < s < L - 0.2 [m]
      - M_0 >= 0.3 * M_max and R_A >= 0.15 * W_1 and M_guess <= 0.96 * M_max
    parts:
      M_s:
        mistakes:
          - answer: M_s - M_0
            say:
              en: You left out the couple, which makes the moment jump.
              es: No ha incluido el par, que produce un salto en el momento flector.
  hinge:
    given:
      a: {from: 4, to: 6, step: 0.25, unit: m}
      b: {from: 1.5, to: 2.25, step: 0.25, unit: m}
      c: {from: 1, to: 1.5, step: 0.25, unit: m}
      s: {from: 0.5, to: 4.5, step: 0.1, unit: m, symbol: x}
      P: {from: 20, to: 60, step: 1, unit: kN}
      layout:
        one_of:
          - en: There is an internal hinge at C.
            es: Hay una rótula en C.
    beam:
      length: a + b + 2 * c
      supports: {A: {pin: 0}, B: {roller: a}, D: {roller: a + b + 2 * c}}
      hinges: {C: a + b}
      loads: [{spread: q, from: 0, to: a}, {force: P, at: a + b + c}]
    steps:
      M_guess: moment(a / 2)
    require:
      - s < a - 0.2 [m] and P * c / 2 <= 0.9 * M_max
      - 0.3 * a <= x_M_max <= 0.43 * a
    parts:
      R_A:
        mistakes:
          - answer: q * a / 2
            say:
              en: A hinge carries no moment, but it does carry shear, so part of $P$ reaches the left piece.
              es: Una rótula no transmite momento, pero sí cortante, así que parte de $P$ llega al tramo izquierdo.
