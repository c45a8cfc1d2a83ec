title: {en: Fatigue of a stepped pulley shaft, es: Fatiga del eje escalonado de una polea}
tags: [fatigue, shafts, bending, machine-design]
course: machine-design
topic: fatigue
level: advanced
minutes: 35
# The paper numbers the sections A, B and C as 1, 2 and 3, since its options carry letters.
given:
  F: {from: 14, to: 50, step: 0.5, unit: kN}
  xA: {from: 25, to: 60, step: 5, unit: mm, symbol: x_1}
  xB: {from: 70, to: 130, step: 5, unit: mm, symbol: x_2}
  xC: {from: 130, to: 200, step: 5, unit: mm, symbol: x_3}
  dA: {from: 28, to: 40, step: 2, unit: mm, symbol: d_1}
  dB: {from: 42, to: 56, step: 2, unit: mm, symbol: d_2}
  dC: {from: 58, to: 78, step: 2, unit: mm, symbol: d_3}
  rA: {one_of: [1.5, 2, 2.5, 3, 4], unit: mm, symbol: r_1}
  rB: {one_of: [2.5, 3, 4, 5, 6], unit: mm, symbol: r_2}
  steel:
    rows:
      - {Su: 570 MPa, Sy: 310 MPa}
      - {Su: 630 MPa, Sy: 530 MPa}
      - {Su: 690 MPa, Sy: 580 MPa}
      - {Su: 780 MPa, Sy: 590 MPa}
      - {Su: 910 MPa, Sy: 603 MPa}
      - {Su: 1020 MPa, Sy: 900 MPa}
  cycles: {one_of: [20000, 30000, 50000, 80000, 100000, 150000, 200000, 300000], symbol: N}
steps:
  KtA: {python: first_concentration, digits: 3, symbol: 'K_{t1}'}
  KtB: {python: second_concentration, digits: 3, symbol: 'K_{t2}'}
  qA: {python: first_sensitivity, digits: 2, symbol: q_1}
  qB: {python: second_sensitivity, digits: 2, symbol: q_2}
  sigma_A:
    formula: 32 * F * xA / (pi * dA^3)
    symbol: \sigma_1
    why:
      en: Each bearing carries $F$, so $M = Fx$. At a shoulder, the smaller diameter counts.
      es: Cada cojinete soporta $F$, luego $M = Fx$. En un cambio de sección cuenta el diámetro menor.
  sigma_B: {formula: 32 * F * xB / (pi * dB^3), symbol: \sigma_2}
  sigma_C: {formula: 32 * F * xC / (pi * dC^3), symbol: \sigma_3}
  sigma_max:
    formula: max(sigma_A, sigma_B, sigma_C)
  n_static:
    formula: Sy / sigma_max
    symbol: n_y
    why:
      en: Under a static load, a ductile steel is checked on its nominal stress.
      es: Con carga estática, un acero dúctil se comprueba con la tensión nominal.
  ka:
    formula: 4.51 * (Su / 1 [MPa])^-0.265
    symbol: k_a
    why:
      en: As the shaft turns, each stress is fully reversed, and is compared with the endurance limit of its section.
      es: Al girar el eje, cada tensión es alternada pura. Se compara con el límite de fatiga de su sección.
  KfA: {formula: 1 + qA * (KtA - 1), symbol: 'K_{f1}'}
  KfB: {formula: 1 + qB * (KtB - 1), symbol: 'K_{f2}'}
  kbA: {formula: '1.189 * (dA / 1 [mm])^-0.097', symbol: 'k_{b1}'}
  kbB: {formula: '1.189 * (dB / 1 [mm])^-0.097', symbol: 'k_{b2}'}
  kbC: {formula: '1.189 * (dC / 1 [mm])^-0.097', symbol: 'k_{b3}'}
  SeA: {formula: ka * kbA * 0.5 * Su / KfA, symbol: 'S_{e1}'}
  SeB: {formula: ka * kbB * 0.5 * Su / KfB, symbol: 'S_{e2}'}
  SeC: {formula: ka * kbC * 0.5 * Su, symbol: 'S_{e3}'}
  nA: {formula: SeA / sigma_A, symbol: n_1}
  nB: {formula: SeB / sigma_B, symbol: n_2}
  nC: {formula: SeC / sigma_C, symbol: n_3}
  n_endless:
    formula: min(nA, nB, nC)
    symbol: n_\infty
    why:
      en: The least of the three governs. A factor under 1 means that the life is finite.
      es: Manda el menor de los tres. Un coeficiente menor que 1 indica que la vida es finita.
  u:
    formula: (log10(cycles) - 3) / 3
    why:
      en: How far $N$ lies along the line from $10^3$ to $10^6$ cycles, on a logarithmic scale.
      es: Fracción del tramo de $10^3$ a $10^6$ ciclos que corresponde a $N$, en escala logarítmica.
  SfA: {formula: 0.9 * Su * (SeA / (0.9 * Su))^u, symbol: 'S_{f1}'}
  SfB: {formula: 0.9 * Su * (SeB / (0.9 * Su))^u, symbol: 'S_{f2}'}
  SfC: {formula: 0.9 * Su * (SeC / (0.9 * Su))^u, symbol: 'S_{f3}'}
  n_life: {formula: 'min(SfA / sigma_A, SfB / sigma_B, SfC / sigma_C)', symbol: n_N}
require:
  - 1.15 * dA <= dB <= 1.5 * dA and 1.15 * dB <= dC <= 1.55 * dB and xB - xA >= 35 [mm] and xC - xB >= 45 [mm]
  - 2 * rA <= dB - dA and 2 * rB <= dC - dB
  # The life is finite, and longer than the one asked. Not even the fillets yield.
  - n_static >= 1.5 and 0.5 <= n_endless <= 0.95 and n_life >= 1.1 and max(KfA * sigma_A, KfB * sigma_B) <= Sy
  - max(nA, nB) >= 1.06 * n_endless and nC >= 1.06 * n_endless
  # One section is critical for both lives.
  - n_life == if(nA < nB, SfA / sigma_A, SfB / sigma_B)
text:
  en: |
    A symmetric stepped shaft rests on two bearings and carries an idler pulley at mid-span. Both runs of the cable are
    parallel, each with a tension $F = {{ F }}$. The shaft is of machined steel, with $S_u = {{ Su }}$ and
    $S_y = {{ Sy }}$. Check sections 1 and 2, at the shoulders, and 3, at mid-span, for bending alone.

    | Section | $x$ from the bearing | Diameter $d$ | Fillet radius | $K_t$ | $q$ |
    |:-:|:-:|:-:|:-:|:-:|:-:|
    | 1 | {{ xA }} | {{ dA }} | {{ rA }} | {{ KtA }} | {{ qA }} |
    | 2 | {{ xB }} | {{ dB }} | {{ rB }} | {{ KtB }} | {{ qB }} |
    | 3 | {{ xC }} | {{ dC }} | — | 1 | — |

    The endurance limit of a section is $S_e = k_a k_b \cdot 0.5\,S_u/K_f$, with $k_a = 4.51\,S_u^{-0.265}$ ($S_u$ in MPa),
    $k_b = 1.189\,d^{-0.097}$ ($d$ in mm) and $K_f = 1 + q(K_t - 1)$. The S-N line of a section is straight on log-log
    axes, from $0.9\,S_u$ at $10^3$ cycles to $S_e$ at $10^6$. Each safety factor is a strength over a nominal stress.
  es: |
    Un eje escalonado simétrico descansa en dos cojinetes y lleva en el centro una polea de reenvío. Los dos ramales
    del cable son paralelos, y cada uno tira con $F = {{ F }}$. El eje es de acero mecanizado, con $S_u = {{ Su }}$ y
    $S_y = {{ Sy }}$. Compruebe, solo a flexión, las secciones 1 y 2, en los cambios de diámetro, y la 3, en el centro.

    | Sección | $x$ desde el cojinete | Diámetro $d$ | Radio de acuerdo | $K_t$ | $q$ |
    |:-:|:-:|:-:|:-:|:-:|:-:|
    | 1 | {{ xA }} | {{ dA }} | {{ rA }} | {{ KtA }} | {{ qA }} |
    | 2 | {{ xB }} | {{ dB }} | {{ rB }} | {{ KtB }} | {{ qB }} |
    | 3 | {{ xC }} | {{ dC }} | — | 1 | — |

    El límite de fatiga de una sección es $S_e = k_a k_b \cdot 0.5\,S_u/K_f$, con $k_a = 4.51\,S_u^{-0.265}$ ($S_u$ en MPa),
    $k_b = 1.189\,d^{-0.097}$ ($d$ en mm) y $K_f = 1 + q(K_t - 1)$. La curva S-N de una sección es una recta en ejes
    logarítmicos, de $0.9\,S_u$ a $10^3$ ciclos hasta $S_e$ a $10^6$. Cada coeficiente de seguridad es el cociente entre
    una resistencia y una tensión nominal.
figure:
  source: pulley_shaft
  alt:
    en: A shaft that steps up twice from each bearing to a pulley in the middle, and the pulley with its cable.
    es: Un eje con dos escalones desde cada cojinete hasta la polea central, y la polea con su cable.
parts:
  sigma_max:
    ask:
      en: With the shaft still, find the greatest nominal bending stress.
      es: Con el eje parado, calcule la mayor tensión nominal de flexión.
    unit: MPa
    solution_figure:
      source: moment_diagram
      alt: {en: The bending moment diagram., es: El diagrama de momentos flectores.}
    mistakes:
      - &mid_span
        with: {sigma_max: sigma_C}
        say:
          en: You checked only mid-span. The moment is greatest there, but so is the diameter.
          es: Solo ha comprobado el centro. Ahí es máximo el momento, pero también el diámetro.
      - &one_run
        with: {F: F / 2}
        say:
          en: You counted one run of the cable. The pulley carries $2F$, and each bearing $F$.
          es: Ha contado un solo ramal del cable. La polea soporta $2F$, y cada cojinete, $F$.
  n_static:
    ask:
      en: With the shaft still, find the safety factor against yield, with no stress concentration.
      es: Con el eje parado, calcule el coeficiente de seguridad frente a fluencia, sin concentración de tensiones.
    mistakes:
      - answer: Su / sigma_max
        say: {en: You used the ultimate strength., es: Ha usado la resistencia a la rotura.}
      - *mid_span
  n_endless:
    ask:
      en: With the shaft turning, find its safety factor for infinite life.
      es: Con el eje girando, calcule su coeficiente de seguridad a vida infinita.
    points: 2
    mistakes:
      - with: {KfA: KtA, KfB: KtB}
        say:
          en: You used $K_t$ in place of $K_f$.
          es: Ha usado $K_t$ en lugar de $K_f$.
      - with: {KfA: 1, KfB: 1}
        say:
          en: You left out the stress concentration, which counts in fatigue even for a ductile steel.
          es: Ha omitido la concentración de tensiones, que en fatiga cuenta aunque el acero sea dúctil.
      - *one_run
  critical:
    kind: choice
    ask: {en: 'Which section is critical for infinite life?', es: '¿Qué sección es la crítica a vida infinita?'}
    options:
      - {text: {en: Section 1, es: La sección 1}, correct: 'nA <= min(nB, nC)', why: '$n_1 = {{ nA }}$'}
      - {text: {en: Section 2, es: La sección 2}, correct: nB < nA and nB <= nC, why: '$n_2 = {{ nB }}$'}
      - {text: {en: Section 3, es: La sección 3}, correct: 'nC < min(nA, nB)', why: '$n_3 = {{ nC }}$'}
  n_life:
    ask:
      en: The shaft is to be replaced after $N = {{ cycles }}$ turns. Find its safety factor for that life.
      es: El eje se sustituirá tras $N = {{ cycles }}$ vueltas. Calcule su coeficiente de seguridad para esa vida.
    points: 2
    solution_figure:
      source: sn_line
      alt:
        en: The S-N line of the critical section, with its strength at that life and its stress.
        es: La recta S-N de la sección crítica, con su resistencia para esa vida y su tensión.
    mistakes:
      - with:
          SfA: 0.9 * Su - (0.9 * Su - SeA) * u
          SfB: 0.9 * Su - (0.9 * Su - SeB) * u
          SfC: 0.9 * Su - (0.9 * Su - SeC) * u
        say:
          en: You drew the line with a linear stress axis. Both axes are logarithmic.
          es: Ha trazado la recta con el eje de tensiones lineal. Los dos ejes son logarítmicos.
      - answer: n_endless
        say:
          en: That is for infinite life. The strength is greater for a shorter life.
          es: Ese es el de vida infinita. La resistencia es mayor para una vida más corta.
