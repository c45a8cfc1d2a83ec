"""The class report: its figures, and the page and PDF that show them."""

from dataclasses import dataclass
from pathlib import Path

from generator.pdf import html_to_pdf
from generator.printing.folder import write_output
from generator.printing.overwriting import REPORT_PAGE, REPORT_PDF
from grader.course_files import CourseFiles
from grader.report.contents import Report, make_report
from grader.report.page import report_html
from grader.report.responses import gather
from item_bank.errors import InputError
from item_bank.messages import Message


@dataclass(frozen=True)
class WrittenReport:
    report: Report
    page: Path
    why_no_pdf: Message | None


def class_report(files: CourseFiles) -> Report:
    with files.stored_exam() as stored:
        scripts = stored.scripts()
    responses = gather(scripts)
    if not responses.scores:
        raise InputError(Message("no_answers_yet"), files.place)
    return make_report(responses, scripts[0].terms.language, files.exam_file.grade_scale)


def write_report(files: CourseFiles) -> WrittenReport:
    report = class_report(files)
    page = files.output / "report.html"
    pdf = page.with_suffix(".pdf")
    html = report_html(report, files.exam_file.title.source(report.language))
    REPORT_PDF.check(pdf)  # first, so that the two files never differ
    write_output(page, html.encode(), REPORT_PAGE)
    try:
        printed = html_to_pdf(html)
    except InputError as error:
        pdf.unlink(missing_ok=True)  # it would be an older report
        return WrittenReport(report, page, error.message)
    write_output(pdf, printed, REPORT_PDF)
    return WrittenReport(report, page, None)
