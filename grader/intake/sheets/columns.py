"""Which column holds what: by the teacher's word, by its header, or by its place in a platform's quiz."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from grader.intake.platforms import platform_of
from grader.intake.platforms.base import Platform, Position
from grader.intake.sheets.headers import IGNORE, Claim, header_words, label_of
from grader.intake.sheets.mappings import columns_by_hand
from grader.intake.sheets.raw_rows import Row

_DECIDING = frozenset({"student_id", "email", "paper"})
IDENTIFYING = _DECIDING | {"username"}

# Ranks, around those of headers.
_BY_HAND = -2
_BY_BOX = -1  # before the column that its boxes were taken from
_BY_POSITION = 0
_BY_QUESTION = 2

_FORM_NUMBER = re.compile(r"^\d+ ?[.):] *")  # the start of `4. Q2b`
_LABEL_START = re.compile(r"(?:Q|question |pregunta )\d", re.IGNORECASE)  # Q2b
_LAST_BRACKET = re.compile(r"\([^()]*\)$")  # the end of `Find the stress (MPa)`
_ONLY_COUNTED = re.compile(r"(?:(?:response|respuesta|answer) )?\d+(?! [a-z]\b)\b.*")  # 2 stress, but not 2a or 2 a


@dataclass(frozen=True)
class Wanted:
    """What the table that is looked for may hold, and what the teacher has said of it."""

    roles: Collection[str]
    labels: Collection[str] = ()
    questions: Mapping[str, str] = field(default_factory=dict)  # a question's `header_words`, and its label
    by_hand: Mapping[str, str] = field(default_factory=dict)  # a header or `#3`, and its role
    sheet: str | None = None
    is_roster: bool = False  # it lists each student once, and may lack a header
    positions: Mapping[Position, str] = field(default_factory=dict)  # the label that each would have


def columns_by_header(header: Row, wanted: Wanted) -> tuple[dict[str, int], list[tuple[str, int]]]:
    """The column of each role, and any others with as good a claim to a role that decides marks."""
    claims: dict[str, list[tuple[int, int]]] = {}
    for column, claim in sorted(_claims(header, wanted).items()):
        if claim.role in wanted.roles or claim.role in wanted.labels:
            claims.setdefault(claim.role, []).append((claim.rank, column))
    columns = {role: min(ranked)[1] for role, ranked in claims.items()}
    rivals = []
    for role, ranked in claims.items():
        if role in wanted.labels or role in _DECIDING:
            best_rank, taken = min(ranked)
            rivals += [(role, column) for rank, column in ranked if rank == best_rank and column != taken]
    return columns, rivals


def _claims(header: Row, wanted: Wanted) -> dict[int, Claim]:
    platform = platform_of(header) or Platform()
    words = [header_words(cell.text) for cell in header.cells]
    has_own_id = platform.has_own_id(words)
    positions = platform.positions(header)
    claims = {}
    for column, cell in enumerate(header.cells):
        if column in positions:
            claim = _claim_behind_number(cell.text, wanted)
        elif has_own_id and words[column] == "id":
            claim = None
        else:
            claim = platform.claim(cell.text) or _part_claim(cell.text, wanted)
        if claim:
            claims[column] = claim
    # A teacher who wrote labels into the quiz did not count on its numbering.
    if claims.keys().isdisjoint(positions):
        claims |= _claims_by_position(positions, wanted)
    by_hand = columns_by_hand(header, wanted.by_hand)
    return claims | {column: Claim(role, _BY_HAND) for column, role in by_hand.items()}


def _claims_by_position(positions: Mapping[int, Position], wanted: Wanted) -> dict[int, Claim]:
    claims = {}
    for column, position in positions.items():
        boxes = max(each.box or 0 for each in positions.values() if each.question == position.question)
        if label := wanted.positions.get(position._replace(boxes=boxes)) or wanted.positions.get(position):
            claims[column] = Claim(label, _BY_BOX if position.box else _BY_POSITION)
    return claims


def counted_columns(header: Row, wanted: Wanted) -> set[int]:
    """Those headed by a count of the form's own boxes, which says little of the part that they hold."""
    positions = (platform_of(header) or Platform()).positions(header)
    return {
        column
        for column, cell in enumerate(header.cells)
        if column in positions or _ONLY_COUNTED.fullmatch(header_words(cell.text))
        if not _claim_behind_number(cell.text, wanted)
    }


def _part_claim(header: str, wanted: Wanted) -> Claim | None:
    return _claim_behind_number(header, wanted) or label_of(header, wanted.labels) or _question_claim(header, wanted)


def _claim_behind_number(header: str, wanted: Wanted) -> Claim | None:
    """A platform's own numbering, as in `4. Q2b`, gives way to a label or a question behind it."""
    behind = _FORM_NUMBER.sub("", header[:2000])
    if behind == header[:2000]:
        return None
    if _LABEL_START.match(behind):
        return label_of(behind, wanted.labels) or Claim(IGNORE, 0)
    return _question_claim(header, wanted) or _question_claim(behind, wanted)


def _question_claim(header: str, wanted: Wanted) -> Claim | None:
    label = wanted.questions.get(header_words(_LAST_BRACKET.sub("", header[:300])))
    return Claim(label, _BY_QUESTION) if label else None
