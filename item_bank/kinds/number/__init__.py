"""A number with a unit, right within a tolerance."""

from item_bank.kinds.number.key import NumberKey
from item_bank.kinds.number.part import NumberPart

__all__ = ["NumberKey", "NumberPart"]
