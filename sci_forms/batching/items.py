"""What passes between a batch and its workers."""

from collections.abc import Callable, Generator, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

from sci_forms.base.files import StrPath
from sci_forms.base.findings import Finding, Findings, Place, SciFormsError
from sci_forms.batching.discretion import discreet, without_quotes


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
    rows_are_victims: bool = False


class Item(NamedTuple):
    place: Place  # of its file or row
    name: str  # of its output, within the batch's folder
    digest: str = ""  # of its data and the settings
    payload: Any = None
    findings: tuple[Finding, ...] = ()  # from reading it


class Made(NamedTuple):
    """The files that an item's work wrote, and those that it read besides the item itself."""

    outputs: list[Path]
    inputs: list[Path] | None  # None if a victim's row names one, so that they may not be recorded


class Outcome(NamedTuple):
    made: Made | None  # None if it failed
    findings: tuple[Finding, ...]
    reported: tuple[Finding, ...]  # the same, as the report and the journal may have them


# Work in stages is a generator that pauses after each stage, and returns what it made.
Stages = Generator[None, None, Made]
Work = Callable[[Item, Settings, Findings], Made | Stages]


def attempt(work: Work, item: Item, settings: Settings) -> Outcome:
    return attempt_all(work, [item], settings)[0]


def attempt_all(work: Work, items: list[Item], settings: Settings) -> list[Outcome]:
    """Takes all the items through one stage before the next, so its code stays in the processor's cache."""
    attempts = [_attempt(work, item, settings) for item in items]
    outcomes: dict[int, Outcome] = {}
    while len(outcomes) < len(items):
        for index, stages in enumerate(attempts):
            if outcome := next(stages, None):
                outcomes[index] = outcome
    return [outcomes[index] for index in range(len(items))]


def _attempt(work: Work, item: Item, settings: Settings) -> Iterator[Outcome | None]:
    """Yields None at each of the work's pauses, and last the outcome."""
    findings, made = Findings(), None
    findings.extend(item.findings)
    try:
        findings.stop_on_errors()
        started = work(item, settings, findings)
        made = started if isinstance(started, Made) else (yield from started)
    except SciFormsError as error:
        findings.extend(error.findings)
    except Exception as error:  # even a fault of this program must not cost the other items
        findings.add("batch.crashed", item.place, fault=type(error).__name__, reason=str(error))
    if made and made.inputs and settings.rows_are_victims:
        made = made._replace(inputs=None)
    yield Outcome(made, tuple(findings), _reported(tuple(findings), item, settings))


def _reported(findings: tuple[Finding, ...], item: Item, settings: Settings) -> tuple[Finding, ...]:
    if settings.rows_are_victims:
        # A finding about the output would show its name, which may be made from the row.
        placed = (f if f.place.file == item.place.file else replace(f, place=item.place) for f in findings)
        return tuple(map(without_quotes, placed))
    if item.payload is not None:
        return findings
    # An exception's text may quote any value of the file.
    told = (without_quotes(f) if f.code == "batch.crashed" else f for f in findings)
    return discreet(told, Path(item.place.file), settings.sheet_map, settings.edition)
