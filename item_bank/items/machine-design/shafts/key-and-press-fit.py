from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, centre_lines, circle_points, dimension, rectangle, xy

_STUB = 7  # of the shaft, on each side of the hub


def keyed_hub(d: float, L: float) -> Figure:
    figure = Figure()
    radius = 7
    outside = 13
    half_width = 2.1
    foot = radius - 2
    top = radius + 1.5
    figure.shape(circle_points(0, outside), "hatch")
    figure.circle(0, radius, "light")
    centre_lines(figure, 0, outside + 1.5)
    figure.shape(rectangle(xy(-half_width, foot), xy(half_width, top)), "grey")
    dimension(figure, xy(-half_width, top), xy(half_width, top), "b", 8 * UP)
    dimension(figure, xy(-half_width, foot), xy(-half_width, top), "h", 13 * LEFT)

    left = outside + 7
    right = left + 2 * radius * L / d
    figure.shape(rectangle(xy(left - 1, -outside), xy(right + 1, outside)), "hatch")
    figure.shape(rectangle(xy(left - 4, -radius), xy(right + 4, radius)), "light")
    figure.shape(rectangle(xy(left - 1, radius), xy(right + 1, top)), "white")
    figure.shape(rectangle(xy(left, foot), xy(right, top)), "grey")
    figure.line(left - 5, right + 5, pen="centre")
    dimension(figure, xy(left, top), xy(right, top), "L", 8 * UP)
    dimension(figure, xy(right + 4, -radius), xy(right + 4, radius), "d", 3.5 * RIGHT)
    return figure


def hub_on_solid_shaft(d: float, D: float, L: float) -> Figure:
    return _press_fit(d, D, L, bore=0)


def hub_on_hollow_shaft(d: float, D: float, L: float, d_i: float) -> Figure:
    return _press_fit(d, D, L, bore=d_i)


def _press_fit(d: float, D: float, L: float, bore: float) -> Figure:
    figure = Figure()
    outside = 15
    radius = outside * d / D
    length = 2 * outside * L / D
    end = length + _STUB
    figure.shape(rectangle(xy(0, -outside), xy(length, outside)), "hatch")
    figure.shape(rectangle(xy(-_STUB, -radius), xy(end, radius)), "counterhatch" if bore else "light")
    if bore:
        inside = outside * bore / D
        figure.shape(rectangle(xy(-_STUB, -inside), xy(end, inside)), "white")
        dimension(figure, xy(-_STUB, -inside), xy(-_STUB, inside), "d_i", 5 * LEFT)
    figure.line(-_STUB - 2, end + 2, pen="centre")
    dimension(figure, xy(end, -radius), xy(end, radius), "d", 4 * RIGHT)
    dimension(figure, xy(length, -outside), xy(length, outside), "D", (_STUB + 11) * RIGHT)
    dimension(figure, xy(0, -outside), xy(length, -outside), "L", 6 * DOWN)
    return figure
