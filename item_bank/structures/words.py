"""What the solution of a structure says, in both languages. A word in <angle brackets> is filled in."""

import re

from item_bank.showing.voice import Voice
from item_bank.texts.authored import RichText, Text

_BLANK = re.compile(r"<([a-z_]+)>")  # <joint>


def _both(english: str, spanish: str) -> Text:
    return Text({"en": english, "es": spanish})


def filled(text: Text, **details: str) -> Text:
    return Text(
        {language: _BLANK.sub(lambda blank: details[blank[1]], each) for language, each in text.versions.items()}
    )


def said(voice: Voice, text: Text, **details: str) -> RichText:
    return voice.say(filled(text, **details))


def thing_at(voice: Voice, thing: str, name: str, at: str) -> str:
    """A sentence of a figure's description, such as `Roller B at x = 4 m.`"""
    named = f"{THINGS[thing].source(voice.language)} {name}".strip()
    return filled(THING_AT, thing=named, at=at).source(voice.language)


# Beams
BEAM_FREE_BODY = _both(
    "The free body of the beam. In its equations, upward forces and counter-clockwise moments are positive.",
    "Diagrama de cuerpo libre de la viga. En sus ecuaciones son positivas las fuerzas hacia arriba y los momentos "
    "antihorarios.",
)
HINGES = _both(
    "A hinge carries no moment, so the beam is taken apart there. The shear at a hinge, such as $<shear>$, acts "
    "downwards on the piece to its left, and upwards on the piece to its right.",
    "Una rótula no transmite momento, así que la viga se separa en ella. El cortante en una rótula, como $<shear>$, "
    "actúa hacia abajo sobre el tramo de su izquierda, y hacia arriba sobre el de su derecha.",
)
PIECE_LEFT = _both("The piece to the left of <end>:", "Tramo a la izquierda de <end>:")
PIECE_RIGHT = _both("The piece to the right of <start>:", "Tramo a la derecha de <start>:")
PIECE_BETWEEN = _both("The piece between <start> and <end>:", "Tramo entre <start> y <end>:")
UNIFORM = _both(
    "A uniform load has its resultant at its middle.", "Una carga uniforme tiene su resultante en su punto medio."
)
TRIANGULAR = _both(
    "A triangular load has its resultant at a third of its length from the higher end.",
    "Una carga triangular tiene su resultante a un tercio de su longitud, medido desde el extremo más alto.",
)
TRAPEZOIDAL = _both(
    "A trapezoidal load is a uniform load plus a triangular one.",
    "Una carga trapezoidal es una carga uniforme más una triangular.",
)
CUT_BY_HINGE = _both(
    "A hinge cuts a distributed load, so each piece takes the resultants of its own share.",
    "Una rótula corta una carga repartida, así que cada tramo lleva las resultantes de su parte.",
)
REDUNDANTS = _both(
    "The beam is indeterminate to degree <degree>. Release $<redundants>$, and statics solves what is left. Its "
    "bending moment is $M_0$ under the loads, and $m_i$ under a unit value of each redundant $X_i$, in that order "
    "(<units>):",
    "La viga es hiperestática de grado <degree>. Se libera $<redundants>$, y lo que queda se resuelve por estática. "
    "Su momento flector es $M_0$ con las cargas, y $m_i$ con un valor unidad de cada incógnita $X_i$, en ese orden "
    "(<units>):",
)
COMPATIBILITY = _both(
    "Compatibility: a released support does not in fact move, or turn. $EI$ is constant, and cancels.",
    "Compatibilidad: un apoyo liberado en realidad no se desplaza, o no gira. $EI$ es constante, y se cancela.",
)
SHEAR_AT = _both(
    "Cut the beam there. The shear is the sum of the upward forces to the left of the cut.",
    "Se corta la viga en ese punto. El cortante es la suma de las fuerzas hacia arriba a la izquierda del corte.",
)
MOMENT_AT = _both(
    "Cut the beam there, and take moments of all that is to the left of the cut. Sagging is positive.",
    "Se corta la viga en ese punto, y se toman momentos de todo lo que queda a su izquierda. Es positivo el que "
    "tracciona la fibra inferior.",
)
STRETCHES = _both(
    "Cut each stretch at a distance $x$ from the left end, and sum all that is to the left of the cut (<units>):",
    "Se corta cada tramo a una distancia $x$ del extremo izquierdo, y se suma lo que queda a su izquierda (<units>):",
)
STRETCH = _both("Stretch", "Tramo")
PEAK_MOMENT = _both(
    "The moment is extreme where the shear changes sign, at a couple, or at an end of the beam.",
    "El momento es extremo donde el cortante cambia de signo, en un par o en un extremo de la viga.",
)
PEAK_SHEAR = _both("The greatest size in the shear diagram.", "El mayor valor absoluto del diagrama de cortantes.")
ELASTIC_CURVE = _both(
    r"Deflections $\delta$ count downwards, so $EI\,\delta'' = -M$. Integrate twice. A bracket "
    r"$\langle x - a \rangle$ is zero while $x$ is less than $a$ (<units>):",
    r"La flecha $\delta$ se mide hacia abajo, así que $EI\,\delta'' = -M$. Se integra dos veces. Un paréntesis "
    r"$\langle x - a \rangle$ vale cero mientras $x$ es menor que $a$ (<units>):",
)
KINKS = _both("The slope may jump at a hinge.", "El giro puede dar un salto en una rótula.")
BOUNDARIES = _both("The supports give the constants:", "Los apoyos dan las constantes:")
OVER_STIFFNESS = _both("Divide by the stiffness.", "Se divide por la rigidez.")
PEAK_DEFLECTION = _both(
    "The deflection is greatest where the slope changes sign, or at a free end.",
    "La flecha es máxima donde el giro cambia de signo, o en un extremo libre.",
)
BEAM_OF = _both("A beam of <length>.", "Una viga de <length>.")
THING_AT = _both("<thing> at <at>.", "<thing> en <at>.")
THINGS = {
    "pin": _both("Pinned support", "Apoyo articulado fijo"),
    "roller": _both("Roller", "Apoyo móvil"),
    "side_roller": _both("Roller on a wall", "Apoyo móvil sobre una pared"),
    "fixed": _both("Fixed support", "Empotramiento"),
    "hinge": _both("Hinge", "Rótula"),
    "joint": _both("Joint", "Nudo"),
    "down": _both("Downward load", "Carga hacia abajo"),
    "up": _both("Upward load", "Carga hacia arriba"),
    "left": _both("Load to the left", "Carga hacia la izquierda"),
    "right": _both("Load to the right", "Carga hacia la derecha"),
    "clockwise": _both("Clockwise couple", "Par horario"),
    "counter-clockwise": _both("Counter-clockwise couple", "Par antihorario"),
    "rectangle": _both("Rectangle", "Rectángulo"),
    "circle": _both("Circle", "Círculo"),
    "rectangle hole": _both("Rectangular hole", "Hueco rectangular"),
    "circle hole": _both("Round hole", "Hueco circular"),
}
DIAGRAM_MISTAKES = {
    "right": _both("This is the diagram worked out above.", "Es el diagrama obtenido arriba."),
    "flipped": _both("Its signs are reversed.", "Tiene los signos cambiados."),
    "swapped": _both("It takes the shear for the moment, or the reverse.", "Confunde el cortante con el momento."),
    "concentrated": _both(
        "It puts a distributed load's resultant in its place, which serves only for the reactions.",
        "Sustituye una carga repartida por su resultante, lo que solo sirve para las reacciones.",
    ),
    "smeared": _both("It spreads the point loads over the beam.", "Reparte las cargas puntuales sobre la viga."),
    "couple_reversed": _both("It turns a couple the wrong way.", "Toma un par en el sentido contrario."),
    "no_jump": _both("It has no jump at a couple.", "No tiene el salto que produce un par."),
    "load_left_out": _both("It leaves out a load.", "Olvida una carga."),
    "reaction_left_out": _both("It leaves out a reaction.", "Olvida una reacción."),
    "bulging": _both("It curves the wrong way.", "Tiene la curvatura al revés."),
    "mirrored": _both("It is drawn from the other end.", "Está dibujado desde el otro extremo."),
    "loads_added": _both(
        "It adds the loads to the reactions, where they should be taken away.",
        "Suma las cargas a las reacciones, en vez de restarlas.",
    ),
    "one_degree_up": _both(
        "Its curves are of one degree more than the loads give.",
        "Sus curvas tienen un grado más del que dan las cargas.",
    ),
}

# Trusses
WHOLE_TRUSS = _both(
    "The free body of the whole truss. Counter-clockwise moments are positive.",
    "Diagrama de cuerpo libre de toda la celosía. Son positivos los momentos antihorarios.",
)
JOINT = _both(
    "Joint <joint>, with every bar taken to be in tension.", "Nudo <joint>, con todas las barras supuestas a tracción."
)
CUT = _both(
    "Cut the bars <bars>, and keep the side of <joint>. The cut bars are taken to be in tension.",
    "Se cortan las barras <bars>, y se conserva el lado de <joint>. Las barras cortadas se suponen a tracción.",
)
WHOLE_TRUSS_AGAIN = _both("The whole truss:", "Toda la celosía:")
JOINT_AGAIN = _both("Joint <joint>:", "Nudo <joint>:")
CUT_AGAIN = _both("The section through <bars>:", "Sección por <bars>:")
ALL_JOINTS = _both(
    "No joint or section that is left gives a bar by itself. The equations of these joints are solved together.",
    "Ningún nudo ni sección de los que quedan da una barra por sí solo. Se resuelven juntas las ecuaciones de "
    "estos nudos.",
)
ROLLER_IS_FREE = _both(
    "A roller has no reaction along its track.", "Un apoyo móvil no reacciona a lo largo de su guía."
)
TRUSS_OF = _both("A truss of the bars <bars>.", "Una celosía con las barras <bars>.")

# Sections
AREAS = _both(
    "Divide the section into simple shapes. A hole counts as a negative area.",
    "Se divide la sección en figuras simples. Un hueco cuenta como un área negativa.",
)
PARALLEL_AXES = _both(
    "Parallel axes: to each shape's own second moment, add its area times the square of its distance from the "
    "centroid.",
    "Teorema de Steiner: al momento de inercia propio de cada figura se le suma su área por el cuadrado de su "
    "distancia al centroide.",
)
PRODUCT_OF_AREA = _both(
    "Each shape is symmetric, so its own product of area is zero. Only the parallel-axis terms are left.",
    "Cada figura es simétrica, así que su producto de inercia propio es nulo. Solo quedan los términos de Steiner.",
)
FIRST_MOMENT = _both(
    "The first moment of the area above that height, about the axis through the centroid.",
    "Momento estático del área que queda por encima de esa altura, respecto del eje que pasa por el centroide.",
)
WIDTH = _both(
    "The width of material at that height. Where it changes, the narrower counts.",
    "Ancho de material a esa altura. Donde cambia, cuenta el menor.",
)
DIMENSIONS = _both("Dimensions:", "Cotas:")
SHAPE = _both("Shape", "Figura")
SECTION_OF = _both("A section, with the centre of each shape.", "Una sección, con el centro de cada figura.")
