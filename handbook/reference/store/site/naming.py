"""Turns the names in a site's file into the dataset's own, and makes the site's rows that they refer to.

A site's row refers only to the site's rows, so that no release can take away what it rests on.
"""

import re
from collections import defaultdict
from collections.abc import Mapping

from rapidfuzz import fuzz, process
from sqlalchemy import Connection

from handbook.errors import listed, quoted
from handbook.notation.typography import plain
from handbook.reference import load_catalogue
from handbook.reference.materials import materials_by_name
from handbook.reference.names import fold
from handbook.reference.store.bookkeeping import metadata
from handbook.reference.store.changes import Key, Row, key_of, read_rows
from handbook.reference.store.rows import blank_row
from handbook.reference.store.site.sheets import REQUIRED

_NEAR_MISS_SCORE = 75
# Comparing every new name with every other one would take hours in a huge file.
_MOST_COMPARED = 2000


class Naming:
    """`site` and `shipped` hold the present rows by table and key; `needed` the rows that names call for."""

    def __init__(self, connection: Connection) -> None:
        self.catalogue = catalogue = load_catalogue(connection, "")
        tables = [metadata.tables[name] for name in ("sources", *REQUIRED)]
        self.site, self.shipped = (
            {
                each.name: {key_of(each, row): row for row in read_rows(connection, each, origin)}
                for each in tables
            }
            for origin in ("site", "shipped")
        )
        self.needed: dict[str, dict[Key, Row]] = defaultdict(dict)
        self.warnings: list[str] = []
        materials = materials_by_name(catalogue)
        sources = [*self.shipped["sources"].values(), *self.site["sources"].values()]
        linings = {fold(each.name): each.name for each in catalogue.linings}
        # For each kind of thing: its own name, by each folded spelling that means it.
        self._names = {
            "material": {spelling: each.name for spelling, each in materials.items()},
            "source": {fold(row[column]): row["key"] for column in ("title", "key") for row in sources},
            "lining": {
                spelling: each.name for spelling, each in materials.items() if fold(each.name) in linings
            }
            | linings,
            "section": {fold(name): name for name in catalogue.sections},
        }

    def known(self, kind: str, text: str) -> str | None:
        return self._names[kind].get(fold(plain(text))) or self._names[kind].get(fold(text))

    def name(self, kind: str, text: str) -> str:
        """The known spelling of a name, or else the name itself, which is known from now on."""
        if known := self.known(kind, text):
            return known
        name = text if kind == "source" else plain(text)
        if not any(letter.isalnum() for letter in name):
            raise ValueError(f"{quoted(text)} is not the name of a {kind}")
        if kind == "material" and " on " in fold(name):
            raise ValueError(f"{quoted(text)} is a pair. Give each material a column of its own")
        self._warn_of_near_miss(kind, name, self._names[kind])
        self._names[kind][fold(plain(name))] = name
        return name

    def alias(self, text: str, material: str) -> str:
        """Claim another name for a material."""
        alias = plain(text)
        owner = self._names["material"].setdefault(fold(alias), material)
        if owner != material:
            raise ValueError(f"the alias {quoted(text)} already means {owner}")
        return alias

    def source(self, text: str) -> str:
        key = self.name("source", text)
        self._need("sources", self.shipped["sources"].get((key,)) or {"key": key, "title": key})
        return key

    def material(self, text: str, source: str) -> str:
        """A shipped material is copied by name alone, so that later releases still improve on the rest."""
        name = self.name("material", text)
        note = "Stands for the shipped material." if (name,) in self.shipped["materials"] else ""
        self._need("materials", {"name": name, "source": source, "note": note})
        return name

    def rated_section(self, text: str) -> str:
        name, rated = self.known("section", text), self.catalogue.belt_ratings
        if name is None or name not in rated or self.catalogue.sections[name].rated_as:
            choices = (each for each in rated if not self.catalogue.sections[each].rated_as)
            raise ValueError(
                f"rated_as: {quoted(text)} has no rating of its own. Choose {listed(choices, 'or')}"
            )
        if row := self.shipped["belt_sections"].get((name,)):
            copy = {column: row[column] for column in ("name", "top_width_mm", "height_mm")}
            self._need("belt_sections", copy | {"source": self.source(row["source"])})
        return name

    def _need(self, name: str, row: Row) -> None:
        table = metadata.tables[name]
        key = key_of(table, row)
        if key not in self.site[name] and key not in self.needed[name]:
            self.needed[name][key] = blank_row(table) | row

    def _warn_of_near_miss(self, kind: str, name: str, known: Mapping[str, str]) -> None:
        if len(known) > _MOST_COMPARED:
            return
        near = process.extractOne(fold(name), list(known), scorer=fuzz.ratio, score_cutoff=_NEAR_MISS_SCORE)
        # Run 17 and Run 18 are a series, not a slip.
        if near and re.sub(r"\d+", "0", near[0]) != re.sub(r"\d+", "0", fold(name)):
            self.warnings.append(
                f"The {kind} {quoted(name)} is new, but close to {quoted(known[near[0]])}. "
                "If that was meant, correct the file."
            )
