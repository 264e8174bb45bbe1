"""Timing that a noisy machine disturbs least."""

import itertools
import statistics
import time
from collections.abc import Callable


def side_by_side(*actions: Callable[[int], object], calls: int, rounds: int = 9) -> list[float]:
    """Seconds a call of each action: the median of rounds taken in turn. Each call gets a new number."""
    numbers = itertools.count(1)
    times: list[list[float]] = [[] for _ in actions]
    for _ in range(rounds + 1):
        for action, taken in zip(actions, times, strict=True):
            start = time.perf_counter()
            for number in itertools.islice(numbers, calls):
                action(number)
            taken.append((time.perf_counter() - start) / calls)
    return [statistics.median(taken[1:]) for taken in times]  # the first round warms up
