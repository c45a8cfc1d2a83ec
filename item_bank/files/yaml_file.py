"""YAML files read into validated models, every value remembering its line.

Scalars stay text until a model asks for more, so that `seed: 0123` and `id: no` mean what they say.
"""

import re
from collections.abc import Sequence
from functools import cached_property, lru_cache
from itertools import pairwise
from pathlib import Path
from typing import Any, ClassVar, Self, TypeVar, cast, get_origin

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
from ruamel.yaml.error import YAMLError
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode, SequenceNode

from item_bank.errors import InputError, did_you_mean
from item_bank.files.decoding import decode, read_bytes
from item_bank.files.misplaced import settings_of, where_it_belongs
from item_bank.files.setting_errors import why_refused
from item_bank.files.syntax_errors import syntax_error
from item_bank.messages import Message, Place

_MAX_DEPTH = 30
_MAX_VALUES = 50_000
_MAX_CHARACTERS = 500_000

_INDENTATION = re.compile(r"(?m)^[ \xa0]+|(?<=[:-])\xa0")  # the spaces of "  d: 2", or a no-break one after its colon
_TRAILING_SPACE = re.compile(r"(?m)[ \t]+$")  # the end of "d: 2  "
# In double quotes YAML reads the start of \tau, \beta or $\nu$ as a control character.
_SWALLOWED_MACRO = re.compile(r"[\0-\t\v-\x1f\x85]|\$[^$\n]*\n[a-z][^$\n]*\$")


class Scalar(str):
    place: Place
    lines: Sequence[str] = ()  # those of the file on which it stands


class Table(dict[str, Any]):
    place: Place


def place_of(value: object) -> Place | None:
    return value.place if isinstance(value, Scalar | Table) else None


def listed(written: Any) -> list[Any]:
    """A list of one may be written without its brackets, whatever it holds."""
    return written if isinstance(written, list) else [written]


def place_within(text: str, pattern: str) -> Place | None:
    """The line of a long text on which the pattern stands."""
    if not isinstance(text, Scalar):
        return None
    offset = next((index for index, line in enumerate(text.lines) if re.search(pattern, line)), 0)
    return Place(text.place.file, (text.place.line or 1) + offset)


class Section(BaseModel):
    """A mapping in a user's file. One with a `shorthand` may be written as that setting's value alone."""

    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        arbitrary_types_allowed=True,
        allow_inf_nan=False,
        defer_build=True,  # most commands read few kinds of section
    )
    shorthand: ClassVar[str | None] = None
    _written: object = PrivateAttr(default=None)

    @cached_property
    def place(self) -> Place | None:
        return place_of(self._written)

    def place_of(self, setting: str) -> Place | None:
        written = self._written if isinstance(self._written, dict) else {}
        return next((place_of(key) for key in written if key == setting), None) or self.place

    def as_section(self, model: type["S"], **settings: Any) -> "S":
        """Another kind of section, at the same place, from values that have been checked."""
        section = model.model_construct(**settings)
        section._written = self._written
        return cast("S", section)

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
        known = settings_of(cls)
        for key in written:
            if key not in known:
                raise _UnknownSettingError(key, cls)


def _is_translated(written: object) -> bool:
    return isinstance(written, dict) and bool(written) and written.keys() <= {"en", "es"}


S = TypeVar("S", bound=Section)


def read_yaml(path: Path, model: type[S]) -> S:
    return parse_yaml(read_bytes(path), str(path), model)


def parse_yaml(content: bytes, file: str, model: type[S]) -> S:
    return validated(document_in(content, file), model)


def document_in(content: bytes, file: str) -> Table:
    text, _ = decode(content, Place(file))
    root = _Converter(file, text.split("\n")).convert(nodes_in(text, file), depth=0)
    if not isinstance(root, Table):
        raise InputError(Message("yaml_without_settings"), Place(file, 1))
    return root


def validated(root: Table, model: type[S]) -> S:
    try:
        return model.model_validate(root)
    except _UnknownSettingError as error:
        raise _indented_section(root, model) or error.explained(model) from None
    except ValidationError as error:
        raise _indented_section(root, model) or _explain(error.errors()[0], root, model) from None


class _UnknownSettingError(Exception):
    def __init__(self, name: str, section: type[Section]) -> None:
        super().__init__(name)
        self.name = name
        self.section = section

    def explained(self, root: type[Section]) -> InputError:
        known = settings_of(self.section)
        nearest = did_you_mean(self.name, known)
        if home := where_it_belongs(self.name, root, self.section):
            cause = Message("setting_misplaced", name=self.name).then(home, nearest)
        else:
            cause = Message("unknown_setting", name=self.name).then(nearest or Message("known_settings", names=known))
        return InputError(cause, place_of(self.name))


def _indented_section(root: Table, model: type[Section]) -> InputError | None:
    """A section that the file needs, and has only inside another."""
    for name, field in model.model_fields.items():
        if field.is_required() and name not in root and "cases" not in root:
            for key in (key for section in root.values() if isinstance(section, Table) for key in section):
                if key == name:
                    cause = Message("setting_misplaced", name=name).then(where_it_belongs(name, model))
                    return InputError(cause, place_of(key))
    return None


def nodes_in(text: str, file: str) -> Node:
    if len(text) > _MAX_CHARACTERS:
        raise InputError(Message("yaml_too_long", most=_MAX_CHARACTERS), Place(file))
    # Text pasted from a web page is indented with no-break spaces.
    text = _INDENTATION.sub(lambda run: " " * len(run[0]), text)
    text = _TRAILING_SPACE.sub("", text)
    try:
        node = _nodes_of(text)
    except YAMLError as error:
        raise syntax_error(error, file) from None
    except RecursionError:
        raise InputError(Message("yaml_too_deep", most=_MAX_DEPTH), Place(file)) from None
    if node is None:
        raise InputError(Message("yaml_empty"), Place(file))
    return node


@lru_cache(maxsize=128)
def _nodes_of(text: str) -> Node | None:
    """This is most of the time that an item takes to load, and its file and its kept edition hold the same text."""
    node: Node | None = YAML(typ="safe", pure=True).compose(text)
    return node


class _Converter:
    """Turns YAML's nodes into tables, lists and scalars that know their places."""

    def __init__(self, file: str, lines: list[str]) -> None:
        self.file = file
        self.lines = lines
        self.count = 0

    def convert(self, node: Node, depth: int) -> Any:
        place = Place(self.file, node.start_mark.line + 1)
        self.count += 1
        if depth > _MAX_DEPTH:
            raise InputError(Message("yaml_too_deep", most=_MAX_DEPTH), place)
        if self.count > _MAX_VALUES:
            raise InputError(Message("yaml_too_many_values", most=_MAX_VALUES), place)
        if isinstance(node, MappingNode):
            return self._table(node, place, depth)
        if isinstance(node, SequenceNode):
            _refuse_decimal_commas(node, place)
            return [self.convert(child, depth + 1) for child in node.value]
        assert isinstance(node, ScalarNode)
        if node.style == '"' and _SWALLOWED_MACRO.search(node.value):
            raise InputError(Message("yaml_latex_in_double_quotes"), place)
        scalar = Scalar(node.value.strip())
        scalar.place = place
        scalar.lines = self.lines[node.start_mark.line : node.end_mark.line + 1]
        return scalar

    def _table(self, node: MappingNode, place: Place, depth: int) -> Table:
        table = Table()
        table.place = place
        inherited: dict[str, Any] = {}
        for key_node, value_node in node.value:
            key = self.convert(key_node, depth + 1)
            if not isinstance(key, Scalar):
                raise InputError(Message("yaml_quote_text"), place)
            if key in table:
                raise InputError(Message("setting_written_twice", name=key), key.place)
            value = self.convert(value_node, depth + 1)
            if value == "" and value_node.style is None:
                if node.flow_style:
                    raise InputError(Message("setting_without_value", name=key), key.place)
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
        raise InputError(Message("yaml_decimal_commas"), place)


def _explain(error: ErrorDetails, root: Table, model: type[Section]) -> InputError:
    """Pydantic's error as ours, at the innermost setting on its path that the file holds."""
    place = root.place
    name = ""
    value: Any = root
    for step in error["loc"]:
        if isinstance(value, dict) and step in value:
            name = next(key for key in value if key == step)
            value = value[step]
            place = place_of(name) or place
        elif isinstance(value, list) and isinstance(step, int):
            value = value[step]
            place = place_of(value) or place
    if error["type"] != "missing":
        cause = Message("setting_invalid", name=name, cause=why_refused(error))
        return InputError(cause.then(_home_of_entry(error["loc"], name, model)), place)
    missing = error["loc"][-1]
    if name:
        return InputError(Message("setting_missing_from", name=missing, section=name), place)
    return InputError(Message("setting_missing", name=missing), place)


def _home_of_entry(path: tuple[int | str, ...], name: str, model: type[Section]) -> Message | None:
    """A setting that lacks some of its indentation reads as one of the user's own names: `unit` as a part."""
    is_users_name = (
        len(path) > 1 and path[1] == name and get_origin(model.model_fields[str(path[0])].annotation) is dict
    )
    return where_it_belongs(name, model) if is_users_name else None
