"""Finds bolt grades, heads and holes, and the safe pressure on a nut's thread.

Friction classes and nut factors need no lookup: see `bolt_friction_classes` and `nut_factors` on
the catalogue.
"""

import re

from handbook.errors import InputError, listed, quoted
from handbook.reference.catalogue import Catalogue, cached
from handbook.reference.materials import find_pair, pair_name, stand_ins
from handbook.reference.names import fold, typed
from handbook.reference.records import BoltGrade, ClearanceHole, HexHead, ThreadPressure
from handbook.reference.rows import grouped, size_key

_GRADE_WORDS = re.compile(
    r"sae|j ?429|iso(?: ?(?:898|3506)(?: 1\b)?)?|property|class|grade|gr\.?|stainless| "
)


@cached
def find_grade(catalogue: Catalogue, grade: str, diameter: float) -> BoltGrade:
    """The strengths of a grade such as 8.8, SAE 5 or A2-70 at this nominal diameter.

    Raises InputError, under `grade`, if the grade is unknown or is not made in this size.
    """
    ranges = records_of_grade(catalogue, grade)
    for record in ranges:
        if size_key(record.diameters.low) <= size_key(diameter) <= size_key(record.diameters.high):
            return record
    sizes = listed(record.sizes for record in ranges)
    message = f"{ranges[0].standard} defines {ranges[0].grade} only for {sizes}. Take another grade or size."
    raise InputError({"grade": message})


def records_of_grade(catalogue: Catalogue, grade: str) -> list[BoltGrade]:
    """One record for each range of sizes, the smallest first."""
    text = typed(grade, "grade").replace(",", ".")
    records = _grades(catalogue).get(_GRADE_WORDS.sub("", text))
    # Class 8 is a metric nut, and no SAE grade 8 bolt.
    if records and not re.search("class|iso" if "SAE" in records[0].standard else "sae", text):
        return records
    by_standard = grouped(catalogue.bolt_grades, lambda record: record.standard)
    known = "; ".join(
        f"{', '.join(dict.fromkeys(record.grade for record in group))} ({standard})"
        for standard, group in by_standard.items()
    )
    raise InputError({"grade": f"{quoted(grade)} is not a known bolt grade. Choose from {known}."})


@cached
def _grades(catalogue: Catalogue) -> dict[str, list[BoltGrade]]:
    return grouped(catalogue.bolt_grades, lambda record: fold(record.grade).replace(" ", ""))


def find_hex_head(catalogue: Catalogue, diameter: float) -> HexHead | None:
    """The ISO 4014 head of a metric bolt. There is none for an inch size."""
    return catalogue.hex_heads.get(size_key(diameter))


def find_clearance_hole(catalogue: Catalogue, diameter: float) -> ClearanceHole | None:
    """The ISO 273 holes for a metric bolt. There are none for an inch size."""
    return catalogue.clearance_holes.get(size_key(diameter))


def safe_thread_pressure(
    catalogue: Catalogue, materials: str, rubbing_speed: float | None = None
) -> ThreadPressure | None:
    """The safe flank pressure for a screw on a nut, or None if the pair or the speed is not tabulated.

    Without a speed it is that of the slowest duty. A speed between two duties takes the faster one.
    """
    for duty in _duties(catalogue, materials):
        if not rubbing_speed:
            return duty
        # "Low speed" has no figure at either end, and so serves no stated speed.
        if (duty.min_speed or duty.max_speed) and rubbing_speed <= (duty.max_speed or rubbing_speed):
            return duty
    return None


@cached
def _duties(catalogue: Catalogue, materials: str) -> list[ThreadPressure]:
    pairs = grouped(catalogue.thread_pressures, lambda record: record.materials)
    names = map(pair_name, stand_ins(catalogue, find_pair(catalogue, materials)))
    return next((pairs[name] for name in names if name in pairs), [])
