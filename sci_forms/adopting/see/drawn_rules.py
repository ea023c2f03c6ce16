"""Finds the rules that a PDF draws, in its image, so that it does not matter how it draws or hides them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from PIL import Image, ImageChops

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import between, holds
from sci_forms.adopting.see.glyphs import Size
from sci_forms.adopting.see.ink import Ink
from sci_forms.adopting.see.ruling import Rule, Ruling
from sci_forms.mapping.spec import Box


class Stroke(NamedTuple):
    """In pixels."""

    first_row: int
    last_row: int
    start: int
    end: int


def drawn_ruling(ink: Ink) -> Ruling:
    level = _edges(ink.drawing, ink.scale)
    upright = _edges(ink.drawing.transpose(Image.Transpose.TRANSPOSE), ink.scale)
    squares = _squares(level, upright)
    for box in filter(_is_round_tick_box, ink.rounds):
        if not any(holds(box, square) for square in squares):
            squares.append(box)
    level = [rule for rule in level if not any(_lies_in(rule, square) for square in squares)]
    upright = [rule for rule in upright if not any(_lies_in(rule, _flipped(square)) for square in squares)]
    narrowest, lowest = th.SMALLEST_ROUND_FRAME
    for frame in (box for box in ink.rounds if box.width > narrowest and box.height > lowest):
        level = [_squared(rule, frame) for rule in level]
        upright = [_squared(rule, _flipped(frame)) for rule in upright]
    return ruling_of(ink.size, level, upright, squares)


def ruling_of(size: Size, level: list[Rule], upright: list[Rule], squares: list[Box]) -> Ruling:
    """A level rule that joins two walls bounds cells. Any other is a line to write on."""
    level, walls = _with_borders(level, [wall for wall in upright if wall.length > th.SHORTEST_WALL])
    ruling = Ruling(size, walls=walls, squares=squares)
    for rule in level:
        met = [wall.at for wall in walls if rule.meets(wall)]
        if met and max(met) - min(met) > 2 * th.TOUCH:
            ruling.floors.append(rule)
        elif rule.length > th.SHORTEST_LINE:
            ruling.lines.append(rule)
    return ruling


def _edges(image: Image.Image, scale: float) -> list[Rule]:
    """Level edges, with the two sides of a stroke joined into one rule, and dashes into one line."""
    width, height = image.size
    change = ImageChops.difference(image.crop((0, 1, width, height)), image.crop((0, 0, width, height - 1)))
    marked = change.point(lambda grey: int(grey >= th.EDGE_GREY))
    runs = runs_in(marked, th.WIDEST_DASH_GAP * scale, th.SHORTEST_EDGE * scale, th.LEAST_DASH_SHARE)
    # Quarters of a point add up exactly, so a cell's edges equal the rules that made it.
    return sorted(
        Rule(round(((s.first_row + s.last_row) / 2 + 1) / scale * 4) / 4, s.start / scale, s.end / scale)
        for s in strokes_of(runs, scale)
    )


def runs_in(marked: Image.Image, gap: float, shortest: float, share: float) -> Iterator[Stroke]:
    """Row by row, the runs of pixels that are 1, across short gaps, if that share of them is."""
    run = re.compile(rb"\x01+(?:\x00{1,%d}\x01+)*" % round(gap))
    pixels, width = marked.tobytes(), marked.width
    for row in range(marked.height):
        for found in run.finditer(pixels[row * width : (row + 1) * width]):
            start, end = found.span()
            if end - start >= shortest and found[0].count(1) >= share * (end - start):
                yield Stroke(row, row, start, end)


def strokes_of(runs: Iterator[Stroke], scale: float) -> list[Stroke]:
    """Runs that touch, in rows close enough to be one rule, joined."""
    done: list[Stroke] = []
    growing: list[Stroke] = []
    for run in runs:
        oldest = run.first_row - th.THICKEST_RULE * scale
        done += [stroke for stroke in growing if stroke.first_row < oldest]
        growing = [stroke for stroke in growing if stroke.first_row >= oldest]
        met = [s for s in growing if run.start <= s.end + scale and run.end >= s.start - scale]
        growing = [stroke for stroke in growing if stroke not in met]
        first_rows, _, starts, ends = zip(run, *met, strict=True)
        growing.append(Stroke(min(first_rows), run.last_row, min(starts), max(ends)))
    return done + growing


def _with_borders(level: list[Rule], walls: list[Rule]) -> tuple[list[Rule], list[Rule]]:
    """With the outer border of each table that draws only its inner rules."""
    loose = [rule for rule in level if rule.length > th.SHORTEST_TABLE_RULE and _has_loose_ends(rule, walls)]
    level, sides = list(level), set[Rule]()
    for wall in walls:
        crossed = next((rule for rule in loose if rule.meets(wall)), None)
        if crossed is None:
            continue
        sides |= {wall._replace(at=round(x)) for x in (crossed.start, crossed.end)}
        for y in (wall.start, wall.end):
            if not any(abs(rule.at - y) < 2 * th.NEAR and rule.spans(wall.at, th.TOUCH) for rule in level):
                level.append(crossed._replace(at=round(y)))
    return sorted(level), sorted([*walls, *sides])


def _has_loose_ends(rule: Rule, walls: list[Rule]) -> bool:
    met = (wall for wall in walls if rule.meets(wall))
    return all(rule.start + th.OVERHANG < wall.at < rule.end - th.OVERHANG for wall in met)


def _squares(level: list[Rule], upright: list[Rule]) -> list[Box]:
    sides = [rule for rule in upright if rule.length < th.TALLEST_TICK_BOX + th.NEAR]
    squares = []
    for index, top in enumerate(level):
        for foot in level[index + 1 :]:
            if foot.at - top.at > th.TALLEST_TICK_BOX:
                break
            if square := _square_between(top, foot, sides):
                squares.append(square)
                if top.length <= foot.length:  # a longer top is a cell's border, which more boxes may touch
                    break
    return squares


def _square_between(top: Rule, foot: Rule, sides: list[Rule]) -> Box | None:
    """One edge may be part of a longer rule, where a box touches its cell's border."""
    short, long = sorted((top, foot), key=lambda rule: rule.length)
    if foot.at - top.at < th.SHORTEST_EDGE or short.length >= th.WIDEST_TICK_BOX:
        return None
    is_part = long.start < short.start - th.OVERHANG and long.end > short.end + th.OVERHANG
    if not is_part and abs(top.start - foot.start) + abs(top.end - foot.end) > th.STEP:
        return None
    slack = 0.9 * th.NEAR if is_part else 2 * th.NEAR  # a box that is only near a border has its own edge
    joining = (side for side in sides if max(abs(side.start - top.at), abs(side.end - foot.at)) < slack)
    xs = [side.at for side in joining if short.spans(side.at, th.STEP)]
    box = between(min(xs), top.at, max(xs), foot.at) if xs else None
    return box if box and _has_tick_box_shape(box) else None


def _has_tick_box_shape(box: Box) -> bool:
    narrowest, widest = th.TICK_BOX_SHAPE
    return narrowest < box.width / box.height < widest


def _is_round_tick_box(box: Box) -> bool:
    return th.LOWEST_ROOM < box.height < th.TALLEST_TICK_BOX and _has_tick_box_shape(box)


def _flipped(box: Box) -> Box:
    """Across for down, so that what holds for level rules holds for upright ones."""
    return Box(box.y, box.x, box.height, box.width)


def _lies_in(rule: Rule, box: Box) -> bool:
    is_within = box.x - th.STEP < rule.start and rule.end < box.right + th.STEP
    return is_within and box.y - th.CLEAR <= rule.at <= box.bottom + th.CLEAR


def _squared(rule: Rule, frame: Box) -> Rule:
    """A side of a frame with round corners, drawn on to where square ones would be."""
    is_side = min(abs(rule.at - frame.y), abs(rule.at - frame.bottom)) < th.STEP
    if is_side and rule.spans(frame.x + frame.width / 2):
        return Rule(rule.at, min(rule.start, frame.x), max(rule.end, frame.right))
    return rule
