title: {en: Sizing a gear shaft for fatigue, es: Dimensionado a fatiga del eje de un engranaje}
tags: [shafts, fatigue, machine-design]
course: machine-design
topic: shafts
level: advanced
minutes: 20
given:
  power: {from: 3, to: 60, step: 0.5, unit: kW, symbol: P}
  speed: {from: 200, to: 1400, step: 20, unit: rpm, symbol: \omega}
  D: {from: 160, to: 320, step: 20, unit: mm}
  phi: 20 deg
  L: {from: 160, to: 400, step: 20, unit: mm}
  n: {one_of: [1.5, 1.8, 2, 2.2, 2.5]}
  steel:  # cold-drawn AISI 1020, 1035, 1040, 1045 and 1050, from Shigley's Mechanical Engineering Design
    rows:
      - {S_u: 470 MPa, S_y: 390 MPa}
      - {S_u: 550 MPa, S_y: 460 MPa}
      - {S_u: 590 MPa, S_y: 490 MPa}
      - {S_u: 630 MPa, S_y: 530 MPa}
      - {S_u: 690 MPa, S_y: 580 MPa}
steps:
  # Printed as a datum: Shigley's factor for a machined surface, and 0.85 for size.
  S_e: {formula: '4.51 * (S_u / 1 [MPa])^-0.265 * 0.85 * S_u / 2', unit: MPa, digits: 3, show: false}
  omega:
    formula: speed
    unit: rad/s
    why: {en: The rotational speed must be in radians a second., es: La velocidad debe ir en radianes por segundo.}
  T: {formula: power / omega, unit: N*m}
  F:
    formula: 2 * T / (D * cos(phi))
    unit: kN
    why:
      en: Only the tangential component, $F\cos\phi$, gives torque, and its arm is the pitch radius.
      es: Solo da par la componente tangencial, $F\cos\phi$, y su brazo es el radio primitivo.
  M_eq:
    formula: K_f * M
    unit: N*m
    symbol: M'_a
    why:
      en: As the shaft turns, bending is fully reversed. Its von Mises stress is $32M'_a/(\pi d^3)$, with
      es: Al girar el eje, la flexión es alternante pura. Su tensión de von Mises es $32M'_a/(\pi d^3)$, con
  T_eq:
    formula: sqrt(3) / 2 * K_fs * T
    unit: N*m
    symbol: M'_m
    why:
      en: The torque is steady, so it gives the mean stress. By von Mises that is $\sqrt{3}\,\tau = 32M'_m/(\pi d^3)$, with
      es: El par es constante, así que da la tensión media. Según von Mises vale $\sqrt{3}\,\tau = 32M'_m/(\pi d^3)$, con
  d:
    formula: cbrt(32 * n / pi * (M_eq / S_e + T_eq / S_u))
    unit: mm
    why:
      en: Goodman's criterion is $\sigma'_a/S_e + \sigma'_m/S_u = 1/n$. Solve it for the diameter.
      es: El criterio de Goodman es $\sigma'_a/S_e + \sigma'_m/S_u = 1/n$. De él se despeja el diámetro.
  d_0: {formula: 'round_up(d, 5 [mm])', unit: mm}
  sigma_max:
    formula: 32 * sqrt(M_eq^2 + T_eq^2) / (pi * d_0^3)
    symbol: \sigma'_{\mathrm{max}}
    why:
      en: The greatest von Mises stress is $\sqrt{\sigma^2 + 3\tau^2}$, with the peak of each stress.
      es: La tensión máxima de von Mises es $\sqrt{\sigma^2 + 3\tau^2}$, con el valor máximo de cada tensión.
  n_y: S_y / sigma_max
require:
  - 20 [mm] <= d <= 70 [mm] and 3.5 * d <= D and L <= 10 * d
  # Rounding on the way must not change the size.
  - 1.03 * (d_0 - 5 [mm]) <= d and 1.03 * d <= d_0
  # With less torque, taking it as alternating may give the right diameter by chance.
  - 1.15 * M_eq <= T_eq <= 4 * M_eq
parts:
  T:
    ask: {en: Find the torque., es: Calcule el momento torsor.}
    unit: N*m
    mistakes:
      - with: {omega: speed * 60 / (2 * pi)}
        say: {en: You left the speed in rpm., es: Ha dejado la velocidad en rpm.}
  F:
    ask: {en: Find the resultant force on the gear's teeth., es: Calcule la fuerza resultante sobre el dentado.}
    unit: kN
    mistakes:
      - &tangential
        with: {F: 2 * T / D}
        say:
          en: You took only the tangential component. The radial one also bends the shaft.
          es: Ha tomado solo la componente tangencial. La radial también flexiona el eje.
      - with: {F: T / (D * cos(phi))}
        say: {en: You used the pitch diameter as the arm., es: Ha usado como brazo el diámetro primitivo.}
  M:
    ask:
      en: Find the magnitude of the resultant bending moment at the section to be checked.
      es: Calcule el valor absoluto del momento flector resultante en la sección que se comprueba.
    unit: N*m
    mistakes: [*tangential]
  d:
    ask: {en: 'Find the least diameter $d$, unrounded.', es: 'Calcule el diámetro mínimo $d$, sin redondear.'}
    unit: mm
    points: 3
    mistakes:
      - answer: cbrt(32 * n * sqrt(M_eq^2 + T_eq^2) / (pi * S_e))
        say:
          en: You took the torque as alternating. It is steady, and gives only a mean stress.
          es: Ha tomado el par como alternante. Es constante, y solo da tensión media.
      - answer: cbrt(32 * n * sqrt(M_eq^2 + T_eq^2) / (pi * S_u))
        say:
          en: You took the bending as steady. The shaft turns, so each fibre goes from tension to compression.
          es: Ha tomado la flexión como constante. El eje gira, y cada fibra pasa de tracción a compresión.
      - with: {K_f: 1, K_fs: 1}
        say: {en: You left out the stress concentration., es: Ha omitido la concentración de tensiones.}
  n_y:
    ask:
      en: >-
        The least diameter is rounded up to a multiple of 5 mm. Find the safety factor against yield in the first cycle, from
        the greatest von Mises stress, with $K_f$ and $K_{fs}$ applied.
      es: >-
        El diámetro mínimo se redondea hacia arriba a un múltiplo de 5 mm. Calcule el coeficiente de seguridad frente a fluencia
        en el primer ciclo, con la tensión máxima de von Mises y aplicando $K_f$ y $K_{fs}$.
    points: 2
    mistakes:
      - with: {d_0: d}
        say: {en: You did not round the diameter., es: No ha redondeado el diámetro.}
      - with: {sigma_max: 32 * (M_eq + T_eq) / (pi * d_0^3)}
        say:
          en: You added the two von Mises stresses, which overstates the peak. Combine $\sigma$ and $\tau$ under one root.
          es: Ha sumado las dos tensiones de von Mises, lo que exagera la máxima. Combine $\sigma$ y $\tau$ bajo una sola raíz.
cases:
  between-bearings:
    given:
      a: {from: 70, to: 280, step: 10, unit: mm}
      K_f: {from: 1.7, to: 2, step: 0.05}
      K_fs: {from: 2.2, to: 2.6, step: 0.1}
    beam:
      length: L
      supports: {A: {pin: 0}, B: {roller: L}}
      loads: [{force: F, at: a}]
    steps:
      M:
        formula: R_A * a
        unit: N*m
        why:
          en: In the plane of the resultant force, the moment peaks under the gear.
          es: En el plano de la fuerza resultante, el momento es máximo bajo el engranaje.
    require: [0.25 * L <= a <= 0.75 * L and abs(a - L / 2) >= 0.1 * L]
    text:
      en: >-
        A solid steel shaft receives a steady {{ power }} at {{ speed }} through a coupling, and delivers it through a spur gear
        of pitch diameter $D = {{ D }}$ and pressure angle $\phi = {{ phi }}$. Bearings A and B are simple supports;
        $L = {{ L }}$ and $a = {{ a }}$. Check the section at the gear, which has a diameter $d$ and carries the total torque.
        The keyseat there has fatigue stress-concentration factors $K_f = {{ K_f }}$ in bending and $K_{fs} = {{ K_fs }}$ in
        torsion, for mean and alternating stresses alike. The ultimate strength is $S_u = {{ S_u }}$ and the yield strength
        $S_y = {{ S_y }}$. The endurance limit, corrected for everything but the notch, is $S_e = {{ S_e }}$. The diameter $d$
        must give infinite life with a safety factor of {{ n }}, by Goodman's criterion on the alternating and mean von Mises
        stresses. Ignore weights and transverse shear.
      es: >-
        Un eje macizo de acero recibe por un acoplamiento una potencia constante de {{ power }} a {{ speed }}, y la entrega por
        un engranaje recto de diámetro primitivo $D = {{ D }}$ y ángulo de presión $\phi = {{ phi }}$. Los rodamientos A y B son
        apoyos simples; $L = {{ L }}$ y $a = {{ a }}$. Compruebe la sección del engranaje, que tiene diámetro $d$ y soporta todo
        el par. El chavetero tiene factores de concentración a fatiga $K_f = {{ K_f }}$ a flexión y $K_{fs} = {{ K_fs }}$ a
        torsión, tanto para tensiones medias como alternantes. La resistencia a la rotura es $S_u = {{ S_u }}$, y el límite
        elástico, $S_y = {{ S_y }}$. El límite de fatiga, con todas las correcciones salvo la de entalla, es $S_e = {{ S_e }}$.
        El diámetro $d$ debe dar vida infinita con un coeficiente de seguridad de {{ n }}, según el criterio de Goodman aplicado
        a las tensiones de von Mises alternante y media. Desprecie los pesos y el esfuerzo cortante.
    figure:
      source: gear_between
      alt:
        en: A shaft with a coupling at its left end and a gear between its bearings A and B.
        es: Un eje con un acoplamiento en su extremo izquierdo y un engranaje entre sus rodamientos A y B.
    parts:
      M:
        mistakes:
          - answer: F * L / 4
            say: {en: The gear is not at mid-span., es: El engranaje no está en el centro del vano.}
  overhung:
    given:
      a: {from: 50, to: 110, step: 5, unit: mm}
      K_f: {from: 1.5, to: 1.9, step: 0.05}
      K_fs: {from: 1.3, to: 1.6, step: 0.05}
    steps:
      M:
        formula: F * a
        unit: N*m
        why:
          en: In the plane of the resultant force, the overhang is a cantilever from B.
          es: En el plano de la fuerza resultante, el tramo exterior es un voladizo que arranca de B.
    require: [K_fs < K_f and a >= 1.3 * d and a >= 0.2 * L]
    text:
      en: >-
        A solid steel shaft receives a steady {{ power }} at {{ speed }} through a coupling, and delivers it through an overhung
        spur gear of pitch diameter $D = {{ D }}$ and pressure angle $\phi = {{ phi }}$. Bearings A and B are simple supports;
        $L = {{ L }}$ and $a = {{ a }}$. Check the section at the shoulder next to B, whose smaller diameter is $d$. Neglect the
        bearing's width, so that the shoulder is at B. The shoulder has fatigue stress-concentration factors $K_f = {{ K_f }}$
        in bending and $K_{fs} = {{ K_fs }}$ in torsion, for mean and alternating stresses alike. The ultimate strength is
        $S_u = {{ S_u }}$ and the yield strength $S_y = {{ S_y }}$. The endurance limit, corrected for everything but the notch,
        is $S_e = {{ S_e }}$. The diameter $d$ must give infinite life with a safety factor of {{ n }}, by Goodman's criterion
        on the alternating and mean von Mises stresses. Ignore weights and transverse shear.
      es: >-
        Un eje macizo de acero recibe por un acoplamiento una potencia constante de {{ power }} a {{ speed }}, y la entrega por
        un engranaje recto en voladizo, de diámetro primitivo $D = {{ D }}$ y ángulo de presión $\phi = {{ phi }}$. Los
        rodamientos A y B son apoyos simples; $L = {{ L }}$ y $a = {{ a }}$. Compruebe el cambio de sección junto a B, cuyo
        diámetro menor es $d$. Desprecie el ancho del rodamiento, de modo que el cambio de sección queda en B. Esa entalla tiene
        factores de concentración a fatiga $K_f = {{ K_f }}$ a flexión y $K_{fs} = {{ K_fs }}$ a torsión, tanto para tensiones
        medias como alternantes. La resistencia a la rotura es $S_u = {{ S_u }}$, y el límite elástico, $S_y = {{ S_y }}$. El
        límite de fatiga, con todas las correcciones salvo la de entalla, es $S_e = {{ S_e }}$. El diámetro $d$ debe dar vida
        infinita con un coeficiente de seguridad de {{ n }}, según el criterio de Goodman aplicado a las tensiones de von Mises
        alternante y media. Desprecie los pesos y el esfuerzo cortante.
    figure:
      source: gear_overhung
      alt:
        en: A shaft with a coupling at its left end, bearings A and B, and a gear beyond B.
        es: Un eje con un acoplamiento en su extremo izquierdo, los rodamientos A y B, y un engranaje más allá de B.
    parts:
      M:
        mistakes:
          - answer: F * a * L / (L + a)
            say:
              en: That is the moment of a load between the bearings.
              es: Ese es el momento de una carga situada entre los rodamientos.
