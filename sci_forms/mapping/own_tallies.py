"""An edition's tallies: their keys checked, and put as the built-in ones are read.

Their paths are checked later, by `selection`, which knows the worked-out values too.
"""

from sci_forms.base.findings import Findings
from sci_forms.base.messages import LANGUAGES
from sci_forms.base.text import nearest
from sci_forms.mapping.additions import NAME
from sci_forms.mapping.edition_file import EditionFile, OwnTally, OwnValue
from sci_forms.mapping.load import keys_of
from sci_forms.model.declaring import Declared
from sci_forms.model.schema import Schema, child, last, parent
from sci_forms.model.tally import OPERATIONS

_OF_ROWS = ("where", "unless", "match", "during", "until", "plurals", "optional")
_WARNING = ("warn", "remedy")
_GOES_WITH = {
    "count": (*_OF_ROWS, *_WARNING, "by"),
    "sum": (*_OF_ROWS, *_WARNING, "by"),
    "take": _OF_ROWS,
    "list": (*_OF_ROWS, "group", "sort", "values"),
    "value": (),
    "add": _WARNING,
    "subtract": _WARNING,
}


def declared_tallies(file: EditionFile, schema: Schema) -> Declared:
    """Raises with the line of every mistake."""
    findings = Findings()
    holders = [record.path for record in schema.records if record.shape != "signer"]
    holders = [path for path in holders if schema[path].twin_of == path]
    for path, own in file.tallies.items():
        if parent(path) not in holders:
            guess = nearest(parent(path), holders) or ", ".join(each for each in holders if "." not in each)
            findings.add("edition.no-such-record", own.origin, path=path, known=guess)
        elif path in schema.fields:
            findings.add("edition.declared-twice", own.origin, path=path)
        _check(path, last(path), own, findings)
        for name, inner in own.values.items():
            _check(child(path, name), name, inner, findings)
            if name in own.group:
                findings.add("edition.declared-twice", inner.origin, path=child(path, name))
    findings.stop_on_errors()
    return {path: _keys(own) for path, own in file.tallies.items()}


def _typed(own: OwnValue) -> Declared:
    return {key: held for key in keys_of(type(own)) if (held := getattr(own, key))}


def _check(path: str, name: str, own: OwnValue, findings: Findings) -> None:
    if not NAME.fullmatch(name):
        findings.add("edition.bad-name", own.origin, name=name)
    if any(len(texts) not in (0, 1, len(LANGUAGES)) for texts in (own.label, own.warn, own.remedy)):
        findings.add("edition.bad-label", own.origin)
    operations = [key for key in _typed(own) if key in OPERATIONS]
    if len(operations) != 1:
        findings.add("tally.one-operation", own.origin, path=path, known=", ".join(OPERATIONS))
        return
    operation = operations[0]
    for key in _typed(own):
        if key not in (operation, "label", *_GOES_WITH[operation]):
            findings.add("tally.needless-key", own.origin, key=key, other=operation)
    if own.during and own.until:
        findings.add("tally.needless-key", own.origin, key="until", other="during")
    if (column := own.sum or own.take) and not parent(column):
        findings.add("tally.wrong-kind", own.origin, path=column)
    for tested, wanted in (*own.where.items(), *own.unless.items()):
        if not wanted.texts:
            findings.add("mapping.missing-key", wanted.origin, key=tested)


def _keys(own: OwnValue) -> Declared:
    keys = _typed(own) | {"origin": own.origin}
    keys["where"] = {name: wanted.texts for name, wanted in own.where.items()}
    keys["unless"] = {name: wanted.texts for name, wanted in own.unless.items()}
    if isinstance(own, OwnTally):
        keys["values"] = {name: _keys(inner) for name, inner in own.values.items()}
    return keys
