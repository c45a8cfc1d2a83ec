import pytest

import item_bank.bank
from generator.translations import Translations
from item_bank.bank import BUILT_IN, Bank
from item_bank.item_file import ItemHead
from item_bank.syllabus import COURSES
from mechexam.practice.library import Library
from tests.helpers import run
from tests.item_bank.items.draws import BANK


@pytest.mark.parametrize("id", BANK.paths)
def test_a_built_in_item_is_filed_under_its_course_and_topic(id):
    entry = BANK.entry(id)
    head = entry.head
    assert entry.path.parent == BUILT_IN / head.course / head.topic
    assert head.topic in COURSES[head.course]
    assert head.level
    assert 1 <= head.minutes <= 60
    assert all(Translations("es").topic(subject) != subject for subject in entry.subjects)


@pytest.mark.exhaustive
@pytest.mark.parametrize("id", BANK.paths)
def test_an_entry_says_what_the_whole_file_does(id):
    head = BANK.entry(id).head
    file = BANK.item(id).file
    assert head.title.versions == file.title.versions
    assert all(getattr(head, name) == getattr(file, name) for name in ItemHead.model_fields if name != "title")


def test_lists_load_no_built_in_item(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(item_bank.bank, "load_item", lambda path: pytest.fail(f"{path} was loaded"))
    listed = run("bank", "list").stdout
    assert (
        listed.index("\nMechanics of materials\n") < listed.index("tubular-pole") < listed.index("\nMachine design\n")
    )
    assert len(Library().entries) == len(Bank().paths)


def test_practice_follows_the_courses():
    library = Library()
    assert list(library.topics) == [topic for topics in COURSES.values() for topic in topics]
    assert {entry.head.topic for entry in library.about("bending")} == {"bending"}
    assert {entry.head.course for entry in Library(tags=["gears"]).entries.values()} == {"machine-design"}
