"""Nodes to records: keys through the vocabulary, values through the parsers."""

import re
from dataclasses import dataclass
from typing import TypeVar

from sci_forms.base import limits
from sci_forms.base.findings import Findings, SciFormsError, failure
from sci_forms.base.messages import Localized
from sci_forms.base.text import clean, nearest
from sci_forms.model import incident as model
from sci_forms.model.answers import parse_number, parse_tick
from sci_forms.model.labels import field_named, spellings
from sci_forms.model.schema import FieldSpec, Record, is_empty, specs
from sci_forms.model.terms import families, recognise
from sci_forms.model.values import Attachment, Moment
from sci_forms.reading.attachments import is_pdf, open_picture, read_attachment
from sci_forms.reading.moments import ImpossibleMoment, parse_moment
from sci_forms.reading.nodes import Node

R = TypeVar("R", bound=Record)

# Where a record is expected, plain text fills this field: `approved_by: María Núñez`.
SHORTHAND: dict[type[Record], str] = {
    model.Identity: "name",
    model.Signer: "name",
    model.Member: "name",
    model.InitialObjective: "objective",
    model.Objective: "objective",
    model.Entry: "text",
    model.Annex: "file",
}


@dataclass(frozen=True)
class _Choices(Localized):
    family: str

    def text(self, lang: str = "en") -> str:
        return ", ".join(words[lang] for words in families()[self.family].values())


def bind_incident(root: Node, findings: Findings) -> model.Incident:
    if not isinstance(root.value, dict) or not root.value:
        raise failure("read.no-incident", root.place)
    own = Findings()
    incident = bind(model.Incident, root, own)
    if (incident.format or 0) > model.FORMAT:
        raise failure(
            "read.newer-format", incident.place_of("format"), found=incident.format, known=model.FORMAT
        )
    findings.extend(own)
    if not incident.places:
        raise failure("read.no-incident", root.place)
    return incident


def bind(kind: type[R], node: Node, findings: Findings) -> R:
    record = kind(origin=node.place)
    entries = node.value
    if entries == "":
        return record
    if not isinstance(entries, dict):
        if isinstance(entries, list) and len(entries) == 1:
            return bind(kind, entries[0], findings)
        if isinstance(entries, list) or kind not in SHORTHAND:
            findings.add("read.keys-expected", node.place, keys=", ".join(list(specs(kind))[:4]))
            return record
        entries = {SHORTHAND[kind]: node}
    fields = specs(kind)
    for key, child in entries.items():
        name = field_named(kind, key)
        if name is None:
            _report_unknown(kind, key, child, findings)
        elif name in record.places:
            findings.add("read.key-twice", child.place, key=key, other=record.places[name])
        else:
            record.places[name] = child.place
            if child.value != "":
                setattr(record, name, _value(kind, fields[name], child, findings))
    return record


def _report_unknown(kind: type[Record], key: str, node: Node, findings: Findings) -> None:
    known = [word for name in specs(kind) for word in (*spellings(kind, name), name)]
    if guess := nearest(key, known):
        findings.add("read.misspelt-key", node.place, key=key, guess=guess)
    else:
        findings.add("read.unknown-key", node.place, key=key, known=", ".join(specs(kind)))


def _value(owner: type[Record], spec: FieldSpec, node: Node, findings: Findings) -> object:
    if spec.kind == "record":
        return bind(spec.record, node, findings)
    if spec.kind == "records":
        items = node.value if isinstance(node.value, list) else [node]
        if len(items) > limits.ROWS:
            raise failure("read.too-many-rows", node.place, limit=limits.ROWS)
        records = (bind(spec.record, item, findings) for item in items)
        return [record for record in records if not is_empty(record)]
    if spec.kind == "file":
        return _attachment(node, findings, pdf_allowed=owner in (model.Annex, model.Period))
    text = text_of(node, findings)
    if spec.kind == "text":
        return text
    return _parsed(spec, text, node, findings) if text else None


def text_of(node: Node, findings: Findings) -> str:
    """A node's text. A list of texts becomes one line for each."""
    if node.fault:
        findings.extend([node.fault])
        if node.fault.severity == "error":
            return ""
    if isinstance(node.value, str):
        return clean(node.value)
    if isinstance(node.value, list):
        lines = [line for item in node.value if (line := text_of(item, findings))]
        return "\n".join(f"• {line}" for line in lines) if len(lines) > 1 else "".join(lines)
    findings.add("read.text-expected", node.place)
    return ""


def _parsed(spec: FieldSpec, text: str, node: Node, findings: Findings) -> object:
    if spec.kind == "moment":
        return _moment(text, node, findings)
    if spec.kind == "term":
        term = recognise(spec.family, text)
        # Any job title or place of care is legitimate; the other lists decide which box is ticked.
        if not term.key and spec.family not in ("position", "care_place"):
            several = {recognise(spec.family, part).key for part in re.split(r"[,;/+\n]| [ye] | and ", text)}
            if len(several - {""}) > 1:
                findings.add("value.several-choices", node.place, text=" ".join(text.split()))
            else:
                findings.add("value.unknown-word", node.place, text=text, known=_Choices(spec.family))
        return term
    parsed = parse_tick(text) if spec.kind == "tick" else parse_number(text)
    if parsed is None:
        findings.add(
            "value.not-a-tick" if spec.kind == "tick" else "value.not-a-number", node.place, text=text
        )
    return parsed


def _moment(text: str, node: Node, findings: Findings) -> Moment:
    try:
        moment = parse_moment(text)
    except ImpossibleMoment:
        findings.add("value.impossible-date", node.place, text=text)
        return Moment(text)
    if moment.day is None and moment.seconds is None:
        findings.add("value.not-a-date", node.place, text=text)
    return moment


def _attachment(node: Node, findings: Findings, pdf_allowed: bool) -> Attachment | None:
    try:
        if isinstance(node.value, Attachment):
            attachment = node.value
        elif name := text_of(node, findings):
            attachment = read_attachment(name, node.place)
        else:
            return None
        if not (pdf_allowed and is_pdf(attachment)):
            open_picture(attachment)
    except SciFormsError as error:
        findings.extend(error.findings)
        return None
    return attachment
