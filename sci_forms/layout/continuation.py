"""Continuation sheets, and the notes that tie each end of continued content to the other."""

from dataclasses import dataclass, field

from sci_forms.base.messages import say
from sci_forms.layout.flowing import FOOT, MARGIN, Flow
from sci_forms.layout.marks import RED, Page, Words
from sci_forms.layout.wrap import LEADING, Metrics, wrap
from sci_forms.mapping.spec import Block, Column, Table
from sci_forms.model.values import Attachment
from sci_forms.selection.content import Filled

NOTE_SIZE = 7.0
RUNNING_NUMBER_WIDTH = 110.0
_SIZE = 9.5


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
    at: tuple[float, float] | None = None  # the end of its baseline; None puts it in the margin


def sheets(
    rests: list[Rest], filled: Filled, pages: list[Page], metrics: Metrics, notes: list[Note]
) -> list[Page]:
    lang = filled.language
    numbers = {id(page): number for number, page in enumerate(pages, 1)}
    flow = Flow(
        pages[0].size, metrics, (f"{filled.title} · {say('print.sheet', lang)}", filled.incident_name)
    )
    for rest in rests:
        flow.need(60 if isinstance(rest.content, str) else flow.size[1] / 2)
        rest.page = flow.pages[-1]
        flow.band(f"{rest.name} ({say('print.continued', lang, page=numbers[id(rest.origin)])})")
        if isinstance(rest.content, Attachment):
            flow.picture(rest.content, flow.room)
            continue
        for line in wrap(rest.content, metrics.regular, _SIZE, flow.width - 8):
            if flow.room < _SIZE * LEADING:
                flow.new_page()
                corner = (MARGIN + flow.width, flow.size[1] - FOOT + 9)
                notes.append(Note(flow.pages[-2], "continues", flow.pages[-1], rest.name, corner))
                flow.band(
                    f"{rest.name} ({say('print.continued', lang, page=len(pages) + len(flow.pages) - 1)})"
                )
            flow.line(line.text, _SIZE, 4 + line.indent)
        flow.y += 10
    return flow.pages


def note_width(wording: str, lang: str, metrics: Metrics) -> float:
    return metrics.bold.of(say(f"print.{wording}", lang, page="000")) * NOTE_SIZE + 4


def write_notes(notes: list[Note], pages: list[Page], lang: str, metrics: Metrics) -> None:
    numbers = {id(page): number for number, page in enumerate(pages, 1)}
    shared: dict[tuple[int, tuple[float, float] | None], list[tuple[str, str]]] = {}
    for note in notes:
        other = note.other.page if isinstance(note.other, Rest) else note.other
        text = say(f"print.{note.wording}", lang, page=numbers[id(other)])
        shared.setdefault((numbers[id(note.on)], note.at), []).append((note.name, text))
    for (number, at), entries in shared.items():
        page = pages[number - 1]
        if at is None:
            page.marks.append(_in_margin(page, entries, metrics))
        else:
            text = " · ".join(dict.fromkeys(text for _, text in entries))
            page.marks.append(
                Words(at[0] - metrics.bold.of(text) * NOTE_SIZE, at[1], NOTE_SIZE, text, True, RED)
            )


def _in_margin(page: Page, entries: list[tuple[str, str]], metrics: Metrics) -> Words:
    """By the blocks' names if they fit; else by their numbers; else just the pages."""
    names: dict[str, list[str]] = {}
    for name, text in entries:
        names.setdefault(text, []).append(name)
    full = [f"{', '.join(dict.fromkeys(named))}: {text}" for text, named in names.items()]
    brief = [
        f"{', '.join(dict.fromkeys(n.partition('. ')[0] for n in named))}: {text}"
        for text, named in names.items()
    ]
    room = page.size[0] - MARGIN - RUNNING_NUMBER_WIDTH
    options = [" · ".join(parts) for parts in (full, brief, names)]
    text = next((option for option in options if metrics.bold.of(option) * NOTE_SIZE <= room), options[-1])
    size = min(NOTE_SIZE, max(room, 50) / metrics.bold.of(text))
    return Words(MARGIN, page.size[1] - page.margin_y, size, text, True, RED)
