"""The format of `edition.yaml`. Field names are the YAML keys."""

from dataclasses import field
from typing import ClassVar, Literal

from sci_forms.mapping.spec import FORMAT, Located


class PaiPart(Located):
    form: str
    when: str = ""  # a value without which the plan does not have the form, not even to fill by pen
    only: str = ""  # a value that must be a yes for an instance to go into the PAI
    required: bool = False  # without it the PAI is a draft
    kind: str = ""  # the kind of annex that it stands for, where a form ticks what the PAI holds


class OwnField(Located):
    """A field that the edition adds to a record."""

    SHORTHAND: ClassVar[str] = "label"

    label: tuple[str, ...] = ()  # one text, or Spanish, Portuguese and English; by default its name
    kind: Literal["text", "number", "moment", "tick", "term", "file", "signer", "signers"] = "text"
    terms: str = ""  # the closed list of a `term`
    form: str = ""  # by default its record's
    hint: tuple[str, ...] = ()
    carried: bool | None = None  # into the next period
    suggests: Literal["", "organization.unit", "organization.name", "resources.id"] = ""  # what it names
    usually: tuple[str, ...] = ()  # of a signer: the first of these positions that is held signs
    safety: bool | None = None  # it prints with each unit's crews; by default, if its list does


class OwnRecord(Located):
    """A list that the edition adds."""

    label: tuple[str, ...] = ()
    hint: tuple[str, ...] = ()
    form: str = ""
    each: str = ""  # what a mapping calls an item, to make one form for each
    key: tuple[str, ...] = ()  # the fields that identify an item
    carried: bool | None = None
    confidential: bool = False
    safety: bool = False  # its rows print with the crews of the units that they concern
    concerns: str = ""  # the field that names those units; without it, every row is for all
    fields: dict[str, OwnField]


class Wordings(Located):
    SHORTHAND: ClassVar[str] = "texts"

    texts: tuple[str, ...] = ()


class OwnValue(Located):
    """A tally that the edition adds. docs/tallies.md explains the keys."""

    count: str = ""
    sum: str = ""
    take: str = ""
    list: tuple[str, ...] = ()
    value: tuple[str, ...] = ()
    add: tuple[str, ...] = ()
    subtract: tuple[str, ...] = ()
    where: dict[str, Wordings] = field(default_factory=dict)
    unless: dict[str, Wordings] = field(default_factory=dict)
    match: dict[str, str] = field(default_factory=dict)
    during: str = ""
    until: str = ""
    group: tuple[str, ...] = ()
    sort: tuple[str, ...] = ()
    by: str = ""
    plurals: tuple[str, ...] = ()
    optional: tuple[str, ...] = ()
    label: tuple[str, ...] = ()
    warn: tuple[str, ...] = ()
    remedy: tuple[str, ...] = ()


class OwnTally(OwnValue):
    values: dict[str, OwnValue] = field(default_factory=dict)  # those of each row of its list


class EditionFile(Located):
    """A setting that it leaves empty comes from the edition that it is based on. Declarations add up."""

    format: int = FORMAT
    title: str = ""
    based_on: str = ""  # a built-in edition, or a folder relative to this one
    language: str = ""
    paper: Literal["", "letter", "a4"] = ""
    date_format: str = ""  # with dd, mm, and yy or yyyy
    time_format: str = ""  # with HH and MM
    midnight: Literal["", "00:00", "24:00"] = ""  # how a typed 24:00 prints
    positions: dict[str, str] = field(default_factory=dict)  # the edition's own words for positions
    pai: tuple[PaiPart, ...] = ()
    fields: dict[str, OwnField] = field(default_factory=dict)
    records: dict[str, OwnRecord] = field(default_factory=dict)
    tallies: dict[str, OwnTally] = field(default_factory=dict)
    words: dict[str, Wordings] = field(default_factory=dict)
    ignore: tuple[str, ...] = ()

    def __hash__(self) -> int:
        # A file is parsed once for each content, so the object stands for that content.
        return id(self)

    def __eq__(self, other: object) -> bool:
        return self is other
