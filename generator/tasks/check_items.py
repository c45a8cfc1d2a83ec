"""The audit of several items."""

from collections.abc import Callable, Sequence

from generator.tasks.common import find_item, own_ids
from item_bank.audit.checks import Report, audit
from item_bank.bank import Bank
from item_bank.errors import InputError


def check_items(
    bank: Bank, names: Sequence[str], *, draws: int, on_start: Callable[[str], None] = lambda name: None
) -> tuple[Report, ...]:
    """A report on each named item. With no names: on the teacher's own, or else on the built-in ones."""
    reports = []
    for name in names or own_ids(bank) or bank.paths:
        on_start(name)
        try:
            reports.append(audit(find_item(bank, name), draws))
        except InputError as error:
            reports.append(Report(name, faults=(error.message,)))
    return tuple(reports)
