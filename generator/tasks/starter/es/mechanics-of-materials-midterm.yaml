# Un examen listo para usar. exam.yaml explica los ajustes. No divulgue la semilla.
id: resistencia-parcial
title: Examen parcial
course: Resistencia de Materiales
language: es
duration: 120 minutos
seed: RANDOM-SEED
grade_scale: 10
questions:
  - {item: tensile-test, points: 3}
  - {item: axial-stepped-bar, points: 3}
  - {item: thermal-bar-gap, points: 3}
  - {item: shaft-twist, points: 3}
  - {item: beam-shear-moment, points: 4}
  - {item: bending-stress-section, points: 4}
