import pytest

from generator.html.pages import paper_html
from generator.page_sizes import PAGE_SIZES
from generator.papers.drawing import Holder, draw_paper
from generator.papers.exam import load_exam
from generator.papers.records import NamedPaper


@pytest.mark.parametrize("size", ["a4", "letter"])
def test_a_templates_blocks_are_as_wide_as_the_text_of_a_page(course, size):
    course.set_exam("[fixed-bar]", f"paper_size: {size}")
    exam = load_exam(course.exam)
    html = paper_html(exam, NamedPaper(draw_paper(exam, Holder("a"), "")))
    widths = {float(block.partition("-->")[0]) for block in html.split("<!--block ")[1:]}
    assert widths == {PAGE_SIZES[size].text_width}
