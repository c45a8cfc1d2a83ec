title: {en: Belt drive, es: Transmisión por correa}
tags: [drives, machine-design]
course: machine-design
topic: drives
level: intermediate
minutes: 14
given:
  d_1: {one_of: [140, 160, 180, 200, 224, 250], unit: mm}
  d_2: {one_of: [315, 355, 400, 450, 500, 560, 630], unit: mm}
  C: {from: 800, to: 2000, step: 50, unit: mm}
  n: {from: 900, to: 2900, step: 50, unit: rpm, symbol: n_1}
  q: {from: 0.25, to: 0.6, step: 0.05, unit: kg/m}
  F_1: {from: 600, to: 2000, step: 50, unit: N}
  mu: {from: 0.25, to: 0.45, step: 0.01}
steps:
  theta:
    formula: 180 [deg] - 2 * asin((d_2 - d_1) / (2 * C))
    unit: deg
    why:
      en: Each strand is tangent to both pulleys, so the sine of its slope is the difference of the radii over $C$.
      es: Cada ramal es tangente a las dos poleas, así que el seno de su inclinación es la diferencia de radios dividida por $C$.
  omega: {formula: n, unit: rad/s, symbol: \omega_1}
  v: {formula: omega * d_1 / 2, unit: m/s}
  F_c:
    formula: q * v^2
    unit: N
    why:
      en: This much of the tension only keeps the belt on its curved path, and does not press it on the pulley.
      es: Esta parte de la fuerza de tracción solo mantiene la correa en su trayectoria curva, y no la aprieta contra la polea.
  wrap: {formula: theta, unit: rad, symbol: \theta}
  ratio:
    formula: exp(mu * wrap)
    symbol: R
    why:
      en: When the belt is about to slip, $R = (F_1 - F_c)/(F_2 - F_c)$ grows exponentially with the wrap in radians.
      es: A punto de deslizar, $R = (F_1 - F_c)/(F_2 - F_c)$ crece exponencialmente con el ángulo abrazado en radianes.
  F_2: {formula: F_c + (F_1 - F_c) / ratio, unit: N}
  P:
    formula: (F_1 - F_2) * v
    unit: kW
    why:
      en: Only the difference of the tensions turns the pulley.
      es: Solo la diferencia de fuerzas hace girar la polea.
require:
  - 8 [m/s] <= v <= 25 [m/s] and 0.04 * F_1 <= F_c <= 0.3 * F_1
  - 1.6 * d_1 <= d_2 <= 4 * d_1 and 0.8 * (d_1 + d_2) <= C <= 3 * (d_1 + d_2)
  # The tension suits the belt's section, of which its mass is a measure.
  - 1500 [N*m/kg] <= F_1 / q <= 4500 [N*m/kg]
text:
  en: >-
    A pulley of diameter $d_1 = {{ d_1 }}$ turns at {{ n }} and drives one of $d_2 = {{ d_2 }}$ through {{ belt }}. The pulley
    centres are $C = {{ C }}$ apart. The belt has a mass of {{ q }}, and its coefficient of friction is {{ mu }}. The belt is
    about to slip, and the total tension on the tight side, centrifugal tension included, is $F_1 = {{ F_1 }}$. Ignore the
    thickness of the belt.
  es: >-
    Una polea de diámetro $d_1 = {{ d_1 }}$ gira a {{ n }} y mueve otra de $d_2 = {{ d_2 }}$ mediante {{ belt }}. Los centros
    distan $C = {{ C }}$. La correa tiene una masa de {{ q }} y un coeficiente de rozamiento de {{ mu }}, y está a punto de
    deslizar. La fuerza de tracción total en el ramal tenso, incluida la debida al efecto centrífugo, es $F_1 = {{ F_1 }}$.
    Desprecie el espesor de la correa.
parts:
  theta:
    ask:
      en: Find the angle of wrap on the small pulley, to a tenth of a degree.
      es: Calcule el ángulo abrazado en la polea pequeña, con una décima de grado de precisión.
    unit: deg
    tolerance: 0.6 deg
  F_c:
    ask:
      en: Find the centrifugal tension.
      es: Calcule la fuerza de tracción en la correa debida al efecto centrífugo.
    unit: N
    mistakes:
      - with: {v: omega * d_1}
        say:
          en: The belt's speed is the angular speed times the radius, not the diameter.
          es: La velocidad de la correa es la velocidad angular por el radio, no por el diámetro.
  F_2:
    ask:
      en: Find the total tension $F_2$ on the slack side.
      es: Calcule la fuerza de tracción total $F_2$ en el ramal flojo.
    unit: N
    points: 2
    mistakes:
      - with: {wrap: theta * 180 / pi}
        say:
          en: You put degrees in the exponent. The angle must be in radians.
          es: Ha puesto grados en el exponente. El ángulo debe ir en radianes.
      - answer: F_1 / ratio
        say:
          en: You left out the centrifugal tension. Take it from both tensions before you form their ratio.
          es: Ha olvidado la tracción debida al efecto centrífugo. Réstela de las dos fuerzas antes de formar su cociente.
  P:
    ask: {en: Find the power transmitted., es: Calcule la potencia transmitida.}
    unit: kW
    mistakes:
      - answer: F_1 * v
        say:
          en: The slack side pulls against the rotation. Use the difference of the tensions.
          es: El ramal flojo tira en contra del giro. Use la diferencia de fuerzas.
cases:
  flat-open:
    given:
      kind: {rows: [{belt: {en: an open flat belt, es: una correa plana abierta}}]}
    figure:
      source: open_belt
      alt:
        en: An open belt on two pulleys. The small one turns clockwise, and the lower strand is the tight one.
        es: Una correa abierta sobre dos poleas. La pequeña gira en sentido horario, y el ramal inferior es el tenso.
    parts:
      theta: &open_wrap
        mistakes:
          - answer: 360 [deg] - theta
            say: {en: That is the wrap on the large pulley., es: Ese es el ángulo abrazado en la polea grande.}
  flat-crossed:
    given:
      kind: {rows: [{belt: {en: a crossed flat belt, es: una correa plana cruzada}}]}
    steps:
      theta:
        formula: 180 [deg] + 2 * asin((d_2 + d_1) / (2 * C))
        unit: deg
        why:
          en: The strands cross, so the sine of their slope is the sum of the radii over $C$.
          es: Los ramales se cruzan, así que el seno de su inclinación es la suma de los radios dividida por $C$.
    require:
      # The strands rub where they cross, so the drive is long and not fast.
      - C >= 1.5 * (d_1 + d_2) and v <= 18 [m/s]
    figure:
      source: crossed_belt
      alt:
        en: A belt that crosses between two pulleys. The small one turns clockwise.
        es: Una correa que se cruza entre dos poleas. La pequeña gira en sentido horario.
    parts:
      theta:
        mistakes:
          - answer: 180 [deg] - 2 * asin((d_2 - d_1) / (2 * C))
            say: {en: That is for an open belt., es: Ese valor corresponde a una correa abierta.}
  v-belt:
    given:
      C: {from: 400, to: 1200, step: 20, unit: mm}
      q: {from: 0.1, to: 0.2, step: 0.01, unit: kg/m}
      F_1: {from: 250, to: 700, step: 10, unit: N}
      mu: {from: 0.15, to: 0.3, step: 0.01}
      beta: {one_of: [34, 36, 38], unit: deg}
    steps:
      mu_e:
        formula: mu / sin(beta / 2)
        why:
          en: The belt wedges in the groove, which raises the normal force on its flanks.
          es: La correa se acuña en la garganta, lo que aumenta la fuerza normal sobre sus flancos.
      ratio:
        formula: exp(mu_e * wrap)
        symbol: R
        why:
          en: When the belt is about to slip, $R = (F_1 - F_c)/(F_2 - F_c)$ grows exponentially with the wrap in radians.
          es: A punto de deslizar, $R = (F_1 - F_c)/(F_2 - F_c)$ crece exponencialmente con el ángulo abrazado en radianes.
    text:
      en: >-
        A pulley of pitch diameter $d_1 = {{ d_1 }}$ turns at {{ n }} and drives one of $d_2 = {{ d_2 }}$ through one V-belt.
        The pulleys, whose centres are $C = {{ C }}$ apart, have grooves of angle $\beta = {{ beta }}$. The belt has a mass of
        {{ q }}, and the coefficient of friction on its flanks, before any wedge effect, is {{ mu }}. The belt is about to slip,
        and the total tension on the tight side, centrifugal tension included, is $F_1 = {{ F_1 }}$.
      es: >-
        Una polea de diámetro primitivo $d_1 = {{ d_1 }}$ gira a {{ n }} y mueve otra de $d_2 = {{ d_2 }}$ mediante una correa
        trapezoidal. Las poleas, cuyos centros distan $C = {{ C }}$, tienen gargantas de ángulo $\beta = {{ beta }}$. La correa
        tiene una masa de {{ q }}, y el coeficiente de rozamiento en sus flancos, sin contar el efecto de cuña, es {{ mu }}. La
        correa está a punto de deslizar. La fuerza de tracción total en el ramal tenso, incluida la debida al efecto centrífugo,
        es $F_1 = {{ F_1 }}$.
    figure:
      source: v_belt
      alt:
        en: An open belt on two pulleys, and its section in a groove. The groove's angle is from flank to flank.
        es: Una correa abierta sobre dos poleas, y su sección en la garganta. El ángulo de la garganta va de flanco a flanco.
    parts:
      theta: *open_wrap
      F_2:
        mistakes:
          - with: {mu_e: mu}
            say: {en: You left out the wedge effect of the groove., es: Ha olvidado el efecto de cuña de la garganta.}
          - with: {mu_e: mu / sin(beta)}
            say:
              en: The wedge effect depends on half the angle of the groove.
              es: El efecto de cuña depende de la mitad del ángulo de la garganta.
