"""A number that may be a range."""

from typing import NamedTuple


class Span(NamedTuple):
    """The values from `low` to `high`, in SI. A single value has both the same."""

    low: float
    high: float

    @property
    def nominal(self) -> float:
        return (self.low + self.high) / 2
