"""Things that several sketches show."""

import math
from typing import NamedTuple

from handbook.web.pictures.canvas import DOWN, UP, Canvas, arc, box, heading, unit
from handbook.web.pictures.sheet import Sheet, Sketch
from handbook.web.pictures.svg import Text

_MOST_TURNS = 3
_TURN_GAP = 5


class End(NamedTuple):
    """Where a rope ends, and the way that it pulls on the drum."""

    at: complex
    way: complex


def wrap(
    sheet: Sheet, radius: float, angle: float, label: Text, start: float | None = None
) -> tuple[End, End]:
    """A rope laid clockwise on a drum at the origin, from `start` or else evenly over the top.

    Turns beyond the first are drawn as a spiral. Gives the end where it starts, then the other.
    """
    if angle > (_MOST_TURNS + 1) * math.tau:
        angle = sheet.fit(angle, 0, angle % math.tau + _MOST_TURNS * math.tau)
    angle = sheet.fit(angle, math.radians(15), math.inf)
    start = math.pi / 2 + angle % math.tau / 2 if start is None else start
    rope = arc(0, radius + 1.5, start, start - angle)
    if angle > math.radians(345):
        growth = _TURN_GAP * angle / math.tau / len(rope)
        rope = [point + unit(point) * growth * index for index, point in enumerate(rope)]
        sheet.leader(radius * heading(start - 1), 0.6 * radius * heading(start - 1), label)
    else:
        for edge in (start, start - angle):
            sheet.line(0, radius * heading(edge), style="extension")
        sheet.angle(0, 0.42 * radius, start, start - angle, label)
    ways = heading(start) * UP, heading(start - angle) * DOWN
    # Ends that cross at once run on past the crossing, so that each arrow stands clear.
    crosses = math.radians(280) < angle % math.tau < math.radians(359)
    tail = 24 - radius * math.tan(angle / 2) if crosses else 14
    past_spiral = math.sqrt(max(abs(rope[-1]) ** 2 - abs(rope[0]) ** 2, 0)) + 6
    first = End(rope[0] + max(tail, past_spiral) * ways[0], ways[0])
    last = End(rope[-1] + tail * ways[1], ways[1])
    sheet.line(first.at, *rope, last.at, style="belt")
    return first, last


def tensions(sketch: Sketch, ends: tuple[End, End]) -> None:
    """The tight tension where the wrap starts and the slack one where it ends, each named on its outside."""
    for (at, way), outside, name in zip(ends, (DOWN, UP), ("tight_tension", "slack_tension"), strict=True):
        sketch.arrow(at, at + 28 * way, style="force")
        sketch.label(at + 14 * way, sketch.mark(name), outside * way, "accent")


def wheel(canvas: Canvas, centre: complex, radius: float) -> None:
    canvas.circle(centre, radius)
    canvas.centre_mark(centre)


def diameter(canvas: Canvas, centre: complex, radius: float, label: Text, through: complex) -> None:
    """A circle's diameter, dimensioned on the side where `through` lies."""
    across = unit(through - centre) * 1j * radius
    canvas.dimension(centre - across, centre + across, label, through)


def spin(canvas: Canvas, centre: complex, axis: complex, radius: float, label: Text, hand: int = 1) -> None:
    """The near side of a hoop round an axis in the paper, by the right-hand rule where `hand` is 1."""
    hoop = arc(0, radius, math.radians(215), math.radians(-35))[::hand]
    canvas.arrow(*(centre + axis * complex(0.3 * point.imag, -point.real) for point in hoop), style="force")
    canvas.label(centre - axis * 1j * radius, label, -axis * 1j, "accent")


def groove(sketch: Sketch, centre: complex) -> None:
    """The section of a V-groove with its belt or rope."""
    half = sketch.fit_angle(sketch.value("groove_angle"), 20, 120) / 2
    flanks = [heading(math.pi / 2 + side * half) for side in (1, -1)]
    apex = centre - 26j
    lips = [apex + 44 * flank for flank in flanks]
    rim = [lips[0] - 10, lips[0], apex, lips[1], lips[1] + 10]
    sketch.section([*rim, complex(rim[-1].real, apex.imag - 10), complex(rim[0].real, apex.imag - 10)])
    sketch.shape(
        [apex + 22 * flanks[0], apex + 42 * flanks[0], apex + 42 * flanks[1], apex + 22 * flanks[1]], "lining"
    )
    for lip, flank in zip(lips, flanks, strict=True):
        sketch.line(lip, lip + 20 * flank, style="extension")
    sketch.angle(apex, 60, math.pi / 2 - half, math.pi / 2 + half, sketch.mark("groove_angle"))


def threaded_rod(canvas: Canvas, start: complex, end: complex, radius: float, hand: int = 1) -> None:
    """Seen from outside. A right-hand thread (`hand` 1) climbs to the right when the rod stands upright."""
    length, along = abs(end - start), unit(end - start)
    canvas.shape([start + along * point for point in box(-radius * 1j, length + radius * 1j)])
    for step in range(5, int(length) - 2, 6):
        crest = (step - 2 * hand + radius * 1j, step + 2 * hand - radius * 1j)
        canvas.line(*(start + along * point for point in crest), style="thin")


def slope(sketch: Sketch, angle: float, before: float, after: float) -> None:
    """A track through the origin that rises to the right at `angle`, which is marked at its lower end."""
    along = heading(angle)
    low, high = -before * along, after * along
    sketch.ground(low, high)
    label = sketch.mark("incline_angle")
    if angle > 0:
        sketch.line(low, low + 76, style="extension")
        sketch.angle(low, 68, 0, angle, label)
    elif angle < 0:
        sketch.line(high, high - 76, style="extension")
        sketch.angle(high, 68, math.pi + angle, math.pi, label)
