"""Writing an incident's archive."""

from collections.abc import Sequence
from pathlib import Path

from sci_forms.archiving.archive import Archive, write_archive
from sci_forms.base.files import StrPath, paths_of
from sci_forms.base.findings import Findings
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
) -> Archive:
    """Writes every form of every period into the folder, with an index and a SHA-256 manifest.

    `signed` PDFs are taken in byte for byte. A signed file or a file of the user's is never lost;
    `force` only allows a folder that holds another incident, or many other files.
    """
    job = open_job(source, Findings(), edition=edition, sheet_map=sheet_map, font=font)
    files = paths_of(signed)
    return write_archive(job, Path(folder), signed=files, victims=victims, force=force)
