"""Continuation sheets, and the notes that tie each end of continued content to the other."""

from dataclasses import dataclass, field
from typing import NamedTuple

from sci_forms.base.messages import say
from sci_forms.layout.flowing import FOOT, MARGIN, Flow
from sci_forms.layout.marks import RED, Page, Words
from sci_forms.layout.wrap import BASELINE, LEADING, Metrics, wrap
from sci_forms.mapping.spec import Block, Box, Column, Table
from sci_forms.model.values import Attachment
from sci_forms.selection.content import Filled

NOTE_SIZE = 7.0
_SIZE = 9.5


class Numbering(NamedTuple):
    """How a form refers to its own pages."""

    language: str
    pages_before: int | None = None  # in a PAI, whose numbers are then used

    def say(self, wording: str, number: int) -> str:
        return self._worded(wording, str(number + (self.pages_before or 0)))

    def longest(self, wording: str) -> str:
        return self._worded(wording, "000")

    def _worded(self, wording: str, number: str) -> str:
        page = number if self.pages_before is None else say("print.of-pai", self.language, number=number)
        return say(f"print.{wording}", self.language, page=page)


def name_of(part: Block | Column) -> str:
    if isinstance(part, Table) and not part.label and (heads := [c for c in part.columns if c.label]):
        return " … ".join(dict.fromkeys(map(name_of, (heads[0], heads[-1]))))
    label = part.label.rstrip(": ") or " ".join(part.value)
    return f"{part.block}. {label}" if part.block else label


@dataclass
class Rest:
    """What a block could not hold. `page` is set once it has a place on a sheet."""

    name: str
    content: str | Attachment
    origin: Page
    page: Page = field(init=False)


@dataclass
class Note:
    """`continues` or `continued` with another page's number, which is known only at the end."""

    on: Page
    wording: str
    other: Page | Rest
    name: str
    at: tuple[float, float] | None = None  # the end of its baseline
    box: Box | None = None  # or room of its own, in which it is centred; with neither, it is in the margin
    size: float = NOTE_SIZE

    @property
    def is_in_margin(self) -> bool:
        return self.at is None and self.box is None


def sheet_flow(filled: Filled, size: tuple[float, float], metrics: Metrics) -> Flow:
    title = f"{filled.title} · {say('print.sheet', filled.language)}"
    return Flow(size, metrics, (title, " · ".join(filter(None, (filled.incident_name, filled.period)))))


def write_sheets(flow: Flow, rests: list[Rest], pages: list[Page], numbering: Numbering) -> list[Note]:
    """Fills the flow's pages, which follow `pages`."""
    numbers = {id(page): number for number, page in enumerate(pages, 1)}
    notes = []
    for rest in rests:
        flow.need(60 if isinstance(rest.content, str) else flow.size[1] / 2)
        rest.page = flow.pages[-1]
        flow.band(f"{rest.name} ({numbering.say('continued', numbers[id(rest.origin)])})")
        if isinstance(rest.content, Attachment):
            flow.picture(rest.content, flow.room)
            continue
        for line in wrap(rest.content, flow.metrics.regular, _SIZE, flow.width - 8):
            if flow.room < _SIZE * LEADING:
                flow.new_page()
                corner = (MARGIN + flow.width, flow.size[1] - FOOT + 9)
                notes.append(Note(flow.pages[-2], "continues", flow.pages[-1], rest.name, corner))
                flow.band(f"{rest.name} ({numbering.say('continued', len(pages) + len(flow.pages) - 1)})")
            flow.line(line.text, _SIZE, 4 + line.indent)
        flow.y += 10
    return notes


def note_width(wording: str, numbering: Numbering, metrics: Metrics) -> float:
    return metrics.bold.of(numbering.longest(wording)) * NOTE_SIZE + 4


def worded(notes: list[Note], pages: list[Page], numbering: Numbering) -> list[tuple[Note, str]]:
    numbers = {id(page): number for number, page in enumerate(pages, 1)}
    others = (note.other.page if isinstance(note.other, Rest) else note.other for note in notes)
    return [(n, numbering.say(n.wording, numbers[id(other)])) for n, other in zip(notes, others, strict=True)]


def write_notes(notes: list[tuple[Note, str]], metrics: Metrics) -> None:
    """Those that have a place in a block. Two for one place share it."""
    shared: dict[tuple[int, tuple[float, float]], tuple[Page, list[str]]] = {}
    for note, text in notes:
        if note.at:
            shared.setdefault((id(note.on), note.at), (note.on, []))[1].append(text)
        elif box := note.box:
            for number, line in enumerate(wrap(text, metrics.bold, note.size, box.width)):
                x = box.x + (box.width - metrics.bold.of(line.text) * note.size) / 2
                baseline = box.y + note.size * (number * LEADING + BASELINE)
                note.on.marks.append(Words(x, baseline, note.size, line.text, True, RED))
    for (_, (right, baseline)), (page, texts) in shared.items():
        text = " · ".join(dict.fromkeys(texts))
        page.marks.append(
            Words(right - metrics.bold.of(text) * NOTE_SIZE, baseline, NOTE_SIZE, text, True, RED)
        )
