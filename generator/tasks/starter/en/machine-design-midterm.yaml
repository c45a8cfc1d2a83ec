# A ready exam. exam.yaml explains the settings. Keep the seed secret.
id: machine-design-midterm
title: Midterm exam
course: Machine Design
language: en
duration: 120 minutes
seed: RANDOM-SEED
grade_scale: 10
questions:
  - {item: fatigue-mean-stress, points: 3}
  - {item: miner-damage, points: 3}
  - {item: shaft-de-goodman, points: 4}
  - {item: key-and-press-fit, points: 3}
  - {item: bolt-preload, points: 4}
  - {item: weld-group-eccentric, points: 3}
