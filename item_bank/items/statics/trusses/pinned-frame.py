from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, Point, dimension, force, pin, roller, thin_wall, xy

THICKNESS = 2.4
END_PIN = 1.4
# Narrower than a member, which is then seen to run past it in one piece.
INNER_PIN = 0.6


def a_frame(a: float, c: float, h: float) -> Figure:
    figure = Figure()
    scale = min(36 / h, 27 / a)
    foot, apex = scale * xy(2 * a, 0), scale * xy(a, h)
    left, right = apex / 2, (apex + foot) / 2
    hook = left + scale * c
    pin(figure, 0)
    roller(figure, foot)
    _member(figure, left, right)
    _member(figure, 0, apex)
    _member(figure, foot, apex)
    _pin(figure, 0, "A", LEFT)
    _pin(figure, foot, "B", RIGHT + UP)
    _pin(figure, apex, "C", UP)
    _pin(figure, left, "D", LEFT + UP, INNER_PIN)
    _pin(figure, right, "E", RIGHT + UP, INNER_PIN)
    force(figure, hook, DOWN, "P", length=11, pulls=True)
    dimension(figure, left, hook, "c", 6.5 * DOWN)
    _half_spans(figure, foot)
    dimension(figure, foot + 4, apex, "h", 5 * RIGHT)
    return figure


def portal(a: float, c: float, d: float, h: float) -> Figure:
    figure = Figure()
    scale = min(27 / h, 27 / a)
    foot, crown = scale * xy(2 * a, 0), scale * xy(a, h)
    left, right = scale * xy(0, h), scale * xy(2 * a, h)
    pin(figure, 0)
    pin(figure, foot)
    _member(figure, 0, left, crown)
    _member(figure, foot, right, crown)
    _pin(figure, 0, "A", LEFT)
    _pin(figure, foot, "B", LEFT + UP)
    _pin(figure, crown, "C", DOWN)
    for corner, offset, load, distance in ((left, scale * c, "P", "c"), (right, -scale * d, "Q", "d")):
        force(figure, corner + offset + THICKNESS / 2 * UP, DOWN, load, length=10)
        dimension(figure, corner, corner + offset, distance, 6.5 * UP)
    _half_spans(figure, foot)
    dimension(figure, foot, right, "h", 8 * RIGHT)
    return figure


def jib_crane(a: float, b: float, d: float, h: float) -> Figure:
    figure = Figure()
    scale = min(42 / h, 50 / (a + b))
    top = scale * h * UP
    root = 0.78 * top
    knee, prop, tip = root + scale * d * DOWN, root + scale * a, root + scale * (a + b)
    pin(figure, 0)
    roller(figure, top, LEFT)
    _member(figure, knee, prop)
    _member(figure, root, tip)
    _member(figure, 0, top)
    _pin(figure, 0, "A", RIGHT + UP)
    _pin(figure, top, "B", RIGHT)
    _pin(figure, root, "C", RIGHT + UP, INNER_PIN)
    _pin(figure, knee, "D", RIGHT + DOWN, INNER_PIN)
    _pin(figure, prop, "E", RIGHT + UP, INNER_PIN)
    figure.label(r"\mathrm{G}", tip, RIGHT)
    for at, load in (((root + tip) / 2, "Q"), (tip, "P")):
        force(figure, at + THICKNESS / 2 * UP, DOWN, load, length=9)
    dimension(figure, 8 * DOWN, prop, "a", 4 * DOWN)
    dimension(figure, xy(prop.real, -8), tip, "b", 4 * DOWN)
    dimension(figure, knee, root, "d", 6 * LEFT)
    dimension(figure, 2 * LEFT, top + 8 * LEFT, "h", 11 * LEFT)
    return figure


def free_leg(a: float, h: float) -> Figure:
    figure = Figure()
    foot = xy(32 * a / h, -32)
    _member(figure, 0, foot)
    _components(figure, 0, "C")
    force(figure, foot / 2, DOWN, "V_E", length=9, pulls=True)
    force(figure, foot / 2, LEFT, "H_E", length=9, pulls=True)
    force(figure, foot, UP, "B_y", length=9)
    _pin(figure, foot / 2, "E", RIGHT + UP, INNER_PIN)
    _pin(figure, foot, "B", RIGHT)
    return figure


def free_half(a: float, d: float, h: float) -> Figure:
    figure = Figure()
    scale = 30 / a
    corner, foot = scale * xy(a, 0), scale * xy(a, -h)
    _member(figure, 0, corner, foot)
    _components(figure, 0, "C")
    _components(figure, foot, "B", pulls=(True, False))
    force(figure, corner - scale * d + THICKNESS / 2 * UP, DOWN, "Q", length=9)
    return figure


def free_boom(a: float, b: float) -> Figure:
    figure = Figure()
    length = 56.0
    prop = length * a / (a + b)
    _member(figure, 0, length)
    _components(figure, 0, "C")
    force(figure, prop, UP, "E_y", length=10)
    force(figure, prop + 2.5 * DOWN, RIGHT, "E_x", length=9, pulls=True)
    _pin(figure, prop, "E", UP, INNER_PIN)
    for at, load in ((length / 2, "Q"), (length, "P")):
        force(figure, at + THICKNESS / 2 * UP, DOWN, load, length=9)
    return figure


def _member(figure: Figure, *midline: Point) -> None:
    thin_wall(figure, midline, THICKNESS, closed=False)


def _pin(figure: Figure, at: Point, name: str, side: Point, radius: float = END_PIN) -> None:
    figure.circle(at, radius, "white")
    figure.label(rf"\mathrm{{{name}}}", at + 1.5 * side, side)


def _half_spans(figure: Figure, foot: Point) -> None:
    below = 8 * DOWN
    dimension(figure, below, foot / 2 + below, "a", 5 * DOWN)
    dimension(figure, foot / 2 + below, foot + below, "a", 5 * DOWN)


def _components(figure: Figure, at: Point, name: str, pulls: tuple[bool, bool] = (False, True)) -> None:
    """A pin's force, with each component in its positive sense and on the side that the member leaves clear."""
    force(figure, at, RIGHT, f"{name}_x", length=10, pulls=pulls[0])
    force(figure, at, UP, f"{name}_y", length=10, pulls=pulls[1])
    _pin(figure, at, name, LEFT + DOWN)
