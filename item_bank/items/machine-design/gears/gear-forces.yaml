title: {en: Forces of a gear on its bearings, es: Fuerzas de un engranaje sobre sus apoyos}
tags: [gears, shafts, machine-design]
course: machine-design
topic: gears
level: intermediate
minutes: 15
given:
  P: {from: 3, to: 30, step: 0.5, unit: kW}
  n: {from: 400, to: 1500, step: 25, unit: rpm}
  m: {one_of: [2.5, 3, 4, 5], unit: mm}
  z: {from: 18, to: 40, step: 1}
  phi: {one_of: [20, 25], unit: deg}
  a: {from: 60, to: 180, step: 5, unit: mm}
  b: {from: 60, to: 180, step: 5, unit: mm}
steps:
  omega:
    formula: n
    unit: rad/s
    why:
      en: One revolution a minute is $2\pi/60$ radians a second.
      es: Una revolución por minuto son $2\pi/60$ radianes por segundo.
  T: {formula: P / omega, unit: N*m}
  r:
    formula: m * z / 2
    why:
      en: The pitch diameter is the module times the number of teeth.
      es: El diámetro primitivo es el módulo por el número de dientes.
  W_t:
    formula: T / r
    unit: N
    why:
      en: Only the tangential component has a moment about the axis.
      es: Solo la componente tangencial da momento respecto al eje.
  W_r:
    formula: W_t * tan(phi)
    unit: N
    why:
      en: The force is normal to the tooth, at the pressure angle to the tangent.
      es: La fuerza es normal al diente, y forma el ángulo de presión con la tangente.
  W: {formula: sqrt(W_t^2 + W_r^2), unit: N}
require:
  # A load that suits steel teeth about ten modules wide, with room for them beside the bearings.
  - 60 [MPa] <= W_t / m^2 <= 400 [MPa] and min(a, b) >= 14 * m
  - abs(a - b) >= 15 [mm]
text:
  en: >-
    A spur gear with $z = {{ z }}$ teeth, module {{ m }} and a pressure angle of {{ phi }} transmits {{ P }} at {{ n }}. The
    figure shows the components of the force on the gear; $W_t$ points towards you. The bearings A and B act as simple supports,
    with $a = {{ a }}$ and $b = {{ b }}$. The coupling C applies only torque to the shaft. Ignore weight and friction, and give
    every force as a magnitude.
  es: >-
    Una rueda recta de $z = {{ z }}$ dientes, módulo {{ m }} y ángulo de presión de {{ phi }} transmite {{ P }} a {{ n }}. La
    figura muestra las componentes de la fuerza que recibe; $W_t$ sale del papel. Los rodamientos A y B actúan como apoyos
    simples, con $a = {{ a }}$ y $b = {{ b }}$. El acoplamiento C aplica al eje solo un par. Desprecie el peso y el rozamiento,
    y dé todas las fuerzas en valor absoluto.
parts:
  W_t:
    ask: {en: Find the tangential component., es: Calcule la componente tangencial.}
    unit: N
    mistakes:
      - with: {r: 2 * r}
        say:
          en: You divided the torque by the pitch diameter. Its arm is the radius.
          es: Ha dividido el par por el diámetro primitivo. El brazo es el radio.
      - with: {omega: n * 60 / (2 * pi)}
        say: {en: You left the speed in rpm., es: Ha dejado la velocidad en rpm.}
  W_r:
    ask: {en: Find the radial component., es: Calcule la componente radial.}
    unit: N
    mistakes:
      - answer: W_t * sin(phi)
        say:
          en: The sine goes with the total force. The tangential component needs the tangent.
          es: El seno se aplica a la fuerza total. Con la componente tangencial se usa la tangente.
  # A spur gear has no thrust, so it is asked for its total force instead.
  force:
    ask: {en: Find the total force on the tooth., es: Calcule la fuerza total sobre el diente.}
    answer: W
    unit: N
  R_A:
    ask: {en: Find the resultant radial load on bearing A., es: Calcule la carga radial resultante en el rodamiento A.}
    unit: N
  R_B:
    ask: {en: Find the resultant radial load on bearing B., es: Calcule la carga radial resultante en el rodamiento B.}
    unit: N
cases:
  spur:
    steps:
      R_A:
        formula: W * b / (a + b)
        unit: N
        why: &about_B
          en: The force and both reactions lie in one plane. Take moments about B.
          es: La fuerza y las dos reacciones están en un mismo plano. Se toman momentos respecto a B.
      R_B: {formula: W * a / (a + b), unit: N, why: &about_A {en: Take moments about A., es: Se toman momentos respecto a A.}}
    figure:
      source: spur
      alt:
        en: A spur gear between the bearings, at a from A and b from B. It meshes at its top.
        es: Una rueda recta entre los rodamientos, a una distancia a de A y b de B. Engrana por arriba.
    parts:
      R_A:
        mistakes:
          - answer: W * a / (a + b)
            say:
              en: You swapped the arms. The nearer bearing carries more.
              es: Ha intercambiado los brazos. El rodamiento más cercano soporta más carga.
          - with: {W: W_r}
            say: &radial_only
              en: The tangential component also loads the bearings radially.
              es: La componente tangencial también carga radialmente los rodamientos.
  overhung-spur:
    given:
      a: {from: 100, to: 240, step: 5, unit: mm}
      b: {from: 45, to: 100, step: 5, unit: mm}
    steps:
      R_A: {formula: W * b / a, unit: N, why: *about_B}
      R_B: {formula: W * (a + b) / a, unit: N, why: *about_A}
    require:
      - a >= 1.4 * b
    figure:
      source: overhung_spur
      alt:
        en: The bearings A and B are a apart, and a spur gear overhangs B by b. It meshes at its top.
        es: Los rodamientos A y B distan a, y una rueda recta queda en voladizo a una distancia b de B. Engrana por arriba.
    parts:
      R_A:
        mistakes:
          - answer: W * b / (a + b)
            say:
              en: That is for a gear between the bearings. Here the span is only $a$.
              es: Eso vale para una rueda entre los rodamientos. Aquí la luz es solo $a$.
          - {with: {W: W_r}, say: *radial_only}
  helical:
    given:
      phi: 20 deg
      psi: {from: 15, to: 30, step: 1, unit: deg}
      s: {one_of: [1, -1]}  # The thrust points towards B, or towards A.
    steps:
      r:
        formula: m * z / (2 * cos(psi))
        why:
          en: The pitch diameter is the transverse module, $m/\cos\psi$, times the number of teeth.
          es: El diámetro primitivo es el módulo transversal, $m/\cos\psi$, por el número de dientes.
      W_r:
        formula: W_t * tan(phi) / cos(psi)
        unit: N
        why:
          en: The pressure angle is measured in the plane normal to the tooth, where the horizontal component is $W_t/\cos\psi$.
          es: El ángulo de presión se mide en el plano normal al diente, donde la componente horizontal es $W_t/\cos\psi$.
      W_a: {formula: W_t * tan(psi), unit: N}
      M:
        formula: if(s > 0, W_a * r, -W_a * r)
        unit: N*m
        why:
          en: The thrust acts at the pitch radius, so it gives a moment in the plane of the figure. Take clockwise as positive.
          es: La fuerza axial actúa en el radio primitivo y da un momento en el plano de la figura, positivo si es horario.
      V_A:
        formula: (W_r * b - M) / (a + b)
        unit: N
        why: {en: Take moments about B in the vertical plane., es: Se toman momentos respecto a B en el plano vertical.}
      H_A:
        formula: W_t * b / (a + b)
        unit: N
        why: {en: Do the same in the horizontal plane., es: Se hace lo mismo en el plano horizontal.}
      R_A: {formula: sqrt(V_A^2 + H_A^2), unit: N}
      V_B: {formula: (W_r * a + M) / (a + b), unit: N, why: *about_A}
      H_B: {formula: W_t * a / (a + b), unit: N}
      R_B: {formula: sqrt(V_B^2 + H_B^2), unit: N}
    require:
      # The moment of the thrust matters.
      - abs(sqrt(W_t^2 + W_r^2) * b / (a + b) / R_A - 1) >= 0.025
    text:
      en: >-
        A helical gear with $z = {{ z }}$ teeth, normal module {{ m }}, a normal pressure angle of {{ phi }} and a helix angle of
        {{ psi }} transmits {{ P }} at {{ n }}. The figure shows the components of the force on the gear, at the pitch radius;
        $W_t$ points towards you. The bearings A and B act as simple supports, with $a = {{ a }}$ and $b = {{ b }}$, and A takes
        the thrust. The coupling C applies only torque to the shaft. Ignore weight and friction, and give every force as a
        magnitude.
      es: >-
        Una rueda helicoidal de $z = {{ z }}$ dientes, módulo normal {{ m }}, ángulo de presión normal de {{ phi }} y ángulo de
        hélice de {{ psi }} transmite {{ P }} a {{ n }}. La figura muestra las componentes de la fuerza que recibe, en el radio
        primitivo; $W_t$ sale del papel. Los rodamientos A y B actúan como apoyos simples, con $a = {{ a }}$ y $b = {{ b }}$, y A
        soporta la carga axial. El acoplamiento C aplica al eje solo un par. Desprecie el peso y el rozamiento, y dé todas las
        fuerzas en valor absoluto.
    figure:
      source: helical
      alt:
        en: A helical gear between the bearings, at a from A and b from B. It meshes at its top, where the thrust acts.
        es: Una rueda helicoidal entre los rodamientos, a una distancia a de A y b de B. La fuerza axial actúa arriba.
    parts:
      W_t:
        mistakes:
          - with: {r: m * z / 2}
            say:
              en: The pitch diameter comes from the transverse module, not the normal one.
              es: El diámetro primitivo se obtiene con el módulo transversal, no con el normal.
      W_r:
        mistakes:
          - answer: W_t * tan(phi)
            say:
              en: That is for a spur gear. The pressure angle given is in the normal plane.
              es: Eso vale para una rueda recta. El ángulo de presión dado está en el plano normal.
      force:
        ask: {en: Find the axial component., es: Calcule la componente axial.}
        answer: W_a
      R_A:
        mistakes:
          - with: {M: 0 * M}
            say:
              en: You left out the moment of the thrust, which acts off the axis.
              es: Ha olvidado el momento de la fuerza axial, que actúa fuera del eje.
          - with: {M: -M}
            say:
              en: You gave the moment of the thrust the wrong sign.
              es: Ha tomado el momento de la fuerza axial con el signo contrario.
