"""Fits a table to a terminal's width without breaking a figure or a word."""

import re
import textwrap
from collections.abc import Sequence
from typing import NamedTuple

from rich.text import Text

_GAP = 2
_SHORT_CELL = 16  # a figure with its unit, or a designation
_LONGEST_WORD = 30
_FIGURE = re.compile(r"(-?\d[-+\d.e–]*(?: to \S+)?) (\S+)")

Rows = Sequence[Sequence[Text]]


class Layout(NamedTuple):
    rows: Rows
    header: Sequence[str]
    widths: list[int]
    gap: int


def fitted(rows: Rows, header: Sequence[str], room: int) -> Layout:
    """The table as it is; or with its units in the header; or closer; or as a paragraph for each row."""
    plain = _spread(rows, header, room, _GAP)
    if not header or _width(plain) <= room:
        return plain
    for gap in (_GAP, 1):
        if _width(narrow := _spread(*_units_in_header(rows, header), room, gap)) <= room:
            return narrow
    first = plain.widths[0]
    rest = max(room - first - _GAP, _SHORT_CELL)
    return Layout([(row[0], _paragraph(header[1:], row[1:], rest)) for row in rows], (), [first, rest], _GAP)


def _width(layout: Layout) -> int:
    return sum(layout.widths) + layout.gap * (len(layout.widths) - 1)


def _spread(rows: Rows, header: Sequence[str], room: int, gap: int) -> Layout:
    """The least width of each column, and more while there is room: for cells first, narrowest first."""
    columns = [[cell.plain for cell in column] for column in zip(*rows, strict=True)]
    titles = header or [""] * len(columns)
    widths = [
        max(_longest_word(title), *(len(it) if len(it) <= _SHORT_CELL else _longest_word(it) for it in cells))
        for title, cells in zip(titles, columns, strict=True)
    ]
    layout = Layout(rows, header, widths, gap)
    for wanted in ([max(map(len, cells)) for cells in columns], list(map(len, titles))):
        while _width(layout) < room and (short := [at for at, it in enumerate(widths) if it < wanted[at]]):
            widths[min(short, key=widths.__getitem__)] += 1
    return layout


def _longest_word(words: str) -> int:
    return min(max(map(len, words.split()), default=1), _LONGEST_WORD)


def _units_in_header(rows: Rows, header: Sequence[str]) -> tuple[Rows, list[str]]:
    """The first column names its row, so the UNC of 1-8 UNC is not taken for a unit."""
    columns, titles = [list(column) for column in zip(*rows, strict=True)], list(header)
    for at, cells in enumerate(columns[1:], 1):
        figures = [_FIGURE.fullmatch(cell.plain) for cell in cells if cell.plain]
        units = {figure[2] if figure else None for figure in figures}
        if len(units) == 1 and (unit := units.pop()):
            titles[at] += f" [{unit}]"
            columns[at] = [Text(cell.plain.removesuffix(f" {unit}")) for cell in cells]
    return list(zip(*columns, strict=True)), titles


def _paragraph(titles: Sequence[str], cells: Sequence[Text], width: int) -> Text:
    """Each cell after its title. No-break spaces hold the two together while the lines are filled."""
    pairs = (f"{title}: {cell.plain}" for title, cell in zip(titles, cells, strict=True) if cell.plain)
    glued = "   ".join(pair.replace(" ", "\xa0") if len(pair) <= width else pair for pair in pairs)
    return Text(textwrap.fill(glued, width, break_on_hyphens=False).replace("\xa0", " "))
