"""The user's own file with one more period, where it can be edited in place."""

from pathlib import Path

from sci_forms.base.files import read_file
from sci_forms.exporting import next_workbook, next_yaml
from sci_forms.exporting.beside import Beside
from sci_forms.exporting.plain import plain
from sci_forms.exporting.saving import YAML_ENDINGS, edition_name, keep_if_same
from sci_forms.mapping.edition import Edition
from sci_forms.model.incident import Incident
from sci_forms.model.record import typed_values
from sci_forms.model.schema import PERIODS
from sci_forms.model.values import Attachment
from sci_forms.reading.books.opening import open_book
from sci_forms.reading.decode import decode
from sci_forms.reading.sheets.paths import reading_with


def save_edited(source: Path, incident: Incident, edition: Edition, output: Path, force: bool) -> bool:
    """`incident` already ends with the new period. False, with nothing written, if editing cannot give it."""
    is_elsewhere = edition_name(edition, source) != edition_name(edition, output)
    if is_elsewhere and not Path(incident.edition).anchor:
        return False
    data, (*_, last, period) = read_file(source), incident.periods
    book = open_book(data, str(source))
    content = None
    if book is None and output.suffix.lower() in YAML_ENDINGS:
        text = next_yaml.with_period(
            decode(data, str(source)),
            plain(period, edition.schema[PERIODS], edition.language, keys=True),
            edition.schema,
        )
        content = text and text.replace("\n", "\r\n" if b"\r\n" in data else "\n").encode()
    elif book and output.suffix.lower() == (".xlsm" if source.suffix.lower() == ".xlsm" else ".xlsx"):
        with reading_with(edition.schema):
            content = next_workbook.with_period(data, book, last, period)
    if not content:
        return False
    beside = Beside(output)
    for _, value, _ in typed_values(incident):
        if isinstance(value, Attachment) and value.path:
            beside.keep(value)
    return keep_if_same(content, incident, edition.schema, beside, force) is None
