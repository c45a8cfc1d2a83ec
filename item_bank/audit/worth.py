"""Whether each part tests what it asks. These need many draws, and say nothing with few."""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from itertools import combinations, groupby, permutations

from item_bank.item import case_note
from item_bank.messages import Message
from item_bank.units.reading import parse_unit
from item_bank.variants.variant import Variant

_FEWEST_DRAWS = 30
_NEARLY_ALL = 0.8
_FEW = 0.05  # so many meet by chance, where a mistake and the key cross
_FEWEST_IN_CLASS = 0.1
_MOST_CLASSES = 6


def poor_parts(by_case: Sequence[Sequence[Variant]]) -> Iterator[Message]:
    variants = [variant for each in by_case for variant in each]
    if len(variants) < _FEWEST_DRAWS:
        return
    yield from _same_for_all(variants)
    yield from _shown_elsewhere(variants)
    # A case may settle two parts at once, and then neither tells the other.
    for each in by_case:
        if len(each) >= _FEWEST_DRAWS:
            in_case = case_note(each[0].item.case)
            yield from (found.then(in_case) for found in (*_following(each), *_borderline_mistakes(each)))


def _answers(name: str, variants: Sequence[Variant]) -> list[Hashable]:
    """What a neighbour could pass on, whatever letter it has on each paper."""
    return [each.item.file.parts[name].gist(each.key(name), each.shown[name], each.values) for each in variants]


def _automatic(variants: Sequence[Variant]) -> list[str]:
    return [name for name in variants[0].item.file.parts if variants[0].key(name).is_automatic]


def _same_for_all(variants: Sequence[Variant]) -> Iterator[Message]:
    for name in _automatic(variants):
        answers = _answers(name, variants)
        commonest, count = Counter(answers).most_common(1)[0]
        if commonest is not None and count / len(answers) > _NEARLY_ALL:
            yield Message("same_answer_for_all", item=variants[0].item.id, part=name, share=count / len(answers))


def _shown_elsewhere(variants: Sequence[Variant]) -> Iterator[Message]:
    """A number that another part prints, or has for its own answer."""
    names = _automatic(variants)
    for teller, name in permutations(variants[0].item.file.parts, 2):
        if name in names and variants[0].key(name).numeric_value is not None:
            told = sum(_tells(each, teller, name) for each in variants)
            if told / len(variants) > _NEARLY_ALL:
                yield _given_away(variants[0], teller, name)


def _tells(variant: Variant, teller: str, name: str) -> bool:
    parts = variant.item.file.parts
    printed = (each for text in parts[teller].printed_texts() if text for each in text.names)
    key = variant.key(name)
    dimension = parse_unit(key.printed_unit).dimension
    units = {each: variant.item.graph.variables[each].unit for each in printed}
    values = [variant.values.number(each) for each, unit in units.items() if unit and unit.dimension == dimension]
    own = variant.key(teller)
    is_earlier = list(parts).index(teller) < list(parts).index(name)
    if is_earlier and own.numeric_value is not None and parse_unit(own.printed_unit).dimension == dimension:
        values.append(own.numeric_value)
    return any(map(key.is_given_away_by, values))


def _following(variants: Sequence[Variant]) -> Iterator[Message]:
    """A choice that can be read off one other answer: off another choice, or off which side of a limit a number is."""
    answers = {name: _answers(name, variants) for name in _automatic(variants)}
    choices = [name for name in answers if variants[0].key(name).option_texts and _varies(answers[name])]
    for one, other in combinations(choices, 2):
        pairs = set(zip(answers[one], answers[other], strict=True))
        if len(pairs) == len(set(answers[one])):
            yield _given_away(variants[0], one, other)
        elif len(pairs) == len(set(answers[other])):
            yield _given_away(variants[0], other, one)
    numbers = [name for name in answers if variants[0].key(name).numeric_value is not None]
    for name in (name for name in choices if len(set(answers[name])) == 2):
        for teller in numbers:
            sizes = [each.key(teller).numeric_value or 0.0 for each in variants]
            ordered = sorted(zip(sizes, answers[name], strict=True), key=lambda pair: pair[0])
            if len(list(groupby(answer for _, answer in ordered))) == 2:
                yield _given_away(variants[0], teller, name)


def _varies(answers: Sequence[Hashable]) -> bool:
    """Among a few answers, of which two at least are common."""
    counts = Counter(answers).most_common()
    return 1 < len(counts) <= _MOST_CLASSES and counts[1][1] >= _FEWEST_IN_CLASS * len(answers)


def _given_away(variant: Variant, teller: str, name: str) -> Message:
    return Message("part_given_away", item=variant.item.id, part=name, other=teller)


def _borderline_mistakes(variants: Sequence[Variant]) -> Iterator[Message]:
    item = variants[0].item
    for name, part in item.file.parts.items():
        passing = Counter(
            place for each in variants for place in part.mistakes_that_pass(name, each.values, each.key(name))
        )
        for place, count in passing.items():
            if _FEW < count / len(variants) < 1:
                yield Message("mistake_sometimes_passes", item=item.id, part=name, share=count / len(variants)).at(
                    place
                )
