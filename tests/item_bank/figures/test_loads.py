import pytest

from item_bank.figures import Figure, couple, torque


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
