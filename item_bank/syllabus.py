"""Where an item stands in a course. The built-in courses and their topics are in the order in which they are taught."""

from typing import Literal, get_args

Level = Literal["basic", "intermediate", "advanced"]
LEVELS: tuple[Level, ...] = get_args(Level)

COURSES = {
    "statics": ("forces", "equilibrium", "trusses", "friction", "section-properties"),
    "mechanics-of-materials": ("axial", "torsion", "bending", "deflection", "stress", "failure", "buckling"),
    "machine-design": ("fatigue", "shafts", "joints", "springs", "bearings", "gears", "drives", "mechanisms"),
}


def place_in_course(course: str, topic: str, level: str) -> tuple[int, str, int, str, int]:
    """A sort key. A teacher's own courses and topics come after ours, by their names."""
    topics = COURSES.get(course, ())
    return _rank(course, tuple(COURSES)), course, _rank(topic, topics), topic, _rank(level, LEVELS)


def _rank(name: str, known: tuple[str, ...]) -> int:
    return known.index(name) if name in known else len(known)
