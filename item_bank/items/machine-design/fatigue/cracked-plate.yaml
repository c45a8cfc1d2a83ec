title: {en: A cracked plate in tension, es: Placa fisurada a tracción}
tags: [fracture, fatigue, machine-design]
course: machine-design
topic: fatigue
level: advanced
minutes: 30
given:
  F: {from: 0.3, to: 7, step: 0.05, unit: MN}
  W: {from: 0.6, to: 3, step: 0.1, unit: m}
  n: {one_of: [2, 2.5, 3, 3.5, 4]}
  threshold: {one_of: [5, 6, 7], unit: MPa*m^0.5, symbol: '\Delta K_\mathrm{th}'}
  share: {from: 8, to: 48, step: 2, unit: '%', symbol: s}
  longer: {one_of: [2, 2.5, 3, 4, 5, 6, 8, 10], symbol: m}
steps:
  # Isida's series for a crack near the edge of a half plane.
  r: a / d
  alpha_near: {formula: 1 + r^2 / 4 + r^3 / 8 + 0.164 * r^4 + 0.133 * r^5, digits: 3, symbol: \alpha_1}
  alpha_far: {formula: 1 + r^2 / 4 - r^3 / 8 + 0.164 * r^4 - 0.133 * r^5, digits: 3, symbol: \alpha_2}
  sigma_f:
    formula: KIc / (max(alpha_near, alpha_far) * sqrt(pi * a))
    why:
      en: The stress at which the more severe tip reaches the toughness.
      es: Tensión con la que el extremo más desfavorable alcanza la tenacidad.
  sigma_adm:
    formula: min(Sy, sigma_f) / n
    why: {en: The lower of the two limits governs., es: Manda el menor de los dos límites.}
  thickness: {formula: F / (sigma_adm * W), symbol: t}
  sigma:
    formula: F / (W * thickness)
    symbol: \Delta\sigma
    why:
      en: The load starts from zero, so the range of the stress is its peak.
      es: La carga parte de cero, así que el rango de la tensión es su valor máximo.
  delta_K: {formula: alpha_near * sigma * sqrt(pi * a), symbol: \Delta K_1}
  delta_K2: {formula: alpha_far * sigma * sqrt(pi * a), symbol: \Delta K_2}
  light_1:
    formula: share * delta_K
    symbol: \Delta K'_1
    why:
      en: The range at each tip is proportional to the load.
      es: El rango en cada extremo es proporcional a la carga.
  light_2: {formula: share * delta_K2, symbol: \Delta K'_2}
  rate_1:
    formula: if(delta_K > threshold, 6.9e-12 [m] * (delta_K / 1 [MPa*m^0.5])^3, 0 [m])
    unit: m
    symbol: v_1
    why:
      en: The growth of each tip in the first cycle.
      es: Avance de cada extremo en el primer ciclo.
  rate_2:
    formula: if(delta_K2 > threshold, 6.9e-12 [m] * (delta_K2 / 1 [MPa*m^0.5])^3, 0 [m])
    unit: m
    symbol: v_2
  spent_1:
    formula: rate_1 * cycles / (2 * a)
    symbol: u_1
    why:
      en: >-
        With $\alpha$ constant, the rate grows as $a^{3/2}$. Integrating from $a$ gives a final half-length $a/(1 - u)^2$,
        where:
      es: >-
        Con $\alpha$ constante, la velocidad crece como $a^{3/2}$. Al integrar desde $a$ resulta una semilongitud final
        $a/(1 - u)^2$, donde:
  spent_2: {formula: rate_2 * cycles / (2 * a), symbol: u_2}
  a_1: a / (1 - spent_1)^2
  a_2: a / (1 - spent_2)^2
  growth: {formula: a_1 + a_2 - 2 * a, symbol: \Delta(2a)}
  ligament:
    formula: if(a_1 < d and spent_1 < 1, d - a_1, 0 [mm])
    symbol: c
    why:
      en: Tip 1 ends $a_1$ from the initial centre of the crack.
      es: El extremo 1 acaba a $a_1$ del centro inicial de la grieta.
  spent_edge:
    formula: 1 - sqrt(a / d)
    symbol: u_d
    why:
      en: Tip 1 is at the edge when $a/(1 - u)^2 = d$.
      es: El extremo 1 llega al borde cuando $a/(1 - u)^2 = d$.
  spent_later:
    formula: longer * spent_1
    symbol: u'_1
    why: {en: $u$ is proportional to the number of cycles., es: $u$ es proporcional al número de ciclos.}
require:
  - 0.38 * d <= a <= 0.62 * d and W >= 8 * d and W >= 20 * a
  - max(Sy, sigma_f) >= 1.25 * min(Sy, sigma_f) and 8 [mm] <= thickness <= 80 [mm]
  # The true α rises as the crack nears the edge, and about halves the life. No key may depend on ignoring that.
  - delta_K2 >= 1.1 * threshold and 0.03 <= spent_1 <= 0.4 * spent_edge
  - spent_later <= 0.45 * spent_edge or 1.15 * spent_edge <= spent_later <= 1.8 * spent_edge
  - min(abs(light_1 / threshold - 1), abs(light_2 / threshold - 1)) >= 0.05
text:
  en: |
    A steel plate of width $W = {{ W }}$ carries a tensile force $F = {{ F }}$. The plate has a through crack of half-length
    $a = {{ a }}$, centred $d = {{ d }}$ from an edge. The yield strength is $S_y = {{ Sy }}$, and the fracture toughness of
    the plate is $K_c = {{ KIc }}$. At each tip $K = \alpha\,\sigma\sqrt{\pi a}$, with $\alpha_1 = {{ alpha_near }}$ and
    $\alpha_2 = {{ alpha_far }}$. The safety factors against yield and against fracture both use the gross stress
    $\sigma = F/(Wt)$. The thickness $t$ is such that the smaller of the two factors is exactly $n = {{ n }}$.

    In service, the load goes from 0 to $F$ and back, for $N_s = {{ cycles }}$ cycles. A tip grows only if its $\Delta K$ is
    above $\Delta K_\mathrm{th} = {{ threshold }}$. The growth rate is then $da/dN = 6.9 \times 10^{-12}\,\Delta K^3$, in metres
    per cycle, with $\Delta K$ in $\mathrm{MPa}\text{·}\mathrm{m}^{1/2}$. Integrate this law separately for each tip,
    starting from the initial half-length $a$ and keeping $\alpha$ constant.
  es: |
    Una placa de acero de ancho $W = {{ W }}$ soporta una fuerza de tracción $F = {{ F }}$. La placa tiene una grieta pasante
    de semilongitud $a = {{ a }}$, centrada a $d = {{ d }}$ de un borde. El límite elástico es $S_y = {{ Sy }}$, y la tenacidad
    a la fractura de la placa, $K_c = {{ KIc }}$. En cada extremo, $K = \alpha\,\sigma\sqrt{\pi a}$, con
    $\alpha_1 = {{ alpha_near }}$ y $\alpha_2 = {{ alpha_far }}$. Los coeficientes de seguridad frente a fluencia y frente a
    fractura se calculan con la tensión bruta $\sigma = F/(Wt)$. El espesor $t$ es tal que el menor de los dos coeficientes
    vale exactamente $n = {{ n }}$.

    En servicio, la carga oscila entre 0 y $F$ durante $N_s = {{ cycles }}$ ciclos. Un extremo solo avanza si su $\Delta K$
    supera $\Delta K_\mathrm{th} = {{ threshold }}$, y lo hace según $da/dN = 6.9 \times 10^{-12}\,\Delta K^3$, en metros por
    ciclo, con $\Delta K$ en $\mathrm{MPa}\text{·}\mathrm{m}^{1/2}$. Integre esta ley por separado para cada extremo,
    partiendo de la semilongitud inicial $a$ y manteniendo $\alpha$ constante.
figure:
  source: plate
  alt:
    en: A plate pulled up and down, with a horizontal crack. Tip 1 is the one nearer the left edge.
    es: Una placa traccionada en vertical, con una grieta horizontal. El extremo 1 es el más próximo al borde izquierdo.
parts:
  mode:
    kind: choice
    ask:
      en: Under a slowly rising load, how would the plate fail first?
      es: Con una carga que crece lentamente, ¿qué fallo se produciría primero?
    options:
      - text: {en: By yield, es: Por fluencia}
        correct: Sy <= sigma_f
        why: {en: 'The plate yields at $S_y = {{ Sy }}$.', es: 'Plastifica con $S_y = {{ Sy }}$.'}
      - text: {en: By fracture from tip 1, es: Por fractura desde el extremo 1}
        correct: sigma_f < Sy and alpha_near >= alpha_far
        why: {en: 'Fracture starts from tip 1 at $\sigma_f = {{ sigma_f }}$.', es: 'El extremo 1 se propaga con $\sigma_f = {{ sigma_f }}$.'}
      - text: {en: By fracture from tip 2, es: Por fractura desde el extremo 2}
        correct: sigma_f < Sy and alpha_near < alpha_far
        why: {en: Its geometry factor is the smaller., es: Su factor geométrico es el menor.}
  sigma_adm:
    ask: {en: Find the allowable stress., es: Calcule la tensión admisible.}
    unit: MPa
    mistakes:
      - &other_limit
        with: {sigma_adm: 'max(Sy, sigma_f) / n'}
        say:
          en: You used the greater of the stresses for yield and for fracture.
          es: Entre el límite elástico y la tensión de fractura, ha tomado el mayor.
      - &whole_length
        with: {sigma_f: KIc / (alpha_near * sqrt(2 * pi * a))}
        say:
          en: You put the total length of the crack in $K$. The formula takes the half-length.
          es: Ha puesto en $K$ la longitud total de la grieta. Va la semilongitud.
  thickness:
    ask: {en: Find the thickness $t$., es: Calcule el espesor $t$.}
    unit: mm
    mistakes: [*other_limit, *whole_length]
  delta_K:
    ask: {en: Find $\Delta K$ at tip 1 in the first cycle., es: Calcule $\Delta K$ en el extremo 1 en el primer ciclo.}
    unit: MPa*m^0.5
    mistakes:
      - answer: delta_K / 2
        say:
          en: You used the amplitude of the stress. $\Delta K$ takes the full range.
          es: Ha usado la amplitud de la tensión. En $\Delta K$ va su rango completo.
      - answer: delta_K2
        say: {en: That is at tip 2., es: Ese es el del extremo 2.}
  grows:
    kind: choice
    ask:
      en: For this part only, the load cycles from 0 to {{ share }} of $F$. Which tips of the initial crack would grow?
      es: Solo en este apartado, la carga oscila entre 0 y el {{ share }} de $F$. ¿Qué extremos de la grieta inicial avanzarían?
    points: 0.5
    why:
      en: Compare each range with $\Delta K_\mathrm{th} = {{ threshold }}$.
      es: Se compara cada rango con $\Delta K_\mathrm{th} = {{ threshold }}$.
    options:
      - {text: {en: Both, es: Los dos}, correct: light_1 > threshold and light_2 > threshold}
      - {text: {en: Only tip 1, es: Solo el 1}, correct: light_1 > threshold and light_2 <= threshold}
      - {text: {en: Only tip 2, es: Solo el 2}, correct: light_1 <= threshold and light_2 > threshold}
      - {text: {en: Neither, es: Ninguno}, correct: light_1 <= threshold and light_2 <= threshold}
  growth:
    ask:
      en: Find the increase in the total length of the crack after the $N_s$ cycles of service.
      es: Calcule cuánto aumenta la longitud total de la grieta tras los $N_s$ ciclos de servicio.
    unit: mm
    points: 2
    mistakes:
      - with: {a_1: a + rate_1 * cycles, a_2: a + rate_2 * cycles}
        say:
          en: You kept the rate of the first cycle. The rate rises as the crack grows.
          es: Ha mantenido la velocidad del primer ciclo. Aumenta a medida que crece la grieta.
      - answer: a_1 - a
        say: {en: That is the growth of tip 1 alone., es: Ese es solo el avance del extremo 1.}
  ligament:
    ask:
      en: Find the ligament left between tip 1 and the nearer edge after the $N_s$ cycles of service.
      es: Calcule el ligamento que queda entre el extremo 1 y el borde más próximo tras los $N_s$ ciclos de servicio.
    unit: mm
    mistakes:
      - answer: d - a - growth
        say:
          en: You took away the growth of both tips. Tip 2 moves away from that edge.
          es: Ha restado el avance de los dos extremos. El 2 se aleja de ese borde.
      - answer: d - (a_1 - a)
        say:
          en: You took away only the growth. The distance $d$ is to the centre of the crack, not to its tip.
          es: Solo ha restado el avance. La distancia $d$ llega hasta el centro de la grieta, no hasta su extremo.
  reaches:
    kind: choice
    ask:
      en: Would tip 1 reach the edge if the service lasted a total of ${{ longer }}\,N_s$ cycles?
      es: ¿Llegaría el extremo 1 al borde si el servicio durase un total de ${{ longer }}\,N_s$ ciclos?
    points: 0.5
    why:
      en: In a real plate $\alpha_1$ rises as the crack nears the edge, so the crack grows faster. The answer is the same.
      es: En una placa real, $\alpha_1$ crece al acercarse la grieta al borde, y el avance es más rápido. La respuesta no cambia.
    options:
      - text: {en: 'Yes', es: 'Sí'}
        correct: spent_later >= spent_edge
        why: {en: It does if $u'_1 \ge u_d$., es: Llega si $u'_1 \ge u_d$.}
      - text: {en: 'No', es: 'No'}
        correct: spent_later < spent_edge
        why: {en: It stops short if $u'_1 < u_d$., es: No llega si $u'_1 < u_d$.}
cases:
  mild-steel:
    given:
      a: {from: 10, to: 30, step: 1, unit: mm}
      d: {from: 22, to: 60, step: 2, unit: mm}
      Sy: {from: 240, to: 360, step: 10, unit: MPa}
      KIc: {from: 100, to: 170, step: 2, unit: MPa*m^0.5, symbol: K_c}
      cycles: {one_of: [5000, 8000, 10000, 15000, 20000, 30000, 50000, 80000], symbol: N_s}
    require: sigma_f > Sy
  hard-steel:
    given:
      a: {from: 30, to: 70, step: 2, unit: mm}
      d: {from: 70, to: 140, step: 5, unit: mm}
      Sy: {from: 500, to: 900, step: 10, unit: MPa}
      KIc: {from: 40, to: 90, step: 2, unit: MPa*m^0.5, symbol: K_c}
      cycles: {one_of: [20000, 30000, 50000, 80000, 100000, 150000, 200000, 300000], symbol: N_s}
