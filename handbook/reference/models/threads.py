"""The tables of threads and bolts."""

from sqlalchemy import CheckConstraint
from sqlalchemy.orm import Mapped

from handbook.reference.models.base import (
    STANDARDS,
    Base,
    Flag,
    Key,
    Sourced,
    WholeKey,
    Words,
    choice,
    is_range,
    one_of,
    ordered,
    positive,
    refers,
    sourced,
)


class ThreadRow(Sourced, Base):
    """A blank diameter or area follows from the profile. `usual` marks the pitch that a bare size means."""

    __tablename__ = "threads"
    __table_args__ = sourced(
        one_of("standard", STANDARDS),
        CheckConstraint("(pitch_mm IS NULL) <> (tpi IS NULL)", name="has_pitch_or_tpi"),
        positive("major_diameter_mm", "pitch_mm", "tpi", "minor_diameter_mm", "stress_area_mm2"),
        ordered("minor_diameter_mm", "pitch_diameter_mm"),
        ordered("pitch_diameter_mm", "major_diameter_mm"),
    )

    designation: Mapped[Key]
    standard: Mapped[str] = choice(STANDARDS)
    series: Mapped[Words]
    major_diameter_mm: Mapped[float]
    pitch_mm: Mapped[float | None]
    tpi: Mapped[float | None]
    usual: Mapped[Flag]
    diameter_choice: Mapped[int | None]
    in_iso_262: Mapped[Flag]
    pitch_diameter_mm: Mapped[float | None]
    minor_diameter_mm: Mapped[float | None]
    nut_minor_diameter_mm: Mapped[float | None]
    stress_area_mm2: Mapped[float | None]
    tap_drill_mm: Mapped[float | None]
    tap_drill_name: Mapped[Words]
    metric_tap_drill_mm: Mapped[float | None]


class MetricToleranceRow(Sourced, Base):
    """Classes 6g and 6H: how far the screw lies under the basic size, and the width of each tolerance."""

    __tablename__ = "metric_tolerances"
    __table_args__ = sourced(ordered("diameter_over_um", "diameter_up_to_um"))

    diameter_over_um: Mapped[WholeKey]
    diameter_up_to_um: Mapped[int]
    pitch_um: Mapped[WholeKey]
    allowance_um: Mapped[int]
    screw_major_um: Mapped[int]
    screw_pitch_um: Mapped[int]
    nut_minor_um: Mapped[int | None]
    nut_pitch_um: Mapped[int | None]


class UnifiedLimitsRow(Sourced, Base):
    """Classes 2A and 2B."""

    __tablename__ = "unified_limits"
    __table_args__ = sourced(
        refers("designation", "threads.designation"),
        *(is_range(name, "_in") for name in ("screw_major", "screw_pitch", "nut_minor", "nut_pitch")),
    )

    designation: Mapped[Key]
    screw_major_min_in: Mapped[float]
    screw_major_max_in: Mapped[float]
    screw_pitch_min_in: Mapped[float]
    screw_pitch_max_in: Mapped[float]
    nut_minor_min_in: Mapped[float]
    nut_minor_max_in: Mapped[float]
    nut_pitch_min_in: Mapped[float]
    nut_pitch_max_in: Mapped[float]


class ThreadPressureRow(Sourced, Base):
    """The safe pressure on a nut's flanks at a rubbing speed."""

    __tablename__ = "thread_pressures"
    __table_args__ = sourced(
        refers("screw", "materials.name"),
        refers("nut", "materials.name"),
        ordered("speed_min_m_s", "speed_max_m_s"),
        is_range("pressure", "_mpa"),
    )

    screw: Mapped[Key]
    nut: Mapped[Key]
    duty: Mapped[Key]
    speed_min_m_s: Mapped[float | None]
    speed_max_m_s: Mapped[float | None]
    pressure_min_mpa: Mapped[float]
    pressure_max_mpa: Mapped[float]


class BoltGradeRow(Sourced, Base):
    """Minimum strengths. Where two size ranges of a grade meet, the shared size belongs to the lower."""

    __tablename__ = "bolt_grades"
    __table_args__ = sourced(
        is_range("diameter", "_mm"), ordered("proof_mpa", "yield_mpa"), ordered("yield_mpa", "tensile_mpa")
    )

    grade: Mapped[Key]
    sizes: Mapped[Key]
    standard: Mapped[str]
    diameter_min_mm: Mapped[float]
    diameter_max_mm: Mapped[float]
    proof_mpa: Mapped[float | None]
    yield_mpa: Mapped[float]
    yield_kind: Mapped[Words]
    tensile_mpa: Mapped[float]


class HexHeadRow(Sourced, Base):
    __tablename__ = "hex_heads"
    __table_args__ = sourced(
        ordered("diameter_mm", "bearing_diameter_mm"), ordered("bearing_diameter_mm", "across_flats_mm")
    )

    size: Mapped[Key]
    diameter_mm: Mapped[float]
    across_flats_mm: Mapped[float]
    bearing_diameter_mm: Mapped[float]
    height_mm: Mapped[float]
    product_grade: Mapped[Words]


class ClearanceHoleRow(Sourced, Base):
    __tablename__ = "clearance_holes"
    __table_args__ = sourced(
        ordered("diameter_mm", "fine_mm"), ordered("fine_mm", "medium_mm"), ordered("medium_mm", "coarse_mm")
    )

    size: Mapped[Key]
    diameter_mm: Mapped[float]
    fine_mm: Mapped[float]
    medium_mm: Mapped[float]
    coarse_mm: Mapped[float]


class BoltFrictionClassRow(Sourced, Base):
    __tablename__ = "bolt_friction_classes"
    __table_args__ = sourced(positive("mu_min"), ordered("mu_min", "mu_max"))

    name: Mapped[Key]
    mu_min: Mapped[float]
    mu_max: Mapped[float | None]
    surfaces: Mapped[Words]
    lubricants: Mapped[Words]


class NutFactorRow(Sourced, Base):
    __tablename__ = "nut_factors"
    __table_args__ = sourced(positive("nut_factor"))

    finish: Mapped[Key]
    nut_factor: Mapped[float]
