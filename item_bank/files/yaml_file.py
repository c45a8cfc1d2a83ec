"""YAML files read into validated models, every value remembering its line.

Scalars stay text until a model asks for more, so that `seed: 0123` and `id: no` mean what they say.
"""

import re
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise
from pathlib import Path
from typing import Any, ClassVar, Self, TypeVar

from pydantic import (
    BaseModel,
    ConfigDict,
    GetJsonSchemaHandler,
    ModelWrapValidatorHandler,
    PrivateAttr,
    ValidationError,
    model_validator,
)
from pydantic_core import CoreSchema, ErrorDetails
from ruamel.yaml import YAML
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode

from item_bank.errors import InputError, suggestion
from item_bank.files.decoding import decode, read_bytes
from item_bank.messages import Place

_MAX_DEPTH = 30
_MAX_VALUES = 50_000
_MAX_CHARACTERS = 500_000

_QUOTING_HINT = "A text that starts with {{ or [, or holds ': ', needs 'single quotes' around it."
_COMMA_HINT = "Inside { } a comma ends a value: put 'single quotes' around a text, and write 0.5, not 0,5."


class Scalar(str):
    place: Place
    lines: Sequence[str] = ()  # those of the file on which it stands


class Table(dict[str, Any]):
    place: Place


def place_of(value: object) -> Place | None:
    return value.place if isinstance(value, Scalar | Table) else None


def place_within(text: str, pattern: str) -> Place | None:
    """The line of a long text on which the pattern stands."""
    if not isinstance(text, Scalar):
        return None
    offset = next((index for index, line in enumerate(text.lines) if re.search(pattern, line)), 0)
    return Place(text.place.file, (text.place.line or 1) + offset)


class Section(BaseModel):
    """A mapping in a user's file. One with a `shorthand` may be written as that setting's value alone."""

    model_config = ConfigDict(frozen=True, extra="forbid", arbitrary_types_allowed=True, allow_inf_nan=False)
    shorthand: ClassVar[str | None] = None
    _written: object = PrivateAttr(default=None)

    @cached_property
    def place(self) -> Place | None:
        return place_of(self._written)

    def place_of(self, setting: str) -> Place | None:
        written = self._written if isinstance(self._written, dict) else {}
        return next((place_of(key) for key in written if key == setting), None) or self.place

    @model_validator(mode="wrap")
    @classmethod
    def _remember_place(cls, written: Any, validate: ModelWrapValidatorHandler[Self]) -> Self:
        if isinstance(written, cls):
            return written
        settings = written
        if cls.shorthand and (isinstance(written, str) or _is_translated(written)):
            settings = {cls.shorthand: written}
        elif isinstance(written, dict):
            cls._refuse_unknown(written)
        section = validate(settings)
        section._written = written
        return section

    @classmethod
    def __get_pydantic_json_schema__(cls, core: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        schema = handler(core)
        settings = handler.resolve_ref_schema(schema)
        if cls.shorthand and "properties" in settings:
            in_full = dict(settings)
            settings.clear()
            settings["anyOf"] = [in_full, in_full["properties"][cls.shorthand]]
        return schema

    @classmethod
    def _refuse_unknown(cls, written: dict[str, Any]) -> None:
        known = [field.alias or name for name, field in cls.model_fields.items()]
        for key in written:
            if key not in known:
                hint = suggestion(key, known) or f" The settings here are: {', '.join(known)}."
                raise InputError(f"'{key}' is not a setting.{hint}", place_of(key))


def _is_translated(written: object) -> bool:
    return isinstance(written, dict) and bool(written) and written.keys() <= {"en", "es"}


S = TypeVar("S", bound=Section)


def read_yaml(path: Path, model: type[S]) -> S:
    return parse_yaml(read_bytes(path), str(path), model)


def parse_yaml(content: bytes, file: str, model: type[S]) -> S:
    text, _ = decode(content, Place(file))
    root = _Converter(file, text.split("\n")).convert(_compose(text, file), depth=0)
    if not isinstance(root, Table):
        raise InputError("the file should hold settings, one 'name: value' to a line.", Place(file, 1))
    try:
        return model.model_validate(root)
    except ValidationError as error:
        raise _explain(error.errors()[0], root) from None


def _compose(text: str, file: str) -> Node:
    if len(text) > _MAX_CHARACTERS:
        raise InputError(f"the file is longer than the limit of {_MAX_CHARACTERS} characters.", Place(file))
    # Text pasted from a web page is indented with no-break spaces.
    text = re.sub(r"(?m)^[ \xa0]+|(?<=[:-])\xa0", lambda run: " " * len(run[0]), text)
    text = re.sub(r"(?m)[ \t]+$", "", text)
    try:
        node: Node | None = YAML(typ="safe", pure=True).compose(text)
    except MarkedYAMLError as error:
        raise _syntax_error(error, file) from None
    except YAMLError as error:
        raise InputError(f"this is not valid YAML: {str(error).splitlines()[0]}.", Place(file)) from None
    except RecursionError:
        raise InputError(f"settings are nested more than {_MAX_DEPTH} deep.", Place(file)) from None
    if node is None:
        raise InputError("the file is empty.", Place(file))
    return node


def _syntax_error(error: MarkedYAMLError, file: str) -> InputError:
    problem, context = str(error.problem), str(error.context)
    unclosed = "flow" in context or "quoted" in context or "simple key" in context
    mark = error.context_mark if unclosed else error.problem_mark
    if "'\\t'" in problem:
        hint, mark = "Indent with spaces, not tabs.", error.problem_mark
    elif "escape" in problem:
        hint = "Put 'single quotes', not double ones, around a text with LaTeX."
    elif "flow" in context:
        hint = "Close every { and [, and put 'single quotes' around a value with brackets or commas."
    else:
        hint = f"Check the indentation. {_QUOTING_HINT}"
    return InputError(f"this is not valid YAML: {problem}. {hint}", Place(file, mark.line + 1 if mark else 1))


class _Converter:
    def __init__(self, file: str, lines: list[str]) -> None:
        self.file = file
        self.lines = lines
        self.count = 0

    def convert(self, node: Node, depth: int) -> Any:
        place = Place(self.file, node.start_mark.line + 1)
        self.count += 1
        if depth > _MAX_DEPTH:
            raise InputError(f"settings are nested more than {_MAX_DEPTH} deep.", place)
        if self.count > _MAX_VALUES:
            raise InputError(f"with its aliases the file holds more than {_MAX_VALUES} values.", place)
        if isinstance(node, MappingNode):
            return self._table(node, place, depth)
        if isinstance(node, SequenceNode):
            _refuse_decimal_commas(node, place)
            return [self.convert(child, depth + 1) for child in node.value]
        assert isinstance(node, ScalarNode)
        # In double quotes YAML reads the start of \tau, \beta or \frac as a control character.
        if node.style == '"' and re.search(r"[\0-\t\v-\x1f\x85]|\$[^$\n]*\n[a-z][^$\n]*\$", node.value):
            raise InputError("put 'single quotes', not double ones, around a text with LaTeX.", place)
        scalar = Scalar(node.value.strip())
        scalar.place, scalar.lines = place, self.lines[node.start_mark.line : node.end_mark.line + 1]
        return scalar

    def _table(self, node: MappingNode, place: Place, depth: int) -> Table:
        table = Table()
        table.place = place
        inherited: dict[str, Any] = {}
        for key_node, value_node in node.value:
            key = self.convert(key_node, depth + 1)
            if not isinstance(key, Scalar):
                raise InputError(_QUOTING_HINT, place)
            if key in table:
                raise InputError(f"'{key}' is written twice.", key.place)
            value = self.convert(value_node, depth + 1)
            if value == "" and value_node.style is None:
                if node.flow_style:
                    raise InputError(f"'{key}' has no value. {_COMMA_HINT}", key.place)
            elif key == "<<" and isinstance(value, Table):
                inherited = value
            else:
                table[key] = value
                if isinstance(value, Table):
                    value.place = key.place
        table.update({key: value for key, value in inherited.items() if key not in table})
        return table


def _refuse_decimal_commas(node: SequenceNode, place: Place) -> None:
    """`[0,8, 1,2]` is four whole numbers to YAML, and two decimals to its author."""
    if not node.flow_style or not all(isinstance(child, ScalarNode) for child in node.value):
        return
    tight = [
        after.start_mark.index - before.end_mark.index == 1
        for before, after in pairwise(node.value)
        if before.value[-1:].isdigit()
    ]
    if any(tight) and not all(tight):
        raise InputError("in a list, write decimals with a point, and a space after each comma.", place)


def _explain(error: ErrorDetails, root: Table) -> InputError:
    place, name = root.place, ""
    value: Any = root
    for step in error["loc"]:
        if isinstance(value, dict) and step in value:
            name = next(key for key in value if key == step)
            value = value[step]
            place = place_of(name) or place
        elif isinstance(value, list) and isinstance(step, int):
            value = value[step]
            place = place_of(value) or place
    if error["type"] == "missing":
        return InputError(f"'{error['loc'][-1]}' is missing" + (f" from '{name}'." if name else "."), place)
    expected = {
        "model_type": "should hold settings, as 'name: value'",
        "dict_type": "should hold entries, as 'name: value'",
        "tuple_type": "should be a list, as [a, b] or on lines that start with '- '",
        "string_type": "should be a plain text",
        "model_attributes_type": "should hold settings, as 'name: value'",
        "union_tag_invalid": "'kind' should be one of " + str(error.get("ctx", {}).get("expected_tags")),
        "too_short": "has too few entries",
        "int_parsing": "should be a whole number",
        "float_parsing": "should be a number",
        "bool_parsing": "should be true or false",
    }
    message = re.sub(r"^(Value error, |Input |String )", "", error["msg"])
    return InputError(f"'{name}': {expected.get(error['type'], message).rstrip('.')}.", place)
