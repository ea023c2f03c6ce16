"""Places to write on a blank that no block of the mapping uses."""

from collections.abc import Collection, Iterator

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import around, between, is_free, rounded
from sci_forms.adopting.build.site import text_in
from sci_forms.adopting.name.pages import numbers_in
from sci_forms.adopting.placement import boxes_on
from sci_forms.adopting.see.layout import Layout
from sci_forms.adopting.see.page import Caption, Page
from sci_forms.adopting.see.prompt import Prompt, Role
from sci_forms.mapping import spec
from sci_forms.mapping.spec import Box


def unused_on(
    page: Page, layout: Layout, blocks: list[spec.Block], understood: Collection[Caption] = ()
) -> list[spec.Block]:
    """Each as a block with a box and, if it has one, a label, but no value."""
    taken = boxes_on(page.number, blocks)
    found: list[spec.Block] = []
    for block in _candidates(page, layout, understood, taken):
        if block.box and min(block.box.width, block.box.height) > 2 * th.NEAR and is_free(block.box, taken):
            taken.append(block.box)
            found.append(block)
    return sorted(
        found, key=lambda block: (round(block.box.y / th.OVERHANG), block.box.x) if block.box else ()
    )


def _candidates(
    page: Page, layout: Layout, understood: Collection[Caption], taken: list[Box]
) -> Iterator[spec.Block]:
    """The labelled ones first. `taken` grows as they are accepted."""
    number = page.number
    yield from _labelled(page, layout, understood)
    yield from (spec.Tick(page=number, box=rounded(square)) for square in page.squares)
    lines = (line for line in page.lines if th.NARROWEST_ROOM < line.width < th.CENTRED_SHARE * page.width)
    yield from (spec.Text(page=number, box=rounded(box)) for box in (*page.fields, *lines))
    yield from (spec.Text(page=number, box=rounded(box)) for box in _empty_areas(page, taken))


def _labelled(page: Page, layout: Layout, understood: Collection[Caption]) -> Iterator[spec.Block]:
    number, passed = page.number, set(understood)
    for grid in (grid for grid in layout.grids if grid.page == number and grid.rows > 1):
        for head in grid.heads:
            passed.update(head.captions, head.group)
            yield spec.Text(block=head.number, label=head.label, page=number, box=rounded(head.body))
    for prompt in (prompt for prompt in layout.prompts if prompt.caption.page == number):
        caption, room = prompt.caption, prompt.rooms.text
        if caption.square:
            yield spec.Tick(label=caption.label, page=number, box=rounded(caption.square))
        elif room and room.page == number and caption not in passed and _asks(prompt, page):
            yield text_in(spec.Text(block=caption.number, label=caption.label), room)


def _asks(prompt: Prompt, page: Page) -> bool:
    caption, room = prompt.caption, prompt.rooms.text
    if room is None or prompt.role is not Role.LABEL or numbers_in(caption.text):
        return False
    is_roomy_cell = page.is_alone(caption) and room.box.height > th.HEADROOM
    follows_colon = caption.asks and not caption.is_shaded and room.box.width > th.INK_HEADROOM
    return room.is_marked or is_roomy_cell or follows_colon


def _empty_areas(page: Page, taken: list[Box]) -> list[Box]:
    """Empty cells, with those that stand one above another as one."""
    areas: list[Box] = []
    for cell in (cell for cell in page.empty_cells if is_free(cell, taken) and cell.width > th.HEADROOM):
        under = between(cell.x, cell.y - th.CLEAR, cell.right, cell.y + th.CLEAR)
        above = next(
            (
                a
                for a in areas
                if (a.x, a.width) == (cell.x, cell.width) and under.y < a.bottom < under.bottom
            ),
            None,
        )
        if above:
            areas.remove(above)
        areas.append(around((above or cell, cell)))
    return areas
