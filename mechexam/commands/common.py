"""Arguments and output that commands share. Data goes to standard output, all else to standard error."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import click

from item_bank.messages import Level, Notice
from mechexam.commands.advice import ADVICE
from mechexam.language import N_, _
from mechexam.phrasing import Phrasing

# A missing file is reported by the code that reads it, as a mistake and not as wrong usage.
PATH = click.Path(path_type=Path, readable=False)

exam_argument = click.argument("exam", type=PATH)
database_option = click.option("--db", type=PATH, help=N_("The database.  [default: course.db beside EXAM]"))
output_option = click.option("--out", type=PATH, help=N_("The output folder.  [default: out/<exam id> beside EXAM]"))
jobs_option = click.option("--jobs", type=click.IntRange(1, 60), metavar="N", help=N_("Print on N processes."))
group_option = click.option("--group", metavar="NAME", help=N_("Only the students of this group or room."))
column_option = click.option(
    "--column",
    "mappings",
    multiple=True,
    metavar='"HEADER=ROLE"',
    help=N_("Say what a column holds, such as student_id, Q2a or ignore."),
)

sheet_option = click.option(
    "--sheet", metavar="NAME", help=N_("The sheet to read, if a workbook has several that fit.")
)

_MOST_MESSAGES = 200
_CONTROL_CHARACTER = re.compile(r"[\0-\x08\x0b-\x1f\x7f-\x9f]")  # such as the escape that starts a colour
_LEADS = {Level.NOTE: N_("Note: {text}"), Level.WARNING: N_("Warning: {text}"), Level.PROBLEM: N_("Problem: {text}")}

phrase = Phrasing(ADVICE)


def _harmless(text: str) -> str:
    """Users' text must not steer the terminal."""
    return _CONTROL_CHARACTER.sub("\ufffd", text)


def say(text: str = "") -> None:
    click.echo(_harmless(text), err=True)


def show(text: str = "") -> None:
    click.echo(_harmless(text))


def say_each(prefix: str, texts: Sequence[str]) -> None:
    for text in texts[:_MOST_MESSAGES]:
        say(prefix + text)
    if len(texts) > _MOST_MESSAGES:
        say(prefix + _("and {count} more").format(count=len(texts) - _MOST_MESSAGES) + ".")


def tell(notices: Sequence[Notice]) -> None:
    """Each once, the problems last."""
    for level, lead in _LEADS.items():
        texts = dict.fromkeys(phrase(each.message) for each in notices if each.level is level)
        say_each("", [_(lead).format(text=text) for text in texts])


def table_text(rows: Sequence[Sequence[str]], left_aligned: int) -> str:
    """Columns under a header: the first few aligned left, and the rest right. Nothing is cut to fit."""
    from rich.cells import cell_len

    rows = [[_harmless(" ".join(cell.split())) for cell in row] for row in rows]
    widths = [max(map(cell_len, column)) for column in zip(*rows, strict=True)]
    lines = []
    for row in (rows[0], ["-" * width for width in widths], *rows[1:]):
        cells = []
        for column, (cell, width) in enumerate(zip(row, widths, strict=True)):
            gap = " " * (width - cell_len(cell))
            cells.append(cell + gap if column < left_aligned else gap + cell)
        lines.append("  ".join(cells).rstrip() + "\n")
    return "".join(lines)


@contextmanager
def progress_bar(title: str = N_("Printing")) -> Iterator[Callable[[int, int], None]]:
    """Gives a function to call with how many are done, and of how many."""
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    console = Console(stderr=True)
    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task(_(title), visible=False)
        yield lambda done, total: bar.update(task, completed=done, total=total, visible=True)
