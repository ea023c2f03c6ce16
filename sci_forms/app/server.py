"""The server's life: a port on loopback, its threads, and an orderly end."""

import gc
import logging
import socket
import sys
import threading
import webbrowser
from contextlib import suppress
from pathlib import Path
from typing import Any, Self
from urllib.parse import urlencode

from waitress import wasyncore
from waitress.server import create_server

from sci_forms.app.desk import Desk
from sci_forms.app.folder import folder_for
from sci_forms.app.safety import LOOPBACK, MOST_BYTES, Gate
from sci_forms.app.site import make_site
from sci_forms.base.findings import failure

USUAL_PORT = 8765
_THREADS = 8  # a browser asks for six things at once
_NEVER_SPOOLED = sys.maxsize  # beyond this size, waitress would put keys and plans into temporary files
_OBJECTS_BETWEEN_COLLECTIONS = 10_000  # with Python's own 700, a large plan takes a fifth longer


class Server:
    """Serves from `with` to its end. Without a port it takes the usual one, or any that is free."""

    def __init__(self, path: Path, port: int | None, lang: str) -> None:
        folder, file = folder_for(path)
        listener = _listener(port)
        self.desk, self.gate = Desk(folder, lang), Gate(listener.getsockname()[1])
        self.origin = f"http://{LOOPBACK}:{self.gate.port}"
        first = {"file": folder.name_of(file)} if file else {}
        self.address = (
            f"{self.origin}/{'plan' if file else ''}?{urlencode(first | {'token': self.gate.token})}"
        )
        self._channels: dict[int, Any] = {}
        self._waitress: Any = create_server(
            make_site(self.desk, self.gate),
            self._channels,
            sockets=[listener],
            threads=_THREADS,
            max_request_body_size=MOST_BYTES,
            inbuf_overflow=_NEVER_SPOOLED,
            outbuf_overflow=_NEVER_SPOOLED,
            recv_bytes=2**18,
            ident="sci-forms",
        )
        self._thread = threading.Thread(target=self._waitress.run, daemon=True)

    def __enter__(self) -> Self:
        # The commands put off collecting garbage, which suits a second's run and not a day's.
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # waiting pictures are no news
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._waitress.task_dispatcher.shutdown()
        self.desk.stop_work()
        trigger = self._waitress.trigger
        with trigger.lock:  # or a loop that is awake could close the trigger before it is pulled
            trigger.thunks.append(lambda: wasyncore.close_all(self._channels))
            trigger.pull_trigger()
        self._thread.join()

    def open_browser(self) -> None:
        # Some browsers return only when they are closed.
        threading.Thread(target=webbrowser.open, args=(self.address,), daemon=True).start()

    def wait(self) -> None:
        """Until the officer quits, or presses Ctrl-C."""
        with suppress(KeyboardInterrupt):
            # On Windows, Ctrl-C does not interrupt a wait that has no end.
            while not self.desk.has_quit.wait(0.5):
                pass


def _listener(port: int | None) -> socket.socket:
    if port is None:
        with suppress(OSError):
            return _listening_on(USUAL_PORT)
    try:
        return _listening_on(port or 0)
    except OSError:
        raise failure("app.port-busy", port=port or USUAL_PORT) from None


def _listening_on(port: int) -> socket.socket:
    listener = socket.socket()
    try:
        if sys.platform == "win32":
            # Otherwise a second program may take the same port, and receive what was meant for this one.
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_EXCLUSIVEADDRUSE, 1)
        else:
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        listener.bind((LOOPBACK, port))
        listener.listen()
    except OSError:
        listener.close()
        raise
    return listener
