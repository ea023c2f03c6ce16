"""The declared records and fields of an incident, as every stage looks them up."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from sci_forms.base.findings import NOWHERE, Place
from sci_forms.base.messages import Localized
from sci_forms.model.record import Record
from sci_forms.model.tally import Tally

VALUE_KINDS = ("text", "number", "moment", "tick", "term", "file")
PERIODS = "periods"
PERIOD = "periods.number"


@dataclass(frozen=True)
class Translated(Localized):
    """A label or hint in the three languages."""

    es: str = ""
    pt: str = ""
    en: str = ""

    @classmethod
    def of(cls, words: str | Sequence[str]) -> "Translated":
        """One text serves all three languages."""
        texts = [words] if isinstance(words, str) else list(words)
        return cls(*(texts + texts[:1] * 2)[:3])

    def text(self, lang: str = "en") -> str:
        words: str = getattr(self, lang[:2])
        return words

    def __iter__(self) -> Iterator[str]:
        return iter((self.es, self.pt, self.en))


class SheetSpec(NamedTuple):
    """A record's sheet in the template."""

    name: Translated
    title: Translated
    hint: Translated
    rows: tuple[str, ...]  # the lists whose items are its rows; none for a sheet of labelled values
    numbered: bool  # its heads carry the numbers of the form's blocks
    offered: str  # in the empty template: `always`, `usually`, or `on_request` for its form alone


@dataclass(eq=False, kw_only=True)
class Field:
    """A value, or a record with `fields` of its own. docs/declaration.md explains the keys."""

    path: str
    kind: str  # one of VALUE_KINDS, `record` or `records`
    label: Translated
    hint: Translated
    form: str
    carried: bool
    confidential: bool
    safety: bool
    safety_label: Translated
    own: bool  # an edition declared it
    origin: Place  # where it did
    shared_as: str  # where its label comes from, if not from itself: `signer.name`, `any.notes`
    twin_of: str  # under a record that is `same_as` another, the path there; otherwise its own
    terms: str
    pdf: bool
    width: int
    column: str
    suggests: str
    usually: tuple[str, ...]  # of a signer: the first of these positions that is held signs
    on_sheet_of: str
    looks: str  # what its values usually look like on a sheet
    long: bool  # its text may run over several cells, one under another
    stamped: bool  # a bare time, or an export's time stamp, stands for it
    after: str  # the moment beside it that comes earlier
    inherits: str  # the path whose labelled value it takes, on a sheet that has no column for it
    details: dict[str, str]  # by a term's key, the field beside it for further words in the same cell
    # Only records have the rest.
    fields: dict[str, "Field"] = field(default_factory=dict)
    made_as: type[Record] = Record
    shape: str = ""
    each: str = ""
    key: tuple[str, ...] = ()
    counted: bool = False
    concerns: str = ""
    crews: str = ""
    shorthand: str = ""
    tells: tuple[str, ...] = ()
    sheet: SheetSpec | None = None

    @cached_property
    def name(self) -> str:
        return last(self.path)

    @property
    def is_value(self) -> bool:
        return self.kind in VALUE_KINDS

    @property
    def is_per_period(self) -> bool:
        return is_under(self.path, PERIODS)

    @cached_property
    def is_group(self) -> bool:
        """Whether it is a list whose items may each take several rows of a sheet."""
        holds_lists = any(inner.kind == "records" for inner in self.fields.values())
        return self.kind == "records" and (holds_lists or bool(self.each and self.key))

    def values(self) -> Iterator["Field"]:
        """The fields below it, at any depth, that are no records."""
        for inner in self.fields.values():
            yield from [inner] if inner.is_value else inner.values()

    def new(self, origin: Place = NOWHERE) -> Any:
        """An empty record of this declaration."""
        record = self.made_as(origin=origin, declared_at=self.twin_of)
        for name, inner in self._not_defaulted:
            record.put(name, inner.nothing())
        return record

    def nothing(self) -> Any:
        """What a record holds for this field when nothing is typed."""
        if self.kind == "record":
            return self.new()
        return [] if self.kind == "records" else "" if self.kind == "text" else None

    def held_by(self, record: Record) -> Any:
        held = record.get(self.name)
        return self.nothing() if held is None else held

    @cached_property
    def _not_defaulted(self) -> list[tuple[str, "Field"]]:
        bare = self.made_as()
        return [(n, inner) for n, inner in self.fields.items() if inner.kind == "record" or not bare.has(n)]


class Schema:
    """The built-in declaration, with whatever an edition adds to it."""

    def __init__(
        self,
        root: Field,
        words: dict[str, tuple[str, ...]],
        ignored: tuple[str, ...],
        tallies: dict[str, dict[str, Tally]],
    ) -> None:
        self.root = root
        self.words = words  # the edition's own, by a field's path, or that path and a term's key
        self.ignored = ignored
        self.fields: dict[str, Field] = {each.path: each for each in _walk(root)}
        self.records = [each for each in self.fields.values() if each.path and not each.is_value]
        self.subjects = {record.each: record for record in self.records if record.each}
        # By the path of what has them, and then by name. An edition's field takes the place of a tally.
        self.tallies = {
            holder: {name: tally for name, tally in named.items() if tally.path not in self.fields}
            for holder, named in tallies.items()
        }

    def __getitem__(self, path: str) -> Field:
        return self.fields[path]

    def kind_at(self, path: str) -> str:
        """Empty where nothing is declared."""
        return self.fields[path].kind if path in self.fields else ""

    def shape_at(self, path: str) -> str:
        return self.fields[path].shape if path in self.fields else ""

    def is_signer(self, path: str) -> bool:
        return self.shape_at(path) == "signer"

    def record_of(self, kind: type | None) -> Field | None:
        """The first declaration whose records are of that class."""
        return next((record for record in self.records if record.made_as is kind), None)

    def heading_of(self, form: str) -> Field | None:
        """The record whose single values a form prints: its subject, or else the holder of its table."""
        own = [record for record in self.records if record.form == form]
        heads = (record for record in own if record.each or record.kind == "record")
        holders = (self[parent(record.path)] for record in own if parent(record.path))
        return next(heads, None) or next(holders, self["incident"] if own else None)


def _walk(record: Field) -> Iterator[Field]:
    yield record
    for inner in record.fields.values():
        yield from _walk(inner)


def parent(path: str) -> str:
    return path.rpartition(".")[0]


def last(path: str) -> str:
    return path.rpartition(".")[2]


def child(path: str, name: str) -> str:
    return f"{path}.{name}" if path else name


def is_under(path: str, record: str) -> bool:
    """Whether the path is the record's, or that of something inside it."""
    return path == record or path.startswith(f"{record}.")
