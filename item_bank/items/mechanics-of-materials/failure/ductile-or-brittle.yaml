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
        verdict: &ductile {en: 'it yields, so it is ductile', es: 'tiene fluencia, luego es dúctil'}
      - {Sy: '$355\,\mathrm{MPa}$', Sut: 510 MPa, Suc: 520 MPa, verdict: *ductile}
      - {Sy: '$530\,\mathrm{MPa}$', Sut: 630 MPa, Suc: 630 MPa, verdict: *ductile}
      - {Sy: '$900\,\mathrm{MPa}$', Sut: 1000 MPa, Suc: 1020 MPa, verdict: *ductile}
      - {Sy: '$95\,\mathrm{MPa}$', Sut: 185 MPa, Suc: 185 MPa, verdict: *ductile}
      - {Sy: '$275\,\mathrm{MPa}$', Sut: 310 MPa, Suc: 310 MPa, verdict: *ductile}
      - {Sy: '$70\,\mathrm{MPa}$', Sut: 220 MPa, Suc: 225 MPa, verdict: *ductile}
      - Sy: —
        Sut: 150 MPa
        Suc: 570 MPa
        verdict: &brittle {en: 'it does not yield, so it is brittle', es: 'no tiene fluencia, luego es frágil'}
      - {Sy: —, Sut: 215 MPa, Suc: 750 MPa, verdict: *brittle}
      - {Sy: —, Sut: 290 MPa, Suc: 965 MPa, verdict: *brittle}
      - {Sy: —, Sut: 430 MPa, Suc: 1290 MPa, verdict: *brittle}
      - {Sy: —, Sut: 50 MPa, Suc: 900 MPa, verdict: *brittle}
      - {Sy: —, Sut: 300 MPa, Suc: 2500 MPa, verdict: *brittle}
steps:
  ratio_a: {formula: Suc_a / Sut_a, digits: 2, show: false}
  ratio_b: {formula: Suc_b / Sut_b, digits: 2, show: false}
  ratio_c: {formula: Suc_c / Sut_c, digits: 2, show: false}
  ratio_d: {formula: Suc_d / Sut_d, digits: 2, show: false}
  ratio_e: {formula: Suc_e / Sut_e, digits: 2, show: false}
text:
  en: |
    A catalogue lists these strengths for five materials. A dash means that it gives no value.

    | Material | Yield, $S_y$ | Tensile, $S_{ut}$ | Compressive, $S_{uc}$ |
    |:-:|:-:|:-:|:-:|
    | A | {{ Sy_a }} | {{ Sut_a }} | {{ Suc_a }} |
    | B | {{ Sy_b }} | {{ Sut_b }} | {{ Suc_b }} |
    | C | {{ Sy_c }} | {{ Sut_c }} | {{ Suc_c }} |
    | D | {{ Sy_d }} | {{ Sut_d }} | {{ Suc_d }} |
    | E | {{ Sy_e }} | {{ Sut_e }} | {{ Suc_e }} |
  es: |
    Un catálogo da estas resistencias para cinco materiales. Una raya indica que no figura ningún valor.

    | Material | Fluencia, $S_y$ | Tracción, $S_{ut}$ | Compresión, $S_{uc}$ |
    |:-:|:-:|:-:|:-:|
    | A | {{ Sy_a }} | {{ Sut_a }} | {{ Suc_a }} |
    | B | {{ Sy_b }} | {{ Sut_b }} | {{ Suc_b }} |
    | C | {{ Sy_c }} | {{ Sut_c }} | {{ Suc_c }} |
    | D | {{ Sy_d }} | {{ Sut_d }} | {{ Suc_d }} |
    | E | {{ Sy_e }} | {{ Sut_e }} | {{ Suc_e }} |
parts:
  brittle:
    kind: multiple
    ask: {en: 'Which of them should be treated as brittle?', es: '¿Cuáles deben tratarse como frágiles?'}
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
  reason:
    kind: multiple
    ask:
      en: Which of these, in such a table, are signs that a material is brittle?
      es: ¿Cuáles de estos rasgos, en una tabla así, indican que un material es frágil?
    show: 4
    options:
      - text: {en: It has no yield strength., es: No tiene límite de fluencia.}
        correct: true
        why:
          en: A brittle material breaks before it yields noticeably.
          es: Un material frágil rompe antes de plastificar de forma apreciable.
      - text:
          en: It is much stronger in compression than in tension.
          es: Resiste mucho más a compresión que a tracción.
        correct: true
        why:
          en: Tension opens the flaws of a brittle material, and compression closes them.
          es: La tracción abre los defectos de un material frágil, y la compresión los cierra.
      - text: {en: Its tensile strength is high., es: Su resistencia a tracción es alta.}
        why:
          en: Strength says nothing of how much a material stretches before it breaks.
          es: La resistencia no dice cuánto se alarga un material antes de romper.
      - text: {en: Its tensile strength is low., es: Su resistencia a tracción es baja.}
        why:
          en: Soft copper and aluminium are weak, and very ductile.
          es: El cobre y el aluminio recocidos resisten poco y son muy dúctiles.
      - text: {en: Its compressive strength is high., es: Su resistencia a compresión es alta.}
        why:
          en: A tempered alloy steel is strong and ductile; chalk is weak and brittle.
          es: Un acero aleado bonificado es resistente y dúctil; la tiza resiste poco y es frágil.
      - text:
          en: It is about as strong in tension as in compression.
          es: Resiste casi lo mismo a tracción que a compresión.
        why:
          en: That is typical of ductile metals, which fail by slip.
          es: Eso es típico de los metales dúctiles, que fallan por deslizamiento.
      - text:
          en: Its yield strength is far below its tensile strength.
          es: Su límite de fluencia es muy inferior a su resistencia a tracción.
        why: &plastic
          en: Such a material deforms plastically before it breaks.
          es: Un material así se deforma plásticamente antes de romper.
      - text: {en: Its yield strength is low., es: Su límite de fluencia es bajo.}
        why: *plastic
