"""Stress elements and Mohr's circles."""

from item_bank.figures.figure import Figure, Words
from item_bank.figures.geometry import Point, polar, xy
from item_bank.figures.plots import Plot


def stress_element(
    figure: Figure,
    centre: Point,
    stresses: tuple[float, float, float],
    words: tuple[Words, Words, Words],
    turned: float = 0,
    side: float = 20,
) -> None:
    """A square under (σx, σy, τxy), with each arrow in the sense in which its stress acts."""
    sigma_x, sigma_y, tau_xy = stresses
    x_axis = polar(1, turned)
    half = side / 2
    figure.shape([centre + x_axis * xy(half, half) * 1j**turn for turn in range(4)], "light")
    for turn in range(4):
        normal = x_axis * 1j**turn
        sigma = sigma_y if turn % 2 else sigma_x
        near = centre + normal * (half + (3.4 if tau_xy else 0.6))
        far = near + normal * 9
        if sigma:
            figure.arrow(*((near, far) if sigma > 0 else (far, near)), pen="bold")
            if turn < 2:
                figure.label(words[turn], far, normal, alternatives=[(far, normal * 1j)])
        if tau_xy:
            along = normal * (-1j if turn % 2 else 1j) * (1 if tau_xy > 0 else -1)
            middle = centre + normal * (half + 1.8)
            figure.arrow(middle - along * half * 0.8, middle + along * half * 0.8)
    if tau_xy:
        figure.label(words[2], centre + x_axis * xy(half + 2.4, half + 0.6), x_axis * xy(1, 0.5))


def mohr_plane(figure: Figure, least: float, greatest: float, width: float, origin: Point = 0) -> Plot:
    """Equal scales for σ and τ, such that these stresses and zero span `width` mm. Draws the σ axis."""
    start = min(least, 0)
    end = max(greatest, 0)
    scale = width / (end - start)
    plot = Plot(figure, scale, scale, origin)
    plot.x_axis(start - 7 / scale, end + 11 / scale, r"\sigma")
    return plot
