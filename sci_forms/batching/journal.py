"""What earlier runs made, so that a later one skips what is up to date.

A line is appended for each finished item, so an interrupted run loses nothing. The file is only a cache:
whatever in it cannot be read, or has another format, is made again.
"""

import hashlib
import io
import json
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from sci_forms.base.files import write_file, writing_to
from sci_forms.batching.disk_dict import DiskDict
from sci_forms.batching.items import Item, Made
from sci_forms.reading.books.spool import Spool

FILE_NAME = ".sci-forms-batch.jsonl"
FORMAT = 2
_KEYS = {"key", "name", "source", "digest", "inputs", "read", "outputs", "notes"}


def digest_of(paths: Iterable[Path], *more: object) -> str:
    digest = hashlib.sha256(repr(more).encode(errors="replace"))
    for path in paths:
        try:
            with path.open("rb") as stream:
                digest.update(hashlib.file_digest(stream, "sha256").digest())
        except OSError:
            digest.update(b"unreadable")
    return digest.hexdigest()[:32]


class Journal:
    def __init__(self, folder: Path) -> None:
        self.folder, self.path = folder, folder / FILE_NAME
        self._lines: DiskDict[bytes] = DiskDict()  # of earlier runs, by key
        self._keys = Spool[str]()  # of those lines, each once
        with writing_to(self.path):
            self._read()
            write_file(self.path, self._latest_lines(), sync=False)
            self._stream = self.path.open("ab", buffering=0)

    def _read(self) -> None:
        """Keeps the last line for each key."""
        with self.path.open("rb") if self.path.is_file() else io.BytesIO() as saved:
            for entry in filter(None, map(_entry_in, saved)):
                if self._lines.get(entry["key"]) is None:
                    self._keys.append(entry["key"])
                self._lines[entry["key"]] = _line_of(entry)

    def _latest_lines(self) -> Iterator[bytes]:
        return filter(None, map(self._lines.get, self._keys))

    def close(self) -> None:
        self._lines.close()
        with writing_to(self.path):  # a network drive may say only now that it is full
            self._stream.close()

    def names_by_source(self) -> dict[str, str]:
        entries = map(json.loads, self._latest_lines())
        return {entry["source"]: entry["name"] for entry in entries if entry["source"]}

    def up_to_date(self, item: Item) -> list[list[str]] | None:
        """The item's findings as they were reported, if its data and its output are unchanged since."""
        line = self._lines.get(_key(item.name))
        if line is None:
            return None
        entry, output = json.loads(line), self.folder / item.name
        unchanged = (
            entry["digest"] == item.digest
            and entry["read"] == digest_of(map(Path, entry["inputs"]))
            and all(_stamp(output / name) == stamp for name, stamp in entry["outputs"].items())
        )
        return entry["notes"] if unchanged else None

    def record(self, item: Item, made: Made, notes: list[list[str]]) -> None:
        is_row = bool(item.place.line or item.place.cell)
        entry = _never_up_to_date(item.name, "" if is_row else source_key(Path(item.place.file)))
        if made.inputs is not None:
            start = len(self.folder.parts) + 1  # past the item's own name
            entry |= {
                "digest": item.digest,
                "inputs": [str(path.resolve()) for path in made.inputs],
                "read": digest_of(made.inputs),
                "outputs": {"/".join(path.parts[start:]): _stamp(path) for path in made.outputs},
                "notes": notes,
            }
        with writing_to(self.path):
            self._stream.write(_line_of(entry))


def _never_up_to_date(name: str, source: str) -> dict[str, Any]:
    """An entry that only keeps a source's folder. A row's name is left out, since it may be a victim's."""
    known = {"format": FORMAT, "key": _key(name), "name": name if source else "", "source": source}
    return known | {"digest": None, "inputs": [], "read": None, "outputs": {}, "notes": []}


def _entry_in(line: bytes) -> dict[str, Any] | None:
    try:
        entry: dict[str, Any] = json.loads(line)
        if entry["format"] == 1 and entry["source"]:
            return _never_up_to_date(entry["name"], entry["source"])  # its notes may quote victims
        is_whole = entry["format"] == FORMAT and set(entry) >= _KEYS and isinstance(entry["key"], str)
        return entry if is_whole else None
    except (ValueError, TypeError, KeyError):
        return None


def _line_of(entry: dict[str, Any]) -> bytes:
    return json.dumps(entry).encode() + b"\n"


def _key(name: str) -> str:
    return digest_of((), name)


def source_key(path: Path) -> str:
    """Tells one source from another without leaving its path in a folder that may be shared."""
    return digest_of((), str(path.resolve()))


def _stamp(path: Path) -> list[int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return [status.st_size, status.st_mtime_ns]
