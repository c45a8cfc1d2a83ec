"""An item's figures: drawn by its Python for each variant, or read from an image file."""

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Self

from pydantic import model_validator

from item_bank.errors import BadValueError, InputError
from item_bank.files.companion import Companion
from item_bank.files.decoding import read_bytes
from item_bank.files.fields import QuantityField, TextField
from item_bank.files.yaml_file import Section
from item_bank.messages import Message, Place
from item_bank.showing.voice import Voice
from item_bank.solver.graph import Graph
from item_bank.solver.values import Values
from item_bank.texts.authored import ANY_LANGUAGE, Text
from item_bank.texts.typesetting import check_latex
from item_bank.units.table import LENGTH

if TYPE_CHECKING:
    from item_bank.figures.figure import Figure, Words

_IMAGE_TYPES = {".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg", ".svg": "image/svg+xml"}
_RASTER_SIGNATURES = (b"\x89PNG", b"\xff\xd8")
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
        from item_bank.figures.rendering.standalone import outlined

        return outlined(self.content.decode()).encode() if self.is_drawn else self.content


def read_image(folder: Path, name: str, named_at: Place | None) -> tuple[str, bytes]:
    """The media type and content of an image in or below `folder`."""
    path = folder / name
    if path.suffix.lower() not in _IMAGE_TYPES:
        raise InputError(Message("image_of_unknown_type", name=name), named_at)
    if not path.resolve().is_relative_to(folder.resolve()):
        raise InputError(Message("image_outside_folder", name=name), named_at)
    if not path.is_file():
        raise InputError(Message("image_missing", name=name, folder=str(folder.resolve())), named_at)
    media_type = _IMAGE_TYPES[path.suffix.lower()]
    content = read_bytes(path)
    is_as_named = b"<svg" in content if "svg" in media_type else content.startswith(_RASTER_SIGNATURES)
    if not is_as_named:
        raise InputError(Message("image_misnamed", name=name), named_at)
    return media_type, content


class Illustration(Section):
    shorthand = "source"

    source: str  # an image file, or a function in the item's Python
    width: QuantityField | None = None
    alt: TextField | None = None

    @model_validator(mode="after")
    def _fits_the_page(self) -> Self:
        if self.width and (self.width.unit.dimension != LENGTH or not 0 < self.width.si <= 0.17):
            raise BadValueError(Message("figure_width_out_of_range"))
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
            raise InputError(Message("function_returns_no_figure", name=self.source), function.place)
        return figure

    def picture(self, companion: Companion, voice: Voice) -> Picture:
        alt = voice.say(self.alt).plain
        width = self.width.si * 1000 if self.width else None
        if self.is_image:
            return Picture(*self._image(companion), width or _DEFAULT_WIDTH, alt)

        from item_bank.figures.rendering.svg import render

        figure = self.drawing(companion, voice.values)
        function = companion.function(self.source, self.place)
        names: set[str] = set()

        def latex_of(words: "Words") -> str:
            text = Text({ANY_LANGUAGE: words} if isinstance(words, str) else words, function.place)
            names.update(text.names)
            latex = voice.latex(text)
            check_latex(latex)
            return latex

        try:
            drawn = render(figure, latex_of)
        except BadValueError as error:
            raise InputError(Message("in_figure", cause=error.cause), function.place) from None
        except ValueError as error:  # the item's Python gave the kit something that it cannot draw
            cause = Message("python_failed", kind=type(error).__name__, reason=str(error))
            raise InputError(Message("in_figure", cause=cause), function.place) from None
        return Picture(
            media_type="image/svg+xml",
            content=drawn.svg.encode(),
            width=width or drawn.width,
            alt=alt,
            labels=drawn.labels,
            names=frozenset(names),
            flaws=drawn.flaws,
            is_drawn=True,
        )
