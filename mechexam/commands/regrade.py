from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from mechexam.commands.common import database_option, exam_argument, phrase, say, show, table_text, tell
from mechexam.language import N_, _, ngettext
from mechexam.statuses import points, status_name, total

if TYPE_CHECKING:
    from generator.papers.records import PaperPart
    from generator.papers.results import PartScore, Score
    from grader.tasks.regrade import Regraded
    from item_bank.texts.authored import Language

_DECIMALS = 4


@click.command(
    help=N_(
        "Mark the stored answers again, after you mend something.\n\n"
        "It applies mended items, tolerances, points and policy. The numbers that students were given stay as they "
        "were printed. WHAT is a question (Q2), a part (Q2b), an item's id, or ITEM:PART."
    ),
    epilog=N_("Example: mechexam regrade exam.yaml --credit Q2b --dry-run"),
)
@exam_argument
@click.option("--dry-run", is_flag=True, help=N_("List the changes, but store nothing."))
@click.option("--never-lower", is_flag=True, help=N_("Let no total fall."))
@click.option("--void", multiple=True, metavar="WHAT", help=N_("Leave this out of totals and of the maximum."))
@click.option("--credit", multiple=True, metavar="WHAT", help=N_("Give everyone who sat its full points."))
@click.option("--restore", multiple=True, metavar="WHAT", help=N_("Undo --void or --credit."))
@click.option("--new-edition", multiple=True, metavar="ITEM", help=N_("Take the later edition of a built-in item."))
@database_option
def regrade(
    exam: Path,
    dry_run: bool,
    never_lower: bool,
    void: tuple[str, ...],
    credit: tuple[str, ...],
    restore: tuple[str, ...],
    new_edition: tuple[str, ...],
    db: Path | None,
) -> None:
    from grader.course_files import CourseFiles
    from grader.tasks.regrade import RegradeOptions, regrade

    options = RegradeOptions(
        void=void, credit=credit, restore=restore, new_editions=new_edition, never_lower=never_lower, dry_run=dry_run
    )
    if options.contradicts_itself:
        raise click.UsageError(_("name each question under only one of --void, --credit and --restore."))
    done = regrade(CourseFiles(exam, db), options)
    tell(done.notices)
    _show_changes(done, dry_run)


def _show_changes(done: "Regraded", dry_run: bool) -> None:
    rows = sorted([*_key_rows(done), *_score_rows(done)], key=lambda row: row[0])
    if not rows and not done.settings:
        say(_("No key and no mark changes."))
        return
    for setting in done.settings:
        show(phrase(setting.message))
    if rows:
        header = [_("Student"), _("Part"), _("What"), _("Before"), _("After")]
        show(table_text([header, *rows], left_aligned=len(header)).rstrip())
    tally = ngettext("{rises} total up, {falls} down.", "{rises} totals up, {falls} down.", done.rises)
    outcome = _("Dry run: nothing was stored. {tally}") if dry_run else _("Regraded: {tally}")
    say(outcome.format(tally=tally.format(rises=done.rises, falls=done.falls)))
    if rows and not dry_run:
        say(_("To print keys and solutions that agree with this, run 'mechexam generate' again."))


def _key_rows(done: "Regraded") -> Iterator[list[str]]:
    for change in done.parts:
        who = change.student_id or _("paper {code}").format(code=change.paper)
        before = _aspects(change.before, done.language)
        after = _aspects(change.after, done.language)
        for aspect in before:
            if before[aspect] != after[aspect]:
                yield [who, change.before.label, aspect, before[aspect], after[aspect]]


def _aspects(part: "PaperPart", language: "Language") -> dict[str, str]:
    tolerance = part.key.tolerance_message()
    return {
        _("key"): part.key.as_printed(language),
        _("tolerance"): phrase(tolerance) if tolerance else "",
        _("worth"): points(part.points, _DECIMALS),
    }


def _score_rows(done: "Regraded") -> Iterator[list[str]]:
    for change in done.scores:
        student = change.before.student_id
        for label, part in change.after.parts.items():
            if _mark(change.before.parts[label]) != _mark(part):
                yield [student, label, _("mark"), _mark(change.before.parts[label]), _mark(part)]
        if _total(change.before) != _total(change.after):
            yield [student, "", _("total"), _total(change.before), _total(change.after)]


def _mark(part: "PartScore") -> str:
    if not part.max:
        return _("void")
    return f"{points(part.points, _DECIMALS)} ({status_name(part.status)})"


def _total(score: "Score") -> str:
    text = total(score.total, score.max, _DECIMALS)
    return _("{total} ({kept} kept)").format(total=text, kept=points(score.kept, _DECIMALS)) if score.kept else text
