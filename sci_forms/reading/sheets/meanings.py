"""Which field a label or a head means, on the sheet of a given form."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from sci_forms.base.caching import cached
from sci_forms.base.text import fold
from sci_forms.model.labels import form_labels, gist, spellings
from sci_forms.model.schema import Record, specs
from sci_forms.model.terms import recognise
from sci_forms.reading.sheets.paths import (
    FACILITIES,
    FACILITY_LISTS,
    is_checklist,
    is_signer,
    kind_at,
    parent,
    spec_at,
)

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


@cached
def _fields(record: type[Record]) -> _Names:
    own = [(word, name) for name in specs(record) for word in (*spellings(record, name)[:3], name)]
    return _Names([*own, *((word, name) for name in specs(record) for word in spellings(record, name)[3:])])


@cached
def _parts(record: type[Record]) -> dict[str, str]:
    named = ((key, names[0]) for key, names in _fields(record).paths.items())
    return {key: name for key, name in named if specs(record)[name].record is not Record}


@cached
def _form(form: str) -> _Names:
    return _Names((word, path) for path, words in form_labels(form).items() for word in words)


def names_a_field(table: str, text: str) -> bool:
    """A quick test that a head must pass somewhere: whether the text is just the name of a column."""
    spec = spec_at(FACILITY_LISTS[0] if table == FACILITIES else table)
    assert spec
    return any(key in _fields(spec.record).paths for key, _ in _keys(text))


def field_under(path: str, key: str, loosely: bool = False) -> str:
    """The field of the record at `path`, or of a part of it (`Aprobado por · Firma`)."""
    if path == FACILITIES:
        found = (field_under(each, key, loosely) for each in FACILITY_LISTS)
        return next((f"{FACILITIES}.{each.rpartition('.')[2]}" for each in found if each), "")
    spec = spec_at(path)
    assert spec
    if name := _fields(spec.record).get(key, loosely):
        return f"{path}.{name}"
    parts = _parts(spec.record)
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
        for name, field in specs(spec.record).items() if spec else ():
            if field.kind == "term" and field.family != "position" and recognise(field.family, words).key:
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
        return target_at(path, text) if path else _choice([self.scope], text)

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
        return found if not group or (found and kind_at(found.path) != "term") else None


TOPICS = {
    topic.form: topic
    for topic in (
        Topic("incident", "incident", {}),
        Topic(
            "202",
            "periods",
            {"periods.objectives": "objective", "periods.annexes": "file", "periods": "start"},
        ),
        Topic("203", "periods", {"organization": "position"}),
        Topic("205", "periods.communications", {"periods.channels": "system channel rx tx"}),
        Topic("211", "resource_registers", {"resource_registers": "place", "resources": "id kind"}),
        Topic(
            "204",
            "periods.assignments",
            {"periods.assignments.resources": "task", "periods.assignments.contacts": ""},
        ),
        Topic("206", "periods.medical", dict.fromkeys((FACILITIES, *FACILITY_LISTS), "service")),
        Topic("207", "victim_registers", {"victim_registers.victims": "triage destination"}),
        Topic(
            "214",
            "periods.activity_logs",
            {"periods.activity_logs.entries": "text", "periods.activity_logs.personnel": ""},
        ),
        Topic(
            "201",
            "briefing",
            {"briefing.objectives": "objective", "briefing.actions": "text", "resources": ""},
        ),
        Topic("221", "demobilizations", {"demobilizations": "estimated_end"}),
        Topic("222", "periods.area_commands", {"periods.area_commands.needs": "required"}),
    )
}
