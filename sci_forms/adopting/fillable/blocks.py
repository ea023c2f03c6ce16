"""A PDF's fields as a mapping's blocks. Every field keeps its own box, and answers to its own names."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from math import floor
from typing import Any

from sci_forms.adopting.boxes import around, between, rounded
from sci_forms.adopting.fillable.fields import Field
from sci_forms.adopting.fillable.keys import Keys, short_names
from sci_forms.adopting.fillable.labels import LONGEST_LABEL, Label, free_box, head_over, label_beside
from sci_forms.adopting.fillable.tables import Column, FieldTable, find_tables, span_of, stem_of
from sci_forms.base.findings import Findings, Place
from sci_forms.base.text import fold
from sci_forms.layout.text import DIGIT_BOX, PAD_Y
from sci_forms.layout.wrap import LEADING
from sci_forms.mapping import spec

_TWO_LINES = 20.0  # points; a lower field holds one line, whatever its flags say
_TICK_COLUMN_WIDTH = 12.0  # a table takes a narrower column for one with no room
_SMALLEST_TYPE = 4.0
_DIGIT_BOX_TYPE = 5.0  # three digits then fit a tally's square of 9 points
_USUAL_LEAST_TYPE = spec.Mapping(blank="").min_size
_NO_TIP = "undefined"  # Acrobat's tip for a field that it found no label for
_HAS_A_WORD = re.compile(r"[^\W\d_]{2}")


def field_blocks(fields: list[Field], labels: Mapping[int, Sequence[Label]]) -> list[spec.Block]:
    """`labels` has each page's printed text."""
    tables = list(find_tables(fields))
    in_tables = {field for table in tables for column in table.columns for field in column}
    builder = _Builder(fields, labels)
    blocks = [
        block for group in builder.groups if group[0] not in in_tables for block in builder.blocks(group)
    ]
    blocks = _told_apart(blocks) + builder.tables(tables)
    return sorted(blocks, key=lambda block: block.page)


def report_scripts(blocks: Sequence[spec.Block], at: Place, findings: Findings) -> None:
    texts = (block for block in blocks if isinstance(block, spec.Text))
    if keys := dict.fromkeys(block.value[0] for block in texts if block.calculate == "script"):
        findings.add("field.scripts", at, keys=", ".join(keys))


class _Builder:
    def __init__(self, fields: list[Field], labels: Mapping[int, Sequence[Label]]) -> None:
        self.labels = labels
        self.on_page: dict[int, list[Field]] = {}
        by_name: dict[object, list[Field]] = {}
        for field in fields:
            self.on_page.setdefault(field.page, []).append(field)
            by_name.setdefault(field.name or field, []).append(
                field
            )  # boxes without a name are not one field
        self.groups = list(by_name.values())
        self.keys = Keys(name for field in fields for name in field.names)
        short = short_names(field.name for field in fields)
        self.key_of: dict[Field, str] = {}
        for group in self.groups:
            self.key_of |= dict.fromkeys(group, self.keys.new(short[group[0].name], own=group[0].names))

    def labels_by(self, field: Field) -> Sequence[Label]:
        return self.labels.get(field.page, ())

    def identity(self, field: Field) -> dict[str, Any]:
        key = self.key_of[field]
        return {"value": (key,), "names": tuple(name for name in field.names if name != key)}

    def blocks(self, group: list[Field]) -> Iterator[spec.Block]:
        """For the boxes of one field: a choice among them, or the same value in each."""
        if len({field.on_state for field in group if field.kind == "tick"}) > 1:
            yield from self.choices(group)
        else:
            yield from map(self.block, group)

    def block(self, field: Field) -> spec.Block:
        labels = self.labels_by(field)
        common: dict[str, Any] = self.identity(field) | {
            "label": _tip(field) or label_beside(field, labels) or self.key_of[field],
            "page": field.page,
            "box": rounded(free_box(field, labels, self.on_page[field.page])),
            "shows": field.shows,
        }
        if field.kind == "tick":
            return spec.Tick(**common, states=field.states)
        if field.kind == "signature":
            return spec.Signature(**common)
        if field.kind == "picture":
            return spec.Image(**common)
        text = spec.Text(**common, **_text_style(field), repeat=_is_one_line(field))
        return self.calculated(text, field)

    def calculated(self, text: spec.Text, field: Field) -> spec.Text:
        if field.formula is None:
            return text
        operands: list[str] = []
        for name in field.formula.names:
            # A parent's name stands for all of its fields.
            named = [g[0] for g in self.groups if g[0].name == name or g[0].name.startswith(f"{name}.")]
            if not named:  # a hidden field, which only another script can fill
                return replace(text, calculate="script")
            operands += [self.key_of[operand] for operand in named]
        return replace(
            text, calculate=field.formula.operation, of=tuple(operands), decimals=field.formula.decimals
        )

    def choices(self, group: list[Field]) -> Iterator[spec.Choice]:
        captions = {field: label_beside(field, self.labels_by(field)) for field in group}
        values = _option_values(group, captions)
        for buttons in _printings(group):
            options = (
                spec.Option(
                    equals=values[button.on_state],
                    label=captions[button],
                    box=rounded(button.box),
                    states=(button.on_state,) if button.on_state != values[button.on_state] else (),
                )
                for button in buttons
            )
            first = buttons[0]
            yield spec.Choice(
                **self.identity(first),
                label=_tip(first) or self.key_of[first],
                page=first.page,
                shows=next((values[button.on_state] for button in group if button.shows), ""),
                options=tuple(options),
            )

    def tables(self, found: list[FieldTable]) -> list[spec.Block]:
        """A table with the same columns on another page goes on with the same list."""
        lists: dict[tuple[str, ...], str] = {}
        pages_in_use: set[tuple[str, int]] = set()
        blocks: list[spec.Block] = []
        for table in found:
            block = self.table(table)
            heads = tuple(column.value[0] for column in block.columns)
            if heads not in lists or (lists[heads], table.page) in pages_in_use:
                lists[heads] = self.keys.new("rows")
            pages_in_use.add((lists[heads], table.page))
            blocks.append(replace(block, value=(lists[heads],)))
        return blocks

    def table(self, table: FieldTable) -> spec.Table:
        keys, edges = Keys(), table.row_edges
        body = around(map(span_of, table.columns))
        return spec.Table(
            page=table.page,
            box=rounded(between(body.x, edges[0], body.right, edges[-1])),
            row_edges=tuple(round(edge, 1) for edge in edges),
            columns=tuple(self.column(column, keys) for column in table.columns),
        )

    def column(self, fields: Column, keys: Keys) -> spec.Column:
        span, stem, first = span_of(fields), stem_of(fields), fields[0]
        head = head_over(span, self.labels_by(first))
        key = keys.new(stem if _HAS_A_WORD.search(stem) else head or stem)
        if first.kind == "tick" and span.width < _TICK_COLUMN_WIDTH:
            span = span.inset((span.width - _TICK_COLUMN_WIDTH) / 2, 0)
        span = rounded(span)
        return spec.Column(
            label=head or key,
            value=(key,),
            x=span.x,
            width=span.width,
            kind="tick" if first.kind == "tick" else "text",
            align=first.align,
            cells=tuple(map(self.cell, fields)),
        )

    def cell(self, field: Field) -> spec.Cell:
        box = rounded(field.box)
        if field.kind == "tick":
            return spec.Cell(**self.identity(field), box=box, states=field.states)
        return spec.Cell(**self.identity(field), **_text_style(field), box=box)


def _tip(field: Field) -> str:
    return "" if field.tip == _NO_TIP else field.tip[:LONGEST_LABEL]


def _thickness(field: Field) -> float:
    """Its size across its lines of text."""
    return field.box.width if field.turn % 180 else field.box.height


def _is_one_line(field: Field) -> bool:
    return not field.multiline or _thickness(field) < _TWO_LINES


def _least_type(field: Field) -> float | None:
    """How far text may shrink in a field too small for the usual limit."""
    fits = floor((_thickness(field) - 2 * PAD_Y) / LEADING * 2) / 2  # in half points
    if max(field.box.width, field.box.height) < DIGIT_BOX:
        fits = min(fits, _DIGIT_BOX_TYPE)
    return max(fits, _SMALLEST_TYPE) if fits < _USUAL_LEAST_TYPE else None


def _text_style(field: Field) -> dict[str, Any]:
    return {
        "align": field.align,
        "valign": "middle" if _is_one_line(field) else "top",
        "min_size": _least_type(field),
        "comb": field.comb,
        "turn": field.turn,
        "options": field.menu,
        "takes": field.takes if field.menu else "one",
    }


def _option_values(group: list[Field], captions: dict[Field, str]) -> dict[str, str]:
    """For each on-state, what data says to choose it: its export value, or its caption if those are alike."""
    buttons = {field.on_state: field for field in reversed(group)}
    exports = {state: field.export for state, field in buttons.items()}
    labels = {state: captions[field] for state, field in buttons.items()}
    for values in (exports, labels):
        if len(set(values.values()) - {""}) == len(buttons):
            return values
    return {state: state for state in buttons}


def _printings(group: list[Field]) -> list[list[Field]]:
    """A choice ticks one box on one page, so a group that is printed twice is two choices."""
    printings: dict[tuple[int, int], list[Field]] = {}
    seen: Counter[tuple[int, str]] = Counter()
    for button in group:
        seen[button.page, button.on_state] += 1
        printings.setdefault((button.page, seen[button.page, button.on_state]), []).append(button)
    return list(printings.values())


def _told_apart(blocks: list[spec.Block]) -> list[spec.Block]:
    """A label that several fields share gets each one's key, so a continuation sheet says which is which."""
    keys: dict[str, set[str]] = {}
    for block in blocks:
        keys.setdefault(fold(block.label), set()).add(block.value[0])
    return [
        replace(block, label=f"{block.label} ({block.value[0]})")
        if len(keys[fold(block.label)]) > 1 and block.label != block.value[0]
        else block
        for block in blocks
    ]
