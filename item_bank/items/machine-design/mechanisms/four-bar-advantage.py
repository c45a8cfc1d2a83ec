from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, Plot, direction, pin, xy


def _linkage(xA: float, yA: float, xB: float, yB: float, xO4: float, scale: float) -> Plot:
    figure = Figure()
    plot = Plot(figure, scale, scale)
    o2 = plot.at(0)
    a = plot.at(xA, yA)
    b = plot.at(xB, yB)
    o4 = plot.at(xO4)
    plot.x_axis(0, max(xB, xO4) + 8 / scale, "x")
    plot.y_axis(0, max(yA, yB) + 6 / scale, "y")
    figure.line(o2, a, b, o4, pen="heavy")
    for pivot, words, side in ((o2, r"\mathrm{O}_2", LEFT), (o4, r"\mathrm{O}_4", RIGHT)):
        pin(figure, pivot)
        figure.label(words, pivot + 4 * side + 3 * DOWN, side)
    for joint, neighbours, words in ((a, (o2, b), r"\mathrm{A}"), (b, (a, o4), r"\mathrm{B}")):
        figure.circle(joint, 1, "white")
        outward = sum(direction(joint - other) for other in neighbours)
        figure.label(words, joint + direction(outward), outward, alternatives=[(joint + UP, UP), (joint + 1, RIGHT)])
    for start, end, number in ((o2, a, "2"), (a, b, "3"), (b, o4, "4")):
        middle = (start + end) / 2
        normal = direction(end - start) * 1j
        figure.label(number, middle + normal / 2, normal, alternatives=[(middle - normal / 2, -normal)])
    return plot


def linkage(xA: float, yA: float, xB: float, yB: float, xO4: float) -> Figure:
    return _linkage(xA, yA, xB, yB, xO4, min(48 / (max(xB, xO4) - min(xA, 0)), 42 / max(yA, yB))).figure


def instant_centre(xA: float, yA: float, xB: float, yB: float, xO4: float, x_P: float) -> Figure:
    plot = _linkage(xA, yA, xB, yB, xO4, min(450, 135 / (max(xB, xO4, x_P) - min(xA, 0, x_P))))
    figure = plot.figure
    centre = plot.at(x_P)
    figure.line(plot.at(xA, yA) if x_P < 0 else plot.at(xB, yB), centre, pen="hidden")
    figure.line(centre, 0 if x_P < 0 else plot.at(xO4), pen="hidden")
    figure.dot(centre)
    figure.label(r"\mathrm{P}", centre, xy(x_P, 0), alternatives=[(centre, UP), (centre, DOWN)])
    return figure
