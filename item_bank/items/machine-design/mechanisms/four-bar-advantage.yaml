title: {en: Mechanical advantage of a four-bar linkage, es: Ventaja mecánica de un cuadrilátero articulado}
tags: [mechanisms, machine-design]
course: machine-design
topic: mechanisms
level: intermediate
minutes: 12
given:
  xA: {from: -3, to: 3, step: 0.5, unit: cm}
  yA: {from: 2, to: 6, step: 0.5, unit: cm}
  xB: {from: 4, to: 13, step: 0.5, unit: cm}
  yB: {from: 3, to: 9, step: 0.5, unit: cm}
  xO4: {from: 6, to: 12, step: 0.5, unit: cm, symbol: 'x_{O4}'}
steps:
  x_P:
    formula: xA - yA * (xB - xA) / (yB - yA)
    why:
      en: By Kennedy's theorem, P is where the line AB of the coupler meets the line of the frame, $y = 0$.
      es: Por el teorema de Kennedy, P está donde la recta AB de la biela corta a la línea del bastidor, $y = 0$.
  advantage:
    formula: abs(xO4 - x_P) / abs(x_P)
    symbol: T_4/T_2
    why:
      en: >-
        P has the same velocity on both links, so $\omega_2 \cdot \mathrm{PO}_2 = \omega_4 \cdot \mathrm{PO}_4$.
        With no losses, $T_2\,\omega_2 = T_4\,\omega_4$.
      es: >-
        P tiene la misma velocidad en las dos barras, luego $\omega_2 \cdot \mathrm{PO}_2 = \omega_4 \cdot \mathrm{PO}_4$.
        Sin pérdidas, $T_2\,\omega_2 = T_4\,\omega_4$.
  coupler: {formula: 'atan2(yB - yA, xB - xA)', show: false}
  lengths: {formula: sqrt((xB - xO4)^2 + yB^2) / sqrt(xA^2 + yA^2), show: false}
require:
  - abs(yB - yA) >= 1 [cm] and xB - xA >= 4 [cm] and abs(xB - xO4) <= 5 [cm]
  # Far from the toggle positions, where the coupler lines up with a neighbour.
  - min(abs(sin(coupler - atan2(yA, xA))), abs(sin(coupler - atan2(yB, xB - xO4)))) >= 0.4
  - 2 [cm] <= abs(x_P) <= 26 [cm]
  # Neither the ratio of the link lengths nor that of the speeds may pass for the advantage.
  - abs(lengths / advantage - 1) >= 0.04 and abs(advantage - 1) >= 0.04
text:
  en: >-
    In the position shown, the four-bar linkage has its fixed pivots at $\mathrm{O}_2 = (0;\ 0)$ and
    $\mathrm{O}_4 = ({{ xO4 }};\ 0)$, and its pins at $\mathrm{A} = ({{ xA }};\ {{ yA }})$ and
    $\mathrm{B} = ({{ xB }};\ {{ yB }})$. The input torque $T_2$ acts on link 2, and link 4 delivers the output torque
    $T_4$. Ignore friction, weight and inertia.
  es: >-
    En la posición de la figura, el cuadrilátero articulado tiene sus articulaciones fijas en $\mathrm{O}_2 = (0;\ 0)$
    y $\mathrm{O}_4 = ({{ xO4 }};\ 0)$, y las móviles en $\mathrm{A} = ({{ xA }};\ {{ yA }})$ y
    $\mathrm{B} = ({{ xB }};\ {{ yB }})$. El par de entrada $T_2$ actúa sobre la barra 2, y la barra 4 entrega el par
    de salida $T_4$. Desprecie el rozamiento, el peso y la inercia.
figure:
  source: linkage
  alt:
    en: Link 2 runs from O2 to A, the coupler 3 from A to B, and link 4 from B to O4.
    es: La barra 2 va de O2 a A, la biela 3 de A a B y la barra 4 de B a O4.
parts:
  x_P:
    ask:
      en: Find the $x$ coordinate, with its sign, of P, the instant centre of the motion of link 4 relative to link 2.
      es: Calcule la coordenada $x$, con su signo, de P, el centro instantáneo de rotación relativo de las barras 2 y 4.
    unit: cm
    solution_figure:
      source: instant_centre
      alt: {en: The line AB is extended to P on the x axis., es: La recta AB se prolonga hasta P en el eje x.}
    mistakes:
      - answer: xA + yA * (xB - xA) / (yB - yA)
        say:
          en: You followed the line AB the wrong way. Check the sign of its slope.
          es: Ha prolongado la recta AB en el sentido contrario. Revise el signo de su pendiente.
      - answer: xA * yB * xO4 / (xA * yB - yA * (xB - xO4))
        say:
          en: You crossed the lines of links 2 and 4. That is the instant centre of the coupler.
          es: Ha cortado las rectas de las barras 2 y 4. Ese es el centro instantáneo de la biela.
  advantage:
    ask:
      en: Find the mechanical advantage, the magnitude of $T_4/T_2$.
      es: Calcule la ventaja mecánica, el valor absoluto de $T_4/T_2$.
    mistakes:
      - answer: 1 / advantage
        say:
          en: That is the ratio of the speeds, $\omega_4/\omega_2$. The torques go the other way.
          es: Esa es la relación de velocidades, $\omega_4/\omega_2$. La de los pares es la inversa.
      - answer: lengths
        say:
          en: You took the ratio of the link lengths, which holds only while links 2 and 4 are parallel.
          es: Ha tomado el cociente de las longitudes, que solo vale mientras las barras 2 y 4 son paralelas.
