"""What passes between a batch and its workers."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from sci_forms.base.files import StrPath
from sci_forms.base.findings import Finding, Findings, Place, SciFormsError


@dataclass(frozen=True)
class Settings:
    """The options that every item shares."""

    folder: Path
    edition: StrPath | None = None
    form: str | None = None
    mapping: Path | None = None
    sheet_map: Path | None = None
    font: Path | None = None
    force: bool = False


class Item(NamedTuple):
    place: Place  # of its file or row
    name: str  # of its output, within the batch's folder
    digest: str = ""  # of its data and the settings
    payload: Any = None
    findings: tuple[Finding, ...] = ()  # from reading it


class Made(NamedTuple):
    """The files that an item's work wrote, and those that it read besides the item itself."""

    outputs: list[Path]
    inputs: list[Path]


class Outcome(NamedTuple):
    made: Made | None  # None if it failed
    findings: tuple[Finding, ...]


Work = Callable[[Item, Settings, Findings], Made]


def attempt(work: Work, item: Item, settings: Settings) -> Outcome:
    findings = Findings()
    findings.extend(item.findings)
    try:
        findings.stop_on_errors()
        return Outcome(work(item, settings, findings), tuple(findings))
    except SciFormsError as error:
        findings.extend(error.findings)
    except Exception as error:  # even a fault of this program must not cost the other items
        findings.add("batch.crashed", item.place, reason=f"{type(error).__name__}: {error}")
    return Outcome(None, tuple(findings))
