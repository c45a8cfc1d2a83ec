from item_bank.figures import LEFT, RIGHT, UP, Figure, Point, dimension, polar, rectangle, xy

# A tooth's outline: shares of the pitch round the gear, and modules out from the pitch circle.
TOOTH = [(-0.33, -1.25), (-0.25, 0), (-0.11, 1), (0.11, 1), (0.25, 0), (0.33, -1.25)]


def gear_pair(z_1: float, z_2: float) -> Figure:
    figure = Figure()
    module = 44 / (z_1 + z_2)
    pinion, wheel = module * z_1 / 2, module * z_2 / 2
    _gear(figure, 0, round(z_1), module, first_tooth=0)
    _gear(figure, pinion + wheel, round(z_2), module, first_tooth=180 + 180 / z_2)
    top, bottom = -wheel - 4, -wheel - 12
    for name, centre, radius in (("1", 0, pinion), ("2", pinion + wheel, wheel)):
        figure.label(name, xy(centre, radius + module), UP + LEFT)
        figure.shape(rectangle(xy(centre - radius, bottom), xy(centre + radius, top)), "light")
        figure.line(xy(centre, bottom - 2), xy(centre, top + 2), pen="centre")
    edge = pinion + 2 * wheel
    dimension(figure, xy(edge, bottom), xy(edge, top), r"\;b", 4 * RIGHT)
    return figure


def _gear(figure: Figure, centre: Point, teeth: int, module: float, first_tooth: float) -> None:
    outline = [
        centre + polar(module * (teeth / 2 + height), first_tooth + 360 * (index + share) / teeth)
        for index in range(teeth)
        for share, height in TOOTH
    ]
    figure.shape(outline, "light", "thin")
    figure.circle(centre, 1.3, "white")
