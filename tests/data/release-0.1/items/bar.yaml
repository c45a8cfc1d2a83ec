title: Bar in tension
tags: [axial]
given:
  F: {from: 10, to: 80, step: 0.5, unit: kN}
  d: {from: 12, to: 40, step: 1, unit: mm}
  L: {one_of: [0.8, 1.2, 1.5, 2], unit: m}
  E: 210 GPa
steps:
  A: pi * d^2 / 4
  sigma: F / A
  delta: {formula: sigma * L / E, why: The bar stays elastic.}
require:
  - sigma < 250 [MPa]
text: A steel bar of diameter {{ d }} and length {{ L }} carries a pull of {{ F }}. Take $E = {{ E }}$.
parts:
  sigma:
    ask: Find the normal stress.
    unit: MPa
    points: 2
    mistakes:
      - {with: {A: pi * d^2}, credit: 25%, say: You used the diameter as the radius.}
  delta: {ask: Find the elongation., unit: mm, tolerance: 2%}
  strain: {kind: expression, ask: Write the strain., answer: 4 * F / (pi * d^2 * E), symbols: [F, d, E]}
