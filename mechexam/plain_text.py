"""A variant for the terminal, and as JSON."""

import textwrap

from generator.translations import Translations
from item_bank.solver.graph import Graph
from item_bank.texts.authored import Language, RichText, Text
from item_bank.variants.presentation import Presentation
from item_bank.variants.variant import Variant

_WIDTH = 100


def variant_data(variant: Variant) -> dict[str, object]:
    """Values are in SI units, and texts in the item's first language, whoever asks."""
    graph = variant.item.graph
    values = {name: variant.values[name] for name in graph.variables if _is_listed(name, graph)}
    return {
        **({"case": variant.item.case} if variant.item.case else {}),
        "values": {name: value for name, value in values.items() if not isinstance(value, Text)},
        "texts": {name: variant.voice().say(value).plain for name, value in values.items() if isinstance(value, Text)},
        "answers": {name: variant.key(name).as_data() for name in variant.item.file.parts},
    }


def _is_listed(name: str, graph: Graph) -> bool:
    """Not a constant, nor what a table or a structure keeps to itself."""
    step = graph.variables[name].step
    return name not in graph.constants and not (step and step.is_internal)


def _wrapped(text: RichText) -> list[str]:
    """A table keeps its rows."""
    paragraphs = (each for each in text.lines.split("\n\n") if each.strip())
    return [
        line
        for each in paragraphs
        for line in (
            each.strip().splitlines() if each.strip()[0] == "|" else textwrap.wrap(" ".join(each.split()), _WIDTH)
        )
    ]


def variant_text(variant: Variant, language: Language) -> str:
    """The statement, each value, and each part with its key."""
    shown = Presentation(variant, language)
    graph = variant.item.graph
    lines = [shown.title.plain, *_wrapped(shown.statement), ""]
    if variant.item.case:
        lines.append(f"  case = {variant.item.case}")
    for name, variable in graph.variables.items():
        if variable.unit and _is_listed(name, graph):
            lines.append(f"  {name} = {RichText.of_latex(shown.voice.value(name)).plain}")
    for name in variant.item.file.parts:
        lines += ["", *textwrap.wrap(f"{name}: {shown.ask(name).plain}", _WIDTH)]
        lines += [f"    {option.letter}  {option.text.plain}" for option in shown.display(name).options]
        key = variant.key(name, language).as_printed(language) or Translations(language)("by_hand")
        lines.append(f"  -> {key}")
    return "\n".join(lines)
