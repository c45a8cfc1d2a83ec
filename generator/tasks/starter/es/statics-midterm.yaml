# Un examen listo para usar. exam.yaml explica los ajustes. No divulgue la semilla.
id: estatica-parcial
title: Examen parcial
course: Estática
language: es
duration: 90 minutos
seed: RANDOM-SEED
grade_scale: 10
questions:
  - {item: particle-equilibrium, points: 3}
  - {item: force-couple-resultant, points: 4}
  - {item: beam-reactions, points: 3}
  - {item: boom-3d, points: 5}
  - {item: truss-joints, points: 5}
