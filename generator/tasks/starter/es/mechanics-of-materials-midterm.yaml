# Un examen listo para usar. exam.yaml explica los ajustes. No divulgue la semilla.
id: resistencia-parcial
title: Examen parcial
course: Resistencia de Materiales
language: es
duration: 120 minutos
seed: RANDOM-SEED
grade_scale: 10
questions:
  - tensile-test
  - axial-stepped-bar
  - thermal-bar-gap
  - shaft-twist
  - beam-shear-moment
  - bending-stress-section
