"""Writing an incident's archive."""

from collections.abc import Callable, Sequence
from pathlib import Path

from sci_forms.api.keys import KeyFile, credentials, paths_among
from sci_forms.archiving.archive import Archive, write_archive
from sci_forms.base.files import StrPath, paths_of
from sci_forms.base.findings import Findings, Place, failure
from sci_forms.binding.job import open_job
from sci_forms.reading.sources import Source

__all__ = ["Archive", "archive"]


def archive(
    source: Source,
    folder: StrPath,
    *,
    signed: StrPath | Sequence[StrPath] = (),
    victims: bool = True,
    force: bool = False,
    edition: StrPath | None = None,
    sheet_map: StrPath | None = None,
    font: StrPath | None = None,
    key: KeyFile | None = None,
    password: str | None = None,
    cert: KeyFile | None = None,
    timestamp_url: str | None = None,
    progress: Callable[[int, int | None], None] | None = None,
) -> Archive:
    """Writes every form of every period into the folder, with an index and a SHA-256 manifest.

    `signed` PDFs are taken in byte for byte. With `key`, as for `sign`, the archive is sealed.
    A signed file, a seal or a file of the user's is never lost; `force` only allows a folder that
    holds another incident or many other files, and changing a sealed archive without a key.
    `progress` gets the steps done and their total; if it raises an exception, nothing is written.
    """
    signer = None
    if key is not None:
        from sci_forms.signing.detached import DetachedSigner

        for path in paths_among(key):
            if path.resolve().is_relative_to(Path(folder).resolve()):
                raise failure("archive.key-inside", Place(str(path)))
        signer = DetachedSigner(credentials(key, cert, password, timestamp_url))
    elif cert is not None or timestamp_url is not None:
        raise TypeError("cert and timestamp_url need key")
    job = open_job(source, Findings(), edition=edition, sheet_map=sheet_map, font=font)
    return write_archive(
        job,
        Path(folder),
        signed=paths_of(signed),
        victims=victims,
        signer=signer,
        force=force,
        progress=progress,
    )
