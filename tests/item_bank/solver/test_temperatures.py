"""Absolute temperatures, periods and senses, as an author writes them."""

import json

import pytest

from item_bank.errors import InputError
from item_bank.item import load_item
from item_bank.kinds.base import Answer, Rules
from item_bank.marking.policy import Policy
from item_bank.marking.question import mark_question
from item_bank.variants.presentation import Presentation
from item_bank.variants.variant import sample
from mechexam.practice.hints import hints_of
from tests.helpers import run

GAS = """\
title: Gas
given:
  T: {from: 20, to: 90, step: 1, unit: degC}
  R: 287 J/(kg*K)
  p: 100 kPa
steps:
  rho: p / (R * T)
text: Air at {{ T }} and {{ p }}, R = {{ R }}.
parts:
  rho: {ask: Density., unit: kg/m^3}
"""
# 300.15 K doubles to 600.3 K, which is 327.15 °C and 620.87 °F.
HEATING = """\
title: Heating
given: {T1: {value: 27 degC, absolute: true}, r: 2, drop: 18 degF}
steps: {T2: T1 * r, rise: T2 - T1, T3: T2 - drop}
text: From {{ T1 }}.
parts:
  T2:
    ask: a
    unit: degC
    absolute: true
    mistakes: [{with: {T2: 'T1 + 27 [K]'}, say: You doubled the degrees Celsius.}]
  rise: {ask: b, unit: K}
  T3: {ask: c, unit: degF}
"""
POINTS = "T1: {value: 20 degC, absolute: true}, T2: {value: 212 degF, absolute: true}, dT: 9 degF, k: 2"


@pytest.fixture
def load(tmp_path):
    def loaded(text):
        (tmp_path / "item.yaml").write_text(text, "utf-8")
        return load_item(tmp_path / "item.yaml")

    return loaded


def item_text(given, part, steps=""):
    return f"title: T\ngiven: {{{given}}}\nsteps: {{{steps}}}\nparts: {{y: {{ask: y, {part}}}}}"


def first(item):
    return sample(item, "s", 1)[0]


def test_a_gas_gets_a_warning_until_its_temperature_is_absolute(course):
    course.write("items/gas.yaml", GAS)
    for command in (("solve", "gas"), ("check", "gas", "--draws", 20), ("preview", "gas")):
        assert "gas.yaml, line 3: 'T' counts as a difference" in run("bank", *command).stderr
    course.edit("items/gas.yaml", "unit: degC", "unit: degC, absolute: true")
    for pin in ("T=27 degC", "T=300.15 K", "T=80.6 °F"):
        solved = run("bank", "solve", "gas", "--set", pin)
        assert "Air at 27 °C" in solved.stdout
        assert "-> 1.161 kg/m³" in solved.stdout
        assert not solved.stderr
    assert "T=27 °C" in run("bank", "solve", "gas", "--set", "T=27", status=1).stderr
    assert "absolute zero" in run("bank", "solve", "gas", "--set", "T=-300 degC", status=1).stderr
    [data] = json.loads(run("bank", "solve", "gas", "--set", "T=0 degC", "--json").stdout)
    assert data["values"]["T"] == 273.15


@pytest.mark.parametrize(
    ("formula", "warned"),
    [
        ("p / (R * T)", "T"), ("R * (T + dT)", "T"), ("sqrt(1.4 * R * T)", "T"), ("1 - T / T2", "T T2"),
        ("T * k^0.286", "T"), ("T2^4 - T^4", "T T2"), ("p / (R * mean)", "T T2"), ("c * ln(T2 / T)", "T T2"),
        ("hot - T", "T"), ("p * T / hot", "T"),
        ("alpha * dT", ""), ("alpha * T", ""), ("alpha * p * (T2 - T)", ""), ("c * T", ""), ("R * (T2 - T)", ""),
        ("k / dT", ""), ("R * dT", ""), ("p / (R * (T + 273.15 [K]))", ""), ("(k * T + 3 * T2) / (k + 3)", ""),
        ("mean", ""), ("p / (R * said)", ""), ("p / (R * hot)", ""), ("p / (R * kelvin)", ""), ("hot + T", ""),
    ],
)  # fmt: skip
def test_only_what_looks_absolute_gets_a_warning(load, formula, warned):
    given = (
        "T: 20 degC, T2: 90 degC, dT: 5 degC, said: {value: 5 degC, absolute: false}, kelvin: 300 K, k: 2, "
        "hot: {value: 500 degC, absolute: true}, p: 1 bar, R: 287 J/(kg*K), c: 1 kJ/(kg*K), alpha: 1e-5 K^-1"
    )
    item = load(item_text(given, "answer: k", f"mean: (T + T2) / 2, z: '{formula}'"))
    assert sorted(warning.cause.details["name"] for warning in item.warnings) == warned.split()


@pytest.mark.parametrize(
    ("part", "printed", "is_point"),
    [
        ("answer: T2 - T1, unit: degC", "80 °C", False),
        ("answer: T2 - T1, unit: degF", "144 °F", False),
        ("answer: T1 + dT, unit: degC", "25 °C", True),
        ("answer: T1 - dT, unit: degF", "59 °F", True),
        ("answer: 'T1 + 5 [degC]', unit: degC", "25 °C", True),
        ("answer: (T1 + T2) / 2, unit: degC", "60 °C", True),
        ("answer: T1 + (T2 - T1) / k, unit: degC", "60 °C", True),
        ("answer: T2, unit: K", "373.2 K", True),
        ("answer: T1 * k, unit: degC, absolute: true", "313.2 °C", True),
        ("answer: T1 * (k - 1), unit: degC, absolute: false", "293.2 °C", False),
        ("answer: 'min(T2, 50 [degC])', unit: degC", "50 °C", True),
        ("answer: '50 [degC] - T1', unit: degC", "30 °C", False),
        ("answer: 'if(-5 [degC] < T1 < 70 [degF], 1, 2)'", "1", False),
    ],
)
def test_points_and_differences_work_out_across_scales(load, part, printed, is_point):
    key = first(load(item_text(POINTS, part))).key("y")
    assert (key.as_printed("en"), key.is_point_on_scale) == (printed, is_point)


@pytest.mark.parametrize(
    ("given", "printed"),
    [
        ("T: {one_of: [0.01], unit: degC, absolute: true}", "0.01 °C"),
        ("T: {from: -40, to: -40, step: 5, unit: degF, absolute: true}", "−40 °F"),
        ("gas: {rows: [{T: 0 degF, p: 1 bar}], absolute: true}", "0 °F"),
        ("T: {value: 300 K, unit: degC, absolute: true}", "26.85 °C"),
    ],
)
def test_a_statement_prints_it_on_its_own_scale(load, given, printed):
    item = load(item_text(given, "answer: T, unit: K") + "\ntext: At {{ T }}")
    assert Presentation(first(item), "en").statement.plain == f"At {printed}"


def test_a_printed_step_is_rounded_on_its_own_scale(load):
    steps = "T: {formula: '26.4 [degC]', absolute: true, unit: degC, digits: 2}"
    assert first(load(item_text("k: 1", "answer: T, unit: K", steps))).key("y").value == pytest.approx(299.15)


def test_a_solution_puts_in_kelvin_where_the_formula_needs_it(load):
    shown = Presentation(first(load(HEATING.replace("unit: K", "unit: degC"))), "en")
    lines = {part: steps[-1].line.plain for part, steps in shown.worked_steps(["T2", "rise"]).items()}
    assert lines["T2"].endswith("= 300.15 K · 2 = 600.3 K = 327.2 °C")
    assert lines["rise"].endswith("= 327.2 °C − 27 °C = 300.2 °C")
    assert shown.display("T2").remarks[0].lead.plain == "54 °C"


def test_no_hint_gives_a_temperature_away(load):
    hints = hints_of(Presentation(first(load(HEATING)), "en"))
    assert [hint.line.plain.count("=") for part in ("T2", "T3") for hint in hints[part]] == [1, 1]


def test_it_is_carried_and_diagnosed_on_its_scale(load):
    variant = first(load(HEATING))

    def marked(**typed):
        answers = [Answer(name, name, variant.key(name), text, Rules()) for name, text in typed.items()]
        return mark_question(answers, lambda: variant, Policy(), "en")

    doubled, rise, cooled = marked(T2="54", rise="27", T3="111.2")
    assert (doubled.cause, rise.status, cooled.status) == ("mistake 1", "follow_through", "follow_through")
    assert marked(T2="600.3")[0].note.details == {"unit": "K", "asked": "°C"}


@pytest.mark.parametrize(
    ("given", "part", "steps", "words"),
    [
        ("x: {value: 2 mm, absolute: true}", "answer: 1", "", "for a temperature"),
        ("x: 2 mm", "answer: x, unit: mm, absolute: true", "", "for a temperature"),
        ("x: 2 mm", "answer: 1", "z: {formula: x, absolute: true}", "for a temperature"),
        ("T: {value: -300 degC, absolute: true}", "answer: 1", "", "below absolute zero"),
        ("T: 20 degC, U: 300 K", "answer: 1", "", "cannot mix"),
        ("T: 20 degC", "answer: 2 * T, unit: degC, absolute: true", "", "Add 'absolute: true' to 'T'"),
        ("T: 20 degC", "unit: degC, absolute: true", "y: T + T", "Add 'absolute: true' to 'T'"),
        (POINTS, "answer: T1 * k, unit: degC", "", "may be a temperature or a difference"),
        (POINTS, "unit: degC", "y: T1 * k", "may be a temperature or a difference"),
        (POINTS, "answer: T2 - T1, unit: degC, absolute: true", "", "comes out as a difference"),
        (POINTS, "answer: T1, absolute: false", "", "comes out as an absolute"),
        (POINTS, "answer: 'T1 - 5 [degC]', unit: K", "", "a temperature or a drop"),
        (POINTS, "answer: 'round_to(T1, 1 [degC])', unit: degC", "", "round the temperature in kelvin"),
        (POINTS, "answer: T1, senses: [hot, cold]", "", "has no 'senses'"),
        ("x: 2 mm", "answer: x, period: 360 deg", "", "is for an angle"),
        ("x: 2 deg", "answer: x, period: 3 mm", "", "an angle above zero"),
        ("x: 2 deg", "answer: x, period: 0", "", "an angle above zero"),
        ("x: 2", "answer: x, senses: [up]", "", "two different words"),
        ("x: 2", "answer: x, senses: [up, Up]", "", "two different words"),
        ("x: 2", "answer: x, senses: ['+', '-']", "", "two different words"),
    ],
)
def test_misuse_is_an_error_that_says_what_to_do(load, given, part, steps, words):
    with pytest.raises(InputError, match=words) as raised:
        load(item_text(given, part, steps))
    assert raised.value.place.line


def test_a_key_takes_its_period_in_si_and_its_senses_in_the_papers_language(load):
    part = "answer: x, period: 180, senses: [{en: up, es: arriba}, down]"
    key = first(load(item_text("x: 30 deg", part))).key("y", "es")
    assert (key.period, key.senses) == (pytest.approx(3.14159265), ("arriba", "down"))
