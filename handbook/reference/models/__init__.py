"""The tables of the dataset. Each is one file in `seeds/`, with the same columns less `origin`.

A primary key is `origin` plus the natural key. Every foreign key includes `origin`, so shipped rows
and a site's rows never refer to one another. An empty cell takes the column's default, else NULL.
A column that holds one of a few words lists them in `info["choices"]`.
"""

from handbook.reference.models import belts, friction, threads
from handbook.reference.models.base import APPLICATIONS, CONDITIONS, ORIGINS, STANDARDS, Base

__all__ = ["APPLICATIONS", "CONDITIONS", "ORIGINS", "STANDARDS", "Base", "belts", "friction", "threads"]
