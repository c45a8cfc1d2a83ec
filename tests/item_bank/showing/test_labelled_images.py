import numpy as np
import pypdfium2
import pytest
from PIL import Image

from generator.html.pages import preview_html
from generator.pdf import html_to_pdf
from item_bank.audit.checks import audit
from item_bank.variants.presentation import Presentation
from tests.item_bank.drafts import item_of, refusal, variant_of

ITEM = """\
title: t
given: {F: 12.5 kN}
steps: {third: F / 3, twice: 2 * third}
figure:
  source: hook.png
  width: 60 mm
  labels:
    - {text: 'T = {{ third }}', at: [75%, 25%]}
parts: {twice: {ask: a, unit: kN}}
"""


@pytest.fixture
def folder(tmp_path):
    Image.new("RGB", (300, 200), "red").save(tmp_path / "hook.png")
    return tmp_path


def test_the_solver_sees_the_number_that_the_label_prints(folder):
    variant = variant_of(ITEM, folder)
    assert Presentation(variant, "es").figure.labels == ("T = 4,167 kN",)
    assert variant.values["twice"] == pytest.approx(8334)
    assert audit(item_of(ITEM, folder), 2).faults == ()


def test_the_label_is_printed_where_it_was_put(folder):
    page = pypdfium2.PdfDocument(html_to_pdf(preview_html([variant_of(ITEM, folder)], "en")))[0]
    pixels = np.array(page.render(scale=2).to_pil().convert("RGB"))
    rows, columns = np.nonzero((pixels == (255, 0, 0)).all(axis=2))
    picture = pixels[rows.min() : rows.max(), columns.min() : columns.max()]
    height, width, _ = picture.shape
    down, across = np.nonzero(picture.max(axis=2) < 90)
    assert [width / height, across.mean() / width, down.mean() / height] == pytest.approx([1.5, 0.75, 0.25], abs=0.04)
    assert "4.167" in page.get_textpage().get_text_range()


def test_labels_need_an_image():
    assert "'labels' are for an image file" in refusal(ITEM.replace("hook.png", "hook"))
