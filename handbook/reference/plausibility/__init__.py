"""Checks that figures make engineering sense, beyond what the database's constraints can say.

A row is a dict of typed cells by column name, with None or "" for a blank one.
"""

from collections.abc import Iterator

from handbook.reference.plausibility.between_rows import CHECKS, Problem, Tables
from handbook.reference.plausibility.single_rows import implausible_row

__all__ = ["implausible", "implausible_row"]


def implausible(rows: Tables) -> Iterator[Problem]:
    """Each doubtful row of a whole dataset, as its table, its index there, and a message."""
    for table, members in rows.items():
        for index, row in enumerate(members):
            for message in implausible_row(table, row):
                yield table, index, message
    for check in CHECKS:
        yield from check(rows)
