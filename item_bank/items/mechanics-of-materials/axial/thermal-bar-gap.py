from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, dimension, leader, rectangle, wall, xy

MM_PER_METRE_ACROSS = 260  # diameters and gaps are enlarged, so that they show
STEEL = {"en": r"\text{steel}", "es": r"\text{acero}"}
ALUMINIUM = {"en": r"\text{aluminium}", "es": r"\text{aluminio}"}


def in_series(L_s: float, L_a: float, d_s: float, d_a: float, g: float) -> Figure:
    figure = Figure()
    end = 58
    joint = end * L_s / (L_s + L_a)
    far_wall = end + 1.2 + 2500 * g
    thin = d_s * MM_PER_METRE_ACROSS / 2
    thick = d_a * MM_PER_METRE_ACROSS / 2
    figure.shape(rectangle(xy(0, -thin), xy(joint, thin)), "light")
    figure.shape(rectangle(xy(joint, -thick), xy(end, thick)), "white")
    wall(figure, 0, LEFT, 2 * thick + 5)
    wall(figure, far_wall, RIGHT, 2 * thick + 5)
    figure.label(STEEL, xy(joint / 2, thin + 0.5), UP, size=9)
    figure.label(ALUMINIUM, xy((joint + end) / 2 - 1, thick + 0.5), UP, size=9)
    for x, radius, name in ((joint / 2 + 3, thin, "d_s"), ((joint + end) / 2 + 3, thick, "d_a")):
        dimension(figure, xy(x, -radius), xy(x, radius), rf"\varnothing {name}")
    dimension(figure, xy(end, thick), xy(far_wall, thick), "g", 6 * UP)
    dimension(figure, xy(0, -thick), xy(joint, -thick), "L_s", 8 * DOWN)
    dimension(figure, xy(joint, -thick), xy(end, -thick), "L_a", 8 * DOWN)
    for name, x in (("A", 0), ("B", joint), ("C", end)):
        figure.label(rf"\mathrm{{{name}}}", xy(x, -thick - 9.3), DOWN)
    return figure


def in_parallel(L: float, d_s: float, d_a: float, g: float) -> Figure:
    figure = Figure()
    height = 22 + 20 * L
    top_of_post = height - 1.2 - 3000 * g
    rod = d_s * MM_PER_METRE_ACROSS / 2
    post = d_a * MM_PER_METRE_ACROSS / 2
    spacing = 17
    edge = spacing + 5
    for x in (-spacing, spacing):
        figure.shape(rectangle(xy(x - rod, 0), xy(x + rod, height)), "light")
    figure.shape(rectangle(xy(-post, 0), xy(post, top_of_post)), "white")
    for y in (-3.5, height):
        figure.shape(rectangle(xy(-edge, y), xy(edge, y + 3.5)), "grey")
    figure.line(xy(post + 0.8, top_of_post), xy(post + 4.5, top_of_post), pen="thin")
    figure.arrow(xy(post + 3, top_of_post - 5), xy(post + 3, top_of_post), pen="thin")
    figure.arrow(xy(post + 3, height + 8), xy(post + 3, height), pen="thin")
    figure.label("g", xy(post + 3, height + 6.5), RIGHT)
    dimension(figure, xy(-edge, 0), xy(-edge, height), "L", 4 * LEFT)
    dimension(figure, xy(-post, height / 2), xy(post, height / 2), r"\varnothing d_a")
    for side in (LEFT, RIGHT):
        surface = xy(spacing, height / 2) + rod * side
        figure.arrow(surface + 4.5 * side, surface, pen="thin")
    figure.label(r"\varnothing d_s", xy(spacing + rod + 4.5, height / 2), RIGHT)
    leader(figure, xy(0, 4), xy(-5, -11.5), ALUMINIUM)
    leader(figure, xy(spacing, 4), xy(3, -11.5), STEEL)
    return figure
