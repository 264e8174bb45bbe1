"""The tables of threads and bolts."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from operator import attrgetter

from handbook.notation.kinds import ANGLE, AREA, LENGTH, LINEAR_SPEED, PRESSURE
from handbook.reference.bolts import records_of_grade
from handbook.reference.catalogue import Catalogue
from handbook.reference.listings.declaration import (
    CREDIT,
    QUIET_SOURCES,
    REMARKS,
    Column,
    Filter,
    Listing,
    having,
    or_not_found,
)
from handbook.reference.models import STANDARDS
from handbook.reference.records import BoltGrade, Source, Thread
from handbook.reference.rows import joined
from handbook.reference.threads import find_thread


def _threads(catalogue: Catalogue, filters: Mapping[str, str]) -> list[Thread]:
    return sorted(having(catalogue.threads, filters), key=lambda thread: STANDARDS.index(thread.standard))


def _thread_sources(thread: Thread) -> tuple[Source, ...]:
    return joined(thread.sources, thread.limits.sources if thread.limits else ())


THREADS = Listing(
    "threads",
    "Threads",
    "Metric, unified, Acme, trapezoidal and Whitworth sizes: diameters, stress areas, drills and limits.",
    (
        Column("designation", "Designation"),
        Column("standard", "Standard"),
        Column("series", "Series"),
        Column("is_standard", "Listed size", "flag", in_table=False),
        Column("major_diameter", "Major diameter", "quantity", LENGTH),
        Column("pitch", "Pitch", "quantity", LENGTH),
        Column("lead", "Lead", "quantity", LENGTH, in_table=False),
        Column("starts", "Starts", "number", in_table=False),
        Column("left_hand", "Left hand", "flag", in_table=False),
        Column("pitch_diameter", "Pitch diameter", "quantity", LENGTH),
        Column("minor_diameter", "Minor diameter", "quantity", LENGTH),
        Column("nut_minor_diameter", "Nut's minor diameter", "quantity", LENGTH, in_table=False),
        Column("thread_angle", "Thread angle", "quantity", ANGLE, in_table=False),
        Column("stress_area", "Stress area", "quantity", AREA),
        Column("tap_drill", "Tap drill", "quantity", LENGTH, nullable=True),
        Column("tap_drill_name", "Tap drill's name", in_table=False),
        Column("metric_tap_drill", "Metric tap drill", "quantity", LENGTH, in_table=False, nullable=True),
        Column("diameter_choice", "Choice of diameter (1 to 3)", "number", in_table=False, nullable=True),
        Column("in_iso_262", "Selected in ISO 262", "flag", in_table=False),
        Column(
            "limits",
            "Limits",
            "nested",
            in_table=False,
            nullable=True,
            fields=(
                Column("classes", "Classes"),
                Column("screw_major", "Screw's major diameter", "range", LENGTH),
                Column("screw_pitch", "Screw's pitch diameter", "range", LENGTH),
                Column("nut_minor", "Nut's minor diameter", "range", LENGTH, nullable=True),
                Column("nut_pitch", "Nut's pitch diameter", "range", LENGTH, nullable=True),
            ),
        ),
        *REMARKS,
        replace(QUIET_SOURCES, read=_thread_sources),
    ),
    (
        Filter("standard", "The family of threads.", STANDARDS),
        Filter(
            "series",
            "A series, such as coarse, fine, UNC, UNF or BSW.",
            known=lambda catalogue: (thread.series for thread in _threads(catalogue, {})),
        ),
    ),
    _threads,
    key=attrgetter("designation"),
    example="M14x2",
    describe=lambda it: f"{it.standard.capitalize()} thread, {it.series or 'special'} series",
    find=or_not_found(find_thread),
)


def _grades(catalogue: Catalogue, filters: Mapping[str, str]) -> Sequence[BoltGrade]:
    return records_of_grade(catalogue, filters["grade"]) if filters else catalogue.bolt_grades


BOLT_GRADES = Listing(
    "bolt-grades",
    "Bolt grades",
    "The minimum strengths of metric, SAE and stainless bolts.",
    (
        Column("grade", "Grade"),
        Column("standard", "Standard"),
        Column("sizes", "Sizes"),
        Column("diameters", "Diameters", "range", LENGTH, in_table=False),
        Column("proof_stress", "Proof stress", "quantity", PRESSURE, nullable=True),
        Column("yield_strength", "Yield strength", "quantity", PRESSURE),
        Column("yield_kind", "Yield measured as", in_table=False),
        Column("tensile_strength", "Tensile strength", "quantity", PRESSURE),
        *REMARKS,
        QUIET_SOURCES,
    ),
    (Filter("grade", "A grade, such as 8.8, SAE 5 or A2-70."),),
    _grades,
    key=attrgetter("grade"),
    example="8.8",
    describe=lambda it: f"Bolt grade or property class, {it.standard}",
)

BOLT_FRICTION_CLASSES = Listing(
    "bolt-friction-classes",
    "Bolt friction classes",
    "The friction to expect in the thread and under the head, by finish and lubricant.",
    (
        Column("name", "Class"),
        Column("mu_min", "Lowest μ", "number"),
        Column("mu_max", "Highest μ", "number", nullable=True),
        Column("surfaces", "Surfaces"),
        Column("lubricants", "Lubricants"),
        *REMARKS,
        QUIET_SOURCES,
    ),
    (
        Filter(
            "name", "A class.", known=lambda catalogue: (it.name for it in catalogue.bolt_friction_classes)
        ),
    ),
    lambda catalogue, filters: having(catalogue.bolt_friction_classes, filters),
    key=attrgetter("name"),
    example="B",
    describe=lambda it: f"Bolt friction class: {it.surfaces}",
)

NUT_FACTORS = Listing(
    "nut-factors",
    "Nut factors",
    "K in torque = K × preload × diameter, by the bolt's finish.",
    (Column("finish", "Finish"), Column("nut_factor", "Nut factor", "number"), *CREDIT),
    (Filter("finish", "A finish.", known=lambda catalogue: (it.finish for it in catalogue.nut_factors)),),
    lambda catalogue, filters: having(catalogue.nut_factors, filters),
    key=attrgetter("finish"),
    example="zinc plated",
    describe=lambda it: f"Nut factor {it.nut_factor:g}",
)

THREAD_PRESSURES = Listing(
    "thread-pressures",
    "Safe thread pressures",
    "The pressure that a power screw's nut bears without undue wear, by rubbing speed.",
    (
        Column("materials", "Screw on nut"),
        Column("duty", "Duty"),
        Column("min_speed", "From speed", "quantity", LINEAR_SPEED, nullable=True),
        Column("max_speed", "To speed", "quantity", LINEAR_SPEED, nullable=True),
        Column("pressure", "Safe pressure", "range", PRESSURE),
        *CREDIT,
    ),
    (
        Filter(
            "materials",
            "The screw on the nut.",
            known=lambda catalogue: (it.materials for it in catalogue.thread_pressures),
        ),
    ),
    lambda catalogue, filters: having(catalogue.thread_pressures, filters),
    key=attrgetter("materials"),
    example="steel on bronze",
    describe=lambda _: "Safe pressure on a nut's thread",
)
