"""What a teacher gives for an answer that is not the key."""

from pydantic import BaseModel, ConfigDict


class Policy(BaseModel):
    """Shares of a part's points. It is frozen with an exam, so it is a stored format."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    follow_through: float = 1.0  # 0 turns it off
    wrong_sign: float = 0.0
    unit_slip: float = 0.0
    angle_mode: float = 0.0
    near_miss: float = 0.0
