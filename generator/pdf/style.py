"""The fonts and the style sheet of every printed page, whichever engine prints it."""

from collections.abc import Callable
from importlib.resources import files
from pathlib import Path
from typing import NamedTuple

from generator.page_sizes import PAGE_CSS
from generator.translations import TEMPLATES
from item_bank.texts.fonts import MATHS_FAMILY, maths_font_path

_SANS_FOLDER = Path(str(files("fontpkg_fira_sans"))) / "files"


class Face(NamedTuple):
    family: str
    is_bold: bool = False
    is_italic: bool = False

    @property
    def css(self) -> str:
        weight = "bold" if self.is_bold else "normal"
        slant = "italic" if self.is_italic else "normal"
        return f'font-family: "{self.family}"; font-weight: {weight}; font-style: {slant}'


MATHS_FACE = Face(MATHS_FAMILY)
FACES = {
    MATHS_FACE: maths_font_path(),
    Face("Exam Sans"): _SANS_FOLDER / "FiraSans-Regular.ttf",
    Face("Exam Sans", is_bold=True): _SANS_FOLDER / "FiraSans-SemiBold.ttf",
    Face("Exam Sans", is_italic=True): _SANS_FOLDER / "FiraSans-Italic.ttf",
}


def font_faces(url_of: Callable[[Path], str]) -> str:
    return "".join(f'@font-face {{ {face.css}; src: url("{url_of(path)}") }}' for face, path in FACES.items())


def page_style() -> str:
    return PAGE_CSS + (TEMPLATES / "print.css").read_text(encoding="utf-8")
