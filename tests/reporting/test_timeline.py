"""The order of events, and who commanded when."""

from datetime import timedelta

import pytest

import sci_forms
from tests.support.drills import drill
from tests.support.reports import figures, night, section


def listed(data):
    """Each event as its day of the month, its time and its text or kind."""
    return [
        (day and day.day, event.when.instant and f"{event.when.instant:%H:%M}", event.text or event.kind.name)
        for day, events in figures(data).timeline
        for event in events
    ]


def entries(*times):
    return [{"at": at, "text": text} for at, text in zip(times, "abcdefgh", strict=False)]


def commander(name):
    return {"position": "CI", "name": name}


def test_every_source_is_in_one_order_across_midnight():
    log = {"unit": "División A", "entries": [{"at": "00:40", "text": "c"}, {"at": "23:20", "text": "d"}]}
    data = night(
        {"id": "B-1", "arrived_at": "23:59", "released_at": "00:01"},
        organization=[commander("Ana")],
        briefing={"actions": entries("22:10", "24:00")},
        periods=[
            {"start": "03/04/2026 23:00", "end": "02:00", "activity_logs": [log]},
            {"start": "02:00", "end": "06:00", "organization": [commander("Luis")]},
        ],
    )
    assert listed(data) == [
        (3, "22:00", "START"),
        (3, "22:10", "a"),
        (3, "23:00", "PERIOD"),
        (3, "23:20", "d"),
        (3, "23:59", "ARRIVAL"),
        (4, "00:00", "b"),
        (4, "00:01", "RELEASE"),
        (4, "00:40", "c"),
        (4, "02:00", "PERIOD"),
        (4, "02:00", "TRANSFER"),
        (4, "06:00", "CLOSURE"),
    ]
    assert "report.day-assumed" in [finding.code for finding in sci_forms.report(data).findings]


@pytest.mark.parametrize(
    ("times", "closed", "days"),
    [
        (["21:50", "23:00", "01:00"], "04/04/2026 06:00", [3, 3, 4]),  # the first call precedes the start
        (["00:10", "23:55"], None, [4, 3]),  # a little out of order
        (["05:00", "22:30"], "04/04/2026 06:00", [4, 3]),  # written late
        (["23:00", "09:00", "19:00", "23:30", "08:00"], None, [3, 4, 4, 4, 5]),
        (["23:00", "06/04/2026 10:00", "11:00"], None, [3, 6, 6]),
    ],
)
def test_the_briefings_bare_times_follow_one_another(times, closed, days):
    found = {
        text: day for day, _, text in listed(night(closed=closed, briefing={"actions": entries(*times)}))
    }
    assert [found[text] for text in "abcde"[: len(days)]] == days


def test_a_whole_days_log_may_start_and_end_at_the_same_hour():
    period = {"start": "04/04/2026 08:00", "end": "08:00", "activity_logs": [{"unit": "A"}]}
    period["activity_logs"][0]["entries"] = entries("08:00", "03:00", "08:00")
    assert listed({"periods": [period]})[1:] == [(4, "08:00", "a"), (5, "03:00", "b"), (5, "08:00", "c")]


def test_an_entry_without_a_time_is_kept():
    data = night(briefing={"actions": entries("", "23:00", "más tarde", "03/04/2026", "23:30")})
    assert [text for *_, text in listed(data)] == ["START", "b", "c", "d", "e", "CLOSURE", "a"]
    text = section(data, 4)
    assert "más tarde Mando (SCI-201) c" in text and "Sin fecha y hora conocidas — Mando (SCI-201) a" in text


def test_no_day_is_made_up_for_the_log_of_a_period_without_times():
    periods = [{"activity_logs": [{"unit": "A", "entries": entries("23:00")}]}]
    assert (None, None, "a") in listed(night(closed="09/04/2026 06:00", periods=periods))
    assert (3, "23:00", "a") in listed(night(periods=periods))


def test_an_inferred_day_is_marked_and_reported_at_its_place():
    report = sci_forms.report(night(closed="09/04/2026 06:00", briefing={"actions": entries("23:00")}))
    assert "23:00* Mando" in section(report, 4) and "* La hora se anotó sin fecha" in section(report, 4)
    (finding,) = [finding for finding in report.findings if finding.code == "report.day-assumed"]
    assert "03/04/2026" in finding.cause() and "actions" in finding.place.key


def test_a_bare_start_and_closure_take_their_days_from_the_periods():
    data = {
        "incident": {"started": "23:00"},
        "periods": [{"start": "04/04/2026 02:00", "end": "05/04/2026 02:00"}],
        "final_report": {"closed_at": "01:00"},
    }
    assert figures(data).duration == timedelta(hours=26)


@pytest.mark.parametrize("language", ["es", "pt"])
def test_nothing_of_the_drill_is_missing_from_its_timeline(language):
    data = drill(language)
    logs = [log for period in data["periods"] for log in period["activity_logs"]]
    texts = [entry["text"] for entry in data["briefing"]["actions"] + [e for g in logs for e in g["entries"]]]
    events = [event for day in figures(data).timeline for event in day.events]
    assert sorted(event.text for event in events if event.text) == sorted(texts)
    moves = sum(name in row for row in data["resources"] for name in ("arrived_at", "released_at"))
    assert sum(len(event.resources) for event in events) == moves


def relieved():
    periods = [
        {"start": "03/04/2026 23:00"},
        {"start": "04/04/2026 01:00", "organization": [commander("Luis Gil"), commander("Eva Paz")]},
        {"start": "04/04/2026 03:00", "organization": [commander("EVA PAZ"), commander("Luis Gil")]},
    ]
    return night(organization=[commander("Ana Sol")], periods=periods, briefing={"nature": "Incendio"})


def test_who_commanded_when():
    report = sci_forms.report(relieved())
    assert "Ana Sol 03/04/2026 22:00 04/04/2026 01:00 1 Comando Unificado:" in section(report, 2)
    assert "Eva Paz" in section(report, 2) and "04/04/2026 06:00 2 a 3" in section(report, 2)
    assert section(report, 4).count("Transferencia") == 1
    assert "01:00 Transferencia del mando de Ana Sol a Luis Gil y Eva Paz." in section(report, 4)


@pytest.mark.parametrize(
    ("typed", "names"),
    [
        ([], ["Ana Sol", "Luis Gil", "Eva Paz"]),
        (["Eva Paz"], ["Eva Paz", "Luis Gil"]),
        ([{"at": "05/04/2026 10:00"}], ["Ana Sol", "Luis Gil", "Eva Paz"]),
    ],
)
def test_who_signs(typed, names):
    data = relieved()
    data["final_report"]["approved_by"] = typed
    signers = [each.signer.name.title() for each in figures(data).signatories]
    assert sorted(signers) == sorted(names)
