import pytest

from tests.helpers import BAR, SAMPLES, run


@pytest.fixture
def issued(course):
    course.set_exam("[bar, mohr-arc-locus]", bar=BAR)
    course.issue()
    return course


def test_a_paper_depends_on_neither_roster_order_nor_classmates(issued):
    before = issued.key()
    assert len({row["Q1b"] for row in before.values()}) == 3
    issued.write("roster.csv", "student_id,name\n9,New\n20553,M\n0429,I\n")
    (issued.folder / "course.db").unlink()
    issued.issue()
    assert [issued.key()[id] for id in ("0429", "20553")] == [before["0429"], before["20553"]]


def test_a_rerun_adds_late_students_and_keeps_everyone_else(issued):
    before = issued.key()
    issued.write("roster.csv", "student_id,name\n9,Late\n429,Íñigo Muñoz Peña\n")
    assert "'429' was taken for 0429" in issued.issue().stderr
    after = issued.key()
    assert after.pop("9")
    assert after == before


@pytest.mark.parametrize(
    ("file", "old", "new", "said"),
    [
        ("exam.yaml", "seed: s", "seed: t", "the exam's seed"),
        ("exam.yaml", "[bar, ", "[", "the questions"),
        ("exam.yaml", "[bar,", "[{item: bar, points: 9},", "bar, part sigma: the points"),
        ("exam.yaml", "seed: s", "seed: s\npenalty: 1/3", "the exam's penalty"),
        ("items/bar.yaml", "sigma * L / E", "2 * sigma * L / E", "bar, part delta: the key"),
        ("items/bar.yaml", "tolerance: 2%", "tolerance: 3%", "bar, part delta: the tolerance"),
        ("items/bar.yaml", "210 GPa", "200 GPa", "bar: the givens"),
    ],
)
def test_an_edit_stops_generate_until_papers_are_replaced(issued, file, old, new, said):
    before = issued.key()
    issued.edit(file, old, new)
    assert said in issued.issue(status=1).stderr
    issued.issue("--reword", status=1)
    assert issued.key() == before
    issued.issue("--replace")
    assert "Issued 0 new papers" in issued.issue().stderr


def test_an_edit_that_changes_no_paper_stops_nothing(issued):
    issued.edit("items/bar.yaml", "pi * d^2 / 4", "pi * (d / 2)^2  # by its radius")
    issued.edit("items/bar.yaml", "stays elastic", "is elastic")
    assert "Issued 0 new papers" in issued.issue().stderr


def test_once_answers_are_stored_only_wording_can_change(issued):
    before = issued.key()
    issued.grade("student_id,Q2\n0429,A\n")
    issued.edit("items/bar.yaml", "A steel bar", "A steel rod")
    assert "bar: the statement" in issued.issue(status=1).stderr
    assert "cannot be replaced" in issued.issue("--replace", status=1).stderr
    issued.issue("--reword")
    issued.issue()
    assert issued.key() == before


def test_pools_shuffles_and_subsets_give_equal_papers_whose_key_earns_full_marks(course):
    pool = "{pick: 2, from: [bar, weld-throat-area, thin-wall-torsion-ranking], points: 1}"
    course.set_exam(f"[{pool}, {{item: mohr-plane-stress, parts: [theta_p]}}]", "shuffle: true\nlanguage: es", bar=BAR)
    course.write("roster.csv", "student_id,name\n" + "".join(f"{n},Made up\n" for n in range(1, 41)))
    course.issue()
    course.grade(run("key", course.exam).stdout, "--strict")
    assert set(course.totals().values()) == {3}
    orders = {tuple(dict.fromkeys(p["item"] for p in score["parts"].values())) for score in course.scores().values()}
    assert len(orders) > 10
    assert {len(order) for order in orders} == {3}


@pytest.mark.parametrize(
    ("questions", "settings", "cause"),
    [
        ("[fixed-baar]", "", "line 5: there is no item 'fixed-baar'. Did you mean 'fixed-bar'?"),
        ("[{item: fixed-bar, parts: [x]}]", "", "line 5: 'fixed-bar' has no part 'x'"),
        ("[{pick: 1, from: [fixed-bar, mohr-arc-locus]}]", "", "line 5: these items are worth different points"),
        ("[fixed-bar]", "language: fr", "line 6: 'language'"),
        ("[fixed-bar]", "tolerance: 0.5", "line 6: 'tolerance': an exam's tolerance is a percentage"),
        ("[english]", "language: es", "english.yaml, line 1: this text has no version in 'es'"),
    ],
)
def test_a_mistake_in_the_exam_file_changes_nothing(course, questions, settings, cause):
    course.set_exam(questions, settings, english=BAR.replace("Bar in tension", "{en: Bar}"))
    assert cause in course.issue(status=1).stderr
    assert not (course.folder / "course.db").exists()


@pytest.mark.parametrize("path", sorted((SAMPLES / "rosters").iterdir()), ids=lambda path: path.name)
def test_sample_rosters(course, path):
    run("generate", course.exam, path, "--no-pdf")
    scores = course.scores()
    assert list(scores) == ["0429", "1187", "20553"]
    assert sorted(scores["0429"]["name"].replace(",", "").split()) == ["Muñoz", "Peña", "Íñigo"]


@pytest.mark.parametrize(
    ("roster", "cause"),
    [
        ("student_id,name\n1,A\n1,B\n", "line 3: the id 1 also stands on line 2"),
        ("student_id,name\n1,A\n,B\n", "line 3: B has no student id"),
        ("student_id,name\n1,Smith, A\n", "line 2: this row has more cells"),
        ('student_id,name\n1,"A\n2,B\n', "line 2: a quotation mark"),
        ("name\nA\n", "no column says who the student is"),
    ],
)
def test_a_doubtful_roster_is_refused(course, roster, cause):
    course.write("roster.csv", roster)
    assert cause in course.issue(status=1).stderr


def test_a_sheet_with_the_teachers_typing_is_never_overwritten(course):
    course.issue()
    course.edit("out/sample/answers.csv", ",,\n", ",79.6,\n")
    assert "answers-2.csv" in course.issue().stderr
    assert "79.6" in (course.out / "answers.csv").read_text(encoding="utf-8")


def test_an_edited_key_sheet_is_left_alone_too(course):
    course.issue()
    course.edit("out/sample/key.csv", "0429,79.5775", "0429,80")
    assert "key-2.csv" in course.issue().stderr
    assert "0429,80" in (course.out / "key.csv").read_text(encoding="utf-8")
