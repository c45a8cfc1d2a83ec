"""The audit of one item. A fault could cost a student marks; a warning only makes a poorer question."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from item_bank.audit.disclosure import hidden_givens
from item_bank.audit.statistics import share_of_equal_pairs, share_passing, uneven_letter
from item_bank.chance import Chance
from item_bank.errors import InputError, UnsoundVariantError
from item_bank.item import Item
from item_bank.kinds.base import Key, Rules, Status
from item_bank.kinds.choice import ChoiceKey
from item_bank.kinds.number import NumberPart
from item_bank.kinds.number_key import NumberKey
from item_bank.kinds.options import OptionsPart
from item_bank.texts.text import Text
from item_bank.variants.presentation import Presentation
from item_bank.variants.trial import check_presentable
from item_bank.variants.variant import Variant, draw

MOST_PASSING, MOST_PASSING_IF_EXACT = 0.05, 0.10
_FEWEST_VARIANTS = 1000
_TYPESET_ONE_IN = 20


@dataclass(frozen=True)
class PartReport:
    name: str
    kind: str
    keys: str
    passing: float | None  # how often another student's key is right


@dataclass
class Report:
    item: str
    distinct: int = 0
    parts: list[PartReport] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def audit(item: Item, draws: int) -> Report:
    report = Report(item.id, warnings=list(map(str, item.warnings)))
    faults: list[InputError] = []
    try:
        unsound: list[UnsoundVariantError] = []
        variants = [draw(item, Chance().about("audit", item.id, index), unsound) for index in range(draws)]
        hint = "Such draws are thrown away: mend the item, or rule them out with 'require'."
        faults += [InputError(f"in some draws {each.cause}. {hint}", each.place) for each in unsound]
        for variant in variants:
            faults += _variant_faults(variant)
        for variant in _varied(variants):
            check_presentable(variant)
            for language in item.languages:
                shown = Presentation(variant, language)
                faults += hidden_givens(shown, variants[-1])
                report.warnings += _figure_flaws(shown)
        for name in item.file.parts:
            keys = [variant.key(name) for variant in variants]
            faults += _part_faults(item, name, variants, keys)
            report.parts.append(_part_report(item, name, keys, report.warnings))
        _count_variants(report, variants)
    except InputError as error:
        faults.append(error)
    report.faults, report.warnings = list(dict.fromkeys(map(str, faults))), list(dict.fromkeys(report.warnings))
    return report


def _varied(variants: Sequence[Variant]) -> list[Variant]:
    """Those with the least and greatest of each given, and a share of the rest. Typesetting is slow."""
    numbers = [name for name, value in variants[0].values.known.items() if not isinstance(value, Text)]
    chosen = set(range(0, len(variants), _TYPESET_ONE_IN))
    for name in numbers:
        values = [variant.values.number(name) for variant in variants]
        chosen |= {values.index(min(values)), values.index(max(values))}
    return [variants[index] for index in sorted(chosen)]


def _variant_faults(variant: Variant) -> Iterator[InputError]:
    item = variant.item
    for name in variant.sensitive_parts():
        cause = f"a student who keeps four significant figures at each step misses '{name}'. Widen its tolerance."
        yield InputError(cause, item.file.parts[name].place)
    for figure in variant.illustrations():
        if not figure.is_image:
            figure.drawing(item.companion, variant.values)
    for language in item.languages:
        variant.voice(language).say(item.file.text)
        for name, part in item.file.parts.items():
            key = variant.key(name, language)
            printed, rules = key.as_printed(language), Rules("," if language == "es" else ".")
            if key.is_automatic and key.mark(printed, rules).status != Status.CORRECT:
                yield InputError(f"the key of '{name}', as it is printed, does not earn full marks.", part.place)


def _figure_flaws(shown: Presentation) -> list[str]:
    item = shown.variant.item
    pictures = (*shown.printed_pictures(item.file.parts), *filter(None, map(shown.solution_figure, item.file.parts)))
    return [f"{item.id}: {flaw}." for picture in pictures for flaw in picture.flaws]


def _part_faults(item: Item, name: str, variants: Sequence[Variant], keys: Sequence[Key]) -> Iterator[InputError]:
    part = item.file.parts[name]
    choices = [key for key in keys if isinstance(key, ChoiceKey)]
    if isinstance(part, OptionsPart):
        # Options that speak of the others keep their places, so their letters cannot be even.
        choices = [key for key in choices if not any(option.id in part.references for option in key.options)]
    if choices and (uneven := uneven_letter(choices)):
        cause = f"the letter {uneven[0]} is right in {uneven[1]:.0%} of the draws of '{name}'. Let its options shuffle."
        yield InputError(cause, part.place)
    if isinstance(part, NumberPart):
        unseen = {id(mistake): mistake for mistake in part.mistakes}
        for variant, key in zip(variants, keys, strict=True):
            if unseen and isinstance(key, NumberKey):
                for mistake, _ in part.mistaken_values(name, variant.values, key):
                    unseen.pop(id(mistake), None)
        for mistake in unseen.values():
            yield InputError(f"this mistake never gives a wrong answer to '{name}'.", mistake.place)


def _part_report(item: Item, name: str, keys: Sequence[Key], warnings: list[str]) -> PartReport:
    kind, numbers = item.file.parts[name].kind, [key for key in keys if isinstance(key, NumberKey)]
    if not keys[0].is_automatic:
        return PartReport(name, kind, "", None)
    if not numbers:
        typed = [key.as_typed() for key in keys]
        distinct = sorted(set(typed))
        listed = ", ".join(distinct) if len(distinct) <= 6 else f"{len(distinct)} different"
        return PartReport(name, kind, listed, share_of_equal_pairs(typed))
    least, greatest = (extreme(numbers, key=lambda key: key.value).as_printed("en") for extreme in (min, max))
    if least == greatest:
        return PartReport(name, kind, f"always {least}", 1.0)
    passing = share_passing(numbers)
    if passing > (MOST_PASSING if numbers[0].relative or numbers[0].absolute else MOST_PASSING_IF_EXACT):
        warnings.append(f"{item.id}: another student's key to '{name}' passes {passing:.1%} of the time.")
    return PartReport(name, kind, f"{least} to {greatest}", passing)


def _count_variants(report: Report, variants: Sequence[Variant]) -> None:
    drawn = [(tuple(map(repr, each.values.known.values())), tuple(each.shown.values())) for each in variants]
    report.distinct = len(set(drawn))
    # Two draws are the same once in N times if there are N variants.
    repeats = share_of_equal_pairs(drawn)
    if repeats > 1 / _FEWEST_VARIANTS and any(part.kind == "number" for part in report.parts):
        report.warnings.append(f"{report.item}: it has only about {1 / repeats:.0f} variant(s).")
