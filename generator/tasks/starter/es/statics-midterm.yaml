# Un examen listo para usar. exam.yaml explica los ajustes. No divulgue la semilla.
id: estatica-parcial
title: Examen parcial
course: Estática
language: es
duration: 90 minutos
seed: RANDOM-SEED
grade_scale: 10
questions:
  - particle-equilibrium
  - force-couple-resultant
  - beam-reactions
  - boom-3d
  - truss-joints
