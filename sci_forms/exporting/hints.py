"""What the template says about a field."""

from sci_forms.base.messages import say
from sci_forms.exporting.columns import real
from sci_forms.reading.sheets.paths import is_signer, kind_at, last, parent

_BY_PATH = {
    "format": "template.hint-format",
    "edition": "template.hint-edition",
    "incident.logo": "template.hint-logo",
    "periods.number": "template.hint-period",
    "periods.approved_by.name": "template.hint-approver",
    "periods.annexes.file": "template.hint-annex",
    "periods.activity_logs.entries.at": "template.hint-time",
    "periods.activity_logs.unit": "template.hint-known-unit",
    "periods.assignments.unit": "template.hint-known-unit",
    "periods.assignments.resources.id": "template.hint-id",
    "periods.channels.assigned_to": "template.hint-channel-users",
    "periods.medical.*": "template.hint-section",
    "organization.unit": "template.hint-unit",
    "organization.reports_to": "template.hint-reports-to",
    "resources.id": "template.hint-id",
    "resources.register": "template.hint-register",
}
_BY_NAME = {
    "signature": "template.hint-signature",
    "map": "template.hint-map",
    "done": "template.hint-done",
    "position": "template.hint-position",
    **dict.fromkeys(("channel", "rx", "tx"), "template.hint-frequency"),
    "contact": "template.hint-contact",
}
_BY_KIND = {"moment": "template.hint-moment", "term": "template.hint-choice", "tick": "template.hint-choice"}


def hint(path: str, lang: str) -> str:
    signer = "template.hint-signer" if is_signer(parent(path)) and last(path) in ("name", "position") else ""
    key = _BY_PATH.get(path) or signer or _BY_NAME.get(last(path)) or _BY_KIND.get(kind_at(real(path)))
    return say(key, lang) if key else ""
