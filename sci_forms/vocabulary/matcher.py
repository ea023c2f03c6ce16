"""Which field a key, a head or a printed label means, for files, sheets, rows and blanks alike."""

from collections.abc import Iterable, Iterator
from enum import IntEnum
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from sci_forms.base.resources import Sections
from sci_forms.model.schema import Field, Schema, last, parent
from sci_forms.model.terms import recognise
from sci_forms.model.values import Term
from sci_forms.vocabulary.meaning import MOMENT, Meaning, everyday, likeness, meaning, unlisted_words
from sci_forms.vocabulary.spelling import gist, without_number

CERTAIN = 0.9  # from here up, a match is used without a word
LIKELY = 0.7  # from here up, it is used with a warning that says what it was taken for
OPEN_END = "…"  # ends a wording that stands for every label that begins so

UNREAD = "[?]"  # starts a key, a head or a sheet that `convert` kept without understanding it

_DOUBT = "~"  # in everyday.yaml, starts a wording that is never more than likely
_SAME_IDEAS = 0.94  # "H. llegada" for "Hora de arribo"
_SAME_BEGINNING = 0.92
_ALIKE = 0.88  # at most, where a word is missing, extra or guessed from its spelling
_TIED = 0.6  # at most, where two fields fit equally well


class Source(IntEnum):
    """Where a wording comes from. A later one wins over an earlier one."""

    DOUBTFUL = 0  # people write it for this field, but for other things too
    EVERYDAY = 1
    WORD = 2
    LABEL = 3
    EDITION = 4


_AS_LISTED = {
    Source.DOUBTFUL: 0.8,
    Source.EVERYDAY: 0.97,
    Source.WORD: 0.98,
    Source.LABEL: 0.99,
    Source.EDITION: 1.0,
}


class Wording(NamedTuple):
    text: str
    source: Source

    @property
    def trust(self) -> float:
        """The confidence of a label that is spelt just so. No other fit is surer."""
        return _AS_LISTED[self.source]


class Match(NamedTuple):
    path: str
    confidence: float
    evidence: str  # the wording that the label was taken for

    @property
    def is_the_editions(self) -> bool:
        return self.confidence == _AS_LISTED[Source.EDITION]

    @property
    def is_as_listed(self) -> bool:
        """Whether the label is spelt as one of the field's wordings."""
        return self.confidence >= _AS_LISTED[Source.WORD]

    @property
    def is_certain(self) -> bool:
        return self.confidence >= CERTAIN

    @property
    def is_likely(self) -> bool:
        return self.confidence >= LIKELY


@cache
def listed_words() -> Sections:
    return Sections(Path(__file__).with_name("words.yaml"))


@lru_cache(maxsize=16)
def vocabulary_of(schema: Schema) -> "Vocabulary":
    return Vocabulary(schema)


class Vocabulary:
    """The built-in words, and an edition's own."""

    def __init__(self, schema: Schema) -> None:
        self.schema = schema
        self._ignored = {gist(text) or text for text in schema.ignored}
        self._names: dict[str, dict[str, str]] = {}
        self._own_terms = {
            (schema[parent(path)].terms, gist(text) or text): last(path)
            for path, texts in schema.words.items()
            if path not in schema.fields
            for text in texts
        }

    def wordings(self, field: Field) -> Iterator[Wording]:
        """Everything that the field is called."""
        for path in dict.fromkeys((field.path, field.twin_of)):
            yield from (Wording(text, Source.EDITION) for text in self.schema.words.get(path, ()))
        declared = Source.EDITION if field.own and not self.schema[parent(field.path)].shape else Source.LABEL
        yield from (Wording(text, declared) for text in dict.fromkeys(field.label))
        yield Wording(field.name, Source.LABEL)
        for key in (field.twin_of, field.shared_as):
            yield from (Wording(text, Source.WORD) for text in listed_words()["fields"].get(key, ()))

    def everyday_wordings(self, field: Field) -> Iterator[Wording]:
        """What agencies call it on their own sheets. A key in a file is never one of these."""
        shaped = f"{self.schema[parent(field.path)].shape}.{field.name}"
        for key in dict.fromkeys((field.twin_of, field.shared_as, shaped)):
            yield from everyday_wordings(everyday()["fields"].get(key, ()))

    def named(self, record: Field, key: str) -> Field | None:
        """The record's field that a key spells. Unlike a head on a sheet, a key is never guessed at."""
        if key in record.fields:
            return record.fields[key]
        if key.startswith(UNREAD):
            return None
        if record.path not in self._names:
            spelt = [(w, field.name) for field in record.fields.values() for w in self.wordings(field)]
            spelt.sort(key=lambda pair: pair[0].source)
            self._names[record.path] = {gist(wording.text): name for wording, name in spelt}
        return record.fields.get(self._names[record.path].get(gist(key), ""))

    def matches(self, label: str, fields: Iterable[Field]) -> list[Match]:
        """How well the label fits each of the fields, best first. Equal fits keep the fields' order."""
        found = (self._match(label, field) for field in fields)
        return sorted((match for match in found if match.confidence), key=lambda match: -match.confidence)

    def best(self, label: str, fields: Iterable[Field]) -> Match | None:
        """The best fit, which is not even likely if another field fits as well."""
        found = self.matches(label, fields)
        if len(found) > 1 and found[0].confidence == found[1].confidence:
            return found[0]._replace(confidence=min(found[0].confidence, _TIED))
        return found[0] if found else None

    def term(self, family: str, text: str) -> Term:
        if self._own_terms and (key := self._own_terms.get((family, gist(text) or text))):
            return Term(family, key, text)
        return recognise(family, text)

    def is_ignored(self, label: str) -> bool:
        return bool(self._ignored) and (gist(label) or label) in self._ignored

    def _match(self, label: str, field: Field) -> Match:
        # "Edad del paciente" says no more than "Edad" does in a table of patients.
        implied = meaning(self.schema[parent(field.path)].label.es).ideas
        # A field for a date with its time answers to either.
        implied |= MOMENT if field.kind == "moment" else frozenset()
        sure = (wording for wording in self.everyday_wordings(field) if wording.source != Source.DOUBTFUL)
        fits = (
            Match(field.path, confidence(label, w, implied), w.text) for w in (*self.wordings(field), *sure)
        )
        return max(fits, key=lambda match: match.confidence)


def everyday_wordings(texts: Iterable[str]) -> Iterator[Wording]:
    for text in texts:
        is_doubtful = text.startswith(_DOUBT)
        yield Wording(text.removeprefix(_DOUBT), Source.DOUBTFUL if is_doubtful else Source.EVERYDAY)


def confidence(label: str, wording: Wording, implied: frozenset[str] = frozenset()) -> float:
    """From 0 to 1, that a label means what the wording does. The `implied` ideas go without saying."""
    if not gist(label):
        return 0.0
    if gist(label) == gist(wording.text):
        return _AS_LISTED[wording.source]
    if wording.text.endswith(OPEN_END) and gist(label).startswith(gist(wording.text)):
        return _SAME_BEGINNING
    typed, known = _said(label, implied), _said(wording.text, implied)
    is_spelt_alike = unlisted_words(without_number(label)) == unlisted_words(wording.text)
    if typed.ideas and typed.ideas == known.ideas and is_spelt_alike:
        return _SAME_IDEAS
    return likeness(typed, known) * _ALIKE


def _said(label: str, implied: frozenset[str]) -> Meaning:
    whole = meaning(without_number(label))
    return whole.without(implied) if whole.ideas - implied else whole
