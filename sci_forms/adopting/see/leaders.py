"""Lines to write on that are typed with dots or underscores, and the masks for dates among them."""

import re
from itertools import groupby

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import around, between, holds
from sci_forms.adopting.see.page import DatePart, Page, leads
from sci_forms.adopting.see.words import Word
from sci_forms.mapping.spec import Box

_HOUR_MARKS = ("h", "h.", "hs", "hs.", "hrs", "hrs.", "horas")  # as in "__h__"
_TO_TIME = re.compile(r"(?:, )?(?:às|a las|las|a) ")
_TO_DATE = re.compile(r"(?:(?:de|del|do) )?(?:d[ií]a )?[_.…]+ ?/")
_LINKING_WORDS = (",", "às", "a", "las", "de", "del", "do", "dia", "día")
_MASK_STROKES = ("/", ":", ".")


def add_lines(page: Page, rows: list[list[Word]]) -> None:
    words = [word for row in rows for word in row if word.kind == "word"]
    for pieces in (pieces for row in rows for pieces in _leaders(row)):
        leader = _as_one(pieces)
        line = _line_of(leader)
        if _leads_to_page_number(line, words):
            page.index_dots.append(line)
            continue
        page.lines.append(line)
        if re.search("[/:h]", leader.text):
            page.masks.append(line)
        if halves := _halves(pieces):
            page.halves[line] = tuple(part for name, mask in halves.items() for part in _parts(name, mask))
    for rule in page.ruling.lines:
        line = between(rule.start, rule.at - th.LINE_HEIGHT, rule.end, rule.at)
        over = (w.box.width for w in words if holds(line, w.box) and w.box.bottom > rule.at - th.STEP)
        if sum(over) < th.UNDERLINED_SHARE * line.width:
            page.lines.append(line)
    page.lines.sort(key=lambda line: line.bottom)


def _parts(name: str, mask: Word) -> list[DatePart]:
    """ "__:__" takes an hour and a minute round its colon, however the edition writes a time."""
    line = _line_of(mask)
    before, colon, after = mask.text.partition(":")
    if not colon or len(before) != len(after):
        return [DatePart(name, line)]
    half = line._replace(width=line.width / 2 - th.NEAR)
    return [DatePart("hour", half), DatePart("minute", half._replace(x=line.right - half.width))]


def _line_of(leader: Word) -> Box:
    box, size = leader.box, leader.size
    top, bottom = box.bottom - max(th.LEADER_HEIGHT, size), box.bottom - th.LEADER_RISE_EM * size
    return between(box.x, top, box.right, bottom)


def _leads_to_page_number(line: Box, words: list[Word]) -> bool:
    """As the dots of an index do: "Plan médico ........ 12"."""
    after = sorted((w for w in words if leads(line, w.box, th.TICK_CELL_REACH)), key=lambda w: w.box.x)
    return len(after) == 1 and after[0].text.isdecimal() and leads(line, after[0].box)


def _leaders(row: list[Word]) -> list[list[Word]]:
    """The pieces of each leader, with the strokes and the small words of a mask between them."""
    leaders: list[list[Word]] = []
    is_open = False  # no label has come since the last piece
    for index, word in enumerate(row):
        if is_open and _goes_on(_as_one(leaders[-1]), word, row[index + 1 :]):
            leaders[-1].append(word)
            continue
        is_open = word.kind == "leader"
        if is_open:
            leaders.append([word])
    return [pieces for pieces in leaders if _as_one(pieces).box.width > th.SHORTEST_LEADER]


def _as_one(pieces: list[Word]) -> Word:
    return pieces[-1]._replace(text="".join(w.text for w in pieces), box=around(w.box for w in pieces))


def _goes_on(leader: Word, word: Word, rest: list[Word]) -> bool:
    gap = word.box.x - leader.box.right
    has_date, has_time = "/" in leader.text, ":" in leader.text or "h" in leader.text
    if word.kind == "leader" and ":" in word.text and has_date:
        return gap < th.NUMBER_GAP_EM * word.size  # a time's mask after its date's
    ahead = " ".join(each.text for each in (word, *rest[:3]))
    joins_halves = has_date != has_time and (_TO_TIME if has_date else _TO_DATE).match(ahead)
    return gap < th.LEADER_GAP_EM * word.size and bool(
        word.kind == "leader" or word.text in (*_MASK_STROKES, *_HOUR_MARKS) or joins_halves
    )


def _mask_in(run: list[Word]) -> list[Word]:
    """A closing "hs." stays, unless the gap before it is too short for a time."""
    ends = [index for index, word in enumerate(run, 1) if word.kind == "leader"]
    mask = run[: max(ends, default=0)]
    is_short = mask and ":" not in _as_one(mask).text and _as_one(mask).box.width < th.TICK_LABEL_REACH
    return run if is_short else mask


def _halves(pieces: list[Word]) -> dict[str, Word]:
    """The date's and the time's masks, where words stand between them as in "__/__/__ a las __:__"."""
    runs = [
        list(run) for is_word, run in groupby(pieces, key=lambda w: w.text in _LINKING_WORDS) if not is_word
    ]
    halves = {"date" if "/" in _as_one(run).text else "time": run for run in runs}
    masks = {name: _mask_in(run) for name, run in halves.items()}
    return (
        {name: _as_one(own) for name, own in masks.items()} if len(masks) > 1 and all(masks.values()) else {}
    )
