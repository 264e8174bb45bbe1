"""The database behind the catalogue: connections, migrations, change sets and a site's own rows."""

from handbook.reference.store.snapshot import Health, Store, default_store

__all__ = ["Health", "Store", "default_store"]
