# Un examen listo para usar. exam.yaml explica los ajustes. No divulgue la semilla.
id: maquinas-parcial
title: Examen parcial
course: Diseño de Máquinas
language: es
duration: 120 minutos
seed: RANDOM-SEED
grade_scale: 10
questions:
  - {item: fatigue-mean-stress, points: 3}
  - {item: miner-damage, points: 3}
  - {item: shaft-de-goodman, points: 4}
  - {item: key-and-press-fit, points: 3}
  - {item: bolt-preload, points: 4}
  - {item: weld-group-eccentric, points: 3}
