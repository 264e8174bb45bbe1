"""Records of materials, sliding friction, linings and rolling resistance."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import replace
from typing import TypeVar

from handbook.reference.models import APPLICATIONS, CONDITIONS
from handbook.reference.names import fold
from handbook.reference.records import Friction, Lining, Material, Rolling
from handbook.reference.rows import MM, MPA, Rows, grouped, required_span, span

Rival = TypeVar("Rival", Friction, Lining, Rolling)


def read_materials(rows: Rows) -> dict[str, Material]:
    """By folded name. A site's copy of a shipped material adds to it, and takes nothing away."""
    materials: dict[str, Material] = {}
    for row in rows["materials"]:
        aliases = tuple(filter(None, (alias.strip() for alias in row["aliases"].split(";"))))
        if known := materials.get(fold(row["name"])):
            aliases = tuple(dict.fromkeys(known.aliases + aliases))
            material = replace(known, aliases=aliases, parent=row["parent"] or known.parent)
        else:
            material = Material(row["name"], row["parent"], aliases, row["generic"], **rows.credit(row))
        materials[fold(row["name"])] = material
    return dict(sorted(materials.items()))


def read_friction(rows: Rows, materials: Mapping[str, Material]) -> tuple[Friction, ...]:
    """By pair; within it the preferred records first, a site's first, and general ones first."""
    key = ("material_a", "material_b", "condition", "application", "surface", "source")
    records = (
        Friction(
            materials[fold(row["material_a"])].name,
            materials[fold(row["material_b"])].name,
            row["condition"],
            row["application"],
            row["surface"],
            span(row, "static"),
            span(row, "kinetic"),
            span(row, "unspecified"),
            row["preferred"],
            **rows.credit(row),
        )
        for row in rows.current("friction", *key)
    )
    settled = _settle(
        records,
        lambda record: contest(record.material_a, record.material_b, record.condition, record.application),
    )
    return tuple(
        sorted(
            settled,
            key=lambda record: (
                pair_key(record.material_a, record.material_b),
                not record.preferred,
                not record.is_site,
                APPLICATIONS.index(record.application),
                CONDITIONS.index(record.condition),
            ),
        )
    )


def pair_key(first: str, second: str) -> tuple[str, str]:
    """The same for either order."""
    first, second = sorted((fold(first), fold(second)))
    return first, second


def contest(first: str, second: str, condition: str, application: str) -> tuple[str, ...]:
    """What the friction records that compete to be preferred have in common."""
    pair = (fold(first), fold(second)) if application == "thread" else pair_key(first, second)
    return (*pair, condition, application)


def read_linings(rows: Rows) -> tuple[Lining, ...]:
    records = (
        Lining(
            row["name"],
            row["condition"],
            row["counterface"],
            required_span(row, "mu"),
            span(row, "static"),
            span(row, "pressure", "_mpa", MPA),
            span(row, "temperature", "_c"),
            span(row, "peak_temperature", "_c"),
            span(row, "speed", "_m_s"),
            row["preferred"],
            **rows.credit(row),
        )
        for row in rows.current("linings", "name", "condition", "counterface", "source")
    )
    settled = _settle(records, lambda record: (fold(record.name), record.condition))
    return tuple(sorted(settled, key=lambda record: (fold(record.name), record.condition)))


def read_rolling(rows: Rows) -> tuple[Rolling, ...]:
    records = (
        Rolling(
            row["wheel"],
            row["track"],
            row["surface"],
            span(row, "coefficient"),
            span(row, "lever_arm", "_mm", MM),
            row["preferred"],
            **rows.credit(row),
        )
        for row in rows.current("rolling", "wheel", "track", "surface", "source")
    )
    settled = _settle(records, lambda record: record.materials)
    return tuple(sorted(settled, key=lambda record: fold(record.materials)))


def _settle(records: Iterable[Rival], key: Callable[[Rival], Hashable]) -> list[Rival]:
    """Puts one preferred record at the head of each group: a site's if there is one, else the marked one."""
    settled = []
    for rivals in grouped(records, key).values():
        rivals.sort(key=lambda rival: (not rival.is_site, not rival.preferred, rival.sources[0].key))
        for place, rival in enumerate(rivals):
            wins = place == 0
            settled.append(rival if rival.preferred == wins else replace(rival, preferred=wins))
    return settled
