title: {en: Friction and lubrication regimes, es: Rozamiento y regímenes de lubricación}
tags: [tribology, concept, machine-design]
course: machine-design
topic: mechanisms
level: basic
minutes: 2
text:
  en: In each of these cases, one metal surface slides on another.
  es: En cada uno de estos casos, una superficie metálica desliza sobre otra.
solution:
  en: >-
    The less the metals touch, the lower the friction. In a vacuum clean metals weld together; air covers them with
    oxide; a boundary lubricant adds an adsorbed layer; and a full film parts them altogether.
  es: >-
    Cuanto menos se tocan los metales, menor es el rozamiento. En el vacío los metales limpios se sueldan; el aire
    los cubre de óxido; un lubricante límite añade una capa adsorbida, y una película completa los separa del todo.
parts:
  order:
    kind: ranking
    ask:
      en: Rank the cases by their typical coefficient of friction.
      es: Ordene los casos según su coeficiente de rozamiento típico.
    show: 4
    options:
      - text: {en: Clean metals in a high vacuum, es: Metales limpios en alto vacío}
        group: vacuum
        value: 5
        why: &vacuum
          en: With no oxide, the asperities weld together, and $\mu$ can exceed 1.
          es: Sin óxido, las asperezas se sueldan entre sí y $\mu$ puede superar la unidad.
      - text:
          en: Steel parts, stripped of oxide, in the vacuum of space
          es: Piezas de acero, sin capa de óxido, en el vacío del espacio
        group: vacuum
        value: 5
        why: *vacuum
      - text: {en: Clean dry metals in air, es: Metales limpios y secos al aire}
        group: air
        value: 4
        why: &air
          en: An oxide film limits adhesion, and $\mu$ is about 0.3 to 0.8.
          es: La capa de óxido limita la adhesión, y $\mu$ vale entre 0,3 y 0,8, aproximadamente.
      - text:
          en: A degreased steel block on a steel table, in the workshop
          es: Un bloque de acero desengrasado sobre una mesa de acero, en el taller
        group: air
        value: 4
        why: *air
      - text: {en: Boundary lubrication, es: Lubricación límite}
        group: boundary
        value: 3
        why: &boundary
          en: The asperities still touch, through a layer a few molecules thick, and $\mu$ is about 0.1.
          es: Las asperezas aún se tocan, a través de una capa de pocas moléculas, y $\mu$ ronda 0,1.
      - text:
          en: An oiled journal that is starting up, before a film has formed
          es: Un cojinete aceitado en el arranque, antes de que se forme la película
        group: boundary
        value: 3
        why: *boundary
      - text: {en: Hydrodynamic lubrication, es: Lubricación hidrodinámica}
        group: hydrodynamic
        value: 2
        why: &hydrodynamic
          en: The motion builds a full film, which is sheared fast, and $\mu$ is about 0.001 to 0.01.
          es: El movimiento crea una película completa, que se cizalla deprisa, y $\mu$ va de 0,001 a 0,01.
      - text:
          en: A journal at full speed, riding on the wedge of oil that its rotation builds
          es: Un eje que gira a gran velocidad sobre la cuña de aceite que crea su giro
        group: hydrodynamic
        value: 2
        why: *hydrodynamic
      - text: {en: Hydrostatic lubrication at low speed, es: Lubricación hidrostática a baja velocidad}
        group: hydrostatic
        value: 1
        why: &hydrostatic
          en: A pump keeps the film at any speed, so the viscous drag tends to zero as the motion slows.
          es: Una bomba mantiene la película a cualquier velocidad, y el arrastre viscoso tiende a cero con ella.
      - text:
          en: A slow slideway that floats on oil supplied by a pump
          es: Una guía lenta que flota sobre aceite inyectado por una bomba
        group: hydrostatic
        value: 1
        why: *hydrostatic
