"""The PAI's cover: the incident, the period, who signs, and the contents."""

from collections.abc import Sequence
from typing import NamedTuple

from sci_forms.layout.flowing import MARGIN, Flow
from sci_forms.layout.marks import GREY, NAVY, TINT, WHITE, Frame, Page, Picture, Rule, SignatureSpot, Words
from sci_forms.layout.wrap import BASELINE, LEADING, Metrics, wrap
from sci_forms.mapping.spec import Box
from sci_forms.model.incident import Signer
from sci_forms.selection.command import commanders, standing, with_agency
from sci_forms.selection.paths import follow
from sci_forms.selection.scope import Scope

_INK_HEIGHT = 50.0
_LABEL_WIDTH = 135.0
_CONTENTS_SIZES = (10.0, 9.0, 8.0)
_CONTENTS_BAND = 22.0
_ENTRY_SPACING = 0.36  # times the size
_MOST_ACROSS = 4
_HAIRLINE = (0.8, 0.82, 0.86)


class _Entry(NamedTuple):
    """A line of the contents, which waits for its page number."""

    page: Page
    y: float
    size: float


class Cover:
    """The cover with the contents, which take further pages if they must."""

    def __init__(self, scope: Scope, titles: Sequence[str], metrics: Metrics) -> None:
        self.titles, self._flow = titles, Flow(scope.style.edition.paper, metrics, ())
        flow, say = self._flow, scope.style.say
        flow.new_page()
        _title(flow, scope)
        _facts(flow, scope)
        _signers(flow, scope)
        period = say("period", number=scope.period.number) if scope.period.number else ""
        flow.heading = (say("pai"), " · ".join(filter(None, (scope.whole.incident.name, period))))
        # All on the cover, in smaller type if that is enough; or else all after it.
        size = next((size for size in _CONTENTS_SIZES if _contents_height(titles, size) <= flow.room), None)
        if size is None:
            flow.new_page()
        self.contents_at = len(flow.pages) - 1
        self._entries = _list_titles(flow, say("contents"), titles, size or _CONTENTS_SIZES[0])
        self.pages = flow.pages

    def number_contents(self, starts: Sequence[int]) -> None:
        """With each title's first page, counted from 0."""
        flow = self._flow
        for (page, y, size), start in zip(self._entries, starts, strict=True):
            number = str(start + 1)
            x = MARGIN + flow.width - 4 - flow.metrics.bold.of(number) * size
            page.marks.append(Words(x, y + size * BASELINE, size, number, True))
            page.links.append((Box(MARGIN, y, flow.width, size * LEADING), start))


def _title(flow: Flow, scope: Scope) -> None:
    identity, say = scope.whole.incident, scope.style.say
    if identity.logo:
        flow.pages[-1].marks.append(
            Picture(Box(MARGIN + flow.width / 2 - 110, flow.y, 220, 60), identity.logo)
        )
        flow.y += 66
    flow.paragraph(identity.agency, 12, bold=True, colour=NAVY, centred=True)
    flow.y += 8
    flow.need(80)
    flow.pages[-1].marks.append(Frame(Box(MARGIN, flow.y, flow.width, 68), None, NAVY))
    flow.y += 11
    flow.paragraph(say("system"), 11, colour=WHITE, centred=True)
    flow.paragraph(say("pai"), 26, bold=True, colour=WHITE, centred=True)
    flow.y += 24
    flow.paragraph(identity.name or "_" * 40, 22 if len(identity.name) < 100 else 14, bold=True, centred=True)
    flow.y += 4
    flow.paragraph(
        say("period", number=scope.period.number or "____"), 15, bold=True, colour=NAVY, centred=True
    )
    flow.y += 8


def _facts(flow: Flow, scope: Scope) -> None:
    """The archive reads these lines back to know whose plan it is, so each follows its label."""
    paths = {
        "from": "period.start",
        "to": "period.end",
        "location": "incident.location",
        "number": "incident.number",
        "started": "incident.started",
        "prepared-at": "period.prepared_at",
    }
    for name, path in paths.items():
        is_key = name in ("from", "to")
        if (text := scope.style.text(follow(path, None, scope))) or is_key:
            _fact(flow, scope.style.say(name), text, is_key)
    command = commanders(scope)
    if names := "\n".join(filter(None, map(with_agency, command))):
        label = scope.style.say("unified") if len(command) > 1 else scope.style.text(command[0].position)
        _fact(flow, label, names, False)
    flow.y += 12


def _fact(flow: Flow, label: str, text: str, bold: bool) -> None:
    flow.need(24)
    flow.y += 2.5
    flow.pages[-1].marks.append(Words(MARGIN + 4, flow.y + 11 * BASELINE, 10, label, True, NAVY))
    indent = max(_LABEL_WIDTH, min(flow.metrics.bold.of(label) * 10 + 10, flow.width / 2))
    flow.paragraph(text or " ", 11, indent=indent, bold=bold)
    flow.y += 2.5
    flow.pages[-1].marks.append(Rule(MARGIN, flow.y, MARGIN + flow.width, flow.y, 0.5, _HAIRLINE))


def _signers(flow: Flow, scope: Scope) -> None:
    blocks = [("prepared", follow("period.prepared_by", None, scope))]
    blocks += [("approved", signer) for signer in follow("period.approved_by", None, scope) or [Signer()]]
    across = len(blocks) if len(blocks) <= _MOST_ACROSS else _MOST_ACROSS - 1
    width = (flow.width + 10) / across - 10
    for first in range(0, len(blocks), across):
        row = [
            (role, signer, _caption(signer, scope, flow.metrics, width))
            for role, signer in blocks[first : first + across]
        ]
        height = 16 + _INK_HEIGHT + 10 + max(2, *(len(lines) for *_, lines in row)) * 9 * LEADING
        flow.need(height)
        for index, (role, signer, lines) in enumerate(row):
            box = Box(MARGIN + index * (width + 10), flow.y, width, height)
            _signature_block(flow.pages[-1], box, scope.style.say(role), lines, flow.metrics)
            ink = Box(box.x + 6, box.y + 18, width - 12, _INK_HEIGHT - 3)
            flow.pages[-1].spots.append(SignatureSpot(role, signer.name, ink))
            if signer.signature:
                flow.pages[-1].marks.append(Picture(ink, signer.signature, is_signature=True))
        flow.y += height + 10


def _caption(signer: Signer, scope: Scope, metrics: Metrics, width: float) -> list[tuple[str, bool]]:
    parts = (
        (signer.name, True),
        (scope.style.text(signer.position), False),
        (standing(signer, scope), False),
        (scope.style.text(signer.at), False),
    )
    return [
        (line.text, bold) for text, bold in parts for line in wrap(text, metrics.face(bold), 9, width - 12)
    ]


def _signature_block(
    page: Page, box: Box, label: str, lines: list[tuple[str, bool]], metrics: Metrics
) -> None:
    line_y = box.y + 16 + _INK_HEIGHT
    page.marks += [
        Frame(box._replace(height=16), None, TINT),
        Frame(box),
        Words(box.x + 5, box.y + 11.5, 9, label, True, NAVY),
        Rule(box.x + 12, line_y, box.right - 12, line_y, 0.4, GREY),
    ]
    for number, (text, bold) in enumerate(lines):
        x = box.x + (box.width - metrics.face(bold).of(text) * 9) / 2
        page.marks.append(Words(x, line_y + 4 + 9 * (number * LEADING + BASELINE), 9, text, bold))


def _contents_height(titles: Sequence[str], size: float) -> float:
    return _CONTENTS_BAND + len(titles) * size * (LEADING + _ENTRY_SPACING)


def _list_titles(flow: Flow, heading: str, titles: Sequence[str], size: float) -> list[_Entry]:
    flow.band(heading)
    entries = []
    for title in titles:
        flow.need(size * LEADING)
        flow.paragraph(" ".join(title.split()), size, indent=4, spare=40)
        entries.append(_Entry(flow.pages[-1], flow.y - size * LEADING, size))
        y = flow.y + size * _ENTRY_SPACING * 0.4
        flow.pages[-1].marks.append(Rule(MARGIN, y, MARGIN + flow.width, y, 0.5, _HAIRLINE))
        flow.y += size * _ENTRY_SPACING
    return entries
