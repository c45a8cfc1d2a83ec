title: {en: A cast-iron shaft with two pulleys, es: Eje de fundición con dos poleas}
tags: [shafts, combined-loading, failure-criteria, diagrams, us-units, machine-design]
course: machine-design
topic: shafts
level: advanced
minutes: 35
given:
  L: {from: 20, to: 32, step: 2, unit: in}
  xB: {from: 6, to: 12, step: 1, unit: in}
  xC: {from: 14, to: 25, step: 1, unit: in}
  rB: {from: 4, to: 8, step: 0.5, unit: in}
  FB1: {from: 200, to: 600, step: 10, unit: lbf, symbol: 'F_{B1}'}
  FB2: {from: 40, to: 150, step: 5, unit: lbf, symbol: 'F_{B2}'}
  FC1: {from: 250, to: 700, step: 10, unit: lbf, symbol: 'F_{C1}'}
  FC2: {from: 40, to: 180, step: 5, unit: lbf, symbol: 'F_{C2}'}
  d: {from: 1.25, to: 2.25, step: 0.125, unit: in}
  iron:
    rows:
      - {Sut: 22 ksi, Suc: 83 ksi}
      - {Sut: 26 ksi, Suc: 97 ksi}
      - {Sut: 31 ksi, Suc: 109 ksi}
      - {Sut: 36.5 ksi, Suc: 124 ksi}
      - {Sut: 42.5 ksi, Suc: 140 ksi}
      - {Sut: 52.5 ksi, Suc: 164 ksi}
steps:
  F_B:
    formula: FB1 + FB2
    why: {en: Both runs of a belt pull the same way., es: Los dos ramales de una correa tiran en el mismo sentido.}
  F_C: FC1 + FC2
  M_B:
    formula: sqrt((F_B * xB * (L - xB) / L)^2 + (F_C * xB * (L - xC) / L)^2)
    why:
      en: The moments of the two planes add as vectors. Their resultant peaks at a pulley.
      es: Los momentos de los dos planos se suman como vectores. Su resultante es máxima en una polea.
  M_C: sqrt((F_B * xB * (L - xC) / L)^2 + (F_C * xC * (L - xC) / L)^2)
  M_max: max(M_B, M_C)
  T:
    formula: (FB1 - FB2) * rB
    why:
      en: The difference of the tensions gives the torque, which is constant from B to C.
      es: La diferencia de las tensiones de la correa da el torsor, que es constante entre B y C.
  sigma:
    formula: 32 * M_max / (pi * d^3)
    unit: psi
    why:
      en: The stresses at the surface of the critical section.
      es: Tensiones en la superficie de la sección crítica.
  tau: {formula: 16 * T / (pi * d^3), unit: psi}
  sigma_1: sigma / 2 + sqrt((sigma / 2)^2 + tau^2)
  sigma_3: sigma / 2 - sqrt((sigma / 2)^2 + tau^2)
  n:
    formula: 1 / (sigma_1 / Sut - sigma_3 / Suc)
    why:
      en: The criterion of Coulomb-Mohr, for principal stresses of opposite sign.
      es: Criterio de Coulomb-Mohr, con tensiones principales de signo opuesto.
  rC: {formula: T / (FC1 - FC2), show: false}
require:
  - xC - xB >= 0.3 * L and xC <= 0.8 * L and xB >= 0.22 * L
  - 3 * FB2 <= FB1 <= 7 * FB2 and 3 * FC2 <= FC1 <= 7 * FC2 and 3 [in] <= rC <= 8 [in]
  - -sigma_3 / Suc >= 0.025 * sigma_1 / Sut and 2 <= n <= 12
text:
  en: >-
    A solid shaft of diameter $d = {{ d }}$ is of grey cast iron, with $S_{ut} = {{ Sut }}$ and $S_{uc} = {{ Suc }}$.
    Its bearings O and A, $L = {{ L }}$ apart, act as simple supports. Pulley B, of radius $r_B = {{ rB }}$, is at
    $x_B = {{ xB }}$, and its belt pulls along $y$ with $F_{B1} = {{ FB1 }}$ and $F_{B2} = {{ FB2 }}$. Pulley C is at
    $x_C = {{ xC }}$, and its belt pulls along $z$ with $F_{C1} = {{ FC1 }}$ and $F_{C2} = {{ FC2 }}$; its radius is
    such that the torques balance. Treat the loads as static. Ignore weights, transverse shear and stress concentrations.
  es: >-
    Un eje macizo de diámetro $d = {{ d }}$ es de fundición gris, con $S_{ut} = {{ Sut }}$ y $S_{uc} = {{ Suc }}$.
    Sus cojinetes O y A, separados $L = {{ L }}$, actúan como apoyos simples. La polea B, de radio $r_B = {{ rB }}$, está
    en $x_B = {{ xB }}$, y su correa tira según $y$ con $F_{B1} = {{ FB1 }}$ y $F_{B2} = {{ FB2 }}$. La polea C está en
    $x_C = {{ xC }}$, y su correa tira según $z$ con $F_{C1} = {{ FC1 }}$ y $F_{C2} = {{ FC2 }}$; su radio es tal que los
    pares se equilibran. Considere estáticas las cargas. Desprecie los pesos, la tensión debida al cortante y la
    concentración de tensiones.
figure:
  source: two_pulleys
  alt:
    en: A shaft along x. The belt of pulley B pulls up, along y, and that of pulley C towards the reader, along z.
    es: Un eje según x. La correa de la polea B tira hacia arriba, según y, y la de C hacia el lector, según z.
parts:
  diagrams:
    kind: manual
    ask:
      en: Draw the shear force and bending moment diagrams in the $xy$ and $xz$ planes, with their values.
      es: Dibuje los diagramas acotados de esfuerzos cortantes y de momentos flectores en los planos $xy$ y $xz$.
    points: 2
    space: 70 mm
    steps: [F_B, F_C]
    why:
      en: >-
        Each plane is a simply supported beam with one load, drawn with $y$ or $z$ upwards. The shear is the sum of the
        upward forces to the left. A belt stretches the upper fibres, so the moments are negative.
      es: >-
        Cada plano es una viga biapoyada con una carga, y se dibuja con $y$ o $z$ hacia arriba. El cortante es la suma de las
        fuerzas ascendentes a la izquierda. Cada correa tracciona las fibras superiores, luego los flectores son negativos.
    rubric:
      - {en: The reactions in both planes are right., es: Las reacciones en los dos planos son correctas.}
      - en: Each shear diagram has one jump between the bearings, at its own pulley.
        es: Cada diagrama de cortantes tiene un solo salto entre los cojinetes, en su polea.
      - en: Each moment diagram is a triangle, with its values at B and C. Any consistent signs will do.
        es: Cada diagrama de flectores es un triángulo, acotado en B y en C. Vale cualquier convenio de signos coherente.
    solution_figure:
      source: diagrams
      alt: {en: The shear and moment diagrams of both planes., es: Los diagramas de cortantes y flectores de los dos planos.}
  M_max:
    ask: {en: Find the greatest resultant bending moment., es: Calcule el mayor momento flector resultante.}
    unit: lbf*in
    mistakes:
      - answer: sqrt((F_B * xB * (L - xB) / L)^2 + (F_C * xC * (L - xC) / L)^2)
        say:
          en: You combined the peaks of the two planes, which are at different sections.
          es: Ha compuesto los máximos de los dos planos, que están en secciones distintas.
      - answer: min(M_B, M_C)
        say: {en: The resultant is greater at the other pulley., es: La resultante es mayor en la otra polea.}
  T:
    ask: {en: Find the torque between the pulleys., es: Calcule el momento torsor entre las poleas.}
    unit: lbf*in
    mistakes:
      - answer: F_B * rB
        say:
          en: You added the two tensions. They turn the pulley in opposite senses.
          es: Ha sumado las tensiones de los dos ramales. Hacen girar la polea en sentidos opuestos.
  criterion:
    kind: choice
    ask:
      en: Which statement about failure criteria is true at the critical point of this shaft?
      es: ¿Qué afirmación sobre los criterios de fallo es verdadera en el punto crítico de este eje?
    points: 0.5
    show: 4
    options:
      - text:
          en: Coulomb-Mohr gives a smaller safety factor than modified Mohr.
          es: Coulomb-Mohr da un coeficiente de seguridad menor que Mohr modificado.
        correct: true
        group: mohr
        why: &across
          en: Only Coulomb-Mohr lets a small compression across the tension lower the strength.
          es: Solo Coulomb-Mohr reduce la resistencia por una compresión pequeña transversal a la tracción.
      - text:
          en: Coulomb-Mohr gives a greater safety factor than modified Mohr.
          es: Coulomb-Mohr da un coeficiente de seguridad mayor que Mohr modificado.
        group: mohr
        why: *across
      - text:
          en: Coulomb-Mohr is more conservative than the maximum normal stress.
          es: Coulomb-Mohr es más conservador que el criterio de la tensión normal máxima.
        correct: true
        group: normal
        why: *across
      - text:
          en: Coulomb-Mohr and the maximum normal stress give the same safety factor.
          es: Coulomb-Mohr y el criterio de la tensión normal máxima dan el mismo coeficiente.
        group: normal
        why: *across
      - text:
          en: Modified Mohr and the maximum normal stress give the same safety factor.
          es: Mohr modificado y el criterio de la tensión normal máxima dan el mismo coeficiente.
        correct: true
        group: modified
        why: &smaller
          en: The compression is smaller than the tension, so both give $S_{ut}/\sigma_1$.
          es: La compresión es menor que la tracción, así que ambos dan $S_{ut}/\sigma_1$.
      - text:
          en: Modified Mohr is more conservative than the maximum normal stress.
          es: Mohr modificado es más conservador que el criterio de la tensión normal máxima.
        group: modified
        why: *smaller
      - text:
          en: With no torque, Coulomb-Mohr and modified Mohr would agree.
          es: Sin momento torsor, Coulomb-Mohr y Mohr modificado coincidirían.
        correct: true
        group: uniaxial
        why: &uniaxial
          en: The stress would be a simple tension, which both compare with $S_{ut}$.
          es: La tensión sería una tracción simple, que ambos comparan con $S_{ut}$.
      - text:
          en: With no torque, the safety factor would depend on $S_{uc}$.
          es: Sin momento torsor, el coeficiente de seguridad dependería de $S_{uc}$.
        group: uniaxial
        why: *uniaxial
      - text:
          en: Distortion energy is the criterion that best suits this material.
          es: El criterio de la energía de distorsión es el más adecuado para este material.
        why:
          en: It predicts the yield of ductile materials.
          es: Predice la fluencia de los materiales dúctiles.
  sigma_1:
    ask: {en: Find the greatest principal stress in the shaft., es: Calcule la mayor tensión principal del eje.}
    unit: psi
    mistakes:
      - answer: sigma
        say: {en: You left out the torque., es: Ha omitido el momento torsor.}
      - with: {tau: 32 * T / (pi * d^3)}
        say:
          en: You used the bending modulus for the torque. The polar one is twice as large.
          es: Ha usado el módulo de flexión para el torsor. El polar es el doble.
  n:
    ask:
      en: Find the safety factor by the more conservative of Coulomb-Mohr and modified Mohr.
      es: Calcule el coeficiente de seguridad con el más conservador de los criterios de Coulomb-Mohr y de Mohr modificado.
    mistakes:
      - answer: Sut / sigma_1
        say:
          en: You left out the compressive principal stress, as modified Mohr does.
          es: Ha omitido la tensión principal de compresión, como hace el criterio de Mohr modificado.
      - answer: 1 / (sigma_1 / Sut + sigma_3 / Suc)
        say:
          en: The term of $\sigma_3$ has the wrong sign. That compression lowers the factor.
          es: El término de $\sigma_3$ tiene el signo cambiado. Esa compresión reduce el coeficiente.
