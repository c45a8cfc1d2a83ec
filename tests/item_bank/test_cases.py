import csv
import io
import json
from collections import Counter

import pytest
from pytest import approx

from item_bank.audit.checks import audit
from item_bank.variants.variant import sample
from tests.helpers import pdf_text, run
from tests.item_bank.drafts import item_of, refusal
from tests.item_bank.solving import solve

BAR = """\
title: Bar
given:
  F: {from: 10, to: 80, step: 0.5, unit: kN}
  d: {from: 12, to: 40, step: 1, unit: mm}
steps: {sigma: F / A}
require: sigma < 400 [MPa]
parts:
  A: {ask: Find the area., unit: mm^2}
  sigma: {ask: Find the stress., unit: MPa, mistakes: [{answer: 2 * F / A, say: Twice.}]}
cases:
  round:
    steps: {A: pi * d^2 / 4}
    text: A round bar of {{ d }} carries {{ F }}.
  square:
    given: {b: {from: 10, to: 30, step: 1, unit: mm}}
    steps: {A: b^2, d: b}
    require: b > 14 [mm]
    text: A square bar of {{ b }} carries {{ F }}.
    parts:
      sigma: {ask: Find its stress., mistakes: [{answer: 3 * F / A, say: Thrice.}]}
"""
ROSTER = "student_id,name\n" + "".join(f"{id},Made-up {id}\n" for id in range(100, 140))


def test_a_case_adds_to_the_item_and_replaces_what_it_names_again():
    item = item_of(BAR)
    variants = sample(item, "s", 60)
    assert min(Counter(variant.item.case for variant in variants).values()) > 20
    for variant in variants:
        values = variant.values
        assert values["sigma"] < 400e6
        if variant.item.case == "square":
            assert values["d"] == values["b"] > 0.014
            assert values["sigma"] == approx(values["F"] / values["b"] ** 2)
    part = item.in_case("square").file.parts["sigma"]
    assert (part.ask.source("en"), part.unit.text, len(part.mistakes)) == ("Find its stress.", "MPa", 2)


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("ask: Find its stress.", "points: 2", "line 19: all cases need the same parts, kinds and points"),
        ("      sigma: {ask: Find its", "      b: {ask: Find its", "line 19: all cases need the same parts"),
        ("{A: b^2, d: b}", "{d: b}", "line 5: unknown name 'A': it is neither a given nor a step."),
        ("{A: b^2, d: b}", "{d: b}", "This is in the case 'square'."),
        ("    require: b", "    tags: b", "line 17: 'tags' is not a setting here. 'tags' belongs at the top level"),
        ("  round:", "  a round one:", "line 11: the case 'a round one' needs a name"),
    ],
)
def test_a_faulty_case_is_refused_at_its_line(old, new, expected):
    assert expected in refusal(BAR.replace(old, new))


def test_the_audit_covers_every_case():
    (fault,) = audit(item_of(BAR.replace("A square bar of {{ b }}", "A square bar")), 4).faults[:1]
    assert (fault.details["given"], fault.following[0].details["case"]) == ("b", "square")


def test_solve_and_preview_reach_each_case(course):
    course.write("items/bar2.yaml", BAR)
    assert {each["case"] for each in solve("bar2", "--count", 6, "--set", "case=round")} == {"round"}
    assert {each["case"] for each in solve("bar2", "--count", 6, "--set", "b=20 mm")} == {"square"}
    run("bank", "preview", "bar2")
    assert all(words in pdf_text("bar2.pdf") for words in ("A round bar", "A square bar"))


def test_an_exam_may_hold_a_question_to_some_cases(course):
    course.sit("[{item: bar2, cases: [square]}]", bar2=BAR)
    assert {paper.questions[0].case for paper in course.papers().values()} == {"square"}
    course.set_exam("[{item: bar2, cases: [sqare]}]")
    assert "line 5: 'bar2' has no case 'sqare'. Did you mean 'square'?" in course.issue(status=1).output


def test_each_paper_is_marked_and_regraded_in_its_own_case(course):
    course.write("roster.csv", ROSTER)
    course.sit("[bar2]", bar2=BAR)
    papers = {id: paper.questions[0] for id, paper in course.papers().items()}
    assert {each.case for each in papers.values()} == {"round", "square"}
    course.grade(
        "student_id,Q1a,Q1b\n" + "".join(f"{id},1000,{each.givens['F'] / 1000}\n" for id, each in papers.items())
    )
    assert {score["parts"]["Q1b"]["status"] for score in course.scores().values()} == {"follow_through"}
    before = course.key()
    course.edit("items/bar2.yaml", "A: b^2", "A: 2 * b^2")
    run("regrade", course.exam)
    assert {papers[id].case for id, row in course.key().items() if row != before[id]} == {"square"}
    course.edit("items/bar2.yaml", "  round:", "  circle:")
    assert "the case 'round', which some papers have, is gone" in run("regrade", course.exam, status=1).output


def test_the_report_finds_a_case_that_was_harder(course):
    course.write("roster.csv", ROSTER)
    course.sit("[bar2]", bar2=BAR)
    answers = io.StringIO()
    writer = csv.writer(answers)
    writer.writerow(["student_id", "Q1a", "Q1b"])
    keys = course.key()
    for id, paper in course.papers().items():
        writer.writerow([id, keys[id]["Q1a"], keys[id]["Q1b"] if paper.questions[0].case == "round" else "1"])
    course.grade(answers.getvalue())
    report = json.loads(run("report", course.exam, "--json").stdout)
    assert [(each["case"], each["success"]) for each in report["cases"]] == [("round", 1), ("square", 0.5)]
    assert [each["item"] for each in report["unfairness"]] == ["bar2"]
    run("report", course.exam)
    assert "The cases of bar2 were not equally hard" in (course.out / "report.html").read_text("utf-8")
