# Un examen listo para usar. exam.yaml explica los ajustes. No divulgue la semilla.
id: resistencia-final
title: Examen final
course: Resistencia de Materiales
language: es
duration: 150 minutos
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
