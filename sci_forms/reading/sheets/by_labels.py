"""A workbook with no set-up: each sheet is taken as the form that explains most of its labels."""

import re
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

from sci_forms.base.findings import Findings, Place
from sci_forms.base.text import fold
from sci_forms.model.schema import Schema
from sci_forms.reading.books.grid import LAST_ROW, Book, Sheet
from sci_forms.reading.nodes import Node
from sci_forms.reading.sheets.assembling import Assembly
from sci_forms.reading.sheets.meanings import topics
from sci_forms.reading.sheets.paths import field_named, reading_with
from sci_forms.reading.sheets.pictures import place_pictures
from sci_forms.reading.sheets.scan import Scan, is_heading
from sci_forms.reading.sheets.unused import report_unused
from sci_forms.reading.sheets.wording import HELP_SHEET, form_in_name, form_in_title, is_furniture

_SAMPLE = 80  # rows that are tried as every form
_ABOUT_FORMS = re.compile(r"(\w+ )?(instruccion|instructivo|instruco|instruction|ayuda|ajuda|leame|leia)")


def read_sheet(book: Book, sheet: Sheet, schema: Schema, findings: Findings) -> Node | None:
    """The sheet's part of the incident, if it has one."""
    with reading_with(schema):
        return _read_sheet(book, sheet, findings)


def _read_sheet(book: Book, sheet: Sheet, findings: Findings) -> Node | None:
    if len(sheet.pictures) == 1 and len(sheet.rows) < 2 and field_named("briefing", sheet.name) == "map":
        attachment = sheet.pictures[0].attachment
        return Node(
            {"briefing": Node({"map": Node(attachment, attachment.place)}, attachment.place)},
            attachment.place,
        )
    scans = list(scans_of(book, sheet, findings))
    if not scans:
        return None
    if sheet.hidden:
        findings.add("book.hidden-sheet", Place(sheet.file, sheet.name))
    assembly = Assembly(sheet, findings)
    for scan in scans:
        if scan.topic.form == "203" and any(form_in_name(other.name) == "202" for other in book.sheets):
            _leave_sign_off(scan)
        report_unused(scan, findings)
        for copy in scan.copies:
            assembly.add_copy(copy)
    return assembly.node()


def _leave_sign_off(scan: Scan) -> None:
    """A period has one preparer and one time of preparation, and those are its 202's."""
    for copy in scan.copies:
        own = [value for value in copy.labelled if value.path.startswith("periods.prepared_")]
        scan.loose |= {(value.row, value.column): value.text for value in own if isinstance(value.text, str)}
        copy.labelled = [value for value in copy.labelled if value not in own]


def scans_of(book: Book, sheet: Sheet, findings: Findings) -> Iterator[Scan]:
    rows = list(sheet.rows)
    if any(text.startswith(HELP_SHEET) for row in rows[:5] for text in sheet.rows[row].values()):
        return
    alone = sum(bool(other.rows) for other in book.sheets) == 1
    names = [sheet.name, Path(book.file).stem] if alone else [sheet.name]
    starts = [*_starts(sheet), (LAST_ROW + 1, "")]
    for (top, titled), (end, _) in pairwise(starts):
        own = [row for row in rows if top <= row < end]
        pictures = [picture for picture in sheet.pictures if top <= picture.area.top < end]
        scan = None if _ABOUT_FORMS.match(fold(sheet.name)) else _best(sheet, own, titled, names, findings)
        if scan:
            place_pictures(scan, pictures, findings)
            boxes = ((area, text) for area, text in sheet.text_boxes if scan.first_row < area.top < end)
            scan.loose |= {area[:2]: text for area, text in boxes if not is_furniture(text)}
            yield scan
        elif own or pictures:
            findings.add("sheet.unused", Place(sheet.file, sheet.name, f"A{top}" if top > 1 else ""))


def _starts(sheet: Sheet) -> list[tuple[int, str]]:
    """Where each form begins, since one sheet may hold different forms under their titles."""
    boxed = next(filter(None, (form_in_title(text) for _, text in sheet.text_boxes)), "")
    starts = [(1, "")]
    for row, cells in sheet.rows.items():
        texts = list(cells.values()) if len(cells) < 3 else []
        form = next(
            filter(None, (form_in_title(text) for text in texts if any(map(str.isdecimal, text[:20])))), ""
        )
        if form and not starts[-1][1] and row < 12:
            starts[-1] = (1, form)
        elif form in topics() and form != starts[-1][1] and len(texts) == 1 and is_heading(texts[0], form):
            starts.append((row, form))
    return [(1, starts[0][1] or boxed), *starts[1:]]


def _best(sheet: Sheet, rows: list[int], titled: str, names: list[str], findings: Findings) -> Scan | None:
    titles = [
        *names,
        *(text for row in rows[:4] if len(sheet.rows[row]) < 4 for text in sheet.rows[row].values()),
    ]
    hints = [*names, *filter(is_furniture, titles)]  # the last: a bare "SCI-202"
    numbered = next((form for form in (titled, *map(form_in_name, hints)) if form in topics()), "")
    name = " ".join(names)

    def scan(form: str, sample: list[int]) -> Scan:
        named = form == numbered or (not numbered and any(map(topics()[form].is_title, titles)))
        return Scan(sheet, sample, topics()[form], named, name)

    # Most sheets say which form they are, and trying the others would only cost time.
    first = scan(numbered or "incident", rows[:_SAMPLE])
    if not (first.named and first.score and _explains_all(first)):
        tried = [scan(form, rows[:_SAMPLE]) for form in topics()]
        ranked = sorted(filter(_is_convincing, tried), key=lambda each: -_weight(each))
        if not ranked:
            return None
        first = ranked[0]
        if len(ranked) > 1 and _weight(ranked[1]) == _weight(first) and _differ(first, ranked[1]):
            place = Place(sheet.file, sheet.name)
            findings.add("sheet.form-guessed", place, form=first.topic.form, other=ranked[1].topic.form)
    return first if len(rows) <= _SAMPLE else scan(first.topic.form, rows)


def _explains_all(scan: Scan) -> bool:
    return not scan.loose and all(table.heads.keys() <= table.columns.keys() for table in scan.tables)


def _is_convincing(scan: Scan) -> bool:
    named = "incident.name" in scan.paths and any(
        value.path == "incident.name" and "incident" in fold(str(value.text))
        for value in scan.copies[0].labels
    )
    return bool(scan.tables) or named or len(scan.paths) >= (1 if scan.named else 3)


def _weight(scan: Scan) -> float:
    """A title settles a tie, and so does a period, which a 201 has not; one more label outweighs both."""
    columns = (target.path for table in scan.tables for target in table.columns.values())
    has_period = any(path.startswith("periods.") for path in (*scan.paths, *columns))
    return scan.score + 0.6 * scan.named - 0.3 * (has_period and scan.topic.form == "201")


def _differ(one: Scan, other: Scan) -> bool:
    return one.paths != other.paths or [t.path for t in one.tables] != [t.path for t in other.tables]
