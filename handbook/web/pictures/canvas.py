"""A drawing board with a draughtsman's strokes.

A place is a complex number, with y upward and angles anticlockwise. The origin is anywhere: the finished
drawing is centred. Labels are placed last, each on the side that it asks for or the nearest clear one.
"""

import cmath
import itertools
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from markupsafe import Markup

from handbook.web.pictures import svg
from handbook.web.pictures.svg import Text

RIGHT, UP, LEFT, DOWN = 1 + 0j, 1j, -1 + 0j, -1j

_CELL = 3  # of the grid that records where there is ink
_HATCH_PITCH = 6
_HALF_TEXT_HEIGHT = 7
_LABEL_TURNS = (0, 0.5, -0.5, 1, -1, 1.57, -1.57, 2.3, -2.3, math.pi)
_LABEL_TRIES = sorted(itertools.product((4, 9, 15, 22), _LABEL_TURNS), key=lambda t: t[0] + 7 * abs(t[1]))


class _Label(NamedTuple):
    at: complex
    content: Text
    side: complex
    style: str


def heading(angle: float) -> complex:
    return cmath.rect(1, angle)


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else RIGHT


def box(corner: complex, opposite: complex) -> list[complex]:
    return [corner, complex(opposite.real, corner.imag), opposite, complex(corner.real, opposite.imag)]


def arc(centre: complex, radius: float, start: float, end: float) -> list[complex]:
    steps = max(2, math.ceil(abs(end - start) * math.sqrt(radius) * 1.2))
    return [centre + cmath.rect(radius, start + (end - start) * step / steps) for step in range(steps + 1)]


def sector(centre: complex, inner: float, outer: float, start: float, end: float) -> list[complex]:
    return [*arc(centre, outer, start, end), *arc(centre, inner, end, start)]


class Canvas:
    def __init__(self) -> None:
        self._parts: list[Markup] = []
        self._labels: list[_Label] = []
        self._inked: set[tuple[int, int]] = set()

    def line(self, *points: complex, style: str = "outline") -> None:
        self._parts.append(svg.path([_flipped(points)], style))
        self._ink(points)

    def shape(self, points: Sequence[complex], style: str = "body") -> None:
        self._parts.append(svg.path([_flipped(points)], style, closed=True))
        self._ink([*points, points[0]])

    def circle(self, centre: complex, radius: float, style: str = "body") -> None:
        self._parts.append(svg.element("circle", cx=centre.real, cy=-centre.imag, r=radius, class_=style))
        self._ink(arc(centre, radius, 0, math.tau))

    def hatch(self, *outlines: Sequence[complex], slant: complex = 1 + 1j) -> None:
        """Section lines inside an outline. A second outline inside the first is a hole."""
        strokes = list(_hatching(outlines, unit(slant)))
        self._parts.append(svg.path(map(_flipped, strokes), "hatch"))
        for stroke in strokes:
            self._ink(stroke)

    def section(self, points: Sequence[complex], slant: complex = 1 + 1j) -> None:
        """A part that is cut through."""
        self.shape(points, "blank")
        self.hatch(points, slant=slant)

    def ground(self, start: complex, end: complex) -> None:
        """A fixed surface, solid on the right of the way from `start` to `end`."""
        along = unit(end - start)
        self.hatch([start, end, end - 7j * along, start - 7j * along], slant=along * (1 + 1j))
        self.line(start, end)

    def centre_line(self, start: complex, end: complex) -> None:
        self.line(start, end, style="centre")

    def centre_mark(self, at: complex) -> None:
        for way in (RIGHT, UP):
            self.line(at - 5 * way, at + 5 * way, style="thin")

    def pin(self, at: complex) -> None:
        self.circle(at, 2.8, "blank")

    def pivot(self, at: complex, toward: complex = DOWN) -> None:
        """A fixed hinge, with its support on the side `toward`."""
        self.shape([at, at + toward * (15 - 8j), at + toward * (15 + 8j)], "blank")
        self.ground(at + toward * (15 - 13j), at + toward * (15 + 13j))
        self.pin(at)

    def arrow(self, *points: complex, style: str = "motion") -> None:
        """Along the points, with its head at the last."""
        tip, length = points[-1], 10 if style == "force" else 7
        shaft = list(itertools.takewhile(lambda point: abs(tip - point) > 3, points[1:]))
        way = unit(tip - [points[0], *shaft][-1])
        self.line(points[0], *shaft, tip - way * length / 2, style=style)
        self._head(tip, way, length, style)

    def push(self, at: complex, way: complex, label: Text, length: float = 40) -> None:
        """A force with its head at a place."""
        self.arrow(at - way * length, at, style="force")
        self.label(at - way * length, label, -way, "accent")

    def pull(self, at: complex, way: complex, label: Text, length: float = 40) -> None:
        """A force with its tail at a place."""
        self.arrow(at, at + way * length, style="force")
        self.label(at + way * length, label, way, "accent")

    def turn(
        self, centre: complex, radius: float, start: float, end: float, label: Text | None = None
    ) -> None:
        """A sense of rotation."""
        self.arrow(*arc(centre, radius, start, end))
        if label:
            middle = heading((start + end) / 2)
            self.label(centre + radius * middle, label, middle)

    def dimension(
        self, start: complex, end: complex, label: Text, through: complex | None = None, way: complex = 0
    ) -> None:
        """The distance between two places, along `way` if given, on a line that passes `through` a third."""
        way = way or unit(end - start)
        through = start if through is None else through
        first, second = (through + way * ((point - through) / way).real for point in (start, end))
        for point, foot in ((start, first), (end, second)):
            if abs(foot - point) > 3:
                out = unit(foot - point)
                self.line(point + 2 * out, foot + 4 * out, style="extension")
        way = unit(second - first)
        outside = abs(second - first) < 20  # no room for the heads between the ends
        reach = 12 * way if outside else 0
        self.line(first - reach, second + reach, style="thin")
        self._head(first, way if outside else -way, 7)
        self._head(second, -way if outside else way, 7)
        away = first + second - start - end
        side = unit(away) if abs(away) > 3 else UP if abs(way.real) > 0.5 else LEFT
        self.label((first + second) / 2, label, side)

    def angle(self, corner: complex, radius: float, start: float, end: float, label: Text) -> None:
        points = arc(corner, radius, start, end)
        self.line(*points, style="thin")
        if abs(end - start) * radius > 22:
            onward = math.copysign(1, end - start) * 1j
            lag = math.copysign(3.5 / radius, end - start)
            self._head(points[0], -onward * heading(start + lag), 7)
            self._head(points[-1], onward * heading(end - lag), 7)
        middle = heading((start + end) / 2)
        self.label(corner + radius * middle, label, middle)

    def leader(self, at: complex, end: complex, label: Text) -> None:
        """Name a place, such as a rubbing face, from a distance."""
        self.line(at, end, style="thin")
        self.circle(at, 1.5, "head")
        self.label(end, label, unit(end - at))

    def label(self, at: complex, content: Text | str, side: complex = UP, style: str = "") -> None:
        """Words, as against symbols, are set small. With a `side` of 0 the label is centred on the place."""
        if isinstance(content, str):
            content, style = svg.plain(content), "muted small"
        self._labels.append(_Label(at, content, side, style))

    def finish(self) -> tuple[Markup, float, float]:
        """The drawing with its top at zero, centred in its width; that width; and its height."""
        parts = [*self._parts, *map(self._place, self._labels)]
        xs, ys = ([cell[axis] * _CELL for cell in self._inked] for axis in (0, 1))
        width = max(svg.WIDTH, max(xs) - min(xs) + 10)
        shift = f"translate({(width - min(xs) - max(xs)) / 2:.1f} {max(ys) + 6})"
        return svg.element("g", *parts, transform=shift), width, max(ys) - min(ys) + 12

    def _head(self, tip: complex, way: complex, length: float, style: str = "thin") -> None:
        barbs = [tip - way * length * (1 + 0.3j * side) for side in (1, -1)]
        self.shape([tip, *barbs], "head accent" if style == "force" else "head")

    def _ink(self, points: Sequence[complex]) -> None:
        for start, end in itertools.pairwise(points):
            steps = int(abs(end - start) / _CELL) + 1
            for step in range(steps + 1):
                point = (start + (end - start) * step / steps) / _CELL
                self._inked.add((round(point.real), round(point.imag)))

    def _place(self, label: _Label) -> Markup:
        half = complex(label.content.width / 2 + 1, _HALF_TEXT_HEIGHT)
        best, least = label.at, math.inf
        for gap, turn in _LABEL_TRIES if label.side else ():
            way = label.side * heading(turn)
            to_edge = min(half.real / (abs(way.real) or 1e-9), half.imag / (abs(way.imag) or 1e-9))
            centre = label.at + way * (gap + to_edge)
            clashes = len(self._inked.intersection(_cells(centre, half)))
            if clashes < least:
                best, least = centre, clashes
            if not clashes:
                break
        self._inked.update(_cells(best, half + 1 + 1j))
        return svg.text(best.real, 4 - best.imag, label.content, "middle", f"halo {label.style}".strip())


def _flipped(points: Iterable[complex]) -> list[tuple[float, float]]:
    return [(point.real, -point.imag) for point in points]


def _cells(centre: complex, half: complex) -> Iterable[tuple[int, int]]:
    low, high = (centre - half) / _CELL, (centre + half) / _CELL
    return itertools.product(
        range(round(low.real), round(high.real) + 1), range(round(low.imag), round(high.imag) + 1)
    )


def _hatching(outlines: Iterable[Sequence[complex]], slant: complex) -> Iterator[tuple[complex, complex]]:
    """Turn the outlines until the strokes lie level, and pair off the edges that each level crosses."""
    edges = [
        (start / slant, end / slant)
        for outline in outlines
        for start, end in itertools.pairwise([*outline, outline[0]])
    ]
    heights = [start.imag / _HATCH_PITCH for start, _ in edges]
    for level in range(math.ceil(min(heights)), math.floor(max(heights)) + 1):
        y = level * _HATCH_PITCH
        crossings = sorted(
            start.real + (end - start).real * (y - start.imag) / (end - start).imag
            for start, end in edges
            if (start.imag > y) != (end.imag > y)
        )
        for left, right in zip(crossings[::2], crossings[1::2], strict=True):
            yield complex(left, y) * slant, complex(right, y) * slant
