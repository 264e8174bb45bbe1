"""Reading JSON bodies and query strings, and writing JSON."""

import json
from typing import Any, NoReturn

import orjson
from flask import Response

from handbook.errors import MalformedError, quoted

MAX_NESTING = 8


def json_response(body: object, status: int = 200, mimetype: str = "application/json") -> Response:
    return Response(orjson.dumps(body), status, content_type=mimetype)


def json_object(body: bytes) -> dict[str, Any]:
    """A body as a JSON object, whatever its Content-Type says."""
    try:
        parsed = _DECODER.decode(body.decode(json.detect_encoding(body)))
    except RecursionError:
        _too_deep()
    except json.JSONDecodeError as error:
        _malformed(f"The body is not JSON: {error.msg} at line {error.lineno}, column {error.colno}.")
    except MalformedError:
        raise
    except UnicodeError:
        _malformed("The body is not UTF-8.")
    except ValueError:
        _malformed("The body holds a number with too many digits.")
    if not isinstance(parsed, dict):
        _malformed("The body is not a JSON object.")
    if body.count(b"{") + body.count(b"[") > MAX_NESTING:
        _check_nesting(parsed)
    return parsed


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs):
        seen: set[str] = set()
        for name, _ in pairs:
            if name in seen:
                raise MalformedError({quoted(name)[1:-1]: "Stands twice in one object. Keep one of them."})
            seen.add(name)
    return found


def _not_json(word: str) -> NoReturn:
    _malformed(f"The body holds {word}, which is not JSON.")


_DECODER = json.JSONDecoder(object_pairs_hook=_unique, parse_constant=_not_json)


def _check_nesting(parsed: object) -> None:
    level: list[Any] = [parsed]
    for _ in range(MAX_NESTING):
        members = (member for item in level for member in (item.values() if isinstance(item, dict) else item))
        level = [member for member in members if isinstance(member, dict | list)]
    if level:
        _too_deep()


def _too_deep() -> NoReturn:
    _malformed(f"The body is nested more than {MAX_NESTING} deep.")


def _malformed(cause: str) -> NoReturn:
    raise MalformedError({"body": f'{cause} Send a JSON object such as {{"thread": "M14x2", "mu": 0.15}}.'})
