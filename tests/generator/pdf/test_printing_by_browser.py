"""A real browser's PDFs against WeasyPrint's."""

import io
import json
import subprocess
import sys

import pytest
from flask import Flask
from pypdf import PdfReader

from generator.pdf import html_to_pdf
from generator.pdf.browser.printer import BrowserPrinter
from item_bank.errors import InputError
from tests.browsing import CHROMIUM, IS_REQUIRED, served
from tests.generator.pdf.samples import papers, words
from tests.helpers import pdf_text, run


@pytest.fixture(scope="module")
def printer():
    printer = BrowserPrinter(CHROMIUM or "chromium")
    try:
        printer.check()
    except InputError:
        if IS_REQUIRED:
            raise
        pytest.skip("the browser tests need Chromium or Chrome, and neither starts.")
    yield printer
    printer.close()


def test_a_paper_has_the_same_numbers_and_letters_and_is_tagged(printer, course):
    [html] = papers(course, ["stepped-shaft-torsion"], 1)
    pdf = printer.pdf_of(html)
    assert words(pdf) == words(html_to_pdf(html))
    assert "/StructTreeRoot" in PdfReader(io.BytesIO(pdf)).root_object


def test_the_margins_hold_the_owner_as_text_and_the_page_number(printer, course):
    name = 'Ana "A" \\ </style> (made up)'
    questions = "[{item: fixed-bar, working_space: 20 cm}, stepped-shaft-torsion]"
    [html] = papers(course, questions, 1, "language: es\npaper_size: letter", owner=("0429", name))
    last = PdfReader(io.BytesIO(printer.pdf_of(html))).pages[-1]
    assert f"{name} · 0429" in last.extract_text()
    assert f"Página {last.page_number + 1} de {last.page_number + 1}" in last.extract_text()
    assert (last.mediabox.width, last.mediabox.height) == pytest.approx((612, 792), abs=1)


@pytest.mark.exhaustive
def test_it_reaches_no_server_and_prints_again_after_a_failure(printer):
    app = Flask(__name__)
    visits = []
    app.before_request(lambda: visits.append(1))
    with served(app) as address:
        with printer._running() as browser:
            went = browser.call("Page.navigate", 30, printer._session, url=address)
        printer.close()
        with pytest.raises(InputError, match="could not be printed"):
            printer.pdf_of(f'<img src="{address}/logo.png">')
    assert (went["errorText"], visits) == ("net::ERR_NAME_NOT_RESOLVED", [])
    assert "Again" in pdf_text(io.BytesIO(printer.pdf_of("<p>Again</p>")))


def test_a_character_that_no_font_has_is_found(printer):
    assert printer.without_glyph("añ\u0378") == {"\u0378"}


@pytest.mark.exhaustive
def test_without_pango_the_demo_runs_to_its_end_and_its_sheets_scan(printer, tmp_path):
    (tmp_path / "weasyprint.py").write_text("raise OSError('cannot load library libpango')")
    command = [sys.executable, "-m", "mechexam", "demo"]
    subprocess.run(command, cwd=tmp_path, check=True)
    demo = tmp_path / "demo"
    assert PdfReader(demo / "out/midterm/report.pdf").metadata.producer.startswith("Skia/PDF")
    scores = json.loads(run("scores", demo / "exam.yaml", "--format", "json").stdout)
    assert (demo / "scans.pdf").exists()
    assert sum(bool(score["total"]) for score in scores) > len(scores) / 2
