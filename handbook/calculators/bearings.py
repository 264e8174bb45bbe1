"""Plain bearings: a thrust collar or pivot, and a journal."""

import math
from dataclasses import replace

from handbook.calculators import friction_face
from handbook.calculators.contacts import Contact
from handbook.engine.case import Case
from handbook.engine.declaration import Calculator, Chart, Output, Point
from handbook.engine.inputs import NOT_NEGATIVE, Domain, Input
from handbook.mechanics import annulus, journals
from handbook.notation.kinds import (
    ANGLE,
    FORCE,
    LENGTH,
    LINEAR_SPEED,
    POWER,
    PRESSURE,
    ROTATIONAL_SPEED,
    TORQUE,
)

_FACE = Contact("the bearing face", "collar")
JOURNAL = Contact("the bearing")

SHAFT_DIAMETER = Input(
    "shaft_diameter",
    "The diameter of the shaft in the bearing.",
    LENGTH,
    symbol="d",
    required=True,
    usual=True,
)
_SPEED = Input("speed", "The speed of rotation.", ROTATIONAL_SPEED, symbol=r"\omega", usual=True)

FRICTION_CIRCLE = (
    Output("friction_angle", "The friction angle.", ANGLE, r"\varphi", r"\arctan\mu"),
    Output(
        "friction_circle_radius",
        "How far the bearing's reaction passes from the axis.",
        LENGTH,
        "r_f",
        r"\frac{d}{2} \sin\varphi",
    ),
)
_POWER_LOSS = Output("power_loss", "The power that turns to heat.", POWER, "P", r"T \omega", headline=True)
NO_FILM = "Dry or boundary friction, with a μ that depends on neither load nor speed: no full film of oil."


def friction_circle(point: Point) -> dict[str, float]:
    return {
        "friction_angle": math.atan(point["mu"]),
        "friction_circle_radius": journals.friction_circle_radius(point["shaft_diameter"], point["mu"]),
    }


def _add_running(point: Point, found: dict[str, float], radius: float) -> None:
    if "speed" in point:
        found["power_loss"] = found["torque"] * point["speed"]
        found["rubbing_speed"] = radius * point["speed"]


def _review_running(case: Case) -> None:
    if "speed" in case.given and case.values.get("motion") == "starting" and "motion" not in case.given:
        message = "The power loss is for static friction. Set motion to running for a bearing that turns."
        case.warn("static_friction_at_speed", message)


def _thrust_formula(point: Point) -> dict[str, float]:
    face = friction_face.ring(point, point["inner_diameter"])
    found = friction_face.pressures(face, point["load"] / point["collars"])
    found["friction_radius"] = radius = face.friction_radius
    found["torque"] = point["mu"] * point["load"] * radius / math.sin(point["cone_half_angle"])
    _add_running(point, found, radius)
    return found


def _review_thrust(case: Case) -> None:
    values = case.values
    if "max_pressure" not in case.results:
        message = (
            "A worn pivot's pressure has no bound at its centre, so max_pressure is left out. Give it a bore."
        )
        case.warn("pressure_unbounded", message)
    if math.tan(values["cone_half_angle"].low) < values["mu"].high:
        message = (
            "The cone is finer than the friction angle, so it can wedge in its seat and take more torque."
        )
        case.warn("cone_sticks", message)


THRUST_BEARING = Calculator(
    name="thrust-bearing",
    title="Thrust bearing",
    subject="Bearings and wheels",
    summary="The friction torque and power loss of a flat or conical pivot, or of thrust collars.",
    inputs=(
        Input("load", "The whole axial load.", FORCE, symbol="F", required=True, usual=True),
        Input(
            "outer_diameter",
            "The outer diameter of the face.",
            LENGTH,
            symbol="D",
            required=True,
            usual=True,
        ),
        Input(
            "inner_diameter",
            "The inner diameter of the face: zero for a solid pivot.",
            LENGTH,
            symbol="d",
            domain=NOT_NEGATIVE,
            default="0 mm",
            usual=True,
        ),
        *_FACE.inputs,
        Input(
            "cone_half_angle",
            "The angle between the face and the axis: half the cone's angle, and 90° for a flat face.",
            ANGLE,
            symbol=r"\alpha",
            domain=Domain(0, math.pi / 2, open_low=True),
            default="90 deg",
        ),
        Input(
            "collars",
            "The number of collars that share the load. More lower the pressure, but not the torque.",
            shape="count",
            symbol="n",
            domain=Domain(1, 100),
            default=1,
        ),
        Input(
            "model",
            "How the pressure spreads: uniform-pressure when new (more torque), uniform-wear once run in.",
            shape="choice",
            choices=annulus.MODELS,
            default=annulus.UNIFORM_PRESSURE,
        ),
        _SPEED,
    ),
    rules=(_FACE.rule,),
    outputs=(
        friction_face.friction_radius_output(),
        Output("torque", "The friction torque.", TORQUE, "T", r"\frac{\mu F r_f}{\sin\alpha}", headline=True),
        _POWER_LOSS,
        Output(
            "average_pressure",
            "The mean pressure on the faces.",
            PRESSURE,
            "p_a",
            r"\frac{4 F}{n \pi (D^2 - d^2)}",
            headline=True,
        ),
        *friction_face.PRESSURES[1:],
        Output(
            "rubbing_speed", "The sliding speed at the friction radius.", LINEAR_SPEED, "v", r"\omega r_f"
        ),
    ),
    lookups=(_FACE.look_up,),
    formula=_thrust_formula,
    reviews=(_review_thrust, _review_running),
    assumptions=(NO_FILM, "The load is purely axial, and the collars share it equally."),
    example={
        "load": "20 kN",
        "outer_diameter": "150 mm",
        "inner_diameter": "60 mm",
        "mu": "0.04..0.06",
        "speed": "100 rpm",
    },
    chart=Chart("torque", "inner_diameter"),
)


def _journal_formula(point: Point) -> dict[str, float]:
    found = friction_circle(point)
    found["torque"] = point["load"] * found["friction_circle_radius"]
    _add_running(point, found, point["shaft_diameter"] / 2)
    return found


JOURNAL_BEARING = Calculator(
    name="journal-bearing",
    title="Journal bearing",
    subject="Bearings and wheels",
    summary="The friction torque and power loss of a shaft in a plain bearing.",
    inputs=(
        Input("load", "The radial load on the bearing.", FORCE, symbol="F", required=True, usual=True),
        SHAFT_DIAMETER,
        *JOURNAL.inputs,
        _SPEED,
    ),
    rules=(JOURNAL.rule,),
    outputs=(
        FRICTION_CIRCLE[0],
        replace(FRICTION_CIRCLE[1], headline=True),
        Output("torque", "The friction torque.", TORQUE, "T", "F r_f", headline=True),
        _POWER_LOSS,
        Output(
            "rubbing_speed", "The speed of the shaft's surface.", LINEAR_SPEED, "v", r"\omega \frac{d}{2}"
        ),
    ),
    lookups=(JOURNAL.look_up,),
    formula=_journal_formula,
    reviews=(_review_running,),
    assumptions=(
        NO_FILM,
        "The shaft has play and bears along one line. A close or worn-in fit takes more torque.",
    ),
    example={"load": "2 kN", "shaft_diameter": "60 mm", "mu": "0.08..0.12", "speed": "120 rpm"},
    chart=Chart("torque", "mu"),
)
