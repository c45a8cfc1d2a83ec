"""A truss to scale, and the free body of all of it, of a joint or of a section."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field

from item_bank.figures.figure import Figure, Label
from item_bank.figures.geometry import DOWN, LEFT, RIGHT, UP, Point, direction, polar
from item_bank.figures.lettering import letter
from item_bank.figures.supports import pin, roller
from item_bank.formulas.tree import Tree
from item_bank.showing.voice import Voice
from item_bank.structures import words
from item_bank.structures.drawing import SIZE, clearest, dimension_chain, onto, reach
from item_bank.structures.labels import coordinate_text, plain, size_label
from item_bank.structures.truss.model import Body, Model

_BOX = (105.0, 48.0)  # mm, which the joints fit in
_SMALL_BOX = (62.0, 38.0)
_BODY_BOX = (85.0, 34.0)
_ARROW = 11.0
_JOINT_RADIUS = 0.9
_AXES = (RIGHT, UP)
_AROUND = [polar(1, angle) for angle in (90, 135, 45, 270, 225, 315, 180, 0, *range(15, 360, 30))]


@dataclass
class _Drawing:
    model: Model
    voice: Voice
    points: dict[str, Point]
    figure: Figure = field(default_factory=Figure)
    taken: dict[str, list[Point]] = field(default_factory=lambda: defaultdict(list))  # directions, from each joint

    def bar(self, start: str, end: str) -> None:
        self.figure.line(self.points[start], self.points[end], pen="bold")
        self.taken[start].append(self.points[end] - self.points[start])
        self.taken[end].append(self.points[start] - self.points[end])

    def force(self, joint: str, towards: Point, words: str, sides: Iterable[Point]) -> None:
        """On whichever of these sides of the joint is clearer. Along a bar, it is drawn beside it."""
        side = clearest(list(sides), self.taken[joint])
        is_covered = any(abs(direction(each) - side) < 0.12 for each in self.taken[joint])
        near = self.points[joint] + side * (_JOINT_RADIUS + (1.8j if is_covered else 0))
        far = near + side * _ARROW
        self.figure.arrow(*((near, far) if side == towards else (far, near)), pen="bold")
        # Leaning outwards, a label is not read together with the joint's name.
        turns = (1j, -1j) if is_covered else (1 + 1j, 1 - 1j)
        beside = [(far - 2 * side, side * turn) for turn in turns]
        first, *others = beside if is_covered else [(far, side), *beside]
        self.figure.callout(words, *first, SIZE, others)
        self.taken[joint].append(side)

    def loads(self, joints: Collection[str]) -> None:
        for joint, size, towards in _components(self.model, self.voice):
            if joint in joints:
                words = size_label(size, self.model.force_unit, self.voice, self.model.setting)
                self.force(joint, towards, words, (-towards, towards))

    def name_joints(self, joints: Iterable[str]) -> None:
        for joint in joints:
            at = self.points[joint]
            self.figure.circle(at, _JOINT_RADIUS, "white")
            side = clearest(_AROUND, self.taken[joint])
            others = [(at + 1.2 * each, each) for each in _AROUND[:8]]
            self.figure.callout(rf"\mathrm{{{joint}}}", at + 1.2 * side, side, alternatives=others)


def _components(model: Model, voice: Voice) -> Iterator[tuple[str, Tree, Point]]:
    """Each load along an axis: its joint, its size and its sense."""
    for joint, load in model.loads.items():
        for size, axis in zip(load, _AXES, strict=True):
            if value := voice.values.of_tree(size):
                yield joint, size, axis if value > 0 else -axis


def _drawing(model: Model, voice: Voice, box: tuple[float, float]) -> _Drawing:
    points = model.points(voice.values.of_tree)
    width, height = (_extent(points.values(), axis) for axis in _AXES)
    scale = 1 / max(width / box[0], height / box[1])
    return _Drawing(model, voice, {joint: point * scale for joint, point in points.items()})


def _extent(points: Collection[Point], axis: Point) -> float:
    return reach(points, axis) + reach(points, -axis)


def truss_figure(model: Model, voice: Voice, is_small: bool) -> Figure:
    drawing = _drawing(model, voice, _SMALL_BOX if is_small else _BOX)
    figure = drawing.figure
    for bar in model.bars:
        drawing.bar(*bar)
    for joint, kind in model.written.supports.items():
        grounds = {"pin": (DOWN, LEFT, RIGHT, UP), "roller": (DOWN, UP), "side_roller": (LEFT, RIGHT)}[kind]
        ground = clearest(grounds, drawing.taken[joint])
        (pin if kind == "pin" else roller)(figure, drawing.points[joint], ground)
        drawing.taken[joint] += [ground, ground * polar(1, 30), ground * polar(1, -30)]
    drawing.loads(model.joints)
    drawing.name_joints(model.joints)

    def measure(distance: Tree, with_name: bool) -> str:
        return size_label(distance, model.length_unit, voice, model.setting, with_name)

    # Each chain stands clear of all that is drawn, and of the labels at the ends of arrows.
    drawn = [point for mark in figure.marks for path in mark.paths for point in path]
    for axis, outward in enumerate((DOWN, RIGHT)):
        labels = [each.at + outward * (_width(each) if axis else 4) for each in figure.labels if each.size == SIZE]
        edge = reach((*drawn, *labels), outward) + (1.5 if axis == 0 else 3)
        stations = [(onto(drawing.points[joint], edge, outward), at[axis]) for joint, at in model.joints.items()]
        dimension_chain(figure, stations, edge + 5.5, outward, measure)
    return figure


def _width(label: Label) -> float:
    """How far it may reach to the right of its point."""
    width = letter(str(label.words), label.size).width
    return width if label.side.real > 0 else width / 2


def free_body(model: Model, body: Body, voice: Voice) -> Figure:
    """Each unknown is drawn in its positive sense."""
    drawing = _drawing(model, voice, _BODY_BOX)
    for bar in model.bars:
        if body.issuperset(bar):
            drawing.bar(*bar)
    for bar, inside, outside in model.crossing(body):
        along = direction(drawing.points[outside] - drawing.points[inside])
        drawing.force(inside, along, voice.symbol(model.bars[bar].name), [along])
    for reaction in model.reactions:
        if reaction.joint in body:
            axis = _AXES[reaction.axis]
            drawing.force(reaction.joint, axis, voice.symbol(reaction.name.name), (-axis, axis))
    drawing.loads(body)
    drawing.name_joints(joint for joint in model.joints if joint in body)
    return drawing.figure


def described(model: Model, voice: Voice) -> str:
    """What its figure shows, for someone who cannot see it."""

    def coordinate(tree: Tree) -> str:
        return coordinate_text(tree, model.length_unit, voice, model.setting)

    sentences = [words.said(voice, words.TRUSS_OF, bars=", ".join(bar.name for bar in model.bars)).plain]
    sentences += [
        words.thing_at(voice, "joint", name, f"({coordinate(x)}; {coordinate(y)})")
        for name, (x, y) in model.joints.items()
    ]
    sentences += [words.thing_at(voice, kind, "", joint) for joint, kind in model.written.supports.items()]
    senses = {RIGHT: "right", LEFT: "left", UP: "up", DOWN: "down"}
    for joint, size, towards in _components(model, voice):
        label = plain(size_label(size, model.force_unit, voice, model.setting))
        sentences.append(words.thing_at(voice, senses[towards], label, joint))
    return " ".join(sentences)
