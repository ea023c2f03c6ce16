"""Turns rows and cells into a blank's marks and its mapping's blocks, which so share each coordinate."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

from drafting.bands import bands_of
from drafting.source import Cell
from sci_forms.layout.drawing import Drawing, Stroke
from sci_forms.layout.marks import BLACK, GREY, NAVY, PALE, TINT, Colour, Frame, Mark, Rule
from sci_forms.layout.text import Room
from sci_forms.layout.wrap import LEADING, Metrics
from sci_forms.mapping import spec
from sci_forms.mapping.load import keys_of
from sci_forms.mapping.spec import Box

LABEL_SIZE, HINT_SIZE, SMALLEST_LABEL = 8.0, 7.0, 6.0
BAND = 14.0
CHECK_BOX = 9.0
_NOTE_WIDTH = 200.0


def shares(
    cells: list[Cell], start: float, total: float, fixed_key: str, weight_key: str
) -> Iterator[tuple[float, float]]:
    """Each cell's start and length: fixed lengths first, and the rest by weight."""
    fixed = sum(cell.get(fixed_key, 0) for cell in cells)
    weights = sum(cell.get(weight_key, 1) for cell in cells if fixed_key not in cell)
    if fixed > total + 0.01:
        raise ValueError(f"{fixed} points of fixed rows do not fit in {total}: {cells[0]}")
    for cell in cells:
        length = cell[fixed_key] if fixed_key in cell else (total - fixed) * cell.get(weight_key, 1) / weights
        yield start, length
        start += length


def printed_label(cell: Cell) -> str:
    return (
        f"{cell['block']}. {cell['label']}"
        if cell.get("block") and cell.get("label")
        else str(cell.get("label", ""))
    )


@dataclass
class Draft:
    """One page as it is drawn."""

    page: int
    metrics: Metrics
    fills: list[Mark] = field(default_factory=list)
    marks: list[Mark] = field(default_factory=list)
    blocks: list[spec.Block] = field(default_factory=list)
    columns: list[Box] = field(default_factory=list)  # groups whose rows trade room only with each other
    anchors: dict[Mark, float] = field(default_factory=dict)
    side_labels: list[Box] = field(default_factory=list)

    def drawing(self, body: Box) -> Drawing:
        strokes = [Stroke(mark, self.anchors.get(mark, 0)) for mark in self.fills + self.marks]
        columns = self.columns or [body]
        return Drawing(strokes, [b for box in columns for b in bands_of(box, self.blocks, self.side_labels)])

    def cell(self, cell: Cell, box: Box, inherited: Cell) -> None:
        """Inside a `bare` group, cells have no frame and values go on an underline."""
        if not inherited.get("bare") and (
            cell.get("bare") or cell.get("label") or not {"rows", "cells"} & cell.keys()
        ):
            self.marks.append(Frame(box))
        if {"rows", "cells"} & cell.keys() and cell.get("kind") != "table":
            self.group(
                cell,
                box,
                inherited | {k: cell[k] for k in ("block", "bare", "repeat", "slot", "label_w") if k in cell},
            )
        else:
            getattr(self, cell.get("kind", "text"))(cell, box, inherited)

    def group(self, cell: Cell, box: Box, inherited: Cell) -> None:
        if cell.get("column"):
            self.columns.append(box)
        if cell.get("label"):
            box = self.heading(cell, box) if cell.get("bare") else self.banded(cell, box)[0]
        if cell.get("bare"):
            box = box._replace(height=box.height - 2)
        if "cells" in cell:
            for child, (x, width) in zip(
                cell["cells"], shares(cell["cells"], box.x, box.width, "pt", "w"), strict=True
            ):
                self.cell(child, box._replace(x=x, width=width), inherited)
        else:
            for child, (y, height) in zip(
                cell["rows"], shares(cell["rows"], box.y, box.height, "h", "grow"), strict=True
            ):
                self.cell(child, box._replace(y=y, height=height), inherited)

    def add(self, kind: type[spec.Block], cell: Cell, inherited: Cell, **geometry: Any) -> None:
        self.blocks.append(_made(kind, inherited | cell, page=self.page, **geometry))

    def words(
        self,
        text: str,
        box: Box,
        size: float = LABEL_SIZE,
        bold: bool = True,
        colour: Colour = NAVY,
        **placing: Any,
    ) -> Box:
        """Prints text that must fit the box, and returns the space that it takes."""
        room = Room(box, self.metrics.face(bold), bold, colour=colour, **placing)
        fitted = room.fit(text, size, min(size, SMALLEST_LABEL))
        if not fitted or sum(len(line.text.split()) for line in fitted[1]) != len(text.split()):
            raise ValueError(f"{text!r} does not fit its cell of {box.width:.0f} by {box.height:.0f} points")
        size, lines = fitted
        marks = room.marks(lines, size)
        self.marks += marks
        anchor = box.y + box.height / 2 if room.valign == "middle" else box.y
        self.anchors |= dict.fromkeys(marks, anchor)
        width = max(room.widths.of(line.text) * size + line.indent for line in lines)
        return box._replace(width=width + 4, height=len(lines) * size * LEADING + 2.5)

    def heading(self, cell: Cell, box: Box) -> Box:
        """The label and hint at the top of a cell; returns the space under them."""
        y = self.words(printed_label(cell), box.inset(1, 0.5)).bottom
        if hint := cell.get("hint"):
            y = self.words(
                hint, Box(box.x + 1, y - 2, box.width - 2, box.bottom - y), HINT_SIZE, False, GREY
            ).bottom
        return Box(box.x, y, box.width, box.bottom - y)

    def banded(self, cell: Cell, box: Box) -> tuple[Box, Box | None]:
        """A tinted title across the top; returns the space under it, and any room for a note beside it."""
        band = box._replace(height=BAND)
        self.fills.append(Frame(band, None, TINT))
        self.marks.append(Rule(band.x, band.bottom, band.right, band.bottom))
        used = self.words(printed_label(cell), band.inset(1, 0), valign="middle")
        note = Box(band.right - _NOTE_WIDTH, band.y + 1, _NOTE_WIDTH - 1, BAND - 2)
        below = Box(box.x, band.bottom, box.width, box.height - BAND)
        if hint := cell.get("hint"):
            y = self.words(hint, below.inset(1, 0), HINT_SIZE, False, GREY).bottom
            below = Box(box.x, y, box.width, box.bottom - y)
        return below, note if note.x > used.right else None

    def beside(self, cell: Cell, box: Box, inherited: Cell) -> Box:
        """The label at the left of a cell; returns the space after it."""
        width = (inherited | cell).get("label_w")
        used = self.words(
            printed_label(cell), box._replace(width=width or box.width).inset(1, 0), valign="middle"
        )
        self.side_labels.append(used._replace(y=box.y + (box.height - used.height) / 2))
        x = box.x + width if width else used.right + 1
        if width and not inherited.get("bare"):
            self.marks.append(Rule(x, box.y, x, box.bottom))
        return Box(x, box.y, box.right - x, box.height)

    def space(self, cell: Cell, box: Box, inherited: Cell) -> tuple[Box, bool]:
        """The writable part of a labelled cell, and whether it is beside the label."""
        inline = cell.get("inline", box.height < 23 or "label_w" in inherited | cell)
        if cell.get("label"):
            box = self.beside(cell, box, inherited) if inline else self.heading(cell, box)
        if inherited.get("bare") and cell.get("underline", inline):
            box = Box(box.x, box.y, box.width - 4, box.height - 1)
            self.marks.append(Rule(box.x + 1, box.bottom, box.right, box.bottom, 0.4, PALE))
        return box.inset(1, 0.4), inline

    def text(self, cell: Cell, box: Box, inherited: Cell) -> None:
        if cell.get("tint"):
            self.fills.append(Frame(box, None, TINT))
        free, inline = self.space(cell, box, inherited)
        for number in range(1, cell.get("lines", 0)):
            y = free.y + free.height * number / cell["lines"]
            self.marks.append(Rule(free.x + 2, y, free.right - 2, y, 0.4, PALE))
        self.add(spec.Text, {"valign": "middle" if inline else "top"} | cell, inherited, box=free)

    def signature(self, cell: Cell, box: Box, inherited: Cell) -> None:
        usual = {"caption": ["name", "position", "at"], "size": 8}
        self.add(
            spec.Signature,
            usual | cell,
            inherited | {"repeat": False},
            box=self.space(cell, box, inherited)[0],
        )

    def page_number(self, cell: Cell, box: Box, inherited: Cell) -> None:
        self.add(spec.PageNumber, {"size": LABEL_SIZE}, {}, box=box.inset(1, 1))

    def image(self, cell: Cell, box: Box, inherited: Cell) -> None:
        self.add(spec.Image, cell, inherited, box=self.banded(cell, box)[0].inset(1, 1))

    def chart(self, cell: Cell, box: Box, inherited: Cell) -> None:
        self.add(spec.Chart, cell, inherited, box=self.banded(cell, box)[0].inset(1, 1))

    def band(self, cell: Cell, box: Box, inherited: Cell) -> None:
        self.fills.append(Frame(box, None, TINT))
        self.words(printed_label(cell), box.inset(1, 0), valign="middle")

    def notice(self, cell: Cell, box: Box, inherited: Cell) -> None:
        bold = cell.get("bold", False)
        placing = {"valign": "middle", "align": cell.get("align", "left")}
        if text := printed_label(cell):
            self.words(
                text, box.inset(1, 0), cell.get("size", LABEL_SIZE), bold, NAVY if bold else BLACK, **placing
            )

    def check_box(self, label: str, box: Box, size: float = 8.5) -> Box:
        square = Box(box.x + 4, box.y + (box.height - CHECK_BOX) / 2, CHECK_BOX, CHECK_BOX)
        self.marks.append(Frame(square, width=0.7))
        self.words(
            label,
            Box(square.right + 1, box.y, box.right - square.right - 1, box.height),
            size,
            False,
            BLACK,
            valign="middle",
        )
        return square

    def tick(self, cell: Cell, box: Box, inherited: Cell) -> None:
        self.add(spec.Tick, cell, inherited, box=self.check_box(cell["label"], box))

    def choice(self, cell: Cell, box: Box, inherited: Cell) -> None:
        """Options run down each column in turn."""
        free = self.space(cell | {"underline": False}, box, inherited)[0]
        down = cell.get("down", 1)
        columns = cell["options"][::down]
        spans = list(shares(columns, free.x, free.width, "pt", "w"))
        options = []
        for index, option in enumerate(cell["options"]):
            x, width = spans[index // down]
            place = Box(x, free.y + free.height * (index % down) / down, width, free.height / down)
            options.append(_made(spec.Option, option, box=self.check_box(option["label"], place)))
            if "value" in option:  # a line to write on, after the option's label
                start = place.x + 20 + self.metrics.regular.of(option["label"]) * 8.5
                line = Box(start, place.y, place.right - start - 4, place.height - 1)
                self.marks.append(Rule(line.x, line.bottom, line.right, line.bottom, 0.4, PALE))
                about = {"block": cell.get("block", ""), "valign": "middle", "repeat": True, "bold": True}
                self.add(spec.Text, about | option, inherited, box=line.inset(0, 0.3))
        self.add(spec.Choice, cell, inherited, options=tuple(options))

    def checklist(self, cell: Cell, box: Box, inherited: Cell) -> None:
        """Numbered items. A leading `-` indents one, and `#` makes a subheading."""
        pitch = min(box.height / len(cell["items"]), 22)
        number = 0
        for index, item in enumerate(cell["items"]):
            line = Box(box.x + 4, box.y + index * pitch, box.width - 8, pitch)
            if item.startswith("# "):
                self.words(item[2:], line, valign="middle")
                continue
            number += 1
            self.words(
                str(number), line._replace(width=16), HINT_SIZE, False, GREY, valign="middle", align="right"
            )
            indent = 30 if item.startswith("- ") else 14
            label = item.removeprefix("- ")
            square = self.check_box(label, line._replace(x=line.x + indent, width=line.width - indent), 9)
            self.add(
                spec.Tick, {"value": cell["value"], "equals": number, "label": label}, inherited, box=square
            )

    def table(self, cell: Cell, box: Box, inherited: Cell) -> None:
        note = None
        if cell.get("label"):
            box, note = (
                (self.beside(cell, box, inherited), None)
                if "label_w" in inherited | cell and not cell.get("head")
                else self.banded(cell, box)
            )
        spans = list(shares(cell["columns"], box.x, box.width, "pt", "w"))
        body = self.head(cell, box, spans) if cell.get("head") else box
        rows = cell.get("rows") or (round(body.height / cell["pitch"]) if "pitch" in cell else 0)
        for number in range(1, rows):
            y = body.y + body.height * number / rows
            self.marks.append(Rule(body.x, y, body.right, y, 0.4, PALE))
        self.marks += [Rule(x, body.y, x, body.bottom, 0.4) for x, _ in spans[1:]]
        columns = tuple(
            _made(spec.Column, c, x=x + min(1, w / 90), width=w - min(2, w / 45))
            for c, (x, w) in zip(cell["columns"], spans, strict=True)
        )
        self.add(
            spec.Table,
            cell,
            inherited | {"repeat": False},
            box=body,
            rows=rows,
            columns=columns,
            note_box=note,
        )

    def head(self, cell: Cell, box: Box, spans: list[tuple[float, float]]) -> Box:
        head = box._replace(height=cell["head"])
        size = cell.get("head_size", LABEL_SIZE)
        self.fills.append(Frame(head, None, TINT))
        for group, members in groupby(
            zip(cell["columns"], spans, strict=True), lambda pair: pair[0].get("group")
        ):
            columns = list(members)
            top = head.y
            if group:
                left, right = columns[0][1][0], sum(columns[-1][1])
                above = Box(left, top, right - left, cell.get("group_h", 13))
                self.marks.append(Frame(above, width=0.4))
                self.words(group, above, size, align="center", valign="middle")
                top = above.bottom
            for column, (x, width) in columns:
                own = Box(x, top, width, head.bottom - top)
                self.marks.append(Frame(own, width=0.4))
                self.words(printed_label(column), own.inset(-1, 0), size, align="center", valign="middle")
        self.marks.append(Rule(head.x, head.bottom, head.right, head.bottom))
        return Box(box.x, head.bottom, box.width, box.bottom - head.bottom)


def _made(kind: Any, cell: Cell, **geometry: Any) -> Any:
    """The mapping's record, from those of the cell's keys that it has."""
    values = {}
    for key, declared in keys_of(kind).items():
        if key in cell and key not in geometry:
            value = cell[key]
            if declared.type == tuple[str, ...]:
                value = tuple(value) if isinstance(value, list) else (value,)
            elif declared.type is str:
                value = str(value).rstrip(":") if key == "label" else str(value)
            values[key] = value
    return kind(**values, **geometry)
