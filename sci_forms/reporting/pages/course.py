"""The sections on what happened: the incident in brief, command, objectives and the timeline."""

from collections.abc import Sequence

from sci_forms.base.text import fold
from sci_forms.model.incident import Resource
from sci_forms.model.record import Record, is_empty
from sci_forms.reporting.figures.command import Command
from sci_forms.reporting.figures.gathering import Figures
from sci_forms.reporting.figures.timeline import Event, Kind
from sci_forms.reporting.pages.typed import own_facts
from sci_forms.reporting.pages.wording import ASSUMED, NOTHING, Wording
from sci_forms.reporting.pages.writer import Column, Group, Row, Writer
from sci_forms.selection.clock import Gap, Span

_IN_BRIEF = ("nature", "threats", "affected_area", "isolation", "command_post")
_OBJECTIVE = ("objective", "strategy", "tactic")
_MILESTONES = (Kind.START, Kind.PERIOD, Kind.TRANSFER, Kind.CLOSURE)
_NAMED_ONE_BY_ONE = 4  # resources in one event; more are listed by agency


def write_brief(writer: Writer, words: Wording, figures: Figures, has_annex: bool) -> None:
    writer.section(words.say("brief"))
    briefing = figures.incident.briefing
    facts = [(words.label(f"briefing.{name}"), words.text(briefing.get(name))) for name in _IN_BRIEF]
    is_described = any(text for _, text in facts)
    writer.prose(figures.typed.get("summary") or ("" if is_described else words.say("no-description")))
    writer.facts([*facts, *own_facts(words, figures)])
    if not figures.duration:
        is_start_known = figures.clock.start.instant
        writer.note(words.say("no-duration-closure" if is_start_known else "no-duration-start"))
    why_not = "no-annex" if is_empty(briefing) else "no-annex-form"
    writer.note(words.say("annex-follows" if has_annex else why_not))


def write_command(writer: Writer, words: Wording, figures: Figures) -> None:
    writer.section(words.say("command"))
    if not figures.commands:
        writer.prose(words.say("no-command"))
        return
    columns = [
        Column(words.say("in-command"), 4.4),
        Column(words.style.say("from"), 2),
        Column(words.style.say("to"), 2),
        Column(words.say("periods"), 1.2),
    ]
    writer.table(columns, [Group("", [_command_row(words, command) for command in figures.commands])])
    if len(figures.commands) > 1:
        writer.note(words.say("transfer-method"))


def _command_row(words: Wording, command: Command) -> Row:
    names = [words.people([post]) for post in command.commanders]
    if len(names) > 1:
        names = [f"{words.say('unified-command')}:", *(f"• {name}" for name in names)]
    periods = command.periods
    if len(periods) > 1:
        during = words.say("range", first=periods[0], last=periods[-1])
    else:
        during = str(periods[0]) if periods else words.say("initial")
    start, end = (words.when(when) or words.say("not-recorded") for when in (command.start, command.end))
    return Row(["\n".join(names) or words.say("vacant"), start, end, during])


def write_objectives(writer: Writer, words: Wording, figures: Figures) -> None:
    writer.section(words.say("objectives"), is_long=True)
    incident = figures.incident
    initial = _objective_cells(incident.briefing.get("objectives"))
    by_period = [_objective_cells(period.objectives) for period in incident.periods]
    if not initial and not any(by_period):
        writer.prose(words.say("no-objectives"))
        return
    every = [cells for listed in (initial, *by_period) for cells in listed]
    used = [index for index in range(len(_OBJECTIVE)) if not index or any(cells[index] for cells in every)]

    def rows(listed: list[list[str]]) -> list[Row]:
        return [Row([str(n), *(cells[index] for index in used)]) for n, cells in enumerate(listed, 1)]

    def remark(text: str) -> list[Row]:
        return [Row(["", text, *[""] * (len(used) - 1)])]

    groups = [Group(words.say("initial-period"), rows(initial))]
    for period, span, listed in zip(incident.periods, figures.clock.periods, by_period, strict=True):
        first = incident.periods[by_period.index(listed)]
        if not listed:
            shown = remark(words.say("no-objectives"))
        else:
            shown = rows(listed) if first is period else remark(words.say("as-in", number=first.number))
        groups.append(Group(_period_title(words, period.number, span), shown))
    heads = [Column(words.label(f"periods.objectives.{_OBJECTIVE[i]}"), 3 if i else 4) for i in used]
    writer.table([Column("", 0.05 * sum(head.share for head in heads), is_number=True), *heads], groups)


def _objective_cells(objectives: Sequence[Record]) -> list[list[str]]:
    return [cells for each in objectives if any(cells := [each.get(name) or "" for name in _OBJECTIVE])]


def _period_title(words: Wording, number: int | None, span: Span) -> str:
    title = words.style.say("period", number=number)
    start, end = map(words.when, span)
    return f"{title} · {start or '…'} – {end or '…'}" if start or end else title


def write_timeline(writer: Writer, words: Wording, figures: Figures) -> None:
    writer.section(words.say("timeline"), is_long=True)
    if not figures.timeline:
        writer.prose(words.say("no-timeline"))
        return
    events = [event for day in figures.timeline for event in day.events]
    if words.has_dates and any(event.when.is_assumed for event in events):
        writer.note(f"{ASSUMED} {words.say('day-inferred')}")
    if any(event.position and event.when.gap in (Gap.MISSING, Gap.UNREADABLE) for event in events):
        writer.note(words.say("untimed-method"))
    writer.y += 2
    columns = [
        Column(words.say("hour"), 1.25),
        Column(words.say("source"), 2.1),
        Column(words.say("event"), 7),
    ]
    groups = [
        Group(
            words.day(day) if day else words.say("unplaced"), [_event_row(words, event) for event in listed]
        )
        for day, listed in figures.timeline
    ]
    writer.table(columns, groups)


def _event_row(words: Wording, event: Event) -> Row:
    cells = [_hour(words, event), _source(words, event), _account(words, event)]
    return Row(cells, is_bold=event.kind in _MILESTONES)


def _hour(words: Wording, event: Event) -> str:
    when, typed = event.when, event.when.typed
    if when.instant:
        return words.hour(when.instant) + ASSUMED * (when.is_assumed and words.has_dates)
    if typed and typed.day and event.position:
        return NOTHING if typed.seconds is None else words.hour(event.position)
    return words.text(typed) or NOTHING


def _source(words: Wording, event: Event) -> str:
    if event.log is None:
        return "" if event.kind in _MILESTONES else words.say(f"source-{event.kind.name.lower()}")
    log = event.log
    keeper = log.unit or log.name or words.text(log.position) or words.say("source-log")
    return keeper if event.position else f"{keeper}\n{words.style.say('period', number=event.period)}"


def _account(words: Wording, event: Event) -> str:
    if event.kind in (Kind.ACTION, Kind.LOG):
        return event.text
    if event.kind is Kind.TRANSFER:
        outgoing, incoming = map(words.people, (event.outgoing, event.incoming))
        name = "transfer" if outgoing and incoming else "takes-command" if incoming else "leaves-command"
        return words.say(name, outgoing=outgoing, incoming=incoming)
    what = _resources(words, event.resources)
    count = len(event.resources)
    return words.say(f"event-{event.kind.name.lower()}", number=event.period, count=count, what=what)


def _resources(words: Wording, rows: Sequence[Resource]) -> str:
    if len(rows) <= _NAMED_ONE_BY_ONE:
        return words.listed([_described(words, row) for row in rows])
    agencies: dict[str, list[Resource]] = {}
    for row in rows:
        agencies.setdefault(fold(row.agency), []).append(row)
    return "".join(
        f"\n• {own[0].agency or words.say('no-agency')} ({len(own)}): {', '.join(map(words.resource, own))}"
        for own in agencies.values()
    )


def _described(words: Wording, row: Resource) -> str:
    details = ", ".join(filter(None, (row.kind if row.id else "", row.agency)))
    return f"{words.resource(row)} ({details})" if details else words.resource(row)
