import math

import pytest

from item_bank.figures import DOWN, UP, Figure, bearing, couple, distributed_load, leader, rectangle, torque, xy
from item_bank.figures.geometry import hatch_lines
from item_bank.figures.svg import render
from mechexam.commands.common import phrase


def test_hatching_covers_the_area_between_an_outline_and_its_hole():
    lines = hatch_lines([rectangle(0, xy(30, 20)), rectangle(xy(5, 5), xy(15, 15))], 45, spacing=0.1)
    assert 0.1 * sum(abs(b - a) for a, b in lines) == pytest.approx(600 - 100, rel=0.01)


def test_a_label_steps_aside_from_a_line_and_is_reported_if_it_cannot():
    figure = Figure()
    figure.line(0, 20 * UP)
    figure.label("F", 0, UP)
    assert render(figure, str).flaws == ()
    figure.shape(rectangle(xy(-20, -20), xy(20, 20)), "hatch")
    assert list(map(phrase, render(figure, str).flaws)) == ["the label 'F' overlaps something"]


@pytest.mark.parametrize("clockwise", [True, False])
def test_a_couple_turns_the_way_it_is_asked(clockwise):
    figure = Figure()
    couple(figure, 0, clockwise=clockwise)
    first, second = figure.marks[-1].paths[0][:2]
    assert ((second / first).imag < 0) == clockwise


def test_a_torque_about_x_goes_down_the_near_side():
    figure = Figure()
    torque(figure, 0, 8)
    path = figure.marks[-1].paths[0]
    assert path[0].imag > 0 > path[-1].imag


def test_labels_stay_text_and_nothing_is_clipped():
    figure = Figure()
    distributed_load(figure, 0, 40, r"\text{<q>}")
    bearing(figure, 0, 3)
    leader(figure, 40, xy(10, 0) + 8 * DOWN, r"\text{a long label}")
    drawn = render(figure, str)
    assert "&lt;q&gt;" in drawn.svg
    assert drawn.width > 52 + 15


def test_a_point_that_is_not_finite_is_refused():
    figure = Figure()
    figure.line(0, math.nan)
    with pytest.raises(ValueError, match="not finite"):
        render(figure, str)
