"""The exam file, as the teacher wrote it."""

import re
from functools import cached_property
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, ValidationInfo, field_validator, model_validator

from generator.papers.window import HandIn, Window, zone_named
from item_bank.errors import BadValueError
from item_bank.files.fields import ONE_OR_MORE, AsWritten, Height, NameField, Points, Share, TextField
from item_bank.files.yaml_file import Section, read_yaml
from item_bank.kinds.base import DEFAULT_TOLERANCE
from item_bank.messages import Message
from item_bank.showing.voice import MomentSide
from item_bank.texts.authored import Language

_LANGUAGE_NAMES = {"english": "en", "inglés": "en", "spanish": "es", "español": "es"}
# midterm-2027, or Parcial 1.2
_FOLDER_NAME = re.compile(r"\w(?:[\w .-]{0,60}\w)?")


def _lower_case(written: object) -> object:
    return written.lower() if isinstance(written, str) else written


def _language_code(written: object) -> object:
    if not isinstance(written, str):
        return written
    return _LANGUAGE_NAMES.get(written.lower(), written.lower())


class QuestionEntry(Section):
    shorthand = "item"

    item: str | None = None
    pick: int = Field(1, ge=1)
    pool: tuple[str, ...] = Field((), alias="from")
    points: Points | None = None
    parts: Annotated[tuple[NameField, ...], ONE_OR_MORE] = ()
    cases: Annotated[tuple[AsWritten, ...], ONE_OR_MORE] = ()
    working_space: Height | None = None

    @model_validator(mode="after")
    def _names_its_items(self) -> Self:
        if bool(self.item) == bool(self.pool):
            raise BadValueError(Message("question_needs_item_or_pool"))
        if self.pick > len(self.item_ids):
            raise BadValueError(Message("pool_too_small", pick=self.pick, count=len(self.item_ids)))
        if len(set(self.pool)) < len(self.pool):
            raise BadValueError(Message("pool_repeats_item"))
        if self.cases and self.pool:
            raise BadValueError(Message("cases_of_a_pool"))
        return self

    @property
    def item_ids(self) -> tuple[str, ...]:
        return (self.item,) if self.item else self.pool


class Marking(Section):
    follow_through: Share = 1.0
    wrong_sign: Share = 0.0
    unit_slip: Share = 0.0
    angle_mode: Share = 0.0
    near_miss: Share = 0.0

    @field_validator("follow_through", mode="before")
    @classmethod
    def _may_be_a_switch(cls, written: object) -> object:
        switch = {"true": "1", "on": "1", "yes": "1", "false": "0", "off": "0", "no": "0"}
        return switch.get(written.lower(), written) if isinstance(written, str) else written


class ExamFile(Section):
    id: str
    title: TextField
    seed: str = Field(min_length=1)
    questions: tuple[QuestionEntry, ...] = Field(min_length=1)
    language: Annotated[Language, BeforeValidator(_language_code)] = "en"
    banks: Annotated[tuple[str, ...], ONE_OR_MORE] = ()
    course: TextField | None = None
    date: str = ""
    duration: str = ""
    instructions: TextField | None = None
    logo: str = ""
    paper_size: Annotated[Literal["a4", "letter"], BeforeValidator(_lower_case)] = "a4"
    working_space: Height = 0.0
    answer_sheet: bool = False
    moment_diagrams: MomentSide | None = None
    shuffle: bool = False
    tolerance: Share = DEFAULT_TOLERANCE
    penalty: Share = 0.0
    require_units: bool = False
    grade_scale: Points | None = None
    marking: Marking = Field(default_factory=Marking)
    timezone: str = ""
    hand_in: HandIn | None = None

    @cached_property
    def window(self) -> Window | None:
        return self.hand_in.window(self.timezone) if self.hand_in else None

    @field_validator("timezone")
    @classmethod
    def _is_a_timezone(cls, name: str) -> str:
        zone_named(name)
        return name

    @field_validator("hand_in")
    @classmethod
    def _has_sound_times(cls, hand_in: HandIn | None, info: ValidationInfo) -> HandIn | None:
        if hand_in:
            hand_in.window(info.data.get("timezone", ""))
        return hand_in

    @field_validator("id")
    @classmethod
    def _can_name_a_folder(cls, id: str) -> str:
        if not _FOLDER_NAME.fullmatch(id):
            raise BadValueError(Message("exam_id_unfit_for_folder"))
        return str(id)

    @field_validator("require_units")
    @classmethod
    def _has_room_for_units(cls, is_required: bool, info: ValidationInfo) -> bool:
        if is_required and info.data.get("answer_sheet"):
            raise BadValueError(Message("sheet_prints_units"))
        return is_required

    @field_validator("tolerance", mode="before")
    @classmethod
    def _is_a_percentage(cls, written: object) -> object:
        if isinstance(written, str) and not written.endswith("%") and written != "0":
            raise BadValueError(Message("exam_tolerance_not_percentage"))
        return written


def read_exam_file(path: Path) -> ExamFile:
    return read_yaml(path, ExamFile)


def path_named(folder: Path, name: str) -> Path:
    """Of what a file in `folder` names, which may have been written on Windows."""
    return folder / name.replace("\\", "/")
