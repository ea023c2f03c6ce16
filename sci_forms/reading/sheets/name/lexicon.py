"""The declaration and the vocabulary, arranged for naming: what a table can be, and each form's labels."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial
from itertools import chain
from typing import Any, NamedTuple

from sci_forms.base.messages import LANGUAGES
from sci_forms.model.incident import Post
from sci_forms.model.schema import PERIODS, Field, Schema, child, parent
from sci_forms.model.tabs import Tab, tabs_of
from sci_forms.model.terms import families
from sci_forms.vocabulary.index import Entry, Index
from sci_forms.vocabulary.matcher import Source, Wording, everyday_wordings, listed_words, vocabulary_of
from sci_forms.vocabulary.meaning import MOMENT, everyday, ideas_in_order
from sci_forms.vocabulary.spelling import gist

INCIDENT = "incident"  # the record that every form shares, and the topic of a sheet about it alone
NAME, NUMBER, STARTED = (child(INCIDENT, name) for name in ("name", "number", "started"))
START, END = child(PERIODS, "start"), child(PERIODS, "end")
ANY_FORM = "any"
TITLE, PRINTED = "title", "ignored"  # in words.yaml, in place of a path
_NAMED_THINGS = ("person", "agency", "unit", "hospital")  # "Nombre del hospital" says no more than "Hospital"


class Reach(NamedTuple):
    """Wordings that a head may have, and how far from the row's own fields they are."""

    words: Index
    distance: int


@dataclass(eq=False)
class Kind:
    """What a table can be. Lists that share one sheet of the template are one kind."""

    lists: tuple[Field, ...]
    holders: tuple[Field, ...]  # records whose fields may stand beside its own, innermost first
    tab: Tab | None

    @property
    def record(self) -> Field:
        return self.lists[0]

    @property
    def form(self) -> str:
        return self.record.form

    @property
    def is_mixed(self) -> bool:
        return len(self.lists) > 1

    @property
    def path(self) -> str:
        return self.tab.rows if self.tab and self.is_mixed else self.record.path

    def column_of(self, field: Field) -> str:
        return self.tab.column_of(field) if self.tab and self.is_mixed else field.path

    def field_of(self, column: str) -> Field | None:
        return self.tab.field_of(column) if self.tab else None


@dataclass(eq=False)
class Topic:
    """A form as a sheet, and the record that its labels fill."""

    form: str
    heading: Field
    tab: Tab | None = None  # where the sheet is known to be that one of the template

    def is_item(self, field: Field, schema: Schema) -> bool:
        """Whether the field is of a list's item, which labels give one card at a time."""
        holder = schema[parent(field.path)]
        is_list = holder.kind == "records" and holder.shape != "signer" and not holder.is_group
        return is_list and holder is not self.heading


def column_in(tab: Tab | None, words: str) -> str:
    """The column of a sheet of the template that has this head, in any language."""
    paths = (_heads_of(tab, lang).get(gist(words)) for lang in LANGUAGES if tab)
    return next(filter(None, paths), "")


@lru_cache(maxsize=1024)
def _heads_of(tab: Tab, lang: str) -> dict[str, str]:
    return {gist(words): path for path, words in tab.heads(lang).items()}


@lru_cache(maxsize=16)
def lexicon_of(schema: Schema) -> "Lexicon":
    return Lexicon(schema)


class Lexicon:
    def __init__(self, schema: Schema) -> None:
        self.schema, self.vocabulary = schema, vocabulary_of(schema)
        self.roster = schema.record_of(Post) or schema.root
        self.is_taught = bool(schema.words) or any(field.own for field in schema.fields.values())
        self._fields: dict[str, Index] = {}
        self._cues: dict[str, Index] = {}
        self._forms: dict[str, Index] = {}
        self._terms: dict[str, Index] = {}

    def field_at(self, path: str) -> Field | None:
        return self.schema.fields.get(path) if path else None

    def fields_of(self, record: Field) -> Index:
        """The wordings of the record's fields and inner records."""
        if record.path not in self._fields:
            self._fields[record.path] = Index(
                self._entries(record, everyday=False),
                partial(self._entries, record, everyday=True),
                partial(self.about, record),
            )
        return self._fields[record.path]

    def about(self, record: Field) -> str:
        """The words that go without saying under it."""
        return str(everyday()["about"].get(record.twin_of, record.label.es if record.path else ""))

    def _entries(self, record: Field, everyday: bool) -> Iterator[Entry]:
        wordings = self._everyday_wordings if everyday else self.vocabulary.wordings
        for field in record.fields.values():
            implied = self._implied_by(field.path)
            yield from (Entry(field.path, wording, implied) for wording in wordings(field))

    def _everyday_wordings(self, field: Field) -> list[Wording]:
        """Those of agencies' sheets. What their blanks print is likely too, since sheets copy blanks."""
        own = list(self.vocabulary.everyday_wordings(field))
        known = {frozenset(ideas_in_order(each.text)) for each in (*own, *self.vocabulary.wordings(field))}
        printed = (each.text for each in everyday_wordings(chain(*self._listed("blanks", field))))
        new = (text for text in printed if frozenset(ideas_in_order(text)) not in known)
        return own + [Wording(text, Source.DOUBTFUL) for text in new]

    def cues_of(self, record: Field) -> Index:
        """Words that only suggest one of the record's fields."""
        if record.path not in self._cues:
            self._cues[record.path] = Index(
                Entry(field.path, Wording(cue, Source.DOUBTFUL))
                for field in record.fields.values()
                for cues in self._listed("cues", field)
                for cue in cues.split(", ")
            )
        return self._cues[record.path]

    def _listed(self, section: str, field: Field) -> list[Any]:
        """What a section of words.yaml has for the field, by its path, its common label or its shape."""
        shaped = f"{self.schema[parent(field.path)].shape}.{field.name}"
        listed = listed_words()[section]
        return [
            listed[key] for key in dict.fromkeys((field.twin_of, field.shared_as, shaped)) if key in listed
        ]

    def _implied_by(self, path: str) -> frozenset[str]:
        field = self.schema.fields.get(path)
        if field and field.kind == "moment":
            return MOMENT
        if field and field.shape == "signer":
            return frozenset(("name", "signature"))
        return frozenset(("name",) if field and field.looks in _NAMED_THINGS else ())

    def words_of(self, form: str) -> Index:
        """What labels mean on that form alone, or on `ANY_FORM`."""
        if form not in self._forms:
            key = form or INCIDENT
            listed = [
                Entry(path, Wording(text, Source.WORD), self._implied_by(path))
                for path, texts in listed_words()["forms"].get(key, {}).items()
                for text in texts
            ]
            tabs = (tab for tab in tabs_of(self.schema) if tab.form == form and (form or not tab.record.own))
            listed += [
                Entry(TITLE, Wording(t, Source.WORD))
                for tab in tabs
                for t in (*tab.sheet.title, *tab.sheet.name)
            ]
            self._forms[form] = Index(listed, partial(self._everyday_of, key))
        return self._forms[form]

    def _everyday_of(self, form: str) -> Iterator[Entry]:
        for path, texts in everyday()["forms"].get(form, {}).items():
            yield from (Entry(path, wording, self._implied_by(path)) for wording in everyday_wordings(texts))

    def terms_of(self, family: str) -> Index:
        """A closed list's names, with each term's key in place of a path."""
        if family not in self._terms:
            listed = [
                Entry(key, Wording(text, Source.WORD))
                for key, words in families()[family].items()
                for text in (*(words[lang] for lang in LANGUAGES), *words.get("also", ()))
            ]
            self._terms[family] = Index(listed)
        return self._terms[family]

    @cached_property
    def topics(self) -> dict[str, Topic]:
        """By form. Where two fit equally well the first is taken, so those about a period come first."""
        headings = {
            record.form: self.schema.heading_of(record.form) for record in self.schema.records if record.form
        }
        found = [Topic(form, heading) for form, heading in headings.items() if heading]
        found.sort(key=lambda topic: not topic.heading.is_per_period)
        return {"": Topic("", self.schema[INCIDENT])} | {topic.form: topic for topic in found}

    @cached_property
    def rare(self) -> frozenset[str]:
        """The forms that few incidents have. Their words are everyday ones elsewhere: "Evacuar", "Centro"."""
        tabs = (tab for tab in tabs_of(self.schema) if tab.sheet.offered == "on_request")
        return frozenset(tab.form for tab in tabs if not tab.record.own)

    @cached_property
    def numbers(self) -> list[str]:
        """The forms that have one, with "205a" before "205"."""
        return sorted((form for form in self.topics if any(map(str.isdigit, form))), key=len, reverse=True)

    @cached_property
    def kinds(self) -> list[Kind]:
        """In the order of the topics."""
        tabs = tabs_of(self.schema)
        kinds = [
            self._kind(tuple(self.schema[path] for path in tab.sheet.rows), tab) for tab in tabs if tab.rows
        ]
        in_template = {record for kind in kinds for record in kind.lists}
        kinds += [
            self._kind((record,), None)
            for record in self.schema.records
            if record.kind == "records" and record.shape != "signer" and record.twin_of == record.path
            if record not in in_template
        ]
        order = list(self.topics)
        return sorted(kinds, key=lambda kind: order.index(kind.form) if kind.form else len(order))

    def _kind(self, lists: tuple[Field, ...], tab: Tab | None) -> Kind:
        record = lists[0]
        heading = self.topics[record.form].heading
        near = [*self.holders_of(record), *([tab.record] if tab else []), heading]
        # The period's own fields belong on its own form; any other has only its number and hours.
        holders = (
            each for each in near if each not in lists and each.form == record.form and each.path != INCIDENT
        )
        return Kind(lists, tuple(dict.fromkeys(holders)), tab)

    def holders_of(self, field: Field) -> list[Field]:
        """The records that it lies in, innermost first."""
        holders = []
        while path := parent(field.path):
            holders.append(field := self.schema[path])
        return holders

    def reaches_of(self, kind: Kind) -> list[Reach]:
        own = [Reach(self.fields_of(record), 0) for record in kind.lists]
        return [*own, *(Reach(self.fields_of(record), 1) for record in kind.holders)]

    def has_period(self, record: Field) -> bool:
        """Whether a row of it can say which period it is of."""
        return record.is_per_period or self.twin_in_period(record.path) != ""

    def twin_in_period(self, path: str) -> str:
        """The list in each period that has the fields of this one at the top."""
        twins = (
            field for field in self.schema[PERIODS].fields.values() if field.twin_of == path != field.path
        )
        return next((field.path for field in twins), "")

    def keys_of(self, records: Iterable[Field]) -> list[Field]:
        """The fields that say whose the rows are."""
        return [record.fields[name] for record in records if record.is_group for name in record.key]

    def is_key(self, path: str) -> bool:
        holder = self.schema.fields.get(parent(path))
        return bool(holder and holder.is_group and path.rpartition(".")[2] in holder.key)

    @cached_property
    def tabs_by_name(self) -> dict[str, Tab]:
        """The template's sheets by their titles and by their names, in any language."""
        tabs = tabs_of(self.schema)
        return {
            gist(f"x {words(lang)}"): tab
            for tab in tabs
            for words in (tab.name, tab.title)
            for lang in LANGUAGES
        }
