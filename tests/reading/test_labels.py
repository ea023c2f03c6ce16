"""Labels outside tables: without colons, in boxes, on cards, and under a signature."""

import pytest


@pytest.mark.parametrize("gap", ["", "\n"])
def test_headings_without_colons_end_the_list_above(reading, gap):
    blocks = [
        "OBJETIVOS\nRescatar atrapados",
        "PRONÓSTICO DEL TIEMPO\nLluvia",
        "MENSAJE DE SEGURIDAD\nUsar casco",
    ]
    data, findings = reading("# 202\n" + f"\n{gap}".join(blocks))
    objectives = [{"objective": "Rescatar atrapados"}]
    assert data["periods"] == [
        {"number": 1, "objectives": objectives, "weather": "Lluvia", "safety_message": "Usar casco"}
    ]
    assert findings == []


def test_boxes_side_by_side_with_their_values_under_them(reading):
    data, _ = reading("""# 201
        ** 1. NOMBRE DEL INCIDENTE|<|2. FECHA Y HORA DE ELABORACIÓN|<|FOLIO
        VOLCADURA|<|17/02/2026 06:50|<|PC-0118/26
        *3. NATURALEZA|<|<|<|<
        FUGA DE GAS|<|<|<|<""")
    assert data["incident"] == {"name": "VOLCADURA", "number": "PC-0118/26"}
    assert data["briefing"] == {"prepared_at": "17/02/2026 06:50", "nature": "FUGA DE GAS"}


def test_a_board_with_a_row_of_boxes_over_different_tables(reading):
    data, _ = reading("""# Pizarra
        ** EMERGENCIA|<||DIRECCIÓN|INICIÓ||PC UBICADO EN|<
        Incendio Mercado|<||Calle 3|15/12/2026 02:10||Atrio|<

        *MANDO|<||*UNIDADES|<||*SUCESOS|<
        ** Puesto|Nombre||Código|Clase||Hora|Qué pasó
        CI|Ana Ruiz||B-1|Cisterna||02:18|Llega la cisterna
        Seguridad|Luis Gil||A-1|Ambulancia||02:31|Cortan la luz""")
    assert data["incident"] == {
        "name": "Incendio Mercado",
        "location": "Calle 3",
        "started": "15/12/2026 02:10",
    }
    assert (data["briefing"]["command_post"], len(data["briefing"]["actions"])) == ("Atrio", 2)
    assert (len(data["organization"]), len(data["resources"]), "periods" in data) == (2, 2, False)


def test_cards_side_by_side_are_each_read_to_their_end(reading):
    data, _ = reading("""# Tarjetas de recursos
        *Código|B-1||*Código|A-2
        *Clase|Autobomba||*Clase|Ambulancia
        *Personas|4||*Personas|2""")
    assert data["resources"] == [
        {"id": "B-1", "kind": "Autobomba", "people": "4"},
        {"id": "A-2", "kind": "Ambulancia", "people": "2"},
    ]


def test_the_forms_own_code_and_date_of_issue_are_not_the_incidents(reading):
    data, findings = reading("""# Portada
        *ALCALDÍA DE VILLA EJEMPLO|<|Código: GR-FT-014
        *PLAN DE ACCIÓN DEL INCIDENTE|<|Versión: 03
        ||Fecha: 15/01/2020

        *Incidente|Río Añil""")
    assert (data["incident"], "periods" in data, findings) == ({"name": "Río Añil"}, False, [])


def test_a_number_that_is_named_after_the_agencys_register(reading):
    data, findings = reading("# Hoja1\nOcorrência:|Rio Anil|Nº RO:|2026-004417")
    assert (data["incident"]["number"], findings) == ("2026-004417", [("read.head-guessed", "D1")])


def test_one_word_of_a_heading_may_suggest_its_field(reading):
    data, findings = reading("""# 202
        *Incidente|Río Añil

        *Lo que queremos lograr hoy|<
        1|Detener el avance
        2|Proteger la antena""")
    assert [each["objective"] for each in data["periods"][0]["objectives"]] == [
        "Detener el avance",
        "Proteger la antena",
    ]
    assert findings == [("read.head-guessed", "B4")]


def test_a_label_that_only_suggests_a_field_gives_way_to_one_that_names_it(reading):
    data, findings = reading(
        "# 202\n*Incidente|Río\n*Estado del tiempo ayer|Mucho calor\n*Pronóstico del tiempo|Lluvia fuerte"
    )
    assert (data["periods"][0]["weather"], findings) == ("Lluvia fuerte", [("sheet.differs", "B2")])


def test_names_over_positions_are_the_signers(reading):
    data, findings = reading("""# 202
        *Incidente|Río Añil

        Ana Ruiz||Eva Sol
        Comandante del Incidente||Jefe de Planificación""")
    (period,) = data["periods"]
    assert (period["prepared_by"]["name"], period["approved_by"][0]["name"]) == ("Eva Sol", "Ana Ruiz")
    assert {code for code, _ in findings} == {"sheet.value-guessed"}


def test_an_institution_in_a_list_of_positions_is_no_place(reading):
    data, _ = reading("""# 203
        *REPRESENTANTES INSTITUCIONALES|<
        Municipalidad|Arq. Nidia Paz
        *SECCIÓN LOGÍSTICA|<
        U. Médica|Dra. Eva Sol""")
    assert data["organization"] == [
        {"position": "agency_representative", "name": "Arq. Nidia Paz", "agency": "Municipalidad"},
        {"position": "medical_unit_leader", "name": "Dra. Eva Sol"},
    ]


def test_a_count_of_patients_is_no_patient(reading):
    data, findings = reading("# 201\n*Naturaleza:|Choque\n*Víctimas:|2 heridos")
    assert ("victim_registers" in data, findings) == (False, [("sheet.unused-text", "B2")])


def test_a_label_with_its_value_just_over_a_table_is_no_title(reading):
    _, findings = reading("# 211\nIncidente: Río Añil\nCaudal: alto\n** Código|Clase\nB-1|Pipa")
    assert findings == [("sheet.unused-text", "A2")]


def test_a_summary_with_labels_that_lists_have_too(reading):
    data, _ = reading("""# Resumen
        *Nombre del incidente|Puente Azul
        *Ubicación|Km 12
        *Institución|Bomberos
        *Descripción|Cayó el tramo central
        *Recursos en escena|3 unidades""")
    assert data["incident"] == {"name": "Puente Azul", "location": "Km 12", "agency": "Bomberos"}
    assert (data["briefing"], "resources" in data) == ({"nature": "Cayó el tramo central"}, False)


def test_two_panels_of_positions_are_not_one_table_on_its_side(reading):
    data, _ = reading("""# Estructura
        *PLANIFICACIÓN|<||*LOGÍSTICA|<
        Jefe|Omar Díaz||Jefa|Lía Cano
        Recursos|Raúl Mora||Comunicaciones|Iván Soto
        Situación|Pía Vera||Alimentación|Leo Ríos
        Documentación|---""")
    held = {post["name"]: post["position"] for post in data["organization"]}
    assert (len(held), held["Lía Cano"], held["Raúl Mora"]) == (6, "logistics_chief", "resources_unit_leader")


def test_whoever_is_named_at_a_forms_foot_signs_it(reading):
    data, _ = reading("# 205\n** Sistema|Canal\nVHF|1\n\n*Líder de la Unidad de Comunicaciones:|Ana Ruiz")
    assert data["periods"][0]["communications"]["prepared_by"]["name"] == "Ana Ruiz"


def test_a_second_heading_of_objectives_has_one_in_each_line(reading):
    data, _ = reading(
        "# 202\nObjetivo general: Salvar vidas\nObjetivos específicos:\nBuscar en el hotel\nAbrir la ruta"
    )
    assert len(data["periods"][0]["objectives"]) == 3


def test_a_tick_box_is_nobodys_name(reading):
    data, _ = reading("# 203\nComandante|Ana Ruiz\n☒ ACV ☐ Otro")
    assert [post["name"] for post in data["organization"]] == ["Ana Ruiz"]


def test_a_task_after_a_line_of_resources_is_the_units(reading):
    data, _ = reading("# 204 División Norte\n*Recursos|B-1, B-2 y B-3\n*Tarea|Contener el flanco")
    (assignment,) = data["periods"][0]["assignments"]
    assert assignment["resources"] == [{"id": "B-1"}, {"id": "B-2"}, {"id": "B-3"}]
    assert assignment["work"] == "Contener el flanco"


@pytest.mark.parametrize("between", ["¶", ", "])
def test_a_comma_in_brackets_starts_no_item(reading, between):
    data, _ = reading(f"# 206\n*Ambulancias:|A-1 (Cruz Roja, canal 3){between}A-2")
    assert data["periods"][0]["medical"]["ambulances"] == [
        {"name": "A-1 (Cruz Roja, canal 3)"},
        {"name": "A-2"},
    ]
