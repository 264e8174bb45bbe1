"""The options and arguments that commands share."""

from collections.abc import Iterable, Mapping
from typing import Any

import click
import orjson

from handbook.cli import WANTS_JSON
from handbook.errors import InputError, quoted


def _remember_json(ctx: click.Context, _: click.Parameter, wanted: bool) -> bool:
    ctx.meta[WANTS_JSON] = wanted
    return wanted


json_option = click.option(
    "--json",
    "as_json",
    is_flag=True,
    callback=_remember_json,
    help="Print the body that the HTTP route gives.",
)
units_option = click.option("--units", metavar="si|us", help="The units of the answer. [default: si]")
explain_option = click.option("--explain", is_flag=True, help="Show the working.")
solve_option = click.option("--solve-for", metavar="INPUT", help="Find this input from a target.")
target_option = click.option("--target", metavar="RESULT=VALUE", help="The result to reach when solving.")


def print_json(body: Mapping[str, Any]) -> None:
    click.echo(orjson.dumps(body, option=orjson.OPT_INDENT_2))


def assignments(arguments: Iterable[str], **options: object) -> dict[str, Any]:
    """`name=value` arguments and the options that were given, as one request.

    A word without `=` continues the value before it, so `load=10 kN` needs no quotes.
    """
    pairs: list[list[str]] = []
    for argument in arguments:
        name, marked, value = argument.partition("=")
        if marked and name.strip():
            pairs.append([name.strip().lstrip("-").replace("-", "_"), value])
        elif pairs:
            pairs[-1][1] += f" {argument}"
        else:
            raise InputError(
                {"arguments": f'{quoted(argument)} is not name=value. Write it like "load=10 kN".'}
            )
    request: dict[str, Any] = {}
    chosen: list[tuple[str, Any]] = [option for option in options.items() if option[1]]
    for name, given in (*pairs, *chosen):
        if name.startswith("target."):
            name, given = "target", f"{name.removeprefix('target.')}={given}"
        if name in request:
            raise InputError({quoted(name)[1:-1]: "Is given twice. Keep one of them."})
        request[name] = given
    if "target" in request:
        result, marked, wanted = request["target"].partition("=")
        if not marked:
            raise InputError(
                {"target": 'Give a result and its value, such as --target "raise_torque=40 N*m".'}
            )
        request["target"] = {result.strip(): wanted}
    return request
