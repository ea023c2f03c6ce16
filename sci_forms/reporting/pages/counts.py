"""The sections of figures. Each says what it covers, or why it is left out."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence
from datetime import timedelta
from itertools import pairwise
from statistics import median

from sci_forms.model.incident import Resource
from sci_forms.model.values import Term
from sci_forms.reporting.figures.effort import HOUR, Omission, Totals, Wait
from sci_forms.reporting.figures.gathering import Figures
from sci_forms.reporting.pages.charts import Bar, Milestone, bars, step_chart
from sci_forms.reporting.pages.wording import NOTHING, Wording
from sci_forms.reporting.pages.writer import Column, Group, Row, Writer
from sci_forms.reporting.reasons import by_reason

_MOST_NAMED = 15  # resources in a note; the count says how many there are in all
_MOST_BARS = 20  # for more resources, the bars count them by their wait
_WAIT_CLASSES = [timedelta(minutes=minutes) for minutes in (15, 30, 60, 120, 240, 480, 1440)]


def write_effort(writer: Writer, words: Wording, figures: Figures) -> None:
    effort, total = figures.effort, figures.effort.total
    writer.section(words.say("effort"))
    if total.resources:
        heads = [
            Column(words.say(name), 2, is_number=True) for name in ("resources", "people", "person-hours")
        ]
        rows = [_totals_row(words, each, each.agency or words.say("no-agency")) for each in effort.agencies]
        rows.append(_totals_row(words, total, words.say("total"))._replace(is_bold=True))
        writer.table([Column(words.label("resources.agency"), 4), *heads], [Group("", rows)])
        _explain_effort(writer, words, figures)
    else:
        writer.prose(words.say("no-resources"))
    if awaited := figures.register.awaited:
        writer.note(words.say("awaited", count=len(awaited), names=_named(words, awaited)))


def _totals_row(words: Wording, totals: Totals, name: str) -> Row:
    def figure(text: str, covered: int) -> str:
        if 0 < covered < totals.resources:
            return f"{text}\n({words.say('of-some', covered=covered, count=totals.resources)})"
        return text if covered else NOTHING

    people = figure(words.number(totals.people), totals.people_of)
    hours = figure(words.number(totals.person_hours, 1), totals.person_hours_of)
    return Row([name, words.number(totals.resources), people, hours])


def _explain_effort(writer: Writer, words: Wording, figures: Figures) -> None:
    effort, total = figures.effort, figures.effort.total
    if total.person_hours_of:
        writer.note(words.say("hours-method"))
    if effort.unreleased and figures.until:
        name = "until-closure" if figures.clock.closure.instant else "until-last-record"
        writer.note(words.say(name, count=effort.unreleased, at=words.instant(figures.until)))
    if repeated := [each.row for each in figures.register.participants if len(each.visits) > 1]:
        writer.note(words.say("counted-once", names=_named(words, repeated)))
    if total.people_of < total.resources:
        name = "people-cover" if total.people_of else "no-people"
        writer.note(words.say(name, covered=total.people_of, count=total.resources))
    _write_coverage(writer, words, "hours", total.resources, effort.not_in_hours)


def write_on_scene(writer: Writer, words: Wording, figures: Figures) -> None:
    effort = figures.effort
    writer.section(words.say("on-scene"))
    if effort.on_scene:
        peak = effort.peak
        sentence = words.say("peak", count=peak.resources, at=words.instant(peak.at))
        writer.prose(f"{sentence} {words.say('only-covered')}" if effort.not_on_scene else sentence)
        _chart_on_scene(writer, words, figures)
    elif not effort.not_on_scene:
        writer.prose(words.say("no-chart" if effort.total.resources else "no-resources"))
    _write_coverage(writer, words, "chart", effort.total.resources, effort.not_on_scene)


def _chart_on_scene(writer: Writer, words: Wording, figures: Figures) -> None:
    steps, clock = figures.effort.on_scene, figures.clock
    start = min(filter(None, (clock.start.instant, steps[0].at)))
    # A last step that is not the record's end gets room to be seen.
    last = steps[-1].at
    beyond = last + max((last - start) / 20, HOUR / 2)
    end = figures.until if figures.until and figures.until >= last else beyond
    starts = zip(figures.incident.periods, clock.periods, strict=True)
    milestones = [
        Milestone(span.start.instant, words.say("period-short", number=period.number))
        for period, span in starts
        if span.start.instant and start <= span.start.instant <= end
    ]
    # Those still there when the record ends did not leave.
    step_chart(writer, words, [step for step in steps if step.at < end], (start, end), milestones)
    if milestones:
        writer.note(words.say("period-lines"))


def write_waits(writer: Writer, words: Wording, figures: Figures) -> None:
    effort = figures.effort
    waits = effort.waits
    shown = _bar_for_each(words, waits) if len(waits) <= _MOST_BARS else _bar_for_each_class(words, waits)
    writer.section(words.say("waits"))
    if waits:
        shortest, longest = words.duration(waits[-1].length), words.duration(waits[0].length)
        middle = words.duration(timedelta(seconds=median(wait.length.total_seconds() for wait in waits)))
        name = "waits-equal" if shortest == longest else "waits-range"
        writer.prose(words.say(name, count=len(waits), shortest=shortest, longest=longest, median=middle))
        bars(writer, shown)
    elif not effort.total.resources:
        writer.prose(words.say("no-resources"))
    _write_coverage(writer, words, "chart", effort.total.resources, effort.not_in_waits)


def _bar_for_each(words: Wording, waits: Sequence[Wait]) -> list[Bar]:
    return [
        Bar(
            " · ".join(filter(None, (words.resource(row), row.kind if row.id else ""))),
            length.total_seconds(),
            words.duration(length),
        )
        for row, length in waits
    ]


def _bar_for_each_class(words: Wording, waits: Sequence[Wait]) -> list[Bar]:
    counts = Counter(bisect_left(_WAIT_CLASSES, wait.length) for wait in waits)
    limits = [words.duration(limit) for limit in _WAIT_CLASSES]
    labels = [
        words.say("up-to", high=limits[0]),
        *(words.say("between", low=low, high=high) for low, high in pairwise(limits)),
        words.say("over", low=limits[-1]),
    ]
    return [
        Bar(label, counts[index], words.say("so-many", count=counts[index]) if counts[index] else "0")
        for index, label in enumerate(labels[: max(counts) + 2])
    ]


def write_casualties(writer: Writer, words: Wording, figures: Figures) -> None:
    by_class, repeated = figures.casualties
    total = figures.casualties.total
    writer.section(words.say("triage"))
    if not total:
        writer.prose(words.say("no-casualties"))
        return
    writer.prose(words.say("casualty-total", count=total))
    labels = {key: words.text(Term("triage", key, "")) or words.say("unclassified") for key in by_class}
    shown = [
        Bar(labels[key], count, f"{words.number(count)} ({count / total:.0%})" if count else "0")
        for key, count in by_class.items()
    ]
    bars(writer, shown, whole=total)
    if repeated:
        writer.note(words.say("repeated-names", count=repeated))


def _write_coverage(
    writer: Writer, words: Wording, figure: str, count: int, left: Sequence[Omission]
) -> None:
    if not left:
        return
    if len(left) == count:
        writer.prose(words.say(f"{figure}-left-out"))
    else:
        writer.note(words.say(f"{figure}-cover", covered=count - len(left), count=count))
    for reason, omissions in by_reason(left):
        names = _named(words, [omission.row for omission in omissions])
        writer.note(f"• {reason.text(words.language)} ({len(omissions)}): {names}.", indent=6)


def _named(words: Wording, rows: Sequence[Resource]) -> str:
    names = [words.resource(row) for row in rows[:_MOST_NAMED]]
    more = [words.say("more", count=len(rows) - len(names))] if len(rows) > len(names) else []
    return words.listed(names + more)
