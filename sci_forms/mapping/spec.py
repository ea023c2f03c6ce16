"""Mapping format 1. Field names are the YAML keys.

A *value* is a path (`period.start`), paths to try in turn (`a|b`), or text with paths in braces
(`"{period.start:date} - {period.end:time}"`). A list of values prints those that are not empty.
"""

from dataclasses import field
from pathlib import Path
from typing import Literal, NamedTuple

from sci_forms.base.by_fields import FrozenByFields
from sci_forms.base.findings import NOWHERE, Place

FORMAT = 1
Align = Literal["left", "center", "right"]
Takes = Literal["one", "several", "any"]  # of a drop-down's items; `any` allows other text too
Calculation = Literal["", "sum", "product", "average", "min", "max", "script"]


class Box(NamedTuple):
    """Points from the top left of the page as displayed."""

    x: float
    y: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    def fitting(self, width: float, height: float) -> "Box":
        """The largest box of those proportions, in the middle of this one."""
        scale = min(self.width / width, self.height / height)
        return self.inset((self.width - width * scale) / 2, (self.height - height * scale) / 2)

    def lies_with(self, other: "Box") -> bool:
        """Whether most of the smaller lies in the larger. Neighbouring fields often overlap a little."""
        across = max(min(self.right, other.right) - max(self.x, other.x), 0)
        down = max(min(self.bottom, other.bottom) - max(self.y, other.y), 0)
        return across * down > min(self.width * self.height, other.width * other.height) / 2

    def inset(self, across: float, down: float) -> "Box":
        return Box(self.x + across, self.y + down, self.width - 2 * across, self.height - 2 * down)


class Located(FrozenByFields):
    origin: Place = field(default=NOWHERE, compare=False, repr=False)


class Block(Located):
    """What all kinds share. With neither `box` nor `field`, its data goes to the continuation sheet."""

    block: str = ""  # the number printed on the blank
    label: str = ""  # the title printed on the blank
    value: tuple[str, ...] = ()
    page: int = 1
    box: Box | None = None  # the free space; text keeps a small margin inside it
    field: str = ""  # a fillable field of the blank, in place of `page` and `box`
    repeat: bool = False  # a header block: printed again on each copy of its page
    slot: int = 0  # its paths start at this item of the mapping's `slots`, counted on each copy of the page
    cover: bool = False  # hide what the blank prints in the box
    size: float | None = None
    min_size: float | None = None
    names: tuple[str, ...] = ()  # further keys for flat data: the names of the field that it was made from
    doubt: str = ""  # why `adopt` was not sure of it; whoever has checked it deletes this
    shows: str = ""  # what the blank prints in the box, as for a read-only field; another value replaces it


class Option(Located):
    equals: str  # a term's key, `yes` or `no`, or any text
    label: str = ""
    box: Box | None = None
    field: str = ""
    states: tuple[str, ...] = ()  # the PDF's own names for this button when it is on
    doubt: str = ""


class Text(Block):
    join: str = "\n"  # between the items of a list of values
    default: str = ""
    align: Align = "left"
    valign: Literal["top", "middle", "bottom"] = "top"
    bold: bool = False
    indent: float = 0  # the first line starts this far in, after a label
    lines: int = 0  # the blank rules the box into this many equal lines
    comb: int = 0  # one character in each of this many cells
    turn: int = 0  # degrees anticlockwise: 0, 90, 180 or 270
    options: tuple[Option, ...] = ()  # a drop-down's items: flat data names one, and its label prints
    takes: Takes = "one"
    calculate: Calculation = ""  # for flat data that gives no value; a `script` is only reported
    of: tuple[str, ...] = ()  # the keys that are calculated with
    decimals: int | None = None  # of the result; by default as many as it has
    safety: bool = False  # it also takes what keeps the unit safe and has no block on this page


class Tick(Block):
    """An X if the value is a yes or, with `equals`, if it is or includes that key."""

    equals: str = ""
    states: tuple[str, ...] = ()  # the PDF's own names for this box when it is ticked


class Choice(Block):
    """An X at the one option that the value equals; failing that, at the option `other`."""

    options: tuple[Option, ...] = ()


class Cell(Text):
    """One row's own box in a column, which flat data may fill by its own key. It is on its table's page."""

    states: tuple[str, ...] = ()  # in a tick column


class Column(Located):
    """Its paths start at the row's record. Without `x` or `fields` it goes to the continuation sheet."""

    block: str = ""
    label: str = ""
    group: str = ""  # the head above this one, in a two-level head
    value: tuple[str, ...] = ()
    x: float | None = None
    width: float = 0
    drop: float = 0  # from the top of its row to the middle of its text; by default half the row
    fields: tuple[str, ...] = ()  # one fillable field for each row, in place of `x` and `width`
    kind: Literal["text", "tick"] = "text"
    equals: str = ""
    detail: str = ""  # a value that follows a tick column's X
    unticked: str = ""  # a value printed first here when no tick column of the table equals it
    join: str = "\n"
    default: str = ""
    align: Align = "left"
    once: bool = False  # left empty where it and the columns before it repeat the row above
    numbered: bool = False  # "1. " before its first value, with the others indented under it
    cells: tuple[Cell, ...] = ()  # from the top row down
    doubt: str = ""


class Table(Block):
    """`box` is the body, without the head. Tables with the same value fill one after another."""

    columns: tuple[Column, ...] = ()
    rows: int = 0  # equal ruled rows; with neither this nor `row_edges`, the body has no rules
    row_edges: tuple[float, ...] = ()  # the y of every rule from top to bottom, for unequal rows
    rest: bool = False  # leave out the records that the form names in other blocks
    note_box: Box | None = None  # room for "continues on page n"; else the page's margin is used


class Image(Block):
    pass


class Chart(Block):
    pass


class Signature(Block):
    """Room for ink, a scanned signature or a digital stamp, shared by everyone that the value names."""

    role: Literal["prepared", "approved"] = "prepared"
    caption: tuple[str, ...] = ("name",)  # printed beside the ink; paths start at the signer


class PageNumber(Block):
    text: str = ""  # with {n} and {total}; by default the edition's "Página {n} de {total}"
    align: Align = "center"


KINDS: dict[str, type[Block]] = {
    "text": Text,
    "tick": Tick,
    "choice": Choice,
    "table": Table,
    "image": Image,
    "chart": Chart,
    "signature": Signature,
    "page_number": PageNumber,
}


class Mapping(Located):
    format: int = FORMAT
    form: str = ""
    title: str = ""
    provenance: Literal["published", "translation", "agency"] = "agency"
    source: str = ""  # the publication that a built-in blank follows
    language: str = ""  # by default the edition's
    blank: str  # relative to the mapping's file
    blank_sha256: str = ""
    pdfa_ready: bool = False  # the blank with that checksum needs no repair
    pages: tuple[int, ...] = ()  # the blank's pages to print; by default all
    each: str = "incident"  # one form for each of these; `data` reads flat keys, not an incident
    when: str = ""  # a value that is empty when the form has nothing to say
    archived_when: str = ""  # for a form that needs no typing: a value without which no archive holds it
    slots: str = ""  # a list whose items fill the blocks with a `slot`, on as many copies as it takes
    size: float = 9
    min_size: float = 7
    margin_y: float = 16  # from the page's foot up to the line for continuation notes and running numbers
    spare_box: Box | None = None  # on the first page, for the edition's own fields that have no block
    unprinted: tuple[str, ...] = ()  # the blank's fields that never print, such as hidden ones
    blocks: tuple[Block, ...] = ()

    def __hash__(self) -> int:
        # Mappings are cache keys for every form that is filled; hashing each block would be slow.
        return hash((self.form, self.blank, len(self.blocks)))

    def sizes_of(self, block: Block) -> tuple[float, float]:
        """The largest and the smallest size of its text."""
        size = block.size or self.size
        return size, min(size, block.min_size or self.min_size)

    @property
    def path(self) -> Path:
        return Path(self.origin.file)
