"""Hints: the steps of a solution one at a time, with no key among them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from generator.translations import Translations
from item_bank.formulas.tree import names_in
from item_bank.kinds.base import Key
from item_bank.showing.working import WorkedStep, formula_shown
from item_bank.texts.authored import RichText
from item_bank.variants.presentation import Presentation


@dataclass(frozen=True)
class Hint:
    why: RichText
    line: RichText = RichText()


def hints_of(shown: Presentation) -> dict[str, list[Hint]]:
    """For each part that is marked automatically."""
    parts = shown.variant.item.file.parts
    keys = {name: shown.variant.key(name) for name in parts}
    worked = shown.worked_steps(list(parts))
    first = next(iter(parts))
    hints = {}
    waiting = []  # those of a part that is marked by hand go to the next
    if shown.approach and not parts[first].is_given_away_by_approach(bool(worked[first])):
        waiting.append(Hint(shown.approach))
    for name, steps in worked.items():
        waiting += filter(None, (_step_hint(step, shown, keys.values()) for step in steps))
        if keys[name].is_automatic:
            hints[str(name)] = [*waiting, *_closing_hints(name, shown)]
            waiting = []
    return hints


def _closing_hints(name: str, shown: Presentation) -> Iterator[Hint]:
    if line := shown.variant.item.file.parts[name].last_hint(name, shown.voice):
        yield Hint(RichText(), line)
    wrong = [option for option in shown.display(name).options if option.is_right is False]
    for option in wrong[1:]:
        yield Hint(RichText(Translations(shown.language).practice("rule_out", letter=option.letter)))


def _step_hint(step: WorkedStep, shown: Presentation, keys: Iterable[Key]) -> Hint | None:
    if not step.name:
        return Hint(step.why, step.line) if step.why or step.line else None
    voice = shown.voice
    tree = formula_shown(step.name, voice)
    value = voice.values.number(step.name)
    sides = [voice.formula(tree)] if tree and names_in(tree) else []
    if not any(key.is_given_away_by(value) for key in keys):
        sides.append(voice.value(step.name))
    if not sides and not step.why:
        return None
    return Hint(step.why, RichText.of_equalities([voice.symbol(step.name), *sides]) if sides else RichText())
