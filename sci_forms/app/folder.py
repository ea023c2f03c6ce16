"""The folder that the app was given. A browser names what is inside it, and can name nothing else."""

import os
from pathlib import Path, PureWindowsPath

from sci_forms.api.folders import INCIDENTS
from sci_forms.base.files import writing_to
from sci_forms.base.findings import Place, failure


class OutsideError(Exception):
    """A name that no screen offers."""


class Folder:
    def __init__(self, top: Path) -> None:
        self.top = top.resolve()

    def path_of(self, name: str) -> Path:
        """`name` is relative, with forward slashes; `.` is the folder itself."""
        # Judged before the system sees it: merely to look at \\host\share sends Windows to that host.
        as_windows = PureWindowsPath(name)
        is_odd = any(part.startswith(".") for part in as_windows.parts) or "\0" in name
        if not name or as_windows.root or is_odd or (os.name == "nt" and _is_no_file_on_windows(name)):
            raise OutsideError
        return self.checked(self.top / name)

    def checked(self, path: Path) -> Path:
        """The path, unless a link takes it out of the folder."""
        try:
            resolved = path.resolve()
        except (OSError, ValueError, RuntimeError):
            raise OutsideError from None
        if not resolved.is_relative_to(self.top):
            raise OutsideError
        return resolved

    def incident(self, name: str) -> Path:
        path = self.path_of(name)
        if path.suffix.lower() not in INCIDENTS:
            raise OutsideError
        return path

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.top).as_posix()

    def shorten(self, text: str) -> str:
        """The text with each path as it is seen from the folder."""
        return text.replace(f"{self.top}{os.sep}", "")


def folder_for(path: Path) -> tuple[Folder, Path | None]:
    """The folder to work in, which is made if need be, and the incident to show first."""
    is_incident = path.suffix.lower() in INCIDENTS
    if os.path.isfile(path):  # noqa: PTH113 - it also takes a name that is too long
        file = path.resolve()
        if not is_incident:
            raise failure("read.unknown-kind", Place(str(path)))
        return Folder(file.parent), file
    with writing_to(path):
        if is_incident and not path.is_dir():
            raise failure("file.missing", Place(str(path)), path=path)
        path.mkdir(parents=True, exist_ok=True)
    return Folder(path), None


def _is_no_file_on_windows(name: str) -> bool:
    """A drive, a file's hidden stream, or a device such as `CON`."""
    is_reserved = getattr(os.path, "isreserved", lambda name: PureWindowsPath(name).is_reserved())
    return ":" in name or bool(is_reserved(name))
