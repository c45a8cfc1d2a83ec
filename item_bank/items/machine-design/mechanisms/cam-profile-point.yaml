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
    why: {en: The share of the rise that has gone by., es: Fracción de la subida que se ha recorrido.}
  psi:
    formula: lift * (u - sin(2 * pi * u) / (2 * pi))
    why:
      en: The cycloidal law, with $2\pi u$ in radians.
      es: Ley cicloidal, con $2\pi u$ en radianes.
  slope:
    formula: lift / beta * (1 - cos(2 * pi * u))
    symbol: \psi'
    why: {en: The derivative $d\psi/d\theta$ of that law., es: Derivada $d\psi/d\theta$ de esa ley.}
  alpha: psi + phi - theta
  reach:
    formula: rc * cos(psi + phi) / (1 - slope)
    symbol: \ell
    why:
      en: The distance from the pivot to the point of contact.
      es: Distancia de la articulación al punto de contacto.
  x: rc * cos(theta) - reach * cos(alpha)
  y: rc * sin(theta) + reach * sin(alpha)
  least_radius: {python: least_radius_of_curvature, unit: cm, show: false}
require:
  - 0.3 <= rb / rc <= 0.65 and theta0 + beta <= 240 [deg]
  - 0.25 <= u <= 0.85
  - min(abs(x), abs(y)) >= 1.2 [cm]
  - least_radius >= 0.15 * rb
text:
  en: |
    A disc cam turns clockwise through an angle $\theta$. It drives an oscillating follower, whose flat face passes
    through its pivot Q, at $r_c = {{ rc }}$ from the cam's axis. The base circle has $r_b = {{ rb }}$. The figure shows
    $\theta = 0$, with the face on the base circle, at an angle $\varphi$ to the line of centres. The axes $x$, $y$
    turn with the cam.

    From $\theta_0 = {{ theta0 }}$, and over $\beta = {{ beta }}$, the follower rises by $\Psi = {{ lift }}$. Its turn
    $\psi$ is cycloidal, $\psi = \Psi\,[u - \sin(2\pi u)/(2\pi)]$, where $u = (\theta - \theta_0)/\beta$. Take
    $\theta = {{ theta }}$. The point of contact, at a distance $\ell$ from Q, traces the profile:
    $$\ell = r_c \cos(\psi + \varphi)/(1 - d\psi/d\theta)$$
    $$x = r_c \cos\theta - \ell \cos(\psi + \varphi - \theta)$$
    $$y = r_c \sin\theta + \ell \sin(\psi + \varphi - \theta)$$
  es: |
    Una leva de disco gira un ángulo $\theta$ en sentido horario. Mueve un seguidor oscilante cuya cara plana pasa por
    su articulación Q, situada a $r_c = {{ rc }}$ del eje de la leva. La circunferencia base tiene $r_b = {{ rb }}$. La figura
    muestra $\theta = 0$, con la cara sobre la circunferencia base, formando un ángulo $\varphi$ con la línea de centros.
    Los ejes $x$, $y$ giran con la leva.

    Desde $\theta_0 = {{ theta0 }}$, y durante $\beta = {{ beta }}$, el seguidor se eleva un ángulo $\Psi = {{ lift }}$.
    Su giro $\psi$ es cicloidal, $\psi = \Psi\,[u - \sin(2\pi u)/(2\pi)]$, con $u = (\theta - \theta_0)/\beta$. Tome
    $\theta = {{ theta }}$. El punto de contacto, a una distancia $\ell$ de Q, describe el perfil:
    $$\ell = r_c \cos(\psi + \varphi)/(1 - d\psi/d\theta)$$
    $$x = r_c \cos\theta - \ell \cos(\psi + \varphi - \theta)$$
    $$y = r_c \sin\theta + \ell \sin(\psi + \varphi - \theta)$$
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
      - &tangent
        with: {phi: atan(rb / rc)}
        say:
          en: You took $\tan\varphi = r_b/r_c$. The right angle is at the point of contact, so it is the sine.
          es: Ha tomado $\tan\varphi = r_b/r_c$. El ángulo recto está en el punto de contacto, luego es el seno.
  psi:
    ask: {en: Find the follower's turn $\psi$., es: Calcule el giro $\psi$ del seguidor.}
    unit: deg
    mistakes:
      - answer: lift * u
        say: {en: You left out the sine term of the law., es: Ha omitido el término del seno de la ley.}
      - answer: lift * (u - sin(2 * pi * u * 1 [deg]) / (2 * pi))
        say:
          en: Your calculator took $2\pi u$ as degrees. It is in radians.
          es: Su calculadora ha tomado $2\pi u$ en grados. Está en radianes.
  x:
    ask: {en: Find the coordinate $x$ of the profile point., es: Calcule la coordenada $x$ del punto del perfil.}
    unit: cm
    mistakes:
      - *tangent
      - &no_slope
        with: {slope: 0}
        say:
          en: You left out $d\psi/d\theta$, which moves the contact along the face.
          es: Ha omitido $d\psi/d\theta$, que desplaza el contacto a lo largo de la cara.
  y:
    ask: {en: Find the coordinate $y$ of the profile point., es: Calcule la coordenada $y$ del punto del perfil.}
    unit: cm
    mistakes: [*tangent, *no_slope]
    solution_figure:
      source: profile_point
      alt:
        en: The profile in the cam's axes, with the follower turned round it and touching it at the point P.
        es: El perfil en los ejes de la leva, con el seguidor girado a su alrededor y tocándolo en el punto P.
