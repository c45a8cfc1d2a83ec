from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, Plot, dimension, round_step
from item_bank.texts.numbers import number_latex

WIDTH = 48  # mm of paper up to point D
HEIGHT = 36

Reading = tuple[float, float]  # elongation and force


def curve(
    delta_A: float, F_A: float, delta_B: float, F_B: float, delta_C: float, F_C: float, delta_D: float, F_D: float
) -> Figure:
    plot = _plot([(delta_A, F_A), (delta_B, F_B), (delta_C, F_C), (delta_D, F_D)])
    plot.x_axis(0, 1.12 * delta_D, r"\delta\ (\text{mm})")
    plot.y_axis(0, 1.16 * F_D, r"F\ (\text{kN})")
    for x in _ticks(delta_D):
        plot.x_tick(x, number_latex(x * 1000))
    for y in _ticks(F_D):
        plot.y_tick(y, number_latex(y / 1000))
    return plot.figure


def offset_line(
    delta_A: float,
    F_A: float,
    delta_B: float,
    F_B: float,
    delta_C: float,
    F_C: float,
    delta_D: float,
    F_D: float,
    L_0: float,
    A_0: float,
    S_y: float,
) -> Figure:
    plot = _sketch([(delta_A, F_A), (delta_B, F_B), (delta_C, F_C), (delta_D, F_D)])
    offset = 0.002 * L_0
    at_yield = plot.at(offset + S_y * A_0 * delta_A / F_A, S_y * A_0)
    plot.figure.line(plot.at(offset), at_yield, plot.at(0, S_y * A_0), pen="hidden")
    plot.figure.circle(at_yield, 0.8, "white")
    plot.x_tick(offset, r"0.002\,L_0")
    plot.y_tick(S_y * A_0, "S_y A_0")
    return plot.figure


def unloading(
    delta_A: float,
    F_A: float,
    delta_B: float,
    F_B: float,
    delta_C: float,
    F_C: float,
    delta_D: float,
    F_D: float,
    delta_p: float,
) -> Figure:
    plot = _sketch([(delta_A, F_A), (delta_B, F_B), (delta_C, F_C), (delta_D, F_D)])
    plot.figure.arrow(plot.at(delta_D, F_D), plot.at(delta_p))
    plot.figure.line(plot.at(delta_D, F_D), plot.at(delta_D), pen="hidden")
    dimension(plot.figure, 0, plot.at(delta_p), r"\delta_p", 7 * DOWN)
    dimension(plot.figure, plot.at(delta_p), plot.at(delta_D), r"\delta_e", 7 * DOWN)
    return plot.figure


def _plot(readings: list[Reading]) -> Plot:
    figure = Figure()
    last_elongation, last_force = readings[-1]
    plot = Plot(figure, WIDTH / last_elongation, HEIGHT / last_force)
    points = [plot.at(*reading) for reading in readings]
    figure.line(0, *points, pen="bold")
    for name, point, side in zip("ABCD", points, (RIGHT + DOWN, UP, UP, UP), strict=True):
        figure.dot(point, 0.8)
        figure.label(rf"\mathrm{{{name}}}", point, side, alternatives=[(point, UP + LEFT)])
    return plot


def _sketch(readings: list[Reading]) -> Plot:
    """The curve on axes with no scale."""
    plot = _plot(readings)
    last_elongation, last_force = readings[-1]
    plot.x_axis(0, 1.12 * last_elongation, r"\delta")
    plot.y_axis(0, 1.16 * last_force, "F")
    return plot


def _ticks(greatest: float) -> list[float]:
    step = round_step(greatest, 6)
    return [step * count for count in range(int(1.05 * greatest / step) + 1)]
