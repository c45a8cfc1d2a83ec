import math

from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, Plot, dimension, rectangle, wall, xy

HALF_BAY = 13


def frame(a: float, L: float, h: float) -> Figure:
    figure = Figure()
    top = 22 + 4 * L
    half = 0.6 + 16 * a
    for x in (-HALF_BAY, HALF_BAY):
        figure.shape(rectangle(x - half, xy(x + half, top)), "light")
    wall(figure, 0, DOWN, 2 * HALF_BAY + 14)
    figure.shape(rectangle(xy(-HALF_BAY - 4, top), xy(HALF_BAY + 4, top + 4)), "grey")
    for side in (LEFT, RIGHT):
        guide = xy(0, top + 2) + side * (HALF_BAY + 4.8)
        figure.circle(guide, 0.8, "white")
        wall(figure, guide + side, side, 9)
    weight = xy(0, top + 11 + 100 * h)
    figure.shape(rectangle(weight - 4.5, weight + xy(4.5, 7)), "light")
    figure.label("W", weight + 3.5 * UP)
    dimension(figure, weight + 4.5, xy(4.5, top + 4), "h", 4 * RIGHT)
    dimension(figure, -HALF_BAY - 7, xy(-HALF_BAY - 9, top), "L", 7 * LEFT)
    for side in (LEFT, RIGHT):
        figure.arrow(*(xy(HALF_BAY, top / 2) + side * reach for reach in (half + 5, half)), pen="thin")
    figure.label("a", xy(HALF_BAY + half + 3.5, top / 2), UP)
    return figure


def column_curve(E: float, Sy: float, boundary: float, slenderness: float, sigma_cr: float) -> Figure:
    figure = Figure()
    end = max(2 * boundary, 1.1 * slenderness)
    plot = Plot(figure, 85 / end, 32 / Sy)
    plot.x_axis(0, 1.06 * end, r"\lambda")
    plot.y_axis(0, 1.25 * Sy, r"\sigma_\mathrm{cr}")

    def euler(start: float, stop: float) -> list[complex]:
        ratios = (start + (stop - start) * step / 24 for step in range(25))
        return [plot.at(ratio, math.pi**2 * E / ratio**2) for ratio in ratios]

    johnson = [plot.at(boundary * step / 16, Sy * (1 - (step / 16) ** 2 / 2)) for step in range(17)]
    figure.line(*euler(0.66 * boundary, boundary), pen="hidden")
    figure.line(*johnson, *euler(boundary, end), pen="bold")
    figure.line(plot.at(boundary), plot.at(boundary, Sy / 2), plot.at(0, Sy / 2), pen="thin")
    plot.x_tick(boundary, r"\lambda_0")
    plot.y_tick(Sy, "S_y")
    plot.y_tick(Sy / 2, "S_y/2")
    point = plot.at(slenderness, sigma_cr)
    figure.line(plot.at(slenderness), point, pen="hidden")
    figure.dot(point, 0.9)
    plot.x_tick(slenderness, f"{slenderness:.0f}")
    figure.label(r"\text{Johnson}", johnson[4], UP)
    figure.label(r"\text{Euler}", euler(boundary, end)[20], UP)
    return figure
