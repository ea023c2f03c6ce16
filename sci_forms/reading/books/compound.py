"""The compound file that holds an .xls workbook: a small file system, with chains of sectors."""

import struct
from collections.abc import Iterator
from typing import NamedTuple

_SMALL_STREAM, _SMALL_SECTOR = 4096, 64  # a stream under the first size is kept in sectors of the second
_ENTRY = struct.Struct("<64sH2x3i36xiI4x")


class _Entry(NamedTuple):
    name: str
    before: int  # entries of one folder form a tree
    after: int
    inside: int
    start: int
    size: int


class CompoundFile:
    def __init__(self, data: bytes) -> None:
        self._data = data
        self._size = 1 << min(data[30], 12)
        directory, self._small_table, more = struct.unpack_from("<48xi8xi4xi", data)
        listed = _numbers(data[76:512])
        while more >= 0 and len(listed) < len(data) // self._size:
            *further, more = _numbers(self._sector(more))
            listed += further
        self._table = _numbers(b"".join(self._sector(number) for number in listed if number >= 0))
        entries = [
            _Entry(name[: max(length - 2, 0)].decode("utf-16-le", "replace").lower(), *rest)
            for name, length, *rest in _ENTRY.iter_unpack(self._chained(directory))
        ]
        self._root = entries[0]
        # An embedded workbook has the same names in a folder of its own, so the top folder's come last.
        self._entries = {entry.name: entry for entry in (*reversed(entries), *_top_folder(entries))}

    def __contains__(self, name: str) -> bool:
        return name in self._entries

    def read(self, name: str) -> bytes:
        entry = self._entries[name]
        if entry.size >= _SMALL_STREAM:
            return self._chained(entry.start)[: entry.size]
        small, table = self._chained(self._root.start), _numbers(self._chained(self._small_table))
        starts = (number * _SMALL_SECTOR for number in _chain(entry.start, table))
        return b"".join(small[start : start + _SMALL_SECTOR] for start in starts)[: entry.size]

    def _sector(self, number: int) -> bytes:
        return self._data[(number + 1) * self._size : (number + 2) * self._size]

    def _chained(self, start: int) -> bytes:
        return b"".join(map(self._sector, _chain(start, self._table)))


def _top_folder(entries: list[_Entry]) -> Iterator[_Entry]:
    pending, seen = [entries[0].inside], set()
    while pending:
        number = pending.pop()
        if 0 < number < len(entries) and number not in seen:
            seen.add(number)
            pending += [entries[number].before, entries[number].after]
            yield entries[number]


def _numbers(raw: bytes) -> list[int]:
    return [number for (number,) in struct.iter_unpack("<i", raw)]


def _chain(number: int, table: list[int]) -> Iterator[int]:
    seen = set()
    while number >= 0:
        if number in seen:
            raise ValueError("a loop of sectors")
        seen.add(number)
        yield number
        number = table[number]
