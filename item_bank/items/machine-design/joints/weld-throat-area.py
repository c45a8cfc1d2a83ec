from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, Point, dimension, force, polar, rectangle, xy


def tee_joint(leg: float, length: float) -> Figure:
    """An oblique view, with the root of the weld at the origin. The plates are as thick as the leg is long."""
    figure = Figure()
    size = 12.5 + 150 * leg
    depth = polar(14 + 45 * length, 30)
    toe = xy(size, 0)
    top_toe = xy(0, size)
    base_end = xy(size + 5, 0)
    plate_top = xy(0, size + 5)

    def face(a: Point, b: Point, is_weld: bool = False) -> None:
        figure.shape([a, b, b + depth, a + depth], "grey" if is_weld else "white")

    face(-size - 4, base_end)
    face(base_end, base_end + size * DOWN)
    face(0, plate_top)
    face(plate_top, plate_top - size)
    face(toe, top_toe, is_weld=True)
    figure.shape(rectangle(xy(-size - 4, -size), base_end), "hatch")
    figure.shape(rectangle(-size, plate_top), "counterhatch")
    figure.shape([0, toe, top_toe], "light")

    middle = (toe + top_toe) / 2
    figure.arrow(0, middle, pen="thin", both_ends=True)
    figure.label("{{ throat_letter }}", middle * 0.55, UP + LEFT, 11, alternatives=[(middle * 0.55, DOWN + RIGHT)])
    figure.lines([(0.8 * DOWN, size * DOWN), (toe + 0.8 * DOWN, toe + size * DOWN)], "thin")
    dimension(figure, size * DOWN, toe + size * DOWN, "{{ leg_letter }}", 6.5 * DOWN)
    edge = base_end + size * DOWN
    figure.lines([(end + 0.8 * DOWN, end + 6 * DOWN) for end in (edge, edge + depth)])
    figure.arrow(edge + 4.5 * DOWN, edge + depth + 4.5 * DOWN, pen="thin", both_ends=True)
    figure.label("{{ length_letter }}", edge + depth / 2 + 4.5 * DOWN, DOWN + RIGHT, 11)
    force(figure, plate_top + depth + 2.5 * DOWN, depth, "F", length=11, pulls=True)
    return figure
