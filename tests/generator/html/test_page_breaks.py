import io
import re
from pathlib import Path
from zipfile import ZipFile

import pytest
from pypdf import PdfReader

from generator.pdf import html_to_pdf
from generator.translations import Translations
from tests.generator.pdf.samples import papers
from tests.helpers import ROOT

LONG = "title: Long\ntext: Read this.\nparts:\n" + "".join(
    f"  p{number}: {{kind: choice, ask: Ask{number}, options: [{{text: Yes{number}, correct: true}}, No{number}]}}\n"
    for number in range(20)
)


def pages_of(html):
    return [page.extract_text() for page in PdfReader(io.BytesIO(html_to_pdf(html))).pages]


def test_a_long_question_starts_on_the_first_page_and_breaks_between_its_parts(course):
    [html] = papers(course, ["long"], 1, long=LONG)
    first, *_, last = pages = pages_of(html)
    assert ("Ask0" in first, "P1a" in first, "Ask19" in last) == (True, True, True)
    for page in pages:
        assert re.findall(r"Ask(\d+)", page) == re.findall(r"Yes(\d+)", page) == re.findall(r"No(\d+)", page)


def test_a_spanish_paper_cites_its_parts_with_a_p():
    spanish = Translations("es")
    assert spanish.label("Q12b") == "P12b"
    assert spanish.label("anterior (Q1a = 5; Q1b = Q2)") == "anterior (P1a = 5; P1b = Q2)"
    assert Translations("en").label("Q12b") == "Q12b"


@pytest.mark.exhaustive
@pytest.mark.parametrize("language", ["en", "es"])
def test_the_items_of_the_first_release_take_16_pages_at_most(course, language):
    with ZipFile(ROOT / "item_bank/files/first_editions.zip") as editions:
        ids = sorted({Path(name).stem for name in editions.namelist() if name.endswith(".yaml")})
    assert len(ids) == 29
    assert max(len(pages_of(html)) for html in papers(course, ids, 2, f"language: {language}")) <= 16
