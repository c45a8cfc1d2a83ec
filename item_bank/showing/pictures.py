"""An item's figures: drawn for each variant by its Python or its structure, or read from an image file."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Self

from pydantic import PrivateAttr, model_validator

from item_bank.errors import BadValueError, InputError
from item_bank.files.companion import Companion
from item_bank.files.decoding import read_bytes
from item_bank.files.fields import QuantityField, Share, TextField
from item_bank.files.yaml_file import Section
from item_bank.messages import Message, Place
from item_bank.showing.voice import Voice
from item_bank.solver.graph import Graph
from item_bank.texts.authored import ANY_LANGUAGE, Text
from item_bank.texts.runs import line_of
from item_bank.texts.typesetting import check_latex
from item_bank.units.table import LENGTH

if TYPE_CHECKING:
    from item_bank.figures.figure import Figure, Words

_IMAGE_TYPES = {".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg", ".svg": "image/svg+xml"}
_RASTER_SIGNATURES = (b"\x89PNG", b"\xff\xd8")
_DEFAULT_WIDTH = 70.0
TENSION_SIDE = "tension_side"  # a figure's function may take it, beside givens and steps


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


@dataclass(frozen=True)
class Sketch:
    """A figure that a structure draws of itself."""

    name: str
    draw: Callable[[Voice], "Figure"] = field(compare=False)
    describe: Callable[[Voice], str] = field(default=lambda voice: "", compare=False)
    tells: frozenset[str] = frozenset()  # the givens and steps whose values can be read from it

    def picture(self, voice: Voice) -> Picture:
        return replace(_rendered(self.draw(voice), voice, None), alt=self.describe(voice))


class ImageLabel(Section):
    text: TextField
    at: tuple[Share, Share]  # of the width from the left, and of the height from the top


class Illustration(Section):
    shorthand = "source"

    source: str  # an image file, a function in the item's Python, or a figure of its structure
    width: QuantityField | None = None
    alt: TextField | None = None
    labels: tuple[ImageLabel, ...] = ()
    _sketch: Sketch | None = PrivateAttr(default=None)

    @model_validator(mode="after")
    def _can_be_printed(self) -> Self:
        if self.width and (self.width.unit.dimension != LENGTH or not 0 < self.width.si <= 0.17):
            raise BadValueError(Message("figure_width_out_of_range"))
        if self.labels and not self.is_image:
            raise BadValueError(Message("labels_need_image"))
        return self

    @property
    def is_image(self) -> bool:
        return "." in self.source

    @property
    def sketch(self) -> Sketch | None:
        """Known once it has been checked."""
        return self._sketch

    def check(self, companion: Companion, graph: Graph, sketch_named: Callable[[str], Sketch | None]) -> None:
        if self.is_image:
            self._image(companion)
            return
        if not companion.has_function(self.source):
            self._sketch = sketch_named(self.source)
        if self._sketch is None:
            function = companion.function(self.source, self.place)
            graph.check_names((name for name in function.inputs if name != TENSION_SIDE), function.place)

    def _image(self, companion: Companion) -> tuple[str, bytes]:
        if companion.is_kept:
            return _IMAGE_TYPES[Path(self.source).suffix.lower()], companion.content(self.source)
        return read_image(companion.path.parent, self.source, self.place)

    def drawing(self, companion: Companion, voice: Voice) -> "Figure":
        # Imported here so that commands which draw nothing start without the kit.
        from item_bank.figures.figure import Figure

        if self._sketch:
            return self._sketch.draw(voice)
        function = companion.function(self.source, self.place)

        def argument(name: str) -> object:
            is_ours = name == TENSION_SIDE and name not in voice.values.graph.variables
            return voice.draws_on_tension_side if is_ours else voice.values.argument(name)

        figure = function(argument)
        if not isinstance(figure, Figure):
            raise InputError(Message("function_returns_no_figure", name=self.source), function.place)
        return figure

    def picture(self, companion: Companion, voice: Voice) -> Picture:
        alt = voice.say(self.alt).plain
        width = self.width.si * 1000 if self.width else None
        if self.is_image:
            picture = Picture(*self._image(companion), width or _DEFAULT_WIDTH, alt)
            return self._with_labels(picture, voice) if self.labels else picture
        if self._sketch:
            picture = self._sketch.picture(voice)
        else:
            picture = _rendered(
                self.drawing(companion, voice), voice, companion.function(self.source, self.place).place
            )
        return replace(picture, width=width or picture.width, alt=alt or picture.alt)

    def _with_labels(self, picture: Picture, voice: Voice) -> Picture:
        from item_bank.showing.labelled_images import labelled

        labels = [(voice.latex(label.text), *label.at) for label in self.labels]
        try:
            svg, width = labelled(picture.media_type, picture.content, picture.width, labels)
        except BadValueError as error:
            raise InputError(error.cause, self.place) from None
        plain = tuple(line_of(latex).plain for latex, _, _ in labels)
        names = frozenset(name for label in self.labels for name in label.text.names)
        return Picture("image/svg+xml", svg, width, picture.alt, plain, names)


def _rendered(figure: "Figure", voice: Voice, place: Place | None) -> Picture:
    from item_bank.figures.rendering.svg import render

    names: set[str] = set()

    def latex_of(words: "Words") -> str:
        text = Text({ANY_LANGUAGE: words} if isinstance(words, str) else words, place)
        names.update(text.names)
        latex = voice.latex(text)
        check_latex(latex)
        return latex

    try:
        drawn = render(figure, latex_of)
    except BadValueError as error:
        raise InputError(Message("in_figure", cause=error.cause), place) from None
    except ValueError as error:  # the item's Python gave the kit something that it cannot draw
        cause = Message("python_failed", kind=type(error).__name__, reason=str(error))
        raise InputError(Message("in_figure", cause=cause), place) from None
    return Picture(
        media_type="image/svg+xml",
        content=drawn.svg.encode(),
        width=drawn.width,
        labels=drawn.labels,
        names=frozenset(names),
        flaws=drawn.flaws,
        is_drawn=True,
    )
