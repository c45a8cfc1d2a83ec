"""Items that a test writes in place."""

import json
from pathlib import Path

import pytest

from item_bank.errors import InputError
from item_bank.item import load_draft
from item_bank.kinds.base import Answer, Rules
from item_bank.marking.policy import Policy
from item_bank.marking.question import mark_question
from item_bank.variants.presentation import Presentation
from item_bank.variants.variant import sample
from mechexam.commands.common import phrase


def item_of(text, folder=Path()):
    return load_draft(folder / "item.yaml", text if isinstance(text, str) else json.dumps(text))


def variant_of(text, folder=Path(), seed="s"):
    return sample(item_of(text, folder), seed, 1)[0]


def refusal(text, folder=Path()):
    """The error that loading or drawing it gives, as a command words it."""
    with pytest.raises(InputError) as raised:
        variant_of(text, folder)
    return phrase(raised.value.message)


def verdicts(variant, **typed):
    answers = [Answer(name, name, variant.key(name), str(text), Rules()) for name, text in typed.items()]
    return dict(zip(typed, mark_question(answers, lambda: variant, Policy(), "en"), strict=True))


def statuses(variant, **typed):
    return [str(verdict.status) for verdict in verdicts(variant, **typed).values()]


def solution(variant, language="en"):
    """The text of its worked steps."""
    worked = Presentation(variant, language).worked_steps(list(variant.item.file.parts))
    texts = (text for steps in worked.values() for step in steps for text in (step.why, step.line, step.results))
    return "\n".join(text.plain for text in texts if text)
