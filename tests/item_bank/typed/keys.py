from dataclasses import replace

from item_bank.formulas.parser import parse_formula
from item_bank.formulas.tree import names_in
from item_bank.kinds.base import Rules
from item_bank.kinds.choice import ChoiceKey
from item_bank.kinds.expression import ExpressionKey
from item_bank.kinds.multiple import MultipleKey
from item_bank.kinds.number.key import NumberKey
from item_bank.kinds.options import KeyOption
from item_bank.kinds.ranking import RankingKey
from item_bank.units.quantity import parse_quantity


def options_of(*texts):
    return tuple(KeyOption(id=text, text=text) for text in texts)


OPTIONS = options_of("Cast iron", "Mild steel", "Glass, tempered", "Copper")
CHOICE = ChoiceKey(options=OPTIONS, right="B")
MULTIPLE = MultipleKey(options=OPTIONS, right="AC")
RANKING = RankingKey(options=OPTIONS, right="CABD", descending=True)
EN, ES = Rules("."), Rules(",")
RULES = {"en": EN, "es": ES}


def key_of(written, tolerance="1%", **settings):
    if tolerance == "expression":
        names = [name for name in names_in(parse_formula(written)) if name != "pi"]
        return ExpressionKey(expression=written, symbols={name: name for name in names})
    quantity = parse_quantity(written)
    relative = float(tolerance[:-1]) / 100 if "%" in tolerance else 0
    absolute = 0 if relative else float(tolerance) * quantity.unit.scale
    key = NumberKey(value=quantity.si, unit=quantity.unit.text, relative=relative, absolute=absolute)
    return replace(key, **settings)


def outcome(key, typed, rules=EN):
    """The status, with all that a person must see as one."""
    status = key.mark(typed, rules).status
    return "review" if status.needs_teacher else status
