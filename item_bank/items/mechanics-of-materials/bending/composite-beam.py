from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, Point, dimension, leader, rectangle, xy

DEPTH = 36  # of the timber on the paper
THINNEST = 2  # a plate is drawn at least this thick, so that its two faces can be told apart
STEEL = {"en": r"\text{steel}", "es": r"\text{acero}"}
TIMBER = {"en": r"\text{timber}", "es": r"\text{madera}"}


def plate_below(b: float, h: float, d: float, t: float) -> Figure:
    return _plate_on_a_face(DOWN, *_on_paper(h, b, d, t))


def plate_above(b: float, h: float, d: float, t: float) -> Figure:
    return _plate_on_a_face(UP, *_on_paper(h, b, d, t))


def side_plates(b: float, h: float, d: float, t: float) -> Figure:
    width, height, thickness = _on_paper(h, b, d, t)
    figure = _timber(width, width_side=UP)
    for side in (LEFT, RIGHT):
        foot = side * width / 2 + DEPTH / 2 * DOWN
        figure.shape(rectangle(foot, foot + side * thickness + height * UP), "black")
    corner = xy(width / 2 + thickness, -DEPTH / 2)
    dimension(figure, corner, corner + height * UP, "d", 6 * RIGHT)
    _thickness_below(figure, corner + thickness * LEFT, corner)
    leader(figure, corner + height * UP, xy(4, 6), STEEL)
    return figure


def _plate_on_a_face(face: Point, width: float, plate_width: float, thickness: float) -> Figure:
    figure = _timber(width, width_side=-face)
    inner = face * DEPTH / 2 + plate_width / 2
    outer = inner + face * thickness
    figure.shape(rectangle(inner + plate_width * LEFT, outer), "black")
    dimension(figure, outer + plate_width * LEFT, outer, "d", 7 * face)
    dimension(figure, inner, outer, "t", ((width - plate_width) / 2 + 6) * RIGHT)
    leader(figure, outer + plate_width * LEFT, 6 * LEFT + 5 * face, STEEL)
    return figure


def _thickness_below(figure: Figure, left: Point, right: Point) -> None:
    """Its label stands to one side, since the plate is too thin to hold it."""
    for face, outwards in ((left, LEFT), (right, RIGHT)):
        tip = face + 5 * DOWN
        figure.line(face + 0.8 * DOWN, tip + 1.3 * DOWN, pen="thin")
        figure.arrow(tip + 4.5 * outwards, tip, pen="thin")
    figure.label("t", right + xy(4.5, -5), RIGHT)


def _on_paper(h: float, *lengths: float) -> list[float]:
    return [max(DEPTH * length / h, THINNEST) for length in lengths]


def _timber(width: float, width_side: Point) -> Figure:
    """Centred on the origin, with its width measured above or below it."""
    figure = Figure()
    corner = xy(width / 2, DEPTH / 2)
    figure.shape(rectangle(-corner, corner), "light")
    figure.label(TIMBER, 0, size=9)
    edge = width_side * DEPTH / 2
    dimension(figure, edge - width / 2, edge + width / 2, "b", 7 * width_side)
    dimension(figure, -corner, -corner + DEPTH * UP, "h", 7 * LEFT)
    return figure
