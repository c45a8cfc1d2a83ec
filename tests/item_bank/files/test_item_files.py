import json
import math

import pytest

from tests.helpers import BAR, EVERY_KIND, pdf_text, run


def solve(*arguments):
    return json.loads(run("bank", "solve", *arguments, "--json").stdout)


def test_every_draw_is_in_range_meets_its_requirement_and_follows_hookes_law(course):
    course.write("items/bar.yaml", BAR)
    variants = solve("bar", "--count", 200)
    for variant in variants:
        F, d, L = (variant["values"][name] for name in "FdL")
        assert 10e3 <= F <= 80e3
        assert pytest.approx(round(F / 500)) == F / 500
        assert variant["answers"]["sigma"] == pytest.approx(4 * F / (math.pi * d**2))
        assert variant["answers"]["sigma"] < 250e6
        assert variant["answers"]["delta"] == pytest.approx(4 * F * L / (math.pi * d**2 * 210e9))
    assert len({variant["answers"]["delta"] for variant in variants}) > 170


def test_set_pins_givens_and_steps_even_against_a_requirement(course):
    course.write("items/bar.yaml", BAR)
    [variant] = solve("bar", "--set", "F=900 kN", "--set", "A=2 cm^2")
    assert variant["answers"]["sigma"] == pytest.approx(4.5e9)
    assert "needs its unit" in run("bank", "solve", "bar", "--set", "d=20", status=1).stderr
    assert "wrong dimension" in run("bank", "solve", "bar", "--set", "d=20 kN", status=1).stderr


def test_a_printed_step_is_rounded_before_it_is_used(course):
    item = "title: T\nsteps: {k: {formula: 2 / 3, digits: 2}, q: 1 / 3, y: 300 * k + 3e4 * q}\ntext: Take {{ q }}.\n"
    course.write("items/chart.yaml", item + "parts: {y: {ask: Find it.}}")
    assert solve("chart")[0]["answers"]["y"] == pytest.approx(201 + 9999)


def test_declared_names_win(course):
    item = "title: T\ngiven: {E: 2, I: 3, N: 5, S: 7, beta: 11, m: 13, pi: 3, lambda: 1}\n"
    course.write("items/names.yaml", item + "parts: {y: {ask: Find it., answer: E*I*N*S*beta*m*pi*lambda}}")
    assert solve("names")[0]["answers"]["y"] == 90090


def test_a_row_stays_together_and_a_pool_shows_one_right_option(course):
    course.write(
        "items/pool.yaml",
        """\
title: T
given: {material: {rows: [{metal: steel, E: 210 GPa}, {metal: aluminium, E: 70 GPa}]}}
parts:
  stiff:
    kind: choice
    ask: Which holds for {{ metal }}?
    show: 2
    shuffle: false
    options: [{text: stiff, correct: 'E > 100 [GPa]'}, neither, {text: soft, correct: 'E < 100 [GPa]'}]
""",
    )
    seen = {(v["texts"]["metal"], v["values"]["E"], v["answers"]["stiff"]) for v in solve("pool", "--count", 40)}
    assert seen == {("steel", 210e9, "A"), ("aluminium", 70e9, "B")}


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("F / A", "F / Area", 10, "unknown name 'Area'"),
        ("{{ L }}", "{{ length }}", 14, "unknown name 'length'"),
        ("pi * d^2 / 4", "F / sigma", 9, "cycle"),
        ("F / A", "F / A + d", 10, "wrong dimension"),
        ("unit: MPa", "unit: kN", 18, "wrong dimension"),
        ("< 250 [MPa]", "< 250", 13, "wrong dimension"),
        ("$E = ", r"$\foo = ", 14, r"unknown LaTeX macro \foo"),
        ("$E = ", r"$\frac{\sigmaa}{2} = ", 14, r"unknown LaTeX macro \sigmaa"),
        ("{{ E }}$", "{{ E }}", 14, "no $ closes"),
        ("A steel bar", "At $12 a foot, or $15, a bar", 14, "For a dollar sign"),
        ("< 250 [MPa]", "< 1 [MPa]", 13, "cannot be met"),
        ("sigma * L / E,", "L - L,", 22, "relative tolerance"),
        ("sigma * L / E,", "L * L / (L - L),", 11, "no finite value"),
        ("points: 2", "pionts: 2", 19, "Did you mean 'points'"),
        ("points: 2", "points: two", 19, "should be a number"),
        ("unit: kN", "unit: KN", 4, "Did you mean 'kN'"),
        ("step: 0.5", "step: 0,5", 4, "write 0.5, not 0,5"),
        ("[0.8, 1.2,", "[0,8, 1,2,", 6, "decimals with a point"),
        ("E: 210 GPa", "E: 210,000 MPa", 7, "may mean"),
        ("E: 210 GPa", "d: 210 GPa", 7, "written twice"),
        ("  sigma: F", "\tsigma: F", 10, "not tabs"),
        ("Find the normal stress.", '"Find $\\tau$."', 17, "single quotes"),
        ("kind: expression", "kind: essay", 23, "'kind' should be one of"),
        ("[F, d, E]", "[F, d]", 23, "not among its symbols"),
        ("    ask: Find the normal stress.\n", "", 16, "'ask' is missing"),
        ("tags: [axial]", "figure: sketch", 2, "bar.py, which is missing"),
        ("tags: [axial]", "figure: ../../secret.png", 2, "should be in this file's folder"),
    ],
)
def test_a_broken_item_gives_file_line_and_cause(course, old, new, line, cause):
    assert old in BAR
    course.write("items/bar.yaml", BAR.replace(old, new, 1))
    message = run("bank", "solve", "bar", status=1).stderr
    assert f"bar.yaml, line {line}: " in message
    assert cause in message


def test_an_error_in_an_items_python_gives_its_line(course):
    course.write("items/bar.yaml", BAR.replace("A: pi * d^2 / 4", "A: {python: area, unit: mm^2}"))
    course.write("items/bar.py", "def area(d):\n    return d / 0\n")
    assert "bar.py, line 2: ZeroDivisionError" in run("bank", "solve", "bar", status=1).stderr
    course.write("items/bar.py", "def area(d):\n    return d * d\n")
    assert solve("bar", "--set", "d=1 cm", "--set", "F=1 kN")[0]["answers"]["sigma"] == pytest.approx(1e7)


def test_list_shows_the_sound_items_and_reports_the_broken(course):
    course.write("items/broken.yaml", BAR.replace("F / A", "F / B"))
    result = run("bank", "list", "--json", "--bank", "items", status=1)
    items = {item["id"]: item for item in json.loads(result.stdout)}
    assert items["mohr-plane-stress"]["languages"] == ["en", "es"]
    assert items["fixed-bar"]["title"] == "Bar in tension, the same for everyone"
    assert "broken.yaml, line 10" in result.stderr


def test_new_writes_a_working_item_and_never_overwrites(course):
    run("bank", "new", "mine")
    assert solve("mine")[0]["answers"]["sigma"] > 0
    assert "already exists" in run("bank", "new", "mine", status=1).stderr


def test_preview_prints_every_kind_with_its_solution(course):
    course.write("items/kinds.yaml", EVERY_KIND)
    run("bank", "preview", "kinds")
    text = pdf_text("kinds.pdf")
    for expected in ("Q1f", "In terms of", "A > B > C > D", "75 %: Its values"):
        assert expected in text


def test_rows_are_dealt_without_repeats_and_a_coefficient_of_one_is_left_out(course):
    course.write(
        "items/pair.yaml",
        "title: Pair\n"
        "given: {pair: {into: [a, b], rows: [{n: 1, metal: tin}, {n: 2, metal: zinc}]}}\n"
        "text: '{{ metal_a }} ${{ n_a }}F$, {{ metal_b }} ${{ n_b }}F$'\n"
        "parts: {sum: {ask: Add., answer: n_a + n_b}}\n",
    )
    printed = run("bank", "solve", "pair", "--count", 12).stdout
    assert {line for line in printed.splitlines() if "F," in line} == {"tin F, zinc 2F", "zinc 2F, tin F"}
