import pytest

from tests.helpers import BAR, run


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
def test_a_broken_item_gives_file_line_and_cause(course, monkeypatch, old, new, line, cause):
    monkeypatch.setattr("item_bank.variants.variant._MAX_ATTEMPTS", 50)
    assert old in BAR
    course.write("items/bar.yaml", BAR.replace(old, new, 1))
    message = run("bank", "solve", "bar", status=1).stderr
    assert f"bar.yaml, line {line}: " in message
    assert cause in message
