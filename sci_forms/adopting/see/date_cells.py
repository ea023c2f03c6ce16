"""Separate places for a day, a month and a year, read as one place for a date."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import takewhile

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import across, around, between, holds, level, middle
from sci_forms.adopting.see.cell_rooms import empty_cells_down
from sci_forms.adopting.see.grid import Head
from sci_forms.adopting.see.page import Caption, DatePart, Page, leads
from sci_forms.base.text import fold
from sci_forms.mapping.spec import Box
from sci_forms.vocabulary.meaning import language_of, meaning

_DATE = {"day": ("dia", "dd", "d"), "month": ("mes", "mm", "m"), "year": ("ano", "aa", "aaaa", "a")}
_CLOCK = {"hour": ("hora", "horas", "hr", "hrs", "hh", "h"), "minute": ("min", "minuto", "minutos", "mm")}
_TIME = (*_CLOCK["hour"], "horario", "hh mm", "as", "a las")
_SIGNING = ({"author"}, {"approved"})


def with_date_cells(page: Page) -> Page:
    """The label that such places belong to gets them. Where they have none, they are called "Fecha"."""
    captions, masks = list(page.captions), list(page.masks)
    for run, names, rows in (*_under_their_names(page), *_between_strokes(page)):
        owners = [_label_before(around(row), run, page) for row in rows]
        if len(rows) > 1 and not all(owners):
            continue  # the columns of a table
        for row, owner in zip(rows, owners, strict=True):
            owner = owner or _label_across(around([*row, *(c.box for c in run)]), run, page)
            if owner is None:
                owner = _renamed(run, names, page)
                captions.insert(captions.index(run[0]), owner)
            owner.date_parts = tuple(map(DatePart, names, row))
            if meaning(owner.label).ideas in _SIGNING:  # "Confeccionado" then asks when, and not who
                owner.label = f"{_wording([*_DATE], page)} {owner.label}"
        captions = [caption for caption in captions if caption not in run]
        masks += [c.box for c in run if any(holds(place, c.box) for place in rows[0])]
    for caption in (c for c in captions if not c.date_parts and "date" in meaning(c.label).ideas):
        caption.date_parts = _in_three_boxes(caption, page)
    return replace(page, captions=captions, masks=masks)


def with_date_columns(heads: list[Head], page: Page) -> list[Head]:
    """The heads, with "Día", "Mes" and "Año" as one."""
    for start, first in enumerate(heads):
        if names := _parts_named([head.label for head in heads[start:]]):
            run = heads[start : start + len(names)]
            joined = replace(
                first,
                captions=[caption for head in run for caption in head.captions],
                right=run[-1].right,
                date_parts=tuple(DatePart(name, head.body) for name, head in zip(names, run, strict=True)),
                reads_as=_wording(names, page),
            )
            return [*heads[:start], joined, *with_date_columns(heads[start + len(names) :], page)]
    return heads


def _parts_named(labels: Sequence[str]) -> list[str]:
    """The parts of a moment that the first labels name, if they begin with a whole date."""
    words = [" ".join(re.findall("[a-z]+", fold(label))) for label in labels]

    def spell(parts: dict[str, tuple[str, ...]], said: list[str]) -> bool:
        return len(said) >= len(parts) and all(
            w in ways for w, ways in zip(said, parts.values(), strict=False)
        )

    if not spell(_DATE, words):
        return []
    rest = words[len(_DATE) :]
    if spell(_CLOCK, rest):
        return [*_DATE, *_CLOCK]
    return [*_DATE, "time"] if spell({"time": _TIME}, rest) else [*_DATE]


def _wording(names: list[str], page: Page) -> str:
    date, with_time = ("Data", "Data e hora") if language_of(page.text) == "pt" else ("Fecha", "Fecha y hora")
    return with_time if len(names) > len(_DATE) else date


def _renamed(run: list[Caption], names: list[str], page: Page) -> Caption:
    word = run[0].words[0]._replace(text=_wording(names, page), box=around(caption.box for caption in run))
    return Caption(page.number, run[0].cell, [[word]], is_shaded=run[0].is_shaded)


_Found = tuple[list[Caption], list[str], list[list[Box]]]  # captions, their parts, and rows of places


def _under_their_names(page: Page) -> Iterator[_Found]:
    for first in page.worded:
        if fold(first.label).strip(".") not in _DATE["day"]:
            continue
        on_line = (c for c in page.worded if level(c.box, first.box) and c.box.x >= first.box.x)
        run = sorted(on_line, key=lambda caption: caption.box.x)
        names = _parts_named([caption.label for caption in run])
        if names and (rows := _places(run[: len(names)], page)):
            yield run[: len(names)], names, rows


def _places(run: list[Caption], page: Page) -> list[list[Box]]:
    """By the first way of laying them out that gives each part a narrow place of its own."""
    for way in (_after, _under, _in_own_cell, _over, _typed_over):
        rows = [list(row) for row in zip(*(way(caption, page) for caption in run), strict=False)]
        rows = list(takewhile(_are_date_places, rows))
        if rows:
            return rows
    return []


def _are_date_places(row: list[Box]) -> bool:
    is_narrow = all(box.width < th.WIDEST_DATE_PART for box in row)
    return is_narrow and len(set(row)) == len(row) and all(level(box, row[0]) for box in row)


def _cell_at(x: float, y: float, page: Page) -> list[Box]:
    return empty_cells_down(page, x, y, y + th.CLEAR)


def _after(caption: Caption, page: Page) -> list[Box]:
    line = page.line_after(caption)
    if line and line.x > caption.box.right - th.NEAR:
        return [line]
    is_near = caption.cell.right - caption.box.right < th.TICK_LABEL_REACH
    return _cell_at(caption.cell.right + th.STEP, middle(caption.box)[1], page) if is_near else []


def _under(caption: Caption, page: Page) -> list[Box]:
    is_near = caption.cell.bottom - caption.box.bottom < th.TEXT_LINE or caption.is_shaded
    x, y = middle(caption.box)[0], caption.cell.bottom + th.STEP
    return empty_cells_down(page, x, y, page.height) if is_near or page.is_alone(caption) else []


def _in_own_cell(caption: Caption, page: Page) -> list[Box]:
    cell = caption.cell
    under = between(cell.x, caption.box.bottom, cell.right, cell.bottom)
    free = max(under, between(cell.x, cell.y, cell.right, caption.box.y), key=lambda box: box.height)
    return [free] if page.is_alone(caption) and free.height > th.TEXT_LINE else []


def _over(caption: Caption, page: Page) -> list[Box]:
    if line := page.line_over(caption):
        return [line]
    is_near = caption.box.y - caption.cell.y < th.SIGNATURE_LINE_GAP
    return _cell_at(middle(caption.box)[0], caption.cell.y - th.STEP, page) if is_near else []


def _typed_over(caption: Caption, page: Page) -> list[Box]:
    """A box that prints "DD" where the day belongs."""
    is_mask = len(set(caption.label.casefold())) == 1 and len(caption.label) > 1
    return [caption.cell] if is_mask and page.is_alone(caption) else []


def _in_three_boxes(label: Caption, page: Page) -> tuple[DatePart, ...]:
    """After "Fecha", just three small boxes need no names."""
    y = middle(label.box)[1]
    row = _cell_at(label.cell.right + th.STEP, y, page)
    if "time" in meaning(label.label).ideas or not row or not leads(label.last, row[0], th.DATE_LABEL_REACH):
        return ()
    while following := _cell_at(row[-1].right + th.STEP, y, page):
        row += following
    is_small = all(max(box.width, box.height) < th.ROOMY_WIDTH for box in row)
    is_last = not any(leads(label.last, c.box, row[0].x - label.last.right) for c in page.worded)
    return tuple(map(DatePart, _DATE, row)) if len(row) == len(_DATE) and is_small and is_last else ()


def _between_strokes(page: Page) -> Iterator[_Found]:
    """Three boxes with a "/" between each two, and perhaps a fourth after "às"."""
    strokes = [caption for caption in page.captions if caption.text == "/"]
    for first in strokes:
        day, month = _cell_at(first.cell.x - th.STEP, middle(first.box)[1], page), _after(first, page)
        second = next((c for c in strokes if month and leads(month[0], c.box)), None)
        if not (day and second and (year := _after(second, page))):
            continue
        run, names, row = [first, second], [*_DATE], [*day, *month, *year]
        at = next((c for c in page.worded if leads(year[0], c.box) and fold(c.label) in _TIME), None)
        if at and (time := _after(at, page)):
            run, names, row = [*run, at], [*names, "time"], [*row, *time]
        if _are_date_places(row):
            yield run, names, [row]


def _may_own(caption: Caption, run: list[Caption], page: Page) -> bool:
    has_place = caption.square or caption.date_parts or page.line_after(caption)
    return caption not in run and not has_place


def _label_before(places: Box, run: list[Caption], page: Page) -> Caption | None:
    start = places._replace(x=min(places.x, run[0].box.x))
    before = (c for c in page.worded if leads(c.box, start, th.DATE_LABEL_REACH))
    label = max(before, key=lambda caption: caption.box.right, default=None)
    if label is None or not _may_own(label, run, page) or page.line_over(label):
        return None
    over, under = label.box.y - label.cell.y, label.cell.bottom - label.box.bottom
    has_own_cell = page.ruling.is_boxed(label.cell) and under > over + th.TEXT_LINE
    return label if label.cell.right > start.x - th.LEADS and not has_own_cell else None


def _label_across(whole: Box, run: list[Caption], page: Page) -> Caption | None:
    """The only label just over the places and their names or, failing that, just under them."""
    over = between(whole.x, whole.y - th.HEADROOM, whole.right, whole.y)
    for strip in (over, over._replace(y=whole.bottom)):
        near = [c for c in page.worded if c not in run and across(c.box, strip) > 0 and holds(strip, c.box)]
        if len(near) != 1 or not _may_own(near[0], run, page):
            continue
        label = near[0]
        is_centred = abs(middle(label.box)[0] - middle(whole)[0]) < th.CENTRED
        spans_them = abs(label.cell.x - whole.x) + abs(label.cell.right - whole.right) < 2 * th.NEAR
        if is_centred or (strip is over and (spans_them or label.asks)):
            return label
    return None
