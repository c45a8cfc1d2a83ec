title: {en: A timber beam reinforced with steel, es: Viga de madera reforzada con acero}
tags: [bending, section-properties, mechanics-of-materials]
course: mechanics-of-materials
topic: bending
level: intermediate
minutes: 20
given:
  b: {from: 100, to: 180, step: 20, unit: mm}
  h: {from: 160, to: 320, step: 20, unit: mm}
  t: {one_of: [6, 8, 10, 12], unit: mm}
  E_1: {from: 9, to: 13, step: 0.5, unit: GPa}
  E_2: 210 GPa
  M: {from: 6, to: 45, step: 0.5, unit: kN*m}
steps:
  n:
    formula: E_2 / E_1
    why:
      en: At the same strain, steel carries $n$ times the stress of timber. So it counts as timber $n$ times as wide.
      es: A igual deformación, el acero soporta $n$ veces la tensión de la madera. Por eso equivale a madera $n$ veces más ancha.
  A_1: {formula: b * h, unit: cm^2}
  y_n:
    formula: (A_1 * y_1 + n * A_2 * y_2) / (A_1 + n * A_2)
    unit: mm
    why:
      en: The neutral axis passes through the centroid of the transformed section.
      es: El eje neutro pasa por el centroide de la sección homogeneizada.
  I_1:
    formula: b * h^3 / 12 + A_1 * (y_1 - y_n)^2
    unit: cm^4
    why:
      en: Take the second moment of each material about that axis, with its parallel-axis term.
      es: Se toma el momento de inercia de cada material respecto de ese eje, con su término de Steiner.
  I: {formula: I_1 + n * I_2, unit: cm^4}
  sigma_1:
    formula: M * c_1 / I
    unit: MPa
    why:
      en: The transformed section is of timber, so it gives the timber's stress directly.
      es: La sección homogeneizada es de madera, así que da directamente la tensión en la madera.
  sigma_2:
    formula: n * M * c_2 / I
    unit: MPa
    why:
      en: The steel's stress is $n$ times that of the timber which stands for it.
      es: La tensión en el acero es $n$ veces la de la madera que lo sustituye.
require:
  - 1.3 * b <= h <= 2.5 * b
  - 4 [MPa] <= sigma_1 <= 13 [MPa] and sigma_2 <= 160 [MPa]
text:
  en: >-
    A timber beam is reinforced with steel. The timber alone, without the steel, is $b = {{ b }}$ wide and $h = {{ h }}$ deep.
    {{ plates }} The two materials are joined so that they cannot slip. Both stay linear elastic, with $E_1 = {{ E_1 }}$ for the
    timber and $E_2 = {{ E_2 }}$ for the steel. A bending moment $M = {{ M }}$ about the horizontal axis puts the bottom fibres
    in tension.
  es: >-
    Una viga de madera se refuerza con acero. La madera sola, sin el acero, tiene ancho $b = {{ b }}$ y canto $h = {{ h }}$.
    {{ plates }} Los dos materiales están unidos de modo que no deslizan, y se mantienen elásticos lineales, con
    $E_1 = {{ E_1 }}$ en la madera y $E_2 = {{ E_2 }}$ en el acero. Un momento flector $M = {{ M }}$ alrededor del eje horizontal
    tracciona las fibras inferiores.
solution:
  en: The subscript 1 is for the timber, and 2 for the steel. Each has an area $A$, whose centroid is at a height $y$.
  es: El subíndice 1 es el de la madera, y el 2, el del acero. Cada material tiene un área $A$, con su centroide a una altura $y$.
parts:
  y_n:
    ask:
      en: Find the height of the neutral axis above the lowest point of the reinforced section.
      es: Calcule la altura del eje neutro sobre el punto más bajo de la sección reforzada.
    unit: mm
    mistakes:
      - with: {n: 1}
        say:
          en: You left out the modular ratio. The steel's area counts $E_2/E_1$ times.
          es: Ha olvidado la relación de módulos. El área de acero cuenta $E_2/E_1$ veces.
  I:
    ask:
      en: Transform the steel into equivalent timber, and find the total second moment of area about the neutral axis.
      es: Homogeneice toda la sección a madera, y calcule su momento de inercia respecto del eje neutro.
    unit: cm^4
    mistakes:
      - answer: I / n
        say: {en: You transformed the section into steel., es: Ha homogeneizado la sección a acero.}
  sigma_1:
    ask:
      en: Find the greatest magnitude of the normal stress in the timber.
      es: Calcule la tensión normal máxima en la madera, en valor absoluto.
    unit: MPa
    mistakes:
      - with: {c_1: h / 2}
        say:
          en: The steel moves the neutral axis, so the farthest fibre of the timber is more than $h/2$ from it.
          es: El acero desplaza el eje neutro, así que la fibra de madera más alejada dista de él más de $h/2$.
  sigma_2:
    ask:
      en: Find the greatest magnitude of the normal stress in the steel.
      es: Calcule la tensión normal máxima en el acero, en valor absoluto.
    unit: MPa
    mistakes:
      - answer: sigma_2 / n
        say:
          en: That is the stress in the transformed section. For the steel, multiply it by the modular ratio.
          es: Esa es la tensión en la sección homogeneizada. Para el acero hay que multiplicarla por la relación de módulos.
cases:
  plate-below:
    given:
      d: {from: 60, to: 160, step: 20, unit: mm}
      plates:
        one_of:
          - en: A steel plate, $d = {{ d }}$ wide and $t = {{ t }}$ thick, is attached to the bottom face.
            es: Una pletina de acero de ancho $d = {{ d }}$ y espesor $t = {{ t }}$ va unida a la cara inferior.
    steps:
      A_2: {formula: d * t, unit: cm^2}
      y_1: t + h / 2
      y_2: t / 2
      I_2: {formula: d * t^3 / 12 + A_2 * (y_2 - y_n)^2, unit: cm^4}
      c_1:
        formula: t + h - y_n
        why: {en: The timber's farthest fibre is its top one., es: La fibra de madera más alejada es la superior.}
      c_2:
        formula: y_n
        why: {en: The steel's farthest fibre is its bottom one., es: La fibra de acero más alejada es la inferior.}
    require: 0.5 * b <= d <= b
    figure:
      source: plate_below
      alt:
        en: A timber rectangle, b by h, with a steel plate, d by t, centred under it.
        es: Un rectángulo de madera, de b por h, con una pletina de acero, de d por t, centrada debajo.
  plate-above:
    given:
      d: {from: 60, to: 160, step: 20, unit: mm}
      plates:
        one_of:
          - en: A steel plate, $d = {{ d }}$ wide and $t = {{ t }}$ thick, is attached to the top face.
            es: Una pletina de acero de ancho $d = {{ d }}$ y espesor $t = {{ t }}$ va unida a la cara superior.
    steps:
      A_2: {formula: d * t, unit: cm^2}
      y_1: h / 2
      y_2: h + t / 2
      I_2: {formula: d * t^3 / 12 + A_2 * (y_2 - y_n)^2, unit: cm^4}
      c_1:
        formula: y_n
        why: {en: The timber's farthest fibre is its bottom one., es: La fibra de madera más alejada es la inferior.}
      c_2:
        formula: h + t - y_n
        why: {en: The steel's farthest fibre is its top one., es: La fibra de acero más alejada es la superior.}
    require: 0.5 * b <= d <= b
    figure:
      source: plate_above
      alt:
        en: A timber rectangle, b by h, with a steel plate, d by t, centred on top of it.
        es: Un rectángulo de madera, de b por h, con una pletina de acero, de d por t, centrada encima.
  side-plates:
    given:
      d: {from: 80, to: 200, step: 20, unit: mm}
      t: {one_of: [5, 6, 8, 10], unit: mm}
      plates:
        one_of:
          - en: >-
              A steel plate, $d = {{ d }}$ deep and $t = {{ t }}$ thick, is attached to each side, flush with the bottom face of
              the timber.
            es: >-
              A cada lado va unida una pletina de acero de altura $d = {{ d }}$ y espesor $t = {{ t }}$, enrasada con la cara
              inferior de la madera.
    steps:
      A_2: {formula: 2 * d * t, unit: cm^2}
      y_1: h / 2
      y_2: d / 2
      I_2: {formula: 2 * t * d^3 / 12 + A_2 * (y_2 - y_n)^2, unit: cm^4}
      c_1:
        formula: h - y_n
        why: {en: The timber's farthest fibre is its top one., es: La fibra de madera más alejada es la superior.}
      c_2:
        formula: y_n
        why: {en: The steel's farthest fibre is its bottom one., es: La fibra de acero más alejada es la inferior.}
    require: 0.35 * h <= d <= 0.7 * h
    figure:
      source: side_plates
      alt:
        en: A timber rectangle, b by h, with a steel plate, t by d, on each side, flush with its bottom.
        es: Un rectángulo de madera, de b por h, con una pletina de acero, de t por d, a cada lado y enrasada con su base.
