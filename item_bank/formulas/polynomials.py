"""Polynomials in one unknown, with numbers for coefficients. NumPy's own are many times slower at this size."""

from dataclasses import dataclass
from itertools import pairwise, zip_longest

from item_bank.formulas.operations import round_to_digits
from item_bank.formulas.tree import ZERO, Apply, Name, Number, Tree, apply, evaluate, names_in

_HIGHEST_POWER = 8
_NOISE = 1e-9


@dataclass(frozen=True)
class Polynomial:
    coefficients: tuple[float, ...] = ()  # from the constant up

    def __call__(self, x: float) -> float:
        value = 0.0
        for coefficient in reversed(self.coefficients):
            value = value * x + coefficient
        return value

    def __add__(self, other: "Polynomial") -> "Polynomial":
        pairs = zip_longest(self.coefficients, other.coefficients, fillvalue=0.0)
        return Polynomial(tuple(0.0 if abs(a + b) < _NOISE * abs(a) else a + b for a, b in pairs))

    def __mul__(self, other: "Polynomial") -> "Polynomial":
        product = Polynomial()
        for power, coefficient in enumerate(self.coefficients):
            product += Polynomial((0.0,) * power + other.times(coefficient).coefficients)
        return product

    def __pow__(self, power: int) -> "Polynomial":
        product = Polynomial((1.0,))
        for _ in range(power):
            product *= self
        return product

    def times(self, factor: float) -> "Polynomial":
        return Polynomial(tuple(factor * each for each in self.coefficients))

    def in_units(self, of_unknown: float, of_value: float) -> "Polynomial":
        """From SI, to units of these sizes."""
        return Polynomial(tuple(each * of_unknown**power / of_value for power, each in enumerate(self.coefficients)))

    def derivative(self) -> "Polynomial":
        return Polynomial(tuple(power * each for power, each in enumerate(self.coefficients))[1:])

    def integral(self, start: float, end: float) -> float:
        raised = Polynomial((0.0, *(each / power for power, each in enumerate(self.coefficients, 1))))
        return raised(end) - raised(start)

    def crossings(self, start: float, end: float) -> list[float]:
        """Where it changes sign. Between two turning points it can do so only once."""
        if not any(self.coefficients[1:]):
            return []
        ends = [start, *self.derivative().crossings(start, end), end]
        return [self._root(low, high) for low, high in pairwise(ends) if self(low) * self(high) < 0]

    def _root(self, low: float, high: float) -> float:
        if not any(self.coefficients[2:]):
            return -self.coefficients[0] / self.coefficients[1]
        is_rising = self(high) > 0
        while low < (middle := (low + high) / 2) < high:
            if (self(middle) > 0) == is_rising:
                high = middle
            else:
                low = middle
        return middle

    def as_tree(self, unknown: str, digits: int) -> Tree:
        """Such as `12.5 x - 2 x^2`."""
        tree: Tree = ZERO
        for power, coefficient in enumerate(self.coefficients):
            if coefficient:
                term = _monomial(round_to_digits(abs(coefficient), digits), Name(unknown), power)
                if tree == ZERO:
                    tree = term if coefficient > 0 else -term
                else:
                    tree = apply("+" if coefficient > 0 else "-", tree, term)
        return tree


def _monomial(size: float, unknown: Tree, power: int) -> Tree:
    if power == 0:
        return Number(size)
    raised = unknown if power == 1 else unknown**power
    return raised if size == 1 else Number(size) * raised


def polynomial_in(unknown: str, tree: Tree) -> Polynomial | None:
    """None if the tree is no polynomial in that name alone."""
    if not names_in(tree):
        return Polynomial((evaluate(tree, {}),))
    if not isinstance(tree, Apply):
        return Polynomial((0.0, 1.0)) if tree == Name(unknown) else None
    operands = [each for operand in tree.operands if (each := polynomial_in(unknown, operand))]
    if len(operands) < len(tree.operands):
        return None
    match tree.operation, operands:
        case "+", [left, right]:
            return left + right
        case "-", [left, right]:
            return left + right.times(-1)
        case "negate", [operand]:
            return operand.times(-1)
        case "*", [left, right]:
            return left * right
        case "/", [above, Polynomial((divisor,))] if divisor:
            return above.times(1 / divisor)
        case "^", [base, Polynomial((power,))] if power in range(_HIGHEST_POWER + 1):
            return base ** int(power)
    return None
