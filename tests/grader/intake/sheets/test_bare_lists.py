"""Class lists with no header. Every name is made up."""

import re

import pytest

from item_bank.errors import InputError
from tests.grader.intake.class_lists import read
from tests.grader.intake.small_exams import fault


@pytest.mark.parametrize(
    "text",
    [
        fault("headerless-class-list.csv"),
        "1001,aruiz,RUIZ,ANA\n1002,bcole,COLE,BEN",
        "1001,RUIZ,ANA,aruiz2\n1002,COLE,BEN,bcole7",
        "1001,RUIZ ANA,ana@example.org,Civil\n1002,COLE BEN,ben@example.org,Mining",
    ],
)
def test_a_list_with_no_header_gives_the_name_alone(course, text):
    assert read(course, text)[0] == {"1001": "RUIZ ANA", "1002": "COLE BEN"}


@pytest.mark.parametrize(
    "titles",
    [
        "Statics",
        "Statics,,",
        "Mecánica 2027; grupo A",
        '"Statics, group A"',
        "Statics, group A",
        "MEC101",
        "2026-27,,",
        "Curso:,2027",
        "Código:,25410",
        "Código: 25410",
        "University of Nowhere\n\nClass list: 12/01/2027\n,,",
    ],
)
def test_titles_above_the_list_are_skipped_with_a_note(course, titles):
    students, said = read(course, f"{titles}\n1001,Ana,Ruiz\n1002,Ben,Cole")
    assert students == {"1001": "Ana Ruiz", "1002": "Ben Cole"}
    assert re.search("line 1: '.*' is not a student", said)


@pytest.mark.parametrize("first", ["999,,", "A17,Cy,Park"])
def test_a_first_student_is_not_taken_for_a_title(course, first):
    students, _ = read(course, f"{first}\n1001,Ana,Ruiz\n1002,Ben,Cole")
    assert list(students) == [first.split(",")[0], "1001", "1002"]


@pytest.mark.parametrize("first", [",Cy,Park", "ABC,Cy,Park", "Phone,Who,Of"])
def test_nor_is_a_student_with_no_id_or_an_unknown_header(course, first):
    with pytest.raises(InputError, match="no column says who"):
        read(course, f"{first}\n1001,Ana,Ruiz\n1002,Ben,Cole")


@pytest.mark.parametrize(
    "text", ["Cy,Park,\nAna,Ruiz,1001\nBen,Cole,1002", "Nombre\n1001\n1002", "Group;Who\nana@example.org;aruiz"]
)
def test_nothing_is_skipped_just_to_make_the_rest_fit(course, text):
    with pytest.raises(InputError, match="no column says who"):
        read(course, text)
