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
    oxide; a boundary lubricant adds an adsorbed layer; and a full film separates them completely.
  es: >-
    Cuanto menor es el contacto entre los metales, menor es el rozamiento. En el vacío, los metales limpios se sueldan.
    En el aire se cubren de óxido. Con lubricación límite los protege una capa adsorbida, y con una película completa
    no llegan a tocarse.
parts:
  order:
    kind: ranking
    ask:
      en: Rank the cases by their typical coefficient of friction, from greatest to least.
      es: Ordene los casos según su coeficiente de rozamiento típico, de mayor a menor.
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
      - text: {en: Clean dry metals in air, es: Metales limpios y secos en contacto con el aire}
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
          es: Solo una capa de pocas moléculas separa las asperezas, y $\mu$ es del orden de 0,1.
      - text:
          en: An oiled journal that is starting up, before a film has formed
          es: Un cojinete con aceite en el momento de arrancar, antes de que se forme la película
        group: boundary
        value: 3
        why: *boundary
      - text: {en: Hydrodynamic lubrication, es: Lubricación hidrodinámica}
        group: hydrodynamic
        value: 2
        why: &hydrodynamic
          en: The motion builds a full film, which is sheared fast, and $\mu$ is about 0.001 to 0.01.
          es: El movimiento crea una película completa. Solo queda el rozamiento viscoso, con $\mu$ entre 0,001 y 0,01.
      - text:
          en: A journal at full speed, riding on the wedge of oil that its rotation builds
          es: Un eje a plena velocidad, sostenido por la cuña de aceite que él mismo arrastra
        group: hydrodynamic
        value: 2
        why: *hydrodynamic
      - text: {en: Hydrostatic lubrication at low speed, es: Lubricación hidrostática a baja velocidad}
        group: hydrostatic
        value: 1
        why: &hydrostatic
          en: A pump keeps the film at any speed, so the viscous drag tends to zero as the motion slows.
          es: Una bomba mantiene la película, y a baja velocidad el rozamiento viscoso es casi nulo.
      - text:
          en: A slow slideway that floats on oil supplied by a pump
          es: Un carro que avanza despacio por su guía, sobre aceite a presión suministrado por una bomba
        group: hydrostatic
        value: 1
        why: *hydrostatic
