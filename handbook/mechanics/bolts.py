"""A bolt as it is tightened: a screw with a collar under its head, stretched and twisted at once."""

import math

from handbook.mechanics import screws, shafts


def head_radius(bearing_diameter: float, hole_diameter: float) -> float:
    """The friction radius under the head, as VDI 2230 takes it: the mean radius of the ring that bears."""
    return (bearing_diameter + hole_diameter) / 4


def stress_diameter(stress_area: float) -> float:
    return math.sqrt(4 * stress_area / math.pi)


def stress_per_preload(stress_area: float, thread_arm: float) -> float:
    """Tension and torsion combined, for each unit of preload: √(1 + 3 (3 k / d₀)²) / A_s.

    The shank carries the thread's torque, k for each unit of preload. As in VDI 2230, the torsion is
    spread evenly over a section that has the stress area (diameter d₀), so it is 3/4 of the elastic peak.

    >>> stress_per_preload(2.0, 0.0)
    0.5
    """
    elastic_peak = shafts.torsional_stress(thread_arm, stress_diameter(stress_area))
    return shafts.von_mises_stress(1 / stress_area, 0.75 * elastic_peak)


def equivalent_mu(
    arm: float, mean_diameter: float, lead_angle: float, thread_angle: float, head_radius: float
) -> float:
    """The one μ, in the thread and under the head, at which tightening takes `arm` for each unit of preload.

    It is the smaller root of r tan(φ + λ) + μ r_h = arm, and negative if `arm` is below the frictionless one.

    >>> round(equivalent_mu(3.0, 10.0, 0.0, 0.0, 10.0), 6)
    0.2
    """
    radius, slope, flank = mean_diameter / 2, math.tan(lead_angle), screws.flank_friction(1, thread_angle)
    square = head_radius * flank * slope
    linear = flank * (radius + arm * slope) + head_radius
    constant = arm - radius * slope
    return 2 * constant / (linear + math.sqrt(linear**2 - 4 * square * constant))
