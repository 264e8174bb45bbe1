import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import handbook
from handbook.engine.ranges import spread
from handbook.notation.span import Span
from tests.calculators.published import refusal


def extremes(function, *spans):
    return spread(lambda values: {"y": function(*values)}, [Span(*span) for span in spans]).results["y"]


def test_a_monotonic_result_costs_five_evaluations():
    places = []
    assert extremes(lambda x: places.append(x) or -x, (1, 3)) == (-2, -3, -1)
    assert len(places) == 5


@given(st.floats(0.001, 0.999))
def test_a_peak_is_found_wherever_it_lies(place):
    assert extremes(lambda x: 1 - (x - place) ** 2, (0, 1)).high == pytest.approx(1, abs=1e-9)
    assert extremes(lambda x: abs(x - place), (0, 1)).low == pytest.approx(0, abs=1e-7)


@given(st.floats(0.05, 0.95), st.floats(0.05, 0.95))
def test_a_peak_inside_several_ranges_is_found(first, second):
    def hill(x, y, z):
        return z * (2 - (x - first) ** 2 - (y - second) ** 2)

    assert extremes(hill, (0, 1), (0, 1), (1, 2)).high == pytest.approx(4)


def test_a_wave_has_both_its_crest_and_its_trough():
    assert extremes(math.sin, (0.2, 6))[1:] == pytest.approx((-1, 1))


def test_a_verdict_that_turns_only_in_a_narrow_window_is_sometimes():
    found = spread(lambda values: {"holds": abs(values[0] - 0.8) - 0.001}, [Span(0, 1)], ["holds"])
    assert found.results["holds"].verdict == "sometimes"


def test_a_result_that_is_missing_in_a_part_of_the_range_is_left_out():
    found = spread(lambda values: {"x": values[0]} | ({"y": 1.0} if values[0] < 0.9 else {}), [Span(0, 1)])
    assert (list(found.results), found.partial) == (["x"], ["y"])


def test_the_best_efficiency_of_a_screw_lies_inside_a_range_of_pitches():
    """At a lead angle of 45° − φ/2 it is (1 − sin φ) / (1 + sin φ)."""
    answer = handbook.calculate("power-screw", mean_diameter="20 mm", pitch="2..9 mm", starts=12, mu=0.2)
    sine = math.sin(math.atan(0.2))
    assert answer["efficiency"].max == pytest.approx((1 - sine) / (1 + sine), rel=1e-9)


def test_too_many_ranges_are_refused():
    lengths = ("major_diameter", "collar_diameter", "handle_length", "travel", "nut_length")
    inputs = dict.fromkeys(lengths, "40..50 mm") | dict.fromkeys(("mu", "collar_mu"), "0.1..0.2")
    inputs |= {"pitch": "4..5 mm", "load": "1..2 kN"}
    assert "At most 8" in refusal("power-screw", **inputs)["load"]
    assert handbook.calculate("power-screw", **inputs | {"travel": "1 m"})["work"].max > 2000


def test_a_peak_on_the_ridge_where_a_verdict_turns_is_found():
    """Friction is greatest just before a level push slides the block up: μ W / (cos θ − μ sin θ)."""
    ranges = {"weight": "200..1600 N", "mu": "0.2857..0.315", "force": "150..2400 N"}
    ranges["incline_angle"] = "0.2013..0.2748 rad"
    answer = handbook.calculate("incline", **ranges, mu_kinetic=0.2, force_angle="horizontal")
    most = 0.315 * 1600 / (math.cos(0.2748) - 0.315 * math.sin(0.2748))
    assert answer["friction_force"].max == pytest.approx(most, rel=1e-6)
