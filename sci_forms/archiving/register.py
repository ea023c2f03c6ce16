"""The archive's own account of itself: which incident it holds, and where each file came from."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from sci_forms.archiving.identity import Marks
from sci_forms.base.files import read_file
from sci_forms.base.findings import Place, failure

REGISTER = "sci-forms.json"
# A release that knows only the first format would break a seal without a word, so it must refuse the second.
PLAIN_FORMAT, SEALED_FORMAT = 1, 2
GENERATED, SIGNED, OTHER = "generated", "signed", "other"


@dataclass
class Entry:
    """A file of the archive as it will be. `data` is set if it has to be written."""

    name: str
    sha256: str
    origin: str
    heading: str = ""
    label: str = ""
    remarks: list[str] = field(default_factory=list)
    pages: int = 0
    data: bytes | None = None
    holds_victims: bool = False  # looked into only where they are to be left out


class Listed(NamedTuple):
    origin: str
    sha256: str
    holds_victims: bool = False


@dataclass
class Register:
    incident: Marks | None = None
    files: dict[str, Listed] = field(default_factory=dict)
    victims: bool | None = None  # whether the victim registers were to be in it; release 1.0 did not say
    is_sealed: bool = False

    @property
    def is_of_release_1(self) -> bool:
        return self.incident is not None and self.victims is None

    def origin_of(self, name: str) -> str:
        return self.files[name].origin if name in self.files else OTHER


def format_for(is_sealed: bool) -> int:
    return SEALED_FORMAT if is_sealed else PLAIN_FORMAT


def register_text(marks: Marks, entries: Sequence[Entry], *, victims: bool, is_sealed: bool) -> bytes:
    start = marks.days.get("started") or marks.days.get("planned")
    incident = {
        "name": marks.name,
        "number": marks.number,
        "outset": f"{marks.location}, {start}"
        if marks.location and start
        else "",  # release 1.0 goes by this
        "location": marks.location,
        "days": marks.days,
    }
    files = [
        {"path": entry.name, "origin": entry.origin, "sha256": entry.sha256}
        | ({"victims": True} if entry.holds_victims else {})
        for entry in entries
    ]
    stored = {"format": format_for(is_sealed), "incident": incident, "victims": victims, "files": files}
    return json.dumps(stored, indent=1).encode()


def read_register(path: Path) -> Register:
    """An empty one if it is absent or damaged: then no file counts as ours, and none is removed."""
    if not path.is_file():
        return Register()
    try:
        stored = json.loads(read_file(path))
        if stored["format"] > SEALED_FORMAT:
            raise failure("read.newer-format", Place(str(path)), found=stored["format"], known=SEALED_FORMAT)
        files = {
            str(file["path"]): Listed(str(file["origin"]), str(file["sha256"]), bool(file.get("victims")))
            for file in stored["files"]
        }
        return Register(
            _marks(stored["incident"]), files, stored.get("victims"), stored["format"] == SEALED_FORMAT
        )
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return Register()


def _marks(stored: dict[str, Any]) -> Marks:
    location, _, day = str(stored.get("outset", "")).rpartition(", ")
    days = stored.get("days", {"earliest": day} if day else {})
    return Marks(
        str(stored.get("name", "")),
        str(stored.get("number", "")),
        str(stored.get("location", location)),
        {kind: date.fromisoformat(text).isoformat() for kind, text in days.items()},
    )
