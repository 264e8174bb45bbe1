"""The tables of friction, materials, linings and rolling resistance."""

from collections.abc import Mapping, Sequence
from operator import attrgetter

from handbook.errors import InputError
from handbook.notation.errors import NotationError
from handbook.notation.kinds import LENGTH, LINEAR_SPEED, PRESSURE, TEMPERATURE
from handbook.notation.pairs import parse_pair
from handbook.reference.catalogue import Catalogue
from handbook.reference.friction import coefficient_text, figures_text, records_of_pair, suggest_pairs
from handbook.reference.linings import lining_condition, records_of_lining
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
from handbook.reference.materials import (
    Pair,
    find_material,
    find_pair,
    lineage,
    materials_by_name,
    pair_name,
    stand_ins,
)
from handbook.reference.models import APPLICATIONS, CONDITIONS
from handbook.reference.names import typed
from handbook.reference.records import Friction, Lining, Material, Rolling
from handbook.reference.rolling import rolling_records

_PREFERRED = Column("preferred", "Preferred", "flag")


def _is_one_name(catalogue: Catalogue, text: str) -> bool:
    if typed(text, "materials") in materials_by_name(catalogue):
        return True
    try:
        parse_pair(text)
    except NotationError:
        return True
    return False


def _family(catalogue: Catalogue, name: str, recorded: set[str]) -> set[str]:
    """A lone material stands for itself. If it has no records, its parents and grades do."""
    material = find_material(catalogue, name)
    if material.name in recorded:
        return {material.name}
    grades = (it for it in catalogue.materials.values() if material in lineage(catalogue, it))
    return {it.name for it in (*grades, *lineage(catalogue, material)) if not it.generic}


def _friction(catalogue: Catalogue, filters: Mapping[str, str]) -> Sequence[Friction]:
    condition, application = filters.get("condition"), filters.get("application")

    def passing(records: Sequence[Friction]) -> list[Friction]:
        return [
            record
            for record in records
            if application in (None, record.application)
            and (condition in (None, record.condition) or record.condition == "unstated")
        ]

    if (text := filters.get("materials")) is None:
        return passing(catalogue.friction)
    if _is_one_name(catalogue, text):
        recorded = {name for it in catalogue.friction for name in (it.material_a, it.material_b)}
        names = _family(catalogue, text, recorded)
        return passing([it for it in catalogue.friction if {it.material_a, it.material_b} & names])
    asked = find_pair(catalogue, text)
    found = [_in_order(catalogue, pair) for pair in stand_ins(catalogue, asked)]
    if not any(found):
        message = f"There is no record of {pair_name(asked)}.{suggest_pairs(catalogue, asked)}"
        raise InputError({"materials": message})
    return next(filter(None, map(passing, found)), [])


def _in_order(catalogue: Catalogue, pair: Pair) -> list[Friction]:
    """Of the preferred records, those that a calculator can use for the pair as it was asked come first."""
    return sorted(
        records_of_pair(catalogue, pair),
        key=lambda it: (
            not it.preferred,
            not (it.static or it.kinetic),
            it.application == "thread" and it.material_a != pair[0].name,
        ),
    )


FRICTION = Listing(
    "friction",
    "Friction",
    "Coefficients of sliding friction: every source's record of each pair, the preferred one first.",
    (
        Column("materials", "Materials"),
        Column("condition", "Condition"),
        Column("application", "Application"),
        Column("surface", "Surface"),
        Column("static", "Static μ", "range", nullable=True),
        Column("kinetic", "Kinetic μ", "range", nullable=True),
        Column("unspecified", "Unspecified μ", "range", nullable=True),
        _PREFERRED,
        *CREDIT,
    ),
    (
        Filter("materials", "A pair, such as 'steel on bronze', or one material for all its pairs."),
        Filter("condition", "The state of the surfaces. A record that states none passes any.", CONDITIONS),
        Filter("application", "What the value was measured on.", APPLICATIONS),
    ),
    _friction,
    key=attrgetter("materials"),
    example="steel on steel",
    describe=lambda it: f"Friction, {it.condition}, {it.application}: {figures_text(it)}",
)


def _describe_material(material: Material) -> str:
    kind = f"A kind of {material.parent}" if material.parent else "Material"
    return f"{kind}; also called {', '.join(material.aliases)}" if material.aliases else kind


MATERIALS = Listing(
    "materials",
    "Materials",
    "The materials of the other tables, with their other names and their parents.",
    (
        Column("name", "Name"),
        Column("aliases", "Also called", "list"),
        Column("parent", "Parent", nullable=True),
        Column("generic", "Generic class", "flag", in_table=False),
        *REMARKS,
        QUIET_SOURCES,
    ),
    (),
    lambda catalogue, _: list(catalogue.materials.values()),
    key=attrgetter("name"),
    example="PTFE",
    describe=_describe_material,
    find=or_not_found(find_material),
)


def _linings(catalogue: Catalogue, filters: Mapping[str, str]) -> Sequence[Lining]:
    records = records_of_lining(catalogue, filters["lining"]) if "lining" in filters else catalogue.linings
    if "condition" in filters:
        return having(records, {"condition": lining_condition(filters["condition"])})
    return records


LININGS = Listing(
    "linings",
    "Linings",
    "Clutch and brake linings: friction dry and in oil, and their limits of pressure, temperature and speed.",
    (
        Column("name", "Lining"),
        Column("condition", "Condition"),
        Column("counterface", "Counterface", in_table=False),
        Column("mu", "μ", "range"),
        Column("static", "Static μ", "range", in_table=False, nullable=True),
        Column("max_pressure", "Pressure limit", "range", PRESSURE, nullable=True),
        Column("max_temperature", "Temperature limit", "range", TEMPERATURE, nullable=True),
        Column("peak_temperature", "Peak temperature", "range", TEMPERATURE, in_table=False, nullable=True),
        Column("max_speed", "Speed limit", "range", LINEAR_SPEED, in_table=False, nullable=True),
        _PREFERRED,
        *CREDIT,
    ),
    (
        Filter("lining", "A lining, such as moulded or sintered metal."),
        Filter("condition", "Lubricated and wet both mean running in oil.", ("dry", "lubricated", "wet")),
    ),
    _linings,
    key=attrgetter("name"),
    example="moulded",
    describe=lambda it: f"Clutch or brake lining, {it.condition}: μ {coefficient_text(it.mu)}",
)


def _rolling(catalogue: Catalogue, filters: Mapping[str, str]) -> Sequence[Rolling]:
    if (text := filters.get("materials")) is None:
        return catalogue.rolling
    if _is_one_name(catalogue, text):
        names = _family(catalogue, text, {name for it in catalogue.rolling for name in (it.wheel, it.track)})
        return [it for it in catalogue.rolling if {it.wheel, it.track} & names]
    return rolling_records(catalogue, find_pair(catalogue, text))[1]


ROLLING = Listing(
    "rolling",
    "Rolling resistance",
    "Resistance is the coefficient × load, or the lever arm × load / wheel radius.",
    (
        Column("materials", "Wheel on track"),
        Column("surface", "Surface"),
        Column("coefficient", "Coefficient", "range", nullable=True),
        Column("lever_arm", "Lever arm", "range", LENGTH, nullable=True),
        _PREFERRED,
        *CREDIT,
    ),
    (Filter("materials", "A pair, such as 'car tyre on asphalt', or one material for all its pairs."),),
    _rolling,
    key=attrgetter("materials"),
    example="car tyre on asphalt",
    describe=lambda _: "Rolling resistance",
)
