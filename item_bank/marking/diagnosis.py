"""Why a number is wrong: a mistake that the author named, or a slip that any item invites."""

import math
from collections.abc import Iterator
from functools import cache, lru_cache

from item_bank.errors import InputError
from item_bank.formulas.formula import Formula
from item_bank.formulas.tree import Apply, Number, Tree, WithUnit, evaluate
from item_bank.kinds.base import Answer, Status, Verdict
from item_bank.kinds.number import NumberPart
from item_bank.kinds.number_key import NumberKey
from item_bank.marking.policy import Policy
from item_bank.solver.graph import Graph
from item_bank.solver.values import Values
from item_bank.texts.text import Language
from item_bank.typed.notes import Note
from item_bank.units.reading import parse_unit
from item_bank.units.unit import NO_DIMENSION
from item_bank.variants.variant import Variant

_NEAR_MISS_MARGINS, _FARTHEST_ROUNDING = 3, 0.2
_GREATEST_POWER = 12
_CONFUSED_UNITS = (
    "mm in ft mm^2 in^2 mm^3 in^3 mm^4 in^4 N kN kgf lbf N*m kN*m kgf*m lbf*in lbf*ft MPa psi ksi kgf/cm^2 "
    "kW hp CV rpm rad/s s min h rad deg"
)
_SCALES = ("K", "°C", "°F")
_DEGREE = math.pi / 180
_TRIGONOMETRIC, _INVERSE = {"sin", "cos", "tan", "cot", "sec", "csc"}, {"asin", "acos", "atan", "atan2"}


def diagnose(answer: Answer, variant: Variant | None, policy: Policy, language: Language) -> Verdict | None:
    key = answer.key
    if not isinstance(key, NumberKey) or not (value := key.value_of(answer.typed, answer.rules)):
        return None
    try:
        return next(_explanations(answer.name, key, value, variant, policy, language), None)
    except InputError:  # the item's own Python may refuse a mistaken value
        return None


def _explanations(
    name: str, key: NumberKey, value: float, variant: Variant | None, policy: Policy, language: Language
) -> Iterator[Verdict]:
    """The most specific first."""
    part = variant.item.file.parts[name] if variant else None
    if variant and isinstance(part, NumberPart):
        for mistake, mistaken in part.mistaken_values(name, variant.values, key):
            if key.moved_to(mistaken).accepts(value):
                say = variant.voice(language).say(mistake.say).plain
                number = next(index for index, each in enumerate(part.mistakes, 1) if each is mistake)
                yield _verdict(mistake.credit, Note("mistake", {"say": say}), f"mistake {number}")
    if key.accepts(-value):
        yield _verdict(policy.wrong_sign, Note("wrong_sign"))
    if slip := _unit_slip(key, value):
        yield _verdict(policy.unit_slip, slip, "unit_slip")
    if variant and isinstance(part, NumberPart):
        formula, graph = part.formula(name), variant.item.graph
        slipped = (part.on_key_scale(name, each, graph) for each in _in_wrong_mode(formula, variant.values))
        if any(key.moved_to(each).accepts(value) for each in slipped):
            yield _verdict(policy.angle_mode, Note("angle_mode"))
        if key.relative and abs(value - key.value) <= _FARTHEST_ROUNDING * abs(key.value):
            rounded = (Values(graph, variant.values.known, digits).of(formula) for digits in (2, 3))
            if any(math.isclose(part.on_key_scale(name, each, graph), value, rel_tol=0.002) for each in rounded):
                yield _verdict(policy.near_miss, Note("near_miss"))
    if abs(value - key.value) <= _NEAR_MISS_MARGINS * key.margin:
        yield _verdict(policy.near_miss, Note("near_miss"))


def _verdict(credit: float, note: Note, cause: str = "") -> Verdict:
    return Verdict(Status.PARTIAL if credit else Status.WRONG, credit, note, cause or note.code)


def _unit_slip(key: NumberKey, value: float) -> Note | None:
    if key.is_point_on_scale:
        return _scale_slip(key, value)
    if value * key.value <= 0 or abs(key.value) <= key.margin:
        return None
    power = round(math.log10(abs(value)) - math.log10(abs(key.value)))
    if 0 < abs(power) <= _GREATEST_POWER and key.accepts(value / 10**power):
        return Note("too_large" if power > 0 else "too_small", {"factor": 10 ** abs(power)})
    for unit, factor in _other_units(key.unit):
        if key.accepts(value * factor):
            return Note("other_unit", {"unit": unit, "asked": key.unit})
    return None


def _scale_slip(key: NumberKey, value: float) -> Note | None:
    """The right temperature, on another scale than the one that was written or asked for."""
    asked = parse_unit(key.unit).as_point()
    for scale in _SCALES:
        if key.accepts(parse_unit(scale).as_point().to_si(value / asked.scale) - asked.zero):
            return Note("other_unit", {"unit": scale, "asked": key.unit})
    return None


@cache
def _other_units(printed: str) -> list[tuple[str, float]]:
    asked = parse_unit(printed)
    if asked.dimension == NO_DIMENSION and printed not in ("°", "rad"):
        return []
    units = map(parse_unit, _CONFUSED_UNITS.split())
    return [(unit.text, unit.scale / asked.scale) for unit in units if unit.dimension == asked.dimension]


def _in_wrong_mode(formula: Formula, values: Values) -> Iterator[float]:
    """Degrees typed into a calculator that is set to radians, and the reverse."""
    if _has_angles(formula, values.graph):
        for factor in (_DEGREE, 1 / _DEGREE):
            for inverse_factor in (1 / factor, 1.0):
                if math.isfinite(result := _SlippedValues(values, factor, inverse_factor).of(formula)):
                    yield result


@lru_cache(maxsize=1024)
def _has_angles(formula: Formula, graph: Graph) -> bool:
    steps = (graph.variables[name].compute for name in graph.leading_to(formula.names))
    trees = [formula.tree, *(step.tree for step in steps if isinstance(step, Formula))]
    return any(_slipped(tree, _DEGREE, _DEGREE) != tree for tree in trees)


class _SlippedValues(Values):
    def __init__(self, right: Values, factor: float, inverse_factor: float) -> None:
        super().__init__(right.graph, right.known)
        self._factors = factor, inverse_factor

    def of(self, formula: Formula) -> float:
        tree = self.graph.as_meant(formula).tree
        return evaluate(_slipped(tree, *self._factors), {name: self.number(name) for name in formula.names})


@lru_cache(maxsize=4096)
def _slipped(tree: Tree, factor: float, inverse_factor: float) -> Tree:
    if isinstance(tree, WithUnit):
        return WithUnit(_slipped(tree.operand, factor, inverse_factor), tree.unit)
    if not isinstance(tree, Apply):
        return tree
    operands = tuple(_slipped(operand, factor, inverse_factor) for operand in tree.operands)
    if tree.operation in _TRIGONOMETRIC:
        operands = (Apply("*", (operands[0], Number(factor))),)
    applied = Apply(tree.operation, operands)
    return Apply("*", (applied, Number(inverse_factor))) if tree.operation in _INVERSE else applied
