"""A formula as a function of one variable, with a variant's numbers put in for all else."""

from collections.abc import Callable

from item_bank.formulas.operations import round_to_digits
from item_bank.formulas.polynomials import polynomial_in
from item_bank.formulas.tidying import tidied
from item_bank.formulas.tree import Apply, Name, Number, Tree, WithUnit, names_in


def with_numbers(
    tree: Tree, variable: str, value_of: Callable[[Tree], float], scales: tuple[float, float], digits: int
) -> Tree:
    """`scales` are the sizes in SI of the variable's unit and of the result's."""
    of_variable, of_result = scales

    def numeric(node: Tree) -> Tree:
        if variable not in names_in(node):
            return Number(value_of(node))
        match node:
            case WithUnit(operand, unit):
                return numeric(operand) * unit.scale
            case Apply("/", (above, below)) if variable not in names_in(below) and value_of(below):
                return numeric(above) * (1 / value_of(below))
            case Apply(operation, operands):
                return Apply(operation, tuple(map(numeric, operands)))
        return Name(variable) * of_variable

    scaled = numeric(tree) * (1 / of_result)
    if polynomial := polynomial_in(variable, scaled):
        return polynomial.as_tree(variable, digits)
    return rounded(tidied(scaled), digits)


def rounded(tree: Tree, digits: int) -> Tree:
    match tree:
        case Number(value):
            return Number(round_to_digits(value, digits))
        case Apply(operation, operands):
            return Apply(operation, tuple(rounded(operand, digits) for operand in operands))
    return tree
