"""Pages that have no blank, such as continuation sheets and lists of contents: text flows down them."""

from collections.abc import Sequence

from sci_forms.layout.marks import BLACK, NAVY, TINT, Colour, Frame, Page, Picture, Rule, Words
from sci_forms.layout.wrap import BASELINE, LEADING, Metrics, wrap
from sci_forms.mapping.spec import Box
from sci_forms.model.values import Attachment

MARGIN = 36.0
FOOT = 50.0
_LONGEST_HEADING = 3


class Flow:
    """Adds pages as it fills them, each under the same heading."""

    def __init__(self, size: tuple[float, float], metrics: Metrics, heading: Sequence[str]) -> None:
        # A label-sized blank still gets a readable sheet.
        self.size = size if min(size) >= 400 else (612.0, 792.0)
        self.metrics, self.heading = metrics, heading
        self.width = self.size[0] - 2 * MARGIN
        self.pages: list[Page] = []
        self.y = self.size[1]
        self.foot = FOOT  # kept free at the foot of each page

    @property
    def room(self) -> float:
        return self.size[1] - self.foot - self.y

    def new_page(self) -> None:
        self.pages.append(Page(self.size))
        self.y = MARGIN
        for number, text in enumerate(filter(None, self.heading)):
            for line in self.abridged(text, 10 if number else 13, not number):
                self.line(line, 10 if number else 13, bold=not number, colour=NAVY)
        if self.heading:
            self.y += 4
            self.pages[-1].marks.append(Rule(MARGIN, self.y, MARGIN + self.width, self.y, 1))
            self.y += 8

    def abridged(self, text: str, size: float, bold: bool) -> list[str]:
        """A heading only names things that are printed in full elsewhere, so it may be cut."""
        lines = [
            line.text for line in wrap(" ".join(text.split()), self.metrics.face(bold), size, self.width - 24)
        ]
        return lines if len(lines) <= _LONGEST_HEADING else [*lines[: _LONGEST_HEADING - 1], f"{lines[2]} …"]

    def need(self, height: float) -> None:
        if self.room < height:
            self.new_page()

    def line(
        self, text: str, size: float, indent: float = 0, bold: bool = False, colour: Colour = BLACK
    ) -> None:
        if text:
            self.pages[-1].marks.append(
                Words(MARGIN + indent, self.y + size * BASELINE, size, text, bold, colour)
            )
        self.y += size * LEADING

    def paragraph(
        self,
        text: str,
        size: float,
        *,
        indent: float = 0,
        spare: float = 0,
        bold: bool = False,
        colour: Colour = BLACK,
        centred: bool = False,
    ) -> None:
        """Wrapped text, with `spare` points kept free on its right."""
        widths = self.metrics.face(bold)
        for line in wrap(text, widths, size, self.width - indent - spare):
            self.need(size * LEADING)
            left = (self.width - widths.of(line.text) * size) / 2 if centred else indent + line.indent
            self.line(line.text, size, left, bold, colour)

    def band(self, title: str) -> None:
        lines = self.abridged(title, 9, True)
        height = len(lines) * 9 * LEADING + 5
        self.pages[-1].marks.append(Frame(Box(MARGIN, self.y, self.width, height), None, TINT))
        self.y += 2.5
        for line in lines:
            self.line(line, 9, 4, bold=True, colour=NAVY)
        self.y += 6

    def picture(self, source: Attachment, height: float) -> None:
        self.pages[-1].marks.append(Picture(Box(MARGIN, self.y, self.width, height), source))
        self.y += height
