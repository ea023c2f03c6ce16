"""All that the app remembers, which is in memory and ends with it."""

import secrets
import threading
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from flask import current_app

from sci_forms.api.background import Background
from sci_forms.api.live import LiveIncident
from sci_forms.api.live_sheets import LiveSheets
from sci_forms.api.recent import Recent
from sci_forms.app.folder import Folder
from sci_forms.app.opening import open_with_system
from sci_forms.base.findings import failure

_INCIDENTS_KEPT = 4
_WORKBOOKS_KEPT = 2  # with a fate for each cell, they take far more memory


@dataclass(frozen=True)
class Work:
    """Long work, and how its screen tells of it."""

    kind: str  # its messages are `<kind>-running` and `<kind>-cancelled`
    background: Background
    describe: Callable[[Any], str]  # its result as HTML
    key: str = field(default_factory=lambda: secrets.token_hex(8))


class Desk:
    def __init__(self, folder: Folder, lang: str) -> None:
        self.folder, self.lang = folder, lang
        self.open_with_system = open_with_system
        self.has_quit = threading.Event()
        self.work: dict[str, Work] = {}  # the latest of each kind
        self.last_opened: list[str] = []  # the files of the incident that the screens go back to
        self._incidents: Recent[tuple[Path, ...], LiveIncident] = Recent(_INCIDENTS_KEPT)
        self._sheets: Recent[tuple[Path, ...], LiveSheets] = Recent(_WORKBOOKS_KEPT)
        self._guard = threading.Lock()

    def incident(self, names: list[str]) -> LiveIncident:
        sources = self.sources(names)
        with self._guard:
            return self._incidents.use(sources, lambda: LiveIncident(sources))

    def sheets(self, names: list[str]) -> LiveSheets:
        sources = self.sources(names)
        with self._guard:
            return self._sheets.use(sources, lambda: LiveSheets(sources))

    def sources(self, names: list[str]) -> tuple[Path, ...]:
        return tuple(dict.fromkeys(map(self.folder.incident, names)))

    def start_work(
        self, kind: str, call: Callable[..., object], describe: Callable[[Any], str], *, writes: bool
    ) -> Work:
        """Work that only reads gives way to the next of its kind. Work that writes must end first."""
        with self._guard:
            if earlier := self.running(kind):
                if writes:
                    raise failure("app.busy")
                earlier.background.cancel()
            self.work[kind] = Work(kind, Background(call, writes=writes), describe)
            return self.work[kind]

    def running(self, kind: str) -> Work | None:
        work = self.work.get(kind)
        return work if work and work.background.ending is None else None

    def stop_work(self) -> None:
        for work in self.work.values():
            work.background.cancel()
        for work in self.work.values():
            work.background.wait()


def desk() -> Desk:
    """That of the app which is answering the present request."""
    found: Desk = current_app.extensions["desk"]
    return found
