"""Opening a document or a folder as a double-click would."""

import os
import subprocess
import sys
import threading
from pathlib import Path

from sci_forms.api.folders import INCIDENTS
from sci_forms.base.findings import Place, failure

# To open anything else could be to run a program.
DOCUMENTS = (*INCIDENTS, ".pdf")
_SECONDS_TO_FAIL = 1.5  # an opener that is still running by then has started something


def open_with_system(path: Path) -> None:
    try:
        if sys.platform == "win32":
            # Told to open the folder `plan`, Windows may run `plan.bat` beside it.
            os.startfile(*((f"{path}{os.sep}", "explore") if path.is_dir() else (path,)))
        elif sys.platform == "darwin":
            _start(["open", "-R", path] if path.is_dir() else ["open", path])  # a folder may be a program
        else:
            _start(["xdg-open", path])
    except OSError:
        raise failure("app.cannot-open", Place(str(path))) from None


def _start(command: list[str | Path]) -> None:
    quiet = subprocess.DEVNULL
    opener = subprocess.Popen(command, stdin=quiet, stdout=quiet, stderr=quiet, start_new_session=True)
    waiter = threading.Thread(target=opener.wait, daemon=True)
    waiter.start()
    waiter.join(_SECONDS_TO_FAIL)
    if opener.returncode:
        raise OSError(opener.returncode)
