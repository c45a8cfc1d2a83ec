"""An item's figures: drawn by its Python for each variant, or read from an image file."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Self

from pydantic import model_validator

from item_bank.errors import InputError
from item_bank.files.companion import Companion
from item_bank.files.decoding import read_bytes
from item_bank.files.fields import QuantityField, TextField
from item_bank.files.yaml_file import Section
from item_bank.messages import Message, Place
from item_bank.showing.voice import Voice
from item_bank.solver.graph import Graph
from item_bank.solver.values import Values
from item_bank.texts.text import ANY_LANGUAGE, Text
from item_bank.texts.typesetting import check_latex
from item_bank.units.table import LENGTH

if TYPE_CHECKING:
    from item_bank.figures.figure import Figure, Words

_IMAGE_TYPES = {".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg", ".svg": "image/svg+xml"}
_DEFAULT_WIDTH = 70.0


@dataclass(frozen=True)
class Picture:
    media_type: str
    content: bytes
    width: float  # mm
    alt: str = ""
    labels: tuple[str, ...] = ()  # as plain text
    names: frozenset[str] = frozenset()  # the givens and steps that its labels print
    flaws: tuple[Message, ...] = ()
    is_drawn: bool = False  # by the kit, so its SVG is our own

    def standalone(self) -> bytes:
        """As a file that needs none of our fonts."""
        from item_bank.figures.outlining import outlined

        return outlined(self.content.decode()).encode() if self.is_drawn else self.content


def read_image(folder: Path, name: str, named_at: Place | None) -> tuple[str, bytes]:
    """The media type and content of an image in or below `folder`."""
    path = folder / name
    if path.suffix.lower() not in _IMAGE_TYPES:
        raise InputError(f"the image '{name}' should be a PNG, JPEG or SVG file.", named_at)
    if not path.resolve().is_relative_to(folder.resolve()):
        raise InputError(f"the image '{name}' should be in this file's folder, or below it.", named_at)
    if not path.is_file():
        raise InputError(f"the image '{name}' is not in {folder}.", named_at)
    media_type, content = _IMAGE_TYPES[path.suffix.lower()], read_bytes(path)
    if not (b"<svg" in content if "svg" in media_type else re.match(rb"\x89PNG|\xff\xd8", content)):
        raise InputError(f"the file '{name}' is not the image that its name says.", named_at)
    return media_type, content


class Illustration(Section):
    shorthand = "source"

    source: str  # an image file, or a function in the item's Python
    width: QuantityField | None = None
    alt: TextField | None = None

    @model_validator(mode="after")
    def _fits_the_page(self) -> Self:
        if self.width and (self.width.unit.dimension != LENGTH or not 0 < self.width.si <= 0.17):
            raise ValueError("the width should be a length up to 170 mm, such as 60 mm.")
        return self

    @property
    def is_image(self) -> bool:
        return "." in self.source

    def check(self, companion: Companion, graph: Graph) -> None:
        if self.is_image:
            self._image(companion)
        else:
            function = companion.function(self.source, self.place)
            graph.check_names(function.inputs, function.place)

    def _image(self, companion: Companion) -> tuple[str, bytes]:
        if companion.is_kept:
            return _IMAGE_TYPES[Path(self.source).suffix.lower()], companion.content(self.source)
        return read_image(companion.path.parent, self.source, self.place)

    def drawing(self, companion: Companion, values: Values) -> "Figure":
        # Imported here so that commands which draw nothing start without the kit.
        from item_bank.figures.figure import Figure

        function = companion.function(self.source, self.place)
        figure = function(values.argument)
        if not isinstance(figure, Figure):
            raise InputError(f"'{self.source}' should return a Figure.", function.place)
        return figure

    def picture(self, companion: Companion, voice: Voice) -> Picture:
        alt = voice.say(self.alt).plain
        width = self.width.si * 1000 if self.width else None
        if self.is_image:
            return Picture(*self._image(companion), width or _DEFAULT_WIDTH, alt)

        from item_bank.figures.svg import render

        figure, function = self.drawing(companion, voice.values), companion.function(self.source, self.place)
        names: set[str] = set()

        def latex_of(words: "Words") -> str:
            text = Text({ANY_LANGUAGE: words} if isinstance(words, str) else words, function.place)
            names.update(text.names)
            latex = voice.latex(text)
            check_latex(latex)
            return latex

        try:
            drawn = render(figure, latex_of)
        except ValueError as error:
            raise InputError(f"in this figure, {error}", function.place) from None
        content = drawn.svg.encode()
        return Picture(
            "image/svg+xml", content, width or drawn.width, alt, drawn.labels, frozenset(names), drawn.flaws, True
        )
