"""An upgrade that edits built-in items must not disturb an exam that is already issued."""

import hashlib
import json
import shutil

import pytest

from generator.papers import exam
from item_bank.bank import BUILT_IN
from item_bank.files.editions import first_editions
from item_bank.item import load_edition
from tests.helpers import DATA, pdf_text, run

SHAFT = "shaft-power-radius"
DOUBLED = ("formula: P * L / 4", "formula: P * L / 2")


@pytest.fixture
def upgrade(tmp_path_factory, monkeypatch):
    """Edits a file of a copy of the built-in bank, which takes its place."""
    bank = shutil.copytree(BUILT_IN, tmp_path_factory.mktemp("bank") / "items")
    for module in ("bank", "item"):
        monkeypatch.setattr(f"item_bank.{module}.BUILT_IN", bank)

    def edit(name, old=None, new=""):
        path = next(bank.rglob(name))
        text = path.read_text(encoding="utf-8")
        if old is None:
            path.unlink()
        else:
            assert old in text
            path.write_text(text.replace(old, new), encoding="utf-8")

    return edit


def scores():
    return json.loads(run("scores", "exam.yaml", "--format", "json").stdout)


def marks(scores):
    return [{label: (part["status"], part["points"]) for label, part in each["parts"].items()} for each in scores]


@pytest.mark.exhaustive
def test_a_released_course_of_every_item_goes_on_unchanged_after_an_upgrade(tmp_path, monkeypatch, upgrade):
    shutil.copytree(DATA / "release-0.1-bank", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    upgrade(f"{SHAFT}.yaml", *DOUBLED)
    upgrade("glued-beam.yaml", "given:\n", "given:\n  new: 3 mm\n")
    upgrade("fixed-beam-diagrams.py", "def ", "def renamed_")
    upgrade("friction-ranking.yaml")
    then = json.loads((tmp_path / "scores.json").read_text(encoding="utf-8"))

    said = run("grade", "exam.yaml", "answers.csv").stderr
    assert "Nothing changed" in said
    assert f"A later edition of {SHAFT} mends its key" in said
    assert said.count("mends its key") == 1
    assert "have changed since" not in said
    said = run("regrade", "exam.yaml").stderr
    assert "No key and no mark changes" in said
    assert "glued-beam does not fit the issued numbers" in said
    assert marks(scores()) == marks(then)

    assert "1 new paper; 2 stay" in run("generate", "exam.yaml", "late.csv", "--no-pdf").stderr
    assert run("key", "exam.yaml").stdout == (tmp_path / "key-with-late.csv").read_text(encoding="utf-8")

    header, _, second = (tmp_path / "answers.csv").read_text(encoding="utf-8").splitlines()
    for cells in (",-" * header.count(","), second[1:]):
        (tmp_path / "again.csv").write_text(f"{header}\n2{cells}\n", encoding="utf-8")
        run("grade", "exam.yaml", "again.csv")
    assert marks(scores()[:2]) == marks(then)
    assert [status for status, _ in marks(then)[1].values()].count("follow_through") > 10


def test_the_first_editions_are_those_of_the_release_and_still_load():
    editions = first_editions()
    contents = b"".join(content for id in sorted(editions) for _, content in editions[id].files)
    assert hashlib.sha256(contents).hexdigest()[:16] == "f795bf4122461946"
    assert [load_edition(edition).id for edition in editions.values()] == list(editions)


def test_the_teacher_is_told_of_a_mended_key_and_may_take_it(course, upgrade):
    student, key = course.sit(f"[{{item: {SHAFT}, parts: [M, T]}}]")
    givens = course.givens(student)
    course.mark(student, Q1a=2 * key["Q1a"], Q1b=key["Q1b"])
    upgrade(f"{SHAFT}.yaml", *DOUBLED)
    for said in (course.issue(), run("regrade", course.exam), run("feedback", course.exam)):
        assert f"--new-edition {SHAFT}" in said.stderr
    assert course.totals()[student] == 1
    assert f"{givens.P * givens.L / 4000:.4g}" in pdf_text(course.out / f"feedback/{student}.pdf")

    run("regrade", course.exam, "--new-edition", SHAFT, "--dry-run")
    assert "mends its key" in course.issue().stderr
    run("regrade", course.exam, "--new-edition", SHAFT)
    assert course.totals()[student] == 2
    assert float(course.key()[student]["Q1a"]) == pytest.approx(givens.P * givens.L / 2000)
    assert "edition" not in course.issue().stderr


def test_only_a_built_in_item_of_the_exam_has_a_new_edition(course):
    course.sit(f"[{SHAFT}, fixed-bar]")
    for name, hint in (("fixed-bar", ""), ("shaft-power", f"Did you mean '{SHAFT}'")):
        said = run("regrade", course.exam, "--new-edition", name, status=1).stderr
        assert "is not a built-in item of this exam" in said
        assert hint in said


@pytest.mark.exhaustive
def test_workers_print_the_issued_edition_and_replacing_the_papers_takes_the_latest(course, upgrade):
    upgrade(f"{SHAFT}.yaml", "en: Find", "en: Work out")
    course.sit(f"[{SHAFT}]")
    upgrade(f"{SHAFT}.yaml", "en: Work out", "en: Compute")
    course.print("--jobs", 2)
    assert all("Work out" in pdf_text(path) for path in (course.out / "papers").iterdir())
    course.issue("--replace")
    assert course.papers()["0429"].questions[0].parts[0].ask.startswith("Compute")


def test_a_copy_in_the_teachers_folder_is_an_edit_of_the_issued_item(course):
    course.sit(f"[{SHAFT}]")
    for path in BUILT_IN.rglob(f"{SHAFT}.*"):
        shutil.copy(path, course.folder / "items")
    course.issue()
    course.edit(f"items/{SHAFT}.yaml", *DOUBLED)
    assert f"{SHAFT}, part M: the key" in course.issue(status=1).stderr


def test_a_release_that_draws_figures_otherwise_is_no_edit(course, monkeypatch):
    course.sit("[glued-beam]")
    monkeypatch.setattr(exam, "_figures_of", lambda item, language: exam.Figures("another drawing", set()))
    assert "Issued 0 new papers" in course.issue().stderr
