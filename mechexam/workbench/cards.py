"""The bank's cards, as the teacher has narrowed them down."""

from collections.abc import Sequence
from typing import Any

from flask import request

from generator.tasks.catalogue import catalogue
from generator.translations import Translations
from item_bank.bank import Bank
from item_bank.entry import Entry
from item_bank.texts.folding import folded
from mechexam.workbench.desk import desk

_OWN = "own"


def browsing(bank: Bank) -> dict[str, Any]:
    """What `bank_cards.html` shows. The teacher's own come first."""
    found = catalogue(bank)
    entries = sorted(found.entries, key=lambda entry: entry.is_built_in)
    course, topic, search = (request.args.get(name, "") for name in ("course", "topic", "search"))
    in_course = [each for each in entries if course in ("", each.head.course, "" if each.is_built_in else _OWN)]
    topics = dict.fromkeys(each.head.topic for each in in_course if each.head.topic)
    words = Translations(desk().language)
    tags = {tag for each in entries for tag in each.head.tags} | ({topic} if topic else set())
    return {
        "entries": _mentioning(search, [each for each in in_course if topic in ("", *each.subjects)], words),
        "faults": found.faults,
        "courses": list(dict.fromkeys(each.head.course for each in found.entries if each.head.course)),
        "topics": list(topics),
        "tags": sorted(tags - set(topics), key=lambda tag: folded(words.topic(tag))),
    }


def _mentioning(search: str, entries: Sequence[Entry], words: Translations) -> list[Entry]:
    """Those that have its words in their names, and then those that have them anywhere in their files."""

    def is_in(*texts: str) -> bool:
        text = folded(" ".join(texts))
        return all(word in text for word in folded(search).split())

    names = {each: [each.id, each.title(words.language), *map(words.topic, each.subjects)] for each in entries}
    by_name = [each for each in entries if is_in(*names[each])]
    others = (each for each in entries if each not in by_name)
    return [*by_name, *(each for each in others if is_in(*names[each], each.source))]
