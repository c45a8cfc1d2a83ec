import math

from item_bank.figures import DOWN, Figure, Plot, xy

SCALE = 6.6  # mm of paper for the tensile strength
PITCH = 42
LEFTMOST = -2.7


def four_states(
    tangent: float,
    inside: float,
    crossing: float,
    point: float,
    c_tangent: float,
    c_inside: float,
    c_crossing: float,
    c_point: float,
    n_inside: float,
    n_crossing: float,
    strength_ratio: float,
) -> Figure:
    figure = Figure()
    sine = (strength_ratio - 1) / (strength_ratio + 1)
    apex = strength_ratio / (strength_ratio - 1)
    rise = (apex - LEFTMOST) * math.tan(math.asin(sine))
    states = [(tangent, c_tangent, 1), (inside, c_inside, n_inside), (crossing, c_crossing, n_crossing)]
    # Multiplied by n, a circle touches the envelope.
    circles = [(number, centre, (apex / n - centre) * sine) for number, centre, n in states]
    for number, centre, radius in [*circles, (point, c_point, 0)]:
        plot = Plot(figure, SCALE, SCALE, (number - 1) * PITCH)
        figure.circle(plot.at(centre), radius * SCALE or 0.9, "light" if radius else "black")
        plot.x_axis(LEFTMOST, 2.4, r"\sigma")
        plot.y_axis(-2, 2.3, r"\tau")
        figure.line(plot.at(LEFTMOST, rise), plot.at(apex), plot.at(LEFTMOST, -rise), pen="bold")
        words = {"en": rf"\text{{State {number:g}}}", "es": rf"\text{{Estado {number:g}}}"}
        figure.label(words, plot.at(0) + xy(0, -16), DOWN)
    return figure
