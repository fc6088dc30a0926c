"""An office's routine: findings that can be ranked and checked, removed and moved reports, and targets."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.add_column("findings", sa.Column("stake", sa.Integer(), nullable=False, server_default="0"))
    op.add_column("findings", sa.Column("digest", sa.Text(), nullable=False, server_default=""))
    # With no foreign key, for which SQLite would rebuild the table, and fail on the user's own views.
    op.add_column("reports", sa.Column("removed_load_id", sa.Integer()))
    op.add_column("reports", sa.Column("found_as", sa.Text()))
    op.create_table(
        "published_rows",
        sa.Column("target", sa.Text(), nullable=False),
        sa.Column("row_key", sa.Text(), nullable=False),
        sa.Column("written", sa.Text()),
        sa.Column("pending", sa.Text()),
        sa.PrimaryKeyConstraint("target", "row_key", name="pk_published_rows"),
    )
