"""Exams, their papers and students, and marks."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def _reference(table: str, column: str, target: str) -> sa.ForeignKeyConstraint:
    return sa.ForeignKeyConstraint([column], [f"{target}.id"], name=f"fk_{table}_{column}")


def _create_on_answer(table: str, *own_columns: sa.Column[Any]) -> None:
    op.create_table(
        table,
        sa.Column("id", sa.Integer, nullable=False),
        sa.Column("event_id", sa.Integer, nullable=False),
        sa.Column("student_row", sa.Integer, nullable=False),
        sa.Column("paper_id", sa.Integer, nullable=False),
        sa.Column("label", sa.String, nullable=False),
        sa.Column("typed", sa.String, nullable=False),
        *own_columns,
        sa.PrimaryKeyConstraint("id", name=f"pk_{table}"),
        _reference(table, "event_id", "events"),
        _reference(table, "student_row", "students"),
        _reference(table, "paper_id", "papers"),
    )
    op.create_index(f"ix_{table}_student_row", table, ["student_row"])


def upgrade() -> None:
    op.create_table(
        "exams",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("heading", sa.Text, nullable=False),
        sa.Column("source_digest", sa.String, nullable=False),
        sa.Column("rulings", sa.JSON, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_exams"),
    )
    op.create_table(
        "papers",
        sa.Column("id", sa.Integer, nullable=False),
        sa.Column("exam_id", sa.String, nullable=False),
        sa.Column("code", sa.String, nullable=False),
        sa.Column("student_id", sa.String),
        sa.Column("spare", sa.Integer),
        sa.Column("record", sa.Text, nullable=False),
        sa.Column("issued_at", sa.DateTime, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_papers"),
        _reference("papers", "exam_id", "exams"),
        sa.UniqueConstraint("exam_id", "code", name="uq_papers_exam_id_code"),
        sa.UniqueConstraint("exam_id", "student_id", name="uq_papers_exam_id_student_id"),
    )
    op.create_table(
        "students",
        sa.Column("id", sa.Integer, nullable=False),
        sa.Column("exam_id", sa.String, nullable=False),
        sa.Column("student_id", sa.String, nullable=False),
        sa.Column("name", sa.String, nullable=False),
        sa.Column("email", sa.String, nullable=False),
        sa.Column("columns", sa.JSON, nullable=False),
        sa.Column("paper_id", sa.Integer),
        sa.PrimaryKeyConstraint("id", name="pk_students"),
        _reference("students", "exam_id", "exams"),
        _reference("students", "paper_id", "papers"),
        sa.UniqueConstraint("exam_id", "student_id", name="uq_students_exam_id_student_id"),
    )
    op.create_table(
        "events",
        sa.Column("id", sa.Integer, nullable=False),
        sa.Column("exam_id", sa.String, nullable=False),
        sa.Column("kind", sa.String, nullable=False),
        sa.Column("source", sa.String, nullable=False),
        sa.Column("at", sa.DateTime, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_events"),
        _reference("events", "exam_id", "exams"),
    )
    _create_on_answer(
        "marks",
        sa.Column("is_number", sa.Boolean, nullable=False),
        sa.Column("uncut", sa.String, nullable=False),
        sa.Column("status", sa.String, nullable=False),
        sa.Column("points", sa.Double, nullable=False),
        sa.Column("note", sa.String, nullable=False),
        sa.Column("cause", sa.String, nullable=False),
    )
    _create_on_answer(
        "decisions",
        sa.Column("key", sa.String, nullable=False),
        sa.Column("automatic_share", sa.Double, nullable=False),
        sa.Column("points", sa.Double),
        sa.Column("out_of", sa.Double, nullable=False),
        sa.Column("reason", sa.String, nullable=False),
    )
    _create_on_answer(
        "floors",
        sa.Column("points", sa.Double, nullable=False),
        sa.Column("up_to", sa.Double, nullable=False),
        sa.Column("out_of", sa.Double, nullable=False),
    )
    op.create_table(
        "former_papers",
        sa.Column("id", sa.Integer, nullable=False),
        sa.Column("event_id", sa.Integer, nullable=False),
        sa.Column("paper_id", sa.Integer, nullable=False),
        sa.Column("record", sa.Text, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_former_papers"),
        _reference("former_papers", "event_id", "events"),
        _reference("former_papers", "paper_id", "papers"),
    )
    op.create_index("ix_former_papers_paper_id", "former_papers", ["paper_id"])
