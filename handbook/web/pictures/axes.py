"""An axis with round ticks."""

import math
from dataclasses import dataclass

from handbook.notation.display import format_number


@dataclass(frozen=True, slots=True)
class Axis:
    """The values from `low` to `high`, drawn from `start` to `end`. Upright, `end` is the lesser."""

    low: float
    high: float
    start: float
    end: float

    def place(self, value: float) -> float:
        """Where a value lies. One far off the axis is brought near, so that it stays a short number."""
        share = (value - self.low) / (self.high - self.low)
        return self.start + (self.end - self.start) * min(max(share, -20), 20)

    def ticks(self, whole: bool = False) -> list[tuple[float, str]]:
        """The place and lettering of each round value. A level axis has fewer where they are long."""
        for most in (7, 5, 3):
            step = max(round_step(self.high - self.low, most), 1 if whole else 0)
            counts = range(math.ceil(self.low / step - 1e-9), math.floor(self.high / step + 1e-9) + 1)
            ticks = [(self.place(count * step), format_number(count * step, 6)) for count in counts]
            room = self.place(self.low + step) - self.start
            if room < 0 or all(7.5 * len(label) + 6 <= room for _, label in ticks):
                break
        return [(place, label.replace("-", "−")) for place, label in ticks]


def round_step(extent: float, most: int = 7) -> float:
    """The least step of 1, 2 or 5 times a power of ten that cuts `extent` into at most so many parts."""
    decade = 10.0 ** math.floor(math.log10(extent / most))
    return next(size * decade for size in (1, 2, 5, 10) if size * decade * most >= extent * (1 - 1e-9))


def rounded_out(low: float, high: float) -> tuple[float, float]:
    """The nearest ticks outside two values."""
    step = round_step(high - low)
    return math.floor(low / step + 1e-9) * step, math.ceil(high / step - 1e-9) * step
