# Un examen listo para usar. exam.yaml explica los ajustes. No divulgue la semilla.
id: estatica-final
title: Examen final
course: Estática
language: es
duration: 120 minutos
seed: RANDOM-SEED
grade_scale: 10
questions:
  - {item: beam-reactions, points: 2}
  - {item: boom-3d, points: 4}
  - {item: truss-sections, points: 3}
  - {item: pinned-frame, points: 4}
  - {item: friction-slip-or-tip, points: 3}
  - {item: section-centroid-inertia, points: 4}
