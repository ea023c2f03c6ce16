"""Reading and writing whole files, with errors that an officer can act on."""

import errno
import os
import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from sci_forms.base import limits
from sci_forms.base.findings import Place, SciFormsError, failure
from sci_forms.base.text import clean

StrPath = str | os.PathLike[str]

PARTIAL_SUFFIX = ".sci-partial"
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)", re.IGNORECASE)


def paths_of(named: StrPath | Iterable[StrPath]) -> list[Path]:
    return [Path(path) for path in ([named] if isinstance(named, str | os.PathLike) else named)]


def read_file(path: Path, named_at: Place | None = None) -> bytes:
    """The file's bytes. `named_at` is where another file referred to this one."""
    place = named_at or Place(str(path))
    try:
        if path.is_dir():
            raise failure("file.is-folder", place, path=path)
        with path.open("rb") as stream:
            # Asking for the limit outright would allocate that much for every small file.
            data = stream.read(
                min(os.fstat(stream.fileno()).st_size or limits.FILE_BYTES, limits.FILE_BYTES) + 1
            )
    except (FileNotFoundError, NotADirectoryError, ValueError):
        raise failure("file.missing", place, path=path) from None
    except OSError as error:
        raise failure("file.unreadable", place, path=path, reason=error.strerror) from None
    if len(data) > limits.FILE_BYTES:
        raise failure("file.too-large", place, path=path, limit=limits.FILE_BYTES // 2**20)
    return data


def is_signed(path: Path) -> bool:
    """Whether the file is a PDF with a digital signature, whose byte range is never compressed."""
    try:
        data = path.read_bytes()
    except OSError:
        return False
    return b"%PDF-" in data[:1024] and re.search(rb"/ByteRange\s*\[", data) is not None


def write_file(
    path: Path,
    data: bytes,
    *,
    force: bool = False,
    inputs: Iterable[Path] = (),
    replace: bool = True,
    sync: bool = True,
) -> None:
    """Writes all of `data` or leaves the old file as it was.

    Without `force`, one of `inputs` or a signed PDF is never replaced, nor any file if `replace` is off.
    `sync` waits for the disk; output that can be made again in bulk may skip that.
    """
    temporary = path.parent / f".{os.getpid()}-{os.urandom(4).hex()}{PARTIAL_SUFFIX}"
    try:
        if path.exists():
            _check_replaceable(path, force, inputs, replace)
        else:
            path.parent.mkdir(parents=True, exist_ok=True)
        with temporary.open("xb") as stream:
            stream.write(data)
            if sync:
                stream.flush()
                os.fsync(stream.fileno())
        temporary.replace(path)
    except BaseException as error:
        with suppress(OSError):
            temporary.unlink()
        if isinstance(error, OSError):
            raise _unwritable(path, error) from None
        raise


def _check_replaceable(path: Path, force: bool, inputs: Iterable[Path], replace: bool) -> None:
    place = Place(str(path))
    if not path.is_file():
        raise failure("file.is-folder", place, path=path)
    if force:
        return
    if any(source.exists() and path.samefile(source) for source in inputs):
        raise failure("file.is-input", place)
    if not replace:
        raise failure("file.exists", place)
    if is_signed(path):
        raise failure("file.is-signed", place)


def _unwritable(path: Path, error: OSError) -> SciFormsError:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return failure("file.disk-full", Place(str(path)))
    if isinstance(error, PermissionError):
        return failure("file.in-use", Place(str(path)))
    return failure("file.unwritable", Place(str(path)), reason=error.strerror)


def safe_name(text: str) -> str:
    """Users' text as one file name that is valid on Windows and cannot leave its folder."""
    name = re.sub(r'[\s<>:"/\\|?*]+', "-", clean(text))
    name = re.sub(r"-{2,}", "-", name).encode()[:100].decode(errors="ignore").strip("-.~") or "_"
    return f"_{name}" if _WINDOWS_DEVICE.match(name) else name


class Names:
    """Hands out file names that differ even where the file system ignores case."""

    def __init__(self) -> None:
        self._used: dict[str, int] = {}

    def reserve(self, name: str) -> None:
        self._used.setdefault(name.casefold(), 1)

    def unique(self, text: str) -> str:
        name = base = safe_name(text)
        while name.casefold() in self._used:
            self._used[base.casefold()] += 1
            name = f"{base}-{self._used[base.casefold()]}"
        self.reserve(name)
        return name
