"""Places to write on a blank that no block of the mapping uses."""

import re
from collections.abc import Collection, Iterator

from sci_forms.adopting.boxes import area, around, between, holds, middle, rounded, shared
from sci_forms.adopting.grids import common_edges, grids_of
from sci_forms.adopting.placing import boxes_of, text_in
from sci_forms.adopting.printed import Caption, Printed
from sci_forms.adopting.room import Surveyor
from sci_forms.adopting.triage import FORM_NUMBER
from sci_forms.base.text import fold
from sci_forms.mapping import spec
from sci_forms.mapping.spec import Box


def unused_on(page: Printed, blocks: list[spec.Block], understood: Collection[Caption]) -> list[spec.Block]:
    """Each as a block with a box and, if it has one, a label, but no value."""
    taken = [box for block in blocks if block.page == page.number for box in boxes_of(block)]
    surveyor = Surveyor(page, understood, taken)
    found: list[spec.Block] = []
    for block in _candidates(page, surveyor, understood):
        if block.box and min(block.box[2:]) > 4 and surveyor.is_free(block.box):
            taken.append(block.box)
            found.append(block)
    return sorted(found, key=lambda block: (round(block.box.y / 8), block.box.x) if block.box else ())


def _candidates(page: Printed, surveyor: Surveyor, understood: Collection[Caption]) -> Iterator[spec.Block]:
    number = page.number
    heads = set[Caption]()
    for head in (head for grid in grids_of(page) for head in grid if len(common_edges(grid)) > 2):
        heads.update(head.captions, head.group)
        box = between(head.x, head.edges[0], head.right, head.edges[-1])
        yield spec.Text(block=head.number, label=head.label, page=number, box=rounded(box))
    for caption in page.captions:
        if caption.square:
            yield spec.Tick(label=caption.label, page=number, box=rounded(caption.square))
        elif (
            re.search(r"\w", caption.label)
            and caption not in understood
            and caption not in heads
            and not (page.answer(caption) or FORM_NUMBER.search(fold(caption.text)))
            and (room := surveyor.room(caption))
        ):
            if (
                not page.ruling.is_closed(caption.cell)
                and not caption.text.endswith(":")
                and room.valign != "bottom"
            ):
                continue  # a title
            if caption.number and room.box.width < 30:
                continue  # what a heading leaves of its band
            is_alone = len(page.within(caption.cell)) == 1 and page.ruling.is_closed(caption.cell)
            is_elsewhere = not holds(caption.cell, room.box) or room.edges or room.valign == "bottom"
            is_heading = any(other in understood for other in page.within(caption.cell)) or (
                is_alone and room.box.height < 16 and room.box.width > 150
            )
            if is_elsewhere or (
                not is_heading and (caption.text.endswith(":") or (is_alone and room.box.height > 16))
            ):
                yield text_in(spec.Text(block=caption.number, label=caption.label, page=number), room)
    yield from (spec.Tick(page=number, box=rounded(square)) for square in page.squares)
    yield from (spec.Text(page=number, box=rounded(box)) for box in page.fields)
    yield from (
        spec.Text(page=number, box=rounded(line))
        for line in page.lines
        if 25 < line.width < 0.7 * page.ruling.size[0]
    )
    yield from (spec.Text(page=number, box=rounded(box)) for box in _empty_areas(page, surveyor))


def empty_cells(page: Printed) -> list[Box]:
    ruling = page.ruling
    corners = {
        (wall.at, floor.at)
        for floor in ruling.floors
        for wall in ruling.walls
        if floor.spans(wall.at + 6) and wall.spans(floor.at + 5)
    }
    cells = {ruling.cell(x + 3, y + 3) for x, y in corners}
    return sorted(
        (
            cell
            for cell in cells
            if cell.width > 14 and cell.height > 8 and ruling.is_closed(cell) and page.is_empty(cell)
            if ruling.parts(cell.right, cell.right, middle(cell)[1])
            and not any(shared(cell, picture) > 0.3 * area(picture) for picture in page.pictures)
        ),
        key=lambda cell: (cell.y, cell.x),
    )


def _empty_areas(page: Printed, surveyor: Surveyor) -> list[Box]:
    """Empty cells, with those that stand one above another as one."""
    areas: list[Box] = []
    for cell in filter(surveyor.is_free, empty_cells(page)):
        above = next((a for a in areas if a[::2] == cell[::2] and abs(a.bottom - cell.y) < 1), None)
        if above:
            areas.remove(above)
        areas.append(around((above or cell, cell)))
    return areas
