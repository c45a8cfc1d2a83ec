import math

from item_bank.figures import RIGHT, UP, Figure, angle_mark, polar, rectangle, xy


def rosette(theta_b: float, theta_c: float) -> Figure:
    figure = Figure()
    for towards, name in ((RIGHT, "x"), (UP, "y")):
        figure.arrow(0, 38 * towards, pen="thin")
        figure.label(name, 38 * towards, towards)
    second = math.degrees(theta_b)
    third = math.degrees(theta_c)
    for angle, name in ((0, "a"), (second, "b"), (third, "c")):
        _gauge(figure, angle, name)
    angle_mark(figure, 0, 0, second, "{{ theta_b }}", radius=13)
    angle_mark(figure, 0, 0, third, "", radius=7)
    figure.label("{{ theta_c }}", polar(7, third), polar(1, third + 90))
    return figure


def _gauge(figure: Figure, angle: float, name: str) -> None:
    along = polar(1, angle)
    figure.line(0, 20 * along, pen="thin")
    figure.shape([along * corner for corner in rectangle(xy(20, -2.6), xy(32, 2.6))], "light")
    ends = (21.5, 30.5)
    grid = [xy(end, 0.7 * strand - 1.75) for strand in range(6) for end in (ends if strand % 2 == 0 else ends[::-1])]
    figure.line(*(along * point for point in grid), pen="thin")
    figure.label(name, along * xy(26, 2.6), along * UP)
