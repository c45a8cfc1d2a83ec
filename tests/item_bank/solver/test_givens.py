from tests.helpers import run
from tests.item_bank.solving import solve


def test_a_row_stays_together_and_a_pool_shows_one_right_option(course):
    course.write(
        "items/pool.yaml",
        """\
title: T
given: {material: {rows: [{metal: steel, E: 210 GPa}, {metal: aluminium, E: 70 GPa}]}}
parts:
  stiff:
    kind: choice
    ask: Which holds for {{ metal }}?
    show: 2
    shuffle: false
    options: [{text: stiff, correct: 'E > 100 [GPa]'}, neither, {text: soft, correct: 'E < 100 [GPa]'}]
""",
    )
    seen = {(v["texts"]["metal"], v["values"]["E"], v["answers"]["stiff"]) for v in solve("pool", "--count", 40)}
    assert seen == {("steel", 210e9, "A"), ("aluminium", 70e9, "B")}


def test_rows_are_dealt_without_repeats_and_a_coefficient_of_one_is_left_out(course):
    course.write(
        "items/pair.yaml",
        "title: Pair\n"
        "given: {pair: {into: [a, b], rows: [{n: 1, metal: tin}, {n: 2, metal: zinc}]}}\n"
        "text: '{{ metal_a }} ${{ n_a }}F$, {{ metal_b }} ${{ n_b }}F$'\n"
        "parts: {sum: {ask: Add., answer: n_a + n_b}}\n",
    )
    printed = run("bank", "solve", "pair", "--count", 12).stdout
    assert {line for line in printed.splitlines() if "F," in line} == {"tin F, zinc 2F", "zinc 2F, tin F"}
