"""The "calculate with this" links of a record: each calculator's example, with the record put in."""

from typing import Any, NamedTuple

from handbook.calculators.registry import CALCULATORS
from handbook.engine.declaration import Calculator
from handbook.engine.run import run
from handbook.errors import HandbookError
from handbook.notation.kinds import UnitSystem
from handbook.reference.catalogue import Catalogue
from handbook.reference.listings import Listing
from handbook.web.alternatives import layout_of
from handbook.web.submission import address_of


class Use(NamedTuple):
    title: str
    address: str


def uses_of(listing: Listing, record: Any, catalogue: Catalogue, units: UnitSystem) -> list[Use]:
    """The calculators that give an answer with this record; if none does, all that take one."""
    working: list[Use] = []
    refusing: list[Use] = []
    for calculator in CALCULATORS.values():
        names = [item.name for item in calculator.inputs if item.picker == listing.name and not item.needs]
        if not names:
            continue
        request = _example_with(calculator, names[0], listing.key(record)) | _qualifiers(
            calculator, listing, record
        )
        use = Use(
            calculator.title, address_of(calculator, request | {"units": "" if units == "si" else units})
        )
        try:
            run(calculator, request, catalogue)
            working.append(use)
        except HandbookError:
            refusing.append(use)
    return working or refusing


def _example_with(calculator: Calculator, name: str, key: str) -> dict[str, object]:
    layout = layout_of(calculator)
    rivals = layout.rivals(name)
    request = {each: value for each, value in calculator.example.items() if each not in rivals} | {name: key}
    aside = layout.set_aside([layout.implied_pick(choice, request) for choice in layout.choices])
    return {each: value for each, value in request.items() if each not in aside}


def _qualifiers(calculator: Calculator, listing: Listing, record: Any) -> dict[str, str]:
    """What the table filters by and the calculator also takes, such as a record's condition."""
    inputs = calculator.inputs_by_name
    values = {item.name: getattr(record, item.name, None) for item in listing.filters if item.name in inputs}
    return {name: value for name, value in values.items() if value and value in inputs[name].choices}
