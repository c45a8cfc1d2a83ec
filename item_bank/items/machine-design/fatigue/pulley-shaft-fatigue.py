import math

from item_bank.figures import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Figure,
    Plot,
    arc_points,
    bearing,
    diagram,
    dimension,
    force,
    rectangle,
    xy,
)
from item_bank.mechanics.notches import notch_sensitivity, shoulder_factor

HALF_SPAN = 48


def first_concentration(dA: float, dB: float, rA: float) -> float:
    return shoulder_factor(dA, dB, rA)


def second_concentration(dB: float, dC: float, rB: float) -> float:
    return shoulder_factor(dB, dC, rB)


def first_sensitivity(Su: float, rA: float) -> float:
    return notch_sensitivity(Su, rA)


def second_sensitivity(Su: float, rB: float) -> float:
    return notch_sensitivity(Su, rB)


def pulley_shaft(xA: float, xB: float, xC: float, dA: float, dB: float, dC: float, rA: float, rB: float) -> Figure:
    figure = Figure()
    scale = HALF_SPAN / xC
    quarter = [xy(-4, dA * scale / 2)]
    for x, small, large, fillet in ((xA, dA, dB, rA), (xB, dB, dC, rB)):
        quarter += arc_points(xy(x - fillet, small / 2 + fillet) * scale, fillet * scale, -90, 0)
        quarter.append(xy(x, large / 2) * scale)
    top = quarter + [2 * HALF_SPAN - point.conjugate() for point in reversed(quarter)]
    figure.shape(top + [point.conjugate() for point in reversed(top)], "light")
    bore = dC * scale / 2
    rim = bore + 5
    figure.shape(rectangle(xy(HALF_SPAN - 3, -rim), xy(HALF_SPAN + 3, rim)), "grey")
    figure.line(-7, 2 * HALF_SPAN + 7, pen="centre")
    for end in (0, 2 * HALF_SPAN):
        bearing(figure, end, dA * scale / 2)
    for number, (x, height) in enumerate(((xA, dB * scale / 2), (xB, bore), (xC, rim)), 1):
        at = x * scale
        if number < 3:
            figure.lines([(xy(side, height), xy(side, -height)) for side in (at, 2 * HALF_SPAN - at)], "outline")
        figure.line(xy(at, height + 0.8), xy(at, rim + 3), pen="thin")
        figure.label(str(number), xy(at, rim + 3), UP)
        foot = xy(0, -dA * scale / 2 - 4)
        dimension(figure, foot, xy(at, -height), f"x_{number}", (rim + foot.imag + 6.2 * number - 1) * DOWN)
    tip = xy(2 * HALF_SPAN + 4, dA * scale / 2)
    dimension(figure, tip, tip.conjugate(), "d_1", 5 * RIGHT)
    for number, x, diameter in ((2, 0.35 * xA + 0.65 * xB, dB), (3, 0.5 * xB + 0.5 * xC, dC)):
        middle = 2 * HALF_SPAN - x * scale
        radius = xy(0, diameter * scale / 2)
        figure.arrow(middle - radius, middle + radius, pen="thin", both_ends=True)
        figure.label(f"d_{number}", middle + radius / 2, RIGHT, alternatives=[(middle + radius / 2, LEFT)])

    centre = xy(2 * HALF_SPAN + 19 + rim, 0)
    cable = rim + 0.3
    figure.circle(centre, rim, "grey")
    figure.circle(centre, bore, "hatch")
    figure.arc(centre, cable, 0, 180, pen="bold")
    for side in (-cable, cable):
        force(figure, centre + side, DOWN, "F", length=rim + 8, pulls=True)
    return figure


def moment_diagram(F: float, xA: float, xB: float, xC: float, tension_side: bool) -> Figure:
    figure = Figure()
    moments = [*((x, F * x) for x in (0, xA, xB, xC)), (2 * xC, 0)]
    plot = diagram(figure, 0, moments, r"M\ (\text{N·m})", 104, 22, downwards=tension_side)
    for number, x in enumerate((xA, xB, xC), 1):
        figure.line(plot.at(x), plot.at(x, F * x), pen="thin")
        figure.label(str(number), plot.at(x), UP if tension_side else DOWN)
    return figure


def sn_line(Su: float, SeA: float, SeB: float, SfA: float, SfB: float, nA: float, nB: float, cycles: float) -> Figure:
    figure = Figure()
    sections = {1: (SeA, SfA, nA), 2: (SeB, SfB, nB)}
    number = 1 if nA < nB else 2
    limit, strength, safety = sections[number]
    stress = limit / safety
    floor = 0.7 * min(stress, limit)
    plot = Plot(figure, 21, 40 / math.log(0.9 * Su / floor))

    def at(life: float, value: float) -> complex:
        return plot.at(math.log10(life) - 3, math.log(value / floor))

    def words(symbol: str, value: float) -> str:
        return rf"{symbol} = {value / 1e6:.4g}\,\mathrm{{MPa}}"

    plot.x_axis(0, 4.2, "N")
    plot.y_axis(0, 46 / plot.y_scale, "S")
    for power in range(3, 8):
        plot.x_tick(power - 3, f"10^{power}")
    figure.line(at(1e3, 0.9 * Su), at(1e6, limit), at(1e7, limit), pen="bold")
    figure.line(at(1e3, strength), at(cycles, strength), at(cycles, floor), pen="hidden")
    figure.line(at(1e3, stress), at(1e7, stress), pen="thin")
    figure.dot(at(cycles, strength), 0.8)
    figure.label(words(r"0.9\,S_u", 0.9 * Su), at(1e3, 0.9 * Su), LEFT)
    figure.label(words(f"S_{{f{number}}}", strength), at(1e3, strength), LEFT)
    figure.label(words(f"S_{{e{number}}}", limit), at(1e7, limit), DOWN + RIGHT)
    figure.label(words(rf"\sigma_{number}", stress), at(1e7, stress), UP + RIGHT)
    return figure
