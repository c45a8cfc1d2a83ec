title: {en: A notched part under a fluctuating load, es: Pieza con entalla bajo carga fluctuante}
tags: [fatigue, machine-design]
course: machine-design
topic: fatigue
level: intermediate
minutes: 15
given:
  steel:  # cold-drawn AISI 1020, 1035, 1040, 1045 and 1050, from Shigley's Mechanical Engineering Design
    rows:
      - {S_u: 470 MPa, S_y: 390 MPa}
      - {S_u: 550 MPa, S_y: 460 MPa}
      - {S_u: 590 MPa, S_y: 490 MPa}
      - {S_u: 630 MPa, S_y: 530 MPa}
      - {S_u: 690 MPa, S_y: 580 MPa}
steps:
  # The paper prints q, K_t and S_e as data. These laws only keep them true to the part. They are Shigley's: the fit of
  # Neuber's constant for steels, and the factors for a machined surface and, in each case, for size and kind of load.
  u: {formula: 'S_u / 1 [GPa]', show: false}
  q: {formula: '1 / (1 + (1.24 - 2.25 * u + 1.6 * u^2 - 0.411 * u^3) / sqrt(r / 1 [mm]))', digits: 2, show: false}
  S_e: {formula: '4.51 * (S_u / 1 [MPa])^-0.265 * size_and_load * S_u / 2', unit: MPa, digits: 3, show: false}
  K_f: &fatigue_factor
    formula: 1 + q * (K_t - 1)
    why:
      en: In fatigue, the steel feels only a share $q$ of the rise in stress at the notch.
      es: A fatiga, el acero solo acusa una fracción $q$ del aumento de tensión en la entalla.
  sigma_a: &amplitude
    formula: K_f * (sigma_max - sigma_min) / 2
    why:
      en: The amplitude is half the range of the nominal stress, whose extremes keep their signs. The notch raises it.
      es: La amplitud es la mitad del rango de la tensión nominal, cuyos extremos conservan su signo. La entalla la aumenta.
  sigma_m: &mean
    formula: K_f * (sigma_max + sigma_min) / 2
    why: {en: The mean lies halfway between the extremes., es: La tensión media está a medio camino entre los extremos.}
  n_f:
    formula: (sigma_a / S_e + sigma_m / S_u)^-1
    why: &goodman
      en: Goodman's line joins the endurance limit, on the axis of amplitudes, to the ultimate strength, on that of means.
      es: La recta de Goodman une el límite de fatiga, en el eje de amplitudes, con la resistencia a la rotura, en el de medias.
  n_y:
    formula: S_y / (sigma_a + sigma_m)
    why: &first_cycle
      en: Yield depends on the peak stress of the cycle.
      es: La fluencia depende de la tensión máxima del ciclo.
require:
  - 1.1 <= n_f <= 3 and n_y >= 1.2 and abs(n_f / n_y - 1) >= 0.05
  - -0.5 <= sigma_min / sigma_max <= 0.6 and abs(sigma_min / sigma_max) >= 0.1
  - K_t >= 1.025 * K_f
parts:
  sigma_a:
    ask:
      en: Find the alternating stress (the amplitude) at the notch.
      es: Calcule la tensión alternante (la amplitud) en la entalla.
    unit: MPa
    points: 2
    mistakes:
      - &range
        with: {sigma_a: K_f * (sigma_max - sigma_min)}
        say:
          en: You took the total range of the stress as its amplitude, which is half of it.
          es: Ha tomado como amplitud todo el rango de la tensión, y es solo la mitad.
      - with: {K_f: K_t}
        say:
          en: You used the theoretical stress-concentration factor in place of the fatigue one.
          es: Ha usado el factor teórico de concentración de tensiones en lugar del de fatiga.
  sigma_m:
    ask:
      en: Find the mean stress at the notch.
      es: Calcule la tensión media en la entalla.
    unit: MPa
    mistakes:
      - answer: (sigma_max + sigma_min) / 2
        say:
          en: That is the nominal mean stress. Apply the fatigue stress-concentration factor.
          es: Esa es la tensión media nominal. Falta aplicar el factor de concentración a fatiga.
  n_f:
    ask:
      en: Find the safety factor for infinite life by Goodman's criterion, if amplitude and mean stress grow in proportion.
      es: >-
        Calcule el coeficiente de seguridad a vida infinita según Goodman, si la amplitud y la tensión media crecen en
        proporción.
    points: 2
    mistakes:
      - *range
      - answer: S_e / sigma_a
        say: {en: You left out the mean stress., es: Ha omitido la tensión media.}
  n_y:
    ask:
      en: Find the safety factor against yield at the notch in the first cycle.
      es: Calcule el coeficiente de seguridad frente a fluencia en la entalla en el primer ciclo.
    mistakes:
      - with: {sigma_a: '0 [MPa]'}
        say:
          en: You checked the mean stress alone. The peak is the mean plus the amplitude.
          es: Solo ha comprobado la tensión media. La máxima es la media más la amplitud.
cases:
  hole-in-tension:
    given:
      w: {from: 40, to: 80, step: 5, unit: mm}
      t: {one_of: [8, 10, 12, 15], unit: mm}
      d: {from: 8, to: 20, step: 2, unit: mm}
      F_max: {from: 20, to: 90, step: 1, unit: kN}
      F_min: {from: -30, to: 40, step: 1, unit: kN}
      size_and_load: 0.85
    steps:
      r: {formula: d / 2, show: false}
      K_t: {formula: 2 + (1 - d / w)^3, digits: 3, show: false}  # Heywood's formula
      A:
        formula: (w - d) * t
        unit: mm^2
        why: {en: The net section is the one through the hole., es: La sección neta es la que pasa por el agujero.}
      sigma_max: F_max / A
      sigma_min: F_min / A
    require: [0.15 <= d / w <= 0.4]
    text:
      en: >-
        A steel link, $w = {{ w }}$ wide and {{ t }} thick, has a central hole of diameter $d = {{ d }}$. The axial force $F$,
        positive in tension, fluctuates between {{ F_min }} and {{ F_max }}. The link does not buckle. At the hole, the
        theoretical stress-concentration factor is $K_t = {{ K_t }}$, based on the net section, and the notch sensitivity is
        $q = {{ q }}$. Apply the fatigue stress-concentration factor $K_f$ to both the alternating and the mean stress. The
        ultimate strength is $S_u = {{ S_u }}$ and the yield strength $S_y = {{ S_y }}$. The endurance limit, corrected for
        everything but the notch, is $S_e = {{ S_e }}$.
      es: >-
        Una pletina de acero, de ancho $w = {{ w }}$ y {{ t }} de espesor, tiene un agujero central de diámetro $d = {{ d }}$.
        La fuerza axial $F$, positiva a tracción, fluctúa entre {{ F_min }} y {{ F_max }}. No hay pandeo. En el agujero, el
        factor teórico de concentración de tensiones es $K_t = {{ K_t }}$, referido a la sección neta, y la sensibilidad a la
        entalla es $q = {{ q }}$. Aplique el factor de concentración a fatiga $K_f$ tanto a la tensión alternante como a la
        media. La resistencia a la rotura es $S_u = {{ S_u }}$, y el límite elástico, $S_y = {{ S_y }}$. El límite de fatiga,
        con todas las correcciones salvo la de entalla, es $S_e = {{ S_e }}$.
    figure:
      source: link
      alt:
        en: A flat link with a central hole, pulled at both ends, and the wave of its force in time.
        es: Una pletina con un agujero central, cargada en sus extremos, y la onda de su fuerza en el tiempo.
    parts:
      sigma_a:
        mistakes:
          - with: {A: w * t}
            say: {en: You did not take the hole out of the section., es: No ha descontado el agujero de la sección.}
  shoulder-in-bending:
    given:
      d: {from: 20, to: 40, step: 2, unit: mm}
      r: {one_of: [1.5, 2, 2.5, 3, 4], unit: mm}
      L: {from: 120, to: 260, step: 10, unit: mm}
      F_max: {from: 600, to: 4000, step: 50, unit: N}
      F_min: {from: -1200, to: 1800, step: 50, unit: N}
    steps:
      size_and_load: {formula: '1.24 * (0.37 * d / 1 [mm])^-0.107', show: false}
      K_t: {formula: 0.938 * (r / d)^-0.258, digits: 3, show: false}  # Norton's fit, for a step of 1.5 in diameter
      W:
        formula: pi * d^3 / 32
        unit: mm^3
        why:
          en: At the shoulder the moment is $FL$, and the smaller diameter counts.
          es: En el cambio de sección el momento es $FL$, y cuenta el diámetro menor.
      sigma_max: F_max * L / W
      sigma_min: F_min * L / W
    require: [0.05 <= r / d <= 0.15]
    text:
      en: >-
        A round steel cantilever, which does not rotate, steps down to a diameter $d = {{ d }}$ at a shoulder with a fillet. A
        force $F$, positive downwards, acts $L = {{ L }}$ from the shoulder and fluctuates between {{ F_min }} and {{ F_max }}.
        Check the top of the fillet, where the theoretical stress-concentration factor is $K_t = {{ K_t }}$ and the notch
        sensitivity is $q = {{ q }}$. Apply the fatigue stress-concentration factor $K_f$ to both the alternating and the mean
        stress. The ultimate strength is $S_u = {{ S_u }}$ and the yield strength $S_y = {{ S_y }}$. The endurance limit,
        corrected for everything but the notch, is $S_e = {{ S_e }}$.
      es: >-
        Una barra redonda de acero en voladizo, que no gira, se reduce a un diámetro $d = {{ d }}$ en un cambio de sección con
        radio de acuerdo. Una fuerza $F$, positiva hacia abajo, actúa a $L = {{ L }}$ del cambio de sección y fluctúa entre
        {{ F_min }} y {{ F_max }}. Compruebe la fibra superior del acuerdo, donde el factor teórico de concentración de
        tensiones es $K_t = {{ K_t }}$ y la sensibilidad a la entalla es $q = {{ q }}$. Aplique el factor de concentración a
        fatiga $K_f$ tanto a la tensión alternante como a la media. La resistencia a la rotura es $S_u = {{ S_u }}$, y el límite
        elástico, $S_y = {{ S_y }}$. El límite de fatiga, con todas las correcciones salvo la de entalla, es $S_e = {{ S_e }}$.
    figure:
      source: cantilever
      alt:
        en: A stepped cantilever with a force at its tip, and the wave of that force in time.
        es: Un voladizo escalonado con una fuerza en su extremo, y la onda de esa fuerza en el tiempo.
    parts:
      sigma_a:
        mistakes:
          - with: {W: pi * d^3 / 16}
            say: {en: You used the section modulus for torsion., es: Ha usado el módulo resistente a torsión.}
  groove-in-torsion:
    given:
      d: {from: 20, to: 40, step: 1, unit: mm}
      r: {one_of: [1.5, 2, 2.5, 3], unit: mm}
      T_max: {from: 120, to: 1000, step: 10, unit: N*m}
      T_min: {from: -300, to: 450, step: 10, unit: N*m}
    steps:
      size_and_load: {formula: '0.59 * 1.24 * (d / 1 [mm])^-0.107', show: false}
      cut: {formula: 2 * r / (d + 2 * r), show: false}
      K_t: {formula: 2 - 3.555 * cut + 4.898 * cut^2 - 2.365 * cut^3, digits: 3, symbol: 'K_{ts}', show: false}  # Pilkey's fit
      K_f: {<<: *fatigue_factor, symbol: 'K_{fs}'}
      W:
        formula: pi * d^3 / 16
        unit: mm^3
        symbol: W_t
        why: {en: The diameter at the root of the groove counts., es: Cuenta el diámetro en el fondo de la ranura.}
      sigma_max: {formula: T_max / W, unit: MPa, symbol: '\tau_{\mathrm{max}}'}
      sigma_min: {formula: T_min / W, unit: MPa, symbol: '\tau_{\mathrm{min}}'}
      sigma_a: {<<: *amplitude, symbol: \tau_a}
      sigma_m: {<<: *mean, symbol: \tau_m}
      S_su: 0.67 * S_u  # both ratios are Shigley's
      S_sy: 0.577 * S_y
      n_f: {formula: (sigma_a / S_e + sigma_m / S_su)^-1, why: *goodman}
      n_y: {formula: S_sy / (sigma_a + sigma_m), why: *first_cycle}
    text:
      en: >-
        A round steel bar has a semicircular groove. The diameter at the root of the groove is $d = {{ d }}$. The torque $T$
        fluctuates between {{ T_min }} and {{ T_max }}. At the groove, the theoretical stress-concentration factor is
        $K_{ts} = {{ K_t }}$, based on $d$, and the notch sensitivity is $q = {{ q }}$. Apply the fatigue stress-concentration
        factor $K_{fs}$ to both the alternating and the mean stress. The ultimate strength is $S_u = {{ S_u }}$ and the yield
        strength $S_y = {{ S_y }}$. Work with shear stresses, for which these strengths are $0.67\,S_u$ and $0.577\,S_y$
        (Shigley). The endurance limit in shear, corrected for everything but the notch, is $S_e = {{ S_e }}$.
      es: >-
        Una barra redonda de acero tiene una ranura semicircular. El diámetro en el fondo de la ranura es $d = {{ d }}$. El
        momento torsor $T$ fluctúa entre {{ T_min }} y {{ T_max }}. En la ranura, el factor teórico de concentración de
        tensiones es $K_{ts} = {{ K_t }}$, referido a $d$, y la sensibilidad a la entalla es $q = {{ q }}$. Aplique el factor de
        concentración a fatiga $K_{fs}$ tanto a la tensión alternante como a la media. La resistencia a la rotura es
        $S_u = {{ S_u }}$, y el límite elástico, $S_y = {{ S_y }}$. Trabaje con tensiones tangenciales, para las que esos
        valores son $0.67\,S_u$ y $0.577\,S_y$ (Shigley). El límite de fatiga a cortadura, con todas las correcciones salvo la
        de entalla, es $S_e = {{ S_e }}$.
    figure:
      source: grooved_bar
      alt:
        en: A round bar with a groove, twisted at both ends, and the wave of its torque in time.
        es: Una barra redonda con una ranura, con pares opuestos en sus extremos, y la onda del par en el tiempo.
    parts:
      n_f:
        mistakes:
          - with: {S_su: S_u}
            say:
              en: You compared a shear stress with the ultimate strength in tension.
              es: Ha comparado una tensión tangencial con la resistencia a la rotura por tracción.
      n_y:
        mistakes:
          - with: {S_sy: S_y}
            say:
              en: You compared a shear stress with the yield strength in tension.
              es: Ha comparado una tensión tangencial con el límite elástico a tracción.
