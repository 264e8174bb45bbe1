"""What the API and the pages share: the snapshot that they answer from, and the limits on a request."""

import io
import itertools
import time
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from importlib.metadata import version
from typing import TypeVar

from flask import Response, current_app, request

from handbook.errors import InputError, MalformedError, TooLargeError, did_you_mean, listed, quoted
from handbook.reference.catalogue import Catalogue
from handbook.reference.store import Store
from handbook.tables import Cell, Table, csv_lines, write_xlsx

PROGRAM_VERSION = version("friction-handbook")
MAX_BODY_BYTES = 64_000
MAX_BATCH_BYTES = 10_000_000
MAX_BATCH_CASES = 10_000
MAX_BATCH_SECONDS = 30
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_SPLIT_IT = "Split it, or use the handbook batch command."

Outcome = TypeVar("Outcome")


def current_store() -> Store:
    store: Store = current_app.extensions["handbook"]
    return store


def current_catalogue() -> Catalogue:
    return current_store().catalogue()


def query(known: Collection[str] | None = None) -> dict[str, str]:
    """The query's parameters that have a value. One that is repeated, or not `known`, is refused."""
    parameters = {}
    for name, values in request.args.lists():
        field = quoted(name)[1:-1]
        if known is not None and name not in known:
            takes = f" It takes {listed(known)}." if known else " It takes none."
            raise InputError({field: f"Not a parameter of this address.{did_you_mean(name, known) or takes}"})
        if len(values) > 1:
            raise InputError({field: "Stands twice in the query. Keep one of them."})
        if value := values[0].strip():
            parameters[name] = value
    return parameters


def read_body(limit: int) -> bytes:
    """The request's body. One that states its length is refused unread; a chunked one at the limit."""
    environ = request.environ
    stated = environ.get("CONTENT_LENGTH", "")
    length = int(stated) if stated.isdecimal() and len(stated) < 20 else None
    if length is not None and length > limit:
        raise _too_large(limit)
    # Without a length, only a server that ends the stream itself can be read safely.
    wanted = length if length is not None else limit + 1 if environ.get("wsgi.input_terminated") else 0
    body = bytearray()
    try:
        while len(body) < wanted and (chunk := environ["wsgi.input"].read(wanted - len(body))):
            body += chunk
    except OSError:
        raise MalformedError({"body": "The body broke off. Send it again."}) from None
    if len(body) > limit:
        raise _too_large(limit)
    if length is not None and len(body) < length:
        raise MalformedError({"body": "The body is shorter than its Content-Length. Send it again."})
    return bytes(body)


def _too_large(limit: int) -> TooLargeError:
    return TooLargeError({"body": f"The body is larger than {limit:,} bytes. Send less at a time."})


def too_many_cases() -> TooLargeError:
    return TooLargeError({"cases": f"A batch holds at most {MAX_BATCH_CASES:,} cases. {_SPLIT_IT}"})


def within_batch_limit(table: Table) -> Table:
    """The same table, counted before any row is worked out."""
    rows = list(itertools.islice(table.rows, MAX_BATCH_CASES + 1))
    if len(rows) > MAX_BATCH_CASES:
        raise too_many_cases()
    return replace(table, rows=iter(rows))


def within_batch_time(outcomes: Iterable[Outcome]) -> Iterator[Outcome]:
    """Ends a batch of cases so costly (solves over many ranges) that it would hold a worker."""
    deadline = time.monotonic() + MAX_BATCH_SECONDS
    for outcome in outcomes:
        if time.monotonic() > deadline:
            raise TooLargeError({"cases": f"The batch takes more than {MAX_BATCH_SECONDS} s. {_SPLIT_IT}"})
        yield outcome


def table_response(
    name: str, header: Sequence[str], rows: Iterable[Sequence[Cell]], form: str = "csv"
) -> Response:
    """A table to download as csv or xlsx. `name` is the program's own, never a user's text."""
    if form == "xlsx":
        file = io.BytesIO()
        write_xlsx(file, header, rows)
        response = Response(file.getvalue(), mimetype=XLSX)
    else:
        response = Response("".join(csv_lines(header, rows)), mimetype="text/csv")
    response.headers["Content-Disposition"] = f'attachment; filename="{name}.{form}"'
    return response
