"""A PDF's page is read as a viewer shows it, whether or not its picture can be taken as it is."""

import io

import numpy as np
import pikepdf
import pytest
from PIL import Image

from grader.scanning.decoding import opened


def mirrored(pdf, page):
    page.contents_add(b"-1 0 0 1 300 0 cm ", prepend=True)


def written_over(pdf, page):
    page.contents_add(b" 0 g 200 0 100 100 re f")


def annotated(pdf, page):
    look = pdf.make_stream(b"0 g 0 0 100 100 re f", BBox=[0, 0, 100, 100], Subtype=pikepdf.Name.Form)
    page.Annots = [
        pdf.make_indirect({"/Subtype": pikepdf.Name.Stamp, "/Rect": [200, 0, 300, 100], "/AP": {"/N": look}})
    ]


@pytest.mark.parametrize(
    ("change", "dark_corners"),
    [
        (None, [[1, 0], [0, 0]]),
        (mirrored, [[0, 1], [0, 0]]),
        (written_over, [[1, 0], [0, 1]]),
        (annotated, [[1, 0], [0, 1]]),
    ],
)
@pytest.mark.parametrize("mode", ["L", "RGB"])
def test_a_page_is_seen_with_all_that_is_on_it(tmp_path, mode, change, dark_corners):
    picture = Image.new(mode, (300, 400), "white")
    picture.paste("black", (0, 0, 100, 100))
    scanned = io.BytesIO()
    picture.save(scanned, "PDF")
    with pikepdf.open(scanned) as pdf:
        if change:
            change(pdf, pdf.pages[0])
        pdf.save(tmp_path / "scan.pdf")
    with opened(tmp_path / "scan.pdf") as document:
        grey = document.grey(0)
    assert (grey[np.ix_([20, -20], [20, -20])] < 128).tolist() == dark_corners
