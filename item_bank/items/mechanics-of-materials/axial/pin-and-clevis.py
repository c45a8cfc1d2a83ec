from item_bank.figures import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Figure,
    Point,
    arc_points,
    dimension,
    force,
    leader,
    rectangle,
    wall,
    xy,
)

SCALE = 270  # mm of paper for a metre
# Thicknesses are enlarged, so that they can be told apart. The thinner plates of the single lug take more.
LUG_THICKNESS_SCALE = 650
CLEVIS_THICKNESS_SCALE = 430
WALL = -22  # the pin is at x = 0
BAR_END = 28


def on_lug(b: float, d: float, t_1: float, t_2: float) -> Figure:
    return _joint(b, d, t_1, t_2, has_two_cheeks=False)


def in_clevis(b: float, d: float, t_1: float, t_2: float) -> Figure:
    return _joint(b, d, t_1, t_2, has_two_cheeks=True)


def _joint(b: float, d: float, t_1: float, t_2: float, has_two_cheeks: bool) -> Figure:
    figure = Figure()
    half_width = b * SCALE / 2
    pin_radius = d * SCALE / 2
    _face_view(figure, half_width, pin_radius, has_two_cheeks)
    across = CLEVIS_THICKNESS_SCALE if has_two_cheeks else LUG_THICKNESS_SCALE
    _edge_view(figure, half_width, pin_radius, t_1 * across, t_2 * across, has_two_cheeks)
    return figure


def _face_view(figure: Figure, half_width: float, pin_radius: float, is_covered: bool) -> None:
    """A clevis covers the end of the bar, and a single lug lies behind it."""
    reach = half_width + 2
    support = [xy(WALL, -reach), *arc_points(0, reach, -90, 90), xy(WALL, reach)]
    bar = [xy(BAR_END, half_width), *arc_points(0, half_width, 90, 270), xy(BAR_END, -half_width)]
    if is_covered:
        figure.shape(bar, "light")
        figure.shape(support, "grey")
        figure.line(xy(8, half_width), *bar[1:-1], xy(8, -half_width), pen="hidden")
    else:
        figure.shape(support, "grey")
        figure.shape(bar, "light")
    wall(figure, WALL, LEFT, 2 * reach + 4)
    figure.circle(0, pin_radius, "white")
    leader(figure, pin_radius * xy(0.6, 0.8), (reach + 4 - pin_radius) * xy(0.6, 0.8), r"\varnothing d")
    dimension(figure, xy(BAR_END - 4, -half_width), xy(BAR_END - 4, half_width), "b")
    force(figure, BAR_END, RIGHT, "P", length=10, pulls=True)


def _edge_view(
    figure: Figure, half_width: float, pin_radius: float, bar: float, cheek: float, has_two_cheeks: bool
) -> None:
    """Seen from below the face view, so a single lug is above the bar."""
    axis = xy(0, -half_width - 11 - cheek - bar / 2)
    top = bar / 2 + cheek
    bottom = -top if has_two_cheeks else -bar / 2
    for side in (1, -1) if has_two_cheeks else (1,):
        figure.shape(rectangle(axis + xy(WALL, side * bar / 2), axis + xy(half_width + 2, side * top)), "grey")
    figure.shape(rectangle(axis + xy(-half_width, -bar / 2), axis + xy(BAR_END, bar / 2)), "light")
    figure.shape(rectangle(axis + xy(-pin_radius, bottom - 2), axis + xy(pin_radius, top + 2)), "white")
    wall(figure, axis + xy(WALL, (top + bottom) / 2), LEFT, top - bottom + 5)
    _thickness(figure, axis + xy(BAR_END - 6, bar / 2), bar, "t_1")
    _thickness(figure, axis + xy(WALL + 6, top), cheek, "t_2")
    force(figure, axis + BAR_END, RIGHT, "P", length=10, pulls=True)


def _thickness(figure: Figure, top: Point, thickness: float, words: str) -> None:
    bottom = top + thickness * DOWN
    figure.arrow(top + 5 * UP, top, pen="thin")
    figure.arrow(bottom + 2.6 * DOWN, bottom, pen="thin")
    figure.label(words, top + 3.5 * UP, RIGHT)
