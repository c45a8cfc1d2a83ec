"""The editions of the items that each exam was issued with."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.create_table(
        "editions",
        sa.Column("exam_id", sa.String, nullable=False),
        sa.Column("item", sa.String, nullable=False),
        sa.Column("edition", sa.Text, nullable=False),
        sa.Column("is_worded_as_printed", sa.Boolean, nullable=False),
        sa.PrimaryKeyConstraint("exam_id", "item", name="pk_editions"),
        sa.ForeignKeyConstraint(["exam_id"], ["exams.id"], name="fk_editions_exam_id"),
    )
