"""What earlier runs made, so that a later one skips what is up to date.

A line is appended for each finished item, so an interrupted run loses nothing. The file is only a cache:
whatever in it cannot be read, or has another format, is made again.
"""

import hashlib
import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from sci_forms.base.files import write_file
from sci_forms.batching.items import Item, Made

FILE_NAME = ".sci-forms-batch.jsonl"
FORMAT = 1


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
        self.folder = folder
        self._lines: dict[str, bytes] = {}
        path = folder / FILE_NAME
        for line in path.read_bytes().splitlines() if path.is_file() else ():
            try:
                entry = json.loads(line)
                if entry["format"] == FORMAT and {
                    "source",
                    "digest",
                    "inputs",
                    "read",
                    "outputs",
                    "notes",
                } < set(entry):
                    self._lines[entry["name"]] = line + b"\n"
            except (ValueError, TypeError, KeyError):
                continue
        write_file(path, b"".join(self._lines.values()), sync=False)
        self._stream = path.open("ab", buffering=0)

    def close(self) -> None:
        self._stream.close()

    def names_by_source(self) -> dict[str, str]:
        return {json.loads(line)["source"]: name for name, line in self._lines.items()}

    def up_to_date(self, item: Item) -> list[list[str]] | None:
        """The item's findings as they were reported, if its data and its output are unchanged since."""
        if item.name not in self._lines:
            return None
        entry = json.loads(self._lines[item.name])
        unchanged = (
            entry["digest"] == item.digest
            and entry["read"] == digest_of(map(Path, entry["inputs"]))
            and all(_stamp(self.folder / name) == stamp for name, stamp in entry["outputs"].items())
        )
        return entry["notes"] if unchanged else None

    def record(self, item: Item, made: Made, notes: list[list[str]]) -> None:
        start = len(self.folder.parts)
        entry: dict[str, Any] = {
            "format": FORMAT,
            "name": item.name,
            "source": "" if item.place.line or item.place.cell else source_key(Path(item.place.file)),
            "digest": item.digest,
            "inputs": [str(path.resolve()) for path in made.inputs],
            "read": digest_of(made.inputs),
            "outputs": {"/".join(path.parts[start:]): _stamp(path) for path in made.outputs},
            "notes": notes,
        }
        self._stream.write(json.dumps(entry).encode() + b"\n")


def source_key(path: Path) -> str:
    """Tells one source from another without leaving its path in a folder that may be shared."""
    return digest_of((), str(path.resolve()))


def _stamp(path: Path) -> list[int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return [status.st_size, status.st_mtime_ns]
