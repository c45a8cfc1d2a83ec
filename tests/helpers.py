import csv
import io
import json
import shutil
from pathlib import Path
from types import SimpleNamespace

from click.testing import CliRunner
from pypdf import PdfReader

from grader.course_files import CourseFiles
from mechexam.cli import main

ROOT = Path(__file__).parent.parent
DATA = Path(__file__).parent / "data"
SAMPLES = DATA / "samples"

BAR = """\
title: Bar in tension
tags: [axial]
given:
  F: {from: 10, to: 80, step: 0.5, unit: kN}
  d: {from: 12, to: 40, step: 1, unit: mm}
  L: {one_of: [0.8, 1.2, 1.5, 2], unit: m}
  E: 210 GPa
steps:
  A: pi * d^2 / 4
  sigma: F / A
  delta: {formula: sigma * L / E, why: The bar stays elastic.}
require:
  - sigma < 250 [MPa]
text: A steel bar of diameter {{ d }} and length {{ L }} carries a pull of {{ F }}. Take $E = {{ E }}$.
parts:
  sigma:
    ask: Find the normal stress.
    unit: MPa
    points: 2
    mistakes:
      - {with: {A: pi * d^2}, say: You used the diameter as the radius.}
  delta: {ask: Find the elongation., unit: mm, tolerance: 2%}
  strain: {kind: expression, ask: Write the strain., answer: 4 * F / (pi * d^2 * E), symbols: [F, d, E]}
"""

EVERY_KIND = """\
title: Every kind
given: {x: {from: 1, to: 99, step: 1, unit: mm}}
steps: {twice: 2 * x}
text: Take $x = {{ x }}$.
parts:
  twice: {ask: Double it., unit: mm}
  half: {kind: expression, ask: Halve it., answer: x / 2, symbols: x}
  one: {kind: choice, ask: Pick., shuffle: false, options: [{text: right, correct: true}, bad, worse]}
  some:
    kind: multiple
    ask: Tick.
    shuffle: false
    options: [{text: one, correct: x > 0}, {text: two, correct: true}, three, {text: four, correct: x < 0}]
  order:
    kind: ranking
    ask: Rank.
    shuffle: false
    options: [{text: p, value: 4 * x}, {text: q, value: 3 * x}, {text: r, value: 2 * x}, {text: s, value: x}]
  sketch: {kind: manual, ask: Draw., points: 2, rubric: [Its shape, {text: Its values, weight: 3}]}
"""


def run(*arguments, status=0, input=None):
    result = CliRunner().invoke(main, list(map(str, arguments)), input, catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result


def pdf_text(path):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())


def _typed(answer):
    return f"{answer:.6e}" if isinstance(answer, float) else str(answer)


class Course:
    def __init__(self, folder):
        self.folder = folder
        shutil.copytree(SAMPLES / "items", folder / "items")
        self.exam = Path(shutil.copy(SAMPLES / "exam.yaml", folder))
        self.roster = Path(shutil.copy(SAMPLES / "rosters" / "clean.csv", folder / "roster.csv"))
        self.out = folder / "out" / "sample"

    def write(self, name, text):
        (self.folder / name).parent.mkdir(exist_ok=True)
        (self.folder / name).write_text(text, encoding="utf-8")
        return self.folder / name

    def edit(self, name, old, new):
        text = (self.folder / name).read_text(encoding="utf-8")
        assert old in text
        self.write(name, text.replace(old, new))

    def set_exam(self, questions, settings="", **items):
        for id, text in items.items():
            self.write(f"items/{id}.yaml", text)
        self.write("exam.yaml", f"id: sample\ntitle: Sample\nseed: s\nbanks: items\nquestions: {questions}\n{settings}")

    def issue(self, *options, status=0):
        return run("generate", self.exam, self.roster, "--no-pdf", *options, status=status)

    def print(self, *options):
        return run("generate", self.exam, self.roster, *options)

    def grade(self, text, *options, status=0):
        return run("grade", self.exam, self.write("answers.csv", text), *options, status=status)

    def key(self):
        rows = csv.DictReader(io.StringIO(run("key", self.exam).stdout))
        return {row["student_id"] or row["paper"]: row for row in rows}

    def scores(self):
        return {each["student_id"]: each for each in json.loads(run("scores", self.exam, "--format", "json").stdout)}

    def sit(self, questions, settings="", **items):
        """Issues an exam, and gives the first student's id and their keys as numbers or letters."""
        self.set_exam(questions, settings, **items)
        self.issue()
        student, row = next(iter(self.key().items()))
        return student, {k: float(v) if v[-1:].isdigit() else v for k, v in row.items() if k.startswith("Q")}

    def mark(self, student, **answers):
        self.grade(f"student_id,{','.join(answers)}\n{student},{','.join(map(_typed, answers.values()))}\n")
        return self.scores()[student]["parts"]

    def papers(self):
        with CourseFiles(self.exam).stored_exam() as stored:
            return {holder.student_id: paper for holder, paper in stored.issued().papers.items()}

    def givens(self, student):
        return SimpleNamespace(**self.papers()[student].questions[0].givens)

    def totals(self):
        return {id: score["total"] for id, score in self.scores().items()}
