"""The WSGI application: the API and the pages over one store."""

import os

from flask import Flask, Response, request

from handbook import api, web
from handbook.api.problems import problem_for, problem_response
from handbook.reference.store import Store, default_store

CORS_VARIABLE = "HANDBOOK_CORS_ORIGINS"
_API_PATHS = ("/api/", "/openapi.json", "/healthz")
_EXPOSED_HEADERS = "ETag, X-Request-ID, X-Failed-Cases, X-Warnings"


def create_app(store: Store | None = None) -> Flask:
    """The application, with its database created and migrated. Raises `DatabaseError` if that fails."""
    app = Flask("handbook", static_folder=None)
    app.url_map.merge_slashes = False  # it would answer a mistyped designation with a redirect
    app.extensions["handbook"] = store = store or default_store()
    store.catalogue()
    store.watch()
    app.register_blueprint(api.blueprint)
    app.register_blueprint(web.blueprint)
    app.register_error_handler(Exception, _answer_error)
    if origins := os.environ.get(CORS_VARIABLE, "").replace(",", " ").split():
        app.after_request(lambda response: _allow_origins(response, origins))
    return app


def _answer_error(error: Exception) -> Response:
    problem = problem_for(error)
    wants_page = not request.path.startswith(_API_PATHS) and "text/html" in request.headers.get("Accept", "")
    response = web.error_page(problem.document) if wants_page else problem_response(problem.document)
    response.headers.update(problem.headers)
    return response


def _allow_origins(response: Response, origins: list[str]) -> Response:
    if request.path.startswith(_API_PATHS):
        response.vary.add("Origin")
        origin = request.headers.get("Origin")
        if origin and ("*" in origins or origin in origins):
            response.access_control_allow_origin = "*" if "*" in origins else origin
            response.headers["Access-Control-Allow-Headers"] = "Content-Type, If-None-Match, X-Request-ID"
            response.headers["Access-Control-Expose-Headers"] = _EXPOSED_HEADERS
    return response
