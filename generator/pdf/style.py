"""The fonts and the style sheet of every printed page, whichever engine prints it."""

from collections.abc import Callable
from importlib.resources import files
from pathlib import Path

from generator.page_sizes import PAGE_CSS
from generator.translations import TEMPLATES
from item_bank.figures.lettering import FAMILY, font_path


def font_faces(url_of: Callable[[Path], str]) -> str:
    sans = Path(str(files("fontpkg_fira_sans"))) / "files"
    faces = (
        (FAMILY, font_path(), ""),
        ("Exam Sans", sans / "FiraSans-Regular.ttf", ""),
        ("Exam Sans", sans / "FiraSans-SemiBold.ttf", "font-weight: bold"),
        ("Exam Sans", sans / "FiraSans-Italic.ttf", "font-style: italic"),
    )
    return "".join(
        f'@font-face {{ font-family: "{family}"; src: url("{url_of(path)}"); {extra} }}'
        for family, path, extra in faces
    )


def page_style() -> str:
    return PAGE_CSS + (TEMPLATES / "print.css").read_text(encoding="utf-8")
