from item_bank.figures import DOWN, RIGHT, UP, Figure, Point, dimension, direction, force, polar, rectangle, xy

LENGTH = 44


def gauged_bar(b: float, h: float) -> Figure:
    """An oblique view, with the near top corner of the built-in end at the origin."""
    figure = Figure()
    depth = polar(9 + 280 * b, 50)
    down = (3 + 400 * h) * DOWN
    back = direction(depth)
    near = -4 * back
    far = depth + 4 * back
    figure.shape([near + down + 4 * DOWN, far + down + 4 * DOWN, far + 5 * UP, near + 5 * UP], "hatch")
    figure.shape([0, LENGTH, LENGTH + depth, depth], "white")
    figure.shape(rectangle(down, LENGTH), "light")
    figure.shape([LENGTH, LENGTH + depth, LENGTH + depth + down, LENGTH + down], "light")

    def gauge(centre: Point, along: Point, across: Point, number: str) -> None:
        figure.shape([centre + 3.4 * i * along + j * across for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1))], "grey")
        figure.label(number, centre + (3.4 * along + across).real, RIGHT, alternatives=[(centre + 2, RIGHT)])

    gauge(depth / 2 + 12, RIGHT, 1.4 * back, "1")
    gauge(depth / 2 + 26, back, 1.2 * RIGHT, "2")
    force(figure, LENGTH + (depth + down) / 2, RIGHT, "F", length=13, pulls=True)
    dimension(figure, LENGTH - 7 + down, LENGTH - 7, "h")
    figure.arrow(LENGTH - 4, LENGTH - 4 + depth, pen="thin", both_ends=True)
    figure.label("b", LENGTH - 4 + 0.6 * depth, UP - 2)
    origin = xy(14, down.imag - 14)
    for towards, words in ((RIGHT, "x"), (back, "y")):
        figure.arrow(origin, origin + 9 * towards, pen="thin")
        figure.label(words, origin + 9 * towards, towards)
    return figure
