"""Tables and paragraphs on a terminal. Every text is shown as it is, never as markup."""

import sys
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from handbook.cli.layout import fitted
from handbook.notation.display import format_number, pretty_unit

_PIPE_WIDTH = 120
_INDENT = 2


def text(words: object, style: str = "") -> Text:
    return Text("".join(letter if letter.isprintable() else " " for letter in str(words)), style)


def figure_text(figure: Mapping[str, Any], *, as_range: bool = False, digits: int = 4) -> str:
    """A figure of a JSON body with its unit: its value, or its range if that is wanted or all it has."""
    if "value" in figure and not as_range:
        number = format_number(figure["value"], digits)
    else:
        ends = dict.fromkeys(format_number(figure[end], digits) for end in ("min", "max"))
        number = (" to " if "-" in "".join(ends) else "–").join(ends)
    unit = pretty_unit(figure.get("unit", ""))
    return number + unit if unit in ("", "°") else f"{number} {unit}"


class Screen:
    def __init__(self) -> None:
        self.console = Console(highlight=False, width=None if sys.stdout.isatty() else _PIPE_WIDTH)
        self.is_blank = True

    def heading(self, words: str) -> None:
        if not self.is_blank:
            self.console.print()
        self.line(words, "bold")

    def line(self, words: str, style: str = "") -> None:
        self.is_blank = False
        self.console.print(text(words, style))

    def table(self, rows: Iterable[Sequence[Text | str]], header: Sequence[str] = ()) -> None:
        cells = [[cell if isinstance(cell, Text) else text(cell) for cell in row] for row in rows]
        layout = fitted(cells, header, self.console.width - _INDENT)
        table = Table(
            box=None,
            show_header=bool(layout.header),
            header_style="dim",
            pad_edge=False,
            padding=(0, layout.gap, 0, 0),
        )
        for index, width in enumerate(layout.widths):
            table.add_column(
                text(layout.header[index]) if layout.header else "", overflow="fold", max_width=width
            )
        for row in layout.rows:
            table.add_row(*row)
        self.is_blank = False
        self.console.print(Padding(table, (0, 0, 0, _INDENT), expand=False))

    def section(self, title: str, rows: Iterable[Sequence[Text | str]], header: Sequence[str] = ()) -> None:
        if rows := list(rows):
            self.heading(title)
            self.table(rows, header)

    def warnings(self, warnings: Iterable[Mapping[str, str]]) -> None:
        self.section("Warnings", ((text("!", "bold yellow"), warning["message"]) for warning in warnings))

    def sources(self, sources: Iterable[Mapping[str, str]]) -> None:
        self.section("Sources", ((text(it["key"], "dim"), f"{it['title']} ({it['seen']})") for it in sources))

    def reading(self, body: Mapping[str, Any]) -> None:
        rows = (
            (it["term"], text(f"→ {it['name']} = {it['value']}", "dim")) for it in body.get("reading", ())
        )
        self.section("Read as", rows)
