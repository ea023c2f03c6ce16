"""A table that a page prints: a row of column heads, and the empty rows under them."""

from dataclasses import dataclass, field, replace
from itertools import pairwise

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.boxes import around, between, holds, middle
from sci_forms.adopting.see.page import Caption, DatePart, Page, split_number
from sci_forms.mapping.spec import Box


@dataclass(eq=False)
class Head:
    captions: list[Caption]
    x: float
    right: float
    edges: list[float]  # the y of the rules under it, from the top of the body down
    group: list[Caption] = field(default_factory=list)  # the head above it
    group_span: Box | None = None  # how far that reaches, where it has no cell
    is_tick: bool = False  # a tick box printed in every row
    drop: float = 0  # how far that box is below the top of its row
    is_writable: bool = True  # false where the rows print words of their own
    is_one_of_several: bool = False  # its upper head spans other columns too
    date_parts: tuple[DatePart, ...] = ()  # the columns "Día", "Mes" and "Año" that it stands for
    reads_as: str = ""  # its label then

    def __repr__(self) -> str:
        return f"Head({self.group_label!r}, {self.label!r})"

    @property
    def number(self) -> str:
        return _read(self.captions)[0]

    @property
    def label(self) -> str:
        return self.reads_as or _read(self.captions)[1]

    @property
    def group_label(self) -> str:
        return _read(self.group)[1]

    @property
    def group_cell(self) -> Box | None:
        return (self.group_span or self.group[0].cell) if self.group else None

    @property
    def body(self) -> Box:
        return between(self.x, self.edges[0], self.right, self.edges[-1])


def _read(captions: list[Caption]) -> tuple[str, str]:
    return split_number(" ".join(caption.text for caption in captions))


@dataclass(eq=False)
class Grid:
    page: int
    heads: list[Head]  # from the left
    is_bare: bool = False  # labelled boxes side by side, which may be no table at all
    names_its_rows: bool = False  # so that a record could land in the wrong row
    above: list[Caption] = field(default_factory=list)  # what may be its heading, nearest first

    @property
    def edges(self) -> list[float]:
        return common_edges(self.heads)

    @property
    def rows(self) -> int:
        return len(self.edges) - 1

    @property
    def body(self) -> Box:
        # A column of tick boxes is narrower than its head, which spans their labels too.
        groups = [cell for head in self.heads if head.is_tick and (cell := head.group_cell)]
        span = around([*(head.body for head in self.heads), *groups])
        return between(span.x, self.edges[0], span.right, self.edges[-1])

    @property
    def captions(self) -> list[Caption]:
        return [caption for head in self.heads for caption in head.captions]


def common_edges(heads: list[Head]) -> list[float]:
    """The rules that cross all these columns or, where some have merged cells, those of the finest."""
    top = max(head.edges[0] for head in heads)
    shared = [y for y in heads[0].edges[1:] if all(_has_edge(head, y) for head in heads)]
    if len(shared) < 2:
        return [top, *(shared or [min(head.edges[-1] for head in heads)])]
    within = ([y for y in head.edges if top + th.NEAR < y < shared[-1] + th.NEAR] for head in heads)
    finest = [top, *max(within, key=len)]
    return finest if all(b - a > th.TEXT_LINE for a, b in pairwise(finest)) else [top, *shared]


def _has_edge(head: Head, y: float) -> bool:
    return any(abs(y - edge) < th.NEAR for edge in head.edges)


def by_tick_box(head: Head, page: Page) -> list[Head]:
    """A column that prints "☐ Sí ☐ No" in each row is a column for each box."""
    row = between(head.x, head.edges[0], head.right, head.edges[1])
    words = [caption for caption in page.within(row) if not caption.is_marker or caption.number]
    heads = []
    for square in (square for square in page.squares if holds(row, square)):
        x, y = middle(square)
        tick = replace(
            head, x=x - th.TICK_COLUMN / 2, right=x + th.TICK_COLUMN / 2, is_tick=True, drop=y - row.y
        )
        named = [caption for caption in words if caption.square == square and holds(row, caption.box)]
        heads.append(
            replace(tick, captions=named, group=head.captions, is_one_of_several=True) if named else tick
        )
    if heads:
        return heads
    numbers = [caption.box for caption in words if caption.is_marker]
    if numbers and len(numbers) == len(words) and head.right - numbers[0].right > th.ROOMY_WIDTH:
        return [replace(head, x=numbers[0].right + th.CLEAR)]  # "1." at the start of a wide cell
    return [replace(head, is_writable=not words)]
