"""One version of the whole dataset, in memory. It never changes, so threads share it freely."""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, lru_cache, partial, wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

from handbook.reference import records
from handbook.reference.readers import belts, friction, threads
from handbook.reference.readers.thread_limits import LimitTables
from handbook.reference.rows import Row, Rows

CACHE_SIZE = 2048

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


class Catalogue:
    """Each table becomes records when it is first used, so a process pays only for what it asks."""

    def __init__(self, tables: Mapping[str, Sequence[Row]], version: str) -> None:
        self.version = version
        self._rows = Rows(tables)
        self.caches: dict[object, Callable[..., Any]] = {}

    @cached_property
    def sources(self) -> Mapping[str, records.Source]:
        """By key. An import copies the shipped sources that it cites; the original is the one shown."""
        originals_last = reversed(self._rows.sources.values())
        return dict(sorted({source.key: source for source in originals_last}.items()))

    @cached_property
    def materials(self) -> Mapping[str, records.Material]:
        return friction.read_materials(self._rows)

    @cached_property
    def friction(self) -> tuple[records.Friction, ...]:
        return friction.read_friction(self._rows, self.materials)

    @cached_property
    def linings(self) -> tuple[records.Lining, ...]:
        return friction.read_linings(self._rows)

    @cached_property
    def rolling(self) -> tuple[records.Rolling, ...]:
        return friction.read_rolling(self._rows)

    @cached_property
    def limit_tables(self) -> LimitTables:
        return LimitTables(self._rows)

    @cached_property
    def threads(self) -> tuple[records.Thread, ...]:
        """Every listed size, by diameter."""
        return threads.read_threads(self._rows, self.limit_tables)

    @cached_property
    def thread_pressures(self) -> tuple[records.ThreadPressure, ...]:
        return threads.read_thread_pressures(self._rows)

    @cached_property
    def bolt_grades(self) -> tuple[records.BoltGrade, ...]:
        return threads.read_bolt_grades(self._rows)

    @cached_property
    def hex_heads(self) -> Mapping[int, records.HexHead]:
        return threads.read_hex_heads(self._rows)

    @cached_property
    def clearance_holes(self) -> Mapping[int, records.ClearanceHole]:
        return threads.read_clearance_holes(self._rows)

    @cached_property
    def bolt_friction_classes(self) -> tuple[records.BoltFrictionClass, ...]:
        return threads.read_bolt_friction_classes(self._rows)

    @cached_property
    def nut_factors(self) -> tuple[records.NutFactor, ...]:
        return threads.read_nut_factors(self._rows)

    @cached_property
    def sections(self) -> Mapping[str, records.Section]:
        """V-belt sections by name."""
        return belts.read_sections(self._rows)

    @cached_property
    def stock_belts(self) -> Mapping[str, tuple[records.Belt, ...]]:
        """By section name, the shortest first."""
        return belts.read_belts(self._rows, self.sections)

    @cached_property
    def belt_ratings(self) -> Mapping[str, records.BeltRating]:
        """By section name. A section without a rating is absent."""
        return belts.read_ratings(self._rows, self.sections)

    @cached_property
    def pulley_diameters(self) -> tuple[records.PulleyDiameter, ...]:
        """The standard sizes, ascending."""
        return belts.read_pulley_diameters(self._rows)


def cached(
    function: Callable[Concatenate[Catalogue, Arguments], Result],
) -> Callable[Concatenate[Catalogue, Arguments], Result]:
    """Remembers an index, or a lookup's latest answers, for as long as the catalogue lives."""

    @wraps(function)
    def remembering(catalogue: Catalogue, /, *args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        caches = catalogue.caches
        if function not in caches:
            caches[function] = lru_cache(CACHE_SIZE)(partial(function, catalogue))
        result: Result = caches[function](*args, **kwargs)
        return result

    return remembering
