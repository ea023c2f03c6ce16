"""A batch of incidents: each file becomes an archive in a folder of its own."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from sci_forms.archiving.archive import write_archive
from sci_forms.base.files import Names
from sci_forms.base.findings import Findings, Place
from sci_forms.batching import report
from sci_forms.batching.items import Item, Made, Settings
from sci_forms.batching.journal import digest_of, source_key
from sci_forms.binding.job import open_job
from sci_forms.model.record import typed_values
from sci_forms.model.values import Attachment
from sci_forms.reporting.victim_names import is_victims_field


def incident_items(files: Iterable[Path], shared: str, known: dict[str, str]) -> Iterator[Item]:
    """A source keeps the folder that an earlier run gave it, so one incident never lands in another's."""
    names = Names()
    for name in (report.FILE_NAME, *known.values()):
        names.reserve(name)
    for path in files:
        name = known.get(source_key(path)) or names.unique(path.stem)
        yield Item(Place(str(path)), name, digest_of([path], shared))


def archive_incident(item: Item, settings: Settings, findings: Findings) -> Made:
    path, folder = Path(item.place.file), settings.folder / item.name
    job = open_job(path, findings, edition=settings.edition, sheet_map=settings.sheet_map, font=settings.font)
    archive = write_archive(job, folder, sync=False)
    schema = job.edition.schema
    values = typed_values(job.incident)
    if any(isinstance(value, Attachment) and is_victims_field(schema[at], schema) for at, value, _ in values):
        return Made(list(archive.files), None)
    attachments = [other for other in job.incident.inputs if other != path]
    return Made(list(archive.files), attachments + job.edition.files())
