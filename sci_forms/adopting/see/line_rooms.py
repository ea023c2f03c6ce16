"""Room on lines: after a label, under it, or over it."""

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import across, around, between, holds, level, middle
from sci_forms.adopting.see.page import Caption, DatePart, Page, leads
from sci_forms.adopting.see.room import Room, Setting, evenly, grown_upwards, with_line_height
from sci_forms.mapping.spec import Box


def on_lines(setting: Setting, for_ink: bool) -> Room | None:
    lines = _free_lines(setting)
    first = _line_after(setting, lines)
    under = _lines_under(setting, lines, first)
    if first and (for_ink or not under):
        return on_one_line(first, setting, for_ink)
    if first:
        return _ruled(setting, [first, *under], first.x)
    over = _own_line_over(setting, lines, for_ink)
    if len(under) > 1 and not (over and _is_centred(setting.caption, over)):
        return _ruled(setting, under, None)
    if over and not (under and _is_answer_line(over, setting.caption, setting.page)):
        return Room(
            setting.page.number, _with_headroom(over, th.INK_HEADROOM, setting), "bottom", is_marked=True
        )
    line = under[0] if under else _signature_line_under(setting, lines)
    if line is None:
        return None
    box = between(line.x, setting.label.bottom + th.CLEAR / 2, line.right, line.bottom)
    after = between(setting.last.right + th.CLEAR, line.y, min(line.right, setting.line_end), line.bottom)
    if box.height < th.FIRST_LINE and after.width > th.ROOMY_WIDTH:
        return on_one_line(after, setting, for_ink)  # the rule of its row, in a table without walls
    return Room(setting.page.number, box, "bottom", is_marked=True)


def under_band(setting: Setting) -> Room | None:
    """A heading that fills a band of its own has the lines, or the open space, under the band."""
    page, band = setting.page, setting.cell
    space = _space_under(band, page) if _is_band(setting) else None
    if space is None:
        return None
    under = [b for b in page.lines if space.y < b.bottom < space.bottom + th.CLEAR and across(b, band) > 0]
    lines = evenly([line for line in under if line.width > band.width / 2], band.bottom)
    if len(lines) > 1:
        return _ruled(setting, lines, None)
    if lines:
        box = between(band.x, band.bottom + th.CLEAR, band.right, lines[0].bottom)
        return Room(page.number, box, "bottom", is_marked=True)
    is_roomy = space.height > th.SMALLEST_FRAME and not under and setting.caption.is_shaded
    return Room(page.number, space.inset(0, th.STEP)) if is_roomy else None


def beside_side_heading(setting: Setting) -> Room | None:
    """The lines at its right, down to the first that has a label of its own."""
    page, cell = setting.page, setting.cell
    if not page.is_side_heading(setting.caption):
        return None
    section = page.beside(cell)
    end = min((c.box.y for c in page.worded if holds(section, c.box)), default=cell.bottom + th.STEP)
    lines = evenly([line for line in page.lines if holds(section, line) and line.bottom < end], cell.y)
    if len(lines) > 1:
        return _ruled(setting, lines, None)
    if not lines:
        return None
    box = between(lines[0].x, cell.y, lines[0].right, lines[0].bottom)
    return Room(page.number, box, "bottom", is_marked=True)


def _space_under(band: Box, page: Page) -> Box | None:
    """Down to the next thing that is printed. None where a plain cell follows."""
    cell = page.ruling.cell(middle(band)[0], band.bottom + th.STEP)
    if page.ruling.is_boxed(cell) and not any(holds(cell, line) for line in page.lines):
        return None
    things = (*(caption.box for caption in page.worded), *page.squares, *page.pictures, *page.page_numbers)
    tops = (thing.y for thing in things if thing.y > band.bottom and across(thing, band) > 0)
    return between(band.x, band.bottom, band.right, min([cell.bottom, page.height - th.FOOTER_HEIGHT, *tops]))


def _is_band(setting: Setting) -> bool:
    caption, page = setting.caption, setting.page
    is_set_off = caption.is_shaded or not caption.asks
    is_low = setting.below.height < th.TEXT_LINE and setting.cell.width > th.OPEN_WIDTH
    return is_set_off and is_low and page.is_alone(caption) and not caption.square


def _free_lines(setting: Setting) -> list[Box]:
    inside = (line for line in setting.page.lines if holds(setting.cell.inset(0, -2 * th.NEAR), line))
    return [line for line in inside if not any(t.x == line.x and holds(t, line) for t in setting.things)]


def _line_after(setting: Setting, lines: list[Box]) -> Box | None:
    last, end = setting.last, setting.line_end
    beyond = [b for b in lines if last.right + th.OVERHANG < b.right and b.x < end - th.OVERHANG]
    after = [b for b in beyond if _is_at_foot(b, last) and not _is_labelled_under(b, setting)]
    if not after:
        return None
    nearest = min((line.bottom for line in after), key=lambda y: abs(y - last.bottom))
    whole, *others = sorted(line for line in after if abs(line.bottom - nearest) < th.NEAR)
    for line in others:
        if line.x - whole.right < th.SEGMENT_GAP:
            whole = around((whole, line))
    return between(max(whole.x, last.right + th.CLEAR), whole.y, min(whole.right, end), whole.bottom)


def _is_at_foot(line: Box, label: Box) -> bool:
    """In a tall row, a line that starts just after the label may lie well below it."""
    starts_after = -th.NEAR < line.x - label.right < th.LEADS
    drop = th.LEADS if starts_after else th.LINE_DROP
    return label.y + label.height / 2 < line.bottom < label.bottom + drop


def _is_labelled_under(line: Box, setting: Setting) -> bool:
    """A line further along, with its own label under it, as a signature's beside "Fecha: ____"."""
    page = setting.page
    is_far = line.x - setting.last.right > th.TICK_LABEL_REACH
    return is_far and any(
        page.line_over(c) == line and _is_centred(c, line) for c in page.worded if not c.asks
    )


def _lines_under(setting: Setting, lines: list[Box], first: Box | None) -> list[Box]:
    below = setting.below
    under = [
        line
        for line in lines
        if across(line, below) > th.LINE_UNDER_SHARE * min(line.width, below.width)
        and below.y + 2 * th.NEAR < line.bottom < below.bottom + th.STEP
        and not (first and line.bottom < first.bottom + th.NEAR)
    ]
    if first:
        under = [line for line in under if not _has_legend(line, first, setting)]
        under = [line for line in under if not _is_past_another(line, first, setting)]
    else:  # of lines side by side, its own are those that it stands over
        under = [line for line in under if line.x < setting.label.right + th.LEADS * (len(under) > 1)]
    return evenly(under, first.bottom if first else setting.last.bottom)


def _is_past_another(line: Box, first: Box, setting: Setting) -> bool:
    """Whether a heading stands between the two, even if it ends before the label begins."""
    gap = between(line.x, first.bottom, line.right, line.y)
    return any(gap.y < middle(t)[1] < gap.bottom and across(t, gap) > th.NEAR for t in setting.things)


def _has_legend(line: Box, first: Box, setting: Setting) -> bool:
    """As a signer's line has, which follows those for remarks but ends elsewhere."""
    page = setting.page
    small = (c for c in page.worded if c.size < setting.caption.size - th.SAME_SIZE and not c.asks)
    is_other = abs(line.right - first.right) > th.SEGMENT_GAP or line.x > first.x + th.SEGMENT_GAP
    return is_other and any(page.line_over(caption) == line for caption in small)


def on_one_line(line: Box, setting: Setting, for_ink: bool) -> Room:
    is_dropped = line.bottom > setting.last.bottom + th.LINE_DROP
    box = _with_headroom(line, th.INK_HEADROOM if for_ink or is_dropped else th.HEADROOM, setting)
    lowest = min(box.bottom + th.NEAR, setting.cell.bottom - th.CLEAR / 2)
    box = with_line_height(box, lowest)
    halves = next((parts for mask, parts in setting.page.halves.items() if holds(line, mask)), ())
    parts = tuple(
        DatePart(name, box._replace(x=part.x, width=part.width).inset(-th.CLEAR, -th.CLEAR / 2))
        for name, part in halves
    )
    return Room(setting.page.number, box, "bottom", is_marked=True, lowest=lowest, date_parts=parts)


def _with_headroom(line: Box, most: float, setting: Setting) -> Box:
    return grown_upwards(line, most, setting.cell, [*setting.things, *setting.page.lines])


def _ruled(setting: Setting, lines: list[Box], starts_at: float | None) -> Room:
    body = around(lines)
    pitch = (body.bottom - lines[0].bottom) / (len(lines) - 1)
    edges = (lines[0].bottom - pitch, *(line.bottom for line in lines))
    has_floor = (
        setting.page.ruling.is_boxed(setting.cell) and setting.below.bottom > setting.cell.bottom - th.NEAR
    )
    if has_floor and abs(setting.below.bottom - edges[-1] - pitch) < th.STEP:
        edges += (edges[-1] + pitch,)  # the cell's own rule is the last line
    box = between(body.x, edges[0], body.right, edges[-1])
    return Room(setting.page.number, box, "top", 0 if starts_at is None else starts_at - body.x, edges, True)


def _own_line_over(setting: Setting, lines: list[Box], for_ink: bool) -> Box | None:
    line = setting.page.line_over(setting.caption)
    if line is None or line not in lines or (setting.caption.asks and not for_ink):
        return None
    labels = (c for c in setting.page.worded if not (c.square and _is_centred(setting.caption, line)))
    follows_label = any(leads(c.last, line, th.TICK_LABEL_REACH) for c in labels)
    return None if follows_label else line


def _is_centred(caption: Caption, line: Box) -> bool:
    return abs((caption.box.x - line.x) - (line.right - caption.box.right)) < line.width / 4


def _is_answer_line(line: Box, under: Caption, page: Page) -> bool:
    """Whether it answers a label above it, in the same type. In a column of both, the topmost decides."""
    above = (c for c in page.worded if 0 < line.bottom - c.box.bottom < th.WIDEST_PITCH)
    label = next((c for c in above if across(c.box, line) > 0 and not level(c.box, line)), None)
    if label is None or (abs(label.size - under.size) > th.SAME_SIZE and not label.asks):
        return False
    higher = page.line_over(label)
    return higher is None or _is_answer_line(higher, label, page)


def _signature_line_under(setting: Setting, lines: list[Box]) -> Box | None:
    """A short line further down than writing would need, which leaves room to sign."""
    below = setting.below
    reached = (
        b
        for b in lines
        if below.y + th.TEXT_LINE < b.bottom < min(below.bottom + th.STEP, below.y + th.TALL_ROOM)
    )
    short = (b for b in reached if b.width < th.SIGNATURE_LINE_SHARE * setting.page.width)
    return next((line for line in short if across(line, setting.caption.box) > 0), None)
