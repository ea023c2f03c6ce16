"""The walls between heads in a dark band, which have the band's own colour."""

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import holds
from sci_forms.adopting.see.ink import Ink
from sci_forms.adopting.see.ruling import Rule, Ruling


def with_hidden_walls(ruling: Ruling, ink: Ink) -> list[Rule]:
    """Each wall that starts under such a band goes on through it, if it has a head on either side."""
    return sorted(_through_band(wall, ruling, ink) for wall in ruling.walls)


def _through_band(wall: Rule, ruling: Ruling, ink: Ink) -> Rule:
    y = wall.start - th.STEP
    band = ruling.cell(wall.at, y)
    if band.height > th.INK_HEADROOM or not ruling.is_boxed(band) or ink.grey_at(wall.at, y) > th.DARK_GREY:
        return wall
    words = [word.box for word in ink.words if holds(band, word.box)]
    ends = [box.right for box in words if box.x < wall.at]
    starts = [box.x for box in words if box.x >= wall.at]
    parts_heads = ends and starts and max(ends) < min(wall.at, min(starts) - th.LEADS)
    return wall._replace(start=band.y) if parts_heads else wall
