# A ready exam. exam.yaml explains the settings. Keep the seed secret.
id: mechanics-of-materials-midterm
title: Midterm exam
course: Mechanics of Materials
language: en
duration: 120 minutes
seed: RANDOM-SEED
grade_scale: 10
questions:
  - {item: tensile-test, points: 3}
  - {item: axial-stepped-bar, points: 3}
  - {item: thermal-bar-gap, points: 3}
  - {item: shaft-twist, points: 3}
  - {item: beam-shear-moment, points: 4}
  - {item: bending-stress-section, points: 4}
