"""Practice in the terminal."""

import mimetypes
import os
import re
import sys
import textwrap
import time
import unicodedata
from dataclasses import dataclass
from pathlib import Path

import click

from generator.printing.folder import write_whole
from generator.translations import Translations
from item_bank.kinds.base import Status
from item_bank.showing.pictures import Picture
from item_bank.texts.authored import LANGUAGES, Language, RichText
from item_bank.variants.presentation import Presentation
from mechexam.practice.library import Library, language_of, new_seed, variant_for
from mechexam.practice.mastery import mastery_of, most_needed
from mechexam.practice.problem import Problem
from mechexam.practice.progress import Progress

_LEARNER = "terminal"
_WIDTH = 96
_COMMANDS = ("hint", "solution", "skip", "next", "quit")
_PARAGRAPH_BREAK = re.compile(r"\n\s*\n")  # the empty line in "One.\n\nTwo."


def practise(library: Library, language: Language, may_open_figures: bool) -> None:
    """Asks one problem after another until the user quits."""
    progress = Progress(_data_folder() / "practice.db")
    opens_figures = may_open_figures and _has_screen() and sys.stdin.isatty()
    Terminal(library, progress, language, opens_figures).run()


def _has_screen() -> bool:
    return sys.platform in ("win32", "darwin") or any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY")))


def _data_folder() -> Path:
    """Where this system keeps a user's data, in a folder of ours."""
    if chosen := os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_DATA_HOME"):
        return Path(chosen) / "mechexam"
    return Path.home() / ("Library/Application Support" if sys.platform == "darwin" else ".local/share") / "mechexam"


@dataclass
class Terminal:
    library: Library
    progress: Progress
    language: Language
    opens_figures: bool

    def run(self) -> None:
        words = Translations(self.language)
        click.echo(words.practice("commands"))
        try:
            problem = self._left_unfinished() or self._next(after=None)
            while True:
                self._work_on(problem)
                problem = self._next(after=problem.item_id)
        except click.Abort:
            click.echo()
        known = self.progress.standings(_LEARNER)
        for topic, entries in self.library.topics.items():
            if any(entry.id in known for entry in entries):
                click.echo(f"  {mastery_of([entry.id for entry in entries], known):4.0%}  {words.topic(topic)}")
        click.echo(words.practice("saved", path=str(self.progress.path)))

    def _problem(self, id: str, seed: str) -> Problem:
        item = self.library.item(id)
        return Problem(Presentation(variant_for(item, seed), language_of(item, self.language)), seed)

    def _next(self, after: str | None) -> Problem:
        id = most_needed(list(self.library.entries), self.progress.standings(_LEARNER), time.time(), after)
        return self._problem(id, new_seed())

    def _left_unfinished(self) -> Problem | None:
        latest = self.progress.latest(_LEARNER)
        if latest is None or latest[0] not in self.library.entries:
            return None
        problem = self._problem(*latest)
        work = self.progress.work(_LEARNER, problem)
        if work.saw_solution or not problem.unsolved(work):
            return None
        click.echo(Translations(self.language).practice("resuming"))
        return problem

    def _work_on(self, problem: Problem) -> None:
        shown = problem.shown
        words = Translations(self.language)
        with self.progress.working(_LEARNER, problem) as (work, _):
            unsolved = problem.unsolved(work)
        click.echo("\n" + click.style(shown.title.plain, bold=True))
        _write(shown.statement)
        self._figure(shown.figure, "figure")
        for name in problem.keys:
            self._ask(problem, name)
            if name not in problem.answerable:
                click.echo(words.practice("on_paper"))
            elif name not in unsolved:
                click.echo(f"> {work.checked[name]}  ✓")
            elif (command := self._answer(problem, name)) == "next":
                return
            elif command == "solution":
                self._solution(problem)
                break
        while _read(words.practice("go_on") + ": ")[0] == "solution":
            self._solution(problem)

    def _ask(self, problem: Problem, name: str) -> None:
        shown = problem.shown
        display = shown.display(name)
        click.echo()
        _write(shown.ask(name), f"{problem.labels[name]}) " if len(problem.keys) > 1 else "")
        for option in display.options:
            _write(option.text, f"  {option.letter}  ")
            self._figure(shown.printed_picture(option.figure), f"option-{option.letter}", opens=False)
        if display.hint:
            click.echo(f"{Translations(self.language).note(display.hint)} {display.hint_maths.plain}".strip())

    def _answer(self, problem: Problem, name: str) -> str | None:
        """Asks until the part is right, or gives the command that ended it."""
        unit = problem.shown.display(name).unit.plain
        while True:
            command, typed = _read(f"[{unit}] > " if unit else "> ")
            if command == "hint":
                self._hint(problem, name)
            elif command:
                return command
            elif self._check(problem, name, typed):
                return None

    def _hint(self, problem: Problem, name: str) -> None:
        with self.progress.working(_LEARNER, problem) as (work, _):
            hint = problem.take_hint(work, name)
        if hint:
            _write(hint.why, "  ")
            _write(hint.line, "  ")
        else:
            _write(RichText(Translations(self.language).practice("no_hints")), "  ")

    def _check(self, problem: Problem, name: str, typed: str) -> bool:
        """Marks an answer and says how it went. True if it is accepted."""
        words = Translations(self.language)
        with self.progress.working(_LEARNER, problem) as (work, attempts):
            work.typed[name] = typed
            attempts += problem.check(work)
        verdict = problem.verdicts(work).get(name)
        if verdict is None:
            click.echo(words.practice("commands"))
            return False
        is_read, reading = problem.reading(name, work.typed)
        said = [f"{reading}."] if is_read else []
        said += [f"{words.status(verdict.status)}.", words.note(verdict.note)]
        if verdict.status.needs_teacher:
            said.append(words.practice("no_attempt"))
        _write(RichText(" ".join(filter(None, said))), "  ")
        return verdict.status in (Status.CORRECT, Status.FOLLOW_THROUGH)

    def _solution(self, problem: Problem) -> None:
        with self.progress.working(_LEARNER, problem) as (work, _):
            work.saw_solution = True
        shown = problem.shown
        click.echo("\n" + click.style(Translations(self.language)("solution"), bold=True))
        _write(shown.approach)
        for name, steps in shown.worked_steps(list(problem.keys)).items():
            display = shown.display(name)
            _write(shown.ask(name), f"{problem.labels[name]}) ")
            for number, step in enumerate(steps, 1):
                _write(step.why, "    ")
                self._figure(shown.step_figure(step), f"solution-{problem.labels[name]}{number}")
                _write(step.line, "    ")
                _write(step.results, "    ")
            _write(shown.why(name), "    ")
            for option in display.options:
                _write(option.text, f"    {option.letter}  ")
                _write(option.why, "       " if option.text else f"    {option.letter}  ")
            _write(display.answer, "    → ")
            self._figure(shown.solution_figure(name), f"solution-{problem.labels[name]}")

    def _figure(self, picture: Picture | None, name: str, opens: bool = True) -> None:
        if picture is None:
            return
        path = _data_folder() / "figures" / f"{name}{mimetypes.guess_extension(picture.media_type)}"
        write_whole(path, picture.standalone())
        _write(RichText(picture.alt), "  ")
        click.echo(f"  {Translations(self.language).practice('figure')}: {path}")
        if opens and self.opens_figures:
            click.launch(str(path))


def _read(prompt: str) -> tuple[str | None, str]:
    """The command that was typed in either language, if any, and the text."""
    typed = str(click.prompt(prompt, default="", show_default=False, prompt_suffix="")).strip()
    commands = {_bare(Translations(each).practice(f"word_{name}")): name for each in LANGUAGES for name in _COMMANDS}
    command = (commands | {"?": "hint"}).get(_bare(typed))
    if command == "quit":
        raise click.Abort
    return command, typed


def _bare(word: str) -> str:
    """In lower case and with no accents."""
    return unicodedata.normalize("NFKD", word.lower()).encode("ascii", "ignore").decode()


def _write(wording: RichText, lead: str = "") -> None:
    """Wraps each paragraph, with `lead` before its first line and the others indented to match."""
    text = wording.lines.replace("**", "").strip()
    for paragraph in filter(None, _PARAGRAPH_BREAK.split(text)):
        if table := _aligned_table(paragraph):
            click.echo(table)
        else:
            line = " ".join(paragraph.split())
            click.echo(textwrap.fill(line, _WIDTH, initial_indent=lead, subsequent_indent=" " * len(lead)))


def _aligned_table(paragraph: str) -> str | None:
    """A Markdown table as plain columns, or None if the paragraph is no table."""
    if not paragraph.lstrip().startswith("|"):
        return None
    lines = [line for line in paragraph.splitlines() if line.strip("|:- ")]  # all but the rule under the header
    rows = [line.strip().strip("|").split("|") for line in lines]
    if len(rows) < 2 or any(len(row) != len(rows[0]) for row in rows):
        return None
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join(" ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
