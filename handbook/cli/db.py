"""`handbook db`: the database's place in the migration history."""

from contextlib import closing

import click

from handbook.reference.store.database import Database
from handbook.reference.store.folders import own_folders
from handbook.reference.store.state import current_revision, dataset_version, refuse_unknown


@click.group()
def db() -> None:
    """Migrate the database that HANDBOOK_DATABASE_URL names.

    \b
    Examples:
      handbook db current
      handbook db upgrade
      handbook db downgrade 0004
    """


@db.command()
@click.argument("revision", default="head")
def upgrade(revision: str) -> None:
    """Create the database, or bring it up to REVISION [the latest].

    Every other command does this by itself when it has to.
    """
    from handbook.reference.store import history  # Alembic is slow to import

    with closing(Database()) as database:
        before, after = history.upgrade(database, revision)
    _report("Upgraded", database, before, after)


@db.command(context_settings={"ignore_unknown_options": True})
@click.argument("revision", default="-1")
def downgrade(revision: str) -> None:
    """Go back to REVISION [one step], before installing an older release.

    REVISION is an id, its first digits, a count of steps such as -2, or base. A step that would destroy
    the site's own rows is refused.
    """
    from handbook.reference.store import history

    with closing(Database()) as database:
        before, after = history.downgrade(database, revision)
    _report("Downgraded", database, before, after)


@db.command()
def current() -> None:
    """Show the database's revision and the version of its data. This changes nothing."""
    known = own_folders().revisions()
    revision = dataset = None
    with closing(Database()) as database:
        if not database.is_absent:
            with database.reading() as connection:
                revision = current_revision(connection)
                refuse_unknown(revision, known)
                dataset = revision and dataset_version(connection)
    state = "head" if revision == known[-1] else f"'handbook db upgrade' brings it to {known[-1]}"
    click.echo(f"database  {database.name}")
    click.echo(f"revision  {revision or 'none'} ({state})")
    click.echo(f"dataset   {dataset or 'none'}")


def _report(verb: str, database: Database, before: str | None, after: str | None) -> None:
    if before == after:
        click.echo(f"{database.name} is already at {after or 'base'}.")
    else:
        click.echo(f"{verb} {database.name} from {before or 'base'} to {after or 'base'}.")
