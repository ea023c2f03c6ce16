"""Whose the rows are, where a tab, a title or a column's head says so."""

import pytest

CHANNEL = "** Sistema|Canal\nVHF|{}"


def holders(data):
    return [[post["name"] for post in period["organization"]] for period in data["periods"]]


def test_a_tab_for_each_division(reading):
    table = "** Recurso|Líder\n{}|Ana"
    data, findings = reading(
        f"# 204 División Norte\n{table.format('B-1')}\n# 204 División Sur\n{table.format('B-2')}"
    )
    units = [(each["unit"], each["resources"][0]["id"]) for each in data["periods"][0]["assignments"]]
    assert (units, findings) == ([("División Norte", "B-1"), ("División Sur", "B-2")], [])


@pytest.mark.parametrize("tab", ["205 PO{}", "Radios P{}", "205 Periodo {}"])
def test_a_tab_for_each_period(reading, tab):
    data, findings = reading("\n".join(f"# {tab.format(n)}\n{CHANNEL.format(n + 5)}" for n in (1, 2)))
    assert [(each["number"], each["channels"][0]["channel"]) for each in data["periods"]] == [
        (1, "6"),
        (2, "7"),
    ]
    assert findings == []


def test_two_tabs_that_nothing_tells_apart_get_a_warning(reading):
    _, findings = reading(f"# 205\n{CHANNEL.format(1)}\n# 205 bis\n{CHANNEL.format(7)}")
    assert findings == [("sheet.same-form", 0)]


@pytest.mark.parametrize(
    "heading",
    [
        "Período operacional 2: 18/08/2026 06:00 - 18/08/2026 18:00",
        "*PAI N° 2\n*Fecha del periodo|18/08/2026|*Vigencia|06:00 a 18:00",
        "*Periodo|2\n*Inicia|18/08/2026 06:00\n*Finaliza|18/08/2026 18:00",
    ],
)
def test_ways_to_give_a_periods_number_and_hours(reading, heading):
    data, _ = reading(f"# Portada\n{heading}\n*Incidente|Río Añil")
    assert data["periods"] == [{"number": 2, "start": "18/08/2026 06:00", "end": "18/08/2026 18:00"}]
    assert data["incident"] == {"name": "Río Añil"}


def test_a_day_with_its_hours_in_one_cell(reading):
    data, findings = reading("# PO 1\n*Incidente|Rio Anil\n*Período|18/08/2026, das 06:00 às 18:00")
    assert data["periods"] == [{"number": 1, "start": "18/08/2026, das 06:00", "end": "18/08/2026 18:00"}]
    assert findings == []


def test_a_start_with_no_period_is_the_incidents(reading):
    data, findings = reading(
        "# Plan de acción\n*Incidente|Río Añil\n*Inició|03/04/2026 02:10\n*Clima|Lluvia fuerte"
    )
    assert (data["incident"]["started"], findings) == ("03/04/2026 02:10", [("read.head-guessed", "B2")])


def test_a_period_in_each_column(reading):
    data, findings = reading("""# Turnos
        ** Item|1º Período|2º Período
        Início|01/03/2026 07:00|01/03/2026 19:00
        Término|01/03/2026 19:00|02/03/2026 07:00
        Comandante|Maj Silva|idem
        Objetivo 1|Retirar famílias|Monitorar o rio""")
    assert [each["objectives"] for each in data["periods"]] == [
        [{"objective": "Retirar famílias"}],
        [{"objective": "Monitorar o rio"}],
    ]
    assert (holders(data), findings) == ([["Maj Silva"], ["Maj Silva"]], [])


def test_an_empty_cell_leaves_the_next_shifts_holder_in_that_shift(reading):
    data, _ = reading("""# 203
        ** Cargo|Turno día|Turno noche
        Comandante|Ana Ruiz|Luis Gil
        Oficial de Seguridad||Eva Sol""")
    assert holders(data) == [["Ana Ruiz"], ["Luis Gil", "Eva Sol"]]


def test_shifts_of_one_name_are_told_apart_by_their_dates(reading):
    data, _ = reading("""# Escala
        ** Função|10/01 diurno|10/01 noturno|11/01 diurno
        Comandante|Maj Silva|Cap Rocha|Cap Nunes""")
    assert holders(data) == [["Maj Silva"], ["Cap Rocha"], ["Cap Nunes"]]


def test_under_a_period_idem_is_the_period_before(reading):
    data, findings = reading("""# 203
        ** Cargo|Periodo 1|Periodo 2
        Cte. Incidente|Ana Ruiz|Luis Gil
        J. Operaciones|Eva Sol|ídem""")
    assert holders(data) == [["Ana Ruiz", "Eva Sol"], ["Luis Gil", "Eva Sol"]]
    assert findings == [("sheet.value-guessed", "C3")]


def test_the_chief_of_a_sector_supervises_that_sector(reading):
    data, _ = reading(
        "# Sector Norte\n*Jefe de sector|Mario Vega\n\n** Cuadrilla|Capataz|Tarea\nL-1|Ana Ruiz|Abrir"
    )
    assert data["periods"][0]["organization"] == [
        {"position": "division_supervisor", "unit": "Sector Norte", "name": "Mario Vega"}
    ]


def test_a_title_may_name_the_logs_unit(reading):
    data, findings = reading(
        "# 214\n*LIBRO DE GUARDIA - BRIGADA 4\n\n** Hora|Actividad\n06:00|Salida al sitio"
    )
    assert (data["periods"][0]["activity_logs"][0]["unit"], findings) == (
        "BRIGADA 4",
        [("sheet.value-guessed", "A1")],
    )


def test_a_unit_with_a_letter_and_its_supervisor_in_one_title(reading):
    data, _ = reading("# 204\n*DIVISIÓN A - Supervisor: Ana Ruiz|<\n** Recurso|Tarea\nB-1|Atacar")
    assert data["periods"][0]["assignments"][0]["unit"] == "DIVISIÓN A"
