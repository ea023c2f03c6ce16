"""Where a caption stands, which tells "Jefe" of one section from "Jefe" of the next."""

from itertools import groupby, islice
from typing import NamedTuple

from sci_forms.adopting.boxes import across, level
from sci_forms.adopting.printed import Caption, Printed
from sci_forms.vocabulary.meaning import Meaning, likeness, meaning

_WEIGHTS = (0.55, 0.3, 0.15)


class Context(NamedTuple):
    section: Caption | None  # the numbered heading that it comes under
    before: tuple[Meaning, ...]  # the nearest captions to its left and above


def preceding(caption: Caption, pages: list[Printed]) -> list[Caption]:
    """Nearest first: on its line in its cell, then up its column, then back through earlier pages."""
    page = next(page for page in pages if page.number == caption.page)
    left = [c for c in page.within(caption.cell) if level(c.box, caption.box) and c.box.x < caption.box.x]
    above = [
        c
        for c in page.captions
        if c.box.y < caption.box.y and not level(c.box, caption.box) and across(c.cell, caption.cell) > 5
    ]
    earlier = [c for other in pages if other.number < caption.page for c in other.captions]
    return [*reversed(left), *sorted(above, key=lambda c: -c.box.y), *reversed(earlier)]


def context_of(caption: Caption, pages: list[Printed]) -> Context:
    before = [c for c in preceding(caption, pages) if c.label]
    section = next((c for c in before if c.number.isdecimal()), None)
    said = (label for label, _ in groupby(meaning(c.label) for c in before))
    return Context(section, tuple(islice(said, len(_WEIGHTS) + 1)))


def agreement(known: Context, found: Context) -> float:
    """From 0 to 1."""
    near = sum(
        weight
        * max((likeness(mine, other) * 0.6 ** abs(i - j) for j, other in enumerate(found.before)), default=0)
        for i, (mine, weight) in enumerate(zip(known.before, _WEIGHTS, strict=False))
    )
    if not (known.section and found.section):
        return near
    return (near + likeness(meaning(known.section.label), meaning(found.section.label))) / 2
