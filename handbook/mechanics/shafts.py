"""A solid round bar: its stresses, and where it buckles or whirls."""

import math
from typing import NamedTuple


class Fixity(NamedTuple):
    effective_length: float  # the factor K on the length of a column
    mode_root: float  # βL of the first bending mode of a beam


# Ideal supports. Each figure is the first root of that case's characteristic equation.
FIXITIES = {
    "fixed-free": Fixity(2.0, 1.875104),
    "pinned-pinned": Fixity(1.0, math.pi),
    "fixed-pinned": Fixity(0.699156, 3.926602),
    "fixed-fixed": Fixity(0.5, 4.730041),
}


def section_area(diameter: float) -> float:
    return math.pi / 4 * diameter**2


def torsional_stress(torque: float, diameter: float) -> float:
    """The elastic shear stress at the surface: 16 T / (π d³)."""
    return 16 * torque / (math.pi * diameter**3)


def von_mises_stress(normal: float, shear: float) -> float:
    """The tensile stress that is as near to yield as these two together.

    >>> von_mises_stress(1.0, 1.0)
    2.0
    """
    return math.sqrt(normal**2 + 3 * shear**2)


def slenderness(length: float, diameter: float, fixity: str) -> float:
    """Effective length over radius of gyration, which is d/4."""
    return FIXITIES[fixity].effective_length * length / (diameter / 4)


def euler_limit(modulus: float, yield_strength: float) -> float:
    """The slenderness at which Euler's stress is half the yield strength. Below it, Johnson holds."""
    return math.pi * math.sqrt(2 * modulus / yield_strength)


def buckling_stress(slenderness: float, modulus: float, yield_strength: float) -> float:
    """Euler's stress for a slender column; for a shorter one Johnson's parabola, which ends at yield.

    >>> buckling_stress(0.0, 207e9, 240e6)
    240000000.0
    """
    limit = euler_limit(modulus, yield_strength)
    if slenderness >= limit:
        return modulus * (math.pi / slenderness) ** 2
    return yield_strength * (1 - (slenderness / limit) ** 2 / 2)


def critical_speed(length: float, diameter: float, fixity: str, modulus: float, density: float) -> float:
    """The first bending frequency of the bare bar, in rad/s, with no axial load: (βL/L)² (d/4) √(E/ρ)."""
    return (FIXITIES[fixity].mode_root / length) ** 2 * diameter / 4 * math.sqrt(modulus / density)
