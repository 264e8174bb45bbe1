"""Every public name that a program may rely on. `make docs` adds new ones to the pinned list."""

import inspect
from pathlib import Path

import click

import handbook
from handbook.api.openapi import document
from handbook.calculators.registry import CALCULATORS
from handbook.calculators.selectors import SELECTORS
from handbook.cli import handbook as shell
from handbook.engine.answer import Figure, Verdict
from handbook.engine.description import default_text

PINNED = Path(__file__).with_name("public_surface.txt")


def surface():
    return {*_python(), *_commands(shell, "handbook"), *_http(), *_forms()}


def pinned():
    return set(PINNED.read_text(encoding="utf-8").splitlines())


def _python():
    for public in (*(getattr(handbook, name) for name in handbook.__all__), Figure, Verdict):
        name = public.__name__
        yield f"python {name}"
        if inspect.isfunction(public):
            for parameter in inspect.signature(public).parameters.values():
                yield f"python {name}({parameter.name}) {parameter.kind.description}"
        else:
            yield from (f"python {name}.{member}" for member in vars(public) if not member.startswith("_"))


def _commands(command, path):
    yield f"shell {path}"
    for parameter in command.params:
        yield from (f"shell {path} {flag}" for flag in parameter.opts if flag.startswith("-"))
    if isinstance(command, click.Group):
        context = click.Context(command)
        for name in command.list_commands(context):
            yield from _commands(command.get_command(context, name), f"{path} {name}")


def _http():
    for path, operations in document()["paths"].items():
        for method, operation in operations.items():
            yield f"route {method.upper()} {path}"
            queried = (it["name"] for it in operation.get("parameters", ()) if it["in"] == "query")
            yield from (f"route {method.upper()} {path}?{name}" for name in queried)
    told_elsewhere = ("Request", "Duty", "Results", "Answer", "Page")
    for name, schema in document()["components"]["schemas"].items():
        if name in ("AnyAnswer", "SearchPage") or not name.endswith(told_elsewhere):
            yield from (f"field {name}.{field}" for field in schema["properties"])


def _forms():
    for name, form in (*CALCULATORS.items(), *((f"select/{name}", it) for name, it in SELECTORS.items())):
        for item in form.inputs:
            yield f"input {name} {item.name} {item.shape} {item.kind.base}".strip()
            if not item.required:
                yield f"input {name} {item.name} optional {default_text(item)}".strip()
            yield from (f"input {name} {item.name} takes {choice}" for choice in item.choices)
    for name, calculator in CALCULATORS.items():
        for output in calculator.results_by_name.values():
            yield f"result {name} {output.name} {output.shape} {output.kind.si} {output.kind.us}".strip()


if __name__ == "__main__":
    PINNED.write_text("".join(f"{line}\n" for line in sorted(pinned() | surface())), encoding="utf-8")
