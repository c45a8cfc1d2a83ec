"""Short cuts past slow work, for the tests that are about something else."""

import io
from functools import cache
from types import SimpleNamespace

from pypdf import PdfWriter

from generator.printing import pool
from generator.printing.jobs import KeyJob, PaperJob, SignInJob
from grader.store import database
from grader.tasks import issue


@cache
def blank_pdf():
    writer = PdfWriter()
    writer.add_blank_page(595, 842)
    content = io.BytesIO()
    writer.write(content)
    return content.getvalue()


def print_blank_pages(patch, but=()):
    """Papers, keys and feedback come out as one blank page each, `but` for the files with these names."""

    def stand_in(real):
        return lambda job, exam: real(job, exam) if job.name in but else SimpleNamespace(pdf=blank_pdf)

    patch.setattr(pool, "cores", lambda: 1)
    for job in (PaperJob, KeyJob, SignInJob):
        patch.setattr(job, "printout", stand_in(job.printout))


def audit_each_edition_once(patch):
    """Hundreds of tests issue the same few items, each from a folder of its own."""
    audit = issue.audit
    reports = {}

    def remembering(item, draws):
        if (item.edition, draws) not in reports:
            reports[item.edition, draws] = audit(item, draws)
        return reports[item.edition, draws]

    patch.setattr(issue, "audit", remembering)


def migrate_one_new_database(patch):
    """The others start as copies of it. A database that holds anything is always really migrated."""
    upgrade = database._upgrade
    empty = {}

    def copying(file, revision):
        if revision is None and database.SCHEMA in empty:
            file.path.write_bytes(empty[database.SCHEMA])
            return
        upgrade(file, revision)
        if revision is None:
            empty[database.SCHEMA] = file.path.read_bytes()

    patch.setattr(database, "_upgrade", copying)
