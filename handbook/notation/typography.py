"""Folds the many ways to typeset a sign into the one way that the grammars know."""

import re
import unicodedata

from handbook.errors import quoted
from handbook.notation.errors import NotationError

MAX_TEXT_LENGTH = 200

_LOOK_ALIKES = {
    "-": "‐‑‒–—―−﹣",
    "'": "′’‘´`",
    '"': "″”“„",
    "/": "⁄∕",
    "*": "·⋅•∙∗",
    "×": "✕✖⨯",
    "°": "º˚",
    "μ": "µ",
    "...": "…",
    "~": "〜",
    "": "\u00ad\u200b\u200e\u200f\u2060\ufeff",
}
# Full-width ASCII, the one-character units of East Asian text, ℃, ℉ and №. Normalising
# everything would also turn 10² into 102.
_COMPATIBLE = [*range(0xFF01, 0xFF5F), *range(0x3380, 0x33E0), 0x2103, 0x2109, 0x2116, 0x212A]
_SIGNS = {ord(sign): plain for plain, signs in _LOOK_ALIKES.items() for sign in signs}
_SIGNS |= {code: unicodedata.normalize("NFKC", chr(code)).translate(_SIGNS) for code in _COMPATIBLE}

_FRACTION = re.compile("([0-9]?)([¼-¾⅐-⅞]|[⁰¹²³⁴-⁹]+/[₀-₉]+)([0-9]?)")
_EXPONENT = re.compile("⁻?[⁰¹²³⁴-⁹]+")


def plain(text: object) -> str:
    """The text with plain signs and single spaces. Refuses what is not text, or is too long.

    >>> plain("−1¼\N{NO-BREAK SPACE}N·mm⁻²")
    '-1 1/4 N*mm^-2'
    """
    if not isinstance(text, str):
        raise NotationError(f"Give text, not {described(text)}.")
    if len(text) > MAX_TEXT_LENGTH:
        raise NotationError(f"{quoted(text)} is too long. Use at most {MAX_TEXT_LENGTH} characters.")
    if not text.isascii():
        text = _FRACTION.sub(_spelled_fraction, text.translate(_SIGNS))
        text = _EXPONENT.sub(lambda found: "^" + _full_size(found[0]), text)
    return " ".join(text.replace("''", '"').split())


def _spelled_fraction(found: re.Match[str]) -> str:
    """Keeps the digits on either side apart from the fraction's own: 1¼ is not 11/4."""
    return " ".join(filter(None, (found[1], _full_size(found[2]), found[3])))


def _full_size(text: str) -> str:
    return unicodedata.normalize("NFKC", text).translate(_SIGNS)


def described(value: object) -> str:
    """What a value of the wrong type is, in the words of JSON."""
    if value is None:
        return "null"
    names = {bool: "true or false", int: "a number", float: "a number", list: "a list", dict: "an object"}
    return names.get(type(value), f"a value of type {type(value).__name__}")
