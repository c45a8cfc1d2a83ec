"""The `truss` section of an item."""

import re
from functools import cached_property
from typing import Literal, NamedTuple

from pydantic import Field

from item_bank.errors import InputError, did_you_mean
from item_bank.files.fields import AsWritten, PointName, SizeField
from item_bank.files.yaml_file import Section, place_of
from item_bank.messages import Message

_BETWEEN_ENDS = re.compile(r" *[-–_ ] *")  # the hyphen of A-B


class Bar(NamedTuple):
    start: str
    end: str

    @property
    def name(self) -> str:
        return self.start + self.end


class TrussDescription(Section):
    joints: dict[PointName, tuple[SizeField, SizeField]] = Field(min_length=2, max_length=24)
    bars: tuple[AsWritten, ...] = Field(min_length=1, max_length=48)
    supports: dict[AsWritten, Literal["pin", "roller", "side_roller"]]
    loads: dict[AsWritten, tuple[SizeField, SizeField]] = Field(min_length=1)
    method: Literal["joints", "sections"] = "joints"

    @cached_property
    def members(self) -> list[Bar]:
        """The bars, by their ends. Raises InputError for any name that is no joint's."""
        for joint in (*self.supports, *self.loads):
            if joint not in self.joints:
                cause = Message("no_such_joint", name=joint).then(did_you_mean(joint, self.joints))
                raise InputError(cause, place_of(joint))
        members: list[Bar] = []
        for written in self.bars:
            bar = self._bar(written)
            if any(set(bar) == set(other) or bar.name == other.name for other in members):
                raise InputError(Message("setting_written_twice", name=written), place_of(written))
            members.append(bar)
        return members

    def _bar(self, written: str) -> Bar:
        cuts = [_BETWEEN_ENDS.split(written), *([written[:cut], written[cut:]] for cut in range(1, len(written)))]
        found = [Bar(*ends) for ends in cuts if len(set(ends)) == len(ends) == 2 and self.joints.keys() >= set(ends)]
        if len(found) != 1:
            raise InputError(Message("bar_has_no_ends", name=written, joints=list(self.joints)), place_of(written))
        return found[0]
