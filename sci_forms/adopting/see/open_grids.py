"""Tables whose heads have no cells, or whose rows have no walls. They are found by their empty rows."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import across, around, between, holds, level, middle
from sci_forms.adopting.see.captions import rows_of
from sci_forms.adopting.see.grid import Grid, Head, by_tick_box
from sci_forms.adopting.see.page import Caption, Page
from sci_forms.adopting.see.room import Span
from sci_forms.adopting.see.ruling import Rule
from sci_forms.adopting.see.words import Word
from sci_forms.mapping.spec import Box


class Body(NamedTuple):
    """Level rules of one length, with nothing printed between them."""

    left: float
    right: float
    edges: list[float]
    cuts: list[float]  # where walls, or gaps in the rules, part its columns
    is_walled: bool = False

    @property
    def box(self) -> Box:
        return between(self.left, self.edges[0], self.right, self.edges[-1])


class _Row(NamedTuple):
    rule: Rule
    gaps: list[float]


def bodies_of(page: Page) -> list[Body]:
    stacks: list[list[_Row]] = []
    for row in _rows(page):
        stack = next(
            (stack for stack in reversed(stacks) if across(stack[-1].rule.lying(), row.rule.lying()) > 0),
            None,
        )
        if stack and _is_next(row.rule, [each.rule for each in stack], page):
            stack.append(row)
        else:
            stacks.append([row])
    return [_body(stack, page) for stack in stacks if len(stack) > 1]


def _rows(page: Page) -> list[_Row]:
    """The long level rules from the top, with the pieces of each joined."""
    rules = [*page.ruling.floors, *(Rule(line.bottom, line.x, line.right) for line in page.lines)]
    levels: list[list[Rule]] = []
    for rule in sorted(rules):
        if not levels or rule.at - levels[-1][0].at > th.NEAR:
            levels.append([])
        levels[-1].append(rule)
    rows: list[_Row] = []
    for pieces in levels:
        joined: list[_Row] = []
        for piece in sorted(pieces, key=lambda rule: rule.start):
            last = joined[-1] if joined else None
            if last and piece.start - last.rule.end < th.SEGMENT_GAP:
                gaps = [piece.start] if piece.start > last.rule.end + th.NEAR else []
                joined[-1] = _Row(last.rule._replace(end=max(last.rule.end, piece.end)), last.gaps + gaps)
            else:
                joined.append(_Row(piece, []))
        rows += [row for row in joined if row.rule.length > th.SHORTEST_TABLE_RULE]
    return rows


def _is_next(rule: Rule, stack: list[Rule], page: Page) -> bool:
    last = stack[-1]
    pitch = rule.at - last.at
    is_as_long = abs(rule.start - last.start) + abs(rule.end - last.end) < th.SEGMENT_GAP
    if not (is_as_long and pitch > th.SHORTEST_WALL):
        return False
    row = between(rule.start, last.at, rule.end, rule.at)
    if len(stack) > 1 and abs(pitch - (last.at - stack[-2].at)) > th.ROW_CHANGE * pitch:
        return False
    has_ticks = any(holds(row, square) for square in page.squares)
    words = (
        c for c in page.worded if holds(row, c.box) and not (has_ticks and len(c.text) < th.LONGEST_ANSWER)
    )
    is_row = pitch < th.TALLEST_ROW or page.ruling.is_boxed(page.ruling.cell_of(row))
    return is_row and not any(words) and not any(holds(row, number) for number in page.page_numbers)


def _body(stack: list[_Row], page: Page) -> Body:
    first, second = stack[0].rule, stack[1].rule
    y = (first.at + second.at) / 2
    inner = (w for w in page.ruling.walls if second.start + th.OVERHANG < w.at < second.end - th.OVERHANG)
    walls = sorted({wall.at for wall in inner if wall.spans(y)})
    edges = [*(row.rule.at for row in stack), *_shared_floor(stack, page)]
    return Body(second.start, second.end, edges, walls or stack[1].gaps, bool(walls))


def _shared_floor(stack: list[_Row], page: Page) -> list[float]:
    """Beside a side heading, the last row ends at the longer rule that closes them both."""
    last = stack[-1].rule
    cell = page.ruling.cell(last.start + th.STEP, last.at + th.STEP)
    row = between(last.start, last.at, last.end, cell.bottom)
    is_as_high = abs(row.height - (last.at - stack[-2].rule.at)) < th.PITCH_SLACK
    is_at_wall = abs(cell.x - last.start) < th.NEAR and page.ruling.is_boxed(cell)
    return [cell.bottom] if is_at_wall and is_as_high and not any(page.within(row)) else []


def open_grids(bodies: list[Body], page: Page) -> Iterator[Grid]:
    for body in bodies:
        groups = _upper_heads(body, page)
        captions = _head_captions(body, groups, page)
        spans = _spans(body, captions, page) if captions else []
        if len(spans) < 2:
            continue
        foot = max(caption.box.bottom for caption in captions)
        # Rows that are only underlined have no rule above the first.
        edges = (
            [foot + th.CLEAR, *body.edges]
            if body.edges[0] - foot > th.TEXT_LINE and not _is_framed(body, page)
            else body.edges
        )
        heads = [head for span in spans if (head := _head(span, captions, edges, page))]
        heads = [
            part for head in heads for half in _at_stroke(head, page) for part in by_tick_box(half, page)
        ]
        if len(heads) > 1 and len(edges) > (1 if body.is_walled else 2):
            groups |= _over_pieces(body, captions, page)
            yield Grid(page.number, [_in_group(head, groups) for head in heads])


def _upper_heads(body: Body, page: Page) -> dict[Caption, Box]:
    """Each has a short rule under it, over the several heads that it spans."""
    top = body.edges[0]
    found = {}
    for line in page.lines:
        if top - th.WIDEST_PITCH < line.bottom < top and line.width < across(line, body.box) + th.NEAR:
            over = page.within(line._replace(y=line.bottom - th.HEADROOM, height=th.HEADROOM))
            under = page.within(between(line.x, line.bottom, line.right, top))
            if len(over) == 1 and len(under) > 1 and line.width < body.box.width - th.SEGMENT_GAP:
                found[over[0]] = line
    return found


def _over_pieces(body: Body, heads: list[Caption], page: Page) -> dict[Caption, Box]:
    """Where gaps in the rules part the columns into groups, each group may have an upper head."""
    if body.is_walled or not body.cuts:
        return {}
    top = min(caption.box.y for caption in heads)
    pieces = [between(a, top - th.LOW_ROW, b, top) for a, b in pairwise([body.left, *body.cuts, body.right])]
    over = [page.within(piece) for piece in pieces]
    if any(len(own) != 1 or page.line_after(own[0]) for own in over):
        return {}
    return {own[0]: piece for own, piece in zip(over, pieces, strict=True)}


def _in_group(head: Head, groups: dict[Caption, Box]) -> Head:
    x = middle(head.captions[0].box)[0]
    group = next((caption for caption, span in groups.items() if span.x < x < span.right), None)
    if group is None or head.group:
        return head
    is_one_of_several = groups[group].width > head.body.width + th.SEGMENT_GAP
    return replace(head, group=[group], group_span=groups[group], is_one_of_several=is_one_of_several)


def _is_framed(body: Body, page: Page) -> bool:
    """Whether the body's first rule is its top, as it is where walls or the heads' band end at it."""
    top = body.edges[0]
    walls = (wall for wall in page.ruling.walls if body.left - th.NEAR < wall.at < body.right + th.NEAR)
    return any(min(abs(wall.start - top), abs(wall.end - top)) < th.TOUCH for wall in walls)


def _head_captions(body: Body, groups: dict[Caption, Box], page: Page) -> list[Caption]:
    """The captions just over the body, with the upper lines of each."""
    top = body.edges[0]
    higher = (
        caption for caption in page.worded if caption.box.bottom < top + th.NEAR and caption not in groups
    )
    over = [caption for caption in higher if body.left - th.LEADS < middle(caption.box)[0] < body.right]
    lowest = _lowest_row(over, top, page)
    if not lowest:
        return []
    cell = lowest[0].cell
    if lowest[0].is_shaded and page.ruling.is_closed(cell) and cell.height < th.TALLEST_ROW:
        return [caption for caption in over if caption.box.y > cell.y]  # all that a shaded band holds
    return sorted(_with_upper_lines(lowest, over, page), key=page.captions.index)


def _lowest_row(captions: list[Caption], top: float, page: Page) -> list[Caption]:
    """Empty if it is too far above the table, or has places of its own."""
    foot = max((caption.box.bottom for caption in captions), default=0)
    lowest = [caption for caption in captions if caption.box.bottom > foot - caption.size]
    has_places = any(caption.square or page.line_after(caption) for caption in lowest)
    return [] if has_places or top - foot > th.WIDEST_PITCH else lowest


def _with_upper_lines(lowest: list[Caption], captions: list[Caption], page: Page) -> list[Caption]:
    band = around(caption.box for caption in lowest)
    heads = [caption for caption in captions if caption in lowest or level(caption.box, band)]
    for caption in sorted(captions, key=lambda caption: -caption.box.bottom):
        under = [head for head in heads if across(head.box, caption.box) > 0]
        if caption not in heads and under and _is_upper_line(caption, under, page):
            heads.append(caption)
    return heads


def _is_upper_line(caption: Caption, under: list[Caption], page: Page) -> bool:
    head = min(under, key=lambda each: each.box.y)
    gap = between(head.box.x, caption.box.bottom - th.CLEAR, head.box.right, head.box.y + th.CLEAR)
    if any(gap.y < rule.at < gap.bottom and rule.spans(gap.x) for rule in page.ruling.lines):
        return False
    is_close = head.box.y - caption.box.bottom < th.HEAD_LINE_GAP_EM * head.size
    is_same_style = abs(caption.size - head.size) < th.SAME_SIZE and caption.is_bold == head.is_bold
    return is_close and is_same_style and caption.cell == head.cell and not (caption.asks or caption.number)


def _spans(body: Body, captions: list[Caption], page: Page) -> list[Span]:
    y = middle(captions[-1].box)[1]
    walls = [
        w.at
        for w in page.ruling.walls
        if body.left + th.OVERHANG < w.at < body.right - th.OVERHANG and w.spans(y)
    ]
    cuts = body.cuts or walls or _cuts_between(captions, body)
    words = [word for caption in captions for word in caption.words]
    if any(word.box.x + th.STEP < cut < word.box.right - 2 * th.STEP for word in words for cut in cuts):
        return []  # a title, which takes no notice of the columns
    spans = [Span(*pair) for pair in pairwise([body.left, *cuts, body.right])]
    if body.is_walled or not body.cuts:
        return spans
    return [column for span in spans for column in _columns_in(span, captions, body)]


def _columns_in(piece: Span, captions: list[Caption], body: Body) -> list[Span]:
    """One piece of a broken rule may lie under several heads."""
    own = [caption for caption in captions if piece.left < middle(caption.box)[0] < piece.right]
    cuts = _cuts_between(own, body._replace(left=piece.left)) if own else []
    return [Span(*pair) for pair in pairwise([piece.left, *cuts, piece.right])]


def _cuts_between(captions: list[Caption], body: Body) -> list[float]:
    columns: list[Box] = []
    for box in sorted(caption.box for caption in captions):
        if columns and across(columns[-1], box) > 0:
            columns[-1] = around((columns[-1], box))
        else:
            columns.append(box)
    if columns[0].x - body.left <= th.CENTRED_HEAD:
        return [box.x - th.NEAR for box in columns[1:]]
    # Each centred head has as much of its column after it as before it.
    cuts, left = [], body.left
    for box, following in pairwise(columns):
        mirrored = box.right + (box.x - left)
        left = mirrored if box.right < mirrored < following.x else (box.right + following.x) / 2
        cuts.append(left)
    return cuts


def _head(span: Span, captions: list[Caption], edges: list[float], page: Page) -> Head | None:
    def is_inside(word: Word) -> bool:
        return span.left - th.NEAR <= middle(word.box)[0] < span.right - th.NEAR

    whole = [caption for caption in captions if all(map(is_inside, caption.words))]
    # Heads that stand close together were read as one caption.
    shared = [word for c in captions if c not in whole for word in c.words if is_inside(word)]
    own = [*whole, *([Caption(page.number, captions[0].cell, rows_of(shared))] if shared else [])]
    own.sort(key=lambda caption: (caption.box.y, caption.box.x))
    return Head(own, span.left, span.right, edges) if own else None


def _at_stroke(head: Head, page: Page) -> list[Head]:
    """ "Nombre/Función" over rows that print a stroke is two columns."""
    row = between(head.x, head.edges[0], head.right, head.edges[1] + th.NEAR)
    stroke = next((caption.box for caption in page.within(row) if caption.text == "/"), None)
    caption = head.captions[0]
    if stroke is None or caption.text.count("/") != 1:
        return [head]
    word = caption.lines[0][0]
    first, second = (
        Caption(page.number, caption.cell, [[word._replace(text=t)]]) for t in caption.text.split("/")
    )
    return [replace(head, captions=[first], right=stroke.x), replace(head, captions=[second], x=stroke.right)]
