from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, dimension, force, leader, rectangle, wall, xy

SPAN = 72


def cantilever(b: float, h: float) -> Figure:
    figure = Figure()
    depth = 1.6 + 30 * h
    figure.shape(rectangle(xy(0, -depth), xy(SPAN, depth)), "light")
    figure.line(0, SPAN, pen="bold")
    wall(figure, 0, LEFT, 2 * depth + 9)
    force(figure, xy(SPAN, depth), DOWN, "P")
    dimension(figure, xy(0, -depth - 4.5), xy(SPAN, -depth), "L", 4 * DOWN)
    leader(figure, 0.4 * SPAN, xy(5, depth + 5), {"en": r"\text{glue}", "es": r"\text{cola}"})

    scale = min(24 / b, 13 / h)
    left = SPAN + 18
    width = b * scale
    up = h * scale * UP
    figure.shape(rectangle(left, left + width + up), "hatch")
    figure.shape(rectangle(left, left + width - up), "counterhatch")
    figure.line(left, left + width, pen="bold")
    dimension(figure, left - up, left + width - up, "b", 7 * DOWN)
    for end in (up, -up):
        dimension(figure, left + width, left + width + end, "h", 5 * RIGHT)
    return figure


def stress_profiles() -> Figure:
    figure = Figure()
    half = 12
    figure.shape([xy(0, half), xy(13, half), xy(-13, -half), xy(0, -half)], "light")
    figure.label(r"+PLh/I", xy(13, half), RIGHT)
    figure.label(r"-PLh/I", xy(-13, -half), LEFT)
    figure.shape([xy(48 + 14 * (1 - (step / 10) ** 2), half * step / 10) for step in range(-10, 11)], "light")
    figure.label(r"3P/(4bh)", 66, RIGHT)
    figure.line(-16, 65, pen="centre")
    figure.label(r"\sigma", xy(0, half + 1), UP)
    figure.label(r"\tau", xy(48, half + 1), UP)
    return figure
