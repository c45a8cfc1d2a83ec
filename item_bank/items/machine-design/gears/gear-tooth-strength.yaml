title: {en: Strength of spur gear teeth, es: Resistencia de los dientes de un engranaje recto}
tags: [gears, machine-design]
course: machine-design
topic: gears
level: advanced
minutes: 20
given:
  P: {from: 1.5, to: 25, step: 0.25, unit: kW}
  n: {from: 500, to: 1500, step: 25, unit: rpm, symbol: n_1}
  m: {one_of: [2.5, 3, 4, 5], unit: mm}
  phi: 20 deg
  # Lewis form factors of 20° full-depth teeth: Shigley's Mechanical Engineering Design, table 14-2.
  pinion:
    rows:
      - {z_1: 18, Y_1: 0.309}
      - {z_1: 19, Y_1: 0.314}
      - {z_1: 20, Y_1: 0.322}
      - {z_1: 21, Y_1: 0.328}
      - {z_1: 22, Y_1: 0.331}
      - {z_1: 24, Y_1: 0.337}
  wheel:
    rows:
      - {z_2: 38, Y_2: 0.384}
      - {z_2: 43, Y_2: 0.397}
      - {z_2: 50, Y_2: 0.409}
      - {z_2: 60, Y_2: 0.422}
      - {z_2: 75, Y_2: 0.435}
  # The allowable stresses are made up, at values usual for these materials.
  E_1: 207 GPa
  S_1: {from: 120, to: 160, step: 10, unit: MPa}
  nu: 0.3
  material:
    rows:
      - {metal: {en: steel, es: acero}, E_2: 207 GPa, S_2: 150 MPa, S_c: 850 MPa}
      - {metal: {en: nodular cast iron, es: fundición nodular}, E_2: 170 GPa, S_2: 130 MPa, S_c: 650 MPa}
      - {metal: {en: grey cast iron, es: fundición gris}, E_2: 100 GPa, S_2: 45 MPa, S_c: 550 MPa}
      - {metal: {en: bronze, es: bronce}, E_2: 110 GPa, S_2: 70 MPa, S_c: 450 MPa}
steps:
  d_1: m * z_1
  d_2: m * z_2
  omega: {formula: n, unit: rad/s, symbol: \omega_1}
  V: {formula: omega * d_1 / 2, unit: m/s}
  W_t:
    formula: P / V
    unit: N
    why:
      en: Power is the tangential force times the speed of the pitch circles.
      es: La potencia es la fuerza tangencial por la velocidad de las circunferencias primitivas.
  # Barth's factor for cut or milled teeth, as Shigley gives it. His symbol, K_v, looks too much like Poisson's ratio.
  K_d: 1 + V / 6.1 [m/s]
  C_p:
    formula: sqrt(1 / (pi * (1 - nu^2) * (1 / E_1 + 1 / E_2)))
    unit: MPa^0.5
  kappa:
    formula: 2 / sin(phi) * (1 / d_1 + 1 / d_2)
    unit: mm^-1
    why:
      en: This is $1/\rho_1 + 1/\rho_2$, the sum of the curvatures of the two flanks.
      es: Esta es $1/\rho_1 + 1/\rho_2$, la suma de las curvaturas de los dos flancos.
  sigma_1:
    formula: K_d * W_t / (b * m * Y_1)
    unit: MPa
    why:
      en: Both gears carry the same force, so the one with the smaller form factor has the greater stress.
      es: Las dos ruedas soportan la misma fuerza, así que la de menor factor de forma tiene más tensión.
require:
  - V <= 8 [m/s] and 8 * m <= b <= 16 * m
  - abs(Y_1 * S_1 / (Y_2 * S_2) - 1) >= 0.05
text:
  en: |-
    A steel spur pinion (1) transmits {{ P }} at {{ n }} to a {{ metal }} wheel (2). The module is $m = {{ m }}$, the pressure
    angle $\phi = {{ phi }}$, and the allowable contact stress $S_c = {{ S_c }}$. Poisson's ratio is $\nu = {{ nu }}$.

    | Gear | Teeth | $Y$ | $E$ | Allowable bending stress |
    |---|---|---|---|---|
    | 1 | {{ z_1 }} | {{ Y_1 }} | {{ E_1 }} | {{ S_1 }} |
    | 2 | {{ z_2 }} | {{ Y_2 }} | {{ E_2 }} | {{ S_2 }} |

    For a face width $b$, Shigley gives Lewis's bending stress and Hertz's contact stress as
    $$\sigma = \frac{K_d W_t}{b\,m\,Y} \qquad
    \sigma_c = C_p \sqrt{\frac{K_d W_t}{b \cos\phi} \left(\frac{1}{\rho_1} + \frac{1}{\rho_2}\right)}$$
    Here $Y$ is the form factor, $1/C_p^2 = \pi (1 - \nu^2)(1/E_1 + 1/E_2)$, each $\rho$ is the pitch radius times $\sin\phi$, and
    the dynamic factor is $K_d = 1 + V/6.1$, where $V$ is the pitch-line speed in $\mathrm{m/s}$.
  es: |-
    Un piñón recto de acero (1) transmite {{ P }} a {{ n }} a una rueda de {{ metal }} (2). El módulo es $m = {{ m }}$, el ángulo
    de presión $\phi = {{ phi }}$ y la tensión de contacto admisible $S_c = {{ S_c }}$. El coeficiente de Poisson es
    $\nu = {{ nu }}$.

    | Rueda | Dientes | $Y$ | $E$ | Tensión admisible a flexión |
    |---|---|---|---|---|
    | 1 | {{ z_1 }} | {{ Y_1 }} | {{ E_1 }} | {{ S_1 }} |
    | 2 | {{ z_2 }} | {{ Y_2 }} | {{ E_2 }} | {{ S_2 }} |

    Según Shigley, con un ancho de diente $b$, la tensión de flexión de Lewis y la de contacto de Hertz son
    $$\sigma = \frac{K_d W_t}{b\,m\,Y} \qquad
    \sigma_c = C_p \sqrt{\frac{K_d W_t}{b \cos\phi} \left(\frac{1}{\rho_1} + \frac{1}{\rho_2}\right)}$$
    Aquí $Y$ es el factor de forma, $1/C_p^2 = \pi (1 - \nu^2)(1/E_1 + 1/E_2)$, cada $\rho$ es el radio primitivo por
    $\sin\phi$, y el factor dinámico es $K_d = 1 + V/6.1$, donde $V$ es la velocidad de la circunferencia primitiva en
    $\mathrm{m/s}$.
figure:
  source: gear_pair
  alt:
    en: The pinion 1 meshes with the larger wheel 2. A view from above shows their face width b.
    es: El piñón 1 engrana con la rueda 2, que es mayor. Una vista desde arriba muestra su ancho b.
parts:
  W_t:
    ask: {en: Find the tangential force $W_t$., es: Calcule la fuerza tangencial $W_t$.}
    unit: N
    mistakes:
      - with: {V: omega * d_2 / 2}
        say:
          en: You used the wheel's diameter with the pinion's speed.
          es: Ha usado el diámetro de la rueda con la velocidad del piñón.
      - with: {V: omega * d_1}
        say: {en: You used the diameter for the radius., es: Ha usado el diámetro en lugar del radio.}
  bending:
    mistakes:
      - with: {K_d: 1}
        say: {en: You left out the dynamic factor., es: Ha olvidado el factor dinámico.}
  contact:
    mistakes:
      - with: {kappa: 2 * (1 / d_1 + 1 / d_2)}
        say:
          en: You used the pitch radii. Hertz's formula needs the radii of curvature of the flanks.
          es: Ha usado los radios primitivos. La fórmula de Hertz necesita los radios de curvatura de los flancos.
cases:
  check:
    given:
      b: {from: 20, to: 80, step: 2, unit: mm}
    steps:
      sigma_2: {formula: K_d * W_t / (b * m * Y_2), unit: MPa}
      sigma_c: {formula: C_p * sqrt(K_d * W_t * kappa / (b * cos(phi))), unit: MPa}
      P_1:
        formula: P * S_1 / sigma_1
        unit: kW
        why:
          en: At the same speed, each bending stress is proportional to the power.
          es: A la misma velocidad, cada tensión de flexión es proporcional a la potencia.
      P_2: {formula: P * S_2 / sigma_2, unit: kW}
      P_c:
        formula: P * (S_c / sigma_c)^2
        unit: kW
        why:
          en: The contact stress grows as the square root of the power.
          es: La tensión de contacto crece con la raíz cuadrada de la potencia.
      P_max: {formula: 'min(P_1, P_2, P_c)', unit: kW}
    require:
      - 1.1 * P <= P_max <= 3 * P
    text:
      en: |-
        A steel spur pinion (1) transmits {{ P }} at {{ n }} to a {{ metal }} wheel (2). The module is $m = {{ m }}$, the
        pressure angle $\phi = {{ phi }}$, and the allowable contact stress $S_c = {{ S_c }}$. Poisson's ratio is
        $\nu = {{ nu }}$.

        | Gear | Teeth | $Y$ | $E$ | Allowable bending stress |
        |---|---|---|---|---|
        | 1 | {{ z_1 }} | {{ Y_1 }} | {{ E_1 }} | {{ S_1 }} |
        | 2 | {{ z_2 }} | {{ Y_2 }} | {{ E_2 }} | {{ S_2 }} |

        The face width is $b = {{ b }}$. Shigley gives Lewis's bending stress and Hertz's contact stress as
        $$\sigma = \frac{K_d W_t}{b\,m\,Y} \qquad
        \sigma_c = C_p \sqrt{\frac{K_d W_t}{b \cos\phi} \left(\frac{1}{\rho_1} + \frac{1}{\rho_2}\right)}$$
        Here $Y$ is the form factor, $1/C_p^2 = \pi (1 - \nu^2)(1/E_1 + 1/E_2)$, each $\rho$ is the pitch radius times $\sin\phi$,
        and the dynamic factor is $K_d = 1 + V/6.1$, where $V$ is the pitch-line speed in $\mathrm{m/s}$.
      es: |-
        Un piñón recto de acero (1) transmite {{ P }} a {{ n }} a una rueda de {{ metal }} (2). El módulo es $m = {{ m }}$, el
        ángulo de presión $\phi = {{ phi }}$ y la tensión de contacto admisible $S_c = {{ S_c }}$. El coeficiente de Poisson es
        $\nu = {{ nu }}$.

        | Rueda | Dientes | $Y$ | $E$ | Tensión admisible a flexión |
        |---|---|---|---|---|
        | 1 | {{ z_1 }} | {{ Y_1 }} | {{ E_1 }} | {{ S_1 }} |
        | 2 | {{ z_2 }} | {{ Y_2 }} | {{ E_2 }} | {{ S_2 }} |

        El ancho de diente es $b = {{ b }}$. Según Shigley, la tensión de flexión de Lewis y la de contacto de Hertz son
        $$\sigma = \frac{K_d W_t}{b\,m\,Y} \qquad
        \sigma_c = C_p \sqrt{\frac{K_d W_t}{b \cos\phi} \left(\frac{1}{\rho_1} + \frac{1}{\rho_2}\right)}$$
        Aquí $Y$ es el factor de forma, $1/C_p^2 = \pi (1 - \nu^2)(1/E_1 + 1/E_2)$, cada $\rho$ es el radio primitivo por
        $\sin\phi$, y el factor dinámico es $K_d = 1 + V/6.1$, donde $V$ es la velocidad de la circunferencia primitiva en
        $\mathrm{m/s}$.
    parts:
      bending:
        ask:
          en: Find the greater of the two gears' bending stresses.
          es: Calcule la mayor de las tensiones de flexión de las dos ruedas.
        answer: sigma_1
        symbol: '\sigma_\mathrm{max}'
        unit: MPa
        mistakes:
          - with: {Y_1: Y_2}
            say: &wheel_only
              en: You checked only the wheel. The pinion's teeth are thinner at the root.
              es: Ha comprobado solo la rueda. Los dientes del piñón son más finos en la base.
      contact:
        ask: {en: Find the contact stress., es: Calcule la tensión de contacto.}
        answer: sigma_c
        unit: MPa
      outcome:
        ask:
          en: Find the greatest power at this speed for which no stress exceeds its allowable value.
          es: Calcule la mayor potencia, a esta velocidad, con la que ninguna tensión supera su valor admisible.
        answer: P_max
        unit: kW
        tolerance: 2%
        mistakes:
          - answer: max(P_1, P_2, P_c)
            say:
              en: There are three limits, and the lowest governs.
              es: Hay tres límites, y manda el más bajo.
  size:
    steps:
      b_1:
        formula: K_d * W_t / (m * Y_1 * S_1)
        unit: mm
        why:
          en: Set the bending stress of each gear equal to its own allowable stress.
          es: Se iguala la tensión de flexión de cada rueda a su propia tensión admisible.
      b_2: {formula: K_d * W_t / (m * Y_2 * S_2), unit: mm}
      b_f: {formula: 'max(b_1, b_2)', unit: mm, symbol: {en: b_b, es: b_f}}
      b_c:
        formula: C_p^2 * K_d * W_t * kappa / (S_c^2 * cos(phi))
        unit: mm
        why:
          en: Set the contact stress equal to its allowable value.
          es: Se iguala la tensión de contacto a su valor admisible.
      b:
        formula: round_up(max(b_f, b_c), 5 [mm])
        unit: mm
        why: {en: The width must meet both conditions., es: El ancho debe cumplir las dos condiciones.}
    require:
      # Rounding on the way must not change the width.
      - 1.03 * (b - 5 [mm]) <= max(b_f, b_c) <= b / 1.03
    parts:
      bending:
        ask:
          en: Find the minimum face width for which neither gear exceeds its allowable bending stress.
          es: Calcule el ancho de diente mínimo para que ninguna rueda supere su tensión admisible a flexión.
        answer: b_f
        unit: mm
        mistakes:
          - answer: min(b_1, b_2)
            say:
              en: You checked only one gear. Check the pinion and the wheel; the smaller $Y$ times allowable stress governs.
              es: Ha comprobado solo una rueda. Compruebe las dos; manda el menor producto de $Y$ por la tensión admisible.
      contact:
        ask:
          en: Find the minimum face width for which the allowable contact stress is not exceeded.
          es: Calcule el ancho de diente mínimo para no superar la tensión de contacto admisible.
        answer: b_c
        unit: mm
      outcome:
        ask:
          en: >-
            Take as the face width the smallest multiple of 5 mm for which no stress exceeds its allowable value. For that width,
            find the greater of the two gears' bending stresses.
          es: >-
            Tome como ancho de diente el menor múltiplo de 5 mm con el que ninguna tensión supera su valor admisible. Con ese
            ancho, calcule la mayor de las tensiones de flexión de las dos ruedas.
        answer: sigma_1
        symbol: '\sigma_\mathrm{max}'
        unit: MPa
        mistakes:
          - {answer: sigma_1 * Y_1 / Y_2, say: *wheel_only}
