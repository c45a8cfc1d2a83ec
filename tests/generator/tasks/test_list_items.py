from generator.tasks.list_items import ListedItem, list_items
from tests.generator.tasks.small_bank import BILINGUAL


def test_a_title_is_in_the_language_if_the_item_has_it(bank):
    assert list_items(bank, "es").items == (
        ListedItem("plate", "Placa cuadrada", ("torsion", "my-own"), ("en", "es")),
        ListedItem("sketch", "Sketch", (), ("en",)),
    )


def test_an_item_that_loads_but_cannot_be_drawn_is_a_fault(bank, tmp_path):
    (tmp_path / "items/never.yaml").write_text(BILINGUAL + "require: ['a < 1 [mm]']\n", encoding="utf-8")
    listing = list_items(bank)
    assert [item.id for item in listing.items] == ["plate", "sketch"]
    [fault] = listing.faults
    assert fault.place.file.endswith("never.yaml")
