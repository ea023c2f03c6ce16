"""A fillable PDF's fields as blocks that read flat keys: texts, ticks, choices and tables."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

from pypdf import PdfReader

from sci_forms.adopting.boxes import across, around, between, down, level, rounded
from sci_forms.adopting.printed import Printed
from sci_forms.adopting.tables import with_rows
from sci_forms.base.text import clean
from sci_forms.mapping import spec
from sci_forms.mapping.blank import page_size, widgets
from sci_forms.mapping.spec import Align, Box

_MULTILINE, _RADIO, _PUSH_BUTTON = 1 << 12, 1 << 15, 1 << 16
_HIDDEN = 2
_ALIGNS: dict[object, Align] = {1: "center", 2: "right"}
_ROW = re.compile(r"(?:row|fila|linha|line|rengl[oó]n)[ _]?(\d+)", re.IGNORECASE)


class Field(NamedTuple):
    name: str
    page: int
    box: Box
    kind: str  # `text`, `tick` or `signature`
    state: str
    comb: int
    tip: str
    multiline: bool
    align: Align


class Keys:
    """Hands out keys that a value can name and that no other has."""

    def __init__(self) -> None:
        self._used = {"format"}

    def new(self, text: str) -> str:
        key = base = " ".join(re.sub(r"[{}|:]", " ", clean(text)).split()).strip(".") or "field"
        count = 1
        while key in self._used:
            count += 1
            key = f"{base} {count}"
        self._used.add(key)
        return key


def read_fields(reader: PdfReader) -> list[Field]:
    annotations = (ref.get_object() for page in reader.pages for ref in page.annotations or ())
    own = [a for a in annotations if isinstance(a, dict) and a.get("/Subtype") == "/Widget"]
    fields = []
    for widget, annotation in zip(widgets(reader), own, strict=True):
        flags, type_ = int(_inherited(annotation, "/Ff") or 0), _inherited(annotation, "/FT")
        hidden = "/F" in annotation and int(annotation["/F"]) & _HIDDEN
        width, height = page_size(reader.pages[widget.page - 1])
        box = widget.box
        box = between(max(box.x, 0), max(box.y, 0), min(box.right, width), min(box.bottom, height))
        if hidden or flags & _PUSH_BUTTON or min(box.width, box.height) < 2:
            continue
        kind = {"/Btn": "tick", "/Sig": "signature"}.get(type_, "text")
        state = widget.on_state
        exports = _inherited(annotation, "/Opt")
        if kind == "tick" and exports and state.isdecimal() and int(state) < len(exports):
            state = str(exports[int(state)])
        tip = " ".join(clean(str(_inherited(annotation, "/TU") or "")).split())
        align = _ALIGNS.get(_inherited(annotation, "/Q"), "left")
        fields.append(
            Field(
                widget.name, widget.page, box, kind, state, widget.comb, tip, bool(flags & _MULTILINE), align
            )
        )
    return fields


def _inherited(field: Any, key: str) -> Any:
    for _ in range(50):
        if key in field or "/Parent" not in field:
            break
        field = field["/Parent"]
    return field[key] if key in field else None  # noqa: SIM401 - `get` would not follow a reference


def field_blocks(fields: list[Field], pages: dict[int, Printed]) -> list[spec.Block]:
    keys = Keys()
    tables = list(_tables(fields))
    in_tables = {field for columns in tables for cells in columns for field in cells}
    named: dict[str, list[Field]] = {}
    for field in fields:
        if field not in in_tables:
            named.setdefault(field.name, []).append(field)
    lasts = [_last_name(name) for name in named]
    blocks: list[spec.Block] = []
    for (name, boxes), last in zip(named.items(), lasts, strict=True):
        key = keys.new(
            last if lasts.count(last) == 1 and "[" in name else re.sub(r"^(.*\.)(?=[^.]*\]$)", "", name)
        )
        blocks += _blocks(key, boxes, pages)
    chains: dict[tuple[str, ...], str] = {}
    for columns in tables:
        table = _table(columns, pages[columns[0][0].page])
        heads = tuple(column.value[0] for column in table.columns)
        if heads not in chains or any(b.page == table.page and b.value == (chains[heads],) for b in blocks):
            chains[heads] = keys.new("rows")
        blocks.append(replace(table, value=(chains[heads],)))
    return sorted(blocks, key=lambda block: block.page)


def _last_name(name: str) -> str:
    """`form[0].Page1[0].f1_02[0]`, as form designers name things, is `f1_02`."""
    return name.rpartition(".")[2].removesuffix("[0]")


def _blocks(key: str, fields: list[Field], pages: dict[int, Printed]) -> Iterator[spec.Block]:
    states = {field.state for field in fields if field.kind == "tick"}
    if len(states) > 1:
        # A choice ticks one box, so a group that is printed twice is two choices.
        while fields:
            group = {field.state: field for field in reversed(fields) if field.page == fields[0].page}
            options = (
                spec.Option(
                    equals=field.state, label=_beside(field, pages[field.page]), box=rounded(field.box)
                )
                for field in fields
                if field in group.values()
            )
            yield spec.Choice(
                label=fields[0].tip[:80] or key, value=(key,), page=fields[0].page, options=tuple(options)
            )
            fields = [field for field in fields if field not in group.values()]
        return
    for field in fields:
        field = field._replace(box=_clear_of_labels(field.box, pages[field.page]))
        label = field.tip[:80] or _beside(field, pages[field.page]) or key
        common: dict[str, Any] = {
            "label": label,
            "value": (key,),
            "page": field.page,
            "box": rounded(field.box),
        }
        if field.kind == "tick":
            yield spec.Tick(**common)
        elif field.kind == "signature":
            yield spec.Signature(**common)
        else:
            is_line = not field.multiline or field.box.height < 20
            yield spec.Text(
                **common,
                comb=field.comb,
                align=field.align,
                valign="middle" if is_line else "top",
                repeat=is_line,
            )


def _clear_of_labels(box: Box, page: Printed) -> Box:
    """Fields are often drawn over the foot of their label."""
    over = [
        c.box.bottom for c in page.captions if across(c.box, box) > 5 and c.box.y < box.y + 2 < c.box.bottom
    ]
    top = max(over, default=box.y)
    return between(box.x, top, box.right, box.bottom) if box.bottom - top > 10 else box


def _beside(field: Field, page: Printed) -> str:
    """The short caption that the page prints next to a field."""
    box = field.box
    if field.kind == "tick":
        near = [
            c for c in page.captions if c.square and across(c.square, box) > 0 and down(c.square, box) > 0
        ]
    else:
        near = [c for c in page.captions if level(c.last, box) and -3 < box.x - c.last.right < 30]
        near += [c for c in page.captions if -4 < box.y - c.box.bottom < 8 and abs(c.box.x - box.x) < 15]
    return next((caption.label for caption in near if 1 < len(caption.label) < 60), "")


def _tables(fields: list[Field]) -> Iterator[list[list[Field]]]:
    """Columns are fields named alike but for a number, one under another; a table's share their rows."""
    stacks: dict[object, list[Field]] = {}
    for field in sorted(fields, key=lambda field: field.box.y):
        if re.search(r"\d", field.name.replace("[0]", "")) and field.kind != "signature":
            pattern = (field.page, field.kind, re.sub(r"\d+", "#", field.name))
            x = next((k[1] for k in stacks if k[0] == pattern and abs(k[1] - field.box.x) < 4), field.box.x)  # type: ignore[index]
            stacks.setdefault((pattern, x), []).append(field)
    columns = [run for stack in stacks.values() for run in _runs(stack) if _counts_rows(run)]
    while columns:
        first = max(columns, key=len)
        table = [
            c
            for c in columns
            if c[0].page == first[0].page
            and len(c) == len(first)
            and all(level(a.box, b.box) for a, b in zip(c, first, strict=True))
        ]
        columns = [column for column in columns if column not in table]
        says_row = len({tuple(_ROW.findall(field.name)) for field in first}) == len(first)
        stems = {_stem(column) for column in table}
        if any(c[0].kind == "text" for c in table) and (
            says_row or (len(table) > 1 and len(stems) == len(table))
        ):
            yield sorted(table, key=lambda column: column[0].box.x)


def _runs(stack: list[Field]) -> Iterator[list[Field]]:
    run = stack[:1]
    for a, b in pairwise(stack):
        if not -4 < b.box.y - a.box.bottom < max(a.box.height, 14) * (1 if a.kind == "text" else 3):
            yield run
            run = []
        run.append(b)
    yield run


def _counts_rows(column: list[Field]) -> bool:
    """Whether some number in the names goes up by one from row to row."""
    numbers = [[int(n) for n in re.findall(r"\d{1,9}", field.name)] for field in column]
    return len(column) > 1 and any(
        all(b - a == 1 for a, b in pairwise(place)) for place in zip(*numbers, strict=False)
    )


def _stem(column: list[Field]) -> str:
    """The name of the column's fields without the row's number."""
    first, second = (re.split(r"(\d+)", _ROW.sub("", field.name)) for field in column[:2])
    kept = "".join(a for a, b in zip(first, second, strict=False) if a == b)
    return (_last_name(kept) if "[" in kept else kept).strip(" ._-")


def _table(columns: list[list[Field]], page: Printed) -> spec.Table:
    keys = Keys()
    made = []
    for cells in columns:
        span = around(cell.box for cell in cells)
        above = [c for c in page.captions if across(c.box, span) > 0 and -2 < span.y - c.box.bottom < 30]
        head = max(above, key=lambda caption: caption.box.bottom).label if above else ""
        stem = _stem(cells)
        key = keys.new(stem if re.search(r"[^\W\d_]{2}", stem) else head or stem)
        if cells[0].kind == "tick":
            span = span.inset(min(span.width - 12, 0) / 2, 0)
        column = spec.Column(
            label=head[:80] or key,
            value=(key,),
            x=round(max(span.x, 0), 1),
            width=round(span.width, 1),
            align=cells[0].align,
        )
        made.append(replace(column, kind="tick") if cells[0].kind == "tick" else column)
    rows = [cell.box for cell in next(cells for cells in columns if cells[0].kind == "text")]
    edges = (rows[0].y, *((a.bottom + b.y) / 2 for a, b in pairwise(rows)), rows[-1].bottom)
    body = around(cell.box for cells in columns for cell in cells)
    return with_rows(spec.Table(page=page.number, columns=tuple(made)), body.x, body.right, edges)
