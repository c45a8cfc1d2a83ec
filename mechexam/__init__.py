"""A different, equally fair mechanics exam for every student.

In Python, start from `Course`. A user's mistake raises `InputError`. Besides those, only `item_bank.figures` and
`item_bank.mechanics` are offered, to the Python of an item.
"""

from typing import TYPE_CHECKING

from item_bank.errors import InputError

if TYPE_CHECKING:
    from mechexam.course import Course

__all__ = ["Course", "InputError"]


def __getattr__(name: str) -> object:
    """Loads `Course` and its libraries only when it is asked for, so that `mechexam --help` is quick."""
    if name != "Course":
        raise AttributeError(f"module 'mechexam' has no attribute '{name}'")
    from mechexam.course import Course

    return Course


def __dir__() -> list[str]:
    return __all__
