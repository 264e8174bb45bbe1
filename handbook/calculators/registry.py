"""Every calculator by name. Adding one to this table is all that the doors need."""

from handbook.calculators.power_screw import POWER_SCREW
from handbook.engine.declaration import Calculator
from handbook.errors import NotFoundError, did_you_mean, listed, quoted

CALCULATORS: dict[str, Calculator] = {
    calculator.name: calculator
    for calculator in (
        POWER_SCREW,
    )
}  # fmt: skip


def find_calculator(name: str) -> Calculator:
    found = CALCULATORS.get(name) or CALCULATORS.get("-".join(name.casefold().replace("_", " ").split()))
    if found is None:
        hint = did_you_mean(name, CALCULATORS) or f" Choose {listed(CALCULATORS, 'or')}."
        raise NotFoundError({"calculator": f"There is no calculator {quoted(name)}.{hint}"})
    return found
