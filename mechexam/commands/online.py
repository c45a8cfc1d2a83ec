from pathlib import Path

import click

from mechexam.commands.common import PATH, database_option, exam_argument, phrase, say, show, table_text, tell
from mechexam.commands.serving import host_option, port_option, proxy_option
from mechexam.language import N_, _, ngettext
from mechexam.summaries import collected_summary, extended_summary, released_summary


@click.command(
    help=N_(
        "Write each student's private link, as CSV.\n\n"
        "A link shows the paper while hand-in is open, and the marks once you release them."
    ),
    epilog=N_("Example: mechexam links exam.yaml --url https://exams.example.org"),
)
@exam_argument
@click.option("--url", metavar="ADDRESS", help=N_("The address at which students reach 'mechexam host'."))
@click.option("--revoke", multiple=True, metavar="STUDENT", help=N_("End this student's link."))
@click.option("--renew", multiple=True, metavar="STUDENT", help=N_("End this student's link, and give them a new one."))
@click.option("-o", "--output", type=PATH, help=N_("Write to this file."))
@database_option
def links(
    exam: Path, url: str | None, revoke: tuple[str, ...], renew: tuple[str, ...], output: Path | None, db: Path | None
) -> None:
    from grader.course_files import CourseFiles
    from grader.exports.spreadsheets import csv_text
    from grader.tasks.online.links import LINKS_FILE, links, save_links

    files = CourseFiles(exam, db)
    made = links(files, url, revoke, renew)
    tell(made.notices)
    path = output or files.output / LINKS_FILE
    save_links(made, path)
    if not output:
        show(csv_text(made.rows).rstrip("\n"))
    text = ngettext("Wrote {count} link to {path}.", "Wrote {count} links to {path}.", len(made.links))
    say(text.format(count=len(made.links), path=path) + " " + _("Give each student only their own."))


@click.command(
    help=N_("Serve the students' links.\n\nIt marks each hand-in when that student's time is up."),
    epilog=N_("Example: mechexam host homework-1.yaml midterm.yaml --host 0.0.0.0"),
)
@click.argument("exams", metavar="EXAM...", type=PATH, nargs=-1, required=True)
@port_option
@host_option
@proxy_option
@database_option
def host(exams: tuple[Path, ...], port: int, host: str, behind_proxy: bool, db: Path | None) -> None:
    from grader.course_files import CourseFiles
    from mechexam.hand_in.hosting import Hosting

    hosting = Hosting([CourseFiles(exam, db) for exam in exams], host, port, behind_proxy, phrase)
    say(_("Serving the students' links at {address} (Ctrl-C stops).").format(address=hosting.address))
    tell(hosting.notices)
    hosting.start()
    try:
        hosting.wait()
    except KeyboardInterrupt:
        hosting.stop()


@click.command(
    help=N_("Give one student extra time to hand in.\n\nTIME is such as 30min, 2h, 3days or 25%. 0 takes it back."),
    epilog=N_("Example: mechexam extend exam.yaml 1003 30min"),
)
@exam_argument
@click.argument("student_id", metavar="STUDENT")
@click.argument("time")
@database_option
def extend(exam: Path, student_id: str, time: str, db: Path | None) -> None:
    from grader.course_files import CourseFiles
    from grader.tasks.online.extend import extend

    done = extend(CourseFiles(exam, db), student_id, time)
    say(extended_summary(done))


@click.command(
    help=N_("Show who has handed in, and mark the hand-ins of those whose time is up."),
    epilog=N_("Example: mechexam collect exam.yaml"),
)
@exam_argument
@database_option
def collect(exam: Path, db: Path | None) -> None:
    from grader.clock import now
    from grader.course_files import CourseFiles
    from grader.tasks.online.collect import collect
    from grader.tasks.online.overview import overview
    from mechexam.tables.hand_ins import hand_in_header, hand_in_row

    files = CourseFiles(exam, db)
    graded = collect(files, now())
    rows = [hand_in_row(each, files.exam_file.window) for each in overview(files, now()).students]
    show(table_text([hand_in_header(), *rows], left_aligned=2).rstrip("\n"))
    tell(graded.notices)
    say(collected_summary(graded))


@click.command(
    help=N_("Let each student's link show their marks and worked solution, and take their queries."),
    epilog=N_("Example: mechexam release exam.yaml"),
)
@exam_argument
@click.option("--withdraw", "is_withdrawing", is_flag=True, help=N_("Hide them again, and take no more queries."))
@click.option("--no-queries", is_flag=True, help=N_("Show the marks, but take no more queries."))
@database_option
def release(exam: Path, is_withdrawing: bool, no_queries: bool, db: Path | None) -> None:
    from grader.clock import now
    from grader.course_files import CourseFiles
    from grader.tasks.online.release import release, withdraw

    if is_withdrawing:
        withdraw(CourseFiles(exam, db))
        say(_("The marks are hidden again."))
        return
    done = release(CourseFiles(exam, db), now(), takes_queries=not no_queries)
    tell(done.notices)
    say(released_summary(done.students) + " " + _("They can see them while 'mechexam host' runs."))
