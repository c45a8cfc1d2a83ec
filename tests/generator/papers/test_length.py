import pytest

from generator.papers.exam import load_exam
from generator.papers.length import Length, length_of

ITEM = """\
title: Bar
{minutes}
given: {{F: {{from: 1, to: 9, step: 1}}}}
parts:
  a: {{ask: Twice, answer: 2 * F, points: 1}}
  b: {{ask: Thrice, answer: 3 * F, points: 3}}
"""


@pytest.mark.parametrize(
    ("questions", "length"),
    [
        ("short, long", Length(60)),
        ("{item: long, parts: [b]}", Length(30)),
        ("{pick: 1, from: [short, long]}", Length(30)),
        ("{pick: 2, from: [short, long, quick]}", Length(40)),
        ("quick", Length(5)),
        ("short, untimed", Length(20, ("untimed",))),
        ("untimed", Length(0, ("untimed",))),
    ],
)
def test_an_exams_length_is_that_of_what_it_asks(tmp_path, questions, length):
    (tmp_path / "items").mkdir()
    for id, minutes in {"quick": "minutes: 1", "short": "minutes: 20", "long": "minutes: 40", "untimed": ""}.items():
        (tmp_path / f"items/{id}.yaml").write_text(ITEM.format(minutes=minutes), encoding="utf-8")
    exam = tmp_path / "exam.yaml"
    exam.write_text(f"id: e\ntitle: E\nlanguage: en\nseed: s\nbanks: [items]\nquestions: [{questions}]\n", "utf-8")
    assert length_of(load_exam(exam)) == length
