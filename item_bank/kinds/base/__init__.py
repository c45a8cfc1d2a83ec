"""What every kind of part does. A kind subclasses `Part` and `Key`, and overrides the verbs that it needs."""

from item_bank.kinds.base.display import Display, Remark, ShownOption
from item_bank.kinds.base.key import Answer, Diagnosis, Key, KeyChange, Meaning, Tick
from item_bank.kinds.base.part import DEFAULT_TOLERANCE, OwnResult, Part
from item_bank.kinds.base.verdicts import RIGHT, Rules, Status, Verdict

__all__ = [
    "DEFAULT_TOLERANCE",
    "RIGHT",
    "Answer",
    "Diagnosis",
    "Display",
    "Key",
    "KeyChange",
    "Meaning",
    "OwnResult",
    "Part",
    "Remark",
    "Rules",
    "ShownOption",
    "Status",
    "Tick",
    "Verdict",
]
