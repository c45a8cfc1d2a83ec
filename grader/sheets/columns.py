"""Which column holds what: by the teacher's word, by its header, or in a roster with none by its cells."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from grader.sheets.cells import Row
from grader.sheets.headers import header_words, in_english, label_of, role_of
from item_bank.errors import InputError, Place

IDENTIFYING = frozenset({"student_id", "email", "paper"})
_IGNORE = "ignore"
_BY_HAND, _BY_QUESTION = -1, 2  # ranks, around those of headers


@dataclass(frozen=True)
class Wanted:
    roles: Collection[str]
    labels: Collection[str] = ()
    questions: Mapping[str, str] = field(default_factory=dict)  # a question's `header_words`, and its label
    by_hand: Mapping[str, str] = field(default_factory=dict)  # a header or `#3`, and its role
    sheet: str | None = None
    is_roster: bool = False  # it lists each student once, and may lack a header


def read_mappings(settings: Iterable[str], roles: Sequence[str]) -> dict[str, str]:
    """Settings such as `Código UV=student_id`."""
    known = {role.lower(): role for role in (*roles, _IGNORE)}
    mappings = {}
    for setting in settings:
        header, _, role = (piece.strip() for piece in setting.rpartition("="))
        if not header or role.lower() not in known:
            cause = f"write a header or a column's number (#3), then =, then one of: {', '.join(known.values())}."
            raise InputError(cause, Place(f'--column "{setting}"'))
        mappings[header] = known[role.lower()]
    return mappings


def columns_named(header: Row, name: str) -> list[int]:
    if re.fullmatch(r"#[1-9]\d*", name):
        return [int(name[1:]) - 1] * (int(name[1:]) <= len(header.cells))
    exact = [column for column, cell in enumerate(header.cells) if cell.text == name]
    words = header_words(name)
    return exact or [column for column, cell in enumerate(header.cells) if words and header_words(cell.text) == words]


def columns_by_header(header: Row, wanted: Wanted) -> tuple[dict[str, int], list[tuple[str, int]]]:
    """The column of each role, and any others with as good a claim to a role that decides marks."""
    words = [in_english(cell.text) for cell in header.cells]
    # Microsoft Forms numbers its responses under `ID`, and Canvas its own records.
    id_is_foreign = not {"start time", "hora de inicio", "sis login id", "sis id"}.isdisjoint(words)
    by_hand = {column: role for name, role in wanted.by_hand.items() for column in columns_named(header, name)}
    claims: dict[str, list[tuple[int, int]]] = {}
    for column, cell in enumerate(header.cells):
        claim = role_of(cell.text) or _part_claim(cell.text, wanted)
        if column in by_hand:
            claim = by_hand[column], _BY_HAND
        elif (id_is_foreign and words[column] == "id") or ("sis id" in words and cell.text.isdigit()):
            claim = None  # a Canvas quiz heads each question's score with its points
        if claim and (claim[0] in wanted.roles or claim[0] in wanted.labels):
            claims.setdefault(claim[0], []).append((claim[1], column))
    columns = {role: min(ranked)[1] for role, ranked in claims.items()}
    rivals = [
        (role, column)
        for role, ranked in claims.items()
        for rank, column in ranked
        if rank == min(ranked)[0] and column != columns[role] and (role in wanted.labels or role in IDENTIFYING)
    ]
    return columns, rivals


def _part_claim(header: str, wanted: Wanted) -> tuple[str, int] | None:
    """A platform's own numbering, as in `4. Q2b`, gives way to a label or a question behind it."""
    behind = re.sub(r"^\d+ ?[.):] *", "", header[:2000])
    asked = (header_words(re.sub(r"\([^()]*\)$", "", each[:300])) for each in (header, behind))
    by_question = next(filter(None, map(wanted.questions.get, asked)), None)
    if behind != header and re.match(r"(?i)(?:Q|question |pregunta )\d", behind):
        return label_of(behind, wanted.labels)
    if behind != header and by_question:
        return by_question, _BY_QUESTION
    return label_of(header, wanted.labels) or ((by_question, _BY_QUESTION) if by_question else None)


def columns_by_content(rows: Sequence[Row]) -> dict[str, int]:
    """For a roster with no header. Empty unless just one column can be the ids, or there are addresses."""

    def columns_like(pattern: str) -> list[int]:
        every = range(len(rows[0].cells))
        return [column for column in every if all(re.fullmatch(pattern, row[column].text[:200]) for row in rows)]

    ids = [each for each in columns_like(r"(?=.*\d)[\w.-]+") if len({row[each].text for row in rows}) == len(rows)]
    line_numbers = [str(number) for number in range(1, len(rows) + 1)]
    ids = [each for each in ids if [row[each].text for row in rows] != line_numbers] or ids
    emails, names = columns_like(r"[^\s@]+@\S+"), columns_like(r"[^\d@]{2,}")
    if len(ids) > 1 or not (ids or emails):
        return {}
    roles = ["name"] if len(names) == 1 else ["first_name", "last_name", "second_last_name"]
    found = zip(["student_id", "email"], [ids, emails], strict=True)
    return {role: columns[0] for role, columns in found if columns} | dict(zip(roles, names, strict=False))
