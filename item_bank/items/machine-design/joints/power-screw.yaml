title: {en: A lifting screw, es: Husillo de elevación}
tags: [joints, friction, machine-design]
course: machine-design
topic: joints
level: intermediate
minutes: 15
given:
  size:  # diameters with their usual pitches, from ISO 2902
    rows:
      - {d: 20 mm, p: 4 mm}
      - {d: 24 mm, p: 5 mm}
      - {d: 28 mm, p: 5 mm}
      - {d: 32 mm, p: 6 mm}
      - {d: 36 mm, p: 6 mm}
      - {d: 40 mm, p: 7 mm}
      - {d: 44 mm, p: 7 mm}
      - {d: 48 mm, p: 8 mm}
      - {d: 52 mm, p: 8 mm}
      - {d: 60 mm, p: 9 mm}
  F: {from: 4, to: 70, step: 0.5, unit: kN}
  f: {from: 0.08, to: 0.2, step: 0.01}
  f_2: {from: 0.04, to: 0.25, step: 0.01}
  v: {from: 2, to: 15, step: 0.2, unit: mm/s}
steps:
  l:
    formula: starts * p
    unit: mm
    why:
      en: In one turn the nut advances by the lead, which is the pitch times the number of starts.
      es: En cada vuelta la tuerca recorre el avance, que es el paso por el número de entradas.
  n: {formula: 'v / l * 1 [rev]', unit: rpm}
  d_m: {formula: d - p / 2, unit: mm}
  d_c: {formula: 'round_to(1.5 * d, 5 [mm])', unit: mm, show: false}
  slope:
    formula: l / (pi * d_m)
    symbol: \tan\lambda
    why: {en: 'Unrolled, the thread is an inclined plane.', es: 'Desarrollada, la rosca es un plano inclinado.'}
  T_up:
    formula: F * d_m * (f_e + slope) / (2 * (1 - f_e * slope))
    unit: N*m
    symbol: T_1
    why:
      en: To raise the load, the thread works against both the slope and the friction.
      es: Para subir la carga, la rosca vence la pendiente y el rozamiento.
  T_down:
    formula: F * d_m * (f_e - slope) / (2 * (1 + f_e * slope))
    unit: N*m
    symbol: T_2
    why: {en: 'On the way down, the slope helps.', es: 'Al bajar, la pendiente ayuda.'}
  eta:
    formula: F * l / (2 * pi * T_R)
    unit: '%'
    why:
      en: Compare the work done on the load in one turn with the work put in.
      es: Se compara el trabajo útil de una vuelta con el trabajo aportado.
  f_e2:
    formula: f_2 * f_e / f
    symbol: f_{e2}
    why:
      en: The effective friction is proportional to the friction coefficient.
      es: El rozamiento efectivo es proporcional al coeficiente de rozamiento.
require:
  - 8 [MPa] <= 4 * F / (pi * (d - p)^2) <= 35 [MPa]
  # Most of the power becomes heat in the screw.
  - 10 [rpm] <= n <= 120 [rpm] and T_R * n <= 750 [W]
  - abs(f_e / slope - 1) >= 0.15 and abs(T_L) >= 0.08 * T_R
  # The friction changes in the direction in which the sign of the lowering torque does not settle the last part.
  - (f_2 - f) * (slope - f_e) > 0 and abs(f_2 - f) >= 0.015 and abs(f_e2 / slope - 1) >= 0.08
parts:
  n:
    ask:
      en: Find the rotational speed of the screw needed to raise the load at {{ v }}.
      es: Calcule la velocidad de giro del husillo para que la carga suba a {{ v }}.
    unit: rpm
  T_R:
    ask: {en: Find the torque on the screw that raises the load., es: Calcule el par que hay que aplicar para subir la carga.}
    unit: N*m
    points: 2
  T_L:
    ask:
      en: >-
        Find the torque that lowers the load at constant speed. Take it as positive if the screw must be driven, and negative if
        the screw must be braked.
      es: >-
        Calcule el par para bajar la carga a velocidad constante. Es positivo si hay que impulsar el husillo, y negativo si hay
        que frenarlo.
    unit: N*m
    points: 2
    mistakes:
      - with: {T_down: -T_down}
        say:
          en: The thread's torque has the wrong sign. Friction opposes the descent, and the slope helps it.
          es: El par de la rosca tiene el signo cambiado. El rozamiento se opone al descenso, y la pendiente lo favorece.
  eta:
    ask: {en: Find the overall efficiency in raising., es: Calcule el rendimiento global en la subida.}
    unit: '%'
  locking:
    kind: choice
    ask:
      en: >-
        If the thread's friction coefficient changes to $f_2 = {{ f_2 }}$, is the thread self-locking, with no help from any
        other friction?
      es: >-
        Si el coeficiente de rozamiento de la rosca pasa a ser $f_2 = {{ f_2 }}$, ¿es la rosca irreversible (autoblocante), sin
        ayuda de ningún otro rozamiento?
    options:
      - {text: {en: It is self-locking, es: Es irreversible}, correct: f_e2 > slope}
      - {text: {en: It is not self-locking, es: Es reversible}, correct: f_e2 <= slope}
    steps: [f_e2]
    why:
      en: A thread locks if its effective friction, here {{ f_e2 }}, exceeds $\tan\lambda$, here {{ slope }}.
      es: Una rosca es irreversible si su rozamiento efectivo, aquí {{ f_e2 }}, supera a $\tan\lambda$, aquí {{ slope }}.
cases:
  square-with-collar:
    given:
      starts: {value: 1, symbol: z}
      f_c: &collar_friction {from: 0.08, to: 0.15, step: 0.01}
    steps:
      f_e: &square
        formula: f
        why: {en: A square thread has no wedge action., es: En una rosca cuadrada no hay efecto de cuña.}
      T_c: &collar
        formula: f_c * F * d_c / 2
        unit: N*m
        why:
          en: The collar's friction opposes the turning, in either direction.
          es: El rozamiento del collarín se opone al giro, en cualquiera de los dos sentidos.
      T_R: &raising_with_collar {formula: T_up + T_c, unit: N*m}
      T_L: &lowering_with_collar {formula: T_down + T_c, unit: N*m}
    text:
      en: >-
        A screw turns to raise a nut that carries a load $F = {{ F }}$. Frictionless guides keep the nut from turning. The
        screw's square thread has {{ starts }} start, outer diameter $d = {{ d }}$, pitch $p = {{ p }}$, mean diameter $d - p/2$
        and friction coefficient $f = {{ f }}$. The screw rests on a collar of mean diameter $d_c = {{ d_c }}$, with friction
        coefficient $f_c = {{ f_c }}$.
      es: >-
        Un husillo gira para elevar una tuerca que soporta una carga $F = {{ F }}$. Unas guías sin rozamiento impiden que la
        tuerca gire. La rosca cuadrada del husillo tiene {{ starts }} entrada, diámetro exterior $d = {{ d }}$, paso
        $p = {{ p }}$, diámetro medio $d - p/2$ y coeficiente de rozamiento $f = {{ f }}$. El husillo se apoya en un collarín de
        diámetro medio $d_c = {{ d_c }}$, con coeficiente de rozamiento $f_c = {{ f_c }}$.
    figure:
      source: square_on_collar
      alt:
        en: An upright screw with a square thread and a loaded nut, resting on a collar.
        es: Un husillo vertical de rosca cuadrada con una tuerca cargada, apoyado en un collarín.
    parts:
      T_R:
        mistakes:
          - &outer_diameter
            with: {d_m: d}
            say: {en: 'You used the outer diameter, not the mean one.', es: Ha usado el diámetro exterior en lugar del medio.}
          - &collar_diameter
            with: {T_c: f_c * F * d_c}
            say: {en: You used the collar's diameter as its arm., es: Ha usado como brazo el diámetro del collarín.}
      eta: &thread_alone
        mistakes:
          - answer: F * l / (2 * pi * T_up)
            say: {en: 'That is for the thread alone, without the collar.', es: 'Ese es el de la rosca sola, sin el collarín.'}
  square-multi-start-on-bearing:
    given:
      starts: {one_of: [2, 3, 4], symbol: z}
    steps:
      f_e: *square
      T_R: &raising_on_bearing
        formula: T_up
        unit: N*m
        why: {en: The bearing adds no torque., es: El rodamiento no añade par.}
      T_L: &lowering_on_bearing {formula: T_down, unit: N*m}
    text:
      en: >-
        A screw turns to raise a nut that carries a load $F = {{ F }}$. Frictionless guides keep the nut from turning. The
        screw's square thread has {{ starts }} starts, outer diameter $d = {{ d }}$, pitch $p = {{ p }}$ from one crest to the
        next, mean diameter $d - p/2$ and friction coefficient $f = {{ f }}$. The screw rests on a thrust ball bearing of
        negligible friction.
      es: >-
        Un husillo gira para elevar una tuerca que soporta una carga $F = {{ F }}$. Unas guías sin rozamiento impiden que la
        tuerca gire. La rosca cuadrada del husillo tiene {{ starts }} entradas, diámetro exterior $d = {{ d }}$, paso
        $p = {{ p }}$ entre filetes contiguos, diámetro medio $d - p/2$ y coeficiente de rozamiento $f = {{ f }}$. El husillo se
        apoya en un rodamiento axial de rozamiento despreciable.
    figure:
      source: square_on_bearing
      alt:
        en: An upright screw with a square thread and a loaded nut, resting on a ball bearing.
        es: Un husillo vertical de rosca cuadrada con una tuerca cargada, apoyado en un rodamiento de bolas.
    parts:
      n: &pitch_for_lead
        mistakes:
          - &pitch
            with: {l: p}
            say:
              en: You used the pitch as the lead. The lead is the pitch times the number of starts.
              es: Ha usado el paso como avance. El avance es el paso por el número de entradas.
      T_R: *pitch_for_lead
  trapezoidal-on-bearing:
    given:
      starts: {value: 1, symbol: z}
      alpha: 15 deg
    steps:
      f_e: &trapezoidal
        formula: f / cos(alpha)
        why:
          en: The sloping flanks raise the normal force, and so the friction.
          es: Los flancos inclinados aumentan la fuerza normal, y con ella el rozamiento.
      T_R: *raising_on_bearing
      T_L: *lowering_on_bearing
    text:
      en: >-
        A screw turns to raise a nut that carries a load $F = {{ F }}$. Frictionless guides keep the nut from turning. The
        screw's trapezoidal thread has {{ starts }} start, outer diameter $d = {{ d }}$, pitch $p = {{ p }}$, mean diameter
        $d - p/2$ and friction coefficient $f = {{ f }}$. The flank angle is $\alpha = {{ alpha }}$, half the thread angle.
        Neglect the effect of the lead angle on $\alpha$. The screw rests on a thrust ball bearing of negligible friction.
      es: >-
        Un husillo gira para elevar una tuerca que soporta una carga $F = {{ F }}$. Unas guías sin rozamiento impiden que la
        tuerca gire. La rosca trapezoidal del husillo tiene {{ starts }} entrada, diámetro exterior $d = {{ d }}$, paso
        $p = {{ p }}$, diámetro medio $d - p/2$ y coeficiente de rozamiento $f = {{ f }}$. El ángulo de flanco es
        $\alpha = {{ alpha }}$, la mitad del ángulo de la rosca. Desprecie el efecto del ángulo de avance sobre $\alpha$. El
        husillo se apoya en un rodamiento axial de rozamiento despreciable.
    figure:
      source: trapezoidal_on_bearing
      alt:
        en: An upright screw with a trapezoidal thread and a loaded nut, resting on a ball bearing.
        es: Un husillo vertical de rosca trapezoidal con una tuerca cargada, apoyado en un rodamiento de bolas.
    parts:
      T_R:
        mistakes:
          - *outer_diameter
          - with: {f_e: f}
            say: {en: You treated the thread as square., es: Ha tratado la rosca como si fuera cuadrada.}
  trapezoidal-multi-start-with-collar:
    given:
      starts: {one_of: [2, 3], symbol: z}
      alpha: 15 deg
      f_c: *collar_friction
    steps:
      f_e: *trapezoidal
      T_c: *collar
      T_R: *raising_with_collar
      T_L: *lowering_with_collar
    text:
      en: >-
        A screw turns to raise a nut that carries a load $F = {{ F }}$. Frictionless guides keep the nut from turning. The
        screw's trapezoidal thread has {{ starts }} starts, outer diameter $d = {{ d }}$, pitch $p = {{ p }}$ from one crest to
        the next, mean diameter $d - p/2$ and friction coefficient $f = {{ f }}$. The flank angle is $\alpha = {{ alpha }}$,
        half the thread angle. Neglect the effect of the lead angle on $\alpha$. The screw rests on a collar of mean diameter
        $d_c = {{ d_c }}$, with friction coefficient $f_c = {{ f_c }}$.
      es: >-
        Un husillo gira para elevar una tuerca que soporta una carga $F = {{ F }}$. Unas guías sin rozamiento impiden que la
        tuerca gire. La rosca trapezoidal del husillo tiene {{ starts }} entradas, diámetro exterior $d = {{ d }}$, paso
        $p = {{ p }}$ entre filetes contiguos, diámetro medio $d - p/2$ y coeficiente de rozamiento $f = {{ f }}$. El ángulo de
        flanco es $\alpha = {{ alpha }}$, la mitad del ángulo de la rosca. Desprecie el efecto del ángulo de avance sobre
        $\alpha$. El husillo se apoya en un collarín de diámetro medio $d_c = {{ d_c }}$, con coeficiente de rozamiento
        $f_c = {{ f_c }}$.
    figure:
      source: trapezoidal_on_collar
      alt:
        en: An upright screw with a trapezoidal thread and a loaded nut, resting on a collar.
        es: Un husillo vertical de rosca trapezoidal con una tuerca cargada, apoyado en un collarín.
    parts:
      n: *pitch_for_lead
      T_R: {mistakes: [*pitch, *collar_diameter]}
      eta: *thread_alone
