"""The diagrams that typical mistakes give, for a question that asks which one is right."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from item_bank.formulas.polynomials import Polynomial
from item_bank.structures.beam.curves import Curve, Ramp, Stretch
from item_bank.structures.beam.frame import Frame, Released

RIGHT = "right"
_SAMPLES = 50
_PLAINLY_APART = 0.25  # of the height of a diagram
_FEWEST_APART = 5  # samples

Diagram = Sequence[Stretch]


@dataclass(frozen=True)
class LoadedBeam:
    frame: Frame
    kept: tuple[int, ...]  # the reactions of its primary beam
    loads: tuple[Curve, ...]  # the moment of each along the beam
    concentrated: Curve  # that of them all, with each distributed one at its resultant

    def total(self, loads: Sequence[Curve]) -> Curve:
        return sum(loads, Curve(self.frame.length))

    def solved(self, loads: Sequence[Curve]) -> Curve:
        return Released.of(self.frame, self.total(loads), self.kept).moment()


def diagrams_to_offer(beam: LoadedBeam, kind: str) -> dict[str, Diagram]:
    """The right one, and each mistaken one that cannot be taken for another at the size of an option."""
    offered: dict[str, Diagram] = {}
    shapes: list[list[float]] = []
    for name, diagram in _candidates(beam, kind):
        shape = _shape(diagram)
        if name == RIGHT or (any(shape) and all(_are_apart(shape, other) for other in shapes)):
            offered[name] = diagram
            shapes.append(shape)
    return offered


def _candidates(beam: LoadedBeam, kind: str) -> Iterator[tuple[str, Diagram]]:
    moment = beam.solved(beam.loads)
    right, other = (moment.derivative(), moment) if kind == "shear" else (moment, moment.derivative())
    yield RIGHT, right.stretches
    for name, mistaken in _mistaken_moments(beam, moment):
        yield name, (mistaken.derivative() if kind == "shear" else mistaken).stretches
    yield "bulging", [_bulging(each) for each in right.stretches]
    yield "flipped", right.times(-1).stretches
    yield "swapped", other.stretches
    yield "mirrored", [_mirrored(each, moment.length) for each in reversed(right.stretches)]
    yield "one_degree_up", right.integral().stretches


def _mistaken_moments(beam: LoadedBeam, moment: Curve) -> Iterator[tuple[str, Curve]]:
    loads = beam.loads
    reactions = moment + beam.total(loads).times(-1)
    couples = [load for load in loads if load.ramps[0].power == 0]
    forces = [load for load in loads if load.ramps[0].power == 1]
    yield "concentrated", reactions + beam.concentrated
    if couples:
        yield "couple_reversed", beam.solved([load.times(-1) if load in couples else load for load in loads])
        yield "no_jump", moment + beam.total(couples).times(-1)
    if forces:
        intensity = sum(load.ramps[0].size for load in forces) / moment.length
        uniform = Curve(moment.length, (Ramp(intensity / 2, 0.0, 2), Ramp(-intensity / 2, moment.length, 2)))
        yield "smeared", beam.solved([uniform, *(load for load in loads if load not in forces)])
    if len(loads) > 1:
        yield "load_left_out", beam.solved(loads[:-1])
    first = min((each.ramps[0] for each in beam.frame.reactions), key=lambda ramp: (ramp.at, -ramp.power))
    own = tuple(ramp for ramp in reactions.ramps if ramp[1:] == first[1:])
    yield "reaction_left_out", moment + Curve(moment.length, own).times(-1)
    yield "loads_added", reactions + beam.total(loads).times(-1)


def _bulging(stretch: Stretch) -> Stretch:
    """Reflected in its own chord."""
    start, end, polynomial = stretch
    slope = (polynomial(end) - polynomial(start)) / (end - start)
    chord = Polynomial((polynomial(start) - slope * start, slope))
    return Stretch(start, end, chord.times(2) + polynomial.times(-1))


def _mirrored(stretch: Stretch, length: float) -> Stretch:
    reversed_x = Polynomial((length, -1.0))
    terms = ((reversed_x**power).times(each) for power, each in enumerate(stretch.polynomial.coefficients))
    return Stretch(length - stretch.end, length - stretch.start, sum(terms, Polynomial()))


def _shape(diagram: Diagram) -> list[float]:
    """Its values along the beam, as shares of its height. An option shows no scale."""
    length = diagram[-1].end
    points = (length * (index + 0.5) / _SAMPLES for index in range(_SAMPLES))
    values = [next(polynomial(x) for _, end, polynomial in diagram if x <= end) for x in points]
    ends = [polynomial(x) for start, end, polynomial in diagram for x in (start, end)]
    height = max(map(abs, (*values, *ends)))
    return [value / height if height > 1e-7 else 0.0 for value in values]


def _are_apart(one: Sequence[float], other: Sequence[float]) -> bool:
    return sum(abs(a - b) > _PLAINLY_APART for a, b in zip(one, other, strict=True)) >= _FEWEST_APART
