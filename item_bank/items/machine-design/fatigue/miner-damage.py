import math

from item_bank.figures import DOWN, UP, Figure, Plot, dimension

_WIDTH = 50
_WAVES = 3


def two_blocks(sigma_1: float, sigma_2: float, sigma_r: float) -> Figure:
    return _history([sigma_1, sigma_2], sigma_r)


def three_blocks(sigma_1: float, sigma_2: float, sigma_3: float, sigma_r: float) -> Figure:
    return _history([sigma_1, sigma_2, sigma_3], sigma_r)


def four_blocks(sigma_1: float, sigma_2: float, sigma_3: float, sigma_4: float, sigma_r: float) -> Figure:
    return _history([sigma_1, sigma_2, sigma_3, sigma_4], sigma_r)


def _history(applied: list[float], last: float) -> Figure:
    """The amplitudes are to scale, and the numbers of cycles are not."""
    figure = Figure()
    blocks = [*((str(number), amplitude) for number, amplitude in enumerate(applied, 1)), ("r", last)]
    peak = max(applied)
    plot = Plot(figure, _WIDTH / len(blocks), 12 / peak)
    plot.x_axis(0, 1.08 * len(blocks), "t")
    plot.y_axis(-peak, 1.45 * peak, r"\sigma")
    shares = [step / (24 * _WAVES) for step in range(24 * _WAVES + 1)]
    for start, (name, amplitude) in enumerate(blocks):
        wave = [plot.at(start + share, amplitude * math.sin(math.tau * _WAVES * share)) for share in shares]
        figure.line(*wave, pen="thin" if name == "r" else "outline")
        figure.label(rf"\sigma_{name}", plot.at(start + 0.5, amplitude), UP)
        dimension(figure, plot.at(start, -peak), plot.at(start + 1, -peak), f"n_{name}", 6 * DOWN)
    return figure
