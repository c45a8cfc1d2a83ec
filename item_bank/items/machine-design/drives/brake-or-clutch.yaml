title: {en: Friction clutch or brake, es: Embrague o freno de fricción}
tags: [drives, machine-design]
course: machine-design
topic: drives
level: intermediate
minutes: 12
given:
  P: {from: 5, to: 60, step: 0.5, unit: kW}
  n: {from: 600, to: 1800, step: 25, unit: rpm}
  mu: {from: 0.2, to: 0.35, step: 0.01}
steps:
  omega:
    formula: n
    unit: rad/s
    why:
      en: One revolution a minute is $2\pi/60$ radians a second.
      es: Una revolución por minuto son $2\pi/60$ radianes por segundo.
  T: {formula: P / omega, unit: N*m}
parts:
  T:
    ask: {en: Find the friction torque., es: Calcule el par de rozamiento.}
    unit: N*m
    mistakes:
      - with: {omega: n * 60 / (2 * pi)}
        say: {en: You left the speed in rpm., es: Ha dejado la velocidad en rpm.}
  F:
    ask: {en: Find the force $F$ that is needed., es: Calcule la fuerza $F$ necesaria.}
    unit: N
    points: 2
  p_max:
    ask: {en: Find the greatest pressure on the lining., es: Calcule la presión máxima sobre el forro.}
    unit: kPa
cases:
  disc-clutch:
    given:
      D: {from: 130, to: 240, step: 5, unit: mm}
      d: {from: 80, to: 170, step: 5, unit: mm}
      discs: {one_of: [3, 4, 5, 6, 7], symbol: z}
    steps:
      faces:
        formula: discs - 1
        symbol: N
        why:
          en: There is one friction surface between each disc and the next, and each carries the full force $F$.
          es: Hay una superficie de fricción entre cada disco y el siguiente, y todas soportan la fuerza $F$ completa.
      r_m: &mean_radius
        formula: (D + d) / 4
        why:
          en: With uniform wear $p\,r$ is constant, so friction acts as if at the mean radius.
          es: Con desgaste uniforme $p\,r$ es constante, y el rozamiento actúa como si estuviera en el radio medio.
      F: {formula: T / (faces * mu * r_m), unit: N}
      p_max: &inner_pressure
        formula: 2 * F / (pi * d * (D - d))
        unit: kPa
        why:
          en: The pressure is greatest at the inner edge. Its integral over the ring from $d$ to $D$ is the axial force.
          es: La presión es máxima en el borde interior. Su integral en la corona entre $d$ y $D$ es la fuerza axial.
    require:
      - 0.55 * D <= d <= 0.78 * D and 100 [kPa] <= p_max <= 700 [kPa]
    text:
      en: >-
        A clutch transmits {{ P }} at {{ n }} and is about to slip. It has {{ discs }} discs in total, splined alternately to
        the hub and to the housing, and pressed together by an axial force $F$. The discs rub only on one another, over rings
        of diameters $D = {{ D }}$ and $d = {{ d }}$, with a coefficient of friction of {{ mu }}. Assume uniform wear.
      es: >-
        Un embrague transmite {{ P }} a {{ n }} y está a punto de deslizar. Tiene {{ discs }} discos en total, unidos por estrías
        alternativamente al cubo y a la campana, y apretados por una fuerza axial $F$. Los discos solo rozan entre sí, en
        coronas de diámetros $D = {{ D }}$ y $d = {{ d }}$, con un coeficiente de rozamiento de {{ mu }}. Suponga desgaste
        uniforme.
    figure:
      source: disc_clutch
      alt:
        en: A stack of discs in section, joined alternately to a hub and to a housing, and pressed from both ends.
        es: Un paquete de discos en sección, unidos alternativamente a un cubo y a una campana, y apretados por ambos lados.
    parts:
      F:
        mistakes:
          - with: {faces: 1}
            say:
              en: You counted one friction surface. Every pair of faces in contact carries torque.
              es: Ha contado una sola superficie de fricción. Cada pareja de caras en contacto transmite par.
          - with: {faces: discs}
            say:
              en: You counted the discs. The friction surfaces are between them, so there is one fewer.
              es: Ha contado los discos. Las superficies de fricción están entre ellos, así que hay una menos.
      p_max: &ring_pressure
        mistakes:
          - answer: 4 * F / (pi * (D^2 - d^2))
            say:
              en: That is the mean pressure. With uniform wear it is greater at the inner edge.
              es: Esa es la presión media. Con desgaste uniforme es mayor en el borde interior.
  cone-clutch:
    given:
      D: {from: 200, to: 320, step: 5, unit: mm}
      d: {from: 170, to: 295, step: 5, unit: mm}
      alpha: {from: 12, to: 18, step: 0.5, unit: deg}
      mu: {from: 0.15, to: 0.28, step: 0.01}
    steps:
      r_m: *mean_radius
      F_n: {formula: T / (mu * r_m), unit: N}
      F:
        formula: F_n * sin(alpha)
        unit: N
        why:
          en: The axial force balances only the axial component of the normal force $F_n$ on the cone.
          es: La fuerza axial solo equilibra la componente axial de la fuerza normal $F_n$ sobre el cono.
      p_max: *inner_pressure
    require:
      - 0.15 * D <= (D - d) / (2 * sin(alpha)) <= 0.35 * D and d <= 0.93 * D
      - 80 [kPa] <= p_max <= 500 [kPa]
      # The cone does not stick when the force is removed.
      - tan(alpha) >= 1.05 * mu
    text:
      en: >-
        A cone clutch transmits {{ P }} at {{ n }} and is about to slip, under an axial force $F$. Its lining runs from
        the diameter $d = {{ d }}$ to $D = {{ D }}$, at $\alpha = {{ alpha }}$ to the axis, and its coefficient of friction is
        {{ mu }}. Assume uniform wear, and that all the friction is circumferential.
      es: >-
        Un embrague cónico transmite {{ P }} a {{ n }} y está a punto de deslizar, con una fuerza axial $F$. Su forro va del
        diámetro $d = {{ d }}$ a $D = {{ D }}$, forma $\alpha = {{ alpha }}$ con el eje y tiene un coeficiente de rozamiento de
        {{ mu }}. Suponga desgaste uniforme, y que todo el rozamiento es circunferencial.
    figure:
      source: cone_clutch
      alt:
        en: A cone in section, pushed along its axis into a cup.
        es: Un cono en sección, empujado a lo largo de su eje contra una campana.
    parts:
      F:
        mistakes:
          - answer: F_n
            say:
              en: That is the normal force, or the force for a flat disc. The cone acts as a wedge.
              es: Esa es la fuerza normal, o la que necesitaría un disco plano. El cono actúa como una cuña.
          - answer: F / 2
            say:
              en: A cone has one friction surface, and its arm is the mean radius, not the mean diameter.
              es: Un cono tiene una sola superficie de fricción, y el brazo es el radio medio, no el diámetro medio.
      p_max: *ring_pressure
  band-brake:
    given:
      P: {from: 3, to: 20, step: 0.25, unit: kW}
      n: {from: 150, to: 600, step: 10, unit: rpm}
      D: {from: 250, to: 500, step: 10, unit: mm}
      b: {from: 40, to: 100, step: 10, unit: mm}
      theta: {from: 215, to: 250, step: 5, unit: deg}
      a: {from: 60, to: 160, step: 5, unit: mm}
      L: {from: 500, to: 900, step: 25, unit: mm}
      direction:
        rows:
          - {s: 1, turning: {en: counterclockwise, es: antihorario}}
          - {s: -1, turning: {en: clockwise, es: horario}}
    steps:
      wrap: {formula: theta, unit: rad, symbol: \theta}
      ratio:
        formula: exp(mu * wrap)
        symbol: R
        why:
          en: The band slips, so the ratio $R$ of its tight end's tension $F_1$ to its slack end's $F_2$ is at its limit.
          es: La cinta desliza, así que el cociente $R$ entre las fuerzas del extremo tenso, $F_1$, y del flojo, $F_2$, es máximo.
      F_2:
        formula: 2 * T / (D * (ratio - 1))
        unit: N
        why: {en: The torque is $(F_1 - F_2) D/2$., es: El par es $(F_1 - F_2) D/2$.}
      F_1: {formula: ratio * F_2, unit: N}
      F_B:
        formula: if(s > 0, F_1, F_2)
        unit: N
        why:
          en: The drum drags the band along, away from its tight end and towards its slack end.
          es: El tambor arrastra la cinta desde su extremo tenso hacia el flojo.
      F:
        formula: F_B * a / L
        unit: N
        why: {en: Take moments on the lever about A., es: Se toman momentos en la palanca respecto a A.}
      p_max:
        formula: 2 * F_1 / (b * D)
        unit: kPa
        why:
          en: The pressure at a point is the tension there over the width and the radius.
          es: La presión en un punto es la fuerza de tracción de la cinta en ese punto dividida por el ancho y por el radio.
      drop: {formula: (D / 2 - (D / 2 - a) * cos(theta)) / -sin(theta), show: false}
    require:
      - 100 [kPa] <= p_max <= 700 [kPa] and 50 [N] <= F <= 600 [N]
      # The lever lies clear below the drum, and is in proportion to it.
      - 0.65 * D <= drop <= 1.05 * D and 0.24 * D <= a and 1.4 * D <= L <= 2.4 * D
    text:
      en: >-
        A band brake absorbs {{ P }} from a drum of diameter $D = {{ D }}$ that turns {{ turning }} at {{ n }}. The band is
        {{ b }} wide, wraps $\theta = {{ theta }}$ and has a coefficient of friction of {{ mu }}. One end of the band is fixed to
        the lever's pivot A. The other end is fixed to the lever at B, at $a = {{ a }}$ from A, and is perpendicular to the lever.
        The force $F$ acts at $L = {{ L }}$ from A, also perpendicular to the lever. Ignore weight.
      es: >-
        Un freno de cinta absorbe {{ P }} de un tambor de diámetro $D = {{ D }}$ que gira en sentido {{ turning }} a {{ n }}. La
        cinta tiene {{ b }} de ancho, abraza $\theta = {{ theta }}$ y su coeficiente de rozamiento es {{ mu }}. Un extremo de la
        cinta está unido a la articulación A de la palanca. El otro está unido a la palanca en B, a una distancia $a = {{ a }}$
        de A, y es perpendicular a la palanca. La fuerza $F$ actúa a una distancia $L = {{ L }}$ de A, también perpendicular a la
        palanca. Desprecie el peso.
    figure:
      source: band_brake
      alt:
        en: A band goes from the pivot A, over the drum, and down its right side to B. A force pushes the lever's end down.
        es: Una cinta sale de la articulación A, rodea el tambor y baja por su derecha hasta B. Una fuerza baja la palanca.
    parts:
      F:
        mistakes:
          - with: {F_B: 'if(s > 0, F_2, F_1)'}
            say:
              en: You swapped the tight and slack ends. Look at the way the drum turns.
              es: Ha intercambiado el extremo tenso y el flojo. Fíjese en el sentido de giro del tambor.
      p_max:
        mistakes:
          - answer: 2 * F_2 / (b * D)
            say:
              en: That is at the slack end. The pressure is greatest at the tight one.
              es: Esa es la del extremo flojo. La presión es máxima en el tenso.
          - answer: F_1 / (b * D)
            say: {en: You used the diameter for the radius., es: Ha usado el diámetro en lugar del radio.}
