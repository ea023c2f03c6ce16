"""Meanings that fit their labels, and that the rest of the blank speaks against."""

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.name.asking import ideas_of
from sci_forms.adopting.name.declared import CONTENTS
from sci_forms.adopting.name.named import Named
from sci_forms.adopting.name.target import Kind


def without_usurpers(named: list[Named]) -> list[Named]:
    """ "Turno" is not the period's number if that would leave nothing for "Periodo operacional: ____"."""
    printed = {each.target.path for each in named if not each.target.is_worded}
    shared = (each for each in named if each.target.is_worded and each.prompt.rooms.is_marked)
    emptied = [each for each in shared if each.fit.is_certain and each.target.prints <= printed]
    return [each for each in named if not any(_usurps(each, other) for other in emptied)]


def _usurps(named: Named, emptied: Named) -> bool:
    is_other_word = bool(ideas_of(named.prompt.label) - ideas_of(emptied.prompt.label) - {"number"})
    return named.target.path == emptied.target.path and not named.target.is_worded and is_other_word


def without_ticked(named: list[Named]) -> list[Named]:
    """A value with tick boxes has no other place, so a label away from them is about something else."""
    return [each for each in named if not _is_away_from_its_ticks(each, named)]


def _is_away_from_its_ticks(text: Named, named: list[Named]) -> bool:
    caption = text.prompt.caption
    ticks = [each.prompt for each in named if each.target.option and each.target.path == text.target.path]
    if text.target.kind is not Kind.TEXT or caption.square or not ticks:
        return False
    leads = {tick.neighbours.left or next(iter(tick.above), None) for tick in ticks}
    return caption not in leads and all(tick.caption.cell != caption.cell for tick in ticks)


def without_lone_annexes(named: list[Named]) -> list[Named]:
    """What the plan holds is ticked in a list, so a guess far from all its other tick boxes is none of it."""
    listed = [each for each in named if each.target.path == CONTENTS]
    return [each for each in named if each not in listed or each.fit.is_certain or _is_listed(each, listed)]


def _is_listed(guess: Named, listed: list[Named]) -> bool:
    prompt = guess.prompt
    leads = filter(None, (prompt.neighbours.left, *prompt.above[:1]))
    others = (each.prompt.caption for each in listed if each is not guess and each.page == guess.page)
    is_headed = any("annex" in ideas_of(lead.label) for lead in leads)
    return is_headed or any(abs(other.box.y - prompt.caption.box.y) < th.ROOMY_BLOCK for other in others)
