from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, Point, dimension, rectangle, xy

DEPTH = 36  # of the section on the paper


def tee(b: float, h: float, t_f: float, t_w: float) -> Figure:
    width, flange, web = _on_paper(h, b, t_f, t_w)
    figure = Figure()
    _board(figure, xy(-width / 2, DEPTH - flange), width, flange)
    _board(figure, -web / 2, web, DEPTH - flange)
    _nail(figure, DEPTH * UP, DOWN, flange)
    _dimensions(figure, width, flange, foot=web)
    dimension(figure, -web / 2, web / 2, "t_w", 6 * DOWN)
    return figure


def i_section(b: float, h: float, t_f: float, t_w: float) -> Figure:
    width, flange, web = _on_paper(h, b, t_f, t_w)
    figure = Figure()
    _board(figure, xy(-web / 2, flange), web, DEPTH - 2 * flange)
    for bottom in (0, DEPTH - flange):
        _board(figure, xy(-width / 2, bottom), width, flange)
    _nail(figure, DEPTH * UP, DOWN, flange)
    _nail(figure, 0, UP, flange)
    _dimensions(figure, width, flange, foot=width)
    dimension(figure, width / 2, xy(width / 2, flange), "t_f", 5 * RIGHT)
    _across_web(figure, web / 2, web)
    return figure


def box_nailed_from_above(b: float, h: float, t_f: float, t_w: float) -> Figure:
    width, flange, web = _on_paper(h, b, t_f, t_w)
    figure = Figure()
    for bottom in (0, DEPTH - flange):
        _board(figure, xy(-width / 2, bottom), width, flange)
    for left in (-width / 2, width / 2 - web):
        _board(figure, xy(left, flange), web, DEPTH - 2 * flange)
        _nail(figure, xy(left + web / 2, DEPTH), DOWN, flange)
        _nail(figure, left + web / 2, UP, flange)
    _box_dimensions(figure, width, flange, web)
    return figure


def box_nailed_from_the_sides(b: float, h: float, t_f: float, t_w: float) -> Figure:
    width, flange, web = _on_paper(h, b, t_f, t_w)
    figure = Figure()
    for left in (-width / 2, width / 2 - web):
        _board(figure, left, web, DEPTH)
    for bottom in (0, DEPTH - flange):
        _board(figure, xy(web - width / 2, bottom), width - 2 * web, flange)
        _nail(figure, xy(-width / 2, bottom + flange / 2), RIGHT, web)
        _nail(figure, xy(width / 2, bottom + flange / 2), LEFT, web)
    _box_dimensions(figure, width, flange, web)
    return figure


def _on_paper(h: float, *lengths: float) -> list[float]:
    return [DEPTH * length / h for length in lengths]


def _board(figure: Figure, corner: Point, width: float, height: float) -> None:
    figure.shape(rectangle(corner, corner + xy(width, height)), "light")


def _nail(figure: Figure, head: Point, towards: Point, first_board: float) -> None:
    """It crosses a board of that thickness, and goes on into the next."""
    tip = head + towards * (first_board + 5)
    shank = 0.3j * towards
    figure.shape([head + shank, tip - towards + shank, tip, tip - towards - shank, head - shank], "black", "none")
    figure.shape(rectangle(head + 1.1j * towards, head - 1.1j * towards - 0.6 * towards), "black", "none")


def _dimensions(figure: Figure, width: float, flange: float, foot: float) -> None:
    """`foot` is the width of the section at its bottom."""
    top_left = xy(-width / 2, DEPTH)
    top_right = xy(width / 2, DEPTH)
    dimension(figure, top_left, top_right, "b", 5 * UP)
    dimension(figure, top_left, -foot / 2, "h", 5 * LEFT)
    dimension(figure, top_right, top_right + flange * DOWN, "t_f", 5 * RIGHT)


def _box_dimensions(figure: Figure, width: float, flange: float, web: float) -> None:
    _dimensions(figure, width, flange, foot=width)
    dimension(figure, width / 2, xy(width / 2, flange), "t_f", 5 * RIGHT)
    for left in (-width / 2, width / 2 - web):
        dimension(figure, left, left + web, "t_w", 7 * DOWN)


def _across_web(figure: Figure, right_face: float, web: float) -> None:
    right = xy(right_face, DEPTH / 2)
    left = right + web * LEFT
    figure.arrow(left + 4 * LEFT, left, pen="thin")
    figure.arrow(right + 4 * RIGHT, right, pen="thin")
    figure.label("t_w", right + 4 * RIGHT, RIGHT)
