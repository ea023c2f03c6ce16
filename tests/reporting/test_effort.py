"""The figures on resources, against a count that goes through the incident minute by minute."""

from collections import Counter
from datetime import datetime, timedelta
from typing import NamedTuple

import pytest
from hypothesis import given
from hypothesis import strategies as st

import sci_forms
from tests.support.drills import drill
from tests.support.reports import figures, night, section

START = datetime(2026, 12, 31, 21, 0)  # so that the day, the month and the year all turn
NOT_NUMBERS = ["", "varios", "~40", "3+1", "4-5", "2 brigadas", "2,5", "1.000", "-3"]


class Truth(NamedTuple):
    """What really happened, in minutes from the start, and what the recorder failed to write."""

    agency: str
    people: int
    requested: int
    arrived: int
    released: int | None
    bare: frozenset
    spoilt: str


@st.composite
def truths(draw, length, may_be_bare):
    arrived = draw(st.integers(0, length - 1))
    times = ["requested", "arrived", "released"]
    return Truth(
        draw(st.sampled_from(["Bomberos", "BOMBEROS", "Cruz Roja", ""])),
        draw(st.integers(0, 30)),
        draw(st.integers(max(0, arrived - 1200), arrived)),
        arrived,
        draw(st.none() | st.integers(arrived + 1, length)),
        draw(st.frozensets(st.sampled_from(times))) if may_be_bare else frozenset(),
        draw(st.sampled_from(["", "", "", "people", *times])),
    )


def written(minute, is_bare=False):
    return f"{START + timedelta(minutes=minute):{'%H:%M' if is_bare else '%d/%m/%Y %H:%M'}}"


def incident_of(resources, length):
    rows = []
    for number, truth in enumerate(resources):
        row = {"id": f"R-{number}", "agency": truth.agency, "people": str(truth.people), "status": "assigned"}
        for name in ("requested", "arrived", "released"):
            if (minute := getattr(truth, name)) is not None:
                row[f"{name}_at"] = written(minute, name in truth.bare)
        if truth.spoilt == "people":
            row["people"] = NOT_NUMBERS[number % len(NOT_NUMBERS)]
        elif truth.spoilt == "released":
            row["released_at"] = "al amanecer"
        elif truth.spoilt:
            row[f"{truth.spoilt}_at"] = ["", "no se sabe"][number % 2]
        rows.append(row)
    return {
        "incident": {"started": written(0)},
        "resources": rows,
        "final_report": {"closed_at": written(length)},
    }


def assert_as_counted(resources, length):
    effort = figures(incident_of(resources, length)).effort
    timed = [truth for truth in resources if truth.spoilt not in ("arrived", "released")]
    person_minutes, steps, before = Counter(), [], 0
    for minute in range(length + 1):
        present = [truth for truth in timed if truth.arrived <= minute < (truth.released or length)]
        for truth in present:
            person_minutes[truth.agency.lower()] += 0 if truth.spoilt == "people" else truth.people
        if len(present) != before:
            steps.append((START + timedelta(minutes=minute), before := len(present)))

    assert effort.on_scene == steps
    assert {each.agency.lower(): each.resources for each in effort.agencies} == Counter(
        truth.agency.lower() for truth in resources
    )
    for each in effort.agencies:
        assert each.person_hours * 60 == pytest.approx(person_minutes[each.agency.lower()])
    assert effort.total.person_hours * 60 == pytest.approx(person_minutes.total())
    assert effort.total.people == sum(truth.people for truth in resources if truth.spoilt != "people")
    assert effort.total.person_hours_of == sum(truth.spoilt in ("", "requested") for truth in resources)
    assert effort.total.person_hours_of + len(effort.not_in_hours) == len(resources)
    assert {wait.row.id: wait.length for wait in effort.waits} == {
        f"R-{number}": timedelta(minutes=truth.arrived - truth.requested)
        for number, truth in enumerate(resources)
        if truth.spoilt not in ("requested", "arrived")
    }


@given(st.lists(truths(20 * 60, may_be_bare=True), max_size=12))
def test_a_night_with_bare_missing_and_unreadable_values_agrees_with_the_count(resources):
    assert_as_counted(resources, 20 * 60)


@given(st.lists(truths(3 * 1440, may_be_bare=False), max_size=8))
def test_three_days_agree_with_the_count(resources):
    assert_as_counted(resources, 3 * 1440)


@given(truths(3 * 1440, may_be_bare=True))
def test_over_several_days_a_bare_time_gives_the_true_hours_or_none(truth):
    effort = figures(incident_of([truth], 3 * 1440)).effort
    hours = truth.people * ((truth.released or 3 * 1440) - truth.arrived) / 60
    assert effort.not_in_hours or effort.total.person_hours == pytest.approx(hours)


def test_the_drills_printed_figures_are_those_counted_from_its_text():
    data = drill("es")
    hours = Counter()
    for row in (row for row in data["resources"] if "arrived_at" in row):
        texts = (row["arrived_at"], row.get("released_at", data["final_report"]["closed_at"]))
        came, left = (datetime.strptime(text, "%d/%m/%Y %H:%M") for text in texts)
        hours[row["agency"]] += int(row["people"]) * (left - came).total_seconds() / 3600
    report = sci_forms.report(data)
    assert f"Bomberos 5 16 {hours['Bomberos']:.1f} Municipio 3 9 {hours['Municipio']:.1f}" in section(
        report, 5
    )
    assert f"Total 12 36 {hours.total():.1f}" in section(report, 5)
    assert "no tiene llegada registrada: LUZ-01" in section(report, 5)
    assert "12 recursos a la vez, y se alcanzó el 14/09/2026 18:20" in section(report, 6)
    assert "entre 25 min y 7 h 5 min en llegar. La mediana es de 1 h 5 min" in section(report, 7)
    assert "LAN-04 · Lancha 7 h 5 min" in section(report, 7)


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ({"arrived_at": ""}, "No se registró la hora de llegada"),
        ({"arrived_at": "temprano"}, "La hora de llegada no se entiende"),
        ({"arrived_at": "03/04/2026"}, "La llegada tiene fecha, pero no hora"),
        ({"arrived_at": "03/04/2025 23:00"}, "La llegada queda fuera de las fechas"),
        ({"arrived_at": "04/04/2026 07:00"}, "La llegada queda fuera de las fechas"),
        ({"released_at": "04/05/2026 02:00"}, "La desmovilización queda fuera de las fechas"),
        ({"released_at": "15:00"}, "La desmovilización queda fuera de las fechas"),
        ({"released_at": "22:50"}, "La desmovilización no es posterior a la llegada"),
        ({"released_by": "CI"}, "No se registró la hora de desmovilización"),
        ({"people": "~40"}, "Lo anotado como personas no es un número"),
        ({"people": ""}, "No se registró el número de personas"),
    ],
)
def test_a_partial_figure_says_what_it_covers_and_why(row, reason):
    sound = {"id": "B-1", "people": "4", "arrived_at": "23:00"}
    report = sci_forms.report(night(sound, sound | {"id": "B-2"} | row))
    text = section(report, 5)
    assert "28.0 (de 1 de 2 recursos)" in text and "abarcan 1 de los 2 recursos" in text
    assert reason in text and "(1): B-2." in text
    (finding,) = [finding for finding in report.findings if finding.code == "report.left-out"]
    assert reason in finding.cause("es") and "resources" in finding.place.key


def test_without_times_no_figure_is_zero():
    report = sci_forms.report(night({"id": "B-1", "people": "4"}, closed=None))
    assert "Total 1 4 — No se dan las horas-persona, porque" in section(report, 5)
    assert all("Se omite la gráfica, porque" in section(report, number) for number in (6, 7))


def test_without_a_closure_the_hours_end_at_the_last_record_and_say_so():
    row = {"id": "B-1", "people": "4", "arrived_at": "23:00"}
    text = section(night(row, closed=None, periods=[{"start": "03/04/2026 23:00", "end": "05:00"}]), 5)
    assert "Total 1 4 24.0" in text and "hasta la última hora registrada (04/04/2026 05:00)" in text
    # With nothing after its arrival, there is no hour to count.
    assert "No se dan las horas-persona" in section(night(row, closed=None), 5)


def test_a_bare_time_that_could_be_of_several_days_is_left_out_but_its_wait_is_known():
    row = {"id": "B-1", "people": "4", "requested_at": "23:30", "arrived_at": "00:15"}
    report = sci_forms.report(night(row, closed="07/04/2026 06:00"))
    assert "podría ser de varios días (1): B-1" in section(report, 5)
    assert "tardó 45 min" in section(report, 7)


def test_an_incident_with_no_date_at_all_counts_its_days():
    row = {"id": "B-1", "people": "4 personas", "arrived_at": "22:30", "released_at": "01:30"}
    report = sci_forms.report({"incident": {"started": "22:00"}, "resources": [row]})
    assert "Total 1 4 12.0" in section(report, 5)
    assert "Día 2 01:30" in section(report, 4) and "1900" not in section(report, 6)


@pytest.mark.parametrize(
    ("rows", "resources", "hours"),
    [
        ([("B-1", "23:00", "01:00"), ("b 1", "04:00", "")], 1, 4),  # it came back
        ([("B-1", "23:00", ""), ("B-1", "00:00", "02:00")], 1, 3),  # registered in two places
        ([("B-1", "23:00", "03:00"), ("B-1", "00:00", "02:00")], 1, 4),
        ([("Pipa", "23:00", "03:00"), ("Pipa", "00:00", "02:00")], 2, 6),
    ],
)
def test_a_resource_on_two_rows_counts_once(rows, resources, hours):
    typed = [
        {"id": name, "people": "1", "arrived_at": came, "released_at": left} for name, came, left in rows
    ]
    effort = figures(night(*typed)).effort
    assert (effort.total.resources, effort.total.people, effort.peak.resources) == (resources,) * 3
    assert effort.total.person_hours == hours


def test_many_waits_are_counted_in_classes():
    arrivals = ["22:15"] * 10 + ["22:16"] * 7 + ["01:00"] * 5
    rows = [{"id": f"B-{n}", "requested_at": "22:00", "arrived_at": at} for n, at in enumerate(arrivals)]
    text = section(night(*rows), 7)
    assert "Hasta 15 min 10 recursos Más de 15 min, hasta 30 min 7 recursos" in text
    assert "Más de 2 h, hasta 4 h 5 recursos" in text


@pytest.mark.parametrize(
    ("closed", "code"),
    [
        ("03/04/2026 06:00", "report.closed-before-start"),
        ("04/04/2026", "report.not-closed"),
        ("al alba", "report.not-closed"),
        ("04/04/2027 06:00", "report.dates-far-apart"),
    ],
)
def test_a_doubtful_closure_is_reported(closed, code):
    assert code in [finding.code for finding in sci_forms.report(night(closed=closed)).findings]
    assert (figures(night(closed=closed)).duration is None) == (code != "report.dates-far-apart")
