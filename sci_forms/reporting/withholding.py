"""A copy of the incident in whose texts no victim is named. A log or a conclusion may well name one."""

from copy import copy
from typing import TypeVar

from sci_forms.base.findings import Findings
from sci_forms.model.incident import Incident
from sci_forms.model.record import Record, typed_values
from sci_forms.model.schema import Field, Schema
from sci_forms.reporting.victim_names import VictimNames

R = TypeVar("R", bound=Record)
# These name responders. To blank out one who is also a patient would tell that they are.
_RESPONDERS = ("name", "responsible", "leader", "requested_by", "released_by", "reports_to")
# A street or a village is often called after a person.
_PLACES = ("location", "command_post", "staging_area", "agency", "unit")


def without_victims_names(incident: Incident, schema: Schema, stand_in: str, findings: Findings) -> Incident:
    names = VictimNames.of(incident, schema)
    if not names:
        return incident
    values = ((schema[path], value) for path, value, _ in typed_values(incident))
    others = {str(value) for field, value in values if _is_responder(field) or field.name in _PLACES}
    return _Withholding(names, others, stand_in, findings).record(incident, schema.root)


def _is_responder(field: Field) -> bool:
    return field.name in _RESPONDERS and not field.confidential and field.path != "incident.name"


class _Withholding:
    def __init__(self, names: VictimNames, others: set[str], stand_in: str, findings: Findings) -> None:
        self.names, self.others, self.stand_in, self.findings = names, others, stand_in, findings

    def record(self, original: R, declared: Field) -> R:
        record = copy(original)
        record.more = dict(original.more)
        for name, field in declared.fields.items():
            held = original.get(name)
            if not held or field.confidential or _is_responder(field):
                continue
            if field.kind == "record":
                record.put(name, self.record(held, field))
            elif field.kind == "records":
                record.put(name, [self.record(item, field) for item in held])
            elif field.kind == "text" and (text := self.text(held)) != held:
                record.put(name, text)
                self.findings.add("report.name-withheld", original.place_of(name))
        return record

    def text(self, text: str) -> str:
        for start, end in reversed(list(self.names.spans_in(text, self.others))):
            text = text[:start] + self.stand_in + text[end:]
        return text
