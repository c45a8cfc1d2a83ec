from item_bank.variants.presentation import Presentation
from tests.item_bank.drafts import variant_of


def test_a_rubric_adds_up_to_100():
    variant = variant_of("title: t\nparts: {a: {kind: manual, ask: a, rubric: [One, Two, Three]}}")
    assert [each.lead.plain for each in Presentation(variant, "en").display("a").remarks] == ["34 %", "33 %", "33 %"]
