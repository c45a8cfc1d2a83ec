import pytest
from pytest import approx

from item_bank.audit.checks import audit
from item_bank.item import load_edition
from item_bank.variants.presentation import Presentation
from tests.item_bank.drafts import item_of, refusal, solution, statuses, variant_of

PROFILE = """\
title: Profile
tables:
  IPE: {columns: [W_x], only: [IPE 160, IPE 180, IPE 200, IPE 220]}
given: {M: 30 kN*m, S: 200 MPa}
steps:
  W_min: M / S
  profile: {table: IPE, first: profile.W_x >= W_min}
  sigma: M / profile.W_x
text: Take {{ M }} and {{ S }}. {{ IPE }}
parts:
  W_min: {ask: a, unit: cm^3}
  size: {kind: word, ask: b, answer: '{{ profile }}'}
  sigma: {ask: c, unit: MPa}
"""
NOTCH = """\
title: Notch
tables:
  factors: factors.csv
given: {r: 3 mm}
steps:
  notch: {table: factors, at: {r: r}}
text: '{{ r }} {{ factors }}'
parts: {K: {ask: a, answer: notch.K}}
"""
FACTORS = "r [mm],K\n1,2.6\n2,2.25\n6,1.45\n"


def test_the_first_row_that_suffices():
    variant = variant_of(PROFILE)
    assert (variant.key("size").as_typed(), variant.key("sigma").value) == ("IPE 200", approx(30e3 / 194.3e-6))
    assert "IPE 200: 194.3 cm³ ≥ 150 cm³" in solution(variant)
    assert "| W_x (cm³) | 108,7 | 146,3 | 194,3 | 252 |" in Presentation(variant, "es").statement.plain


def test_a_students_own_modulus_leads_to_their_profile_and_that_to_their_stress():
    variant = variant_of(PROFILE)
    assert statuses(variant, W_min=120, size="ipe-180", sigma=205.1) == ["wrong", "follow_through", "follow_through"]
    assert statuses(variant, W_min=150, size="IPE 220", sigma=119) == ["correct", "wrong", "follow_through"]


def test_a_drawn_row_has_its_name_in_both_languages_and_is_looked_up_by_it():
    text = """\
title: t
tables: {materials: {only: S355 steel}, grades: {source: bolt_grades, only: [8.8]}}
given: {steel: {table: materials}, grade: {table: grades}}
steps: {same: {table: bolt_grades, at: {name: grade}}}
text: '{{ steel }}, {{ steel.S_y }}, {{ grade }}'
parts: {S: {ask: a, answer: same.S_u}}
"""
    variant = variant_of(text)
    assert Presentation(variant, "es").statement.plain == "acero S355, 355 MPa, 8.8"
    assert variant.key("S").value == 800e6
    assert [warning.details["table"] for warning in audit(item_of(text), 2).warnings if "table" in warning.details] == [
        "bolt_grades"
    ]


@pytest.mark.parametrize(
    "saved",
    [
        FACTORS.encode(),
        "\ufeffr (mm);K\r\n1;2,6\r\n2;2,25\r\n6;1,45\r\n;\r\n".encode(),
        "r [mm]\tK\t\n1\t2,6\t\n2\t2,250\t\n6\t1,45\t\n".encode("utf-16"),
        '# Según el ensayo\nsep=,\n\n"r [mm]", K\n6,"1,45"\n2,"2,25"\n1,"2,6"'.encode("cp1252"),
        b"r,K\n0.1 cm,2.6\n2 mm,2.25\n6 mm,1.450\n",
    ],
)
def test_a_file_as_people_save_it_is_interpolated(tmp_path, saved):
    (tmp_path / "factors.csv").write_bytes(saved)
    assert variant_of(NOTCH, tmp_path).key("K").value == approx(2.05)


def test_the_interpolation_is_shown(tmp_path):
    (tmp_path / "factors.csv").write_text(FACTORS)
    assert "K = 2.25 + (3 mm − 2 mm)/(6 mm − 2 mm) · (1.45 − 2.25)" in solution(variant_of(NOTCH, tmp_path))


def test_an_edition_keeps_a_table_that_items_share(tmp_path):
    (tmp_path / "items").mkdir()
    (tmp_path / "factors.csv").write_text(FACTORS)
    edition = item_of(NOTCH.replace("factors.csv", r"..\factors.csv"), tmp_path / "items").edition
    (tmp_path / "factors.csv").unlink()
    assert "2.25" in load_edition(edition).solver.tables.recipe("factors", None).compute.code().source("en")


@pytest.mark.parametrize(
    ("saved", "expected"),
    [
        ("r [mm];K\n1;1.943\n6;2\n", "factors.csv, line 2: '1.943' may be a decimal or 1943"),
        ("r [mm],K\n1,2.6\n2,2,25\n", "line 3: the table has 2 headings, but this row has 3 values"),
        ("r [mm],K\n1,2.6\n2,\n", "factors.csv, line 3: the table has 2 headings, but this row has 1"),
        ("r [mm],K\n1,2.6\n6,high\n", "factors.csv, line 3: 'high' is not a number"),
        ("r [mn],K\n1,2.6\n", "factors.csv, line 1: 'mn' is not a known unit"),
        ("1,2.6\n6,1.45\n", "factors.csv, line 1: the heading '1' should be a name"),
        ("r [mm],K\n", "needs a row of headings, and at least one more"),
        ("r [mm],K\n1,2.6\n6,1.45\n2,2.25\n", "item.yaml, line 6: to look up or interpolate, the column 'r'"),
        ("r [kN],K\n1,2.6\n6,1.45\n", "item.yaml, line 6: in 'r': wrong dimension"),
        ("r [mm],Kt\n1,2.6\n6,1.45\n", "line 8: the table 'factors' has no column 'K'. Did you mean 'Kt'?"),
    ],
)
def test_a_faulty_table_is_refused_at_its_line(tmp_path, saved, expected):
    (tmp_path / "factors.csv").write_text(saved)
    assert expected in refusal(NOTCH, tmp_path)


def test_a_table_is_never_extended_past_its_ends(tmp_path):
    (tmp_path / "factors.csv").write_text(FACTORS)
    item = item_of(NOTCH.replace("3 mm", "{one_of: [3 mm, 7 mm]}"), tmp_path)
    assert [fault.details["cause"].code for fault in audit(item, 8).faults] == ["no_row_found"]


def test_degrees_in_a_table_must_be_absolute_if_what_is_sought_is():
    text = """\
title: t
tables: {oil: {rows: [{T: 20 degC, mu: 300 cP}, {T: 40 degC, mu: 100 cP}], absolute: true}}
given: {T: {value: 298.15 K, absolute: true}}
steps: {at_T: {table: oil, at: {T: T}}}
parts: {mu: {ask: a, answer: at_T.mu}}
"""
    assert variant_of(text).key("mu").value == approx(0.25)
    assert "only one is absolute" in refusal(text.replace("], absolute: true", "]"))


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("profile.W_x >=", "W_x >=", "line 7: 'first' should itself name a column of the row, as in profile.W_x"),
        (
            "M / profile.W_x",
            "M / W_x",
            "line 8: unknown name 'W_x': it is neither a given nor a step. Did you mean 'profile.W_x'?",
        ),
        ("IPE 160,", "IPE 165,", "line 3: the table 'IPE' has no row 'IPE 165'"),
        ("table: IPE", "table: HEA", "line 7: there is no table 'HEA'"),
    ],
)
def test_a_wrong_name_says_the_right_one(old, new, expected):
    assert expected in refusal(PROFILE.replace(old, new))


@pytest.mark.parametrize(
    "rows", ["{T: 250 K, mu: 1}, {T: 350 K, mu: 2}", "{T: -9.67 degF, mu: 1}, {T: 170.33 degF, mu: 2}"]
)
def test_a_table_on_another_scale_is_read_only_when_both_say_that_they_are_absolute(rows):
    text = f"""\
title: t
tables: {{air: {{rows: [{rows}], absolute: true}}}}
given: {{T: {{value: 26.85 degC, absolute: true}}}}
steps: {{at_T: {{table: air, at: {{T: T}}}}}}
parts: {{mu: {{ask: a, answer: at_T.mu}}}}
"""
    assert variant_of(text).key("mu").value == approx(1.5)
    assert "different scales" in refusal(text.replace(", absolute: true", ""))
