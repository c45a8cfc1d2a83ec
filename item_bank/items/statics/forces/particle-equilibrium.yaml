title: {en: A load hung from a ring, es: Carga colgada de una anilla}
tags: [forces, equilibrium, statics]
course: statics
topic: forces
level: basic
minutes: 12
given:
  m: {from: 80, to: 300, step: 5, unit: kg}
  g: 9.81 m/s^2
  alpha: {from: 20, to: 60, step: 1, unit: deg}
  S_AB: {from: 2, to: 6, step: 0.1, unit: kN}
steps:
  W: {formula: m * g, unit: kN}
  W_AB:
    formula: W * S_AB / N_AB
    symbol: 'W_{AB}'
    why:
      en: The angles do not change, so both forces are proportional to the weight. Scale the weight up to each limit.
      es: Los ángulos no cambian, así que ambas fuerzas son proporcionales al peso. Se escala el peso hasta cada límite.
  W_AC: {formula: W * S_AC / abs(N_AC), symbol: 'W_{AC}'}
  W_max:
    formula: min(W_AB, W_AC)
    why: {en: Neither limit may be passed., es: No puede superarse ninguno de los dos límites.}
require:
  - abs(alpha - 45 [deg]) >= 4 [deg]
  - 1.1 * W <= W_max <= 4 * W
  - 1.08 * W_max <= max(W_AB, W_AC) <= 2.5 * W_max
parts:
  N_AB:
    ask: {en: Find the tension in cable AB., es: Calcule la fuerza de tracción del cable AB.}
    unit: kN
    points: 2
    mistakes:
      - with: {W: 'm * 1 [N/kg]'}
        say: {en: You used the mass as if it were the weight., es: Ha usado la masa como si fuera el peso.}
  N_AC:
    unit: kN
    points: 2
    mistakes:
      - with: {alpha: '90 [deg] - alpha'}
        say:
          en: You swapped the sine and the cosine of $\alpha$, which is measured from the horizontal.
          es: Ha intercambiado el seno y el coseno de $\alpha$, que se mide desde la horizontal.
  first:
    kind: choice
    steps: [W_AB, W_AC]
    ask:
      en: If the load grows, which member reaches its limit first?
      es: Si la carga aumenta, ¿qué elemento alcanza antes su límite?
  W_max:
    ask: {en: Find the greatest weight that may hang from the ring., es: Calcule el mayor peso que puede colgarse de la anilla.}
    unit: kN
    points: 2
    mistakes:
      - answer: max(W_AB, W_AC)
        say:
          en: Under that weight the other member is already past its limit.
          es: Con ese peso, el otro elemento ya ha superado su límite.
cases:
  two-cables:
    given:
      beta: &beta {from: 25, to: 65, step: 1, unit: deg}
      S_AC: &limit {from: 2, to: 6, step: 0.1, unit: kN}
    steps:
      N_AB:
        formula: W * sin(beta) / cos(alpha - beta)
        why:
          en: >-
            The ring is in equilibrium: $N_{AC}\sin\beta = N_{AB}\cos\alpha$ horizontally, and
            $N_{AB}\sin\alpha + N_{AC}\cos\beta = W$ vertically. Eliminate $N_{AC}$.
          es: >-
            La anilla está en equilibrio: $N_{AC}\sin\beta = N_{AB}\cos\alpha$ en horizontal, y
            $N_{AB}\sin\alpha + N_{AC}\cos\beta = W$ en vertical. Se elimina $N_{AC}$.
      N_AC:
        formula: N_AB * cos(alpha) / sin(beta)
        why: &horizontal {en: Use the horizontal equation., es: Se usa la ecuación horizontal.}
    require: &clear_of_45
      - abs(beta - 45 [deg]) >= 4 [deg]
    text:
      en: >-
        A load of mass $m = {{ m }}$ hangs from ring A, which is held by two light cables, with $\alpha = {{ alpha }}$ and
        $\beta = {{ beta }}$. Cable AB may carry up to $S_{AB} = {{ S_AB }}$, and cable AC up to $S_{AC} = {{ S_AC }}$.
        The cables do not stretch. Take $g = {{ g }}$.
      es: >-
        Una carga de masa $m = {{ m }}$ cuelga de la anilla A, sujeta por dos cables de peso despreciable, con
        $\alpha = {{ alpha }}$ y $\beta = {{ beta }}$. El cable AB admite hasta $S_{AB} = {{ S_AB }}$, y el AC, hasta
        $S_{AC} = {{ S_AC }}$. Los cables son inextensibles. Tome $g = {{ g }}$.
    figure:
      source: two_cables
      alt:
        en: From ring A, cable AB rises to the left at α to the horizontal, and cable AC to the right at β to the vertical.
        es: Desde la anilla A, el cable AB sube a la izquierda a α de la horizontal, y el AC, a la derecha a β de la vertical.
    parts:
      N_AB:
        mistakes:
          - &beta_from_the_horizontal
            with: {beta: '90 [deg] - beta'}
            say:
              en: You swapped the sine and the cosine of $\beta$, which is measured from the vertical.
              es: Ha intercambiado el seno y el coseno de $\beta$, que se mide desde la vertical.
      N_AC:
        ask: {en: Find the tension in cable AC., es: Calcule la fuerza de tracción del cable AC.}
      first:
        options:
          - &cable_AB {text: {en: The cable AB, es: El cable AB}, correct: W_AB < W_AC}
          - {text: {en: The cable AC, es: El cable AC}, correct: W_AC < W_AB}
  cable-and-strut:
    given: {beta: *beta, S_AC: *limit}
    steps:
      N_AB:
        formula: W * sin(beta) / cos(alpha - beta)
        why:
          en: >-
            Take both members to be in tension. The ring is in equilibrium: $N_{AB}\cos\alpha + N_{AC}\sin\beta = 0$
            horizontally, and $N_{AB}\sin\alpha - N_{AC}\cos\beta = W$ vertically. Eliminate $N_{AC}$.
          es: >-
            Se suponen ambos elementos a tracción. La anilla está en equilibrio: $N_{AB}\cos\alpha + N_{AC}\sin\beta = 0$
            en horizontal, y $N_{AB}\sin\alpha - N_{AC}\cos\beta = W$ en vertical. Se elimina $N_{AC}$.
      N_AC: {formula: -N_AB * cos(alpha) / sin(beta), why: *horizontal}
    require: *clear_of_45
    text:
      en: >-
        A load of mass $m = {{ m }}$ hangs from ring A, which is held by cable AB and by bar AC, pinned at both ends, with
        $\alpha = {{ alpha }}$ and $\beta = {{ beta }}$. The cable may carry up to $S_{AB} = {{ S_AB }}$, and the bar up to
        $S_{AC} = {{ S_AC }}$ in tension or in compression. Ignore the weight and the deformation of the cable and the bar.
        Take $g = {{ g }}$.
      es: >-
        Una carga de masa $m = {{ m }}$ cuelga de la anilla A, sujeta por el cable AB y por la barra biarticulada AC, con
        $\alpha = {{ alpha }}$ y $\beta = {{ beta }}$. El cable admite hasta $S_{AB} = {{ S_AB }}$, y la barra, hasta
        $S_{AC} = {{ S_AC }}$ a tracción o a compresión. Desprecie el peso y la deformación del cable y de la barra.
        Tome $g = {{ g }}$.
    figure:
      source: cable_and_strut
      alt:
        en: From ring A to a wall on its left, cable AB rises at α to the horizontal, and bar AC falls at β to the vertical.
        es: De la anilla A a una pared a su izquierda, el cable AB sube a α de la horizontal, y la barra AC baja a β de la vertical.
    parts:
      N_AB: {mistakes: [*beta_from_the_horizontal]}
      N_AC:
        ask:
          en: Find the force in bar AC, positive in tension and negative in compression.
          es: Calcule el esfuerzo de la barra AC, positivo si es de tracción y negativo si es de compresión.
        senses: [tension, compression]
      first:
        options:
          - *cable_AB
          - {text: {en: The bar AC, es: La barra AC}, correct: W_AC < W_AB}
  cable-and-spring:
    given:
      k: {from: 20, to: 50, step: 1, unit: N/mm}
      s_max: {from: 50, to: 120, step: 5, unit: mm}
    steps:
      N_AB:
        formula: W / sin(alpha)
        why:
          en: The spring is horizontal, so the vertical component of the cable's force balances the weight.
          es: El muelle es horizontal, así que la componente vertical de la fuerza del cable equilibra el peso.
      N_AC:
        formula: N_AB * cos(alpha)
        why: {en: The spring balances the horizontal component., es: El muelle equilibra la componente horizontal.}
      S_AC:
        formula: k * s_max
        unit: kN
        why:
          en: The spring's force is its stiffness times its stretch.
          es: La fuerza del muelle es su rigidez por su alargamiento.
    text:
      en: >-
        A load of mass $m = {{ m }}$ hangs from ring A, which is held by cable AB, with $\alpha = {{ alpha }}$, and by the horizontal
        spring AC, of stiffness $k = {{ k }}$. For each load, the slider C is moved and then locked, so that the ring stays
        where it is shown. The cable may carry up to $S_{AB} = {{ S_AB }}$, and the spring may stretch up to
        $s_\mathrm{max} = {{ s_max }}$. Ignore the weight of the cable and the spring. Take $g = {{ g }}$.
      es: >-
        Una carga de masa $m = {{ m }}$ cuelga de la anilla A, sujeta por el cable AB, con $\alpha = {{ alpha }}$, y por el muelle
        horizontal AC, de rigidez $k = {{ k }}$. Para cada carga se desplaza y se bloquea la corredera C, de modo que la anilla
        quede en la posición dibujada. El cable admite hasta $S_{AB} = {{ S_AB }}$, y el muelle puede alargarse
        hasta $s_\mathrm{max} = {{ s_max }}$. Desprecie el peso del cable y del muelle. Tome $g = {{ g }}$.
    figure:
      source: cable_and_spring
      alt:
        en: From ring A, cable AB rises to the left at α to the horizontal, and spring AC runs level to a slider on the right.
        es: >-
          Desde la anilla A, el cable AB sube a la izquierda a α de la horizontal, y el muelle AC va en horizontal hasta una
          corredera, a la derecha.
    parts:
      N_AC:
        ask: {en: Find the tension in the spring., es: Calcule la fuerza de tracción del muelle.}
      first:
        options:
          - *cable_AB
          - {text: {en: The spring AC, es: El muelle AC}, correct: W_AC < W_AB}
