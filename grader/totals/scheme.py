"""The file of course grades, as the teacher wrote it."""

import math
from collections.abc import Mapping, Sequence
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from generator.papers.exam_text import on_one_line
from item_bank.errors import BadValueError
from item_bank.files.fields import ONE_OR_MORE, AsWritten, Points, Share
from item_bank.files.yaml_file import Section
from item_bank.messages import Message

Absence = Literal["zero", "no_grade"]
Grade = Annotated[float, Field(ge=0), BeforeValidator(lambda written: str(written).replace(",", "."))]
Names = Annotated[tuple[AsWritten, ...], ONE_OR_MORE]

_THIRDS = 0.0011  # three times 33.3% will do


class Component(Section):
    """One exam with its resit, or the best few of several."""

    weight: Share
    name: str = ""
    exam: AsWritten | None = None
    best: int | None = Field(None, ge=1)
    of: Names = ()
    resit: AsWritten | None = None
    counts: Literal["better", "resit"] = "better"
    resit_cap: Grade | None = None
    minimum: Grade | None = None
    absent: Absence | None = None
    excused: Names = ()

    @model_validator(mode="after")
    def _names_its_exams(self) -> Self:
        if bool(self.exam) == bool(self.of) or (self.best and not self.of):
            raise BadValueError(Message("component_needs_exam_or_list"))
        if (self.best or 0) > len(self.of) or len(set(self.of)) < len(self.of):
            raise BadValueError(Message("best_of_too_few"))
        return self

    @property
    def exams(self) -> tuple[str, ...]:
        return (self.exam,) if self.exam else self.of

    @property
    def files(self) -> tuple[str, ...]:
        return (*self.exams, self.resit) if self.resit else self.exams


class Scheme(Section):
    exams: tuple[Component, ...] = Field(min_length=1)
    title: str = ""
    grade_scale: Points = 10
    pass_mark: Grade | None = None
    rounding: Points | None = None
    absent: Absence = "no_grade"
    below_minimum: Grade | None = None
    excused: dict[AsWritten, Names] = Field(default_factory=dict)  # students, by an exam's file

    @model_validator(mode="after")
    def _adds_up(self) -> Self:
        if not math.isclose(total := sum(each.weight for each in self.exams), 1, abs_tol=_THIRDS):
            raise BadValueError(Message("weights_do_not_add_up", percent=round(100 * total, 2)))
        limits = [limit for each in self.exams for limit in (each.minimum, each.resit_cap)]
        if (
            max(filter(None, (*limits, self.pass_mark, self.below_minimum, self.rounding)), default=0)
            > self.grade_scale
        ):
            raise BadValueError(Message("grade_above_scale", scale=self.grade_scale))
        if any(each.minimum for each in self.exams) and not self.pass_mark and self.below_minimum is None:
            raise BadValueError(Message("minimum_needs_pass_mark"))
        counted = [name for each in self.exams for name in each.exams]
        if unknown := [name for name in self.excused if name not in counted]:
            raise BadValueError(Message("excused_from_unknown_exam", exam=unknown[0], exams=counted))
        if twice := [name for name in counted if counted.count(name) > 1]:
            raise BadValueError(Message("exam_counted_twice", exam=twice[0]))
        return self

    @property
    def files(self) -> list[str]:
        return list(dict.fromkeys(name for each in self.exams for name in each.files))


def scheme_text(settings: Mapping[str, str], components: Sequence[Mapping[str, str]]) -> str:
    """A file with these, leaving out whatever is empty."""
    lines = [f"{name}: {on_one_line(value)}" for name, value in settings.items() if value]
    entries = ({name: value for name, value in component.items() if value} for component in components)
    return "\n".join([*lines, "exams:", *(f"  - {on_one_line(entry)}" for entry in entries), ""])
