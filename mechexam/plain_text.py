"""A variant for the terminal, and as JSON."""

import textwrap

from generator.translations import Translations
from item_bank.texts.authored import Language, RichText, Text
from item_bank.variants.presentation import Presentation
from item_bank.variants.variant import Variant

_WIDTH = 100


def variant_data(variant: Variant) -> dict[str, dict[str, float | str]]:
    """Values are in SI units, and texts in the item's first language, whoever asks."""
    graph = variant.item.graph
    values = {name: variant.values[name] for name in graph.variables if name not in graph.constants}
    return {
        "values": {name: value for name, value in values.items() if not isinstance(value, Text)},
        "texts": {name: variant.voice().say(value).plain for name, value in values.items() if isinstance(value, Text)},
        "answers": {name: variant.key(name).as_data() for name in variant.item.file.parts},
    }


def variant_text(variant: Variant, language: Language) -> str:
    """The statement, each value, and each part with its key."""
    shown = Presentation(variant, language)
    graph = variant.item.graph
    lines = [shown.title.plain, *textwrap.wrap(shown.statement.plain, _WIDTH), ""]
    for name, variable in graph.variables.items():
        if variable.unit and name not in graph.constants:
            lines.append(f"  {name} = {RichText.of_latex(shown.voice.value(name)).plain}")
    for name in variant.item.file.parts:
        lines += ["", *textwrap.wrap(f"{name}: {shown.ask(name).plain}", _WIDTH)]
        lines += [f"    {option.letter}  {option.text.plain}" for option in shown.display(name).options]
        key = variant.key(name, language).as_printed(language) or Translations(language)("by_hand")
        lines.append(f"  -> {key}")
    return "\n".join(lines)
