# Un examen listo para usar. exam.yaml explica los ajustes. No divulgue la semilla.
id: resistencia-final
title: Examen final
course: Resistencia de Materiales
language: es
duration: 150 minutos
seed: RANDOM-SEED
grade_scale: 10
questions:
  - rigid-bar-on-rods
  - shear-stress-section
  - beam-deflection
  - propped-continuous-beam
  - pressure-vessel
  - bent-crank-stress
  - column-two-planes
