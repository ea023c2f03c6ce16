"""What each of a person's corrections does to a mapping's blocks. Nothing here touches a file."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TypeVar

from sci_forms.adopting.name.known_forms import Pattern
from sci_forms.adopting.placement import first_path, unplaced
from sci_forms.api.blanks import placing, tables
from sci_forms.api.blanks.measures import measures_of
from sci_forms.api.blanks.offers import HALVES, SIGNER_PARTS, as_tick, block_offers, column_offers, key_of
from sci_forms.api.blanks.parts import Address, Part, inner_of, parts_of, resolved
from sci_forms.api.blanks.wording import Wording
from sci_forms.base.findings import SciFormsError, failure
from sci_forms.base.text import fold
from sci_forms.mapping import spec
from sci_forms.mapping.form import Form
from sci_forms.selection.paths import paths_in

T = TypeVar("T")
B = TypeVar("B", bound=spec.Block)

_LOWEST_ROW = 6.0  # points
_JOIN = " / "


@dataclass(frozen=True)
class Correction:
    action: str  # a key of ACTIONS
    part: Address | None = None
    page: int = 0
    box: spec.Box | None = None
    offer: str = ""  # the key of a meaning
    number: int = 0  # of rows, or of a table's strip from 0
    ticked: tuple[str, ...] = ()
    label: str = ""  # of a new field of the agency's own, in the place of an offer


def stale() -> SciFormsError:
    """A correction that does not suit the mapping was made on a screen that is out of date."""
    return failure("app-blanks.changed-meanwhile")


def _given(value: T | None) -> T:
    if value is None:
        raise stale()
    return value


class Corrector:
    """Blocks keep their places in the list: new ones come last, and `dropped` names those that go."""

    def __init__(self, mapping: spec.Mapping, form: Form, pattern: Pattern, language: str) -> None:
        self.mapping, self.form, self.pattern = mapping, form, pattern
        self.blocks = resolved(mapping)
        self.dropped: set[int] = set()
        self._as_found = list(self.blocks)
        self._wording = Wording(pattern, language)

    def apply(self, correction: Correction) -> Address | None:
        """Returns what the person is then working on, as the saved mapping will count it."""
        address = _given(ACTIONS.get(correction.action))(self, correction)
        if address is None or address.block in self.dropped:
            return None
        return address._replace(block=address.block - sum(index < address.block for index in self.dropped))

    def changed(self) -> dict[int, spec.Block]:
        found = dict(enumerate(self._as_found))
        return {index: block for index, block in enumerate(self.blocks) if block != found.get(index)}

    def draw(self, correction: Correction) -> Address:
        return self._put(self._part(correction.part), correction.page, _given(correction.box))

    def adjust(self, correction: Correction) -> Address:
        part = self._part(correction.part)
        if part.piece is not part.block or not part.box:
            return self._put(part, part.block.page, _given(correction.box))
        box = placing.on_page(_given(correction.box), self.form.page_sizes[part.block.page])
        moved = placing.adjusted(part.block, box, measures_of(self.form, part.block.page))
        return self._set(part.address, replace(moved, doubt=""))

    def add(self, correction: Correction) -> Address:
        offer = _given(block_offers(self.pattern).get(correction.offer))
        return self._put(self._waiting(offer), correction.page, _given(correction.box))

    def copy(self, correction: Correction) -> Address:
        """A header again on another page, or the table in which a list goes on."""
        part = self._part(correction.part)
        block = as_tick(part.block, part.piece) if isinstance(part.piece, spec.Option) else part.block
        return self._put(self._appended(block), correction.page, _given(correction.box))

    def confirm(self, correction: Correction) -> Address:
        part = self._part(correction.part)
        block = part.block
        if isinstance(block, spec.Table):
            block = replace(block, columns=tuple(replace(column, doubt="") for column in block.columns))
        elif isinstance(part.piece, spec.Option):
            block = _with_option(part, replace(part.piece, doubt=""))
        return self._set(part.address, replace(block, doubt=""))

    def mean(self, correction: Correction) -> Address:
        """What was there waits for another place, if the form is meant to have it."""
        part, offer = self._part(correction.part), _given(block_offers(self.pattern).get(correction.offer))
        if _key(part) == key_of(offer):
            return self.confirm(correction)
        box, old = _given(part.box), part.block
        self.take_off(correction)
        asked = (path for block in self.pattern.mapping.blocks for path in paths_in(*block.value))
        if part.piece is old and first_path(old) not in asked:
            self.dropped.add(part.address.block)
        address = self._put(self._waiting(offer), old.page, box)
        new = self.blocks[address.block]
        if part.piece is old and address.inner is None and self._has_the_blanks_label(old):
            new = replace(new, block=old.block, label=old.label)
        if isinstance(old, spec.Text) and isinstance(new, spec.Text):  # these suit the box, whatever is in it
            new = replace(new, indent=old.indent, lines=old.lines, valign=old.valign, cover=old.cover)
        return self._set(address, new)

    def take_off(self, correction: Correction) -> Address:
        """Its data goes to the continuation sheet, unless it also prints elsewhere."""
        part = self._part(correction.part)
        if isinstance(part.piece, spec.Column):
            table = _as(spec.Table, part.block)
            bare = tables.with_column(table, _given(part.address.inner), tables.without_place(part.piece))
            return self._set(part.address, bare)
        if isinstance(part.piece, spec.Option):
            return self._set(part.address, _with_option(part, replace(part.piece, box=None, doubt="")))
        if isinstance(part.block, spec.PageNumber) or len(self._twins(part.block)) > 1:
            self.dropped.add(part.address.block)
        block = replace(unplaced(part.block), page=part.block.page if part.block.slot else 1)
        if part.doubt or correction.action == "mean":  # the blank's label was not this value's
            block = replace(block, block="", label=self._usual_label(block))
        return self._set(part.address, block)

    def leave_out(self, correction: Correction) -> None:
        """It then prints nowhere on this form."""
        part = self._part(correction.part)
        block, inner = part.block, part.address.inner
        if inner is None or len(inner_of(block)) == 1:
            self.dropped.add(part.address.block)
        elif isinstance(block, spec.Choice):
            self.blocks[part.address.block] = replace(block, options=_without(block.options, inner))
        else:
            for index in self._twins(block):
                twin = _as(spec.Table, self.blocks[index])
                self.blocks[index] = replace(twin, columns=_without(twin.columns, inner))

    def assign(self, correction: Correction) -> Address:
        """Says what prints in one of the blank's columns. Two that were mixed up change places."""
        address = Address(_given(correction.part).block)
        table = _as(spec.Table, self._part(address).block)
        _given(table.box)
        strips = tables.strips_of(table, measures_of(self.form, table.page))
        strip = _given(dict(enumerate(strips)).get(correction.number))
        index = self._column_for(address, correction.offer) if correction.offer else None
        table = _as(spec.Table, self.blocks[address.block])
        if strip.column is not None:
            ousted = table.columns[strip.column]
            vacated = next((each for each in strips if index is not None and each.column == index), None)
            moved = tables.in_strip(ousted, vacated) if vacated else tables.without_place(ousted)
            table = tables.with_column(
                table, strip.column, replace(moved, doubt=ousted.doubt if vacated else "")
            )
        if index is not None:
            table = tables.with_column(table, index, tables.in_strip(table.columns[index], strip))
        return self._set(address, table)

    def join(self, correction: Correction) -> Address:
        """A column that the blank lacks prints in another, after that one's own value."""
        part = self._part(correction.part)
        table, guest = _as(spec.Table, part.block), _given(part.address.inner)
        hosts = {key_of(each): index for index, each in enumerate(table.columns) if index != guest}
        index = _given(hosts.get(correction.offer))
        for place in self._twins(table):
            twin = _as(spec.Table, self.blocks[place])
            host = twin.columns[index]
            host = replace(host, value=(*host.value, *twin.columns[guest].value), join=_JOIN)
            twin = tables.with_column(twin, index, host)
            self.blocks[place] = replace(twin, columns=_without(twin.columns, guest))
        return Address(part.address.block)

    def split(self, correction: Correction) -> Address:
        """For a blank that asks apart for a date and its time. The date keeps the box."""
        part = self._part(correction.part)
        date, time = (replace(part.block, value=(f"{part.block.value[0]}:{half}",)) for half in HALVES)
        date, time = (replace(half, label=self._wording.meaning(half, half)) for half in (date, time))
        self._appended(unplaced(time))
        return self._set(part.address, replace(date, doubt=""))

    def rows(self, correction: Correction) -> Address:
        part = self._part(correction.part)
        table = _as(spec.Table, part.block)
        if not 0 <= correction.number <= _given(table.box).height / _LOWEST_ROW:
            raise failure("app-blanks.too-many-rows")
        return self._set(part.address, replace(table, rows=correction.number, row_edges=(), doubt=""))

    def repeat(self, correction: Correction) -> Address:
        part = self._part(correction.part)
        return self._set(part.address, replace(part.block, repeat=bool(correction.ticked), doubt=""))

    def caption(self, correction: Correction) -> Address:
        """Which of a signer's details print with the signature. Any others that it has stay."""
        part = self._part(correction.part)
        block = _as(spec.Signature, part.block)
        present = {value.partition("|")[0]: value for value in block.caption}
        wanted = [present.get(name, name) for name in SIGNER_PARTS if name in correction.ticked]
        others = [value for name, value in present.items() if name not in SIGNER_PARTS]
        return self._set(part.address, replace(block, caption=(*wanted, *others), doubt=""))

    def _part(self, address: Address | None) -> Part:
        return _given(next((part for part in parts_of(self.blocks) if part.address == address), None))

    def _set(self, address: Address, block: spec.Block) -> Address:
        self.blocks[address.block] = placing.fitted(block, self.blocks[address.block], self.mapping)
        return address

    def _put(self, part: Part, page: int, box: spec.Box) -> Address:
        block = part.block
        if page not in self.form.mapping.pages:
            raise stale()
        box = placing.on_page(box, self.form.page_sizes[page])
        if part.piece is block:
            drawn = placing.drawn(block, page, box, measures_of(self.form, page))
            return self._set(part.address, replace(drawn, doubt=""))
        others = (each for each in parts_of([block]) if each.piece is not part.piece)
        if page != block.page and any(each.box for each in others):
            raise failure("app-blanks.other-page", page=block.page)
        if isinstance(part.piece, spec.Option):
            choice = _with_option(part, replace(part.piece, box=box, doubt=""))
            return self._set(part.address, replace(choice, page=page, doubt=""))
        _given(block.box)
        table = tables.with_column_at(_as(spec.Table, block), _given(part.address.inner), box.x, box.right)
        return self._set(part.address, table)

    def _waiting(self, offer: spec.Block) -> Part:
        """What of the mapping means that and has no place; or else a new block."""
        alike = [p for p in parts_of(self.blocks) if _key(p) == key_of(offer)]
        alike = [part for part in alike if part.address.block not in self.dropped]
        if waiting := next((part for part in alike if not part.box), None):
            return waiting
        if alike and isinstance(offer, spec.Table):  # with the same columns, the list goes on in it
            return self._appended(alike[0].block)
        return self._appended(replace(offer, label=self._usual_label(offer)))

    def _appended(self, block: spec.Block) -> Part:
        if isinstance(
            block, spec.Table
        ):  # so that no column has its path for a name on the continuation sheet
            named = (replace(c, label=c.label or self._wording.meaning(block, c)) for c in block.columns)
            block = replace(block, columns=tuple(named))
        self.blocks.append(block)
        return Part(Address(len(self.blocks) - 1), block, block)

    def _usual_label(self, block: spec.Block) -> str:
        if isinstance(block, spec.PageNumber):
            return ""
        known = next((each for each in self.pattern.mapping.blocks if key_of(each) == key_of(block)), None)
        return (known and known.label) or self._wording.meaning(block, block)

    def _has_the_blanks_label(self, block: spec.Block) -> bool:
        """On a scan, a block's label is only the usual one for its value."""
        return bool(block.label) and fold(block.label) != fold(self._usual_label(block))

    def _twins(self, block: spec.Block) -> list[int]:
        """The blocks that print just what it does, itself among them."""

        def printed(each: spec.Block) -> list[str]:
            return [key_of(piece) for piece in (each, *inner_of(each))]

        return [index for index, each in enumerate(self.blocks) if printed(each) == printed(block)]

    def _column_for(self, address: Address, key: str) -> int:
        """A new column also joins the tables that the list goes on in, or each would print the whole list."""
        table = _as(spec.Table, self.blocks[address.block])
        keys = [key_of(column) for column in table.columns]
        if key in keys:
            return keys.index(key)
        column = _given(column_offers(table, self.pattern).get(key))
        column = replace(column, label=self._wording.meaning(table, column), group="")
        for index in self._twins(table):
            twin = _as(spec.Table, self.blocks[index])
            self.blocks[index] = replace(twin, columns=(*twin.columns, column))
        return len(keys)


def _key(part: Part) -> str:
    return key_of(as_tick(part.block, part.piece) if isinstance(part.piece, spec.Option) else part.piece)


def _as(kind: type[B], block: spec.Block) -> B:
    return _given(block if isinstance(block, kind) else None)


def _with_option(part: Part, option: spec.Option) -> spec.Choice:
    choice = _as(spec.Choice, part.block)
    options = (option if index == part.address.inner else each for index, each in enumerate(choice.options))
    return replace(choice, options=tuple(options))


def _without(items: tuple[T, ...], index: int) -> tuple[T, ...]:
    return (*items[:index], *items[index + 1 :])


ACTIONS: dict[str, Callable[[Corrector, Correction], Address | None]] = {
    "draw": Corrector.draw,
    "adjust": Corrector.adjust,
    "add": Corrector.add,
    "copy": Corrector.copy,
    "confirm": Corrector.confirm,
    "mean": Corrector.mean,
    "take-off": Corrector.take_off,
    "leave-out": Corrector.leave_out,
    "assign": Corrector.assign,
    "join": Corrector.join,
    "split": Corrector.split,
    "rows": Corrector.rows,
    "repeat": Corrector.repeat,
    "caption": Corrector.caption,
}
