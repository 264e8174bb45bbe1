"""Records of V-belt sections, stock belts, pulleys and ratings."""

from collections.abc import Mapping
from typing import Any

from handbook.reference.names import fold
from handbook.reference.records import (
    Belt,
    BeltRating,
    GrooveAngle,
    PulleyDiameter,
    Section,
    SectionFigures,
)
from handbook.reference.rows import (
    DEGREE,
    KW,
    MM,
    RPM,
    Credit,
    Row,
    Rows,
    grouped,
    joined,
    required_span,
    scaled,
)

_LENGTHS = (
    "top_width",
    "datum_width",
    "bottom_width",
    "height",
    "min_pulley_diameter",
    "datum_minus_inside",
    "outside_minus_datum",
    "outside_minus_inside",
)
_RATIO_BANDS = ("from_1_01_kw", "from_1_06_kw", "from_1_27_kw", "over_1_57_kw")


def read_sections(rows: Rows) -> dict[str, Section]:
    """By name, in order of family and width."""
    grooves = grouped(rows["groove_angles"], _section_of)
    variants = grouped(sorted(rows["belt_section_variants"], key=lambda row: row["source"]), _section_of)
    sections = (
        Section(
            row["name"],
            row["family"],
            row["max_speed_m_s"],
            row["max_flexes_per_second"],
            row["rated_as"],
            _groove_angles(rows, grooves.get(row["name"], [])),
            tuple(
                SectionFigures(**_figures(variant), **rows.credit(variant))
                for variant in variants.get(row["name"], ())
            ),
            **_figures(row),
            **credit,
        )
        for row, credit in rows.overlaid("belt_sections", "name", lambda row: fold(row["name"]))
    )
    return {it.name: it for it in sorted(sections, key=lambda it: (it.family, it.top_width, it.name))}


def _section_of(row: Row) -> str:
    return str(row["section"])


def _figures(row: Row) -> dict[str, Any]:
    return {name: scaled(row[f"{name}_mm"], MM) for name in _LENGTHS} | {
        "belt_angle": scaled(row["belt_angle_deg"], DEGREE),
        "mass_per_length": row["mass_per_length_kg_m"],
    }


def _groove_angles(rows: Rows, grooves: list[Row]) -> tuple[GrooveAngle, ...]:
    return tuple(
        GrooveAngle(
            row["standard"],
            row["angle_deg"] * DEGREE,
            row["basis"],
            scaled(row["diameter_min_mm"], MM),
            scaled(row["diameter_max_mm"], MM),
            row["preferred"],
            **rows.credit(row),
        )
        for row in sorted(grooves, key=lambda row: (not row["preferred"], row["standard"], row["angle_deg"]))
    )


def make_belt(
    designation: str, section: Section, lengths: Mapping[str, float | None], credit: Credit, *, is_stock: bool
) -> Belt | None:
    """Fills in the inside, datum and outside lengths that follow from the given ones.

    None if the length that goes with the section's pulleys stays unknown.
    """
    known = {name: length for name, length in lengths.items() if length is not None}
    offsets = (
        ("inside", "datum", section.datum_minus_inside),
        ("datum", "outside", section.outside_minus_datum),
        ("inside", "outside", section.outside_minus_inside),
    )
    for shorter, longer, offset in offsets:
        if offset is not None and shorter in known:
            known.setdefault(longer, known[shorter] + offset)
        elif offset is not None and longer in known:
            known[shorter] = known[longer] - offset
    if section.basis not in known:
        return None
    inside, datum, outside = map(known.get, ("inside", "datum", "outside"))
    return Belt(designation, section.name, is_stock, known[section.basis], inside, datum, outside, **credit)


def read_belts(rows: Rows, sections: Mapping[str, Section]) -> dict[str, tuple[Belt, ...]]:
    """Each section's stock belts, the shortest first."""
    by_section = grouped(rows["belts"], _section_of)
    stock = {}
    for name, section in sections.items():
        belts = (_stock_belt(rows, row, section) for row in by_section.get(name, ()))
        stock[name] = tuple(sorted(filter(None, belts), key=lambda belt: (belt.length, belt.designation)))
    return stock


def _stock_belt(rows: Rows, row: Row, section: Section) -> Belt | None:
    lengths = {name: scaled(row[f"{name}_length_mm"], MM) for name in ("inside", "datum", "outside")}
    credit = rows.credit(row)
    credit["sources"] = joined(credit["sources"], section.sources[:1])  # the offsets are the section's
    return make_belt(row["designation"], section, lengths, credit, is_stock=True)


def read_pulley_diameters(rows: Rows) -> tuple[PulleyDiameter, ...]:
    pulleys = (
        PulleyDiameter(row["diameter_mm"] * MM, row["preferred"], **rows.credit(row))
        for row in rows["pulley_diameters"]
    )
    return tuple(sorted(pulleys, key=lambda pulley: pulley.diameter))


def read_ratings(rows: Rows, sections: Mapping[str, Section]) -> dict[str, BeltRating]:
    """By section. A rating takes the factors of its own maker only."""
    fits = {row["section"]: row for row in rows["belt_ratings"]}
    addons = grouped(rows["belt_ratio_addons"], lambda row: (row["maker"], row["section"]))
    lengths = grouped(rows["belt_length_factors"], lambda row: (row["maker"], row["section"]))
    arcs = grouped(rows["belt_arc_factors"], lambda row: row["maker"])
    ratings = {}
    for name, section in sections.items():
        if fit := fits.get(section.rated_as or name):
            maker, rated_as = fit["maker"], fit["section"]
            ratings[name] = BeltRating(
                maker,
                name,
                rated_as,
                fit["c1"],
                fit["c2"],
                fit["c3"],
                fit["c4"],
                fit["reference_length_mm"] * MM,
                required_span(fit, "diameter", "_mm", MM),
                required_span(fit, "speed", "_rpm", RPM),
                fit["max_belt_speed_m_s"],
                tuple(sorted(map(_addon, addons[maker, rated_as]))),
                _factors(arcs[maker], "wrap_angle_deg", DEGREE),
                _factors(lengths.get((maker, name)) or lengths[maker, rated_as], "length_mm", MM),
                **rows.credit(fit),
            )
    return ratings


def _addon(row: Row) -> tuple[float, tuple[float, float, float, float]]:
    first, second, third, fourth = (row[band] * KW for band in _RATIO_BANDS)
    return row["speed_rpm"] * RPM, (first, second, third, fourth)


def _factors(table: list[Row], column: str, unit: float) -> tuple[tuple[float, float], ...]:
    return tuple(sorted((row[column] * unit, row["factor"]) for row in table))
