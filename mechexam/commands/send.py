import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from item_bank.messages import Level, Notice
from mechexam.commands.common import PATH, database_option, exam_argument, progress_bar, say, show, table_text, tell
from mechexam.language import N_, _, ngettext
from mechexam.summaries import sent_summary

if TYPE_CHECKING:
    from grader.course_files import CourseFiles
    from grader.mail.settings import MailSettings
    from grader.tasks.mailing.outbox import Kind, Outbox


@click.command(
    help=N_(
        "Mail each student their own paper, link or feedback.\n\n"
        "It shows what would go, and asks first. Run it again to send what is left: nobody gets a message twice. "
        "The server's settings may stand in mail.yaml, beside EXAM. "
        "The password is asked for, or read from MECHEXAM_SMTP_PASSWORD."
    ),
    epilog=N_("Example: mechexam send exam.yaml feedback --trial me@example.org"),
)
@exam_argument
@click.argument("what", type=click.Choice(["papers", "links", "feedback"]))
@click.option("--yes", is_flag=True, help=N_("Send without asking."))
@click.option("--trial", metavar="ADDRESS", help=N_("Send only the first message, and to this address."))
@click.option("--eml", is_flag=True, help=N_("Write .eml files instead, to send from your own mail program."))
@click.option("--moodle", type=PATH, metavar="WORKSHEET", help=N_("Write a zip for this Moodle assignment instead."))
@click.option("--note", default="", metavar="TEXT", help=N_("A paragraph of your own, for every message."))
@click.option("--again", multiple=True, metavar="STUDENT", help=N_("Send this student's message once more."))
@click.option("--from", "sender", metavar="ADDRESS", help=N_("Your own address."))
@click.option("--server", metavar="NAME", help=N_("Your mail server."))
@click.option("--port", type=click.IntRange(1, 65535), metavar="N", help=N_("Its port.  [default: 587]"))
@click.option("--user", metavar="NAME", help=N_("Your user on it."))
@click.option("--per-minute", type=click.IntRange(1, 60_000), metavar="N", help=N_("At most so many.  [default: 30]"))
@database_option
def send(
    exam: Path,
    what: "Kind",
    yes: bool,
    trial: str | None,
    eml: bool,
    moodle: Path | None,
    note: str,
    again: tuple[str, ...],
    sender: str | None,
    db: Path | None,
    **server: object,
) -> None:
    from grader.clock import now
    from grader.course_files import CourseFiles
    from grader.mail.settings import read_settings
    from grader.tasks.mailing.drafts import write_drafts
    from grader.tasks.mailing.outbox import outbox
    from grader.tasks.mailing.send import send_trial, with_again

    if len([way for way in (yes, trial, eml, moodle) if way]) > 1:
        raise click.UsageError(_("give only one of --yes, --trial, --eml and --moodle."))
    files = CourseFiles(exam, db)
    if moodle:
        _pack_for_moodle(files, what, moodle)
        return
    settings = read_settings(exam.parent, {"from": sender, **server})
    with progress_bar() as progress:
        box = with_again(outbox(files, what, note, now(), progress), again)
    if not (yes or trial or eml):
        _preview(box)
    tell(box.notices)
    if eml:
        drafts = write_drafts(files, box, settings)
        text = ngettext("Wrote {count} message to {folder}.", "Wrote {count} messages to {folder}.", len(drafts.paths))
        say(text.format(count=len(drafts.paths), folder=drafts.folder))
    elif trial:
        letter = send_trial(files, box, trial, settings, _password(settings))
        say(
            _("Sent the message for {student} to {address}, and nothing to students.").format(
                student=letter.student, address=trial
            )
        )
    elif not box.waiting:
        say(_("No message waits to be sent."))
        if yes:
            _fail_if_any_left_out(box.notices)
    elif yes or _is_confirmed():
        _send(files, box, settings)


def _pack_for_moodle(files: "CourseFiles", what: "Kind", worksheet: Path) -> None:
    from grader.clock import now
    from grader.tasks.mailing.moodle_zip import moodle_zip

    with progress_bar() as progress:
        done = moodle_zip(files, what, worksheet, now(), progress)
    tell(done.notices)
    text = ngettext("Wrote {path}, for {count} student.", "Wrote {path}, for {count} students.", done.students)
    say(text.format(count=done.students, path=done.path))


def _preview(box: "Outbox") -> None:
    if box.waiting:
        rows = [[each.student.student_id, each.student.name, each.mailing.address] for each in box.waiting]
        show(table_text([[_("Student"), _("Name"), _("E-mail")], *rows], left_aligned=3))
        first = box.waiting[0]
        show(_("The first message:") + f"\n\n{first.subject}\n\n{first.text}")
        for name, _path in first.attachments:
            show(_("Attached: {name}").format(name=name))
    say(_("To send: {waiting}. Sent before: {sent}.").format(waiting=len(box.waiting), sent=box.count_sent))


def _is_confirmed() -> bool:
    if sys.stdin.isatty():
        return click.confirm(_("Send them?"), err=True)
    say(_("Nothing was sent. To send them, add --yes."))
    return False


def _password(settings: "MailSettings") -> str:
    from grader.mail.settings import PASSWORD_VARIABLE
    from grader.tasks.mailing.send import sender_of

    sender_of(settings)
    if PASSWORD_VARIABLE in os.environ or not settings.user:
        return os.environ.get(PASSWORD_VARIABLE, "")
    return str(click.prompt(_("Password of {user}").format(user=settings.user), hide_input=True, err=True))


def _send(files: "CourseFiles", box: "Outbox", settings: "MailSettings") -> None:
    from grader.tasks.mailing.send import send

    password = _password(settings)
    with progress_bar(N_("Sending")) as progress:
        done = send(files, box, settings, password, progress)
    tell(done.notices)
    say(sent_summary(done.count))
    _fail_if_any_left_out((*box.notices, *done.notices))


def _fail_if_any_left_out(notices: Sequence[Notice]) -> None:
    if any(notice.level is Level.PROBLEM for notice in notices):
        raise SystemExit(1)
