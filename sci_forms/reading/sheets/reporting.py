"""The findings that the fates of a sheet's cells call for."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from sci_forms.base.findings import Findings, Place
from sci_forms.base.messages import Localized, Phrase
from sci_forms.base.text import fold
from sci_forms.model.schema import Schema, Translated, last, parent
from sci_forms.model.terms import families
from sci_forms.reading.books.grid import column_letters
from sci_forms.reading.books.remarks import note_hidden
from sci_forms.reading.sheets.fates import Fate
from sci_forms.reading.sheets.name.named import TAB, NamedSheet
from sci_forms.reading.sheets.see.layout import Cell
from sci_forms.reading.sheets.see.wording import is_furniture
from sci_forms.reading.sheets.thresholds import LONGEST_QUOTE, MOST_LISTED
from sci_forms.vocabulary.matcher import UNREAD
from sci_forms.vocabulary.spelling import without_number


class Rule(NamedTuple):
    code: str
    once_per: str  # `fate` (a column shares one), `row`, `words`, `label` or `sheet`
    needs: str = "text"  # the names that its words use


RULES = {
    "likely-label": Rule("read.head-guessed", "label", "head wording path words"),
    "by-values": Rule("sheet.column-guessed", "label", "head field path words"),
    "stamp": Rule("sheet.stamp-used", "fate", "head field"),
    "guessed": Rule("sheet.value-guessed", "words", "text field"),
    "likely-item": Rule("sheet.item-guessed", "fate", "text other"),
    "list-guessed": Rule("sheet.section-guessed", "fate", "section"),
    "dated": Rule("sheet.dated", "words"),
    "next-day": Rule("sheet.next-day", "sheet", ""),
    "month-first": Rule("sheet.month-first", "sheet", ""),
    "sparse-row": Rule("sheet.row-guessed", "row"),
    "key-struck": Rule("sheet.key-struck", "fate", ""),
    "own-position": Rule("sheet.own-position", "row"),
    "goes-on": Rule("sheet.row-goes-on", "row"),
    "summand": Rule("sheet.columns-added", "fate", "head field"),
    "day-guessed": Rule("sheet.day-guessed", "label"),
    "remark": Rule("sheet.title", "sheet"),
    "total": Rule("sheet.total", "row"),
    "tally": Rule("sheet.tally", "sheet"),
    "example": Rule("sheet.example", "row"),
    "export": Rule("sheet.export-columns", "sheet", "tool heads"),
    "differs": Rule("sheet.differs", "words", "text other"),
    "unknown-column": Rule("sheet.unused-column", "fate", "head advice"),
    "misspelt-column": Rule("sheet.misspelt-head", "fate", "head advice guess"),
    "column-twice": Rule("sheet.column-twice", "fate", "head advice other"),
    "headless": Rule("book.no-head", "fate", "column"),
    "unknown-table": Rule("sheet.unused-table", "fate", "heads"),
    "unknown-label": Rule("sheet.unused-text", "row"),
    "unknown-text": Rule("sheet.unused-text", "row"),
    "not-a-file": Rule("sheet.not-a-file", "fate"),
    "no-section": Rule("sheet.no-section", "fate", ""),
}
_OF_WHOLE_SHEET = {"unknown-sheet": "sheet.unused", "lists": "sheet.lists"}
_COUNTED = {"sheet.unused-text": "sheet.unused-rows"}
_LONGEST_NAME = 30  # characters of a suggested field's name


def report(named: NamedSheet, findings: Findings) -> None:
    sheet = named.sheet
    whole = Place(sheet.file, sheet.name)
    if named.nature in _OF_WHOLE_SHEET:
        findings.add(_OF_WHOLE_SHEET[named.nature], whole)
    if named.nature not in ("form", "mapped"):
        return
    if sheet.hidden and named.nature == "form":
        findings.add("book.hidden-sheet", whole)
    for form, other in dict.fromkeys(named.rivals):
        findings.add("sheet.form-guessed", whole, form=form.upper(), other=other.upper())
    for form in named.rare_forms:
        findings.add("sheet.rare-form-guessed", whole, form=form.upper())
    _report_fates(named, named.schema, findings)
    if named.nature == "form":
        _report_what_lies_over(named, findings)


def _report_fates(named: NamedSheet, schema: Schema, findings: Findings) -> None:
    ledger, sheet = named.ledger, named.sheet
    marked = [(TAB._replace(text=sheet.name), fate) for fate in ledger.of_tab]
    marked += [
        (cell, fate)
        for entries in (ledger.entries(), ledger.outranked())
        for cell, fate in entries
        if fate.reason in RULES
    ]
    groups: dict[tuple[str, object], list[tuple[Cell, Fate]]] = {}
    for cell, fate in sorted(marked, key=lambda pair: pair[0][:2]):
        if rule := RULES.get(fate.reason):
            keys = {
                "fate": fate,
                "row": cell.row,
                "sheet": None,
                "words": (fate.path, fate.evidence, fate.label),
                "label": (last(fate.path), fate.label, cell.column),
            }
            groups.setdefault((rule.code, keys[rule.once_per]), []).append((cell, fate))
    totals, listed = Counter(code for code, _ in groups), Counter[str]()
    for (code, _), group in groups.items():
        cell, fate = group[0]
        place = sheet.place(cell.row, cell.column) if cell.row else Place(sheet.file, sheet.name)
        is_limited = RULES[fate.reason].once_per in ("row", "words")
        listed[code] += 1
        if not is_limited or listed[code] <= MOST_LISTED:
            findings.add(code, place, **_arguments(group, schema))
        elif listed[code] == MOST_LISTED + 1:
            findings.add(_COUNTED.get(code, "sheet.more-alike"), place, count=totals[code] - MOST_LISTED)


def _arguments(group: list[tuple[Cell, Fate]], schema: Schema) -> dict[str, object]:
    """Each finding gets only what its words use, since what it quotes may have to be withheld."""
    cell, fate = group[0]
    code = RULES[fate.reason].code
    if code == "sheet.unused-text":
        return _of_unknown_text(group)
    head = wording_of(fate.label) or column_letters(cell.column)
    field = name_of(fate.path, schema)
    typed = _quoted(dict.fromkeys(each.text for each, _ in group))
    spoken_of = {
        "guessed": fate.evidence,
        "dated": fate.evidence,
        "day-guessed": fate.evidence,
        "likely-item": fate.label,
        "differs": fate.label,
    }
    offered = {
        "head": head,
        "heads": _quoted(dict.fromkeys(each.label for _, each in group)),
        "column": column_letters(cell.column),
        "text": _quoted([spoken_of[fate.reason]]) if fate.reason in spoken_of else typed,
        "field": field,
        "wording": field,
        "path": _teachable(fate.path, schema),
        "words": _in_yaml(head),
        "section": name_of(fate.record, schema),
        "advice": _advice(fate),
        "other": wording_of(fate.evidence) if fate.reason == "column-twice" else _quoted([fate.evidence]),
        "guess": fate.evidence,
        "tool": fate.evidence,
    }
    return {name: offered[name] for name in RULES[fate.reason].needs.split()}


def _of_unknown_text(group: list[tuple[Cell, Fate]]) -> dict[str, object]:
    text = _quoted(dict.fromkeys(cell.text for cell, _ in group))
    labelled = next((fate for _, fate in group if fate.reason == "unknown-label"), None)
    if labelled is None:
        return {"text": text, "advice": Phrase("sheet.advice-move")}
    label = wording_of(labelled.label)
    return {"text": text if label in text else f"{label}: {text}", "advice": _advice(labelled)}


def wording_of(label: str) -> str:
    return " ".join((without_number(label.removeprefix(UNREAD)) or label).split()).rstrip(": ")


def name_of(path: str, schema: Schema) -> Localized | str:
    """What people call the field or the term at a path."""
    if path in schema.fields:
        field, holder = schema[path], schema[parent(path)]
        return (
            Phrase("sheet.within", outer=holder.label, inner=field.label)
            if holder.shape == "signer"
            else field.label
        )
    holder_path = parent(path)
    if schema.kind_at(holder_path) == "term":
        words = families()[schema[holder_path].terms][last(path)]
        return Translated(words["es"], words["pt"], words["en"])
    return Phrase("template.section") if path.endswith("*") else last(path)


def _teachable(path: str, schema: Schema) -> str:
    """A signer's label is taught for the signer, and not for the name."""
    return parent(path) if last(path) == "name" and schema.is_signer(parent(path)) else path


def _advice(fate: Fate) -> Phrase:
    head = wording_of(fate.label)
    name = "_".join(fold(head).split())[:_LONGEST_NAME].strip("_")
    name = name if name[:1].isalpha() else f"n_{name}"
    return Phrase("sheet.advice-teach", record=fate.record, head=_in_yaml(head), name=name)


def _in_yaml(words: str) -> str:
    """As it can be pasted between brackets."""
    is_plain = all(character.isalnum() or character in " ." for character in words)
    return words if is_plain else "'" + words.replace("'", "''") + "'"


def _quoted(texts: Iterable[str]) -> str:
    return " | ".join(" ".join(text.split()) for text in texts)[:LONGEST_QUOTE]


def _report_what_lies_over(named: NamedSheet, findings: Findings) -> None:
    """Hidden rows, comments, text boxes and pictures, which are no cells."""
    sheet = named.sheet
    for table in {each.table: None for each in named.tables if each.record}:
        note_hidden(sheet, [row.number for row in table.records()], findings)
        # A comment on a head is a hint; one on a row may be a correction.
        for area in (area for area in sheet.comments if table.bottom < area.top <= table.end):
            findings.add("sheet.comment", sheet.place(area.top, area.left))
    for area, text in sheet.text_boxes:
        if not 0 < area.top <= named.first_row and not is_furniture(text):
            place = sheet.place(area.top, area.left) if area.top else Place(sheet.file, sheet.name)
            findings.add("sheet.unused-text", place, text=_quoted([text]), advice=Phrase("sheet.advice-move"))
    for picture in named.unused_pictures:
        findings.add("sheet.unused-picture", picture.place)
