import csv

import pytest
from hypothesis import given
from hypothesis import strategies as st

from item_bank.kinds.base import Rules, Status
from item_bank.kinds.number.key import NumberKey
from tests.helpers import SAMPLES
from tests.item_bank.typed.keys import CHOICE, EN, ES, MULTIPLE, RANKING, key_of

with (SAMPLES / "typed_answers.tsv").open(encoding="utf-8") as file:
    TYPED = [tuple(row[:5]) for row in csv.reader(file, delimiter="\t")][1:]
TYPED += [
    ("en", "100 N", "1%", "101", "correct"),
    ("en", "100 N", "1%", "101.01", "wrong"),
    ("en", "100 N", "1%", "-100", "wrong"),
    ("en", "1963.5 N", "1%", "1,963.5", "correct"),
    ("en", "1.963 kN", "1%", "1,963", "ambiguous"),
    ("en", "1500 N", "1%", "1.5x10^3 N", "correct"),
    ("es", "1500 N", "1%", "1,5.10^3", "correct"),
    ("es", "1500 N", "1%", "1,500E+03", "correct"),
    ("en", "1.5 in", "1%", '1 1/2"', "correct"),
    *(("en", "1.75 in", "1%", typed, "correct") for typed in ("1-3/4", "1-3/4 in", 'd = 1-3/4"', "1.75''", "1'75 in")),
    ("en", "0.25 in", "1%", "1-3/4", "ambiguous"),
    ("en", "2.5 hp", "1%", "2-1/2", "ambiguous"),
    ("en", "79.5 MPa", "1%", "80-1/2", "correct"),
    *(
        ("en", "76 in", "0.1%", typed, "correct")
        for typed in ("6'4\"", "6'-4\"", "6′ 4″", "6' 4''", "6 ft 4 in", "6.333'", "6 feet 4")
    ),
    ("en", "76.5 in", "0", "6'-4 1/2\"", "correct"),
    ("en", "-76.5 in", "0", "-6'4-1/2\"", "correct"),
    ("en", "6.333 ft", "0.1%", "6'4", "ambiguous"),
    ("en", "6.4 in", "1%", "6'4\"", "ambiguous"),
    ("es", "6.4 mm", "1%", "6'4", "correct"),
    ("es", "6.4 in", "1%", "6'4 pulg", "correct"),
    ("es", "1.168 mm", "1%", "1,168.10-3 m", "correct"),
    ("es", "486 cm^4", "1%", "4,86·106 mm4", "ambiguous"),
    ("es", "486 cm^4", "1%", "4,86x10e6 mm4", "ambiguous"),
    ("es", "5 mm", "1%", "5*100", "wrong"),
    *(
        ("es", "204.3 MPa", "1%", typed, "correct")
        for typed in ("204,3 MPa (T)", "204,3 (tracción)", "204,3 M Pa", "2083 kgs/cm2", "aprox. 204")
    ),
    ("es", "204.3 MPa", "1%", "204,3 (T)", "correct"),
    ("es", "-204.3 MPa", "1%", "-204,3 MPa (tracción)", "unreadable"),
    ("es", "52 kN", "1%", "52000 Nt", "correct"),
    ("es", "52 kN", "1%", "52 kNs", "unreadable"),
    ("es", "52 kN", "1%", "52 kN/m", "wrong"),
    ("es", "1.168 mm", "1%", "0,1168 cms", "correct"),
    ("es", "12 kN/m", "1%", "1224 kg/ml", "correct"),
    ("es", "125000 cycles", "1%", "125000 vueltas", "correct"),
    ("es", "F/(E*b*h)", "expression", "F/E·b·h", "ambiguous"),
    ("es", "F/(E*b*h)", "expression", "F/E*b*h", "wrong"),
    ("es", "sqrt(a^2+b^2)", "expression", "(a²+b²)^½", "correct"),
    ("es", "sqrt(a^2+b^2)", "expression", "(a²+b²)^1/2", "correct"),
    ("es", "m*v^2/2", "expression", "½mv²", "correct"),
    ("es", "F*L*sin(theta)", "expression", "F senθ L", "ambiguous"),
    ("es", "F*L*sin(theta)", "expression", "FL cos(90-θ)", "ambiguous"),
    ("es", "F*L*sin(theta)", "expression", "FL cos(90°-θ)", "correct"),
    ("en", "0.5 deg", "1%", "30'", "unreadable"),
    ("en", "11.5 deg", "1%", "11°30'", "correct"),
    ("en", "79.6 MPa", "1%", "σ_max = 79.6 [MPa]", "correct"),
    ("en", "79.6 MPa", "1%", "79.6 ± 0.1", "unreadable"),
    ("en", "79.6 MPa", "1%", "79.6 bananas", "unreadable"),
    ("en", "79.6 MPa", "1%", "79.6.1", "unreadable"),
    ("en", "300 rpm", "1%", "300 min-1", "correct"),
    ("en", "300 rpm", "1%", "31.4 1/s", "ambiguous"),
    ("es", "0.568 mm", "1%", "568 micras", "correct"),
    ("en", "7.5 MPa*m^0.5", "1%", "7.5 MN/m^3/2", "correct"),
    ("en", "7.5 MPa*m^0.5", "1%", "7.5 MPa·m½", "correct"),
    ("en", "P*L/4", "expression", "P x L / 4", "correct"),
    ("en", "22.5 mm", "1%", "22-may", "unreadable"),
    ("en", "4*F/(pi*d^2)", "expression", "1.273F/d²", "correct"),
    ("en", "4*F/(pi*d^2)", "expression", "F/(π(d/2)^2)", "correct"),
    ("en", "4*F/(pi*d^2)", "expression", "1.25F/d²", "wrong"),
    ("en", "m*v^2/2", "expression", "1/2 mv^2", "ambiguous"),
    ("es", "F*sin(theta)^2", "expression", "F·sen²θ", "correct"),
    ("en", "sigma_x+sigma_y", "expression", "σx + σ_y", "correct"),
    ("en", "a+b", "expression", "max(a,b)", "unreadable"),
    ("en", "a+b", "expression", "__import__('os')", "unreadable"),
]


@pytest.mark.parametrize(("language", "key", "tolerance", "typed", "status"), TYPED)
def test_typed_answers(language, key, tolerance, typed, status):
    assert key_of(key, tolerance).mark(typed, ES if language == "es" else EN).status == status


@given(
    value=st.floats(1e-7, 1e9) | st.floats(-1e9, -1e-7),
    unit=st.sampled_from(["", "kN*m", "mm^4", "MPa*m^0.5", "deg", "rpm", "%"]),
    tolerance=st.sampled_from(["1%", "0.001%", "0"]),
    rules=st.sampled_from([EN, ES]),
    with_unit=st.booleans(),
)
def test_a_key_as_written_earns_full_marks(value, unit, tolerance, rules, with_unit):
    key = key_of(f"{value!r} {unit}", tolerance)
    assert key.mark(key.as_typed(with_unit), rules).status == Status.CORRECT


@given(value=st.floats(0.001, 1e7), style=st.sampled_from([".5f", ",.5f", ".5e", ".5E"]), spanish=st.booleans())
def test_a_number_in_any_style_is_right_within_tolerance_and_wrong_outside(value, style, spanish):
    key, rules = key_of(f"{value!r} kN"), ES if spanish else EN
    for factor, status in ((1, Status.CORRECT), (1.03, Status.WRONG)):
        typed = format(value * factor, style).translate(str.maketrans(".,", ",.") if spanish else {})
        assert key.mark(typed, rules).status == status


@given(st.text() | st.text("0123456789.,' eE^*/()-+√πxkNmPa°|ABC<>;_\\{}", max_size=40))
def test_no_text_raises(typed):
    for key in (key_of("5 kN*m"), key_of("P*E/x", "expression"), CHOICE, MULTIPLE, RANKING):
        assert 0 <= key.mark(typed, EN).share <= 1


@given(
    digits=st.integers(10_000, 99_999),
    power=st.integers(-9, 9),
    sign=st.sampled_from(["", "+", "-", "−"]),
    mark=st.sampled_from(".,'’"),
    times=st.sampled_from(["e{}", "E{:+03}", "*10^{}", " x 10^({})", "×10**{}", "·10{raised}", " 10^{{{}}}"]),
    unit=st.sampled_from([("", 1e3), (" kNm", 1e3), ("N·mm", 1e-3), (" kp m", 9.80665), (" lb-in", 0.112984829)]),
    name=st.sampled_from(["", "M = ", "≈ ", "="]),
    rules=st.sampled_from([EN, ES]),
)
def test_any_value_in_any_supported_style_reads_back(digits, power, sign, mark, times, unit, name, rules):
    raised = str(power).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
    typed = f"{name}{sign}{digits // 1000}{mark}{digits % 1000:03}{times.format(power, raised=raised)}{unit[0]}"
    value = (-1 if sign in ("-", "−") else 1) * digits / 1000 * 10.0**power * unit[1]
    key = NumberKey(value=value, unit="kN·m", relative=1e-8, absolute=0)
    assert key.mark(typed, rules).status == Status.CORRECT


@given(
    st.from_regex(r"-?[0-9]{1,5}([.,][0-9]{1,4})?(e-?[0-9]{1,2})?( (MPa|mm|kN·m|N\*m|pi|in|e))?", fullmatch=True),
    st.sampled_from(".,"),
)
def test_a_plain_number_reads_as_it_does_through_the_parser(typed, mark):
    for key in (key_of("5 MPa"), key_of("5 mm"), key_of("5 kN*m"), key_of("5")):
        assert key.value_of(typed, Rules(mark)) == key.value_of(f"x = {typed}", Rules(mark))


@given(
    feet=st.integers(1, 99),
    inches=st.integers(0, 11),
    sixteenths=st.integers(1, 15),
    style=st.sampled_from(["{}'-{} {}/16\"", "{} ft {}-{}/16 in"]),
)
def test_feet_and_inches_read_back(feet, inches, sixteenths, style):
    key = key_of(f"{304.8 * feet + 25.4 * (inches + sixteenths / 16)} mm", "0.0001%")
    assert key.mark(style.format(feet, inches, sixteenths), EN).status == Status.CORRECT
