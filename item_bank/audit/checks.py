"""The audit of one item. A fault could cost a student marks; a warning only makes a poorer question."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from item_bank.audit.disclosure import hidden_givens, hidden_tables
from item_bank.audit.worth import poor_parts
from item_bank.chance import Chance
from item_bank.errors import InputError, UnsoundVariantError
from item_bank.item import Item, case_note, in_its_case
from item_bank.kinds.base import Rules, Status
from item_bank.kinds.spread import share_of_equal_pairs
from item_bank.messages import Message
from item_bank.texts.authored import Text
from item_bank.variants.presentation import Presentation
from item_bank.variants.trial import check_presentable
from item_bank.variants.variant import Variant, draw_in_case

_FEWEST_VARIANTS = 1000
_TYPESET_ONE_IN = 20
_FEWEST_DRAWS = 2  # of a case


@dataclass(frozen=True)
class PartReport:
    name: str
    kind: str
    keys: Message  # their range, or a list of them
    passing: float | None  # how often another student's key is right


@dataclass(frozen=True)
class Report:
    item: str
    distinct: int = 0  # variants among the draws
    parts: tuple[PartReport, ...] = ()
    faults: tuple[Message, ...] = ()
    warnings: tuple[Message, ...] = ()


@dataclass
class _Found:
    """A report in the making, which keeps what was found before a fault stopped the audit."""

    distinct: int = 0
    parts: list[PartReport] = field(default_factory=list)
    faults: list[InputError] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)


def audit(item: Item, draws: int) -> Report:
    """Checks so many variants of the item, shared among its cases. They are the same on every run."""
    found = _Found(warnings=[warning.message for warning in item.warnings])
    cases = item.every_case
    by_case = [_check_case(case, max(_FEWEST_DRAWS, draws // len(cases)), found) for case in cases]
    if all(by_case):
        variants = [variant for each in by_case for variant in each]
        for name in item.file.parts:
            _report_part(item, name, variants, found)
        _count_variants(item, variants, found)
        found.warnings += poor_parts(by_case)
    faults = tuple(dict.fromkeys(fault.message for fault in found.faults))
    return Report(item.id, found.distinct, tuple(found.parts), faults, tuple(dict.fromkeys(found.warnings)))


def _check_case(item: Item, draws: int, found: _Found) -> list[Variant]:
    """Gives the variants, or none if a fault stopped it."""
    faults: list[InputError] = []
    try:
        unsound: list[UnsoundVariantError] = []
        chances = (Chance().about("audit", item.id + item.case, index) for index in range(draws))
        variants = [draw_in_case(item, chance, unsound) for chance in chances]
        faults += [InputError(Message("some_draws_unsound", cause=each.cause), each.place) for each in unsound]
        for variant in variants:
            faults += _variant_faults(variant)
        for variant in _varied(variants):
            check_presentable(variant)
            for language in item.languages:
                shown = Presentation(variant, language)
                faults += hidden_givens(shown, variants[-1])
                found.warnings += _printing_flaws(shown)
        for name, part in item.file.parts.items():
            faults += part.faults_in_draws(name, [(variant.values, variant.key(name)) for variant in variants])
    except InputError as error:
        faults.append(error)
        variants = []
    found.faults += [in_its_case(fault, item.case) for fault in faults]
    return variants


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
        yield InputError(Message("part_sensitive_to_rounding", part=name), item.file.parts[name].place)
    for figure in variant.illustrations():
        if not figure.is_image:
            figure.drawing(item.companion, variant.voice())
    for language in item.languages:
        variant.voice(language).say(item.file.text)
        rules = Rules("," if language == "es" else ".")
        for name, part in item.file.parts.items():
            key = variant.key(name, language)
            if key.is_automatic and key.mark(key.as_printed(language), rules).status != Status.CORRECT:
                yield InputError(Message("printed_key_not_right", part=name), part.place)


def _printing_flaws(shown: Presentation) -> Iterator[Message]:
    item = shown.variant.item
    in_case = case_note(item.case)
    parts = list(item.file.parts)
    for picture in (*shown.printed_pictures(parts), *shown.solution_pictures(parts)):
        yield from (Message("item_figure_flaw", item=item.id, flaw=flaw).then(in_case) for flaw in picture.flaws)
    yield from (Message("table_not_printed", item=item.id, table=table).then(in_case) for table in hidden_tables(shown))


def _report_part(item: Item, name: str, variants: Sequence[Variant], found: _Found) -> None:
    part = item.file.parts[name]
    keys = [variant.key(name) for variant in variants]
    spread = keys[0].spread(keys)
    found.parts.append(PartReport(name, part.kind, spread.summary, spread.passing if keys[0].is_automatic else None))
    if spread.is_too_narrow:
        found.warnings.append(Message("other_key_passes", item=item.id, part=name, share=spread.passing))


def _count_variants(item: Item, variants: Sequence[Variant], found: _Found) -> None:
    drawn = [
        (each.item.case, tuple(map(repr, each.values.known.values())), tuple(each.shown.values())) for each in variants
    ]
    found.distinct = len(set(drawn))
    # Two draws are the same once in N times if there are N variants.
    repeats = share_of_equal_pairs(drawn)
    if repeats > 1 / _FEWEST_VARIANTS and any(part.is_calculated for part in item.file.parts.values()):
        found.warnings.append(Message("few_variants", item=item.id, count=round(1 / repeats)))
