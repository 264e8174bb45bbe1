"""The data: models, change sets and the read-only catalogue."""

from handbook.reference.loading import load_catalogue

__all__ = ["load_catalogue"]
