title: {en: A point on a cam profile, es: Un punto del perfil de una leva}
tags: [mechanisms, cams, machine-design]
course: machine-design
topic: mechanisms
level: advanced
minutes: 20
given:
  rc: {from: 9, to: 16, step: 0.5, unit: cm, symbol: r_c}
  rb: {from: 3.5, to: 8, step: 0.5, unit: cm, symbol: r_b}
  lift: {from: 4, to: 14, step: 1, unit: deg, symbol: \Psi}
  theta0: {from: 30, to: 120, step: 15, unit: deg}
  beta: {from: 90, to: 150, step: 10, unit: deg}
  theta: {from: 60, to: 240, step: 5, unit: deg}
steps:
  phi:
    formula: asin(rb / rc)
    symbol: \varphi
    why:
      en: The face is tangent to the base circle, so $r_b$ is the side opposite $\varphi$, and $r_c$ the hypotenuse.
      es: La cara es tangente a la circunferencia base, luego $r_b$ es el cateto opuesto a $\varphi$ y $r_c$ la hipotenusa.
  u:
    formula: (theta - theta0) / beta
    why: {en: The fraction of $\beta$ that the cam has turned., es: Fracción de $\beta$ que ha girado la leva.}
  psi:
    formula: lift * (u - sin(2 * pi * u) / (2 * pi))
    why:
      en: The cycloidal law, from integrating a sine twice, with $2\pi u$ in radians.
      es: Ley cicloidal, que resulta de integrar dos veces un seno, con $2\pi u$ en radianes.
  slope:
    formula: lift / beta * (1 - cos(2 * pi * u))
    symbol: \psi'
    why: {en: The derivative $d\psi/d\theta$ of the cycloidal law., es: Derivada $d\psi/d\theta$ de la ley cicloidal.}
  QI:
    formula: rc / (1 - slope)
    symbol: \mathrm{QI}
    why:
      en: >-
        The instant centre I of cam and follower is on the line of centres, and has the same velocity on both. They turn in
        the same sense, so the distance of I from the cam's axis is $\mathrm{QI} - r_c = \psi' \cdot \mathrm{QI}$.
      es: >-
        El centro instantáneo relativo I está en la línea de centros y tiene la misma velocidad en la leva y en el seguidor.
        Como giran en el mismo sentido, la distancia de I al eje de la leva es $\mathrm{QI} - r_c = \psi' \cdot \mathrm{QI}$.
  reach:
    formula: QI * cos(psi + phi)
    symbol: \ell
    why:
      en: >-
        The common normal passes through I, so P is the foot of the perpendicular from I to the face. This gives the
        distance $\ell$ from Q to P.
      es: >-
        La normal común pasa por I, luego P es el pie de la perpendicular trazada desde I a la cara. Así se obtiene la
        distancia $\ell$ de Q a P.
  alpha:
    formula: psi + phi - theta
    why:
      en: >-
        Seen from the cam, Q has gone round by $\theta$ counter-clockwise. The face then points from Q at this angle above
        the $-x$ direction.
      es: >-
        Visto desde la leva, Q ha girado $\theta$ en sentido antihorario. La cara sale entonces de Q con este ángulo por
        encima de la dirección $-x$.
  x:
    formula: rc * cos(theta) - reach * cos(alpha)
    why: {en: 'Go from the axis to Q, and then along the face.', es: 'Se va del eje a Q, y de ahí a lo largo de la cara.'}
  y: rc * sin(theta) + reach * sin(alpha)
  least_radius: {python: least_radius_of_curvature, unit: cm, show: false}
require:
  - 0.3 <= rb / rc <= 0.65 and theta0 + beta <= 240 [deg]
  - 0.25 <= u <= 0.85 and abs(u - 0.5) >= 0.03 and slope >= 0.03
  - min(abs(x), abs(y)) >= 1.2 [cm]
  - least_radius >= 0.15 * rb
text:
  en: |
    A disc cam turns clockwise through an angle $\theta$ and drives an oscillating follower. The flat face of the follower
    passes through the pivot Q, at $r_c = {{ rc }}$ from the cam's axis. The base circle has a radius $r_b = {{ rb }}$. The
    figure shows $\theta = 0$, with the face on the base circle, at an angle $\varphi$ to the line of centres. The axes $x$, $y$
    turn with the cam.

    The rise starts at $\theta_0 = {{ theta0 }}$ and takes a cam rotation $\beta = {{ beta }}$. During the rise, the follower
    turns away from the cam by a total of $\Psi = {{ lift }}$. The follower's rotation $\psi$ is cycloidal: the motion starts
    and ends at rest, and the acceleration is one full sine wave. At $\theta = {{ theta }}$, the face touches the profile at a
    point P.
  es: |
    Una leva de disco gira un ángulo $\theta$ en sentido horario. Mueve un seguidor oscilante cuya cara plana pasa por
    su articulación Q, situada a $r_c = {{ rc }}$ del eje de la leva. La circunferencia base tiene radio $r_b = {{ rb }}$.
    La figura muestra $\theta = 0$, con la cara sobre la circunferencia base, formando un ángulo $\varphi$ con la línea de centros.
    Los ejes $x$, $y$ giran con la leva.

    La subida empieza en $\theta_0 = {{ theta0 }}$ y dura un giro de la leva $\beta = {{ beta }}$. Durante la subida, el
    seguidor se aleja de la leva girando en total $\Psi = {{ lift }}$. El giro $\psi$ del seguidor es cicloidal: el movimiento
    empieza y acaba en reposo, y la aceleración es una onda senoidal completa. Para $\theta = {{ theta }}$, la cara toca el
    perfil en un punto P.
figure:
  source: cam_at_rest
  alt:
    en: A cam and its base circle, with the follower's face tangent to it from the pivot Q on the x axis.
    es: Una leva y su circunferencia base, con la cara del seguidor tangente a ella desde la articulación Q, en el eje x.
parts:
  phi:
    ask:
      en: Find the angle $\varphi$ between the face and the line of centres while the face is on the base circle.
      es: Calcule el ángulo $\varphi$ entre la cara y la línea de centros cuando la cara toca la circunferencia base.
    unit: deg
    mistakes:
      - with: {phi: atan(rb / rc)}
        say:
          en: You took $\tan\varphi = r_b/r_c$. The right angle is at the point of contact, so it is the sine.
          es: Ha tomado $\tan\varphi = r_b/r_c$. El ángulo recto está en el punto de contacto, luego es el seno.
  psi:
    ask:
      en: Find the follower's rotation $\psi$ from the base circle at $\theta = {{ theta }}$.
      es: Calcule el giro $\psi$ del seguidor, desde la circunferencia base, para $\theta = {{ theta }}$.
    unit: deg
    mistakes:
      - answer: lift * u
        say: {en: That is a rise at constant speed., es: Esa es una subida a velocidad constante.}
      - answer: lift * (u - sin(2 * pi * u * 1 [deg]) / (2 * pi))
        say:
          en: Your calculator took $2\pi u$ as degrees. It is in radians.
          es: Su calculadora ha tomado $2\pi u$ en grados. Está en radianes.
  x:
    ask: {en: "Find the coordinate $x$ of P, on the cam's axes.", es: 'Calcule la coordenada $x$ de P en los ejes de la leva.'}
    unit: cm
    mistakes:
      - answer: rc - reach * cos(psi + phi)
        say: &fixed_axes
          en: That is on fixed axes. The profile is given on axes that turn with the cam.
          es: Esa es la coordenada en ejes fijos. El perfil se da en ejes que giran con la leva.
      - with: {slope: 0}
        say:
          en: You left out $d\psi/d\theta$, which moves the contact along the face.
          es: Ha omitido $d\psi/d\theta$, que desplaza el contacto a lo largo de la cara.
  y:
    ask: {en: "Find the coordinate $y$ of P, on the cam's axes.", es: 'Calcule la coordenada $y$ de P en los ejes de la leva.'}
    unit: cm
    mistakes:
      - {answer: reach * sin(psi + phi), say: *fixed_axes}
    solution_figure:
      source: profile_point
      alt:
        en: The profile in the cam's axes, with the follower turned round it and touching it at the point P.
        es: El perfil en los ejes de la leva, con el seguidor girado a su alrededor y tocándolo en el punto P.
