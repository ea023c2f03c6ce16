"""The key options that `sign`, `verify` and `archive` share."""

from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from sci_forms.base.files import StrPath

if TYPE_CHECKING:
    from sci_forms.signing.keys import Credentials

KeyFile = StrPath | bytes  # the file of a key or certificate, or its content


def given(file: KeyFile) -> Path | bytes:
    return bytes(file) if isinstance(file, bytes | bytearray) else Path(file)


def each_given(files: KeyFile | Sequence[KeyFile]) -> list[Path | bytes]:
    if isinstance(files, str | PathLike | bytes | bytearray):
        return [given(files)]
    return [given(file) for file in files]


def paths_among(*files: KeyFile | None) -> tuple[Path, ...]:
    return tuple(Path(file) for file in files if isinstance(file, str | PathLike))


def credentials(
    key: KeyFile, cert: KeyFile | None, password: str | None, timestamp_url: str | None
) -> "Credentials":
    from sci_forms.signing.keys import Credentials

    certificate = None if cert is None else given(cert)
    return Credentials(
        key=given(key), certificate=certificate, password=password, timestamp_url=timestamp_url
    )
