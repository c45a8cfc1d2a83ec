title: {en: 'Does the crate slide or tip?', es: '¿Desliza o vuelca la caja?'}
tags: [friction, equilibrium, statics]
course: statics
topic: friction
level: intermediate
minutes: 15
given:
  W: {from: 400, to: 1600, step: 10, unit: N}
  b: {from: 0.5, to: 1, step: 0.05, unit: m}
  h: {from: 1, to: 1.6, step: 0.05, unit: m}
  d: {from: 0.5, to: 1.5, step: 0.05, unit: m}
  mu: {from: 0.25, to: 0.6, step: 0.01, symbol: '\mu_s'}
steps:
  M_W:
    formula: W * b / 2
    unit: N*m
    why:
      en: About to tip, the crate rests only on its leading edge. About that edge, the weight resists with
      es: A punto de volcar, la caja solo se apoya en su arista delantera. Respecto de ella, el peso se opone con el momento
  P_tip:
    formula: M_W / e
    symbol: {en: 'P_\mathrm{tip}', es: 'P_\mathrm{vuelco}'}
    why:
      en: The normal force and friction pass through that edge, so the two moments balance.
      es: La normal y el rozamiento pasan por esa arista, así que los dos momentos se equilibran.
require:
  - d <= h - 0.1 [m] and e >= 0.3 * d
  - 1.08 * min(P_slip, P_tip) <= max(P_slip, P_tip) <= 2 * min(P_slip, P_tip)
parts:
  P_slip:
    ask:
      en: Suppose that the crate cannot tip. Find the force $P$ at which it is about to slide.
      es: Suponga que la caja no puede volcar. Calcule la fuerza $P$ con la que está a punto de deslizar.
    unit: N
    points: 2
  N:
    ask:
      en: Find the normal force of the ground on the crate when the crate is about to slide.
      es: Calcule la fuerza normal del suelo sobre la caja cuando el deslizamiento es inminente.
    unit: N
    mistakes:
      - answer: W
        say: &normal_is_not_weight
          en: The normal force is not the weight here. Find it from the balance of forces perpendicular to the crate's base.
          es: Aquí la normal no es igual al peso. Se obtiene del equilibrio de fuerzas perpendiculares a la base de la caja.
  P_tip:
    ask:
      en: Suppose that the crate cannot slide. Find the force $P$ at which it is about to tip.
      es: Suponga que la caja no puede deslizar. Calcule la fuerza $P$ con la que está a punto de volcar.
    unit: N
    points: 2
  outcome:
    kind: choice
    ask:
      en: In fact the crate can slide or tip. What happens first as $P$ grows slowly from zero?
      es: En realidad, la caja puede deslizar o volcar. ¿Qué ocurre primero si $P$ crece lentamente desde cero?
    why: {en: The motion that needs the smaller force comes first., es: Se produce antes el movimiento que requiere menos fuerza.}
    options:
      - {text: {en: It slides, es: Desliza}, correct: P_slip < P_tip}
      - {text: {en: It tips, es: Vuelca}, correct: P_tip < P_slip}
cases:
  pushed-on-floor:
    given:
      alpha: {from: 15, to: 30, step: 1, unit: deg}
    steps:
      P_slip:
        formula: mu * W / (cos(alpha) - mu * sin(alpha))
        symbol: &slip {en: 'P_\mathrm{slip}', es: 'P_\mathrm{desl}'}
        why:
          en: 'About to slide, friction is $\mu_s N$. Then $P\cos\alpha = \mu_s N$, with $N = W + P\sin\alpha$.'
          es: 'A punto de deslizar, el rozamiento vale $\mu_s N$. Así, $P\cos\alpha = \mu_s N$, con $N = W + P\sin\alpha$.'
      N: W + P_slip * sin(alpha)
      e:
        formula: d * cos(alpha) - b * sin(alpha)
        why: &two_components
          en: One component of $P$ tips the crate, and the other holds it down. The arm of $P$ about that edge is
          es: Una componente de $P$ tiende a volcar la caja, y la otra la sujeta. El brazo de $P$ respecto de esa arista es
    text: &on_floor
      en: >-
        A uniform crate of weight $W = {{ W }}$, width $b = {{ b }}$ and height $h = {{ h }}$ rests on level ground. The
        force $P$ acts on the face shown, at $d = {{ d }}$ from the base and at $\alpha = {{ alpha }}$ to the horizontal.
        The coefficient of static friction is $\mu_s = {{ mu }}$.
      es: >-
        Una caja homogénea de peso $W = {{ W }}$, ancho $b = {{ b }}$ y altura $h = {{ h }}$ descansa en un suelo horizontal.
        La fuerza $P$ actúa en la cara indicada, a $d = {{ d }}$ de la base, y forma $\alpha = {{ alpha }}$ con la
        horizontal. El coeficiente de rozamiento estático es $\mu_s = {{ mu }}$.
    figure:
      source: pushed_on_floor
      alt:
        en: A crate on level ground. P pushes on its left face, to the right and downwards.
        es: Una caja sobre suelo horizontal. P empuja su cara izquierda hacia la derecha y hacia abajo.
    parts:
      P_slip:
        mistakes: [{answer: mu * W / cos(alpha), say: *normal_is_not_weight}]
      P_tip:
        mistakes:
          - with: {e: d * cos(alpha)}
            say:
              en: You left out the moment of the vertical component of $P$.
              es: Ha olvidado el momento de la componente vertical de $P$.
  pulled-on-floor:
    given:
      alpha: {from: 15, to: 40, step: 1, unit: deg}
    steps:
      P_slip:
        formula: mu * W / (cos(alpha) + mu * sin(alpha))
        symbol: *slip
        why:
          en: 'About to slide, friction is $\mu_s N$. Then $P\cos\alpha = \mu_s N$, with $N = W - P\sin\alpha$.'
          es: 'A punto de deslizar, el rozamiento vale $\mu_s N$. Así, $P\cos\alpha = \mu_s N$, con $N = W - P\sin\alpha$.'
      N: W - P_slip * sin(alpha)
      e:
        formula: d * cos(alpha)
        why:
          en: The vertical component of $P$ passes through that edge, so the arm of $P$ is
          es: La componente vertical de $P$ pasa por esa arista, así que el brazo de $P$ es
    require:
      # The crate does not rear up on its trailing edge.
      - d * cos(alpha) >= b * sin(alpha)
    text: *on_floor
    figure:
      source: pulled_on_floor
      alt:
        en: A crate on level ground. P pulls on its right face, to the right and upwards.
        es: Una caja sobre suelo horizontal. P tira de su cara derecha hacia la derecha y hacia arriba.
    parts:
      P_slip:
        mistakes: [{answer: mu * W / cos(alpha), say: *normal_is_not_weight}]
      P_tip:
        mistakes:
          - with: {e: d}
            say:
              en: The height $d$ is the arm of the horizontal component, not of the total force.
              es: La altura $d$ es el brazo de la componente horizontal, no el de la fuerza total.
  pushed-up-ramp:
    given:
      theta: &slope {from: 11, to: 20, step: 1, unit: deg}
      mu: &grip {from: 0.3, to: 0.65, step: 0.01, symbol: '\mu_s'}
    steps:
      P_slip:
        formula: W * (sin(theta) + mu * cos(theta)) / (cos(theta) - mu * sin(theta))
        symbol: *slip
        why:
          en: >-
            About to slide, friction is $\mu_s N$, down the ramp. Then $P\cos\theta = W\sin\theta + \mu_s N$, with
            $N = W\cos\theta + P\sin\theta$.
          es: >-
            A punto de deslizar, el rozamiento vale $\mu_s N$, rampa abajo. Así, $P\cos\theta = W\sin\theta + \mu_s N$, con
            $N = W\cos\theta + P\sin\theta$.
      N: W * cos(theta) + P_slip * sin(theta)
      M_W:
        formula: W * (b * cos(theta) + h * sin(theta)) / 2
        unit: N*m
        why:
          en: About to tip, the crate rests on its uphill edge. About that edge, both components of the weight resist.
          es: A punto de volcar, la caja se apoya en la arista más alta de su base. Las dos componentes del peso se oponen al giro.
      e: {formula: d * cos(theta) - b * sin(theta), why: *two_components}
    require:
      - &rests_unaided tan(theta) <= 0.75 * min(mu, b / h)
    text:
      en: >-
        A uniform crate of weight $W = {{ W }}$, width $b = {{ b }}$ and height $h = {{ h }}$ rests on a ramp of slope
        $\theta = {{ theta }}$. A **horizontal** force $P$ pushes the crate uphill, at $d = {{ d }}$ from the base, measured
        along the face. The coefficient of static friction is $\mu_s = {{ mu }}$.
      es: >-
        Una caja homogénea de peso $W = {{ W }}$, ancho $b = {{ b }}$ y altura $h = {{ h }}$ descansa en una rampa inclinada
        $\theta = {{ theta }}$. Una fuerza **horizontal** $P$ empuja la caja cuesta arriba, a $d = {{ d }}$ de la base,
        medidos sobre la cara. El coeficiente de rozamiento estático es $\mu_s = {{ mu }}$.
    figure:
      source: pushed_up_ramp
      alt:
        en: A crate on a ramp that rises to the right. P pushes horizontally on its downhill face.
        es: Una caja en una rampa que sube hacia la derecha. P empuja en horizontal la cara que mira rampa abajo.
    parts:
      P_slip:
        mistakes: [{answer: W * (sin(theta) + mu) / cos(theta), say: *normal_is_not_weight}]
      N: &on_ramp
        ask:
          en: Find the normal force of the ramp on the crate when the crate is about to slide.
          es: Calcule la fuerza normal de la rampa sobre la caja cuando el deslizamiento es inminente.
      P_tip:
        mistakes:
          - &weight_along_ramp
            with: {M_W: W * b * cos(theta) / 2}
            say:
              en: You left out the moment of the weight's component along the ramp.
              es: Ha olvidado el momento de la componente del peso paralela a la rampa.
  pushed-down-ramp:
    given: {theta: *slope, mu: *grip}
    steps:
      P_slip:
        formula: W * (mu * cos(theta) - sin(theta))
        symbol: *slip
        why:
          en: 'About to slide, friction is $\mu_s N$, up the ramp. Then $P + W\sin\theta = \mu_s N$, with $N = W\cos\theta$.'
          es: >-
            A punto de deslizar, el rozamiento vale $\mu_s N$, rampa arriba. Así, $P + W\sin\theta = \mu_s N$, con $N = W\cos\theta$.
      N: W * cos(theta)
      M_W:
        formula: W * (b * cos(theta) - h * sin(theta)) / 2
        unit: N*m
        why:
          en: About to tip, the crate rests on its downhill edge. One component of the weight resists, and the other helps.
          es: A punto de volcar, la caja se apoya en la arista más baja de su base. Una componente del peso se opone, y la otra ayuda.
      e:
        formula: d
        why: {en: The arm of $P$ about that edge is, es: El brazo de $P$ respecto de esa arista es}
    require:
      - *rests_unaided
    text:
      en: >-
        A uniform crate of weight $W = {{ W }}$, width $b = {{ b }}$ and height $h = {{ h }}$ rests on a ramp of slope
        $\theta = {{ theta }}$. A force $P$ **parallel to the ramp** pushes the crate downhill, at $d = {{ d }}$ from the
        base. The coefficient of static friction is $\mu_s = {{ mu }}$.
      es: >-
        Una caja homogénea de peso $W = {{ W }}$, ancho $b = {{ b }}$ y altura $h = {{ h }}$ descansa en una rampa inclinada
        $\theta = {{ theta }}$. Una fuerza $P$ **paralela a la pendiente** empuja la caja cuesta abajo, a $d = {{ d }}$
        de la base. El coeficiente de rozamiento estático es $\mu_s = {{ mu }}$.
    figure:
      source: pushed_down_ramp
      alt:
        en: A crate on a ramp that rises to the right. P pushes on its uphill face, parallel to the ramp.
        es: Una caja en una rampa que sube hacia la derecha. P, paralela a la rampa, empuja la cara que mira rampa arriba.
    parts:
      P_slip:
        mistakes: [{answer: W * (mu - sin(theta)), say: *normal_is_not_weight}]
      N: *on_ramp
      P_tip: {mistakes: [*weight_along_ramp]}
