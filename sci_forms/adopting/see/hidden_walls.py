"""The rules between heads in a dark band, which have the band's own colour."""

from collections.abc import Iterator
from dataclasses import replace

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import around, holds, middle
from sci_forms.adopting.see.captions import rows_of
from sci_forms.adopting.see.ink import Ink
from sci_forms.adopting.see.ruling import Rule, Ruling
from sci_forms.adopting.see.words import Word
from sci_forms.mapping.spec import Box


def with_hidden_walls(ruling: Ruling, ink: Ink) -> Ruling:
    """Each wall that starts under such a band goes on between its heads, as far as an upper head."""
    under: dict[Box, list[Rule]] = {}
    for wall in ruling.walls:
        if band := _band_over(wall, ruling, ink):
            under.setdefault(band, []).append(wall)
    longer: dict[Rule, Rule] = {}
    floors = list(ruling.floors)
    for band, walls in under.items():
        phrases = list(_phrases([word for word in ink.words if holds(band, word.box)]))
        ends = [*(wall.at for wall in walls[1:]), band.right]
        own = {wall: _going_on(wall, end, band, phrases) for wall, end in zip(walls, ends, strict=True)}
        longer |= own
        floors += _under_upper_heads(list(own.values()), band)
    return replace(
        ruling, walls=sorted(longer.get(wall, wall) for wall in ruling.walls), floors=sorted(floors)
    )


def _band_over(wall: Rule, ruling: Ruling, ink: Ink) -> Box | None:
    y = wall.start - th.STEP
    band = ruling.cell(wall.at, y)
    is_inside = band.x + th.NEAR < wall.at < band.right - th.NEAR
    is_band = is_inside and band.height < th.TALLEST_ROW and ruling.is_boxed(band)
    return band if is_band and ink.grey_at(wall.at, y) < th.DARK_GREY else None


def _phrases(words: list[Word]) -> Iterator[Box]:
    """Words that only a space parts."""
    for row in rows_of(words):
        phrase = row[0].box
        for word in row[1:]:
            if word.box.x - phrase.right > th.WIDEST_SPACE_EM * word.size:
                yield phrase
                phrase = word.box
            phrase = around((phrase, word.box))
        yield phrase


def _going_on(wall: Rule, next_wall: float, band: Box, phrases: list[Box]) -> Rule:
    """The wall as it is, unless a head stands in the column after it and another before it."""
    crossing = (box for box in phrases if box.x < wall.at < box.right)
    top = max((box.bottom + th.CLEAR for box in crossing), default=band.y)
    lower = [box for box in phrases if middle(box)[1] > top]
    has_heads = any(box.x < wall.at for box in lower) and any(wall.at <= box.x < next_wall for box in lower)
    return wall._replace(start=round(top * 4) / 4) if has_heads else wall


def _under_upper_heads(walls: list[Rule], band: Box) -> set[Rule]:
    """A floor for each upper head, between the walls that go right through the band."""
    whole = [band.x, *(wall.at for wall in walls if wall.start == band.y), band.right]
    floors = set()
    for wall in (wall for wall in walls if band.y < wall.start < band.bottom - th.LOWEST_ROOM):
        left, right = max(x for x in whole if x < wall.at), min(x for x in whole if x > wall.at)
        floors.add(Rule(wall.start, left, right))
    return floors
