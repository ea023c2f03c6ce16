"""One run at a time in a folder."""

import errno
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from itertools import takewhile
from pathlib import Path

from filelock import FileLock, Timeout

from sci_forms.base.files import LOCK_SUFFIX, writing_to
from sci_forms.base.findings import Place, failure

_NO_LOCKS_HERE = (errno.ENOLCK, errno.EOPNOTSUPP)  # as some network drives answer


@contextmanager
def locked(folder: Path, name: str = "") -> Iterator[None]:
    """Refuses at once if another run has the folder or, with `name`, that one output in it.

    The lock is the operating system's, so it ends with its process: a dead run's file locks nothing.
    """
    path = folder / (f".{name}{LOCK_SUFFIX}" if name else LOCK_SUFFIX)
    with ExitStack() as undo:
        with writing_to(folder / name):
            new_folders = list(takewhile(lambda each: not each.exists(), (folder, *folder.parents)))
            undo.callback(_remove_if_empty, new_folders)
            folder.mkdir(parents=True, exist_ok=True)
            try:
                undo.enter_context(FileLock(path, blocking=False))
            except Timeout:
                raise failure("file.busy", Place(str(folder / name))) from None
            except OSError as error:
                if error.errno not in _NO_LOCKS_HERE:
                    raise
        # While it is still held, so that it is never the next run's file. On Windows, filelock removes it.
        undo.callback(_remove, path)
        yield


def _remove(path: Path) -> None:
    with suppress(OSError):
        path.unlink()


def _remove_if_empty(folders: list[Path]) -> None:
    """A run that is refused leaves no folder of its making behind."""
    for folder in folders:
        with suppress(OSError):
            folder.rmdir()
