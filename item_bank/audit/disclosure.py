"""Whether the paper tells the student every given that a key depends on."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from item_bank.errors import InputError, UnfitVariantError
from item_bank.messages import Message
from item_bank.showing.pictures import Picture
from item_bank.solver.values import Values
from item_bank.texts.authored import PLACEHOLDER, Text
from item_bank.texts.numbers import decimal_text, with_decimal_mark
from item_bank.units.unit import NO_DIMENSION
from item_bank.variants.presentation import Presentation
from item_bank.variants.variant import Variant

_NUMERAL = re.compile(r"\d+(?:[.,]\d+)?")  # 2,5 in "2,5 m"


def hidden_givens(shown: Presentation, other: Variant) -> Iterator[InputError]:
    """A quantity must be printed. A pure number, which may only select a case, may be drawn instead."""
    variant = shown.variant
    item = variant.item
    pictures = list(shown.printed_pictures(item.file.parts))
    printed = _in_statement(shown, pictures)
    numerals = set(_NUMERAL.findall(" ".join(label for each in pictures for label in each.labels)))
    drawn = _drawn(shown)
    for name, part in item.file.parts.items():
        printed.update(*(_names_in(text, shown) for text in part.printed_texts()))
        for given in item.graph.leading_to(part.needs(name, variant.shown[name]), printed):
            unit = item.graph.variables[given].unit
            if given in printed or given not in variant.values.known or unit is None:
                continue
            is_pure = unit.dimension == NO_DIMENSION and not unit.text
            if part.is_calculated:
                numeral = decimal_text(abs(unit.from_si(variant.values.number(given))))
                is_shown = given in drawn and (is_pure or with_decimal_mark(numeral, shown.language) in numerals)
            else:
                is_shown = is_pure or given in drawn
            if not is_shown and _changes_key(variant, name, given, other):
                cause = Message("given_not_shown", part=name, given=given)
                yield InputError(cause, item.graph.variables[given].place)


def hidden_tables(shown: Presentation) -> set[str]:
    """Those from which a student must read a value, and which the paper does not print."""
    variant = shown.variant
    item = variant.item
    printed = _in_statement(shown, shown.printed_pictures(item.file.parts))
    needed: set[str | None] = set()
    for name, part in item.file.parts.items():
        printed.update(*(_names_in(text, shown) for text in part.printed_texts()))
        steps = item.graph.leading_to(part.key_inputs(name, variant.shown[name]), printed)
        needed.update(item.solver.tables.table_behind(step) for step in steps if step not in printed)
    return {table for table in needed if table and table not in printed}


def _in_statement(shown: Presentation, pictures: Iterable[Picture]) -> set[str]:
    file = shown.variant.item.file
    told = file.figure.sketch.tells if file.figure and file.figure.sketch else ()
    return {name for picture in pictures for name in picture.names}.union(told, _names_in(file.text, shown))


def _names_in(text: Text | None, shown: Presentation) -> set[str]:
    names = set(PLACEHOLDER.findall(text.source(shown.language))) if text else set()
    inner = (shown.variant.values[name] for name in names)
    return names.union(*(_names_in(value, shown) for value in inner if isinstance(value, Text)))


def _drawn(shown: Presentation) -> set[str]:
    """What the question's figures depend on, with the other columns of any row that they use."""
    item = shown.variant.item
    figures = [item.file.figure, *(figure for part in item.file.parts.values() for figure in part.printed_figures())]
    in_python = (each for each in figures if each and not each.is_image and not each.sketch)
    functions = (item.companion.function(each.source, each.place) for each in in_python)
    drawn = set(item.graph.leading_to(name for function in functions for name in function.inputs))
    rows = (given.units(name).keys() for name, given in item.file.given.items() if given.rows)
    return drawn.union(*(columns for columns in rows if not drawn.isdisjoint(columns)))


def _changes_key(variant: Variant, part: str, given: str, other: Variant) -> bool:
    for value in (other.values[given], 1.1 * variant.values.number(given)):
        changed = replace(variant, values=Values(variant.item.graph, {**variant.values.known, given: value}))
        try:
            if changed.key(part).as_typed() != variant.key(part).as_typed():
                return True
        except UnfitVariantError:
            continue
    return False
