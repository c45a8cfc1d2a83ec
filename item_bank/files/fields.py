"""The types of the settings in item and exam files."""

import re
from collections.abc import Callable
from fractions import Fraction
from typing import Annotated, TypeVar

from pydantic import BeforeValidator, Field, PlainValidator

from item_bank.errors import BadValueError
from item_bank.files.yaml_file import place_of
from item_bank.formulas.formula import Formula
from item_bank.formulas.parser import parse_formula
from item_bank.messages import Message
from item_bank.texts.authored import ANY_LANGUAGE, LANGUAGES, Language, Text
from item_bank.units.quantity import Quantity, parse_quantity
from item_bank.units.reading import parse_unit
from item_bank.units.table import LENGTH
from item_bank.units.unit import Unit

T = TypeVar("T")


_NAME = re.compile(r"[^\W\d_]\w*")  # sigma_1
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


def _parse_share(written: str) -> float:
    try:
        text = written.replace(",", ".").replace(" ", "")
        share = float(Fraction(text.removesuffix("%"))) / (100 if text.endswith("%") else 1)
    except (ValueError, ArithmeticError):
        share = -1
    if not 0 <= share <= 1:
        raise BadValueError(Message("share_out_of_range"))
    return share


def _height(written: str) -> float:
    height = parse_quantity(written)
    if (height.number and height.unit.dimension != LENGTH) or not 0 <= height.si <= 0.22:
        raise BadValueError(Message("height_out_of_range"))
    return round(height.si * 1000, 1)


def _decimal_point(written: object) -> object:
    return written.replace(",", ".") if isinstance(written, str) else written


ONE_OR_MORE = BeforeValidator(_as_list, json_schema_input_type=list[str | float] | str | float)

FormulaField = Annotated[Formula, _from_scalar(_formula, Message("should_be_formula"))]
NameField = Annotated[str, _from_scalar(_name, Message("should_be_name"))]
QuantityField = Annotated[Quantity, _from_scalar(parse_quantity, Message("should_be_quantity"))]
UnitField = Annotated[Unit, _from_scalar(parse_unit, Message("should_be_unit"))]
Height = Annotated[float, _from_scalar(_height, Message("should_be_length"))]  # mm
Share = Annotated[float, _from_scalar(_parse_share, Message("should_be_share"))]
Points = Annotated[float, Field(gt=0, le=10_000), BeforeValidator(_decimal_point)]
TextField = Annotated[Text, PlainValidator(_text, json_schema_input_type=str | float | dict[Language, str])]
