"""What a program needs to let a person draw boxes on a blank: its rules to snap to, and its unused boxes."""

from collections.abc import Sequence
from typing import NamedTuple

from sci_forms.adopting.boxes import is_free, rounded
from sci_forms.adopting.build.unused import unused_on
from sci_forms.adopting.opening import sizes_of
from sci_forms.adopting.placement import boxes_on
from sci_forms.adopting.see.ink import Ink
from sci_forms.adopting.see.layout import see
from sci_forms.adopting.see.reading import inks_of, read_page
from sci_forms.adopting.see.ruling import Rule
from sci_forms.adopting.see.scanned_rules import read_scan
from sci_forms.base.findings import NOWHERE, Place, failure
from sci_forms.mapping import spec
from sci_forms.mapping.blank import reading_pdf


class PageRules(NamedTuple):
    """In points from the top left of the page as displayed."""

    level: list[Rule]  # `at` is a y; lines to write on are among them
    upright: list[Rule]  # `at` is an x
    squares: list[spec.Box]  # tick boxes
    is_scan: bool  # then a rule that slants comes in several level pieces


def page_rules(pdf: bytes, page: int, place: Place = NOWHERE) -> PageRules:
    """The rules that a page, counted from 1, draws or that its picture shows."""
    ink = _ink(pdf, page, place)
    if ink.is_scan:
        scan = read_scan(ink)
        return PageRules(scan.level_rules(), scan.upright_rules(), [], True)
    read = read_page(page, ink)
    lines = (Rule(line.bottom, line.x, line.right) for line in read.lines)
    return PageRules(sorted([*read.ruling.floors, *lines]), read.ruling.walls, read.squares, False)


def unused_boxes(
    pdf: bytes, page: int, blocks: Sequence[spec.Block] = (), place: Place = NOWHERE
) -> list[spec.Block]:
    """The page's places to write in that none of `blocks` takes, each as a block with no value."""
    ink = _ink(pdf, page, place)
    if ink.is_scan:
        free = (box for box in read_scan(ink).rooms() if is_free(box, boxes_on(page, blocks)))
        return [spec.Text(page=page, box=rounded(box)) for box in free]
    read = read_page(page, ink)
    return unused_on(read, see([read]), list(blocks))


def _ink(pdf: bytes, page: int, place: Place) -> Ink:
    with reading_pdf(pdf, place) as reader:
        sizes = sizes_of(reader)
        if page not in sizes:
            raise failure("mapping.no-such-page", place, page=page)
        return dict(inks_of(pdf, {page: sizes[page]}))[page]
