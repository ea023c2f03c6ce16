"""One sheet, from its layout to its named values."""

from dataclasses import replace
from pathlib import Path

from sci_forms.model.schema import PERIOD, is_under, last, parent
from sci_forms.reading.books.grid import Book, Sheet
from sci_forms.reading.sheets.fates import Fate
from sci_forms.reading.sheets.name.captions import is_called
from sci_forms.reading.sheets.name.context import Context
from sci_forms.reading.sheets.name.evidence import share
from sci_forms.reading.sheets.name.lexicon import Lexicon
from sci_forms.reading.sheets.name.named import DAY, TAB, NamedSheet, Page, Value
from sci_forms.reading.sheets.name.pages import PageWriter
from sci_forms.reading.sheets.name.parts import Part, PartFinder
from sci_forms.reading.sheets.name.pictures import by_label
from sci_forms.reading.sheets.name.roster import name_leader, unit_of_leader
from sci_forms.reading.sheets.name.senses import forms_by_heads
from sci_forms.reading.sheets.name.titles import caption_values, topic_keys
from sci_forms.reading.sheets.see.layout import Cell, Label, Layout, Sense, Table
from sci_forms.reading.sheets.see.shapes import is_datum
from sci_forms.reading.sheets.see.wording import HELP_SHEET
from sci_forms.reading.sheets.thresholds import LOOK_AHEAD, MOST
from sci_forms.vocabulary.matcher import UNREAD

_MAP = "briefing.map"
_SHORTEST_NAME = 3  # characters; "a.xlsx" says nothing


def nature_of(sheet: Sheet, lexicon: Lexicon) -> str:
    """Why the sheet need not be looked at, if its name or its first line says so."""
    first = [text for cells in list(sheet.rows.values())[:LOOK_AHEAD] for text in cells.values()]
    if any(text.startswith(HELP_SHEET) for text in first):
        return "help"
    if sheet.name and lexicon.vocabulary.is_ignored(sheet.name):
        return "ignored"
    return "unknown-sheet" if first and first[0].startswith(f"{UNREAD} sci-forms") else ""


def names_of(sheet: Sheet, book: Book) -> list[str]:
    """What may say which form it is. The file's name counts too for a sheet that is alone in it."""
    names = (sheet.name, Path(sheet.file).stem if _is_alone(book) else "")
    return [name for name in names if len(name) >= _SHORTEST_NAME]


def _is_alone(book: Book) -> bool:
    return sum(bool(sheet.rows) for sheet in book.sheets) == 1


def name_sheet(book: Book, layout: Layout, context: Context) -> NamedSheet:
    sheet, lexicon = context.sheet, context.lexicon
    result = NamedSheet(sheet, context.ledger, lexicon.schema)
    if _is_map(sheet, lexicon):
        _take_map(result)
    elif not sheet.rows:
        result.nature = "unknown-sheet" if sheet.pictures else "empty"
    else:
        parts = PartFinder(context, layout).parts()
        result.nature = _nature_by_content(sheet, layout, parts, _is_alone(book))
        if result.nature != "lists":
            result.ledger.mark_all(layout.furniture, Fate("furniture"))
            _write_pages(parts, context, result)
    return result


def _take_map(result: NamedSheet) -> None:
    (picture,) = result.sheet.pictures
    corner = Cell(max(picture.area.top, 1), max(picture.area.left, 1), "")
    result.pages = [Page([Value(_MAP, picture.attachment, corner, Fate("value", _MAP))])]
    result.forms = [result.schema[_MAP].form]
    result.ledger.mark_all(result.ledger.unmarked(), Fate("title"))


def _is_map(sheet: Sheet, lexicon: Lexicon) -> bool:
    field = lexicon.schema[_MAP]
    is_named = lexicon.vocabulary.named(lexicon.schema["briefing"], sheet.name) is field
    return len(sheet.pictures) == 1 and len(sheet.rows) < 2 and is_named


def _nature_by_content(sheet: Sheet, layout: Layout, parts: list[Part], is_alone: bool) -> str:
    if layout.is_template:
        return "form"
    has_only_choices = not is_alone and _has_only_choices(layout)
    if _feeds_drop_downs(sheet) or (
        has_only_choices and is_called("lists", sheet.name) and len(sheet.name.split()) < 3
    ):
        return "lists"
    if is_called("help", sheet.name) or (has_only_choices and _is_ragged(layout)):
        return "unknown-sheet"
    return "form" if any(part.is_form for part in parts) else "unknown-sheet"


def _feeds_drop_downs(sheet: Sheet) -> bool:
    """A drop-down may also draw on real data, such as the codes of a 211, but then on little of it."""
    if not sheet.list_sources:
        return False
    cells = [(row, column) for row, own in list(sheet.rows.items())[1:] for column in own]
    offered = sum(
        any(a.top <= row <= a.bottom and a.left <= column <= a.right for a in sheet.list_sources)
        for row, column in cells
    )
    return offered >= MOST * len(cells)


def _columns(layout: Layout) -> list[list[str]]:
    tables = (block for block in layout.blocks if isinstance(block, Table))
    return [[row.cells[c] for row in table.rows if c in row.cells] for table in tables for c in table.heads]


def _has_only_choices(layout: Layout) -> bool:
    """In a list of choices no value comes twice, and none is a time, a count or a code."""
    if any(
        isinstance(block, Label) and block.sense & Sense.BLOCK and block.in_line() for block in layout.blocks
    ):
        return False
    columns = _columns(layout)
    has_data = any(
        share(texts, is_datum) > MOST or share(texts, _is_code) > MOST
        for texts in columns
        if texts[:1] != ["1"]
    )
    return bool(columns) and not has_data and all(len(set(texts)) == len(texts) for texts in columns)


def _is_code(text: str) -> bool:
    return len(text.split()) == 1 and text[-1].isdigit()


def _is_ragged(layout: Layout) -> bool:
    """Whether the columns end at several heights and the first is not the longest, unlike records."""
    lengths = [len(texts) for texts in _columns(layout)]
    return len(set(lengths)) > 2 and lengths[0] < max(lengths)


def _write_pages(parts: list[Part], context: Context, result: NamedSheet) -> None:
    result.first_row = min(part.first_row for part in parts)
    result.record = parts[0].topic.heading.path
    # Above the first label is the letterhead. A picture that is not anchored to a cell has no row at all.
    pictures = [each for each in context.sheet.pictures if not 0 < each.area.top < result.first_row]
    pictures.sort(key=lambda picture: picture.area)
    anchors = []
    for part in parts:
        context.tabled, context.has_times = part.tabled, _has_times(part)
        writer = PageWriter(context, part, result, pictures)
        pages = writer.write()
        anchors += writer.anchors
        if result.nature == "form":
            _add_from_tab(pages, part, context)
            _give_units_to_leaders(writer)
            result.pages += pages
            _note_forms(part, context.lexicon, result)
    result.unused_pictures = [picture.attachment for picture in pictures if not by_label(picture, anchors)]


def _has_times(part: Part) -> bool:
    tables = [placed.choice.columns for placed in part.tables if placed.choice.columns]
    fields = (field for columns in tables for field in columns.fields().values())
    return any(field.kind == "moment" for field in fields) or any(each.panel.needs for each in tables)


def _give_units_to_leaders(writer: PageWriter) -> None:
    holder = writer.part.topic.heading.path
    for page, line in writer.posts:
        heading = {last(value.path): value for value in page.labelled if parent(value.path) == holder}
        line[:] = unit_of_leader(line, heading)
    for page in writer.pages:
        name_leader(page.labelled, holder, writer.lexicon)


def _note_forms(part: Part, lexicon: Lexicon, result: NamedSheet) -> None:
    form = part.topic.form
    result.forms.append(form)
    if part.rival:
        result.rivals.append((form, part.rival))
    tabled = {placed.choice.columns.kind.form for placed in part.tables if placed.choice.columns}
    unnumbered = ({form} | tabled) - ({form} if part.is_numbered else set())
    for each in sorted(unnumbered & lexicon.rare):
        if lexicon.topics[each].heading.is_per_period and each not in forms_by_heads(result.sheet, lexicon):
            result.rare_forms.append(each)


def _add_from_tab(pages: list[Page], part: Part, context: Context) -> None:
    """The tab's name gives the period, the day or the unit that the sheet itself does not."""
    if context.is_template or not context.sheet.name:
        return
    given = {value.path for page in pages for values in (page.labelled, *page.lines) for value in values}
    keys = topic_keys(part.topic, context)
    is_keyed = any(key.path in given for key in keys if key.looks == "unit" or key.kind == "term")
    may_guess = not is_keyed and any(is_under(path, part.topic.heading.path) for path in given)
    for value in caption_values(
        TAB._replace(text=context.sheet.name), keys, context, may_guess, is_title=False
    ):
        if value.path == DAY:
            pages[0].day = pages[0].day or value
        elif value.path not in given:
            pages[0].labelled.insert(0, value)
        elif (
            value.path == PERIOD
            and value.fate.reason == "value"
            and len(pages) == 1
            and pages[0].value_at(PERIOD)
        ):
            pages[0].labelled.append(replace(value, weak=True))
