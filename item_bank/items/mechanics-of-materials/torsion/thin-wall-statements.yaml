title: {en: Open and closed thin walls in torsion, es: Perfiles delgados abiertos y cerrados a torsión}
tags: [torsion, thin-wall, concept, strength-of-materials]
course: mechanics-of-materials
topic: torsion
level: intermediate
minutes: 3
text:
  en: >-
    Thin-walled bars of the same linear elastic material and the same length carry the same torque $T$, and are free to warp.
    A closed section has a single cell. Ignore stress concentrations at the corners.
  es: >-
    Varias barras de pared delgada, del mismo material elástico lineal y la misma longitud, soportan el mismo momento
    torsor $T$, con alabeo libre. Las secciones cerradas son unicelulares. Desprecie la concentración de tensiones.
solution:
  en: >-
    A closed section that encloses an area $A$ has a constant shear flow, so $\tau = T/(2At)$. An open section has
    $\tau = Tt/J$, where $J$ is the sum of $st^3/3$ over its walls. A bar stores an energy $T^2L/(2GJ)$.
  es: >-
    En una sección cerrada que encierra un área $A$ el flujo de tensiones es constante, y $\tau = T/(2At)$. En una
    abierta, $\tau = Tt/J$, donde $J$ es la suma de $st^3/3$ de sus paredes. Una barra almacena una energía $T^2L/(2GJ)$.
parts:
  statement:
    kind: choice
    ask: {en: 'Which statement is true?', es: '¿Qué afirmación es verdadera?'}
    show: 4
    options:
      - text:
          en: In a closed section, the shear stress is greatest in the thinnest wall.
          es: En una sección cerrada, la tensión tangencial es máxima en la pared más delgada.
        correct: true
        group: closed
        why: &closed
          en: The same flow $\tau t$ passes through every wall, so the thinnest has the most stress.
          es: Por todas las paredes pasa el mismo flujo $\tau t$, así que la más delgada tiene la mayor tensión.
      - text:
          en: In a closed section, the shear stress is greatest in the thickest wall.
          es: En una sección cerrada, la tensión tangencial es máxima en la pared más gruesa.
        group: closed
        why: *closed
      - text:
          en: In a closed section, the shear stress is the same in walls of different thickness.
          es: En una sección cerrada, la tensión tangencial es igual en paredes de distinto espesor.
        group: closed
        why: *closed
      - text:
          en: In an open section, the shear stress is greatest in the thickest wall.
          es: En una sección abierta, la tensión tangencial es máxima en la pared más gruesa.
        correct: true
        group: open
        why: &open
          en: All the walls twist alike, so the stress at their faces grows with their thickness.
          es: Todas las paredes giran lo mismo, así que la tensión en sus caras crece con el espesor.
      - text:
          en: In an open section, the shear stress is greatest in the thinnest wall.
          es: En una sección abierta, la tensión tangencial es máxima en la pared más delgada.
        group: open
        why: *open
      - text:
          en: Of two closed sections with the same wall thickness, the one that encloses more area has less stress.
          es: De dos secciones cerradas de igual espesor, la que encierra más área tiene menos tensión.
        correct: true
        group: area
        why: &area
          en: The stress is inversely proportional to the enclosed area.
          es: La tensión es inversamente proporcional al área encerrada.
      - text:
          en: Two closed sections of equal thickness and perimeter have the same shear stress, whatever their shape.
          es: Dos secciones cerradas de igual espesor y perímetro tienen la misma tensión, sea cual sea su forma.
        group: area
        why: *area
      - text:
          en: A tube that is slit lengthwise stores more strain energy than the whole tube.
          es: Un tubo con una ranura longitudinal almacena más energía de deformación que el tubo entero.
        correct: true
        group: energy
        why: &energy
          en: Its $J$ is far smaller, so it twists more and the same torque does more work.
          es: Su $J$ es mucho menor, de modo que gira más y el mismo momento realiza más trabajo.
      - text:
          en: A tube that is slit lengthwise stores less strain energy than the whole tube.
          es: Un tubo con una ranura longitudinal almacena menos energía de deformación que el tubo entero.
        group: energy
        why: *energy
      - text:
          en: In an open section, the shear stress is uniform across the thickness of a wall.
          es: En una sección abierta, la tensión tangencial es uniforme en el espesor de la pared.
        why:
          en: It is zero on the midline, and has opposite senses at the two faces.
          es: Es nula en la línea media y tiene sentidos opuestos en las dos caras.
