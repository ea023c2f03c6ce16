"""The blocks of a built-in blank trade height, so that a page is full before a copy is added.

Numbers, titles and heads keep their order and their words. Only the room under them changes.
"""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cache
from typing import NamedTuple, cast

from sci_forms.layout.drawing import Band, Drawing, Stretch, Stroke, load_drawings
from sci_forms.layout.marks import Rule, Words
from sci_forms.layout.packing import fair_shares, least_height
from sci_forms.layout.signatures import height_for, name_lines
from sci_forms.layout.table import FreeGrid, Grid, paginate
from sci_forms.layout.text import PAD_Y, Room
from sci_forms.layout.wrap import LEADING, Metrics
from sci_forms.mapping import spec
from sci_forms.mapping.spec import Box
from sci_forms.selection.content import Content, Filled, Rows, Sheet, Signatory

_SHRINKS = (3.0, 1.0, 0.0)  # points under a block's own size, from the last resort to the best
_MOST_COPIES = 12
_LONGEST_TABLE = 300  # records; a longer one gains too little to be worth measuring
_PICTURE_KEEPS = 0.7  # of its height, as does a chart
_TABLE_KEEPS = 0.5  # of its height if it needs that, so that long text cannot squeeze the crews out
_SLACK = 0.1  # against rounding
_TALL = 10_000.0

Need = Callable[[float, int], float]  # a block's height, from the points that it shrinks and the copies


class Stretched(NamedTuple):
    sheet: Sheet
    drawing: Drawing
    has_moved: bool


def stretched(filled: Filled, metrics: Metrics) -> list[Stretched]:
    drawings = load_drawings(filled.form.drawing)
    measurer = _Measurer(filled, metrics)
    result = []
    for sheet in filled.sheets:
        sheet, drawing, has_moved = _with_shared_signatures(sheet, drawings[sheet.page])
        needs = [(block.box, measurer.need(sheet, index)) for index, (block, _) in _placed(sheet)]
        heights = _heights([_Claim.on(band, needs) for band in drawing.bands])
        if any(abs(height - band.box.height) > _SLACK / 10 for band, height in heights.items()):
            (sheet, drawing), has_moved = _moved(sheet, drawing, Stretch(heights), metrics), True
        measurer.note_tables(sheet)
        result.append(Stretched(sheet, drawing, has_moved))
    return result


def _placed(sheet: Sheet) -> list[tuple[int, tuple[spec.Block, Content]]]:
    return [(index, pair) for index, pair in enumerate(sheet.blocks) if pair[0].box]


def _overlaps(band: Box, box: Box) -> bool:
    is_level = min(band.bottom, box.bottom) - max(band.y, box.y) > 1
    return is_level and band.x <= box.x + box.width / 2 <= band.right


def _with_shared_signatures(sheet: Sheet, drawing: Drawing) -> Stretched:
    """Several signers take the whole width of a block that has lines for one name and one signature."""
    blocks, strokes = list(sheet.blocks), drawing.strokes
    for index, (block, content) in enumerate(sheet.blocks):
        if not (isinstance(block, spec.Signature) and block.box and isinstance(content, tuple)):
            continue
        band = next((band.box for band in drawing.bands if _overlaps(band.box, block.box)), None)
        if band and len(content) > 1 and (lines := name_lines(block, sheet.blocks)):
            blocks[index] = replace(block, box=band.inset(2, 0)), content
            for line in lines:
                blocks[line] = replace(blocks[line][0], box=None), None
            strokes = [stroke for stroke in strokes if not _is_line_to_fill(stroke, band)]
    return Stretched(
        sheet._replace(blocks=blocks), drawing._replace(strokes=strokes), strokes != drawing.strokes
    )


def _is_line_to_fill(stroke: Stroke, band: Box) -> bool:
    mark = stroke.mark
    y = stroke.anchor if isinstance(mark, Words) else mark.y1 if isinstance(mark, Rule) else 0
    return band.y + 1 < y < band.bottom + 1


class _Measurer:
    def __init__(self, filled: Filled, metrics: Metrics) -> None:
        self.mapping, self.metrics = filled.form.mapping, metrics
        # A list may fill tables on several pages. Only the last of them has a reason to grow.
        self.tables_to_come = Counter(b.value for b in self.mapping.blocks if isinstance(b, spec.Table))
        self.earlier: dict[tuple[str, ...], list[Grid]] = {}

    def note_tables(self, sheet: Sheet) -> None:
        for block, content in sheet.blocks:
            if isinstance(block, spec.Table) and block.box and content and not block.slot:
                self.earlier.setdefault(block.value, []).append(self._grid(block, block.box))

    def _grid(self, table: spec.Table, box: Box) -> Grid:
        kind = FreeGrid if table.rows else Grid
        return kind(table, box, self.metrics.regular, *self.mapping.sizes_of(table))

    def need(self, sheet: Sheet, index: int) -> Need:
        block, content = sheet.blocks[index]
        assert block.box
        height = block.box.height
        is_safety = bool(sheet.safety and index in sheet.safety.blocks)
        if isinstance(block, spec.Table):
            return self._table(block, block.box, cast("Rows", content or []))
        if isinstance(block, spec.Text) and not (block.lines or block.comb or block.turn):
            return self._text(block, block.box, str(content or ""), is_safety)
        if isinstance(block, spec.Image | spec.Chart):
            height *= _PICTURE_KEEPS
        elif isinstance(block, spec.Signature) and isinstance(content, tuple) and len(content) > 1:
            signers = cast("tuple[Signatory, ...]", content)
            size = self.mapping.sizes_of(block)[1]
            height = max(height, height_for(signers, block.box.width, self.metrics.regular, size) + _SLACK)
        return lambda _shrink, _copies: height

    def _text(self, block: spec.Text, box: Box, text: str, is_safety: bool) -> Need:
        largest, smallest = self.mapping.sizes_of(block)
        room = Room(box, self.metrics.face(block.bold), indent=block.indent)
        # What fits in smaller type does not ask for more, unless someone's safety rests on reading it.
        most = box.height if not is_safety and room.fit(text, largest, smallest) else _TALL

        @cache
        def need(shrink: float, _copies: int) -> float:
            size = max(largest - shrink, smallest)
            return min(len(room.wrap(text, size)) * size * LEADING + 2 * PAD_Y + _SLACK, most)

        return need

    def _table(self, table: spec.Table, box: Box, rows: Rows) -> Need:
        if len(rows) > _LONGEST_TABLE:
            return lambda _shrink, _copies: box.height
        grid = self._grid(table, box._replace(height=_TALL))
        earlier = [] if table.slot else self.earlier.get(table.value, [])
        if earlier and rows:
            parts = paginate(rows, [*earlier, grid])
            rows = rows[sum(map(len, parts[: len(earlier)])) :]
        is_last = table.slot or len(earlier) + 1 >= self.tables_to_come[table.value]

        @cache
        def heights(shrink: float) -> list[float]:
            size = max(grid.size - shrink, grid.min_size)
            return [grid.cost(grid.cells(row, size)) for row in rows]

        def need(shrink: float, copies: int) -> float:
            whole = sum(heights(shrink)) + _SLACK
            if table.repeat or not is_last:
                return whole if is_last else min(whole, box.height)
            return max(least_height(heights(shrink), copies) + _SLACK, min(whole, box.height * _TABLE_KEEPS))

        return need


@dataclass
class _Claim:
    """What the blocks in one band ask for, and what they have been granted."""

    band: Band
    needs: list[tuple[float, Need]] = field(default_factory=list)  # each after its box's height
    shrink: float = _SHRINKS[0]
    copies: int = 1

    @classmethod
    def on(cls, band: Band, needs: list[tuple[Box | None, Need]]) -> "_Claim":
        return cls(band, [(box.height, need) for box, need in needs if box and _overlaps(band.box, box)])

    def height(self, shrink: float | None = None, copies: int | None = None) -> float:
        terms = self.shrink if shrink is None else shrink, copies or self.copies
        growth = max((need(*terms) - height for height, need in self.needs), default=0)
        return max(self.band.box.height + growth, self.band.least)


def _heights(claims: list[_Claim]) -> dict[Band, float]:
    columns: dict[float, list[_Claim]] = {}
    for claim in claims:
        columns.setdefault(claim.band.box.x, []).append(claim)
    fewest = {x: _fewest_copies(column) for x, column in columns.items()}
    copies = max((count for count in fewest.values() if count), default=1)
    heights: dict[Band, float] = {}
    for x, column in columns.items():
        shares = _shared(column, copies) if fewest[x] else _rationed(column)
        heights |= zip((claim.band for claim in column), shares, strict=True)
    return heights


def _spare(column: list[_Claim], copies: int | None = None) -> float:
    return sum(claim.band.box.height - claim.height(copies=copies) for claim in column)


def _fewest_copies(column: list[_Claim]) -> int | None:
    return next((count for count in range(1, _MOST_COPIES + 1) if _spare(column, count) >= 0), None)


def _shared(column: list[_Claim], copies: int) -> list[float]:
    """Each gets the least that it needs. Spare room keeps tables whole, then buys larger type."""
    for claim in column:
        claim.copies = copies
    for claim in sorted(column, key=lambda claim: claim.height(copies=1) - claim.height()):
        if claim.height(copies=1) - claim.height() <= _spare(column):
            claim.copies = 1
    for shrink in _SHRINKS[1:]:
        for claim in sorted(column, key=lambda claim: claim.height(shrink) - claim.height()):
            if claim.height(shrink) - claim.height() <= _spare(column):
                claim.shrink = shrink
    # The rest stays with those who could have given it, each in proportion.
    offered = [max(claim.band.box.height - claim.height(), 0) for claim in column]
    kept = _spare(column) / sum(offered) if any(offered) else 0
    return [claim.height() + offer * kept for claim, offer in zip(column, offered, strict=True)]


def _rationed(column: list[_Claim]) -> list[float]:
    """Something will continue elsewhere, whatever is done. None loses room that it needs."""
    kept = [min(claim.height(), claim.band.box.height) for claim in column]
    spare = sum(claim.band.box.height for claim in column) - sum(kept)
    more = fair_shares([claim.height() - height for claim, height in zip(column, kept, strict=True)], spare)
    return [height + extra for height, extra in zip(kept, more, strict=True)]


def _moved(sheet: Sheet, drawing: Drawing, stretch: Stretch, metrics: Metrics) -> tuple[Sheet, Drawing]:
    blocks = [(_moved_block(block, stretch), content) for block, content in sheet.blocks]
    drawing = Drawing([stretch.stroke(stroke) for stroke in drawing.strokes], [])
    for table, _ in blocks:
        if isinstance(table, spec.Table) and table.box and table.rows:
            grid = FreeGrid(table, table.box, metrics.regular, 1, 1)
            grid.uprights = drawing.uprights()
            drawing.strokes.extend(map(Stroke, grid.marks([], metrics.bold)))
    return sheet._replace(blocks=blocks), drawing


def _moved_block(block: spec.Block, stretch: Stretch) -> spec.Block:
    if isinstance(block, spec.Choice):
        options = (replace(option, box=option.box and stretch.box(option.box)) for option in block.options)
        block = replace(block, options=tuple(options))
    if block.box is None:
        return block
    box = stretch.box(block.box)
    if isinstance(block, spec.Table):
        rows = block.rows and max(round(block.rows * box.height / block.box.height), 1)
        block = replace(block, rows=rows, note_box=block.note_box and stretch.box(block.note_box))
    return replace(block, box=box)
