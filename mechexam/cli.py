"""The `mechexam` command."""

import io
import sys
from functools import cache
from typing import Any

import click

from item_bank.errors import InputError
from mechexam.commands.bank import bank
from mechexam.commands.common import phrase, show, tell
from mechexam.commands.confirm import confirm
from mechexam.commands.demo import demo
from mechexam.commands.export import export
from mechexam.commands.feedback import feedback
from mechexam.commands.generate import generate
from mechexam.commands.grade import grade
from mechexam.commands.history import history
from mechexam.commands.init import init
from mechexam.commands.key import key
from mechexam.commands.online import collect, extend, host, links, release
from mechexam.commands.override import override
from mechexam.commands.practice import practice, serve, struggles
from mechexam.commands.regrade import regrade
from mechexam.commands.report import report
from mechexam.commands.review import review
from mechexam.commands.scan import place, scan
from mechexam.commands.scores import scores
from mechexam.commands.send import send
from mechexam.commands.term import backup, erase, next_year, restore, student_data
from mechexam.commands.totals import totals
from mechexam.commands.translating import translate_click, translated
from mechexam.commands.workbench import open_workbench
from mechexam.language import N_, _, teacher_language
from mechexam.os_errors import as_input_error

_BEFORE_THE_EXAM = (open_workbench, demo, init, bank, generate, key)
_ONLINE = (links, send, host, extend, collect)
_MARKING = (scan, place, grade, review, confirm, override, regrade)
_AFTERWARDS = (scores, feedback, release, history, report, export)
_THE_TERM = (totals, backup, restore, next_year, student_data, erase)
_PRACTICE = (practice, serve, struggles)


class _Main(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)  # in the teacher's order of work

    def main(self, *arguments: Any, **settings: Any) -> Any:
        _pipe_in_utf8()
        translate_click()
        return click.Group.main(_translated_once(teacher_language()), *arguments, **settings)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except InputError as error:
            tell(error.notices)
            raise click.ClickException(phrase(error.message)) from None
        except BrokenPipeError:
            raise  # the reader has seen enough, and click ends quietly
        except OSError as error:
            raise click.ClickException(phrase(as_input_error(error).message)) from None


@cache
def _translated_once(language: str) -> click.Group:
    """All the commands in the teacher's language, which is given so that each language is kept apart."""
    return translated(main)


def _pipe_in_utf8() -> None:
    """Data that is piped to a file is UTF-8 whatever the locale."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="replace")


def _show_version(context: click.Context, option: click.Parameter, is_asked: bool) -> None:
    """click's own option is worded on import, before the language is known."""
    if is_asked and not context.resilient_parsing:
        from importlib.metadata import version

        show(_("{program}, version {version}").format(program=context.info_name, version=version("mechexam")))
        context.exit()


@click.group(
    cls=_Main,
    commands=[*_BEFORE_THE_EXAM, *_ONLINE, *_MARKING, *_AFTERWARDS, *_THE_TERM, *_PRACTICE],
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    help=N_(
        "Print a different mechanics exam for each student, and grade their answers from scans or a spreadsheet.\n\n"
        "New here? Run 'mechexam open' to do it all in your browser, or 'mechexam demo' to see the commands."
    ),
)
@click.option(
    "--version",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_show_version,
    help=N_("Show the version and exit."),
)
def main() -> None:
    from generator.garbage import collect_garbage_seldom
    from generator.library_logs import hide_library_logs

    collect_garbage_seldom()
    hide_library_logs()
