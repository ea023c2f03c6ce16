"""Blocks that only some records of flat data print: table cells that they name, and covers."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from sci_forms.base.findings import Findings
from sci_forms.mapping import spec
from sci_forms.mapping.form import Form
from sci_forms.selection.paths import paths_in

_BORDER = 1.0  # a field's own frame, which a cover leaves in sight


class TableCell(NamedTuple):
    table: str
    column: str
    block: spec.Text | spec.Tick


@lru_cache(maxsize=16)
def cells_of(form: Form) -> dict[str, TableCell]:
    """Every table's cells by their own keys, each column's from the top down."""
    blocks = form.mapping.blocks
    taken = {path for block in blocks for path in paths_in(*block.value)}
    cells = {}
    for table in (block for block in blocks if isinstance(block, spec.Table) and block.value):
        for column in table.columns:
            for cell in column.cells:
                if column.value and cell.value and cell.value[0] not in taken:
                    block = _as_block(cell, column, table)
                    cells[cell.value[0]] = TableCell(table.value[0], column.value[0], block)
    return cells


def _as_block(cell: spec.Cell, column: spec.Column, table: spec.Table) -> spec.Text | spec.Tick:
    if column.kind == "tick":
        return spec.Tick(
            value=cell.value, names=cell.names, states=cell.states, page=table.page, box=cell.box
        )
    return replace(
        cell, page=table.page, size=cell.size or table.size, min_size=cell.min_size or table.min_size
    )


def cell_blocks(form: Form, data: Mapping[str, object]) -> list[spec.Block]:
    cells = cells_of(form)
    return [cells[key].block for key in data if key in cells] if cells else []


def covers_for(form: Form, data: Mapping[str, object], findings: Findings) -> tuple[spec.Block, ...]:
    """Blocks that hide what the blank shows wherever the data has another value."""
    covers: list[spec.Block] = []
    for block in form.mapping.blocks:
        if block.shows and any(data.get(path) is not None for path in paths_in(*block.value)):
            findings.add("field.replaced", block.origin, label=block.label or block.value[0])
            covers += _covers(block)
    return tuple(covers)


def _covers(block: spec.Block) -> Iterator[spec.Block]:
    options = block.options if isinstance(block, spec.Choice) else ()
    for box in filter(None, (block.box, *(option.box for option in options))):
        yield spec.Text(page=block.page, box=box.inset(_BORDER, _BORDER), cover=True)
