"""Records of threads and bolts."""

from typing import Any

from handbook.mechanics.thread_profiles import PROFILES, root_drop, stress_area
from handbook.notation.errors import NotationError
from handbook.notation.threads import parse_thread
from handbook.reference.readers.thread_limits import LimitTables
from handbook.reference.records import (
    BoltFrictionClass,
    BoltGrade,
    ClearanceHole,
    HexHead,
    NutFactor,
    Thread,
    ThreadPressure,
)
from handbook.reference.rows import (
    INCH,
    MM,
    MM2,
    MPA,
    UM,
    Credit,
    Row,
    Rows,
    is_site,
    required_span,
    scaled,
    size_key,
)

# The columns that may replace a figure of the basic profile.
TABULATED = {
    "pitch_diameter": ("pitch_diameter_mm", MM),
    "minor_diameter": ("minor_diameter_mm", MM),
    "nut_minor_diameter": ("nut_minor_diameter_mm", MM),
    "stress_area": ("stress_area_mm2", MM2),
    "tap_drill": ("tap_drill_mm", MM),
}


def basic_profile(form: str, diameter: float, pitch: float) -> dict[str, Any]:
    """The fields of a `Thread` that its standard defines by formula."""
    profile = PROFILES[form]
    return {
        "standard": form,
        "major_diameter": diameter,
        "pitch": pitch,
        "pitch_diameter": diameter - profile.pitch_depth * pitch,
        "minor_diameter": diameter - root_drop(form, pitch),
        "nut_minor_diameter": diameter - profile.nut_depth * pitch,
        "thread_angle": profile.angle,
        "stress_area": stress_area(form, diameter, pitch),
        "tap_drill": diameter - pitch if form == "metric" else None,
    }


def pitch_of(row: Row) -> float:
    return float(row["pitch_mm"] * MM if row["pitch_mm"] else INCH / row["tpi"])


def read_threads(rows: Rows, tables: LimitTables) -> tuple[Thread, ...]:
    """By diameter, and the coarsest first."""
    shipped = {_identity(row) for row in rows["threads"] if not is_site(row)}
    threads = (
        _thread(row, credit, tables, is_standard=not is_site(row) or _identity(row) in shipped)
        for row, credit in rows.overlaid("threads", "designation", _identity)
    )
    return tuple(sorted(threads, key=lambda it: (size_key(it.major_diameter), -it.pitch, it.designation)))


def is_designation(name: str) -> bool:
    """False for a site's special, such as JACK-40, which must not answer for the size that it resembles."""
    try:
        parse_thread(name)
    except NotationError:
        return False
    return True


def _identity(row: Row) -> object:
    """A site may spell a listed size in its own way."""
    if is_site(row) and not is_designation(row["designation"]):
        return row["designation"]
    return row["standard"], size_key(row["major_diameter_mm"] * MM), round(pitch_of(row) / UM)


def _thread(row: Row, credit: Credit, tables: LimitTables, *, is_standard: bool) -> Thread:
    form, diameter, pitch = row["standard"], row["major_diameter_mm"] * MM, pitch_of(row)
    figures = basic_profile(form, diameter, pitch)
    figures |= {name: row[column] * unit for name, (column, unit) in TABULATED.items() if row[column]}
    if form == "metric":
        figures["limits"] = tables.metric(diameter, pitch)
    elif form == "unified":
        figures["limits"] = tables.unified(row["designation"], row["series"], diameter, pitch)
    return Thread(
        designation=row["designation"],
        series=row["series"],
        is_standard=is_standard,
        usual=row["usual"],
        diameter_choice=row["diameter_choice"],
        in_iso_262=row["in_iso_262"],
        tap_drill_name=row["tap_drill_name"],
        metric_tap_drill=scaled(row["metric_tap_drill_mm"], MM),
        **figures,
        **credit,
    )


def read_thread_pressures(rows: Rows) -> tuple[ThreadPressure, ...]:
    """By pair, and the slowest duty first."""
    records = (
        ThreadPressure(
            row["screw"],
            row["nut"],
            row["duty"],
            row["speed_min_m_s"],
            row["speed_max_m_s"],
            required_span(row, "pressure", "_mpa", MPA),
            **rows.credit(row),
        )
        for row in rows["thread_pressures"]
    )
    return tuple(sorted(records, key=lambda it: (it.materials, it.min_speed or 0, it.max_speed or 0)))


def read_bolt_grades(rows: Rows) -> tuple[BoltGrade, ...]:
    records = (
        BoltGrade(
            row["grade"],
            row["standard"],
            row["sizes"],
            required_span(row, "diameter", "_mm", MM),
            scaled(row["proof_mpa"], MPA),
            row["yield_mpa"] * MPA,
            row["yield_kind"],
            row["tensile_mpa"] * MPA,
            **rows.credit(row),
        )
        for row in rows["bolt_grades"]
    )
    return tuple(sorted(records, key=_grade_order))


def _grade_order(grade: BoltGrade) -> tuple[object, ...]:
    """Numbered grades before lettered ones, and 10.9 after 8.8."""
    whole = grade.grade.partition(".")[0]
    return not whole.isdigit(), grade.standard, len(whole), grade.grade, grade.diameters


def read_hex_heads(rows: Rows) -> dict[int, HexHead]:
    columns = ("diameter_mm", "across_flats_mm", "bearing_diameter_mm", "height_mm")
    heads = {}
    for row in rows["hex_heads"]:
        diameter, flats, bearing, height = (row[column] * MM for column in columns)
        heads[size_key(diameter)] = HexHead(
            row["size"], diameter, flats, bearing, height, row["product_grade"], **rows.credit(row)
        )
    return heads


def read_clearance_holes(rows: Rows) -> dict[int, ClearanceHole]:
    columns = ("diameter_mm", "fine_mm", "medium_mm", "coarse_mm")
    holes = (
        ClearanceHole(row["size"], *(row[column] * MM for column in columns), **rows.credit(row))
        for row in rows["clearance_holes"]
    )
    return {size_key(hole.diameter): hole for hole in holes}


def read_bolt_friction_classes(rows: Rows) -> tuple[BoltFrictionClass, ...]:
    columns = ("name", "mu_min", "mu_max", "surfaces", "lubricants")
    return tuple(
        BoltFrictionClass(*(row[column] for column in columns), **rows.credit(row))
        for row in sorted(rows["bolt_friction_classes"], key=lambda row: row["name"])
    )


def read_nut_factors(rows: Rows) -> tuple[NutFactor, ...]:
    factors = (NutFactor(row["finish"], row["nut_factor"], **rows.credit(row)) for row in rows["nut_factors"])
    return tuple(sorted(factors, key=lambda factor: (factor.nut_factor, factor.finish)))
