title: {en: Principal stresses in plane stress, es: Tensiones principales en tensión plana}
tags: [stress, mohr, strength-of-materials]
course: mechanics-of-materials
topic: stress
level: basic
minutes: 10
given:
  sigma_x: {from: -160, to: 200, step: 5, unit: MPa}
  sigma_y: {from: -160, to: 160, step: 5, unit: MPa}
  tau_xy: {from: -95, to: 95, step: 5, unit: MPa}
steps:
  sigma_c:
    formula: (sigma_x + sigma_y) / 2
    why:
      en: The centre of Mohr's circle is the mean normal stress.
      es: El centro del círculo de Mohr es la tensión normal media.
  R:
    formula: sqrt(((sigma_x - sigma_y) / 2)^2 + tau_xy^2)
    why:
      en: The radius reaches from the centre to the point of the $x$ face.
      es: El radio va del centro al punto que representa la cara $x$.
  sigma_1:
    formula: sigma_c + R
    why:
      en: The principal stresses lie where the circle cuts the $\sigma$ axis.
      es: Las tensiones principales están donde el círculo corta al eje $\sigma$.
  sigma_2: sigma_c - R
  tau_max:
    formula: (sigma_1 - sigma_2) / 2
    why:
      en: The greatest in-plane shear stress is the radius of the circle.
      es: La tensión tangencial máxima en el plano es el radio del círculo.
  theta_p:
    formula: atan(tau_xy / (sigma_1 - sigma_y))
    why:
      en: >-
        Of the two solutions of $\tan 2\theta_p = 2\tau_{xy}/(\sigma_x - \sigma_y)$, this form gives the one that
        belongs to $\sigma_1$. The circle turns through twice the angle.
      es: >-
        De las dos soluciones de $\tan 2\theta_p = 2\tau_{xy}/(\sigma_x - \sigma_y)$, esta expresión da la que
        corresponde a $\sigma_1$. En el círculo se gira el ángulo doble.
require:
  - abs(tau_xy) >= 20 [MPa] and min(abs(sigma_x), abs(sigma_y)) >= 10 [MPa]
  - abs(sigma_x - sigma_y) >= 30 [MPa] and abs(sigma_c) >= 10 [MPa]
  - min(abs(sigma_1), abs(sigma_2)) >= 15 [MPa]
  - 10 [deg] <= abs(theta_p) <= 80 [deg]
text:
  en: >-
    The element shown is in plane stress, with $\sigma_x = {{ sigma_x }}$, $\sigma_y = {{ sigma_y }}$ and
    $\tau_{xy} = {{ tau_xy }}$. Tension is positive, and $\tau_{xy}$ is positive when it points along $+y$ on the
    face whose outward normal is $+x$. The arrows show the senses in which the stresses act.
    Consider the $xy$ plane only, and take $\sigma_1 \ge \sigma_2$.
  es: >-
    El elemento de la figura está en tensión plana, con $\sigma_x = {{ sigma_x }}$, $\sigma_y = {{ sigma_y }}$ y
    $\tau_{xy} = {{ tau_xy }}$. La tracción es positiva, y $\tau_{xy}$ es positiva si apunta según $+y$ en la cara
    de normal exterior $+x$. Las flechas muestran el sentido real de las tensiones.
    Considere solo el plano $xy$ y tome $\sigma_1 \ge \sigma_2$.
figure:
  source: element
  alt:
    en: A square element with normal and shear stresses on its faces; x points right and y up.
    es: Un elemento cuadrado con tensiones normales y tangenciales; x apunta a la derecha e y hacia arriba.
parts:
  sigma_1:
    ask: {en: Find the principal stress $\sigma_1$., es: Calcule la tensión principal $\sigma_1$.}
    unit: MPa
    senses: [tension, compression]
    mistakes:
      - &whole_difference
        with: {R: sqrt((sigma_x - sigma_y)^2 + tau_xy^2)}
        say:
          en: The radius uses half the difference of the normal stresses, not all of it.
          es: En el radio interviene la semidiferencia de las tensiones normales, no la diferencia.
      - &centre_from_difference
        with: {sigma_c: (sigma_x - sigma_y) / 2}
        say:
          en: The centre is half the sum of the normal stresses, each with its sign.
          es: El centro es la semisuma de las tensiones normales, cada una con su signo.
  sigma_2:
    ask: {en: Find the principal stress $\sigma_2$., es: Calcule la tensión principal $\sigma_2$.}
    unit: MPa
    senses: [tension, compression]
    mistakes: [*whole_difference, *centre_from_difference]
  tau_max:
    ask:
      en: Find the magnitude of the greatest in-plane shear stress.
      es: Calcule el valor absoluto de la tensión tangencial máxima en el plano.
    unit: MPa
    mistakes:
      - answer: sigma_1 - sigma_2
        say: {en: 'That is the diameter of the circle, not its radius.', es: 'Ese es el diámetro del círculo, no su radio.'}
      - answer: max(abs(sigma_1), abs(sigma_2), sigma_1 - sigma_2) / 2
        say:
          en: That is the absolute maximum, which acts out of the $xy$ plane.
          es: Ese es el máximo absoluto, que actúa fuera del plano $xy$.
  theta_p:
    ask:
      en: >-
        Find the angle from the $x$ axis to the direction of $\sigma_1$, counter-clockwise positive,
        with $-90° < \theta_p \le 90°$.
      es: >-
        Calcule el ángulo desde el eje $x$ hasta la dirección de $\sigma_1$, positivo en sentido antihorario,
        con $-90° < \theta_p \le 90°$.
    unit: deg
    tolerance: [1%, 0.2 deg]
    period: 180 deg
    senses: [counter-clockwise, clockwise]
    solution_figure:
      source: circle
      alt:
        en: Mohr's circle to scale, and the element turned to its principal directions.
        es: El círculo de Mohr a escala y el elemento girado hasta sus direcciones principales.
    mistakes:
      - answer: 2 * theta_p
        say:
          en: That is the angle on the circle. The element turns through half of it.
          es: Ese es el ángulo en el círculo. El elemento gira la mitad.
      - answer: theta_p - sign(theta_p) * 90 [deg]
        say: {en: That is the direction of $\sigma_2$., es: Esa es la dirección de $\sigma_2$.}
