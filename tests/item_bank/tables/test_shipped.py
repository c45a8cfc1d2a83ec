import math

import pytest
from pytest import approx

from item_bank.tables.table import SHIPPED, TableEntry, load_table
from item_bank.texts.authored import Text


def rows_of(name):
    columns = load_table(name, TableEntry(), None, None).columns
    rows = [
        dict(zip(columns, row, strict=True)) for row in zip(*(each.values for each in columns.values()), strict=True)
    ]
    return {row.pop("name").source("en"): row for row in rows if isinstance(row["name"], Text)}


def test_each_names_its_source():
    assert [name for name, path in SHIPPED.items() if not path.read_text("utf-8").startswith("# Source")] == []


def test_values_that_catalogues_print():
    assert [rows_of("IPE")["IPE 80"][name] for name in ("A", "I_x", "I_y")] == approx(
        [7.64e-4, 80.1e-8, 8.49e-8], rel=1e-3
    )
    assert [rows_of("HEB")["HEB 300"][name] for name in ("I_x", "W_x", "I_y")] == approx([25170e-8, 1678e-6, 8563e-8])
    assert [rows_of("bolts")[size]["A_s"] for size in ("M3", "M6", "M20")] == approx([5.03e-6, 20.1e-6, 245e-6])


def test_the_grades_and_materials_are_consistent():
    for name, row in rows_of("bolt_grades").items():
        hundreds, tenths = map(int, name.split("."))
        assert row["S_p"] < row["S_y"] < row["S_u"]
        assert [row["S_u"], row["S_y"]] == approx([hundreds * 1e8, hundreds * tenths * 1e7], rel=0.07)
    for row in rows_of("materials").values():
        assert row["G"] == approx(row["E"] / 2 / (1 + row["nu"]), rel=0.04)


@pytest.mark.exhaustive
@pytest.mark.filterwarnings("ignore:::(sectionproperties|matplotlib|pyparsing)")
@pytest.mark.parametrize("family", ["IPE", "HEB"])
def test_the_profiles_agree_with_finite_elements(family):
    from sectionproperties.analysis import Section
    from sectionproperties.pre.library import i_section

    for row in rows_of(family).values():
        shape = i_section(*(1e3 * row[name] for name in ("h", "b", "t_f", "t_w", "r")), n_r=24)
        section = Section(shape.create_mesh(0, coarse=True))
        section.calculate_geometric_properties()
        section.calculate_plastic_properties()
        area = section.get_area() * 1e-6
        I_x, I_y, _ = (each * 1e-12 for each in section.get_ic())
        expected = {"A": area, "m": 7850 * area, "I_x": I_x, "I_y": I_y, "Q_x": section.get_s()[0] * 1e-9 / 2}
        expected |= {"W_x": 2 * I_x / row["h"], "W_y": 2 * I_y / row["b"]}
        expected |= {"i_x": math.sqrt(I_x / area), "i_y": math.sqrt(I_y / area)}
        assert {name: row[name] for name in expected} == approx(expected, rel=5e-3)
