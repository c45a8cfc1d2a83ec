import cmath
import math

from item_bank.figures import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Figure,
    Point,
    angle_mark,
    angle_of,
    dimension,
    direction,
    pin,
    polar,
    xy,
)


def _cycloid(u: float) -> tuple[float, float, float]:
    """A unit rise, with its first and second derivatives."""
    turn = math.tau * u
    return u - math.sin(turn) / math.tau, 1 - math.cos(turn), math.tau * math.sin(turn)


def least_radius_of_curvature(rc: float, phi: float, lift: float, beta: float) -> float:
    """Over the rise, and over a return as quick as it. The profile is undercut where this is negative."""
    radii = []
    for step in range(1, 24):
        share, speed, acceleration = _cycloid(step / 24)
        for sense in (1, -1):
            angle = phi + lift * share
            slope = sense * lift * speed / beta
            bend = lift * acceleration / beta**2 * math.cos(angle) / (1 - slope)
            radii.append(rc * ((1 - 2 * slope) * math.sin(angle) + bend) / (1 - slope) ** 2)
    return min(radii)


def _outline(rc: float, phi: float, lift: float, theta0: float, beta: float) -> list[Point]:
    """The whole cam. After the rise, it returns by the same law in what is left of the turn."""
    points = []
    back = math.tau - theta0 - beta
    for theta in map(math.radians, range(0, 360, 3)):
        u = (theta - theta0) / beta
        span = beta
        if u > 1:
            u = (math.tau - theta) / back
            span = -back
        share, speed, _ = _cycloid(max(u, 0))
        angle = phi + lift * share
        reach = rc * math.cos(angle) / (1 - lift * speed / span)
        points.append(cmath.rect(rc, theta) - cmath.rect(reach, theta - angle))
    return points


def _cam(outline: list[Point], rb: float, scale: float, x_end: float) -> Figure:
    figure = Figure()
    figure.shape([point * scale for point in outline], "light")
    figure.circle(0, rb * scale, pen="hidden")
    top = max(point.imag for point in outline) * scale + 9
    for end, words in ((x_end, "x"), (top * UP, "y")):
        figure.arrow(0, end, pen="thin")
        figure.label(words, end, end)
    figure.circle(0, 0.8, "white")
    return figure


def _follower(figure: Figure, pivot: Point, contact: Point) -> None:
    along = direction(contact - pivot)
    tip = contact + 7 * along
    figure.shape([pivot, tip, tip - 1.8j * along, pivot - 1.8j * along], "grey")


def cam_at_rest(rc: float, rb: float, phi: float, lift: float, theta0: float, beta: float) -> Figure:
    outline = _outline(rc, phi, lift, theta0, beta)
    scale = 56 / (rc - min(point.real for point in outline))
    pivot = rc * scale
    degrees = math.degrees(phi)
    figure = _cam(outline, rb, scale, pivot + 9)
    _follower(figure, pivot, outline[0] * scale)
    pin(figure, pivot)
    figure.label(r"\mathrm{Q}", pivot + xy(1.5, 1.5), UP + RIGHT)
    angle_mark(figure, pivot, 180, 180 - degrees, r"\varphi", radius=min(13, 0.62 * (rc - rb) * scale))
    figure.arrow(0, polar(rb * scale, 200), pen="thin")
    figure.label("r_b", polar(0.55 * rb * scale, 200), UP)
    bottom = min(point.imag for point in outline) * scale
    dimension(figure, 0, pivot + 8 * DOWN, "r_c", xy(0, min(bottom, -9) - 5))
    rim = max(abs(point) for point in outline[36:52]) * scale + 3
    figure.arrow(*(polar(rim, angle) for angle in range(158, 122, -4)))
    figure.label(r"\theta", polar(rim, 142), UP + LEFT)
    return figure


def profile_point(
    rc: float, rb: float, phi: float, lift: float, theta0: float, beta: float, theta: float, x: float, y: float
) -> Figure:
    scale = 46 / rc
    outline = _outline(rc, phi, lift, theta0, beta)
    figure = _cam(outline, rb, scale, max(point.real for point in outline) * scale + 9)
    pivot = cmath.rect(rc * scale, theta)
    contact = xy(x, y) * scale
    figure.line(0, pivot, pen="centre")
    _follower(figure, pivot, contact)
    figure.circle(pivot, 0.8, "white")
    figure.label(r"\mathrm{Q}", pivot + 2 * direction(pivot), pivot)
    angle_mark(figure, 0, 0, angle_of(pivot) % 360, r"\theta", radius=5)
    figure.dot(contact, 0.9)
    outward = direction(contact - pivot) * -1j
    figure.label(r"\mathrm{P}", contact + 2 * outward, outward)
    return figure
