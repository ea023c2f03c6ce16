"""The user's own file with one more period, where it can be edited in place."""

from dataclasses import replace
from pathlib import Path

from sci_forms.base.files import read_file
from sci_forms.exporting import next_yaml
from sci_forms.exporting.beside import Beside
from sci_forms.exporting.next_workbook import PeriodAdder
from sci_forms.exporting.plain import plain
from sci_forms.exporting.saving import YAML_ENDINGS, Opened, edition_name, keep_if_same
from sci_forms.model.record import typed_values
from sci_forms.model.schema import PERIODS
from sci_forms.model.values import Attachment
from sci_forms.reading.decode import decode


def save_edited(source: Path, opened: Opened, output: Path, force: bool) -> bool:
    """The incident already ends with the new period.

    False, with nothing written, if editing cannot give it.
    """
    incident, edition, sheets, findings = opened
    is_elsewhere = edition_name(edition, source) != edition_name(edition, output)
    if is_elsewhere and not Path(incident.edition).anchor:
        return False
    data, (*_, last, period) = read_file(source), incident.periods
    adder, content = PeriodAdder(edition.schema, last, period), None
    if not sheets and output.suffix.lower() in YAML_ENDINGS:
        text = next_yaml.with_period(
            decode(data, str(source)),
            plain(period, edition.schema[PERIODS], edition.language, keys=True),
            edition.schema,
        )
        content = text and text.replace("\n", "\r\n" if b"\r\n" in data else "\n").encode()
    elif sheets and output.suffix.lower() == (".xlsm" if source.suffix.lower() == ".xlsm" else ".xlsx"):
        content = adder.added_to(data, sheets)
    if not content:
        return False
    beside = Beside(output)
    for _, value, _ in typed_values(incident):
        if isinstance(value, Attachment) and value.path:
            beside.keep(value)
    if keep_if_same(content, incident, edition, beside, force):
        return False
    findings.extend(replace(each, place=each.place._replace(file=str(output))) for each in adder.findings)
    return True
