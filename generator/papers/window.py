"""When students may hand in online."""

import re
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta, tzinfo
from zoneinfo import ZoneInfo, available_timezones

from item_bank.errors import BadValueError, did_you_mean
from item_bank.files.yaml_file import Section
from item_bank.messages import Message

_DAY_AND_TIME = re.compile(r"\d{4}-\d\d-\d\d[T ]\d\d:\d\d.*", re.IGNORECASE)  # 2027-01-15 09:00


@dataclass(frozen=True)
class Window:
    opens: datetime | None  # None if it is open from the start
    closes: datetime
    zone: tzinfo | None  # in which its times are shown

    def deadline(self, extra_minutes: int) -> datetime:
        return self.closes + timedelta(minutes=extra_minutes)


class HandIn(Section):
    opens: str = ""
    closes: str
    timezone: str = ""

    def window(self, usual_timezone: str) -> Window:
        """Raises BadValueError unless each time is exactly one moment."""
        zone = zone_named(self.timezone or usual_timezone)
        opens = _moment(self.opens, zone) if self.opens else None
        closes = _moment(self.closes, zone)
        # In UTC, since two times of one zone are compared and added to by the clock on the wall.
        window = Window(opens and opens.astimezone(UTC), closes.astimezone(UTC), zone or closes.tzinfo)
        if window.opens and window.opens >= window.closes:
            raise BadValueError(Message("closes_before_opening"))
        return window


def zone_named(name: str) -> ZoneInfo | None:
    if not name:
        return None
    try:
        return ZoneInfo(name)
    except (LookupError, ValueError, OSError):
        cause = Message("no_such_timezone", name=name[:60])
        raise BadValueError(cause.then(did_you_mean(name, sorted(available_timezones())))) from None


def _moment(written: str, zone: ZoneInfo | None) -> datetime:
    try:
        moment = datetime.fromisoformat(written.upper())
    except ValueError:
        moment = None
    if moment is None or not _DAY_AND_TIME.fullmatch(written) or not 1970 < moment.year < 3000:
        raise BadValueError(Message("not_a_moment", written=written[:40]))
    if moment.tzinfo:
        return moment
    if zone is None:
        raise BadValueError(Message("moment_needs_zone", written=written))
    moment = moment.replace(tzinfo=zone)
    if moment.utcoffset() != moment.replace(fold=1).utcoffset():
        raise BadValueError(Message("clocks_change_then", written=written))
    return moment
