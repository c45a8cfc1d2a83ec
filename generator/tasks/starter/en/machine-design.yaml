# A ready exam. exam.yaml explains the settings. Keep the seed secret.
id: machine-design
title: Final exam
course: Machine Design
language: en
duration: 150 minutes
seed: RANDOM-SEED
grade_scale: 10
questions:
  # Short questions
  - friction-ranking
  - {item: ductile-or-brittle, points: 1}
  - safety-factor-meaning
  - {item: weld-throat-area, points: 3}
  # Problems
  - {item: four-bar-advantage, points: 3}
  - {item: pulley-shaft-fatigue, points: 7}
  - {item: channel-two-bolts, points: 4}
