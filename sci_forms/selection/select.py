"""Fills each block of a mapping with its content."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

from sci_forms.base.findings import Findings
from sci_forms.base.text import fold
from sci_forms.mapping import spec
from sci_forms.mapping.form import Form
from sci_forms.model.answers import parse_tick
from sci_forms.model.incident import Signer
from sci_forms.model.values import Attachment, Term
from sci_forms.reading.attachments import count_pages
from sci_forms.reading.options import Chosen
from sci_forms.selection.command import standing
from sci_forms.selection.content import Content, Filled, Rows, Sheet, Signatory
from sci_forms.selection.coverage import printed_by
from sci_forms.selection.flat_blocks import cell_blocks, covers_for
from sci_forms.selection.instances import instances, is_per_period, subject_name
from sci_forms.selection.paths import ITSELF, Slot, doubts_in, follow, has_content, parse
from sci_forms.selection.rest import rest_of
from sci_forms.selection.safety import with_safety
from sci_forms.selection.scope import Scope

TICK = "X"
_ON_EVERY_COPY, _TICKED = (spec.Signature, spec.PageNumber), (spec.Tick, spec.Choice)
_WHOLE_CAPTION = ("name", "position", "at")
_TYPED_NUMBER = re.compile(r"\d{1,2}[.)-]+ ")
_INDENT = " " * 9  # clear of the text that follows "10. "


def select_all(form: Form, scope: Scope, findings: Findings) -> list[Filled]:
    """Every instance of the form; with none, one that holds just its header, for filling by pen."""
    printed_by(form.mapping, scope.schema)
    return [select(form, each, findings) for each in instances(form.mapping, scope) or [scope]]


def select(form: Form, scope: Scope, findings: Findings, data: dict[str, Any] | None = None) -> Filled:
    """One instance. `data` holds the flat keys of a mapping that reads no incident."""
    mapping = form.mapping
    if data is None:
        printed_by(mapping, scope.schema)
    if mapping.language:
        scope = replace(scope, style=replace(scope.style, language=mapping.language))
    values = _Values(mapping, scope, findings)
    items = values.items((mapping.slots,), data) if mapping.slots else []
    replaced = covers_for(form, data, findings) if data else ()
    added = (*replaced, *cell_blocks(form, data)) if data else ()
    sheets = []
    for page in _pages_with(form, added) if added else _pages_of(form):
        for first in range(0, max(len(items), 1), page.slots) if page.slots else [0]:
            sheets.append(Sheet(page.number, values.of_page(page, items[first:], first == 0, data)))
    name, subject = scope.whole.incident.name, subject_name(mapping, scope)
    if data is not None:
        return Filled(form, scope.style.language, name, subject, sheets, replaced)
    sheets, passages = with_safety(sheets, form, scope, findings)
    period = _period_name(mapping, scope)
    return Filled(form, scope.style.language, name, subject, sheets, period=period, safety=passages)


class _BlankPage(NamedTuple):
    number: int
    blocks: list[spec.Block]
    keys: list[str]  # for each block, the one path whose text it prints as it is, if there is such a path
    slots: int  # how many of the mapping's `slots` one copy takes


@lru_cache(maxsize=64)
def _pages_of(form: Form) -> list[_BlankPage]:
    return _pages_with(form, ())


def _pages_with(form: Form, added: Sequence[spec.Block]) -> list[_BlankPage]:
    numbers = form.mapping.pages
    on_page: dict[int, list[spec.Block]] = {number: [] for number in numbers}
    for block in (*form.mapping.blocks, *added):
        # A block without a box belongs to no page; it rides with the first.
        on_page[block.page if block.page in on_page else numbers[0]].append(block)
    return [
        _BlankPage(number, blocks, list(map(_only_key, blocks)), max((b.slot for b in blocks), default=0))
        for number, blocks in on_page.items()
    ]


def _only_key(block: spec.Block) -> str:
    if not isinstance(block, spec.Text) or block.slot or len(block.value) != 1:
        return ""
    key = block.value[0]
    return key if key != ITSELF and parse(key) == (Slot((key,), ""),) else ""


def _period_name(mapping: spec.Mapping, scope: Scope) -> str:
    """A form that is not one of a period's may still name one, as the release of a unit does."""
    belongs = is_per_period(mapping, scope.schema) or "periods.number" in printed_by(mapping, scope.schema)
    number = (scope.subject.get("period") if scope.subject else None) or scope.period.number
    return scope.style.say("period", number=number) if belongs and number else ""


def repeats(block: spec.Block, mapping: spec.Mapping) -> bool:
    """Whether it prints on every copy of its page. A tick box that was empty on a copy would say no."""
    kind = type(block)
    return block.repeat or kind in _ON_EVERY_COPY or (kind in _TICKED and mapping.each != "data")


class _Values:
    def __init__(self, mapping: spec.Mapping, scope: Scope, findings: Findings) -> None:
        self.mapping, self.scope, self.findings = mapping, scope, findings

    def of_page(
        self, page: _BlankPage, items: Sequence[object], is_first: bool, data: dict[str, Any] | None
    ) -> list[tuple[spec.Block, Content]]:
        # Most blocks of flat data print one key's text, which takes no path to find.
        typed = map(data.get, page.keys) if data and is_first else [None] * len(page.keys)
        return [
            (block, text if text and type(text) is str else self.on_sheet(block, items, is_first, data))
            for block, text in zip(page.blocks, typed, strict=True)
        ]

    def on_sheet(self, block: spec.Block, items: Sequence[object], is_first: bool, start: object) -> Content:
        if block.slot:
            return self.content(block, items[block.slot - 1]) if block.slot <= len(items) else None
        return self.content(block, start) if is_first or repeats(block, self.mapping) else None

    def content(self, block: spec.Block, start: object) -> Content:
        if isinstance(block, spec.Text):
            return self.text(block.value, start, block.join) or block.default
        if isinstance(block, spec.Tick):
            return _matches(self.first(block.value, start), block.equals)
        if isinstance(block, spec.Choice):
            return self.choice(block, self.first(block.value, start))
        if isinstance(block, spec.Table):
            return self.rows(block, start)
        if isinstance(block, spec.Signature):
            signers = self.items(block.value, start)
            return tuple(filter(any, (self.signatory(block, signer, len(signers) > 1) for signer in signers)))
        found: Content = self.first(block.value, start)
        if isinstance(found, Attachment) and (count := count_pages(found)) > 1:
            self.findings.add("picture.first-page-only", found.place, name=found.name, count=count)
        return found

    def pick(self, slot: Slot, start: object) -> Any:
        for path in slot.paths:
            found = follow(path, start, self.scope)
            if type(found) is str:
                if found:
                    return found
            elif has_content(found):
                self.findings.extend(doubts_in(found))
                return found
        return None

    def first(self, values: tuple[str, ...], start: object) -> Any:
        slots = (piece for value in values for piece in parse(value) if isinstance(piece, Slot))
        return next((found for slot in slots if (found := self.pick(slot, start)) is not None), None)

    def items(self, values: tuple[str, ...], start: object) -> list[Any]:
        found = self.first(values, start)
        return found if isinstance(found, list) else [] if found is None else [found]

    def text(self, values: tuple[str, ...], start: object, join: str) -> str:
        if len(values) == 1:
            return self.line(values[0], start, join)
        return join.join(filter(None, [self.line(value, start, join) for value in values]))

    def line(self, value: str, start: object, join: str) -> str:
        """Text whose paths are all empty is dropped whole, so that no lone label or dash prints."""
        pieces = parse(value)
        if len(pieces) == 1 and type(only := pieces[0]) is Slot:
            return self.scope.style.text(self.pick(only, start), only.part, join)
        texts = [
            self.scope.style.text(self.pick(piece, start), piece.part, join)
            if isinstance(piece, Slot)
            else None
            for piece in pieces
        ]
        if "" in texts and not any(texts):
            return ""
        return "".join(
            str(piece) if text is None else text for piece, text in zip(pieces, texts, strict=True)
        ).strip()

    def choice(self, block: spec.Choice, value: object) -> int | None:
        if value is None:
            return None
        options = list(enumerate(block.options))
        if isinstance(value, Chosen):  # its option may be in another block, on another page
            return next((i for i, option in options if option.equals == value.equals), None)
        found = [i for i, option in options if _matches(value, option.equals)]
        found += [i for i, option in options if option.label and _matches(value, option.label)]
        found += [i for i, option in options if option.equals == "other"]
        if not found:
            known = ", ".join(option.equals for option in block.options)
            label = block.label or block.value[0]
            self.findings.add(
                "print.no-option", block.origin, text=self.scope.style.text(value), label=label, known=known
            )
        return found[0] if found else None

    def rows(self, table: spec.Table, start: object) -> Rows:
        items = self.items(table.value, start)
        if table.rest and not isinstance(start, dict):
            items = rest_of(items, self.mapping, self.scope)
        rows = [tuple([self.cell(column, table, item) for column in table.columns]) for item in items]
        for index, column in enumerate(table.columns):
            if column.numbered and column.value:
                heads = [self.line(column.value[0], item, column.join) for item in items]
                cells = _numbered([row[index] for row in rows], heads)
                rows = [
                    (*row[:index], cell, *row[index + 1 :]) for row, cell in zip(rows, cells, strict=True)
                ]
        return _without_repeats(rows, table) if any(column.once for column in table.columns) else rows

    def cell(self, column: spec.Column, table: spec.Table, item: object) -> str:
        if column.kind == "tick":
            if not _matches(self.first(column.value, item), column.equals):
                return ""
            return f"{TICK} {self.line(column.detail, item, ' ')}".strip() if column.detail else TICK
        text = self.text(column.value, item, column.join) or column.default
        if column.unticked:
            value = self.first((column.unticked,), item)
            ticks = (c for c in table.columns if c.kind == "tick" and c.value == (column.unticked,))
            if not any(_matches(value, tick.equals) for tick in ticks):
                return column.join.join(filter(None, (self.scope.style.text(value), text)))
        return text

    def signatory(self, block: spec.Signature, signer: object, is_one_of_several: bool) -> Signatory:
        if isinstance(signer, Signer) and is_one_of_several:
            # Each needs their name under their own room, even where the blank has another line for names.
            first, _, rest = self.text(block.caption or _WHOLE_CAPTION, signer, "\n").partition("\n")
            caption = "\n".join(filter(None, (first, standing(signer, self.scope), rest)))
            return Signatory(signer.name, caption, signer.signature)
        if isinstance(signer, Signer):
            return Signatory(signer.name, self.text(block.caption, signer, "\n"), signer.signature)
        if isinstance(signer, Attachment):
            return Signatory("", "", signer)
        return Signatory(str(signer), str(signer) if block.caption else "")


def _without_repeats(rows: Rows, table: spec.Table) -> Rows:
    """A unit's work is said on its first row, and not again for each kind of resource."""
    return [
        tuple(
            "" if column.once and row[: index + 1] == above[: index + 1] else row[index]
            for index, column in enumerate(table.columns)
        )
        for row, above in zip(rows, [(), *rows], strict=False)
    ]


def _numbered(cells: list[str], heads: list[str]) -> Iterator[str]:
    """A cell without its first value belongs to the one before. Numbers that were typed are kept."""
    is_typed = any(_TYPED_NUMBER.match(head) for head in heads)
    count = 0
    for cell, head in zip(cells, heads, strict=True):
        indented = cell.replace("\n", f"\n{_INDENT}")
        if head:
            count += 1
            yield indented if is_typed else f"{count}. {indented}"
        else:
            yield indented and _INDENT + indented


def _matches(value: object, equals: str) -> bool:
    if value is None:
        return False
    if isinstance(value, list):
        return equals in map(str, value) if equals else bool(value)
    if isinstance(value, Term):
        return value.key == equals if value.key and equals else not equals or fold(value.text) == fold(equals)
    if isinstance(value, bool):
        return value is (parse_tick(equals) if equals else True)
    text = str(value)
    if not equals:
        return parse_tick(text) is not False
    same_answer = not equals.isdecimal() and parse_tick(text) is parse_tick(equals) is not None
    return same_answer or (fold(text) or text) == (fold(equals) or equals)
