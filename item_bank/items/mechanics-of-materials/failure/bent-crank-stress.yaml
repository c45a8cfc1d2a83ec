title: {en: Stresses at a point of a bent crank, es: Tensiones en un punto de una barra acodada}
tags: [failure, combined-loading, mechanics-of-materials]
course: mechanics-of-materials
topic: failure
level: intermediate
minutes: 18
given:
  d: {one_of: [25, 28, 30, 32, 35, 40, 45, 50], unit: mm}
  a: {from: 150, to: 400, step: 10, unit: mm}
  b: {from: 100, to: 300, step: 10, unit: mm}
  F: {from: 0.5, to: 6, step: 0.1, unit: kN}
steps:
  T:
    formula: F * b
    why:
      en: The torque is the moment about the axis of AB, which is $x$.
      es: El momento torsor es el momento respecto del eje de AB, que es $x$.
  W:
    formula: pi * d^3 / 32
    unit: mm^3
    why:
      en: This is the section modulus in bending. The torsional one is twice as large.
      es: Este es el módulo resistente a flexión. El de torsión es el doble.
  A: {formula: pi * d^2 / 4, unit: mm^2}
  tau_T: {formula: T / (2 * W), unit: MPa}
  tau_V:
    formula: 4 * F / (3 * A)
    unit: MPa
    why:
      en: H is on the neutral axis of the bending due to $F$, where the transverse shear of $F$ peaks.
      es: H está en la línea neutra de la flexión debida a $F$, donde la tensión de su cortante es máxima.
  sigma_VM:
    formula: sqrt(sigma^2 + 3 * tau^2)
    symbol: \sigma_\mathrm{VM}
    why:
      en: The point has one normal stress and one shear stress.
      es: En el punto hay una sola tensión normal y una tangencial.
require:
  - abs(a - b) >= 0.15 * a and min(a, 1.5 * b) >= 5 * d
  - 0.25 * abs(sigma) <= tau <= 2 * abs(sigma) and sigma_VM >= 50 [MPa]
  # The bar is elastic at its worst point, wherever H is.
  - sqrt((F * a)^2 + M^2 + T^2) / W <= 260 [MPa]
text:
  en: >-
    A solid round steel bar of diameter $d = {{ d }}$ is fixed at A and bent at a right angle at B, in a horizontal plane. AB
    runs along $x$ for $a = {{ a }}$, and BC along $z$ for $b = {{ b }}$. {{ loads }} The point H is on the surface of section A,
    at {{ place }}. The bar stays elastic. Include all the internal forces and moments, and use $\tau = VS/(It)$ for the shear
    force $V$, where $S$ is the first moment of area and $t$ the width. Ignore the bar's weight and any stress
    concentration.
  es: >-
    Una barra maciza de acero, de diámetro $d = {{ d }}$, está empotrada en A y acodada en ángulo recto en B, en un plano
    horizontal. AB mide $a = {{ a }}$ según $x$, y BC mide $b = {{ b }}$ según $z$. {{ loads }} El punto H está en la superficie
    de la sección A, en {{ place }}. La barra trabaja en régimen elástico. Tenga en cuenta todos los esfuerzos, con la
    fórmula de Collignon-Jourawski, $\tau = VS/(It)$, para el cortante $V$ ($S$ es el momento estático y $t$, la anchura).
    Desprecie el peso propio y la concentración de tensiones.
parts:
  T:
    ask: {en: Find the magnitude of the torque at A., es: Calcule el valor absoluto del momento torsor en A.}
    unit: N*m
    mistakes:
      - answer: F * a
        say: &swapped
          en: You swapped the torque and the bending moment. The torque's arm is perpendicular to AB.
          es: Ha intercambiado el torsor y el flector. El brazo del torsor es perpendicular a AB.
  M:
    ask:
      en: Find the magnitude of the bending moment about $y$ at A.
      es: Calcule el valor absoluto del momento flector alrededor de $y$ en A.
    unit: N*m
  sigma:
    ask:
      en: Find the normal stress at H, with tension positive.
      es: Calcule la tensión normal en H, positiva si es de tracción.
    unit: MPa
    senses: [{en: tension, es: tracción}, {en: compression, es: compresión}]
  tau:
    ask:
      en: Find the magnitude of the shear stress on the section at H.
      es: Calcule el valor absoluto de la tensión tangencial en el punto H de la sección.
    unit: MPa
    mistakes:
      - with: {tau_T: T / W}
        say:
          en: You used the second moment about a diameter for the torque, in place of the polar one.
          es: Ha usado para el torsor el momento de inercia respecto de un diámetro, en lugar del polar.
  sigma_VM:
    ask: {en: Find the von Mises stress at H., es: Calcule la tensión equivalente de von Mises en H.}
    unit: MPa
    mistakes:
      - answer: sqrt(sigma^2 + 4 * tau^2)
        say: {en: That is Tresca's equivalent stress., es: Esa es la tensión equivalente de Tresca.}
cases:
  downward-load:
    given:
      point: {rows: [{side: 1, place: $y = +d/2$}, {side: -1, place: $y = -d/2$}]}
      loads:
        one_of:
          - en: A force $F = {{ F }}$ acts downwards at C.
            es: En C actúa una fuerza $F = {{ F }}$ hacia abajo.
    steps:
      M: F * a
      sigma:
        formula: if(side > 0, M / W, -M / W)
        why:
          en: The load stretches the top of AB and compresses its underside.
          es: La carga tracciona la parte superior de AB y comprime la inferior.
      tau:
        formula: tau_T
        why:
          en: A vertical shear force gives no stress at the top or the bottom of the section.
          es: Un cortante vertical no da tensión en el punto más alto ni en el más bajo de la sección.
    figure:
      source: downward_load
      alt:
        en: A bent bar with a downward force at its tip, and its section at the wall with the point H.
        es: Una barra acodada con una fuerza hacia abajo en su extremo, y su sección en el empotramiento con el punto H.
    parts:
      M:
        ask:
          en: Find the magnitude of the bending moment at A.
          es: Calcule el valor absoluto del momento flector en A.
        mistakes: [{answer: F * b, say: *swapped}]
      sigma_VM:
        mistakes: [{with: {T: F * a, M: F * b}, say: *swapped}]
  loaded-along-arm:
    given:
      Q: {from: 0.5, to: 5, step: 0.1, unit: kN}
      point: {rows: [{side: 1, place: $z = +d/2$}, {side: -1, place: $z = -d/2$}]}
      loads:
        one_of:
          - en: At C act a force $F = {{ F }}$ downwards and a force $Q = {{ Q }}$ along $+z$.
            es: En C actúan una fuerza $F = {{ F }}$ hacia abajo y otra $Q = {{ Q }}$ según $+z$.
    steps:
      M: Q * a
      sigma:
        formula: if(side > 0, -M / W, M / W)
        why:
          en: The force $Q$ bends AB towards $+z$, and compresses that side. The bending due to $F$ gives no stress at $y = 0$.
          es: La fuerza $Q$ flecta AB hacia $+z$ y comprime ese lado. La flexión debida a $F$ no da tensión en $y = 0$.
      tau:
        formula: if(side > 0, tau_T + tau_V, tau_T - tau_V)
        why:
          en: >-
            The two shear stresses point the same way on the arm's side, and opposite ways on the other. The shear stress due
            to $Q$ is zero at H.
          es: >-
            Las dos tensiones tangenciales tienen el mismo sentido en el lado del brazo, y sentidos opuestos en el otro. La de
            $Q$ es nula en H.
    require:
      - tau_V >= 0.04 * tau_T and abs(F - Q) >= 0.1 * F
    figure:
      source: loaded_along_arm
      alt:
        en: A bent bar whose tip is pulled down and along its arm, and its section at the wall with the point H.
        es: Una barra acodada con fuerzas hacia abajo y según su brazo, y su sección en el empotramiento con el punto H.
    parts:
      sigma:
        mistakes:
          - with: {M: sqrt((F * a)^2 + (Q * a)^2)}
            say:
              en: The resultant moment gives the section's greatest stress, which is not at H.
              es: El momento resultante da la tensión máxima de la sección, que no está en H.
      tau:
        mistakes:
          - &no_transverse_shear
            answer: tau_T
            say: {en: You left out the transverse shear of $F$., es: Ha omitido la tensión del cortante debido a $F$.}
  loaded-along-shaft:
    given:
      Q: {from: 1, to: 8, step: 0.1, unit: kN}
      point: {rows: [{side: 1, place: $z = +d/2$}, {side: -1, place: $z = -d/2$}]}
      loads:
        one_of:
          - en: At C act a force $F = {{ F }}$ downwards and a force $Q = {{ Q }}$ along $+x$.
            es: En C actúan una fuerza $F = {{ F }}$ hacia abajo y otra $Q = {{ Q }}$ según $+x$.
    steps:
      M: Q * b
      sigma:
        formula: if(side > 0, Q / A + M / W, Q / A - M / W)
        why:
          en: The force $Q$ pulls AB, and its moment stretches the arm's side. The bending due to $F$ gives no stress at $y = 0$.
          es: >-
            La fuerza $Q$ tracciona AB, y su momento alarga el lado del brazo. La flexión debida a $F$ no da tensión en $y = 0$.
      tau:
        formula: if(side > 0, tau_T + tau_V, tau_T - tau_V)
        why:
          en: The two shear stresses point the same way on the arm's side, and opposite ways on the other.
          es: Las dos tensiones tangenciales tienen el mismo sentido en el lado del brazo, y sentidos opuestos en el otro.
    require:
      - Q / A >= 0.025 * M / W and abs(F - Q) >= 0.1 * F
    figure:
      source: loaded_along_shaft
      alt:
        en: A bent bar whose tip is loaded downwards and along x, and its section at the wall with the point H.
        es: Una barra acodada con fuerzas hacia abajo y según x, y su sección en el empotramiento con el punto H.
    parts:
      sigma:
        mistakes:
          - answer: sigma - Q / A
            say: {en: You left out the axial force., es: Ha omitido el esfuerzo axil.}
      tau:
        mistakes: [*no_transverse_shear]
