"""An archive's folder as an earlier run, and people since, have left it; and changing it safely."""

import os
import shutil
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import count, islice
from pathlib import Path

from sci_forms.archiving.manifest import MANIFEST, digests_in, names_in
from sci_forms.archiving.register import GENERATED, REGISTER, read_register
from sci_forms.base.files import PARTIAL_SUFFIX, is_signed, read_file, write_file
from sci_forms.base.findings import Place, SciFormsError, failure

_CROWDED = 200  # files: such a folder is someone's Documents, and all of it would enter the index


class Folder:
    def __init__(self, path: Path, force: bool) -> None:
        self.path, self.staging = path, path / PARTIAL_SUFFIX
        self.register = read_register(path / REGISTER)
        if not (force or self.register.files) and next(islice(names_in(path), _CROWDED, None), None):
            raise failure("archive.crowded", Place(str(path)))
        self.digests = digests_in(path)
        self.digests.pop(REGISTER, None)
        # A run that was stopped while it put its files in place has left its register behind.
        self.interrupted = read_register(self.staging / REGISTER)
        made = {
            (name, listed.sha256)
            for register in (self.register, self.interrupted)
            for name, listed in register.files.items()
            if listed.origin == GENERATED
        }
        self.ours = {name for name, sha256 in self.digests.items() if (name, sha256) in made}
        theirs = [name for name in self.digests if name not in self.ours]
        self.signed = [name for name in theirs if name.lower().endswith(".pdf") and is_signed(path / name)]
        self._spellings = {name.casefold(): name for name in self.digests}
        self._taken = set(self._spellings)

    def place(self, name: str) -> Place:
        return Place(str(self.path / name))

    def holder_of(self, name: str) -> str | None:
        """The file that is in the way of that name, where the file system ignores case."""
        return name if name in self.digests else self._spellings.get(name.casefold())

    def reserve(self, names: Iterable[str]) -> None:
        self._taken.update(name.casefold() for name in names)

    def variant(self, name: str, word: str, may_reuse: bool = False) -> str:
        """A free name like `name`. With `may_reuse`, an earlier run's own file does not take one up."""
        stem = f"{name.removesuffix('.pdf')}-{word}"
        choices = (f"{stem}{f'-{n}' if n > 1 else ''}.pdf" for n in count(1))
        free = next(c for c in choices if c.casefold() not in self._taken or (may_reuse and c in self.ours))
        self.reserve([free])
        return free

    def commit(
        self, writes: dict[str, bytes], moves: dict[str, str], removals: Sequence[str], sync: bool
    ) -> None:
        """All is written aside first, so that a full disk or a killed run finds the old files in place."""
        writes = {name: data for name, data in writes.items() if not self.holds(name, data)}
        self._check_free([*writes, *moves, *removals])
        staged = {
            name: self.staging / (name if name == REGISTER else str(n)) for n, name in enumerate(writes)
        }
        try:
            for name, data in writes.items():
                write_file(staged[name], data, force=True, sync=sync)
        except SciFormsError as error:
            if not self.interrupted.files:
                shutil.rmtree(self.staging, ignore_errors=True)
            raise SciFormsError(replace(f, place=Place(str(self.path))) for f in error.findings) from None
        try:
            for old, new in moves.items():
                (self.path / old).rename(self.path / new)
            for name in removals:
                (self.path / name).unlink()
            for name, path in staged.items():
                (self.path / name).parent.mkdir(parents=True, exist_ok=True)
                path.replace(self.path / name)
        except OSError as error:
            raise failure("archive.interrupted", Place(str(self.path)), reason=error.strerror) from None
        shutil.rmtree(self.staging, ignore_errors=True)
        for emptied in {(self.path / name).parent for name in removals} - {self.path}:
            with suppress(OSError):
                emptied.rmdir()

    def holds(self, name: str, data: bytes) -> bool:
        """Whether the manifest or the register is there with just this content."""
        path = self.path / name
        return name in (MANIFEST, REGISTER) and path.is_file() and read_file(path) == data

    def _check_free(self, names: Sequence[str]) -> None:
        for name in names:
            path = self.path / name
            if path.parent.is_symlink() and path.parent != self.path:
                raise failure("archive.in-the-way", Place(str(path.parent)))
            if path.is_dir() or path.parent.is_file():
                raise failure("archive.in-the-way", Place(str(path if path.is_dir() else path.parent)))
            # Windows cannot replace a file that a viewer has open, and says so to this.
            try:
                with suppress(FileNotFoundError):
                    os.close(os.open(path, os.O_RDWR))
            except OSError:
                raise failure("file.in-use", Place(str(path))) from None
