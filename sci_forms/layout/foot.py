"""The line at the foot of a page: what the page belongs to, and where its blocks continue."""

from collections.abc import Sequence

from sci_forms.layout.continuation import NOTE_SIZE
from sci_forms.layout.flowing import MARGIN
from sci_forms.layout.marks import NAVY, RED, Page, Words
from sci_forms.layout.packing import fair_shares
from sci_forms.layout.wrap import Metrics, Widths
from sci_forms.mapping import spec
from sci_forms.selection.content import Content, Filled

_RUNNING_NUMBER_WIDTH = 110.0
_SHARE_BESIDE_NOTES = 0.55
_GAP = 10.0
_JOIN = " · "


def names_itself(blocks: Sequence[tuple[spec.Block, Content]], filled: Filled) -> bool:
    """Whether these blocks say which incident, period and unit the page is of."""
    texts = [
        (" ".join(b.value), content) for b, content in blocks if b.box and type(content) is str and content
    ]
    own = f"{filled.form.mapping.each}."
    has_incident = not filled.incident_name or any("incident.name" in value for value, _ in texts)
    has_period = not filled.period or any("period.number" in v or "period.start" in v for v, _ in texts)
    has_unit = not filled.subject or any(own in value and filled.subject in text for value, text in texts)
    return has_incident and has_period and has_unit


def write_foot(page: Page, names: Sequence[str], notes: Sequence[tuple[str, str]], metrics: Metrics) -> None:
    """`notes` are pairs of a block's name and where it continues."""
    x, baseline = MARGIN, page.size[1] - page.margin_y
    room = max(page.size[0] - MARGIN - _RUNNING_NUMBER_WIDTH, 50)
    if any(names):
        text = _abridged(names, room * (_SHARE_BESIDE_NOTES if notes else 1) / NOTE_SIZE, metrics.regular)
        page.marks.append(Words(x, baseline, NOTE_SIZE, text, colour=NAVY))
        used = metrics.regular.of(text) * NOTE_SIZE + _GAP
        x, room = x + used, max(room - used, _GAP)
    if notes:
        text = _notes(notes, room / NOTE_SIZE, metrics.bold)
        page.marks.append(Words(x, baseline, min(NOTE_SIZE, room / metrics.bold.of(text)), text, True, RED))


def _abridged(names: Sequence[str], room: float, widths: Widths) -> str:
    """The longest names give way. They are whole on the form's first page."""
    parts = [" ".join(name.split()) for name in names if name]
    shares = fair_shares([widths.of(part) for part in parts], room - widths.of(_JOIN) * (len(parts) - 1))
    return _JOIN.join(_cut(part, share, widths) for part, share in zip(parts, shares, strict=True))


def _cut(text: str, room: float, widths: Widths) -> str:
    if widths.of(text) <= room:
        return text
    room -= widths["…"]
    for index, character in enumerate(text):
        room -= widths[character]
        if room < 0:
            return f"{text[:index].rstrip()}…"
    return text


def _notes(notes: Sequence[tuple[str, str]], room: float, widths: Widths) -> str:
    """By the blocks' names if they fit; else by their numbers; else just the pages."""
    names: dict[str, list[str]] = {}
    for name, text in notes:
        names.setdefault(text, []).append(name)
    full = [f"{', '.join(dict.fromkeys(named))}: {text}" for text, named in names.items()]
    brief = [
        f"{', '.join(dict.fromkeys(n.partition('. ')[0] for n in named))}: {text}"
        for text, named in names.items()
    ]
    options = [_JOIN.join(parts) for parts in (full, brief, names)]
    return next((option for option in options if widths.of(option) <= room), options[-1])
