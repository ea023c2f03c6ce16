"""Rooms that are in doubt once all are filled: one beside a place that stays empty, and one across a wall."""

from dataclasses import replace

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import across, down, is_free
from sci_forms.adopting.build.site import Site
from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.placement import boxes_of, boxes_on
from sci_forms.adopting.see.page import Caption, Page
from sci_forms.mapping import spec
from sci_forms.mapping.spec import Box


def doubt_passed_over(site: Site) -> None:
    """A value in mere free space is in doubt while a cell or line next to its label stays empty."""
    for index, caption in site.unmarked.items():
        block, page = site.blocks[index], site.layout.page(caption.page)
        is_small = block.box is not None and block.box.height < th.LOW_ROW
        taken = boxes_on(page.number, site.blocks)
        if is_small and any(is_free(place, taken) for place in _places_next_to(caption, page)):
            site.blocks[index] = replace(block, doubt=block.doubt or str(Doubt.ROOM))


def doubt_across_walls(site: Site) -> None:
    """The cell beyond the wall is most likely another label's."""
    for index, block in enumerate(site.blocks):
        boxes = boxes_of(block) if isinstance(block, spec.Text | spec.Table) else []
        if any(_crosses_a_wall(box, site.layout.page(block.page)) for box in boxes):
            site.blocks[index] = replace(block, doubt=block.doubt or str(Doubt.ROOM))


def _crosses_a_wall(box: Box, page: Page) -> bool:
    if box.height < th.LOW_ROW or box.width < 2 * th.NARROWEST_ROOM:
        return False
    inside = box.inset(th.NARROWEST_ROOM, th.STEP)
    return all(page.ruling.parts(inside.x, inside.right, y) for y in (inside.y, inside.bottom))


def _places_next_to(caption: Caption, page: Page) -> list[Box]:
    if not page.is_alone(caption):
        return []
    cell = caption.cell
    cells = [other for other in page.empty_cells if other.width > th.ROOMY_WIDTH and _adjoins(other, cell)]
    under = (line for line in page.lines if th.LOWEST_ROOM < line.bottom - cell.bottom < th.WIDEST_PITCH)
    lines = [line for line in under if across(line, cell) > max(line.width, cell.width) / 2]
    return [place.inset(th.NEAR, th.NEAR) for place in (*cells, *lines)]


def _adjoins(other: Box, cell: Box) -> bool:
    """Over it, under it or after it, along most of a side."""
    is_stacked = abs(down(other, cell)) < th.NEAR and across(other, cell) > max(other.width, cell.width) / 2
    is_after = abs(other.x - cell.right) < th.NEAR and down(other, cell) > max(other.height, cell.height) / 2
    return is_stacked or is_after
