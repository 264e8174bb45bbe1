"""Comparing an answer with figures from outside the program."""

import pint
import pytest

import handbook

UNITS = pint.UnitRegistry()


def assert_figures(values, expected, tolerance=1e-3):
    """Each expected figure is "16.2 N*m", a plain number, a (min, max) pair, a verdict or a text."""
    for name, wanted in expected.items():
        got = values[name]
        if not isinstance(got, dict):
            assert got == wanted, name
        elif "verdict" in got:
            assert (got["verdict"], got["value"]) == (wanted, wanted == "always"), name
        elif isinstance(got.get("value"), str):
            assert got["value"] == wanted, name
        else:
            ends = (
                zip(("min", "max"), wanted, strict=True) if isinstance(wanted, tuple) else [("value", wanted)]
            )
            for end, figure in ends:
                number, _, unit = str(figure).partition(" ")
                value = UNITS.Quantity(got[end], got.get("unit", "")).to(unit).magnitude
                assert value == pytest.approx(float(number), rel=tolerance, abs=1e-9), f"{name} {end}"


def assert_answer(calculator, inputs, expected, tolerance=1e-3):
    assert_figures(handbook.calculate(calculator, **inputs).to_dict()["results"], expected, tolerance)


def refusal(calculator, **inputs):
    """The messages, by field, with which a request is refused."""
    with pytest.raises(handbook.InputError) as caught:
        handbook.calculate(calculator, **inputs)
    return {name: " ".join(messages) for name, messages in caught.value.errors.items()}


def warning_codes(calculator, **inputs):
    return {notice.code for notice in handbook.calculate(calculator, **inputs).warnings}
