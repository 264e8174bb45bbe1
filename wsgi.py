"""The entry point for any WSGI server: `gunicorn wsgi:app`."""

from handbook.app import create_app

app = create_app()
