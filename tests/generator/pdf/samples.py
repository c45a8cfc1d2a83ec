"""Papers as HTML, and what their PDFs say."""

import io
import re
import unicodedata

from generator.html.pages import paper_html
from generator.papers.drawing import Holder, draw_paper
from generator.papers.exam import load_exam
from generator.papers.records import NamedPaper
from tests.helpers import pdf_text


def words(pdf):
    """Without the margins, since pages may break elsewhere."""
    text = unicodedata.normalize("NFKC", pdf_text(io.BytesIO(pdf)))
    return sorted(re.findall(r"\d+(?:[.,]\d+)?|[^\W\d]", re.sub(r"Sample|Página \d+ de \d+|· ?AAA|s\d+", "", text)))


def papers(course, questions, count, settings="language: es", owner=(), **items):
    course.set_exam(questions, settings, **items)
    exam = load_exam(course.exam)
    return [paper_html(exam, NamedPaper(draw_paper(exam, Holder(f"s{n}"), ""), *owner)) for n in range(count)]
