# Un examen listo para usar. exam.yaml explica los ajustes. No divulgue la semilla.
id: resistencia-de-materiales
title: Examen final
course: Resistencia de Materiales
language: es
duration: 150 minutos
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
  # Problemas
  - {item: stepped-shaft-torsion, points: 3}
  - {item: fixed-beam-diagrams, points: 7}
