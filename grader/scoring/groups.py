"""The students of one group or room."""

from collections.abc import Collection, Iterable, Sequence

from generator.papers.arrangements import natural_order
from grader.values.marks import Script
from grader.values.students import Student
from item_bank.errors import InputError
from item_bank.messages import Message
from item_bank.texts.folding import folded


def group_names(students: Iterable[Student]) -> list[str]:
    """Each once, however its capitals and accents were typed."""
    names = {folded(name): name for student in reversed(list(students)) for name in student.arrangements.groups}
    return sorted(names.values(), key=natural_order)


def of_group(students: Collection[Student], group: str | None) -> list[Student]:
    """All of them, if `group` is None."""
    chosen = [student for student in students if group is None or student.arrangements.is_in(group)]
    if group is not None and not chosen:
        names = group_names(students)
        raise InputError(
            Message("no_such_group", group=group, groups=names) if names else Message("roster_has_no_groups")
        )
    return chosen


def scripts_of_group(scripts: Sequence[Script], group: str | None) -> list[Script]:
    chosen = set(of_group([script.student for script in scripts], group))
    return [script for script in scripts if script.student in chosen]
