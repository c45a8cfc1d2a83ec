title: {en: Stress at a free surface, es: Tensiones en una superficie libre}
tags: [stress, concept, strength-of-materials]
course: mechanics-of-materials
topic: stress
level: basic
minutes: 2
text:
  en: >-
    A point lies on the surface of a loaded, linear elastic and isotropic body, where no force acts on that surface.
    The $z$ axis is normal to the surface there, and $x$ and $y$ are tangent to it.
  es: >-
    Un punto está en la superficie de un sólido cargado, elástico lineal e isótropo, en una zona en la que no actúa
    ninguna fuerza exterior. El eje $z$ es normal a la superficie en ese punto, y $x$ e $y$ son tangentes a ella.
solution:
  en: >-
    The stress vector on the surface equals the force applied to it for each unit of area, which is zero. So
    $\sigma_z = \tau_{zx} = \tau_{zy} = 0$. This says nothing of $\sigma_x$, $\sigma_y$ or $\tau_{xy}$.
  es: >-
    El vector tensión en la superficie es igual a la fuerza exterior por unidad de área, que es nula. Por tanto,
    $\sigma_z = \tau_{zx} = \tau_{zy} = 0$. Esto no dice nada de $\sigma_x$, $\sigma_y$ ni $\tau_{xy}$.
parts:
  statement:
    kind: choice
    ask:
      en: Which statement holds at that point, whatever the loads elsewhere?
      es: ¿Qué afirmación se cumple en ese punto, sean cuales sean las cargas en el resto del sólido?
    show: 4
    options:
      - text:
          en: The normal and shear stresses on the tangent plane are zero.
          es: Las tensiones normal y tangencial en el plano tangente son nulas.
        correct: true
        why: {en: Nothing outside acts on that plane., es: Nada actúa sobre ese plano desde fuera.}
      - text: {en: The $z$ axis is a principal direction., es: El eje $z$ es una dirección principal.}
        correct: true
        why:
          en: The plane normal to $z$ carries no shear stress.
          es: En el plano normal a $z$ no hay tensión tangencial.
      - text: {en: At least one principal stress is zero., es: Al menos una tensión principal es nula.}
        correct: true
        why: {en: It is $\sigma_z$., es: Es $\sigma_z$.}
      - text: {en: The point is in plane stress., es: El punto está en tensión plana.}
        correct: true
        why:
          en: Only $\sigma_x$, $\sigma_y$ and $\tau_{xy}$ can differ from zero.
          es: Solo $\sigma_x$, $\sigma_y$ y $\tau_{xy}$ pueden ser distintas de cero.
      - text: {en: The stress is zero on every plane through the point., es: La tensión es nula en todos los planos.}
        why:
          en: A bent beam has its greatest stress at its free surface.
          es: Una viga a flexión tiene su mayor tensión en la superficie libre.
      - text: {en: The point is in plane strain., es: El punto está en deformación plana.}
        why: &thins
          en: By Poisson's effect, $\varepsilon_z = -\nu(\sigma_x + \sigma_y)/E$.
          es: Por el efecto de Poisson, $\varepsilon_z = -\nu(\sigma_x + \sigma_y)/E$.
      - text: {en: The normal strain along $z$ is zero., es: La deformación longitudinal según $z$ es nula.}
        why: *thins
      - text:
          en: The shear stress is zero on every plane through the point.
          es: La tensión tangencial es nula en todos los planos que pasan por el punto.
        why: &twisted
          en: A twisted shaft has its greatest $\tau_{xy}$ at its free surface.
          es: Un eje a torsión tiene su mayor $\tau_{xy}$ en la superficie libre.
      - text: {en: The $x$ and $y$ axes are principal directions., es: Los ejes $x$ e $y$ son direcciones principales.}
        why: *twisted
      - text:
          en: The normal stresses $\sigma_x$ and $\sigma_y$ are zero.
          es: Las tensiones normales $\sigma_x$ y $\sigma_y$ son nulas.
        why:
          en: A bar in tension has its full axial stress at its free sides.
          es: Una barra a tracción tiene toda su tensión axial también en sus caras libres.
      - text: {en: No principal stress is compressive., es: Ninguna tensión principal es de compresión.}
        why:
          en: The sides of a column are free, and it is compressed along them.
          es: Las caras laterales de un pilar son libres, y está comprimido a lo largo de ellas.
