"""The class report: its figures, and the page and PDF that show them."""

from dataclasses import dataclass
from pathlib import Path

from generator.pdf import html_to_pdf
from generator.printing.folder import file_stems, write_output
from generator.printing.overwriting import REPORT_PAGE, REPORT_PDF
from grader.course_files import CourseFiles
from grader.report.contents import Report, make_report
from grader.report.page import report_html
from grader.report.responses import gather
from grader.scoring.groups import scripts_of_group
from item_bank.errors import InputError
from item_bank.messages import Message


@dataclass(frozen=True)
class WrittenReport:
    report: Report
    page: Path
    why_no_pdf: Message | None


def class_report(files: CourseFiles, group: str | None = None) -> Report:
    with files.stored_exam() as stored:
        scripts = scripts_of_group(stored.scripts(), group)
        language = stored.heading().terms.language
    responses = gather(scripts)
    if not responses.scores:
        raise InputError(Message("no_answers_yet"), files.place)
    return make_report(responses, language, files.exam_file.grade_scale, [script.student for script in scripts])


def write_report(files: CourseFiles, group: str | None = None) -> WrittenReport:
    """That of a group has files of its own."""
    report = class_report(files, group)
    page = files.output / (f"report-{file_stems([group])[group]}.html" if group else "report.html")
    pdf = page.with_suffix(".pdf")
    title = files.exam_file.title.source(report.language)
    html = report_html(report, f"{title} · {group}" if group else title)
    REPORT_PDF.check(pdf)  # first, so that the two files never differ
    write_output(page, html.encode(), REPORT_PAGE)
    try:
        printed = html_to_pdf(html)
    except InputError as error:
        pdf.unlink(missing_ok=True)  # it would be an older report
        return WrittenReport(report, page, error.message)
    write_output(pdf, printed, REPORT_PDF)
    return WrittenReport(report, page, None)
