"""A proof: the blank with every box of its mapping outlined, named and filled with sample text."""

from collections.abc import Iterator, Sequence

from sci_forms.adopting.describing import Description
from sci_forms.adopting.doubts import doubted
from sci_forms.adopting.placement import is_mostly_unplaced, missing
from sci_forms.adopting.samples import SAMPLE, UNUSED, Samples
from sci_forms.base.findings import Findings
from sci_forms.base.messages import say
from sci_forms.binding.forms import ready_blank
from sci_forms.layout.flowing import Flow
from sci_forms.layout.marks import Background, Colour, Mark, Page, Rule, Words
from sci_forms.mapping import spec
from sci_forms.mapping.edition import DEFAULT, edition_beside, load_edition
from sci_forms.mapping.form import Form
from sci_forms.model.schema import Schema
from sci_forms.selection.coverage import printed_by
from sci_forms.writing.document import Book, write_pdf
from sci_forms.writing.fonts import load_fonts

_GRID: Colour = (0.55, 0.75, 0.95)
_STEP, _NUMBERED_STEP = 10, 50  # points between the marks of a ruler
_MARK, _NUMBERED_MARK = 4.0, 8.0  # their lengths
_FINE, _MEDIUM, _HEAVY = 0.1, 0.3, 0.5
_NUMBER_SIZE, _NUMBER_WIDTH = 6.0, 14.0
_LIST_SIZE = 9.5
_LIST_ROOM = 60.0  # for a heading and its first lines


def draw_proof(
    form: Form, language: str, findings: Findings, unused: Sequence[spec.Block] = (), grid: bool = False
) -> tuple[bytes, int]:
    """The PDF and its number of pages."""
    mapping, fonts = form.mapping, load_fonts()
    schema = load_edition(edition_beside(mapping) or DEFAULT).schema
    printed_by(mapping, schema)
    blank, found = ready_blank(form)
    findings.extend(found)
    samples = Samples(mapping, fonts.metrics, language)
    grid = grid or is_mostly_unplaced(mapping.blocks)
    pages = []
    for number in mapping.pages:
        size = form.page_sizes[number]
        marks = list(_rulers(size, grid))
        for block in (block for block in mapping.blocks if block.page == number):
            marks += samples.block(block)
        for box in (block.box for block in unused if block.page == number and block.box):
            marks += samples.outline(box, say("adopt.proof-unused", language), UNUSED)
        pages.append(Page(size, number, marks, background=Background(blank, number, size)))
    title = f"{say('adopt.proof-title', language)} · {mapping.path.name}"
    if lists := _to_check(mapping, schema, language):
        flow = Flow(pages[0].size, fonts.metrics, (title, ""))
        for heading, lines in lists.items():
            flow.need(_LIST_ROOM)
            flow.band(heading)
            flow.paragraph("\n".join(f"• {line}" for line in dict.fromkeys(lines)), _LIST_SIZE, indent=4)
        pages += flow.pages
    return write_pdf(Book(title, language, pages), fonts), len(pages)


def _to_check(mapping: spec.Mapping, schema: Schema, language: str) -> dict[str, list[str]]:
    """The doubtful blocks and the unplaced ones, each list under its heading."""
    doubts = [
        say(
            "adopt.proof-doubt",
            language,
            page=doubt.block.page,
            printed=doubt.printed,
            block=Description(mapping, schema, doubt.block, doubt.part),
            reason=doubt.reason,
        )
        for doubt in doubted(mapping)
    ]
    lists = {"adopt.proof-doubtful": doubts, "adopt.proof-unplaced": list(missing(mapping.blocks))}
    return {say(heading, language): lines for heading, lines in lists.items() if lines}


def _rulers(size: tuple[float, float], whole: bool) -> Iterator[Mark]:
    """In points along the top and left edges and, if `whole`, as lines across the page."""
    width, height = size
    for at in range(_STEP, int(max(size)), _STEP):
        is_numbered = at % _NUMBERED_STEP == 0
        reach, weight = (_NUMBERED_MARK, _HEAVY) if is_numbered else (_MARK, _FINE if whole else _MEDIUM)
        reach = max(size) if whole else reach
        if at < width:
            yield Rule(at, 0, at, min(reach, height), weight, _GRID)
        if at < height:
            yield Rule(0, at, min(reach, width), at, weight, _GRID)
        if is_numbered and at < width - _NUMBER_WIDTH:
            yield Words(at + 1, _NUMBER_WIDTH, _NUMBER_SIZE, str(at), colour=SAMPLE)
        if is_numbered and at < height:
            yield Words(_MARK - 1, at - 1.5, _NUMBER_SIZE, str(at), colour=SAMPLE)
