"""The yardstick: a bare Flask JSON echo, on the server and the settings of `handbook serve`."""

import sys

from flask import Flask, Response, jsonify, request


def create_app() -> Flask:
    app = Flask("echo")

    @app.route("/<path:_>", methods=["GET", "POST"])
    def echo(_: str) -> Response:
        return jsonify(request.get_json(silent=True))

    return app


if __name__ == "__main__":
    from handbook.cli.serve import run_granian

    run_granian("benchmarks.echo:create_app", "127.0.0.1", int(sys.argv[-1]), workers=1)
