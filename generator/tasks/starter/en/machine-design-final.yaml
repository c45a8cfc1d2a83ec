# A ready exam. exam.yaml explains the settings. Keep the seed secret.
id: machine-design-final
title: Final exam
course: Machine Design
language: en
duration: 150 minutes
seed: RANDOM-SEED
grade_scale: 10
questions:
  - shaft-de-goodman
  - power-screw
  - compression-spring
  - bearing-life
  - gear-train
  - gear-tooth-strength
  - belt-drive
  - brake-or-clutch
