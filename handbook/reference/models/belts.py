"""The tables of V-belts, their pulleys and their ratings."""

from sqlalchemy import ForeignKeyConstraint
from sqlalchemy.orm import Mapped

from handbook.reference.models.base import (
    BASES,
    Base,
    Flag,
    Key,
    Sourced,
    WholeKey,
    Words,
    any_of,
    choice,
    is_range,
    one_of,
    ordered,
    positive,
    refers,
    source_in_key,
    sourced,
)


class _SectionFigures(Sourced):
    datum_width_mm: Mapped[float | None]
    bottom_width_mm: Mapped[float | None]
    belt_angle_deg: Mapped[float | None]
    mass_per_length_kg_m: Mapped[float | None]
    min_pulley_diameter_mm: Mapped[float | None]
    datum_minus_inside_mm: Mapped[float | None]
    outside_minus_datum_mm: Mapped[float | None]
    outside_minus_inside_mm: Mapped[float | None]


class BeltSectionRow(_SectionFigures, Base):
    """`rated_as` names the section whose power rating this one takes."""

    __tablename__ = "belt_sections"
    __table_args__ = sourced(
        refers("rated_as", "belt_sections.name", deferrable=True, initially="DEFERRED"),
        positive(
            "top_width_mm", "height_mm", "mass_per_length_kg_m", "min_pulley_diameter_mm", "max_speed_m_s"
        ),
        ordered("bottom_width_mm", "datum_width_mm"),
        ordered("datum_width_mm", "top_width_mm"),
    )

    name: Mapped[Key]
    family: Mapped[Words]
    top_width_mm: Mapped[float]
    height_mm: Mapped[float]
    max_speed_m_s: Mapped[float | None]
    max_flexes_per_second: Mapped[float | None]
    rated_as: Mapped[str | None]


class BeltSectionVariantRow(_SectionFigures, Base):
    """What another maker or standard gives for a section. It is shown, and never calculated with."""

    __tablename__ = "belt_section_variants"
    __table_args__ = sourced(refers("section", "belt_sections.name"))

    section: Mapped[Key]
    top_width_mm: Mapped[float | None]
    height_mm: Mapped[float | None]
    source: Mapped[str] = source_in_key()


class BeltRow(Sourced, Base):
    """A stock belt. A blank length follows from the section's offsets, where those are known."""

    __tablename__ = "belts"
    __table_args__ = sourced(
        refers("section", "belt_sections.name"),
        any_of("inside_length_mm", "datum_length_mm", "outside_length_mm"),
        ordered("inside_length_mm", "datum_length_mm"),
        ordered("datum_length_mm", "outside_length_mm"),
    )

    designation: Mapped[Key]
    section: Mapped[str]
    inside_length_mm: Mapped[float | None]
    datum_length_mm: Mapped[float | None]
    outside_length_mm: Mapped[float | None]


class GrooveAngleRow(Sourced, Base):
    """`basis` says which diameter of the pulley is meant."""

    __tablename__ = "groove_angles"
    __table_args__ = sourced(
        refers("section", "belt_sections.name"),
        one_of("basis", BASES),
        ordered("diameter_min_mm", "diameter_max_mm"),
    )

    section: Mapped[Key]
    standard: Mapped[Key]
    angle_deg: Mapped[WholeKey]
    basis: Mapped[str] = choice(BASES)
    diameter_min_mm: Mapped[float | None]
    diameter_max_mm: Mapped[float | None]
    preferred: Mapped[Flag]


class PulleyDiameterRow(Sourced, Base):
    __tablename__ = "pulley_diameters"
    __table_args__ = sourced(positive("diameter_mm"))

    diameter_mm: Mapped[WholeKey]
    preferred: Mapped[Flag]


class BeltRatingRow(Sourced, Base):
    """Basic kW = x (c1 − c2/d − c3 x² − c4 log₁₀ x), with d in mm and x = d × rpm / 1000."""

    __tablename__ = "belt_ratings"
    __table_args__ = sourced(
        refers("section", "belt_sections.name"), is_range("diameter", "_mm"), is_range("speed", "_rpm")
    )

    maker: Mapped[Key]
    section: Mapped[Key]
    c1: Mapped[float]
    c2: Mapped[float]
    c3: Mapped[float]
    c4: Mapped[float]
    reference_length_mm: Mapped[float]
    diameter_min_mm: Mapped[float]
    diameter_max_mm: Mapped[float]
    speed_min_rpm: Mapped[float]
    speed_max_rpm: Mapped[float]
    max_belt_speed_m_s: Mapped[float]
    points_fitted: Mapped[int]
    max_error_percent: Mapped[float]


class BeltRatioAddonRow(Sourced, Base):
    """The power added to a basic rating, in four bands of speed ratio."""

    __tablename__ = "belt_ratio_addons"
    __table_args__ = sourced(
        ForeignKeyConstraint(
            ["origin", "maker", "section"],
            ["belt_ratings.origin", "belt_ratings.maker", "belt_ratings.section"],
        )
    )

    maker: Mapped[Key]
    section: Mapped[Key]
    speed_rpm: Mapped[WholeKey]
    from_1_01_kw: Mapped[float]
    from_1_06_kw: Mapped[float]
    from_1_27_kw: Mapped[float]
    over_1_57_kw: Mapped[float]


class BeltArcFactorRow(Sourced, Base):
    """`difference_ratio` is the difference of the pulley diameters over the centre distance."""

    __tablename__ = "belt_arc_factors"
    __table_args__ = sourced(positive("factor"))

    maker: Mapped[Key]
    wrap_angle_deg: Mapped[WholeKey]
    difference_ratio: Mapped[float]
    factor: Mapped[float]


class BeltLengthFactorRow(Sourced, Base):
    __tablename__ = "belt_length_factors"
    __table_args__ = sourced(refers("section", "belt_sections.name"), positive("factor"))

    maker: Mapped[Key]
    section: Mapped[Key]
    length_mm: Mapped[WholeKey]
    factor: Mapped[float]
