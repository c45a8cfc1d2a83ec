# Un examen listo para usar. exam.yaml explica los ajustes. No divulgue la semilla.
id: maquinas-final
title: Examen final
course: Diseño de Máquinas
language: es
duration: 150 minutos
seed: RANDOM-SEED
grade_scale: 10
questions:
  - {item: shaft-de-goodman, points: 3}
  - {item: power-screw, points: 2.5}
  - {item: compression-spring, points: 2.5}
  - {item: bearing-life, points: 2}
  - {item: gear-train, points: 2}
  - {item: gear-tooth-strength, points: 3}
  - {item: belt-drive, points: 2.5}
  - {item: brake-or-clutch, points: 2.5}
