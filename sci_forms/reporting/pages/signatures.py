"""The report's last section: a block for each who signs, with room for ink or a digital stamp."""

from sci_forms.layout.flowing import MARGIN
from sci_forms.layout.marks import BLACK, NAVY, Picture, Rule, SignatureSpot
from sci_forms.layout.wrap import BASELINE, LEADING
from sci_forms.mapping.spec import Box
from sci_forms.reporting.figures.command import Signatory
from sci_forms.reporting.figures.gathering import Figures
from sci_forms.reporting.pages.wording import Wording
from sci_forms.reporting.pages.writer import Writer

_SIZE = 9.5
_ROLE_HEIGHT, _INK_HEIGHT, _GAP = 16.0, 48.0, 24.0

Caption = list[tuple[str, bool]]  # each line, and whether it is bold


def write_signatures(writer: Writer, words: Wording, figures: Figures) -> None:
    signatories = figures.signatories
    across = 3 if len(signatories) == 3 or len(signatories) > 4 else 2
    width = (writer.width + _GAP) / across - _GAP
    blocks = [(each, _caption(writer, words, each, width)) for each in signatories]
    writer.section(words.say("signatures"))
    for first in range(0, len(blocks), across):
        row = blocks[first : first + across]
        height = _ROLE_HEIGHT + _INK_HEIGHT + max(len(caption) for _, caption in row) * _SIZE * LEADING
        writer.y += _GAP if first else 0
        writer.need(height)
        left = MARGIN + (across - len(row)) * (width + _GAP) / 2
        for number, (signatory, caption) in enumerate(row):
            _block(
                writer,
                words,
                Box(left + number * (width + _GAP), writer.y, width, height),
                signatory,
                caption,
            )
        writer.y += height


def _caption(writer: Writer, words: Wording, signatory: Signatory, width: float) -> Caption:
    signer = signatory.signer
    details = (words.text(signer.position), signatory.agency, words.text(signer.at))
    # A block without a name keeps that line free for the pen.
    caption = [(line.text, True) for line in writer.lines(signer.name or " ", _SIZE, width, bold=True)]
    return caption + [(line.text, False) for text in details for line in writer.lines(text, _SIZE, width)]


def _block(writer: Writer, words: Wording, box: Box, signatory: Signatory, caption: Caption) -> None:
    middle, signer = box.x + box.width / 2, signatory.signer
    ink = Box(box.x, box.y + _ROLE_HEIGHT, box.width, _INK_HEIGHT - 2)
    line_y = ink.bottom + 2
    writer.centred(middle, box.y + 11, _SIZE, words.style.say(signatory.role), True, NAVY)
    writer.draw(Rule(box.x, line_y, box.right, line_y, 0.6, BLACK))
    writer.pages[-1].spots.append(SignatureSpot(signatory.role, signer.name, ink))
    if signer.signature:
        writer.draw(Picture(ink, signer.signature, is_signature=True))
    for number, (text, is_bold) in enumerate(caption):
        writer.centred(middle, line_y + 3 + _SIZE * (BASELINE + number * LEADING), _SIZE, text, is_bold)
