import pytest

from tests.helpers import BAR
from tests.item_bank.drafts import refusal


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("F / A", "SQRT(F) / A", "line 10: 'SQRT' is not a function. Did you mean 'sqrt'?"),
        ("F / A", "F(1 + 2) / A", "Write * between factors."),
        ("F / A", "moment(L) / A", "line 10: 'moment' needs a 'beam' in the item."),
        ("unit: MPa", "unit: Mpa", "Did you mean 'MPa'?"),
        ("unit: MPa", "unit: megapascls", "Did you mean 'megapascals'?"),
        ("    points: 2", "    pionts: 2", "Did you mean 'points'?"),
        ("250 [MPa]", "250 MPa", "write it in brackets after its number: 250 [MPa]."),
        ("250 [MPa]", "250 * MPa", "If 'MPa' is a unit, write it in brackets after its number"),
        (
            "tags: [axial]",
            "tolerance: 2%",
            "line 2: 'tolerance' is not a setting here. As a setting, 'tolerance' belongs at 'parts > … > tolerance'.",
        ),
        (
            "why: The bar",
            "points: 2, why: The bar",
            "line 11: 'points' is not a setting here. As a setting, 'points' belongs at 'parts > … > points'",
        ),
        ("    points: 2", "    text: Hello", "line 19: 'text' is not a setting here. 'text' belongs at the top level"),
        (
            "    points: 2",
            "    options: [a, b]",
            "'options' belongs to a part of another 'kind': choice, multiple, ranking.",
        ),
        (
            "    unit: MPa\n    points: 2\n    mistakes:\n      -",
            "  unit: MPa\n  other:\n    mistakes:\n      -",
            "line 18: 'unit': should hold settings, as 'name: value'. As a setting, 'unit' belongs at",
        ),
        ("    points: 2", "    say: Wrong", "belongs at 'parts > … > mistakes > … > say'"),
    ],
)
def test_an_error_says_how_to_mend_it(old, new, expected):
    assert old in BAR
    assert expected in refusal(BAR.replace(old, new))


def test_a_section_that_was_indented_is_found():
    text = "title: t\ngiven:\n  x: 2\n  parts:\n    x: {ask: a}"
    assert "line 4: 'parts' is not a setting here. 'parts' belongs at the top level" in refusal(text)
