title: {en: What a safety factor means, es: Significado del coeficiente de seguridad}
tags: [failure-criteria, concept, strength-of-materials, machine-design]
course: mechanics-of-materials
topic: failure
level: basic
minutes: 2
text:
  en: >-
    The static safety factor $n$ at a point is the number by which all its stresses, computed as elastic, would have
    to be multiplied to meet a failure criterion.
  es: >-
    El coeficiente de seguridad estático $n$ de un punto es el número por el que habría que multiplicar todas sus
    tensiones, calculadas en régimen elástico, para alcanzar un criterio de fallo.
parts:
  statement:
    kind: choice
    ask: {en: 'Which statement is true?', es: '¿Qué afirmación es verdadera?'}
    show: 4
    options:
      - text:
          en: For one material and one state of stress, $n$ can depend on the criterion.
          es: Para un mismo material y un mismo estado tensional, $n$ puede depender del criterio.
        correct: true
        group: criterion
        why: &depends
          en: In pure shear, Tresca gives $n = 0.5\,S_y/\tau$ and von Mises $n = 0.577\,S_y/\tau$.
          es: En cortadura pura, Tresca da $n = 0.5\,S_y/\tau$ y von Mises, $n = 0.577\,S_y/\tau$.
      - text:
          en: The material and the state of stress fix $n$, whatever the criterion.
          es: El material y el estado tensional determinan $n$, sea cual sea el criterio.
        group: criterion
        why: *depends
      - text:
          en: Where two criteria disagree, the more conservative gives the smaller $n$.
          es: Cuando dos criterios discrepan, el más conservador da el menor $n$.
        correct: true
        group: conservative
        why: &earlier
          en: A conservative criterion predicts failure at a lower load, so it leaves less margin.
          es: Un criterio conservador predice el fallo con menos carga, de modo que deja menos margen.
      - text:
          en: Where two criteria disagree, the more conservative gives the greater $n$.
          es: Cuando dos criterios discrepan, el más conservador da el mayor $n$.
        group: conservative
        why: *earlier
      - text:
          en: If the computed stresses are past yield, $n$ against yield lies between 0 and 1.
          es: Si las tensiones calculadas superan el criterio de fluencia, su $n$ está entre 0 y 1.
        correct: true
        group: past
        why: &past
          en: The stresses would have to shrink to meet the criterion, but not change their sign.
          es: Las tensiones tendrían que reducirse para alcanzar el criterio, pero no cambiar de signo.
      - text:
          en: If the computed stresses are past yield, $n$ against yield is negative.
          es: Si las tensiones calculadas superan el criterio de fluencia, su $n$ es negativo.
        group: past
        why: *past
      - text:
          en: In grey cast iron, a tension gives a smaller $n$ than a compression of the same size.
          es: En una fundición gris, una tracción da menor $n$ que una compresión del mismo valor.
        correct: true
        group: brittle
        why: &brittle
          en: A brittle material is several times stronger in compression than in tension.
          es: Un material frágil resiste varias veces más a compresión que a tracción.
      - text:
          en: In grey cast iron, a tension and a compression of the same size give the same $n$.
          es: En una fundición gris, una tracción y una compresión del mismo valor dan el mismo $n$.
        group: brittle
        why: *brittle
      - text:
          en: In pure shear, Tresca's criterion gives a greater $n$ than that of von Mises.
          es: En cortadura pura, el criterio de Tresca da mayor $n$ que el de von Mises.
        why: *depends
      - text: {en: Doubling all the stresses doubles $n$., es: Al duplicar todas las tensiones se duplica $n$.}
        why: {en: It halves $n$., es: Se reduce a la mitad.}
      - text:
          en: A point that is just at the limit of the criterion has $n = 0$.
          es: Un punto que está justo en el límite del criterio tiene $n = 0$.
        why:
          en: Its stresses meet the criterion as they are, so $n = 1$.
          es: Sus tensiones alcanzan el criterio tal como están, así que $n = 1$.
