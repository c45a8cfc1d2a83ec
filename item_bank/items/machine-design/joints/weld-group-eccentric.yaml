title: {en: Fillet welds under an eccentric load, es: Cordones en ángulo con carga excéntrica}
tags: [joints, welds, machine-design]
course: machine-design
topic: joints
level: intermediate
minutes: 18
given:
  F: {from: 10, to: 90, step: 1, unit: kN}
  h: {one_of: [5, 6, 8, 10], unit: mm}
  tau_adm: {from: 90, to: 145, step: 5, unit: MPa}
steps:
  a:
    formula: 0.707 * h
    unit: mm
    why: {en: A fillet weld is checked on its throat., es: Un cordón en ángulo se comprueba en su garganta.}
  tau_1:
    formula: F / (a * L_w)
    why:
      en: The force, moved to the centroid, spreads evenly over all the welds.
      es: La fuerza, trasladada al centro de gravedad, se reparte por igual entre todos los cordones.
  h_min:
    formula: h * tau_max / tau_adm
    unit: mm
    why: {en: Every stress is inversely proportional to the leg., es: Todas las tensiones son inversamente proporcionales al lado.}
require:
  - tau_max <= 180 [MPa] and 4 [mm] <= h_min <= 12 [mm] and abs(h_min / h - 1) >= 0.08
  # Both stresses count, and so does the angle between them.
  - 1.025 * tau_2 <= tau_max <= 0.975 * (tau_1 + tau_2)
parts:
  I_u:
    ask:
      en: Treating the welds as lines, find $J_u$, their polar moment about their centroid, per unit of throat.
      es: >-
        Tratando los cordones como líneas, calcule $J_u$, su momento polar respecto a su centro de gravedad, por unidad de
        garganta.
    unit: cm^3
    points: 2
  tau_1:
    ask:
      en: Find the primary stress on the throat, due to the direct shear.
      es: Calcule la tensión primaria en la garganta, debida al cortante directo.
    unit: MPa
    mistakes:
      - &leg
        with: {a: h}
        say: {en: You used the leg in place of the throat., es: Ha usado el lado en lugar de la garganta.}
  tau_2:
    ask:
      en: Find the greatest secondary stress on the throat, due to the moment.
      es: Calcule la mayor tensión secundaria en la garganta, debida al momento.
    unit: MPa
    points: 2
    mistakes: [*leg]
  tau_max:
    ask:
      en: Find the greatest resultant of the primary and secondary stresses, which is taken as a shear stress.
      es: Calcule la mayor resultante de las tensiones primaria y secundaria, que se considera una tensión tangencial.
    unit: MPa
    points: 2
    mistakes:
      - &scalars
        with: {tau_max: tau_1 + tau_2}
        say:
          en: You added the stresses as scalars. Their directions differ, so add them as vectors.
          es: Ha sumado las tensiones como escalares. Tienen distinta dirección, y se suman como vectores.
  h_min:
    ask:
      en: What leg, unrounded, would make the greatest resultant stress equal to an allowable {{ tau_adm }}?
      es: ¿Qué lado, sin redondear, haría la mayor tensión resultante igual a una tensión admisible de {{ tau_adm }}?
    unit: mm
    mistakes:
      - answer: a * tau_max / tau_adm
        say: {en: 'That is the throat, not the leg.', es: 'Esa es la garganta, no el lado.'}
      - *scalars
cases:
  two-welds-in-torsion:
    given: &lapped_plate
      b: {from: 60, to: 140, step: 10, unit: mm}
      d: {from: 90, to: 200, step: 10, unit: mm}
      e: {from: 100, to: 260, step: 10, unit: mm}
    steps:
      L_w: {formula: 2 * b, unit: mm}
      r_x:
        formula: b / 2
        unit: mm
        why: &to_the_edge
          en: The distance from the centroid of the welds to the edge of the column is
          es: La distancia del centro de gravedad de los cordones al borde del pilar es
      I_u:
        formula: 2 * (b^3 / 12 + b * (d / 2)^2)
        unit: cm^3
        symbol: J_u
        why: &polar
          en: Each line gives its length cubed over 12, plus its length times the square of its middle's distance to the centroid.
          es: Cada línea aporta su longitud al cubo entre 12, más su longitud por el cuadrado de la distancia entre centros.
      M: &twisting
        formula: F * (e + r_x)
        unit: kN*m
        why:
          en: The arm is measured from the centroid of the welds.
          es: El brazo se mide desde el centro de gravedad de los cordones.
      r: &radius
        formula: sqrt(r_x^2 + (d / 2)^2)
        unit: mm
        why:
          en: No point is further from the centroid than the ends nearest the load.
          es: Ningún punto dista más del centro de gravedad que los extremos más cercanos a la carga.
      tau_2: &from_twisting M * r / (a * I_u)
      tau_max: &at_the_ends
        formula: sqrt((tau_1 + tau_2 * r_x / r)^2 + (tau_2 * d / (2 * r))^2)
        why:
          en: The secondary stress is perpendicular to the radius. At those ends, its vertical component adds to the primary stress.
          es: La tensión secundaria es perpendicular al radio. En esos extremos, su componente vertical se suma a la primaria.
    require: [b <= 1.1 * d]
    text:
      en: >-
        A plate is lapped on a column and held by two horizontal fillet welds. Each weld is $b = {{ b }}$ long, and the distance
        between them is $d = {{ d }}$. The plate carries a force $F = {{ F }}$ in its own plane, $e = {{ e }}$ from the edge of
        the column. The welds have a leg $h = {{ h }}$ and a throat $0.707\,h$. Use the elastic method, with a rigid plate.
      es: >-
        Una chapa se solapa con un pilar y se une a él con dos cordones en ángulo horizontales, de longitud $b = {{ b }}$ y
        separados $d = {{ d }}$. La chapa soporta en su plano una fuerza $F = {{ F }}$, a $e = {{ e }}$ del borde del pilar. Los
        cordones tienen lado $h = {{ h }}$ y garganta $0.707\,h$. Use el método elástico, con la chapa rígida.
    figure:
      source: plate_with_two_welds
      alt:
        en: A plate welded to a column along its top and bottom edges, with a downward force at its free end.
        es: Una chapa soldada a un pilar por sus bordes superior e inferior, con una fuerza hacia abajo en su extremo libre.
    parts:
      I_u:
        mistakes:
          - answer: 2 * b^3 / 12
            say: {en: You left out the parallel-axis terms., es: Ha omitido los términos de Steiner.}
      tau_2: &arm_from_the_edge
        mistakes:
          - with: {M: F * e}
            say:
              en: You measured the arm from the edge of the column, not from the centroid of the welds.
              es: Ha medido el brazo desde el borde del pilar, y no desde el centro de gravedad de los cordones.
      tau_max: &as_if_perpendicular
        mistakes:
          - answer: sqrt(tau_1^2 + tau_2^2)
            say: {en: The two stresses are not at right angles., es: Las dos tensiones no son perpendiculares.}
  three-welds-in-torsion:
    given: *lapped_plate
    steps:
      L_w: {formula: 2 * b + d, unit: mm}
      x_G:
        formula: b^2 / L_w
        unit: mm
        why:
          en: Locate the centroid from the vertical weld. Each horizontal one has its middle at $b/2$.
          es: El centro de gravedad se sitúa desde el cordón vertical. Cada cordón horizontal tiene su centro a $b/2$.
      r_x: {formula: b - x_G, unit: mm, why: *to_the_edge}
      J_v: {formula: d^3 / 12 + d * x_G^2, unit: cm^3, why: *polar}
      J_h: {formula: b^3 / 12 + b * ((b / 2 - x_G)^2 + (d / 2)^2), unit: cm^3}
      I_u: {formula: J_v + 2 * J_h, unit: cm^3, symbol: J_u}
      M: *twisting
      r: *radius
      tau_2: *from_twisting
      tau_max: *at_the_ends
    require: [b <= 1.1 * d]
    text:
      en: >-
        A plate is lapped on a column and held by three fillet welds: two horizontal ones, each $b = {{ b }}$ long, and a
        vertical one, $d = {{ d }}$ long. The plate carries a force $F = {{ F }}$ in its own plane, $e = {{ e }}$ from the edge
        of the column. The welds have a leg $h = {{ h }}$ and a throat $0.707\,h$. Use the elastic method, with a rigid plate.
      es: >-
        Una chapa se solapa con un pilar y se une a él con tres cordones en ángulo: dos horizontales, de longitud $b = {{ b }}$,
        y uno vertical, de longitud $d = {{ d }}$. La chapa soporta en su plano una fuerza $F = {{ F }}$, a $e = {{ e }}$ del
        borde del pilar. Los cordones tienen lado $h = {{ h }}$ y garganta $0.707\,h$. Use el método elástico, con la chapa
        rígida.
    figure:
      source: plate_with_three_welds
      alt:
        en: A plate welded to a column along its top, bottom and left edges, with a downward force at its free end.
        es: Una chapa soldada a un pilar por arriba, por abajo y por la izquierda, con una fuerza hacia abajo en su extremo libre.
    parts:
      I_u:
        mistakes:
          - answer: (d^3 + 2 * b^3) / 12
            say: {en: You left out the parallel-axis terms., es: Ha omitido los términos de Steiner.}
      tau_2: *arm_from_the_edge
      tau_max: *as_if_perpendicular
  two-welds-in-bending:
    given:
      d: {from: 100, to: 200, step: 5, unit: mm}
      e: {from: 60, to: 140, step: 5, unit: mm}
      F: {from: 20, to: 90, step: 1, unit: kN}
    steps:
      L_w: {formula: 2 * d, unit: mm}
      I_u: {formula: 2 * d^3 / 12, unit: cm^3}
      tau_2: &from_bending
        formula: F * e * d / (2 * a * I_u)
        why:
          en: The moment $Fe$ bends the group, whose top and bottom are $d/2$ from the neutral axis.
          es: El momento $Fe$ flexiona el grupo, cuyos puntos más alejados están a $d/2$ del eje neutro.
      tau_max: &at_right_angles
        formula: sqrt(tau_1^2 + tau_2^2)
        why:
          en: The primary stress is vertical, and the secondary one is perpendicular to the wall.
          es: La tensión primaria es vertical, y la secundaria, perpendicular a la pared.
    text:
      en: >-
        A flat bracket stands out from a wall, held by two vertical fillet welds, one on each face. Each weld is $d = {{ d }}$
        long. The bracket carries a force $F = {{ F }}$ at $e = {{ e }}$ from the wall. The welds have a leg $h = {{ h }}$ and a
        throat $0.707\,h$. Use the elastic method, with the total load on the welds.
      es: >-
        Una ménsula plana se une a una pared con dos cordones en ángulo verticales, uno en cada cara, de longitud $d = {{ d }}$.
        La ménsula soporta una fuerza $F = {{ F }}$ a $e = {{ e }}$ de la pared. Los cordones tienen lado $h = {{ h }}$ y
        garganta $0.707\,h$. Use el método elástico, con toda la carga sobre los cordones.
    figure:
      source: flat_bracket
      alt:
        en: A bracket on a wall with a downward force, and its section with a vertical weld on each side.
        es: Una ménsula en una pared con una fuerza hacia abajo, y su sección con un cordón vertical a cada lado.
    parts:
      I_u:
        ask: &second_moment
          en: Treating the welds as lines, find $I_u$, their second moment about the neutral axis, per unit of throat.
          es: >-
            Tratando los cordones como líneas, calcule $I_u$, su momento de inercia respecto al eje neutro, por unidad de
            garganta.
        mistakes:
          - answer: d^3 / 12
            say: {en: You counted only one weld., es: Ha contado un solo cordón.}
  all-round-in-bending:
    given:
      b: {one_of: [50, 60, 80, 100], unit: mm}
      d: {from: 100, to: 200, step: 20, unit: mm}
      e: {from: 80, to: 220, step: 10, unit: mm}
      F: {from: 20, to: 120, step: 1, unit: kN}
    steps:
      L_w: {formula: 2 * (b + d), unit: mm}
      I_u:
        formula: 2 * d^3 / 12 + 2 * b * (d / 2)^2
        unit: cm^3
        why:
          en: The horizontal welds lie entirely at $d/2$ from the neutral axis.
          es: Los cordones horizontales están por entero a $d/2$ del eje neutro.
      tau_2: *from_bending
      tau_max: *at_right_angles
    require: [1.2 * b <= d <= 3 * b]
    text:
      en: >-
        A rectangular tube, $b = {{ b }}$ wide and $d = {{ d }}$ deep, is joined to a wall by four fillet welds, one along each
        side. The tube carries a force $F = {{ F }}$ at $e = {{ e }}$ from the wall. The welds have a leg $h = {{ h }}$ and a
        throat $0.707\,h$. Use the elastic method, with sharp corners and the total load shared by the four welds.
      es: >-
        Un tubo rectangular, de ancho $b = {{ b }}$ y canto $d = {{ d }}$, se une a una pared con cuatro cordones en ángulo, uno
        en cada cara. El tubo soporta una fuerza $F = {{ F }}$ a $e = {{ e }}$ de la pared. Los cordones tienen lado
        $h = {{ h }}$ y garganta $0.707\,h$. Use el método elástico, con esquinas vivas y toda la carga repartida entre los
        cuatro cordones.
    figure:
      source: tube_bracket
      alt:
        en: A tube on a wall with a downward force, and its rectangular section welded all round.
        es: Un tubo en una pared con una fuerza hacia abajo, y su sección rectangular soldada en todo el contorno.
    parts:
      I_u:
        ask: *second_moment
        mistakes:
          - answer: 2 * d^3 / 12
            say: {en: You left out the horizontal welds., es: Ha omitido los cordones horizontales.}
