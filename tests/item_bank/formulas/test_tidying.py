import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from item_bank.formulas.parser import parse_formula
from item_bank.formulas.printing import plain_text
from item_bank.formulas.tidying import tidied
from item_bank.formulas.tree import Name, Number, WithUnit, apply, evaluate
from item_bank.units.reading import parse_unit

VALUES = {"a": 1.37, "b": 2.91, "c": -0.53}
LEAVES = [*map(Name, VALUES), *map(Number, (0.0, 1.0, 2.0, 0.3)), WithUnit(Number(2.5), parse_unit("cm"))]
TREES = st.recursive(
    st.sampled_from(LEAVES),
    lambda inner: (
        st.builds(apply, st.sampled_from(["+", "-", "*", "/", "min", "max"]), inner, inner)
        | st.builds(lambda each: -each, inner)
        | st.builds(lambda each: each**2, inner)
        | st.builds(lambda left, right, then: apply("if", apply("<", left, right), then, 0), inner, inner, inner)
    ),
    max_leaves=10,
)


@given(TREES)
def test_tidying_keeps_the_value(tree):
    value = evaluate(tree, VALUES)
    if math.isfinite(value) and abs(value) < 1e9:
        for value_of in (None, lambda each: evaluate(each, VALUES)):
            assert evaluate(tidied(tree, value_of), VALUES) == pytest.approx(value, abs=1e-9)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("(a + b) - a - 0", "b"),
        ("c * (b - a) * (b - (a + b) / 2)", "c*(b-a)^2/2"),
        ("-a + b * 1", "b-a"),
        ("0 * a / b", "0"),
    ],
)
def test_it_writes_as_a_person_would(formula, expected):
    assert plain_text(tidied(parse_formula(formula))) == expected
