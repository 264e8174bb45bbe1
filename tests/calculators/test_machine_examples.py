"""Worked examples of ropes, belts, brakes and clutches.

The expected figures are each example's own, recomputed without its rounding. Named books were seen as
worked in the FOSSEE Python companions.
"""

import pytest

from tests.calculators.published import assert_answer

EXAMPLES = [
    # Cable raises: textbook example; printed 1572 N
    (
        "capstan",
        {"slack_tension": "981 N", "wrap_angle": "90 deg", "mu": 0.3},
        {"tight_tension": "1571.54 N"},
    ),
    # Cable lowers: textbook example; printed 612 N
    (
        "capstan",
        {"tight_tension": "981 N", "wrap_angle": "90 deg", "mu": 0.3},
        {"slack_tension": "612.368 N"},
    ),
    # Cable least wrap: textbook example; printed 128.7 deg
    (
        "capstan",
        {
            "tight_tension": "981 N",
            "mu": 0.3,
            "solve_for": "wrap_angle",
            "target": {"slack_tension": "500 N"},
        },
        {"wrap_angle": "128.718 deg"},
    ),
    # Bollard mu: textbook example; printed 0.329
    (
        "capstan",
        {
            "slack_tension": "400 N",
            "wrap_angle": "2 turn",
            "solve_for": "mu",
            "target": {"tight_tension": "25 kN"},
        },
        {"mu": 0.329066},
    ),
    # Bollard turns: textbook example; printed 2.53 turn
    (
        "capstan",
        {
            "slack_tension": "400 N",
            "mu": 0.329,
            "solve_for": "wrap_angle",
            "target": {"tight_tension": "75 kN"},
        },
        {"wrap_angle": "2.53186 turn"},
    ),
    # Flat belt torque: textbook example; printed 1777.3 N, 244.54 N*m
    (
        "capstan",
        {"tight_tension": "3000 N", "wrap_angle": "120 deg", "mu": 0.25, "drum_diameter": "400 mm"},
        {"slack_tension": "1777.15 N", "torque": "244.569 N*m"},
    ),
    # Flat belt mu needed: textbook example; printed 0.125
    (
        "capstan",
        {
            "tight_tension": "3000 N",
            "wrap_angle": "240 deg",
            "solve_for": "mu",
            "target": {"slack_tension": "1777.3 N"},
        },
        {"mu": 0.12498},
    ),
    # Rope mu: computed independently
    (
        "capstan",
        {
            "tight_tension": "600 N",
            "wrap_angle": "1.25 turn",
            "solve_for": "mu",
            "target": {"slack_tension": "100 N"},
        },
        {"mu": 0.228134},
    ),
    # McLean, Schaum Engineering Mechanics, example 9.20; printed 714 N
    (
        "capstan",
        {"tight_tension": "900 kg", "wrap_angle": "2 turn", "mu": 0.2},
        {"slack_tension": "714.928 N"},
    ),
    # edu.com homework solution 1323249, part b; printed 2.67 turn
    (
        "capstan",
        {
            "tight_tension": "20000 lbf",
            "mu": 0.3291,
            "solve_for": "wrap_angle",
            "target": {"slack_tension": "80 lbf"},
        },
        {"wrap_angle": "2.67022 turn"},
    ),
    # Four wraps: computed independently
    ("capstan", {"slack_tension": "1 N", "wrap_angle": "4 turns", "mu": 0.3}, {"tension_ratio": 1881.5}),
    # Wentzell, Machine Design, example 14.2; printed 19.12 in, 174.01 deg
    (
        "belt-length",
        {"large_diameter": "6 in", "small_diameter": "4 in", "belt_length": "54 in"},
        {"center_distance": "19.1199 in", "small_wrap_angle": "174.004 deg"},
    ),
    # Near equal pulleys: computed independently
    (
        "belt-length",
        {"small_diameter": "3 in", "large_diameter": "4 in", "center_distance": "24 in"},
        {"belt_length": "59.006 in"},
    ),
    # V belt power: textbook example; printed 31.415 m/s, 176.063 N, 222.292 N, 77.77 N*m, 24.433 kW
    (
        "belt-drive",
        {
            "groove_angle": "36 deg",
            "mass_per_length": "1.75 N/m",
            "small_diameter": "0.2 m",
            "speed": "3000 rpm",
            "wrap_angle": "170 deg",
            "max_tension": "1000 N",
            "mu": 0.3,
        },
        {
            "belt_speed": "31.4159 m/s",
            "centrifugal_tension": "176.123 N",
            "slack_tension": "222.349 N",
            "torque_per_belt": "77.7651 N*m",
            "power_per_belt": "24.4306 kW",
        },
    ),
    # V belt count: textbook example; printed 12.26 lbf, 27.417 lbf, 7.862 hp, 4
    (
        "belt-drive",
        {
            "groove_angle": "36 deg",
            "mass_per_length": "0.012 lbf/in",
            "small_diameter": "6 in",
            "speed": "2000 rpm",
            "wrap_angle": "165 deg",
            "max_tension": "110 lbf",
            "mu": 0.2,
            "power": "30 hp",
        },
        {
            "centrifugal_tension": "12.2703 lbf",
            "slack_tension": "27.4258 lbf",
            "power_per_belt": "7.86105 hp",
            "belts_needed": 4,
        },
    ),
    # Small pulley belt count: computed independently
    (
        "belt-drive",
        {
            "groove_angle": "36 deg",
            "mass_per_length": "0.012 lbf/in",
            "small_diameter": "3.7 in",
            "speed": "1800 rpm",
            "wrap_angle": "165 deg",
            "max_tension": "200 lbf",
            "mu": 0.3,
            "power": "25 hp",
        },
        {"belts_needed": 3, "power_per_belt": "9.73435 hp"},
    ),
    # Fast v belt: computed independently
    (
        "belt-drive",
        {
            "groove_angle": "36 deg",
            "mass_per_length": "2.2 N/m",
            "small_diameter": "180 mm",
            "speed": "3500 rpm",
            "wrap_angle": "160 deg",
            "max_tension": "1300 N",
            "mu": 0.33,
        },
        {"power_per_belt": "33.0651 kW"},
    ),
    # Khurmi & Gupta, Theory of Machines, example 11.11; printed 273 N*m, 13.76 kW
    (
        "belt-drive",
        {
            "large_diameter": "1.2 m",
            "small_diameter": "0.5 m",
            "center_distance": "4 m",
            "mass_per_length": "0.9 kg/m",
            "max_tension": "2000 N",
            "mu": 0.3,
            "large_speed": "200 rpm",
        },
        {"torque_per_belt": "273.715 N*m", "power_per_belt": "13.7584 kW"},
    ),
    # Bevan, The Theory of Machines, example 7.2; printed 32.5 hp, 66.9 ft/s
    (
        "belt-drive",
        {
            "initial_tension": "500 lbf",
            "belt_speed": "3600 ft/min",
            "wrap_angle": "165 deg",
            "mu": 0.3,
            "mass_per_length": "1.2 lb/ft",
        },
        {"power_per_belt": "32.4741 hp", "optimum_belt_speed": "66.8477 ft/s"},
    ),
    # Khurmi & Gupta, Theory of Machines, example 11.20; printed 20
    (
        "belt-drive",
        {
            "power": "600 kW",
            "small_diameter": "4 m",
            "speed": "90 rpm",
            "wrap_angle": "160 deg",
            "groove_angle": "45 deg",
            "mu": 0.28,
            "mass_per_length": "1.5 kg/m",
            "max_tension": "2400 N",
        },
        {"belts_needed": 20},
    ),
    # Jindal, Machine Design, example 21.3; printed 59.97 N, 102.7 N, 3.41 m
    (
        "belt-drive",
        {
            "small_diameter": "250 mm",
            "large_diameter": "625 mm",
            "center_distance": "1 m",
            "speed": "1000 rpm",
            "mass_per_length": "0.35 kg/m",
            "max_tension": "520.7 N",
            "groove_angle": "38 deg",
            "mu": 0.28,
        },
        {"centrifugal_tension": "59.9716 N", "slack_tension": "102.721 N", "belt_length": "3.40971 m"},
    ),
    # Band brake lever: textbook example; printed 475.791 N, 2475.79 N, 457.095 N
    (
        "band-brake",
        {
            "drum_diameter": "200 mm",
            "wrap_angle": "210 deg",
            "mu": 0.45,
            "torque": "200 N*m",
            "lever_length": "500 mm",
            "tight_arm": "100 mm",
            "slack_arm": "-40 mm",
        },
        {
            "slack_tension": "475.791 N",
            "tight_tension": "2475.79 N",
            "lever_force": "457.095 N",
            "self_locking": "never",
        },
    ),
    # Band from pressure: computed independently
    (
        "band-brake",
        {
            "drum_diameter": "600 mm",
            "wrap_angle": "270 deg",
            "mu": 0.3,
            "band_width": "80 mm",
            "max_pressure": "0.6 MPa",
            "lever_length": "800 mm",
            "slack_arm": "150 mm",
        },
        {"torque": "3269.21 N*m", "lever_force": "656.741 N"},
    ),
    # Sarkar, Theory of Machines, example 10.5; printed 3107.7 N, 982.7 N
    (
        "band-brake",
        {"torque": "340 N*m", "drum_diameter": "0.32 m", "wrap_angle": "220 deg", "mu": 0.3},
        {"tight_tension": "3106.86 N", "slack_tension": "981.863 N"},
    ),
    # interviewmania.com exam solution, machine design page 13; printed 11.56 kN
    (
        "band-brake",
        {"torque": "1000 N*m", "drum_diameter": "250 mm", "wrap_angle": "270 deg", "mu": 0.25},
        {"tight_tension": "11.5584 kN"},
    ),
    # Jindal, Machine Design, example 23.6; printed 437.5 N, 173.4 N, 366.52 W
    (
        "block-brake",
        {
            "torque": "35 N*m",
            "drum_diameter": "400 mm",
            "mu": 0.4,
            "normal_arm": "250 mm",
            "friction_arm": "80 mm",
            "lever_length": "550 mm",
            "speed": "100 rpm",
        },
        {"normal_force": "437.5 N", "lever_force": "173.409 N", "power": "366.519 W"},
    ),
    # Caliper new pads: computed independently
    (
        "disc-brake",
        {
            "outer_diameter": "280 mm",
            "inner_diameter": "180 mm",
            "pad_angle": "60 deg",
            "mu": 0.35,
            "clamp_force": "12 kN",
            "model": "uniform-pressure",
        },
        {"torque": "981.217 N*m", "max_pressure": "1.9929 MPa"},
    ),
    # Caliper wider pads: computed independently
    (
        "disc-brake",
        {
            "outer_diameter": "280 mm",
            "inner_diameter": "180 mm",
            "pad_angle": "110 deg",
            "mu": 0.35,
            "clamp_force": "12 kN",
            "model": "uniform-pressure",
        },
        {"torque": "981.217 N*m", "max_pressure": "1.08703 MPa"},
    ),
    # Clutch capacity: textbook example; printed 3.48 in, 979.421 lbf*in
    (
        "disc-clutch",
        {
            "outer_diameter": "6 in",
            "diameter_ratio": 0.58,
            "friction_surfaces": 1,
            "mu": 0.3,
            "max_pressure": "100 psi",
        },
        {"inner_diameter": "3.48 in", "torque": "979.421 lbf*in"},
    ),
    # Clutch clamp force: textbook example; printed 562.588 lbf
    (
        "disc-clutch",
        {
            "outer_diameter": "6 in",
            "inner_diameter": "3.48 in",
            "friction_surfaces": 1,
            "mu": 0.3,
            "torque": "400 lbf*in",
        },
        {"axial_force": "562.588 lbf"},
    ),
    # Clutch pressures: textbook example; printed 0.2546 MPa, 0.1273 MPa, 0.17 MPa
    (
        "disc-clutch",
        {"outer_diameter": "200 mm", "inner_diameter": "100 mm", "mu": 0.3, "axial_force": "4 kN"},
        {"max_pressure": "0.254648 MPa", "min_pressure": "0.127324 MPa", "average_pressure": "0.169765 MPa"},
    ),
    # Clutch power: textbook example; printed 3142 N, 235.65 N*m, 61.693 kW
    (
        "disc-clutch",
        {
            "outer_diameter": "300 mm",
            "inner_diameter": "200 mm",
            "mu": 0.3,
            "max_pressure": "0.1 MPa",
            "speed": "2500 rpm",
        },
        {"axial_force": "3141.59 N", "torque": "235.619 N*m", "power": "61.685 kW"},
    ),
    # Khurmi & Gupta, Theory of Machines, example 10.24; printed 240 mm, 1446 N
    (
        "disc-clutch",
        {
            "speed": "3000 rpm",
            "mu": 0.255,
            "diameter_ratio": 0.8,
            "max_pressure": "0.1 MPa",
            "solve_for": "outer_diameter",
            "target": {"power": "25 kW"},
        },
        {"outer_diameter": "239.841 mm", "axial_force": "1445.72 N"},
    ),
    # Khurmi & Gupta, Theory of Machines, example 10.29; printed 0.062 MPa
    (
        "disc-clutch",
        {
            "driving_discs": 3,
            "driven_discs": 2,
            "mu": 0.3,
            "outer_diameter": "240 mm",
            "inner_diameter": "120 mm",
            "power": "25 kW",
            "speed": "1575 rpm",
        },
        {"max_pressure": "0.0620476 MPa"},
    ),
    # Bevan, The Theory of Machines, example 6.5; printed 10
    (
        "disc-clutch",
        {
            "speed": "3600 rpm",
            "outer_diameter": "10 in",
            "inner_diameter": "8 in",
            "average_pressure": "20 psi",
            "mu": 0.07,
            "solve_for": "friction_surfaces",
            "target": {"power": "100 hp"},
        },
        {"friction_surfaces": 10},
    ),
    # Khurmi & Gupta, Theory of Machines, example 10.32; printed 3540 N, 54.7 mm
    (
        "cone-clutch",
        {
            "speed": "1000 rpm",
            "cone_half_angle": "12.5 deg",
            "mean_diameter": "500 mm",
            "mu": 0.2,
            "average_pressure": "0.1 MPa",
            "solve_for": "face_width",
            "target": {"power": "45 kW"},
        },
        {"engagement_force": "3538.29 N", "face_width": "54.7134 mm"},
    ),
    # Wentzell, Machine Design, example 16.3; printed 234.75 lbf*in
    (
        "cone-clutch",
        {"cone_half_angle": "20 deg", "mu": 0.35, "mean_diameter": "12 in", "engagement_force": "75 lbf"},
        {"torque": "234.755 lbf*in"},
    ),
    # Jindal, Machine Design, example 22.10; printed 1.93 kg
    (
        "centrifugal-clutch",
        {
            "speed": "1400 rpm",
            "engagement_speed": "1120 rpm",
            "shoes": 4,
            "mu": 0.22,
            "drum_diameter": "320 mm",
            "shoe_radius": "130 mm",
            "solve_for": "shoe_mass",
            "target": {"power": "40 kW"},
        },
        {"shoe_mass": "1.92638 kg"},
    ),
]


@pytest.mark.parametrize(("calculator", "inputs", "expected"), EXAMPLES)
def test_worked_example(calculator, inputs, expected):
    assert_answer(calculator, inputs, expected)
