"""Follow-through from accepted answers, on small items whose numbers can be checked by eye."""

import pytest

from item_bank.item import load_item
from item_bank.kinds.base import Answer, Rules
from item_bank.marking.policy import Policy
from item_bank.marking.question import mark_question
from item_bank.variants.presentation import Presentation
from item_bank.variants.variant import sample
from mechexam.practice.problem import Problem, Work

# a = 100, b = 5, c = 1 and d = 50. Each difference makes a small error in the one before it large.
CHAIN = """\
title: T
given: {x: 50, y: 25}
steps: {a: 2 * x, b: a - 95, c: b - 4, d: 2 * y, e: b * d}
parts:
  a: {ask: a}
  b: {ask: b}
  c: {ask: c}
  d: {ask: d}
  e: {ask: e}
  side:
    kind: choice
    ask: Which?
    shuffle: false
    options: [{text: low, correct: c < 1.5}, {text: high, correct: c >= 1.5}]
"""
RIGHT, FOLLOWS, WRONG = ("correct", 1), ("follow_through", 1), ("wrong", 0)


@pytest.fixture
def variant_of(tmp_path):
    def drawn(text):
        (tmp_path / "item.yaml").write_text(text, "utf-8")
        return sample(load_item(tmp_path / "item.yaml"), "s", 1)[0]

    return drawn


def marks(variant, share=0.5, **typed):
    answers = [Answer(name, name, variant.key(name), str(text), Rules()) for name, text in typed.items()]
    verdicts = mark_question(answers, lambda: variant, Policy(follow_through=share), "en")
    return [(verdict.status, verdict.share) for verdict in verdicts]


@pytest.mark.parametrize("share", [0, 0.5, 1])
def test_accepted_answers_carry_through_a_chain_and_into_a_choice_whatever_the_policy(variant_of, share):
    chain = variant_of(CHAIN)
    assert marks(chain, share, a=100.8, b=5.8, c=1.8, side="B") == [RIGHT, FOLLOWS, FOLLOWS, FOLLOWS]
    assert marks(chain, share, a=100.4, b=5.44, c=1.44) == [RIGHT, FOLLOWS, FOLLOWS]
    assert marks(chain, share, a=100, b=5.8) == [RIGHT, WRONG]
    assert marks(chain, share, a=100.8, b=5.4) == [RIGHT, WRONG]


def test_an_accepted_answer_may_lead_to_zero(variant_of):
    assert marks(variant_of(CHAIN), a=99, b=4, c=0) == [RIGHT, FOLLOWS, FOLLOWS]


def test_with_a_wrong_answer_among_them_the_policy_sets_the_share(variant_of):
    chain = variant_of(CHAIN)
    assert marks(chain, a=100.8, d=70, e=5.8 * 70) == [RIGHT, WRONG, ("follow_through", 0.5)]
    assert marks(chain, 0, a=100.8, d=70, e=5.8 * 70) == [RIGHT, WRONG, WRONG]
    assert marks(chain, a=100.8, d=70, e=5.8 * 50) == [RIGHT, WRONG, FOLLOWS]
    assert marks(chain, a=120, b=25, c=21) == [WRONG, ("follow_through", 0.5), ("follow_through", 0.5)]


def test_a_student_may_work_one_value_out_again_so_fewer_are_tried(variant_of):
    chain = variant_of(CHAIN)
    assert marks(chain, b=8, d=70, e=8 * 50)[-1] == ("follow_through", 0.5)
    assert marks(chain, b=8, d=70, e=5 * 70)[-1] == ("follow_through", 0.5)
    assert marks(chain, a=100.8, b=5, c=1.8)[-1] == FOLLOWS


def test_an_exact_answer_overrules_the_wrong_one_that_leads_to_it(variant_of):
    item = variant_of(CHAIN.replace("e: b * d", "e: b * a"))
    assert marks(item, a=120, b=5, e=600) == [WRONG, RIGHT, ("follow_through", 0.5)]


@pytest.mark.parametrize(
    ("steps", "answer", "accepted", "wrong"),
    [
        ("m: -2 * x, rest: m + 95", "abs(m)", 100.8, 120),
        ("m: -2 * x, rest: m + 95", "-m", 100.8, 120),
        ("m: -2 * x, rest: m + 95", "abs(m) / 2", 50.4, 60),
        ("m: -2 * x, rest: m + 95", "2 * m", -201.6, -240),
        ("m: -2 * x, size: abs(m), rest: m + 95", "size", 100.8, 120),
        ("rest: 95 - x * y", "x * y", 100.8, 120),
    ],
)
def test_an_answer_that_is_no_step_is_carried_too(variant_of, steps, answer, accepted, wrong):
    parts = f"{{first: {{ask: a, answer: {answer}}}, rest: {{ask: b}}}}"
    item = variant_of(f"title: T\ngiven: {{x: 50, y: 2}}\nsteps: {{{steps}}}\nparts: {parts}")
    assert marks(item, first=accepted, rest=-5.8) == [RIGHT, FOLLOWS]
    assert marks(item, first=wrong, rest=-25) == [WRONG, ("follow_through", 0.5)]
    assert marks(item, first=accepted, rest=-4.2) == [RIGHT, WRONG]


def test_practice_counts_it_as_solved_unless_it_follows_from_a_mistake(variant_of):
    problem = Problem(Presentation(variant_of(CHAIN), "en"), "s")
    for typed, unsolved in (({"a": "100.8", "b": "5.8"}, set()), ({"a": "120", "b": "25"}, {"a", "b"})):
        work = Work(typed=typed)
        problem.check(work)
        assert problem.verdicts(work)["b"].status == "follow_through"
        assert set(problem.unsolved(work)) & {"a", "b"} == unsolved


@pytest.mark.parametrize(("tolerances", "widest"), [("1%, 2%", 2), ("1, 2", 2), ("1%, 2", 2), ("3%, 2", 3)])
def test_the_widest_of_several_tolerances_counts(variant_of, tolerances, widest):
    item = variant_of(f"title: T\ngiven: {{x: 100}}\nparts: {{x: {{ask: x, tolerance: [{tolerances}]}}}}")
    assert marks(item, x=100 + widest - 0.1) == [RIGHT]
    assert marks(item, x=100 + widest + 0.1) == [WRONG]
