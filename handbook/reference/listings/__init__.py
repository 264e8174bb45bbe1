"""Every browsable table, declared once. The API, the shell and the web pages know no table of their own."""

from handbook.reference.listings import belts, friction, sources, threads
from handbook.reference.listings.declaration import Column, Filter, Listing
from handbook.reference.listings.output import flat_table, to_dict

__all__ = ["LISTINGS", "Column", "Filter", "Listing", "flat_table", "to_dict"]

LISTINGS: dict[str, Listing] = {
    listing.name: listing
    for listing in (
        threads.THREADS,
        friction.FRICTION,
        friction.MATERIALS,
        belts.SECTIONS,
        belts.BELTS,
        friction.LININGS,
        friction.ROLLING,
        threads.BOLT_GRADES,
        threads.BOLT_FRICTION_CLASSES,
        threads.NUT_FACTORS,
        threads.THREAD_PRESSURES,
        sources.SOURCES,
    )
}
