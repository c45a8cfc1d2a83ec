"""A tree that code has put together, as a person would write it: like terms gathered, and no zeros or ones."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache, reduce

from item_bank.formulas.operations import COMPARISONS
from item_bank.formulas.tree import ONE, ZERO, Apply, Name, Number, Tree, WithUnit, apply, evaluate, names_in

_Product = tuple[tuple[Tree, int], ...]  # each factor with its power
_Sum = dict[_Product, Fraction]  # each product with its coefficient, in the order in which they came
_LARGEST_DENOMINATOR = 1000
_USUAL_DENOMINATORS = (2, 4, 8, 16, 32, 64)


def tidied(tree: Tree, value_of: Callable[[Tree], float] | None = None) -> Tree:
    """Given one variant's values, it also keeps only the branches taken, and makes what is in brackets positive."""
    return _Tidier(value_of).tree(tree) if value_of else _for_every_variant(tree)


@lru_cache(maxsize=4096)
def _for_every_variant(tree: Tree) -> Tree:
    return _Tidier(None).tree(tree)


@dataclass(frozen=True)
class _Tidier:
    value_of: Callable[[Tree], float] | None

    def tree(self, tree: Tree) -> Tree:
        return _written(self._sum(tree))

    def _sum(self, tree: Tree) -> _Sum:
        match tree:
            case Number(value) if math.isfinite(value):
                return _scaled({(): Fraction(1)}, _exact(value))
            case WithUnit(Number(value), unit) if not unit.is_point:
                return _scaled({((WithUnit(ONE, unit), 1),): Fraction(1)}, _exact(value))
            case Apply("+", (left, right)):
                return _added(self._sum(left), self._sum(right))
            case Apply("-", (left, right)):
                return _added(self._sum(left), _scaled(self._sum(right), Fraction(-1)))
            case Apply("negate", (operand,)):
                return _scaled(self._sum(operand), Fraction(-1))
            case Apply("*", (left, right)):
                return self._multiplied(self._sum(left), self._sum(right), 1)
            case Apply("/", (above, below)) if divisor := self._sum(below):
                return self._multiplied(self._sum(above), divisor, -1)
            case Apply("^", (base, Number(power))) if power > 0 and power.is_integer():
                return self._multiplied({(): Fraction(1)}, self._sum(base), int(power))
            case Apply():
                return self._function(tree)
        return {((tree, 1),): Fraction(1)}

    def _function(self, tree: Apply) -> _Sum:
        if self.value_of and (taken := _branch_taken(tree, self.value_of)):
            return self._sum(taken)
        tree = Apply(tree.operation, tuple(map(self.tree, tree.operands)))
        if (settled := self._settled(tree)) is not None:
            return self._sum(settled)
        return {((tree, 1),): Fraction(1)}

    def _settled(self, tree: Apply) -> Tree | None:
        """What it comes to on every variant, if that is plain."""
        match tree:
            case Apply("if", (Number(truth), then, otherwise)):
                return then if truth else otherwise
            case Apply("if", (_, one, other)) | Apply("min" | "max", (one, other)) if one == other:
                return one
            case Apply("and", (Number(truth), other) | (other, Number(truth))):
                return other if truth else ZERO
            case Apply("or", (Number(truth), other) | (other, Number(truth))):
                return ONE if truth else other
            case Apply("not", (Number(truth),)):
                return ZERO if truth else ONE
            case Apply(sign, (left, right)) if sign in COMPARISONS and (left == right or not names_in(tree)):
                return Number(evaluate(apply(sign, 0, 0) if left == right else tree, {}))
        return None

    def _multiplied(self, left: _Sum, right: _Sum, power: int) -> _Sum:
        if not left or not right:
            return {}
        if right.keys() == {()}:
            return _scaled(left, right[()] ** power)
        if left.keys() == {()} and power == 1:
            return _scaled(right, left[()])
        coefficient, product = self._as_product(left)
        other_coefficient, others = self._as_product(right)
        powers = dict(product)
        for factor, own_power in others:
            powers[factor] = powers.get(factor, 0) + own_power * power
        kept = tuple((factor, each) for factor, each in powers.items() if each)
        coefficient *= other_coefficient**power
        if len(kept) == 1 and kept[0][1] == 1:
            return _scaled(self._sum(kept[0][0]), coefficient)  # what is left may be a sum
        return {kept: coefficient}

    def _as_product(self, terms: _Sum) -> tuple[Fraction, _Product]:
        """A sum becomes one factor, in brackets."""
        (product, coefficient), *others = terms.items()
        if not others and not _is_bare_unit(product):
            return coefficient, product
        common = _common_size(terms)
        if not others and not _is_decimal(coefficient):
            common = Fraction(1, coefficient.denominator)
        is_negative = all(each < 0 for each in terms.values())
        if others and self.value_of and not is_negative and min(terms.values()) < 0:
            is_negative = self.value_of(_written(terms)) < 0
        if is_negative:
            common = -common
        return common, ((_written(_scaled(terms, 1 / common)), 1),)


def _branch_taken(tree: Apply, value_of: Callable[[Tree], float]) -> Tree | None:
    match tree:
        case Apply("if", (condition, then, otherwise)):
            return then if value_of(condition) else otherwise
        case Apply("min", operands):
            return min(operands, key=value_of)
        case Apply("max", operands):
            return max(operands, key=value_of)
    return None


def _exact(value: float) -> Fraction:
    return Fraction(repr(float(value)))


def _is_decimal(number: Fraction) -> bool:
    """Whether it reads better so: 0.3, unlike 2/3."""
    return 10**6 % number.denominator == 0 or number.denominator > _LARGEST_DENOMINATOR


def _scaled(terms: _Sum, factor: Fraction) -> _Sum:
    return {product: coefficient * factor for product, coefficient in terms.items() if factor}


def _added(left: _Sum, right: _Sum) -> _Sum:
    terms = dict(left)
    for product, coefficient in right.items():
        same = next((each for each in terms if set(each) == set(product)), product)
        terms[same] = terms.get(same, Fraction(0)) + coefficient
    return {product: coefficient for product, coefficient in terms.items() if coefficient}


def _is_bare_unit(product: _Product) -> bool:
    """Whether it is the metre of `2 [m]`, whose coefficient is the 2."""
    match product:
        case ((WithUnit(Number(1.0)), 1),):
            return True
    return False


def _common_size(terms: _Sum) -> Fraction:
    """What may be taken outside the brackets: the half of `a/2 - b/2`."""
    sizes = set(map(abs, terms.values()))
    return sizes.pop() if len(sizes) == 1 and not any(map(_is_bare_unit, terms)) else Fraction(1)


def _written(terms: _Sum) -> Tree:
    if not terms:
        return ZERO
    common = _common_size(terms)
    if len(terms) > 1 and common != 1:
        return _term(((_written(_scaled(terms, 1 / common)), 1),), common)
    first = next((product for product, coefficient in terms.items() if coefficient > 0), next(iter(terms)))
    tree = _term(first, abs(terms[first]))
    if terms[first] < 0:
        tree = Number(-tree.value) if isinstance(tree, Number) else -tree
    for product, coefficient in terms.items():
        if product != first:
            tree = apply("+" if coefficient > 0 else "-", tree, _term(product, abs(coefficient)))
    return tree


def _term(product: _Product, coefficient: Fraction) -> Tree:
    if not product:
        return Number(float(coefficient))
    unit = product[0][0]
    if _is_bare_unit(product) and isinstance(unit, WithUnit):
        if _is_decimal(coefficient):
            return WithUnit(Number(float(coefficient)), unit.unit)
        return WithUnit(Number(float(coefficient.numerator)), unit.unit) / coefficient.denominator
    numerator: float = coefficient.numerator
    denominator = coefficient.denominator
    if _is_decimal(coefficient) and denominator not in _USUAL_DENOMINATORS:
        numerator = float(coefficient)
        denominator = 1
    above = _product(numerator, [(factor, power) for factor, power in product if power > 0])
    below = _product(denominator, [(factor, -power) for factor, power in product if power < 0])
    return above if below == ONE else above / below


def _product(number: float, powers: list[tuple[Tree, int]]) -> Tree:
    """The number, then pi, then the symbols, and last any measure such as `2 m`."""
    powers.sort(key=lambda each: (each[0] != Name("pi"), isinstance(each[0], WithUnit)))
    factors = [factor if power == 1 else factor**power for factor, power in powers]
    if number != 1 or not factors:
        factors.insert(0, Number(float(number)))
    return reduce(lambda left, right: left * right, factors)
