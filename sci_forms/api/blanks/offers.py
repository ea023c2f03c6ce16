"""What a box of a form can be said to mean: what any edition prints there, and what the form can reach."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from sci_forms.adopting.describing import POSITIONS, start_of, traced
from sci_forms.adopting.name.declared import ANSWERS, declared_blocks
from sci_forms.adopting.name.known_forms import Pattern, every_form, pattern_of
from sci_forms.adopting.placement import first_path, unplaced
from sci_forms.api.blanks.parts import Piece
from sci_forms.base.resources import MAPPINGS
from sci_forms.mapping import spec
from sci_forms.mapping.edition import DEFAULT, Edition
from sci_forms.model.schema import Schema
from sci_forms.model.terms import families
from sci_forms.selection.paths import paths_in
from sci_forms.selection.tracing import LEAVES, Trace

SIGNER_PARTS = ("name", "position", "at")
HALVES = ("date", "time")


def key_of(piece: Piece) -> str:
    """The same for whatever prints the same, wherever it stands and whatever it is called."""
    told = [getattr(piece, name, "") for name in ("value", "equals", "slot")]
    return hashlib.sha256(repr([type(piece).__name__, *told]).encode()).hexdigest()[:12]


def as_tick(choice: spec.Block, option: spec.Option) -> spec.Tick:
    label = " · ".join(filter(None, (choice.label, option.label)))
    return spec.Tick(label=label, value=choice.value, equals=option.equals, slot=choice.slot)


def built_in_base(edition: Edition) -> str:
    return next((folder.name for folder in edition.folders if folder.parent == MAPPINGS), DEFAULT)


def pattern_for(mapping: spec.Mapping, edition: Edition) -> Pattern:
    """The built-in form that the blank is a version of. An agency's own form has none, and so no blocks."""
    based = every_form().get(f"{built_in_base(edition)}/{mapping.form.lower()}")
    namesakes = (each for each in (based, *every_form().values()) if each and each.form == mapping.form)
    alike = (each for each in namesakes if (each.each, each.slots) == (mapping.each, mapping.slots))
    # Its title is that of the edition which `adopt` took it for.
    best = min(alike, key=lambda each: each.title != mapping.title, default=None)
    return pattern_of((best or replace(mapping, blocks=())), edition.schema)


def block_offers(pattern: Pattern) -> dict[str, spec.Block]:
    """By their keys, and with no place."""
    return _block_offers(pattern.mapping, pattern.schema)


@lru_cache(maxsize=8)
def _block_offers(known: spec.Mapping, schema: Schema) -> dict[str, spec.Block]:
    pattern = pattern_of(known, schema)
    borrowed = [block for twin in pattern.kin for block in twin.blocks if means_the_same_here(block)]
    offers: dict[str, spec.Block] = {}
    for block in (*known.blocks, *borrowed, *declared_blocks(pattern), spec.PageNumber()):
        bare = replace(unplaced(block), block="")
        for offer in _with_its_parts(bare, start_of(block, known, schema)):
            offers.setdefault(key_of(offer), offer)
    return offers


def means_the_same_here(block: spec.Block) -> bool:
    """Editions number their checklists and fill their slots differently."""
    return not block.slot and not (isinstance(block, spec.Tick) and block.equals.isdecimal())


def _with_its_parts(block: spec.Block, start: Trace) -> Iterator[spec.Block]:
    """A blank may ask apart for a signer's name, or for the date and the time of a moment."""
    if isinstance(block, spec.Choice):
        # "Other" means nothing without the options beside it.
        yield from (as_tick(block, option) for option in block.options if option.equals != "other")
        return
    yield block
    if isinstance(block, spec.Signature):
        for name in SIGNER_PARTS:
            path = name if block.slot else f"{first_path(block)}.{name}"
            yield from _with_its_parts(
                spec.Text(value=(path,), repeat=True, join="; ", slot=block.slot), start
            )
    elif isinstance(block, spec.Text) and is_moment(block.value, start):
        yield from (replace(block, label="", value=(f"{block.value[0]}:{half}",)) for half in HALVES)


def is_moment(values: tuple[str, ...], start: Trace) -> bool:
    """Whether they print one date with its time."""
    is_plain = len(values) == 1 and not re.search("[{:]", values[0])
    found = traced(paths_in(*values)[0], start) if is_plain else None
    return found is not None and found.kind == "moment"


def row_of(table: spec.Block, pattern: Pattern) -> Trace | None:
    """Where the paths of the table's columns start."""
    return traced(first_path(table), start_of(table, pattern.mapping, pattern.schema))


def column_offers(table: spec.Table, pattern: Pattern) -> dict[str, spec.Column]:
    """The table's own columns first."""
    blocks = (block for mapping in pattern.editions for block in mapping.blocks)
    twins = (b for b in blocks if isinstance(b, spec.Table) and key_of(b) == key_of(table))
    known = (replace(c, block="", x=None, width=0, drop=0) for twin in twins for c in twin.columns)
    row = row_of(table, pattern)
    offers: dict[str, spec.Column] = {}
    for column in (*table.columns, *known, *(_declared_columns(row) if row else ())):
        offers.setdefault(key_of(column), column)
    return offers


def is_declared(table: spec.Table, column: spec.Column, pattern: Pattern) -> bool:
    """Whether it prints just one field of its row."""
    row = row_of(table, pattern)
    return bool(row and row.field and len(column.value) == 1 and column.value[0] in row.field.fields)


def _declared_columns(row: Trace) -> Iterator[spec.Column]:
    for name, field in row.field.fields.items() if row.field else ():
        if field.kind in LEAVES:
            yield spec.Column(value=(name,))
        if field.kind == "moment":
            yield from (spec.Column(value=(f"{name}:{half}",)) for half in HALVES)
        if field.kind == "tick" or (field.kind == "term" and field.terms != POSITIONS):
            keys = families()[field.terms] if field.terms else ANSWERS
            yield from (spec.Column(value=(name,), kind="tick", equals=key) for key in keys)
