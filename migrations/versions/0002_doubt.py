"""Doubts. The loads made before them were never weighed, so none of their values may pass for sure."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.add_column("facts", sa.Column("doubt", sa.Text()))
    op.add_column("loads", sa.Column("doubted", sa.Integer(), nullable=False, server_default="0"))
    op.add_column("loads", sa.Column("doubt", sa.Text()))
    # Said once for each load, so that only the few doubtful facts are rewritten.
    op.execute("UPDATE loads SET doubted = stored, doubt = 'not checked: read by an earlier release'")
    op.execute("UPDATE facts SET doubt = 'the figure may be misread' WHERE status = 'doubtful'")
