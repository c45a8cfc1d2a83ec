# yaml-language-server: $schema=item.schema.json
# Un ejercicio. Su identificador es el nombre de este archivo. Para verlo:  mechexam bank preview ID
title: Barra a tracción
tags: [axial]
minutes: 5                   # lo que tarda un estudiante preparado

given:                       # se sortean para cada estudiante; los decimales, con punto
  F: {from: 10, to: 80, step: 0.5, unit: kN}
  d: {from: 12, to: 40, step: 1, unit: mm}
  L: {one_of: [0.8, 1.2, 1.5, 2], unit: m}
  E: 210 GPa

steps:                       # la solución; las unidades se convierten y se comprueban solas
  A: {formula: pi * d^2 / 4, why: Área de la sección circular.}
  sigma: {formula: F / A, why: La fuerza se reparte uniformemente en la sección.}
  delta: {formula: sigma * L / E, why: La barra trabaja en régimen elástico y cumple la ley de Hooke.}

require:                     # los datos que no lo cumplen se sortean de nuevo
  - 40 [MPa] < sigma < 250 [MPa]

# {{ d }} imprime un valor con su unidad. Las fórmulas van entre signos $.
# Para dos idiomas, escriba cualquier texto como {en: ..., es: ...}.
text: Una barra de acero de diámetro $d = {{ d }}$ y longitud $L = {{ L }}$ soporta una tracción $F = {{ F }}$. Tome $E = {{ E }}$.

parts:                       # la respuesta de un apartado es el paso del mismo nombre
  sigma:
    ask: Calcule la tensión normal.
    unit: MPa
    mistakes:
      - {with: {A: pi * d^2}, say: Ha tomado el diámetro como radio.}
  delta:
    ask: Calcule el alargamiento.
    unit: mm
    tolerance: 2%
  strain:
    kind: expression
    ask: Escriba la deformación longitudinal.
    symbol: \varepsilon
    answer: 4 * F / (pi * d^2 * E)
    symbols: [F, d, E]
    points: 0.5
