"""Where a file's name leads, when another file gives it.

A workbook may come from a stranger. Windows sends the user's credentials to any computer that a path
names, as soon as the path is touched, so all that concerns the network is decided from names alone.
"""

import ntpath
import os
import re
from collections.abc import Callable, Collection
from pathlib import Path, PurePath, PureWindowsPath
from typing import TypeVar

from sci_forms.base.findings import Place, failure

P = TypeVar("P", bound=PurePath)

# `\\?\`, `\\.\` and `\??\` lead to a drive, to `UNC\` and a share, or to any device.
_DEVICE = re.compile(
    r"(?:\\\\[?.]|\\\?\?)\\(?:(?P<share>UNC\\)|(?P<drive>(?=[A-Z]:\\|Volume\{)))?", re.IGNORECASE
)
_SHARE = re.compile(r"\\\\+(?P<host>[^\\]*)\\*(?P<share>[^\\]*)")
_MOST_LINKS = 100  # more than any system follows


def share_of(path: str) -> str | None:
    r"""`\\host\share` in lower case for a path on the network or to a device; None for a local one."""
    path = path.replace("/", "\\")
    if device := _DEVICE.match(path):
        # Behind such a prefix, `..` can climb out of the drive or the share.
        if ".." in map(str.strip, path.split("\\")):
            return path.lower()
        if device["drive"] is not None:
            return None
        if device["share"]:
            path = "\\\\" + path[device.end() :]
    found = _SHARE.match(path)
    if found:
        return rf"\\{found['host']}\{found['share']}".lower()
    return path.lower() if device else None


def leaves_for_network(
    folder: P, name: str, own_shares: Collection[str | None], link_at: Callable[[P], str | None]
) -> bool:
    """Whether `name`, or a link on its way from `folder`, leads to a share that is not one of `own_shares`.

    `folder` is absolute. `link_at` gives a link's target without following it, and is asked only about
    paths already found safe.
    """

    def is_foreign(path: str) -> bool:
        share = share_of(path)
        return share is not None and share not in own_shares

    if is_foreign(name):
        return True
    whole = str(folder / name)
    # Windows drops `link\..` from a path before it looks at the link.
    steps = [ntpath.normpath(whole) if isinstance(folder, PureWindowsPath) else whole]
    here, links = folder, 0
    while steps and links <= _MOST_LINKS:
        step = steps.pop()
        parts = type(folder)(step).parts
        if len(parts) > 1:
            steps += reversed(parts)
        elif step == "..":
            here = here.parent
        elif type(folder)(step).anchor or (target := link_at(here / step)) is None:
            here /= step
        elif is_foreign(target):
            return True
        else:
            steps.append(target)
            links += 1
    return False  # a loop of links leads nowhere, as reading the file will report


def link_at(path: Path) -> str | None:
    try:
        return str(path.readlink())
    except (OSError, ValueError):  # no link, or nothing at all
        return None


def named_in(place: Place, name: str) -> Path:
    """The path that a file names, which is relative to that file. One on another share is refused."""
    typed = name.strip('"').replace("\\", "/")  # Windows' "Copy as path" adds quotes
    folder = Path(place.file).parent
    # A mapped drive is its share under another name.
    own_shares = {share_of(str(folder.absolute())), share_of(os.path.realpath(folder))}
    if leaves_for_network(folder.absolute(), typed, own_shares, link_at):
        raise failure("picture.other-share", place, name=name)
    return folder / typed
