"""The values that a structure's figure prints, as LaTeX."""

import math

from item_bank.formulas.operations import round_to_digits
from item_bank.formulas.tidying import tidied
from item_bank.formulas.tree import Name, Tree, WithUnit, names_in
from item_bank.showing.voice import Voice
from item_bank.structures.setting import Setting
from item_bank.texts.numbers import WORKING, unit_latex
from item_bank.texts.runs import line_of
from item_bank.units.unit import Unit

_MOST_DIGITS = 7


def size_label(tree: Tree, unit: Unit, voice: Voice, setting: Setting, with_name: bool = True) -> str:
    """Such as `P = 12 kN`, with no sign, since an arrow shows that. What the student must find keeps its symbols."""
    value = voice.values.of_derived(tree)
    tree = tidied(-tree if value < 0 else tree)
    if setting.is_sought(names_in(tree)):
        return voice.formula(tree, has_slashes=True)
    if isinstance(tree, WithUnit):
        unit = tree.unit
    if not isinstance(tree, Name):
        return quantity_label(abs(value), unit, voice)
    size = quantity_label(abs(value), voice.values.graph.variables[tree.name].unit or unit, voice)
    return f"{voice.symbol(tree.name)} = {size}" if with_name else size


def quantity_label(si: float, unit: Unit, voice: Voice) -> str:
    """With all its figures, unless they never end."""
    number = unit.from_si(si)
    is_exact = math.isclose(round_to_digits(number, _MOST_DIGITS - 1), number, rel_tol=1e-10)
    return voice.quantity(si, unit, _MOST_DIGITS if is_exact else WORKING)


def coordinate_text(tree: Tree, unit: Unit, voice: Voice, setting: Setting) -> str:
    """With its sign, as plain text."""
    sign = "−" if voice.values.of_tree(tree) < 0 else ""
    return sign + plain(size_label(tree, unit, voice, setting, with_name=False))


def plain(latex: str) -> str:
    return line_of(latex).plain


def units_note(*units: Unit) -> str:
    """Such as `kN, m`, for a table of bare numbers."""
    return ", ".join(f"${unit_latex(unit)}$" for unit in dict.fromkeys(units))
