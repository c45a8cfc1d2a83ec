"""Diagrams of shear, bending moment and torque."""

from collections.abc import Sequence

from item_bank.figures.figure import Figure, Words
from item_bank.figures.geometry import DOWN, LEFT, RIGHT, UP, Point
from item_bank.figures.plots import Plot
from item_bank.texts.numbers import number_latex


def diagram(
    figure: Figure,
    origin: Point,
    points: Sequence[tuple[float, float]],
    words: Words,
    width: float = 90,
    height: float = 20,
    downwards: bool = False,
) -> Plot:
    """Straight lines through (x, value), with each value written once beside it. Positive is up, or `downwards`.

    Give the values in the unit that `words` names, and a jump as two points with one x.
    """
    values = [value for _, value in points]
    span = max(*values, 0) - min(*values, 0)
    plot = Plot(figure, width / points[-1][0], (-height if downwards else height) / (span or 1), origin)
    figure.shape([plot.at(0), *(plot.at(*point) for point in points), plot.at(points[-1][0])], "light")
    figure.line(origin - 2, origin + width + 2, pen="thin")
    written = [number_latex(value) if abs(value) > 1e-9 * span else "" for value in values]
    for index, (x, value) in enumerate(points):
        if not written[index] or written[index - 1 : index] == [written[index]]:
            continue
        is_level = written[index + 1 : index + 2] == [written[index]]
        middle = (x + points[index + 1][0]) / 2 if is_level else x
        at = plot.at(middle, value)
        side = UP if (value > 0) != downwards else DOWN
        figure.label(written[index], at, side, size=9, alternatives=[(at, RIGHT), (at, LEFT)])
    figure.label(words, origin + 9 * LEFT, LEFT)
    return plot
