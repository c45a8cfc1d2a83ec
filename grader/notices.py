"""What a command has to tell the teacher, gathered while it works."""

from dataclasses import dataclass, field

from item_bank.errors import Place


@dataclass
class Notices:
    notices: list[str] = field(default_factory=list)  # something was interpreted, and is said so
    problems: list[str] = field(default_factory=list)  # something was left out

    def notice(self, text: str, place: Place | None = None) -> None:
        self.notices.append(f"{place}: {text}" if place else text)

    def problem(self, text: str, place: Place | None = None) -> None:
        self.problems.append(f"{place}: {text}" if place else text)


def listing(names: list[str], most: int = 12) -> str:
    shown = ", ".join(names[:most])
    return shown if len(names) <= most else f"{shown} and {len(names) - most} more"


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"
