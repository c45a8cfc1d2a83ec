"""The `mechexam` command."""

import io
import sys
from typing import Any

import click

from item_bank.errors import InputError
from mechexam.commands.bank import bank
from mechexam.commands.common import phrase, tell
from mechexam.commands.demo import demo
from mechexam.commands.export import export
from mechexam.commands.feedback import feedback
from mechexam.commands.generate import generate
from mechexam.commands.grade import grade
from mechexam.commands.history import history
from mechexam.commands.init import init
from mechexam.commands.key import key
from mechexam.commands.override import override
from mechexam.commands.practice import practice, serve, struggles
from mechexam.commands.regrade import regrade
from mechexam.commands.report import report
from mechexam.commands.review import review
from mechexam.commands.scores import scores

_BEFORE_THE_EXAM = (demo, init, bank, generate, key)
_MARKING = (grade, review, override, regrade)
_AFTERWARDS = (scores, feedback, history, report, export)
_PRACTICE = (practice, serve, struggles)


class _Main(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)  # in the teacher's order of work

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except InputError as error:
            tell(error.notices)
            raise click.ClickException(phrase(error.message)) from None
        except OSError as error:
            if isinstance(error, BrokenPipeError):
                raise
            is_locked = isinstance(error, PermissionError) and sys.platform == "win32"
            hint = " If another program has it open, close it." if is_locked else ""
            raise click.ClickException(f"{error.filename or 'output'}: {error.strerror or error}.{hint}") from None


@click.group(
    cls=_Main,
    commands=[*_BEFORE_THE_EXAM, *_MARKING, *_AFTERWARDS, *_PRACTICE],
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(package_name="mechexam")
def main() -> None:
    """Print a different mechanics exam for each student, and grade their answers from a spreadsheet.

    New here? Run 'mechexam demo'.
    """
    from generator.library_logs import hide_library_logs
    from generator.printing.processes import collect_garbage_seldom

    collect_garbage_seldom()
    hide_library_logs()
    for stream in (sys.stdout, sys.stderr):
        # Data that is piped to a file is UTF-8 whatever the locale.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="replace")
