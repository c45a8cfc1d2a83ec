"""Hints: the steps of a solution one at a time, with no key among them."""

from dataclasses import dataclass

from generator.translations import Translations
from item_bank.formulas.formula import Formula
from item_bank.formulas.tree import Name
from item_bank.kinds.number import NumberPart
from item_bank.kinds.number_key import NumberKey
from item_bank.kinds.options import OptionsKey
from item_bank.kinds.ranking import RankingKey
from item_bank.texts.text import RichText
from item_bank.units.reading import parse_unit
from item_bank.variants.presentation import Presentation, WorkedStep


@dataclass(frozen=True)
class Hint:
    why: RichText
    line: RichText = RichText()


def hints_of(shown: Presentation) -> dict[str, list[Hint]]:
    """For each part that is marked automatically."""
    variant, voice = shown.variant, shown.voice
    parts = variant.item.file.parts
    keys = {name: variant.key(name) for name in parts}
    numbers = [key for key in keys.values() if isinstance(key, NumberKey)]
    worked, first = shown.worked_steps(list(parts)), next(iter(parts))
    # The approach to a choice, or to a ranking with nothing to work out, is its answer.
    tells_all = isinstance(keys[first], OptionsKey) and not (isinstance(keys[first], RankingKey) and worked[first])
    hints, waiting = {}, [Hint(shown.approach)] if shown.approach and not tells_all else []
    for name, steps in worked.items():
        waiting += filter(None, (_step_hint(step, shown, numbers) for step in steps))
        if not keys[name].is_automatic:
            continue
        part = parts[name]
        if isinstance(part, NumberPart) and not isinstance(part.formula(name).tree, Name):
            waiting.append(Hint(RichText(), RichText.of_latex(voice.formula(part.formula(name).tree))))
        wrong = [option for option in shown.display(name).options if option.is_right is False]
        rule_out = [Translations(shown.language).practice("rule_out", letter=option.letter) for option in wrong[1:]]
        hints[str(name)], waiting = waiting + [Hint(RichText(text)) for text in rule_out], []
    return hints


def _step_hint(step: WorkedStep, shown: Presentation, keys: list[NumberKey]) -> Hint | None:
    voice = shown.voice
    compute, value = voice.values.graph.variables[step.name].compute, voice.values.number(step.name)
    sides = [voice.formula(compute.tree)] if isinstance(compute, Formula) and compute.names else []
    if not any(_gives_away(key, value) for key in keys):
        sides.append(voice.value(step.name))
    if not sides and not step.why:
        return None
    return Hint(step.why, RichText.of_equalities([voice.symbol(step.name), *sides]) if sides else RichText())


def _gives_away(key: NumberKey, si: float) -> bool:
    zero = parse_unit(key.unit).as_point(key.is_point_on_scale).zero
    return key.accepts(si - zero) or key.accepts(-si - zero)
