"""The files beside an item. Its Python is trusted code, and runs with the user's rights."""

import inspect
import sys
import traceback
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from types import ModuleType

from item_bank.errors import BadValueError, InputError, did_you_mean
from item_bank.files.decoding import decode, read_bytes
from item_bank.files.editions import Edition
from item_bank.messages import Message, Place


@dataclass(frozen=True)
class Function:
    """A function of an item. Its parameters name the givens and steps that it takes."""

    code: Callable[..., object]
    inputs: tuple[str, ...]
    place: Place

    def __call__(self, value_of: Callable[[str], object]) -> object:
        arguments = {name: value_of(name) for name in self.inputs}
        try:
            return self.code(**arguments)
        except Exception as error:
            raise _located(error, self.place.file) from error


class Companion:
    """Reads from the item's folder, or else from a kept edition alone."""

    def __init__(self, item_path: Path, kept: Edition | None = None) -> None:
        self.path = item_path.with_suffix(".py")
        self.is_kept = kept is not None
        self._contents = dict(kept.files) if kept else {}

    def draft(self, name: str, content: bytes) -> None:
        """Takes this for the file's content, whatever the folder holds."""
        self._contents[name] = content

    def has(self, name: str) -> bool:
        return name in self._contents or (not self.is_kept and (self.path.parent / name).is_file())

    def content(self, name: str) -> bytes:
        """A file is read once, so the edition that is kept is the one that was used."""
        if name not in self._contents:
            self._contents[name] = read_bytes(self.path.parent / name)
        return self._contents[name]

    def has_function(self, name: str) -> bool:
        return self.has(self.path.name) and inspect.isfunction(getattr(self._module, name, None))

    def function(self, name: str, named_at: Place | None) -> Function:
        if not self.has(self.path.name):
            raise InputError(Message("python_file_missing", name=name, file=self.path.name), named_at)
        code = getattr(self._module, name, None)
        if not inspect.isfunction(code):
            cause = Message("python_function_missing", file=self.path.name, name=name)
            raise InputError(cause.then(did_you_mean(name, vars(self._module))), named_at)
        place = Place(code.__code__.co_filename, code.__code__.co_firstlineno)
        return Function(code, tuple(inspect.signature(code).parameters), place)

    @cached_property
    def _module(self) -> ModuleType:
        # Compiled afresh, not imported: a cached .pyc can hide an edit made within the same second.
        source, _ = decode(self.content(self.path.name), Place(str(self.path)))
        module = ModuleType(f"mechexam item {self.path}")
        module.__file__ = str(self.path)
        sys.modules[module.__name__] = module
        try:
            exec(compile(source, str(self.path), "exec"), vars(module))
        except SyntaxError as error:
            raise InputError(
                Message("python_syntax_error", reason=error.msg), Place(str(self.path), error.lineno)
            ) from None
        except Exception as error:
            raise _located(error, str(self.path)) from error
        return module


def _located(error: Exception, file: str) -> InputError:
    """What an item's Python raised, at the last line of that file which it passed through."""
    lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == file]
    place = Place(file, lines[-1] if lines else None)
    if isinstance(error, BadValueError | InputError):
        return InputError(error.cause, place)
    return InputError(Message("python_failed", kind=type(error).__name__, reason=str(error)), place)
