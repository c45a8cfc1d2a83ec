import math

import pytest

from item_bank.figures import DOWN, UP, Figure, bearing, distributed_load, leader, rectangle, xy
from item_bank.figures.rendering.svg import render
from mechexam.commands.common import phrase


def test_a_label_steps_aside_from_a_line_and_is_reported_if_it_cannot():
    figure = Figure()
    figure.line(0, 20 * UP)
    figure.label("F", 0, UP)
    assert render(figure, str).flaws == ()
    figure.shape(rectangle(xy(-20, -20), xy(20, 20)), "hatch")
    assert list(map(phrase, render(figure, str).flaws)) == ["the label 'F' overlaps something"]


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
