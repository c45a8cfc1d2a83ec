from item_bank.figures import LEFT, RIGHT, UP, Figure, dimension, force, leader, rectangle, xy

HALF_WIDTH = 12
ROW_PITCH = 12
LAP = 19
REACH = 36
SIDE_VIEW = -24
THICKNESS = 2.4


def lap_joint(n1: float, n2: float, n3: float, upper: float) -> Figure:
    figure = Figure()
    figure.shape(rectangle(xy(LAP, -HALF_WIDTH), xy(REACH, HALF_WIDTH)), "white")
    figure.shape(rectangle(xy(-REACH, -HALF_WIDTH), xy(LAP, HALF_WIDTH)), "light")
    figure.line(xy(-LAP, -HALF_WIDTH), xy(-LAP, HALF_WIDTH), pen="hidden")
    figure.shape(rectangle(xy(-REACH, SIDE_VIEW), xy(LAP, SIDE_VIEW + THICKNESS)), "light")
    figure.shape(rectangle(xy(-LAP, SIDE_VIEW), xy(REACH, SIDE_VIEW - THICKNESS)), "white")
    sections = [(-26 if upper else 26, 0), *(((row - 2) * ROW_PITCH, row) for row in (1, 2, 3))]
    for (x, number), count in zip(sections, map(round, (0, n1, n2, n3)), strict=True):
        for bolt in range(count):
            figure.circle(xy(x, 7.5 * (bolt - (count - 1) / 2)), 2, "white")
        if count:
            figure.shape(rectangle(xy(x - 3, SIDE_VIEW + THICKNESS), xy(x + 3, SIDE_VIEW + THICKNESS + 1.8)), "grey")
            figure.shape(rectangle(xy(x - 3, SIDE_VIEW - THICKNESS), xy(x + 3, SIDE_VIEW - THICKNESS - 1.8)), "grey")
            figure.line(xy(x, SIDE_VIEW + 6), xy(x, SIDE_VIEW - 6), pen="centre")
        figure.line(xy(x, -HALF_WIDTH - 3), xy(x, HALF_WIDTH + 3), pen="centre")
        figure.label(str(number), xy(x, HALF_WIDTH + 3), UP)
    for towards, y in ((LEFT, 0), (RIGHT, 0), (LEFT, SIDE_VIEW + THICKNESS / 2), (RIGHT, SIDE_VIEW - THICKNESS / 2)):
        force(figure, REACH * towards + xy(0, y), towards, "F", length=10, pulls=True)
    edge = 30 if upper else -32
    dimension(figure, xy(edge, -HALF_WIDTH), xy(edge, HALF_WIDTH), "b")
    top_hole = xy(0, 7.5 * (n2 - 1) / 2)
    leader(figure, top_hole + xy(1, 1.7), xy(3, HALF_WIDTH + 1 - top_hole.imag), r"\phi")
    dimension(figure, xy(-30, SIDE_VIEW), xy(-30, SIDE_VIEW + THICKNESS), "t")
    return figure
