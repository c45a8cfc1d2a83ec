title: {en: Sizing a shaft with a flywheel, es: Dimensionado de un eje con volante}
tags: [shafts, combined-loading, failure-criteria, strength-of-materials, machine-design]
course: machine-design
topic: shafts
level: intermediate
minutes: 12
given:
  L: {from: 1, to: 2.6, step: 0.1, unit: m}
  power: {from: 100, to: 900, step: 5, unit: kW, symbol: W}
  speed: {from: 100, to: 600, step: 25, unit: rpm, symbol: n}
  P: {from: 6, to: 30, step: 0.5, unit: kN}
  sigma_adm: {from: 80, to: 300, step: 10, unit: MPa}
steps:
  M:
    formula: P * L / 4
    why:
      en: Each bearing takes $P/2$, and the moment peaks under the flywheel.
      es: Cada cojinete soporta $P/2$, y el momento flector es máximo bajo el volante.
  omega:
    formula: speed
    unit: rad/s
    why:
      en: One revolution a minute is $2\pi/60$ radians a second.
      es: Una revolución por minuto son $2\pi/60$ radianes por segundo.
  T: {formula: power / omega, why: {en: Power is torque times angular speed., es: La potencia es el par por la velocidad angular.}}
  M_e:
    formula: sqrt(M^2 + T^2)
    why:
      en: >-
        At the surface, $\sigma = 4M/(\pi R^3)$ and $\tau = 2T/(\pi R^3)$. Tresca's equivalent stress
        $\sqrt{\sigma^2 + 4\tau^2}$ is then that of one bending moment:
      es: >-
        En la superficie, $\sigma = 4M/(\pi R^3)$ y $\tau = 2T/(\pi R^3)$. La tensión equivalente de Tresca,
        $\sqrt{\sigma^2 + 4\tau^2}$, es entonces la de un único momento flector:
  R: {formula: cbrt(4 * M_e / (pi * sigma_adm)), unit: mm}
  R_min:
    formula: round_up(R, 1 [mm])
    why:
      en: Round up, since a thinner shaft would be overstressed.
      es: Se redondea hacia arriba, porque un eje más fino superaría la tensión admisible.
  R_mises: {formula: cbrt(4 * sqrt(M^2 + 0.75 * T^2) / (pi * sigma_adm)), unit: mm, show: false}
require:
  - M <= T <= 4 * M and L >= 20 * R
  # Rounding on the way must not change the whole size.
  - 0.12 [mm] <= R_min - R <= 0.88 [mm]
  # Von Mises must give neither the key nor the size below it, which comes from rounding down.
  - R_mises <= R_min - 2.03 [mm]
text:
  en: >-
    A solid circular shaft transmits {{ power }} at {{ speed }} from one end to the other. It rests on two bearings
    $L = {{ L }}$ apart, which act as simple supports, and carries a flywheel of weight $P = {{ P }}$ at mid-span.
    The allowable normal stress is $\sigma_\mathrm{adm} = {{ sigma_adm }}$. Ignore fatigue, transverse shear and the
    weight of the shaft.
  es: >-
    Un eje circular macizo transmite {{ power }} a {{ speed }} de un extremo al otro. Descansa en dos cojinetes
    separados $L = {{ L }}$, que actúan como apoyos simples, y lleva en el centro un volante de peso $P = {{ P }}$.
    La tensión normal admisible es $\sigma_\mathrm{adm} = {{ sigma_adm }}$. Desprecie la fatiga, el esfuerzo cortante
    y el peso del eje.
figure:
  source: flywheel_shaft
  alt:
    en: A shaft on two bearings, with a flywheel in the middle and opposite torques at its ends.
    es: Un eje sobre dos cojinetes, con un volante en el centro y pares opuestos en sus extremos.
parts:
  M:
    ask: {en: Find the greatest bending moment., es: Calcule el momento flector máximo.}
    unit: kN*m
    mistakes:
      - answer: P * L / 2
        say:
          en: Each bearing carries only half of the weight.
          es: Cada cojinete soporta solo la mitad del peso.
      - answer: P * L / 8
        say:
          en: That is for built-in ends, or for a load spread over the span.
          es: Ese valor corresponde a extremos empotrados o a una carga repartida.
  T:
    ask: {en: Find the torque., es: Calcule el momento torsor.}
    unit: kN*m
    solution_figure:
      source: diagrams
      alt:
        en: The bending moment is a triangle, and the torque is constant.
        es: El momento flector es triangular, y el torsor, constante.
    mistakes:
      - with: {omega: speed / (2 * pi)}
        say:
          en: You used revolutions a second. The speed must be in radians a second.
          es: Ha usado revoluciones por segundo. La velocidad debe ir en radianes por segundo.
      - with: {omega: speed * 60 / (2 * pi)}
        say: {en: You left the speed in rpm., es: Ha dejado la velocidad en rpm.}
  R_min:
    ask:
      en: Find the least radius, in whole millimetres, by Tresca's criterion.
      es: Calcule el menor radio, en milímetros enteros, según el criterio de Tresca.
    unit: mm
    tolerance: 0
    points: 2
    mistakes:
      - answer: round_down(R, 1 [mm])
        say:
          en: You rounded down, which overstresses the shaft.
          es: Ha redondeado hacia abajo, con lo que el eje supera la tensión admisible.
      - answer: round_up(2 * R, 1 [mm])
        say: {en: That is the diameter., es: Ese es el diámetro.}
      - with: {M_e: sqrt(M^2 + 0.75 * T^2)}
        say: {en: You used the criterion of von Mises., es: Ha usado el criterio de von Mises.}
