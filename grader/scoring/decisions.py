"""The teacher's points for a part, in place of the automatic ones."""

import math

from generator.digests import digest_of
from generator.papers.records import PaperPart
from grader.values.marks import Decision, Script
from item_bank.typed.notes import Note


def decision_on(script: Script, part: PaperPart, points: float | None, reason: str) -> Decision:
    return Decision(
        label=part.label,
        typed=script.typed(part.label),
        key=part.key.as_typed(),
        automatic_share=script.automatic_share(part),
        points=points,
        out_of=part.points,
        reason=reason,
        ink=script.ink(part.label),
    )


def changes_anything(decision: Decision, script: Script, part: PaperPart) -> bool:
    """Repeating the decision in force does, if that one waits for a second look. Any decision answers a query."""
    if script.open_query(part.label):
        return True
    in_force = script.decisions.get(part.label)
    if in_force is None:
        return decision.points is not None
    is_same = (in_force.points, in_force.out_of, in_force.reason) == (decision.points, decision.out_of, decision.reason)
    return not is_same or change_under(script, part) is not None


def change_under(script: Script, part: PaperPart) -> Note | None:
    """Why the teacher should look again at the points that they gave, if they should."""
    decided = script.decisions.get(part.label)
    if decided is None:
        return None
    if decided.typed != script.typed(part.label):
        return Note("answer_changed", {"was": decided.typed})
    if script.ink(part.label) not in ("", decided.ink):
        return Note("scan_changed")
    if decided.share < 1 and decided.key != part.key.as_typed():
        return Note("key_changed")
    automatic = script.automatic_share(part)
    has_risen = automatic > decided.share + 1e-9 and not math.isclose(automatic, decided.automatic_share)
    return Note("mark_changed") if has_risen else None


def check_code(script: Script, part: PaperPart) -> str:
    """Ties points to the paper, answer and key that the teacher saw. The letter keeps it text in a spreadsheet."""
    seen = [script.paper.code, part.label, script.typed(part.label), part.key.as_typed()]
    return "x" + digest_of([*seen, *script.ink(part.label).split()])[:7]
