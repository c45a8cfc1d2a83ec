# Un examen listo para usar. exam.yaml explica los ajustes. No divulgue la semilla.
id: maquinas-final
title: Examen final
course: Diseño de Máquinas
language: es
duration: 150 minutos
seed: RANDOM-SEED
grade_scale: 10
questions:
  - shaft-de-goodman
  - power-screw
  - compression-spring
  - bearing-life
  - gear-train
  - gear-tooth-strength
  - belt-drive
  - brake-or-clutch
