"""Writes docs/calculators.md from the declarations. Run it with `make docs`."""

import json
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from handbook.calculators.registry import CALCULATORS
from handbook.calculators.selectors import SELECTORS
from handbook.engine.declaration import Calculator, Form
from handbook.engine.description import default_text, rule_texts, takes
from handbook.engine.selection import Selector
from handbook.notation.display import pretty_unit

PAGE = Path(__file__).with_name("calculators.md")
_OPENING = """# Calculators and selectors

<!-- Generated from the declarations by `make docs`. Edit those, not this page. -->

Any quantity may be a [range](notation.md#ranges), and any numeric input of a calculator can be
[solved for](api.md#solving). A result whose optional inputs are missing is left out.
"""


def page() -> str:
    forms: dict[str, Form] = {**CALCULATORS, **{f"select/{name}": it for name, it in SELECTORS.items()}}
    index = _table(
        ("name", "gives"), ((f"[{name}](#{name.replace('/', '')})", it.summary) for name, it in forms.items())
    )
    return "\n".join(
        (_OPENING, index, *(block for name, it in forms.items() for block in _section(name, it)))
    )


def _section(name: str, form: Form) -> Iterator[str]:
    yield f"## {name}\n\n{form.summary}\n"
    yield f"```json\n{json.dumps(dict(form.example), ensure_ascii=False)}\n```\n"
    inputs = ((f"`{it.name}`", takes(it), default_text(it), it.help) for it in form.inputs)
    yield _table(("input", "takes", "default", "meaning"), inputs)
    if rules := rule_texts(form):
        yield " ".join(rules) + "\n"
    if isinstance(form, Calculator):
        results = (
            (f"`{it.name}`", pretty_unit(it.kind.si) if it.numeric else it.shape, it.help)
            for it in form.results_by_name.values()
        )
        yield _table(("result", "SI unit", "meaning"), results)
    if isinstance(form, Selector):
        yield f"Each candidate has the results of `{form.calculator.name}`. {form.ranking}\n"
    yield "".join(f"- {line}\n" for line in form.assumptions)


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = (header, ["---"] * len(header), *rows)
    return "".join("| " + " | ".join(cell.replace("|", r"\|") for cell in line) + " |\n" for line in lines)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
