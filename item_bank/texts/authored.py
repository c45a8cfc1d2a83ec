"""An author's text: Markdown with $LaTeX$ and {{ placeholders }}, in one language or several."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal, get_args

from item_bank.errors import BadValueError, InputError
from item_bank.messages import Message, Place
from item_bank.texts.numbers import DECIMAL_POINT
from item_bank.texts.runs import line_of

Language = Literal["en", "es"]
LANGUAGES: tuple[Language, ...] = get_args(Language)
ANY_LANGUAGE = "any"

PLACEHOLDER = re.compile(r"\{\{\s*([^\W\d]\w*(?:\.\w+)?)\s*\}\}")  # {{ d }} or {{ steel.E }}
# Stands where maths was taken out, so that Markdown never sees LaTeX.
MATHS_MARK = "\ufffc"
# \$, $$E = 2$$, $E = 2$ or {{ E }}
_PIECE = re.compile(rf"\\\$|\$\$(.+?)\$\$|\$((?:\\.|[^$\\])+)\$|({PLACEHOLDER.pattern})", re.DOTALL)
_BARE_DOLLAR = re.compile(r"(?<!\\)\$")  # $, unlike \$
_MACRO = re.compile(r"\\[a-zA-Z]+")  # \sigma
_SINE = re.compile(r"\\(sin|arcsin|sinh)(\^\d|\^\{\d\}|(?![a-z]))")  # \sin or \sin^2
_SPANISH_FUNCTIONS = {"sin": "sen", "arcsin": "arcsen", "sinh": "senh", "arcsinh": "arcsenh"}


@dataclass(frozen=True)
class Text:
    versions: Mapping[str, str]
    place: Place | None = None

    def has(self, language: Language) -> bool:
        return language in self.versions or ANY_LANGUAGE in self.versions

    def source(self, language: Language) -> str:
        if not self.has(language):
            raise InputError(Message("text_lacks_language", language=language), self.place)
        return self.versions.get(language, self.versions.get(ANY_LANGUAGE, ""))

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(PLACEHOLDER.findall(" ".join(self.versions.values()))))


@dataclass(frozen=True)
class Maths:
    latex: str
    display: bool = False


@dataclass(frozen=True)
class RichText:
    """A text in one language with its numbers put in. Each MATHS_MARK stands for the next of `maths`."""

    markdown: str = ""
    maths: tuple[Maths, ...] = ()

    @classmethod
    def of_latex(cls, latex: str) -> "RichText":
        return cls(MATHS_MARK, (Maths(latex),)) if latex else cls()

    @classmethod
    def of_equalities(cls, sides: Iterable[str]) -> "RichText":
        """A line of working, without the sides that are empty or that repeat another."""
        return cls.of_latex(" = ".join(dict.fromkeys(filter(None, sides))))

    def __bool__(self) -> bool:
        return bool(self.markdown)

    @cached_property
    def plain(self) -> str:
        return " ".join(self.lines.split())

    @property
    def lines(self) -> str:
        """Plain text that keeps its line breaks."""
        first, *others = self.markdown.split(MATHS_MARK)
        return first + "".join(
            line_of(maths.latex).plain + prose for maths, prose in zip(self.maths, others, strict=True)
        )


def split_maths(source: str, finish: Callable[[str], str]) -> RichText:
    """Takes the maths out of a text. A placeholder in prose counts as maths; `finish` fills each one."""
    maths = []

    def take_out(piece: re.Match[str]) -> str:
        displayed, inline, placeholder, _ = piece.groups()
        if not (latex := displayed or inline or placeholder):
            return piece[0]
        if inline and inline[0].isdigit() and piece.string[piece.end() :][:1].isdigit():
            raise BadValueError(Message("dollars_as_maths", text=inline[:30]))
        maths.append(Maths(finish(latex), display=bool(displayed)))
        return MATHS_MARK

    markdown = _PIECE.sub(take_out, source.replace(MATHS_MARK, ""))
    if _BARE_DOLLAR.search(markdown):
        raise BadValueError(Message("maths_not_closed"))
    if "{{" in markdown:
        raise BadValueError(Message("placeholder_not_a_name"))
    if macro := _MACRO.search(markdown):
        raise BadValueError(Message("macro_outside_maths", macro=macro[0]))
    return RichText(markdown, tuple(maths))


@lru_cache(maxsize=8192)
def localise(latex: str, language: Language) -> str:
    """Maths with the decimal mark and the names of functions that the language uses."""
    if language != "es":
        return latex
    for english, spanish in _SPANISH_FUNCTIONS.items():
        latex = latex.replace(rf"\mathrm{{{english}}}", rf"\mathrm{{{spanish}}}")
    latex = _SINE.sub(lambda sine: rf"\,\mathrm{{{_SPANISH_FUNCTIONS[sine[1]]}}}{sine[2]}\,", latex)
    return DECIMAL_POINT.sub("{,}", latex)
