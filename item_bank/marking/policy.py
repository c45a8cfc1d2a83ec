"""What a teacher gives for an answer that is not the key."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True, kw_only=True)
class Policy:
    """Shares of a part's points. It is frozen with an exam, so it is a stored format."""

    follow_through: float = 1.0  # 0 turns it off
    wrong_sign: float = 0.0
    unit_slip: float = 0.0
    angle_mode: float = 0.0
    near_miss: float = 0.0
