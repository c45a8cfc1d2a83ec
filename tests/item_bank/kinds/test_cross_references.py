import json

import pytest

from item_bank.audit.checks import audit
from item_bank.errors import InputError
from item_bank.item import load_item
from item_bank.variants.variant import sample

PLAIN = ["Stress", "Strain", "Elongation"]


def item_with(tmp_path, options, right, settings="", kind="choice"):
    listed = ", ".join(json.dumps({"text": text, "correct": text == right}, ensure_ascii=False) for text in options)
    path = tmp_path / "above.yaml"
    path.write_text(f"title: T\nparts: {{c: {{kind: {kind}, ask: Pick., {settings} options: [{listed}]}}}}", "utf-8")
    return load_item(path)


def orders(item):
    return {tuple(option.text for option in each.key("c").options) for each in sample(item, "s", 60)}


@pytest.mark.parametrize(
    "text",
    [
        "All of the above", "None of the above.", "**none** of these", "All the above are correct", "Both of the above",
        "None of the other options", "All of the above, in proportion to it", "Neither is correct", "Another value",
        "All three of the above", "Todas las anteriores", "Ninguna de las anteriores", "NINGUNA ES CORRECTA",
        "Ninguna de las respuestas anteriores es válida", "Todo lo anterior", "Ninguna de las demás", "Otro valor",
    ],
)  # fmt: skip
def test_an_option_that_sums_up_stays_last_and_the_others_shuffle(tmp_path, text):
    found = orders(item_with(tmp_path, [*PLAIN, text], right=text))
    assert {order[-1] for order in found} == {text}
    assert len(found) == 6


@pytest.mark.parametrize(
    "text",
    [
        "Both A and B", "A and C", "(a) and (b) only", "Neither A nor B", "A, B & C", "A y B son correctas", "a) y c)",
        "Tanto A como B", "Options 1 and 2", "The first two", "Las dos primeras", "La primera y la tercera",
        "The last two", "Las dos anteriores", "The previous answer", "As in option B, but halved",
        "El doble que en la opción C",
    ],
)  # fmt: skip
def test_options_that_are_named_by_letter_or_place_keep_them(tmp_path, text):
    assert orders(item_with(tmp_path, [*PLAIN, text], right=text)) == {(*PLAIN, text)}


@pytest.mark.parametrize(
    "options",
    [
        ["Both", "Only tip 1", "Only tip 2", "Neither"],
        ["Only A", "Only B", "A and B", "Nothing moves"],
        ["Bolt A", "Bolt B", "Bolt C", "A and B"],
        ["A", "B", "C", "Both A and B"],
        ["The first", "The second", "The third", "They are equal"],
        [*PLAIN, "All points above the axis"],
        [*PLAIN, "$a$ and $b$"],
        [*PLAIN, "A steel bar"],
        [*PLAIN, "I and II"],
        [*PLAIN, "La de arriba"],
    ],
)
def test_other_options_shuffle_freely(tmp_path, options):
    assert len({order[-1] for order in orders(item_with(tmp_path, options, right=options[0]))}) == 4


@pytest.mark.parametrize("kind", ["choice", "multiple"])
def test_closing_options_come_last_in_their_order_whenever_they_are_shown(tmp_path, kind):
    closing = ["All of the above", "None of the above"]
    found = orders(item_with(tmp_path, [*closing, *PLAIN, "Mass"], "Stress", "show: 4,", kind))
    assert {sum(text in closing for text in order) for order in found} == {0, 1, 2}
    for order in found:
        assert list(order) == [text for text in order if text not in closing] + [t for t in closing if t in order]


def test_a_pool_shows_what_an_option_names_or_leaves_that_option_out(tmp_path):
    options = [*PLAIN, "Mass", "Colour", "Both A and B"]
    found = orders(item_with(tmp_path, options, "Mass", "show: 4,"))
    assert {order for order in found if "Both A and B" in order} == {("Stress", "Strain", "Mass", "Both A and B")}
    assert len(found) > 10
    assert {order[:2] for order in orders(item_with(tmp_path, options, options[-1], "show: 4,"))} == {tuple(PLAIN[:2])}


def test_a_right_option_that_cannot_be_shown_with_those_it_names_is_an_error(tmp_path, monkeypatch):
    monkeypatch.setattr("item_bank.variants.variant._MAX_ATTEMPTS", 5)
    with pytest.raises(InputError, match="names others that cannot be shown"):
        orders(item_with(tmp_path, [*PLAIN, "A and C"], "A and C", "show: 3,"))


def test_the_audit_does_not_ask_for_such_an_option_to_shuffle(tmp_path):
    assert audit(item_with(tmp_path, [*PLAIN, "All of the above"], "All of the above"), 200).faults == ()
    assert audit(item_with(tmp_path, PLAIN, "Stress", "shuffle: false,"), 200).faults
