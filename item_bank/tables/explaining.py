"""How a solution shows that a row was found, and a value read between two rows."""

import math

from item_bank.formulas.formula import Formula
from item_bank.formulas.tree import Name, Number, Tree, WithUnit
from item_bank.showing.voice import Voice
from item_bank.showing.working import WorkedStep
from item_bank.solver.givens import Column
from item_bank.solver.steps import Step
from item_bank.tables.table import DataTable
from item_bank.texts.authored import RichText, Text

_FIRST_ROW = Text(
    {"en": "Take the first row of the table that suffices.", "es": "Se toma la primera fila de la tabla que cumple."}
)
_LOOKED_UP = Text({"en": "Read the table.", "es": "Se lee la tabla."})
_BETWEEN_ROWS = Text(
    {"en": "Interpolate between two rows of the table.", "es": "Se interpola entre dos filas de la tabla."}
)


def row_found(name: str, table: DataTable, step: Step, position: float, voice: Voice) -> WorkedStep:
    if step.first is None:
        usual = _BETWEEN_ROWS if position % 1 else _LOOKED_UP
        return WorkedStep(why=voice.say(step.why or usual))
    row = f"{{{{ {name} }}}}" if table.columns[table.key].unit is None else f"${voice.symbol(name)} = {{{{ {name} }}}}$"
    result = Text({voice.language: f"{row}: ${voice.formula(step.first.tree, with_values=True)}$"})
    condition = RichText.of_latex(voice.formula(step.first.tree))
    return WorkedStep(why=voice.say(step.why or _FIRST_ROW), line=condition, results=voice.say(result))


def interpolation(
    name: str, table: DataTable, lookup: tuple[str, Formula], position: float, voice: Voice
) -> WorkedStep:
    key, sought = lookup
    x_before, x_after = _neighbours(table.columns[key], position)
    before, after = _neighbours(table.columns[name.partition(".")[2]], position)
    unit = table.columns[key].unit
    assert unit
    x = (
        sought.tree
        if isinstance(sought.tree, Name)
        else WithUnit(Number(float(f"{unit.from_si(voice.values.of(sought)):.4g}")), unit)
    )
    formula = before + (x - x_before) / (x_after - x_before) * (after - before)
    return WorkedStep(results=RichText.of_equalities([voice.symbol(name), voice.formula(formula, with_values=True)]))


def _neighbours(column: Column, position: float) -> list[Tree]:
    values = [
        each for each in column.values[math.floor(position) - 1 : math.ceil(position)] if not isinstance(each, Text)
    ]
    assert column.unit
    return [WithUnit(Number(column.unit.from_si(value)), column.unit) for value in values]
