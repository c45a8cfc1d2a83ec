import math
from itertools import combinations

from item_bank.figures import DOWN, UP, Figure, angle_mark, angle_of, direction, mohr_plane, polar


def three_circles(sigma_1: float, sigma_2: float, sigma_3: float, gamma: float, i: float) -> Figure:
    figure = Figure()
    span = sigma_1 - min(sigma_3, 0)
    plot = mohr_plane(figure, sigma_3, sigma_1, width=min(92, 72 * span / (sigma_1 - sigma_3)))
    principal = [plot.at(stress) for stress in (sigma_1, sigma_2, sigma_3)]
    height = abs(principal[0] - principal[2]) / 2
    plot.y_axis(0, (height + 5) / plot.y_scale, r"\tau")
    for a, b in combinations(principal, 2):
        figure.arc((a + b) / 2, abs(a - b) / 2, 0, 180)
    for number, point in enumerate(principal, 1):
        figure.dot(point, 0.5)
        figure.label(rf"\sigma_{number}", point, DOWN)

    start = principal.pop(round(i) - 1)
    centre = sum(principal) / 2
    degrees = math.degrees(gamma)
    # A chord at γ to the tangent is sin γ times the diameter.
    rays = [polar(1, 90 - math.copysign(degrees, (other - start).real)) for other in principal]
    ends = [start + ray * abs(other - start) * math.sin(gamma) for ray, other in zip(rays, principal, strict=True)]
    # Beyond the arc, which it could be taken for.
    mark_radius = max(1.15 * height, *(abs(end - start) + 9 for end in ends))
    figure.line(start, start + UP * (mark_radius + 2), pen="hidden")
    for ray in dict.fromkeys(rays):
        reach = max(abs(end - start) for end, each in zip(ends, rays, strict=True) if each == ray)
        figure.line(start, start + ray * max(reach, mark_radius + 2), pen="thin")
        angle_mark(figure, start, 90, angle_of(ray), "{{ gamma }}", mark_radius)

    figure.arc(centre, abs(ends[0] - centre), angle_of(ends[0] - centre), angle_of(ends[1] - centre), pen="heavy")
    figure.dot(centre)
    figure.label(r"\mathrm{O}", centre, DOWN, alternatives=[(centre, UP)])
    for end, name in zip(ends, "PQ", strict=True):
        figure.dot(end, 0.8)
        outward = direction(end - centre)
        figure.label(rf"\mathrm{{{name}}}", end, outward, alternatives=[(end, -outward)])
    return figure
