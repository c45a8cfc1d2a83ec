"""What the Python door says: its messages and errors in words, and the refusal of an argument that makes no sense."""

import inspect
from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

from pydantic import ConfigDict, ValidationError, validate_call

from item_bank.errors import InputError
from item_bank.messages import Level, Message
from mechexam.course.advice import ADVICE
from mechexam.phrasing import Phrasing

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")

phrase = Phrasing(ADVICE)


def worded(error: InputError) -> InputError:
    """The same error, which now reads as the problems found before it and then its own cause."""
    problems = [notice.message for notice in error.notices if notice.level is Level.PROBLEM]
    error.worded = "\n".join(map(phrase, [*problems, error.message]))
    return error


def checked(method: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    """Holds arguments to their annotations. A number will do for a text, as a student's id often is one."""
    validated = validate_call(config=ConfigDict(coerce_numbers_to_str=True))(method)
    signature = inspect.signature(method)

    @wraps(method)
    def call(*arguments: _Arguments.args, **named: _Arguments.kwargs) -> _Result:
        given = signature.bind(*arguments, **named).arguments
        try:
            return validated(*arguments, **named)
        except ValidationError as error:
            where = error.errors()[0]["loc"][0]
            # A position past the last parameter's is among the arguments that it gathers.
            name = where if isinstance(where, str) else list(given)[min(where, len(given) - 1)]
            if error.title not in (method.__name__, method.__qualname__):
                raise  # it came from within the method
            cause = Message("bad_argument", name=name, value=repr(given[name])[:60])
            raise worded(InputError(cause)) from None

    return call
