"""A belt round two pulleys, open or crossed. Everything is exact: no series stands in for the arcsine."""

import math

_NEWTON_STEPS = 60  # five are usual; a crossed belt on pulleys that nearly touch takes thirty


def touching_distance(small: float, large: float) -> float:
    """The centre distance at which pulleys of these diameters touch."""
    return (small + large) / 2


def strand_angle(small: float, large: float, centers: float, crossed: bool = False) -> float:
    """The angle between a straight strand and the line of centres: asin((D ∓ d) / 2C).

    >>> round(math.degrees(strand_angle(1.0, 3.0, 4.0, crossed=True)), 9)
    30.0
    """
    return math.asin(_offset(small, large, crossed) / centers)


def wrap_angles(small: float, large: float, centers: float, crossed: bool = False) -> tuple[float, float]:
    """The wrap on the small pulley and on the large one.

    >>> [round(math.degrees(angle), 9) for angle in wrap_angles(1.0, 5.0, 4.0)]
    [120.0, 240.0]
    """
    extra = 2 * strand_angle(small, large, centers, crossed)
    return math.pi + extra if crossed else math.pi - extra, math.pi + extra


def belt_length(small: float, large: float, centers: float, crossed: bool = False) -> float:
    """Two strands and two arcs: 2C cos α + π (D + d) / 2 + α (D ∓ d).

    >>> round(belt_length(3.0, 4.0, 24.0), 3)
    59.006
    """
    angle = strand_angle(small, large, centers, crossed)
    arcs = math.pi * (small + large) / 2 + 2 * angle * _offset(small, large, crossed)
    return 2 * centers * math.cos(angle) + arcs


def shortest_length(small: float, large: float, crossed: bool = False) -> float:
    """The length round pulleys that touch."""
    return belt_length(small, large, touching_distance(small, large), crossed)


def center_distance(small: float, large: float, length: float, crossed: bool = False) -> float:
    """The centres that a belt gives. Its length must be over `shortest_length`.

    The length is convex in C with slope 2 cos α, so Newton's steps fall to the root from above.

    >>> round(center_distance(4.0, 6.0, 54.0), 4)
    19.1199
    """
    touching = touching_distance(small, large)
    centers = max(touching, (length - math.pi * touching) / 2)
    for _ in range(_NEWTON_STEPS):
        excess = belt_length(small, large, centers, crossed) - length
        if excess <= 1e-15 * length:
            break
        slope = 2 * math.cos(strand_angle(small, large, centers, crossed))
        centers = max(touching, centers - excess / slope)
    return centers


def _offset(small: float, large: float, crossed: bool) -> float:
    return (large + small if crossed else large - small) / 2
