"""The tables of materials, sliding friction, linings and rolling resistance."""

from sqlalchemy import Index
from sqlalchemy.orm import Mapped

from handbook.reference.models.base import (
    APPLICATIONS,
    CONDITIONS,
    LINING_CONDITIONS,
    Base,
    Flag,
    Key,
    OptionalKey,
    Sourced,
    Words,
    any_of,
    choice,
    is_range,
    one_of,
    refers,
    source_in_key,
    sourced,
)


def _indexes(*columns: str) -> list[Index]:
    """Without them, undoing an import scans the table for each material or source that it removes."""
    return [Index(None, "origin", column) for column in columns]


class MaterialRow(Sourced, Base):
    """`aliases` are parted by semicolons. A `generic` class, such as metal, never stands in for a member."""

    __tablename__ = "materials"
    __table_args__ = sourced(
        refers("parent", "materials.name", deferrable=True, initially="DEFERRED"),
        *_indexes("parent", "source"),
    )

    name: Mapped[Key]
    parent: Mapped[str | None]
    aliases: Mapped[Words]
    generic: Mapped[Flag]


class FrictionRow(Sourced, Base):
    """A thread record reads screw on nut. `unspecified` figures are not known to be static or kinetic."""

    __tablename__ = "friction"
    __table_args__ = sourced(
        refers("material_a", "materials.name"),
        refers("material_b", "materials.name"),
        one_of("condition", CONDITIONS),
        one_of("application", APPLICATIONS),
        is_range("static"),
        is_range("kinetic"),
        is_range("unspecified"),
        any_of("static_min", "kinetic_min", "unspecified_min"),
        *_indexes("material_b", "source"),
    )

    material_a: Mapped[Key]
    material_b: Mapped[Key]
    condition: Mapped[str] = choice(CONDITIONS, primary_key=True, default="dry")
    application: Mapped[str] = choice(APPLICATIONS, primary_key=True, default="general")
    surface: Mapped[OptionalKey]
    static_min: Mapped[float | None]
    static_max: Mapped[float | None]
    kinetic_min: Mapped[float | None]
    kinetic_max: Mapped[float | None]
    unspecified_min: Mapped[float | None]
    unspecified_max: Mapped[float | None]
    preferred: Mapped[Flag]
    source: Mapped[str] = source_in_key()


class LiningRow(Sourced, Base):
    """`wet` is running in oil. Each limit is a range, from the cautious figure to the bold one."""

    __tablename__ = "linings"
    __table_args__ = sourced(
        one_of("condition", LINING_CONDITIONS),
        is_range("mu"),
        is_range("static"),
        is_range("pressure", "_mpa"),
        is_range("temperature", "_c"),
        is_range("peak_temperature", "_c"),
        is_range("speed", "_m_s"),
    )

    name: Mapped[Key]
    condition: Mapped[str] = choice(LINING_CONDITIONS, primary_key=True, default="dry")
    counterface: Mapped[OptionalKey]
    mu_min: Mapped[float]
    mu_max: Mapped[float]
    static_min: Mapped[float | None]
    static_max: Mapped[float | None]
    pressure_min_mpa: Mapped[float | None]
    pressure_max_mpa: Mapped[float | None]
    temperature_min_c: Mapped[float | None]
    temperature_max_c: Mapped[float | None]
    peak_temperature_min_c: Mapped[float | None]
    peak_temperature_max_c: Mapped[float | None]
    speed_min_m_s: Mapped[float | None]
    speed_max_m_s: Mapped[float | None]
    preferred: Mapped[Flag]
    source: Mapped[str] = source_in_key()


class RollingRow(Sourced, Base):
    __tablename__ = "rolling"
    __table_args__ = sourced(
        refers("wheel", "materials.name"),
        refers("track", "materials.name"),
        is_range("coefficient"),
        is_range("lever_arm", "_mm"),
        any_of("coefficient_min", "lever_arm_min_mm"),
    )

    wheel: Mapped[Key]
    track: Mapped[Key]
    surface: Mapped[OptionalKey]
    coefficient_min: Mapped[float | None]
    coefficient_max: Mapped[float | None]
    lever_arm_min_mm: Mapped[float | None]
    lever_arm_max_mm: Mapped[float | None]
    preferred: Mapped[Flag]
    source: Mapped[str] = source_in_key()
