"""Splits a pair of materials in two. The names are looked up elsewhere."""

import re

from handbook.errors import quoted
from handbook.notation.errors import NotationError
from handbook.notation.typography import plain

# The surest joint first: hyphens and slashes also occur inside names, as in nylon 6/6.
_JOINTS = [
    re.compile(joint, re.IGNORECASE)
    for joint in (
        r" on ",
        r"[ _-]on[ _-]",
        r"[ _-](?:vs\.?|versus|against)[ _-]",
        r" [/-] ",
        r"(?<![0-9])/|/(?![0-9])",
    )
]


def parse_pair(text: str) -> tuple[str, str]:
    """The two names, as typed and in order.

    >>> parse_pair("nylon 6/6  on copper-lead alloy")
    ('nylon 6/6', 'copper-lead alloy')
    """
    pair = plain(text)
    for joint in _JOINTS:
        names = [name.strip(" -") for name in joint.split(pair)]
        if len(names) == 2 and all(names):
            return names[0], names[1]
        if len(names) > 1:
            break
    raise NotationError(f"{quoted(text)} is not two materials. Join them with 'on', as in steel on bronze.")
