"""A screw as an inclined plane wound round a cylinder."""

import math


def lead_angle(lead: float, mean_diameter: float) -> float:
    """The slope of the thread, unrolled at its mean diameter.

    >>> round(math.degrees(lead_angle(0.2, 1.0)), 2)
    3.64
    """
    return math.atan(lead / (math.pi * mean_diameter))


def flank_friction(mu: float, thread_angle: float) -> float:
    """The friction of a sloping flank: μ / cos(half the included angle).

    The angle is taken in the axial section, which is exact as the lead angle tends to zero.

    >>> round(flank_friction(0.15, math.radians(60)), 4)
    0.1732
    """
    return mu / math.cos(thread_angle / 2)


def raise_arm(mean_diameter: float, lead_angle: float, friction_angle: float) -> float:
    """Torque per unit load to drive the screw against its load: r tan(φ + λ).

    Holds while φ + λ is below 90°; past that the thread jams.

    >>> round(1600 * raise_arm(1.0, math.radians(3.64), math.radians(11.31)))
    214
    """
    return mean_diameter / 2 * math.tan(friction_angle + lead_angle)


def lower_arm(mean_diameter: float, lead_angle: float, friction_angle: float) -> float:
    """Torque per unit load to let the load down: r tan(φ − λ). Negative where the load drives the screw.

    >>> round(1600 * lower_arm(1.0, math.radians(3.64), math.radians(11.31)))
    108
    """
    return mean_diameter / 2 * math.tan(friction_angle - lead_angle)


def frictionless_arm(lead: float) -> float:
    """Torque per unit load with no friction at all: the lead per radian."""
    return lead / math.tau


def locking_mu(lead_angle: float, thread_angle: float) -> float:
    """The friction above which the thread holds its load: tan λ cos(half the included angle).

    >>> round(locking_mu(math.radians(45), 0.0), 6)
    1.0
    """
    return math.tan(lead_angle) * math.cos(thread_angle / 2)
