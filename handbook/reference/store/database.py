"""Connections and transactions that behave alike on SQLite and PostgreSQL."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sqlalchemy import URL, Connection, Engine, NullPool, StaticPool, create_engine
from sqlalchemy.exc import DBAPIError, SQLAlchemyError

from handbook.errors import DatabaseError
from handbook.reference.store.address import VARIABLE, default_path, parse_url, scrubbed, shown, sqlite_path

LOCK_WAIT_SECONDS = 60
# Every release must take the same PostgreSQL advisory lock.
_WRITE_LOCK = int.from_bytes(b"handbook")
# Notice a dead server in seconds, not after the system's quarter of an hour. The URL may set others.
_POSTGRES_DEFAULTS = {
    "application_name": "handbook",
    "client_encoding": "utf8",
    "connect_timeout": "5",
    "keepalives_idle": "5",
    "keepalives_interval": "2",
    "keepalives_count": "3",
    "tcp_user_timeout": "10000",
}


class Database:
    """One database. Whatever goes wrong in it comes out as a `DatabaseError` free of passwords."""

    def __init__(self, url: str | None = None) -> None:
        self._url = parse_url(url)
        self._is_sqlite = self._url.get_backend_name() == "sqlite"
        self._file = sqlite_path(self._url) if self._is_sqlite else None
        self.name = shown(self._url)
        with self._explained("open"):
            self._engine = _sqlite_engine(self._url) if self._is_sqlite else _postgres_engine(self._url)

    @property
    def is_absent(self) -> bool:
        """Whether this is a SQLite file that does not exist."""
        with self._explained("open"):
            return self._file is not None and not self._file.exists()

    @contextmanager
    def reading(self) -> Iterator[Connection]:
        """A transaction in which every query sees the same state. It never creates the database."""
        with self._explained("read"), self._engine.connect() as connection:
            if self._is_sqlite:
                connection.exec_driver_sql("BEGIN")
            else:
                connection.exec_driver_sql("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
                connection.exec_driver_sql(f"SET LOCAL lock_timeout = '{LOCK_WAIT_SECONDS}s'")
            yield connection

    @contextmanager
    def writing(self, *, migrating: bool = False) -> Iterator[Connection]:
        """A transaction, schema changes included, that waits for every other writer and is all or nothing."""
        with self._explained("migrate" if migrating else "write to"):
            if migrating and self._file and self.is_absent:
                _create_file(self._file)
            with self._engine.begin() as connection:
                if self._is_sqlite:
                    # SQLite alters a table by rebuilding it, so a migration checks its keys at the end.
                    connection.exec_driver_sql(f"PRAGMA foreign_keys = {'OFF' if migrating else 'ON'}")
                    connection.exec_driver_sql("BEGIN IMMEDIATE")
                else:
                    # A stricter level would hide what the writer that we waited for has committed.
                    connection.exec_driver_sql("SET TRANSACTION ISOLATION LEVEL READ COMMITTED")
                    connection.exec_driver_sql(f"SET LOCAL lock_timeout = '{LOCK_WAIT_SECONDS}s'")
                    connection.exec_driver_sql(f"SELECT pg_advisory_xact_lock({_WRITE_LOCK})")
                yield connection
                if self._is_sqlite and migrating:
                    _check_foreign_keys(connection)

    def forget_connections(self) -> None:
        """After a fork: leave the parent's connections to the parent."""
        if not self._is_sqlite:
            self._engine.dispose(close=False)

    def close(self) -> None:
        self._engine.dispose()

    @contextmanager
    def _explained(self, action: str) -> Iterator[None]:
        try:
            yield
        except (SQLAlchemyError, OSError, UnicodeError) as error:
            cause = error.orig if isinstance(error, DBAPIError) else error
            reason = "; ".join(map(str.strip, scrubbed(str(cause), self._url).splitlines())).rstrip(".?")
            message = f"Cannot {action} {self.name}: {reason}. Check {VARIABLE} and your access to it."
            # The original may quote a password, so it is kept out of tracebacks.
            raise DatabaseError({"database": message}) from None


def _sqlite_engine(url: URL) -> Engine:
    path = sqlite_path(url)
    # "rw" never creates the file, and falls back to reading one that is write-protected.
    mode = "ro" if url.query.get("mode") == "ro" else "rw"
    target = f"{path.as_uri()}?mode={mode}" if path else ":memory:"

    def connect() -> sqlite3.Connection:
        # With no isolation level the driver leaves BEGIN to us, which puts DDL inside the transaction.
        return sqlite3.connect(
            target, uri=True, timeout=LOCK_WAIT_SECONDS, isolation_level=None, check_same_thread=False
        )

    # Opening the file anew each time is cheap, and notices that it was removed or replaced.
    return create_engine("sqlite://", creator=connect, poolclass=NullPool if path else StaticPool)


def _postgres_engine(url: URL) -> Engine:
    url = url.update_query_dict({k: v for k, v in _POSTGRES_DEFAULTS.items() if k not in url.query})
    try:
        # Prepared statements would break behind a transaction pooler.
        return create_engine(url, pool_size=1, pool_pre_ping=True, connect_args={"prepare_threshold": None})
    except ImportError:
        message = "PostgreSQL needs its driver: pip install 'friction-handbook[postgres]'."
        raise DatabaseError({VARIABLE: message}) from None


def _create_file(path: Path) -> None:
    if path == default_path():
        path.parent.mkdir(parents=True, exist_ok=True)
    # Not touch(): closing a plain handle would drop the locks that this process holds on the file.
    if not path.parent.is_dir():
        raise FileNotFoundError(f"the folder {path.parent} does not exist")
    try:
        sqlite3.connect(path).close()
    except sqlite3.Error as error:
        raise OSError(str(error)) from None


def _check_foreign_keys(connection: Connection) -> None:
    if broken := connection.exec_driver_sql("PRAGMA foreign_key_check").first():
        message = f"The migration leaves {broken[0]} naming a missing row of {broken[2]}. Nothing changed."
        raise DatabaseError({"database": message})
