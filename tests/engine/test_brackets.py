import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq, fminbound

from handbook.engine import brackets

SHAPES = [math.log, math.sqrt, math.atan, lambda x: x**5, lambda x: -1 / x, lambda x: math.exp(x / 3)]


@given(st.sampled_from(SHAPES), st.floats(0.02, 90))
def test_a_root_agrees_with_scipy_at_a_like_cost(shape, place):
    calls = []

    def miss(x):
        calls.append(x)
        return shape(x) - shape(place)

    theirs, report = brentq(miss, 0.01, 100, xtol=1e-30, rtol=1e-15, maxiter=200, full_output=True)
    calls.clear()
    assert brackets.root(miss, 0.01, 100) == pytest.approx(theirs, rel=1e-12)
    assert len(calls) <= report.function_calls + 15


def test_a_jump_is_closed_in_on():
    assert brackets.root(lambda x: -1.0 if x < math.e else 2.0, 0, 10) == pytest.approx(math.e, rel=1e-14)


@given(st.floats(0.3, 0.7), st.sampled_from([0.5, 1, 2]))
def test_a_dip_agrees_with_scipy(place, power):
    def depth(x):
        return abs(x - place) ** power

    assert brackets.dip(depth, 0, 0.5, 1, 1e-9) == pytest.approx(fminbound(depth, 0, 1, xtol=1e-9), abs=1e-7)
