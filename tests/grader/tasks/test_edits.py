"""`generate` and `regrade` agree on what an edit changes, and what was printed stays on record."""

import pytest

from tests.helpers import BAR, run

CHOICE = "title: Metal\nparts:\n  c: {kind: choice, ask: Pick., shuffle: false, options: [%s]}\n"
STEEL = "{text: steel, correct: true}, glass, wood"
RANKING = "title: Order\nparts:\n  c: {kind: ranking, ask: Rank., shuffle: false, options: [%s]}\n"


@pytest.mark.parametrize(
    ("item", "printed", "edited"),
    [
        (CHOICE, STEEL, "cork, {text: mild steel, correct: true}, toughened glass"),
        (CHOICE, STEEL, "steel, {text: iron, correct: true}, wood"),
        (CHOICE, STEEL, "glass, {text: steel, correct: true}, wood"),
        (CHOICE, STEEL, "{text: glass, correct: true}, steel, wood"),
        (CHOICE, "{text: 10 kN, correct: true}, 20 kN", "{text: 15 kN, correct: true}, 20 kN"),
        (RANKING, "{text: ice, value: 2}, {text: oak, value: 1}", "{text: pine, value: 1}, {text: frost, value: 2}"),
    ],
)
def test_regrade_refuses_options_that_it_cannot_match_to_the_printed_ones(course, item, printed, edited):
    student, key = course.sit("[metal]", metal=item % printed)
    course.mark(student, Q1=key["Q1"])
    course.write("items/metal.yaml", item % edited)
    assert "the options of 'c'" in run("regrade", course.exam, status=1).stderr
    assert course.totals()[student] == 1


@pytest.mark.parametrize(
    ("printed", "edited", "total"),
    [
        (STEEL, "steel, {text: glass, correct: true}, oak", 0),
        (STEEL, "{text: mild steel, correct: true}, toughened glass, oak", 1),
        (
            "{id: a, text: steel, correct: true}, {id: b, text: glas}",
            "{id: a, text: steel}, {id: b, text: glass, correct: true}",
            0,
        ),
    ],
)
def test_regrade_takes_a_key_whose_options_are_known(course, printed, edited, total):
    student, _ = course.sit("[metal]", metal=CHOICE % printed)
    course.mark(student, Q1="A")
    course.write("items/metal.yaml", CHOICE % edited)
    run("regrade", course.exam)
    assert course.totals()[student] == total
    assert course.papers()[student].questions[0].parts[0].key.options[0].text == "steel"


def test_new_wording_is_named_by_both_commands_and_the_printed_text_stays(course):
    student, key = course.sit("[bar]", bar=BAR)
    course.mark(student, Q1a=key["Q1a"] / 4)
    course.edit("items/bar.yaml", "of diameter", "of radius")
    course.edit("exam.yaml", "title: Sample", "title: Resit")
    lines = ["bar: the statement, on 3 papers (such as 'diameter' -> 'radius')", "the exam's title"]
    for formula in ("A: pi * d^2 / 4", "A: pi * d^2"):
        course.edit("items/bar.yaml", "  A: pi * d^2 / 4", f"  {formula}")
        for said in (run("regrade", course.exam), course.issue(status=1), run("feedback", course.exam)):
            assert all(line in said.stderr for line in lines)
        assert "diameter" in course.papers()[student].questions[0].statement
    assert course.totals()[student] == 2

    course.issue("--reword")
    assert "radius" in course.papers()[student].questions[0].statement
    assert "A steel bar of diameter" in run("history", course.exam, student).stdout
    assert "wording" not in run("regrade", course.exam).stderr


def test_reworded_papers_that_nobody_has_sat_can_still_be_replaced(course):
    course.sit("[bar]", bar=BAR)
    course.edit("items/bar.yaml", "A steel bar", "A steel rod")
    course.issue("--reword")
    assert "Issued 3 new papers" in course.issue("--replace").stderr


@pytest.mark.parametrize(
    ("file", "old", "new", "change"),
    [
        ("items/bar.yaml", "to: 80", "to: 40", "bar: the givens"),
        ("exam.yaml", "seed: s", "seed: s\nshuffle: true", "the questions"),
    ],
)
def test_other_draws_stop_generate_until_a_regrade_takes_them_and_never_again(course, file, old, new, change):
    course.sit("[bar, fixed-bar, mohr-arc-locus]", bar=BAR)
    before = course.key()
    course.edit(file, old, new)
    assert change in course.issue(status=1).stderr
    assert change in run("regrade", course.exam).stderr
    course.edit("exam.yaml", "id: sample", "# A comment\nid: sample")
    course.edit("items/bar.yaml", "tags:", "# A comment\ntags:")
    assert "Issued 0 new papers" in course.issue().stderr
    assert course.key() == before
    course.edit("items/bar.yaml", "from: 12", "from: 25")
    assert "bar: the givens" in course.issue(status=1).stderr


def test_a_copied_exam_that_keeps_its_seed_gets_a_warning(course):
    course.issue()
    course.edit("exam.yaml", "id: sample", "id: resit")
    assert "the same seed as sample" in course.issue().stderr
    course.edit("exam.yaml", "seed: sample", "seed: another")
    assert "same seed" not in course.issue("--replace").stderr


def test_an_item_with_a_fault_is_issued_with_a_warning_that_names_it(course):
    course.set_exam("[bar]", bar=BAR)
    assert "Warning" not in course.issue().stderr
    course.edit("items/bar.yaml", "and length {{ L }} ", "")
    said = course.issue("--replace").stderr
    assert "the key of 'delta' depends on 'L', which neither the text nor a figure shows" in said
    assert "Issued 3 new papers" in said


def test_an_item_whose_python_reads_a_file_beside_it_can_be_edited(course):
    course.write("items/factor.txt", "2")
    reads = "from pathlib import Path\ndef k(): return float(Path(__file__).with_name('factor.txt').read_text())\n"
    course.write("items/bar.py", reads)
    course.sit("[bar]", bar=BAR.replace("steps:", "steps:\n  k: {python: k}"))
    course.edit("items/bar.yaml", "tags:", "# A comment\ntags:")
    assert "Issued 0 new papers" in course.issue().stderr
