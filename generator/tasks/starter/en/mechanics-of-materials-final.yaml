# A ready exam. exam.yaml explains the settings. Keep the seed secret.
id: mechanics-of-materials-final
title: Final exam
course: Mechanics of Materials
language: en
duration: 150 minutes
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
