"""An answer that rests on a site's own belt section says so."""

from dataclasses import replace

import pytest

import handbook

DRIVE = {"small_diameter": "140 mm", "large_diameter": "280 mm", "speed": "1450 rpm"}
DUTY = {"power": "5 kW", "speed": "1450 rpm", "output_speed": "725 rpm", "center_distance": "500..700 mm"}


@pytest.fixture
def sites_b(catalogue, monkeypatch):
    own = replace(catalogue.sections["B"], is_site=True, mass_per_length=None)
    monkeypatch.setitem(catalogue.sections, "B", own)


def codes(answer):
    return {warning["code"] for warning in answer.to_dict()["warnings"]}


@pytest.mark.parametrize("section", ["A", "B"])
def test_only_a_sites_section_is_said_to_be_the_sites(sites_b, section):
    drive = handbook.calculate("belt-drive", **DRIVE, belt=f"{section}75")
    selection = handbook.select("belt", **DUTY, sections=[section])
    assert ("site_record" in codes(drive)) == (section == "B")
    assert ("site_record" in codes(selection)) == (section == "B")
    assert ("belt_mass_unknown" in codes(drive)) == (section == "B")
