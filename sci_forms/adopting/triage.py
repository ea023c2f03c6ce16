"""Whether a blank's text can be read, which known form it is, and which of its pages are the form."""

import re
from collections import Counter
from functools import cache

from sci_forms.adopting.boxes import level
from sci_forms.adopting.printed import Caption, Printed
from sci_forms.adopting.wants import known_forms
from sci_forms.adopting.wording import best, is_known, language_of, meaning, vocabulary
from sci_forms.base.text import fold
from sci_forms.mapping import spec

_FORM_NUMBER = re.compile(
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
    edge = [c for c in page.captions if not c.square and len(c.text.split()) < 14]
    edge = [c for c in edge if c.box.y < top] + [c for c in reversed(edge) if c.box.y > 0.88 * height]
    found = (_FORM_NUMBER.search(fold(caption.text)) for caption in edge)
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
    markers = "|".join(marker.strip() for marker in vocabulary()["instructions"].split(","))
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
    printed = Counter(filter(None, map(printed_number, pages)))
    named = number or next(iter(printed), "")
    forms = {name: mapping for name, mapping in known_forms().items() if named in ("", mapping.form)}
    own = [page for page in pages if printed_number(page) in ("", named)]
    language = language_of(text_of(own))
    scores = {name: _resemblance(mapping, own) for name, mapping in forms.items()}
    name = max(
        forms,
        key=lambda n: scores[n][0] + scores[n][1] + 0.2 * (forms[n].language[:2] == language),
        default=None,
    )
    return name if name and (number or scores[name][0] >= (0.3 if named else 0.62)) else None


def _resemblance(mapping: spec.Mapping, pages: list[Printed]) -> tuple[float, float]:
    """The share of the form's labels that the pages have, and a little more for what else agrees."""
    captions = {(c.number, meaning(c.label)) for page in pages for c in page.captions}
    theirs = tuple(label for _, label in captions)
    labels = _labels(mapping)
    mine = tuple(meaning(label) for _, label in labels)
    found = sum(best(label, theirs) > 0.65 for label in mine) / len(mine)
    numbered = [(number, label) for number, label in captions if number.isdecimal()]
    explained = sum(best(label, mine) > 0.65 for _, label in numbered) / (len(numbered) or 1)
    same = sum(
        best(label, tuple(meaning(t) for n, t in labels if n == number)) > 0.65 for number, label in numbered
    )
    exact = {fold(c.label) for page in pages for c in page.captions} & {fold(label) for _, label in labels}
    return found, 0.3 * explained + 0.3 * same / (len(numbered) or 1) + 0.1 * len(exact) / len(labels)


@cache
def _labels(mapping: spec.Mapping) -> list[tuple[str, str]]:
    parts = [part for block in mapping.blocks for part in (block, *getattr(block, "columns", ()))]
    return sorted({(part.block, part.label) for part in parts if part.label})
