import math

import pytest

from tests.item_bank.typed.keys import EN, key_of, outcome

BOILING = key_of("120.21 °C", is_point_on_scale=True)  # 393.36 K, 248.378 °F


@pytest.mark.parametrize(
    "typed",
    ["120.2", "120.2 C", "120.2°", "393.36 K", "393.4 °K", "248.4 °F", "248.4 degrees F", "120.2 grados centígrados",
     "393.36 K = 120.2 °C", "120.2 ºC (393.4 K)"],
)  # fmt: skip
def test_a_temperature_is_converted_onto_the_scale_asked_for(typed):
    assert outcome(BOILING, typed) == "correct"
    assert BOILING.value_of(typed, EN) == pytest.approx(120.21, abs=0.05)


def test_the_same_figures_on_another_scale_are_wrong():
    assert {outcome(BOILING, typed) for typed in ("120.21 K", "120.21 °F", "393.36")} == {"wrong"}


@pytest.mark.parametrize("key", ["100 °C", "212 °F", "373.15 K"])
def test_water_boils_at_one_temperature(key):
    key = key_of(key, "0.01%", is_point_on_scale=True)
    assert key.as_data() == pytest.approx(373.15)
    assert {outcome(key, typed) for typed in ("100 °C", "212 F", "373.15 kelvin")} == {"correct"}


def test_an_undeclared_temperature_is_a_difference_but_a_point_is_seen():
    key = key_of("120.21 °C")
    assert [outcome(key, typed) for typed in ("120.21 K", "393.36 K", "248.4 °F", "300 K")] == [
        "correct", "review", "review", "wrong",
    ]  # fmt: skip
    assert key.as_data() == 120.21


@pytest.mark.parametrize(
    ("period", "statuses"),
    [
        (0, ["review", "review", "wrong"]),
        (math.tau, ["correct", "wrong", "wrong"]),
        (math.pi, ["correct", "correct", "wrong"]),
    ],
)
def test_angles_that_differ_by_the_period_are_equal(period, statuses):
    key = key_of("-27.78 deg", period=period)
    assert [outcome(key, typed) for typed in ("332.2", "152.2°", "62.2")] == statuses


def test_the_value_of_an_angle_is_that_nearest_the_key():
    key = key_of("-27.78 deg", period=math.tau)
    assert key.value_of("320", EN) == pytest.approx(math.radians(-40))
    assert not key.accepts(math.inf)


@pytest.mark.parametrize(
    ("senses", "plus", "minus"),
    [
        (("tension", "compression"), ["(T)", "tensile", "a tracción"], ["(C)", "C", "comp.", "de compresión"]),
        (("compresión", "tracción"), ["(C)", "in compression"], ["(T)", "tension"]),
        (("up", "down"), ["↑", "upwards", "hacia arriba"], ["↓", "acting downward", "hacia abajo"]),
        (("hacia la derecha", "hacia la izquierda"), ["→", "to the right"], ["←", "left", "a la izquierda"]),
        (("counterclockwise", "clockwise"), ["CCW", "anti-clockwise", "↺"], ["cw", "↻", "en sentido horario"]),
        (("horario", "antihorario"), ["clockwise"], ["counter clockwise", "ACW"]),
        (("sagging", "hogging"), ["(sag)"], ["hogging"]),
        (("opening", "Closing the gap"), ["(opening)"], ["closing the gap"]),
    ],
)
def test_a_declared_sense_gives_the_sign(senses, plus, minus):
    positive, negative = key_of("12.5 kN", senses=senses), key_of("-12.5 kN", senses=senses)
    for said in plus:
        assert [outcome(key, f"12.5 kN {said}") for key in (positive, negative)] == ["correct", "wrong"], said
        assert outcome(negative, f"-12.5 kN {said}") == "review"
    for said in minus:
        assert [outcome(key, f"12.5 kN {said}") for key in (positive, negative)] == ["wrong", "correct"], said
        assert negative.value_of(f"15 kN {said}", EN) == -15000


@pytest.mark.parametrize(
    ("key", "senses", "typed", "status"),
    [
        ("12.5 kN", (), "12.5 kN up", "review"),
        ("-12.5 kN", (), "12.5 kN up", "review"),
        ("12.5 kN", (), "20 kN up", "wrong"),
        ("12.5 kN", ("up", "down"), "12.5 kN to the left", "review"),
        ("12.5 kN", ("up", "down"), "12.5 kN up down", "review"),
        ("-12.5 kN", (), "12.5 kN (C)", "correct"),
        ("-12.5 kN", (), "12.5 kN (T)", "wrong"),
        ("12.5 kN", (), "12.5 kN (C)", "review"),  # a buckling load is asked for as a size
        ("-12.5 mm", (), "12.5 mm (compression)", "review"),
    ],
)
def test_a_sense_that_is_not_declared(key, senses, typed, status):
    assert outcome(key_of(key, senses=senses), typed) == status


@pytest.mark.parametrize(
    ("typed", "status"), [("26.9 (T)", "correct"), ("26.9 T", "correct"), ("2.743 T", "review"), ("26.9 C", "wrong")]
)
def test_a_lone_t_is_tension_before_it_is_tonnes_where_tension_is_declared(typed, status):
    assert outcome(key_of("26.9 kN", senses=("tension", "compression")), typed) == status


@pytest.mark.parametrize("typed", ["4.4 m from A", "x = 4.4 m from the wall", "4.4 desde el apoyo B"])
def test_a_distance_may_say_where_it_starts(typed):
    assert outcome(key_of("4.4 m"), typed) == "correct"
