# Un examen listo para usar. exam.yaml explica los ajustes. No divulgue la semilla.
id: estatica-final
title: Examen final
course: Estática
language: es
duration: 120 minutos
seed: RANDOM-SEED
grade_scale: 10
questions:
  - beam-reactions
  - boom-3d
  - truss-sections
  - pinned-frame
  - friction-slip-or-tip
  - section-centroid-inertia
