title: {en: A tubular pole with an arm, es: Poste tubular con un brazo}
tags: [combined-loading, failure-criteria, strength-of-materials, machine-design]
course: mechanics-of-materials
topic: failure
level: intermediate
minutes: 25
given:
  P1: {from: 0.6, to: 2.4, step: 0.1, unit: kN}
  P2: {from: 0.6, to: 2.4, step: 0.1, unit: kN}
  x1: {from: 4, to: 8, step: 0.5, unit: m}
  x2: {from: 2, to: 5, step: 0.5, unit: m}
  D: {from: 160, to: 300, step: 10, unit: mm}
  Sy: {one_of: [235, 260, 275, 355], unit: MPa}
  n: {one_of: [1.5, 1.8, 2, 2.2, 2.5]}
  t: {one_of: [3, 3.5, 4, 5, 6, 7, 8], unit: mm}
  T: {from: 5, to: 20, step: 0.5, unit: kN*m}
steps:
  M:
    formula: P1 * x1 + P2 * x2
    why:
      en: The loads are vertical, so the moment is the same all down the pole.
      es: Las cargas son verticales, así que el momento es el mismo en todo el poste.
  sigma_adm:
    formula: Sy / n
    why:
      en: In bending alone the stress is uniaxial, and is its own equivalent stress.
      es: Con flexión sola, la tensión es uniaxial y coincide con la equivalente.
  t_min:
    formula: (D - (D^4 - 32 * M * D / (pi * sigma_adm))^(1 / 4)) / 2
    symbol: {en: 't_{\mathrm{min}}', es: 't_{\text{mín}}'}
    why:
      en: Solve $\sigma_\mathrm{adm} = 32MD/[\pi(D^4 - d^4)]$ for the bore $d$, unrounded. The wall is $(D - d)/2$.
      es: Se despeja el diámetro interior $d$ de $\sigma_\mathrm{adm} = 32MD/[\pi(D^4 - d^4)]$, sin redondear. La pared es $(D - d)/2$.
  A: {formula: pi * (D^2 - (D - 2 * t)^2) / 4, why: {en: The section of the tube., es: Sección del tubo.}}
  I: pi * (D^4 - (D - 2 * t)^4) / 64
  sigma_max:
    formula: M * D / (2 * I) + (P1 + P2) / A
    symbol: {en: '\sigma_{\mathrm{max}}', es: '\sigma_{\text{máx}}'}
    why:
      en: On the side of the arm, bending and the axial force both compress.
      es: En el lado del brazo, la flexión y el esfuerzo axil comprimen a la vez.
  tau:
    formula: T * D / (4 * I)
    why: {en: The polar moment is $2I$., es: El momento polar es $2I$.}
  sigma_vm:
    formula: sqrt(sigma_max^2 + 3 * tau^2)
    symbol: \sigma_\mathrm{eq}
    why: {en: The von Mises stress at that point., es: Tensión de von Mises en ese punto.}
  n_torsion: {formula: Sy / sigma_vm, symbol: n'}
require:
  - x1 - x2 >= 2 [m] and 0.4 * M <= T <= 1.2 * M and D <= 85 * t and 32 * M * n <= 0.5 * pi * Sy * D^3
  - t_min >= 2 [mm] and 1.1 * t_min <= t <= 2 * t_min and n_torsion >= 1.2
text:
  en: >-
    A vertical steel tube of outer diameter $D = {{ D }}$ is built in at its base. Its arm carries $P_1 = {{ P1 }}$ at
    $x_1 = {{ x1 }}$ and $P_2 = {{ P2 }}$ at $x_2 = {{ x2 }}$ from the axis of the tube. The steel is ductile, with
    $S_y = {{ Sy }}$ in tension and in compression. Of the failure criteria of Rankine, Saint-Venant, modified Mohr and
    von Mises, use the one that suits it. Use the exact ring section, and ignore self-weight, transverse shear and buckling.
  es: >-
    Un tubo vertical de acero, de diámetro exterior $D = {{ D }}$, está empotrado en su base. Su brazo soporta
    $P_1 = {{ P1 }}$ a $x_1 = {{ x1 }}$ y $P_2 = {{ P2 }}$ a $x_2 = {{ x2 }}$ del eje del tubo. El acero es dúctil, con
    $S_y = {{ Sy }}$ a tracción y a compresión. De los criterios de fallo de Rankine, Saint-Venant, Mohr modificado y
    von Mises, use el que le corresponda. Use la sección anular exacta y desprecie el peso propio, el esfuerzo cortante y el pandeo.
figure:
  source: pole
  alt:
    en: A pole with a level arm, from which two loads hang on the same side, and the section of the tube.
    es: Un poste con un brazo horizontal, del que cuelgan dos cargas en el mismo lado, y la sección del tubo.
parts:
  criterion:
    kind: choice
    ask: {en: 'Which criterion suits this material?', es: '¿Qué criterio es adecuado para este material?'}
    points: 0.5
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
      - with: {sigma_adm: Sy}
        say: {en: You left out the safety factor., es: Ha omitido el coeficiente de seguridad.}
      - answer: 4 * M / (pi * D^2 * sigma_adm)
        say:
          en: You took the outer diameter as the mean one of a thin wall. Use the exact section.
          es: Ha tomado el diámetro exterior como diámetro medio de una pared delgada. Use la sección exacta.
  sigma_max:
    ask:
      en: With a wall $t = {{ t }}$, find the magnitude of the greatest normal stress, the axial force included.
      es: Con una pared $t = {{ t }}$, calcule el valor absoluto de la mayor tensión normal, incluido el esfuerzo axil.
    unit: MPa
    mistakes:
      - answer: M * D / (2 * I) - (P1 + P2) / A
        say:
          en: That is on the side in tension, where the axial force subtracts.
          es: Esa es la del lado traccionado, donde el esfuerzo axil resta.
      - with: {I: 2 * I}
        say: {en: You used the polar moment for bending., es: Ha usado el momento polar en la flexión.}
  sigma_vm:
    ask:
      en: With $t = {{ t }}$, the wind adds a torque $T = {{ T }}$ on the tube. Find the greatest equivalent stress, with the axial force.
      es: Con $t = {{ t }}$, el viento añade un momento torsor $T = {{ T }}$ en el tubo. Calcule la mayor tensión equivalente, con el axil.
    unit: MPa
    mistakes:
      - &unsquared
        with: {sigma_vm: 'sqrt(sigma_max^2 + 3 * tau * 1 [MPa])'}
        say: {en: You did not square $\tau$., es: No ha elevado $\tau$ al cuadrado.}
      - &tresca
        with: {sigma_vm: sqrt(sigma_max^2 + 4 * tau^2)}
        say: {en: You used Tresca's criterion., es: Ha usado el criterio de Tresca.}
      - &rankine
        with: {sigma_vm: sigma_max / 2 + sqrt(sigma_max^2 / 4 + tau^2)}
        say: {en: You used Rankine's criterion., es: Ha usado el criterio de Rankine.}
  n_torsion:
    ask:
      en: With $t = {{ t }}$ and $T = {{ T }}$, find the safety factor, with the axial force.
      es: Con $t = {{ t }}$ y $T = {{ T }}$, calcule el coeficiente de seguridad, con el esfuerzo axil.
    mistakes: [*unsquared, *tresca, *rankine]
