import pint
import pytest

from item_bank.units.reading import parse_unit
from item_bank.units.table import UNITS

IN_PINT = {
    "°": "degree", "rev": "turn", "lbm": "pound", "lb": "lbf", "tf": "force_metric_ton", "CV": "metric_horsepower",
    "psf": "lbf/ft**2", "°C": "delta_degC", "°F": "delta_degF", "με": "ppm", "‰": "permille", "cycles": "count",
    "ciclos": "count", "°R": "degR", "impgal": "imperial_gallon", "gpm": "gallon/minute", "lbmol": "mol*pound/gram",
    **{unit + ending: unit for unit in ("bar", "kPa", "MPa", "psi") for ending in "ga"},
}  # fmt: skip
SYMBOLS = sorted({unit.text for unit in UNITS.values()})


def test_every_unit_has_the_size_and_dimension_that_pint_gives_it():
    registry = pint.UnitRegistry()
    for symbol in SYMBOLS:
        theirs, ours = registry.Quantity(1, IN_PINT.get(symbol, symbol)).to_base_units(), parse_unit(symbol)
        assert ours.scale == pytest.approx(theirs.magnitude, rel=1e-9), symbol
        names = ["[mass]", "[length]", "[time]", "[current]", "[substance]", "[temperature]"]
        assert list(ours.dimension.powers) == [theirs.dimensionality[name] for name in names], symbol
