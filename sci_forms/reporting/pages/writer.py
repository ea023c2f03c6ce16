"""Numbered sections, paragraphs and tables, flowing down the report's pages."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from sci_forms.layout.flowing import MARGIN, Flow
from sci_forms.layout.marks import BLACK, NAVY, TINT, WHITE, Colour, Frame, Mark, Rule, Words
from sci_forms.layout.wrap import BASELINE, LEADING, Line, Metrics, wrap
from sci_forms.mapping.spec import Box
from sci_forms.writing.document import Bookmark

HAIRLINE: Colour = (0.72, 0.75, 0.8)
DARK_GREY: Colour = (0.25, 0.25, 0.25)  # small print that a photocopy keeps
BODY_SIZE, TABLE_SIZE, NOTE_SIZE = 10.5, 9.5, 8.5
_BELOW_HEADER = _BETWEEN_SECTIONS = 14.0
_LINE = TABLE_SIZE * LEADING
_PAD_X, _PAD_Y = 5.0, 3.0
_KEPT_WHOLE = 8  # lines; a longer row goes on over the page rather than leave a gap
_AFTER_HEADING = 90.0  # points for a heading with a table's head and first rows
_LONGEST_KEPT = 0.7  # of a page; to keep more together would leave most of the page before it empty


class Column(NamedTuple):
    head: str
    share: float  # of the width, against the other columns' shares
    is_number: bool = False
    is_label: bool = False


class Row(NamedTuple):
    cells: Sequence[str]
    is_bold: bool = False


class Group(NamedTuple):
    """Rows under a band, which is repeated on each page that they reach."""

    title: str
    rows: Sequence[Row]


class Writer(Flow):
    def __init__(self, paper: tuple[float, float], metrics: Metrics, continued: str) -> None:
        super().__init__(paper, metrics, ())
        self.continued = continued
        self.sections: list[Bookmark] = []
        self.new_page()

    def new_page(self) -> None:
        super().new_page()
        self.y += _BELOW_HEADER

    def draw(self, *marks: Mark) -> None:
        self.pages[-1].marks += marks

    def rule(self, width: float = 0.4, colour: Colour = HAIRLINE) -> None:
        self.draw(Rule(MARGIN, self.y, MARGIN + self.width, self.y, width, colour))

    def length(self, text: str, size: float, bold: bool = False) -> float:
        return self.metrics.face(bold).of(text) * size

    def lines(self, text: str, size: float, width: float, bold: bool = False) -> list[Line]:
        return wrap(text, self.metrics.face(bold), size, width)

    def one_line(self, text: str, size: float, width: float, bold: bool = False) -> str:
        """For what only names something that is printed in full elsewhere."""
        text = " ".join(text.split())
        if self.length(text, size, bold) <= width:
            return text
        return self.lines(text, size, width - self.length(" …", size, bold), bold)[0].text + " …"

    def centred(
        self,
        middle: float,
        baseline: float,
        size: float,
        text: str,
        bold: bool = False,
        colour: Colour = BLACK,
    ) -> None:
        self.draw(Words(middle - self.length(text, size, bold) / 2, baseline, size, text, bold, colour))

    def at_right(
        self,
        right: float,
        baseline: float,
        size: float,
        text: str,
        bold: bool = False,
        colour: Colour = BLACK,
    ) -> None:
        self.draw(Words(right - self.length(text, size, bold), baseline, size, text, bold, colour))

    def together(self, write: Callable[["Writer"], None]) -> None:
        """Writes it on one page, unless it is long. So a figure stays with the notes that qualify it."""
        trial = Writer(self.size, self.metrics, self.continued)
        top, room = trial.y, trial.room
        write(trial)
        height = trial.y - top + _BETWEEN_SECTIONS
        if len(trial.pages) == 1 and height <= room * _LONGEST_KEPT:
            self.need(height)
        else:
            self.need(_AFTER_HEADING + _BETWEEN_SECTIONS)
        write(self)

    def section(self, title: str, is_long: bool = False) -> None:
        """A short section is written through `together`, which leaves room for it."""
        self.y += _BETWEEN_SECTIONS if self.pages[-1].marks else 0
        self.need(_AFTER_HEADING if is_long else 0)
        heading = f"{len(self.sections) + 1}. {title}"
        self.sections.append(Bookmark(heading, len(self.pages) - 1))
        self.paragraph(heading, 13, bold=True, colour=NAVY)
        self.y += 2
        self.rule(1, NAVY)
        self.y += 7

    def prose(self, text: str) -> None:
        """Each typed line is a paragraph."""
        for paragraph in filter(str.strip, text.splitlines()):
            self.need(2 * BODY_SIZE * LEADING)
            self.paragraph(paragraph, BODY_SIZE)
            self.y += 5

    def note(self, text: str, indent: float = 0) -> None:
        self.need(len(self.lines(text, NOTE_SIZE, self.width - indent)[:_KEPT_WHOLE]) * NOTE_SIZE * LEADING)
        self.paragraph(text, NOTE_SIZE, indent=indent, colour=DARK_GREY)
        self.y += 2

    def table(self, columns: Sequence[Column], groups: Sequence[Group]) -> None:
        _Table(self, columns).write(groups)
        self.y += 6

    def facts(self, pairs: Sequence[tuple[str, str]]) -> None:
        """Labels with their values. A pair without a value is left out."""
        if rows := [Row(pair) for pair in pairs if pair[1]]:
            self.table([Column("", 1, is_label=True), Column("", 3)], [Group("", rows)])


class _Table:
    def __init__(self, writer: Writer, columns: Sequence[Column]) -> None:
        self.writer, self.columns = writer, columns
        self.widths = [writer.width * column.share / sum(c.share for c in columns) for column in columns]
        self.heads = self._wrapped(Row([column.head for column in columns], is_bold=True))

    def write(self, groups: Sequence[Group]) -> None:
        writer, is_headed = self.writer, False
        for group in groups:
            title = group.title
            for number, row in enumerate(group.rows):
                cells = self._wrapped(row)
                if number and writer.room >= _height(cells, _KEPT_WHOLE):
                    title = ""
                elif number:
                    title = self._continued(group)
                above = self._band_height(title) + (0 if is_headed else _height(self.heads))
                if writer.room < above + _height(cells, _KEPT_WHOLE):
                    writer.new_page()
                    is_headed = False
                self._open(title, with_head=not is_headed)
                self._row(cells, row.is_bold, group)
                is_headed = True

    def _continued(self, group: Group) -> str:
        return group.title and f"{group.title} {self.writer.continued}"

    def _wrapped(self, row: Row) -> list[list[Line]]:
        return [
            self.writer.lines(text, TABLE_SIZE, width - 2 * _PAD_X, row.is_bold or column.is_label)
            for text, width, column in zip(row.cells, self.widths, self.columns, strict=True)
        ]

    def _band_height(self, title: str) -> float:
        return _LINE + 2 * _PAD_Y if title else 0

    def _open(self, title: str, with_head: bool) -> None:
        writer = self.writer
        if with_head and any(self.heads):
            writer.draw(Frame(Box(MARGIN, writer.y, writer.width, _height(self.heads)), None, NAVY))
            self._cells(self.heads, True, WHITE)
        if title:
            box = Box(MARGIN, writer.y, writer.width, self._band_height(title))
            text = writer.one_line(title, TABLE_SIZE, box.width - 2 * _PAD_X, bold=True)
            baseline = box.y + _PAD_Y + TABLE_SIZE * BASELINE
            writer.draw(Frame(box, None, TINT), Words(box.x + _PAD_X, baseline, TABLE_SIZE, text, True, NAVY))
            writer.y = box.bottom
            writer.rule()

    def _row(self, cells: list[list[Line]], is_bold: bool, group: Group) -> None:
        writer = self.writer
        while _height(cells) > writer.room:
            fitting = int((writer.room - 2 * _PAD_Y) / _LINE)
            self._cells([lines[:fitting] for lines in cells], is_bold)
            cells = [lines[fitting:] for lines in cells]
            writer.new_page()
            self._open(self._continued(group), with_head=True)
        self._cells(cells, is_bold)
        writer.rule()

    def _cells(self, cells: list[list[Line]], is_bold: bool, colour: Colour = BLACK) -> None:
        writer, left = self.writer, MARGIN
        for lines, width, column in zip(cells, self.widths, self.columns, strict=True):
            bold, ink = is_bold or column.is_label, NAVY if column.is_label and colour == BLACK else colour
            for number, line in enumerate(lines):
                baseline = writer.y + _PAD_Y + number * _LINE + TABLE_SIZE * BASELINE
                if column.is_number:
                    writer.at_right(left + width - _PAD_X, baseline, TABLE_SIZE, line.text, bold, ink)
                elif line.text:
                    writer.draw(
                        Words(left + _PAD_X + line.indent, baseline, TABLE_SIZE, line.text, bold, ink)
                    )
            left += width
        writer.y += _height(cells)


def _height(cells: list[list[Line]], most_lines: int | None = None) -> float:
    count = max(len(lines[:most_lines]) for lines in cells)
    return max(count, 1) * _LINE + 2 * _PAD_Y
