title: {en: A truss by the method of sections, es: Celosía por el método de las secciones}
tags: [trusses, statics]
course: statics
topic: trusses
level: intermediate
minutes: 15
given:
  a: {from: 2.5, to: 4.5, step: 0.25, unit: m}
  h: {from: 2, to: 3.6, step: 0.1, unit: m}
  P_1: {from: 10, to: 80, step: 2, unit: kN}
  P_2: {from: 10, to: 80, step: 2, unit: kN}
  P_3: {from: 10, to: 80, step: 2, unit: kN}
truss:
  method: sections
  joints: {A: [0, 0], B: [a, 0], C: [2 * a, 0], D: [3 * a, 0], E: [4 * a, 0], F: [a, h], G: [2 * a, h], H: [3 * a, h]}
  supports: {A: pin, E: roller}
  loads: {B: [0, -P_1], C: [0, -P_2], D: [0, -P_3]}
require:
  - 0.6 * a <= h <= 1.1 * a
  # The cut panel has a clear shear, so its two chords differ.
  - abs(Ry_A - P_1) >= 0.15 * Ry_A
  - abs(P_1 - P_3) >= 8 [kN]
text:
  en: >-
    The bridge truss shown has four panels of $a = {{ a }}$. Its bars are pinned at their ends, and their weight is
    negligible. Use the method of sections. The force in a bar is positive in tension and negative in compression.
  es: >-
    La celosía de puente de la figura tiene cuatro tramos de $a = {{ a }}$. Sus barras están articuladas en los extremos,
    y su peso es despreciable. Use el método de las secciones. El esfuerzo de una barra es positivo si es de tracción, y
    negativo si es de compresión.
parts:
  Ry_A:
    ask: {en: 'Find the vertical reaction at A, positive upwards.', es: 'Calcule la reacción vertical en A, positiva hacia arriba.'}
    unit: kN
    mistakes:
      - answer: (P_1 + P_2 + P_3) / 2
        say:
          en: The loads are not symmetric, so the supports do not share them equally.
          es: Las cargas no son simétricas, así que los apoyos no se las reparten por igual.
  N_FG:
    ask: {en: Find the force in bar FG of the top chord., es: Calcule el esfuerzo de la barra FG del cordón superior.}
    unit: kN
    points: 2
    senses: [tension, compression]
    mistakes:
      - answer: -N_BC
        say: &wrong_joint
          en: You took moments about the wrong joint. Use the one where the other two cut bars meet.
          es: Ha tomado momentos en un nudo equivocado. Use aquel en el que concurren las otras dos barras cortadas.
      - answer: -N_FG
        say:
          en: The sign is reversed. These loads compress the top chord.
          es: El signo está cambiado. Estas cargas comprimen el cordón superior.
  N_BC:
    ask: {en: Find the force in bar BC of the bottom chord., es: Calcule el esfuerzo de la barra BC del cordón inferior.}
    unit: kN
    points: 2
    senses: [tension, compression]
    mistakes: [{answer: -N_FG, say: *wrong_joint}]
  diagonal:
    ask: {en: Find the force in the diagonal BG., es: Calcule el esfuerzo de la diagonal BG.}
    answer: N_BG
    unit: kN
    points: 2
    senses: [tension, compression]
cases:
  pratt:
    truss:
      bars: [AB, BC, CD, DE, FG, GH, AF, EH, BF, CG, DH, CF, CH]
    parts:
      diagonal:
        ask: {en: Find the force in the diagonal CF., es: Calcule el esfuerzo de la diagonal CF.}
        answer: N_CF
        mistakes:
          - answer: Ry_A - P_1
            say: &vertical_only
              en: That is only the vertical component of the diagonal's force.
              es: Esa es solo la componente vertical del esfuerzo de la diagonal.
  howe:
    truss:
      bars: [AB, BC, CD, DE, FG, GH, AF, EH, BF, CG, DH, BG, DG]
    parts:
      diagonal: {mistakes: [{answer: P_1 - Ry_A, say: *vertical_only}]}
  warren:
    truss:
      joints:
        {A: [0, 0], B: [a, 0], C: [2 * a, 0], D: [3 * a, 0], E: [4 * a, 0],
         F: [a / 2, h], G: [3 * a / 2, h], H: [5 * a / 2, h], J: [7 * a / 2, h]}
      bars: [AB, BC, CD, DE, FG, GH, HJ, AF, BF, BG, CG, CH, DH, DJ, EJ]
    parts:
      diagonal: {mistakes: [{answer: P_1 - Ry_A, say: *vertical_only}]}
