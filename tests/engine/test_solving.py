import math

import pytest

import handbook
from handbook.engine import run
from handbook.engine.roots import Curve
from tests.calculators.published import assert_answer, refusal

TRIALS = [0.01, 0.1, 1, 10, 100]
M14 = {"thread": "M14", "mu": 0.15}


def roots(function, target):
    return [root.low for root in Curve(function, target).roots(TRIALS)]


def test_a_pole_and_a_jump_are_no_roots():
    assert roots(lambda x: 1 / (x - math.pi) if x != math.pi else None, 0.5) == pytest.approx([math.pi + 2])
    assert roots(lambda x: 1.0 if x > 3 else -1.0, 0) == []


def test_two_roots_between_two_trials_are_both_found():
    assert roots(lambda x: -((x - 4) ** 2), -1e-4) == pytest.approx([3.99, 4.01])


def test_a_root_just_inside_a_refused_region_is_found():
    assert roots(lambda x: math.sqrt(5 - x) if x <= 5 else None, 0.01) == pytest.approx([4.9999])


def test_a_flat_stretch_is_given_from_end_to_end():
    (root,) = Curve(lambda x: float(math.ceil(x / 7)), 3).roots(TRIALS)
    assert root == pytest.approx((14, 21))


@pytest.mark.parametrize(
    ("torque", "newton_metres"),
    [
        ("40 N-m", 40),
        ("40 N·m", 40),
        ("40000 Nmm", 40),
        ("42 Ncm", 0.42),
        ("30 ft-lb", 40.67454),
        ("60 lb-in", 6.779090),
        ("100 oz-in", 0.7061552),
    ],
)
def test_a_target_is_read_like_any_quantity(torque, newton_metres):
    inputs = M14 | {"solve_for": "load", "target": {"raise_torque": torque}}
    assert_answer("power-screw", inputs, {"load": f"{newton_metres / 1.43067} kN"}, 1e-5)


def test_a_ranged_target_and_ranged_friction_both_widen_the_unknown():
    inputs = {
        "thread": "M14",
        "mu": "0.15..0.2",
        "solve_for": "load",
        "target": {"raise_torque": "36..44 Nm"},
    }
    assert_answer("power-screw", inputs, {"load": (f"{36 / 1.80579} kN", f"{44 / 1.43067} kN")}, 1e-5)


def test_of_two_solutions_the_smaller_is_given_and_the_other_is_named():
    """A square thread is equally efficient at λ and at 90° − φ − λ."""
    friction, lead_angle = math.atan(0.1), math.radians(20)
    efficiency = math.tan(lead_angle) / math.tan(lead_angle + friction)
    pitches = [
        math.pi * 20 * math.tan(angle) / 10 for angle in (lead_angle, math.pi / 2 - friction - lead_angle)
    ]
    answer = handbook.calculate(
        "power-screw",
        mean_diameter="20 mm",
        starts=10,
        mu=0.1,
        solve_for="pitch",
        target={"efficiency": efficiency},
    )
    assert answer["pitch"].value == pytest.approx(pitches[0])
    assert f"{pitches[1]:.4g} mm" in dict(answer.warnings)["several_solutions"]


@pytest.mark.parametrize(("lead", "starts"), [("1 mm", 1), ("8 mm", 4), ("8.1 mm", 5)])
def test_a_count_is_the_least_that_reaches_the_target(lead, starts):
    answer = handbook.calculate("power-screw", **M14, solve_for="starts", target={"lead": lead})
    assert answer.to_dict()["results"]["starts"] == {
        "value": starts,
        "min": starts,
        "max": starts,
        "unit": "",
    }


@pytest.mark.parametrize(
    ("request_", "field", "words"),
    [
        (
            {"mu": None, "solve_for": "mu", "target": {"efficiency": 1.2}},
            "target",
            "the most that can be reached is 1",
        ),
        ({"solve_for": "load", "target": {"efficiency": 0.2}}, "solve_for", "does not depend"),
        ({"solve_for": "load", "target": {"power": "1 kW"}}, "target", "not computed"),
        ({"solve_for": "mu", "target": {"efficiency": 0.2}}, "solve_for", "both given and solved"),
        ({"solve_for": "thread", "target": {"efficiency": 0.2}}, "solve_for", "no numeric input"),
        ({"solve_for": "load", "target": {"self_locking": 1}}, "target", "no numeric result"),
        ({"solve_for": "load", "target": {"raise_torque": 40}}, "target", "unit"),
        ({"solve_for": "load"}, "target", "Give one result"),
        ({"target": {"efficiency": 0.2}}, "solve_for", "Name the input"),
        ({"solve_for": "pitch", "target": {"efficiency": 0.2}}, "pitch", "only one of"),
    ],
)
def test_a_solve_that_cannot_be_done_says_why(request_, field, words):
    assert words in refusal("power-screw", **M14 | request_)[field]


def test_the_cost_of_a_solve_is_bounded(monkeypatch):
    monkeypatch.setattr(run, "MAX_EVALUATIONS", 10)
    with pytest.raises(handbook.HandbookError, match="too long"):
        handbook.calculate("power-screw", **M14, solve_for="load", target={"raise_torque": "40 Nm"})


def test_the_working_of_a_solve_starts_with_the_unknown():
    answer = handbook.calculate(
        "power-screw", **M14, solve_for="load", target={"raise_torque": "40 Nm"}, explain=True
    )
    first = answer.to_dict()["working"][0]
    assert (first["symbol"], first["value"]) == ("F", pytest.approx(27959, rel=1e-4))
    assert next(iter(answer)) == "load"
