"""An axis with round ticks."""

import math
from dataclasses import dataclass

from handbook.notation.display import format_number


@dataclass(frozen=True, slots=True)
class Axis:
    """The values from `low` to `high`, drawn from `start` to `end`."""

    low: float
    high: float
    start: float
    end: float

    def place(self, value: float) -> float:
        """Where a value lies. One far off the axis is brought near, so that it stays a short number."""
        share = (value - self.low) / (self.high - self.low)
        return self.start + (self.end - self.start) * min(max(share, -20), 20)

    def ticks(self, whole: bool = False) -> list[tuple[float, str]]:
        """The place and the lettering of each round value, as many as their lettering leaves room for."""
        for most in (7, 4, 2):
            step = max(round_step(self.high - self.low, most), 1 if whole else 0)
            counts = range(math.ceil(self.low / step - 1e-9), math.floor(self.high / step + 1e-9) + 1)
            ticks = [(self.place(count * step), format_number(count * step, 6)) for count in counts]
            if sum(7 * len(label) + 10 for _, label in ticks) <= abs(self.end - self.start) + 80:
                break
        return ticks


def round_step(extent: float, most: int = 7) -> float:
    """The least step of 1, 2 or 5 times a power of ten that cuts `extent` into at most so many parts."""
    decade = 10.0 ** math.floor(math.log10(extent / most))
    return next(size * decade for size in (1, 2, 5, 10) if size * decade * most >= extent * (1 - 1e-9))


def rounded_out(low: float, high: float) -> tuple[float, float]:
    """The nearest ticks outside two values."""
    step = round_step(high - low)
    return math.floor(low / step + 1e-9) * step, math.ceil(high / step - 1e-9) * step
