"""An edition's own fields, records and words: checked, then added to the built-in declaration."""

import re
from collections.abc import Iterator
from dataclasses import MISSING
from functools import lru_cache

from sci_forms.base.findings import Findings, Place
from sci_forms.base.messages import LANGUAGES
from sci_forms.base.text import nearest
from sci_forms.mapping.edition_file import EditionFile, OwnField, OwnRecord
from sci_forms.mapping.load import keys_of
from sci_forms.model.declaring import Declared, built_in_schema, schema_with
from sci_forms.model.schema import PERIODS, Field, Schema, child, last, parent
from sci_forms.model.terms import families
from sci_forms.vocabulary.spelling import gist

NAME = re.compile(r"[^\W\d]\w*")
_FORM = re.compile(r"[0-9A-Za-z][\w-]{0,11}")
_RESERVED = ("data", "pai")  # they mean something else in a mapping


@lru_cache(maxsize=16)
def schema_of(files: tuple[EditionFile, ...]) -> Schema:
    """The schema of an edition's files, the base first. Raises with the line of every mistake."""
    schema = built_in_schema()
    additions: list[Declared] = []
    for file in files:
        if not (file.fields or file.records or file.tallies or file.words or file.ignore):
            continue
        findings = Findings()
        _check_declarations(file, schema, findings)
        findings.stop_on_errors()
        additions.append(_declared(file))
        if file.tallies:
            from sci_forms.mapping.own_tallies import declared_tallies

            additions.append({"tallies": declared_tallies(file, schema_with(additions))})
        schema = schema_with(additions)
        _check_labels(file, schema, findings)
        _check_words(file, schema, findings)
        findings.stop_on_errors()
    return schema


def _declared(file: EditionFile) -> Declared:
    return {
        "fields": {path: _keys(field) for path, field in file.fields.items()},
        "records": {path: _keys(record) for path, record in file.records.items()},
        "words": {path: wordings.texts for path, wordings in file.words.items()},
        "ignore": file.ignore,
    }


def _keys(own: OwnField | OwnRecord) -> Declared:
    """As the built-in declarations are read: only what is typed, and a yes or no as text."""
    keys: Declared = {"origin": own.origin}
    for name, key in keys_of(type(own)).items():
        held = getattr(own, name)
        if isinstance(held, dict):
            keys[name] = {inner: _keys(field) for inner, field in held.items()}
        elif key.default is MISSING or held != key.default:
            keys[name] = ("yes" if held else "no") if isinstance(held, bool) else held
    return keys


def _everything(file: EditionFile) -> Iterator[tuple[str, OwnField | OwnRecord]]:
    """Each declaration with its path, a record before what is inside it."""
    for path, record in sorted(file.records.items(), key=lambda pair: pair[0].count(".")):
        yield path, record
        yield from ((child(path, name), field) for name, field in record.fields.items())
    yield from file.fields.items()


def _check_declarations(file: EditionFile, schema: Schema, findings: Findings) -> None:
    # Whether each record can hold a list: on a sheet, its rows must be able to say whose they are.
    records = {record.path: _holds_lists(record, schema) for record in schema.records}
    taken = set(schema.fields)
    subjects = {*schema.subjects, *schema.root.fields, *_RESERVED}
    for path, own in _everything(file):
        holder, name = parent(path), last(path)
        is_top_record = isinstance(own, OwnRecord) and not holder
        if holder not in records and not is_top_record:
            guess = nearest(holder, records) or ", ".join(r for r in records if "." not in r)
            findings.add("edition.no-such-record", own.origin, path=path, known=guess)
        elif not NAME.fullmatch(name) or (is_top_record and name in _RESERVED):
            findings.add("edition.bad-name", own.origin, name=name)
        elif isinstance(own, OwnRecord) and not records.get(holder, True):
            findings.add("edition.list-in-list", own.origin, path=holder)
        elif path in taken or (is_top_record and name in subjects):
            findings.add("edition.declared-twice", own.origin, path=path)
        taken.add(path)
        _check_form_and_texts(own, findings)
        if isinstance(own, OwnRecord):
            records[path] = bool(own.each and own.key)
            _check_record(own, subjects, findings)
        else:
            _check_usual_signer(own, findings)
            _check_terms(own, findings)


def _check_form_and_texts(own: OwnField | OwnRecord, findings: Findings) -> None:
    if own.form and not _FORM.fullmatch(own.form):
        findings.add("edition.bad-form", own.origin, form=own.form)
    if any(len(texts) not in (0, 1, len(LANGUAGES)) for texts in (own.label, own.hint)):
        findings.add("edition.bad-label", own.origin)


def _check_terms(field: OwnField, findings: Findings) -> None:
    """A term names one of the closed lists, and no other kind of field names any."""
    if (field.kind == "term") != (field.terms in families()) or field.terms not in ("", *families()):
        findings.add("edition.bad-terms", field.origin, known=", ".join(families()))


def _check_usual_signer(field: OwnField, findings: Findings) -> None:
    if field.usually and field.kind != "signer":
        findings.add("tally.needless-key", field.origin, key="usually", other=f"kind: {field.kind}")
    for position in (each for each in field.usually if each not in families()["position"]):
        known = nearest(position, families()["position"]) or ", ".join(families()["position"])
        findings.add("mapping.bad-choice", field.origin, known=known)


def _holds_lists(record: Field, schema: Schema) -> bool:
    is_named = bool(record.each and record.key) if record.kind == "records" else not record.shape
    return is_named and (not parent(record.path) or _holds_lists(schema[parent(record.path)], schema))


def _check_record(record: OwnRecord, subjects: set[str], findings: Findings) -> None:
    if not record.fields:
        findings.add("mapping.missing-key", record.origin, key="fields")
    for name in record.key:
        if name not in record.fields or record.fields[name].kind in ("signer", "signers", "file"):
            findings.add("edition.bad-key", record.origin, name=name, known=", ".join(record.fields))
    texts = [name for name, field in record.fields.items() if field.kind == "text"]
    if record.concerns and record.concerns not in texts:
        findings.add("print.bad-concerns", record.origin, name=record.concerns, known=", ".join(texts))
    if not record.each:
        return
    if not NAME.fullmatch(record.each) or record.each in subjects:
        findings.add("edition.bad-each", record.origin, name=record.each)
    subjects.add(record.each)


def _check_labels(file: EditionFile, schema: Schema, findings: Findings) -> None:
    """Two fields of one record under one head could not be told apart in the template."""
    for path, own in _everything(file):
        field = schema[path]
        said = set(map(gist, field.label))
        for other in _neighbours(field, schema):
            if other is not field and said & set(map(gist, other.label)):
                findings.add("edition.label-twice", own.origin, label=field.label.es, path=other.path)
                break


def _neighbours(field: Field, schema: Schema) -> list[Field]:
    """Those that stand beside it on a sheet. A list with a sheet of its own is elsewhere."""
    fields = list(schema[parent(field.path)].fields.values())
    number = [schema[f"{PERIODS}.number"]] if field.is_per_period else []
    return [other for other in fields + number if bool(other.sheet) == bool(field.sheet)]


def _check_words(file: EditionFile, schema: Schema, findings: Findings) -> None:
    claimed: dict[tuple[str, str], str] = {}
    for path, wordings in file.words.items():
        if not _is_field_or_term(path, schema):
            _report_unknown(path, wordings.origin, schema, findings)
        for text in wordings.texts:
            other = claimed.setdefault((parent(path), gist(text) or text), path)
            if other != path:
                findings.add("edition.label-twice", wordings.origin, label=text, path=other)


def _is_field_or_term(path: str, schema: Schema) -> bool:
    if schema.kind_at(parent(path)) == "term":
        return last(path) in families()[schema[parent(path)].terms]
    return bool(path) and path in schema.fields


def _report_unknown(path: str, place: Place, schema: Schema, findings: Findings) -> None:
    holder = schema.fields.get(parent(path))
    if holder is None:
        known = nearest(path, schema.fields) or ", ".join(schema.root.fields)
    else:
        names = list(families()[holder.terms] if holder.terms else holder.fields)
        known = nearest(last(path), names) or ", ".join(names) or holder.path
    findings.add("edition.no-such-field", place, path=path, known=known)
