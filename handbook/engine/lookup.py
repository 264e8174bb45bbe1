"""A lookup as the body that every door gives."""

from collections.abc import Mapping
from typing import Any

from handbook.errors import InputError
from handbook.notation.kinds import UnitSystem
from handbook.reference.catalogue import Catalogue
from handbook.reference.listings import Listing, to_dict


def look_up(
    listing: Listing, catalogue: Catalogue, key: str | None, filters: Mapping[str, str], units: UnitSystem
) -> dict[str, Any]:
    """The record that `key` names or, with no key, all the records that pass the filters."""
    if key is None or not listing.find:
        items = [to_dict(listing, record, units) for record in listing.select(catalogue, filters)]
        return {"items": items, "total": len(items)}
    if filters:
        raise InputError(
            dict.fromkeys(filters, "Filters a list, and has no use with one record. Leave it out.")
        )
    return to_dict(listing, listing.find(catalogue, key), units)
