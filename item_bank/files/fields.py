"""The types of the settings in item and exam files."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Annotated, TypeVar

from pydantic import BeforeValidator, Field, PlainValidator

from item_bank.errors import BadValueError
from item_bank.files.yaml_file import place_of
from item_bank.formulas.formula import Formula
from item_bank.formulas.parser import parse_formula
from item_bank.formulas.tree import Apply, Number, WithUnit
from item_bank.messages import Message
from item_bank.texts.authored import ANY_LANGUAGE, LANGUAGES, Language, Text
from item_bank.units.quantity import Quantity, parse_quantity
from item_bank.units.reading import parse_unit
from item_bank.units.table import LENGTH
from item_bank.units.unit import Unit

T = TypeVar("T")


_NAME = re.compile(r"[^\W\d_]\w*")  # sigma_1
# 3 figures, 3 significant figures, 3 s.f. or 3 cifras
_FIGURES = re.compile(
    r"(?i)([1-9]) ?(?:s\.? ?f\.?|(?:sig(?:nificant|\.)? )?(?:figs?\.?|figures?|digits?)|cifras?(?: significativas?)?)"
)
_POINT_NAME = re.compile(r"[^\W_]{1,8}")  # A or B2
_LONE_EQUALS = re.compile(r"(?<![=<>!])=(?!=)")  # that of a = b
_RESERVED_WORDS = ("and", "or", "not", "true", "false")


def _from_scalar(parse: Callable[[str], T], otherwise: Message) -> PlainValidator:
    """Parses a single value. `otherwise` is the error for a list or a mapping."""

    def validate(written: object) -> T:
        if not isinstance(written, str):
            raise BadValueError(otherwise)
        return parse(written)

    return PlainValidator(validate, json_schema_input_type=str | float | bool)


def _as_list(written: object) -> object:
    """Lets a list of one be written without its brackets."""
    return [written] if isinstance(written, str) else written


def _formula(written: str) -> Formula:
    source = {"True": "true", "False": "false", "yes": "true", "no": "false"}.get(written, written.strip())
    return Formula(source, parse_formula(source), place_of(written))


def _formula_or_quantity(written: str) -> Formula:
    """`4 m` needs no brackets where it stands alone, and inside { } YAML would refuse them."""
    try:
        return _formula(written)
    except BadValueError as error:
        try:
            quantity = parse_quantity(written)
        except BadValueError:
            raise error from None
    return Formula(str(written), WithUnit(Number(float(quantity.number)), quantity.unit), place_of(written))


def _equation(written: str) -> Formula:
    tree = parse_formula(_LONE_EQUALS.sub("==", written))
    if not isinstance(tree, Apply) or tree.operation != "==":
        raise BadValueError(Message("should_be_equation"))
    return Formula(str(written), tree, place_of(written))


def _text(written: object) -> Text:
    if isinstance(written, str):
        return Text({ANY_LANGUAGE: written}, place_of(written))
    if not isinstance(written, dict) or not written or not all(isinstance(v, str) for v in written.values()):
        raise BadValueError(Message("should_be_text"))
    if unknown := written.keys() - LANGUAGES:
        raise BadValueError(Message("not_a_language", language=unknown.pop()))
    return Text({str(language): source for language, source in written.items()}, place_of(written))


def _name(written: str) -> str:
    if not _NAME.fullmatch(written) or written in _RESERVED_WORDS:
        raise BadValueError(Message("bad_name"))
    return written


def _point_name(written: str) -> str:
    if not _POINT_NAME.fullmatch(written):
        raise BadValueError(Message("bad_point_name"))
    return written


def _step_name(written: str) -> str:
    for piece in written.split(".", 1):
        _name(piece)
    return written


def _parse_share(written: str) -> float:
    try:
        text = written.replace(",", ".").replace(" ", "")
        share = float(Fraction(text.removesuffix("%"))) / (100 if text.endswith("%") else 1)
    except (ValueError, ArithmeticError):
        share = -1
    if not 0 <= share <= 1:
        raise BadValueError(Message("share_out_of_range"))
    return share


@dataclass(frozen=True)
class Figures:
    """A tolerance: half a unit in the last of so many significant figures."""

    count: int


def _tolerance(written: str) -> Quantity | Figures:
    if found := _FIGURES.fullmatch(written):
        return Figures(int(found[1]))
    return parse_quantity(written)


def _height(written: str) -> float:
    height = parse_quantity(written)
    if (height.number and height.unit.dimension != LENGTH) or not 0 <= height.si <= 0.22:
        raise BadValueError(Message("height_out_of_range"))
    return round(height.si * 1000, 1)


def _decimal_point(written: object) -> object:
    return written.replace(",", ".") if isinstance(written, str) else written


ONE_OR_MORE = BeforeValidator(_as_list, json_schema_input_type=list[str | float] | str | float)

FormulaField = Annotated[Formula, _from_scalar(_formula, Message("should_be_formula"))]
SizeField = Annotated[Formula, _from_scalar(_formula_or_quantity, Message("should_be_formula"))]
EquationField = Annotated[Formula, _from_scalar(_equation, Message("should_be_equation"))]
StepField = Annotated[str, _from_scalar(_step_name, Message("should_be_name"))]  # also a column of a row: steel.E
NameField = Annotated[str, _from_scalar(_name, Message("should_be_name"))]
PointName = Annotated[str, _from_scalar(_point_name, Message("should_be_name"))]
AsWritten = Annotated[str, _from_scalar(lambda written: written, Message("should_be_plain_text"))]  # with its place
QuantityField = Annotated[Quantity, _from_scalar(parse_quantity, Message("should_be_quantity"))]
ToleranceField = Annotated[Quantity | Figures, _from_scalar(_tolerance, Message("should_be_quantity"))]
UnitField = Annotated[Unit, _from_scalar(parse_unit, Message("should_be_unit"))]
Height = Annotated[float, _from_scalar(_height, Message("should_be_length"))]  # mm
Share = Annotated[float, _from_scalar(_parse_share, Message("should_be_share"))]
Points = Annotated[float, Field(gt=0, le=10_000), BeforeValidator(_decimal_point)]
TextField = Annotated[Text, PlainValidator(_text, json_schema_input_type=str | float | dict[Language, str])]
