import math

import pytest

from handbook.calculators.registry import CALCULATORS
from handbook.engine import sweep as sweeping
from handbook.engine.answer import worked_case
from handbook.engine.run import run
from handbook.engine.sweep import MAX_POINTS, chart_choices, sweep
from handbook.errors import InputError
from tests.calculators.samples import all_samples

JACK = {"thread": "M14x2", "materials": "metal on metal", "load": "10 kN"}
ROPE = {"wrap_angle": "180 deg", "mu": "0.2..0.3", "slack_tension": "100 N"}


@pytest.fixture
def answer(catalogue):
    return lambda name, request: run(CALCULATORS[name], request, catalogue)


def answered(swept):
    return [(x, y) for x, y in swept.samples if y]


def test_the_curve_and_its_band_follow_the_capstan_equation(answer):
    swept = sweep(answer("capstan", ROPE), "tight_tension", "wrap_angle")
    assert len(answered(swept)) >= 40
    for wrap, tension in answered(swept):
        assert tension == pytest.approx([100 * math.exp(mu * wrap) for mu in (0.25, 0.2, 0.3)])
    assert swept.present.value == pytest.approx(math.pi)
    assert swept.present_result == pytest.approx(100 * math.exp(0.25 * math.pi))


def test_a_looked_up_mu_is_varied_in_place_of_its_materials(answer):
    swept = sweep(answer("power-screw", JACK | {"condition": "dry", "motion": "starting"}))
    assert (swept.result.name, swept.input.name) == ("efficiency", "mu")
    assert swept.present.span == pytest.approx((0.15, 0.2))
    assert swept.samples[0] == (0, pytest.approx((1, 1, 1)))
    locking_mu = 2 / (math.pi * 12.701) * math.cos(math.radians(30))
    assert swept.boundary[1].value == pytest.approx(locking_mu, rel=1e-4)


def test_what_the_dropped_materials_also_gave_is_kept(answer):
    given = answer("incline", {"weight": "1 kN", "materials": "steel on steel"})
    swept = sweep(given, "force_keep_moving", "mu")
    kinetic = worked_case(given).values["mu_kinetic"].nominal
    assert [y.value for _, y in answered(swept)] == pytest.approx([1000 * kinetic] * len(answered(swept)))


def test_the_window_takes_in_the_peak_of_a_belts_power(answer):
    belt = {"belt_speed": "6 m/s", "wrap_angle": "165 deg", "mu": 0.3, "max_tension": "1.5 kN"}
    swept = sweep(
        answer("belt-drive", belt | {"mass_per_length": "0.5 kg/m"}), "power_per_belt", "belt_speed"
    )
    peak, _ = max(answered(swept), key=lambda sample: sample[1].value)
    assert peak == pytest.approx(math.sqrt(1500 / (3 * 0.5)), rel=0.03)
    assert answered(swept)[-1][0] > 1.5 * peak


def test_a_refused_stretch_is_a_gap_with_a_sharp_edge(answer):
    pulleys = {"small_diameter": "100 mm", "large_diameter": "330 mm", "center_distance": "500 mm"}
    swept = sweep(answer("belt-length", pulleys), "belt_length", "center_distance")
    assert swept.samples[0].y is None
    assert answered(swept)[0][0] == pytest.approx(0.215, abs=0.001)  # where the pulleys touch


def test_a_count_takes_whole_values(answer):
    swept = sweep(answer("power-screw", JACK), "lead", "starts")
    assert [(x, y.value) for x, y in swept.samples] == [(n, pytest.approx(n * 0.002)) for n in range(1, 9)]


def test_a_solved_input_stays_at_the_value_found(answer):
    request = {"wrap_angle": "180 deg", "mu": 0.25, "solve_for": "slack_tension"}
    solved = answer("capstan", request | {"target": {"tight_tension": "1 kN"}})
    for wrap, tension in answered(sweep(solved, "tight_tension", "wrap_angle")):
        assert tension.value == pytest.approx(1000 * math.exp(0.25 * (wrap - math.pi)))
    assert sweep(solved, "tight_tension", "slack_tension").present_result == pytest.approx(1000)


def test_a_default_result_that_was_given_makes_way_for_one_that_varies(answer):
    brake = {"outer_diameter": "240 mm", "inner_diameter": "150 mm", "mu": 0.35, "torque": "400 N*m"}
    assert sweep(answer("disc-brake", brake)).result.name == "clamp_force"


def test_an_input_that_would_change_the_machine_is_not_offered(answer):
    results, inputs = chart_choices(answer("power-screw", JACK))
    assert {"mu", "load"} <= set(inputs)
    assert not {"major_diameter", "thread", "handle_length"} & set(inputs)
    assert "raise_torque" in results
    assert not {"self_locking", "power"} & set(results)


@pytest.mark.parametrize(
    ("field", "name"),
    [("result", "self_locking"), ("result", "power"), ("against", "thread"), ("against", "nonsense")],
)
def test_a_bad_choice_is_refused_with_the_good_ones(answer, field, name):
    with pytest.raises(InputError) as refusal:
        sweep(answer("power-screw", JACK), **{field: name})
    assert "Choose" in refusal.value.errors[field][0]


def test_the_points_are_capped_and_fewer_with_many_ranges(answer):
    assert len(sweep(answer("capstan", ROPE), points=10**9).samples) < MAX_POINTS + 20
    assert len(sweep(answer("capstan", ROPE), points=-1).samples) > 5
    loose = {"major_diameter": "40 mm", "pitch": "6 mm", "load": "9 kN", "collar_diameter": "60 mm"}
    loose |= {"collar_mu": "0.1", "handle_length": "1 m", "speed": "60 rpm"}
    loose = {name: f"{value} ± 1%" for name, value in loose.items()}
    assert len(sweep(answer("power-screw", loose | {"mu": 0.15}), points=200).samples) < 20


def test_a_sweep_that_runs_out_of_time_is_refused(answer, monkeypatch):
    monkeypatch.setattr(sweeping, "MAX_CPU_SECONDS", -1)
    with pytest.raises(InputError, match="fewer inputs as ranges"):
        sweep(answer("capstan", ROPE))


@pytest.mark.parametrize(("name", "request_"), all_samples())
def test_every_offered_curve_passes_through_the_present_answer(answer, name, request_):
    given = answer(name, request_)
    _, inputs = chart_choices(given)
    assert inputs
    for against in inputs:
        swept = sweep(given, against=against, points=9)
        present = worked_case(given).results[swept.result.name].value
        assert dict(swept.samples)[swept.present.value].value == pytest.approx(present, abs=1e-9)
        assert all(x in swept.input.domain for x, _ in answered(swept))
