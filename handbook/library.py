from handbook.calculators.registry import find_calculator
from handbook.engine.answer import Answer
from handbook.engine.run import run
from handbook.reference.store import default_store


def calculate(calculator: str, /, **inputs: object) -> Answer:
    return run(find_calculator(calculator), inputs, default_store().catalogue())
