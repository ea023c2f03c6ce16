"""Whether a blank's text can be read, which known form it is, and which of its pages are the form."""

import re
from statistics import mean

from sci_forms.adopting.boxes import level
from sci_forms.adopting.printed import Caption, Printed
from sci_forms.adopting.wants import known_forms, pages_of
from sci_forms.base.text import fold
from sci_forms.mapping import spec
from sci_forms.mapping.edition import DEFAULT
from sci_forms.mapping.form import load_form
from sci_forms.vocabulary.meaning import best, is_known, language_of, lexicon, meaning

FORM_NUMBER = re.compile(
    r"\b(?:f?sci|ics|formulario|formato|form)(?: n[o]?| form)? ?(2\d\d(?: ?(?:[a-d]|rr)\b)?)\b"
)


def text_of(pages: list[Printed]) -> str:
    return " ".join(caption.text for page in pages for caption in page.captions)


def is_scan(pages: list[Printed]) -> bool:
    """A scanner's app may stamp a few real words on its pictures."""
    return all(len(text_of([page]).split()) < 6 for page in pages)


def is_garbled(pages: list[Printed]) -> bool:
    """Text whose codes do not say what its letters show."""
    words = text_of(pages).split()
    known = sum(len(fold(word)) > 1 and is_known(fold(word)) and word.isascii() for word in words)
    return known < 0.03 * len(words)


def printed_number(page: Printed) -> str:
    """The form's number as the page's title or foot gives it, such as `201`."""
    height = page.ruling.size[1]
    top = min((caption.box.y for caption in page.captions), default=0) + height / 10
    # A list's item or a sentence may mention another form.
    edge = [
        c
        for c in page.captions
        if not (c.square or c.bullet or c.text.endswith(".")) and len(c.text.split()) < 14
    ]
    edge = [c for c in edge if c.box.y < top] + [c for c in reversed(edge) if c.box.y > 0.88 * height]
    found = (FORM_NUMBER.search(fold(caption.text)) for caption in edge)
    return next((number[1].replace(" ", "") for number in found if number), "")


def is_instructions(page: Printed) -> bool:
    """Mostly sentences, with nowhere to write."""
    words = [len(caption.text.split()) for caption in page.captions]
    prose = sum(count for count, c in zip(words, page.captions, strict=True) if count > 6 and not c.square)
    if page.fields or prose < 0.3 * sum(words):
        return False
    explained = sum(_is_explained(caption, page) for caption in page.captions)
    has_room = (
        len(page.lines) > 1
        or len(page.squares) > 3
        or any(
            c.cell.bottom - c.box.bottom > 60 and c.number and page.ruling.is_closed(c.cell)
            for c in page.captions
        )
    )
    return explained > 2 or (not has_room and (is_headed(page) or prose > 0.85 * sum(words)))


def is_headed(page: Printed) -> bool:
    """Whether the page calls itself instructions."""
    markers = "|".join(marker.strip() for marker in lexicon()["instructions"].split(","))
    heading = re.compile(rf"(\w+ \d+ )?({markers})\b(?! (especia|special|adiciona))")
    return any(heading.match(fold(caption.label)) and not caption.number for caption in page.captions)


def _is_explained(caption: Caption, page: Printed) -> bool:
    """A short title with a sentence in the next cell, as in a table of instructions."""
    return len(caption.text.split()) < 9 and any(
        abs(other.cell.x - caption.cell.right) < 2
        and (level(other.box, caption.box) or other.cell.y == caption.cell.y)
        and len(other.text.split()) > 5
        and other.text.endswith(".")
        and not (other.number or other.square)
        for other in page.captions
    )


def recognise(pages: list[Printed], number: str = "") -> str | None:
    """The built-in form that the pages are most like, such as `ofda/201`; with `number`, its best edition."""
    named = number or next(filter(None, map(printed_number, pages)), "")
    forms = {name: mapping for name, mapping in known_forms().items() if named in ("", mapping.form)}
    own = [page for page in pages if printed_number(page) in ("", named)]
    titles = [meaning(c.label) for page in own for c in page.captions[:6] if not c.number]
    titled = {
        m.form for m in forms.values() if any(meaning(m.title).ideas <= title.ideas for title in titles)
    }
    theirs = tuple({meaning(caption.label) for page in own for caption in page.captions})
    scores: dict[str, float] = {}
    for mapping in forms.values():
        share = mean(best(meaning(label), theirs) > 0.65 for label in _labels(mapping))
        if number or share >= (0.15 if named else 0.4 if mapping.form in titled else 0.7):
            scores[mapping.form] = max(scores.get(mapping.form, 0), share + 0.3 * (mapping.form in titled))
    editions = [name for name in forms if scores and forms[name].form == max(scores, key=scores.__getitem__)]
    return max(editions, key=lambda name: _resemblance(name, own), default=None)


def _resemblance(name: str, pages: list[Printed]) -> float:
    """How well an edition's own blank agrees in labels, block numbers and language."""
    mapping = known_forms()[name]
    mine, theirs = (
        [c for page in side for c in page.captions if c.label]
        for side in (pages_of(load_form(mapping)), pages)
    )

    def found(captions: list[Caption], among: list[Caption]) -> float:
        labels = tuple({meaning(caption.label) for caption in among})
        return mean([best(meaning(caption.label), labels) for caption in captions] or [0])

    numbered = [found([c], [other for other in mine if other.number == c.number]) for c in theirs if c.number]
    same_language = mapping.language[:2] == language_of(text_of(pages))
    # Near-twins are common, and the edition that the others follow is then the likelier.
    usual = 0.02 * name.startswith(DEFAULT)
    # Checklists are worded freely, but their length tells the edition.
    ticks = [sum(bool(c.square or c.bullet) for c in side) for side in (mine, theirs)]
    hints = 0.4 * same_language + 0.1 * (ticks[0] == ticks[1] > 20) + usual
    return found(mine, theirs) + found(theirs, mine) + mean(numbered or [0]) / 2 + hints


def _labels(mapping: spec.Mapping) -> set[str]:
    parts = [part for block in mapping.blocks for part in (block, *getattr(block, "columns", ()))]
    return {part.label for part in parts if part.label}
