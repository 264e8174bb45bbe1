"""Freezing a change set into a data revision."""

import json
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from handbook.reference.store.bookkeeping import metadata
from handbook.reference.store.changes import Change, column_names
from handbook.reference.store.folders import Folders
from handbook.reference.store.history import next_revision_id

_TEMPLATE = """\
{docstring}
# One row a line reads best in a diff.
# ruff: noqa: E501
# fmt: off

from handbook.reference.store.frozen import Frozen, apply, revert

revision = "{revision}"
down_revision = "{previous}"

CHANGES: Frozen = {{
{tables}}}


def upgrade() -> None:
    apply(CHANGES)


def downgrade() -> None:
    revert(CHANGES)
"""


def write_revision(folders: Folders, message: str, changes: Sequence[Change]) -> Path:
    """Add a revision that makes `changes`, and undoes them on the way down."""
    names = dict.fromkeys(change.table for change in changes)
    tables = "".join(_table_text(name, [each for each in changes if each.table == name]) for name in names)
    revision = next_revision_id(folders, tables)
    slug = "_".join(re.findall(r"[a-z0-9]+", message.lower()))[:40].rstrip("_") or "data"
    text = _TEMPLATE.format(
        docstring=f'""{_literal(" ".join(message.split()))}""',
        revision=revision,
        previous=folders.revisions()[-1],
        tables=tables,
    )
    path = folders.versions / f"{revision}_{slug}.py"
    path.write_text(text, encoding="utf-8", newline="\n")
    return path


def _table_text(name: str, changes: list[Change]) -> str:
    columns = column_names(metadata.tables[name])
    lines: list[Sequence[Any]] = [columns]
    for change in changes:
        for mark, row in (("-", change.before), ("+", change.after)):
            if row is not None:
                lines.append([mark, *(row[column] for column in columns)])
    body = "".join(f"        [{', '.join(map(_literal, line))}],\n" for line in lines)
    return f"    {_literal(name)}: [\n{body}    ],\n"


def _literal(value: object) -> str:
    """A Python literal, with quotes, line breaks and invisible letters escaped so that text stays text."""
    if not isinstance(value, str):
        return repr(value)
    text = json.dumps(value, ensure_ascii=False)
    return "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in text)
