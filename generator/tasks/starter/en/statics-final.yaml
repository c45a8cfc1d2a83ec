# A ready exam. exam.yaml explains the settings. Keep the seed secret.
id: statics-final
title: Final exam
course: Statics
language: en
duration: 120 minutes
seed: RANDOM-SEED
grade_scale: 10
questions:
  - {item: beam-reactions, points: 2}
  - {item: boom-3d, points: 4}
  - {item: truss-sections, points: 3}
  - {item: pinned-frame, points: 4}
  - {item: friction-slip-or-tip, points: 3}
  - {item: section-centroid-inertia, points: 4}
