import pytest
from hypothesis import given
from hypothesis import strategies as st

from item_bank.kinds.choice import ChoiceKey
from item_bank.kinds.multiple import MultipleKey
from tests.item_bank.typed.keys import CHOICE, EN, ES, MULTIPLE, OPTIONS, RANKING, key_of, options_of, outcome

ASIDES = ["{} (I think)", "Answer: {}", "{} ✓", "creo que es {}", "{} (final answer)", "La respuesta es {}", "{}?"]
ON_VALUES = ["{} approx", "aprox. {}", "{} at A", "{} (safe)", "{} en el punto B", "y = {}", "{}, max", "{} (cumple)"]
ON_NUMBERS = ["{} (3 s.f.)", "F/A = {}", "{} @ 2 m", "{} mín.", "{} dia", "${}$", "unos {}", "{} at x = 3 m"]
NOT_UNDERSTOOD = ["{} as", "{} lol", "{} (see my friend)", "hmm {}", "{} me parece a mí"]
CHANGING = [
    "not {}", "no es {}", "{} ×1000", "{} (x1000)", "less than {}", "menos de {}", "{} or the opposite", "half of {}",
    "-y = {}", "y/2 = {}", "2y = {}", "y ≠ {}", "{} (reversed)", "{} negative", "minus {}", "{} downwards", "{} ↻",
    "{} hacia la izquierda", "{} (compression)", "{} mil",
]  # fmt: skip
CHANGING_VALUES = ["{} -", "{} (-)", "(-) {}", "< {}", "y >= {}", "{} (C)"]


@st.composite
def numbers(draw, factors=(1, 1.005, 1.3, -1, 1000)):
    value = draw(st.floats(0.01, 900))
    unit = draw(st.sampled_from(["MPa", "kN", "kN*m", "mm", "deg", "rpm", "mm^4", ""]))
    typed_unit = draw(st.sampled_from([unit, ""]))
    return key_of(f"{value!r} {unit}"), f"{value * draw(st.sampled_from(factors)):.4f} {typed_unit}".strip()


DEFLECTION = key_of("P*L^3/(3*E*I)", "expression")
RIGHT_EXPRESSIONS = [(DEFLECTION, "PL^3/(3EI)"), (key_of("m*a*x/t", "expression"), "m a x/t")]
RIGHT_LETTERS = [(CHOICE, "B"), (CHOICE, "mild steel"), (MULTIPLE, "A, C"), (RANKING, "C > A > B > D")]
OTHERS = [
    *RIGHT_EXPRESSIONS,
    *RIGHT_LETTERS,
    (DEFLECTION, "PL^2/(3EI)"),
    (CHOICE, "A"),
    (MULTIPLE, "A"),
    (RANKING, "ACBD"),
]


@given(
    numbers() | st.sampled_from(OTHERS),
    st.lists(st.sampled_from(ASIDES + ON_VALUES + ON_NUMBERS + NOT_UNDERSTOOD), min_size=1, max_size=3),
)
def test_a_remark_of_no_consequence_never_changes_a_mark_unseen(answer, remarks):
    key, typed = answer
    plain = key.mark(typed, EN)
    for remark in remarks:
        typed = remark.format(typed)
    verdict = key.mark(typed, EN)
    assert verdict.status.needs_teacher or (verdict.status, verdict.share) == (plain.status, plain.share)


@given(st.data(), numbers(factors=[1]) | st.sampled_from(RIGHT_EXPRESSIONS + RIGHT_LETTERS))
def test_a_remark_that_may_change_the_value_never_leaves_it_correct(data, answer):
    key, typed = answer
    changing = CHANGING if answer in RIGHT_LETTERS else CHANGING + CHANGING_VALUES
    remark = data.draw(st.sampled_from(changing))
    harmless = data.draw(st.sampled_from(["{}", *ASIDES, "{} at A", "{} (3 s.f.)"]))
    assert outcome(key, harmless.format(remark.format(typed))) != "correct"


@pytest.mark.parametrize("remark", ASIDES + ON_VALUES + ON_NUMBERS)
def test_a_known_remark_needs_no_review(remark):
    answers = [(key_of("79.58 MPa"), "79.6 MPa", "correct"), (key_of("79.58 MPa"), "95 MPa", "wrong")]
    if remark not in ON_NUMBERS:
        answers += [(DEFLECTION, "PL^3/3EI", "correct"), (DEFLECTION, "PL^3/8EI", "wrong")]
    if remark in ASIDES:
        answers += [(CHOICE, "B", "correct"), (CHOICE, "A", "wrong"), (RANKING, "CABD", "correct")]
    for key, typed, status in answers:
        assert outcome(key, remark.format(typed)) == status, typed


@pytest.mark.parametrize(
    ("key", "typed", "status"),
    [
        ("79.58 MPa", "79.6 MPa = 79600 Pa", "review"),
        ("79.58 MPa", "79.58 ≈ 81 MPa", "review"),
        ("79.58 MPa", "79.6 MPa (80.9 MPa)", "review"),
        ("79.58 MPa", "95 MPa (95000 kPa)", "wrong"),
        ("79.58 MPa", "σ = 79.6 MPa, δ = 0.57 mm", "review"),
        ("79.58 MPa", "σ (kPa) = 79600", "correct"),
        ("79.58 MPa", "A = 314 mm² → σ = 79.6 MPa", "correct"),
        ("79.58 MPa", "79.6 MPa in", "review"),
        ("79.58 MPa", "79.6 kN (approx)", "wrong"),
        ("12.5 kN", "Ra = 12.5 kN Rb = 7 kN", "review"),
        ("12.5 kN", "12.5K", "review"),
        ("12.5 kN", "12.5 kN in tension", "correct"),
        ("45 W/(m*K)", "45 W/m C", "review"),
        ("79.58 MPa", "(79.6 MPa)", "correct"),
        ("-79.58 MPa", "(79.6)", "review"),
        ("30 mm", "30 min", "review"),
        ("2.35", "1 < 2.35 OK", "review"),
        ("4860000 mm^4", "4.86^6", "review"),
        ("2 h", "120 mins", "correct"),
        ("5 mm", "5 aprox", "correct"),
        ("5 mm", "5 sept.", "review"),
    ],
)
def test_wrong_is_final_only_if_no_likely_reading_is_right(key, typed, status):
    assert outcome(key_of(key), typed) == status


@pytest.mark.parametrize(
    ("key", "typed", "status"),
    [
        ("ln(x)", "log(x)", "review"),
        ("ln(x)", "log10(x)", "wrong"),
        ("log10(x)", "log x", "correct"),
        ("P*L^3/(3*E*I)", "P/3EI L^3", "review"),
        ("P*L^3/(3*E*I)", "P/3EI L^2", "wrong"),
        ("P*L^3/(3*E*I)", r"\delta = \frac{P L^{3}}{3 E I}", "correct"),
        ("P*L^3/(3*E*I)", "δ = ML^2/3EI = PL^3/3EI", "correct"),
        ("-P*L^3/(3*E*I)", "PL^3/3EI downwards", "review"),
        ("sqrt(sigma^2+3*tau^2)", "(σ²+3τ²)½", "review"),
        ("sqrt(sigma^2+3*tau^2)", "√σ²+3τ²", "review"),
        ("sqrt(sigma^2+3*tau^2)", r"\sqrt{\sigma^2 + 3\tau^2}", "correct"),
        ("sqrt(2*g*h)", "√2gh", "review"),
        ("exp(-k*t)", "e^-kt", "review"),
        ("d^1.5", "d^3/2", "review"),
        ("F*sin(theta/2)", "F sin θ/2", "review"),
        ("-F/(A*c)", "F/Ac (C)", "review"),
    ],
)
def test_an_expression_that_is_right_in_another_reading_goes_to_review(key, typed, status):
    assert outcome(key_of(key, "expression"), typed) == status


@pytest.mark.parametrize("texts", [("True", "False"), ("Verdadero", "Falso"), ("Cierto.", "Falso.")])
def test_true_and_false_are_read_in_either_language_and_order(texts):
    for options, right in ((texts, "A"), (texts[::-1], "B")):
        key = ChoiceKey(options=options_of(*options), right=right)
        assert {outcome(key, typed, ES) for typed in ("T", "v", "TRUE", "Verdadero", "(V)", f"{right}) V")} == {
            "correct"
        }
        assert {outcome(key, typed, ES) for typed in ("F", "f.", "false", "FALSO")} == {"wrong"}
        assert {outcome(key, typed, ES) for typed in ("T F", "not true", f"{right} (F)")} == {"review"}


def test_f_stays_a_letter_where_an_option_has_it():
    key = ChoiceKey(options=options_of("True", "False", "c", "d", "e", "Cannot tell"), right="F")
    assert [outcome(key, typed) for typed in ("F", "false")] == ["correct", "wrong"]
    assert outcome(CHOICE, "T") == "review"


@pytest.mark.parametrize(
    ("key", "typed", "status"),
    [
        (RANKING, "CABD (de mayor a menor)", "correct"),
        (RANKING, "DBAC (ascending)", "review"),
        (RANKING, "CABD (lowest to highest)", "review"),
        (MultipleKey(options=OPTIONS, right="ABC"), "A-C", "review"),
        (MULTIPLE, "A-C", "correct"),
        (ChoiceKey(options=options_of("safe", "unsafe"), right="B"), "B (safe)", "review"),
    ],
)
def test_remarks_on_letters(key, typed, status):
    assert outcome(key, typed) == status
