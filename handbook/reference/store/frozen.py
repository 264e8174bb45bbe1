"""All that a data revision may call. Released revisions depend on it, so it never changes.

A frozen change set maps a table's name to its column names, then one line for each row: "+" and the
values of a row that the revision adds, "-" and those of one that it removes. A changed row has both.
"""

from collections.abc import Mapping, Sequence
from typing import Any

from alembic import op
from sqlalchemy import MetaData

from handbook.reference.store.changes import apply_changes, difference

Frozen = Mapping[str, Sequence[Sequence[Any]]]


def apply(frozen: Frozen) -> None:
    _replace(frozen, old="-", new="+")


def revert(frozen: Frozen) -> None:
    _replace(frozen, old="+", new="-")


def _replace(frozen: Frozen, old: str, new: str) -> None:
    connection = op.get_bind()
    # The schema as it stands at this point of the history, not as today's models have it.
    metadata = MetaData()
    metadata.reflect(connection, only=list(frozen))
    changes = []
    for name, (columns, *lines) in frozen.items():
        before, after = (
            [dict(zip(columns, values, strict=True)) for mark, *values in lines if mark == wanted]
            for wanted in (old, new)
        )
        changes += difference(metadata.tables[name], before, after)
    apply_changes(connection, metadata, changes, "shipped")
    if connection.dialect.name == "postgresql":
        # Run the deferred checks now: a later revision could not alter a table while they are pending.
        connection.exec_driver_sql("SET CONSTRAINTS ALL IMMEDIATE")
        connection.exec_driver_sql("SET CONSTRAINTS ALL DEFERRED")
