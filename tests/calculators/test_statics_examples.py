"""Worked examples of turnbuckles, blocks, wedges, bearings and wheels.

The expected figures are each example's own, recomputed without its rounding. Named books were seen as
worked in the FOSSEE Python companions.
"""

import pytest

from tests.calculators.published import assert_answer

EXAMPLES = [
    # Turnbuckle v thread: textbook example; printed 191.84 N*m
    (
        "turnbuckle",
        {"mean_diameter": "22 mm", "pitch": "3 mm", "thread_angle": "60 deg", "mu": 0.15, "load": "40 kN"},
        {"tighten_torque": "192.062 N*m"},
    ),
    # Threaded collar: computed independently
    (
        "turnbuckle",
        {"mean_diameter": "16 mm", "pitch": "4 mm", "mu": 0.24, "load": "8 kN"},
        {"tighten_torque": "41.7024 N*m", "loosen_torque": "20.1493 N*m"},
    ),
    # Hibbeler & Gupta, Engineering Mechanics, example 8.8; printed 6.38 N*m
    (
        "turnbuckle",
        {"load": "2 kN", "mean_diameter": "10 mm", "pitch": "2 mm", "mu": 0.25},
        {"tighten_torque": "6.3747 N*m"},
    ),
    # Block that slides: textbook example; printed 1500 N, 300 N, 200 N
    (
        "incline",
        {
            "weight": "1.5 kN",
            "incline_angle": "36.87 deg",
            "mu": 0.25,
            "mu_kinetic": 0.2,
            "force": "500 N",
            "force_angle": "horizontal",
        },
        {"normal_force": "1500 N", "friction_force": "300 N", "net_force": "200.003 N", "slides": "always"},
    ),
    # Block pushed level: textbook example; printed 780 N, 649 N, 80 N
    (
        "incline",
        {
            "weight": "800 N",
            "incline_angle": "25 deg",
            "mu": 0.35,
            "mu_kinetic": 0.25,
            "force_angle": "horizontal",
        },
        {
            "force_up": "780.416 N",
            "force_keep_moving": "648.666 N",
            "force_hold": "79.991 N",
            "holds_itself": "never",
        },
    ),
    # Bansal, Engineering Mechanics, example 8.11; printed 0.23
    (
        "incline",
        {"weight": "500 N", "incline_angle": "30 deg", "solve_for": "mu", "target": {"force_up": "350 N"}},
        {"mu": 0.23094},
    ),
    # Levinson, Statics and Strength of Materials, example 6.2; printed 104 lbf, 56 lbf
    (
        "incline",
        {"weight": "100 lbf", "incline_angle": "53.1301 deg", "mu": 0.4},
        {"force_up": "104 lbf", "force_hold": "56 lbf"},
    ),
    # Wedge lifts block: textbook example; printed 2120 N, 1028 N
    (
        "wedge",
        {"load": "2000 N", "wedge_angle": "8 deg", "mu": 0.35},
        {"drive_force": "2113.47 N", "withdraw_force": "1027.48 N", "self_locking": "always"},
    ),
    # Wedge shifts block: textbook example; printed 2500 N
    (
        "wedge",
        {
            "arrangement": "shift",
            "sloping_face": "fixed",
            "load": "500 kg",
            "wedge_angle": "5 deg",
            "mu": 0.3,
            "guide_mu": 0.6,
        },
        {"drive_force": "2504.04 N"},
    ),
    # Bansal, Engineering Mechanics, example 8.29; printed 1418.4 N
    ("wedge", {"load": "1500 N", "wedge_angle": "10 deg", "mu": 0.3}, {"drive_force": "1418.4 N"}),
    # Bhavikatti, Mechanics of Solids, example 5.9; printed 66.26 kN
    (
        "wedge",
        {"load": "80 kN", "wedge_angle": "16 deg", "mu": 0.25, "guide_mu": 0},
        {"drive_force": "66.2555 kN"},
    ),
    # Bracket on pipe: textbook example; printed 300 mm
    ("sliding-guide", {"guide_length": "150 mm", "mu": 0.25}, {"binding_offset": "300 mm"}),
    # Disc on disc: computed independently
    ("thrust-bearing", {"load": "100 lbf", "outer_diameter": "10 in", "mu": 0.3}, {"torque": "100 lbf*in"}),
    # Worn pivot: computed independently
    (
        "thrust-bearing",
        {"load": "100 lbf", "outer_diameter": "10 in", "mu": 0.3, "model": "uniform-wear"},
        {"torque": "75 lbf*in"},
    ),
    # Khurmi & Gupta, Theory of Machines, example 10.16; printed 523.6 W
    (
        "thrust-bearing",
        {"outer_diameter": "150 mm", "load": "20 kN", "mu": 0.05, "speed": "100 rpm"},
        {"power_loss": "523.599 W"},
    ),
    # Khurmi & Gupta, Theory of Machines, example 10.19; printed 25.45 kW
    (
        "thrust-bearing",
        {
            "collars": 6,
            "model": "uniform-wear",
            "outer_diameter": "600 mm",
            "inner_diameter": "300 mm",
            "load": "100 kN",
            "mu": 0.12,
            "speed": "90 rpm",
        },
        {"power_loss": "25.4469 kW"},
    ),
    # Levinson, Statics and Strength of Materials, example 6.8; printed 163 lbf*in
    (
        "thrust-bearing",
        {"load": "800 lbf", "mu": 0.1, "outer_diameter": "5 in", "inner_diameter": "3 in"},
        {"torque": "163.333 lbf*in"},
    ),
    # Reel on shaft: computed independently
    (
        "journal-bearing",
        {"load": "300 kg", "shaft_diameter": "100 mm", "mu": 0.2},
        {"torque": "28.8486 N*m", "friction_circle_radius": "9.80581 mm"},
    ),
    # Khurmi & Gupta, Theory of Machines, example 10.15; printed 271.4 W
    (
        "journal-bearing",
        {"shaft_diameter": "60 mm", "load": "2000 N", "mu": 0.03, "speed": "1440 rpm"},
        {"power_loss": "271.312 W"},
    ),
    # Pulley vertical: textbook example; printed 3060 N, 2050 N
    (
        "pulley",
        {"load": "2500 N", "pulley_diameter": "100 mm", "shaft_diameter": "50 mm", "mu": 0.2},
        {"raise_force": "3043.59 N", "hold_force": "2053.49 N"},
    ),
    # Pulley horizontal: textbook example; printed 2890 N
    (
        "pulley",
        {
            "load": "2500 N",
            "pulley_diameter": "100 mm",
            "shaft_diameter": "50 mm",
            "mu": 0.2,
            "wrap_angle": "90 deg",
        },
        {"raise_force": "2873.48 N"},
    ),
    # Wheel on slope: textbook example; printed 0.0209
    (
        "rolling-resistance",
        {
            "load": "10 kg",
            "wheel_diameter": "200 mm",
            "solve_for": "rolling_coefficient",
            "target": {"roll_angle": "1.2 deg"},
        },
        {"rolling_coefficient": 0.020947},
    ),
    # McLean, Schaum Engineering Mechanics, example 9.21; printed 0.4 N
    (
        "rolling-resistance",
        {"wheel_diameter": "760 mm", "load": "500 N", "rolling_lever_arm": "0.305 mm"},
        {"force": "0.401316 N"},
    ),
]


@pytest.mark.parametrize(("calculator", "inputs", "expected"), EXAMPLES)
def test_worked_example(calculator, inputs, expected):
    assert_answer(calculator, inputs, expected, tolerance=1e-4)
