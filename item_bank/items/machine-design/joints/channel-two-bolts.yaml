title: {en: A channel held by two bolts, es: Perfil en U sujeto con dos tornillos}
tags: [joints, bolts, shear, strength-of-materials, machine-design]
course: machine-design
topic: joints
level: intermediate
minutes: 15
given:
  a: {from: 80, to: 200, step: 10, unit: mm}
  b: {from: 250, to: 800, step: 25, unit: mm}
  e: {from: 5, to: 10, step: 0.5, unit: mm}
  d1: {one_of: [8, 10, 12, 14, 16], unit: mm}
  d2: {one_of: [10, 12, 14, 16, 18, 20, 22, 24], unit: mm}
  tau_adm: {from: 100, to: 240, step: 10, unit: MPa}
  sigma_adm: {from: 220, to: 400, step: 10, unit: MPa}
  # Each factor multiplies the spacing a, the web's thickness or the bolts' strength. Only its side of 1 matters.
  alteration:
    rows:
      - change: {en: bolt 1 is replaced by a thicker one, es: se sustituye el tornillo 1 por otro más grueso}
        reason:
          en: Statics fixes the two forces, so bolt 2 is still the limit.
          es: La estática fija las dos fuerzas, así que el límite lo sigue poniendo el tornillo 2.
        spacing: 1
        web: 1
        strength: 1
      - change: {en: the web is made thicker, es: se aumenta el espesor del alma}
        reason:
          en: This raises only the limit in bearing, which helps if it is the lower of the two.
          es: Solo sube el límite por aplastamiento, lo que ayuda si es el menor de los dos.
        spacing: 1
        web: 1.25
        strength: 1
      - change: {en: both bolts are made of a stronger steel, es: se usa un acero más resistente en los dos tornillos}
        reason:
          en: This raises only the limit in shear, which helps if it is the lower of the two.
          es: Solo sube el límite por cortadura, lo que ayuda si es el menor de los dos.
        spacing: 1
        web: 1
        strength: 1.25
      - change: {en: bolt 1 is moved away from bolt 2, es: se aleja el tornillo 1 del 2}
        reason: &lever
          en: Bolt 2 carries $F(1 + b/a)$, which falls as $a$ grows.
          es: El tornillo 2 soporta $F(1 + b/a)$, que disminuye al aumentar $a$.
        spacing: 1.25
        web: 1
        strength: 1
      - change: {en: bolt 1 is moved towards bolt 2, es: se acerca el tornillo 1 al 2}
        reason: *lever
        spacing: 0.8
        web: 1
        strength: 1
steps:
  k2:
    formula: (a + b) / a
    why:
      en: Moments about bolt 1 give the force on bolt 2, $k_2 F$. Statics alone fixes it, whatever the diameters.
      es: Tomando momentos en el tornillo 1, la fuerza en el 2 es $k_2 F$. La fija la estática, sean cuales sean los diámetros.
  S1:
    formula: tau_adm * pi * d1^2 / 4
    why:
      en: The force that a bolt of diameter $d_1$ can carry in shear. Bolt 2 is the more loaded.
      es: Fuerza que resiste a cortadura un tornillo de diámetro $d_1$. El tornillo 2 es el más cargado.
  F_shear: {formula: S1 / k2, symbol: F_\tau}
  B1:
    formula: sigma_adm * d1 * e
    why:
      en: Bearing acts on the projected area of the hole.
      es: El aplastamiento actúa sobre el área proyectada del agujero.
  F_bearing: {formula: B1 / k2, symbol: F_\sigma}
  k1:
    formula: b / a
    why:
      en: Moments about bolt 2 give the force on bolt 1, $k_1 F$.
      es: Tomando momentos en el tornillo 2, la fuerza en el 1 es $k_1 F$.
  F_1:
    formula: min(S1, B1) / k1
    why:
      en: The load that brings each bolt to the first of its two limits.
      es: Carga que lleva cada tornillo al primero de sus dos límites.
  F_2: min(tau_adm * pi * d2^2 / 4, sigma_adm * d2 * e) / k2
  F_new: {formula: 'min(F_1, F_2)', symbol: F'}
  F_old:
    formula: min(F_shear, F_bearing)
    symbol: F
    why: {en: 'With equal bolts, the lower limit is the allowable load.', es: 'Con tornillos iguales, manda el menor límite.'}
  ratio: {formula: 'min(strength * F_shear, web * F_bearing) * k2 / (1 + b / (spacing * a)) / F_old', show: false}
  c1: {formula: a * d2^2 / (d1^2 + d2^2), show: false}
require:
  - d1 < d2 <= 1.6 * d1 and a >= 5 * d2 and b >= 2 * a
  - max(S1, B1) >= 1.05 * min(S1, B1) and max(F_1, F_2) >= 1.04 * min(F_1, F_2)
text:
  en: >-
    A channel, whose web is $e = {{ e }}$ thick, is fixed to a wall by two bolts in single shear. They lie on a
    horizontal line, $a = {{ a }}$ apart, and both have a diameter $d_1 = {{ d1 }}$. A vertical load $F$ acts
    $b = {{ b }}$ beyond bolt 2. The allowable mean shear stress in a bolt is $\tau_\mathrm{adm} = {{ tau_adm }}$, and
    the allowable bearing stress on the web is $\sigma_\mathrm{adm} = {{ sigma_adm }}$. Ignore friction and torsion.
  es: >-
    Un perfil en U, con un alma de espesor $e = {{ e }}$, se fija a una pared con dos tornillos a cortadura simple.
    Están en una misma horizontal, separados $a = {{ a }}$, y ambos tienen un diámetro $d_1 = {{ d1 }}$. Una carga
    vertical $F$ actúa a $b = {{ b }}$ del tornillo 2. La tensión tangencial media admisible en un tornillo es
    $\tau_\mathrm{adm} = {{ tau_adm }}$, y la de aplastamiento del alma, $\sigma_\mathrm{adm} = {{ sigma_adm }}$.
    Desprecie el rozamiento y la torsión.
figure:
  source: bracket
  alt:
    en: A level channel with bolts 1 and 2 near its left end and a load at its right end, and its section.
    es: Un perfil horizontal con los tornillos 1 y 2 a la izquierda y una carga en el extremo derecho, y su sección.
parts:
  F_shear:
    ask:
      en: Find the greatest load $F$ that the shear of the bolts allows.
      es: Calcule la carga $F$ máxima admisible por cortadura de los tornillos.
    unit: N
    solution_figure:
      source: free_body
      alt:
        en: Bolt 1 pushes the channel down, and bolt 2 pushes it up.
        es: El tornillo 1 empuja el perfil hacia abajo, y el 2, hacia arriba.
    mistakes:
      - &wrong_bolt
        with: {k2: b / a}
        say:
          en: You checked bolt 1. Bolt 2 carries that force and the load too.
          es: Ha comprobado el tornillo 1. El 2 soporta esa fuerza y además la carga.
      - &moment_only
        with: {k2: (b + a / 2) / a}
        say:
          en: You counted only the moment. Each bolt also takes half of the load.
          es: Solo ha contado el momento. Cada tornillo recibe además la mitad de la carga.
  F_bearing:
    ask:
      en: Find the greatest load $F$ that the bearing on the web allows.
      es: Calcule la carga $F$ máxima admisible por aplastamiento del alma.
    unit: N
    mistakes:
      - *wrong_bolt
      - *moment_only
      - with: {B1: sigma_adm * pi * d1 * e / 2}
        say:
          en: You used the curved surface of the hole. Bearing is taken on its projection, $d\,e$.
          es: Ha usado la superficie curva del agujero. El aplastamiento se calcula sobre su proyección, $d\,e$.
  F_new:
    ask:
      en: Bolt 2 alone is enlarged to $d_2 = {{ d2 }}$. Find the greatest load within both the shear and bearing limits.
      es: Se aumenta solo el diámetro del tornillo 2, a $d_2 = {{ d2 }}$. Calcule la mayor carga que cumple ambos límites.
    unit: N
    mistakes:
      - answer: F_2
        say:
          en: You checked only the new bolt. Bolt 1 now reaches its limit first.
          es: Solo ha comprobado el tornillo nuevo. Ahora el 1 llega antes a su límite.
      - with:
          k1: (b + a - c1) * c1 / (c1^2 + (a - c1)^2) - d1^2 / (d1^2 + d2^2)
          k2: (b + a - c1) * (a - c1) / (c1^2 + (a - c1)^2) + d2^2 / (d1^2 + d2^2)
        say:
          en: You shared the moment by distance to the centroid without the areas, which breaks equilibrium.
          es: Ha repartido el momento según la distancia al centro de gravedad sin las áreas, lo que rompe el equilibrio.
  gain:
    kind: choice
    ask:
      en: Go back to the joint with equal bolts. If {{ change }}, and nothing else changes, what happens to the allowable load?
      es: Vuelva a la unión con tornillos iguales. Si {{ change }}, sin cambiar nada más, ¿qué le ocurre a la carga admisible?
    why: '{{ reason }}'
    options:
      - {text: {en: It rises., es: Aumenta.}, correct: ratio > 1.005}
      - {text: {en: It does not change., es: No cambia.}, correct: 0.995 <= ratio <= 1.005}
      - {text: {en: It falls., es: Disminuye.}, correct: ratio < 0.995}
