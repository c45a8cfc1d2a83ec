title: {en: Fixing a hub to a shaft, es: Unión de un cubo a un eje}
tags: [shafts, joints, machine-design]
course: machine-design
topic: shafts
level: intermediate
minutes: 15
given:
  power: {from: 4, to: 60, step: 0.5, unit: kW, symbol: P}
  speed: {from: 200, to: 1200, step: 25, unit: rpm, symbol: \omega}
  d: {one_of: [25, 28, 32, 35, 40, 42, 45, 48, 55], unit: mm}
  L: {one_of: [28, 32, 36, 40, 45, 50, 56, 63, 70], unit: mm}
  n: {one_of: [1.5, 1.8, 2, 2.5, 3]}
steps:
  omega:
    formula: speed
    unit: rad/s
    why: {en: The rotational speed must be in radians a second., es: La velocidad debe ir en radianes por segundo.}
  T: {formula: power / omega, unit: N*m}
  L_min:
    formula: L * n * T / T_max
    unit: mm
    why:
      en: The torque that the joint can carry is proportional to its length.
      es: El par que puede transmitir la unión es proporcional a su longitud.
require:
  - 0.8 * d <= L <= 1.5 * d and 0.6 * d <= L_min <= 1.5 * d and abs(L_min / L - 1) >= 0.05
  - T_max >= 1.3 * T and 16 * T / (pi * d^3) <= 70 [MPa]
parts:
  T:
    ask: {en: Find the torque transmitted., es: Calcule el par transmitido.}
    unit: N*m
    mistakes:
      - with: {omega: speed * 60 / (2 * pi)}
        say: {en: You left the speed in rpm., es: Ha dejado la velocidad en rpm.}
  p:
    ask: {en: Find the contact pressure., es: Calcule la presión de contacto.}
    unit: MPa
    points: 2
  stress:
    ask:
      en: Find the hoop stress at the inner surface of the hub.
      es: Calcule la tensión circunferencial en la superficie interior del cubo.
    unit: MPa
  T_max:
    ask: {en: Find the torque at which the hub slips., es: Calcule el par con el que desliza el cubo.}
    unit: N*m
    points: 2
  L_min:
    ask:
      en: What length $L$, unrounded, would give a safety factor of {{ n }} on the torque transmitted?
      es: ¿Qué longitud $L$, sin redondear, daría un coeficiente de seguridad de {{ n }} sobre el par transmitido?
    unit: mm
    mistakes:
      - with: {n: 1}
        say: {en: You left out the safety factor., es: Ha omitido el coeficiente de seguridad.}
cases:
  parallel-key:
    tables:
      keys:  # DIN 6885-1
        rows:
          - {b: 8 mm, h: 7 mm, d_min: 22 mm, d_max: 30 mm}
          - {b: 10 mm, h: 8 mm, d_min: 30 mm, d_max: 38 mm}
          - {b: 12 mm, h: 8 mm, d_min: 38 mm, d_max: 44 mm}
          - {b: 14 mm, h: 9 mm, d_min: 44 mm, d_max: 50 mm}
          - {b: 16 mm, h: 10 mm, d_min: 50 mm, d_max: 58 mm}
    given:
      S_y: {from: 280, to: 390, step: 10, unit: MPa}
    steps:
      size: {table: keys, first: d <= size.d_max}
      F:
        formula: 2 * T / d
        unit: kN
        why: {en: The force on the key acts at the shaft's radius., es: La fuerza sobre la chaveta actúa en el radio del eje.}
      p:
        formula: 2 * F / (L * size.h)
        why: {en: Half of the key's height bears on the hub., es: La mitad de la altura de la chaveta apoya en el cubo.}
      stress:
        formula: F / (L * size.b)
        symbol: \tau
        why: {en: The key is sheared across its width., es: La chaveta se cizalla en todo su ancho.}
      T_max:
        formula: T * min(S_y / p, 0.577 * S_y / stress)
        unit: N*m
        why:
          en: Both stresses grow with the torque, and the first to reach its limit decides.
          es: Las dos tensiones crecen con el par, y decide la primera que alcanza su límite.
    require: [1.03 * size.d_min <= d and 1.03 * d <= size.d_max]
    text:
      en: |
        A shaft of diameter $d = {{ d }}$ transmits {{ power }} at {{ speed }} to a hub through a square-ended parallel key,
        $L = {{ L }}$ long. Take the key's width $b$ and height $h$ from the table (DIN 6885), with
        $d_{\mathrm{min}} < d \le d_{\mathrm{max}}$. Half of the height bears on the hub, and the force acts at the shaft's
        surface. The key, which is the weakest part, has a yield strength $S_y = {{ S_y }}$. It fails when the pressure on its
        side reaches $S_y$, or when its mean shear stress reaches $0.577\,S_y$.

        {{ keys }}
      es: |
        Un eje de diámetro $d = {{ d }}$ transmite {{ power }} a {{ speed }} a un cubo mediante una chaveta paralela de extremos
        rectos y longitud $L = {{ L }}$. Tome de la tabla (DIN 6885) el ancho $b$ y la altura $h$ de la chaveta, con
        $d_{\mathrm{min}} < d \le d_{\mathrm{max}}$. La mitad de la altura apoya en el cubo, y la fuerza actúa en la superficie
        del eje. La chaveta, que es la pieza más débil, tiene un límite elástico $S_y = {{ S_y }}$. Falla cuando la presión en
        su cara lateral llega a $S_y$, o cuando su tensión tangencial media llega a $0.577\,S_y$.

        {{ keys }}
    figure:
      source: keyed_hub
      alt:
        en: A hub on a shaft with a key between them, from the end and in a lengthwise section.
        es: Un cubo sobre un eje con una chaveta entre ambos, de frente y en sección longitudinal.
    parts:
      p:
        ask: {en: Find the pressure on the side of the key., es: Calcule la presión de aplastamiento en la chaveta.}
        mistakes:
          - answer: F / (L * size.h)
            say: {en: You used the full height of the key., es: Ha usado toda la altura de la chaveta.}
      stress:
        ask: {en: Find the mean shear stress in the key., es: Calcule la tensión tangencial media en la chaveta.}
        mistakes:
          - with: {F: T / d}
            say: {en: You used the diameter as the arm of the force., es: Ha usado el diámetro como brazo de la fuerza.}
      T_max:
        ask: {en: Find the torque at which the key fails., es: Calcule el par con el que falla la chaveta.}
        mistakes:
          - answer: T * 0.577 * S_y / stress
            say: {en: You checked only shear. The key is crushed first., es: Solo ha comprobado la cortadura. Antes se aplasta.}
  press-fit:
    given: &fit
      delta: {from: 0.024, to: 0.06, step: 0.002, unit: mm}
      ratio: {from: 1.5, to: 2.2, step: 0.1}
      f: {from: 0.1, to: 0.18, step: 0.01}
      E: 207 GPa
    steps:
      D: &outside {formula: 'round_to(ratio * d, 5 [mm])', unit: mm, show: false}
      C_h: &hub
        formula: (D^2 + d^2) / (D^2 - d^2)
        symbol: C_1
        why:
          en: By Lamé's equations, the hoop stress at the inner surface of the hub is $C_1 p$, with
          es: Según las ecuaciones de Lamé, la tensión circunferencial en la superficie interior del cubo es $C_1 p$, con
      p:
        formula: E * delta / (d * (C_h + 1))
        why:
          en: The bore grows by $pd\,(C_1 + \nu)/E$ and the shaft shrinks by $pd\,(1 - \nu)/E$. Together they make up $\delta$.
          es: El agujero crece $pd\,(C_1 + \nu)/E$, y el eje se contrae $pd\,(1 - \nu)/E$. Entre los dos suman $\delta$.
      stress: &hoop {formula: C_h * p, symbol: \sigma_\theta}
      T_max: &slipping
        formula: f * p * pi * d^2 * L / 2
        unit: N*m
        why:
          en: Friction acts over the total contact surface, $\pi d L$, at the shaft's radius.
          es: El rozamiento actúa en toda la superficie de contacto, $\pi d L$, con el radio del eje como brazo.
    require: [&elastic 0.0006 <= delta / d <= 0.0014]
    text:
      en: >-
        A hub of outer diameter $D = {{ D }}$ and length $L = {{ L }}$ is pressed onto a solid shaft of diameter $d = {{ d }}$.
        Before assembly, the shaft's diameter exceeded the bore's by $\delta = {{ delta }}$. Hub and shaft are of the same
        steel, with $E = {{ E }}$, and stay elastic. The fit transmits {{ power }} at {{ speed }} by friction alone, with a
        friction coefficient $f = {{ f }}$. Use the theory of thick cylinders, with no axial stress, and ignore roughness and
        centrifugal effects.
      es: >-
        Un cubo de diámetro exterior $D = {{ D }}$ y longitud $L = {{ L }}$ se monta a presión en un eje macizo de diámetro
        $d = {{ d }}$. Antes del montaje, el diámetro del eje superaba al del agujero en $\delta = {{ delta }}$. El cubo y el
        eje son del mismo acero, con $E = {{ E }}$, y no plastifican. El ajuste transmite {{ power }} a {{ speed }} solo por
        rozamiento, con un coeficiente $f = {{ f }}$. Use la teoría de cilindros de pared gruesa, sin tensión axial, y desprecie
        la rugosidad y los efectos centrífugos.
    figure:
      source: hub_on_solid_shaft
      alt: {en: A section of a hub on a solid shaft., es: Sección de un cubo sobre un eje macizo.}
    parts:
      p:
        mistakes:
          - &radial
            with: {delta: 2 * delta}
            say:
              en: You took the interference as radial. It is on the diameter, and the radial one is half of it.
              es: Ha tomado el apriete como radial. Es diametral, y el radial es la mitad.
      stress: &thin_wall
        mistakes:
          - answer: p * d / (D - d)
            say: {en: That is the formula for a thin wall., es: Esa es la fórmula de pared delgada.}
      T_max: &diameter_as_arm
        mistakes:
          - answer: 2 * T_max
            say: {en: You used the diameter as the arm of the friction., es: Ha usado el diámetro como brazo del rozamiento.}
  press-fit-on-hollow-shaft:
    given:
      <<: *fit
      d_i: {from: 14, to: 30, step: 2, unit: mm}
    steps:
      D: *outside
      C_h: *hub
      C_s:
        formula: (d^2 + d_i^2) / (d^2 - d_i^2)
        symbol: C_2
        why:
          en: The hoop stress at the outer surface of the shaft is $-C_2 p$, with
          es: La tensión circunferencial en la superficie exterior del eje es $-C_2 p$, con
      p:
        formula: E * delta / (d * (C_h + C_s))
        why:
          en: The bore grows by $pd\,(C_1 + \nu)/E$ and the shaft shrinks by $pd\,(C_2 - \nu)/E$. Together they make up $\delta$.
          es: El agujero crece $pd\,(C_1 + \nu)/E$, y el eje se contrae $pd\,(C_2 - \nu)/E$. Entre los dos suman $\delta$.
      stress: *hoop
      T_max: *slipping
    require: [*elastic, 0.4 * d <= d_i <= 0.7 * d]
    text:
      en: >-
        A hub of outer diameter $D = {{ D }}$ and length $L = {{ L }}$ is pressed onto a hollow shaft of diameters $d = {{ d }}$
        and $d_i = {{ d_i }}$. Before assembly, the shaft's outer diameter exceeded the hub's bore by $\delta = {{ delta }}$.
        Hub and shaft are of the same steel, with $E = {{ E }}$, and stay elastic. The fit transmits {{ power }} at {{ speed }}
        by friction alone, with a friction coefficient $f = {{ f }}$. Use the theory of thick cylinders, with no axial stress,
        and ignore roughness and centrifugal effects.
      es: >-
        Un cubo de diámetro exterior $D = {{ D }}$ y longitud $L = {{ L }}$ se monta a presión en un eje hueco de diámetros
        $d = {{ d }}$ y $d_i = {{ d_i }}$. Antes del montaje, el diámetro exterior del eje superaba al del agujero del cubo en
        $\delta = {{ delta }}$. El cubo y el eje son del mismo acero, con $E = {{ E }}$, y no plastifican. El ajuste transmite
        {{ power }} a {{ speed }} solo por rozamiento, con un coeficiente $f = {{ f }}$. Use la teoría de cilindros de pared
        gruesa, sin tensión axial, y desprecie la rugosidad y los efectos centrífugos.
    figure:
      source: hub_on_hollow_shaft
      alt: {en: A section of a hub on a hollow shaft., es: Sección de un cubo sobre un eje hueco.}
    parts:
      p:
        mistakes:
          - *radial
          - with: {C_s: 1}
            say: {en: You took the shaft as solid., es: Ha tomado el eje como macizo.}
      stress: *thin_wall
      T_max: *diameter_as_arm
