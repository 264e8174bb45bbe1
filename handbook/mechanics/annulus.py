"""A ring that rubs on its face: a collar, a clutch plate, a brake pad or a thrust bearing.

A new, stiff face carries a uniform pressure. A run-in one wears uniformly, so its pressure falls as 1/r.
"""

import math

UNIFORM_WEAR = "uniform-wear"
UNIFORM_PRESSURE = "uniform-pressure"
MODELS = (UNIFORM_WEAR, UNIFORM_PRESSURE)


def area(outer_diameter: float, inner_diameter: float) -> float:
    return math.pi / 4 * (outer_diameter - inner_diameter) * (outer_diameter + inner_diameter)


def friction_radius(outer_diameter: float, inner_diameter: float, model: str) -> float:
    """The radius at which the whole friction force gives the true torque.

    A full disc rubs at 2/3 of its radius when new, and at half of it when worn:

    >>> friction_radius(6.0, 0.0, UNIFORM_PRESSURE), friction_radius(6.0, 0.0, UNIFORM_WEAR)
    (2.0, 1.5)
    """
    total = outer_diameter + inner_diameter
    if model == UNIFORM_WEAR:
        return total / 4
    return (total**2 - outer_diameter * inner_diameter) / (3 * total)


def pressure_factor(outer_diameter: float, inner_diameter: float, diameter: float, model: str) -> float:
    """The pressure at a diameter over the average pressure. It holds for a sector and a cone too.

    Under uniform wear, pressure × radius is constant, and the average acts at the mean diameter:

    >>> [pressure_factor(2.0, 1.0, diameter, UNIFORM_WEAR) for diameter in (1.0, 1.5, 2.0)]
    [1.5, 1.0, 0.75]
    """
    return (outer_diameter + inner_diameter) / (2 * diameter) if model == UNIFORM_WEAR else 1.0
