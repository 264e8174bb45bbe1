"""A sourced engineering handbook for friction in machines.

The names in `__all__` are the public interface, and keep working in every later release.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from handbook.errors import HandbookError, InputError, NotFoundError

if TYPE_CHECKING:
    from handbook.library import Answer, Record, Selection, ask, batch, calculate, friction, select, thread

__all__ = [
    "Answer",
    "HandbookError",
    "InputError",
    "NotFoundError",
    "Record",
    "Selection",
    "ask",
    "batch",
    "calculate",
    "friction",
    "select",
    "thread",
]


def __getattr__(name: str) -> object:
    # Loaded on first use, so that `handbook --help` and the migrations do not wait for the calculators.
    if name not in __all__:
        raise AttributeError(f"module 'handbook' has no attribute {name!r}")
    value = globals()[name] = getattr(import_module("handbook.library"), name)
    return value


def __dir__() -> list[str]:
    return __all__
