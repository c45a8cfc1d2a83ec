import pytest

from item_bank.units.reading import parse_unit, typed_scales


@pytest.mark.parametrize("written", ["kN*m", "N/mm^2", "MPa*m^0.5", "1/K", "W/(m*K)", "kg*m^2", "m/s^2", "N/m^1.5"])
def test_a_unit_reads_back_as_it_prints(written):
    unit = parse_unit(written)
    assert typed_scales(unit.text, unit) == (pytest.approx(unit.scale),)


@pytest.mark.parametrize(
    ("typed", "asked", "scale"),
    [
        ("mN", "kN", 1e-3), ("MN", "kN", 1e6), ("kn", "N", 1e3), ("Nmm", "N*m", 1e-3), ("nm", "N*m", 1),
        ("MM", "m", 1e-3), ("kgm", "N*m", 9.80665), ("N/mm²", "Pa", 1e6), ("rpm", "Hz", 1 / 60),
        ("milímetros cuadrados", "m^2", 1e-6), ("r.p.m.", "rad/s", 0.10471976), ("%", "", 0.01),
    ],
)  # fmt: skip
def test_a_typed_unit_is_read_by_what_was_asked(typed, asked, scale):
    assert typed_scales(typed, parse_unit(asked)) == (pytest.approx(scale),)


@pytest.mark.parametrize(("typed", "asked"), [("mm", "mm^2"), ("mm2", "mm^3"), ("%", "deg"), ("kN", "kN*m")])
def test_a_unit_of_another_quantity_has_no_reading(typed, asked):
    assert typed_scales(typed, parse_unit(asked)) == ()


@pytest.mark.parametrize(("written", "message"), [("Mpa", "Did you mean 'MPa'"), ("J/kg K", "may be")])
def test_an_authors_unit_is_never_guessed(written, message):
    with pytest.raises(ValueError, match=message):
        parse_unit(written)
