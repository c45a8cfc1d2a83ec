from item_bank.figures import (
    DOWN,
    LEFT,
    RIGHT,
    Figure,
    circle_points,
    dimension,
    force,
    polar,
    rectangle,
    shaft,
    xy,
)

BORE = 6.0  # Radii on the paper.
PITCH = 10.5
OUTSIDE = 15.0
ELEMENT = 2.4
HALF_WIDTH = 4.5


def ball_bearing() -> Figure:
    figure = _section(has_balls=True)
    _end_view(figure)
    return figure


def roller_bearing() -> Figure:
    figure = _section(has_balls=False)
    _end_view(figure)
    return figure


def ball_bearing_with_thrust() -> Figure:
    figure = _section(has_balls=True)
    force(figure, xy(8, BORE), DOWN, "F_r")
    force(figure, 10, LEFT, "F_a")
    return figure


def _section(has_balls: bool) -> Figure:
    figure = Figure()
    shaft(figure, -HALF_WIDTH, [(2 * HALF_WIDTH + 5.5, 2 * BORE)])
    shoulder = 0.7 * ELEMENT
    for side in (1, -1):
        for near, far in ((BORE, PITCH - shoulder), (PITCH + shoulder, OUTSIDE)):
            figure.shape(rectangle(xy(-HALF_WIDTH, side * near), xy(HALF_WIDTH, side * far)), "hatch")
        figure.shape(rectangle(xy(-HALF_WIDTH, side * BORE), xy(HALF_WIDTH, side * OUTSIDE)))
        centre = xy(0, side * PITCH)
        if has_balls:
            figure.circle(centre, ELEMENT, "white")
        else:
            figure.shape(rectangle(centre - xy(2.8, ELEMENT), centre + xy(2.8, ELEMENT)), "white")
    dimension(figure, xy(-HALF_WIDTH, -BORE), xy(-HALF_WIDTH, BORE), "d", 5 * LEFT)
    return figure


def _end_view(figure: Figure) -> None:
    centre = xy(30, 0)
    figure.shape(circle_points(centre, OUTSIDE), holes=[circle_points(centre, PITCH + ELEMENT)])
    figure.circle(centre, PITCH - ELEMENT)
    figure.circle(centre, BORE, "light")
    for angle in range(15, 360, 30):
        figure.circle(centre + polar(PITCH, angle), ELEMENT, pen="thin")
    force(figure, centre, DOWN, "F_y", length=19, pulls=True)
    force(figure, centre, RIGHT, "F_z", length=19, pulls=True)
