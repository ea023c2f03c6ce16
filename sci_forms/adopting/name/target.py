"""Something to look for on a blank."""

from dataclasses import dataclass, field
from enum import Enum, auto

from sci_forms.adopting.name.fit import Wordings
from sci_forms.adopting.placement import first_path
from sci_forms.mapping import spec
from sci_forms.selection.paths import paths_in
from sci_forms.selection.tracing import Trace


class Kind(Enum):
    TEXT = auto()
    MOMENT = auto()  # a blank may ask for its date and its time apart
    SIGNER = auto()  # and for a signer's name, position, signature and time
    POST = auto()  # and for the name, contact and agency of whoever holds a position
    LIST = auto()  # a list under one label, with no heads
    FRAME = auto()  # a picture or a chart
    TICK = auto()
    OPTION = auto()
    ITEM = auto()  # of a checklist


@dataclass(eq=False)
class Target:
    block: spec.Block  # as a known form has it, but with no place
    kind: Kind
    wordings: Wordings
    is_required: bool = False  # the known form has it, so it is missed
    is_known: bool = False  # some edition of the form prints it
    is_header: bool = False  # it says which incident or period the whole form is about
    is_own: bool = False  # the edition declares it
    is_long: bool = False  # the known form gives it room for a paragraph
    is_yes_or_no: bool = False  # its field is a tick, even where it prints as text
    owner: frozenset[str] = frozenset()  # the ideas of a heading that it belongs under
    family: str = ""  # shared by the same block of several sections
    option: spec.Option | None = None
    question: Wordings | None = None  # what an option's choice is called
    parts: dict[str, spec.Block] = field(default_factory=dict)  # the known form's blocks for its parts
    known_as: set[tuple[str, frozenset[str]]] = field(
        default_factory=set
    )  # the number and ideas of each of its known labels

    def __repr__(self) -> str:
        return f"Target({self.kind.name}, {self.path}{'=' + self.option.equals if self.option else ''})"

    @property
    def path(self) -> str:
        return first_path(self.block)

    @property
    def label(self) -> str:
        return self.option.label if self.option else self.block.label

    @property
    def role(self) -> str:
        """`prepared` or `approved`, for a signer."""
        return self.block.role if isinstance(self.block, spec.Signature) else ""

    @property
    def is_own_time(self) -> bool:
        """Whether it is when the form itself was written."""
        return self.kind is Kind.MOMENT and self.path.rpartition(".")[2] in ("prepared_at", "at")

    @property
    def is_expected(self) -> bool:
        """Any form may say more of its incident, but "Turno" is no period on a form that has none."""
        return self.is_known or (self.is_header and not self.path.startswith("period."))

    @property
    def is_worded(self) -> bool:
        """Whether it prints its values within a text, as in "No. {period.number}"."""
        return "{" in self.block.value[0]

    @property
    def has_heads(self) -> bool:
        return isinstance(self.block, spec.Table) and any(column.label for column in self.block.columns)

    @property
    def is_tick(self) -> bool:
        return self.kind in (Kind.TICK, Kind.OPTION, Kind.ITEM)

    @property
    def prints(self) -> set[str]:
        columns = self.block.columns if isinstance(self.block, spec.Table) else ()
        inner = (f"{self.path}.{path}" for column in columns for path in paths_in(*column.value))
        return {*paths_in(*self.block.value), *inner}


@dataclass(eq=False)
class ColumnTarget:
    column: spec.Column
    wordings: Wordings
    is_required: bool = False
    is_moment: bool = False
    is_own: bool = False
    question: Wordings | None = None  # what a tick column's field is called
    is_known: bool = False  # some edition of the form prints it

    def __repr__(self) -> str:
        return f"ColumnTarget({self.path}{'=' + self.column.equals if self.column.equals else ''})"

    @property
    def path(self) -> str:
        return first_path(self.column)


@dataclass(eq=False)
class TableTarget:
    """One edition's way of laying out a list."""

    table: spec.Table
    wordings: Wordings  # of its heading
    columns: list[ColumnTarget]
    row: Trace  # where its columns' values start
    is_required: bool = False
    is_own: bool = False
    owner: frozenset[str] = frozenset()

    def __repr__(self) -> str:
        return f"TableTarget({self.path})"

    @property
    def path(self) -> str:
        return first_path(self.table)

    @property
    def usual(self) -> list[ColumnTarget]:
        return [column for column in self.columns if column.is_required]
