# A ready exam. exam.yaml explains the settings. Keep the seed secret.
id: statics-final
title: Final exam
course: Statics
language: en
duration: 120 minutes
seed: RANDOM-SEED
grade_scale: 10
questions:
  - beam-reactions
  - boom-3d
  - truss-sections
  - pinned-frame
  - friction-slip-or-tip
  - section-centroid-inertia
