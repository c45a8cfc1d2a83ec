"""The English of every message, by its code. These name no command, flag or button: each door adds its own advice."""

from mechexam.messages import (
    authoring,
    bank,
    common,
    exams,
    formulas,
    intake,
    issuing,
    items,
    marks,
    online,
    practice,
    scans,
    structures,
    tables,
    term,
    workbench,
)

_AREAS = (
    common,
    items,
    formulas,
    tables,
    structures,
    bank,
    authoring,
    exams,
    intake,
    issuing,
    marks,
    practice,
    scans,
    online,
    term,
    workbench,
)

CATALOGUE = {code: text for area in _AREAS for code, text in area.MESSAGES.items()}
