import re

import pytest

from tests.helpers import BAR, run

CHOICE = (
    "  pick: {kind: choice, ask: Pick., shuffle: %s, options: [{text: a, correct: true}, {text: b, correct: %s}]}\n"
)


def test_a_sound_item_passes_with_its_ranges(course):
    course.write("items/bar.yaml", BAR + CHOICE % ("true", "false"))
    table = run("bank", "check", "bar", "--draws", 400).stdout
    least, greatest = map(float, re.search(r"([\d.]+) MPa to ([\d.]+) MPa", table).groups())
    assert 7.95 <= least < 10
    assert 245 < greatest <= 250


@pytest.mark.parametrize(
    ("item", "fault"),
    [
        (
            BAR.replace("sigma * L / E,", "'sqrt(L * (L - 1 [m]))',"),
            "line 11: in some draws the step 'delta' has no finite",
        ),
        (BAR.replace("sigma * L / E,", "'L - 2 [m]',"), "the key of 'delta' is zero"),
        (BAR.replace("unit: MPa", "unit: MPa\n    tolerance: 0.000001%"), "four significant figures"),
        (BAR.replace(" and length {{ L }}", ""), "line 6: the key of 'delta' depends on 'L'"),
        (BAR.replace(" Take $E = {{ E }}$.", ""), "line 7: the key of 'delta' depends on 'E'"),
        (BAR.replace("{A: pi * d^2}", "{A: 0.785 * d^2}"), "line 21: this mistake never gives a wrong answer"),
        (BAR + CHOICE % ("false", "false"), "the letter A is right in 100%"),
        (BAR + CHOICE % ("true", "'L > 1 [m]'"), "needs exactly one right option, and has 2"),
    ],
)
def test_each_kind_of_fault_is_found(course, item, fault):
    course.write("items/bar.yaml", item)
    result = run("bank", "check", "bar", "--draws", 100 if "letter" in fault else 20, status=1)
    assert fault in result.stderr
    assert "FAULT" in result.stdout


def test_a_figure_that_fails_on_one_rare_value_is_found(course):
    course.write("items/bar.yaml", BAR + "figure: sketch\n")
    source = "from item_bank.figures import Figure\ndef sketch(d):\n    f = Figure()\n"
    course.write("items/bar.py", source + "    f.line(0, 9 + 1 / (round(d * 1000) - 23))\n    return f\n")
    assert "bar.py, line 4: ZeroDivisionError" in run("bank", "check", "bar", "--draws", 300, status=1).stderr


def test_too_little_variety_is_a_warning(course):
    assert "only about 1 variant" in run("bank", "check", "--draws", 20).stderr
