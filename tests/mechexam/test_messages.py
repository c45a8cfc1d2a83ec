"""Every message has its English and its Spanish, with the details that the code gives it."""

import ast
import string
from collections import Counter
from functools import cache

import pytest
from babel.messages.extract import extract_from_dir
from babel.messages.pofile import read_po

from item_bank.messages import Message, Place
from mechexam import messages
from mechexam.commands import advice as commands
from mechexam.course import advice as course_advice
from mechexam.language import LOCALES, N_plural, teacher_language
from mechexam.messages import CATALOGUE
from mechexam.phrasing import Phrasing
from mechexam.workbench import rendering
from tests.helpers import ROOT

PACKAGES = ("item_bank", "generator", "grader", "mechexam")
KEYWORDS = {"_": None, "N_": None, "ngettext": (1, 2), "N_plural": (1, 2)}


def forms(text):
    return (text,) if isinstance(text, str) else tuple(text)


def fields(text):
    return {name for form in forms(text) for _, name, _, _ in string.Formatter().parse(form) if name}


@cache
def raised():
    """The code, the names of the details, and the place of each `Message(...)` in the source."""
    found = []
    for path in (path for package in PACKAGES for path in (ROOT / package).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_bytes())):
            is_message = isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Message"
            if is_message and path != ROOT / "item_bank/messages.py":
                code = getattr(node.args[0], "value", None)
                found.append((code, {keyword.arg for keyword in node.keywords}, f"{path}:{node.lineno}"))
    return found


@cache
def spanish():
    entries = []
    for path in (LOCALES / "es").glob("*.po"):
        with path.open("rb") as file:
            entries += [entry for entry in read_po(file) if entry.id]
    return {entry.id: entry for entry in entries}


@cache
def marked():
    in_pages = extract_from_dir(ROOT / "templates/workbench", [("**.html", "jinja2")], keywords=KEYWORDS)
    return {text for _, _, text, _, _ in (*extract_from_dir(ROOT / "mechexam", keywords=KEYWORDS), *in_pages)}


def test_every_code_is_written_out_and_has_one_entry_and_every_entry_is_used():
    assert [place for code, _, place in raised() if code not in CATALOGUE] == []
    assert set(CATALOGUE) - {code for code, _, _ in raised()} == set()
    uses = Counter(code for area in messages._AREAS for code in area.MESSAGES)
    assert [code for code, count in uses.items() if count > 1] == []


def test_every_message_is_given_the_details_that_its_words_need():
    doors = (commands.ADVICE, course_advice.ADVICE, rendering.ADVICE)
    assert all(advice.keys() <= CATALOGUE.keys() for advice in doors)
    for code, details, place in raised():
        for text in (texts.get(code, "") for texts in (CATALOGUE, *doors)):
            assert fields(text) <= details, place
            assert isinstance(text, str) or "count" in details, place


def test_every_text_is_marked_and_translated_with_the_same_details():
    assert set(CATALOGUE.values()) <= marked()
    assert marked() - spanish().keys() == set()
    for text, entry in spanish().items():
        assert all(forms(entry.string)), text
        assert not entry.fuzzy, text
        assert fields(entry.string) == fields(text), text


@pytest.mark.parametrize(
    ("variables", "language"),
    [
        ({}, "en"),
        ({"LANG": "es_CO.UTF-8"}, "es"),
        ({"LANG": "fr_FR.UTF-8"}, "en"),
        ({"LANG": "es_ES.UTF-8", "LC_ALL": "C"}, "en"),
        ({"LANG": "en_GB.UTF-8", "LC_MESSAGES": "es_MX"}, "es"),
        ({"LANG": "ca_ES.UTF-8", "LANGUAGE": "ca:es:en"}, "es"),
        ({"LANG": "es_ES.UTF-8", "MECHEXAM_LANGUAGE": "en"}, "en"),
        ({"LC_ALL": "C", "MECHEXAM_LANGUAGE": "ES"}, "es"),
        ({"LANG": "es_ES.UTF-8", "MECHEXAM_LANGUAGE": "fr"}, "es"),
    ],
)
def test_the_language_is_the_chosen_one_or_else_the_systems(monkeypatch, variables, language):
    for name in ("MECHEXAM_LANGUAGE", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(name, raising=False)
    for name, value in variables.items():
        monkeypatch.setenv(name, value)
    assert teacher_language() == language


def test_a_message_has_its_place_its_lists_and_its_doors_advice(monkeypatch):
    monkeypatch.setitem(CATALOGUE, "ids", N_plural("{count} id: {ids:2}.", "{count} ids: {ids:2}."))
    message = Message("ids", count=3, ids=["{0}", "b", "c"]).then(Message("did_you_mean", word="a"), None)
    phrase = Phrasing(advice={"ids": "Do this."})
    assert (
        phrase(message.at(Place("f.csv", 4))) == "f.csv, line 4: 3 ids: {0}, b and 1 more. Did you mean 'a'? Do this."
    )
    monkeypatch.setenv("MECHEXAM_LANGUAGE", "es")
    assert phrase(message.at(Place("f.csv", 4))).startswith("f.csv, línea 4: 3 ids: {0}, b y 1 más. ¿Quería decir 'a'?")
