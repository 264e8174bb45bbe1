"""Answers, selections and a calculator's help, on a terminal."""

import shlex
from collections.abc import Mapping
from typing import Any

from rich.text import Text

from handbook.cli.terminal import Screen, figure_text, text
from handbook.engine.declaration import Calculator, Form, Output
from handbook.engine.description import default_text, rule_texts, takes
from handbook.engine.selection import Selector
from handbook.notation.latex import plain_formula

Body = Mapping[str, Any]


def show_answer(calculator: Calculator, body: Body) -> None:
    screen, results = Screen(), body["results"]
    screen.reading(body)
    first = calculator.headlines(results, body.get("solve_for"), body["inputs"])
    first += [output.name for output in calculator.verdicts if output.name in results]
    screen.section(calculator.title, (_result_row(calculator, name, results[name], "bold") for name in first))
    screen.warnings(body["warnings"])
    rest = (_result_row(calculator, name, entry) for name, entry in results.items() if name not in first)
    screen.section("More results", rest)
    screen.section("Inputs", ((name, _input_text(value)) for name, value in body["inputs"].items()))
    screen.section("Working", map(_step_row, body.get("working", ())))
    if "working" in body:
        screen.section("Assumptions", (("-", line) for line in calculator.assumptions))
    screen.sources(body["sources"])


def _result_row(calculator: Calculator, name: str, entry: Body, style: str = "") -> tuple[Text | str, ...]:
    if "verdict" in entry:
        output, verdict = calculator.results_by_name[name], entry["verdict"]
        meaning = getattr(output.words, verdict, "")
        return name, text(verdict, f"bold {_colour(output, verdict)}"), text(meaning, "dim")
    varies = entry.get("min") != entry.get("max")
    return (
        name,
        text(_value_text(entry), style),
        text(figure_text(entry, as_range=True) if varies else "", "dim"),
    )


def _colour(output: Output, verdict: str) -> str:
    if verdict == "sometimes":
        return "yellow"
    if output.desirable is None:
        return ""
    return "green" if output.desirable == (verdict == "always") else "red"


def _value_text(entry: object) -> str:
    if not isinstance(entry, Mapping):
        return str(entry)
    if "verdict" in entry or isinstance(entry["value"], str):
        return str(entry.get("verdict", entry["value"]))
    return figure_text(entry)


def _input_text(value: object) -> str:
    if isinstance(value, Mapping):
        return figure_text(value, as_range=True, digits=5)
    return ", ".join(value) if isinstance(value, list) else str(value)


def _step_row(step: Body) -> tuple[str, str, str]:
    return (
        step["name"],
        " = ".join(plain_formula(step[part]) for part in ("symbol", "formula")),
        f"= {_value_text(step)}",
    )


def show_selection(selector: Selector, body: Body) -> None:
    screen, candidates = Screen(), body["candidates"]
    shown = [name for name in selector.shown if any(name in each["results"] for each in candidates)]
    rows = (
        (
            *(_value_text(each[name]) for name in selector.parts),
            *(_range_text(each["results"].get(name)) for name in shown),
            f"{each['governing']} {each['margins'][each['governing']]:+.0%}",
        )
        for each in candidates
    )
    header = [name.replace("_", " ") for name in (*selector.parts, *shown, "least margin")]
    screen.section(selector.title, rows, header)
    if "rejected" in body:
        screen.section("Nearest that fails", [(body["rejected"]["message"],)])
    own = candidates[0]["warnings"] if candidates else []
    of_first = [{"message": f"The first: {each['message']}"} for each in own if each not in body["warnings"]]
    screen.warnings([*body["warnings"], *of_first])
    if candidates:
        screen.section("Ranking", [(body["ranking"],)])
    screen.sources(body["sources"])


def _range_text(entry: Body | None) -> str:
    if entry is None:
        return ""
    return figure_text(entry, as_range=True, digits=3) if "min" in entry else _value_text(entry)


def show_forms(title: str, forms: Mapping[str, Form], command: str) -> None:
    screen = Screen()
    screen.section(title, ((text(name, "bold"), form.summary) for name, form in forms.items()))
    screen.heading(f"For its inputs and an example: handbook {command} NAME --help")


def show_form(form: Form, command: str) -> None:
    screen = Screen()
    screen.heading(form.title)
    screen.line(form.summary)
    example = (
        shlex.quote(f"{name}={','.join(value) if isinstance(value, list | tuple) else value}")
        for name, value in form.example.items()
    )
    screen.heading("Example")
    screen.console.print(text(f"  handbook {command} {form.name} {' '.join(example)}"), soft_wrap=True)
    inputs = ((item.name, takes(item), default_text(item), item.help) for item in form.inputs)
    screen.section("Inputs", inputs, ("name", "takes", "default", "meaning"))
    screen.section("Alternatives", ((rule,) for rule in rule_texts(form)))
    if isinstance(form, Calculator):
        screen.section("Results", ((name, output.help) for name, output in form.results_by_name.items()))
    screen.section("Assumptions", (("-", line) for line in form.assumptions))
