"""The PAI's cover: the incident, the period, who signs, and the contents."""

from collections.abc import Sequence

from sci_forms.layout.flowing import MARGIN, Flow
from sci_forms.layout.marks import GREY, NAVY, TINT, WHITE, Frame, Page, Picture, Rule, SignatureSpot, Words
from sci_forms.layout.wrap import BASELINE, LEADING, Metrics, wrap
from sci_forms.mapping.spec import Box
from sci_forms.model.incident import Signer
from sci_forms.selection.paths import follow
from sci_forms.selection.scope import Scope
from sci_forms.writing.document import Bookmark

_INK_HEIGHT = 50.0
_LABEL_WIDTH = 130.0
_HAIRLINE = (0.8, 0.82, 0.86)


def cover_pages(scope: Scope, entries: Sequence[Bookmark], metrics: Metrics) -> tuple[list[Page], int]:
    """The cover, and the page on which its contents start. `entries` count from the page after the cover."""
    flow = Flow(scope.style.edition.paper, metrics, ())
    flow.new_page()
    _title(flow, scope)
    _facts(flow, scope)
    _signers(flow, scope)
    flow.heading = (scope.style.say("pai"), scope.whole.incident.name)
    flow.need(24 + 16 * len(entries))  # all on the cover, or all after it
    contents_at = len(flow.pages) - 1
    write_contents(flow, scope.style.say("contents"), entries)
    return flow.pages, contents_at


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
    flow.y += 30
    flow.paragraph(identity.name or "_" * 40, 22 if len(identity.name) < 100 else 14, bold=True, centred=True)
    flow.y += 4
    flow.paragraph(
        say("period", number=scope.period.number or "____"), 15, bold=True, colour=NAVY, centred=True
    )
    flow.y += 14


def _facts(flow: Flow, scope: Scope) -> None:
    facts = {
        "from": "period.start",
        "to": "period.end",
        "location": "incident.location",
        "number": "incident.number",
        "started": "incident.started",
        "prepared-at": "period.prepared_at",
    }
    for label, path in facts.items():
        is_key = label in ("from", "to")
        if (text := scope.style.text(follow(path, None, scope))) or is_key:
            flow.need(24)
            flow.y += 3
            flow.pages[-1].marks.append(
                Words(MARGIN + 4, flow.y + 11 * BASELINE, 10, scope.style.say(label), True, NAVY)
            )
            flow.paragraph(text or " ", 11, indent=_LABEL_WIDTH, bold=is_key)
            flow.y += 3
            flow.pages[-1].marks.append(Rule(MARGIN, flow.y, MARGIN + flow.width, flow.y, 0.5, _HAIRLINE))
    flow.y += 18


def _signers(flow: Flow, scope: Scope) -> None:
    blocks = [("prepared", follow("period.prepared_by", None, scope))]
    blocks += [("approved", signer) for signer in follow("period.approved_by", None, scope) or [Signer()]]
    across = 3 if len(blocks) in (3, 5, 6) else 2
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
    flow.y += 8


def _caption(signer: Signer, scope: Scope, metrics: Metrics, width: float) -> list[tuple[str, bool]]:
    parts = (
        (signer.name, True),
        (scope.style.text(signer.position), False),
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


def write_contents(flow: Flow, heading: str, entries: Sequence[Bookmark]) -> None:
    """Titles with page numbers and links. The numbers wait until the list's own length is known."""
    flow.band(heading)
    placed = []
    for title, target in entries:
        flow.need(16)
        flow.paragraph(" ".join(title.split()), 10, indent=4, spare=40)
        placed.append((flow.pages[-1], flow.y - 10 * LEADING, target))
        flow.y += 1.5
        flow.pages[-1].marks.append(Rule(MARGIN, flow.y, MARGIN + flow.width, flow.y, 0.5, _HAIRLINE))
        flow.y += 2.5
    for page, y, target in placed:
        number = str(len(flow.pages) + target + 1)
        x = MARGIN + flow.width - 4 - flow.metrics.bold.of(number) * 10
        page.marks.append(Words(x, y + 10 * BASELINE, 10, number, True))
        page.links.append((Box(MARGIN, y, flow.width, 12), len(flow.pages) + target))
