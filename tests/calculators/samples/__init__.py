"""Requests that together use every input of every calculator. Each module here adds its `SAMPLES`."""

import importlib
import pkgutil

from handbook.calculators.registry import CALCULATORS


def all_samples():
    samples = [(name, dict(calculator.example)) for name, calculator in CALCULATORS.items()]
    for module in pkgutil.iter_modules(__path__):
        samples += importlib.import_module(f"{__name__}.{module.name}").SAMPLES
    return samples
