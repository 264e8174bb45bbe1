import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from handbook.notation import kinds
from handbook.notation.display import format_number, format_quantity
from handbook.notation.quantities import parse_quantity
from handbook.notation.span import Span
from handbook.notation.units import KINDS


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0.15, "0.15"),
        (2.0, "2"),
        (-16.17963, "-16.18"),
        (9999.7, "10000"),
        (25432.1, "25432"),
        (0.000012344, "0.00001234"),
        (2.1e11, "2.1e11"),
        (-0.0, "0"),
    ],
)
def test_numbers(value, text):
    assert format_number(value) == text


def test_quantities():
    assert format_quantity(math.pi / 6, kinds.ANGLE, "si") == "30°"
    assert format_quantity(100, kinds.TEMPERATURE, "us") == "212 °F"
    assert format_quantity(Span(-0.001, 0.002), kinds.LENGTH, "si") == "-1 to 2 mm"
    assert format_quantity(Span(0.15, 0.150001), kinds.NUMBER, "si") == "0.15"


@settings(derandomize=True, deadline=None, max_examples=300)
@given(
    ends=st.lists(st.floats(-1e30, 1e30), min_size=2, max_size=2).map(sorted),
    kind=st.sampled_from(KINDS),
    system=st.sampled_from(["si", "us"]),
)
def test_what_is_shown_reads_back(ends, kind, system):
    slack = 0.06 if kind is kinds.TEMPERATURE else 1e-300
    text = format_quantity(Span(*ends), kind, system)
    assert parse_quantity(text, kind) == pytest.approx(ends, rel=1e-3, abs=slack)
