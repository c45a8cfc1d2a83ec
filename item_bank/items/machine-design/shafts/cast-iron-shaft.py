import math

from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, bearing, diagram, dimension, force, polar, rectangle, xy
from item_bank.mechanics.beams import PointLoad, shear_and_moment, simply_supported

SPAN = 96
TOWARDS_READER = polar(0.55, 220)
INCH = 0.0254
POUND = 4.4482216152605


def two_pulleys(L: float, xB: float, xC: float, rB: float, rC: float) -> Figure:
    """An oblique view. Each length of shaft covers the pulley to its left."""
    figure = Figure()
    b = SPAN * xB / L
    c = SPAN * xC / L
    size_b, size_c = (5 + 38 * radius for radius in (rB, rC))
    figure.shape(rectangle(xy(-3, -1.5), xy(b, 1.5)), "light")
    for at, size, end in ((b, size_b, c), (c, size_c, SPAN + 3)):
        turns = (math.radians(angle) for angle in range(0, 360, 6))
        figure.shape([at + size * (UP * math.cos(turn) + TOWARDS_READER * math.sin(turn)) for turn in turns], "grey")
        figure.shape(rectangle(xy(at, -1.5), xy(end, 1.5)), "light")
    for end, name in ((0, "O"), (SPAN, "A")):
        bearing(figure, end, 1.5, size=3.5)
        figure.label(rf"\mathrm{{{name}}}", end + 5 * UP, UP)
    for side, number in ((1, 1), (-1, 2)):
        run = b + side * size_b * TOWARDS_READER
        force(figure, run, UP, f"F_{{B{number}}}", length=size_b + 9 - run.imag, pulls=True)
        force(figure, c + side * size_c * UP, TOWARDS_READER, f"F_{{C{number}}}", length=13, pulls=True)
    figure.label(r"\mathrm{B}", b + xy(0.4, -0.6) * size_b, RIGHT)
    figure.label(r"\mathrm{C}", c + xy(0.45, 0.7) * size_c, RIGHT)
    low = max(size_b, size_c + 9) + 4
    for level, (at, below, words) in enumerate(((b, size_b + 1, "x_B"), (c, size_c + 1, "x_C"), (SPAN, 5, "L"))):
        dimension(figure, 5 * DOWN, at + below * DOWN, words, (low - 5 + 6.2 * level) * DOWN)
    origin = 22 * LEFT
    for towards, words in ((RIGHT, "x"), (UP, "y"), (TOWARDS_READER * 1.5, "z")):
        figure.arrow(origin, origin + 9 * towards, pen="thin")
        figure.label(words, origin + 9 * towards, towards)
    return figure


def diagrams(L: float, xB: float, xC: float, F_B: float, F_C: float, tension_side: bool) -> Figure:
    """The belts pull along +y and +z, so the shear starts negative and the moments hog."""
    figure = Figure()
    for left, plane, at_b, at_c in ((0, "xy", F_B, 0), (84, "xz", 0, F_C)):
        loads = [PointLoad(xB / INCH, at_b / POUND), PointLoad(xC / INCH, at_c / POUND)]
        _, moments = shear_and_moment(simply_supported(L / INCH, loads))
        shears, _ = shear_and_moment(simply_supported(L / INCH, [load for load in loads if load.upward]))
        diagram(figure, left, shears, r"V\ (\text{lbf})", 54, 16)
        origin = xy(left, -39 if tension_side else -26)
        plot = diagram(figure, origin, moments, r"M\ (\text{lbf·in})", 54, 15, downwards=tension_side)
        for (x, moment), name in zip(moments, "OBCA", strict=True):
            figure.line(plot.at(x), plot.at(x, moment), pen="thin")
            figure.label(rf"\mathrm{{{name}}}", plot.at(x), DOWN if tension_side else UP)
        figure.label({"en": rf"\text{{Plane }}{plane}", "es": rf"\text{{Plano }}{plane}"}, xy(left + 27, 19), UP)
    return figure
