"""A mapping tied to its blank: field names turned into boxes, and every box checked against its page."""

import hashlib
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING

from sci_forms.base.files import read_file
from sci_forms.base.findings import Findings, Place, failure
from sci_forms.base.resources import BLANK_FORMS
from sci_forms.base.text import fold, nearest
from sci_forms.mapping.edition import check_language
from sci_forms.mapping.spec import Block, Box, Cell, Choice, Column, Mapping, Option, Table, Text, Tick
from sci_forms.reading.named_files import named_in

if TYPE_CHECKING:
    from sci_forms.mapping.field_boxes import FieldBox

SMALLEST_SIZE = 3
_TURNS = (0, 90, 180, 270)
_OVERHANG = 1  # points that a box may pass the edge of its page, since measures are rounded


@dataclass(frozen=True, eq=False)
class Form:
    mapping: Mapping  # with `pages` spelt out, and a box in place of each field name
    blank: bytes = field(repr=False)
    blank_path: Path
    page_sizes: dict[int, tuple[float, float]]
    drawing: bytes = field(default=b"", repr=False)  # what a built-in blank was drawn from


def load_form(mapping: Mapping) -> Form:
    path = named_in(mapping.origin, mapping.blank)
    return _tie(mapping, mapping.origin, path, read_file(path, mapping.origin))


@lru_cache(maxsize=64)
def _tie(mapping: Mapping, origin: Place, path: Path, data: bytes) -> Form:
    from sci_forms.mapping.blank import page_size, reading_pdf
    from sci_forms.mapping.field_boxes import field_boxes

    if mapping.blank_sha256 and hashlib.sha256(data).hexdigest() != mapping.blank_sha256.lower():
        raise failure("mapping.blank-changed", origin, path=path)
    if mapping.language:
        check_language(mapping.language, origin)
    fields: dict[str, list[FieldBox]] = {}
    findings = Findings()
    with reading_pdf(data, Place(str(path))) as reader:
        sizes = {number: page_size(page) for number, page in enumerate(reader.pages, 1)}
        for widget in field_boxes(reader):
            fields.setdefault(widget.name, []).append(widget)
        resolver = _Resolver(fields, findings)
        blocks = tuple(placed for block in mapping.blocks for placed in resolver.blocks(block))
    mapping = replace(mapping, pages=tuple(dict.fromkeys(mapping.pages or sizes)), blocks=blocks)
    for page in mapping.pages:
        if page not in sizes:
            raise failure("mapping.no-such-page", origin, page=page)
    for block in mapping.blocks:
        _check(block, mapping, sizes, findings)
    findings.stop_on_errors()
    return Form(mapping, data, path, sizes, _drawing(mapping, path))


def drawing_path(blank: Path) -> Path:
    return blank.with_suffix(".json")


def _drawing(mapping: Mapping, blank: Path) -> bytes:
    """An agency's blank is never redrawn."""
    is_built_in = mapping.pdfa_ready and blank.resolve().parent.parent == BLANK_FORMS.resolve()
    return read_file(drawing_path(blank)) if is_built_in else b""


class _Resolver:
    def __init__(self, fields: "dict[str, list[FieldBox]]", findings: Findings) -> None:
        self.fields, self.findings = fields, findings

    def widgets(self, name: str, place: Place) -> "list[FieldBox]":
        if name not in self.fields:
            known = nearest(name, self.fields) or ", ".join(list(self.fields)[:8]) or "-"
            self.findings.add("mapping.no-such-field", place, name=name, known=known)
        return self.fields.get(name, [])

    def blocks(self, block: Block) -> list[Block]:
        if isinstance(block, Choice):
            return [self.choice(block)]
        if isinstance(block, Table):
            return [self.table(block)]
        if not block.field:
            return [block]
        # One field may be shown in several places, such as a name at the head of every page.
        return [_on_widget(block, widget) for widget in self.widgets(block.field, block.origin)]

    def choice(self, block: Choice) -> Choice:
        group = self.widgets(block.field, block.origin) if block.field else []
        options = []
        page = block.page
        for option in block.options or [Option(equals=widget.on_state) for widget in group]:
            found = self.widgets(option.field, option.origin) if option.field else _buttons(group, option)
            options.append(replace(option, box=found[0].box) if found else option)
            page = found[0].page if found else page
        return replace(block, page=page, options=tuple(options))

    def table(self, block: Table) -> Table:
        columns = []
        rows: list[FieldBox] = []
        for column in block.columns:
            cells = [widget for name in column.fields for widget in self.widgets(name, column.origin)[:1]]
            if cells:
                left, right = max(cell.box.x for cell in cells), min(cell.box.right for cell in cells)
                column = replace(column, x=left, width=right - left, cells=_cells(column, cells))
                rows = cells if not rows or (column.kind == "text" and len(cells) >= len(rows)) else rows
            columns.append(column)
        if not rows:
            return block
        boxes = sorted((cell.box for cell in rows), key=lambda box: box.y)
        edges = (boxes[0].y, *((a.bottom + b.y) / 2 for a, b in pairwise(boxes)), boxes[-1].bottom)
        spans = [(column.x, column.x + column.width) for column in columns if column.x is not None]
        left, right = min(span[0] for span in spans), max(span[1] for span in spans)
        box = Box(left, edges[0], right - left, edges[-1] - edges[0])
        return replace(block, page=rows[0].page, box=box, columns=tuple(columns), row_edges=edges)


def _on_widget(block: Block, widget: "FieldBox") -> Block:
    """The block in the widget's box, with what the field says and the mapping does not."""
    block = replace(block, page=widget.page, box=widget.box)
    if isinstance(block, Text):
        return replace(
            block,
            comb=block.comb or widget.comb,
            turn=block.turn or widget.turn,
            options=block.options or widget.menu,
            takes=block.takes if block.options else widget.takes,
        )
    return replace(block, states=block.states or widget.states) if isinstance(block, Tick) else block


def _buttons(group: "list[FieldBox]", option: Option) -> "list[FieldBox]":
    exact = [widget for widget in group if widget.on_state == option.equals]
    return exact or [widget for widget in group if fold(widget.on_state) == fold(option.equals)]


def _cells(column: Column, widgets: "list[FieldBox]") -> tuple[Cell, ...]:
    from sci_forms.mapping.field_boxes import key_from

    return tuple(
        Cell(
            value=(key_from(widget.name),),
            names=widget.names,
            box=widget.box,
            align=column.align,
            valign="middle",
            states=widget.states,
            origin=column.origin,
        )
        for widget in sorted(widgets, key=lambda widget: widget.box.y)
    )


def written_boxes(mapping: Mapping) -> dict[int, list[Box]]:
    """For each page, the boxes that the mapping writes in and expects to find empty."""
    boxes: dict[int, list[Box]] = {}
    shown = [(block.page, box) for block in mapping.blocks if block.shows for box in _boxes_in_use(block)]
    for block in mapping.blocks:
        for box in _boxes_in_use(block):
            # A notice stays even where it frames a field that is filled.
            if not any(page == block.page and box.lies_with(kept) for page, kept in shown):
                boxes.setdefault(block.page, []).append(box)
    return boxes


def _boxes_in_use(block: Block) -> list[Box]:
    if isinstance(block, Table) and block.box:
        return [block.box._replace(x=c.x, width=c.width) for c in block.columns if c.x is not None]
    options = block.options if isinstance(block, Choice) else ()
    return [box for box in (block.box, *(option.box for option in options)) if box]


def _check(block: Block, mapping: Mapping, sizes: dict[int, tuple[float, float]], findings: Findings) -> None:
    _check_lettering(block, mapping, findings)
    if isinstance(block, Table):
        _check_table(block, findings)
    _check_on_page(block, mapping, sizes, findings)


def _check_lettering(block: Block, mapping: Mapping, findings: Findings) -> None:
    if min(block.size or mapping.size, block.min_size or mapping.min_size) < SMALLEST_SIZE:
        findings.add("mapping.too-small", block.origin, limit=SMALLEST_SIZE)
    if isinstance(block, Text) and block.turn not in _TURNS:
        findings.add("mapping.bad-choice", block.origin, known=", ".join(map(str, _TURNS)))


def _check_table(table: Table, findings: Findings) -> None:
    if not table.columns:
        findings.add("mapping.missing-key", table.origin, key="columns")
    if len(table.row_edges) == 1 or any(top >= bottom for top, bottom in pairwise(table.row_edges)):
        findings.add("mapping.bad-rows", table.origin)


def _check_on_page(
    block: Block, mapping: Mapping, sizes: dict[int, tuple[float, float]], findings: Findings
) -> None:
    boxes = _all_boxes(block)
    if not boxes:
        return
    if block.page not in mapping.pages:
        findings.add("mapping.no-such-page", block.origin, page=block.page)
        return
    width, height = sizes[block.page]
    if any(box.right > width + _OVERHANG or box.bottom > height + _OVERHANG for box in boxes):
        findings.add("mapping.off-page", block.origin, width=round(width), height=round(height))


def _all_boxes(block: Block) -> list[Box]:
    """Every place that the block names. A table's row edges and columns count as boxes without height."""
    boxes = [block.box]
    if isinstance(block, Choice):
        boxes += [option.box for option in block.options]
    if isinstance(block, Table):
        boxes += [cell.box for column in block.columns for cell in column.cells]
        boxes += [block.note_box, *(Box(0, y, 0, 0) for y in block.row_edges)]
        boxes += [Box(column.x, 0, column.width, 0) for column in block.columns if column.x is not None]
    return [box for box in boxes if box]
