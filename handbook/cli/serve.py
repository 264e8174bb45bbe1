"""`handbook serve`: the pages and the API, on granian."""

import logging
import signal
import socket
import threading
import time
from contextlib import closing

import click

from handbook.errors import InputError, quoted
from handbook.reference.store import Store

# A request holds a thread while its body arrives, so this many stalled uploads are needed to block a worker.
THREADS = 256
CONNECTIONS = 1024
SHUTDOWN_SECONDS = 35


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="0.0.0.0 opens it to the network.")
@click.option("--port", default=8000, show_default=True, type=click.IntRange(1, 65535))
@click.option(
    "--workers", default=1, show_default=True, type=click.IntRange(1, 256), help="One for each core."
)
def serve(host: str, port: int, workers: int) -> None:
    """Serve the handbook's pages and its JSON API.

    \b
    Examples:
      handbook serve
      handbook serve --host 0.0.0.0 --port 8080 --workers 4
    """
    address = _free_address(host, port)
    # Migrated here, so that a database that cannot be used is one message and not a loop of failing workers.
    with closing(Store()) as store:
        store.catalogue()
    click.echo(f"Handbook is at http://{f'[{host}]' if ':' in host else host}:{port}/", err=True)
    run_granian("handbook.cli.serve:worker_app", address, port, workers)


def worker_app() -> object:
    """The application, made in each of granian's workers."""
    if hasattr(signal, "pthread_sigmask"):
        _pass_on_one_stop_signal()
    from handbook.app import create_app

    return create_app()


def _pass_on_one_stop_signal() -> None:
    """Ctrl-C or a service manager signals a worker, and so does its parent a moment later.

    Granian's handler hangs if the second signal interrupts it, so it is called once, from a thread.
    """
    stops = {signal.SIGINT, signal.SIGTERM}
    signal.pthread_sigmask(signal.SIG_BLOCK, stops)
    inherited = signal.getsignal(signal.SIGTERM)

    def wait() -> None:
        number = signal.sigwait(stops)
        while (handler := signal.getsignal(signal.SIGTERM)) is inherited or not callable(handler):
            time.sleep(0.01)  # the worker is still starting
        handler(number, None)

    threading.Thread(target=wait, name="handbook-stop", daemon=True).start()


def run_granian(factory: str, address: str, port: int, workers: int) -> None:
    from granian import Granian
    from granian.constants import Interfaces

    # Its advice against so many threads is about busy ones. These are started only for waiting clients.
    logging.getLogger("_granian").addFilter(lambda record: "Python threads" not in str(record.msg))
    Granian(
        factory,
        factory=True,
        interface=Interfaces.WSGI,
        websockets=False,
        address=address,
        port=port,
        workers=workers,
        blocking_threads=THREADS,
        backpressure=CONNECTIONS,
        respawn_failed_workers=True,
        workers_kill_timeout=SHUTDOWN_SECONDS,
    ).serve()


def _free_address(host: str, port: int) -> str:
    """Granian would share a busy port with the server that holds it, each getting some of the requests."""
    try:
        family, _, _, _, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        socket.create_server(address, family=family).close()
    except (OSError, UnicodeError) as error:
        cause = getattr(error, "strerror", None) or "not an address"
        message = f"Cannot listen on {quoted(host)}, port {port}: {cause}. Choose another --host or --port."
        raise InputError({"port": message}) from None
    return str(address[0])
