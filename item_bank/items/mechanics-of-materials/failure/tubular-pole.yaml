title: {en: A tubular pole with an arm, es: Poste tubular con un brazo}
tags: [combined-loading, failure-criteria, strength-of-materials, machine-design]
course: mechanics-of-materials
topic: failure
level: intermediate
minutes: 25
given:
  P1: {from: 6, to: 24, step: 0.5, unit: kN}
  P2: {from: 8, to: 40, step: 0.5, unit: kN}
  x1: {from: 0.7, to: 1.4, step: 0.05, unit: m}
  x2: {from: 0.35, to: 0.8, step: 0.05, unit: m}
  D: {from: 180, to: 320, step: 10, unit: mm}
  T: {from: 10, to: 40, step: 0.5, unit: kN*m}
steps:
  M:
    formula: P1 * x1 + P2 * x2
    why:
      en: The loads are vertical, so the moment is the same all down the pole.
      es: Las cargas son verticales, así que el momento es el mismo en todo el poste.
  t_min:
    formula: (D - (D^4 - 32 * M * D / (pi * sigma_adm))^(1 / 4)) / 2
    why:
      en: Solve $\sigma_\mathrm{adm} = 32MD/[\pi(D^4 - d^4)]$ for the bore $d$, unrounded. The wall is $(D - d)/2$.
      es: Se despeja el diámetro interior $d$ de $\sigma_\mathrm{adm} = 32MD/[\pi(D^4 - d^4)]$, sin redondear. La pared es $(D - d)/2$.
  A: {formula: pi * (D^2 - (D - 2 * t)^2) / 4, why: {en: The section of the tube., es: Sección del tubo.}}
  I: pi * (D^4 - (D - 2 * t)^4) / 64
  sigma_M: {formula: M * D / (2 * I), unit: MPa, symbol: \sigma_M}
  sigma_N: {formula: (P1 + P2) / A, unit: MPa, symbol: \sigma_N}
  sigma_max:
    formula: sigma_M + sigma_N
    why:
      en: On the side of the arm, bending and the axial force both compress.
      es: En el lado del brazo, la flexión y el esfuerzo axil comprimen a la vez.
  tau:
    formula: T * D / (4 * I)
    why: {en: The polar moment is $2I$., es: El momento polar es $2I$.}
require:
  - x1 - x2 >= 0.3 [m] and 0.5 * M <= T <= 1.2 * M and D <= 85 * t and 32 * M <= 0.5 * pi * sigma_adm * D^3
  # The arm is short, so that leaving out the axial force costs the marks on every paper.
  - sigma_N >= 0.06 * sigma_M
  - 1.1 * t_min <= t <= 2 * t_min and n_torsion >= 0.7 * n and n_torsion >= 1.2
figure:
  source: pole
  alt:
    en: A pole with a horizontal arm, from which two loads hang on the same side, and the section of the tube.
    es: Un poste con un brazo horizontal, del que cuelgan dos cargas en el mismo lado, y la sección del tubo.
parts:
  criterion:
    kind: choice
    ask: {en: 'Which criterion suits this material?', es: '¿Qué criterio es adecuado para este material?'}
    points: 0.5
  M:
    ask: {en: Find the magnitude of the bending moment at the base., es: Calcule el valor absoluto del momento flector en la base.}
    unit: kN*m
    mistakes:
      - answer: (P1 + P2) * x1
        say: {en: You put both loads at the tip of the arm., es: Ha situado las dos cargas en el extremo del brazo.}
  t_min:
    ask:
      en: Find the least wall thickness for a safety factor $n = {{ n }}$, leaving out the axial force.
      es: Calcule el menor espesor de pared para un coeficiente de seguridad $n = {{ n }}$, sin contar el esfuerzo axil.
    unit: mm
    points: 2
    mistakes:
      - answer: 2 * t_min
        say:
          en: That is the difference of the diameters, which is two walls.
          es: Esa es la diferencia de diámetros, que son dos paredes.
      - with: {sigma_adm: n * sigma_adm}
        say: {en: You left out the safety factor., es: Ha omitido el coeficiente de seguridad.}
      - answer: 4 * M / (pi * D^2 * sigma_adm)
        say:
          en: You took the outer diameter as the mean one of a thin wall. Use the exact section.
          es: Ha tomado el diámetro exterior como diámetro medio de una pared delgada. Use la sección exacta.
  sigma_max:
    ask:
      en: >-
        With a wall thickness $t = {{ t }}$, find the magnitude of the greatest compressive stress due to bending and the
        axial force.
      es: >-
        Con un espesor $t = {{ t }}$, calcule el valor absoluto de la mayor tensión de compresión debida a la flexión y al
        esfuerzo axil.
    unit: MPa
    mistakes:
      - &no_axial
        with: {sigma_N: '0 [MPa]'}
        say: {en: You left out the axial force., es: Ha omitido el esfuerzo axil.}
      - answer: sigma_M - sigma_N
        say:
          en: That is on the side in tension, where the axial force subtracts.
          es: Esa es la del lado traccionado, donde el esfuerzo axil resta.
      - with: {I: 2 * I}
        say: {en: You used the polar moment for bending., es: Ha usado el momento polar en la flexión.}
  sigma_vm:
    ask:
      en: >-
        With $t = {{ t }}$, a torque $T = {{ T }}$ about the axis of the tube is added to the loads. Find the greatest
        equivalent stress, including the axial force. Consider both the side in tension and the side in compression.
      es: >-
        Con $t = {{ t }}$, se añade a las cargas un momento torsor $T = {{ T }}$ alrededor del eje del tubo. Calcule la mayor
        tensión equivalente, contando el esfuerzo axil. Considere tanto el lado traccionado como el comprimido.
    unit: MPa
    mistakes: [*no_axial]
  n_torsion:
    ask:
      en: >-
        With $t = {{ t }}$ and a torque $T = {{ T }}$ added to the loads, find the safety factor at the critical point of the
        tube, including the axial force.
      es: >-
        Con $t = {{ t }}$ y un momento torsor $T = {{ T }}$ añadido a las cargas, calcule el coeficiente de seguridad en el
        punto crítico del tubo, contando el esfuerzo axil.
    mistakes: [*no_axial]
cases:
  steel:
    given:
      Sy: {one_of: [235, 260, 275, 355], unit: MPa}
      n: {one_of: [1.5, 1.8, 2, 2.2, 2.5]}
      t: {one_of: [3, 3.5, 4, 5, 6, 7, 8], unit: mm}
    steps:
      sigma_adm:
        formula: Sy / n
        why:
          en: In bending alone the stress is uniaxial, and is its own equivalent stress.
          es: Con flexión sola, la tensión es uniaxial y coincide con la equivalente.
      sigma_vm:
        formula: sqrt(sigma_max^2 + 3 * tau^2)
        symbol: \sigma_\mathrm{eq}
        why: {en: The von Mises stress on the side of the arm., es: Tensión de von Mises en el lado del brazo.}
      n_torsion: {formula: Sy / sigma_vm, symbol: n'}
      rankine: {formula: sigma_max / 2 + sqrt(sigma_max^2 / 4 + tau^2), show: false}
      no_axial: {formula: sqrt(sigma_M^2 + 3 * tau^2), show: false}
    require:
      - t_min >= 2 [mm]
      # No wrong value may have two diagnoses.
      - min(abs(rankine / no_axial - 1), abs(sigma_max / no_axial - 1)) >= 0.025
    text:
      en: >-
        A vertical tube of outer diameter $D = {{ D }}$ is fixed at its base. An arm on the tube carries $P_1 = {{ P1 }}$ at
        $x_1 = {{ x1 }}$ and $P_2 = {{ P2 }}$ at $x_2 = {{ x2 }}$ from the axis of the tube.
        The tube is made of ductile steel, with a yield strength $S_y = {{ Sy }}$. Of the failure criteria of Rankine,
        Saint-Venant, modified Mohr and von Mises, use the one that suits this material.
        Use the exact ring section, and ignore self-weight, deflections and buckling.
      es: >-
        Un tubo vertical de diámetro exterior $D = {{ D }}$ está empotrado en su base. Un brazo unido al tubo soporta $P_1 = {{ P1 }}$ a
        $x_1 = {{ x1 }}$ y $P_2 = {{ P2 }}$ a $x_2 = {{ x2 }}$ del eje del tubo.
        El tubo es de acero dúctil, con límite elástico $S_y = {{ Sy }}$. De los criterios de fallo de Rankine, Saint-Venant,
        Mohr modificado y von Mises, use el adecuado para este material.
        Use la sección anular exacta y desprecie el peso propio, los desplazamientos y el pandeo.
    parts:
      criterion:
        options:
          - text: {en: Distortion energy (von Mises), es: Energía de distorsión (von Mises)}
            correct: true
            why:
              en: Ductile metals yield by shear, and this criterion fits their tests well.
              es: Los metales dúctiles plastifican por cortadura, y este criterio se ajusta bien a los ensayos.
          - text: {en: Maximum normal stress (Rankine), es: Tensión normal máxima (Rankine)}
            why:
              en: It is for brittle materials, and is unsafe for a ductile one in torsion.
              es: Es para materiales frágiles, y resulta inseguro para uno dúctil a torsión.
          - text: {en: Maximum normal strain (Saint-Venant), es: Deformación máxima (Saint-Venant)}
            why:
              en: It overrates the shear strength of a ductile metal.
              es: Sobrestima la resistencia a cortadura de un metal dúctil.
          - text: {en: Modified Mohr, es: Mohr modificado}
            why:
              en: It is for brittle materials that are stronger in compression.
              es: Es para materiales frágiles que resisten más a compresión.
      sigma_vm:
        mistakes: &of_steel
          - with: {sigma_vm: 'sqrt(sigma_max^2 + 3 * tau * 1 [MPa])'}
            say: {en: You did not square $\tau$., es: No ha elevado $\tau$ al cuadrado.}
          - with: {sigma_vm: sqrt(sigma_max^2 + 4 * tau^2)}
            say: {en: You used Tresca's criterion., es: Ha usado el criterio de Tresca.}
          - with: {sigma_vm: rankine}
            say: {en: You used Rankine's criterion., es: Ha usado el criterio de Rankine.}
      n_torsion: {mistakes: *of_steel}
  cast-iron:
    given:
      # The strengths of cast-iron-shaft, rounded to MPa.
      iron:
        rows:
          - {Sut: 180 MPa, Suc: 670 MPa}
          - {Sut: 215 MPa, Suc: 750 MPa}
          - {Sut: 250 MPa, Suc: 855 MPa}
          - {Sut: 290 MPa, Suc: 965 MPa}
      n: {one_of: [2.5, 3, 3.5, 4]}
      t: {one_of: [8, 9, 10, 12, 14, 16], unit: mm}
    steps:
      sigma_adm:
        formula: Sut / n
        why:
          en: Bending alone gives equal tension and compression, and the iron is weaker in tension.
          es: La flexión sola da tracción y compresión iguales, y la fundición resiste menos a tracción.
      sigma_t:
        formula: sigma_M - sigma_N
        why:
          en: The iron is several times weaker in tension, so it breaks on the side away from the arm.
          es: La fundición resiste varias veces menos a tracción, así que rompe por el lado opuesto al brazo.
      sigma_vm:
        formula: sigma_t / 2 + sqrt((sigma_t / 2)^2 + tau^2)
        symbol: \sigma_\mathrm{eq}
        why:
          en: There the principal tension exceeds the principal compression, so modified Mohr counts the tension alone.
          es: Ahí la tracción principal supera a la compresión principal, y Mohr modificado solo cuenta la tracción.
      n_torsion: {formula: Sut / sigma_vm, symbol: n'}
    text:
      en: >-
        A vertical tube of outer diameter $D = {{ D }}$ is fixed at its base. An arm on the tube carries $P_1 = {{ P1 }}$ at
        $x_1 = {{ x1 }}$ and $P_2 = {{ P2 }}$ at $x_2 = {{ x2 }}$ from the axis of the tube.
        The tube is made of grey cast iron, with $S_{ut} = {{ Sut }}$ and $S_{uc} = {{ Suc }}$. Of the failure criteria of
        Tresca, Beltrami, modified Mohr and von Mises, use the one that suits this material.
        An equivalent stress is compared with $S_{ut}$.
        Use the exact ring section, and ignore self-weight, deflections and buckling.
      es: >-
        Un tubo vertical de diámetro exterior $D = {{ D }}$ está empotrado en su base. Un brazo unido al tubo soporta $P_1 = {{ P1 }}$ a
        $x_1 = {{ x1 }}$ y $P_2 = {{ P2 }}$ a $x_2 = {{ x2 }}$ del eje del tubo.
        El tubo es de fundición gris, con $S_{ut} = {{ Sut }}$ y $S_{uc} = {{ Suc }}$. De los criterios de fallo de Tresca,
        Beltrami, Mohr modificado y von Mises, use el adecuado para este material.
        La tensión equivalente se compara con $S_{ut}$.
        Use la sección anular exacta y desprecie el peso propio, los desplazamientos y el pandeo.
    parts:
      criterion:
        options:
          - text: {en: Modified Mohr, es: Mohr modificado}
            correct: true
            why:
              en: It is for brittle materials that are stronger in compression.
              es: Es para materiales frágiles que resisten más a compresión.
          - text: {en: Distortion energy (von Mises), es: Energía de distorsión (von Mises)}
            why: &even
              en: It predicts yield, and treats tension and compression alike.
              es: Predice la fluencia, y trata igual la tracción y la compresión.
          - text: {en: Maximum shear stress (Tresca), es: Tensión tangencial máxima (Tresca)}
            why: *even
          - text: {en: Total strain energy (Beltrami), es: Energía total de deformación (Beltrami)}
            why: *even
      sigma_vm:
        mistakes: &of_iron
          - with: {sigma_t: sigma_max}
            say:
              en: You added the axial stress. On the side in tension, where the iron breaks, it subtracts.
              es: Ha sumado la tensión del axil. En el lado traccionado, por donde rompe la fundición, se resta.
          - with: {sigma_vm: sqrt(sigma_max^2 + 3 * tau^2)}
            say: {en: You used the criterion of von Mises., es: Ha usado el criterio de von Mises.}
      n_torsion: {mistakes: *of_iron}
