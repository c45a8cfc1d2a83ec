import pytest

from item_bank.audit.checks import audit
from item_bank.kinds.number import NumberPart
from item_bank.variants.trial import try_out
from tests.item_bank.items.draws import BANK


@pytest.mark.exhaustive
@pytest.mark.parametrize("id", BANK.paths)
def test_a_built_in_item_has_no_fault_and_no_warning(id):
    report = audit(BANK.item(id), draws=1000)
    assert (report.faults, report.warnings) == ((), ())


@pytest.mark.exhaustive
@pytest.mark.parametrize("id", BANK.paths)
def test_a_built_in_item_can_be_shown_in_both_languages_and_names_mistakes(id):
    item = BANK.item(id)
    assert item.warnings == ()
    assert item.languages == ("en", "es")
    for case in item.every_case:
        assert try_out(case).sensitive_parts() == []
        numbers = [part for part in case.file.parts.values() if isinstance(part, NumberPart)]
        assert not numbers or len({mistake.say.source("en") for part in numbers for mistake in part.mistakes}) >= 2
