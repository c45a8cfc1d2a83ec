"""What one PDF is made of. It is all that a worker needs, so workers never load an exam."""

from dataclasses import dataclass

from generator.pdf.choosing import html_to_pdf
from generator.pdf.joining import appended, enlarged


@dataclass(frozen=True)
class Printout:
    html: str
    following: tuple[str, ...] = ()  # further documents, whose pages come after
    enlargement: float = 1.0  # of the first alone

    def pdf(self) -> bytes:
        pdf = html_to_pdf(self.html)
        if self.enlargement != 1:
            pdf = enlarged(pdf, self.enlargement)
        return appended(pdf, map(html_to_pdf, self.following)) if self.following else pdf
