"""The Excel template, empty or with an incident in it. Each sheet is one table, or one list of values."""

import io
import re
import textwrap
from collections.abc import Sequence
from itertools import chain, count

from openpyxl import Workbook
from openpyxl.cell.cell import Cell
from openpyxl.drawing.image import Image
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.dimensions import RowDimension
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.worksheet import Worksheet

from sci_forms.base.messages import say
from sci_forms.exporting.columns import Column, Wanted, columns_of
from sci_forms.exporting.plain import Plain, Unread
from sci_forms.exporting.table_rows import Row, rows_of
from sci_forms.mapping.edition import Edition, built_in, form_number
from sci_forms.model.schema import PERIOD, parent
from sci_forms.model.tabs import LONGEST_NAME, Tab
from sci_forms.model.terms import families
from sci_forms.model.values import Attachment
from sci_forms.reading.books.grid import LAST_ROW, column_letters
from sci_forms.reading.sheets.see.wording import HELP_SHEET, HINT, is_ditto, speaks_of_total
from sci_forms.vocabulary.matcher import UNREAD

PASTEABLE = (b"\x89PNG", b"\xff\xd8", b"GIF8")
_HEAD_ROW = 3
_DARK, _PALE = PatternFill("solid", fgColor="1F3864"), PatternFill("solid", fgColor="DDE4F0")
_RULE = Side("thin", color="B4BCCB")
_RULED = Border(left=_RULE, right=_RULE, top=_RULE, bottom=_RULE)
_TOP = Alignment(horizontal="left", vertical="top", wrap_text=True)
_PLAIN, _BOLD = Font(name="Arial", size=10), Font(name="Arial", size=10, bold=True)
_TITLE = Font(name="Arial", size=14, bold=True, color="1F3864")
_HINT = Font(name="Arial", size=9, color="595959")
_WHITE = Font(name="Arial", size=10, bold=True, color="FFFFFF")
_LINK = Font(name="Arial", size=10, color="0563C1", underline="single")
_LINE_HEIGHT = 13
_LONGEST_PROMPT = 255  # Excel calls a file with a longer one damaged
_WIDTH = 24
_KIND_WIDTH = {"moment": 18, "tick": 13, "term": 18}
_KIND_HINTS = {
    "moment": "template.hint-moment",
    "term": "template.hint-choice",
    "tick": "template.hint-choice",
}


def write_workbook(
    data: Plain, edition: Edition, sheets: list[Tab], wanted: Wanted, rest: Sequence[list[str]] = ()
) -> bytes:
    """`wanted` says which fields get a column, and the `rest` gets a sheet of its own.

    Pictures in `data` must be `PASTEABLE`.
    """
    writer = _Writer(edition)
    tabs = [(tab, columns) for tab in sheets if (columns := columns_of(tab, edition, wanted))]
    writer.instructions([tab for tab, _ in tabs])
    for tab, columns in tabs:
        fill = writer.table if tab.rows else writer.labelled
        rows = rows_of(tab, data, edition.language)
        unread = {head: None for row in rows for head in row if isinstance(head, Unread)} if tab.rows else {}
        fill(writer.sheet(tab), tab, [*columns, *(Column(head, None, head, True) for head in unread)], rows)
    if rest:
        writer.unread(rest)
    for sheet in writer.book.worksheets:
        _fit_rows(sheet)
    writer.book.move_sheet(writer.lists, len(tabs) + bool(rest))
    stream = io.BytesIO()
    writer.book.save(stream)
    return stream.getvalue()


def _put(sheet: Worksheet, row: int, column: int, value: str | int | None, font: Font = _PLAIN) -> Cell:
    cell = sheet.cell(row, column)
    assert isinstance(cell, Cell)
    if isinstance(value, str):
        cell.value = re.sub(
            "_(?=x[0-9A-Fa-f]{4}_)|[\x00-\x08\x0b\x0c\x0e-\x1f]", lambda c: f"_x{ord(c[0]):04X}_", value
        )
        cell.data_type = "s"  # else `=1+1` would be a formula and `#N/A` an error
    else:
        cell.value = value
    cell.font = font
    return cell


def _paste(sheet: Worksheet, row: int, column: int, picture: Attachment, width: int, height: int) -> None:
    image = Image(io.BytesIO(picture.data))
    image.format = "jpeg" if image.format == "mpo" else image.format  # a phone's JPEG, kept as it is
    scale = min(width / image.width, height / image.height)
    image.width, image.height = max(1, round(image.width * scale)), max(1, round(image.height * scale))
    sheet.add_image(image, f"{column_letters(column)}{row}")
    sheet.row_dimensions[row].height = max(sheet.row_dimensions[row].height or 0, height * 0.75 + 4)


class _FittedRow(RowDimension):
    """A height that Excel goes on fitting as the row is edited."""

    @property
    def customHeight(self) -> bool:
        return False


def _fit_rows(sheet: Worksheet) -> None:
    """Not every program fits a row to its wrapped text on opening."""
    for number, cells in enumerate(sheet.iter_rows(), 1):
        wrapped = [
            cell for cell in cells if isinstance(cell, Cell) and cell.value and cell.alignment.wrap_text
        ]
        lines = max((_lines(cell, sheet) for cell in wrapped), default=1)
        height = min(lines * _LINE_HEIGHT + 5, 409)
        if fixed := sheet.row_dimensions[number].height:
            sheet.row_dimensions[number].height = max(fixed, height)
        else:
            sheet.row_dimensions[number] = _FittedRow(sheet, number, ht=height)


def _lines(cell: Cell, sheet: Worksheet) -> int:
    width = int(sheet.column_dimensions[cell.column_letter].width * (0.95 if cell.font.b else 1.12))
    return sum(
        len(textwrap.wrap(line, width)) or 1 if len(line) > width else 1
        for line in str(cell.value).split("\n")
    )


def _hint(column: Column, lang: str) -> str:
    if isinstance(column.path, Unread):
        return say("template.hint-unread", lang)
    if column.field is None:
        return say("template.hint-section", lang)
    by_kind = _KIND_HINTS.get(column.field.kind)
    return column.field.hint.text(lang) or (say(by_kind, lang) if by_kind else "")


class _Writer:
    def __init__(self, edition: Edition) -> None:
        self.edition, self.lang = edition, edition.language
        self.book = Workbook()
        self.book.properties.creator = "sci-forms"
        self.book.properties.language = self.lang
        self.lists: Worksheet = self.book.create_sheet(say("template.lists", self.lang))
        self.lists.sheet_state = "hidden"
        _put(self.lists, 1, 1, HELP_SHEET)
        self.ranges: dict[tuple[str, ...], str] = {}
        self.typed_in: dict[
            str, str
        ] = {}  # the range of each column, for a later one that suggests its values
        self.names: dict[Tab, str] = {}

    def words(self, tab: Tab) -> tuple[str, str, str]:
        """The tab's name, title and hint."""
        if tab not in self.names:
            taken = {name.casefold() for name in (*self.names.values(), *self.book.sheetnames)}
            name = tab.name(self.lang)
            others = (f"{name[: LONGEST_NAME - 4]} {number}" for number in count(2))
            self.names[tab] = next(each for each in chain([name], others) if each.casefold() not in taken)
        advice = tab.sheet.hint.text(self.lang) or say("template.hint-rows", self.lang)
        return self.names[tab], tab.title(self.lang), advice

    def instructions(self, tabs: list[Tab]) -> None:
        sheet = self.book.worksheets[0]
        sheet.title = say("template.instructions", self.lang)
        self.page(sheet)
        sheet.sheet_view.showGridLines = False
        sheet.column_dimensions["A"].width, sheet.column_dimensions["B"].width = 24, 105
        _put(sheet, 1, 1, f"{HELP_SHEET} · {self.edition.settings.title}", _TITLE)
        steps = [line.split(" | ") for line in say("template.steps", self.lang).splitlines()]
        for row, (lead, text) in enumerate(steps, 3):
            _put(sheet, row, 1, lead, _BOLD).alignment = _TOP
            _put(sheet, row, 2, text).alignment = _TOP
        top = len(steps) + 4
        for column, head in enumerate(say("template.contents", self.lang).split(" | "), 1):
            _put(sheet, top, column, head, _WHITE).fill = _DARK
        for row, (name, _, advice) in enumerate(map(self.words, tabs), top + 1):
            link = _put(sheet, row, 1, name, _LINK)
            link.hyperlink = Hyperlink(link.coordinate, location=f"'{name}'!A1")
            for cell in (link, _put(sheet, row, 2, advice)):
                cell.alignment, cell.border = _TOP, _RULED

    def unread(self, rows: Sequence[list[str]]) -> None:
        sheet: Worksheet = self.book.create_sheet(say("template.unread", self.lang))
        self.page(sheet)
        _put(sheet, 1, 1, f"{UNREAD} sci-forms · {say('template.unread-heading', self.lang)}", _BOLD)
        for number in range(1, max(map(len, rows)) + 1):
            sheet.column_dimensions[column_letters(number)].width = _WIDTH
        for row, texts in enumerate(rows, _HEAD_ROW):
            for column, text in enumerate(texts, 1):
                if text:
                    _put(sheet, row, column, text, _PLAIN if column > 1 else _HINT).alignment = _TOP

    def page(self, sheet: Worksheet) -> None:
        sheet.page_setup.orientation = "landscape"
        sheet.page_setup.paperSize = 9 if self.edition.settings.paper == "a4" else 1
        sheet.page_setup.fitToHeight = 0
        assert sheet.sheet_properties.pageSetUpPr
        sheet.sheet_properties.pageSetUpPr.fitToPage = True

    def sheet(self, tab: Tab) -> Worksheet:
        name, title, advice = self.words(tab)
        sheet: Worksheet = self.book.create_sheet(name)
        self.page(sheet)
        in_pai = {form_number(part.form) for part in self.edition.settings.pai}
        is_needed = form_number(tab.form) in in_pai or tab.sheet.offered == "always"
        sheet.sheet_properties.tabColor = "C55A11" if is_needed else "8497B0"
        _put(sheet, 1, 1, title, _TITLE)
        _put(sheet, 2, 1, f"{HINT} {advice}", _HINT).alignment = Alignment(vertical="top")
        sheet.row_dimensions[1].height, sheet.row_dimensions[2].height = 22, 20
        return sheet

    def head(self, sheet: Worksheet, row: int, number: int, column: Column) -> None:
        cell = _put(sheet, row, number, column.head, _BOLD if column.optional else _WHITE)
        cell.fill, cell.border = _PALE if column.optional else _DARK, _RULED
        cell.alignment = Alignment(vertical="center", wrap_text=True)

    def value(self, sheet: Worksheet, row: int, column: int, value: object, room: tuple[int, int]) -> Cell:
        if isinstance(value, Attachment):
            _paste(sheet, row, column, value, *room)
        cell = _put(sheet, row, column, value if isinstance(value, str | int) else None)
        # As text, Excel leaves 0700, 154.250 and 03/04/2026 alone, whatever its region.
        cell.number_format, cell.alignment = "General" if isinstance(value, int) else "@", _TOP
        if isinstance(value, str) and value and (is_ditto(value) or speaks_of_total(value)):
            cell.quotePrefix = True  # so that it is read back as this text, and not as a sign
        return cell

    def table(self, sheet: Worksheet, tab: Tab, columns: list[Column], rows: list[Row]) -> None:
        for number, column in enumerate(columns, 1):
            letters, field = column_letters(number), column.field
            width = field.width or _KIND_WIDTH.get(field.kind, _WIDTH) if field else _WIDTH
            width = max(width, *(len(word) + 3 for word in column.head.split()), len(column.head) // 3 + 4)
            whole = sheet.column_dimensions[letters]
            whole.width, whole.number_format, whole.alignment = width, "@", _TOP
            whole.font = _PLAIN
            self.head(sheet, _HEAD_ROW, number, column)
            self.guide(sheet, tab, column, f"{letters}{_HEAD_ROW + 1}:{letters}{LAST_ROW}")
            self.typed_in[column.path] = f"'{sheet.title}'!${letters}${_HEAD_ROW + 1}:${letters}$500"
            for row, values in enumerate(rows, _HEAD_ROW + 1):
                if column.path in values:
                    self.value(sheet, row, number, values[column.path], (width * 7, 110))
        sheet.freeze_panes = (
            f"{'B' if columns[0].path == PERIOD and len(columns) > 8 else 'A'}{_HEAD_ROW + 1}"
        )
        sheet.print_options.gridLines = True
        sheet.print_title_rows = f"{_HEAD_ROW}:{_HEAD_ROW}"

    def labelled(self, sheet: Worksheet, tab: Tab, columns: list[Column], rows: list[Row]) -> None:
        for letters, width in zip("ABC", (40, 70, 70), strict=True):
            sheet.column_dimensions[letters].width = width
        sheet.sheet_view.showGridLines = False
        # Further rows are further signers, whose labels come again before the map.
        first, *more = rows or [{}]
        lines = [(column, first.get(column.path)) for column in columns]
        signers = [column for column in columns if tab.schema.is_signer(parent(column.path))]
        end = max((index + 1 for index, column in enumerate(columns) if column in signers), default=0)
        lines[end:end] = [(column, values.get(column.path)) for values in more for column in signers]
        for row, (column, value) in enumerate(lines, _HEAD_ROW):
            self.head(sheet, row, 1, column._replace(optional=column.optional or column.path == "format"))
            assert column.field
            is_picture = column.field.kind == "file"
            room = (480, 340) if is_picture and column.field.column == "last" else (220, 70)
            self.value(sheet, row, 2, value, room).border = _RULED
            if is_picture and not isinstance(value, Attachment):
                sheet.row_dimensions[row].height = room[1] * 0.75
            if advice := _hint(column, self.lang):
                _put(sheet, row, 3, f"{HINT} {advice}", _HINT).alignment = _TOP
            self.guide(sheet, tab, column, f"B{row}", prompt=False)

    def guide(self, sheet: Worksheet, tab: Tab, column: Column, cells: str, prompt: bool = True) -> None:
        """A drop-down, and a hint that shows when a cell is chosen. Other text is never refused."""
        source = self.typed_in.get(column.field.suggests if column.field else "") or self.choices(tab, column)
        advice = _hint(column, self.lang) if prompt else ""
        if source or advice:
            rule = DataValidation(type="list", formula1=source) if source else DataValidation()
            rule.allow_blank, rule.showErrorMessage = True, False
            rule.showInputMessage, rule.prompt = bool(advice), advice[:_LONGEST_PROMPT] or None
            rule.add(cells)
            sheet.add_data_validation(rule)

    def choices(self, tab: Tab, column: Column) -> str:
        """The range, on the hidden sheet, of the words that the field takes."""
        field, lang = column.field, self.lang[:2]
        if isinstance(column.path, Unread):
            return ""
        if field is None:
            words = tuple(tab.schema[each].label.text(lang) for each in tab.sheet.rows)
        elif field.path == "edition":
            words = tuple(built_in())
        elif field.kind == "tick":
            words = (say("print.yes", lang), say("print.no", lang))
        elif field.kind == "term":
            words = tuple(term[lang] for term in families()[field.terms].values())
        else:
            return ""
        if words not in self.ranges:
            number = len(self.ranges) + 1
            for row, word in enumerate(words, 2):
                _put(self.lists, row, number, word)
            letters = column_letters(number)
            self.ranges[words] = f"'{self.lists.title}'!${letters}$2:${letters}${len(words) + 1}"
        return self.ranges[words]
