import pytest

from tests.item_bank.solving import solve


def test_a_printed_step_is_rounded_before_it_is_used(course):
    item = "title: T\nsteps: {k: {formula: 2 / 3, digits: 2}, q: 1 / 3, y: 300 * k + 3e4 * q}\ntext: Take {{ q }}.\n"
    course.write("items/chart.yaml", item + "parts: {y: {ask: Find it.}}")
    assert solve("chart")[0]["answers"]["y"] == pytest.approx(201 + 9999)


def test_declared_names_win(course):
    item = "title: T\ngiven: {E: 2, I: 3, N: 5, S: 7, beta: 11, m: 13, pi: 3, lambda: 1}\n"
    course.write("items/names.yaml", item + "parts: {y: {ask: Find it., answer: E*I*N*S*beta*m*pi*lambda}}")
    assert solve("names")[0]["answers"]["y"] == 90090
