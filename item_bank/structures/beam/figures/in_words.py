"""What a beam's figure shows, for someone who cannot see it."""

from collections.abc import Iterator

from item_bank.formulas.tree import Tree
from item_bank.showing.voice import Voice
from item_bank.structures import words
from item_bank.structures.beam.description import Load
from item_bank.structures.beam.model import Model
from item_bank.structures.labels import plain, size_label


def described(model: Model, voice: Voice) -> str:
    def length(tree: Tree) -> str:
        return plain(size_label(tree, model.length_unit, voice, model.setting, with_name=False))

    written = model.written
    things: list[tuple[str, str, Tree]] = [
        (support.kind, name, support.at.tree) for name, support in written.supports.items()
    ]
    things += [("hinge", name, at.tree) for name, at in written.hinges.items()]
    sentences = [words.BEAM_OF.source(voice.language).replace("<length>", length(model.length))]
    sentences += [words.thing_at(voice, kind, name, f"x = {length(at)}") for kind, name, at in things]
    for load in written.loads:
        ends = list(_ends(model, load, voice))
        sizes = " … ".join(dict.fromkeys(size for _, size, _ in ends))
        kind = next((kind for kind, _, _ in ends if kind), "")
        if kind:
            sentences.append(words.thing_at(voice, kind, sizes, "x = " + " … ".join(length(at) for _, _, at in ends)))
    return " ".join(sentences)


def _ends(model: Model, load: Load, voice: Voice) -> Iterator[tuple[str, str, Tree]]:
    """The sense, the size and the position of a point load, or of each end of a distributed one."""
    if load.spread:
        spread = model.spread_of(load)
        sizes = [(spread.at_start, spread.start, -1), (spread.at_end, spread.end, -1)]
    else:
        action = model.action_of(load)
        sizes = [(action.clockwise, action.at, 1) if load.couple else (-action.upward, action.at, 0)]
    senses = ("clockwise", "counter-clockwise") if load.couple else ("down", "up")
    for size, at, power in sizes:
        value = voice.values.of_tree(size)
        latex = voice.latex(load.label) if load.label else size_label(size, model.unit(power), voice, model.setting)
        yield senses[value < 0] if value else "", plain(latex), at
