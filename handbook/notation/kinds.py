"""The kinds of quantity, and the unit that each is computed and shown in."""

from dataclasses import dataclass
from typing import Literal

UnitSystem = Literal["si", "us"]


@dataclass(frozen=True, slots=True, eq=False)
class Kind:
    """`base` is the unit of the floats inside the program; `si` and `us` are the units of an answer."""

    name: str
    base: str
    si: str
    us: str
    example: str


NUMBER = Kind("number", "", "", "", "0.15")
LENGTH = Kind("length", "m", "mm", "in", "25 mm")
AREA = Kind("area", "m**2", "mm**2", "in**2", "115 mm^2")
ANGLE = Kind("angle", "rad", "deg", "deg", "30 deg")
FORCE = Kind("force", "N", "N", "lbf", "10 kN")
TORQUE = Kind("torque", "N*m", "N*m", "lbf*in", "40 N*m")
TORQUE_PER_LOAD = Kind("torque per load", "N*m/N", "N*m/kN", "lbf*in/lbf", "1.6 N*m/kN")
PRESSURE = Kind("pressure", "Pa", "MPa", "psi", "1.5 MPa")
POWER = Kind("power", "W", "kW", "hp", "7.5 kW")
ENERGY = Kind("energy", "J", "J", "ft*lbf", "500 J")
ROTATIONAL_SPEED = Kind("rotational speed", "rad/s", "rpm", "rpm", "1450 rpm")
LINEAR_SPEED = Kind("linear speed", "m/s", "m/s", "ft/min", "0.5 m/s")
MASS = Kind("mass", "kg", "kg", "lb", "2 kg")
MASS_PER_LENGTH = Kind("mass per length", "kg/m", "kg/m", "lb/ft", "0.2 kg/m")
DENSITY = Kind("density", "kg/m**3", "kg/m**3", "lb/in**3", "7850 kg/m^3")
INERTIA = Kind("moment of inertia", "kg*m**2", "kg*m**2", "lb*ft**2", "0.5 kg*m^2")
TIME = Kind("time", "s", "s", "s", "2 s")
TEMPERATURE = Kind("temperature", "degC", "degC", "degF", "250 degC")
