"""The sizes and margins of a printed page, in mm. Style sheet, templates and stamps all take them from here."""

from dataclasses import dataclass

BELOW_HEADER = 4
ABOVE_SECTION = 4.5
LARGE_PRINT = 1.6  # times the usual size, which makes type of 10.5 points one of about 17
_PAGE_NUMBER_WIDTH = 34


@dataclass(frozen=True)
class PageSize:
    width: float
    height: float
    top_margin: float = 19
    side_margin: float = 18
    bottom_margin: float = 18

    @property
    def text_width(self) -> float:
        return round(self.width - 2 * self.side_margin, 1)

    @property
    def text_height(self) -> float:
        return round(self.height - self.top_margin - self.bottom_margin, 1)

    def for_large_print(self) -> "PageSize":
        """A smaller page, which is this one once it is enlarged."""
        return PageSize(self.width / LARGE_PRINT, self.height / LARGE_PRINT, 13, 8, 12)

    @property
    def css(self) -> str:
        """print.css says what the margins hold."""
        return f"""{{
  size: {self.width}mm {self.height}mm;
  margin: {self.top_margin}mm {self.side_margin}mm {self.bottom_margin}mm;
  @top-right {{ width: {self.text_width}mm; padding-bottom: {BELOW_HEADER}mm }}
  @bottom-left {{ width: {self.text_width - _PAGE_NUMBER_WIDTH:.1f}mm }}
  @bottom-right {{ width: {_PAGE_NUMBER_WIDTH}mm }}
}}"""


A4 = PageSize(210, 297)
LETTER = PageSize(215.9, 279.4)
# By the class of a page's body, which starts with an exam's `paper_size`.
PAGE_SIZES = {"a4": A4, "letter": LETTER, "a4-large": A4.for_large_print(), "letter-large": LETTER.for_large_print()}

PAGE_CSS = "\n".join(
    [
        f"@page {A4.css}",
        *(f"@page {name} {size.css} body.{name} {{ page: {name} }}" for name, size in PAGE_SIZES.items() if size != A4),
        f"section {{ margin-top: {ABOVE_SECTION}mm }}\n",
    ]
)
