"""Variants as Moodle XML: a cloze question each, whose general feedback is the worked solution."""

import html
import mimetypes
import re
from base64 import b64encode
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cache, partial
from itertools import groupby
from math import ceil, floor, lcm, tau
from xml.etree import ElementTree

from jinja2 import Environment
from markupsafe import Markup

from generator.html.for_print import line_html, to_html
from generator.html.templating import environment
from generator.translations import Translations
from item_bank.item import Item
from item_bank.kinds.base import Rules
from item_bank.kinds.number import NumberPart
from item_bank.kinds.number_key import NumberKey
from item_bank.showing.pictures import Picture
from item_bank.texts.numbers import decimal_text
from item_bank.texts.runs import line_of
from item_bank.texts.text import Maths, RichText
from item_bank.units.reading import parse_unit
from item_bank.variants.presentation import Presentation

_PIXELS_PER_MM = 4.4
_MOST_PERIODS = 12
_Answers = list[tuple[float, str, str]]  # the share earned, the answer and its feedback


def left_out(item: Item) -> list[str]:
    return [name for name, part in item.file.parts.items() if part.kind not in _FIELDS]


def quiz_xml(variants: Sequence[Presentation]) -> bytes:
    quiz = ElementTree.Element("quiz")
    for id, group in groupby(variants, key=lambda shown: shown.variant.item.id):
        _add_text(ElementTree.SubElement(quiz, "question", type="category"), "category", f"$course$/top/mechexam/{id}")
        for number, shown in enumerate(group, 1):
            question = ElementTree.SubElement(quiz, "question", type="cloze")
            _add_text(question, "name", f"{id} {number:03}")
            _add_page(question, "questiontext", shown, with_solution=False)
            _add_page(question, "generalfeedback", shown, with_solution=True)
    ElementTree.indent(quiz)
    return bytes(ElementTree.tostring(quiz, "UTF-8", xml_declaration=True)) + b"\n"


def _add_text(parent: ElementTree.Element, tag: str, text: str) -> ElementTree.Element:
    element = ElementTree.SubElement(parent, tag)
    ElementTree.SubElement(element, "text").text = re.sub(r"[\0-\x08\x0b-\x1f]", "", text)
    return element


def _add_page(question: ElementTree.Element, tag: str, shown: Presentation, with_solution: bool) -> None:
    files: dict[str, bytes] = {}

    def image(picture: Picture | None) -> Markup:
        if picture is None:
            return Markup()
        name = f"figure{len(files) + 1}{mimetypes.guess_extension(picture.media_type)}"
        files[name] = picture.standalone()
        source, width = f"@@PLUGINFILE@@/{name}", round(picture.width * _PIXELS_PER_MM)
        return Markup('<p><img src="{}" width="{}" alt="{}"></p>').format(source, width, picture.alt)

    parts = shown.variant.item.file.parts
    asked = [name for name in parts if name not in left_out(shown.variant.item)]
    multiplier = lcm(*(Fraction(parts[name].points).limit_denominator(12).denominator for name in asked))
    fields = {name: _field(shown, name, max(1, round(parts[name].points * multiplier))) for name in asked}
    page = _environment().get_template("moodle.html").render
    words = Translations(shown.language)
    terms = {name: _terms(key, words) for name in asked if isinstance(key := shown.variant.key(name), NumberKey)}
    text = page(shown=shown, fields=fields, terms=terms, with_solution=with_solution, image=image, words=words)
    element = _add_text(question, tag, text)
    element.set("format", "html")
    for name, content in files.items():
        ElementTree.SubElement(element, "file", name=name, path="/", encoding="base64").text = b64encode(
            content
        ).decode()


def _terms(key: NumberKey, words: Translations) -> str:
    """How close a number must be, and what its sign means: Moodle tells a student neither."""
    said = words.note(key.tolerance_note())
    if key.senses:
        said += " " + words("moodle_senses", plus=key.senses[0], minus=key.senses[1])
    return said


def _field(shown: Presentation, name: str, weight: int) -> Markup:
    kind, answers = _FIELDS[shown.variant.item.file.parts[name].kind]
    written = (
        ("=" if share == 1 else f"%{round(100 * share)}%") + answer + (f"#{_in_field(say)}" if say else "")
        for share, answer, say in answers(shown, name)
    )
    return Markup(f"{{{weight}:{kind}:{'~'.join(written)}}}")


def _in_field(text: str) -> str:
    text = re.sub(r"[}#]", r"\\\g<0>", html.escape(text, quote=False).replace("\\", "∖"))
    return text.replace("~", "&#126;")


def _numbers(shown: Presentation, name: str) -> _Answers:
    """The first match wins, so the key goes first."""
    key, part = shown.variant.key(name), shown.variant.item.file.parts[name]
    assert isinstance(key, NumberKey)
    assert isinstance(part, NumberPart)

    scale = parse_unit(key.unit).scale
    meant = [(1.0, key.value, "")]
    for mistake, value in part.mistaken_values(name, shown.variant.values, key):
        meant.append((mistake.credit, value, shown.voice.say(mistake.say).plain))
    answers = []
    for share, value, say in meant:
        margin = decimal_text(max(key.relative * abs(value), key.absolute) / scale, 6)
        answers += [(share, f"{decimal_text(each / scale, 8)}:{margin}", say) for each in _equals(value, key.period)]
    return answers


def _equals(value: float, period: float) -> list[float]:
    """The value, then the angles that equal it within a turn either way. Moodle knows no period."""
    if not period:
        return [value]
    reach = min(max(tau, period), _MOST_PERIODS * period) * (1 + 1e-9)
    counts = range(ceil((-reach - value) / period), floor((reach - value) / period) + 1)
    return [value, *(value + count * period for count in counts if count)]


def _one_letter(shown: Presentation, name: str) -> _Answers:
    return [(bool(option.is_right), option.letter, option.why.plain) for option in shown.display(name).options]


def _several_letters(shown: Presentation, name: str) -> _Answers:
    options = shown.display(name).options
    right = sum(bool(option.is_right) for option in options)
    return [
        (1 / right if each.is_right else -1 / (len(options) - right), each.letter, each.why.plain) for each in options
    ]


def _orders(shown: Presentation, name: str) -> _Answers:
    """The order, and each with one swap of neighbours."""
    key = shown.variant.key(name)
    right = key.as_typed()
    swaps = [right[:i] + right[i + 1] + right[i] + right[i + 2 :] for i in range(len(right) - 1)]
    shares = ((key.mark(order, Rules()).share, order) for order in (right, *swaps))
    return [(share, gap.join(order), "") for share, order in shares if share for gap in ("", " ", ", ", ",")]


_FIELDS: dict[str, tuple[str, Callable[[Presentation, str], _Answers]]] = {
    "number": ("NUMERICAL", _numbers),
    "choice": ("MULTICHOICE", _one_letter),
    "multiple": ("MULTIRESPONSE_H", _several_letters),
    "ranking": ("SHORTANSWER", _orders),
}


def _maths(maths: Maths) -> str:
    line = line_of(maths.latex)
    text = line_html(line) if line.is_simple else rf"\(\displaystyle {html.escape(maths.latex, quote=False)}\)"
    return f"<br>{text}" if maths.display else text


def _html(wording: RichText, as_block: bool) -> Markup:
    """An author's `{1:` must not open a field."""
    return Markup(re.sub(r"\{(?=\d*:)", "&#123;", to_html(wording, _maths, as_block)))


@cache
def _environment() -> Environment:
    return environment(block=partial(_html, as_block=True), inline=partial(_html, as_block=False))
