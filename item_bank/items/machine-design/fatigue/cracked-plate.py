from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, dimension, force, rectangle, xy

WIDTH = 56
HALF_HEIGHT = 17
CENTRE = 20
BREAK = 44


def plate(a: float, d: float) -> Figure:
    """The crack and its distance to the edge are to scale, and the rest of the width is broken off."""
    figure = Figure()
    half = CENTRE * a / d
    figure.shape(rectangle(xy(0, -HALF_HEIGHT), xy(WIDTH, HALF_HEIGHT)), "light")
    zigzag = [xy(BREAK, -HALF_HEIGHT - 1), xy(BREAK, -2), xy(BREAK - 1.5, -1), xy(BREAK + 1.5, 1), xy(BREAK, 2)]
    zigzag.append(xy(BREAK, HALF_HEIGHT + 1))
    shifted = [point + 2 for point in zigzag]
    figure.shape(zigzag + shifted[::-1], "white", "none")
    figure.line(*zigzag, pen="thin")
    figure.line(*shifted, pen="thin")
    figure.shape([CENTRE - half, xy(CENTRE, 0.6), CENTRE + half, xy(CENTRE, -0.6)], "black")
    figure.label("1", CENTRE - half, LEFT)
    figure.label("2", CENTRE + half, RIGHT)
    dimension(figure, CENTRE - half, CENTRE + half, "2a", 6 * UP)
    dimension(figure, 0, CENTRE, "d", 8 * DOWN)
    for side in (UP, DOWN):
        force(figure, WIDTH / 2 + HALF_HEIGHT * side, side, "F", length=9, pulls=True)
    dimension(figure, xy(0, -HALF_HEIGHT), xy(WIDTH, -HALF_HEIGHT), "W", 19 * DOWN)
    return figure
