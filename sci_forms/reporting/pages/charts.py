"""Charts of rules and frames. No colour carries a meaning, so a photocopy loses nothing."""

from collections.abc import Iterator, Sequence
from datetime import datetime, time, timedelta
from itertools import count, pairwise
from math import ceil
from typing import NamedTuple

from sci_forms.layout.flowing import MARGIN
from sci_forms.layout.marks import BLACK, GREY, NAVY, Colour, Frame, Rule, Words
from sci_forms.mapping.spec import Box
from sci_forms.reporting.figures.effort import Step
from sci_forms.reporting.pages.wording import Wording
from sci_forms.reporting.pages.writer import DARK_GREY, Writer

_STEPS_HEIGHT = 190.0
_BAR_PITCH = 15.0
_SIZE = 8.5
_AREA: Colour = (0.84, 0.87, 0.92)
_STROKE = 1.6
_MOST_GRID_LINES = 6
_BETWEEN_TICKS = 12.0  # points between one label of the time axis and the next
_TICK_MINUTES = (5, 10, 15, 30, 60, 120, 180, 240, 360, 720)
_DASH = 3.0


class Bar(NamedTuple):
    label: str
    value: float
    text: str  # the value in words, after the bar


class Milestone(NamedTuple):
    at: datetime
    label: str


def bars(writer: Writer, items: Sequence[Bar], whole: float = 0) -> None:
    """Each bar between its label and its value, with no scale to read. The largest, or `whole`, is full."""
    size = 9.5
    labels = [writer.one_line(bar.label, size, writer.width * 0.42) for bar in items]
    axis = MARGIN + max(writer.length(label, size) for label in labels) + 12
    room = MARGIN + writer.width - axis - max(writer.length(bar.text, size, True) for bar in items) - 10
    largest = whole or max(bar.value for bar in items) or 1
    writer.need(len(items) * _BAR_PITCH + 4)
    top = writer.y + 2
    for number, (bar, label) in enumerate(zip(items, labels, strict=True)):
        box = Box(axis, top + number * _BAR_PITCH + 2.5, room * bar.value / largest, _BAR_PITCH - 5)
        baseline = box.bottom - 1.7
        writer.at_right(axis - 6, baseline, size, label)
        if bar.value:
            writer.draw(Frame(box, None, NAVY))
        writer.draw(Words(box.right + 5, baseline, size, bar.text, True))
    writer.y = top + len(items) * _BAR_PITCH
    writer.draw(Rule(axis, top, axis, writer.y, 0.8, BLACK))
    writer.y += 8


class _Plot(NamedTuple):
    box: Box
    start: datetime
    end: datetime
    top_value: int

    def x(self, instant: datetime) -> float:
        return self.box.x + self.box.width * ((instant - self.start) / (self.end - self.start))

    def y(self, value: float) -> float:
        return self.box.bottom - self.box.height * value / self.top_value


def step_chart(
    writer: Writer,
    words: Wording,
    steps: Sequence[Step],
    span: tuple[datetime, datetime],
    milestones: Sequence[Milestone],
) -> None:
    """The last step holds until the span's end."""
    writer.need(_STEPS_HEIGHT)
    peak = max(step.resources for step in steps)
    pitch = next(size for size in _round_numbers() if peak < size * _MOST_GRID_LINES)
    box = Box(MARGIN + 28, writer.y + 18, writer.width - 28 - 24, _STEPS_HEIGHT - 18 - 34)
    plot = _Plot(box, *span, (peak // pitch + 1) * pitch)
    levels = list(pairwise([*steps, Step(plot.end, steps[-1].resources)]))
    for step, following in levels:
        left, top = plot.x(step.at), plot.y(step.resources)
        if step.resources and following.at > step.at:
            # With a stroke, a viewer shows no seam between two steps.
            writer.draw(
                Frame(Box(left, top, plot.x(following.at) - left, box.bottom - top), _AREA, _AREA, 0.3)
            )
    for value in range(0, plot.top_value + 1, pitch):
        writer.draw(Rule(box.x - 3, plot.y(value), box.right, plot.y(value), 0.3, GREY))
        writer.at_right(box.x - 6, plot.y(value) + 3, _SIZE, words.number(value))
    _milestones(writer, plot, milestones)
    _outline(writer, plot, levels)
    writer.draw(Rule(box.x, box.y, box.x, box.bottom, 0.8, BLACK))
    writer.draw(Rule(box.x, box.bottom, box.right, box.bottom, 0.8, BLACK))
    _time_axis(writer, words, plot)
    writer.y += _STEPS_HEIGHT


def _round_numbers() -> Iterator[int]:
    return (digit * 10**power for power in count() for digit in (1, 2, 5))


def _outline(writer: Writer, plot: _Plot, levels: Sequence[tuple[Step, Step]]) -> None:
    before = plot.y(0)
    for step, following in levels:
        x, y, half = plot.x(step.at), plot.y(step.resources), _STROKE / 2
        writer.draw(Rule(x, before, x, y, _STROKE, NAVY))
        writer.draw(Rule(x - half, y, plot.x(following.at) + half, y, _STROKE, NAVY))
        before = y


def _milestones(writer: Writer, plot: _Plot, milestones: Sequence[Milestone]) -> None:
    """A dashed line for each. One whose label would touch the last is left out."""
    box, free_from = plot.box, 0.0
    for instant, label in sorted(milestones):
        x, half = plot.x(instant), writer.length(label, _SIZE, True) / 2
        if plot.start <= instant <= plot.end and x - half >= free_from:
            tops = (box.y - _DASH + 2 * _DASH * n for n in range(ceil(box.height / (2 * _DASH))))
            writer.draw(*(Rule(x, top, x, top + _DASH, 0.6, DARK_GREY) for top in tops))
            writer.centred(x, box.y - 7, _SIZE, label, True, DARK_GREY)
            free_from = x + half + 4


def _time_axis(writer: Writer, words: Wording, plot: _Plot) -> None:
    """Round hours, with the date under the first of each day."""
    widest = max(writer.length(text, _SIZE) for text in (words.hour(plot.end), words.day(plot.end.date())))
    least = (plot.end - plot.start) * ((widest + _BETWEEN_TICKS) / plot.box.width)
    hours = (timedelta(minutes=minutes) for minutes in _TICK_MINUTES)
    pitch = next((each for each in hours if each >= least), timedelta(days=ceil(least / timedelta(days=1))))
    midnight = datetime.combine(plot.start, time())
    tick, last_day = midnight + pitch * ceil((plot.start - midnight) / pitch), None
    while tick <= plot.end:
        x, bottom = plot.x(tick), plot.box.bottom
        writer.draw(Rule(x, bottom, x, bottom + 3, 0.8, BLACK))
        labels = [words.hour(tick)] if pitch < timedelta(days=1) else []
        labels += [words.day(tick.date())] if tick.date() != last_day else []
        for number, label in enumerate(labels):
            writer.centred(x, bottom + 13 + number * 10.5, _SIZE, label, bold=number > 0)
        tick, last_day = tick + pitch, tick.date()
