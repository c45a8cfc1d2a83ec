from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, Point, dimension, force, polar, rectangle, xy

PLATE = 5  # mm on the paper


def tee_joint(leg: float, length: float) -> Figure:
    """An oblique view, with the root of the weld at the origin. The weld's section is enlarged."""
    figure = Figure()
    size = 14 + 400 * leg
    depth = polar(13 + 60 * length, 30)
    toe = xy(size, 0)
    top_toe = xy(0, size)
    base_end = xy(size + 7, 0)
    plate_top = xy(0, size + 6)

    def face(a: Point, b: Point, is_weld: bool = False) -> None:
        figure.shape([a, b, b + depth, a + depth], "grey" if is_weld else "white")

    face(-PLATE - 6, base_end)
    face(base_end, base_end + PLATE * DOWN)
    face(0, plate_top)
    face(plate_top, plate_top - PLATE)
    face(toe, top_toe, is_weld=True)
    figure.shape(rectangle(xy(-PLATE - 6, -PLATE), base_end), "hatch")
    figure.shape(rectangle(-PLATE, plate_top), "counterhatch")
    figure.shape([0, toe, top_toe], "light")

    middle = (toe + top_toe) / 2
    figure.arrow(0, middle, pen="thin", both_ends=True)
    figure.label("{{ throat_letter }}", middle * 0.55, UP + LEFT, 11, alternatives=[(middle * 0.55, DOWN + RIGHT)])
    figure.lines([(0.8 * DOWN, PLATE * DOWN), (toe + 0.8 * DOWN, toe + PLATE * DOWN)], "thin")
    dimension(figure, PLATE * DOWN, toe + PLATE * DOWN, "{{ leg_letter }}", 6.5 * DOWN)
    edge = base_end + PLATE * DOWN
    figure.lines([(end + 0.8 * DOWN, end + 6 * DOWN) for end in (edge, edge + depth)])
    figure.arrow(edge + 4.5 * DOWN, edge + depth + 4.5 * DOWN, pen="thin", both_ends=True)
    figure.label("{{ length_letter }}", edge + depth / 2 + 4.5 * DOWN, DOWN + RIGHT, 11)
    force(figure, plate_top + depth + 3 * DOWN, depth, "F", length=11, pulls=True)
    return figure
