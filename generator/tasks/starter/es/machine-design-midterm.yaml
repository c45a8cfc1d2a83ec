# Un examen listo para usar. exam.yaml explica los ajustes. No divulgue la semilla.
id: maquinas-parcial
title: Examen parcial
course: Diseño de Máquinas
language: es
duration: 120 minutos
seed: RANDOM-SEED
grade_scale: 10
questions:
  - fatigue-mean-stress
  - miner-damage
  - shaft-de-goodman
  - key-and-press-fit
  - bolt-preload
  - weld-group-eccentric
