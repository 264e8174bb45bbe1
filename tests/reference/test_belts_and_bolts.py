"""Expected figures are those of the Optibelt manual, ISO 898-1, SAE J429, ISO 4014 and Shigley."""

import math

import pytest
from pytest import approx

from handbook.errors import InputError
from handbook.reference.belts import find_belt, find_groove_angle, find_section, nearest_stock_belt
from handbook.reference.bolts import find_clearance_hole, find_grade, find_hex_head, safe_thread_pressure

MM, INCH, MPA, KSI, FT_MIN = 1e-3, 0.0254, 1e6, 6.894757e6, 0.00508


@pytest.mark.parametrize(
    ("text", "designation", "is_stock", "lengths"),
    [
        ("b 60", "B60", True, (1525, 1565, 1594)),
        ("Z 12 1/2", "Z12.5", True, (315, 337, 353)),
        ("C55", "C55", True, (1400, 1458, 1488)),
        ("spz1250", "SPZ 1250", True, (1212, 1250, 1263)),
        ("SPZ 1255", "SPZ 1255", False, (1217, 1255, 1268)),
        ("3V500", "3V500", True, (1228, 1266, 1270)),
        ("8V 1000", "8V1000", True, (2420, None, 2540)),
        ("4L500", "4L500", True, (None, None, 1270)),
    ],
)
def test_the_three_lengths_are_kept_apart(catalogue, text, designation, is_stock, lengths):
    belt = find_belt(catalogue, text)
    assert (belt.designation, belt.is_stock) == (designation, is_stock)
    found = (belt.inside_length, belt.datum_length, belt.outside_length)
    assert [length and round(length / MM, 6) for length in found] == list(lengths)


def test_the_working_length_follows_the_pulley_diameters(catalogue):
    assert [find_belt(catalogue, text).length for text in ("B60", "3V500")] == approx([1.565, 1.27])


@pytest.mark.parametrize(("text", "hint"), [("B", "number"), ("Q60", "SPZ"), ("A1250", "A16"), ("60", "B60")])
def test_belt_refusals(catalogue, text, hint):
    with pytest.raises(InputError) as refusal:
        find_belt(catalogue, text)
    assert hint in refusal.value.errors["belt"][0]


def test_every_stock_belt_is_found_by_its_designation(catalogue, seed_rows):
    belts = [belt for stock in catalogue.stock_belts.values() for belt in stock]
    assert len(belts) == len(seed_rows["belts"])
    assert all(find_belt(catalogue, belt.designation) is belt for belt in belts)


@pytest.mark.parametrize(
    ("length", "designation"), [(4.033, "SPB 4000"), (0.1, "SPB 1250"), (99, "SPB 8000")]
)
def test_nearest_stock_belt(catalogue, length, designation):
    assert nearest_stock_belt(catalogue, find_section(catalogue, "spb"), length).designation == designation


@pytest.mark.parametrize(("name", "diameter", "angle"), [("A", 118, 34), ("A", 130, 38), ("3V", 200, 40)])
def test_groove_angle(catalogue, name, diameter, angle):
    assert math.degrees(find_groove_angle(find_section(catalogue, name), diameter * MM).angle) == approx(
        angle
    )


def test_a_light_duty_section_has_no_groove_table_or_rating(catalogue):
    assert find_groove_angle(find_section(catalogue, "4L"), 0.1) is None
    assert "4L" not in catalogue.belt_ratings


def test_the_rating_tables_give_the_manuals_example(catalogue):
    rating, diameter, x = catalogue.belt_ratings["SPB"], 280, 280 * 1485 / 1000
    basic = x * (rating.c1 - rating.c2 / diameter - rating.c3 * x**2 - rating.c4 * math.log10(x))
    assert basic == approx(20.63, rel=0.002)
    assert dict(rating.length_factors)[4000 * MM] == 1.02


def test_a_rating_keeps_to_its_makers_factors(catalogue):
    rating = catalogue.belt_ratings["3V"]
    assert (rating.maker, rating.rated_as, rating.c1) == ("Optibelt", "SPZ", catalogue.belt_ratings["SPZ"].c1)
    assert {round(math.degrees(angle)): factor for angle, factor in rating.arc_factors}[119] == 0.94
    assert rating.length_factors[0] == approx((0.673, 0.84))


def test_a_site_overlays_a_section(with_site):
    row = {"name": "b", "top_width_mm": 16.5, "height_mm": 11, "mass_per_length_kg_m": 0.17}
    section = find_section(with_site(belt_sections=[row]), "B")
    assert (section.name, section.mass_per_length, section.max_speed, section.is_site) == (
        "B",
        0.17,
        30,
        True,
    )


def test_a_sites_own_section_has_no_numbered_belts(with_site):
    catalogue = with_site(belt_sections=[{"name": "Y", "top_width_mm": 6, "height_mm": 4}])
    assert nearest_stock_belt(catalogue, find_section(catalogue, "y"), 1) is None
    with pytest.raises(InputError, match="Give its length"):
        find_belt(catalogue, "Y20")


@pytest.mark.parametrize(
    ("text", "diameter", "grade", "yield_strength"),
    [
        ("8.8", 16 * MM, "8.8", 640 * MPA),
        ("class 8,8", 18 * MM, "8.8", 660 * MPA),
        ("ISO 898-1 10.9", 10 * MM, "10.9", 940 * MPA),
        ("grade 5", INCH, "5", 92 * KSI),
        ("SAE 5", 1.125 * INCH, "5", 81 * KSI),
        ("SAE J429 Gr. 8", 0.25 * INCH, "8", 130 * KSI),
        ("a2 70", 8 * MM, "A2-70", 450 * MPA),
    ],
)
def test_grades(catalogue, text, diameter, grade, yield_strength):
    found = find_grade(catalogue, text, diameter)
    assert (found.grade, found.yield_strength) == (grade, approx(yield_strength))


@pytest.mark.parametrize(
    ("text", "hint"), [("9.8", "M1.6 to M16"), ("class 8", "8.8"), ("SAE 8.8", "8.2"), ("9", "A2-70")]
)
def test_grade_refusals(catalogue, text, hint):
    with pytest.raises(InputError) as refusal:
        find_grade(catalogue, text, 20 * MM)
    assert hint in refusal.value.errors["grade"][0]


def test_heads_and_holes(catalogue):
    assert find_hex_head(catalogue, 10 * MM).bearing_diameter == approx(14.63 * MM)
    assert find_clearance_hole(catalogue, 12 * MM).medium == approx(13.5 * MM)
    assert find_hex_head(catalogue, INCH / 2) is None


@pytest.mark.parametrize(
    ("materials", "feet_a_minute", "psi"),
    [
        ("steel on bronze", 0, (2500, 3500)),
        ("mild steel on bronze", 5, (1600, 2500)),
        ("steel on bronze", 15, (800, 1400)),
        ("steel on bronze", 45, (150, 240)),
        ("steel on cast iron", 30, (600, 1000)),
    ],
)
def test_safe_thread_pressure(catalogue, materials, feet_a_minute, psi):
    duty = safe_thread_pressure(catalogue, materials, feet_a_minute * FT_MIN)
    assert [end / KSI * 1000 for end in duty.pressure] == approx(psi)


@pytest.mark.parametrize("materials", ["steel on cast iron", "metal on metal", "bronze on steel"])
def test_no_safe_pressure_is_invented(catalogue, materials):
    assert safe_thread_pressure(catalogue, materials, 60 * FT_MIN) is None


@pytest.mark.parametrize("text", ["A 100 mm", "3V 1000 mm", "4L 900mm"])
def test_millimetres_are_never_taken_for_a_number_in_inches(catalogue, text):
    with pytest.raises(InputError, match="not numbered in mm"):
        find_belt(catalogue, text)
    assert find_belt(catalogue, "SPZ 1250 mm").designation == "SPZ 1250"
