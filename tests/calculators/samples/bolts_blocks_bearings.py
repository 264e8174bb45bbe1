_BOLT = {"thread": "M12", "grade": "10.9"}
_CRATE = {"weight": "800 N", "incline_angle": "15 deg", "base_width": "600 mm", "cg_height": "500 mm"}
_WEDGE = {"load": "2 kN", "wedge_angle": "12 deg"}
_PULLEY = {"load": "2 kN", "pulley_diameter": "120 mm", "shaft_diameter": "30 mm"}
_WHEEL = {"load": "5 kN", "wheel_diameter": "300 mm"}


def _pair(prefix, materials, source):
    """Every input of one looked-up contact."""
    inputs = {"materials": materials, "condition": "lubricated", "motion": "running", "source": source}
    return {prefix + name: value for name, value in inputs.items()}


_SCREW = ("steel on bronze", "shigley")
_COLLAR = ("hard steel on bronze", "shigley")

SAMPLES = [
    ("turnbuckle", {"thread": "Tr20x4", **_pair("", *_SCREW), "load": "8 kN"}),
    ("turnbuckle", {"major_diameter": "1 in", "tpi": 5, "form": "acme", "starts": 2, "mu": 0.1}),
    ("turnbuckle", {"mean_diameter": "22 mm", "pitch": "3 mm", "thread_angle": "60 deg", "mu": 0.15}),
    (
        "turnbuckle",
        {"minor_diameter": "14 mm", "pitch": "4 mm", "mu": 0.2, "load": "8 kN", "travel": "30 mm"},
    ),
    ("bolt", {**_BOLT, "mu": 0.12, "head_mu": 0.16, "yield_utilization": 0.8}),
    ("bolt", {**_BOLT, "friction_class": "B", "preload": "40 kN"}),
    ("bolt", {**_BOLT, "finish": "zinc plated", "power": "200 W", "speed": "20 rpm"}),
    ("bolt", {**_BOLT, **_pair("", *_SCREW), **_pair("head_", *_COLLAR)}),
    ("bolt", {"thread": "3/4-10 UNC", "grade": "5", "nut_factor": 0.2, "proof_fraction": 0.75}),
    ("bolt", {"thread": "M8", "grade": "A2-70", "mu": 0.2, "torque": "20 N*m"}),
    (
        "bolt",
        {
            "thread": "M10",
            "mu": 0.14,
            "preload": "20 kN",
            "bearing_diameter": "18 mm",
            "hole_diameter": "12 mm",
        },
    ),
    ("incline", {**_CRATE, "mu": 0.5, "force": "300 N", "force_angle": "10 deg", "force_height": "700 mm"}),
    ("incline", {**_CRATE, "mu": 0.3, "mu_kinetic": 0.2, "force": "600 N", "force_angle": "horizontal"}),
    ("incline", {**_CRATE, "mu": 0.4, "force": "200 N", "force_angle": "170 deg"}),
    ("incline", {**_CRATE, **_pair("", *_COLLAR)}),
    ("wedge", {**_WEDGE, "mu": 0.1, "flat_mu": 0.05, "guide_mu": 0.3}),
    ("wedge", {**_WEDGE, "sloping_face": "fixed", "mu": 0.3}),
    ("wedge", {**_WEDGE, "arrangement": "shift", "mu": 0.3, "guide_mu": 0.6}),
    ("wedge", {**_WEDGE, "arrangement": "shift", "sloping_face": "fixed", "mu": 0.3}),
    ("wedge", {**_WEDGE, **_pair("", *_COLLAR), **_pair("flat_", *_COLLAR), **_pair("guide_", *_COLLAR)}),
    ("sliding-guide", {"guide_length": "60 mm", "mu": 0.3, "load_offset": "150 mm"}),
    ("sliding-guide", {"guide_length": "60 mm", **_pair("", *_COLLAR)}),
    ("thrust-bearing", {"load": "5 kN", "outer_diameter": "80 mm", "cone_half_angle": "60 deg", "mu": 0.1}),
    (
        "thrust-bearing",
        {
            "load": "100 kN",
            "outer_diameter": "600 mm",
            "inner_diameter": "300 mm",
            "collars": 6,
            "model": "uniform-wear",
            **_pair("", *_COLLAR),
        },
    ),
    ("journal-bearing", {"load": "3 kN", "shaft_diameter": "40 mm", **_pair("", *_COLLAR)}),
    ("pulley", {**_PULLEY, "mu": 0.2, "wrap_angle": "90 deg", "pulley_weight": "150 N"}),
    ("pulley", {**_PULLEY, **_pair("", *_COLLAR)}),
    ("rolling-resistance", {"load": "5 kN", "rolling_coefficient": 0.02, "incline_angle": "-5 deg"}),
    (
        "rolling-resistance",
        {**_WHEEL, "rolling_lever_arm": "0.5 mm", "axle_diameter": "40 mm", "axle_mu": 0.1},
    ),
    (
        "rolling-resistance",
        {**_WHEEL, "materials": "steel on steel", "axle_diameter": "40 mm", **_pair("axle_", *_COLLAR)},
    ),
]
