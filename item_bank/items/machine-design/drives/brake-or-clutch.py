import math

from item_bank.figures import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Figure,
    Point,
    angle_mark,
    arc_points,
    dimension,
    force,
    pin,
    polar,
    rectangle,
    shaft,
    xy,
)

OUTSIDE = 18.0  # A clutch's outer radius on the paper.


def disc_clutch(D: float, d: float, discs: float) -> Figure:
    figure = Figure()
    inside, thickness = OUTSIDE * d / D, 3.0
    stack = discs * thickness
    housing = OUTSIDE + 2
    shaft(figure, -20, [(6, 5)])
    half = [xy(stack + 2, housing), xy(stack + 2, housing + 2), xy(-14, housing + 2)]
    figure.shape(_mirrored([xy(-12, housing), *half]), "hatch")
    shaft(figure, -2, [(stack + 4, 2 * inside - 4), (6, 5)])
    for index in range(round(discs)):
        on_housing = index % 2 == 0
        near, far = (inside, housing) if on_housing else (inside - 2, OUTSIDE)
        for side in (1, -1):
            outline = rectangle(xy(index * thickness, side * near), xy((index + 1) * thickness, side * far))
            figure.shape(outline, "counterhatch" if on_housing else "grey")
    middle = (inside + OUTSIDE) / 2
    force(figure, xy(0, middle), RIGHT, "F", length=7)
    force(figure, xy(stack, middle), LEFT, "F", length=7)
    dimension(figure, xy(stack, -inside), xy(stack, inside), "d", 14 * RIGHT)
    dimension(figure, xy(stack, -OUTSIDE), xy(stack, OUTSIDE), "D", 21 * RIGHT)
    return figure


def cone_clutch(D: float, d: float, alpha: float) -> Figure:
    figure = Figure()
    inside = OUTSIDE * d / D
    length = (OUTSIDE - inside) / math.tan(alpha)
    small, large = xy(0, inside), xy(length, OUTSIDE)
    slope = math.degrees(alpha)
    behind = small - polar(3, slope)
    shaft(figure, -12, [(7, 5)])
    figure.shape(_mirrored([behind, large, large + 2.5 * UP, behind + xy(-2.5, 2)]), "hatch")
    shaft(figure, length, [(8, 5)])
    figure.shape(_mirrored([small, large]), "light")
    figure.lines([(small, large), (small.conjugate(), large.conjugate())], "heavy")
    figure.line(-16, length + 8, pen="centre")
    force(figure, length + 8, LEFT, "F", length=10)
    figure.line(large, large + polar(17, slope), pen="thin")
    angle_mark(figure, large, 0, slope, r"\alpha", radius=15)
    dimension(figure, small.conjugate(), small, "d", 18 * LEFT)
    dimension(figure, large.conjugate(), large, "D", 26 * RIGHT)
    return figure


def band_brake(D: float, theta: float, a: float, L: float, s: float) -> Figure:
    figure = Figure()
    radius, wrap = 12.0, math.degrees(theta)
    scale = 2 * radius / D
    leaves = polar(radius, wrap)
    # The band leaves the drum along its tangent, which fixes the height of the lever.
    pivot = leaves + polar((leaves.real - radius + a * scale) / math.sin(theta), wrap + 90)
    pulled, handle = pivot + a * scale, pivot + L * scale
    figure.circle(0, radius, "light", "thin")
    figure.line(pulled, *arc_points(0, radius, 0, wrap), pivot, pen="bold")
    figure.lines([(0, radius), (0, leaves)])
    figure.dot(0)
    angle_mark(figure, 0, 0, wrap, r"\theta", radius=4)
    figure.arrow(*arc_points(0, radius + 3, 45 - 25 * s, 45 + 25 * s))
    figure.label("n", polar(radius + 3, 45), UP + RIGHT)
    dimension(figure, radius * DOWN, radius * UP, "D", (radius + 6) * LEFT)
    figure.line(pivot, handle, pen="heavy")
    pin(figure, pivot)
    figure.circle(pulled, 0.8, "white")
    figure.label(r"\mathrm{A}", pivot + 2 * LEFT, LEFT + DOWN / 2)
    figure.label(r"\mathrm{B}", pulled + xy(1.5, 1), UP + RIGHT)
    force(figure, handle, DOWN, "F")
    dimension(figure, pivot + 7 * DOWN, pulled, "a", 6 * DOWN)
    dimension(figure, pivot + 7 * DOWN, handle, "L", 11 * DOWN)
    return figure


def _mirrored(upper: list[Point]) -> list[Point]:
    """An outline that is symmetric about the axis, from its upper half."""
    return upper + [point.conjugate() for point in reversed(upper)]
