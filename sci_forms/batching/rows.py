"""A batch of rows: each row of a table becomes one form."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from sci_forms.base.files import Names, write_file
from sci_forms.base.findings import Findings, Place, SciFormsError, failure
from sci_forms.base.text import fold
from sci_forms.batching.items import Item, Made, Settings, Stages
from sci_forms.batching.journal import digest_of
from sci_forms.batching.row_incident import RowFields, incident_tree
from sci_forms.binding.flat import fill_keyed_row, flat_heads
from sci_forms.binding.forms import bind_forms
from sci_forms.binding.heads import Heads
from sci_forms.checking.printing import check_glyphs, texts_of
from sci_forms.mapping.edition import DEFAULT, Edition, edition_beside, load_edition
from sci_forms.mapping.form import Form, load_form
from sci_forms.mapping.load import load_mapping
from sci_forms.model.record import typed_values
from sci_forms.model.values import Attachment
from sci_forms.reading.bind import bind_incident
from sci_forms.reading.rows import NamedRow, read_rows
from sci_forms.reading.years import complete_years
from sci_forms.selection.content import Filled
from sci_forms.selection.forms import mapping_of
from sci_forms.selection.scope import Scope
from sci_forms.selection.select import select_all
from sci_forms.writing.document import write_pdf
from sci_forms.writing.fonts import Fonts, load_fonts

_PLACEHOLDER = re.compile(r"\{([^{}]+)\}")
_COUNTER = "n"
_LARGE_BLANK = 2**20  # bytes, as of a scan


class Press(NamedTuple):
    """What every row is printed with."""

    form: Form
    edition: Edition
    fonts: Fonts


@lru_cache(maxsize=1)
def press_for(settings: Settings) -> Press:
    """Loaded once for each run in each process."""
    own = load_mapping(settings.mapping) if settings.mapping else None
    edition = load_edition(settings.edition or (own and edition_beside(own)) or DEFAULT)
    return Press(
        load_form(own or mapping_of(edition, settings.form or "")), edition, load_fonts(settings.font)
    )


def row_items(
    files: Iterable[Path], press: Press, pattern: str, names: Names, shared: str, about_files: Findings
) -> Iterator[Item]:
    """What concerns a whole file goes to `about_files`; a file that cannot be read is one failed item."""
    count = 0
    named_after = {fold(head) for head in _PLACEHOLDER.findall(pattern)} - {_COUNTER}
    for path in files:
        findings = Findings()
        try:
            if missing := named_after and _missing_heads(path, named_after):
                raise failure("batch.no-such-column", Place(str(path)), column=missing)
            rows = read_rows(path, findings)
            findings.stop_on_errors()
        except SciFormsError as error:
            yield Item(Place(str(path)), "", findings=error.findings)
            continue
        about_files.extend(findings)
        heads = _heads(press, about_files, named_after)
        for row in rows:
            count += 1
            own = Findings()
            keyed = heads.keyed(row, own)
            if not keyed.values:
                own.add("batch.empty-row", row.place)
            name = f"{names.unique(_name(pattern, row, count))}.pdf"
            digest = digest_of((), shared, _identity(keyed), len(own))
            yield Item(row.place, name, digest, keyed, tuple(own))


def _identity(row: NamedRow) -> str:
    """What the row's form depends on, as one text."""
    values = [value if type(value) is str else _described(value) for value in row.values.values()]
    return "\0".join([*row.values, *values])


def _described(value: str | Attachment) -> str:
    """A picture by its bytes, and a cell with an error by the kind of error too."""
    return digest_of((), type(value).__name__, value.data if isinstance(value, Attachment) else value)


def _missing_heads(path: Path, wanted: set[str]) -> str:
    missing = set(wanted)
    for row in read_rows(path, Findings()):
        missing.difference_update(map(fold, row.values))
        if not missing:
            break
    return ", ".join(sorted(missing))


def _heads(press: Press, findings: Findings, spared: set[str]) -> Heads:
    if press.form.mapping.each == "data":
        return flat_heads(press.form, findings, spared)
    fields = RowFields(press.form.mapping, press.edition.schema)
    ignored = {fold(head) for head in press.edition.schema.ignored}
    return Heads(fields.path_for, fields.paths, findings, spared | ignored, fields.doubt_about)


def _name(pattern: str, row: NamedRow, count: int) -> str:
    def value(found: re.Match[str]) -> str:
        if fold(found[1]) == _COUNTER:
            return f"{count:04}"
        cell = next((cell for head, cell in row.values.items() if fold(head) == fold(found[1])), "")
        return cell if isinstance(cell, str) else ""

    return _PLACEHOLDER.sub(value, pattern.removesuffix(".pdf"))


def fill_row(item: Item, settings: Settings, findings: Findings) -> tuple[list[Filled], list[Path]]:
    """The row's form, and the pictures that it names."""
    form, edition, fonts = press_for(settings)
    row: NamedRow = item.payload
    if form.mapping.each == "data":
        forms = [fill_keyed_row(row, form, fonts, findings)]
        contents = [
            content for sheet in forms[0].sheets for _, content in sheet.blocks if type(content) is not str
        ]
        values = [part for c in contents for part in ([s.image for s in c] if isinstance(c, tuple) else [c])]
    else:
        incident = bind_incident(incident_tree(row.nodes(), item.place), edition.schema, findings)
        complete_years(incident, findings)
        check_glyphs(texts_of(incident), fonts.missing, findings)
        forms = select_all(form, Scope.of(incident, edition), findings)
        values = [value for _, value, _ in typed_values(incident)]
    findings.stop_on_errors()
    return forms, [value.path for value in values if isinstance(value, Attachment) and value.path]


def write_row(item: Item, settings: Settings, findings: Findings) -> Stages:
    form, _, fonts = press_for(settings)
    forms, pictures = fill_row(item, settings, findings)
    # While a row pauses, the rest of its chunk catches up. Large files would then all be in memory at once.
    pause = [None] if not pictures and len(form.blank) < _LARGE_BLANK else []
    yield from pause
    book = bind_forms(forms, fonts.metrics, findings)
    yield from pause
    pdf = write_pdf(book, fonts)
    yield from pause
    path = settings.folder / item.name
    write_file(path, pdf, force=settings.force, inputs=[form.blank_path], sync=False)
    return Made([path], pictures)
