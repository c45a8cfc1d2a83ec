"""The quick layout against WeasyPrint's, block by block."""

import html
import io

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from generator.html.for_print import data_url
from generator.pdf import html_to_pdf
from generator.pdf.cells import Cell, laid_out_stamps
from generator.pdf.engine import laid_out, running_weasyprint
from generator.pdf.layout.boxes import quick_stamp
from generator.pdf.lettering import meet_fonts
from generator.pdf.stamps import PIXELS_PER_MM
from tests.generator.pdf.pixels import lines_not_found, page_images
from tests.helpers import pdf_text

WORDS = "The offset flange of a built-in beam carries «TAVA» loads, ¿así? " * 4
PLAIN = [
    f"<p>{WORDS}</p><p><strong>Two</strong> <em>kinds</em> of stress</p>",
    f'<div class="worked"><div class="why">{WORDS}</div>'
    '<div class="result"><span class="label">Q1</span> 12</div></div>',
    f'<p>{WORDS} <span class="maths">𝜎<sub>max</sub> = 5 mm<sup>2</sup></span>'
    f'<span class="displayed">a</span>{WORDS}</p>',
    '<h2><span class="points">2 points</span> Question 1 <span class="topic">A beam</span></h2>',
    f'<table class="answering"><tr><td>{WORDS}</td><td class="answer" style="width:50mm">'
    '<div class="box"><span class="unit">MPa</span><span class="label">Q1</span> x =</div></td></tr></table>',
    f'<table class="options"><tr><td class="letter"><b>A</b></td><td>{WORDS}</td></tr></table>',
]


def quick(text, width=174):
    with running_weasyprint():
        meet_fonts()
        return quick_stamp(text, width * PIXELS_PER_MM, {})


@pytest.mark.parametrize("block", PLAIN, ids=range(len(PLAIN)))
def test_a_plain_block_looks_as_weasyprint_sets_it(block):
    assert quick(block).height == pytest.approx(laid_out_stamps([Cell(block, 174, "en")], {})[0].height, abs=0.5)
    page = f"<body><div><!--block 174-->{block}<!--/block--></div>"
    [ours], [theirs] = page_images(html_to_pdf(page)), page_images(laid_out(page).write_pdf())
    assert lines_not_found(ours, theirs) == []
    assert lines_not_found(theirs, ours) == []


@pytest.mark.parametrize(
    "block",
    [
        "<ul><li>a list</li></ul>",
        "<table><tr><td>an author's table</td></tr></table>",
        '<p style="text-transform: uppercase">another property</p>',
        "<p>李明</p>",
        "<p>שלום</p>",
        "<p><b><em>no such font</em></b></p>",
        f"<p>{'m' * 200}</p>",
        '<p><img src="data:image/png;base64,AAAA"></p>',
    ],
)
def test_what_it_does_not_know_is_left_to_weasyprint(block):
    assert quick(block) is None


@given(
    st.lists(st.text("abcfiñÁ019<>&\"'-/()\\%", min_size=1, max_size=9), min_size=1, max_size=40), st.integers(40, 174)
)
def test_every_character_is_printed_in_order_and_within_the_width(words, width):
    pdf = html_to_pdf(
        f"<body><div style='width:{width}mm'><!--block {width}--><p>{html.escape(' '.join(words))}</p><!--/block-->"
    )
    assert pdf_text(io.BytesIO(pdf)).replace(" ", "").replace("Pageof", "").startswith("".join(words))
    inked_columns = np.flatnonzero((np.array(page_images(pdf)[0])[: 4 * 250] < 128).any(axis=0))
    assert inked_columns.max() / 4 <= 18 + width + 0.5


@pytest.mark.parametrize("mode", ["L", "RGB"])
def test_a_scanned_answer_prints_the_right_way_up(mode):
    picture = Image.new(mode, (80, 40), "white")
    picture.paste("black", (0, 0, 40, 20))
    jpeg = io.BytesIO()
    picture.save(jpeg, "JPEG")
    image = f'<img class="ink" src="{data_url("image/jpeg", jpeg.getvalue())}" style="width:40mm" alt="">'
    page = f'<body><!--block 174--><div class="writing">{image}</div><!--/block-->'
    [ours], [theirs] = page_images(html_to_pdf(page)), page_images(laid_out(page).write_pdf())
    assert (np.array(ours) < 128).sum() > 20 * 10 * 4**2
    assert lines_not_found(ours, theirs) == lines_not_found(theirs, ours) == []
