"""Python's embeddable distribution, unpacked and told where the packages are."""

import re
import zipfile
from pathlib import Path
from typing import NamedTuple

OLDEST = (3, 11)
_SITE = "site"
_WHERE = (
    'Download the "Windows embeddable package (64-bit)" of Python 3.11 or later from Python\'s own site, '
    "and name that zip: make windows RUNTIME=python-3.11.9-embed-amd64.zip"
)


class BuildError(Exception):
    """With what to do about it."""


class Runtime(NamedTuple):
    folder: Path
    version: tuple[int, int]

    @property
    def site(self) -> Path:
        return self.folder / _SITE


def unpack_runtime(source: Path, folder: Path) -> Runtime:
    if not zipfile.is_zipfile(source):
        raise BuildError(f"{source} is not a zip file. {_WHERE}")
    with zipfile.ZipFile(source) as archive:
        marks = [found for name in archive.namelist() if (found := re.fullmatch(r"python3(\d+)\._pth", name))]
        if not marks or "python.exe" not in archive.namelist() or (3, int(marks[0][1])) < OLDEST:
            raise BuildError(f"{source} is not an embeddable Python that sci-forms runs on. {_WHERE}")
        archive.extractall(folder)
    minor = int(marks[0][1])
    # Without "import site", neither the laptop's own Python nor its variables can reach this one.
    (folder / marks[0][0]).write_text(f"python3{minor}.zip\n.\n{_SITE}\n", "ascii", newline="\r\n")
    return Runtime(folder, (3, minor))
