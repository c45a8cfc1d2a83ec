title: {en: Net sections of a bolted lap joint, es: Secciones netas de una unión atornillada a solape}
tags: [joints, bolts, axial, concept, strength-of-materials, machine-design]
course: machine-design
topic: joints
level: basic
minutes: 4
given:
  pattern:
    rows:
      - {n1: 1, n2: 2, n3: 1}
      - {n1: 2, n2: 1, n3: 2}
      - {n1: 2, n2: 3, n3: 2}
      - {n1: 1, n2: 3, n3: 1}
      - {n1: 1, n2: 2, n3: 2}
      - {n1: 2, n2: 2, n3: 1}
      - {n1: 1, n2: 2, n3: 3}
      - {n1: 3, n2: 2, n3: 1}
  plates:
    rows:
      - {upper: 1, plate: {en: upper, es: superior}, side: {en: left, es: izquierda}}
      - {upper: 0, plate: {en: lower, es: inferior}, side: {en: right, es: derecha}}
steps:
  N: {formula: n1 + n2 + n3, show: false}
  # k: the bolts from a row to the free end of the plate. p/q is k/N in lowest terms.
  k1: {formula: 'if(upper == 1, N, n1)', show: false}
  k2: {formula: 'if(upper == 1, n2 + n3, n1 + n2)', show: false}
  k3: {formula: 'if(upper == 1, n3, N)', show: false}
  p1: {formula: 'k1 / gcd(k1, N)', show: false}
  q1: {formula: 'N / gcd(k1, N)', show: false}
  p2: {formula: 'k2 / gcd(k2, N)', show: false}
  q2: {formula: 'N / gcd(k2, N)', show: false}
  p3: {formula: 'k3 / gcd(k3, N)', show: false}
  q3: {formula: 'N / gcd(k3, N)', show: false}
text:
  en: >-
    Two plates of width $b$ and thickness $t$ are joined by equal bolts, in holes of diameter $\phi$, which share the
    force $F$ equally. Consider the **{{ plate }}** plate, which is pulled to the {{ side }}. Section 0 lies between its load
    and its holes, and sections 1, 2 and 3 pass through the rows of holes. At each row, take the force that the plate carries
    just before that row, coming from its loaded end.
  es: >-
    Dos chapas de ancho $b$ y espesor $t$ se unen con tornillos iguales, en agujeros de diámetro $\phi$, que se reparten
    la fuerza $F$ por igual. Considere la chapa **{{ plate }}**, de la que se tira hacia la {{ side }}. La sección 0
    está entre su carga y sus agujeros, y las secciones 1, 2 y 3 pasan por las filas de agujeros. En cada fila, tome la
    fuerza que lleva la chapa justo antes de esa fila, viniendo desde su extremo cargado.
figure:
  source: lap_joint
  alt:
    en: From left to right, rows 1, 2 and 3 have {{ n1 }}, {{ n2 }} and {{ n3 }} bolts.
    es: De izquierda a derecha, las filas 1, 2 y 3 tienen {{ n1 }}, {{ n2 }} y {{ n3 }} tornillos.
solution:
  en: >-
    Follow the plate from its loaded end. It carries the whole force up to the first row, and each bolt then passes
    an equal share to the other plate. The mean stress is the force that is left over the net area.
  es: >-
    Recorra la chapa desde su extremo cargado. Lleva toda la fuerza hasta la primera fila, y después cada tornillo pasa
    una parte igual a la otra chapa. La tensión media es la fuerza que queda dividida entre el área neta.
parts:
  formula:
    kind: choice
    ask:
      en: Which formula for the mean normal stress in that plate is **false**?
      es: ¿Qué fórmula de la tensión normal media en esa chapa es **falsa**?
    show: 4
    options:
      - text: $\sigma_0 = \dfrac{F}{b\,t}$
        group: section 0
        why:
          en: True. The whole force acts on the whole width.
          es: Verdadera. Toda la fuerza actúa sobre todo el ancho.
      - text: $\sigma_0 = \dfrac{F}{2\,b\,t}$
        group: section 0
        correct: true
        why:
          en: False. Only one plate is there, and it carries the whole force.
          es: Falsa. Ahí solo hay una chapa, que lleva toda la fuerza.
      - text: &section_1 $\sigma_1 = \dfrac{ {{ p1 }}F}{ {{ q1 }}(b - {{ n1 }}\phi)\,t}$
        group: section 1
        why:
          en: True. A force ${{ k1 }}F/{{ N }}$ reaches this row, where the net width is $b - {{ n1 }}\phi$.
          es: Verdadera. A esta fila llega una fuerza ${{ k1 }}F/{{ N }}$, y el ancho neto es $b - {{ n1 }}\phi$.
      - text: *section_1
        group: section 1
        correct: true
        with: {k1: 'if(k1 == N, n1, N)'}
        why: &force_1
          en: False. The force here is ${{ k1 }}F/{{ N }}$, since only the bolts before this row take any away.
          es: Falsa. La fuerza aquí es ${{ k1 }}F/{{ N }}$, pues solo se descuentan los tornillos anteriores a esta fila.
      - text: *section_1
        group: section 1
        correct: true
        with: {k1: 'if(k1 == n1, N - n1, k1 - n1)'}
        why: *force_1
      - text: *section_1
        group: section 1
        correct: true
        with: {p1: p1, q1: q1, n1: 'if(n1 == 1, 2, n1 - 1)'}
        why:
          en: False. The net width loses one diameter for each hole of this row, which has {{ n1 }}.
          es: Falsa. El ancho neto pierde un diámetro por cada agujero de esta fila, que tiene {{ n1 }}.
      - text: &section_2 $\sigma_2 = \dfrac{ {{ p2 }}F}{ {{ q2 }}(b - {{ n2 }}\phi)\,t}$
        group: section 2
        why:
          en: True. A force ${{ k2 }}F/{{ N }}$ reaches this row, where the net width is $b - {{ n2 }}\phi$.
          es: Verdadera. A esta fila llega una fuerza ${{ k2 }}F/{{ N }}$, y el ancho neto es $b - {{ n2 }}\phi$.
      - text: *section_2
        group: section 2
        correct: true
        with: {k2: 'if(k2 == N, n2, N)'}
        why: &force_2
          en: False. The force here is ${{ k2 }}F/{{ N }}$, since only the bolts before this row take any away.
          es: Falsa. La fuerza aquí es ${{ k2 }}F/{{ N }}$, pues solo se descuentan los tornillos anteriores a esta fila.
      - text: *section_2
        group: section 2
        correct: true
        with: {k2: 'if(k2 == n2, N - n2, k2 - n2)'}
        why: *force_2
      - text: *section_2
        group: section 2
        correct: true
        with: {p2: p2, q2: q2, n2: 'if(n2 == 1, 2, n2 - 1)'}
        why:
          en: False. The net width loses one diameter for each hole of this row, which has {{ n2 }}.
          es: Falsa. El ancho neto pierde un diámetro por cada agujero de esta fila, que tiene {{ n2 }}.
      - text: &section_3 $\sigma_3 = \dfrac{ {{ p3 }}F}{ {{ q3 }}(b - {{ n3 }}\phi)\,t}$
        group: section 3
        why:
          en: True. A force ${{ k3 }}F/{{ N }}$ reaches this row, where the net width is $b - {{ n3 }}\phi$.
          es: Verdadera. A esta fila llega una fuerza ${{ k3 }}F/{{ N }}$, y el ancho neto es $b - {{ n3 }}\phi$.
      - text: *section_3
        group: section 3
        correct: true
        with: {k3: 'if(k3 == N, n3, N)'}
        why: &force_3
          en: False. The force here is ${{ k3 }}F/{{ N }}$, since only the bolts before this row take any away.
          es: Falsa. La fuerza aquí es ${{ k3 }}F/{{ N }}$, pues solo se descuentan los tornillos anteriores a esta fila.
      - text: *section_3
        group: section 3
        correct: true
        with: {k3: 'if(k3 == n3, N - n3, k3 - n3)'}
        why: *force_3
      - text: *section_3
        group: section 3
        correct: true
        with: {p3: p3, q3: q3, n3: 'if(n3 == 1, 2, n3 - 1)'}
        why:
          en: False. The net width loses one diameter for each hole of this row, which has {{ n3 }}.
          es: Falsa. El ancho neto pierde un diámetro por cada agujero de esta fila, que tiene {{ n3 }}.
