title: {en: Stresses on an inclined glued seam, es: Tensiones en una junta encolada inclinada}
tags: [stress, joints, mechanics-of-materials]
course: mechanics-of-materials
topic: stress
level: basic
minutes: 12
given:
  beta: {from: 22, to: 68, step: 1, unit: deg}
  sigma_adm: {from: 4, to: 12, step: 0.5, unit: MPa}
  tau_adm: {from: 3, to: 9, step: 0.5, unit: MPa}
  glue:
    one_of:
      - en: >-
          The glue allows $\sigma_\mathrm{adm} = {{ sigma_adm }}$ in tension and $\tau_\mathrm{adm} = {{ tau_adm }}$ in shear,
          each checked separately.
        es: >-
          El adhesivo admite $\sigma_\mathrm{adm} = {{ sigma_adm }}$ a tracción y $\tau_\mathrm{adm} = {{ tau_adm }}$ a
          cortadura, que se comprueban por separado.
steps:
  sigma_x:
    formula: P / (b * t)
    why:
      en: The force spreads evenly over the cross-section.
      es: La fuerza se reparte por igual en la sección perpendicular a ella.
  theta:
    formula: beta + 90 [deg]
    why:
      en: The formulas for an inclined plane take the angle from the $x$ axis to the plane's normal.
      es: En las fórmulas del plano girado entra el ángulo que forma su normal con el eje $x$.
  P_sigma:
    formula: P * sigma_adm / sigma_n
    symbol: P_\sigma
    why:
      en: Both stresses are proportional to $P$, so each limit gives one load.
      es: Las dos tensiones son proporcionales a $P$, así que cada límite da una carga.
  P_tau: {formula: P * tau_adm / tau, symbol: P_\tau}
  P_max: {formula: 'min(P_sigma, P_tau)', why: {en: Both limits must hold., es: Deben cumplirse los dos límites.}}
require:
  - abs(beta - 45 [deg]) >= 5 [deg] and 2 [MPa] <= sigma_x <= 14 [MPa]
  - min(sigma_n, tau) >= 0.12 * sigma_x and 1.1 * P <= P_max <= 3 * P
  - abs(P_sigma - P_tau) >= 0.06 * P_max
parts:
  sigma_x:
    ask:
      en: Find the normal stress on a section perpendicular to the $x$ axis.
      es: Calcule la tensión normal en una sección perpendicular al eje $x$.
    unit: MPa
    senses: &signs [{en: tension, es: tracción}, {en: compression, es: compresión}]
  sigma_n:
    ask:
      en: Find the normal stress on the seam, with tension positive.
      es: Calcule la tensión normal en la junta, positiva si es de tracción.
    unit: MPa
    senses: *signs
    mistakes:
      - with: {theta: beta}
        say:
          en: You took the angle of the seam for that of its normal.
          es: Ha tomado el ángulo de la junta por el de su normal.
  tau:
    ask:
      en: Find the magnitude of the shear stress on the seam.
      es: Calcule el valor absoluto de la tensión tangencial en la junta.
    unit: MPa
  P_max:
    ask:
      en: Find the greatest allowable $P$.
      es: Calcule el mayor valor admisible de $P$.
    unit: kN
    mistakes:
      - answer: max(P_sigma, P_tau)
        say: {en: That load meets only one of the two limits., es: Esa carga solo cumple uno de los dos límites.}
  limit:
    kind: choice
    ask:
      en: As $P$ increases, which stress on the seam reaches its allowable value first?
      es: Al aumentar $P$, ¿qué tensión de la junta alcanza antes su valor admisible?
    options:
      - {id: normal, text: {en: The normal stress, es: La tensión normal}, correct: P_sigma < P_tau}
      - {id: shear, text: {en: The shear stress, es: La tensión tangencial}, correct: P_tau < P_sigma}
    why: {en: Compare the loads that the two limits allow., es: Se comparan las cargas que permiten los dos límites.}
cases:
  bar:
    given:
      b: {from: 40, to: 100, step: 5, unit: mm}
      t: {one_of: [10, 12, 15, 20, 25], unit: mm}
      P: {from: 2, to: 20, step: 0.5, unit: kN}
    steps:
      sigma_n: sigma_x * cos(theta)^2
      tau: abs(sigma_x * sin(theta) * cos(theta))
    text:
      en: >-
        A plastic bar of width $b = {{ b }}$ and thickness $t = {{ t }}$ is made of two pieces, glued along a flat seam at
        $\beta = {{ beta }}$ to its axis $x$. The bar is pulled by a centred force $P = {{ P }}$. {{ glue }}
      es: >-
        Una barra de plástico de anchura $b = {{ b }}$ y espesor $t = {{ t }}$ está formada por dos piezas, encoladas en una
        junta plana que forma un ángulo $\beta = {{ beta }}$ con su eje $x$. Soporta una tracción centrada $P = {{ P }}$.
        {{ glue }}
    figure:
      source: bar
      alt:
        en: A bar in tension, crossed by a seam at {{ beta }} to its axis.
        es: Una barra a tracción, cruzada por una junta a {{ beta }} de su eje.
    parts:
      sigma_n:
        mistakes:
          - answer: sigma_x * sin(beta)
            say:
              en: You resolved the force, but the seam's area is also greater than the section's.
              es: Ha descompuesto la fuerza, pero el área de la junta también es mayor que la de la sección.
  biaxial-plate:
    given:
      a: {from: 200, to: 300, step: 10, unit: mm}
      b: {from: 120, to: 180, step: 10, unit: mm}
      t: {one_of: [10, 12, 15, 20], unit: mm}
      P: {from: 6, to: 30, step: 0.5, unit: kN}
      Q: {from: 3, to: 15, step: 0.5, unit: kN}
    steps:
      sigma_y:
        formula: -Q / (a * t)
        why: {en: The force $Q$ compresses the long edges., es: La fuerza $Q$ comprime los bordes largos.}
      sigma_n: sigma_x * cos(theta)^2 + sigma_y * sin(theta)^2
      tau: abs((sigma_x - sigma_y) * sin(theta) * cos(theta))
    require:
      - -sigma_y >= 0.2 * sigma_x
    text:
      en: >-
        A plastic plate of sides $a = {{ a }}$ and $b = {{ b }}$ and thickness $t = {{ t }}$ is made of two pieces, glued along
        a seam at $\beta = {{ beta }}$ to the $x$ axis. The plate is pulled along $x$ by $P = {{ P }}$ and compressed along $y$
        by $Q = {{ Q }}$. Each force is spread evenly over its edge. If $P$ changes, $Q$ changes in proportion. {{ glue }}
      es: >-
        Una placa de plástico de lados $a = {{ a }}$ y $b = {{ b }}$ y espesor $t = {{ t }}$ está formada por dos piezas,
        encoladas en una junta que forma un ángulo $\beta = {{ beta }}$ con el eje $x$. Soporta una tracción $P = {{ P }}$
        según $x$ y una compresión $Q = {{ Q }}$ según $y$, repartidas por igual en sus bordes. Si $P$ varía, $Q$ lo hace en
        la misma proporción. {{ glue }}
    figure:
      source: plate
      alt:
        en: A plate pulled along x and compressed along y, crossed by a seam at {{ beta }} to the x axis.
        es: Una placa traccionada según x y comprimida según y, cruzada por una junta a {{ beta }} del eje x.
    parts:
      sigma_n:
        mistakes:
          - &sign_of_compression
            with: {sigma_y: Q / (a * t)}
            say: {en: You took the compression as positive., es: Ha tomado la compresión como positiva.}
      tau:
        mistakes: [*sign_of_compression]
  twisted-tube:
    given:
      d: {from: 60, to: 160, step: 10, unit: mm}
      t: {one_of: [2, 2.5, 3, 4, 5], unit: mm}
      P: {from: 2, to: 14, step: 0.25, unit: kN}
      T: {from: 30, to: 400, step: 10, unit: N*m}
    steps:
      sigma_x:
        formula: P / (pi * d * t)
        why: {en: The force spreads evenly over the thin ring., es: La fuerza se reparte por igual en el anillo delgado.}
      tau_xy:
        formula: -2 * T / (pi * d^2 * t)
        why:
          en: >-
            The shear on the ring acts at $d/2$ from the axis. On the near side, with $y$ upwards, it points down on the face
            whose normal is $+x$, so it is negative.
          es: >-
            La tensión tangencial del anillo actúa a $d/2$ del eje. En el lado visible, con $y$ hacia arriba, apunta hacia
            abajo en la cara de normal $+x$, luego es negativa.
      sigma_n: sigma_x * cos(theta)^2 + tau_xy * sin(2 * theta)
      tau: abs(tau_xy * cos(2 * theta) - sigma_x / 2 * sin(2 * theta))
    require:
      - d >= 25 * t and 0.2 * sigma_x <= -tau_xy <= sigma_x
    text:
      en: >-
        A plastic tube of mean diameter $d = {{ d }}$ and thickness $t = {{ t }}$ has a glued helical seam at
        $\beta = {{ beta }}$ to its axis $x$. The tube carries a tensile force $P = {{ P }}$ and a torque $T = {{ T }}$, which
        on the right-hand end is counter-clockwise as seen from the right. The figure shows the seam on the near side. Use
        thin-wall theory. If $P$ changes, $T$ changes in proportion. {{ glue }}
      es: >-
        Un tubo de plástico de diámetro medio $d = {{ d }}$ y espesor $t = {{ t }}$ tiene una junta helicoidal encolada que
        forma un ángulo $\beta = {{ beta }}$ con su eje $x$. Soporta una tracción $P = {{ P }}$ y un par $T = {{ T }}$, que en
        el extremo derecho es antihorario visto desde la derecha. La figura muestra la junta en el lado visible. Use la teoría
        de pared delgada. Si $P$ varía, $T$ lo hace en la misma proporción. {{ glue }}
    figure:
      source: tube
      alt:
        en: A tube in tension and torsion. On its near side, the seam rises to the right at {{ beta }} to the axis.
        es: Un tubo a tracción y torsión. En su lado visible, la junta sube hacia la derecha a {{ beta }} del eje.
    parts:
      sigma_n:
        mistakes:
          - &sense_of_torque
            with: {tau_xy: 2 * T / (pi * d^2 * t)}
            say: {en: You took the torque in the opposite sense., es: Ha tomado el par en sentido contrario.}
      tau:
        mistakes: [*sense_of_torque]
