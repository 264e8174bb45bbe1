"""Tables as people save them, in and out: the one reader and writer for imports and batches."""

from handbook.tables.header import Column
from handbook.tables.reading import MAX_BYTES, Row, Table, read_table
from handbook.tables.writing import Cell, csv_lines, write_csv, write_xlsx

__all__ = [
    "MAX_BYTES",
    "Cell",
    "Column",
    "Row",
    "Table",
    "csv_lines",
    "read_table",
    "write_csv",
    "write_xlsx",
]
