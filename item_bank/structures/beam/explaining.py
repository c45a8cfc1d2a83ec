"""The tables and equations of a beam's solution that are written with one variant's numbers."""

from collections.abc import Iterator, Mapping, Sequence

from item_bank.formulas.printing import LatexPrinter
from item_bank.formulas.tree import Tree, total
from item_bank.showing.voice import Voice
from item_bank.showing.working import WorkedStep
from item_bank.structures import words
from item_bank.structures.beam.curves import NOISE, Curve
from item_bank.structures.beam.frame import Released
from item_bank.structures.beam.loading import Reaction
from item_bank.structures.beam.model import Model
from item_bank.structures.labels import units_note
from item_bank.texts.authored import RichText, Text, localise
from item_bank.texts.grids import markdown_table
from item_bank.texts.numbers import WORKING, number_latex
from item_bank.units.unit import Unit

_PRINTER = LatexPrinter(str, bool)  # x is the distance along the beam, whatever the item calls x


def stretches(model: Model, voice: Voice) -> WorkedStep:
    moment = model.moment(voice.values.of_tree)
    columns = {"V(x)": (moment.derivative(), model.unit(0).scale), "M(x)": (moment, model.unit(1).scale)}
    why = words.said(voice, words.STRETCHES, units=units_note(model.force_unit, model.arm_unit))
    return WorkedStep(why=why, results=_by_stretches(columns, model.arm_unit.scale, voice))


def _by_stretches(columns: Mapping[str, tuple[Curve, float]], length_scale: float, voice: Voice) -> RichText:
    """A table. Each curve comes under its heading, with the size of its unit."""
    first, *others = (curve for curve, _ in columns.values())
    rows = [[words.STRETCH.source(voice.language), *(f"${heading}$" for heading in columns)]]
    for start, end, _ in sum(others, first).stretches:
        polynomials = (curve.right_of(start).in_units(length_scale, scale) for curve, scale in columns.values())
        formulas = (f"${_PRINTER.latex(each.as_tree('x', WORKING))}$" for each in polynomials)
        rows.append([f"${number_latex(start / length_scale)} < x < {number_latex(end / length_scale)}$", *formulas])
    return voice.say(Text({voice.language: markdown_table(rows)}))


def compatibility(
    model: Model, redundants: Sequence[Reaction], released: Released, voice: Voice
) -> Iterator[WorkedStep]:
    length = model.arm_unit.scale
    moment = model.unit(1).scale
    symbols = [voice.symbol(each.name.name) for each in redundants]
    scales = [1.0 if each.is_couple else length for each in redundants]  # of the moment of a unit value
    columns = {"M_0(x)": (released.loaded, moment)}
    columns |= {f"m_{{{index + 1}}}(x)": each for index, each in enumerate(zip(released.units, scales, strict=True))}
    units = units_note(model.force_unit, model.arm_unit)
    why = words.said(voice, words.REDUNDANTS, degree=str(len(symbols)), redundants=r",\ ".join(symbols), units=units)
    yield WorkedStep(why=why, results=_by_stretches(columns, length, voice))
    general = r"\int M_0\,m_i\,dx + \Sigma_j\,X_j \int m_j\,m_i\,dx = 0"
    if len(symbols) == 1:
        general = rf"\int M_0\,m_1\,dx + {symbols[0]} \int m_1^2\,dx = 0"
    yield WorkedStep(why=voice.say(words.COMPATIBILITY), line=RichText.of_latex(general))
    for gap, flexibilities, scale in zip(released.gaps(), released.flexibilities(), scales, strict=True):
        terms = [(gap / (moment * scale * length), "")]
        terms += [
            (each / (scale * other * length), symbol)
            for each, other, symbol in zip(flexibilities, scales, symbols, strict=True)
        ]
        yield WorkedStep(results=RichText.of_latex(localise(f"{_sum(terms)} = 0", voice.language)))


def elastic_curve(model: Model, constants: Sequence[str], voice: Voice) -> Iterator[WorkedStep]:
    """`constants` are the symbols of the two of integration, and then of each hinge's."""
    moment = model.moment(voice.values.of_tree)
    kinks = [
        (1.0, rf"{symbol}\,{_bracket(voice.values.of_tree(at) / model.arm_unit.scale, 1)}")
        for symbol, at in zip(constants[2:], model.hinges.values(), strict=True)
    ]
    free = [(1.0, rf"{constants[0]}\,x"), (1.0, constants[1]), *kinks]
    lines = (
        ("M(x)", _macaulay(moment, model, 1)),
        (r"EI\,\delta(x)", _macaulay(moment.integral().integral().times(-1), model, 3) + free),
    )
    why = words.said(voice, words.ELASTIC_CURVE, units=units_note(model.force_unit, model.arm_unit))
    for side, terms in lines:
        yield WorkedStep(why=why, results=RichText.of_latex(localise(f"{side} = {_sum(terms)}", voice.language)))
        why = RichText()


def summed(side: str, terms: Sequence[Tree], unit: Unit, voice: Voice) -> WorkedStep:
    """The value of each term, and of their sum."""
    numbers = _sum([(unit.from_si(voice.values.of_derived(term)), "") for term in terms])
    result = voice.quantity(voice.values.of_derived(total(terms)), unit)
    return WorkedStep(results=RichText.of_equalities([side, localise(numbers, voice.language), result]))


def zero_shear(model: Model, x: float, voice: Voice) -> RichText:
    """The equation of a peak that is inside a stretch."""
    for start, end, polynomial in model.moment(voice.values.of_tree).derivative().stretches:
        if start < x < end:
            shear = polynomial.in_units(model.arm_unit.scale, model.force_unit.scale).as_tree("x", WORKING)
            return RichText.of_latex(localise(f"V(x) = {_PRINTER.latex(shear)} = 0", voice.language))
    return RichText()


def _macaulay(curve: Curve, model: Model, length_power: int) -> list[tuple[float, str]]:
    """The terms of a curve whose unit is a force times that power of a length."""
    length = model.arm_unit.scale
    sizes: dict[str, float] = {}
    for size, at, power in sorted(curve.ramps, key=lambda ramp: ramp.at):
        if at < (1 - NOISE) * curve.length:
            bracket = _bracket(at / length, power)
            sizes[bracket] = sizes.get(bracket, 0.0) + size * length**power / model.unit(length_power).scale
    return [(size, bracket) for bracket, size in sizes.items()]


def _bracket(at: float, power: int) -> str:
    if not at and not power:
        return ""
    base = rf"\langle x - {number_latex(at)} \rangle " if at else "x"
    return base if power == 1 else f"{base}^{power}"


def _sum(terms: Sequence[tuple[float, str]]) -> str:
    """Each term is a number times a symbol."""
    noise = NOISE / 1000 * max(abs(size) for size, _ in terms) if terms else 0
    latex = ""
    for size, symbol in terms:
        if abs(size) > noise:
            number = number_latex(abs(size))
            term = symbol if symbol and number == "1" else rf"{number}\,{symbol}".removesuffix(r"\,")
            latex += f" {'-' if size < 0 else '+'} {term}"
    return latex.removeprefix(" + ").strip() or "0"
