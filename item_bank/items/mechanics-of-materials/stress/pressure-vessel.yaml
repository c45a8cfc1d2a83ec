title: {en: Thin-walled pressure vessel, es: Depósito a presión de pared delgada}
tags: [stress, thin-wall, mechanics-of-materials]
course: mechanics-of-materials
topic: stress
level: intermediate
minutes: 15
given:
  d: {from: 600, to: 2400, step: 50, unit: mm}
  t: {one_of: [5, 6, 8, 10, 12, 15], unit: mm}
  p: {from: 0.6, to: 3.2, step: 0.05, unit: MPa}
  E: 210 GPa
  nu: 0.3
  tau_adm: {from: 55, to: 85, step: 5, unit: MPa}
  sigma_adm: {from: 80, to: 130, step: 5, unit: MPa}
steps:
  r: {formula: d / 2, unit: mm}
  sigma_1:
    formula: p * r / t
    why:
      en: Cut the cylinder along its axis. The hoop stress in the two walls balances the pressure between them.
      es: Se corta el cilindro por su eje. La tensión circunferencial de las dos paredes equilibra la presión entre ellas.
  sigma_2:
    formula: sigma_1 / 2
    why:
      en: Cut across the axis. The axial stress on the ring $2\pi r t$ balances the pressure on the circle $\pi r^2$.
      es: En un corte transversal, la tensión axial del anillo $2\pi r t$ equilibra la presión sobre el círculo $\pi r^2$.
  f:
    formula: sigma_n * t
    unit: kN/m
    why:
      en: The normal stress across the seam acts over the full thickness.
      es: La tensión normal a la soldadura actúa en todo el espesor.
  tau_max:
    formula: sigma_1 / 2
    why:
      en: The third principal stress, normal to the wall, is zero. The greatest of Mohr's circles runs from zero to $\sigma_1$.
      es: La tercera tensión principal, normal a la pared, es nula. El mayor círculo de Mohr va de cero a $\sigma_1$.
  epsilon:
    formula: (sigma_1 - nu * sigma_2) / E
    unit: microstrain
    why:
      en: Hooke's law, with both stresses in the wall, gives the strain of the circumference.
      es: La ley de Hooke, con las dos tensiones de la pared, da la deformación de la circunferencia.
  delta:
    formula: epsilon * d
    unit: mm
    symbol: \Delta d
    why:
      en: The diameter grows in the same proportion as the circumference.
      es: El diámetro crece en la misma proporción que la circunferencia.
  p_wall:
    formula: p * tau_adm / tau_max
    symbol: p_\tau
    why:
      en: Every stress is proportional to the pressure, so each limit gives one pressure.
      es: Todas las tensiones son proporcionales a la presión, así que cada límite da una presión.
  p_seam: {formula: p * sigma_adm / sigma_n, symbol: p_\sigma}
  p_max: {formula: 'min(p_wall, p_seam)', why: {en: Both limits must hold., es: Deben cumplirse los dos límites.}}
require:
  - r >= 40 * t and 1.1 * p <= p_max <= 3 * p
  - abs(p_wall - p_seam) >= 0.05 * p_max
text:
  en: >-
    {{ vessel }} The mean diameter is $d = {{ d }}$ and the wall is $t = {{ t }}$ thick. The gas inside is at a gauge pressure
    $p = {{ p }}$. The steel has $E = {{ E }}$ and $\nu = {{ nu }}$. Use thin-wall theory with the mean diameter, and take
    the stress normal to the wall as zero.
  es: >-
    {{ vessel }} El diámetro medio es $d = {{ d }}$ y el espesor, $t = {{ t }}$. El gas del interior está a una presión
    manométrica $p = {{ p }}$. El acero tiene $E = {{ E }}$ y $\nu = {{ nu }}$. Use la teoría de pared delgada con el
    diámetro medio y considere nula la tensión perpendicular a la pared.
parts:
  sigma_1:
    ask: {en: Find the greatest normal stress in the wall., es: Calcule la tensión normal máxima en la pared.}
    unit: MPa
  f:
    ask:
      en: Find the tensile force across the seam, per unit length of seam.
      es: Calcule la fuerza de tracción perpendicular a la soldadura, por unidad de longitud de esta.
    unit: kN/m
  tau_max:
    ask:
      en: Find the absolute maximum shear stress in the wall (in-plane or out-of-plane).
      es: Calcule la tensión tangencial máxima absoluta en la pared (dentro o fuera de su plano).
    unit: MPa
    mistakes:
      - answer: (sigma_1 - sigma_2) / 2
        say:
          en: That is only the greatest shear in the plane of the wall. The zero principal stress counts too.
          es: Esa es solo la máxima en el plano de la pared. La tensión principal nula también cuenta.
  delta:
    ask: {en: Find how much the pressure increases the diameter., es: Calcule cuánto aumenta el diámetro por la presión.}
    unit: mm
    mistakes:
      - with: {epsilon: sigma_1 / E}
        say:
          en: You left out the Poisson effect of the other stress.
          es: Ha omitido el efecto de Poisson de la otra tensión.
      - answer: epsilon * r
        say: {en: That is the increase of the radius., es: Ese es el aumento del radio.}
  p_max:
    ask:
      en: >-
        The absolute maximum shear stress must not exceed $\tau_\mathrm{adm} = {{ tau_adm }}$, and the tensile stress across
        the seam must not exceed $\sigma_\mathrm{adm} = {{ sigma_adm }}$. Find the greatest allowable gauge pressure.
      es: >-
        La tensión tangencial máxima absoluta no debe superar $\tau_\mathrm{adm} = {{ tau_adm }}$, y la tensión de tracción
        perpendicular a la soldadura no debe superar $\sigma_\mathrm{adm} = {{ sigma_adm }}$. Calcule la mayor presión
        manométrica admisible.
    unit: MPa
    mistakes:
      - answer: max(p_wall, p_seam)
        say: {en: That pressure meets only one of the two limits., es: Esa presión solo cumple uno de los dos límites.}
cases:
  sphere:
    given:
      vessel:
        one_of:
          - en: A spherical vessel is made of two halves, joined by a welded seam.
            es: Un depósito esférico está formado por dos mitades unidas por una soldadura.
    steps:
      sigma_1:
        formula: p * r / (2 * t)
        why:
          en: Cut the sphere in half. The stress on the ring $2\pi r t$ balances the pressure on the circle $\pi r^2$.
          es: En media esfera, la tensión del anillo $2\pi r t$ equilibra la presión sobre el círculo $\pi r^2$.
      sigma_2: sigma_1
      sigma_n:
        formula: sigma_1
        why:
          en: In a sphere the stress is the same in every direction along the wall.
          es: En una esfera, la tensión es la misma en todas las direcciones de la pared.
    figure:
      source: sphere
      alt: {en: A sphere with a seam round its middle., es: Una esfera con una soldadura en su ecuador.}
    parts:
      sigma_1:
        mistakes:
          - answer: p * r / t
            say:
              en: You used a cylinder's hoop stress, or the diameter for the radius.
              es: Ha usado la tensión circunferencial de un cilindro, o el diámetro en lugar del radio.
  girth-seam:
    given:
      vessel:
        one_of:
          - en: >-
              A closed cylindrical vessel is made of two seamless lengths, joined by a circumferential welded seam. Consider
              only the cylindrical wall, far from the heads.
            es: >-
              Un depósito cilíndrico cerrado está formado por dos tramos sin costura, unidos por una soldadura
              circunferencial. Considere solo la pared cilíndrica, lejos de los fondos.
    steps:
      sigma_n:
        formula: sigma_2
        why: {en: The normal to this seam is along the axis., es: La normal a esta soldadura tiene la dirección del eje.}
    figure:
      source: girth_seam
      alt:
        en: A closed cylinder with a seam round its middle.
        es: Un cilindro cerrado con una soldadura circunferencial en el centro.
    parts:
      sigma_1:
        mistakes:
          - &diameter_for_radius
            with: {r: d}
            say: {en: You used the diameter for the radius., es: Ha usado el diámetro en lugar del radio.}
      f:
        mistakes:
          - with: {sigma_n: sigma_1}
            say:
              en: The hoop stress runs along this seam, and does not cross it.
              es: La tensión circunferencial es paralela a esta soldadura, y no la cruza.
  helical-seam:
    given:
      alpha: {from: 52, to: 75, step: 1, unit: deg}
      vessel:
        one_of:
          - en: >-
              A closed cylindrical vessel is wound from a strip, and its helical welded seam makes an angle
              $\alpha = {{ alpha }}$ with the axis. Consider only the cylindrical wall, far from the heads.
            es: >-
              Un depósito cilíndrico cerrado se fabrica enrollando una chapa, y su soldadura helicoidal forma un ángulo
              $\alpha = {{ alpha }}$ con el eje. Considere solo la pared cilíndrica, lejos de los fondos.
    steps:
      sigma_n:
        formula: sigma_1 * cos(alpha)^2 + sigma_2 * sin(alpha)^2
        why:
          en: The seam is at $\alpha$ to the axis, so its normal is at $\alpha$ to the hoop direction.
          es: La soldadura forma un ángulo $\alpha$ con el eje, y su normal lo forma con la dirección circunferencial.
    figure:
      source: helical_seam
      alt:
        en: A closed cylinder with a helical seam at {{ alpha }} to its axis.
        es: Un cilindro cerrado con una soldadura helicoidal a {{ alpha }} de su eje.
    parts:
      sigma_1:
        mistakes: [*diameter_for_radius]
      f:
        mistakes:
          - with: {sigma_n: sigma_1 * sin(alpha)^2 + sigma_2 * cos(alpha)^2}
            say:
              en: You took the angle of the seam for that of its normal.
              es: Ha tomado el ángulo de la soldadura por el de su normal.
