"""The checks that need only one row. A site's imports pass through these too."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import pairwise

from handbook.mechanics.thread_profiles import PROFILES
from handbook.notation.errors import NotationError
from handbook.notation.threads import parse_thread
from handbook.reference.names import fold
from handbook.reference.readers.threads import TABULATED, basic_profile, pitch_of
from handbook.reference.rows import MM, Row

# Clean platinum reaches 3. Anything higher is a percentage, or has lost its decimal point.
_HIGHEST_MU = 4.0
# In pitches: the room that clearances and tolerances need, and a misplaced digit does not fit in.
_DIAMETER_LEEWAY = 0.35
# A class 3G Acme screw has 12 % less area than the basic profile.
_AREA_LEEWAY = 0.15
# In kg/m³ of top width × height. Shipped belts lie between 900 and 1150.
_BELT_DENSITY = (300, 3000)


def implausible_row(table: str, row: Row) -> Iterator[str]:
    """What is doubtful about one row."""
    if check := _CHECKS.get(table):
        yield from check(defaultdict(lambda: None, row))


def _ascending(row: Row, *columns: str) -> Iterator[str]:
    given = [column for column in columns if row[column] is not None]
    for low, high in pairwise(given):
        if row[low] > row[high]:
            yield f"{low} ({row[low]:g}) is above {high} ({row[high]:g})."


def _within(row: Row, low: float, high: float, *columns: str) -> Iterator[str]:
    for column in columns:
        if row[column] is not None and not low < row[column] <= high:
            yield f"{column} is {row[column]:g}, but should be above {low:g} and at most {high:g}."


def _ends(*names: str, unit: str = "") -> list[str]:
    return [f"{name}_{end}{unit}" for name in names for end in ("min", "max")]


def _material(row: Row) -> Iterator[str]:
    for name in (row["name"], *(row["aliases"] or "").split(";")):
        if " on " in fold(name):
            yield f"The name {name.strip()!r} holds the word 'on', which joins a pair."
    if fold(row["parent"] or "") == fold(row["name"]):
        yield "A material cannot be its own parent."


def _friction(row: Row) -> Iterator[str]:
    yield from _within(row, 0, _HIGHEST_MU, *_ends("static", "kinetic", "unspecified"))
    if row["static_max"] and (row["kinetic_max"] or 0) > row["static_max"] and not row["note"]:
        yield "Kinetic friction is above static. If that is right, say why in the note."


def _lining(row: Row) -> Iterator[str]:
    yield from _within(row, 0, 1.5, *_ends("mu", "static"))
    yield from _within(row, 0, 50, *_ends("pressure", unit="_mpa"))
    yield from _within(row, 0, 2000, *_ends("temperature", "peak_temperature", unit="_c"))
    yield from _within(row, 0, 200, *_ends("speed", unit="_m_s"))
    yield from _ascending(row, "temperature_max_c", "peak_temperature_max_c")


def _rolling(row: Row) -> Iterator[str]:
    yield from _within(row, 0, 0.5, *_ends("coefficient"))
    yield from _within(row, 0, 100, *_ends("lever_arm", unit="_mm"))


def _thread(row: Row) -> Iterator[str]:
    yield from _ascending(
        row, "minor_diameter_mm", "nut_minor_diameter_mm", "pitch_diameter_mm", "major_diameter_mm"
    )
    if row["standard"] not in PROFILES or not (row["pitch_mm"] or row["tpi"]):
        return  # the table's constraints report these
    diameter, pitch = row["major_diameter_mm"] * MM, pitch_of(row)
    basic = basic_profile(row["standard"], diameter, pitch)
    if basic["minor_diameter"] <= 0 or pitch > diameter / 2:
        yield "The pitch is too coarse for the diameter."
        return
    yield from _against_designation(row, diameter, pitch)
    # A tap drill leaves about three quarters of the thread's depth.
    basic["tap_drill"] = (3 * basic["nut_minor_diameter"] + basic["pitch_diameter"]) / 4
    columns = [*TABULATED.items(), ("tap_drill", ("metric_tap_drill_mm", MM))]
    for name, (column, unit) in columns:
        leeway = _AREA_LEEWAY * basic[name] if name == "stress_area" else _DIAMETER_LEEWAY * pitch
        if row[column] and abs(row[column] * unit - basic[name]) > leeway:
            yield f"{column} is {row[column]:g}, far from the profile's {basic[name] / unit:.5g}."


def _against_designation(row: Row, diameter: float, pitch: float) -> Iterator[str]:
    try:
        specs = parse_thread(row["designation"])
    except NotationError:
        return  # a special with a name of its own
    if not any(
        spec.form == row["standard"]
        and math.isclose(spec.major_diameter, diameter, rel_tol=1e-6)
        and math.isclose(spec.pitch or 0, pitch, rel_tol=1e-4)
        and spec.starts == 1
        for spec in specs
    ):
        yield (
            f"The designation {row['designation']!r} does not state this row's standard, major diameter and "
            "pitch, with one start."
        )


def _section(row: Row) -> Iterator[str]:
    yield from _ascending(row, "bottom_width_mm", "datum_width_mm", "top_width_mm")
    yield from _ascending(row, "height_mm", "min_pulley_diameter_mm")
    yield from _within(row, 1, 100, "top_width_mm", "height_mm")
    yield from _within(row, 20, 70, "belt_angle_deg")
    yield from _within(row, 0, 100, "max_speed_m_s")
    yield from _within(
        row, 0, 300, "datum_minus_inside_mm", "outside_minus_datum_mm", "outside_minus_inside_mm"
    )
    if row["mass_per_length_kg_m"] and row["top_width_mm"] and row["height_mm"]:
        density = row["mass_per_length_kg_m"] / (row["top_width_mm"] * row["height_mm"] * MM**2)
        if not _BELT_DENSITY[0] <= density <= _BELT_DENSITY[1]:
            yield f"mass_per_length_kg_m is {row['mass_per_length_kg_m']:g}, unlikely for this size."


def _unified_limits(row: Row) -> Iterator[str]:
    return _ascending(
        row, *_ends("nut_minor", "screw_pitch", "nut_pitch", unit="_in")[::2], "screw_major_min_in"
    )


def _metric_tolerance(row: Row) -> Iterator[str]:
    """ISO 965 rounds its formulas to preferred numbers, which moves them by up to 6 %."""
    pitch = row["pitch_um"] / 1000
    if pitch <= 0 or row["diameter_over_um"] <= 0 or row["diameter_up_to_um"] <= 0:
        yield "The pitch and the diameters must be above zero."
        return
    flank = 90 * pitch**0.4 * (math.sqrt(row["diameter_over_um"] * row["diameter_up_to_um"]) / 1000) ** 0.1
    formulas = {
        "allowance_um": 15 + 11 * pitch,
        "screw_major_um": 180 * pitch ** (2 / 3) - 3.15 / math.sqrt(pitch),
        "screw_pitch_um": flank,
        "nut_pitch_um": 1.32 * flank,
    }
    for column, formula in formulas.items():
        if row[column] is not None and not math.isclose(row[column], formula, rel_tol=0.1):
            yield f"{column} is {row[column]}, far from the {formula:.0f} of the standard's formula."


def _arc_factor(row: Row) -> Iterator[str]:
    yield from _within(row, 0.5, 1, "factor")
    if abs(2 * math.cos(math.radians(row["wrap_angle_deg"] / 2)) - row["difference_ratio"]) > 0.04:
        yield "difference_ratio does not give this wrap angle."


_CHECKS: dict[str, Callable[[Row], Iterator[str]]] = {
    "materials": _material,
    "friction": _friction,
    "linings": _lining,
    "rolling": _rolling,
    "threads": _thread,
    "unified_limits": _unified_limits,
    "metric_tolerances": _metric_tolerance,
    "bolt_grades": lambda row: _within(row, 100, 2000, "proof_mpa", "yield_mpa", "tensile_mpa"),
    "bolt_friction_classes": lambda row: _within(row, 0, 1, "mu_min", "mu_max"),
    "nut_factors": lambda row: _within(row, 0.03, 0.6, "nut_factor"),
    "thread_pressures": lambda row: _within(row, 0, 100, *_ends("pressure", unit="_mpa")),
    "belt_sections": _section,
    "belt_section_variants": _section,
    "groove_angles": lambda row: _within(row, 25, 45, "angle_deg"),
    "belt_arc_factors": _arc_factor,
    "belt_length_factors": lambda row: _within(row, 0.6, 1.5, "factor"),
    "belt_ratio_addons": lambda row: _ascending(
        row, "from_1_01_kw", "from_1_06_kw", "from_1_27_kw", "over_1_57_kw"
    ),
}
