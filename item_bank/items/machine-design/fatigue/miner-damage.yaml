title: {en: Cumulative fatigue damage, es: Daño acumulado por fatiga}
tags: [fatigue, machine-design]
course: machine-design
topic: fatigue
level: intermediate
minutes: 15
given:
  S_u: {from: 640, to: 780, step: 10, unit: MPa}
  S_e: {from: 210, to: 270, step: 5, unit: MPa}
  sigma_1: {from: 370, to: 460, step: 5, unit: MPa}
  sigma_2: {from: 305, to: 365, step: 5, unit: MPa}
  sigma_r: {from: 250, to: 315, step: 5, unit: MPa}
  n_1: {from: 500, to: 6000, step: 250}
  n_2: {from: 2000, to: 24000, step: 1000}
steps:
  S_0: {formula: 0.9 * S_u, symbol: 'S_{1000}'}  # Juvinall's and Norton's estimate for steel in bending
  m:
    formula: 3 / log10(S_0 / S_e)
    why:
      en: A straight line on log-log axes has $N\sigma^m$ constant. This one spans three decades of life.
      es: En una recta en ejes logarítmicos, $N\sigma^m$ es constante. Esta abarca tres décadas de vida.
  N_1: 1000 * (S_0 / sigma_1)^m
  N_2: 1000 * (S_0 / sigma_2)^m
  N_r: 1000 * (S_0 / sigma_r)^m
  N_mean: {formula: 1000 * (S_0 / sigma_mean)^m, show: false}
  n_r:
    formula: (1 - D) * N_r
    why:
      en: The part fails when the damage reaches 1, so only the rest of this life is left.
      es: La pieza falla cuando el daño llega a 1, así que solo queda la fracción restante de esta vida.
require:
  - 0.3 * S_u <= S_e <= 0.42 * S_u and sigma_1 <= 0.65 * S_u
  - sigma_1 >= 1.15 * sigma_2 and sigma_r >= 1.08 * S_e and sigma_r <= 0.95 * sigma_2
  - 0.1 <= D <= 0.75 and abs(D - 0.5) >= 0.03 and min(n_1 / N_1, n_2 / N_2) >= 0.08 * D
  # Averaging the stresses must show.
  - n_total / N_mean <= 0.92 * D
parts:
  N_1:
    ask:
      en: Find the life, in cycles, of a new part at $\sigma_1$ alone.
      es: Calcule la vida, en ciclos, de una pieza nueva sometida solo a $\sigma_1$.
    tolerance: 2%
    points: 2
    mistakes:
      - answer: 10^(3 + 3 * (S_0 - sigma_1) / (S_0 - S_e))
        say:
          en: You drew the line with a linear stress axis. Both axes are logarithmic.
          es: Ha trazado la recta con el eje de tensiones lineal. Los dos ejes son logarítmicos.
      - with: {S_0: S_u}
        say: {en: You started the line at $S_u$., es: Ha empezado la recta en $S_u$.}
  N_2:
    ask:
      en: Find the life, in cycles, of a new part at $\sigma_2$ alone.
      es: Calcule la vida, en ciclos, de una pieza nueva sometida solo a $\sigma_2$.
    tolerance: 2%
  D:
    ask:
      en: Find the total damage done by the blocks in the table.
      es: Calcule el daño total causado por los bloques de la tabla.
    tolerance: 2%
    points: 2
    mistakes:
      - with: {D: n_total / N_mean}
        say:
          en: You averaged the stresses. Life is far from linear in the stress, so add the damage block by block.
          es: Ha promediado las tensiones. La vida no es lineal con la tensión, así que hay que sumar el daño bloque a bloque.
  n_r:
    ask:
      en: After those blocks, how many cycles can the part withstand at $\sigma_r = {{ sigma_r }}$? Use the same S-N line.
      es: Tras esos bloques, ¿cuántos ciclos resiste la pieza con $\sigma_r = {{ sigma_r }}$? Use la misma recta S-N.
    tolerance: 2%
    points: 2
    mistakes:
      - answer: N_r
        say: {en: That is the life of a new part., es: Esa es la vida de una pieza nueva.}
      - answer: D * N_r
        say:
          en: You took the share of life that is used up, not the share that is left.
          es: Ha tomado la fracción de vida consumida, y no la que queda.
cases:
  two-blocks:
    steps:
      D:
        formula: n_1 / N_1 + n_2 / N_2
        why: &miner
          en: Each block uses up the share $n/N$ of the life.
          es: Cada bloque consume la fracción $n/N$ de la vida.
      n_total: n_1 + n_2
      sigma_mean: (n_1 * sigma_1 + n_2 * sigma_2) / n_total
    text:
      en: |
        A steel part has $S_u = {{ S_u }}$ and a fully corrected endurance limit $S_e = {{ S_e }}$. Its S-N line,
        $N\sigma^m = \text{constant}$, is straight on log-log axes, from $0.9\,S_u$ at $10^3$ cycles (Juvinall) to $S_e$ at
        $10^6$. Keep four significant figures in $m$. Amplitudes below $S_e$ do no damage. Use Miner's rule, with failure at a
        damage of 1. The part has undergone these blocks of fully reversed bending stress:

        | Block | 1 | 2 |
        |:--|:-:|:-:|
        | Amplitude $\sigma$ | {{ sigma_1 }} | {{ sigma_2 }} |
        | Cycles $n$ | {{ n_1 }} | {{ n_2 }} |
      es: |
        Una pieza de acero tiene $S_u = {{ S_u }}$ y un límite de fatiga corregido $S_e = {{ S_e }}$. Su curva S-N,
        $N\sigma^m = \text{constante}$, es una recta en ejes logarítmicos, de $0.9\,S_u$ a $10^3$ ciclos (Juvinall) hasta $S_e$
        a $10^6$. Use cuatro cifras significativas en $m$. Las amplitudes menores que $S_e$ no causan daño. Use la regla de
        Miner, con fallo cuando el daño llega a 1. La pieza ha soportado estos bloques de flexión alternante pura:

        | Bloque | 1 | 2 |
        |:--|:-:|:-:|
        | Amplitud $\sigma$ | {{ sigma_1 }} | {{ sigma_2 }} |
        | Ciclos $n$ | {{ n_1 }} | {{ n_2 }} |
    figure:
      source: two_blocks
      alt: &history
        en: Blocks of fully reversed stress, one after another and each with its own amplitude.
        es: Bloques sucesivos de tensión alternante pura, cada uno con su amplitud.
  three-blocks:
    given:
      sigma_3: &third_stress {from: 260, to: 310, step: 5, unit: MPa}
      n_3: &third_cycles {from: 5000, to: 50000, step: 5000}
    steps:
      N_3: &third_life 1000 * (S_0 / sigma_3)^m
      D: {formula: n_1 / N_1 + n_2 / N_2 + n_3 / N_3, why: *miner}
      n_total: n_1 + n_2 + n_3
      sigma_mean: (n_1 * sigma_1 + n_2 * sigma_2 + n_3 * sigma_3) / n_total
    require:
      - &third_counts 1.08 * S_e <= sigma_3 <= 0.95 * sigma_2 and sigma_3 != sigma_r and n_3 / N_3 >= 0.08 * D
    text:
      en: |
        A steel part has $S_u = {{ S_u }}$ and a fully corrected endurance limit $S_e = {{ S_e }}$. Its S-N line,
        $N\sigma^m = \text{constant}$, is straight on log-log axes, from $0.9\,S_u$ at $10^3$ cycles (Juvinall) to $S_e$ at
        $10^6$. Keep four significant figures in $m$. Amplitudes below $S_e$ do no damage. Use Miner's rule, with failure at a
        damage of 1. The part has undergone these blocks of fully reversed bending stress:

        | Block | 1 | 2 | 3 |
        |:--|:-:|:-:|:-:|
        | Amplitude $\sigma$ | {{ sigma_1 }} | {{ sigma_2 }} | {{ sigma_3 }} |
        | Cycles $n$ | {{ n_1 }} | {{ n_2 }} | {{ n_3 }} |
      es: |
        Una pieza de acero tiene $S_u = {{ S_u }}$ y un límite de fatiga corregido $S_e = {{ S_e }}$. Su curva S-N,
        $N\sigma^m = \text{constante}$, es una recta en ejes logarítmicos, de $0.9\,S_u$ a $10^3$ ciclos (Juvinall) hasta $S_e$
        a $10^6$. Use cuatro cifras significativas en $m$. Las amplitudes menores que $S_e$ no causan daño. Use la regla de
        Miner, con fallo cuando el daño llega a 1. La pieza ha soportado estos bloques de flexión alternante pura:

        | Bloque | 1 | 2 | 3 |
        |:--|:-:|:-:|:-:|
        | Amplitud $\sigma$ | {{ sigma_1 }} | {{ sigma_2 }} | {{ sigma_3 }} |
        | Ciclos $n$ | {{ n_1 }} | {{ n_2 }} | {{ n_3 }} |
    figure: {source: three_blocks, alt: *history}
  four-blocks-one-harmless:
    given:
      sigma_3: *third_stress
      n_3: *third_cycles
      below: {from: 10, to: 25, step: 5, unit: MPa}
      n_4: {from: 70000, to: 95000, step: 5000}
    steps:
      sigma_4: {formula: S_e - below, unit: MPa, show: false}
      N_3: *third_life
      D:
        formula: n_1 / N_1 + n_2 / N_2 + n_3 / N_3
        why:
          en: Each block above the endurance limit uses up the share $n/N$ of the life. One below it does no damage.
          es: Cada bloque que supera el límite de fatiga consume la fracción $n/N$ de la vida. Si no lo supera, no causa daño.
      n_total: n_1 + n_2 + n_3 + n_4
      sigma_mean: (n_1 * sigma_1 + n_2 * sigma_2 + n_3 * sigma_3 + n_4 * sigma_4) / n_total
    require: [*third_counts]
    text:
      en: |
        A steel part has $S_u = {{ S_u }}$ and a fully corrected endurance limit $S_e = {{ S_e }}$. Its S-N line,
        $N\sigma^m = \text{constant}$, is straight on log-log axes, from $0.9\,S_u$ at $10^3$ cycles (Juvinall) to $S_e$ at
        $10^6$. Keep four significant figures in $m$. Amplitudes below $S_e$ do no damage, even to a damaged part. Use Miner's
        rule, with failure at a damage of 1. The part has undergone these blocks of fully reversed bending stress:

        | Block | 1 | 2 | 3 | 4 |
        |:--|:-:|:-:|:-:|:-:|
        | Amplitude $\sigma$ | {{ sigma_1 }} | {{ sigma_2 }} | {{ sigma_3 }} | {{ sigma_4 }} |
        | Cycles $n$ | {{ n_1 }} | {{ n_2 }} | {{ n_3 }} | {{ n_4 }} |
      es: |
        Una pieza de acero tiene $S_u = {{ S_u }}$ y un límite de fatiga corregido $S_e = {{ S_e }}$. Su curva S-N,
        $N\sigma^m = \text{constante}$, es una recta en ejes logarítmicos, de $0.9\,S_u$ a $10^3$ ciclos (Juvinall) hasta $S_e$
        a $10^6$. Use cuatro cifras significativas en $m$. Las amplitudes menores que $S_e$ no causan daño, ni siquiera en una
        pieza ya dañada. Use la regla de Miner, con fallo cuando el daño llega a 1. La pieza ha soportado estos bloques de
        flexión alternante pura:

        | Bloque | 1 | 2 | 3 | 4 |
        |:--|:-:|:-:|:-:|:-:|
        | Amplitud $\sigma$ | {{ sigma_1 }} | {{ sigma_2 }} | {{ sigma_3 }} | {{ sigma_4 }} |
        | Ciclos $n$ | {{ n_1 }} | {{ n_2 }} | {{ n_3 }} | {{ n_4 }} |
    figure: {source: four_blocks, alt: *history}
    parts:
      D:
        mistakes:
          - answer: D + n_4 / (1000 * (S_0 / sigma_4)^m)
            say:
              en: You extended the line below the endurance limit.
              es: Ha prolongado la recta por debajo del límite de fatiga.
