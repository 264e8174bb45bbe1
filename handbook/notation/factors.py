"""Conversion factors from pint. Only the program's own unit names ever come here.

pint's default registry parses a thousand definitions and takes a third of a second. This one is given
just the lines of pint's own files that a unit needs, on first use, and writes nothing to disk.
"""

import math
import re
import threading
from functools import cache
from importlib.resources import files
from typing import Any

_NAME = re.compile(r"(?<![\w.\[])[^\W\d]\w*")
_PREFIXES = ("micro", "milli", "centi", "deci", "deca", "kilo", "mega", "giga", "m", "k", "M")

_lock = threading.Lock()  # a registry is not thread-safe


@cache  # bounded by the names in the source
def convert(value: float, unit: str, target: str) -> float:
    """`value` of `unit` in `target`.

    >>> convert(1, "inch", "m")
    0.0254
    """
    with _lock:
        registry, unused = _registry()
        _define(f"{unit} {target}", registry, unused)
        result = float(registry.convert(value, unit, target))
    # A chain of definitions leaves noise in the last digit of a factor that is exact.
    short = float(f"{result:.12g}")
    return short if math.isclose(short, result, rel_tol=1e-15) else result


@cache
def _registry() -> tuple[Any, dict[str, str]]:
    """An empty registry, and pint's definition line for each name and symbol."""
    import pint

    lines: dict[str, str] = {}
    for file in ("default_en.txt", "constants_en.txt"):
        for commented in (files(pint) / file).read_text(encoding="utf-8").splitlines():
            line = commented.partition("#")[0].strip()
            for name in _names(line):
                lines.setdefault(name, line)
    registry: Any = pint.UnitRegistry(None)
    registry.load_definitions([lines[f"{prefix}-"] for prefix in _PREFIXES if len(prefix) > 1])
    return registry, lines


def _names(line: str) -> list[str]:
    """The names that a line `name = definition = symbol = alias` defines."""
    parts = [part.strip() for part in line.split("=")]
    return [parts[0], *parts[2:]] if len(parts) > 1 else []


def _define(expression: str, registry: Any, lines: dict[str, str]) -> None:
    """Loads the units in an expression, and first those that they rest on. A loaded line is emptied."""
    for word in _NAME.findall(expression):
        stems = (word.removeprefix(prefix) for prefix in ("", *_PREFIXES))
        line = lines[next(stem for stem in stems if stem in lines)]
        if line:
            lines.update(dict.fromkeys(_names(line), ""))
            _define(line.split("=")[1].replace("offset:", ""), registry, lines)
            registry.load_definitions([line])
