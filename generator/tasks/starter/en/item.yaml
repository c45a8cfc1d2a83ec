# yaml-language-server: $schema=item.schema.json
# An item. Its id is the name of this file. See it with:  mechexam bank preview ID
title: Bar in tension
tags: [axial]
minutes: 5                   # what a prepared student needs

given:                       # drawn anew for each student
  F: {from: 10, to: 80, step: 0.5, unit: kN}
  d: {from: 12, to: 40, step: 1, unit: mm}
  L: {one_of: [0.8, 1.2, 1.5, 2], unit: m}
  E: 210 GPa

steps:                       # the solution; units are converted and checked for you
  A: {formula: pi * d^2 / 4, why: The area of the circular section.}
  sigma: {formula: F / A, why: The force spreads evenly over the section.}
  delta: {formula: sigma * L / E, why: "The bar stays elastic, so Hooke's law holds."}

require:                     # numbers that break this are drawn again
  - 40 [MPa] < sigma < 250 [MPa]

# {{ d }} prints a value with its unit. Maths goes between $ signs.
# For two languages, write any text as {en: ..., es: ...}.
text: A steel bar of diameter $d = {{ d }}$ and length $L = {{ L }}$ carries a pull $F = {{ F }}$. Take $E = {{ E }}$.

parts:                       # a part's key is the step of the same name
  sigma:
    ask: Find the normal stress.
    unit: MPa
    mistakes:
      - {with: {A: pi * d^2}, say: You used the diameter as the radius.}
  delta:
    ask: Find the elongation.
    unit: mm
    tolerance: 2%
  strain:
    kind: expression
    ask: Write the axial strain.
    symbol: \varepsilon
    answer: 4 * F / (pi * d^2 * E)
    symbols: [F, d, E]
    points: 0.5
