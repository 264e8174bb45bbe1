"""The checks that compare rows with one another."""

import math
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from itertools import pairwise

from handbook.notation.belts import parse_belt
from handbook.notation.errors import NotationError
from handbook.reference.belts import NUMBERING, belt_designation
from handbook.reference.names import fold
from handbook.reference.readers.friction import contest
from handbook.reference.readers.thread_limits import DIAMETERS, unified_by_formula
from handbook.reference.readers.threads import pitch_of
from handbook.reference.rows import INCH, MM, Row, grouped

Tables = Mapping[str, Sequence[Row]]
Problem = tuple[str, int, str]

# What the rows that compete to be preferred have in common.
CONTESTS: dict[str, Callable[[Row], Hashable]] = {
    "friction": lambda row: contest(
        row["material_a"], row["material_b"], row["condition"], row["application"]
    ),
    "linings": lambda row: (fold(row["name"]), row["condition"]),
    "rolling": lambda row: (row["wheel"], row["track"]),
}
_COARSE_SERIES = ("coarse", "UNC", "BSW")
_FINE_SERIES = ("fine", "UNF", "UNEF", "BSF")
# The tables of ASME B1.1 differ from its formulas by up to 0.001 in.
_LIMIT_LEEWAY = 0.0015
# The shortest cogged belts are 6 % longer than their numbers say.
_BELT_NUMBER_LEEWAY = 0.07


def _groups(rows: Tables, table: str, key: Callable[[Row], Hashable]) -> list[list[tuple[int, Row]]]:
    return list(grouped(enumerate(rows.get(table, ())), lambda item: key(item[1])).values())


def _one_preferred(rows: Tables) -> Iterator[Problem]:
    for table, key in CONTESTS.items():
        for rivals in _groups(rows, table, key):
            preferred = [index for index, row in rivals if row["preferred"]]
            if not preferred:
                yield table, rivals[0][0], "None of the records for this pair and condition is preferred."
            for index in preferred[1:]:
                yield table, index, "This is a second preferred record for its pair and condition."


def _known_sources(rows: Tables) -> Iterator[Problem]:
    keys = {row["key"] for row in rows.get("sources", ())}
    for table, members in rows.items():
        for index, row in enumerate(members):
            for key in (row.get("other_sources") or "").split():
                if key not in keys:
                    yield table, index, f"other_sources names {key!r}, which is not a source."


def _distinct_names(rows: Tables) -> Iterator[Problem]:
    owners: dict[str, str] = {}
    for index, row in enumerate(rows.get("materials", ())):
        for name in filter(str.strip, (row["name"], *(row["aliases"] or "").split(";"))):
            owner = owners.setdefault(fold(name), row["name"])
            if owner != row["name"]:
                yield "materials", index, f"{name.strip()!r} is also a name of {owner}."


def _no_parent_cycle(rows: Tables) -> Iterator[Problem]:
    parents = {row["name"]: row["parent"] for row in rows.get("materials", ())}
    for index, row in enumerate(rows.get("materials", ())):
        line = [row["name"]]
        while (parent := parents.get(line[-1])) and parent not in line:
            line.append(parent)
        if parent == row["name"] and len(line) > 1:
            yield "materials", index, f"The parents run in a circle: {', '.join([*line, parent])}."


def _pitches_in_order(rows: Tables) -> Iterator[Problem]:
    for size in _groups(rows, "threads", lambda row: (row["standard"], row["major_diameter_mm"])):
        fine = [row for _, row in size if row["series"] in _FINE_SERIES]
        for index, row in size:
            if row["series"] in _COARSE_SERIES:
                for other in fine:
                    if pitch_of(row) <= pitch_of(other):
                        yield "threads", index, f"This coarse pitch is finer than {other['designation']}."
        for index in [index for index, row in size if row["usual"]][1:]:
            yield "threads", index, "This is a second usual pitch for its diameter."


def _limits_near_formulas(rows: Tables) -> Iterator[Problem]:
    threads = {row["designation"]: row for row in rows.get("threads", ())}
    for index, row in enumerate(rows.get("unified_limits", ())):
        if thread := threads.get(row["designation"]):
            limits = unified_by_formula(thread["series"], thread["major_diameter_mm"] * MM, pitch_of(thread))
            for name in DIAMETERS:
                for end, formula in zip(("min", "max"), getattr(limits, name), strict=True):
                    column, inches = f"{name}_{end}_in", formula / INCH
                    if abs(row[column] - inches) > _LIMIT_LEEWAY:
                        message = f"{column} is {row[column]:g}, far from the formula's {inches:.4f}."
                        yield "unified_limits", index, message


def _belts_match_their_sections(rows: Tables) -> Iterator[Problem]:
    sections = {row["name"]: row for row in rows.get("belt_sections", ())}
    for index, row in enumerate(rows.get("belts", ())):
        section = sections.get(row["section"])
        if section and section["family"] in NUMBERING:
            yield from (("belts", index, message) for message in _belt_faults(row, section))


def _belt_faults(belt: Row, section: Row) -> Iterator[str]:
    try:
        number = parse_belt(belt["designation"], [section["name"]]).number or 0
    except NotationError:
        number = 0
    if belt["designation"] != belt_designation(section["name"], section["family"], number):
        yield "The designation is not the section and a number, written as in B60, SPZ 1250 or 3V500."
        return
    measured, unit = NUMBERING[section["family"]]
    length = belt[f"{measured}_length_mm"] or 0
    if not math.isclose(length * MM, number * unit, rel_tol=_BELT_NUMBER_LEEWAY):
        yield f"{measured}_length_mm is {length:g}, but the number means {number * unit / MM:.0f}."
    inside, datum, offset = (
        belt["inside_length_mm"],
        belt["datum_length_mm"],
        section["datum_minus_inside_mm"],
    )
    if inside and datum and offset and abs(datum - inside - offset) > offset / 2:
        yield f"The datum length is {datum - inside:g} mm over the inside one; the section says {offset:g}."


def _factors_rise(rows: Tables) -> Iterator[Problem]:
    for table, argument, factor in (
        ("belt_arc_factors", "wrap_angle_deg", "factor"),
        ("belt_length_factors", "length_mm", "factor"),
        ("belt_ratio_addons", "speed_rpm", "over_1_57_kw"),
    ):
        for curve in _groups(rows, table, lambda row: (row["maker"], row.get("section"))):
            points = sorted((row[argument], row[factor], index) for index, row in curve)
            for (_, before, _), (_, after, index) in pairwise(points):
                if after < before:
                    yield table, index, f"{factor} falls from {before:g} to {after:g} as {argument} rises."


def _ratings_have_factors(rows: Tables) -> Iterator[Problem]:
    for table in ("belt_arc_factors", "belt_length_factors", "belt_ratio_addons"):
        curves = {(row["maker"], row.get("section")) for row in rows.get(table, ())}
        for index, row in enumerate(rows.get("belt_ratings", ())):
            if not curves & {(row["maker"], None), (row["maker"], row["section"])}:
                yield "belt_ratings", index, f"{table} has no rows of this maker for this rating."
    for ratings in _groups(rows, "belt_ratings", lambda row: row["section"]):
        for index, _ in ratings[1:]:
            yield "belt_ratings", index, "This is a second rating of its section, and only one can be used."


CHECKS: tuple[Callable[[Tables], Iterator[Problem]], ...] = (
    _one_preferred,
    _known_sources,
    _distinct_names,
    _no_parent_cycle,
    _pitches_in_order,
    _limits_near_formulas,
    _belts_match_their_sections,
    _factors_rise,
    _ratings_have_factors,
)
