import shutil

import pytest

from item_bank.bank import BUILT_IN
from tests.helpers import BAR, pdf_text, run

WRONG, RIGHT = "formula: P * L / 2", "formula: P * L / 4"


@pytest.fixture
def flawed(course):
    """A built-in item whose moment is twice too large. One student is right, and one agrees with the wrong key."""
    for suffix in ("yaml", "py"):
        shutil.copy(next(BUILT_IN.rglob(f"shaft-power-radius.{suffix}")), course.folder / "items")
    course.edit("items/shaft-power-radius.yaml", RIGHT, WRONG)
    course.sit("[{item: shaft-power-radius, parts: [M, T]}]")
    (able, first), (unlucky, second), _ = course.key().items()
    course.mark(able, Q1a=float(first["Q1a"]) / 2, Q1b=first["Q1b"])
    course.mark(unlucky, Q1a=second["Q1a"], Q1b=second["Q1b"])
    course.edit("items/shaft-power-radius.yaml", WRONG, RIGHT)
    return able, unlucky


def test_a_mended_solver_is_applied_to_the_stored_givens(course, flawed):
    able, unlucky = flawed
    assert "regrade" in run("feedback", course.exam, status=1).stderr
    before, database = course.givens(able), (course.folder / "course.db").read_bytes()
    dry = run("regrade", course.exam, "--dry-run")
    assert (course.folder / "course.db").read_bytes() == database
    assert (dry.stdout.count(" key "), dry.stdout.count(" mark "), dry.stdout.count(" total ")) == (3, 2, 2)
    assert run("regrade", course.exam).stdout == dry.stdout
    assert (course.totals()[able], course.totals()[unlucky]) == (2, 1)
    assert float(course.key()[able]["Q1a"]) == pytest.approx(before.P * before.L / 4000)
    assert "No key and no mark" in run("regrade", course.exam).stderr
    history = run("history", course.exam, able).stdout
    assert history.index(f"{before.P * before.L / 2000:.4g} kN·m") < history.index("regrade")
    course.write("roster.csv", "student_id,name\nlate,Late (made up)\n")
    assert "1 new paper; 3 stay" in course.issue().stderr


def test_no_total_falls_if_asked_and_the_kept_points_are_not_counted_twice(course, flawed):
    able, unlucky = flawed
    run("regrade", course.exam, "--never-lower")
    run("regrade", course.exam)
    assert (course.totals()[able], course.totals()[unlucky], course.scores()[unlucky]["kept"]) == (2, 2, 1)
    run("regrade", course.exam, "--credit", "Q1a")
    assert (course.totals()[unlucky], course.scores()[unlucky]["kept"]) == (2, 0)
    run("regrade", course.exam, "--restore", "Q1a")
    assert (course.totals()[unlucky], course.scores()[unlucky]["kept"]) == (2, 1)
    assert run("scores", course.exam, "--format", "csv").stdout.splitlines()[2].endswith(",2,2,final,0,1,1")


def test_kept_points_belong_to_the_part_that_lost_them(course, flawed):
    _, unlucky = flawed
    course.mark(unlucky, Q1b="?")
    run("regrade", course.exam, "--never-lower")
    assert course.totals()[unlucky] == 1
    run("override", course.exam, unlucky, "Q1b", "0.5", "--reason", "Another part")
    assert course.totals()[unlucky] == 1.5
    run("override", course.exam, unlucky, "Q1a", "1", "--reason", "The same part")
    assert (course.totals()[unlucky], course.scores()[unlucky]["kept"]) == (1.5, 0)


def test_points_kept_for_a_part_rest_while_it_is_void(course, flawed):
    _, unlucky = flawed
    course.mark(unlucky, Q1b="-")
    run("regrade", course.exam, "--never-lower")
    for options, total in ((["--void"], 0), (["--restore"], 1), (["--never-lower", "--void"], 0.5), (["--restore"], 1)):
        run("regrade", course.exam, *options, "Q1a")
        assert course.totals()[unlucky] == total


def test_undoing_a_heavier_weight_leaves_nothing_kept(course):
    student, key = course.sit("[free-surface-stress, friction-ranking]")
    course.mark(student, Q1=key["Q1"])
    for points, total in ((3, 2), (1, 1)):
        course.set_exam(f"[free-surface-stress, {{item: friction-ranking, points: {points}}}]")
        run("regrade", course.exam, *["--never-lower"] * (points == 3))
        assert course.totals()[student] == total


def test_no_share_falls_through_several_regrades_and_undoing_them_leaves_nothing_kept(course):
    student, key = course.sit("[stepped-shaft-torsion, weld-throat-area]")
    course.mark(student, Q1a=key["Q1a"], Q2a=key["Q2a"])
    for target, most in (("Q1a", 4), ("Q2a", 3)):
        run("regrade", course.exam, "--void", target, "--never-lower")
        assert (course.totals()[student], course.scores()[student]["max"]) == (pytest.approx(most / 2), most)
    run("regrade", course.exam, "--restore", "Q1a", "--restore", "Q2a")
    assert course.scores()[student]["kept"] == 0


def test_points_given_against_a_wrong_key_stay_and_come_back_to_review(course, flawed):
    able, unlucky = flawed
    run("override", course.exam, able, "Q1a", "50%", "--reason", "Right method")
    run("override", course.exam, unlucky, "Q1a", "100%", "--reason", "Full marks need no second look")
    assert f"under your points for {able}, Q1a" in run("regrade", course.exam).stderr
    scores = course.scores()
    assert [(scores[each]["total"], scores[each]["final"]) for each in flawed] == [(1.5, False), (2, True)]
    assert "Right method. The key has been corrected" in run("review", course.exam).stdout
    run("review", course.exam, "--step", input="50%\nRight method\n")
    assert "Nothing needs review" in run("review", course.exam).stderr


def test_an_override_below_a_new_automatic_mark_comes_back_to_review(course):
    student, key = course.sit("[stepped-shaft-torsion]")
    course.mark(student, Q1a=1.04 * key["Q1a"], Q1b=key["Q1b"])
    for part in ("Q1a", "Q1b"):
        run("override", course.exam, student, part, "25%", "--reason", "No working")
    course.set_exam("[stepped-shaft-torsion]", "tolerance: 5%")
    run("regrade", course.exam)
    assert [part["needs_review"] for part in course.scores()[student]["parts"].values()] == [True, False]


def test_solutions_that_were_printed_are_printed_again_after_a_regrade(course):
    course.print("--solutions")
    course.edit("items/fixed-bar.yaml", "F / A", "2 * F / A")
    run("regrade", course.exam)
    course.print()
    assert "159.2 MPa" in pdf_text(course.out / "solutions/0429.pdf")
    course.edit("items/fixed-bar.yaml", "2 * F / A", "F / A")
    run("regrade", course.exam)
    assert "were removed" in course.issue().stderr


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("  P: {from", "  g: 9.81\n  P: {from", "the given 'g' is not on the issued papers"),
        (RIGHT, "formula: P * L * sqrt(-1)", "not a finite number"),
        ("es: Calcule el momento torsor.}\n    unit: kN*m", "es: T}\n    unit: N*m", "was printed in 'kN·m'"),
    ],
)
def test_an_item_that_no_longer_fits_changes_nothing(course, flawed, old, new, words):
    course.edit("items/shaft-power-radius.yaml", old, new)
    database = (course.folder / "course.db").read_bytes()
    said = run("regrade", course.exam, status=1).stderr
    assert words in said or "no finite value" in said
    assert (course.folder / "course.db").read_bytes() == database


def test_tolerance_weight_and_policy_are_applied_and_an_override_keeps_its_share(course):
    student, key = course.sit("[stepped-shaft-torsion, weld-throat-area]")
    course.mark(student, Q1a=1.04 * key["Q1a"], Q1b=-key["Q1b"])
    run("override", course.exam, student, "Q2a", "0.5", "--reason", "Half")
    course.set_exam(
        "[stepped-shaft-torsion, {item: weld-throat-area, points: 6}]", "tolerance: 5%\nmarking: {wrong_sign: 50%}"
    )
    listed = run("regrade", course.exam).stdout
    for words in ("tolerance: 1% -> 5%", "wrong_sign: 0% -> 50%", "worth"):
        assert words in listed
    assert (course.totals()[student], course.scores()[student]["max"]) == (2 + 0.5 + 1, 9)


def test_voiding_and_crediting_last_and_can_be_undone(course):
    student, key = course.sit("[stepped-shaft-torsion, weld-throat-area]")
    course.mark(student, Q1a=key["Q1a"], Q2b="?!")
    run("regrade", course.exam, "--void", "Q1", "--credit", "weld-throat-area:area")
    course.mark(student, Q1a=key["Q1a"], Q2c=key["Q2c"])
    run("regrade", course.exam)
    score = course.scores()[student]
    assert (score["total"], score["max"], score["final"]) == (2, 3, True)
    assert list(course.totals().values())[1:] == [None, None]
    assert "counts for nobody" in run("history", course.exam, student).stdout
    course.write("roster.csv", "student_id,name\nlate,Late (made up)\n")
    assert "everyone is credited for, so tell their students: weld-throat-area:area" in course.issue().stderr
    run("regrade", course.exam, "--restore", "Q1", "--restore", "Q2b")
    assert (course.totals()[student], course.scores()[student]["max"]) == (3, 6)


def test_a_shuffled_question_is_named_by_its_item(course):
    course.sit("[friction-ranking, glued-beam, cruciform-column, free-surface-stress]", "shuffle: true")
    assert "not the same question" in run("regrade", course.exam, "--void", "Q1", status=1).stderr
    run("regrade", course.exam, "--void", "glued-beam")
    assert {score["max"] for score in course.scores().values()} == {4}
    course.issue("--replace")
    assert {score["max"] for score in course.scores().values()} == {6}


def test_a_value_that_the_paper_printed_stays_as_it_was_printed(course):
    _, before = course.sit("[bar]", bar=BAR.replace("Take $E", "Its area is {{ A }}. Take $E"))
    course.edit("items/bar.yaml", "A: pi * d^2 / 4", "A: pi * d^2 / 5")
    run("regrade", course.exam)
    assert float(next(iter(course.key().values()))["Q1a"]) == before["Q1a"]
