"""What an office's routine needs: findings that can be ranked and marked as checked."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.add_column("findings", sa.Column("stake", sa.Integer(), nullable=False, server_default="0"))
    op.add_column("findings", sa.Column("digest", sa.Text(), nullable=False, server_default=""))
