"""Reading and writing whole files, with errors that an officer can act on."""

import errno
import os
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, Protocol, TypeVar

from sci_forms.base import limits
from sci_forms.base.findings import Place, SciFormsError, failure
from sci_forms.base.text import clean

StrPath = str | os.PathLike[str]
S = TypeVar("S")

PARTIAL_SUFFIX = ".sci-partial"
LOCK_SUFFIX = f".lock{PARTIAL_SUFFIX}"  # so that no release takes a dead run's lock into an archive
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)", re.IGNORECASE)


def paths_of(named: StrPath | Iterable[StrPath]) -> list[Path]:
    return [Path(path) for path in ([named] if isinstance(named, str | os.PathLike) else named)]


def without_lock_files(sources: Sequence[S]) -> list[S]:
    """`*.xlsx` also names the `~$plan.xlsx` that Excel keeps beside an open workbook.

    If nothing else was named, the lock file stays, so that reading it can say what it is.
    """
    kept = [s for s in sources if not (isinstance(s, str | os.PathLike) and Path(s).name.startswith("~$"))]
    return kept or list(sources)


def read_file(path: Path, named_at: Place | None = None, *, limit: int = limits.FILE_BYTES) -> bytes:
    """The file's bytes. `named_at` is where another file referred to this one."""
    place = named_at or Place(str(path))
    try:
        if path.is_dir():
            raise failure("file.is-folder", place, path=path)
        with path.open("rb") as stream:
            size = os.fstat(stream.fileno()).st_size  # 0 for a pipe
            # Asking for the limit outright would allocate that much for every small file.
            data = b"" if size > limit else stream.read((size or limit) + 1)
    except (FileNotFoundError, NotADirectoryError, ValueError):
        raise failure("file.missing", place, path=path) from None
    except OSError as error:
        raise failure("file.unreadable", place, path=path, reason=error.strerror) from None
    if max(size, len(data)) > limit:
        raise failure("file.too-large", place, path=path, limit=limit // 2**20)
    return data


def read_pdf(path: Path) -> bytes:
    """A PDF to sign, verify or archive, which may be as large as any that this program writes."""
    return read_file(path, limit=limits.READ_PDF_BYTES)


def is_signed(path: Path) -> bool:
    """Whether the file is a PDF with a digital signature, whose byte range is never compressed."""
    try:
        with path.open("rb") as stream:
            head = stream.read(1024)
            return b"%PDF-" in head and re.search(rb"/ByteRange\s*\[", head + stream.read()) is not None
    except OSError:
        return False


def write_file(
    path: Path,
    data: bytes | Iterable[bytes],
    *,
    force: bool = False,
    inputs: Iterable[Path] = (),
    replace: bool = True,
    sync: bool = True,
) -> None:
    """Writes all of `data`, which may come in pieces, or leaves the old file as it was.

    Without `force`, one of `inputs` or a signed PDF is never replaced, nor any file if `replace` is off.
    `sync` waits for the disk; output that can be made again in bulk may skip that.
    """
    temporary = path.parent / f".{os.getpid()}-{os.urandom(4).hex()}{PARTIAL_SUFFIX}"
    try:
        if path.exists():
            _check_replaceable(path, force, inputs, replace)
        with _created(temporary) as stream:
            stream.writelines([data] if isinstance(data, bytes) else data)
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


def _created(path: Path) -> BinaryIO:
    try:
        return path.open("xb")
    except FileNotFoundError:
        path.parent.mkdir(parents=True, exist_ok=True)
        return path.open("xb")


@contextmanager
def writing_to(path: Path) -> Iterator[None]:
    """Turns the system's refusals, such as a full disk, into findings about `path`."""
    try:
        yield
    except OSError as error:
        raise _unwritable(path, error) from None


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


class Counts(Protocol):
    def get(self, name: str, /) -> int | None: ...

    def __setitem__(self, name: str, count: int, /) -> None: ...


class Names:
    """Hands out file names that differ even where the file system ignores case."""

    def __init__(self, used: Counts | None = None) -> None:
        """`used` is where to keep the names, if they may be too many for a dict."""
        self._used: Counts = {} if used is None else used

    def reserve(self, name: str) -> None:
        if not self._used.get(name.casefold()):
            self._used[name.casefold()] = 1

    def unique(self, text: str) -> str:
        name = base = safe_name(text)
        if count := self._used.get(base.casefold()):
            while self._used.get(name.casefold()):
                count += 1
                name = f"{base}-{count}"
            self._used[base.casefold()] = count
        self._used[name.casefold()] = 1
        return name
