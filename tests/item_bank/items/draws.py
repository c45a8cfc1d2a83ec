"""Variants of built-in items, for checks by a second method."""

from functools import cache
from types import SimpleNamespace

from item_bank.bank import Bank
from item_bank.variants.variant import sample

BANK = Bank()


@cache
def draws(id, count=150):
    """Of every case. Each has its givens and steps in SI, `case`, `key[part]`, and for parts with options their ids:
    `shown[part]` in the order of their letters, and `right[part]`, for a ranking in its right order.
    """
    cases = BANK.item(id).every_case
    return [_plain(each) for case in cases for each in sample(case, "tests", count // len(cases), cases=[case.case])]


def _plain(variant):
    values = {name: variant.values.argument(name) for name in variant.item.graph.variables}
    keys = {name: variant.key(name) for name in variant.item.file.parts}
    right = {
        name: [variant.shown[name][ord(letter) - ord("A")] for letter in key.right]
        for name, key in keys.items()
        if variant.shown[name]
    }
    answers = {name: key.as_data() for name, key in keys.items()}
    return SimpleNamespace(
        **values, key=answers, shown=variant.shown, right=right, case=variant.item.case, variant=variant
    )


def right_text(v, part):
    key = v.variant.key(part, "en")
    return key.options[ord(key.right) - ord("A")].text


def drawing(v, name):
    return v.variant.item.companion.function(name, None)(v.variant.values.argument)
