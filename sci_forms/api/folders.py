"""What a folder of incidents holds, and taking files into it. Private."""

import os
from collections import deque
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from sci_forms.api.naming import free_paths, valid_name
from sci_forms.archiving.manifest import MANIFEST
from sci_forms.archiving.register import REGISTER
from sci_forms.base.files import read_file, write_file
from sci_forms.base.findings import Place, failure
from sci_forms.batching.run import INCIDENTS, is_own_file
from sci_forms.mapping.edition import FILE_NAME
from sci_forms.reading.attachments import PICTURE_ENDINGS

__all__ = ["INCIDENTS", "TAKEN_IN", "Contents", "Entry", "contents_of", "take_in"]

TAKEN_IN = (*INCIDENTS, ".pdf", *PICTURE_ENDINGS)
# Someone may start in all of their Documents, and the list must still come at once.
MOST_ENTRIES = 10_000


class Entry(NamedTuple):
    path: Path
    modified: datetime


@dataclass
class Contents:
    """Each list has the newest first. Nothing inside an archive is listed."""

    incidents: list[Entry] = field(default_factory=list)
    pdfs: list[Entry] = field(default_factory=list)
    archives: list[Entry] = field(default_factory=list)
    editions: list[Path] = field(default_factory=list)
    is_cut: bool = False  # the deepest folders were not looked into


def contents_of(top: Path, most: int | None = MOST_ENTRIES) -> Contents:
    """Links are not followed, since one may lead anywhere."""
    contents, waiting, seen = Contents(), deque([top]), 0
    while waiting and (most is None or seen < most):
        folder = waiting.popleft()
        files, folders = _list(folder)
        seen += len(files) + len(folders)
        if folder != top and (marks := files.keys() & {MANIFEST, REGISTER}):
            contents.archives.append(Entry(folder, files[min(marks)].modified))
            continue
        waiting += folders
        contents.editions += [folder] if FILE_NAME in files else []
        for entry in files.values():
            if entry.path.suffix.lower() in INCIDENTS and not is_own_file(entry.path):
                contents.incidents.append(entry)
            elif entry.path.suffix.lower() == ".pdf" and (folder == top or FILE_NAME not in files):
                contents.pdfs.append(entry)
    for entries in (contents.incidents, contents.pdfs, contents.archives):
        entries.sort(key=lambda entry: entry.modified, reverse=True)
    contents.is_cut = bool(waiting)
    return contents


def _list(folder: Path) -> tuple[dict[str, Entry], list[Path]]:
    files, folders = {}, []
    with suppress(OSError), os.scandir(folder) as entries:
        for entry in sorted(entries, key=lambda entry: entry.name):
            if entry.name.startswith((".", "~$")):
                continue
            with suppress(OSError, ValueError, OverflowError):  # it is gone, or its name or date is no text
                path = folder / entry.name.encode().decode()
                if entry.is_file(follow_symlinks=False):
                    files[entry.name] = Entry(path, datetime.fromtimestamp(entry.stat().st_mtime))
                # On Windows, a junction passes for a plain folder.
                elif entry.is_dir(follow_symlinks=False) and path.resolve() == path:
                    folders.append(path)
    return files, folders


def take_in(folder: Path, name: str, data: bytes) -> Path:
    """Keeps the data under its own name, or a free one like it. No file is ever replaced."""
    given = Path(name.replace("\\", "/"))
    if given.suffix.lower() not in TAKEN_IN:
        raise failure("app.unknown-kind", Place(given.name))
    if given.name.startswith("~$"):
        raise failure("book.lock-file", Place(given.name))
    for path in free_paths(folder, valid_name(given.stem), given.suffix):
        # A file of that name would turn the folder into an edition.
        if path.name.lower() != FILE_NAME and not os.path.lexists(path):
            write_file(path, data, replace=False)
            break
        if path.is_file() and path.stat().st_size == len(data) and read_file(path) == data:
            break
    return path
