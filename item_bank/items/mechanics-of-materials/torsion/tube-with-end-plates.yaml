title: {en: A tube between two plates in torsion, es: Tubo entre dos pletinas a torsión}
tags: [torsion, thin-wall, indeterminate, strength-of-materials]
course: mechanics-of-materials
topic: torsion
level: advanced
minutes: 25
given:
  B: {from: 50, to: 120, step: 5, unit: mm}
  t: {one_of: [2.5, 3, 4, 5], unit: mm}
  L: {from: 1500, to: 3000, step: 100, unit: mm}
  s: {from: 80, to: 160, step: 5, unit: mm}
  e: {from: 8, to: 15, step: 1, unit: mm}
  Lp: {from: 100, to: 250, step: 10, unit: mm}
  x1: {from: 300, to: 2000, step: 100, unit: mm}
  x2: {from: 700, to: 2700, step: 100, unit: mm}
  Sy: {one_of: [235, 275, 355, 420, 460], unit: MPa}
  n: {from: 1.2, to: 2.6, step: 0.1}
steps:
  tau_adm:
    formula: Sy / (sqrt(3) * n)
    why:
      en: In pure shear, the von Mises stress is $\sqrt{3}\,\tau$.
      es: En cortadura pura, la tensión de von Mises es $\sqrt{3}\,\tau$.
  W_plate:
    formula: s * e^2 / 3
    symbol: W_p
    why:
      en: An open section has $\tau = Te/J$, with $J = se^3/3$.
      es: En una sección abierta, $\tau = Te/J$, con $J = se^3/3$.
  W_tube:
    formula: 2 * (B - t)^2 * t
    symbol: W_t
    why:
      en: A closed section has $\tau = T/(2At)$, where $A$ is the area within the midline.
      es: En una sección cerrada, $\tau = T/(2At)$, donde $A$ es el área que encierra la línea media.
  J_p: {formula: s * e^3 / 3, unit: cm^4, why: {en: The torsion constants., es: Constantes de torsión.}}
  J_t: {formula: t * (B - t)^3, unit: cm^4}
  k_A:
    formula: (2 * Lp / J_p + (2 * L - x1 - x2) / J_t) / (2 * Lp / J_p + L / J_t)
    why:
      en: >-
        The torque is $k_A M$ up to the first load, $(k_A - 1)M$ between the loads and $(k_A - 2)M$ beyond them.
        The twists $T\ell/(GJ)$ of all the lengths add up to zero between the walls.
      es: >-
        El torsor vale $k_A M$ hasta la primera carga, $(k_A - 1)M$ entre ambas y $(k_A - 2)M$ después.
        Los giros $T\ell/(GJ)$ de todos los tramos suman cero entre los empotramientos.
  k_B: {formula: 2 - k_A, why: {en: The reactions add up to $2M$., es: Las reacciones suman $2M$.}}
  M_max:
    formula: tau_adm * min(W_plate, W_tube) / max(k_A, k_B)
    why:
      en: The weaker section governs, at the end with the greater reaction.
      es: Manda la sección más débil, en el extremo con mayor reacción.
require:
  - B <= s <= 1.8 * B and s >= 10 * e and B >= 15 * t and Lp >= s
  - x2 - x1 >= 0.2 * L and x1 >= 0.15 * L and x2 <= 0.85 * L
  - abs(k_A - 1) >= 0.04
text:
  en: >-
    A square tube has an outer side $B = {{ B }}$, a wall $t = {{ t }}$ and a length $L = {{ L }}$. A flat plate of width
    $s = {{ s }}$, thickness $e = {{ e }}$ and free length $L_p = {{ Lp }}$ is welded in line at each end, and the plates
    are built in. Two equal torques $M$ act in the same sense, at $x_1 = {{ x1 }}$ and $x_2 = {{ x2 }}$ from the left
    end of the tube. All is of one steel, of yield strength $S_y = {{ Sy }}$, and the safety factor is $n = {{ n }}$ by von Mises.
    Use thin-wall theory on the tube's midline, and treat each plate as a thin strip, with $J = se^3/3$. Ignore the
    restraint of warping and stress concentrations.
  es: >-
    Un tubo cuadrado tiene un lado exterior $B = {{ B }}$, un espesor $t = {{ t }}$ y una longitud $L = {{ L }}$. En cada
    extremo lleva soldada, en prolongación, una pletina de ancho $s = {{ s }}$, espesor $e = {{ e }}$ y longitud libre
    $L_p = {{ Lp }}$, y las pletinas están empotradas. Dos momentos torsores iguales $M$ actúan en el mismo sentido, a
    $x_1 = {{ x1 }}$ y $x_2 = {{ x2 }}$ del extremo izquierdo del tubo. Todo es del mismo acero, de límite elástico $S_y = {{ Sy }}$, y el
    coeficiente de seguridad es $n = {{ n }}$ según von Mises. Use la teoría de pared delgada sobre la línea media del tubo,
    y trate cada pletina como un rectángulo estrecho, con $J = se^3/3$. Desprecie la restricción del alabeo y la
    concentración de tensiones.
figure:
  source: assembly
  alt:
    en: A tube joined to a wall at each end by a plate, with two torques on it, and the sections of tube and plate.
    es: Un tubo unido a una pared en cada extremo por una pletina, con dos momentos, y las secciones de tubo y pletina.
parts:
  tau_adm:
    ask: {en: Find the allowable shear stress., es: Calcule la tensión tangencial admisible.}
    unit: MPa
    mistakes:
      - answer: Sy / (2 * n)
        say: {en: That is by Tresca's criterion., es: Esa es la del criterio de Tresca.}
      - answer: Sy / n
        say: {en: That is the allowable normal stress., es: Esa es la tensión normal admisible.}
  W_plate:
    ask:
      en: Find the torsional modulus of a plate, its torque over its greatest shear stress.
      es: Calcule el módulo resistente a torsión de una pletina, el cociente entre el momento torsor y la tensión máxima.
    unit: cm^3
    mistakes:
      - answer: s * e^2 / 6
        say: {en: That is its modulus in bending., es: Ese es su módulo resistente a flexión.}
      - answer: 2 * s * e^2 / 3
        say:
          en: You divided $J$ by half the thickness. In a thin strip it is divided by all of it.
          es: Ha dividido $J$ entre medio espesor. En una sección delgada se divide entre el espesor entero.
  W_tube:
    ask: {en: Find the torsional modulus of the tube., es: Calcule el módulo resistente a torsión del tubo.}
    unit: cm^3
    mistakes:
      - answer: 2 * B^2 * t
        say:
          en: You used the outer side. The area is the one within the midline.
          es: Ha usado el lado exterior. El área es la que encierra la línea media.
      - answer: 4 * (B - t) * t^2 / 3
        say: {en: You treated the tube as an open section., es: Ha tratado el tubo como una sección abierta.}
  critical:
    kind: choice
    ask: {en: 'Which piece reaches its limit first?', es: '¿Qué pieza llega antes a su límite?'}
    options:
      - text: {en: The left plate, es: La pletina izquierda}
        correct: k_A > k_B and W_plate <= W_tube
        why: {en: 'It carries ${{ k_A }}\,M$.', es: 'Soporta ${{ k_A }}\,M$.'}
      - text: {en: The right plate, es: La pletina derecha}
        correct: k_A < k_B and W_plate <= W_tube
        why: {en: 'It carries ${{ k_B }}\,M$.', es: 'Soporta ${{ k_B }}\,M$.'}
      - text: {en: Both plates at once, es: Las dos pletinas a la vez}
        correct: k_A == k_B and W_plate <= W_tube
        why:
          en: That needs the loads to be placed symmetrically.
          es: Para eso, las cargas tendrían que estar en posiciones simétricas.
      - text: {en: The tube, es: El tubo}
        correct: W_tube < W_plate
        why:
          en: Its ends carry the same torques as the plates, with a far greater modulus.
          es: Sus extremos soportan los mismos torsores que las pletinas, con un módulo mucho mayor.
  M_max:
    ask:
      en: Find the greatest allowable value of each torque $M$.
      es: Calcule el mayor valor admisible de cada momento $M$.
    unit: N*m
    points: 2
    solution_figure:
      source: torque_diagram
      alt: {en: The torque diagram., es: El diagrama de momentos torsores.}
    mistakes:
      - with: {k_A: 1}
        say:
          en: You gave each wall one torque. The reactions follow from the twists.
          es: Ha asignado un momento a cada empotramiento. Las reacciones se obtienen de los giros.
      - with: {k_A: (2 * L - x1 - x2) / L}
        say:
          en: You left out the twist of the plates, which are very flexible.
          es: Ha omitido el giro de las pletinas, que son muy flexibles.
