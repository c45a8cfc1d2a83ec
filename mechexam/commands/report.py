from pathlib import Path

import click

from item_bank.errors import InputError
from mechexam.commands.common import database_option, exam_argument, output_option, say


@click.command(epilog="Example: mechexam report exam.yaml")
@exam_argument
@click.option("--json", "as_json", is_flag=True, help="Write the figures as JSON, and no page.")
@output_option
@database_option
def report(exam: Path, as_json: bool, out: Path | None, db: Path | None) -> None:
    """Write the class report.

    It opens with what to act on, and goes on to statistics, fairness and copy evidence.
    """
    from generator.pdf import html_to_pdf
    from generator.printing.folder import write_output
    from generator.printing.overwriting import REPORT_PAGE, REPORT_PDF
    from grader.course import Course
    from grader.report.contents import make_report
    from grader.report.page import findings, report_html
    from grader.report.responses import gather
    from grader.scores import read_scripts

    course = Course(exam, db, out)
    with course.issued() as (session, issued):
        language, responses = issued.heading.terms.language, gather(issued, read_scripts(session, issued))
    if not responses.scores:
        raise InputError("no answers are stored yet. Run 'mechexam grade' first.")
    made = make_report(responses, language, course.exam_file.grade_scale)
    if as_json:
        click.echo(made.as_json(), nl=False)
        return
    page, pdf = course.output / "report.html", course.output / "report.pdf"
    html = report_html(made, course.exam_file.title.source(made.language))
    REPORT_PDF.check(pdf)  # first, so that the two files never differ
    write_output(page, html.encode(), REPORT_PAGE)
    for finding in findings(made, language):
        say(f"- {finding}")
    try:
        printed = html_to_pdf(html)
    except InputError as error:
        pdf.unlink(missing_ok=True)  # it would be an older report
        say(f"Wrote {page}, but no PDF. {error}")
    else:
        write_output(pdf, printed, REPORT_PDF)
        say(f"Wrote {page}, and the same as PDF.")
