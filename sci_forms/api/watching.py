"""Whether files have changed, told without opening them, so that Excel can always save. Private."""

import time
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

# A program that writes a file in pieces is seldom silent for longer between two of them.
SETTLE_SECONDS = 0.1


class Stamp(NamedTuple):
    size: int
    modified: int
    changed: int  # a copy from elsewhere may bring its old time of modification with it
    identity: int  # Excel saves by giving the name to another file


class Snapshot:
    """Some files as they are at one moment. A file may be absent."""

    def __init__(self, paths: Iterable[Path] = ()) -> None:
        self._stamps = {path: _stamp_of(path) for path in paths}

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Snapshot) and self._stamps == other._stamps

    @property
    def paths(self) -> list[Path]:
        return list(self._stamps)

    def add(self, paths: Iterable[Path]) -> None:
        self._stamps |= {path: _stamp_of(path) for path in paths if path not in self._stamps}

    def is_current(self) -> bool:
        return self == Snapshot(self._stamps)

    def settles(self) -> bool:
        """Whether the files stay as they are for a moment."""
        time.sleep(SETTLE_SECONDS)
        return self.is_current()


def _stamp_of(path: Path) -> Stamp | None:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return Stamp(status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino)
