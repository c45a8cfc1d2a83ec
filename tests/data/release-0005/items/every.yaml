title: Every kind
given: {x: 21 mm}
steps: {twice: 2 * x}
text: Take $x = {{ x }}$.
parts:
  twice: {ask: Double it., unit: mm}
  half: {kind: expression, ask: Halve it., answer: x / 2, symbols: x}
  one: {kind: choice, ask: Pick., shuffle: false, options: [{text: right, correct: true}, bad, worse]}
  some:
    kind: multiple
    ask: Tick.
    shuffle: false
    options: [{text: one, correct: x > 0}, {text: two, correct: true}, three, {text: four, correct: x < 0}]
  order:
    kind: ranking
    ask: Rank.
    shuffle: false
    options: [{text: p, value: 4 * x}, {text: q, value: 3 * x}, {text: r, value: 2 * x}, {text: s, value: x}]
  sketch: {kind: manual, ask: Draw., space: 110 mm, rubric: [Its shape, {text: Its values, weight: 3}]}
