"""The white strips that part a page into columns, each with headings of its own."""

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import between, middle
from sci_forms.adopting.see.page import Caption, Page
from sci_forms.mapping.spec import Box


def gutters_of(page: Page) -> list[Box]:
    """Labels in two columns under one heading have none, since that heading stands over both."""
    headings = [caption for caption in page.worded if _may_head(caption, page)]
    things = [*(c.box for c in page.captions), *page.lines, *(rule.lying() for rule in page.ruling.floors)]
    gutters = []
    for heading in (each for each in headings if each.box.x > th.SECOND_COLUMN * page.width):
        strips = (_free_strip(heading.box.x - gap, heading, things, page) for gap in th.GUTTER_OFFSETS)
        strip = max(strips, key=lambda box: box.height)
        twins = (other for other in headings if other.box.right < strip.x and _is_twin(other, heading))
        if strip.height > th.SHORTEST_GUTTER and any(_is_along(twin, strip) for twin in twins):
            gutters.append(strip)
    return gutters


def are_parted(a: Caption, b: Caption, gutters: list[Box]) -> bool:
    along = (gutter for gutter in gutters if _is_along(a, gutter) and _is_along(b, gutter))
    return any((a.box.x < gutter.x) != (b.box.x < gutter.x) for gutter in along)


def _may_head(caption: Caption, page: Page) -> bool:
    is_set_off = caption.is_bold or caption.is_shaded
    return is_set_off and not (caption.asks or caption.square or page.line_after(caption))


def _is_twin(a: Caption, b: Caption) -> bool:
    return abs(a.size - b.size) < th.SAME_SIZE and (a.is_bold, a.is_shaded) == (b.is_bold, b.is_shaded)


def _is_along(caption: Caption, strip: Box) -> bool:
    return strip.y < middle(caption.box)[1] < strip.bottom


def _free_strip(x: float, beside: Caption, things: list[Box], page: Page) -> Box:
    y = middle(beside.box)[1]
    crossing = [thing for thing in things if thing.x < x < thing.right]
    top = max((thing.bottom for thing in crossing if thing.y < y), default=0)
    return between(x, top, x, min((thing.y for thing in crossing if thing.bottom > y), default=page.height))
