title: {en: Stepped shaft built in at both ends, es: Eje escalonado biempotrado}
tags: [torsion, indeterminate, strength-of-materials]
course: mechanics-of-materials
topic: torsion
level: intermediate
minutes: 15
given:
  d1: {from: 60, to: 180, step: 5, unit: mm}
  d2: {from: 40, to: 130, step: 5, unit: mm}
  L1: {from: 0.6, to: 1.6, step: 0.1, unit: m}
  L2: {from: 0.5, to: 1.4, step: 0.1, unit: m}
  tau_adm: {from: 60, to: 140, step: 5, unit: MPa}
steps:
  J1:
    formula: pi * d1^4 / 32
    why: {en: Polar second moments of area of the two lengths., es: Momentos polares de inercia de los dos tramos.}
  J2: pi * d2^4 / 32
  r:
    formula: J2 * L1 / (J1 * L2)
    why:
      en: >-
        Both lengths twist through the same angle at B, $M_1 L_1/(G J_1) = M_2 L_2/(G J_2)$.
        This fixes the ratio of the reactions, $r = M_2/M_1$.
      es: >-
        Los dos tramos giran el mismo ángulo en B, $M_1 L_1/(G J_1) = M_2 L_2/(G J_2)$.
        Esto fija el cociente de las reacciones, $r = M_2/M_1$.
  T1:
    formula: tau_adm * pi * d1^3 / 16
    unit: kN*m
    why:
      en: The torque that brings each length to the allowable stress.
      es: Momento torsor que lleva cada tramo a la tensión admisible.
  T2: {formula: tau_adm * pi * d2^3 / 16, unit: kN*m}
  M_AB:
    formula: T1 * (1 + r)
    why:
      en: By equilibrium $M = M_1 + M_2$. The applied torque at which each length reaches its limit follows.
      es: Por equilibrio, $M = M_1 + M_2$. De ahí sale el momento aplicado con el que cada tramo llega a su límite.
  M_BC: T2 * (1 + r) / r
  M_max:
    formula: min(M_AB, M_BC)
    why: {en: The length that reaches its limit first governs., es: Manda el tramo que llega antes a su límite.}
  M_2:
    formula: M_max * r / (1 + r)
    why: {en: The thin length takes its share of the torque., es: El tramo delgado recibe su parte del momento.}
require:
  - 1.25 * d2 <= d1 <= 2 * d2
  - max(M_AB, M_BC) >= 1.08 * min(M_AB, M_BC)
  # Leaving the lengths out of the stiffness must not pass by luck.
  - L1 == L2 or M_BC < M_AB or abs(r - J2 / J1) >= 0.025 * (1 + r)
text:
  en: >-
    The solid circular shaft ABC is made of one linear elastic material and is built in at A and at C.
    Length AB has $d_1 = {{ d1 }}$ and $L_1 = {{ L1 }}$; length BC has $d_2 = {{ d2 }}$ and $L_2 = {{ L2 }}$.
    A torque $M$ acts at the step B. The allowable shear stress is $\tau_\mathrm{adm} = {{ tau_adm }}$.
    Ignore the stress concentration at the step.
  es: >-
    El eje ABC, de sección circular maciza y de un único material elástico lineal, está empotrado en A y en C.
    El tramo AB tiene $d_1 = {{ d1 }}$ y $L_1 = {{ L1 }}$; el tramo BC, $d_2 = {{ d2 }}$ y $L_2 = {{ L2 }}$.
    En el cambio de sección B actúa un momento torsor $M$. La tensión tangencial admisible es
    $\tau_\mathrm{adm} = {{ tau_adm }}$. Desprecie la concentración de tensiones en B.
figure:
  source: built_in_shaft
  alt:
    en: A shaft between two walls, thick from A to B and thin from B to C, with a torque at B.
    es: Un eje entre dos paredes, grueso de A a B y delgado de B a C, con un momento torsor en B.
parts:
  M_max:
    ask:
      en: Find the greatest torque $M$ that may be applied.
      es: Calcule el mayor momento $M$ que se puede aplicar.
    unit: kN*m
    points: 2
    mistakes:
      - answer: T1 + T2
        say:
          en: You took both lengths to their limit at once. They twist together, so one gets there first.
          es: Ha llevado los dos tramos a su límite a la vez. Giran juntos, de modo que uno llega antes.
      - answer: max(M_AB, M_BC)
        say:
          en: You kept the greater of the two limits, which overloads the other length.
          es: Ha tomado el mayor de los dos límites, con el que el otro tramo queda sobrecargado.
      - with: {r: J2 / J1}
        say:
          en: You shared the torque by $J$ alone. The stiffness of a length is $GJ/L$.
          es: Ha repartido el momento solo según $J$. La rigidez de un tramo es $GJ/L$.
  M_2:
    ask:
      en: Under that torque, find the magnitude of the reaction $M_2$ at C.
      es: Con ese momento aplicado, calcule el valor absoluto de la reacción $M_2$ en C.
    unit: kN*m
    solution_figure:
      source: torque_diagram
      alt: {en: The torque diagram of the shaft., es: Diagrama de momentos torsores del eje.}
    mistakes:
      - answer: M_max / (1 + r)
        say: {en: That is the reaction at A., es: Esa es la reacción en A.}
      - answer: M_max * L1 / (L1 + L2)
        say:
          en: You shared the torque by the lengths alone, as for a shaft of one diameter.
          es: Ha repartido el momento solo según las longitudes, como en un eje de diámetro constante.
