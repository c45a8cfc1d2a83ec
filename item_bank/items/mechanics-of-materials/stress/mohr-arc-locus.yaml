title: {en: An arc in Mohr's three circles, es: Un arco en los tres círculos de Mohr}
tags: [stress, mohr, concept, strength-of-materials]
course: mechanics-of-materials
topic: stress
level: advanced
minutes: 4
given:
  sigma_1: {from: 90, to: 200, step: 10, unit: MPa}
  sigma_2: {from: 30, to: 140, step: 10, unit: MPa}
  sigma_3: {from: -60, to: 40, step: 10, unit: MPa}
  gamma: {one_of: [25, 30, 35, 40, 50, 55, 60, 65], unit: deg}
  directions: {deal: [1, 2, 3], into: [i, j, k]}
steps:
  complement: {formula: '90 [deg] - gamma', show: false}
  sigma_i: {formula: 'if(i == 1, sigma_1, if(i == 2, sigma_2, sigma_3))', symbol: '\sigma_{{ i }}', show: false}
  sigma_j: {formula: 'if(j == 1, sigma_1, if(j == 2, sigma_2, sigma_3))', symbol: '\sigma_{{ j }}', show: false}
  sigma_k: {formula: 'if(k == 1, sigma_1, if(k == 2, sigma_2, sigma_3))', symbol: '\sigma_{{ k }}', show: false}
  sigma_O:
    formula: (sigma_j + sigma_k) / 2
    why:
      en: >-
        The planes whose normal keeps an angle $\gamma$ to principal direction {{ i }} lie on an arc concentric
        with the circle of the other two principal stresses.
      es: >-
        Los planos cuya normal forma un ángulo $\gamma$ constante con la dirección principal {{ i }} están sobre
        un arco concéntrico con el círculo de las otras dos tensiones principales.
  r:
    formula: sqrt((sigma_j - sigma_k)^2 / 4 + cos(gamma)^2 * (sigma_i - sigma_j) * (sigma_i - sigma_k))
    why:
      en: >-
        A line through $\sigma_{{ i }}$ at $\gamma$ to the vertical cuts each circle through that point at a central
        angle of $2\gamma$, which is a turn of $\gamma$ for the normal. So $\gamma = {{ gamma }}$, and the radius is:
      es: >-
        Una recta que pasa por $\sigma_{{ i }}$ y forma $\gamma$ con la vertical corta a cada círculo que pasa por
        ese punto con un ángulo central $2\gamma$, es decir, un giro $\gamma$ de la normal.
        Así, $\gamma = {{ gamma }}$, y el radio es:
require:
  - 0.07 <= abs((sigma_2 - sigma_3) / (sigma_1 - sigma_3) - 0.5) <= 0.18
  - abs(sigma_3) >= 20 [MPa] and sigma_1 - sigma_3 >= 100 [MPa]
text:
  en: >-
    The figure shows the upper half of Mohr's circles for a point with principal stresses
    $\sigma_1 = {{ sigma_1 }}$, $\sigma_2 = {{ sigma_2 }}$ and $\sigma_3 = {{ sigma_3 }}$.
    The thick arc PQ has its centre at O.
  es: >-
    La figura muestra la mitad superior de los círculos de Mohr de un punto con tensiones principales
    $\sigma_1 = {{ sigma_1 }}$, $\sigma_2 = {{ sigma_2 }}$ y $\sigma_3 = {{ sigma_3 }}$.
    El arco grueso PQ tiene su centro en O.
figure:
  source: three_circles
  alt:
    en: >-
      Three half circles. The ends of the arc PQ lie on the two circles through $\sigma_{{ i }}$, on lines drawn
      from that point at {{ gamma }} to the vertical.
    es: >-
      Tres semicírculos. Los extremos del arco PQ están en los dos círculos que pasan por $\sigma_{{ i }}$, sobre
      rectas trazadas desde ese punto a {{ gamma }} de la vertical.
parts:
  locus:
    kind: choice
    ask:
      en: 'The arc PQ is the locus of the stresses $(\sigma, \tau)$ on the planes whose normal makes an angle of:'
      es: 'El arco PQ es el lugar geométrico de las tensiones $(\sigma, \tau)$ en los planos cuya normal forma:'
    steps: [sigma_O, r]
    options:
      - text: {en: '{{ gamma }} with principal direction {{ i }}', es: '{{ gamma }} con la dirección principal {{ i }}'}
        correct: true
        why:
          en: The construction starts at $\sigma_{{ i }}$, and its angle is measured from the vertical.
          es: La construcción parte de $\sigma_{{ i }}$ y su ángulo se mide desde la vertical.
      - text: {en: '{{ complement }} with principal direction {{ i }}', es: '{{ complement }} con la dirección principal {{ i }}'}
        why:
          en: This is the angle to the $\sigma$ axis. The plane itself makes it with that direction, not its normal.
          es: Es el ángulo con el eje $\sigma$. Lo forma con esa dirección el propio plano, no su normal.
      - text: {en: '{{ gamma }} with principal direction {{ j }}', es: '{{ gamma }} con la dirección principal {{ j }}'}
        why: &not_j
          en: That arc would be centred midway between $\sigma_{{ i }}$ and $\sigma_{{ k }}$.
          es: Ese arco tendría su centro en el punto medio entre $\sigma_{{ i }}$ y $\sigma_{{ k }}$.
      - text: {en: '{{ complement }} with principal direction {{ j }}', es: '{{ complement }} con la dirección principal {{ j }}'}
        why: *not_j
      - text: {en: '{{ gamma }} with principal direction {{ k }}', es: '{{ gamma }} con la dirección principal {{ k }}'}
        why: &not_k
          en: That arc would be centred midway between $\sigma_{{ i }}$ and $\sigma_{{ j }}$.
          es: Ese arco tendría su centro en el punto medio entre $\sigma_{{ i }}$ y $\sigma_{{ j }}$.
      - text: {en: '{{ complement }} with principal direction {{ k }}', es: '{{ complement }} con la dirección principal {{ k }}'}
        why: *not_k
