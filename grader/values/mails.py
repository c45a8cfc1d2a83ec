"""Messages to students, as the database remembers them."""

from dataclasses import dataclass, field
from datetime import datetime


@dataclass(frozen=True)
class Mailing:
    """Two that are equal are the same message, and only one is sent."""

    student_id: str
    kind: str  # papers, links or feedback
    digest: str
    address: str = field(compare=False)


@dataclass(frozen=True)
class SentMail:
    mailing: Mailing
    is_confirmed: bool  # otherwise the connection broke while it was leaving, and nobody knows if it arrived
    at: datetime
