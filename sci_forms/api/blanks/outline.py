"""A mapping's parts as a screen lists and draws them, in the reader's words."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from sci_forms.adopting.describing import start_of, traced
from sci_forms.adopting.name.known_forms import Pattern
from sci_forms.adopting.placement import first_path
from sci_forms.api.blanks import tables
from sci_forms.api.blanks.measures import measures_of
from sci_forms.api.blanks.offers import block_offers, column_offers, is_declared, is_moment, key_of, row_of
from sci_forms.api.blanks.parts import Address, Part, inner_of, parts_of
from sci_forms.api.blanks.wording import Wording
from sci_forms.base.text import fold
from sci_forms.mapping import spec
from sci_forms.mapping.form import Form

_READING_ROW = 12.0  # points: boxes whose tops are this close are read from left to right
_APART = ("tick", "table")  # no other kind can take the box of one of these


class Offer(NamedTuple):
    key: str
    kind: str
    name: str
    meaning: str  # where its name is not enough
    is_waiting: bool = False  # the mapping has it, with no place


class StripShown(NamedTuple):
    left: float
    right: float
    offer: str  # the key of what prints in it
    part: str


@dataclass
class Item:
    id: str
    key: str  # tells whether an id still names the same thing after a change
    kind: str
    state: str  # `placed`, `doubtful` or `unplaced`
    is_listed: bool
    name: str
    meaning: str
    doubt: str
    page: int
    box: spec.Box | None
    repeats: bool
    is_own: bool  # the agency declared it, so it prints even with no block
    is_moment: bool = False
    table: str = ""  # the name of a column's table
    covers: str = ""  # the name of something that it lies on
    caption: list[str] = field(default_factory=list)
    row_edges: list[float] = field(default_factory=list)
    strips: list[StripShown] = field(default_factory=list)
    columns: list[Offer] = field(default_factory=list)  # for a table's strips, or for a column to join


def items_of(blocks: list[spec.Block], form: Form, wording: Wording) -> list[Item]:
    """In reading order, and then those with no place, in the built-in form's order."""
    items = [_item(part, form, wording) for part in parts_of(blocks)]
    boxes = [(item, item.box) for item in items if item.box and item.kind != "column"]
    for item, box in boxes:
        under = (o.name for o, its in boxes if o is not item and o.page == item.page and box.lies_with(its))
        item.covers = next(under, "")
    usual = {first_path(b): rank for rank, b in reversed(list(enumerate(wording.pattern.mapping.blocks)))}
    ranks = {str(part.address): usual.get(first_path(part.block), len(usual)) for part in parts_of(blocks)}

    def place(item: Item) -> tuple[float, ...]:
        box = item.box
        return (0, item.page, round(box.y / _READING_ROW), box.x) if box else (1, ranks[item.id])

    return sorted(items, key=place)


def _item(part: Part, form: Form, wording: Wording) -> Item:
    block, piece = part.block, part.piece
    item = Item(
        id=str(part.address),
        key=f"{key_of(block)}{key_of(piece)}{block.page}",
        kind=part.kind,
        state=part.state,
        is_listed=part.is_listed,
        name=wording.name(block, piece),
        meaning=wording.meaning_beside(block, piece),
        doubt=wording.doubt(part),
        page=block.page,
        box=part.box,
        repeats=block.repeat,
        is_own=_is_own(part, wording.pattern),
    )
    if isinstance(piece, spec.Column):
        item.table = wording.name(block, block)
        item.columns = _hosts(part, wording)
    elif isinstance(piece, spec.Text):
        item.is_moment = is_moment(piece.value, start_of(piece, form.mapping, wording.pattern.schema))
    elif isinstance(piece, spec.Signature):
        item.caption = [value.partition("|")[0] for value in piece.caption]
    elif isinstance(piece, spec.Table) and piece.box:
        item.row_edges = tables.row_edges_of(piece)
        item.columns = _column_offers(piece, wording)
        for left, right, column in tables.strips_of(piece, measures_of(form, piece.page)):
            held = ("", "") if column is None else (key_of(piece.columns[column]), f"{item.id}.{column}")
            item.strips.append(StripShown(left, right, *held))
    return item


def _is_own(part: Part, pattern: Pattern) -> bool:
    found = row_of(part.block, pattern)
    if found and isinstance(part.piece, spec.Column):
        found = traced(first_path(part.piece), found)
    return bool(found and found.field and found.field.own)


def _hosts(column: Part, wording: Wording) -> list[Offer]:
    """The columns of text that one with no place can print in."""
    texts = [each for each in inner_of(column.block) if isinstance(each, spec.Column) and each.kind == "text"]
    hosts = [each for each in texts if each.x is not None and column.piece in texts and not column.box]
    return [Offer(key_of(host), "column", wording.name(column.block, host), "") for host in hosts]


def _column_offers(table: spec.Table, wording: Wording) -> list[Offer]:
    offers: dict[str, Offer] = {}
    for key, column in column_offers(table, wording.pattern).items():
        name, is_own = wording.meaning(table, column), column in table.columns
        # The form's "Canal" has the frequencies too, and the field of that name has not.
        if fold(name) in offers and is_declared(table, column, wording.pattern):
            name = wording.alone(name)
        offers.setdefault(
            key if is_own and fold(name) in offers else fold(name), Offer(key, "column", name, "", is_own)
        )
    return list(offers.values())


def offers_for(
    blocks: list[spec.Block], pattern: Pattern, wording: Wording, like: Part | None = None
) -> list[Offer]:
    """Those that the mapping has no place for come first. With `like`, only those that suit its box."""
    waiting = {key_of(part.piece) for part in parts_of(blocks) if not part.box}
    offers: dict[tuple[str, ...], Offer] = {}
    for key, block in sorted(block_offers(pattern).items(), key=lambda each: each[0] not in waiting):
        kind, meaning = Part(Address(0), block, block).kind, wording.meaning(block, block)
        name = f"{meaning} ({block.slot})" if block.slot else meaning
        if like is None or _family(like.kind) == _family(kind):
            hint = " · ".join(filter(None, (wording.section(block), block.label)))
            offers.setdefault((kind, name, first_path(block)), Offer(key, kind, name, hint, key in waiting))
    return list(_told_apart(list(offers.values())))


def _told_apart(offers: list[Offer]) -> Iterator[Offer]:
    """More words are added only where two have one name, and a count where even those are the same."""
    names, seen = Counter((each.kind, each.name) for each in offers), Counter[tuple[str, str, str]]()
    for offer in offers:
        seen[told := (offer.kind, offer.name, offer.meaning)] += 1
        more = f"{offer.meaning} ({seen[told]})" if seen[told] > 1 else offer.meaning
        yield offer._replace(meaning=more if names[offer.kind, offer.name] > 1 else "")


def _family(kind: str) -> str:
    return kind if kind in _APART else "box"
