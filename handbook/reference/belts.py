"""Finds V-belt sections, belts and groove angles.

Stock lists, ratings and pulley sizes need no lookup: see `stock_belts`, `belt_ratings` and
`pulley_diameters` on the catalogue.
"""

from bisect import bisect_left

from handbook.errors import InputError, quoted, which_one
from handbook.notation.belts import parse_belt
from handbook.reference.catalogue import Catalogue, cached
from handbook.reference.names import fold, reading, typed
from handbook.reference.readers.belts import make_belt
from handbook.reference.records import Belt, GrooveAngle, Section
from handbook.reference.rows import INCH, MM, Credit

# Which length a family's belt numbers give, and in what unit.
NUMBERING = {
    "classical": ("inside", INCH),
    "narrow ISO": ("datum", MM),
    "narrow RMA": ("outside", INCH / 10),
    "light duty": ("outside", INCH / 10),
}
# A number that lies further than this factor outside the stock list is in some other unit.
_BEYOND_STOCK = 1.5


@cached
def find_section(catalogue: Catalogue, name: str, field: str = "section") -> Section:
    """A section such as B, SPZ or 3V. Raises InputError under `field`."""
    if section := _sections(catalogue).get(typed(name, field).replace(" ", "")):
        return section
    cure = which_one(name, catalogue.sections)
    raise InputError({field: f"{quoted(name)} is not a known belt section.{cure}"})


@cached
def find_belt(catalogue: Catalogue, text: str) -> Belt:
    """A belt such as B60, SPZ 1250 or 3V500. One that is not stocked is computed from its number.

    Raises InputError under `belt`.
    """
    with reading("belt"):
        spec = parse_belt(text, catalogue.sections)
    section = find_section(catalogue, spec.section, "belt")
    stock = catalogue.stock_belts[section.name]
    example = f", as in {stock[len(stock) // 2].designation}" if stock else ""
    if spec.number is None:
        raise InputError({"belt": f"{quoted(text)} is a section. Add the belt's number{example}."})
    if spec.says_mm and section.family in NUMBERING and NUMBERING[section.family][1] != MM:
        message = f"{section.name} belts are not numbered in mm. Give the belt's own number{example}."
        raise InputError({"belt": message})
    designation = belt_designation(section.name, section.family, spec.number)
    if belt := _stock(catalogue).get(designation):
        return belt
    belt = _unstocked(designation, section, spec.number)
    if belt is None:
        raise InputError(
            {"belt": f"Nothing says what the number of {quoted(text)} measures. Give its length."}
        )
    if stock and not stock[0].length / _BEYOND_STOCK <= belt.length <= stock[-1].length * _BEYOND_STOCK:
        message = (
            f"{quoted(text)} is far from the stock, {stock[0].designation} to {stock[-1].designation}. "
            f"Give the belt's own number{example}."
        )
        raise InputError({"belt": message})
    return belt


def belt_designation(section: str, family: str, number: float) -> str:
    return f"{section}{' ' if family == 'narrow ISO' else ''}{number:g}"


def nearest_stock_belt(catalogue: Catalogue, section: Section, length: float) -> Belt | None:
    """The stock belt whose `length` is nearest, or None if the section has no stock list."""
    stock = catalogue.stock_belts[section.name]
    place = bisect_left(stock, length, key=lambda belt: belt.length)
    neighbours = stock[max(place - 1, 0) : place + 1]
    return min(neighbours, key=lambda belt: abs(belt.length - length), default=None)


def find_groove_angle(section: Section, pulley_diameter: float) -> GrooveAngle | None:
    """The groove of a pulley of this diameter (see `Section.basis`), or None if none is tabulated."""
    for groove in section.groove_angles:
        largest = groove.max_diameter
        if groove.preferred and (largest is None or pulley_diameter <= largest * (1 + 1e-9)):
            return groove
    return None


def _unstocked(designation: str, section: Section, number: float) -> Belt | None:
    if section.family not in NUMBERING:
        return None
    measured, unit = NUMBERING[section.family]
    note = "Not in the stock list. Computed from its number."
    credit = Credit(sources=section.sources[:1], is_site=section.is_site, note=note)
    return make_belt(designation, section, {measured: number * unit}, credit, is_stock=False)


@cached
def _sections(catalogue: Catalogue) -> dict[str, Section]:
    return {fold(name).replace(" ", ""): section for name, section in catalogue.sections.items()}


@cached
def _stock(catalogue: Catalogue) -> dict[str, Belt]:
    return {belt.designation: belt for belts in catalogue.stock_belts.values() for belt in belts}
