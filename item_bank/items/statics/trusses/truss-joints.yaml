title: {en: A truss by the method of joints, es: Celosía por el método de los nudos}
tags: [trusses, statics]
course: statics
topic: trusses
level: basic
minutes: 18
given:
  a: {from: 2, to: 4, step: 0.25, unit: m}
  b: {from: 2, to: 4, step: 0.25, unit: m}
  h: {from: 1.5, to: 3, step: 0.25, unit: m}
  P: {from: 15, to: 60, step: 1, unit: kN}
  Q: {from: 5, to: 20, step: 0.5, unit: kN}
require:
  - min(abs(Ry_F), abs(N_FJ), abs(N_HJ), abs(N_GH)) >= 3 [kN]
  # At 45 degrees, swapping sine and cosine would go unnoticed.
  - a != h
text:
  en: >-
    The bars of the truss shown are pinned at their ends, and their weight is negligible. The roller can both push and
    pull. Reactions are positive to the right and upwards. The force in a bar is positive in tension and negative in
    compression.
  es: >-
    Las barras de la celosía de la figura están articuladas en sus extremos, y su peso es despreciable. El apoyo móvil
    puede reaccionar en ambos sentidos. Las reacciones son positivas hacia la derecha y hacia arriba. El esfuerzo de una
    barra es positivo si es de tracción, y negativo si es de compresión.
parts:
  Rx_F:
    ask: {en: Find the horizontal reaction at F., es: Calcule la reacción horizontal en F.}
    unit: kN
  Ry_F:
    ask: {en: Find the vertical reaction at F., es: Calcule la reacción vertical en F.}
    unit: kN
  N_FJ:
    ask: {en: Find the force in bar FJ., es: Calcule el esfuerzo de la barra FJ.}
    unit: kN
    points: 2
    senses: [tension, compression]
    mistakes:
      - answer: -N_FJ
        say: &wrong_sign
          en: The sign is reversed. A bar in tension pulls on its joints, and one in compression pushes on them.
          es: El signo está cambiado. Una barra a tracción tira de sus nudos, y una a compresión los empuja.
      - answer: N_FJ * h / sqrt(a^2 + h^2)
        say:
          en: That is only the vertical component of the bar's force.
          es: Esa es solo la componente vertical del esfuerzo de la barra.
      - answer: N_FJ * h / a
        say:
          en: You swapped the sine and the cosine of the bar's slope.
          es: Ha intercambiado el seno y el coseno de la inclinación de la barra.
  N_HJ:
    ask: {en: Find the force in bar HJ., es: Calcule el esfuerzo de la barra HJ.}
    unit: kN
    points: 2
    senses: [tension, compression]
    mistakes: [{answer: -N_HJ, say: *wrong_sign}]
  N_GH:
    ask: {en: Find the force in bar GH., es: Calcule el esfuerzo de la barra GH.}
    unit: kN
    points: 2
    senses: [tension, compression]
    mistakes: [{answer: -N_GH, say: *wrong_sign}]
  idle:
    kind: multiple
    ask:
      en: Which of these bars carry no force under these loads?
      es: ¿Cuáles de estas barras tienen esfuerzo nulo con estas cargas?
    why:
      en: Look for a joint at which one bar alone has a component in some direction, and no load or reaction has one.
      es: Busque un nudo en el que una sola barra tenga componente en cierta dirección, y ninguna carga ni reacción la tenga.
# The joints are not lettered A to E, so that a bar's name cannot be read as the letters of two options.
cases:
  king-post:
    truss:
      joints: {F: [0, 0], G: [a, 0], H: [a + b, 0], J: [a, h], K: [a / 2, 0]}
      bars: [FK, GK, GH, FJ, HJ, GJ, JK]
      supports: {F: pin, H: roller}
      loads: {J: [Q, -P]}
    parts:
      Ry_F:
        mistakes:
          - &no_moment_of_Q
            with: {Q: 0 * Q}
            say:
              en: You left out the moment of the horizontal load.
              es: Ha olvidado el momento de la carga horizontal.
      idle:
        options:
          - FK
          - GK
          - text: JK
            correct: true
            why: &alone_at_K {en: Nothing else acts vertically on joint K., es: Sobre el nudo K no actúa nada más en vertical.}
          - &post
            text: GJ
            correct: true
            why: {en: Nothing else acts vertically on joint G., es: Sobre el nudo G no actúa nada más en vertical.}
  loaded-chord:
    truss:
      joints: {F: [0, 0], G: [a, 0], H: [a + b, 0], J: [a, h], K: [a + b, h]}
      bars: [FG, GH, FJ, HJ, GJ, JK, HK]
      supports: {F: pin, H: roller}
      loads: {G: [0, -P], K: [-Q, 0]}
    parts:
      Ry_F: {mistakes: [*no_moment_of_Q]}
      idle:
        options:
          - FG
          - {text: GJ, why: {en: It holds up the load at G., es: Sostiene la carga aplicada en G.}}
          - {text: JK, why: {en: It balances the load at K., es: Equilibra la carga aplicada en K.}}
          - text: HK
            correct: true
            why: *alone_at_K
  wall-bracket:
    truss:
      joints: {F: [0, 0], G: [a, 0], H: [a + b, 0], J: [a, h], K: [0, h]}
      bars: [FG, GH, FJ, HJ, GJ, JK, FK]
      supports: {F: pin, K: side_roller}
      loads: {H: [0, -P], J: [0, -Q]}
    parts:
      idle:
        options:
          - FG
          - *post
          - {text: JK, why: {en: It balances the reaction at K., es: Equilibra la reacción en K.}}
          - text: FK
            correct: true
            why: {en: The roller at K has no vertical reaction., es: El apoyo móvil K no tiene reacción vertical.}
  overhang:
    truss:
      joints: {F: [0, 0], G: [a, 0], H: [a + b, h], J: [a, h], K: [0, h]}
      bars: [FG, GH, FJ, HJ, GJ, JK, FK]
      supports: {F: pin, G: roller}
      loads: {H: [Q, -P]}
    parts:
      Ry_F: {mistakes: [*no_moment_of_Q]}
      idle:
        options:
          - FG
          - {text: GJ, why: {en: It balances the vertical pull of FJ at J., es: Equilibra en J la componente vertical de FJ.}}
          - text: JK
            correct: true
            why: {en: Nothing else acts horizontally on joint K., es: Sobre el nudo K no actúa nada más en horizontal.}
          - text: FK
            correct: true
            why: *alone_at_K
