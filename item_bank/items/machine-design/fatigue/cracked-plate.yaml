title: {en: A cracked plate in tension, es: Placa fisurada a tracción}
tags: [fracture, fatigue, machine-design]
course: machine-design
topic: fatigue
level: advanced
minutes: 30
given:
  F: {from: 0.3, to: 7, step: 0.05, unit: MN}
  W: {from: 0.6, to: 3, step: 0.1, unit: m}
  a: {from: 16, to: 120, step: 2, unit: mm}
  d: {from: 40, to: 240, step: 5, unit: mm}
  Sy: {from: 240, to: 700, step: 10, unit: MPa}
  KIc: {from: 30, to: 170, step: 2, unit: MPa*m^0.5, symbol: 'K_{Ic}'}
  n: {one_of: [2, 2.5, 3, 3.5, 4]}
  threshold: {one_of: [5, 6, 7], unit: MPa*m^0.5, symbol: '\Delta K_\mathrm{th}'}
  cycles: {one_of: [5000, 10000, 20000, 30000, 50000, 100000, 200000, 500000, 1000000, 2000000], symbol: N}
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
        With $\alpha$ constant, the rate grows as $a^{3/2}$. Integrating from $a$ gives a final size $a/(1 - u)^2$,
        where:
      es: >-
        Con $\alpha$ constante, la velocidad crece como $a^{3/2}$. Al integrar desde $a$ resulta un tamaño final
        $a/(1 - u)^2$, donde:
  spent_2: {formula: rate_2 * cycles / (2 * a), symbol: u_2}
  a_1: a / (1 - spent_1)^2
  a_2: a / (1 - spent_2)^2
  growth: {formula: a_1 + a_2 - 2 * a, symbol: \Delta(2a)}
  ligament:
    formula: if(a_1 < d and spent_1 < 1, d - a_1, 0 [mm])
    symbol: c
    why:
      en: Tip 1 ends $a_1$ from the first centre of the crack.
      es: El extremo 1 acaba a $a_1$ del centro inicial de la grieta.
  K_end:
    formula: delta_K * sqrt(a_1 / a)
    symbol: K_1
    why:
      en: The peak stress intensity at tip 1 in the last cycle.
      es: Factor de intensidad de tensiones máximo en el extremo 1, en el último ciclo.
require:
  - 0.38 * d <= a <= 0.62 * d and W >= 8 * d and W >= 20 * a
  # Tough steels are the softer ones.
  - 110 <= KIc / 1 [MPa*m^0.5] + Sy / 6 [MPa] <= 220
  - max(Sy, sigma_f) >= 1.25 * min(Sy, sigma_f) and 8 [mm] <= thickness <= 80 [mm]
  - delta_K2 >= 1.1 * threshold and 0.07 <= spent_1 <= 0.2
  - ligament >= 0.3 * (d - a) and K_end <= 0.8 * KIc
text:
  en: |
    A steel plate of width $W = {{ W }}$ carries a tension $F = {{ F }}$. It has a through crack of half-length
    $a = {{ a }}$, centred $d = {{ d }}$ from an edge. The steel has $S_y = {{ Sy }}$ and $K_{Ic} = {{ KIc }}$.
    At each tip $K = \alpha\,\sigma\sqrt{\pi a}$, with $\alpha_1 = {{ alpha_near }}$ and $\alpha_2 = {{ alpha_far }}$.
    Use the gross stress $\sigma = F/(Wt)$ for both fracture and yield. The plate is given exactly the thickness $t$
    that makes the lesser of those two safety factors $n = {{ n }}$.

    In service, the load cycles from 0 to $F$. A tip grows only if its $\Delta K$ is above
    $\Delta K_\mathrm{th} = {{ threshold }}$, and then by $da/dN = 6.9 \times 10^{-12}\,\Delta K^3$, in m a cycle with
    $\Delta K$ in $\mathrm{MPa}\text{·}\mathrm{m}^{1/2}$. Integrate each tip alone,
    from the initial half-length $a$, with its $\alpha$ held constant.
  es: |
    Una placa de acero de ancho $W = {{ W }}$ soporta una tracción $F = {{ F }}$. Tiene una grieta pasante de
    semilongitud $a = {{ a }}$, centrada a $d = {{ d }}$ de un borde. El acero tiene $S_y = {{ Sy }}$ y $K_{Ic} = {{ KIc }}$.
    En cada extremo, $K = \alpha\,\sigma\sqrt{\pi a}$, con $\alpha_1 = {{ alpha_near }}$ y $\alpha_2 = {{ alpha_far }}$.
    Use la tensión bruta $\sigma = F/(Wt)$ tanto para la fractura como para la fluencia. A la placa se le da exactamente
    el espesor $t$ con el que el menor de los dos coeficientes de seguridad es $n = {{ n }}$.

    En servicio, la carga oscila entre 0 y $F$. Un extremo solo avanza si su $\Delta K$ supera
    $\Delta K_\mathrm{th} = {{ threshold }}$, y lo hace según $da/dN = 6.9 \times 10^{-12}\,\Delta K^3$, en m por ciclo con
    $\Delta K$ en $\mathrm{MPa}\text{·}\mathrm{m}^{1/2}$. Integre cada extremo por separado,
    partiendo de la semilongitud inicial $a$ y con su $\alpha$ constante.
figure:
  source: plate
  alt:
    en: A plate pulled up and down, with a level crack. Tip 1 is the one nearer the left edge.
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
        why: {en: 'It yields at $S_y = {{ Sy }}$.', es: 'Plastifica con $S_y = {{ Sy }}$.'}
      - text: {en: By fracture from tip 1, es: Por fractura desde el extremo 1}
        correct: sigma_f < Sy and alpha_near >= alpha_far
        why: {en: 'Tip 1 runs at $\sigma_f = {{ sigma_f }}$.', es: 'El extremo 1 se propaga con $\sigma_f = {{ sigma_f }}$.'}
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
          es: Ha usado la mayor de las tensiones de fluencia y de fractura.
      - &whole_length
        with: {sigma_f: KIc / (alpha_near * sqrt(2 * pi * a))}
        say:
          en: You put the whole length of the crack in $K$. It takes the half-length.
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
          en: You used the amplitude of the stress. $\Delta K$ takes its whole range.
          es: Ha usado la amplitud de la tensión. En $\Delta K$ va su rango completo.
      - answer: delta_K2
        say: {en: That is at tip 2., es: Ese es el del extremo 2.}
  grows:
    kind: choice
    ask: {en: 'Which tips are above the threshold?', es: '¿Qué extremos superan el umbral?'}
    points: 0.5
    why:
      en: Compare each range with $\Delta K_\mathrm{th} = {{ threshold }}$.
      es: Se compara cada rango con $\Delta K_\mathrm{th} = {{ threshold }}$.
    options:
      - {text: {en: Both, es: Los dos}, correct: delta_K > threshold and delta_K2 > threshold}
      - {text: {en: Only tip 1, es: Solo el 1}, correct: delta_K > threshold and delta_K2 <= threshold}
      - {text: {en: Only tip 2, es: Solo el 2}, correct: delta_K <= threshold and delta_K2 > threshold}
      - {text: {en: Neither, es: Ninguno}, correct: delta_K <= threshold and delta_K2 <= threshold}
  growth:
    ask:
      en: Find how much longer the whole crack is after $N = {{ cycles }}$ cycles (0 if it does not grow).
      es: Calcule cuánto aumenta la longitud total de la grieta tras $N = {{ cycles }}$ ciclos (0 si no crece).
    unit: mm
    points: 2
    mistakes:
      - &steady_rate
        with: {a_1: a + rate_1 * cycles, a_2: a + rate_2 * cycles}
        say:
          en: You kept the rate of the first cycle. It rises as the crack grows.
          es: Ha mantenido la velocidad del primer ciclo. Aumenta a medida que crece la grieta.
      - answer: a_1 - a
        say: {en: That is the growth of tip 1 alone., es: Ese es solo el avance del extremo 1.}
  ligament:
    ask:
      en: Find the ligament left between tip 1 and the edge after $N = {{ cycles }}$ cycles (0 if none is left).
      es: Calcule el ligamento que queda entre el extremo 1 y el borde tras $N = {{ cycles }}$ ciclos (0 si no queda).
    unit: mm
    mistakes:
      - answer: d - a - growth
        say:
          en: You took away the growth of both tips. Tip 2 moves away from that edge.
          es: Ha restado el avance de los dos extremos. El 2 se aleja de ese borde.
      - *steady_rate
  reaches:
    kind: choice
    ask:
      en: Does the crack reach the edge within $N = {{ cycles }}$ cycles?
      es: ¿Llega la grieta al borde en $N = {{ cycles }}$ ciclos?
    points: 0.5
    why:
      en: The ligament is {{ ligament }}, and the toughness is $K_{Ic} = {{ KIc }}$.
      es: El ligamento mide {{ ligament }}, y la tenacidad es $K_{Ic} = {{ KIc }}$.
    options:
      - {text: {en: 'No', es: 'No'}, correct: 'ligament > 0 [mm] and K_end < KIc'}
      - text: {en: 'Yes, by steady growth', es: 'Sí, por crecimiento estable'}
        correct: ligament == 0 [mm] and K_end < KIc
      - {text: {en: 'Yes, by sudden fracture', es: 'Sí, por fractura súbita'}, correct: K_end >= KIc}
