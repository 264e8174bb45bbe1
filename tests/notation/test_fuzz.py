"""Whatever the text, a parser gives a sound value or a NotationError."""

import math
import random
from contextlib import suppress

import pytest

from handbook.mechanics.thread_profiles import PROFILES
from handbook.notation.belts import parse_belt
from handbook.notation.errors import NotationError
from handbook.notation.pairs import parse_pair
from handbook.notation.quantities import kinds_of, parse_count, parse_quantity
from handbook.notation.threads import parse_thread, thread_designation
from handbook.notation.units import KINDS

NUMBERS = "0 1 2 7 10 32 000 1.5 .5 1,500 1/4 1/0 1e308 e-999 ½ ² ⁻¹ ٣ ① 99999999999999999999"
SIGNS = [*" " * 8, *"--..,/()'\"°%±×*^#x~−\0\n\ud800İß", "..", "+/-", "**"]
WORDS = "kN N m mm in ft lb min s deg K F ton per sq to on M Tr Sq W P L Ph UNC ACME LH 6g 2A starts B SPZ"


def random_text(rng):
    pieces = [
        rng.choice(rng.choice((NUMBERS.split(), SIGNS, SIGNS, WORDS.split())))
        for _ in range(rng.randint(0, 7))
    ]
    return (rng.choice(("", "M", "Tr")) + rng.choice(NUMBERS.split()) + "".join(pieces)) * rng.choice(
        (1, 1, 1, 1, 20)
    )


def random_value(rng, depth=0):
    if depth < 3 and rng.random() < 0.4:
        keys = rng.sample(["value", "min", "max", "unit", 1], rng.randint(0, 4))
        return {key: random_value(rng, depth + 1) for key in keys}
    return rng.choice(
        [
            random_text(rng),
            rng.choice(WORDS.split()),
            1,
            -0.0,
            1e308,
            math.nan,
            10**5000,
            None,
            True,
            [],
            b"1",
        ]
    )


def check_parsers(rng):
    """Returns how many of the parsers accepted their input."""
    text, accepted = random_text(rng), 0
    with suppress(NotationError):
        low, high = parse_quantity(random_value(rng), rng.choice(KINDS))
        assert low <= high and math.isfinite(low + high)
    for kind in kinds_of(text):
        low, high = parse_quantity(text, kind)
        assert low <= high and math.isfinite(low + high), text
        assert parse_quantity(text.ljust(200), kind) == (low, high), text  # takes the slow path
        accepted += 1
    with suppress(NotationError):
        assert type(parse_count(text)) is int
    with suppress(NotationError):
        assert all(parse_pair(text))
    with suppress(NotationError):
        assert 0 < (parse_belt(text, ["B", "ß1"]).number or 1) < math.inf
    with suppress(NotationError):
        for spec in parse_thread(text):
            assert spec.form in PROFILES and 0 <= (spec.pitch or 0) < spec.major_diameter < math.inf, text
            assert thread_designation(
                spec.form, spec.major_diameter, spec.pitch or 1e-4, spec.series, spec.starts
            )
            accepted += 1
    return accepted


@pytest.mark.parametrize("seed", range(3))
def test_random_text(seed):
    rng = random.Random(seed)
    assert sum(check_parsers(rng) for _ in range(300)) > 10
