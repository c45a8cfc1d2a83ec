from item_bank.typed.decimal_marks import habitual_mark


def test_a_students_habit_is_what_their_other_answers_agree_on():
    assert habitual_mark(["1.963", "0,5", "7 MPa m^0.5"]) == ","
    assert habitual_mark(["1.963", "12"]) is None
    assert habitual_mark(["0.5", "0,5"]) is None
