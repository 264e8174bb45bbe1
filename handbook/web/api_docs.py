"""Interactive API docs: Swagger UI from an installed package, so that nothing is fetched from outside."""

from importlib.resources import files

from flask import Blueprint, Response, current_app, send_from_directory

from handbook.web.rendering import page

routes = Blueprint("api_docs", __name__)


@routes.get("/docs")
def docs() -> Response:
    """Without a script, it lists the routes."""
    listed = sorted(
        (rule.rule.replace("<path:", "<").replace("<", "{").replace(">", "}"), method)
        for rule in current_app.url_map.iter_rules()
        if rule.rule.startswith("/api/")
        for method in (rule.methods or set()) & {"GET", "POST"}
    )
    return page("docs.html", routes=listed)


@routes.get("/docs/<any('swagger-ui.css', 'swagger-ui-bundle.js'):filename>")
def asset(filename: str) -> Response:
    return send_from_directory(str(files("flask_swagger_ui") / "dist"), filename)
