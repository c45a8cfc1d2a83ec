import math

from item_bank.figures import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Figure,
    Point,
    angle_mark,
    dimension,
    direction,
    force,
    polar,
    rectangle,
    xy,
)
from item_bank.mechanics.bolts import bolt_forces

SCALE = 190  # mm of paper for a metre
MARGIN = 7
BOLT_RADIUS = 1.6
ARROW = 11
PANEL = 30  # the longer side of the pattern, in the solution


def _bolts(a: float, b: float, columns: float, rows: float) -> list[Point]:
    corners = [xy(-a, b) / 2, xy(a, b) / 2, xy(a, -b) / 2, xy(-a, -b) / 2]
    if columns * rows != 6:
        return corners
    middle = xy(0, b / 2) if columns == 3 else xy(a / 2, 0)
    return [*corners, middle, -middle]


def lead_over_the_rest(a: float, b: float, columns: float, rows: float, Fx: float, Fy: float, M: float) -> float:
    sizes = [abs(each) for each in bolt_forces(_bolts(a, b, columns, rows), xy(Fx, Fy), M)]
    return max(sizes) / max((size for size in sizes if not math.isclose(size, max(sizes))), default=max(sizes))


def _past_bolt(figure: Figure, bolts: list[Point], towards: Point) -> Point:
    """Where a line from G goes on from: G itself, or the far side of a bolt in its way, up to which it is drawn."""
    for bolt in bolts:
        if abs(direction(bolt) - towards) < 1e-6:
            figure.line(0.8 * towards, bolt - (BOLT_RADIUS + 0.8) * towards, pen="thin")
            return bolt + BOLT_RADIUS * towards
    return 0


def loaded_plate(a: float, b: float, columns: float, rows: float, x: float, y: float, angle: float) -> Figure:
    figure = Figure()
    corner = xy(a, b) * SCALE / 2
    at = xy(x, y) * SCALE
    side = math.copysign(1, x)
    back = -side * (corner.real + MARGIN)
    degrees = round(math.degrees(angle))
    tip = at + polar(ARROW, degrees)
    top = max(corner.imag, at.imag, tip.imag) + MARGIN
    bottom = min(-corner.imag, at.imag, tip.imag) - MARGIN
    figure.shape(rectangle(xy(back, bottom), xy(at.real + side * 18, top)), "light")
    bolts = [bolt * SCALE for bolt in _bolts(a, b, columns, rows)]
    for number, bolt in enumerate(bolts, 1):
        figure.circle(bolt, BOLT_RADIUS, "grey")
        figure.label(str(number), bolt + xy(1, 1), UP + RIGHT, alternatives=[(bolt + xy(-1, 1), UP)])
    figure.dot(0)
    figure.label(r"\mathrm{G}", 0, UP + LEFT, alternatives=[(0, UP + RIGHT)])
    figure.dot(at)
    force(figure, at, polar(1, degrees), "F", length=ARROW, pulls=True)
    if degrees % 90:
        level = 0 if abs(degrees) < 90 else math.copysign(180, degrees)
        figure.line(at, at + polar(9, level), pen="thin")
        angle_mark(figure, at, level, degrees, "45°", radius=6)
    dimension(figure, -corner, xy(corner.real, -corner.imag), f"{a * 1000:g}", (-bottom - corner.imag + 6) * DOWN)
    near = xy(-side * corner.real, corner.imag)
    dimension(figure, near, near.conjugate(), f"{b * 1000:g}", -side * (MARGIN + 4))
    above = _past_bolt(figure, bolts, UP)
    dimension(figure, above, at, f"{abs(x) * 1000:g}", (top + 4 - above.imag) * UP)
    beside = _past_bolt(figure, bolts, side)
    if y:
        dimension(figure, at, beside, f"{abs(y) * 1000:g}", side * 23)
    else:
        figure.line(beside + 0.8 * side, at, pen="centre")
    return figure


def force_vectors(a: float, b: float, columns: float, rows: float, Fx: float, Fy: float, M: float) -> Figure:
    """The two shares and their sum, side by side and to one scale. No arrow reaches the next bolt."""
    figure = Figure()
    bolts = _bolts(a, b, columns, rows)
    totals = bolt_forces(bolts, xy(Fx, Fy), M)
    panels = {
        "F/N": bolt_forces(bolts, xy(Fx, Fy)),
        r"Mr/\Sigma r^2": bolt_forces(bolts, moment=M),
        "F_i": totals,
    }
    size = PANEL / max(a, b)
    longest = min(10, 0.8 * size * min(a / (columns - 1), b / (rows - 1)))
    scale = longest / max(abs(push) for pushes in panels.values() for push in pushes)
    corner = xy(a, b) * size / 2 + xy(3, 3)
    pitch = size * a + 26
    for place, (words, pushes) in enumerate(panels.items()):
        centre = xy(place * pitch, 0)
        figure.shape(rectangle(centre - corner, centre + corner), "light", "none")
        figure.dot(centre, 0.4)
        figure.label(words, centre + (size * b / 2 + longest + 2) * DOWN, DOWN)
        if place:
            figure.label("+" if place == 1 else "=", centre + xy(-pitch / 2, -size * b / 2 - longest - 2), DOWN)
        for number, (bolt, push) in enumerate(zip(bolts, pushes, strict=True), 1):
            at = centre + bolt * size
            figure.circle(at, 0.7, "grey", "thin")
            if abs(push) * scale > 1:
                figure.arrow(at, at + push * scale, pen="outline" if pushes is totals else "thin")
            if pushes is totals:
                around = [(at + side, side) for side in (UP, DOWN, LEFT, RIGHT)]
                figure.label(str(number), at, -push or UP, size=9, alternatives=around)
    return figure
