"""Reads the number at the start of a text: decimals, grouped digits, exponents and fractions."""

import re
from typing import NamedTuple

from handbook.errors import quoted
from handbook.notation.errors import NotationError

# A whole, decimal or fractional size, as designations write it.
SIZE = r"(?:(?:[0-9]+[ -])?[0-9]+/[0-9]+|[0-9]+(?:\.[0-9]+)?|\.[0-9]+)"

_FRACTION = re.compile(r"(?:([1-9][0-9]*)[ -])?([0-9]+) ?/ ?([0-9]+)")
_DECIMAL = re.compile(
    r"(?P<digits>[1-9][0-9]{0,2}(?:[ '][0-9]{3}(?![0-9]))+(?:[.,][0-9]+)?|[.,]?[0-9][0-9.,]*)"
    r"(?:(?:[eE]| ?[x×*] ?10 ?\^ ?)(?P<exponent>[-+]?[0-9]+))?"
)
_UNGROUPED = re.compile(r"[0-9]*[.,][0-9]+|[0-9]+\.?")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]+)?")
_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")


class Numeral(NamedTuple):
    """A number and the text after it. A `doubtful` one is written like 1,500 and valued as 1500."""

    value: float
    rest: str
    doubtful: bool = False


def leading_number(text: str) -> Numeral:
    """The number that a plain text starts with.

    >>> leading_number("-1 1/4 in")
    Numeral(value=-1.25, rest='in', doubtful=False)
    """
    sign = -1.0 if text.startswith("-") else 1.0
    unsigned = text[1:].lstrip() if text.startswith(("-", "+")) else text
    if found := _FRACTION.match(unsigned):
        return Numeral(sign * _fraction(found), unsigned[found.end() :].strip())
    if found := _DECIMAL.match(unsigned):
        digits = found["digits"]
        doubtful = _EITHER_WAY.fullmatch(digits) is not None
        decimal = digits.replace(",", "") if doubtful else with_point(digits)
        value = float(f"{decimal}e{found['exponent'] or 0}")
        return Numeral(sign * value, unsigned[found.end() :].strip(), doubtful)
    raise NotationError(f"{quoted(text)} does not start with a number.")


def size_value(text: str) -> float:
    """The value of a text that matches SIZE."""
    return leading_number(text).value


def _fraction(found: re.Match[str]) -> float:
    whole, numerator, denominator = (float(part or 0) for part in found.groups())
    if denominator == 0:
        raise NotationError(f"{quoted(found[0])} divides by zero.")
    if whole and numerator >= denominator:
        raise NotationError(f"{quoted(found[0])} is not a mixed fraction. Write one such as 1 1/4.")
    return whole + numerator / denominator


def with_point(digits: str) -> str:
    """The digits with a decimal point and no grouping. A lone point or comma is the decimal sign."""
    digits = digits.replace(" ", "").replace("'", "")
    if _UNGROUPED.fullmatch(digits):
        return digits.replace(",", ".")
    if grouped := _GROUPED.fullmatch(digits):
        return digits.replace(grouped[1], "").replace(",", ".")
    raise NotationError(f"{quoted(digits)} is not a number. Write one such as 1250.5.")
