"""A site's own rows: importing, exporting, logging and undoing them."""
