"""Works out the change set that a site's file stands for, and finds every line that is at fault."""

from collections import defaultdict
from collections.abc import Hashable
from graphlib import CycleError, TopologicalSorter

from sqlalchemy import Connection

from handbook.errors import listed
from handbook.reference.names import fold
from handbook.reference.plausibility import implausible_row
from handbook.reference.plausibility.between_rows import CONTESTS
from handbook.reference.store.bookkeeping import metadata
from handbook.reference.store.changes import Change, Key, Row, data_tables, difference, key_names, key_of
from handbook.reference.store.rows import blank_row, row_checker
from handbook.reference.store.site.completing import COMPLETERS
from handbook.reference.store.site.naming import Naming
from handbook.reference.store.site.sheets import Sheet

# What the rows that compete to be preferred have in common.


def plan(connection: Connection, sheet: Sheet) -> list[Change]:
    """A line replaces the site's row with the same key, or adds one. Nothing is ever removed."""
    naming = Naming(connection)
    name = sheet.table.name
    rows = _whole_rows(sheet, naming)
    wanted = {key_of(sheet.table, row): row for row in rows.values()}
    if name in CONTESTS:
        wanted |= _settle_preference(sheet, rows, naming.site[name])
    if name == "materials":
        _check_ancestry(sheet, rows, naming)
    sheet.raise_faults()
    sheet.warnings += naming.warnings
    changes = []
    for table in data_tables(metadata):
        after = naming.needed[table.name] | (wanted if table is sheet.table else {})
        before = [row for key, row in naming.site.get(table.name, {}).items() if key in after]
        changes += difference(table, before, after.values())
    return changes


def _whole_rows(sheet: Sheet, naming: Naming) -> dict[int, Row]:
    """By line, the rows that are sound and that repeat no earlier one."""
    table, blank = sheet.table, blank_row(sheet.table)
    rows: dict[int, Row] = {}
    keys = {_identity(sheet, row): key for key, row in naming.site[table.name].items()}
    lines: dict[Hashable, int] = {}
    with row_checker(table) as broken:
        for line, cells in sheet.rows.items():
            row = dict(cells)
            try:
                row["source"] = naming.source(row["source"])
                COMPLETERS[table.name](row, naming)
            except ValueError as error:
                sheet.faults[line].append(str(error))
                continue
            row = blank | row
            # The key keeps the spelling, and the order of the pair, that it first had.
            identity = _identity(sheet, row)
            key = keys.setdefault(identity, key_of(table, row))
            row |= dict(zip(key_names(table), key, strict=True))
            in_force = _in_force(table.name, row, naming.shipped[table.name].get(key))
            if faults := broken(row) or broken(in_force) or list(implausible_row(table.name, in_force)):
                sheet.faults[line] += faults
            elif (first := lines.setdefault(identity, line)) == line:
                rows[line] = row
            elif rows[first] == row:
                sheet.warnings.append(f"Line {line} repeats line {first}, and counts once.")
            else:
                sheet.faults[line].append(
                    f"the key ({listed(key_names(table))}) repeats that of line {first}, with other values. "
                    "Make one row of them, or tell them apart"
                )
    return rows


def _identity(sheet: Sheet, row: Row) -> Hashable:
    """A key without what carries no meaning: letter case, and the order of a pair."""
    key = tuple(map(fold, key_of(sheet.table, row)))
    return (CONTESTS["friction"](row), key[2:]) if sheet.table.name == "friction" else key


def _in_force(table: str, row: Row, shipped: Row | None) -> Row:
    """The row as answers will use it: the blank cells of a thread or a section keep the shipped figures."""
    if shipped is None or table not in ("threads", "belt_sections"):
        return row
    return row | {column: cell for column, cell in shipped.items() if row[column] is None}


def _settle_preference(sheet: Sheet, rows: dict[int, Row], present: dict[Key, Row]) -> dict[Key, Row]:
    """Mark the file's rows as preferred or not. Returns the site's other rows that lose the mark."""
    contest_of = CONTESTS[sheet.table.name]
    others = dict(present)
    marked: dict[Hashable, list[int]] = defaultdict(list)
    new: dict[Hashable, list[int]] = defaultdict(list)
    for line, row in rows.items():
        old = others.pop(key_of(sheet.table, row), None)
        if "preferred" not in sheet.rows[line]:
            row["preferred"] = bool(old and old["preferred"])
            if old is None:
                new[contest_of(row)].append(line)
        elif row["preferred"]:
            marked[contest_of(row)].append(line)
    winners = {group: _winner(sheet, marked[group], new[group]) for group in marked | new}
    for line, row in rows.items():
        if contest_of(row) in winners:
            row["preferred"] = line == winners[contest_of(row)]
    return {key: row | {"preferred": False} for key, row in others.items() if contest_of(row) in winners}


def _winner(sheet: Sheet, marked: list[int], new: list[int]) -> int:
    """Among the lines for one case: the one that the file marks, else the first new one."""
    for line in marked[1:]:
        sheet.faults[line].append(f"line {marked[0]} is preferred for the same case. Mark only one")
    if len(new) > 1 and not marked:
        sheet.warnings.append(
            f"Lines {listed(map(str, new))} are for one case; answers will use line {new[0]}. "
            "To choose another, add a column named preferred."
        )
    return (marked or new)[0]


def _check_ancestry(sheet: Sheet, rows: dict[int, Row], naming: Naming) -> None:
    parents = {each.name: [each.parent] for each in naming.catalogue.materials.values()}
    parents |= {row["name"]: [row["parent"]] for row in rows.values() if row["parent"]}
    try:
        TopologicalSorter(parents).prepare()
    except CycleError as error:
        for line in (line for line, row in rows.items() if row["name"] in error.args[1]):
            sheet.faults[line].append(f"a material cannot descend from itself: {' < '.join(error.args[1])}")
