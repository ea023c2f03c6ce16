"""A dict that moves to disk once it is long, so that a batch's memory does not grow with its items."""

import hashlib
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Generic, TypeVar

from sci_forms.base.findings import Place, failure

if TYPE_CHECKING:
    import sqlite3

V = TypeVar("V", int, bytes)

_IN_MEMORY = 4096  # entries; an everyday batch never reaches the disk


class DiskDict(Generic[V]):
    """On disk it is a temporary database, which the system deletes when it is closed or the process ends."""

    def __init__(self) -> None:
        self._recent: dict[str, V] = {}
        self._database: sqlite3.Connection | None = None

    def get(self, key: str, /) -> V | None:
        if key in self._recent or self._database is None:
            return self._recent.get(key)
        with _room_on_disk():
            found = self._database.execute(
                "SELECT value FROM entries WHERE key = ?", [_hashed(key)]
            ).fetchone()
        return found[0] if found else None

    def __setitem__(self, key: str, value: V, /) -> None:
        self._recent[key] = value
        if len(self._recent) >= _IN_MEMORY:
            with _room_on_disk():
                self._database = self._database or _temporary_database()
                entries = [(_hashed(key), value) for key, value in self._recent.items()]
                with self._database:
                    self._database.executemany("REPLACE INTO entries VALUES (?, ?)", entries)
            self._recent.clear()

    def close(self) -> None:
        if self._database:
            self._database.close()


def _temporary_database() -> "sqlite3.Connection":
    import sqlite3

    database = sqlite3.connect("")
    database.execute("PRAGMA journal_mode = OFF")
    database.execute("CREATE TABLE entries (key BLOB PRIMARY KEY, value) WITHOUT ROWID")
    return database


def _hashed(key: str) -> bytes:
    """A key may be a file name that was made from a victim's."""
    return hashlib.sha256(key.encode(errors="surrogatepass")).digest()[:16]


@contextmanager
def _room_on_disk() -> Iterator[None]:
    import sqlite3

    try:
        yield
    except sqlite3.OperationalError as error:
        raise failure("book.no-room", Place(tempfile.tempdir or ""), reason=str(error)) from None
