title: {en: Heated bars with a gap, es: Barras calentadas con holgura}
tags: [axial, indeterminate, mechanics-of-materials]
course: mechanics-of-materials
topic: axial
level: intermediate
minutes: 18
given:
  # The constants are those of EN 1993-1-1 and EN 1999-1-1.
  E_s: 210 GPa
  E_a: 70 GPa
  alpha_s: 12e-6 1/K
  alpha_a: 23e-6 1/K
  T_0: {from: 5, to: 25, step: 1, unit: degC, absolute: true}
  T_1: {from: 60, to: 100, step: 1, unit: degC, absolute: true}
steps:
  rise: {formula: T_1 - T_0, symbol: '\Delta T'}
  A_a: {formula: pi * d_a^2 / 4, unit: mm^2}
  sigma_a:
    formula: -F / A_a
    why: {en: The contact force compresses the aluminium., es: La fuerza de contacto comprime el aluminio.}
require:
  - 0.25 * rise <= rise_0 <= 0.75 * rise
  - abs(sigma_a) <= 120 [MPa] and 20 [MPa] <= abs(sigma_s) <= 170 [MPa]
text:
  en: >-
    {{ layout }} At $T_0 = {{ T_0 }}$ there is no stress, and the gap is $g = {{ g }}$. Everything is then heated evenly to
    $T_1 = {{ T_1 }}$. For the steel, $E_s = {{ E_s }}$ and $\alpha_s = {{ alpha_s }}$; for the aluminium, $E_a = {{ E_a }}$
    and $\alpha_a = {{ alpha_a }}$. Nothing yields or buckles. Ignore the weights. Take tension and elongation as positive.
    The material properties given here come from the Eurocodes.
  es: >-
    {{ layout }} A la temperatura $T_0 = {{ T_0 }}$ no hay tensiones y la holgura es $g = {{ g }}$. Después se calienta todo
    uniformemente hasta $T_1 = {{ T_1 }}$. Para el acero, $E_s = {{ E_s }}$ y $\alpha_s = {{ alpha_s }}$; para el aluminio,
    $E_a = {{ E_a }}$ y $\alpha_a = {{ alpha_a }}$. Nada plastifica ni pandea. Desprecie los pesos. Considere positivos la
    tracción y el alargamiento. Las propiedades indicadas de los materiales proceden de los Eurocódigos.
parts:
  rise_0:
    ask:
      en: Find the rise in temperature that just closes the gap.
      es: Calcule el incremento de temperatura con el que se cierra la holgura.
    unit: degC
  F:
    ask:
      en: Find the magnitude of the contact force at $T_1$.
      es: Calcule el módulo de la fuerza de contacto a la temperatura $T_1$.
    unit: kN
    points: 2
    mistakes:
      - with: {g: 0 * g}
        say:
          en: You ignored the gap. No force appears until it has closed.
          es: No ha tenido en cuenta la holgura. Hasta que se cierra no aparece ninguna fuerza.
      - with: {f_s: 0 * f_s}
        say:
          en: You took the steel as rigid. The force deforms both metals.
          es: Ha supuesto rígido el acero. La fuerza deforma los dos metales.
  sigma_a:
    ask: {en: Find the stress in the aluminium at $T_1$., es: Calcule la tensión en el aluminio a la temperatura $T_1$.}
    unit: MPa
    senses: [tension, compression]
    mistakes:
      - answer: -E_a * alpha_a * rise
        say:
          en: That is the stress in a bar that cannot lengthen at all.
          es: Esa es la tensión de una barra que no puede alargarse nada.
  sigma_s:
    ask: {en: Find the stress in the steel at $T_1$., es: Calcule la tensión en el acero a la temperatura $T_1$.}
    unit: MPa
    senses: [tension, compression]
  delta_s:
    unit: mm
    senses: [elongation, shortening]
    mistakes:
      - with: {sigma_s: 0 * sigma_s}
        say:
          en: That is the free expansion alone. The stress also changes the length.
          es: Esa es solo la dilatación libre. La tensión también cambia la longitud.
cases:
  series:
    given:
      L_s: {from: 200, to: 400, step: 10, unit: mm}
      L_a: {from: 200, to: 400, step: 10, unit: mm}
      d_s: {one_of: [25, 28, 30, 32, 35], unit: mm}
      d_a: {one_of: [40, 45, 50], unit: mm}
      g: {from: 0.15, to: 0.6, step: 0.05, unit: mm}
      layout:
        value:
          en: >-
            A steel bar AB, of length $L_s = {{ L_s }}$ and diameter $d_s = {{ d_s }}$, is joined at B to an aluminium bar BC,
            with $L_a = {{ L_a }}$ and $d_a = {{ d_a }}$. End A is fixed, and there is a gap between C and a wall. The walls
            are rigid and do not move.
          es: >-
            Una barra de acero AB, de longitud $L_s = {{ L_s }}$ y diámetro $d_s = {{ d_s }}$, está unida en B a otra de
            aluminio BC, con $L_a = {{ L_a }}$ y $d_a = {{ d_a }}$. El extremo A está empotrado, y entre C y una pared queda
            una holgura. Las paredes son rígidas y no se mueven.
    steps:
      rise_0:
        formula: g / (alpha_s * L_s + alpha_a * L_a)
        symbol: '\Delta T_g'
        unit: degC
        why:
          en: Until C touches the wall, both bars expand freely, and their expansions add up.
          es: Hasta que C toca la pared, las dos barras se dilatan libremente y sus dilataciones se suman.
      delta_T:
        formula: (alpha_s * L_s + alpha_a * L_a) * rise
        unit: mm
        why: {en: How far C would move without the wall., es: Lo que se desplazaría C si no estuviera la pared.}
      A_s: {formula: pi * d_s^2 / 4, unit: mm^2}
      f_s:
        formula: L_s / (E_s * A_s)
        unit: mm/kN
        why: &flexibility
          en: A flexibility is the change in length under a unit force.
          es: La flexibilidad es la variación de longitud que produce una fuerza unidad.
      f_a: {formula: L_a / (E_a * A_a), unit: mm/kN}
      F:
        formula: (delta_T - g) / (f_s + f_a)
        why:
          en: 'One force compresses both bars, and C moves only as far as the wall: $\delta_T - F f_s - F f_a = g$.'
          es: 'Una misma fuerza comprime las dos barras, y C solo avanza hasta la pared: $\delta_T - F f_s - F f_a = g$.'
      sigma_s:
        formula: -F / A_s
        why: {en: Bars in series carry the same force., es: Las barras en serie soportan la misma fuerza.}
      delta_s:
        formula: alpha_s * rise * L_s + sigma_s * L_s / E_s
        why: &both_causes
          en: Add the free expansion and the deformation due to the stress, with its sign.
          es: Se suman la dilatación libre y la deformación debida a la tensión, con su signo.
    require:
      - delta_s >= 0.05 [mm]
    figure:
      source: in_series
      alt:
        en: A steel bar and an aluminium bar in line, fixed to the left wall and a little short of the right one.
        es: Una barra de acero y otra de aluminio en línea, empotradas en la pared izquierda y sin llegar a la derecha.
    parts:
      rise_0:
        mistakes:
          - answer: g / (alpha_a * L_a)
            say: {en: The steel expands too., es: El acero también se dilata.}
      delta_s:
        ask:
          en: Find the change in length of the steel bar between $T_0$ and $T_1$.
          es: Calcule la variación de longitud de la barra de acero entre $T_0$ y $T_1$.
  parallel:
    given:
      L: {from: 400, to: 800, step: 25, unit: mm}
      d_s: {one_of: [12, 14, 16, 18, 20], unit: mm}
      d_a: {one_of: [35, 40, 45, 50], unit: mm}
      g: {from: 0.1, to: 0.4, step: 0.02, unit: mm}
      layout:
        value:
          en: >-
            Two steel rods of diameter $d_s = {{ d_s }}$ join two rigid plates. Midway between them, an aluminium post of
            diameter $d_a = {{ d_a }}$ stands on the lower plate, and leaves a gap under the upper one. Only the rods hold the
            upper plate. Take $L = {{ L }}$ as the length of all three.
          es: >-
            Dos varillas de acero de diámetro $d_s = {{ d_s }}$ unen dos placas rígidas. En el centro, un poste de aluminio de
            diámetro $d_a = {{ d_a }}$ se apoya en la placa inferior y deja una holgura bajo la superior, que solo está sujeta
            por las varillas. Tome $L = {{ L }}$ como longitud de las tres piezas.
    steps:
      rise_0:
        formula: g / ((alpha_a - alpha_s) * L)
        symbol: '\Delta T_g'
        unit: degC
        why:
          en: The rods lift the plate as they expand, so only the difference between the expansions closes the gap.
          es: Al dilatarse, las varillas levantan la placa; solo la diferencia de dilataciones cierra la holgura.
      delta_T:
        formula: (alpha_a - alpha_s) * L * rise
        unit: mm
        why:
          en: How much more than the rods the post would grow if it were free.
          es: Lo que el poste se alargaría más que las varillas si estuviera libre.
      A_s:
        formula: 2 * pi * d_s^2 / 4
        unit: mm^2
        why: {en: The two rods work together., es: Las dos varillas trabajan juntas.}
      f_s: {formula: L / (E_s * A_s), unit: mm/kN, why: *flexibility}
      f_a: {formula: L / (E_a * A_a), unit: mm/kN}
      F:
        formula: (delta_T - g) / (f_s + f_a)
        why:
          en: 'The force stretches the rods and shortens the post until the post fits: $\delta_T - F f_s - F f_a = g$.'
          es: 'La fuerza estira las varillas y acorta el poste hasta que este cabe: $\delta_T - F f_s - F f_a = g$.'
      sigma_s:
        formula: F / A_s
        why:
          en: The post pushes the upper plate up, and the rods hold the plate back.
          es: El poste empuja la placa superior hacia arriba, y las varillas la retienen.
      delta_s: {formula: alpha_s * rise * L + sigma_s * L / E_s, why: *both_causes}
    figure:
      source: in_parallel
      alt:
        en: Two steel rods between two plates, and between the rods an aluminium post that does not reach the upper plate.
        es: Dos varillas de acero entre dos placas y, entre ellas, un poste de aluminio que no llega a la placa superior.
    parts:
      rise_0:
        mistakes:
          - answer: g / (alpha_a * L)
            say:
              en: The rods expand too, and lift the plate.
              es: Las varillas también se dilatan, y levantan la placa.
      sigma_s:
        mistakes:
          - answer: 2 * F / A_s
            say: {en: Each rod takes only half of the force., es: Cada varilla soporta solo la mitad de la fuerza.}
      delta_s:
        ask:
          en: Find the change in length of a steel rod between $T_0$ and $T_1$.
          es: Calcule la variación de longitud de una varilla de acero entre $T_0$ y $T_1$.
