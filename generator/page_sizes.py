"""The sizes and margins of a printed page, in mm. Style sheet, templates and stamps all take them from here."""

from dataclasses import dataclass

TOP_MARGIN = 19
SIDE_MARGIN = 18
BOTTOM_MARGIN = 18
BELOW_HEADER = 4
ABOVE_SECTION = 4.5
_PAGE_NUMBER_WIDTH = 34


@dataclass(frozen=True)
class PageSize:
    css_name: str
    width: float
    height: float

    @property
    def text_width(self) -> float:
        return round(self.width - 2 * SIDE_MARGIN, 1)

    @property
    def text_height(self) -> float:
        return round(self.height - TOP_MARGIN - BOTTOM_MARGIN, 1)


A4 = PageSize("A4", 210, 297)
LETTER = PageSize("Letter", 215.9, 279.4)
PAGE_SIZES = {"a4": A4, "letter": LETTER}  # by an exam's `paper_size`

# print.css says what the margins hold.
PAGE_CSS = f"""
@page {{
  size: {A4.css_name};
  margin: {TOP_MARGIN}mm {SIDE_MARGIN}mm {BOTTOM_MARGIN}mm;
  @top-right {{ width: {A4.text_width}mm; padding-bottom: {BELOW_HEADER}mm }}
  @bottom-left {{ width: {A4.text_width - _PAGE_NUMBER_WIDTH}mm }}
  @bottom-right {{ width: {_PAGE_NUMBER_WIDTH}mm }}
}}
@page letter {{ size: {LETTER.css_name} }}
section {{ margin-top: {ABOVE_SECTION}mm }}
"""
