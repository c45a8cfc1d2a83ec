import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from item_bank.formulas.compiling import numeric_function
from item_bank.formulas.parser import parse_formula
from item_bank.formulas.printing import plain_text
from item_bank.formulas.tree import Apply, Name, Number, evaluate, names_in
from item_bank.typed.expressions import read_expression

VALUES = {"a": 1.37, "b": 0.61, "c": 2.93}
trees = st.recursive(
    st.sampled_from([*map(Name, VALUES), Number(2.0), Number(0.5), Number(3.0)]),
    lambda tree: (
        st.builds(Apply, st.sampled_from("+-*/^"), st.tuples(tree, tree))
        | st.builds(Apply, st.sampled_from(["negate", "sqrt", "atan", "abs"]), st.tuples(tree))
    ),
    max_leaves=7,
)


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("-2^2", -4), ("2^3^2", 512), ("8 / 4 / 2", 1), ("2^-1 * 4", 2), ("6 / 2 [mm]", 3000),
        ("4.51 * (910 [MPa] / 1 [MPa])^-0.265", 4.51 * 910**-0.265), ("cos(90 [deg])", 0), ("0.1 + 0.2 - 0.3", 0),
        ("round_up(28 [mm], 1 [mm])", 0.028), ("round_up(27.01 [mm], 1 [mm])", 0.028), ("next_size(7, 6, 8, 10)", 8),
        ("0.1 + 0.2 <= 0.3", 1), ("1 < 2 < 2", 0), ("if(1 > 2, sqrt(-1), 5)", 5), ("not 1 > 2 and true", 1),
    ],
)  # fmt: skip
def test_worked_formulas(formula, value):
    tree = parse_formula(formula)
    assert numeric_function(tree)() == pytest.approx(value, abs=0, rel=1e-5)
    assert evaluate(tree, {}) == pytest.approx(value, abs=0, rel=1e-5)


@pytest.mark.parametrize("formula", ["1 / 0", "(-8)^0.5", "9^9^9", "ln(0)", "tan(90 [deg])"])
def test_a_formula_with_no_value_gives_nan(formula):
    assert math.isnan(numeric_function(parse_formula(formula))())


@given(trees)
def test_compiled_walked_and_typed_formulas_agree(tree):
    walked = evaluate(tree, VALUES)
    if math.isfinite(walked):
        expected = pytest.approx(walked, rel=1e-9, abs=1e-12)
        assert numeric_function(tree)(*map(VALUES.get, names_in(tree))) == expected
        assert evaluate(parse_formula(plain_text(tree)), VALUES) == expected
        assert evaluate(read_expression(plain_text(tree), {name: name for name in VALUES})[0], VALUES) == expected
