"""Comparing two printed pages by their ink."""

import numpy as np
import pypdfium2
from PIL import ImageFilter

PIXELS_PER_MM = 4
# Margins between stamps add up, where those of plain HTML overlap. So the space between two lines may differ this much.
MOST_MM_BETWEEN_LINES = 2.75
MOST_STRAY_PIXELS = 12  # in a line; a letter has more


def page_images(pdf):
    with pypdfium2.PdfDocument(pdf) as document:
        return [page.render(scale=PIXELS_PER_MM * 25.4 / 72).to_pil().convert("L") for page in document]


def lines_of(ink):
    """The top and bottom of each run of rows that have ink: a line of text, a figure or a box."""
    edges = np.flatnonzero(np.diff(ink.any(axis=1), prepend=False, append=False))
    return list(zip(edges[::2], edges[1::2], strict=True))


def lines_not_found(page, other):
    """The lines of `page` that `other` lacks or has elsewhere, each by its mm from the top.

    A line must match to half a mm. The first and the last must also be at the same height.
    """
    ink = np.array(page) < 128
    is_clear = np.array(other.filter(ImageFilter.MinFilter(5))) > 200
    lines, missing, drift = lines_of(ink), [], 0
    reach = round(MOST_MM_BETWEEN_LINES * PIXELS_PER_MM)
    for top, bottom in lines:
        shifts = [0] if (top, bottom) in (lines[0], lines[-1]) else range(drift - reach, drift + reach + 1)
        stray = {shift: (ink[top:bottom] & is_clear[top + shift : bottom + shift]).sum() for shift in shifts}
        fitting = [shift for shift, count in stray.items() if count <= MOST_STRAY_PIXELS]
        if fitting:
            drift = int(np.median(fitting))
        else:
            missing.append(int(top) // PIXELS_PER_MM)
    return missing
