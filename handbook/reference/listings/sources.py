"""The table of sources."""

from operator import attrgetter

from handbook.reference.catalogue import Catalogue
from handbook.reference.listings.declaration import REMARKS, Column, Listing, or_not_found
from handbook.reference.names import one_of
from handbook.reference.records import Source


def _find_source(catalogue: Catalogue, key: str) -> Source:
    return catalogue.sources.get(key) or catalogue.sources[one_of(key, catalogue.sources, "source")]


SOURCES = Listing(
    "sources",
    "Sources",
    "The works that the figures come from, how each was seen, and what to beware of.",
    (
        Column("key", "Key"),
        Column("title", "Title"),
        Column("seen", "Seen"),
        Column("url", "Address", in_table=False),
        Column("licence", "Licence"),
        *REMARKS,
    ),
    (),
    lambda catalogue, _: list(catalogue.sources.values()),
    key=attrgetter("key"),
    example="shigley",
    describe=lambda it: f"Source: {it.title}",
    find=or_not_found(_find_source),
)
