# A ready exam. exam.yaml explains the settings. Keep the seed secret.
id: strength-of-materials
title: Final exam
course: Strength of Materials
language: en
duration: 150 minutes
seed: RANDOM-SEED
grade_scale: 10
questions:
  # Test
  - mohr-arc-locus
  - mohr-envelope-states
  - free-surface-stress
  - {item: cruciform-column, parts: [P_cr]}
  - {item: glued-beam, parts: [P_glue]}
  - {item: ductile-or-brittle, points: 1}
  - thin-wall-torsion-ranking
  - thin-wall-statements
  - lap-joint-net-section
  - most-loaded-bolt
  # Problems
  - {item: stepped-shaft-torsion, points: 3}
  - {item: fixed-beam-diagrams, points: 7}
