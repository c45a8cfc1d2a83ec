"""Nobody inherits another's paper or marks, and nobody gets two papers. All these students are made up."""

import pytest

HEADER = "student_id,name,email\n"


def graded(course, roster):
    """Issues papers, and stores one right answer for the first student."""
    course.write("roster.csv", HEADER + roster)
    course.issue()
    course.grade(f"student_id,Q1a\n{roster.partition(',')[0]},79.6\n")


def test_a_newcomer_with_a_leavers_address_gets_their_own_paper(course):
    graded(course, "1,Ana Ruiz,office@example.org\n2,Ben Cole,ben@example.org\n")
    course.write("roster.csv", HEADER + "2,Ben Cole,ben@example.org\n3,Carl Ruiz,office@example.org\n")
    assert "3 (Carl Ruiz) has an id or an address like that of 1 (Ana Ruiz)" in course.issue().stderr
    scores = course.scores()
    assert {id: (each["name"], each["total"]) for id, each in scores.items()} == {
        "1": ("Ana Ruiz", 1),
        "2": ("Ben Cole", None),
        "3": ("Carl Ruiz", None),
    }
    assert scores["1"]["paper"] != scores["3"]["paper"]


@pytest.mark.parametrize(
    ("first", "later", "is_same"),
    [
        ("0429,Ana Ruiz,", "429,Carl Diaz,", False),
        ("0429,Ana Ruiz,", '429,"RUIZ, ANA",', True),
        ("0429,Ana Ruiz,", "429,,", True),
        ("a1,Ana Ruiz,", "A1,Ana Ruiz Gómez,", True),
        ("1,Ana Ruiz,ana@example.org", "77,Ana Ruiz,ana@example.org", True),
        ("1,Ana Ruiz,ana@example.org", ",Ana Ruiz,ana@example.org", True),
        ("ana@example.org,,ana@example.org", "1,Ana Ruiz,ana@example.org", True),
        ("1,,office@example.org", "2,,office@example.org", False),
    ],
)
def test_another_id_is_the_same_student_only_if_the_names_allow_it(course, first, later, is_same):
    graded(course, f"{first}\n")
    course.write("roster.csv", f"{HEADER}{later}\n")
    course.issue()
    assert list(course.totals().values()) == ([1] if is_same else [1, None])


@pytest.mark.parametrize("later", ["1,Carl Diaz,", "1,Carl Diaz,ana@example.org", "1,Carl Ruiz,carl@example.org"])
def test_the_id_of_a_graded_student_is_not_given_to_another(course, later):
    graded(course, "1,Ana Ruiz,ana@example.org\n")
    course.write("roster.csv", f"{HEADER}{later}\n")
    assert "1 (Ana Ruiz) is now Carl" in course.issue(status=1).stderr
    assert course.scores()["1"]["name"] == "Ana Ruiz"
    course.issue("--same-class")
    assert course.scores()["1"]["name"].startswith("Carl")


@pytest.mark.parametrize("later", ["1,Anna Ruíz,new@example.org", "1,Ana Gómez,ana@example.org", "1,Ana María Ruiz,"])
def test_a_corrected_name_is_taken(course, later):
    graded(course, "1,Ana Ruiz,ana@example.org\n")
    course.write("roster.csv", f"{HEADER}{later}\n")
    assert "is now named" in course.issue().stderr


def test_next_years_roster_does_not_give_a_repeating_student_last_years_marks(course):
    graded(course, "1,Ana Ruiz,\n2,Ben Cole,\n3,Cy Park,\n")
    course.write("roster.csv", HEADER + "1,Ana Ruiz,\n4,Di Moss,\n5,Ed Lund,\n")
    said = course.issue(status=1).stderr
    assert "looks like another class" in said
    assert "1 (Ana Ruiz) would keep the old paper" in said
    assert len(course.scores()) == 3
    course.issue("--same-class")
    assert len(course.scores()) == 5


def test_a_second_group_is_added_with_a_warning_and_a_late_student_with_none(course):
    graded(course, "1,Ana Ruiz,\n2,Ben Cole,\n3,Cy Park,\n")
    course.write("roster.csv", HEADER + "9,Late Comer,\n")
    assert "another class" not in course.issue().stderr
    course.write("roster.csv", HEADER + "4,Di Moss,\n5,Ed Lund,\n6,Flo Bell,\n")
    assert "looks like another class" in course.issue().stderr
    assert len(course.scores()) == 7
