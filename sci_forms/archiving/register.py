"""The archive's own account of itself: which incident it holds, and where each file came from."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from sci_forms.base.files import read_file
from sci_forms.base.findings import Place, failure
from sci_forms.base.text import fold
from sci_forms.model.incident import Incident

REGISTER = "sci-forms.json"
FORMAT = 1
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


@dataclass
class Register:
    incident: dict[str, str] = field(default_factory=dict)
    files: dict[str, tuple[str, str]] = field(default_factory=dict)  # each one's origin and SHA-256

    def is_of(self, incident: Incident) -> bool:
        """A corrected name or number leaves it the same incident, as long as something else agrees."""
        marks = {key: fold(text) for key, text in identity(incident).items()}
        known = {key: fold(text) for key, text in self.incident.items() if text}
        return not known or any(marks.get(key) == text for key, text in known.items())


def identity(incident: Incident) -> dict[str, str]:
    own = incident.incident
    start = own.started or (incident.periods[0].start if incident.periods else None)
    outset = f"{own.location}, {start.day}" if own.location and start and start.day else ""
    return {"name": own.name, "number": own.number, "outset": outset}


def register_text(incident: Incident, entries: Sequence[Entry]) -> bytes:
    files = [{"path": entry.name, "origin": entry.origin, "sha256": entry.sha256} for entry in entries]
    return json.dumps({"format": FORMAT, "incident": identity(incident), "files": files}, indent=1).encode()


def read_register(path: Path) -> Register:
    """An empty one if it is absent or damaged: then no file counts as ours, and none is removed."""
    if not path.is_file():
        return Register()
    try:
        stored = json.loads(read_file(path))
        if stored["format"] > FORMAT:
            raise failure("read.newer-format", Place(str(path)), found=stored["format"], known=FORMAT)
        return Register(
            {key: str(text) for key, text in stored["incident"].items()},
            {str(file["path"]): (file["origin"], file["sha256"]) for file in stored["files"]},
        )
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return Register()
