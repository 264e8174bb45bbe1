"""SVG elements and lettering. Everything that is not already `Markup` is escaped here."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from latex2mathml.symbols_parser import convert_symbol
from markupsafe import Markup, escape

WIDTH = 360  # of every picture, so that lettering has one size in all of them
LINE_HEIGHT = 16

_WRAPPER = re.compile(r"\\(?:text|mathrm|mathit|operatorname)|\\[,;! ]")
_COMMAND = re.compile(r"\\[A-Za-z]+")
_SUBSCRIPT = re.compile(r"_(\{[^}]*\}|.)")


@dataclass(frozen=True, slots=True)
class Text:
    """Lettering, with a generous estimate of its width: the fonts are the reader's own."""

    markup: Markup
    width: float

    def __add__(self, other: "Text") -> "Text":
        return Text(self.markup + other.markup, self.width + other.width)


def plain(words: str) -> Text:
    words = "".join(letter if letter.isprintable() else " " for letter in words)
    return Text(escape(words), _width(words))


def shortened(words: str, width: float) -> Text:
    """Plain words, cut to fit."""
    if _width(words[:200]) <= width:
        return plain(words)
    words = words[:200]
    while words and _width(words + "…") > width:
        words = words[:-1]
    return plain(words.rstrip() + "…")


@lru_cache(maxsize=512)
def symbol(latex: str) -> Text:
    """A declaration's symbol: letters, Greek letters and subscripts."""
    letters = _COMMAND.sub(_letter, _WRAPPER.sub("", latex))
    parts, width = [], 0.0
    for index, part in enumerate(_SUBSCRIPT.split(letters)):
        part = part.replace("{", "").replace("}", "")
        lowered = index % 2
        # A shift lasts until it is undone, and needs a character to be undone on.
        parts.append(
            element("tspan", part, class_="sub", dy=3) + element("tspan", "\u200b", dy=-3)
            if lowered
            else escape(part)
        )
        width += _width(part) * (0.85 if lowered else 1.15)
    return Text(element("tspan", *parts, class_="symbol"), width)


def wrapped(words: Iterable[Text], width: float) -> Iterator[Text]:
    line = None
    for word in words:
        if line and line.width + word.width + 4 > width:
            yield line
            line = None
        line = line + plain(" ") + word if line else word
    if line:
        yield line


def element(tag: str, *children: str, **attributes: str | float) -> Markup:
    """`class_` stands for class, and `text_anchor` for text-anchor. An empty attribute is left out."""
    values = {name: escape(v) if isinstance(v, str) else f"{v:.1f}" for name, v in attributes.items()}
    written = "".join(f' {name.rstrip("_").replace("_", "-")}="{v}"' for name, v in values.items() if v)
    return Markup(f"<{tag}{written}>{''.join(map(escape, children))}</{tag}>")


def text(x: float, y: float, content: Text, anchor: str = "", style: str = "") -> Markup:
    """`y` is the baseline."""
    return element("text", content.markup, x=x, y=y, text_anchor=anchor, class_=style)


def path(runs: Iterable[Iterable[tuple[float, float]]], style: str, closed: bool = False) -> Markup:
    """Each run of points is joined by straight lines."""
    end = "Z" if closed else ""
    data = "".join("M" + " ".join(f"{x:.1f},{y:.1f}" for x, y in points) + end for points in runs)
    return element("path", d=data, class_=style)


def document(title: str, style: str, parts: Iterable[Markup], height: float, width: float = WIDTH) -> Markup:
    return element(
        "svg",
        element("title", plain(title).markup),
        *parts,
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {width:.0f} {height:.0f}",
        role="img",
        class_=f"picture {style}",
    )


def _letter(command: re.Match[str]) -> str:
    code = convert_symbol(command[0])
    return chr(int(code, 16)) if code else command[0][1:]


def _width(words: str) -> float:
    return sum(
        3.8 if letter in " .,:;'()/iljtfr·" else 11 if letter in "mwMW…" else 8.4 if letter.isupper() else 7
        for letter in words
    )
