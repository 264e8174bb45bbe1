"""Runs the revisions, for `handbook db` and for the `alembic` command alike."""

from contextlib import nullcontext
from typing import Any

from alembic import context
from alembic.operations import MigrationScript

from handbook.reference.store.bookkeeping import metadata
from handbook.reference.store.database import Database
from handbook.reference.store.folders import working_folders
from handbook.reference.store.history import guarding_data, next_revision_id


def number_revision(_context: Any, _revision: Any, scripts: list[MigrationScript]) -> None:
    """Give a new schema revision the next id: start-up finds the latest revision by its file's name."""
    for script in scripts:
        script.rev_id = next_revision_id(working_folders(), script.message or "")


given = context.config.attributes.get("connection")
with nullcontext(given) if given else Database().writing(migrating=True) as connection:
    context.configure(
        connection=connection,
        target_metadata=metadata,
        transactional_ddl=True,
        render_as_batch=True,
        process_revision_directives=number_revision,
    )
    with guarding_data(connection):
        context.run_migrations()
