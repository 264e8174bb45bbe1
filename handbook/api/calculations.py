"""The routes that calculate: ask, the calculators, their batches and the selectors."""

import io
from collections.abc import Iterable, Iterator

import orjson
from flask import Blueprint, Response, request

from handbook.api.messages import json_object, json_response
from handbook.api.paging import PAGE, listed_response
from handbook.calculators.ask import ask
from handbook.calculators.registry import CALCULATORS, find_calculator
from handbook.calculators.selectors import SELECTORS, find_selector
from handbook.engine.answer import Answer
from handbook.engine.batch import run_cases
from handbook.engine.batch_columns import readable_columns
from handbook.engine.batch_table import TableBatch
from handbook.engine.declaration import Calculator, Form
from handbook.engine.description import describe
from handbook.engine.run import run
from handbook.engine.selection import select
from handbook.errors import HandbookError, InputError
from handbook.hosting import (
    MAX_BATCH_BYTES,
    MAX_BATCH_CASES,
    MAX_BODY_BYTES,
    XLSX,
    current_catalogue,
    query,
    read_body,
    table_response,
    too_many_cases,
    within_batch_limit,
    within_batch_time,
)
from handbook.tables import read_table

routes = Blueprint("calculations", __name__)


@routes.get("/ask")
def ask_line() -> Response:
    options = query(("q", "units", "explain"))
    return json_response(ask(options.pop("q", ""), current_catalogue(), options))


@routes.get("/calculators")
def calculators() -> Response:
    return _forms_response("calculators", CALCULATORS.values())


@routes.get("/calculators/<name>")
def calculator(name: str) -> Response:
    query(())
    return json_response(describe(find_calculator(name)))


@routes.post("/calculators/<name>")
def calculate(name: str) -> Response:
    return json_response(run(find_calculator(name), _inputs(), current_catalogue()).to_dict())


@routes.get("/select")
def selectors() -> Response:
    return _forms_response("selectors", SELECTORS.values())


@routes.get("/select/<name>")
def selector(name: str) -> Response:
    query(())
    return json_response(describe(find_selector(name)))


@routes.post("/select/<name>")
def select_parts(name: str) -> Response:
    return json_response(select(find_selector(name), _inputs(), current_catalogue()).to_dict())


def _forms_response(name: str, forms: Iterable[Form]) -> Response:
    header = ("name", "title", "summary")
    return listed_response(
        name,
        list(forms),
        query(PAGE),
        describe,
        lambda page: (header, [(form.name, form.title, form.summary) for form in page]),
    )


def _inputs() -> dict[str, object]:
    inputs = json_object(read_body(MAX_BODY_BYTES))
    if request.query_string:
        for name, value in query(("units", "explain")).items():
            if inputs.setdefault(name, value) is not value:
                raise InputError({name: "Stands both in the query and in the body. Keep one of them."})
    return inputs


@routes.post("/calculators/<name>/batch")
def batch(name: str) -> Response:
    found = find_calculator(name)
    body = read_body(MAX_BATCH_BYTES)
    is_table = request.mimetype.startswith("text/") or request.mimetype == XLSX
    if request.is_json or (not is_table and body.lstrip()[:1] in (b"{", b"[", b"")):
        return _batch_of_cases(found, body)
    return _batch_of_table(found, body)


def _batch_of_cases(found: Calculator, body: bytes) -> Response:
    query(())
    # Counted first, since megabytes of tiny objects would take far more memory once parsed.
    if body.count(b"{") + body.count(b"[") > 30 * MAX_BATCH_CASES:
        raise too_many_cases()
    inputs = json_object(body)
    cases = inputs.pop("cases", None)
    if not isinstance(cases, list):
        raise InputError({"cases": 'Give a list of cases: {"cases": [{"thread": "M14", "mu": 0.15}]}.'})
    if len(cases) > MAX_BATCH_CASES:
        raise too_many_cases()
    return _outcomes_response(run_cases(found, cases, current_catalogue(), shared=inputs))


def _batch_of_table(found: Calculator, body: bytes) -> Response:
    shared = query()
    wants_json = request.accept_mimetypes.best == "application/json"
    form = shared.pop("format", "json" if wants_json else "xlsx" if body.startswith(b"PK\x03\x04") else "csv")
    if form not in ("csv", "xlsx", "json"):
        raise InputError({"format": "Choose csv, xlsx or json."})
    results, keep = ([*filter(None, shared.pop(name, "").split(","))] for name in ("results", "keep"))
    encoding = shared.pop("encoding", request.mimetype_params.get("charset"))
    with read_table(
        io.BytesIO(body),
        known=readable_columns(found),
        encoding=encoding,
        decimal=shared.pop("decimal", None),
    ) as table:
        work = TableBatch(found, within_batch_limit(table), current_catalogue(), shared, results, keep)
        if form == "json":
            return _outcomes_response(outcome for _, outcome in work.outcomes())
        response = table_response(found.name, work.header, within_batch_time(work.rows()), form)
    response.headers["X-Failed-Cases"] = str(work.failed)
    return response


def _outcomes_response(outcomes: Iterator[Answer | HandbookError]) -> Response:
    # Each outcome is written as it comes: as objects, ten thousand answers would fill a worker's memory.
    pieces, failed = [b'{"items":['], 0
    for outcome in within_batch_time(outcomes):
        failed += isinstance(outcome, HandbookError)
        pieces.append((b"," if len(pieces) > 1 else b"") + orjson.dumps(outcome.to_dict()))
    pieces.append(b'],"total":%d,"failed":%d}' % (len(pieces) - 1, failed))
    return Response(pieces, content_type="application/json", headers={"X-Failed-Cases": str(failed)})
