# A ready exam. exam.yaml explains the settings. Keep the seed secret.
id: mechanics-of-materials-final
title: Final exam
course: Mechanics of Materials
language: en
duration: 150 minutes
seed: RANDOM-SEED
grade_scale: 10
questions:
  - {item: rigid-bar-on-rods, points: 3}
  - {item: shear-stress-section, points: 3}
  - {item: beam-deflection, points: 3}
  - {item: propped-continuous-beam, points: 4}
  - {item: pressure-vessel, points: 2}
  - {item: bent-crank-stress, points: 3}
  - {item: column-two-planes, points: 2}
