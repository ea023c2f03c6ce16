"""Nodes to records: keys through the vocabulary, values through the parsers."""

import re
from dataclasses import dataclass

from sci_forms.base import limits
from sci_forms.base.findings import Findings, SciFormsError, failure
from sci_forms.base.messages import Localized
from sci_forms.base.text import clean, nearest
from sci_forms.model import incident as model
from sci_forms.model.answers import parse_number, parse_tick
from sci_forms.model.record import Record, is_empty
from sci_forms.model.schema import Field, Schema
from sci_forms.model.terms import families
from sci_forms.model.values import Attachment, Moment, Term
from sci_forms.reading.attachments import is_pdf, open_picture, read_attachment
from sci_forms.reading.moments import ImpossibleMoment, parse_moment
from sci_forms.reading.nodes import Node
from sci_forms.reading.years import lacks_only_its_year
from sci_forms.vocabulary.matcher import Vocabulary, vocabulary_of

# Any job title or place of care is legitimate; the other lists decide which box is ticked.
_OPEN_FAMILIES = ("position", "care_place")
_BETWEEN_CHOICES = re.compile(r"[,;/+\n]| [ye] | and ")


@dataclass(frozen=True)
class _Choices(Localized):
    family: str

    def text(self, lang: str = "en") -> str:
        return ", ".join(words[lang] for words in families()[self.family].values())


def bind_incident(root: Node, schema: Schema, findings: Findings) -> model.Incident:
    if not isinstance(root.value, dict) or not root.value:
        raise failure("read.no-incident", root.place)
    own = Findings()
    incident = _Binder(vocabulary_of(schema), own).record(schema.root, root)
    assert isinstance(incident, model.Incident)
    if (incident.format or 0) > model.FORMAT:
        raise failure(
            "read.newer-format", incident.place_of("format"), found=incident.format, known=model.FORMAT
        )
    findings.extend(own)
    if not incident.places:
        raise failure("read.no-incident", root.place)
    return incident


@dataclass
class _Binder:
    vocabulary: Vocabulary
    findings: Findings

    def record(self, declared: Field, node: Node) -> Record:
        if isinstance(node.value, list) and len(node.value) == 1:
            return self.record(declared, node.value[0])
        record: Record = declared.new(node.place)
        for key, child in self._entries(declared, node).items():
            field = self.vocabulary.named(declared, key)
            if key not in declared.fields and self.vocabulary.is_ignored(key):
                continue
            if field is None:
                self._report_unknown(declared, key, child)
            elif field.name in record.places:
                self.findings.add("read.key-twice", child.place, key=key, other=record.places[field.name])
            else:
                record.places[field.name] = child.place
                if child.value != "":
                    record.put(field.name, self._value(field, child))
        return record

    def _entries(self, declared: Field, node: Node) -> dict[str, Node]:
        """Where a record is expected, plain text may stand for one field: `approved_by: María Núñez`."""
        if isinstance(node.value, dict):
            return node.value
        if node.value == "":
            return {}
        if declared.shorthand and not isinstance(node.value, list):
            return {declared.shorthand: node}
        self.findings.add("read.keys-expected", node.place, keys=", ".join(list(declared.fields)[:4]))
        return {}

    def _report_unknown(self, declared: Field, key: str, node: Node) -> None:
        fields = declared.fields.values()
        if guess := nearest(key, (word.text for field in fields for word in self.vocabulary.wordings(field))):
            self.findings.add("read.misspelt-key", node.place, key=key, guess=guess)
        else:
            self.findings.add("read.unknown-key", node.place, key=key, known=", ".join(declared.fields))

    def _value(self, field: Field, node: Node) -> object:
        if field.kind == "record":
            return self.record(field, node)
        if field.kind == "records":
            items = node.value if isinstance(node.value, list) else [node]
            if len(items) > limits.ROWS:
                raise failure("read.too-many-rows", node.place, limit=limits.ROWS)
            records = (self.record(field, item) for item in items)
            return [record for record in records if not is_empty(record)]
        if field.kind == "file":
            return _attachment(node, self.findings, pdf_allowed=field.pdf)
        text = text_of(node, self.findings)
        if field.kind == "text":
            return text
        if not text:
            return None
        if field.kind == "term":
            return self._term(field.terms, text, node)
        return _parsed(field.kind, text, node, self.findings)

    def _term(self, family: str, text: str, node: Node) -> Term:
        term = self.vocabulary.term(family, text)
        if term.key or family in _OPEN_FAMILIES:
            return term
        several = {self.vocabulary.term(family, part).key for part in _BETWEEN_CHOICES.split(text)}
        if len(several - {""}) > 1:
            self.findings.add("value.several-choices", node.place, text=" ".join(text.split()))
        else:
            self.findings.add("value.unknown-word", node.place, text=text, known=_Choices(family))
        return term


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


def _parsed(kind: str, text: str, node: Node, findings: Findings) -> object:
    if kind == "moment":
        return _moment(text, node, findings)
    parsed = parse_tick(text) if kind == "tick" else parse_number(text)
    if parsed is None:
        findings.add("value.not-a-tick" if kind == "tick" else "value.not-a-number", node.place, text=text)
    return parsed


def _moment(text: str, node: Node, findings: Findings) -> Moment:
    try:
        moment = parse_moment(text)
    except ImpossibleMoment:
        findings.add("value.impossible-date", node.place, text=text)
        return Moment(text)
    if moment.day is None and moment.seconds is None and not lacks_only_its_year(text):
        findings.add("value.not-a-date", node.place, text=text)
    return moment


def _attachment(node: Node, findings: Findings, pdf_allowed: bool) -> Attachment | None:
    try:
        if isinstance(node.value, Attachment):
            attachment = node.value
        elif name := text_of(node, findings):
            attachment = read_attachment(name, node.place, findings)
        else:
            return None
        if not (pdf_allowed and is_pdf(attachment)):
            open_picture(attachment)
    except SciFormsError as error:
        findings.extend(error.findings)
        return None
    return attachment
