"""Narrowing a bracket to a root, a dip or a border.

SciPy has the first two, and the tests compare them with it. But importing it costs each worker 45 MB, and
the first solve half a second.
"""

import math
from collections.abc import Callable

_GOLDEN = (math.sqrt(5) - 1) / 2


def root(function: Callable[[float], float], a: float, b: float) -> float:
    """Where the sign changes between `a` and `b`, to the last digits. It may be a pole or a jump.

    Chandrupatla's method: inverse quadratic interpolation where the last three points allow, else bisection.
    """
    fa, fb, share = function(a), function(b), 0.5
    for _ in range(120):
        x = a + share * (b - a)
        fx = function(x)
        if (fx < 0) == (fa < 0):
            c, fc = a, fa
        else:
            c, fc, b, fb = b, fb, a, fa
        a, fa = x, fx
        least_share = (4e-16 * abs(a) + 1e-30) / (abs(b - a) or 1e-300)
        if fa == 0 or least_share > 0.5:
            break
        place, height = (a - b) / (c - b), (fa - fb) / (fc - fb)
        share = 0.5
        if abs(height) < 1 and height**2 < place and (1 - height) ** 2 < 1 - place:
            share = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        share = min(1 - least_share, max(least_share, share))
    return a if abs(fa) < abs(fb) else b


def dip(depth: Callable[[float], float], low: float, best: float, high: float, precision: float) -> float:
    """The lowest place near `best`, which lies no higher than either end, by golden-section search.

    It needs no smoothness, and never leaves a dip for higher ground. `precision` is a share of the bracket.
    """
    least, width = depth(best), precision * (high - low)
    for _ in range(100):
        if high - low <= width:
            break
        far = low if best - low > high - best else high
        x = far + _GOLDEN * (best - far)
        if (found := depth(x)) < least:
            low, high = (low, best) if x < best else (best, high)
            best, least = x, found
        else:
            low, high = (x, high) if x < best else (low, x)
    return best


def border(holds: Callable[[float], bool], inside: float, outside: float, precision: float) -> float:
    """The last place from `inside` toward `outside` at which `holds` is still true, by bisection."""
    for _ in range(45):
        if abs(outside - inside) <= precision * abs(inside):
            break
        middle = (inside + outside) / 2
        if holds(middle):
            inside = middle
        else:
            outside = middle
    return inside
