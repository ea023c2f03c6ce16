"""What a double-click runs: the app, on the folder of incidents in Documents or on what was dropped on it."""

import ctypes
import sys
from pathlib import Path

_DOCUMENTS = 5  # CSIDL_PERSONAL
_LONGEST_PATH = 260
FOLDER_NAME = "Incidentes SCI"


def documents() -> Path:
    """Windows knows where it is. It may have another name, or be in OneDrive or on a server."""
    found = ctypes.create_unicode_buffer(_LONGEST_PATH)
    if sys.platform == "win32":
        ctypes.windll.shell32.SHGetFolderPathW(None, _DOCUMENTS, None, 0, found)
    return Path(found.value) if found.value else Path.home()


if __name__ == "__main__":
    from sci_forms.__main__ import run

    given = sys.argv[1:]
    if not given or given[0].startswith("-"):
        incidents = documents() / FOLDER_NAME
        incidents.mkdir(parents=True, exist_ok=True)
        given.insert(0, str(incidents))
    sys.argv[1:] = ["app", *given]
    run()
