"""A user's table, uploaded on a calculator's page, and returned with the results added."""

import io
from collections.abc import Mapping
from typing import IO

from flask import Blueprint, Response, redirect, request, url_for
from werkzeug.formparser import FormDataParser
from werkzeug.wrappers import Response as Redirect

from handbook.calculators.registry import find_calculator
from handbook.engine.batch_columns import readable_columns
from handbook.engine.batch_table import TableBatch
from handbook.engine.declaration import Calculator
from handbook.errors import HandbookError, InputError
from handbook.hosting import (
    MAX_BATCH_BYTES,
    current_catalogue,
    read_body,
    table_response,
    within_batch_limit,
    within_batch_time,
)
from handbook.tables import Cell, read_table
from handbook.web import snippets
from handbook.web.rendering import page

PREVIEW_ROWS = 200
_MAX_PARTS = 20

routes = Blueprint("uploads", __name__)


@routes.get("/calculators/<name>/table")
def upload_form(name: str) -> Redirect:
    """The address of a preview, opened again without its file."""
    return redirect(url_for("web.forms.calculator", name=find_calculator(name).name, _anchor="batch"))


@routes.post("/calculators/<name>/table")
def upload(name: str) -> Response:
    calculator = find_calculator(name)
    options: dict[str, str] = {}
    try:
        body = read_body(MAX_BATCH_BYTES)
        # Kept in memory, where the whole body already is.
        parser = FormDataParser(lambda *_, **__: io.BytesIO(), max_form_parts=_MAX_PARTS)
        _, fields, files = parser.parse(
            io.BytesIO(body), request.mimetype, len(body), request.mimetype_params
        )
        options = {key: text for key, text in fields.items() if text}
        if not files.get("file"):
            raise InputError({"file": "Choose a CSV or xlsx file."})
        return _run_table(calculator, files["file"].stream, options)
    except HandbookError as refusal:
        return _batch_page(calculator, options, refusal.status, errors=refusal.errors)


def _run_table(calculator: Calculator, file: IO[bytes], options: Mapping[str, str]) -> Response:
    shared = dict(options)
    form = shared.pop("format", "csv")
    if form not in ("csv", "xlsx", "page"):
        raise InputError({"format": "Choose csv, xlsx or page."})
    keep = [*filter(None, shared.pop("keep", "").split(","))]
    encoding, decimal = shared.pop("encoding", None), shared.pop("decimal", None)
    with read_table(file, known=readable_columns(calculator), encoding=encoding, decimal=decimal) as table:
        work = TableBatch(calculator, within_batch_limit(table), current_catalogue(), shared, keep=keep)
        rows = within_batch_time(work.rows())
        if form == "page":
            # The first rows, and as many of the later ones that failed.
            kept: list[tuple[int, list[Cell]]] = []
            for number, row in enumerate(rows, 1):
                if number <= PREVIEW_ROWS or (row[-1] and len(kept) < 2 * PREVIEW_ROWS):
                    kept.append((number, row))
            response = _batch_page(
                calculator, options, 200, work=work, rows=kept, columns=_filled(work, kept)
            )
        else:
            response = table_response(calculator.name, work.header, rows, form)
    response.headers["X-Failed-Cases"] = str(work.failed)
    return response


def _filled(work: TableBatch, rows: list[tuple[int, list[Cell]]]) -> list[tuple[int, str]]:
    """The columns that hold anything. The error comes before the results, to be seen."""
    header, own = work.header, len(work.table.columns)
    order = [*range(own), len(header) - 1, *range(own, len(header) - 1)]
    return [(at, header[at]) for at in order if any(row[at] not in (None, "") for _, row in rows)]


def _batch_page(
    calculator: Calculator, options: Mapping[str, str], status: int, **context: object
) -> Response:
    sample = snippets.sample_table(calculator)
    return page("batch.html", status, form=calculator, options=options, sample_table=sample, **context)
