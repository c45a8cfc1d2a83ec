from item_bank.figures import DOWN, LEFT, RIGHT, UP, Figure, dimension, force, pin, roller, wall, xy


def column(B: float, t: float, L: float, K: float) -> Figure:
    figure = Figure()
    top = xy(0, 30 + 3 * L)
    figure.line(0, top, pen="heavy")
    if K == 1:
        pin(figure, 0)
    else:
        wall(figure, 0, DOWN)
    head = top
    if K == 0.5:
        head = top + 7 * UP
        figure.shape([top - 2, top + 2, head + 2, head - 2], "grey")
        for side in (LEFT, RIGHT):
            wall(figure, top + 3.5 * UP + 2.6 * side, side, 9)
    elif K <= 1:
        roller(figure, top, RIGHT)
    force(figure, head + 0.8 * UP, DOWN, "P", length=9)
    dimension(figure, 2 * LEFT, top + 2 * LEFT, "L", 9 * LEFT)

    centre = xy(32, top.imag / 2)
    arm = 8 + 40 * B
    web = arm * t / B
    quarter = (xy(arm, -web), xy(arm, web), xy(web, web))
    figure.shape([centre + corner * 1j**turn for turn in range(4) for corner in quarter], "hatch")
    dimension(figure, centre + xy(-arm, -web), centre + xy(arm, -web), "B", (arm + 5) * DOWN)
    dimension(figure, centre + xy(-web, arm), centre + xy(web, arm), "t", 3 * UP)
    return figure
