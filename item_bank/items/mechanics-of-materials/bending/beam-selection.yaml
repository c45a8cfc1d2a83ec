title: {en: Choosing a rolled profile, es: Elección de un perfil laminado}
tags: [bending, shear, mechanics-of-materials]
course: mechanics-of-materials
topic: bending
level: intermediate
minutes: 20
# The profiles have the dimensions of EN 10365, and the steels the yield strengths of EN 1993-1-1.
tables:
  steels: {source: materials, only: [S235 steel, S275 steel, S355 steel]}
  profiles:
    source: IPE
    columns: [h, b, t_w, I_x, W_x, Q_x, W_y]
    only: [IPE 200, IPE 220, IPE 240, IPE 270, IPE 300, IPE 330, IPE 360, IPE 400]
given:
  steel: {table: steels}
  n: {one_of: [1.5, 1.6, 1.75, 1.8, 2]}
  q: {from: 4, to: 24, step: 0.5, unit: kN/m}
  P: {from: 10, to: 60, step: 1, unit: kN}
beam:
  length: L
steps:
  M: M_max
  sigma_adm:
    formula: steel.S_y / n
    unit: MPa
    symbol: {en: '\sigma_\mathrm{allow}', es: '\sigma_\mathrm{adm}'}
  W_min:
    formula: M / sigma_adm
    unit: cm^3
    why: {en: The greatest normal stress is $M/W$., es: La tensión normal máxima es $M/W$.}
  profile:
    table: profiles
    first: profile.W_x >= W_min
    why:
      en: With its web vertical, the beam bends about $x$. Take the first profile whose $W_x$ suffices.
      es: Con el alma vertical, la viga flecta alrededor de $x$. Se toma el primer perfil cuyo $W_x$ es suficiente.
  nearly: {table: profiles, first: nearly.W_x >= 0.97 * W_min}
  sigma: {formula: M / profile.W_x, unit: MPa}
  tau:
    formula: V_max * profile.Q_x / (profile.I_x * profile.t_w)
    unit: MPa
    why:
      en: The shear stress peaks at the neutral axis, where the cut crosses only the web.
      es: La tensión tangencial es máxima en el eje neutro, donde el corte solo atraviesa el alma.
  n_tau:
    formula: steel.S_y / (sqrt(3) * tau)
    symbol: n_\tau
    why:
      en: The neutral axis is in pure shear, since it has no normal stress.
      es: El eje neutro está en cortadura pura, porque no tiene tensión normal.
require:
  - 170 [cm^3] <= W_min <= 1100 [cm^3]
  # Rounding on the way must not change the profile.
  - W_min <= 0.97 * profile.W_x and nearly.W_x == profile.W_x
  - n_tau >= 1.2 * n
text:
  en: |
    The beam shown is to be a rolled profile of {{ steel }}, with its web vertical. The yield strength is
    $S_y = {{ steel.S_y }}$, and the safety factor against yielding in bending must be at least $n = {{ n }}$. The lightest
    adequate profile in the table (EN 10365) is to be chosen. Ignore the weight of the beam, its deflection and buckling. The
    table goes from lightest to heaviest. The $x$ axis is parallel to the flanges, and the $y$ axis to the web; $W$ is the elastic
    section modulus, $Q_x$ the first moment of half the section, and $t_w$ the thickness of the web.

    {{ profiles }}
  es: |
    La viga de la figura será un perfil laminado de {{ steel }}, con el alma vertical. El límite elástico es
    $S_y = {{ steel.S_y }}$, y el coeficiente de seguridad frente a la plastificación por flexión debe ser al menos
    $n = {{ n }}$. Se elegirá de la tabla (EN 10365) el perfil más ligero que cumpla. No considere el peso de la viga, su flecha
    ni el pandeo. La tabla va de menor a mayor peso. El eje $x$ es paralelo a las alas y el eje $y$, al alma; $W$ es el módulo
    resistente elástico; $Q_x$, el momento estático de media sección, y $t_w$, el espesor del alma.

    {{ profiles }}
parts:
  M:
    ask: {en: Find the greatest magnitude of the bending moment., es: Calcule el momento flector máximo en valor absoluto.}
    unit: kN*m
  W_min:
    ask: {en: Find the minimum required section modulus., es: Calcule el módulo resistente mínimo necesario.}
    unit: cm^3
    mistakes:
      - with: {sigma_adm: steel.S_y}
        say: {en: You left out the safety factor., es: Ha olvidado el coeficiente de seguridad.}
  size:
    kind: word
    ask: {en: Choose the lightest profile that is adequate., es: Elija el perfil más ligero que cumpla.}
    answer: '{{ profile }}'
  sigma:
    ask:
      en: For the chosen profile, find the greatest normal stress anywhere along the beam.
      es: Con el perfil elegido, calcule la tensión normal máxima en toda la viga.
    unit: MPa
    mistakes:
      - answer: M / profile.W_y
        say:
          en: You used the weak axis. With its web vertical, the beam bends about $x$.
          es: Ha usado el eje débil. Con el alma vertical, la viga flecta alrededor de $x$.
  tau:
    ask:
      en: For the chosen profile, find the greatest shear stress anywhere along the beam. Use $Q_x$.
      es: Con el perfil elegido, calcule la tensión tangencial máxima en toda la viga. Use $Q_x$.
    unit: MPa
    mistakes:
      - answer: V_max * profile.Q_x / (profile.I_x * profile.b)
        say:
          en: You divided by the width of the flange, but the neutral axis is in the web.
          es: Ha dividido por el ancho del ala, pero el eje neutro está en el alma.
  n_tau:
    ask:
      en: >-
        For the chosen profile, find the safety factor in shear at the point of the beam where the shear stress is greatest.
        The steel yields at $\tau = S_y/\sqrt{3}$.
      es: >-
        Con el perfil elegido, calcule el coeficiente de seguridad a cortante en el punto de la viga donde la tensión
        tangencial es máxima. El acero plastifica con $\tau = S_y/\sqrt{3}$.
# Each case limits the ratio of length to depth, so that the chosen beam is neither stubby nor too flexible.
cases:
  ipe-span:
    given:
      L: {from: 4, to: 7, step: 0.25, unit: m}
      a: {from: 1, to: 3, step: 0.25, unit: m}
    beam:
      supports: {A: {pin: 0}, B: {roller: L}}
      loads: [{spread: q}, {force: P, at: a}]
    require: 0.2 * L <= a <= 0.45 * L and L <= 20 * profile.h
  ipe-cantilever:
    given:
      L: {from: 1.5, to: 3, step: 0.1, unit: m}
    beam:
      supports: {A: {fixed: 0}}
      loads: [{spread: [q, 0]}, {force: P, at: L}]
    steps:
      M:
        formula: -M_A
        why: {en: A cantilever's moment is greatest at the wall., es: El momento de un voladizo es máximo en el empotramiento.}
    require: 5 * profile.h <= L <= 9 * profile.h and q * L >= 0.5 * P
    parts:
      M:
        mistakes:
          - with: {x_W_1: L / 2}
            say:
              en: The resultant of a triangular load is not at its middle.
              es: La resultante de una carga triangular no está en su punto medio.
  heb-two-forces:
    tables:
      profiles:
        source: HEB
        columns: [h, b, t_w, I_x, W_x, Q_x, W_y]
        only: [HEB 140, HEB 160, HEB 180, HEB 200, HEB 220, HEB 240, HEB 260, HEB 280]
    given:
      L: {from: 3.5, to: 5, step: 0.25, unit: m}
      a: {from: 1, to: 1.5, step: 0.25, unit: m}
      b: {from: 2.25, to: 3.5, step: 0.25, unit: m}
      P: {from: 30, to: 90, step: 1, unit: kN}
      F: {from: 30, to: 110, step: 2, unit: kN}
    beam:
      supports: {A: {pin: 0}, B: {roller: L}}
      loads: [{force: P, at: a}, {force: F, at: b}]
    require: 0.55 * L <= b <= 0.8 * L and L <= 22 * profile.h
  heb-overhang:
    tables:
      profiles:
        source: HEB
        columns: [h, b, t_w, I_x, W_x, Q_x, W_y]
        only: [HEB 140, HEB 160, HEB 180, HEB 200, HEB 220, HEB 240, HEB 260, HEB 280]
    given:
      L: {from: 3, to: 4.5, step: 0.25, unit: m}
      a: {from: 0.8, to: 1.4, step: 0.1, unit: m}
      q: {from: 25, to: 55, step: 1, unit: kN/m}
      P: {from: 30, to: 80, step: 1, unit: kN}
    beam:
      length: L + a
      supports: {A: {pin: 0}, B: {roller: L}}
      loads: [{spread: q, from: 0, to: L}, {force: P, at: L + a}]
    steps:
      M:
        formula: max(M_max, -M_min)
        why:
          en: The profile is symmetric, so the moment of greatest magnitude governs, whatever its sign.
          es: El perfil es simétrico, así que manda el momento de mayor valor absoluto, sea cual sea su signo.
    require:
      - L <= 22 * profile.h and a <= 7 * profile.h
      - 0.4 * M <= min(M_max, -M_min) <= 0.9 * M
    parts:
      M:
        mistakes:
          - answer: min(M_max, -M_min)
            say:
              en: That is the lesser of the two peaks. Compare the one in the span with the one over B.
              es: Ese es el menor de los dos extremos. Compare el del vano con el del apoyo B.
