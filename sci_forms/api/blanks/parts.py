"""The things of a mapping that a person can pick: blocks, a table's columns, and a choice's options."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from sci_forms.mapping import spec
from sci_forms.mapping.form import load_form

Piece = spec.Block | spec.Column | spec.Option


class Address(NamedTuple):
    """Written `3` for the fourth block, and `3.1` for its second column or option."""

    block: int
    inner: int | None = None

    @classmethod
    def of(cls, written: str) -> "Address | None":
        found = re.fullmatch(r"(\d{1,6})(?:\.(\d{1,6}))?", written)
        return cls(int(found[1]), int(found[2]) if found[2] else None) if found else None

    def __str__(self) -> str:
        return str(self.block) if self.inner is None else f"{self.block}.{self.inner}"


class Part(NamedTuple):
    address: Address
    block: spec.Block
    piece: Piece  # the block itself, or its column or option

    @property
    def kind(self) -> str:
        if isinstance(self.piece, spec.Column):
            return "column"
        if isinstance(self.piece, spec.Option):
            return "tick"
        return next(name for name, kind in spec.KINDS.items() if type(self.piece) is kind)

    @property
    def box(self) -> spec.Box | None:
        if not isinstance(self.piece, spec.Column):
            return self.piece.box
        body, column = self.block.box, self.piece
        return body._replace(x=column.x, width=column.width) if body and column.x is not None else None

    @property
    def doubt(self) -> str:
        """A table answers for its columns, and an option for its choice."""
        columns = self.piece.columns if isinstance(self.piece, spec.Table) else ()
        return next((each.doubt for each in (self.piece, self.block, *columns) if each.doubt), "")

    @property
    def state(self) -> str:
        return "unplaced" if not self.box else "doubtful" if self.doubt else "placed"

    @property
    def is_listed(self) -> bool:
        """A column is told of by itself only when its table has a place and it has none."""
        return self.kind != "column" or bool(self.block.box and not self.box)


def inner_of(block: spec.Block) -> Sequence[spec.Column | spec.Option]:
    if isinstance(block, spec.Table):
        return block.columns
    return block.options if isinstance(block, spec.Choice) else ()


def parts_of(blocks: Sequence[spec.Block]) -> Iterator[Part]:
    for index, block in enumerate(blocks):
        if not isinstance(block, spec.Choice):
            yield Part(Address(index), block, block)
        for inner, piece in enumerate(inner_of(block)):
            yield Part(Address(index, inner), block, piece)


def resolved(mapping: spec.Mapping) -> list[spec.Block]:
    """The mapping's blocks, one for one, with boxes in the place of the names of fillable fields."""
    return [_with_boxes(block, mapping) if _names_a_field(block) else block for block in mapping.blocks]


def _names_a_field(block: spec.Block) -> bool:
    inner = (each.fields if isinstance(each, spec.Column) else each.field for each in inner_of(block))
    return bool(block.field) or any(inner)


def _with_boxes(block: spec.Block, mapping: spec.Mapping) -> spec.Block:
    tied = replace(load_form(replace(mapping, blocks=(block,))).mapping.blocks[0], field="")
    if isinstance(tied, spec.Table):
        return replace(tied, columns=tuple(replace(each, fields=(), cells=()) for each in tied.columns))
    if isinstance(tied, spec.Choice):
        return replace(tied, options=tuple(replace(each, field="") for each in tied.options))
    return tied
