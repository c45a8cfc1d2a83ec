"""Private links, what is handed in through them, queries of marks, and what has been mailed."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def _table(name: str, references: dict[str, str], *columns: Any, unique: tuple[str, ...] = ()) -> None:
    op.create_table(
        name,
        sa.Column("id", sa.Integer, nullable=False),
        *(sa.Column(column, sa.Integer, nullable=False) for column in references),
        *columns,
        sa.PrimaryKeyConstraint("id", name=f"pk_{name}"),
        *(sa.ForeignKeyConstraint([column], [to], name=f"fk_{name}_{column}") for column, to in references.items()),
        *([sa.UniqueConstraint(*unique, name=f"uq_{name}_{'_'.join(unique)}")] if unique else []),
    )
    op.create_index(f"ix_{name}_student_row", name, ["student_row"])


def _needed(name: str, kind: Any) -> "sa.Column[Any]":
    return sa.Column(name, kind, nullable=False)


def upgrade() -> None:
    op.add_column("exams", sa.Column("address", sa.String, nullable=False, server_default=""))
    op.add_column("exams", sa.Column("released_at", sa.DateTime))
    op.add_column("exams", sa.Column("takes_queries", sa.Boolean, nullable=False, server_default="0"))
    op.add_column("students", sa.Column("extra_minutes", sa.Integer, nullable=False, server_default="0"))
    of_student = {"student_row": "students.id"}
    on_paper = of_student | {"paper_id": "papers.id"}
    _table("links", of_student, _needed("token", sa.String), _needed("is_revoked", sa.Boolean), unique=("token",))
    _table(
        "held_answers",
        on_paper,
        *(_needed(name, sa.String) for name in ("label", "typed", "page")),
        _needed("turn", sa.Integer),
        _needed("at", sa.DateTime),
        _needed("is_collected", sa.Boolean),
        unique=("student_row", "paper_id", "label"),
    )
    _table(
        "photos",
        on_paper,
        _needed("label", sa.String),
        _needed("digest", sa.String),
        _needed("width", sa.Double),
        _needed("jpeg", sa.LargeBinary),
    )
    _table(
        "queries",
        on_paper | {"event_id": "events.id"},
        *(_needed(name, sa.String) for name in ("label", "typed", "text")),
    )
    _table(
        "mails",
        of_student,
        *(_needed(name, sa.String) for name in ("kind", "digest", "address")),
        _needed("is_confirmed", sa.Boolean),
        _needed("at", sa.DateTime),
        unique=("student_row", "kind", "digest"),
    )
