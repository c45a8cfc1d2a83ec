"""Printing takes most of a second a file, and tests of other things need only the files to be there."""

import io
from functools import cache

from pypdf import PdfWriter

from generator.printing import pool
from generator.printing.jobs import KeyJob, PaperJob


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
        return lambda job, exam: real(job, exam) if job.name in but else blank_pdf()

    patch.setattr(pool, "cores", lambda: 1)
    for job in (PaperJob, KeyJob):
        patch.setattr(job, "printed", stand_in(job.printed))
