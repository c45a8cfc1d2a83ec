"""The words that we understand beside a value, in English and Spanish, without accents.

A word that is not here sends the answer to a person. So list a word as harmless only if it can never change a value:
not `each`, `half`, `radius` or `thousand`.
"""

import re


def any_of(phrases: str) -> str:
    """A pattern for any of these phrases, the longest first. `s.f.` may also be typed `sf` or `s. f.`."""
    listed = sorted((phrase.strip() for phrase in phrases.split(",")), key=len, reverse=True)
    patterns = (re.escape(phrase.rstrip(".")).replace(r"\.", r"\.? ?").replace(r"\ ", "[- ]?") for phrase in listed)
    return f"(?:{'|'.join(patterns)})"


# Small words that mean nothing until another follows.
FILLERS = any_of("the, of, it, it's, its, is, my, and, so, el, la, los, las, de, del, es, mi, un, una, y, que, se")

# Harmless beside an answer of any kind.
ASIDES = any_of("""
    answer, ans, final, result, solution, sol, correct, only, i think, i guess, i believe, i got, i get, i choose,
    probably, maybe, not sure, see working, see work, see paper, see attached, see sheet, by hand, calculated,
    therefore, hence, thus, approx, aprox, approximately, approximate, appx, about, around, roughly, nearly, circa,
    ca, ish, or so, exactly, exact, simplified, thanks, equal to, respuesta, resp, rpta, rta, resultado, solucion,
    correcta, correcto, solo, creo, yo creo, me da, me dio, me sale, da, sale, quizas, ver hoja, ver desarrollo,
    calculado, por tanto, por lo tanto, entonces, aproximadamente, aproximado, aproximada, unos, unas, alrededor,
    cerca de, en torno a, casi, mas o menos, exactamente, exacto, simplificado, gracias
""")

# Harmless beside a value, but beside a letter it might be the text of another option.
VERDICTS = any_of("""
    ok, okay, o.k., safe, unsafe, fine, good, adequate, acceptable, satisfactory, passes, pass, fails, fail, failure,
    yields, yield, yielding, buckles, buckle, buckling, holds, elastic, seguro, segura, inseguro, cumple, resiste,
    aguanta, falla, rompe, plastifica, pandea, valido, valida, vale, admisible, aceptable, bien, elastico
""")
DESCRIPTIONS = any_of("""
    max, maximum, min, minimum, total, required, needed, allowable, critical, rounded, rounded up, rounded down,
    rounding, round up, standard, standard size, next size, next standard size, nominal, dia, diam, diameter, long,
    thick, wide, deep, dimensionless, unitless, no unit, no units, maximo, maxima, minimo, minima, como minimo,
    requerido, necesario, critico, critica, redondeado, redondeada, redondeando, redondeo, redondeado al alza,
    redondeado hacia arriba, por exceso, normalizado, comercial, diametro, largo, espesor, ancho, adimensional,
    sin unidad, sin unidades
""")
# Harmless beside a number, but beside an expression the short ones might be symbols.
QUANTITIES = any_of("""
    stress, strain, force, load, moment, torque, reaction, deflection, displacement, length, area, angle, power,
    pressure, normal, axial, shear, bending, torsion, torsional, hoop, principal, von mises, tresca, goodman,
    soderberg, euler, to failure, against yielding, factor of safety, safety factor, f.o.s., f.s., s.f., bolts,
    screws, rivets, teeth, coils, esfuerzo, deformacion, fuerza, carga, momento, par, torsor, flector, reaccion,
    flecha, desplazamiento, longitud, angulo, potencia, presion, axil, cortante, cortadura, flexion,
    coeficiente de seguridad, factor de seguridad, c.s., tornillos, pernos, remaches, dientes, espiras
""")
PRECISIONS = any_of("""
    s.f., sig. fig., sig. figs., significant figures, significant digits, figures, d.p., decimals, decimal,
    decimal places, decimal place, c.s., cifras, cifras significativas, decimales
""")
PLACES = any_of("""
    point, support, supports, end, tip, wall, base, root, centre, center, middle, mid span, span, top, bottom,
    surface, fibre, fiber, section, joint, node, pin, roller, hinge, bar, member, rod, cable, wire, beam, shaft,
    column, bolt, weld, web, flange, hole, fillet, shoulder, neutral axis, segment, steel, fixed, free, outer, inner,
    upper, lower, left, right, critical, punto, apoyo, apoyos, extremo, punta, pared, empotramiento, centro,
    centro de luz, vano, superficie, fibra, seccion, nudo, nodo, pasador, rotula, barra, viga, eje, columna, tornillo,
    soldadura, alma, ala, agujero, tramo, acero, libre, fijo, empotrado, exterior, interior, superior, inferior,
    izquierdo, derecho, neutro, neutra, critica, critico
""")
LIMITS = any_of("adm, all, allow, allowable, admisible, y, yield, lim, limit, fluencia")

# `F/A is 79.6` and `29.4, so 30`.
EQUALS = any_of("is, equals, is equal to, es, es de, es igual a, sera, vale")
THEREFORE = any_of("""
    so, so use, use, say, take, choose, adopt, therefore, hence, thus, rounded to, round to, rounded up to,
    round up to, luego, entonces, por tanto, por lo tanto, tomo, tomamos, se toma, usar, uso, elijo, adopto,
    se adopta, redondeado a
""")
# Before an equals sign, these make the value that of something else.
OPERATIONS = any_of("""
    half, twice, double, triple, times, third, quarter, square, squared, root, inverse, minus, negative, not, never,
    wrong, opposite, reversed, opuesto, less, more, than, over, under, above, below, thousand, thousands, million,
    millions, log, ln, sin, cos, tan, sqrt, exp, pi, π, mitad, doble, veces, tercio, cuadrado, raiz, inversa, menos,
    negativo, negativa, no, menor que, mayor que, mil, miles, millones, sen, tg
""")

# Each sense, and the ways to say it.
SENSES = {
    "plus": "plus, positive, +ve, (+), positivo, positiva",
    "minus": "minus, negative, neg, -ve, menos, negativo, negativa",
    "tension": "tension, tensile, tens, traction, traccion, tracc, trac, traccionado, traccionada, t",
    "compression": "compression, compressive, compressed, comp, compr, compresion, comprimido, comprimida, c",
    "up": "up, upward, upwards, arriba, ascendente, ↑, ⬆, ⇑",
    "down": "down, downward, downwards, abajo, descendente, ↓, ⬇, ⇓",
    "left": "left, leftward, leftwards, izquierda, izq, izda, ←, ⬅, <-",
    "right": "right, rightward, rightwards, derecha, der, dcha, →, ➡, ->",
    "clockwise": "clock wise, c.w., horario, horaria, las agujas del reloj, ↻, ⟳, ↷",
    "counterclockwise": """counter clock wise, anti clock wise, c.c.w., a.c.w., anti horario, anti horaria,
        contrario a las agujas del reloj, ↺, ⟲, ↶""",
    "sagging": "sagging, sag, sags",
    "hogging": "hogging, hog, hogs",
    "elongation": "elongation, extension, stretch, lengthening, longer, expansion, alargamiento, alarga, dilatacion",
    "shortening": "shortening, contraction, shorter, shortens, acortamiento, acorta, contraccion",
    "increase": "increase, increases, rise, gain, aumento, aumenta, incremento",
    "decrease": "decrease, decreases, drop, loss, reduction, disminucion, disminuye, reduccion",
    "inwards": "inward, inwards, dentro, adentro, entrante",
    "outwards": "outward, outwards, fuera, afuera, saliente",
}
# `acting to the left`, `en sentido horario`.
BEFORE_A_SENSE = any_of("in, to, towards, the, acting, pointing, a, en, de, la, hacia, sentido, se, trabaja")
AFTER_A_SENSE = any_of("direction, sense")
