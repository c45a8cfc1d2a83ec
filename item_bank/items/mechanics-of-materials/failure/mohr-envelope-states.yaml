title: {en: Stress states against a Mohr envelope, es: Estados tensionales frente a una envolvente de Mohr}
tags: [failure-criteria, mohr, concept, strength-of-materials]
course: mechanics-of-materials
topic: failure
level: intermediate
minutes: 3
given:
  numbers: {deal: [1, 2, 3, 4], into: [tangent, inside, crossing, point]}
  strength_ratio: {from: 2, to: 3.2, step: 0.2}
  # The centres of the circles, as multiples of the tensile strength.
  centres: {deal: [-0.9, -0.7, -0.5, -0.3, -0.1], into: [c_tangent, c_inside, c_crossing]}
  c_point: {from: -2.2, to: -1, step: 0.2}
  n_inside: {from: 1.5, to: 2.2, step: 0.1}
  n_crossing: {from: 0.66, to: 0.76, step: 0.02}
text:
  en: >-
    Each diagram shows the largest Mohr circle of one state of stress, and the straight failure envelope of the
    material, which extends without end to the left. In state {{ point }} the circle is a single point. The safety
    factor $n$ is the number by which all the stresses of a state must be multiplied for it to fail.
  es: >-
    Cada diagrama muestra el mayor círculo de Mohr de un estado tensional y la envolvente de fallo del material, que
    es recta y se prolonga indefinidamente hacia la izquierda. En el estado {{ point }} el círculo se reduce a un punto.
    El coeficiente de seguridad $n$ es el número por el que hay que multiplicar las tensiones para que haya fallo.
figure:
  source: four_states
  alt:
    en: >-
      Circle {{ tangent }} touches the envelope, circle {{ inside }} lies within it, and circle {{ crossing }} crosses
      it. State {{ point }} is a point on the negative $\sigma$ axis.
    es: >-
      El círculo {{ tangent }} toca la envolvente, el {{ inside }} queda dentro y el {{ crossing }} la corta.
      El estado {{ point }} es un punto del semieje $\sigma$ negativo.
parts:
  statement:
    kind: choice
    ask: {en: 'Which statement is **false**?', es: '¿Qué afirmación es **falsa**?'}
    show: 4
    options:
      - text: {en: 'State {{ tangent }} has $n = 1$.', es: 'El estado {{ tangent }} tiene $n = 1$.'}
        group: tangent
        why:
          en: True. Its circle touches the envelope, so it is just at failure.
          es: Verdadera. Su círculo toca la envolvente, así que está justo en el fallo.
      - text: {en: 'State {{ tangent }} has $n = 0$.', es: 'El estado {{ tangent }} tiene $n = 0$.'}
        group: tangent
        correct: true
        why: &touches
          en: False. Its circle touches the envelope as it is, so $n = 1$.
          es: Falsa. Su círculo toca la envolvente tal como está, así que $n = 1$.
      - text: {en: 'State {{ tangent }} has $n > 1$.', es: 'El estado {{ tangent }} tiene $n > 1$.'}
        group: tangent
        correct: true
        why: *touches
      - text: {en: 'State {{ inside }} has $n > 1$.', es: 'El estado {{ inside }} tiene $n > 1$.'}
        group: inside
        why:
          en: True. Its circle has to grow before it touches the envelope.
          es: Verdadera. Su círculo tiene que crecer para tocar la envolvente.
      - text: {en: 'State {{ inside }} has $0 < n < 1$.', es: 'El estado {{ inside }} tiene $0 < n < 1$.'}
        group: inside
        correct: true
        why: &within
          en: False. Its circle has to grow before it touches the envelope, so $n > 1$.
          es: Falsa. Su círculo tiene que crecer para tocar la envolvente, así que $n > 1$.
      - text: {en: 'State {{ inside }} has $n = 1$.', es: 'El estado {{ inside }} tiene $n = 1$.'}
        group: inside
        correct: true
        why: *within
      - text: {en: 'State {{ crossing }} has $0 < n < 1$.', es: 'El estado {{ crossing }} tiene $0 < n < 1$.'}
        group: crossing
        why:
          en: True. Its circle has to shrink to fit within the envelope.
          es: Verdadera. Su círculo tiene que reducirse para caber en la envolvente.
      - text: {en: 'State {{ crossing }} has $n < 0$.', es: 'El estado {{ crossing }} tiene $n < 0$.'}
        group: crossing
        correct: true
        why: &crosses
          en: False. Its circle has to shrink, so $0 < n < 1$. A safety factor is never negative.
          es: Falsa. Su círculo tiene que reducirse, así que $0 < n < 1$. El coeficiente nunca es negativo.
      - text: {en: 'State {{ crossing }} has $n > 1$.', es: 'El estado {{ crossing }} tiene $n > 1$.'}
        group: crossing
        correct: true
        why: *crosses
      - text:
          en: State {{ point }} never fails, however much it grows.
          es: El estado {{ point }} no falla por mucho que aumenten sus tensiones.
        group: point
        why:
          en: True. A hydrostatic pressure stays a point, and moves away from the envelope as it grows.
          es: Verdadera. Una presión hidrostática sigue siendo un punto, que se aleja de la envolvente al crecer.
      - text: {en: 'State {{ point }} fails if it grows enough.', es: 'El estado {{ point }} falla si sus tensiones aumentan lo suficiente.'}
        group: point
        correct: true
        why: &pressure
          en: False. A hydrostatic pressure stays a point, and never reaches the envelope.
          es: Falsa. Una presión hidrostática sigue siendo un punto y nunca alcanza la envolvente.
      - text: {en: 'State {{ point }} has $n < 0$.', es: 'El estado {{ point }} tiene $n < 0$.'}
        group: point
        correct: true
        why: *pressure
