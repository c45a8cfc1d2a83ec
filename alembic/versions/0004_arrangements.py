"""Each student's group, room, seat, language and print."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.add_column("students", sa.Column("arrangements", sa.Text))
