# Un examen listo para usar. exam.yaml explica los ajustes. No divulgue la semilla.
id: diseno-de-maquinas
title: Examen final
course: Diseño de Máquinas
language: es
duration: 150 minutos
seed: RANDOM-SEED
grade_scale: 10
questions:
  # Cuestiones
  - friction-ranking
  - {item: ductile-or-brittle, points: 1}
  - safety-factor-meaning
  - {item: weld-throat-area, points: 3}
  # Problemas
  - {item: four-bar-advantage, points: 3}
  - {item: pulley-shaft-fatigue, points: 7}
  - {item: channel-two-bolts, points: 4}
