title: {en: Impact on two columns, es: Impacto sobre dos pilares}
tags: [impact, buckling, axial, strength-of-materials, machine-design]
course: mechanics-of-materials
topic: axial
level: advanced
minutes: 20
given:
  W: {from: 1, to: 15, step: 0.25, unit: kN}
  h: {from: 5, to: 40, step: 1, unit: mm}
  a: {from: 20, to: 40, step: 1, unit: mm}
  L: {from: 1.5, to: 3.8, step: 0.1, unit: m}
  E: {one_of: [200, 210], unit: GPa}
  Sy: {one_of: [235, 275, 355, 420, 460], unit: MPa}
steps:
  delta_0:
    formula: W * L / (2 * E * a^2)
    unit: mm
    why:
      en: The shortening of the two columns if the weight rested on them.
      es: Acortamiento de los dos pilares si el peso estuviera apoyado en ellos.
  factor:
    formula: 1 + sqrt(1 + 2 * h / delta_0)
    symbol: \phi
    why:
      en: The work $W(h + \delta)$ all becomes strain energy, which multiplies the static force by this factor.
      es: Todo el trabajo $W(h + \delta)$ pasa a energía de deformación, lo que multiplica la fuerza estática por este factor.
  F_column: {formula: factor * W / 2, symbol: F}
  sigma: F_column / a^2
  n_yield: {formula: Sy / sigma, symbol: n_y}
  r:
    formula: a / sqrt(12)
    symbol: i
    why: {en: The radius of gyration of a square., es: Radio de giro de un cuadrado.}
  slenderness: {formula: 0.5 * L / r, symbol: \lambda}
  boundary:
    formula: sqrt(2 * pi^2 * E / Sy)
    symbol: \lambda_0
    why:
      en: The slenderness at which both formulas give $S_y/2$.
      es: Esbeltez con la que las dos fórmulas dan $S_y/2$.
  sigma_euler: {formula: pi^2 * E / slenderness^2, unit: MPa, show: false}
  sigma_johnson: {formula: Sy - (Sy * slenderness / (2 * pi))^2 / E, show: false}
  sigma_cr:
    formula: if(slenderness >= boundary, pi^2 * E / slenderness^2, Sy - (Sy * slenderness / (2 * pi))^2 / E)
    unit: MPa
  n_buckling: {formula: sigma_cr / sigma, symbol: 'n_\mathrm{cr}'}
require:
  - 45 <= slenderness <= 200 and abs(slenderness / boundary - 1) >= 0.08
  # The energy method needs a weight far heavier than the columns, and a drop that is not violent.
  - W >= 10 * 77 [kN/m^3] * 2 * a^2 * L and factor <= 50
  - 1.1 <= n_buckling <= 4
text:
  en: >-
    A weight $W = {{ W }}$ falls from a height $h = {{ h }}$ onto the middle of a rigid bar. The bar is welded to two steel
    columns of length $L = {{ L }}$ and solid square section of side $a = {{ a }}$. The steel has $E = {{ E }}$ and
    $S_y = {{ Sy }}$. The columns are fixed at both ends and cannot sway, so $K = 0.5$. Ignore the mass of the frame
    and any loss of energy. Euler's curve, $\sigma_\mathrm{cr} = \pi^2 E/\lambda^2$, meets Johnson's parabola,
    $\sigma_\mathrm{cr} = S_y - (S_y\lambda/(2\pi))^2/E$, at $S_y/2$. The slenderness $\lambda$ is the effective length over
    the radius of gyration. Each safety factor is a limiting stress over the peak stress.
  es: >-
    Un peso $W = {{ W }}$ cae desde una altura $h = {{ h }}$ sobre el centro de una barra rígida. La barra está soldada a dos
    pilares de acero de longitud $L = {{ L }}$ y sección cuadrada maciza de lado $a = {{ a }}$. El acero tiene $E = {{ E }}$ y
    $S_y = {{ Sy }}$. Los pilares son biempotrados e intraslacionales, luego $K = 0.5$. Desprecie la masa del pórtico y
    las pérdidas de energía. La curva de Euler, $\sigma_\mathrm{cr} = \pi^2 E/\lambda^2$, enlaza en $S_y/2$ con la parábola
    de Johnson, $\sigma_\mathrm{cr} = S_y - (S_y\lambda/(2\pi))^2/E$. La esbeltez $\lambda$ es el cociente entre la longitud de
    pandeo y el radio de giro. Cada coeficiente de seguridad es el cociente entre una tensión límite y la tensión máxima.
figure:
  source: frame
  alt:
    en: A weight above a guided rigid bar, which is welded to two columns.
    es: Un peso sobre una barra rígida guiada, soldada a dos pilares.
parts:
  F_column:
    ask: {en: Find the peak force in one column., es: Calcule la fuerza máxima en un pilar.}
    unit: kN
    points: 2
    mistakes:
      - &one_column
        with: {delta_0: W * L / (E * a^2)}
        say:
          en: You found the static shortening with one column. The two act in parallel.
          es: Ha calculado el acortamiento estático con un solo pilar. Los dos trabajan en paralelo.
      - &whole_force
        with: {F_column: factor * W}
        say: {en: You gave one column the force of both., es: Ha asignado a un pilar la fuerza de los dos.}
  n_yield:
    ask: {en: Find the safety factor against yield., es: Calcule el coeficiente de seguridad frente a fluencia.}
    mistakes: [*one_column, *whole_force]
  slenderness:
    ask: {en: Find the slenderness $\lambda$ of a column., es: Calcule la esbeltez $\lambda$ de un pilar.}
    mistakes:
      - answer: L / r
        say: {en: You used the real length., es: Ha usado la longitud real.}
      - with: {r: a / 4}
        say: {en: That radius of gyration is a circle's., es: Ese radio de giro es el de un círculo.}
  regime:
    kind: choice
    ask: {en: 'Which formula gives the critical stress?', es: '¿Qué fórmula da la tensión crítica?'}
    options:
      - text: {en: Euler's, es: La de Euler}
        correct: slenderness >= boundary
        why: {en: It holds for $\lambda \ge \lambda_0$., es: Vale para $\lambda \ge \lambda_0$.}
      - text: {en: Johnson's, es: La de Johnson}
        correct: slenderness < boundary
        why: {en: It holds for $\lambda < \lambda_0$., es: Vale para $\lambda < \lambda_0$.}
  n_buckling:
    ask: {en: Find the safety factor against buckling., es: Calcule el coeficiente de seguridad frente a pandeo.}
    solution_figure:
      source: column_curve
      alt:
        en: The critical stress against slenderness, with this column marked.
        es: La tensión crítica frente a la esbeltez, con este pilar señalado.
    mistakes:
      - with: {sigma_cr: sigma_euler}
        say:
          en: You used Euler's formula, which overrates a column this short.
          es: Ha usado la fórmula de Euler, que sobrestima un pilar tan corto.
      - with: {sigma_cr: sigma_johnson}
        say:
          en: You used Johnson's parabola beyond its range.
          es: Ha usado la parábola de Johnson fuera de su intervalo.
