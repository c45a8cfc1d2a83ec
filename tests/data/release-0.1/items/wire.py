from item_bank.figures import DOWN, Figure, force, wall


def ratio(E_a, E_b):
    return E_a / E_b


def line():
    figure = Figure()
    wall(figure, 0, -DOWN)
    force(figure, 0, DOWN, "F", pulls=True)
    return figure
