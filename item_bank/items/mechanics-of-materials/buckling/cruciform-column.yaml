title: {en: Buckling of a cruciform column, es: Pandeo de un pilar cruciforme}
tags: [buckling, section-properties, strength-of-materials]
course: mechanics-of-materials
topic: buckling
level: basic
minutes: 8
given:
  B: {from: 40, to: 120, step: 5, unit: mm}
  t: {from: 6, to: 20, step: 1, unit: mm}
  L: {from: 1, to: 5, step: 0.1, unit: m}
  material:
    rows:
      - {E: 200 GPa, Sy: 250 MPa, metal: {en: steel, es: acero}}
      - {E: 210 GPa, Sy: 355 MPa, metal: {en: steel, es: acero}}
      - {E: 70 GPa, Sy: 240 MPa, metal: {en: aluminium, es: aluminio}}
  supports:
    rows:
      - K: 0.5
        ends: {en: built in at both ends, es: empotrado en los dos extremos}
      - K: 0.7
        ends: {en: built in at the foot and pinned at the top, es: empotrado en la base y articulado en la cabeza}
      - K: 1
        ends: {en: pinned at both ends, es: articulado en los dos extremos}
      - K: 2
        ends: {en: built in at the foot and free at the top, es: empotrado en la base y libre en la cabeza}
steps:
  I:
    formula: t * B^3 / 12 + (B - t) * t^3 / 12
    why:
      en: Add the whole upright rectangle and the rest of the level one. Every axis through the centre gives the same.
      es: Se suman el rectángulo vertical entero y el resto del horizontal. El valor es el mismo para todo eje que pase por el centro.
  L_e:
    formula: K * L
    why:
      en: The column is {{ ends }}, so $K = {{ K }}$.
      es: El pilar está {{ ends }}, luego $K = {{ K }}$.
  P_cr: {formula: pi^2 * E * I / L_e^2, why: {en: Euler's formula., es: Fórmula de Euler.}}
  A: {formula: (2 * B - t) * t, show: false}
  sigma_twist: {formula: E / 2.7 * A * t^2 / 3 / (2 * I), show: false}
require:
  - 4 * t <= B <= 9 * t and L_e <= 200 * sqrt(I / A)
  - P_cr / A <= min(0.5 * Sy, 0.7 * sigma_twist)
text:
  en: >-
    The {{ metal }} column shown has a length $L = {{ L }}$ and a modulus $E = {{ E }}$. Its section is a cross of two
    equal arms, with an overall width $B = {{ B }}$ and a thickness $t = {{ t }}$. Its supports act as drawn in every
    vertical plane, and are ideal, so use the theoretical effective length. It buckles elastically, by bending.
  es: >-
    El pilar de la figura, de longitud $L = {{ L }}$, es de {{ metal }}, con módulo de elasticidad $E = {{ E }}$. Su sección
    es una cruz de brazos iguales, de ancho total $B = {{ B }}$ y espesor $t = {{ t }}$. Los apoyos son ideales y se comportan
    igual en todos los planos verticales. Use la longitud de pandeo teórica, y suponga que el pandeo es por flexión y en
    régimen elástico.
figure:
  source: column
  alt: {en: 'A column {{ ends }}, and its section.', es: 'Un pilar {{ ends }} y su sección.'}
parts:
  I:
    ask:
      en: Find the least second moment of area about an axis through the centroid.
      es: Calcule el menor momento de inercia respecto de un eje que pase por el centro de gravedad.
    unit: cm^4
    mistakes:
      - &polar
        with: {I: 2 * I}
        say:
          en: You used the polar moment, or counted the upright rectangle twice.
          es: Ha usado el momento polar, o ha contado dos veces el rectángulo vertical.
      - answer: t * B^3 / 12
        say: {en: You left out the level rectangle., es: Ha omitido el rectángulo horizontal.}
  P_cr:
    ask: {en: Find the critical load., es: Calcule la carga crítica.}
    unit: kN
    mistakes:
      - with: {L_e: L}
        say:
          en: You used the real length, which is right only between two pins.
          es: Ha usado la longitud real, que solo vale para un pilar biarticulado.
      - answer: pi^2 * E * I / (K * L^2)
        say: {en: You did not square $K$., es: No ha elevado $K$ al cuadrado.}
      - *polar
