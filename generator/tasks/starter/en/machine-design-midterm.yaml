# A ready exam. exam.yaml explains the settings. Keep the seed secret.
id: machine-design-midterm
title: Midterm exam
course: Machine Design
language: en
duration: 120 minutes
seed: RANDOM-SEED
grade_scale: 10
questions:
  - fatigue-mean-stress
  - miner-damage
  - shaft-de-goodman
  - key-and-press-fit
  - bolt-preload
  - weld-group-eccentric
