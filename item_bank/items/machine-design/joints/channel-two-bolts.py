from item_bank.figures import DOWN, LEFT, UP, Figure, dimension, force, rectangle, xy

REACH = 88
HALF_DEPTH = 7
FLANGE = 1.4


def bracket(a: float, b: float) -> Figure:
    figure = Figure()
    second = REACH * a / (a + b)
    figure.shape(rectangle(xy(-10, -11), xy(second + 7, 16)), "white", "thin")
    figure.label({"en": r"\text{wall}", "es": r"\text{pared}"}, xy(second / 2 - 1.5, 12))
    figure.shape(rectangle(xy(-6, -HALF_DEPTH), xy(REACH + 3, HALF_DEPTH)), "light")
    for y in (HALF_DEPTH - FLANGE, FLANGE - HALF_DEPTH):
        figure.line(xy(-6, y), xy(REACH + 3, y), pen="thin")
    for bolt, number in ((0, "1"), (second, "2")):
        figure.circle(bolt, 1.6, "grey")
        figure.label(number, bolt + 1.2 * UP, UP, size=9)
    force(figure, xy(REACH, HALF_DEPTH), DOWN, "F")
    dimension(figure, 2 * DOWN, second + 2 * DOWN, "a", 16 * DOWN)
    dimension(figure, second + 2 * DOWN, xy(REACH, -HALF_DEPTH), "b", 16 * DOWN)

    web = REACH + 18
    upper = [xy(0, HALF_DEPTH), xy(7, HALF_DEPTH), xy(7, HALF_DEPTH - FLANGE), xy(FLANGE, HALF_DEPTH - FLANGE)]
    figure.shape([web + point for point in (*upper, *(each.conjugate() for each in reversed(upper)))], "grey")
    figure.arrow(web + 5 * LEFT, web, pen="thin")
    figure.arrow(web + FLANGE + 5, web + FLANGE, pen="thin")
    figure.label("e", web + 3.5 * LEFT, UP)
    return figure


def free_body(a: float, b: float) -> Figure:
    figure = Figure()
    second = REACH * a / (a + b)
    figure.line(-3, REACH, pen="heavy")
    force(figure, 0.5 * UP, DOWN, r"F\,b/a", length=13)
    force(figure, second + 0.5 * DOWN, UP, r"F\,(a + b)/a", length=15)
    force(figure, REACH + 0.5 * UP, DOWN, "F", length=7)
    figure.label("1", 0.5 * DOWN, DOWN)
    figure.label("2", second + 0.5 * UP, UP)
    return figure
