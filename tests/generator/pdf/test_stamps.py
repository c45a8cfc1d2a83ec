"""Stamped papers against the same HTML printed by WeasyPrint alone."""

import io
import re

import pytest
from pypdf import PdfReader

from generator.pdf import html_to_pdf
from generator.pdf.engine import laid_out, load_weasyprint
from item_bank.bank import Bank
from tests.generator.pdf.pixels import lines_not_found, page_images
from tests.generator.pdf.samples import papers, words
from tests.helpers import BAR, EVERY_KIND, pdf_text

ANA = ("0429", "Ana (made up)")


@pytest.mark.parametrize(
    "some",
    [
        pytest.param(slice(0, None, 25), id="a sample"),
        *(pytest.param(slice(third, None, 3), marks=pytest.mark.exhaustive) for third in range(3)),
    ],
)
def test_every_item_prints_the_same_numbers_and_letters_when_its_layout_is_reused(course, some):
    *earlier, last = papers(course, list(Bank().paths)[some], 5)
    for html in earlier:
        html_to_pdf(html)
    assert words(html_to_pdf(last)) == words(laid_out(last).write_pdf())


@pytest.mark.parametrize(
    ("questions", "settings", "owner"),
    [
        ("[glued-beam]", "language: es", ANA),  # a figure below the text
        ("[cruciform-column]", "paper_size: letter", ANA),  # a figure beside it
        ("[bar, kinds]", "", ANA),  # options, a frame, and a second page with its header
        ("[bar]", "", ()),  # with no header to stamp, WeasyPrint places the stamps
    ],
)
def test_stamped_pages_look_like_plain_ones(course, questions, settings, owner):
    earlier, html = papers(course, questions, 2, settings, owner, bar=BAR, kinds=EVERY_KIND)
    html_to_pdf(earlier)
    pages = zip(page_images(html_to_pdf(html)), page_images(laid_out(html).write_pdf()), strict=True)
    for stamped, plain in pages:
        assert stamped.size == plain.size
        assert lines_not_found(plain, stamped) == []
        assert lines_not_found(stamped, plain) == []


def test_each_paper_has_its_own_digits_in_their_places(course):
    for html in papers(course, "[bar]", 12, bar=BAR):
        written = re.findall(r'class="maths">(?:𝐸 = )?([\d,]+)', html)[:4]
        assert re.findall(r"[\d,]+", pdf_text(io.BytesIO(html_to_pdf(html))).split("diameter")[1])[:4] == written


def test_a_statement_longer_than_a_page_breaks_across_pages(course):
    long = BAR.replace("text: A steel", "text: " + "Many words. " * 1500 + "A steel")
    [html] = papers(course, "[bar]", 1, "paper_size: letter", bar=long)
    pdf = html_to_pdf(html)
    assert pdf_text(io.BytesIO(pdf)).count("words") == 1500
    assert all("words" in page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages[1:4])


def test_a_paper_prints_the_same_without_libharfbuzz_subset(course, monkeypatch):
    [html] = papers(course, "[weld-throat-area]", 1)
    with_it = html_to_pdf(html)
    if not load_weasyprint().pdf.fonts.harfbuzz_subset:
        pytest.skip("libharfbuzz-subset0 is not installed, so there is nothing to compare with. It is optional.")
    monkeypatch.setattr("weasyprint.pdf.fonts.harfbuzz_subset", None)
    without = html_to_pdf(html)
    assert words(without) == words(with_it)
    assert len(without) < 2 * len(with_it)
