title: {en: Wire, es: Alambre}
given:
  metals: {into: [a, b], rows: [{metal: steel, E: 210 GPa}, {metal: brass, E: 100 GPa}, {metal: tin, E: 50 GPa}]}
  letters: {deal: [p, q, r], into: [name]}
  n: {one_of: [2, 3, 4]}
steps:
  ratio: {python: ratio, digits: 3}
text: A {{ metal_a }} wire ${{ name }}$ is {{ ratio }} times as stiff as one of {{ metal_b }}.
figure: line
parts:
  times: {ask: 'And {{ n }} of them?', answer: n * ratio}
  stiffer: {kind: choice, ask: Is it stiffer?, show: 2, options: [{text: 'yes', correct: ratio > 1}, {text: 'no', correct: ratio < 1}]}
