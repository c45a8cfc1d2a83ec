title: {en: Gear train, es: Tren de engranajes}
tags: [gears, mechanisms, machine-design]
course: machine-design
topic: gears
level: basic
minutes: 10
given:
  m: {one_of: [2, 2.5, 3, 4], unit: mm}
  z_1: {from: 18, to: 30, step: 1}
  z_2: {from: 20, to: 42, step: 1}
  n_1: {from: 600, to: 1800, step: 10, unit: rpm}
  P: {from: 1, to: 7.5, step: 0.25, unit: kW}
  eta: {from: 0.9, to: 0.97, step: 0.01}
  direction:
    rows:
      - {s: 1, turning: {en: counterclockwise, es: antihorario}}
      - {s: -1, turning: {en: clockwise, es: horario}}
steps:
  n_in:
    formula: if(s > 0, n_1, -n_1)
    unit: rpm
    symbol: {en: 'n_\mathrm{in}', es: 'n_\mathrm{ent}'}
    why: {en: Counterclockwise is positive., es: El sentido antihorario es el positivo.}
  n_out:
    formula: n_in / i
    unit: rpm
    symbol: {en: 'n_\mathrm{out}', es: 'n_\mathrm{sal}'}
  omega:
    formula: abs(n_out)
    unit: rad/s
    why:
      en: One revolution a minute is $2\pi/60$ radians a second.
      es: Una revolución por minuto son $2\pi/60$ radianes por segundo.
  T:
    formula: eta * P / omega
    unit: N*m
    why:
      en: The power that comes out is the output's torque times its angular speed.
      es: La potencia que sale es el par de salida por su velocidad angular.
require:
  - abs(z_2 - z_1) >= 2
parts:
  a:
    ask: {en: Find the distance $a$., es: Calcule la distancia $a$.}
    unit: mm
    mistakes:
      - answer: 2 * a
        say:
          en: The module times the number of teeth is the pitch diameter, not the radius.
          es: El módulo por el número de dientes es el diámetro primitivo, no el radio.
  i:
    ask:
      en: Find the ratio $i$ of the input's speed to the output's. It is negative if the two shafts turn opposite ways.
      es: >-
        Calcule la relación $i$, velocidad de entrada dividida por la de salida. Es negativa si los dos ejes giran en sentidos
        opuestos.
    points: 2
    mistakes:
      - answer: 1 / i
        say:
          en: That is the output's speed over the input's.
          es: Esa es la velocidad de salida dividida por la de entrada.
  n_out:
    ask:
      en: Find the speed of the output, positive if it is counterclockwise in the figure.
      es: Calcule la velocidad de giro de la salida, positiva si es antihoraria en la figura.
    unit: rpm
    senses: [counterclockwise, clockwise]
  T:
    ask: {en: Find the magnitude of the output torque., es: Calcule el valor absoluto del par de salida.}
    unit: N*m
    mistakes:
      - with: {eta: 1}
        say: {en: You left out the efficiency., es: Ha olvidado el rendimiento.}
      - answer: eta * P / n_1
        say:
          en: You used the speed of the input. The slower shaft carries the greater torque.
          es: Ha usado la velocidad de entrada. El eje más lento es el que soporta más par.
cases:
  idler:
    given:
      z_3: {from: 40, to: 90, step: 1}
    steps:
      a:
        formula: m * (z_1 / 2 + z_2 + z_3 / 2)
        why: &pitch_circles
          en: The pitch circles touch, and each has the diameter $m z$.
          es: Las circunferencias primitivas son tangentes, y cada una tiene un diámetro $m z$.
      i:
        formula: (-z_2 / z_1) * (-z_3 / z_2)
        why:
          en: Each external mesh reverses the rotation. The idler is both driven and driver, so its teeth cancel.
          es: Cada engrane exterior invierte el giro. La rueda loca es conducida y conductora, y sus dientes se cancelan.
    require:
      - z_3 >= z_2 + 8
    text:
      en: >-
        Gear 1 takes in {{ P }} at $n_1 = {{ n_1 }}$, {{ turning }}. Through the idler 2 it drives gear 3, which is the output.
        All are standard spur gears of module {{ m }}, with $z_1 = {{ z_1 }}$, $z_2 = {{ z_2 }}$ and $z_3 = {{ z_3 }}$ teeth.
        The overall efficiency is {{ eta }}.
      es: >-
        La rueda 1 recibe {{ P }} a $n_1 = {{ n_1 }}$, en sentido {{ turning }}. A través de la rueda loca 2 mueve la 3, que es
        la salida. Todas son ruedas rectas normalizadas de módulo {{ m }}, con $z_1 = {{ z_1 }}$, $z_2 = {{ z_2 }}$ y
        $z_3 = {{ z_3 }}$ dientes. El rendimiento de todo el tren es {{ eta }}.
    figure:
      source: with_idler
      alt:
        en: Three gears in line. The distance a is from the axis of the first to that of the last.
        es: Tres ruedas alineadas. La distancia a va del eje de la primera al de la última.
    parts:
      i:
        mistakes:
          - answer: z_3 / z_2
            say: &idler_counted
              en: You counted the idler in the ratio. It changes only the sense of rotation.
              es: Ha contado la rueda loca en la relación. Solo cambia el sentido de giro.
          - answer: -i
            say: &reversals
              en: Each external mesh reverses the rotation. Count them again.
              es: Cada engrane exterior invierte el giro. Vuelva a contarlos.
  compound:
    given:
      z_3: {from: 38, to: 60, step: 1}
      z_4: {from: 18, to: 26, step: 1}
      z_5: {from: 48, to: 75, step: 1}
    steps:
      a:
        formula: m * (z_1 / 2 + z_2 + z_3 / 2 + z_4 / 2 + z_5 / 2)
        why: *pitch_circles
      i:
        formula: (-z_2 / z_1) * (-z_3 / z_2) * (-z_5 / z_4)
        why:
          en: Each external mesh reverses the rotation. Gears 3 and 4 turn together, and the idler's teeth cancel.
          es: Cada engrane exterior invierte el giro. Las ruedas 3 y 4 giran juntas, y los dientes de la loca se cancelan.
    require:
      # The output shaft clears gear 3.
      - z_4 + z_5 >= z_3 + 16 and z_3 >= z_2 + 8
    text:
      en: >-
        Gear 1 takes in {{ P }} at $n_1 = {{ n_1 }}$, {{ turning }}, and drives gear 3 through the idler 2. Gear 4 is keyed to
        the same shaft as 3, and drives gear 5, which is the output. All are standard spur gears of module {{ m }}, with
        $z_1 = {{ z_1 }}$, $z_2 = {{ z_2 }}$, $z_3 = {{ z_3 }}$, $z_4 = {{ z_4 }}$ and $z_5 = {{ z_5 }}$ teeth. The overall
        efficiency is {{ eta }}.
      es: >-
        La rueda 1 recibe {{ P }} a $n_1 = {{ n_1 }}$, en sentido {{ turning }}, y mueve la 3 a través de la rueda loca 2. La 4
        es solidaria con la 3 y mueve la 5, que es la salida. Todas son ruedas rectas normalizadas de módulo {{ m }}, con
        $z_1 = {{ z_1 }}$, $z_2 = {{ z_2 }}$, $z_3 = {{ z_3 }}$, $z_4 = {{ z_4 }}$ y $z_5 = {{ z_5 }}$ dientes. El rendimiento de
        todo el tren es {{ eta }}.
    figure:
      source: compound
      alt:
        en: Five gears on four axes in line. The distance a is from the first axis to the last.
        es: Cinco ruedas en cuatro ejes alineados. La distancia a va del primer eje al último.
    parts:
      i:
        mistakes:
          - {answer: -z_3 * z_5 / (z_2 * z_4), say: *idler_counted}
          - {answer: -i, say: *reversals}
          - answer: -z_5 / z_1
            say:
              en: Gears 3 and 4 are not idlers. They share a shaft, so their teeth do not cancel.
              es: Las ruedas 3 y 4 no son locas. Comparten eje, así que sus dientes no se cancelan.
  planetary:
    given:
      z_1: {from: 18, to: 39, step: 1}
      z_2: {from: 18, to: 48, step: 1}
    steps:
      a: {formula: m * (z_1 + z_2) / 2, why: *pitch_circles}
      z_3:
        formula: z_1 + 2 * z_2
        why:
          en: The ring's pitch diameter spans the sun and two planets.
          es: El diámetro primitivo de la corona abarca el planeta y dos satélites.
      i:
        formula: 1 + z_3 / z_1
        why:
          en: Seen from the carrier, the planets are idlers, so $(n_1 - n_c)/(n_3 - n_c) = -z_3/z_1$. The ring has $n_3 = 0$.
          es: >-
            Vistos desde el portasatélites, los satélites son ruedas locas, luego $(n_1 - n_c)/(n_3 - n_c) = -z_3/z_1$. En la
            corona, $n_3 = 0$.
    require:
      # Three planets can be fitted at equal angles.
      - gcd(z_1 + z_3, 3) == 3 and z_2 <= 1.7 * z_1
    text:
      en: >-
        In this planetary train the sun 1 takes in {{ P }} at $n_1 = {{ n_1 }}$, {{ turning }}. The ring 3 is fixed, and the
        carrier c of the planets 2 is the output. All the gears are standard spur gears of module {{ m }}. The sun has
        $z_1 = {{ z_1 }}$ teeth, and each planet $z_2 = {{ z_2 }}$. The overall efficiency is {{ eta }}.
      es: >-
        En este tren epicicloidal, el planeta (rueda central) 1 recibe {{ P }} a $n_1 = {{ n_1 }}$, en sentido {{ turning }}. La
        corona 3 está fija, y la salida es el portasatélites c. Todas las ruedas son rectas normalizadas, de módulo {{ m }}. El
        planeta tiene $z_1 = {{ z_1 }}$ dientes, y cada satélite 2, $z_2 = {{ z_2 }}$. El rendimiento de todo el tren es {{ eta }}.
    figure:
      source: planetary
      alt:
        en: A sun, three planets on a carrier, and a fixed ring. The distance a is from the sun's axis to a planet's.
        es: Un planeta, tres satélites en su brazo y una corona fija. La distancia a va del eje central al de un satélite.
    parts:
      i:
        mistakes:
          - answer: -z_3 / z_1
            say:
              en: That is the ratio from sun to ring with the carrier held. Here the carrier turns.
              es: Esa es la relación entre planeta y corona con el portasatélites fijo. Aquí el portasatélites gira.
          - answer: 1 + z_3 / z_2
            say:
              en: You counted the planet in the ratio. Seen from the carrier it is an idler.
              es: Ha contado el satélite en la relación. Visto desde el portasatélites es una rueda loca.
          - answer: 1 - z_3 / z_1
            say:
              en: Seen from the carrier, the sun and the ring turn opposite ways.
              es: Vistos desde el portasatélites, el planeta y la corona giran en sentidos opuestos.
