"""What each table makes of a line: its names resolved, and the cells filled in that follow from others.

Each function changes the row in place, and raises ValueError for a line that cannot be used.
"""

import math
from collections.abc import Callable

from handbook.errors import InputError, quoted
from handbook.notation.errors import NotationError
from handbook.notation.threads import parse_thread
from handbook.notation.typography import plain
from handbook.reference.names import fold
from handbook.reference.rows import INCH, MM
from handbook.reference.store.changes import Row
from handbook.reference.store.site.naming import Naming
from handbook.reference.threads import find_thread

_INCH_STANDARDS = ("unified", "acme", "stub-acme", "whitworth")
# How far a stated size may lie from its designation's: enough for one rounded to three or four digits.
_ROUNDING = 2e-3


def _friction(row: Row, naming: Naming) -> None:
    for side in ("material_a", "material_b"):
        row[side] = naming.material(row[side], row["source"])


def _material(row: Row, naming: Naming) -> None:
    row["name"] = naming.name("material", row["name"])
    if "parent" in row:
        row["parent"] = naming.material(row["parent"], row["source"])
    # Spreadsheets that part cells with semicolons lead people to part aliases with commas.
    aliases = filter(None, map(str.strip, row.get("aliases", "").replace(", ", ";").split(";")))
    row["aliases"] = "; ".join(naming.alias(alias, row["name"]) for alias in aliases)


def _lining(row: Row, naming: Naming) -> None:
    row["name"] = naming.name("lining", row["name"])


def _section(row: Row, naming: Naming) -> None:
    row["name"] = naming.name("section", row["name"])
    if "rated_as" in row:
        row["rated_as"] = naming.rated_section(row["rated_as"])
    shipped = naming.shipped["belt_sections"].get((row["name"],), {})
    for column in ("top_width_mm", "height_mm"):
        row.setdefault(column, shipped.get(column))


def _thread(row: Row, naming: Naming) -> None:
    """A designation gives its own sizes. A special, with a name of the site's choosing, must state them."""
    try:
        parse_thread(row["designation"])
    except NotationError as error:
        if not {"standard", "major_diameter_mm"} <= row.keys():
            raise ValueError(f"{error} For a special, give standard, major_diameter and pitch.") from None
        name = plain(row["designation"])
        row["designation"] = next((own for (own,) in naming.site["threads"] if fold(own) == fold(name)), name)
        return
    try:
        thread = find_thread(naming.catalogue, row["designation"])
    except InputError as error:
        raise ValueError(error.errors["thread"][0]) from None
    if thread.starts > 1 or thread.left_hand:
        raise ValueError("give the right-hand thread with one start; the others follow from it")
    sizes = {
        "major_diameter_mm": thread.major_diameter / MM,
        "pitch_mm": thread.pitch / MM,
        "tpi": INCH / thread.pitch,
    }
    for column, size in sizes.items():
        if not math.isclose(stated := row.pop(column, size), size, rel_tol=_ROUNDING):
            raise ValueError(f"{column} is {stated:g}, but {quoted(row['designation'])} means {size:g}")
    if row.setdefault("standard", thread.standard) != thread.standard:
        raise ValueError(f"standard is {row['standard']}, but {thread.designation} is {thread.standard}")
    for column in ("major_diameter_mm", "tpi" if thread.standard in _INCH_STANDARDS else "pitch_mm"):
        row[column] = round(sizes[column], 9)
    row["designation"] = thread.designation
    row.setdefault("series", thread.series)


COMPLETERS: dict[str, Callable[[Row, Naming], None]] = {
    "friction": _friction,
    "materials": _material,
    "linings": _lining,
    "threads": _thread,
    "belt_sections": _section,
}
