import pytest

from generator.tasks.solve_item import solve_item
from item_bank.errors import InputError
from item_bank.messages import Level

GAS = """\
title: Gas
given:
  T: {from: 20, to: 80, step: 1, unit: degC}
  R: 287 J/(kg*K)
steps: {e: R * T}
text: A gas is at {{ T }}, and $R = {{ R }}$.
parts:
  e: {ask: Find it., unit: J/kg}
"""


@pytest.mark.parametrize("name", ["plate", "items/plate.yaml"])
def test_a_pin_holds_in_every_variant(bank, name):
    solved = solve_item(bank, name, seed="1", count=2, pins=["a=2 cm"])
    assert [variant.key("p").value for variant in solved.variants] == pytest.approx([0.08, 0.08])


def test_a_preferred_language_gives_way_but_one_that_is_asked_for_does_not(bank):
    assert solve_item(bank, "plate", seed="1", count=1, preferred="es").language == "es"
    assert solve_item(bank, "plate", seed="1", count=1, preferred="es", language="en").language == "en"
    assert solve_item(bank, "sketch", seed="1", count=1, preferred="es").language == "en"
    with pytest.raises(InputError, match=r"sketch\.yaml"):
        solve_item(bank, "sketch", seed="1", count=1, language="es")


def test_an_items_warning_comes_with_the_result_or_with_the_error(bank, tmp_path):
    (tmp_path / "items/gas.yaml").write_text(GAS, encoding="utf-8")
    [notice] = solve_item(bank, "gas", seed="1", count=1).notices
    assert notice.level is Level.WARNING
    with pytest.raises(InputError) as raised:
        solve_item(bank, "gas", seed="1", count=1, pins=["T=3 kg"])
    assert raised.value.notices == (notice,)
