"""Long work in a process of its own, with its progress, and a way to stop it. Private.

In a thread it would hold PDFium for minutes, and a batch would fork its workers from a threaded program.
The process is spawned, as Windows always does, and its arguments reach it through a pipe, never a file.
"""

import multiprocessing
import signal
import threading
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import wait
from typing import Any, Literal, NamedTuple

from sci_forms.api.faults import findings_of
from sci_forms.base.findings import Finding


class Progress(NamedTuple):
    done: int = 0
    total: int | None = None


class Ending(NamedTuple):
    kind: Literal["done", "failed", "cancelled"]
    result: Any = None
    findings: tuple[Finding, ...] = ()


class _Cancelled(BaseException):
    """Like Ctrl-C, it must pass the handlers that keep one bad item from stopping a batch."""


class Background:
    """Work that `writes` is called with `progress=`, and stops at its next step. Other work stops at once."""

    def __init__(self, work: Callable[..., object], *, writes: bool) -> None:
        self.progress, self.is_cancelled = Progress(), False
        self.ending: Ending | None = None
        self._writes = writes
        context = multiprocessing.get_context("spawn")
        self._pipe, far_end = context.Pipe()
        self._process = context.Process(target=_run, args=(work, writes, far_end))
        self._process.start()
        far_end.close()
        self._guard = threading.Lock()
        self._listener = threading.Thread(target=self._listen, daemon=True)
        self._listener.start()

    def cancel(self) -> None:
        with self._guard, suppress(OSError):  # it may have ended just now
            if self.ending is None and not self.is_cancelled:
                self.is_cancelled = True
                if self._writes:
                    self._pipe.send(None)
                else:
                    self._process.terminate()

    def wait(self) -> Ending:
        self._listener.join()
        assert self.ending
        return self.ending

    def _listen(self) -> None:
        try:
            while isinstance(message := self._receive(), Progress):
                self.progress = message
        except (EOFError, OSError):
            is_stopped = self.is_cancelled and not self._writes
            message = Ending("cancelled") if is_stopped else Ending("failed", None, (Finding("app.stopped"),))
        with self._guard:
            self._pipe.close()
            self.ending = message
        self._process.join()

    def _receive(self) -> Any:
        # On Windows, the pipe of a process that dies while it starts is never closed.
        if self._pipe not in wait([self._pipe, self._process.sentinel]):
            raise EOFError
        return self._pipe.recv()


def _run(work: Callable[..., object], writes: bool, pipe: Any) -> None:
    # Ctrl-C reaches every process. The parent handles it, and lets the work end at a whole file.
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def progress(done: int, total: int | None) -> None:
        try:
            pipe.send(Progress(done, total))
            is_wanted = not pipe.poll()
        except OSError:  # the parent is gone
            is_wanted = False
        if not is_wanted:
            raise _Cancelled

    try:
        ending = Ending("done", work(progress=progress) if writes else work())
    except _Cancelled:
        ending = Ending("cancelled")
    except Exception as error:
        ending = Ending("failed", None, findings_of(error))
    with suppress(OSError, EOFError):
        pipe.send(ending)
        # To close a pipe with a request to stop still unread could cost the parent this last message.
        while True:
            pipe.recv()
