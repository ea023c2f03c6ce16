"""Totals, bands, tallies, ditto marks and lists of choices, among and around a table's records."""

import pytest

HEAD = "# 211\n** Código|Clase|Institución|Personas"
ENGINE = {"id": "B-1", "kind": "Autobomba", "agency": "Bomberos", "people": "4"}
AMBULANCE = {"id": "A-1", "kind": "Ambulancia", "agency": "Cruz Roja", "people": "2"}
ROWS = "B-1|Autobomba|Bomberos|4\nA-1|Ambulancia|Cruz Roja|2"


@pytest.mark.parametrize("words", ["Total general", "Subtotal", "Total de personal", "Efetivo total", ""])
def test_a_total_is_no_resource(reading, words):
    data, findings = reading(f"{HEAD}\n{ROWS}\n{words}|||6")
    assert data["resources"] == [ENGINE, AMBULANCE]
    assert [code for code, _ in findings] == ["sheet.total"]


def test_a_row_with_only_a_dash_is_empty(reading):
    assert reading(f"{HEAD}\n{ROWS}\n-")[0]["resources"] == [ENGINE, AMBULANCE]


def test_a_tally_gives_no_patients(reading):
    data, findings = reading("""# 207
        Nombre|Edad|Clasificación
        Ana Ruiz|34|Rojo
        Luis Gil|51|Verde

        Rojos|1
        Verdes|1""")
    assert [each["name"] for each in data["victim_registers"][0]["victims"]] == ["Ana Ruiz", "Luis Gil"]
    assert findings == [("sheet.tally", "A5")]


def test_a_band_gives_its_agency_and_a_footnote_is_reported(reading):
    data, findings = reading(f"""{HEAD}
        *Bomberos|<|<|<
        B-1|Autobomba||4
        *Cruz Roja|<|<|<
        A-1|Ambulancia||2

        Nota: todos duermen en la base""")
    assert data["resources"] == [ENGINE, AMBULANCE]
    assert findings == [
        ("sheet.value-guessed", "A2"),
        ("sheet.value-guessed", "A4"),
        ("sheet.unused-text", "A7"),
    ]


def test_the_first_band_may_stand_above_the_head(reading):
    data, _ = reading("""# 205
        *VHF|<
        ** Canal|Asignado a
        1|Mando
        *UHF|<
        3|Base""")
    assert [(each["system"], each["channel"]) for each in data["periods"][0]["channels"]] == [
        ("VHF", "1"),
        ("UHF", "3"),
    ]


def test_a_sheet_of_choices_adds_no_resources(reading):
    data, findings = reading(f"{HEAD}\n{ROWS}\n# Listas\nClase|Institución\nPipa|Policía\nGrúa|Ejército")
    assert (data["resources"], findings) == ([ENGINE, AMBULANCE], [("sheet.lists", 0)])


def test_a_row_of_signers_after_a_gap_is_no_channel(reading):
    data, _ = reading("""# 205
        ** Asignado a|Canal|Frecuencia RX
        Mando|1|154.250
        Brigadas|3|155.100

        Hizo el plan|Eva Sol|Lo autoriza|Ana Ruiz""")
    assert [each["channel"] for each in data["periods"][0]["channels"]] == ["1", "3"]


@pytest.mark.parametrize("mark", ['"', "ídem", "〃"])
def test_a_ditto_mark_is_the_cell_above(reading, mark):
    data, findings = reading(f"""# 204
        ** División|Recurso|Líder
        División Norte|B-1|Ana
        {mark}|B-2|{mark}
        División Sur|B-3|Eva
        {mark}|B-4|Noé""")
    units = {
        each["unit"]: [tuple(r.values()) for r in each["resources"]]
        for each in data["periods"][0]["assignments"]
    }
    assert units == {
        "División Norte": [("B-1", "Ana"), ("B-2", "Ana")],
        "División Sur": [("B-3", "Eva"), ("B-4", "Noé")],
    }
    assert findings == []


def test_an_entry_and_its_exit_are_one_resource(reading):
    data, _ = reading("""# Hoja1
        ** Fecha|Hora|E/S|Prefixo|Classe
        10/05/2026|08:00|Entrada|ABT-1|Auto Bomba
        10/05/2026|14:00|Saída|ABT-1|Auto Bomba""")
    assert data["resources"] == [
        {
            "id": "ABT-1",
            "kind": "Auto Bomba",
            "arrived_at": "10/05/2026 08:00",
            "released_at": "10/05/2026 14:00",
        }
    ]


def test_a_band_that_says_nothing_known_is_reported(reading):
    data, findings = reading(
        "# 205\n** Sistema|Canal|Asignado a\n*COMANDO|<|<\nVHF|1|PC\n*RECURSOS|<|<\nVHF|2|Base"
    )
    assert [each.get("function") for each in data["periods"][0]["channels"]] == ["COMANDO", None]
    assert findings == [("sheet.value-guessed", "A2"), ("sheet.unused-text", "A4")]


def test_counts_far_under_a_log_are_no_actions(reading):
    data, _ = reading(
        "# 201\n** Hora|Acciones\n21:08|Llega el móvil\n21:20|Cortan la luz" + "\n" * 8 + "Rojos|0\nVerdes|1"
    )
    assert len(data["briefing"]["actions"]) == 2


def test_counting_formulas_beside_a_table_are_a_tally_even_without_their_results(reading):
    data, findings = reading("""# 211
        ** Clave | Organismo | Estado | | Resumen | Cant.
        B-1 | Bomberos | Asignado | | Asignados | =COUNTIF(C2:C4,"Asignado")
        B-2 | Bomberos | Disponible | | Disponibles | =COUNTIF(C2:C4,"Disponible")
        A-3 | Cruz Roja | Asignado""")
    assert [each["id"] for each in data["resources"]] == ["B-1", "B-2", "A-3"]
    assert findings == [("sheet.tally", "E2")]
