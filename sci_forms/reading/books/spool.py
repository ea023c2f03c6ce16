"""A list that keeps its items on disk once they are many."""

import pickle
import tempfile
import weakref
from array import array
from collections.abc import Iterator
from contextlib import suppress
from typing import Generic, TypeVar

from sci_forms.base.findings import Place, failure

T = TypeVar("T")

_IN_MEMORY = 4 * 2**20  # bytes; an everyday table never reaches the disk
_BLOCK = 64  # items that are written and read together
_RECENT_BLOCKS = 512  # kept for looking up by index, since a table repeats some texts all the way down


class Spool(Generic[T]):
    """The file is temporary: the system deletes it when the spool is dropped or the process ends."""

    def __init__(self) -> None:
        self._file = tempfile.SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115
        weakref.finalize(self, _discard, self._file)
        self._offsets = array("Q", [0])
        self._unwritten: list[T] = []
        self._recent: dict[int, list[T]] = {}

    def __len__(self) -> int:
        return self._written_blocks * _BLOCK + len(self._unwritten)

    def append(self, item: T) -> None:
        self._unwritten.append(item)
        if len(self._unwritten) == _BLOCK:
            self._write(pickle.dumps(self._unwritten, pickle.HIGHEST_PROTOCOL))
            self._unwritten = []

    def __iter__(self) -> Iterator[T]:
        for number in range(self._written_blocks):
            yield from self._read(number)
        yield from self._unwritten

    def __getitem__(self, index: int) -> T:
        number, within = divmod(index, _BLOCK)
        if number == self._written_blocks:
            return self._unwritten[within]
        block = self._recent.pop(number, None) or self._read(number)
        self._recent[number] = block
        if len(self._recent) > _RECENT_BLOCKS:
            del self._recent[next(iter(self._recent))]
        return block[within]

    @property
    def _written_blocks(self) -> int:
        return len(self._offsets) - 1

    def _write(self, block: bytes) -> None:
        try:
            self._file.seek(self._offsets[-1])
            self._file.write(block)
            self._file.flush()
        except OSError as error:
            raise failure("book.no-room", Place(tempfile.tempdir or ""), reason=error.strerror) from None
        self._offsets.append(self._offsets[-1] + len(block))

    def _read(self, number: int) -> list[T]:
        if not 0 <= number < self._written_blocks:
            raise IndexError(number)
        self._file.seek(self._offsets[number])
        # Only what this process wrote is ever unpickled.
        block: list[T] = pickle.loads(self._file.read(self._offsets[number + 1] - self._offsets[number]))
        return block


def _discard(file: "tempfile.SpooledTemporaryFile[bytes]") -> None:
    with suppress(OSError):  # closing tries again to write what a full disk refused
        file.close()
