"""A drawn chart read back from its frames, lines and words alone."""

from itertools import combinations
from typing import NamedTuple

from sci_forms.layout.marks import GREY, RED, Frame, Rule, Words
from sci_forms.mapping.spec import Box
from tests.support.layouts import METRICS, is_inside

NEAR = 0.02


class Drawn(NamedTuple):
    box: Box
    words: str
    notes: str
    is_echo: bool  # it names again a post that has its box elsewhere


def holds(outer, inner):
    return (
        outer != inner
        and outer.x <= inner.x <= inner.right <= outer.right + NEAR
        and (outer.y <= inner.y <= inner.bottom <= outer.bottom + NEAR)
    )


def cards_on(page, metrics=METRICS):
    """The commanders of a unified command count as the one frame around them."""
    frames = [mark for mark in page.marks if isinstance(mark, Frame)]
    cards = []
    for frame in frames:
        if not any(holds(other.box, frame.box) for other in frames):
            inside = [m for m in page.marks if isinstance(m, Words) and is_inside(m, frame.box, metrics)]
            words, notes = (
                " ".join(m.text for m in inside if (m.colour == RED) is red) for red in (False, True)
            )
            cards.append(Drawn(frame.box, words, notes, frame.stroke == GREY))
    return cards


def extent(rule):
    (left, right), (top, bottom) = sorted((rule.x1, rule.x2)), sorted((rule.y1, rule.y2))
    return Box(left, top, right - left, bottom - top)


def meet(one, other, reach=NEAR):
    return (
        one.x <= other.right + reach
        and other.x <= one.right + reach
        and one.y <= other.bottom + reach
        and other.y <= one.bottom + reach
    )


def runs_of_lines(page):
    """Lines that touch or cross read as one."""
    runs = []
    for line in (extent(mark) for mark in page.marks if isinstance(mark, Rule)):
        joined = [run for run in runs if any(meet(line, other) for other in run)]
        runs = [run for run in runs if run not in joined] + [
            [line, *(each for run in joined for each in run)]
        ]
    return runs


def reporting_lines(page, metrics=METRICS):
    """Pairs of a superior's card and a subordinate's, as a reader follows the lines."""
    cards = cards_on(page, metrics)
    assert not any(meet(a.box, b.box) for a, b in combinations(cards, 2))
    pairs = []
    for run in runs_of_lines(page):
        touched = [card for card in cards if any(meet(line, card.box) for line in run)]
        assert not any(meet(line, card.box.inset(0.1, 0.1), 0) for line in run for card in touched)
        (superior,) = [card for card in touched if min(line.y for line in run) > card.box.bottom - NEAR]
        assert len(touched) > 1
        pairs += [(superior, card) for card in touched if card is not superior]
    return pairs
