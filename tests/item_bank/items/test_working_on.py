"""A made-up student rounds each answer, and works on exactly from what they wrote."""

import pytest

from item_bank.formulas.tree import Name
from item_bank.kinds.base import Answer, Rules
from item_bank.kinds.number import NumberPart
from item_bank.marking.policy import Policy
from item_bank.marking.question import mark_question
from item_bank.solver.values import Values
from item_bank.units.reading import parse_unit
from item_bank.variants.variant import sample
from tests.item_bank.items.draws import BANK


def three_figure_answers(variant):
    known, answers = dict(variant.values.known), []
    for name, part in variant.item.file.parts.items():
        key, values = variant.key(name), Values(variant.item.graph, known)
        if not key.is_automatic:
            continue
        if isinstance(part, NumberPart):
            formula, scale = part.formula(name), parse_unit(key.unit).scale
            typed = f"{values.of(formula) / scale:.2e}"
            if isinstance(formula.tree, Name):
                known = known | {formula.tree.name: float(typed) * scale}
        else:
            typed = (part.key_on(name, values, variant.shown[name], key) or key).as_typed()
        answers.append(Answer(name, name, key, typed, Rules()))
    return answers


def verdicts_of(variant):
    return mark_question(three_figure_answers(variant), lambda: variant, Policy(follow_through=0), "en")


@pytest.mark.exhaustive
@pytest.mark.parametrize("id", BANK.paths)
def test_keeping_three_figures_loses_no_mark(id):
    is_sensitive = id == "fixed-beam-diagrams"
    variants = sample(BANK.item(id), "working on", 60 if is_sensitive else 4)
    verdicts = [verdict for variant in variants for verdict in verdicts_of(variant)]
    assert {verdict.share for verdict in verdicts} == {1}
    assert not is_sensitive or any(verdict.status == "follow_through" for verdict in verdicts)
