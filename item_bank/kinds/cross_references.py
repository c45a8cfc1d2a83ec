"""The options of a part that speak of the others, and so cannot be shuffled among them."""

from collections.abc import Mapping
from dataclasses import dataclass

from item_bank.texts.authored import Text
from item_bank.texts.references import places_as_labels, places_named, sums_up


@dataclass(frozen=True)
class CrossReferences:
    """By the ids of options. A text counts if any of its languages does, so that all get one order."""

    closing: frozenset[str]  # such as "None of the above", which come last
    needs: Mapping[str, tuple[str, ...]]  # for such as "A and C", the options that must keep their letters

    def __contains__(self, id: str) -> bool:
        return id in self.closing or id in self.needs


def cross_references(texts: Mapping[str, Text | None]) -> CrossReferences:
    """`texts` holds the options in their author's order."""
    ids = list(texts)
    versions = {id: list(text.versions.values()) if text else [] for id, text in texts.items()}
    named = {
        id: {place for version in versions[id] for place in places_named(version, own_place)}
        for own_place, id in enumerate(ids, 1)
    }
    plain = {place: id for place, id in enumerate(ids, 1) if not named[id]}
    labels = {place for id in plain.values() for version in versions[id] for place in places_as_labels(version)}
    all_named = set().union(*named.values())
    # After "Only A" and "Only B", or "Bolt A" and "Bolt B", "A and B" speaks of things that have those names.
    are_options = all_named <= plain.keys() and not all_named <= labels
    needs = {id: tuple(ids[: max(named[id])]) for id in ids if named[id] and are_options}
    closing = frozenset(id for id in ids if id not in needs and any(map(sums_up, versions[id])))
    return CrossReferences(closing, needs)
