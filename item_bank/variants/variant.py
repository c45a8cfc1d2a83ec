"""Drawing a variant: givens that meet the item's requirements, and the options that each part shows."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field

from item_bank.chance import Chance
from item_bank.errors import InputError, UnfitVariantError, UnsoundVariantError
from item_bank.formulas.formula import Derived, Formula
from item_bank.item import Item, in_its_case
from item_bank.kinds.base import DEFAULT_TOLERANCE, Key, Rules, Status
from item_bank.messages import Message
from item_bank.showing.pictures import Illustration
from item_bank.showing.voice import Voice
from item_bank.solver.givens import Value, drawn_values
from item_bank.solver.values import Values
from item_bank.structures.structure import StructureFunction
from item_bank.texts.authored import Language
from item_bank.texts.numbers import WORKING

_MAX_ATTEMPTS = 20_000
_ATTEMPTS_WITH_PINS = 500
_SENSITIVE_ATTEMPTS = 40


@dataclass(frozen=True)
class Variant:
    item: Item
    values: Values
    shown: Mapping[str, tuple[str, ...]]  # for each part, the ids of its options in order
    _keys: dict[tuple[str, str, float], Key] = field(default_factory=dict, init=False, compare=False, repr=False)

    def voice(self, language: Language | None = None) -> Voice:
        return Voice(self.values, language or self.item.languages[0])

    def key(self, part: str, language: Language | None = None, tolerance: float = DEFAULT_TOLERANCE) -> Key:
        asked = (part, language or self.item.languages[0], tolerance)
        if asked not in self._keys:
            self._keys[asked] = self.item.file.parts[part].key(part, self.voice(language), self.shown[part], tolerance)
        return self._keys[asked]

    def ways(self) -> Iterator["Variant"]:
        """Itself, and then the same with its structures solved in other ways."""
        yield self
        for item in self.item.other_ways:
            yield Variant(item, Values(item.graph, self.values.known), self.shown)

    def illustrations(self) -> Iterator[Illustration]:
        """Those of the question and its solution, without those of options that it does not show."""
        yield from filter(None, [self.item.file.figure])
        for name, part in self.item.file.parts.items():
            yield from filter(None, (*part.printed_figures(self.shown[name]), part.solution_figure))

    def sensitive_parts(self) -> list[str]:
        """The parts that a student would miss by keeping four significant figures at each step."""
        rounded = Variant(self.item, Values(self.item.graph, self.values.known, WORKING), self.shown)
        return [part for part in self.item.file.parts if not _agree(self, rounded, part)]


def _agree(exact: Variant, rounded: Variant, part: str) -> bool:
    """Whether the rounded variant's answer to the part is right by the exact one's key."""
    key = exact.key(part)
    authored = exact.item.file.parts[part]
    rounded_key = authored.key_on(part, rounded.values, exact.shown[part], key)
    if rounded_key is None:
        return False
    return key == rounded_key or key.mark(rounded_key.as_typed(), Rules()).status == Status.CORRECT


def draw(item: Item, chance: Chance, cases: Collection[str] = ()) -> Variant:
    """A variant of one of the item's cases, or of these. Each is as likely as another."""
    case = _drawn_case(item, chance, cases)
    try:
        return draw_in_case(case, chance)
    except InputError as error:
        raise in_its_case(error, case.case) from None


def draw_in_case(item: Item, chance: Chance, unsound: list[UnsoundVariantError] | None = None) -> Variant:
    """The first sound variant that is not sensitive to rounding, or failing that the first sound one.

    `unsound` collects what was wrong with the draws that met every requirement and were still thrown away.
    """
    refusals: dict[int, UnfitVariantError] = {}  # by the number of requirements that the draw met
    sensitive: list[Variant] = []
    for attempt in range(_MAX_ATTEMPTS):
        attempt_chance = chance.about(attempt)
        values = Values(item.graph, drawn_values(item.graph.givens, attempt_chance))
        met = 0
        try:
            for condition in item.file.require:
                _require(condition, item, values)
                met += 1
            variant = _complete(item, values, attempt_chance)
            for name, part in item.file.parts.items():
                part.check_fair(name, variant.key(name))
        except UnfitVariantError as refusal:
            refusals[met] = refusal
            if unsound is not None and met == len(item.file.require) and isinstance(refusal, UnsoundVariantError):
                unsound.append(refusal.with_traceback(None))
            continue
        if not variant.sensitive_parts():
            return variant
        sensitive.append(variant)
        if len(sensitive) == _SENSITIVE_ATTEMPTS:
            break
    if sensitive:
        return sensitive[0]
    furthest = refusals[max(refusals)]
    raise InputError(Message("no_usable_draw", cause=furthest.cause, draws=_MAX_ATTEMPTS), furthest.place)


def sample(
    item: Item, seed: str, count: int, pins: Mapping[str, Value] | None = None, cases: Collection[str] = ()
) -> list[Variant]:
    """Variants to look at. They come from a stream of their own, so they say nothing of any exam's."""
    chances = (Chance().about("sample", seed, item.id, index) for index in range(count))
    if pins:
        return [_draw_with_pins(_drawn_case(item, chance, cases), chance, pins) for chance in chances]
    return [draw(item, chance, cases) for chance in chances]


def _drawn_case(item: Item, chance: Chance, cases: Collection[str]) -> Item:
    return chance.about("case").pick([each for each in item.every_case if each.case in cases or not cases])


def _draw_with_pins(item: Item, chance: Chance, pins: Mapping[str, Value]) -> Variant:
    """A variant with some givens or steps fixed. It meets as many requirements as the pins allow."""
    candidates = []
    for attempt in range(_ATTEMPTS_WITH_PINS):
        attempt_chance = chance.about(attempt)
        values = Values(item.graph, {**drawn_values(item.graph.givens, attempt_chance), **pins})
        try:
            variant = _complete(item, values, attempt_chance)
        except UnfitVariantError as error:
            refusal = error
            continue
        unmet = [condition for condition in item.file.require if not values.holds(condition)]
        if not unmet:
            return variant
        candidates.append((len(unmet), attempt, variant))
    if not candidates:
        raise InputError(Message("pins_make_unfit", cause=refusal.cause), refusal.place)
    return min(candidates)[-1]


def _require(condition: Formula, item: Item, values: Values) -> None:
    if not values.holds(condition):
        _check_finite(item, values, values.graph.leading_to(condition.names))
        raise UnfitVariantError(Message("requirement_unmet", formula=condition.source), condition.place)


def _check_structures(item: Item, values: Values) -> None:
    for structure in item.solver.structures:
        structure.check(values)


def _check_finite(item: Item, values: Values, names: Iterable[str]) -> None:
    for name in names:
        variable = values.graph.variables[name]
        if variable.step and not values.has([name]):
            if isinstance(variable.compute, Derived | StructureFunction):
                _check_structures(item, values)  # which may say why
            cause = variable.step.why_no_value or Message("step_not_finite", name=name)
            raise UnsoundVariantError(cause, variable.place)
        if variable.unit and variable.unit.is_point and values.number(name) < 0:
            raise UnsoundVariantError(Message("step_below_absolute_zero", name=name), variable.place)


def _complete(item: Item, values: Values, chance: Chance) -> Variant:
    """The variant of these values, with its options arranged. Raises UnfitVariantError if a part can have no key."""
    _check_finite(item, values, list(item.graph.variables))
    _check_structures(item, values)
    parts = item.file.parts
    shown = {str(name): part.arrange(values, chance.about("part", name)) for name, part in parts.items()}
    variant = Variant(item, values, shown)
    for name in parts:
        variant.key(name)
    return variant
