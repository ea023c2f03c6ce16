"""SHA256SUMS, as `sha256sum -c` reads it, and the files of a folder that it should list."""

import hashlib
import os
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from sci_forms.base.files import LOCK_SUFFIX, PARTIAL_SUFFIX, read_file
from sci_forms.base.findings import Place, failure

MANIFEST = "SHA256SUMS"
SEAL = "sci-forms-seal.p7s"  # a signature of the manifest, which therefore cannot list it
# What file managers and Office leave in any folder that someone looks at.
_LITTER = re.compile(r"thumbs\.db|desktop\.ini|\.ds_store|\._.*|~\$.*|\.~lock\..*#", re.IGNORECASE)
_ESCAPES = {"\\": "\\\\", "\n": "\\n", "\r": "\\r"}
_LINE = re.compile(r"(\\?)([0-9a-fA-F]{64}) [ *](.+)")


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def digests_in(folder: Path) -> dict[str, str]:
    """Each file's path from the folder, with forward slashes, and its SHA-256."""
    return {name: _digest_of(folder / name) for name in names_in(folder)}


def names_in(folder: Path) -> Iterator[str]:
    for at, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if name != PARTIAL_SUFFIX)
        for path in (Path(at, name) for name in sorted(names)):
            if not _is_litter(path) and path not in (folder / MANIFEST, folder / SEAL) and path.is_file():
                yield path.relative_to(folder).as_posix()


def unlisted_in(folder: Path) -> Iterator[Path]:
    """What no manifest lists although it can hold a document, such as the remains of a killed run."""
    for at, folders, names in os.walk(folder):
        for path in (Path(at, name) for name in sorted((*folders, *names))):
            is_remains = path.name.endswith(PARTIAL_SUFFIX) and path.name != LOCK_SUFFIX
            is_linked_folder = path.name in folders and path.is_symlink()
            if is_remains or is_linked_folder or (_is_litter(path) and _is_document(path)):
                yield path
        folders[:] = sorted(name for name in folders if not name.endswith(PARTIAL_SUFFIX))


def _is_litter(path: Path) -> bool:
    return bool(_LITTER.fullmatch(path.name)) or path.name.endswith(PARTIAL_SUFFIX)


def _is_document(path: Path) -> bool:
    """A PDF or an Office file that only has the name of litter."""
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as stream:
                return stream.read(4) in (b"%PDF", b"PK\x03\x04")
    return False


def _digest_of(path: Path) -> str:
    try:
        with path.open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest()
    except OSError as error:
        raise failure("file.unreadable", Place(str(path)), path=path, reason=error.strerror) from None


def manifest_text(digests: Mapping[str, str]) -> bytes:
    lines = []
    for name in sorted(digests):
        escaped = name.translate(str.maketrans(_ESCAPES))
        lines.append("\\" * (escaped != name) + f"{digests[name]}  {escaped}\n")
    return "".join(lines).encode(errors="surrogateescape")


def read_manifest(folder: Path) -> dict[str, str]:
    path = folder / MANIFEST
    if not path.is_file():
        raise failure("archive.no-manifest", Place(str(folder)))
    plain = {escape: character for character, escape in _ESCAPES.items()}
    digests = {}
    for number, line in enumerate(
        re.split("\r?\n", read_file(path).decode("utf-8-sig", "surrogateescape")), 1
    ):
        if found := _LINE.fullmatch(line):
            name = re.sub(r"\\.", lambda m: plain.get(m[0], m[0]), found[3]) if found[1] else found[3]
            digests[name.removeprefix("./")] = found[2].lower()
        elif line:
            raise failure("archive.bad-manifest", Place(str(path), line=number))
    if not digests:
        raise failure("archive.bad-manifest", Place(str(path)))
    return digests
