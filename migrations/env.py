"""Run by statload, which hands over a connection inside a locked transaction."""

from alembic import context

from loader.writer.schema.fact_keys import triggers
from loader.writer.schema.migrate import VERSION_TABLE
from loader.writer.schema.tables import metadata
from loader.writer.schema.views import create_views, release_views

connection = context.config.attributes["connection"]
context.configure(
    connection=connection,
    target_metadata=metadata,
    render_as_batch=True,
    transactional_ddl=True,
    version_table=VERSION_TABLE,
)
release_views(connection)
context.run_migrations()
for statement in triggers(connection.dialect.name):
    connection.exec_driver_sql(statement)
create_views(connection)
