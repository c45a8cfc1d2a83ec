# A ready exam. exam.yaml explains the settings. Keep the seed secret.
id: machine-design-final
title: Final exam
course: Machine Design
language: en
duration: 150 minutes
seed: RANDOM-SEED
grade_scale: 10
questions:
  - {item: shaft-de-goodman, points: 3}
  - {item: power-screw, points: 2.5}
  - {item: compression-spring, points: 2.5}
  - {item: bearing-life, points: 2}
  - {item: gear-train, points: 2}
  - {item: gear-tooth-strength, points: 3}
  - {item: belt-drive, points: 2.5}
  - {item: brake-or-clutch, points: 2.5}
