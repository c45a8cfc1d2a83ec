import math

from item_bank.figures import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Figure,
    angle_mark,
    angle_of,
    axes,
    mohr_plane,
    polar,
    stress_element,
    xy,
)


def _magnitude(stress: float) -> str:
    return rf"{abs(stress) / 1e6:g}\,\mathrm{{MPa}}"


def element(sigma_x: float, sigma_y: float, tau_xy: float) -> Figure:
    figure = Figure()
    words = (_magnitude(sigma_x), _magnitude(sigma_y), _magnitude(tau_xy))
    stress_element(figure, 0, (sigma_x, sigma_y, tau_xy), words, side=18)
    axes(figure, xy(-23, -22), length=8)
    return figure


def circle(sigma_x: float, sigma_y: float, tau_xy: float, sigma_1: float, sigma_2: float, theta_p: float) -> Figure:
    figure = Figure()
    radius = (sigma_1 - sigma_2) / 2
    span = max(sigma_1, 0) - min(sigma_2, 0)
    plot = mohr_plane(figure, sigma_2, sigma_1, width=min(76, 25 * span / radius))
    centre = plot.at(sigma_1 - radius)
    reach = radius * plot.x_scale
    # With τ downwards, the circle and the element turn in the same sense.
    plot.y_axis(radius * 1.1, -radius - 6 / plot.y_scale, r"\tau")
    x_face = plot.at(sigma_x, -tau_xy)
    y_face = plot.at(sigma_y, tau_xy)
    figure.circle(centre, reach)
    figure.line(x_face, y_face)
    for point in (x_face, y_face, centre, plot.at(sigma_1), plot.at(sigma_2)):
        figure.dot(point)
    figure.label(r"\sigma_1", plot.at(sigma_1), UP + RIGHT, alternatives=[(plot.at(sigma_1), DOWN + RIGHT)])
    figure.label(r"\sigma_2", plot.at(sigma_2), UP + LEFT, alternatives=[(plot.at(sigma_2), UP + RIGHT)])
    figure.label(r"\mathrm{X}", x_face, x_face - centre)
    figure.label(r"\mathrm{Y}", y_face, y_face - centre)
    angle_mark(figure, centre, angle_of(x_face - centre), 0, r"2\theta_p", radius=0.42 * reach)

    turned = math.degrees(theta_p)
    middle = plot.at(max(sigma_1, 0)) + 40
    stress_element(figure, middle, (sigma_1, sigma_2, 0), (r"\sigma_1", r"\sigma_2", ""), turned, side=12)
    figure.line(middle, middle + 27, pen="centre")
    figure.line(middle + polar(22, turned), middle + polar(27, turned), pen="thin")
    figure.label("x", middle + 27, RIGHT)
    angle_mark(figure, middle, 0, turned, r"\theta_p", radius=24.5)
    return figure
