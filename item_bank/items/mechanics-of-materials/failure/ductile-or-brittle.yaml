title: {en: Ductile or brittle, es: Dúctil o frágil}
tags: [materials, failure-criteria, concept, strength-of-materials, machine-design]
course: mechanics-of-materials
topic: failure
level: basic
minutes: 3
given:
  materials:
    into: [a, b, c, d, e]
    rows:
      - Sy: $250\,\mathrm{MPa}$
        Sut: 400 MPa
        Suc: 400 MPa
        verdict: &ductile {en: 'it yields, so it is ductile', es: 'tiene límite elástico, luego es dúctil'}
      - {Sy: '$355\,\mathrm{MPa}$', Sut: 510 MPa, Suc: 520 MPa, verdict: *ductile}
      - {Sy: '$530\,\mathrm{MPa}$', Sut: 630 MPa, Suc: 630 MPa, verdict: *ductile}
      - {Sy: '$900\,\mathrm{MPa}$', Sut: 1000 MPa, Suc: 1020 MPa, verdict: *ductile}
      - {Sy: '$95\,\mathrm{MPa}$', Sut: 185 MPa, Suc: 185 MPa, verdict: *ductile}
      - {Sy: '$275\,\mathrm{MPa}$', Sut: 310 MPa, Suc: 310 MPa, verdict: *ductile}
      - {Sy: '$70\,\mathrm{MPa}$', Sut: 220 MPa, Suc: 225 MPa, verdict: *ductile}
      - Sy: —
        Sut: 150 MPa
        Suc: 570 MPa
        verdict: &brittle {en: 'it does not yield, so it is brittle', es: 'no tiene límite elástico, luego es frágil'}
      - {Sy: —, Sut: 215 MPa, Suc: 750 MPa, verdict: *brittle}
      - {Sy: —, Sut: 290 MPa, Suc: 965 MPa, verdict: *brittle}
      - {Sy: —, Sut: 430 MPa, Suc: 1290 MPa, verdict: *brittle}
      - {Sy: —, Sut: 50 MPa, Suc: 900 MPa, verdict: *brittle}
      - {Sy: —, Sut: 300 MPa, Suc: 2500 MPa, verdict: *brittle}
  behaviour:
    rows:
      - {breaks: 1, sort: {en: brittle, es: frágil}}
      - {breaks: 0, sort: {en: ductile, es: dúctil}}
steps:
  ratio_a: {formula: Suc_a / Sut_a, digits: 2, show: false}
  ratio_b: {formula: Suc_b / Sut_b, digits: 2, show: false}
  ratio_c: {formula: Suc_c / Sut_c, digits: 2, show: false}
  ratio_d: {formula: Suc_d / Sut_d, digits: 2, show: false}
  ratio_e: {formula: Suc_e / Sut_e, digits: 2, show: false}
text:
  en: |
    A catalogue lists these strengths for five materials. A dash means that no value is given.

    | Material | Yield, $S_y$ | Tensile, $S_{ut}$ | Compressive, $S_{uc}$ |
    |:-:|:-:|:-:|:-:|
    | A | {{ Sy_a }} | {{ Sut_a }} | {{ Suc_a }} |
    | B | {{ Sy_b }} | {{ Sut_b }} | {{ Suc_b }} |
    | C | {{ Sy_c }} | {{ Sut_c }} | {{ Suc_c }} |
    | D | {{ Sy_d }} | {{ Sut_d }} | {{ Suc_d }} |
    | E | {{ Sy_e }} | {{ Sut_e }} | {{ Suc_e }} |
  es: |
    Un catálogo da estas resistencias para cinco materiales. Una raya indica que no figura ningún valor.

    | Material | Límite elástico, $S_y$ | Tracción, $S_{ut}$ | Compresión, $S_{uc}$ |
    |:-:|:-:|:-:|:-:|
    | A | {{ Sy_a }} | {{ Sut_a }} | {{ Suc_a }} |
    | B | {{ Sy_b }} | {{ Sut_b }} | {{ Suc_b }} |
    | C | {{ Sy_c }} | {{ Sut_c }} | {{ Suc_c }} |
    | D | {{ Sy_d }} | {{ Sut_d }} | {{ Suc_d }} |
    | E | {{ Sy_e }} | {{ Sut_e }} | {{ Suc_e }} |
parts:
  brittle:
    kind: multiple
    ask: {en: 'Which materials should be treated as brittle?', es: '¿Qué materiales deben tratarse como frágiles?'}
    shuffle: false
    options:
      - text: Material A
        correct: Suc_a >= 2 * Sut_a
        why:
          en: '$S_{uc}/S_{ut} = {{ ratio_a }}$, and {{ verdict_a }}.'
          es: '$S_{uc}/S_{ut} = {{ ratio_a }}$, y {{ verdict_a }}.'
      - text: Material B
        correct: Suc_b >= 2 * Sut_b
        why:
          en: '$S_{uc}/S_{ut} = {{ ratio_b }}$, and {{ verdict_b }}.'
          es: '$S_{uc}/S_{ut} = {{ ratio_b }}$, y {{ verdict_b }}.'
      - text: Material C
        correct: Suc_c >= 2 * Sut_c
        why:
          en: '$S_{uc}/S_{ut} = {{ ratio_c }}$, and {{ verdict_c }}.'
          es: '$S_{uc}/S_{ut} = {{ ratio_c }}$, y {{ verdict_c }}.'
      - text: Material D
        correct: Suc_d >= 2 * Sut_d
        why:
          en: '$S_{uc}/S_{ut} = {{ ratio_d }}$, and {{ verdict_d }}.'
          es: '$S_{uc}/S_{ut} = {{ ratio_d }}$, y {{ verdict_d }}.'
      - text: Material E
        correct: Suc_e >= 2 * Sut_e
        why:
          en: '$S_{uc}/S_{ut} = {{ ratio_e }}$, and {{ verdict_e }}.'
          es: '$S_{uc}/S_{ut} = {{ ratio_e }}$, y {{ verdict_e }}.'
  # Nothing here may speak of the table's columns, which would tell how to answer the first part.
  reason:
    kind: multiple
    ask:
      en: Which of these are typical of a **{{ sort }}** material under a static load?
      es: ¿Cuáles de estos rasgos son propios de un material **{{ sort }}** bajo carga estática?
    show: 4
    options:
      - text: {en: It stretches less than 5% before it breaks., es: Se alarga menos de un 5 % antes de romper.}
        correct: breaks == 1
        group: elongation
        why: &elongation
          en: An elongation of 5% at fracture is the usual border between brittle and ductile.
          es: Un alargamiento de rotura del 5 % es la frontera habitual entre frágil y dúctil.
      - text: {en: It stretches more than 5% before it breaks., es: Se alarga más de un 5 % antes de romper.}
        correct: breaks == 0
        group: elongation
        why: *elongation
      - text: {en: A twisted bar breaks along a 45° helix., es: Una barra a torsión rompe según una hélice a 45°.}
        correct: breaks == 1
        group: torsion
        why: &torsion
          en: A brittle bar breaks across the greatest tension, at 45°. A ductile one shears off perpendicular to its axis.
          es: Una barra frágil rompe por la mayor tracción, a 45°. Una dúctil se corta por una sección recta.
      - text: {en: A twisted bar breaks perpendicular to its axis., es: Una barra a torsión rompe por una sección recta.}
        correct: breaks == 0
        group: torsion
        why: *torsion
      - text: {en: A pulled bar breaks with no neck., es: Una probeta a tracción rompe sin estricción.}
        correct: breaks == 1
        group: neck
        why: &neck
          en: A neck needs a large plastic strain, which only a ductile material allows.
          es: La estricción exige una gran deformación plástica, que solo admite un material dúctil.
      - text: {en: A pulled bar forms a neck before it breaks., es: Una probeta a tracción sufre estricción antes de romper.}
        correct: breaks == 0
        group: neck
        why: *neck
      - text: {en: It is checked with the modified Mohr criterion., es: Se comprueba con el criterio de Mohr modificado.}
        correct: breaks == 1
        group: criterion
        why: &criterion
          en: Modified Mohr predicts brittle fracture, and von Mises the yield of a ductile metal.
          es: Mohr modificado predice la rotura frágil, y von Mises, la fluencia de un metal dúctil.
      - text: {en: It is checked with the von Mises criterion., es: Se comprueba con el criterio de von Mises.}
        correct: breaks == 0
        group: criterion
        why: *criterion
      - text: {en: It absorbs little energy before it breaks., es: Absorbe poca energía antes de romper.}
        correct: breaks == 1
        group: energy
        why: &energy
          en: Nearly all the energy that a material absorbs goes into plastic strain, which a brittle one lacks.
          es: Casi toda la energía que absorbe un material se emplea en deformación plástica, que falta en uno frágil.
      - text: {en: It absorbs much energy before it breaks., es: Absorbe mucha energía antes de romper.}
        correct: breaks == 0
        group: energy
        why: *energy
