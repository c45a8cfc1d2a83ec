from item_bank.figures import DOWN, UP, Figure, circle_points, dimension, force, leader, rectangle, wall, xy

HEIGHT = 40


def pole(x1: float, x2: float, D: float) -> Figure:
    figure = Figure()
    scale = (30 + 12 * x1) / x1
    half = 0.8 + 4 * D
    figure.shape(rectangle(xy(0, HEIGHT - 2.6), xy(x1 * scale + 1, HEIGHT - 1)), "light")
    figure.shape(rectangle(-half, xy(half, HEIGHT)), "light")
    figure.line(0, xy(0, HEIGHT), pen="centre")
    wall(figure, 0, DOWN)
    for number, x, rise in ((1, x1, 10), (2, x2, 4)):
        force(figure, xy(x * scale, HEIGHT - 2.6), DOWN, f"P_{number}", length=9, pulls=True)
        dimension(figure, xy(0, HEIGHT), xy(x * scale, HEIGHT - 1), f"x_{number}", rise * UP)

    centre = xy(30, 11)
    radius = 4.5 + 9 * D
    figure.shape(circle_points(centre, radius), "grey", holes=[circle_points(centre, radius - 1)])
    dimension(figure, centre - radius, centre + radius, "D", (radius + 6) * DOWN)
    leader(figure, centre + radius * xy(0.87, 0.5), xy(4, 2), "t")
    return figure
