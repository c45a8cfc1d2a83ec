"""Variants as Moodle XML: a cloze question each, whose general feedback is the worked solution."""

import html
import mimetypes
import re
from base64 import b64encode
from collections.abc import Sequence
from fractions import Fraction
from functools import cache, partial
from itertools import groupby
from math import lcm
from xml.etree import ElementTree

from jinja2 import Environment
from markupsafe import Markup

from generator.html.for_print import line_html, to_html
from generator.html.templating import environment
from generator.translations import Translations
from item_bank.item import Item
from item_bank.kinds import kinds_among
from item_bank.kinds.quiz import QuizField
from item_bank.showing.pictures import Picture
from item_bank.texts.authored import Maths, RichText
from item_bank.texts.runs import line_of
from item_bank.variants.presentation import Presentation

_PIXELS_PER_MM = 4.4
_NOT_IN_XML = re.compile(r"[\0-\x08\x0b-\x1f]")  # control characters, such as a form feed
_SPECIAL_IN_FIELD = re.compile(r"[}#]")  # the # in `bolt #2`
_OPENS_FIELD = re.compile(r"\{(?=\d*:)")  # the { in `{1:`


def left_out(item: Item) -> list[str]:
    """The names of the parts for which Moodle has no field."""
    return [name for name, part in item.file.parts.items() if not part.key_type.has_quiz_box]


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
    ElementTree.SubElement(element, "text").text = _NOT_IN_XML.sub("", text)
    return element


def _add_page(question: ElementTree.Element, tag: str, shown: Presentation, with_solution: bool) -> None:
    files: dict[str, bytes] = {}

    def image(picture: Picture | None) -> Markup:
        if picture is None:
            return Markup()
        name = f"figure{len(files) + 1}{mimetypes.guess_extension(picture.media_type)}"
        files[name] = picture.standalone()
        source = f"@@PLUGINFILE@@/{name}"
        width = round(picture.width * _PIXELS_PER_MM)
        return Markup('<p><img src="{}" width="{}" alt="{}"></p>').format(source, width, picture.alt)

    fields = _fields(shown)
    keys = {name: shown.variant.key(name) for name in fields}
    page = _environment().get_template("moodle.html")
    text = page.render(
        shown=shown,
        fields=fields,
        keys=keys,
        kinds=kinds_among(keys.values()),
        with_solution=with_solution,
        image=image,
        words=Translations(shown.language),
    )
    element = _add_text(question, tag, text)
    element.set("format", "html")
    for name, content in files.items():
        file = ElementTree.SubElement(element, "file", name=name, path="/", encoding="base64")
        file.text = b64encode(content).decode()


def _fields(shown: Presentation) -> dict[str, Markup]:
    """The cloze field of each part that has one. Moodle's weights are whole numbers."""
    variant = shown.variant
    parts = variant.item.file.parts
    fields = {}
    for name, part in parts.items():
        if field := part.quiz_field(name, shown.voice, variant.shown[name], variant.key(name)):
            fields[name] = field
    multiplier = lcm(*(Fraction(parts[name].points).limit_denominator(12).denominator for name in fields))
    return {name: _cloze(field, max(1, round(parts[name].points * multiplier))) for name, field in fields.items()}


def _cloze(field: QuizField, weight: int) -> Markup:
    """Such as `{2:NUMERICAL:=79.6:0.8~%50%19.9:0.2#You used the diameter.}`."""
    answers = []
    for answer in field.answers:
        share = "=" if answer.share == 1 else f"%{round(100 * answer.share)}%"
        feedback = f"#{_in_field(answer.feedback)}" if answer.feedback else ""
        answers.append(share + _in_field(answer.text).replace("*", r"\*") + feedback)
    return Markup(f"{{{weight}:{field.type}:{'~'.join(answers)}}}")


def _in_field(text: str) -> str:
    text = _SPECIAL_IN_FIELD.sub(r"\\\g<0>", html.escape(text, quote=False).replace("\\", "∖"))
    return text.replace("~", "&#126;")


def _maths(maths: Maths) -> str:
    line = line_of(maths.latex)
    text = line_html(line) if line.is_simple else rf"\(\displaystyle {html.escape(maths.latex, quote=False)}\)"
    return f"<br>{text}" if maths.display else text


def _html(wording: RichText, as_block: bool) -> Markup:
    """An author's `{1:` must not open a field."""
    return Markup(_OPENS_FIELD.sub("&#123;", to_html(wording, _maths, as_block)))


@cache
def _environment() -> Environment:
    return environment(block=partial(_html, as_block=True), inline=partial(_html, as_block=False))
