import pytest

from generator.html.pages import preview_html
from item_bank.bank import BUILT_IN, Bank
from item_bank.variants.variant import sample
from tests.generator.pdf.samples import papers
from tests.helpers import pdf_text, run


@pytest.mark.exhaustive
def test_the_catalogue_has_every_item(course):
    run("bank", "preview", "--language", "es")
    text = pdf_text("catalogue.pdf")
    assert all(text.count(path.stem) >= 2 for path in BUILT_IN.rglob("*.yaml"))


def test_a_catalogue_names_each_item_in_its_contents_and_over_its_page():
    ids = ["biaxial-compression", "friction-ranking"]
    page = preview_html([sample(Bank().item(id), "s", 1)[0] for id in ids], "es", with_contents=True)
    assert [page.count(id) for id in ids] == [2, 2]


def test_an_exam_chooses_the_side_on_which_moments_are_drawn(course):
    item = """\
title: Beam
beam: {length: 4 m, supports: {A: {pin: 0}, B: {roller: 4 m}}, loads: [{force: 2 kN, at: 1 m}]}
parts: {shape: {kind: choice, ask: Which, diagram: moment}}
"""
    settings = ("", "moment_diagrams: compression_side", "moment_diagrams: tension_side")
    usual, compression, tension = (papers(course, ["beam"], 1, each, beam=item) for each in settings)
    assert usual == compression != tension
