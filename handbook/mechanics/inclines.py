"""A block on a slope, under its weight and one more force.

`slope` is the rise from the horizontal. `direction` is the force's angle from the up-slope direction,
positive away from the surface. A function returns None where no force in that direction will do.
"""

import math

_ROUNDING = 1e-9  # a cosine this small is a right angle, missed by rounding


def normal_force(weight: float, slope: float, force: float, direction: float) -> float:
    """W cos θ − P sin β."""
    return weight * math.cos(slope) - force * math.sin(direction)


def uphill_force(weight: float, slope: float, force: float, direction: float) -> float:
    """What friction has to resist: P cos β − W sin θ."""
    return force * math.cos(direction) - weight * math.sin(slope)


def lifts_off(weight: float, slope: float, force: float, direction: float) -> bool:
    """Whether the force pulls away from the surface so hard that nothing is left to press on it."""
    pulls_away = force * math.sin(direction) > _ROUNDING * weight
    return pulls_away and normal_force(weight, slope, force, direction) < _ROUNDING * weight


def force_up(weight: float, slope: float, direction: float, mu: float) -> float | None:
    """The force at which the block is about to slide up: W (sin θ + μ cos θ) / (cos β + μ sin β).

    >>> round(force_up(800, math.radians(25), math.radians(-25), 0.35))
    780
    """
    load = math.sin(slope) + mu * math.cos(slope)
    return _balance(weight, slope, direction, load, math.cos(direction) + mu * math.sin(direction))


def force_hold(weight: float, slope: float, direction: float, mu: float) -> float | None:
    """The least force that stops it sliding down: as `force_up` with friction reversed, or none at all.

    >>> round(force_hold(800, math.radians(25), math.radians(-25), 0.35))
    80
    """
    return 0.0 if slope <= math.atan(mu) else force_up(weight, slope, direction, -mu)


def force_down(weight: float, slope: float, direction: float, mu: float) -> float | None:
    """The force at which it is about to slide down: W (μ cos θ − sin θ) / (μ sin β − cos β).

    >>> force_down(100, 0.0, math.pi, 0.25)
    25.0
    """
    return 0.0 if slope >= math.atan(mu) else force_up(weight, -slope, math.pi - direction, mu)


def tipping_force(
    weight: float, slope: float, direction: float, base_width: float, cg_height: float, force_height: float
) -> float | None:
    """The force that tips the block over its uphill edge, if its base cannot slide.

    >>> tipping_force(100, 0.0, 0.0, 1.0, 1.0, 2.0)
    25.0
    """
    half = base_width / 2
    load = math.sin(slope) * cg_height / half + math.cos(slope)
    return _balance(
        weight, slope, direction, load, math.cos(direction) * force_height / half + math.sin(direction)
    )


def tipping_moment(push: float, friction: float, cg_height: float, force_height: float) -> float:
    """The moment about the centre of gravity that the normal force must balance, positive uphill.

    `push` is the force's part up the slope and `friction` acts down it. It holds at rest and while sliding.
    """
    return push * (force_height - cg_height) + friction * cg_height


def _balance(weight: float, slope: float, direction: float, load: float, effect: float) -> float | None:
    """The force for which force × effect = weight × load, if there is one that leaves the block seated."""
    if effect < _ROUNDING:
        return None
    force = weight * load / effect
    return None if lifts_off(weight, slope, force, direction) else force
