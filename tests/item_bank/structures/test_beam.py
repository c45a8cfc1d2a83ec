import pytest
from pytest import approx

from item_bank.audit.checks import audit
from item_bank.showing.voice import Voice
from item_bank.variants.presentation import Presentation
from mechexam.practice.hints import hints_of
from tests.item_bank.drafts import item_of, refusal, solution, statuses, variant_of, verdicts

L, P, q, M0, EI = 6, 12e3, 4e3, 9e3, 2e6


def beam(supports, loads, parts="{R_A: {ask: Find it.}}", more=""):
    return f"""\
title: Beam
given: {{L: 6 m, a: 4 m, P: 12 kN, q: 4 kN/m, M0: 9 kN*m, EI: 2000 kN*m^2}}
beam:
  length: L
  stiffness: EI
  supports: {supports}
  loads:
    - {loads}
{more}
parts: {parts}
"""


SIMPLE = "{A: {pin: 0}, B: {roller: L}}"
OVERHANG = "{A: {pin: 0}, B: {roller: a}}"
WALL = "{A: {fixed: 0}}"
PROPPED = "{A: {fixed: 0}, B: {roller: L}}"
UNIFORM = "{spread: q}"
BOTH = "{spread: q, from: 0, to: a}\n    - {force: P, at: L}"


@pytest.mark.parametrize(
    ("supports", "loads", "expected"),
    [
        (
            SIMPLE,
            UNIFORM,
            {"M_max": q * L**2 / 8, "deflection_max": 5 * q * L**4 / 384 / EI, "slope(0)": q * L**3 / 24 / EI},
        ),
        (SIMPLE, "{spread: [0, q]}", {"R_A": q * L / 6, "M_max": q * L**2 / 243**0.5, "x_M_max": L / 3**0.5}),
        (SIMPLE, "{spread: [q, 0]}", {"R_A": q * L / 3, "moment(L / 2)": q * L**2 / 16, "shear(L)": -q * L / 6}),
        (SIMPLE, "{force: P, at: a}", {"shear(a)": P / 3, "shear_right(a)": -2 * P / 3, "shear(0)": P / 3, "M_min": 0}),
        (SIMPLE, "{couple: M0, at: a}", {"R_B": M0 / L, "moment(a)": -M0 * 2 / 3, "moment_right(a)": M0 / 3}),
        (
            WALL,
            "{force: P, at: L}",
            {"M_A": -P * L, "moment(0)": -P * L, "deflection(L)": P * L**3 / 3 / EI, "M_max": 0},
        ),
        ("{A: {fixed: L}}", UNIFORM, {"M_A": -q * L**2 / 2, "slope(0)": -q * L**3 / 6 / EI, "V_max": q * L}),
        (
            PROPPED,
            UNIFORM,
            {"R_B": 3 * q * L / 8, "M_min": -q * L**2 / 8, "M_max": 9 * q * L**2 / 128, "deflection(L)": 0},
        ),
        (
            "{A: {fixed: 0}, B: {fixed: L}}",
            "{force: P, at: L / 2}",
            {"M_B": -P * L / 8, "deflection_max": P * L**3 / 192 / EI},
        ),
        ("{A: {pin: 0}, B: {roller: L / 2}, C: {roller: L}}", UNIFORM, {"R_B": 5 * q * L / 8, "M_min": -q * L**2 / 32}),
        (PROPPED + "\n  hinges: {C: a}", UNIFORM, {"R_B": q, "M_A": -12 * q, "moment(a)": 0}),
    ],
)
def test_beams_of_the_handbooks(supports, loads, expected):
    parts = ", ".join(f"p{index}: {{ask: a, answer: '{name}', tolerance: 1}}" for index, name in enumerate(expected))
    for variant in variant_of(beam(supports, loads, f"{{{parts}}}")).ways():
        assert [variant.key(part).value for part in variant.item.file.parts] == approx(
            list(expected.values()), rel=1e-9, abs=0
        )


def test_a_load_may_pass_a_support_and_a_hinge_from_one_draw_to_the_next():
    text = beam(PROPPED + "\n  hinges: {C: a}", "{force: P, at: s}").replace("{L:", "{s: {one_of: [1 m, 4 m, 5 m]}, L:")
    found = {(values := variant_of(text, seed=str(seed)).values)["s"]: values["R_B"] for seed in range(12)}
    assert found == approx({1: 0, 4: 0, 5: P / 2})


ASKED = "{R_A: {ask: a}, R_B: {ask: b}, M: {ask: c, answer: moment(L / 2)}, M_max: {ask: d}}"


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ({"R_A": 2, "R_B": 26, "M": -12, "M_max": 0.5}, ["correct"] * 4),
        # 3·3 − 4·3²/2 = −9, and 3²/(2·4) = 1.125
        ({"R_A": 3, "R_B": 25, "M": -9, "M_max": 1.125}, ["wrong"] + ["follow_through"] * 3),
        # From the right: 30·1 − 12·3 − 4·1²/2 = −8
        ({"R_A": 2, "R_B": 30, "M": -8}, ["correct", "wrong", "follow_through"]),
        ({"R_A": 3, "R_B": 20, "M": -5}, ["wrong"] * 3),
    ],
)
def test_a_students_own_reactions_lead_to_their_moments(typed, expected):
    assert statuses(variant_of(beam(OVERHANG, BOTH, ASKED)), **typed) == expected


def test_any_reaction_of_an_indeterminate_beam_may_lead_to_the_others():
    variant = variant_of(beam(PROPPED, UNIFORM, "{R_A: {ask: a}, R_B: {ask: b}, M_A: {ask: c}}"))
    assert statuses(variant, R_A=14, R_B=10, M_A=10 * 6 - 72) == ["wrong", "follow_through", "follow_through"]


def test_a_named_mistake_may_move_a_resultant():
    parts = "{R_A: {ask: a, mistakes: [{with: {x_W_1: L / 2}, say: Not at its middle.}]}}"
    verdict = verdicts(variant_of(beam(SIMPLE, "{spread: [0, q]}", parts)), R_A=6)["R_A"]
    assert verdict.note.details["say"] == "Not at its middle."


def test_an_items_own_names_win_and_the_beam_keeps_its_own():
    steps = "steps: {R_A: '1 [mm]', M_max: abs(beam.M_min), twice: 2 * beam.R_B}"
    values = variant_of(beam(OVERHANG, BOTH, "{M_max: {ask: a, unit: kN*m}}", steps)).values
    assert [values[name] for name in ("R_A", "beam.R_A", "M_max", "twice")] == approx([0.001, 2e3, 24e3, 52e3])


def test_the_solution_reads_as_a_textbooks():
    worked = solution(variant_of(beam(OVERHANG, BOTH, ASKED)))
    assert "ΣM_B = W₁ (a − x_W1) − R_A a − P (L − a) = 0" in worked
    assert "| 0 < x < 4 | 2 − 4 x | 2 x − 2 x² | | 4 < x < 6 | 12 | −72 + 12 x |" in worked
    assert "V(x) = 2 − 4 x = 0" in worked
    assert worked.count("The free body") == 1


def test_an_indeterminate_beam_shows_its_redundant_and_its_compatibility():
    worked = solution(variant_of(beam(PROPPED, UNIFORM)), "es")
    assert "grado 1. Se libera R_B" in worked
    assert "−648 + 72 R_B = 0" in worked  # qL⁴/8 and L³/3


def test_no_hint_holds_a_key():
    variant = variant_of(beam(OVERHANG, BOTH, ASKED).replace("12 kN,", "11.3 kN,"))
    hints = " ".join(
        hint.why.plain + hint.line.plain for each in hints_of(Presentation(variant, "en")).values() for hint in each
    )
    assert "ΣM_B" in hints
    assert [name for name in variant.item.file.parts if variant.key(name).as_printed("en").split()[0] in hints] == []


def test_the_figure_prints_the_data_but_not_what_is_asked():
    text = beam(
        OVERHANG, "{force: W, at: L}\n    - {spread: q, label: w}", "{W: {ask: a, unit: kN}}", "steps: {W: 3 * P}"
    )
    figure = Presentation(variant_of(text), "en").figure
    assert set(figure.labels) == {"A", "B", "W", "w", "a = 4 m", "2 m", "L = 6 m"}
    assert "Roller B at x = 4 m." in figure.alt


def test_the_audit_knows_what_the_figure_tells():
    text = beam(OVERHANG, BOTH)
    assert audit(item_of(text), 2).faults == ()
    assert {fault.details["given"] for fault in audit(item_of(text + "figure: none"), 2).faults} == {"L", "a", "P", "q"}


@pytest.mark.parametrize("diagram", ["shear", "moment"])
@pytest.mark.parametrize(
    ("supports", "loads"),
    [
        (SIMPLE, "{force: P, at: L / 2}"),
        (WALL, "{force: P, at: L}"),
        (SIMPLE, UNIFORM),
        (SIMPLE, "{couple: M0, at: a}"),
    ],
)
def test_even_the_plainest_beam_has_four_diagrams_that_differ(supports, loads, diagram):
    variant = variant_of(beam(supports, loads, f"{{which: {{kind: choice, ask: a, diagram: {diagram}}}}}"))
    _, *options = Presentation(variant, "en").printed_pictures(["which"])
    assert len({each.content for each in options}) == 4
    assert variant.shown["which"]["ABCD".index(variant.key("which").right)] == "right"
    assert not (
        supports == SIMPLE and loads == UNIFORM and "mirrored" in variant.shown["which"] and diagram == "moment"
    )


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (beam("{A: {pin: 0}}", UNIFORM), "line 6: the beam is a mechanism"),
        (beam(SIMPLE + "\n  hinges: {C: a}", UNIFORM), "line 6: the beam is a mechanism"),
        (beam("{A: {fixed: 0}, B: {roller: 1 m}}\n  hinges: {C: a}", UNIFORM), "line 6: the beam is a mechanism"),
        (beam(SIMPLE, "{force: P, at: L + a}"), "line 8: the position 'L + a' is off the beam"),
        (beam(SIMPLE, "{spread: q, from: -1 m, to: a}"), "line 8: the position '-1 m' is off the beam"),
        (beam(SIMPLE, "{spread: q, from: L, to: a}"), "line 8: a 'spread' needs its 'to' beyond its 'from'"),
        (beam("{A: {pin: a}, B: {roller: 4 m}}", UNIFORM), "line 6: A and B are at the same point"),
        (beam(PROPPED + "\n  hinges: {C: a}", "{couple: M0, at: a}"), "line 7: the hinge C is at"),
        (beam(SIMPLE, "{force: q, at: a}"), "line 8: wrong dimension: 'force' takes a force (N), not a force per"),
        (
            beam(SIMPLE, "{force: P, at: 2}"),
            "'at' takes a length (mm), not a pure number. Give the number its unit, as in 2 m",
        ),
        (beam(SIMPLE, "{force: P}"), "line 8: 'loads': a load is a 'force' or a 'couple' with its 'at'"),
        (
            beam(SIMPLE, UNIFORM, "{M: {ask: a, answer: moment(P)}}"),
            "line 10: wrong dimension: 'moment(P)' takes a length",
        ),
        (beam(SIMPLE, UNIFORM, "{M: {ask: a, answer: momemt(a)}}"), "Did you mean 'moment'?"),
        (
            beam(SIMPLE, UNIFORM, "{d: {ask: a, answer: slope(a)}}").replace("stiffness: EI", ""),
            "line 10: 'slope' needs the beam's 'stiffness'",
        ),
    ],
)
def test_a_beam_that_cannot_be_is_refused_at_its_line(text, expected):
    assert expected in refusal(text)


def test_the_audit_finds_a_load_that_only_some_draws_put_off_the_beam():
    text = beam(SIMPLE, "{force: P, at: a}").replace("a: 4 m", "a: {one_of: [4 m, 7 m]}")
    assert [fault.details["cause"].code for fault in audit(item_of(text), 10).faults] == ["off_the_beam"]


GERBER = beam(
    "{A: {pin: 0}, B: {roller: 3 m}, D: {roller: L}}",
    "{spread: q}",
    "{R_D: {ask: a, unit: kN}, R_B: {ask: b, unit: kN}}",
    "  hinges: {C: a}",
)


def test_a_student_may_take_moments_of_a_whole_hinged_beam():
    # R_D is 4 kN. With 5, moments about A give (4 * 6 * 3 - 5 * 6) / 3.
    assert statuses(variant_of(GERBER), R_D=5, R_B=14) == ["wrong", "follow_through"]


def test_a_load_that_a_hinge_cuts_has_a_resultant_on_each_piece():
    worked = solution(variant_of(GERBER))
    assert worked.count("A hinge cuts") == 2
    assert all(f"= {size} kN" in worked for size in (8, 16))


def test_a_moment_asked_by_a_points_name_is_told_how_to_be_written():
    assert "answer: moment(x)" in refusal(beam(SIMPLE, UNIFORM, "{M_B: {ask: a}}"))


def test_an_answer_box_names_a_point_by_its_distance():
    variant = variant_of(beam(SIMPLE, UNIFORM, "{M: {ask: a, answer: moment(L - a)}}"))
    assert Presentation(variant, "en").display("M").symbol.plain == "M(2 m)"


@pytest.mark.parametrize(
    ("language", "side", "is_below"),
    [("en", None, False), ("es", None, True), ("en", "tension_side", True), ("es", "compression_side", False)],
)
def test_a_sagging_moment_is_drawn_on_the_side_that_the_exam_or_its_language_chooses(language, side, is_below):
    variant = variant_of(beam(SIMPLE, UNIFORM))
    figure = variant.item.solver.sketch("diagrams").draw(Voice(variant.values, language, side))
    [peak] = (label for label in figure.labels if label.words == "18")
    [axis] = (label for label in figure.labels if str(label.words).startswith("M"))
    assert (peak.at.imag < axis.at.imag) == is_below
