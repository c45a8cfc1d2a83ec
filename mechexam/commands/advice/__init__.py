"""What follows a message at the command line, by its code. Only these sentences name commands and flags."""

from mechexam.commands.advice import (
    authoring,
    bank,
    exams,
    formulas,
    intake,
    issuing,
    items,
    marks,
    online,
    practice,
    scans,
)

_AREAS = (items, formulas, bank, authoring, exams, intake, issuing, marks, online, practice, scans)

ADVICE = {code: text for area in _AREAS for code, text in area.ADVICE.items()}
