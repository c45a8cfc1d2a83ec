# A ready exam. exam.yaml explains the settings. Keep the seed secret.
id: statics-midterm
title: Midterm exam
course: Statics
language: en
duration: 90 minutes
seed: RANDOM-SEED
grade_scale: 10
questions:
  - particle-equilibrium
  - force-couple-resultant
  - beam-reactions
  - boom-3d
  - truss-joints
