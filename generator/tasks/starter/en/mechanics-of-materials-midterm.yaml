# A ready exam. exam.yaml explains the settings. Keep the seed secret.
id: mechanics-of-materials-midterm
title: Midterm exam
course: Mechanics of Materials
language: en
duration: 120 minutes
seed: RANDOM-SEED
grade_scale: 10
questions:
  - tensile-test
  - axial-stepped-bar
  - thermal-bar-gap
  - shaft-twist
  - beam-shear-moment
  - bending-stress-section
