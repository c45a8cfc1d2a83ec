title: {en: Choosing a rolling bearing, es: Selección de un rodamiento}
tags: [bearings, machine-design]
course: machine-design
topic: bearings
level: intermediate
minutes: 12
tables:
  # Both catalogues are made up, with ratings near those of real bearings of these bores.
  balls:
    rows:
      - {name: B25, d: 25 mm, C: 22.5 kN}
      - {name: B30, d: 30 mm, C: 28.5 kN}
      - {name: B35, d: 35 mm, C: 34.5 kN}
      - {name: B40, d: 40 mm, C: 42 kN}
      - {name: B45, d: 45 mm, C: 53 kN}
      - {name: B50, d: 50 mm, C: 64 kN}
      - {name: B60, d: 60 mm, C: 83 kN}
  rollers:
    rows:
      - {name: R25, d: 25 mm, C: 32 kN}
      - {name: R30, d: 30 mm, C: 43 kN}
      - {name: R35, d: 35 mm, C: 54 kN}
      - {name: R45, d: 45 mm, C: 69 kN}
      - {name: R55, d: 55 mm, C: 93 kN}
      - {name: R65, d: 65 mm, C: 120 kN}
      - {name: R75, d: 75 mm, C: 150 kN}
given:
  n: {from: 300, to: 1800, step: 25, unit: rpm}
  t: {from: 5000, to: 25000, step: 1000, unit: h}
  f_s: {one_of: [1.1, 1.2, 1.3, 1.4, 1.5]}
steps:
  P: {formula: f_s * F, unit: kN}
  L:
    formula: n * t / 1000000 [rev]
    why:
      en: The life is counted in millions of revolutions, and an hour has 60 minutes.
      es: La vida se cuenta en millones de revoluciones, y una hora tiene 60 minutos.
  C_min:
    formula: P * L^(1 / p)
    unit: kN
    why:
      en: Solve the life equation for the rating.
      es: Se despeja la capacidad de carga de la ecuación de la vida.
  L_10:
    formula: (chosen.C / P)^p
    why:
      en: The bearing chosen has a greater rating than is needed, so it lasts longer.
      es: El rodamiento elegido tiene más capacidad de la necesaria, así que dura más.
  t_10: {formula: 'L_10 * 1000000 [rev] / n', unit: h}
require:
  # Rounding must not change the choice either way, and the bearing must not be far too large.
  - 1.03 * C_min <= chosen.C <= 1.35 * C_min and rounded_down.C == chosen.C
  - L >= 150
parts:
  P:
    ask:
      en: Find the equivalent dynamic load $P$, with the service factor included.
      es: Calcule la carga dinámica equivalente $P$, incluido el factor de servicio.
    unit: kN
    mistakes:
      - answer: F
        say: {en: You left out the service factor., es: Ha olvidado el factor de servicio.}
  C_min:
    ask:
      en: Find the minimum dynamic load rating $C$ that gives the required life.
      es: Calcule la capacidad de carga dinámica $C$ mínima para alcanzar la vida exigida.
    unit: kN
    points: 2
    mistakes:
      - with: {p: 'if(p == 3, 10 / 3, 3)'}
        say:
          en: You used the exponent of the other kind of bearing.
          es: Ha usado el exponente del otro tipo de rodamiento.
      - with: {L: L / 60}
        say:
          en: You multiplied hours by revolutions a minute. An hour has 60 minutes.
          es: Ha multiplicado horas por revoluciones por minuto. Una hora tiene 60 minutos.
  bearing:
    kind: word
    ask:
      en: Name the smallest bearing in the table that meets the requirement.
      es: Indique el rodamiento más pequeño de la tabla que cumple el requisito.
    answer: '{{ chosen }}'
  t_10:
    ask:
      en: Find the rating life, in hours, of the smallest bearing in the table that meets the requirement.
      es: Calcule la vida nominal, en horas, del rodamiento más pequeño de la tabla que cumple el requisito.
    unit: h
    tolerance: 2%
    mistakes:
      - answer: t
        say:
          en: That is the life required. Use the rating of the bearing that you chose.
          es: Esa es la vida exigida. Use la capacidad de carga del rodamiento elegido.
cases:
  ball:
    given:
      F_y: {from: 1, to: 6, step: 0.1, unit: kN}
      F_z: {from: 1, to: 5, step: 0.1, unit: kN}
    steps:
      F: &resultant
        formula: sqrt(F_y^2 + F_z^2)
        unit: kN
        why:
          en: With no thrust, only the resultant of the two radial forces counts.
          es: Sin carga axial, solo cuenta la resultante de las dos fuerzas radiales.
      p: &ball_exponent {formula: 3, why: {en: The rolling elements are balls., es: Los elementos rodantes son bolas.}}
      chosen: {table: balls, first: chosen.C >= C_min}
      rounded_down: {table: balls, first: rounded_down.C >= 0.97 * C_min, show: false}
    text:
      en: >-
        A deep-groove ball bearing carries the perpendicular radial forces $F_y = {{ F_y }}$ and $F_z = {{ F_z }}$, and no
        thrust. Its inner ring turns at {{ n }}, and its rating life (90% reliability) must reach {{ t }}. Multiply the load
        by a service factor $f_s = {{ f_s }}$.
        The life in millions of revolutions is $L_{10} = (C/P)^p$, with $p = 3$ for balls and $p = 10/3$ for rollers (ISO 281).
        This made-up catalogue gives the bore $d$ and the dynamic load rating $C$. {{ balls }}
      es: >-
        Un rodamiento rígido de bolas soporta las fuerzas radiales perpendiculares $F_y = {{ F_y }}$ y $F_z = {{ F_z }}$, sin
        carga axial. Su aro interior gira a {{ n }}, y su vida nominal (fiabilidad del 90%) debe alcanzar {{ t }}. Multiplique
        la carga por un factor de servicio $f_s = {{ f_s }}$.
        La vida en millones de revoluciones es $L_{10} = (C/P)^p$, con $p = 3$ para bolas y $p = 10/3$ para rodillos (ISO 281).
        Este catálogo ficticio da el diámetro interior $d$ y la capacidad de carga dinámica $C$. {{ balls }}
    figure:
      source: ball_bearing
      alt:
        en: A ball bearing in section and from its end, with two perpendicular radial forces.
        es: Un rodamiento de bolas en sección y de frente, con dos fuerzas radiales perpendiculares.
    parts: &radial_parts
      P:
        mistakes:
          - with: {F: F_y + F_z}
            say:
              en: The two forces are perpendicular, so they add as vectors.
              es: Las dos fuerzas son perpendiculares, así que se suman como vectores.
  roller:
    given:
      F_y: {from: 2, to: 13, step: 0.1, unit: kN}
      F_z: {from: 2, to: 10, step: 0.1, unit: kN}
    steps:
      F: *resultant
      p: &roller_exponent
        formula: 10 / 3
        why: {en: The rolling elements are rollers., es: Los elementos rodantes son rodillos.}
      chosen: {table: rollers, first: chosen.C >= C_min}
      rounded_down: {table: rollers, first: rounded_down.C >= 0.97 * C_min, show: false}
    text:
      en: >-
        A cylindrical roller bearing carries the perpendicular radial forces $F_y = {{ F_y }}$ and $F_z = {{ F_z }}$, and no
        thrust. Its inner ring turns at {{ n }}, and its rating life (90% reliability) must reach {{ t }}. Multiply the load
        by a service factor $f_s = {{ f_s }}$.
        The life in millions of revolutions is $L_{10} = (C/P)^p$, with $p = 3$ for balls and $p = 10/3$ for rollers (ISO 281).
        This made-up catalogue gives the bore $d$ and the dynamic load rating $C$. {{ rollers }}
      es: >-
        Un rodamiento de rodillos cilíndricos soporta las fuerzas radiales perpendiculares $F_y = {{ F_y }}$ y
        $F_z = {{ F_z }}$, sin carga axial. Su aro interior gira a {{ n }}, y su vida nominal (fiabilidad del 90%) debe alcanzar
        {{ t }}. Multiplique la carga por un factor de servicio $f_s = {{ f_s }}$.
        La vida en millones de revoluciones es $L_{10} = (C/P)^p$, con $p = 3$ para bolas y $p = 10/3$ para rodillos (ISO 281).
        Este catálogo ficticio da el diámetro interior $d$ y la capacidad de carga dinámica $C$. {{ rollers }}
    figure:
      source: roller_bearing
      alt:
        en: A roller bearing in section and from its end, with two perpendicular radial forces.
        es: Un rodamiento de rodillos en sección y de frente, con dos fuerzas radiales perpendiculares.
    parts: *radial_parts
  ball-with-thrust:
    given:
      F_r: {from: 1.5, to: 7, step: 0.1, unit: kN}
      F_a: {from: 0.4, to: 2.5, step: 0.05, unit: kN}
      # One row of the table in ISO 281, taken for the whole catalogue so that the choice needs no iteration.
      e: 0.26
      X: 0.56
      Y: 1.71
    steps:
      ratio: {formula: F_a / F_r, symbol: r}
      F:
        formula: if(ratio > e, X * F_r + Y * F_a, F_r)
        unit: kN
        why:
          en: The thrust counts only if $F_a/F_r$ exceeds $e$.
          es: La carga axial solo cuenta si $F_a/F_r$ supera $e$.
      p: *ball_exponent
      chosen: {table: balls, first: chosen.C >= C_min}
      rounded_down: {table: balls, first: rounded_down.C >= 0.97 * C_min, show: false}
    require:
      - abs(ratio - e) >= 0.04 and ratio <= 0.9 and abs(F_r + F_a - F) >= 0.03 * F
    text:
      en: >-
        A deep-groove ball bearing carries a radial load $F_r = {{ F_r }}$ and a thrust $F_a = {{ F_a }}$. Its inner ring turns
        at {{ n }}, and its rating life (90% reliability) must reach {{ t }}. The equivalent load is $F_r$ if $F_a/F_r \le e$,
        and otherwise $X F_r + Y F_a$; multiply that load by a service factor $f_s = {{ f_s }}$.
        The life in millions of revolutions is $L_{10} = (C/P)^p$, with $p = 3$ for balls and $p = 10/3$ for rollers (ISO 281).
        This made-up catalogue gives the bore $d$ and the dynamic load rating $C$. For all its bearings take $e = {{ e }}$,
        $X = {{ X }}$ and $Y = {{ Y }}$. {{ balls }}
      es: >-
        Un rodamiento rígido de bolas soporta una carga radial $F_r = {{ F_r }}$ y una axial $F_a = {{ F_a }}$. Su aro interior
        gira a {{ n }}, y su vida nominal (fiabilidad del 90%) debe alcanzar {{ t }}. La carga equivalente es $F_r$ si
        $F_a/F_r \le e$ y, si no, $X F_r + Y F_a$; multiplique esa carga por un factor de servicio $f_s = {{ f_s }}$.
        La vida en millones de revoluciones es $L_{10} = (C/P)^p$, con $p = 3$ para bolas y $p = 10/3$ para rodillos (ISO 281).
        Este catálogo ficticio da el diámetro interior $d$ y la capacidad de carga dinámica $C$. Tome para todos sus rodamientos
        $e = {{ e }}$, $X = {{ X }}$ e $Y = {{ Y }}$. {{ balls }}
    figure:
      source: ball_bearing_with_thrust
      alt:
        en: A ball bearing in section, whose shaft carries a radial and an axial force.
        es: Un rodamiento de bolas en sección, cuyo eje soporta una fuerza radial y otra axial.
    parts:
      P:
        mistakes:
          - with: {F: 'if(ratio > e, F_r, X * F_r + Y * F_a)'}
            say:
              en: You used the other expression. Compare $F_a/F_r$ with $e$ first.
              es: Ha usado la otra expresión. Compare antes $F_a/F_r$ con $e$.
          - with: {F: F_r + F_a}
            say:
              en: The radial load and the thrust cannot simply be added.
              es: La carga radial y la axial no se pueden sumar sin más.
