from pathlib import Path

import click

from mechexam.commands.common import database_option, exam_argument, group_option, output_option, phrase, say
from mechexam.language import N_, _, teacher_language


@click.command(
    help=N_(
        "Write the class report.\n\n"
        "It opens with what to act on, and goes on to statistics, fairness and copy evidence."
    ),
    epilog=N_("Example: mechexam report exam.yaml"),
)
@exam_argument
@click.option("--json", "as_json", is_flag=True, help=N_("Write the figures as JSON, and no page."))
@group_option
@output_option
@database_option
def report(exam: Path, as_json: bool, group: str | None, out: Path | None, db: Path | None) -> None:
    from grader.course_files import CourseFiles
    from grader.report.page import findings
    from grader.tasks.report import class_report, write_report

    files = CourseFiles(exam, db, out)
    if as_json:
        click.echo(class_report(files, group).as_json(), nl=False)
        return
    written = write_report(files, group)
    for finding in findings(written.report, teacher_language()):
        say(f"- {finding}")
    if written.why_no_pdf:
        say(_("Wrote {page}, but no PDF. {cause}").format(page=written.page, cause=phrase(written.why_no_pdf)))
    else:
        say(_("Wrote {page}, and the same as PDF.").format(page=written.page))
