"""A fillable scan has no labels to read, so its fields' names and tips stand in for them."""

import re
from dataclasses import replace
from itertools import pairwise

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import between
from sci_forms.adopting.fillable import Field, field_blocks
from sci_forms.adopting.placement import boxes_of
from sci_forms.adopting.see.page import Caption, Page
from sci_forms.adopting.see.ruling import Rule, Ruling
from sci_forms.adopting.see.words import Word
from sci_forms.mapping import spec
from sci_forms.mapping.spec import Box

_SIZE = 8.0


def named_pages(fields: list[Field], pages: list[Page]) -> list[Page]:
    """The pages as if each field were labelled with its name, and each table of fields ruled and headed."""
    bare = {
        page.number: replace(page, ruling=Ruling(page.ruling.size), captions=[], lines=[]) for page in pages
    }
    for block in field_blocks(fields, {}):
        page, box = bare[block.page], block.box
        name = block.label.removesuffix(f" ({block.value[0]})")
        if isinstance(block, spec.Table):
            _add_table(block, page)
        elif isinstance(block, spec.Choice):
            page.captions += [_caption(o.equals, page, o.box, square=o.box) for o in block.options if o.box]
        elif box and isinstance(block, spec.Tick):
            page.captions.append(_caption(name, page, box, square=box))
        elif box:
            page.captions.append(_caption(name, page, box, named=box))
    for page in bare.values():
        page.captions.sort(key=lambda caption: (round(caption.box.y / th.LOWEST_ROOM), caption.box.x))
        page.ruling.floors.sort()
        page.ruling.walls.sort()
    return list(bare.values())


def _caption(
    name: str, page: Page, cell: Box, square: Box | None = None, named: Box | None = None
) -> Caption:
    text = re.sub(r"_+|(?<=[a-zà-ú])(?=[A-Z])", " ", name).strip() or "?"
    return Caption(page.number, cell, [[Word(text, cell._replace(height=_SIZE), _SIZE)]], square, named)


def _add_table(table: spec.Table, page: Page) -> None:
    assert table.box
    body = table.box
    ys = [round(y * 4) / 4 for y in (body.y - _SIZE, *table.row_edges)]
    columns = sorted(zip(boxes_of(table), (c.label or c.value[0] for c in table.columns), strict=True))
    xs = [round(x * 4) / 4 for x in (*(box.x for box, _ in columns), columns[-1][0].right)]
    page.ruling.floors += [Rule(y, xs[0], xs[-1]) for y in ys]
    page.ruling.walls += [Rule(x, ys[0], ys[-1]) for x in xs]
    for (left, right), (_, name) in zip(pairwise(xs), columns, strict=True):
        page.captions.append(_caption(name, page, between(left, ys[0], right, ys[1])))
