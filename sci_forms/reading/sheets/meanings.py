"""Which field a label or a head means, on the sheet of a given form."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from sci_forms.base.text import fold
from sci_forms.model.schema import Field, Schema
from sci_forms.reading.sheets.paths import (
    FACILITIES,
    FACILITY_LISTS,
    is_checklist,
    is_signer,
    kind_at,
    parent,
    schema,
    spec_at,
)
from sci_forms.vocabulary.matcher import listed_words, vocabulary_of
from sci_forms.vocabulary.spelling import gist, is_numbered

WHEN = "@"
_WHEN_WORDS = re.compile("(?:fecha|horario|hora|data|date|time)+")
_ASIDE = re.compile(r"\([^()]*\)")
_AND_SIGNATURE = re.compile(r"(?i)\b(y firma|e assinatura|and signature)")
_ANSWERS = ("si", "sim", "yes", "no", "nao")
_SEXES = ("m", "f", "h", "masculino", "femenino", "feminino", "hombre", "mujer")
_LONGEST_LABEL = 200


class Target(NamedTuple):
    """A field. With a `choice`, the label is a box to tick and that is the value."""

    path: str
    choice: str = ""


IGNORED, TITLE = Target("ignored"), Target("title")


@lru_cache(maxsize=4096)
def key_of(text: str) -> str:
    """The label's gist, with "date", "time" and "date and time" alike."""
    return _WHEN_WORDS.sub(WHEN, gist(text))


class _Names:
    """Spellings and what they name. Earlier ones win; `paths` keeps every meaning."""

    def __init__(self, spelt: Iterable[tuple[str, str]]) -> None:
        self.paths: dict[str, list[str]] = {}
        self.beginnings: list[tuple[str, str]] = []
        for spelling, path in spelt:
            paths = self.paths.setdefault(key := key_of(spelling), [])
            paths += [] if path in paths else [path]
            if spelling.endswith("…"):
                self.beginnings.append((key, path))
        self.beginnings.sort(key=lambda pair: -len(pair[0]))

    def get(self, key: str, loosely: bool) -> str:
        if loosely:
            return next((path for beginning, path in self.beginnings if key.startswith(beginning)), "")
        return self.paths.get(key, [""])[0]


def _fields(record: Field) -> _Names:
    return _fields_in(schema(), record)


@lru_cache(maxsize=1024)
def _fields_in(declared: Schema, record: Field) -> _Names:
    vocabulary = vocabulary_of(declared)
    spelt = [(word, name) for name, field in record.fields.items() for word in vocabulary.wordings(field)]
    return _Names((word.text, name) for word, name in sorted(spelt, key=lambda pair: -pair[0].source))


@lru_cache(maxsize=1024)
def _parts(record: Field) -> dict[str, str]:
    named = ((key, names[0]) for key, names in _fields(record).paths.items())
    return {key: name for key, name in named if not record.fields[name].is_value}


def _form(form: str) -> _Names:
    return _form_in(schema(), form)


@lru_cache(maxsize=256)
def _form_in(declared: Schema, form: str) -> _Names:
    listed = listed_words()["forms"].get(form or "any", {})
    spelt = [(word, path) for path, words in listed.items() for word in words]
    if not listed:
        sheets = (record.sheet for record in declared.records if record.form == form and record.sheet)
        spelt += [(word, TITLE.path) for sheet in sheets for word in (*sheet.name, *sheet.title)]
    return _Names([*((word, IGNORED.path) for word in declared.ignored), *spelt])


def names_a_field(table: str, text: str) -> bool:
    """A quick test that a head must pass somewhere: whether the text is just the name of a column."""
    spec = spec_at(FACILITY_LISTS[0] if table == FACILITIES else table)
    assert spec
    return any(key in _fields(spec).paths for key, _ in _keys(text))


def field_under(path: str, key: str, loosely: bool = False) -> str:
    """The field of the record at `path`, or of a part of it (`Aprobado por · Firma`)."""
    if path == FACILITIES:
        found = (field_under(each, key, loosely) for each in FACILITY_LISTS)
        return next((f"{FACILITIES}.{each.rpartition('.')[2]}" for each in found if each), "")
    spec = spec_at(path)
    assert spec
    if name := _fields(spec).get(key, loosely):
        return f"{path}.{name}"
    parts = _parts(spec)
    if loosely or not key.startswith(tuple(parts)):
        return ""
    inner = (field_under(f"{path}.{name}", key[len(k) :]) for k, name in parts.items() if key.startswith(k))
    return next(filter(None, inner), "")


def _choice(paths: Iterable[str], text: str, group: str = "") -> Target | None:
    """A head or label that is one of a field's choices: `Rojo`, or `Sí` under `Helipuerto`."""
    if len(text) > 40:
        return None
    words = re.sub(r"^\W*\d*\W*", "", text).strip(" :\n")
    for path in paths:
        spec = spec_at(path)
        for name, field in spec.fields.items() if spec else ():
            if (
                field.kind == "term"
                and field.terms != "position"
                and vocabulary_of(schema()).term(field.terms, words).key
            ):
                return Target(f"{path}.{name}", words)
        ticked = field_under(path, key_of(group)) if group else ""
        if fold(words) in (
            _SEXES if ticked.endswith(".sex") else _ANSWERS if kind_at(ticked) == "tick" else ()
        ):
            return Target(ticked, words)
    return None


def _keys(text: str) -> Iterator[tuple[str, bool]]:
    """Ways to read a label, surest first."""
    if len(text) <= _LONGEST_LABEL and (key := key_of(text)):
        yield key, False
        if "(" in text and (short := key_of(_ASIDE.sub(" ", text))):
            yield short, False
        yield key, True


def target_at(path: str, text: str) -> Target:
    if path.endswith("?"):
        return Target(path[:-1], text.strip())
    return Target(f"{path}.name" if is_signer(path) else path)


@dataclass(frozen=True, eq=False)
class Topic:
    """A form as a sheet: the record that its labels fill, and its tables.

    Each table lists the fields that give it away, where nothing else says which form this is.
    """

    form: str
    scope: str
    tables: dict[str, str]

    def _outside_tables(self, key: str, loosely: bool) -> str:
        own = _form(self.form).get(key, loosely)
        in_table = (parent(own) in self.tables and not is_checklist(own)) or own == FACILITIES
        found = "" if in_table or own == TITLE.path else own
        return found or field_under(self.scope, key, loosely) or _form("").get(key, loosely)

    def is_title(self, text: str) -> bool:
        return len(text) <= _LONGEST_LABEL and TITLE.path in _form(self.form).paths.get(key_of(text), ())

    @lru_cache(maxsize=4096)  # noqa: B019 - topics live as long as the program
    def label(self, text: str) -> Target | None:
        """What a label outside a table means."""
        paths = (self._outside_tables(key, loosely) for key, loosely in _keys(text))
        path = next(filter(None, paths), "")
        if _AND_SIGNATURE.search(text):
            path = path.removesuffix(".signature")
        if path:
            return target_at(path, text)
        if choice := _choice([self.scope], text):
            return choice
        fields = schema()[self.scope].fields.values() if len(text) <= _LONGEST_LABEL else ()
        match = vocabulary_of(schema()).best(text, [*fields, schema()["incident.name"]])
        return target_at(match.path, text) if match and match.is_certain and is_numbered(text) else None

    def in_turn(self, text: str) -> list[str]:
        """The meanings of a head that the form prints several times."""
        paths = _form(self.form).paths.get(key_of(text), [])
        return paths if len(paths) > 1 and TITLE.path not in paths else []

    @lru_cache(maxsize=4096)  # noqa: B019
    def head(self, table: str, text: str, group: str = "") -> Target | None:
        """What a column's head means. With a `group`, only what the two mean together."""
        lists = FACILITY_LISTS if table == FACILITIES else (table,)
        ways = list(_keys(text))
        if group and ways:
            key, above = ways[0][0], key_of(group)
            first_word = key_of(re.sub(r"^\W*\w{1,2}[.)]", "", group).strip().partition(" ")[0])
            ways = [(above + key, False), (key + above, False)]
            ways += [(key + first_word, False)] if first_word != "no" else []  # that would be "Canal No."
        for key, loosely in ways:
            own = _form(self.form).get(key, loosely)
            own = own if own.startswith(table) and not self.in_turn(text) else ""
            path = own or field_under(table, key, loosely) or self._outside_tables(key, loosely)
            if path and (is_signer(path) or kind_at(path) not in ("record", "records")):
                return target_at(path, text)
        found = _choice(lists, text, group)
        if not found and not group and table != FACILITIES:
            match = vocabulary_of(schema()).best(text, schema()[table].fields.values())
            if match and match.is_certain and (is_signer(match.path) or schema()[match.path].is_value):
                return target_at(match.path, text)
        return found if not group or (found and kind_at(found.path) != "term") else None


def topics() -> dict[str, Topic]:
    return _topics_in(schema())


@lru_cache(maxsize=16)
def _topics_in(declared: Schema) -> dict[str, Topic]:
    found = {"incident": Topic("incident", "incident", {})}
    for form in sorted({record.form for record in declared.records} - {""}, key=lambda n: (n == "201", n)):
        heading = declared.heading_of(form)
        assert heading
        lists = [
            r for r in declared.records if r.form == form and r.kind == "records" and r.shape != "signer"
        ]
        lists.sort(key=lambda record: record is not heading or record.is_per_period)
        tables = {r.path: " ".join(r.tells) for r in lists if r.twin_of == r.path and (r.tells or not r.each)}
        if heading.sheet and len(heading.sheet.rows) > 1:
            tables = {FACILITIES: "service"} | tables
        others = (
            path for path in listed_words()["forms"].get(form, ()) if declared.kind_at(path) == "records"
        )
        found[form] = Topic(form, heading.path, tables | {path: tables.get(path, "") for path in others})
    return found
