"""The XML is read back as Moodle reads it."""

import html
import math
import re
from base64 import b64decode
from xml.etree import ElementTree

import pytest

from item_bank.bank import Bank
from tests.helpers import BAR, EVERY_KIND, run

FIELD = re.compile(r"\{(\d+):([A-Z_]+):(.*?)(?<!\\)\}", re.DOTALL)
ANSWER = re.compile(r"(=|%-?\d+%)(.+?)(?:(?<![\\&])#(.*))?", re.DOTALL)


def quiz(*arguments):
    return ElementTree.fromstring(run("export", "moodle", *arguments).stdout_bytes)


def fields(question):
    found = []
    for weight, kind, body in FIELD.findall(question.findtext("questiontext/text")):
        answers = [ANSWER.fullmatch(each).groups("") for each in body.split("~")]
        read = [
            (100 if share == "=" else int(share.strip("%")), text, re.sub(r"\\([}#])", r"\1", html.unescape(say)))
            for share, text, say in answers
        ]
        found.append((int(weight), kind, read))
    return found


def marked(field, number):
    for share, text, say in field[2]:
        value, margin = re.fullmatch(r"(-?[\d.]+):([\d.]+)", text).groups()
        if abs(number - float(value)) <= float(margin):
            return share, say
    return 0, ""


def test_a_question_solved_from_its_text_is_right_and_a_mistake_gets_its_feedback(course):
    say = "a } b # c ~ d & <e>"
    item = BAR.replace("say: You used the diameter as the radius.", f"credit: 50%, say: '{say}'")
    course.write(
        "items/bar.yaml", item.replace("A steel", "{1:NUMERICAL:=1} A steel").replace("text: {", "text: See {")
    )
    category, *questions = quiz("bar", "--count", 4)
    assert (category.get("type"), category.findtext("category/text").split("/")[-1]) == ("category", "bar")
    assert len({question.findtext("questiontext/text") for question in questions}) == 4
    for question in questions:
        text = question.findtext("questiontext/text")
        d, F = (float(re.search(rf"([\d.]+)\s{unit}\b", text)[1]) for unit in ("mm", "kN"))
        sigma, (stress, elongation) = 4000 * F / (math.pi * d**2), fields(question)
        assert (stress[0], elongation[0]) == (2, 1)
        assert [marked(stress, sigma * factor)[0] for factor in (0.991, 1.009, 1.011)] == [100, 100, 0]
        assert marked(stress, sigma / 4) == (50, say)
        assert "The bar stays elastic." in question.findtext("generalfeedback/text")


def test_each_kind_has_its_field_or_is_listed(course):
    course.write("items/kinds.yaml", EVERY_KIND)
    said = run("export", "moodle", "kinds", "-o", "quiz.xml").stderr
    assert re.findall(r"Left out: kinds, part (\w+)", said) == ["half", "sketch"]
    _, one, some, order = fields(quiz("kinds", "--count", 1)[1])
    assert [answer[:2] for answer in one[2]] == [(100, "A"), (0, "B"), (0, "C")]
    assert [share for share, _, _ in some[2]] == [50, 50, -50, -50]
    assert {(100, "ABCD", ""), (67, "BACD", "")} <= set(order[2])


@pytest.mark.parametrize(
    ("language", "said"),
    [("en", ["decimal point", "-1250.5", "±1%", "±2%"]), ("es", ["coma decimal", "-1250,5", "±1\xa0%", "±2\xa0%"])],
)
def test_a_question_says_how_to_write_a_number_and_how_close_it_must_be(course, language, said):
    course.write("items/bar.yaml", BAR)
    text = quiz("bar", "--count", 1, "--language", language)[1].findtext("questiontext/text")
    assert [words for words in said if words not in text] == []


def test_an_angle_with_a_period_is_right_each_time_round(course):
    part = "{ask: Turn., unit: deg, period: 180 deg, senses: [counterclockwise, clockwise]}"
    course.write(
        "items/turn.yaml", f"title: Turn\ngiven: {{a: -30 deg}}\ntext: Turn {{{{ a }}}}.\nparts: {{a: {part}}}"
    )
    question = quiz("turn", "--count", 1)[1]
    (angle,) = fields(question)
    assert [marked(angle, degrees)[0] for degrees in (-210, -30, 150, 330, 30, 60)] == [100, 100, 100, 100, 0, 0]
    assert "minus means clockwise" in question.findtext("questiontext/text")


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize("every", [12, pytest.param(1, marks=pytest.mark.exhaustive)], ids=["a sample", "all"])
def test_the_bank_exports_with_every_figure_beside_the_text_that_cites_it(language, every):
    ids = list(Bank().paths)[::every]
    questions = quiz(*ids, "--count", 1, "--language", language).findall("question[@type='cloze']")
    assert len(questions) == len(ids)
    for question in questions:
        assert all(max(share for share, _, _ in answers) > 0 for _, _, answers in fields(question))
        for page in (question.find("questiontext"), question.find("generalfeedback")):
            files = {file.get("name"): b64decode(file.text) for file in page.findall("file")}
            assert set(re.findall(r"@@PLUGINFILE@@/([\w.]+)", page.findtext("text"))) == set(files)
            assert all(ElementTree.fromstring(content).find(".//{*}text") is None for content in files.values())
