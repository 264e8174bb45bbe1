"""What a lookup returns. Figures are SI floats (temperatures in °C), and an unknown one is None."""

from collections.abc import Iterable
from dataclasses import dataclass

from handbook.notation.span import Span


@dataclass(frozen=True, slots=True)
class Source:
    """`seen` is first-hand, second-hand or computed."""

    key: str
    title: str
    seen: str = "first-hand"
    url: str = ""
    licence: str = ""
    note: str = ""
    is_site: bool = False


def citations(sources: Iterable[Source]) -> list[dict[str, str]]:
    """Sources as an answer or a record cites them."""
    return [{"key": source.key, "title": source.title, "seen": source.seen} for source in sources]


@dataclass(frozen=True, slots=True, kw_only=True)
class Record:
    sources: tuple[Source, ...]
    is_site: bool = False
    note: str = ""


@dataclass(frozen=True, slots=True)
class Material(Record):
    """A `generic` class, such as metal, never stands in for one of its members."""

    name: str
    parent: str | None
    aliases: tuple[str, ...]
    generic: bool


@dataclass(frozen=True, slots=True)
class Friction(Record):
    """A thread record reads screw on nut. `unspecified` is not known to be static or kinetic."""

    material_a: str
    material_b: str
    condition: str
    application: str
    surface: str
    static: Span | None
    kinetic: Span | None
    unspecified: Span | None
    preferred: bool

    @property
    def materials(self) -> str:
        return f"{self.material_a} on {self.material_b}"


@dataclass(frozen=True, slots=True)
class Lining(Record):
    """`condition` is dry, or wet for running in oil. The low end of a limit is the cautious one."""

    name: str
    condition: str
    counterface: str
    mu: Span
    static: Span | None
    max_pressure: Span | None
    max_temperature: Span | None
    peak_temperature: Span | None
    max_speed: Span | None
    preferred: bool


@dataclass(frozen=True, slots=True)
class Rolling(Record):
    """Resistance is `coefficient` × load, or `lever_arm` × load / wheel radius. At least one is known."""

    wheel: str
    track: str
    surface: str
    coefficient: Span | None
    lever_arm: Span | None
    preferred: bool

    @property
    def materials(self) -> str:
        return f"{self.wheel} on {self.track}"


@dataclass(frozen=True, slots=True)
class ThreadLimits(Record):
    """The smallest and largest diameters of the usual fit, whose `classes` are 6g/6H or 2A/2B."""

    classes: str
    screw_major: Span
    screw_pitch: Span
    nut_minor: Span | None
    nut_pitch: Span | None


@dataclass(frozen=True, slots=True)
class Thread(Record):
    """`minor_diameter` is the screw's root and `thread_angle` the included angle.

    `usual` marks the pitch that the bare size means, and `is_standard` a size that a standard lists.
    """

    designation: str
    standard: str
    series: str
    is_standard: bool
    major_diameter: float
    pitch: float
    pitch_diameter: float
    minor_diameter: float
    nut_minor_diameter: float
    thread_angle: float
    stress_area: float
    starts: int = 1
    left_hand: bool = False
    usual: bool = False
    diameter_choice: int | None = None
    in_iso_262: bool = False
    tap_drill: float | None = None
    tap_drill_name: str = ""
    metric_tap_drill: float | None = None
    limits: ThreadLimits | None = None

    @property
    def form(self) -> str:
        """The key of the profile in `mechanics.thread_profiles`."""
        return self.standard

    @property
    def lead(self) -> float:
        return self.starts * self.pitch


@dataclass(frozen=True, slots=True)
class ThreadPressure(Record):
    """The safe pressure on a nut's flanks, for rubbing speeds from `min_speed` to `max_speed`."""

    screw: str
    nut: str
    duty: str
    min_speed: float | None
    max_speed: float | None
    pressure: Span

    @property
    def materials(self) -> str:
        return f"{self.screw} on {self.nut}"


@dataclass(frozen=True, slots=True)
class BoltGrade(Record):
    """Minimum strengths for one range of sizes. Stainless grades have no proof stress."""

    grade: str
    standard: str
    sizes: str
    diameters: Span
    proof_stress: float | None
    yield_strength: float
    yield_kind: str
    tensile_strength: float


@dataclass(frozen=True, slots=True)
class HexHead(Record):
    """`bearing_diameter` is the least outside diameter of the face that bears on the joint."""

    size: str
    diameter: float
    across_flats: float
    bearing_diameter: float
    height: float
    product_grade: str


@dataclass(frozen=True, slots=True)
class ClearanceHole(Record):
    size: str
    diameter: float
    fine: float
    medium: float
    coarse: float


@dataclass(frozen=True, slots=True)
class BoltFrictionClass(Record):
    name: str
    mu_min: float
    mu_max: float | None
    surfaces: str
    lubricants: str


@dataclass(frozen=True, slots=True)
class NutFactor(Record):
    finish: str
    nut_factor: float


@dataclass(frozen=True, slots=True, kw_only=True)
class SectionFigures(Record):
    """The size of a V-belt section, as one source gives it."""

    top_width: float | None
    datum_width: float | None
    bottom_width: float | None
    height: float | None
    belt_angle: float | None
    mass_per_length: float | None
    min_pulley_diameter: float | None
    datum_minus_inside: float | None
    outside_minus_datum: float | None
    outside_minus_inside: float | None


@dataclass(frozen=True, slots=True)
class GrooveAngle(Record):
    """The included angle for pulleys up to `max_diameter`, measured on the `basis` diameter."""

    standard: str
    angle: float
    basis: str
    min_diameter: float | None
    max_diameter: float | None
    preferred: bool


@dataclass(frozen=True, slots=True)
class Section(SectionFigures):
    """A V-belt section. `variants` are the figures of other makers and standards."""

    name: str
    family: str
    max_speed: float | None
    max_flexes_per_second: float | None
    rated_as: str | None
    groove_angles: tuple[GrooveAngle, ...]
    variants: tuple[SectionFigures, ...]

    @property
    def basis(self) -> str:
        """Whether pulley diameters, and the belt length that goes with them, are datum or outside ones."""
        return "outside" if self.family in ("narrow RMA", "light duty") else "datum"


@dataclass(frozen=True, slots=True)
class Belt(Record):
    """`length` is the one that goes with the section's pulley diameters: see `Section.basis`."""

    designation: str
    section: str
    is_stock: bool
    length: float
    inside_length: float | None
    datum_length: float | None
    outside_length: float | None


@dataclass(frozen=True, slots=True)
class PulleyDiameter(Record):
    """A standard size. Those that are not `preferred` lie between the others, and are less often stocked."""

    diameter: float
    preferred: bool


@dataclass(frozen=True, slots=True)
class BeltRating(Record):
    """One maker's rating of a section: (basic power + ratio add-on) × arc factor × length factor.

    Basic kW = x (c1 − c2/d − c3 x² − c4 log₁₀ x), with the small pulley's d in mm and x = d × rpm / 1000.
    The fit holds only within `diameters`, `speeds` (rad/s) and `max_belt_speed`. Every table ascends.

    rated_as:       the section whose fit this is: SPZ for 3V, with the pulley's outside diameter as d.
    ratio_addons:   (small pulley's speed, watts for ratios 1.01–1.05, 1.06–1.26, 1.27–1.57 and above).
    arc_factors:    (wrap angle on the small pulley, factor).
    length_factors: (the belt's `length`, factor).
    """

    maker: str
    section: str
    rated_as: str
    c1: float
    c2: float
    c3: float
    c4: float
    reference_length: float
    diameters: Span
    speeds: Span
    max_belt_speed: float
    ratio_addons: tuple[tuple[float, tuple[float, float, float, float]], ...]
    arc_factors: tuple[tuple[float, float], ...]
    length_factors: tuple[tuple[float, float], ...]
