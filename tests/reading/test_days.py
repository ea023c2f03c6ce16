"""Times that are typed without their date."""

import pytest

from sci_forms.reading.moments import parse_moment


def times(data):
    return [action["at"] for action in data["briefing"]["actions"]]


def test_a_time_is_on_the_day_of_the_row_above(reading):
    data, findings = reading(
        "# 201\n** Fecha y hora|Acciones\n12/03/2026 23:12|Llega\n23:20|Acordona\n00:10|Evacúa"
    )
    assert times(data) == ["12/03/2026 23:12", "12/03/2026 23:20", "13/03/2026 00:10"]
    assert findings == [("sheet.next-day", "A4")]


def test_a_time_takes_the_day_of_its_own_row_with_a_warning(reading):
    data, findings = reading("# 211\n** Código|Solicitado|Llegada\nB-1|08/04/2026 23:40|00:15")
    assert (data["resources"][0]["arrived_at"], findings) == (
        "09/04/2026 00:15",
        [("sheet.day-guessed", "C2")],
    )


def test_times_run_on_from_the_incidents_start_with_a_warning(reading):
    data, findings = reading(
        "# 201\n*Inicio del incidente|03/05/2026 02:00\n\n** Hora|Acciones\n02:10|Llega\n15:00|Termina"
    )
    assert (times(data), findings) == (
        ["03/05/2026 02:10", "03/05/2026 15:00"],
        [("sheet.day-guessed", "A4")],
    )


def test_with_no_date_anywhere_a_time_stays_as_typed(reading):
    data, findings = reading("# 201\n** Hora|Acciones\n02:10|Llega")
    assert (times(data), findings) == (["02:10"], [])


def test_an_hour_beside_its_date_is_no_label(reading):
    data, findings = reading(
        "# 202\n*Data de início|12/01/2026|*Hora|07h\n*Data de término|12/01/2026|*Hora|19h"
    )
    assert (data["periods"], findings) == (
        [{"number": 1, "start": "12/01/2026 07h", "end": "12/01/2026 19h"}],
        [],
    )


def test_a_night_in_a_title_ends_on_the_next_day(reading):
    data, _ = reading("# 205\n*Periodo 2 (18:00 a 06:00) - 14/03/2026\n** Sistema|Canal\nVHF|1")
    assert (data["periods"][0]["start"], data["periods"][0]["end"]) == (
        "14/03/2026 18:00",
        "15/03/2026 06:00",
    )


def test_a_periods_day_and_hours_in_columns(reading):
    data, _ = reading("""# Objetivos
        ** Periodo|Fecha|Horario|Objetivo
        1|02/02/2026|08:00-20:00|Cerrar
        2|02/02/2026|20:00-08:00|Medir""")
    assert [(each["start"], each["end"]) for each in data["periods"]] == [
        ("02/02/2026 08:00", "02/02/2026 20:00"),
        ("02/02/2026 20:00", "03/02/2026 08:00"),
    ]


@pytest.mark.parametrize("code", ["A-812", "a-0640", "DE-1200"])
def test_a_code_is_no_time(code):
    assert parse_moment(code).seconds is None


def test_a_las_gives_the_time_of_the_date_before_it(reading):
    data, _ = reading("# 202\n*Del|03/04/2026|*a las|08:00\n*Al|03/04/2026|*a las|20:00")
    assert data["periods"] == [{"number": 1, "start": "03/04/2026 08:00", "end": "03/04/2026 20:00"}]


def test_a_title_with_the_hours_of_its_period(reading):
    data, _ = reading("# 202\n*Plan para el periodo del 03/04/2026 20:00 al 04/04/2026 08:00\n*Incidente|Río")
    assert data["periods"] == [{"number": 1, "start": "03/04/2026 20:00", "end": "04/04/2026 08:00"}]


@pytest.mark.parametrize(
    ("prepared", "at"), [("13/04/2026 23:00", "13/04/2026 07:30"), ("14/04/2026 00:20", "13/04/2026 23:50")]
)
def test_a_summarys_actions_are_counted_back_from_its_preparation(prepared, at, reading):
    data, findings = reading(f"""# 201
        Fecha y hora de preparación: | {prepared}

        ** Hora | Resumen de las acciones
        {at.split()[1]} | Se asume el mando""")
    assert data["briefing"]["actions"][0]["at"] == at
    assert findings == [("sheet.day-guessed", "A4")]
