# A ready exam. exam.yaml explains the settings. Keep the seed secret.
id: statics-midterm
title: Midterm exam
course: Statics
language: en
duration: 90 minutes
seed: RANDOM-SEED
grade_scale: 10
questions:
  - {item: particle-equilibrium, points: 3}
  - {item: force-couple-resultant, points: 4}
  - {item: beam-reactions, points: 3}
  - {item: boom-3d, points: 5}
  - {item: truss-joints, points: 5}
