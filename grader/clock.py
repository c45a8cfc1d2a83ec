"""The one clock that decides a deadline. A door reads it, and hands the time to a use case."""

from datetime import UTC, datetime


def now() -> datetime:
    return datetime.now(UTC)
