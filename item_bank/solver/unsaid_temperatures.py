"""Temperatures in °C or °F that count as differences, in formulas that seem to want them absolute."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping

from item_bank.errors import InputError
from item_bank.formulas.formula import Formula
from item_bank.formulas.temperatures import POINT, Weight, weight_of
from item_bank.formulas.tree import Apply, Name, Tree, WithUnit, evaluate, names_in, walk
from item_bank.messages import Message
from item_bank.solver.graph import Graph, Variable
from item_bank.texts.folding import folded
from item_bank.units.table import AMOUNT, ENERGY, MASS, TEMPERATURE

# dT, DT_1, delta_T, \Delta T, T_rise, salto
_NAMES_A_DIFFERENCE = re.compile(
    r"^d_?t(?!ry)|delta|δ|dif|rise|drop|change|incre|decre|range|swing|salto|aumento|subida|caida|descenso|cambio|varia"
)
# Also those of entropies and heat capacities.
_GAS_CONSTANTS = (ENERGY / TEMPERATURE, ENERGY / MASS / TEMPERATURE, ENERGY / AMOUNT / TEMPERATURE)
_OFFSETS = (273.15, 459.67 * 5 / 9)  # what an author adds to convert by hand, in kelvin


def unsaid_temperatures(graph: Graph, formulas: Iterable[Formula]) -> Iterator[InputError]:
    """One warning for each such given. `formulas` are those outside the steps."""
    readings = _readings(graph)
    if not readings:
        return
    steps = [each.compute for each in graph.variables.values() if isinstance(each.compute, Formula)]
    doubted: dict[str, Formula] = {}
    for formula in (*steps, *formulas):
        for suspect in (*_multiplied(formula.tree, graph, readings), *_set_against_points(formula, graph, readings)):
            for name in graph.leading_to(names_in(suspect)):
                if name in readings and graph.variables[name].step is None:
                    doubted.setdefault(name, formula)
    for name, formula in doubted.items():
        cause = Message("temperature_seems_absolute", name=name, formula=formula.source)
        yield InputError(cause, graph.variables[name].place)


def _readings(graph: Graph) -> dict[str, Weight]:
    """The givens that may be a thermometer's reading though they do not say so, and the steps that stay one."""
    readings: dict[str, Weight] = {}
    for name, variable in graph.variables.items():
        if variable.absolute is not None or _is_named_as_difference(variable):
            continue
        if isinstance(variable.compute, Formula):
            if _is_reading(variable.compute.tree, graph, readings):
                readings[name] = POINT
        elif variable.is_unsaid_temperature and not _is_offset(Name(name), graph):
            readings[name] = POINT
    return readings


def _is_named_as_difference(variable: Variable) -> bool:
    symbols = variable.symbol.versions.values() if variable.symbol else ()
    return any(_NAMES_A_DIFFERENCE.search(folded(each)) for each in (variable.name, *symbols))


def _is_reading(tree: Tree, graph: Graph, readings: Mapping[str, Weight]) -> bool:
    return (weight_of(tree, readings) or 0) >= POINT and not any(_is_offset(node, graph) for node in walk(tree))


def _is_offset(tree: Tree, graph: Graph) -> bool:
    value: object = None
    if isinstance(tree, WithUnit) and not names_in(tree):
        value = evaluate(tree, {})
    elif isinstance(tree, Name) and tree.name in graph.givens:
        value = graph.givens[tree.name].constant
    return isinstance(value, float) and any(math.isclose(value, each, abs_tol=0.2) for each in _OFFSETS)


def _multiplied(tree: Tree, graph: Graph, readings: Mapping[str, Weight], is_mixed: bool = False) -> Iterator[Tree]:
    """The readings that are multiplied or divided. `is_mixed` is for a term of a mean, as `m1*T1 + m2*T2` is."""
    factors = list(_factors(tree))
    if len(factors) == 1 and factors[0] == (tree, 1):
        if isinstance(tree, Apply):
            with_readings = [each for each in tree.operands if not readings.keys().isdisjoint(names_in(each))]
            is_mean = tree.operation == "+" and len(with_readings) == 2
            for operand in tree.operands:
                yield from _multiplied(operand, graph, readings, is_mean)
        return
    named = [factor for factor, _ in factors if set(names_in(factor)) - graph.constants.keys()]
    is_per_degree = any(_takes_a_difference(factor, graph) for factor, _ in factors)
    for factor, power in factors:
        if not _is_reading(factor, graph, readings):
            yield from _multiplied(factor, graph, readings)
            continue
        is_in_product = power < 0 or (len(named) > 1 and not is_mixed)
        if abs(power) != 1 or (is_in_product and not is_per_degree):
            yield factor


def _factors(tree: Tree, power: float = 1) -> Iterator[tuple[Tree, float]]:
    """Each factor of a product with its power: `a / sqrt(b)` has a with 1, and b with -0.5."""
    match tree:
        case Apply("*", (left, right)):
            yield from (*_factors(left, power), *_factors(right, power))
        case Apply("/", (above, below)):
            yield from (*_factors(above, power), *_factors(below, -power))
        case Apply("negate", (operand,)):
            yield from _factors(operand, power)
        case Apply("sqrt", (operand,)):
            yield from _factors(operand, power / 2)
        case Apply("^", (base, exponent)):
            yield from _factors(base, power * (math.inf if names_in(exponent) else evaluate(exponent, {})))
        case _:
            yield tree, power


def _takes_a_difference(factor: Tree, graph: Graph) -> bool:
    """Whether it is so much per degree, as a coefficient of expansion, a conductivity or a specific heat is."""
    dimension = graph.dimension(Formula("", factor))
    if dimension in _GAS_CONSTANTS:
        return isinstance(factor, Name) and factor.name[0] in "cC"
    return dimension != TEMPERATURE and abs(dimension.powers[-1]) == 1


def _set_against_points(formula: Formula, graph: Graph, readings: Mapping[str, Weight]) -> Iterator[Tree]:
    """The readings that are compared with an absolute temperature, or taken from one."""
    for node in walk(formula.tree):
        if isinstance(node, Apply) and node.operation not in ("+", "*", "/", "^"):
            others = [each for each in node.operands if weight_of(each, graph.weights) != POINT]
            if len(others) < len(node.operands):
                yield from (each for each in others if _is_reading(each, graph, readings))
