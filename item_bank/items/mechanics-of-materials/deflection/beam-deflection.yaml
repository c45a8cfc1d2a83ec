title: {en: Deflection by superposition, es: Flecha por superposición}
tags: [deflection, bending, mechanics-of-materials]
course: mechanics-of-materials
topic: deflection
level: intermediate
minutes: 20
tables:
  profiles: {source: IPE, only: [IPE 160, IPE 180, IPE 200, IPE 220, IPE 240, IPE 270, IPE 300]}
given:
  profile: {table: profiles}
  E: 210 GPa
  P: {from: 4, to: 30, step: 0.5, unit: kN}
  q: {from: 2, to: 16, step: 0.5, unit: kN/m}
steps:
  I: {formula: profile.I_x, unit: cm^4}
  EI: {formula: E * I, unit: kN*m^2, symbol: EI}
  delta:
    formula: delta_P + delta_q
    unit: mm
    why:
      en: The beam is linear elastic, so the effects of the two loads add, each with its sign.
      es: La viga es elástica lineal, así que los efectos de las dos cargas se suman, cada uno con su signo.
  theta:
    formula: theta_P + theta_q
    unit: rad
    why: {en: The rotations add in the same way., es: Los giros se suman del mismo modo.}
  delta_adm:
    formula: L / 300
    unit: mm
    symbol: {en: '\delta_\mathrm{allow}', es: '\delta_\mathrm{adm}'}
  I_min:
    formula: I * abs(delta) / delta_adm
    unit: cm^4
    why:
      en: Every term of the deflection is inversely proportional to $I$.
      es: Todos los términos de la flecha son inversamente proporcionales a $I$.
require:
  - max(M_max, -M_min) <= 190 [MPa] * profile.W_x
  - 0.3 * delta_adm <= abs(delta) <= 2 * delta_adm and abs(I_min - I) >= 0.05 * I
  # Each load matters, and the two do not cancel.
  - 0.15 * abs(delta) <= min(abs(delta_P), abs(delta_q)) and max(abs(delta_P), abs(delta_q)) <= 2.5 * abs(delta)
  - max(abs(theta_P), abs(theta_q)) <= 3 * abs(theta)
# The handbook cases are those of any table of beam deflections, such as Gere's or Shigley's.
text:
  en: |
    The steel beam shown is an {{ profile }}, with $E = {{ E }}$ and $I = {{ I }}$. {{ span }} Ignore the weight of the beam
    and its shear deformation. Take downward deflections and clockwise rotations as positive. Use superposition, with these
    magnitudes for a beam of length $\ell$:

    | Beam and load | Where | Rotation | Deflection |
    |---|---|---|---|
    | Cantilever, force $F$ at its free end | free end | $F\ell^2/(2EI)$ | $F\ell^3/(3EI)$ |
    | Cantilever, uniform load $w$ | free end | $w\ell^3/(6EI)$ | $w\ell^4/(8EI)$ |
    | Simple span, force $F$ at its middle | either support | $F\ell^2/(16EI)$ | $0$ |
    | Simple span, uniform load $w$ | either support | $w\ell^3/(24EI)$ | $0$ |
    | Simple span, couple $M$ at a support | that support | $M\ell/(3EI)$ | $0$ |
  es: |
    La viga de acero de la figura es un {{ profile }}, con $E = {{ E }}$ e $I = {{ I }}$. {{ span }} Desprecie el peso de la
    viga y la deformación por cortante. Tome como positivos los giros en sentido horario y las flechas hacia abajo. Aplique
    superposición, con estos valores absolutos para una viga de longitud $\ell$:

    | Viga y carga | Punto | Giro | Flecha |
    |---|---|---|---|
    | En voladizo, fuerza $F$ en el extremo libre | extremo libre | $F\ell^2/(2EI)$ | $F\ell^3/(3EI)$ |
    | En voladizo, carga uniforme $w$ | extremo libre | $w\ell^3/(6EI)$ | $w\ell^4/(8EI)$ |
    | Biapoyada, fuerza $F$ en el centro | cada apoyo | $F\ell^2/(16EI)$ | $0$ |
    | Biapoyada, carga uniforme $w$ | cada apoyo | $w\ell^3/(24EI)$ | $0$ |
    | Biapoyada, par $M$ en un apoyo | ese apoyo | $M\ell/(3EI)$ | $0$ |
parts:
  delta_P:
    ask:
      en: Find the deflection of the free end if only $P$ acts, with its sign.
      es: Calcule la flecha del extremo libre si solo actúa $P$, con su signo.
    unit: mm
    senses: [{en: down, es: abajo}, {en: up, es: arriba}]
  delta:
    ask:
      en: Find the deflection of the free end under both loads, with its sign.
      es: Calcule la flecha del extremo libre con las dos cargas, con su signo.
    unit: mm
    senses: [{en: down, es: abajo}, {en: up, es: arriba}]
  theta:
    ask:
      en: Find the rotation of the free end under both loads, with its sign.
      es: Calcule el giro del extremo libre con las dos cargas, con su signo.
    unit: rad
    senses: [{en: clockwise, es: horario}, {en: counter-clockwise, es: antihorario}]
  I_min:
    ask:
      en: Find the minimum $I$ for which the free end moves no more than $L/300$ under both loads.
      es: Calcule el menor $I$ con el que el extremo libre no se desplace más de $L/300$ con las dos cargas.
    unit: cm^4
    mistakes:
      - answer: I * delta_adm / abs(delta)
        say:
          en: You inverted the ratio. A smaller deflection needs a greater $I$.
          es: Ha invertido la proporción. Una flecha menor exige un $I$ mayor.
cases:
  cantilever-inner-force:
    given:
      L: {from: 2, to: 3.6, step: 0.1, unit: m}
      a: {from: 1, to: 2.6, step: 0.1, unit: m}
      span:
        one_of:
          - en: The length of the cantilever is $L = {{ L }}$.
            es: La longitud del voladizo es $L = {{ L }}$.
    beam:
      length: L
      supports: {A: {fixed: 0}}
      loads: [{spread: q}, {force: P, at: a}]
    steps:
      theta_P:
        formula: P * a^2 / (2 * EI)
        unit: rad
        why:
          en: $P$ bends only a cantilever of length $a$. The rest stays straight, and turns as the point under $P$ does.
          es: $P$ solo flexiona un voladizo de longitud $a$. El resto sigue recto, y gira lo mismo que el punto bajo $P$.
      delta_P:
        formula: P * a^3 / (3 * EI) + theta_P * (L - a)
        unit: mm
        why:
          en: To the deflection under $P$, add the drop of the straight piece as it turns.
          es: A la flecha bajo $P$ se le suma lo que baja el tramo recto al girar.
      delta_q:
        formula: q * L^4 / (8 * EI)
        unit: mm
        why: {en: The uniform load alone is a case of the table., es: La carga uniforme sola es un caso de la tabla.}
      theta_q: {formula: q * L^3 / (6 * EI), unit: rad}
    require: 0.4 * L <= a <= 0.75 * L
    parts:
      delta_P:
        mistakes:
          - answer: P * a^3 / (3 * EI)
            say:
              en: That is the deflection under $P$. The piece beyond it turns, so the tip drops further.
              es: Esa es la flecha bajo $P$. El tramo que sigue gira, así que el extremo baja más.
          - answer: P * L^3 / (3 * EI)
            say: {en: You put $P$ at the free end., es: Ha colocado $P$ en el extremo libre.}
  cantilever-partial-load:
    given:
      L: {from: 2, to: 3.6, step: 0.1, unit: m}
      a: {from: 1, to: 2.6, step: 0.1, unit: m}
      P: {from: 2, to: 16, step: 0.5, unit: kN}
      span:
        one_of:
          - en: The length of the cantilever is $L = {{ L }}$.
            es: La longitud del voladizo es $L = {{ L }}$.
    beam:
      length: L
      supports: {A: {fixed: 0}}
      loads: [{spread: q, from: 0, to: a}, {force: P, at: L}]
    steps:
      delta_P:
        formula: P * L^3 / (3 * EI)
        unit: mm
        why: {en: The force alone is a case of the table., es: La fuerza sola es un caso de la tabla.}
      theta_P: {formula: P * L^2 / (2 * EI), unit: rad}
      theta_q:
        formula: q * a^3 / (6 * EI)
        unit: rad
        why:
          en: $q$ bends only a cantilever of length $a$. The rest stays straight, and turns as the end of the load does.
          es: $q$ solo flexiona un voladizo de longitud $a$. El resto sigue recto, y gira lo mismo que el final de la carga.
      delta_q:
        formula: q * a^4 / (8 * EI) + theta_q * (L - a)
        unit: mm
        why:
          en: To the deflection at the end of the load, add the drop of the straight piece as it turns.
          es: A la flecha en el final de la carga se le suma lo que baja el tramo recto al girar.
    require: 0.4 * L <= a <= 0.75 * L
    parts:
      delta:
        mistakes:
          - with: {delta_q: q * a^4 / (8 * EI)}
            say:
              en: You left out the rotation of the piece beyond $q$, which makes the tip drop further.
              es: Ha olvidado el giro del tramo que sigue a $q$, que hace bajar más el extremo.
  overhang-force:
    given:
      L: {from: 3, to: 6, step: 0.25, unit: m}
      a: {from: 1, to: 2, step: 0.1, unit: m}
      span:
        one_of:
          - en: The distance between the supports A and B is $L = {{ L }}$.
            es: La distancia entre los apoyos A y B es $L = {{ L }}$.
    beam:
      length: L + a
      supports: {A: {pin: 0}, B: {roller: L}}
      loads: [{spread: q, from: 0, to: L}, {force: P, at: L + a}]
    steps:
      theta_B:
        formula: P * a * L / (3 * EI)
        unit: rad
        why:
          en: With $P$ alone, the span AB carries a couple $Pa$ at B, which turns that section clockwise.
          es: Con $P$ sola, el vano AB recibe en B un par $Pa$, que hace girar esa sección en sentido horario.
      delta_P:
        formula: theta_B * a + P * a^3 / (3 * EI)
        unit: mm
        why:
          en: The overhang turns with B, and also bends as a cantilever of length $a$.
          es: El tramo volado gira con B, y además se flexiona como un voladizo de longitud $a$.
      theta_P: {formula: theta_B + P * a^2 / (2 * EI), unit: rad}
      theta_q:
        formula: -q * L^3 / (24 * EI)
        unit: rad
        why:
          en: With $q$ alone, B turns counter-clockwise. The overhang stays straight, and turns with it.
          es: Con $q$ sola, B gira en sentido antihorario. El tramo volado sigue recto, y gira con B.
      delta_q: {formula: theta_q * a, unit: mm}
    require: 0.25 * L <= a <= 0.45 * L and min(R_A, R_B) > 0
    parts:
      delta_P:
        mistakes:
          - with: {theta_B: 0}
            say:
              en: You took the overhang as fixed at B. That section turns, and carries the tip with it.
              es: Ha tomado el tramo volado como empotrado en B. Esa sección gira, y arrastra al extremo.
      delta:
        mistakes:
          - answer: delta_P - delta_q
            say: {en: The load on the span lifts the free end., es: La carga del vano levanta el extremo libre.}
  overhang-uniform-load:
    given:
      L: {from: 3, to: 6, step: 0.25, unit: m}
      a: {from: 1, to: 2, step: 0.1, unit: m}
      q: {from: 6, to: 24, step: 0.5, unit: kN/m}
      span:
        one_of:
          - en: The distance between the supports A and B is $L = {{ L }}$.
            es: La distancia entre los apoyos A y B es $L = {{ L }}$.
    beam:
      length: L + a
      supports: {A: {pin: 0}, B: {roller: L}}
      loads: [{spread: q, from: L, to: L + a}, {force: P, at: L / 2}]
    steps:
      theta_P:
        formula: -P * L^2 / (16 * EI)
        unit: rad
        why:
          en: $P$ is at the middle of AB, and alone it turns B counter-clockwise. The overhang stays straight, and turns with B.
          es: >-
            $P$ está en el centro de AB, y por sí sola hace girar B en sentido antihorario. El tramo volado sigue recto, y
            gira con B.
      delta_P: {formula: theta_P * a, unit: mm}
      theta_B:
        formula: q * a^2 * L / (6 * EI)
        unit: rad
        why:
          en: With $q$ alone, the span AB carries a couple $qa^2/2$ at B, which turns that section clockwise.
          es: Con $q$ sola, el vano AB recibe en B un par $qa^2/2$, que hace girar esa sección en sentido horario.
      delta_q:
        formula: theta_B * a + q * a^4 / (8 * EI)
        unit: mm
        why:
          en: The overhang turns with B, and also bends as a cantilever of length $a$.
          es: El tramo volado gira con B, y además se flexiona como un voladizo de longitud $a$.
      theta_q: {formula: theta_B + q * a^3 / (6 * EI), unit: rad}
    require: 0.25 * L <= a <= 0.45 * L and min(R_A, R_B) > 0
    parts:
      delta_P:
        mistakes:
          - answer: -delta_P
            say: {en: The load on the span lifts the free end., es: La carga del vano levanta el extremo libre.}
      delta:
        mistakes:
          - with: {theta_B: 0}
            say:
              en: For $q$, you took the overhang as fixed at B. That section turns, and carries the tip with it.
              es: Para $q$ ha tomado el tramo volado como empotrado en B. Esa sección gira, y arrastra al extremo.
