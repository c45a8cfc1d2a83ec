title: {en: Twist of a line shaft, es: Torsión de un árbol de transmisión}
tags: [torsion, shafts, mechanics-of-materials]
course: mechanics-of-materials
topic: torsion
level: basic
minutes: 18
given:
  G: 81 GPa # steel, EN 1993-1-1
  n: {from: 200, to: 900, step: 10, unit: rpm}
  # Each case turns the driver's power into a step.
  P_A: {from: 6, to: 40, step: 1, unit: kW}
  P_B: {from: 6, to: 40, step: 1, unit: kW}
  P_C: {from: 6, to: 40, step: 1, unit: kW}
  P_D: {from: 6, to: 40, step: 1, unit: kW}
  L_1: {from: 0.6, to: 1.4, step: 0.1, unit: m}
  L_2: {from: 0.6, to: 1.4, step: 0.1, unit: m}
  L_3: {from: 0.6, to: 1.4, step: 0.1, unit: m}
  d: {from: 35, to: 70, step: 5, unit: mm}
  tau_adm: {from: 50, to: 80, step: 5, unit: MPa}
  shape: {value: {en: 'solid, of diameter $d = {{ d }}$', es: 'macizo, de diámetro $d = {{ d }}$'}}
steps:
  omega:
    formula: n
    unit: rad/s
    why:
      en: One revolution a minute is $2\pi/60$ radians a second.
      es: Una revolución por minuto son $2\pi/60$ radianes por segundo.
  T_A: {formula: P_A / omega, unit: N*m}
  T_B: {formula: P_B / omega, unit: N*m}
  T_C: {formula: P_C / omega, unit: N*m}
  T_D: {formula: P_D / omega, unit: N*m}
  T_AB: {formula: T_A, why: {en: AB carries the torque of the wheel at its end., es: AB transmite el par de la rueda del extremo.}}
  T_BC:
    formula: T_C + T_D
    why: &beyond
      en: A segment carries the torques of all the wheels that lie beyond it, as seen from the motor.
      es: Cada tramo transmite los pares de todas las ruedas que quedan más allá, visto desde el motor.
  T_CD: T_D
  T_max:
    formula: max(T_AB, T_BC, T_CD)
    why:
      en: The section is uniform, so the greatest torque gives the greatest stress.
      es: La sección es constante, así que la mayor tensión se da con el mayor momento torsor.
  J: pi * d^4 / 32
  tau_max: T_max * d / (2 * J)
  phi_AB:
    formula: T_AB * L_1 / (G * J)
    unit: deg
    why:
      en: Each segment twists under its own torque. The formula gives radians, which are then turned into degrees.
      es: Cada tramo gira con su propio momento torsor. La fórmula da radianes, que luego se pasan a grados.
  phi_BC: {formula: T_BC * L_2 / (G * J), unit: deg}
  phi_CD: {formula: T_CD * L_3 / (G * J), unit: deg}
  n_min:
    formula: n * tau_max / tau_adm
    unit: rpm
    why:
      en: At the same powers, the torques and the stress are inversely proportional to the speed.
      es: Con las mismas potencias, los pares y la tensión son inversamente proporcionales a la velocidad.
require:
  - 20 [MPa] <= tau_max <= 0.88 * tau_adm
  - T_max / (G * J) <= 1.5 [deg/m]
  - phi >= 0.25 * max(phi_AB, phi_BC, phi_CD)
text:
  en: >-
    A steel shaft ($G = {{ G }}$, as in Eurocode 3) turns at a steady {{ n }}. The shaft is {{ shape }}. {{ flow }}
    The distances are $L_1 = {{ L_1 }}$, $L_2 = {{ L_2 }}$ and $L_3 = {{ L_3 }}$. Ignore bending, friction and stress
    concentrations. Give every answer as a magnitude, with no sign.
  es: >-
    Un árbol de acero ($G = {{ G }}$, según el Eurocódigo 3) gira a una velocidad constante de {{ n }}. El árbol es
    {{ shape }}. {{ flow }} Las distancias son $L_1 = {{ L_1 }}$, $L_2 = {{ L_2 }}$ y $L_3 = {{ L_3 }}$. Desprecie la
    flexión, el rozamiento y las concentraciones de tensiones. Dé todos los resultados en valor absoluto.
figure:
  source: solid_shaft
  alt:
    en: A shaft with four wheels, A to D. The torque of the motor, at {{ driver }}, opposes the other three.
    es: Un árbol con cuatro ruedas, de A a D. El par del motor, en {{ driver }}, se opone a los otros tres.
parts:
  T_driver:
    ask:
      en: Find the torque that the motor applies to wheel {{ driver }}.
      es: Calcule el par que el motor aplica a la rueda {{ driver }}.
    unit: N*m
    why: {en: Power is torque times angular speed., es: La potencia es el par por la velocidad angular.}
    mistakes:
      - with: {omega: n / (2 * pi)}
        say:
          en: You used revolutions a second. The speed must be in radians a second.
          es: Ha usado revoluciones por segundo. La velocidad debe ir en radianes por segundo.
      - with: {omega: n * 60 / (2 * pi)}
        say: {en: You left the speed in rpm., es: Ha dejado la velocidad en rpm.}
  T_BC:
    ask: {en: Find the internal torque between B and C., es: Calcule el momento torsor en el tramo BC.}
    unit: N*m
    mistakes:
      - answer: T_B
        say:
          en: That is the torque on wheel B. Cut the shaft, and add all the torques on one side of the cut.
          es: Ese es el par de la rueda B. Corte el árbol y sume todos los pares que quedan a un lado del corte.
      - answer: T_C
        say:
          en: That is the torque on wheel C, not the one inside the shaft.
          es: Ese es el par de la rueda C, no el momento torsor del tramo.
  tau_max:
    ask: {en: Find the greatest shear stress in the shaft., es: Calcule la tensión tangencial máxima en el árbol.}
    unit: MPa
    mistakes:
      - with: {J: J / 2}
        say:
          en: You used the second moment of area for bending, or the diameter in place of the radius.
          es: Ha usado el momento de inercia de flexión en lugar del polar, o el diámetro en lugar del radio.
  phi:
    ask:
      en: Find the angle of twist of D relative to A.
      es: Calcule el ángulo de torsión de D respecto de A.
    unit: deg
    points: 2
  n_min:
    ask:
      en: Find the lowest speed at which the shaft can transmit the same powers, if the shear stress may not exceed {{ tau_adm }}.
      es: >-
        Calcule la menor velocidad a la que el árbol puede transmitir las mismas potencias sin que la tensión tangencial
        supere {{ tau_adm }}.
    unit: rpm
    mistakes:
      - answer: n * tau_adm / tau_max
        say:
          en: You inverted the ratio. A slower shaft needs more torque for the same power.
          es: Ha invertido el cociente. A menor velocidad, la misma potencia exige más par.
cases:
  solid-driven-at-end:
    given:
      driver: A
      flow:
        value:
          en: >-
            A motor supplies power to the shaft at wheel A. Wheels B, C and D deliver the powers
            $P_B = {{ P_B }}$, $P_C = {{ P_C }}$ and $P_D = {{ P_D }}$ to other machines.
          es: >-
            Un motor aporta potencia al árbol por la rueda A. Las ruedas B, C y D entregan a otras máquinas las potencias
            $P_B = {{ P_B }}$, $P_C = {{ P_C }}$ y $P_D = {{ P_D }}$.
    steps:
      P_A:
        formula: P_B + P_C + P_D
        why: &no_losses
          en: With no losses, the motor supplies all the power that the other wheels deliver.
          es: Al no haber pérdidas, el motor aporta toda la potencia que entregan las demás ruedas.
      phi:
        formula: phi_AB + phi_BC + phi_CD
        why: {en: All three segments twist the same way., es: Los tres tramos giran en el mismo sentido.}
    require:
      - abs(P_B - P_C - P_D) >= 2 [kW]
    parts:
      T_driver: {answer: T_A}
      phi:
        mistakes:
          - answer: T_A * (L_1 + L_2 + L_3) / (G * J)
            say:
              en: You used the torque of the motor in every segment. The internal torque falls at each wheel.
              es: Ha aplicado el par del motor a todo el árbol. El momento torsor disminuye en cada rueda.
  solid-driven-inside:
    given:
      driver: B
      flow:
        value:
          en: >-
            A motor supplies power to the shaft at wheel B. Wheels A, C and D deliver the powers
            $P_A = {{ P_A }}$, $P_C = {{ P_C }}$ and $P_D = {{ P_D }}$ to other machines.
          es: >-
            Un motor aporta potencia al árbol por la rueda B. Las ruedas A, C y D entregan a otras máquinas las potencias
            $P_A = {{ P_A }}$, $P_C = {{ P_C }}$ y $P_D = {{ P_D }}$.
    steps:
      P_B: {formula: P_A + P_C + P_D, why: *no_losses}
      phi:
        formula: abs(phi_BC + phi_CD - phi_AB)
        why: &both_lag
          en: Both ends lag behind wheel {{ driver }}, so the twists on its two sides have opposite signs.
          es: Los dos extremos se retrasan respecto de la rueda {{ driver }}, así que los giros de uno y otro lado se restan.
    parts:
      T_driver: {answer: T_B}
      tau_max:
        mistakes:
          - with: {T_max: T_B}
            say: &splits
              en: No segment carries the total torque of the motor, which splits between the two sides.
              es: Ningún tramo soporta todo el par del motor, que se reparte entre los dos lados.
      phi: &unsigned
        mistakes:
          - answer: phi_AB + phi_BC + phi_CD
            say:
              en: You added the twists without their signs. The torque changes sense at wheel {{ driver }}.
              es: Ha sumado los giros sin su signo. El momento torsor cambia de sentido en la rueda {{ driver }}.
  hollow-driven-inside:
    given:
      driver: C
      d: {from: 45, to: 70, step: 5, unit: mm}
      t: {one_of: [4, 5, 6, 8], unit: mm}
      shape:
        value:
          en: hollow, with outer diameter $d = {{ d }}$ and a wall $t = {{ t }}$ thick
          es: hueco, de diámetro exterior $d = {{ d }}$ y espesor $t = {{ t }}$
      flow:
        value:
          en: >-
            A motor supplies power to the shaft at wheel C. Wheels A, B and D deliver the powers
            $P_A = {{ P_A }}$, $P_B = {{ P_B }}$ and $P_D = {{ P_D }}$ to other machines.
          es: >-
            Un motor aporta potencia al árbol por la rueda C. Las ruedas A, B y D entregan a otras máquinas las potencias
            $P_A = {{ P_A }}$, $P_B = {{ P_B }}$ y $P_D = {{ P_D }}$.
    steps:
      P_C: {formula: P_A + P_B + P_D, why: *no_losses}
      T_BC: {formula: T_A + T_B, why: *beyond}
      d_i: d - 2 * t
      J: pi * (d^4 - d_i^4) / 32
      phi: {formula: abs(phi_AB + phi_BC - phi_CD), why: *both_lag}
    figure:
      source: hollow_shaft
      alt:
        en: A hollow shaft with four wheels, A to D. The torque of the motor, at C, opposes the other three.
        es: Un árbol hueco con cuatro ruedas, de A a D. El par del motor, en C, se opone a los otros tres.
    parts:
      T_driver: {answer: T_C}
      tau_max:
        mistakes:
          - {with: {T_max: T_C}, say: *splits}
          - with: {J: pi * d^4 / 32}
            say: {en: You took the shaft as solid., es: Ha tratado el árbol como si fuera macizo.}
      phi: *unsigned
