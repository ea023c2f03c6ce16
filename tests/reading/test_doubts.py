"""Where a table or a label may be of another form, the reader says which it took."""

ACTIONS = "** Fecha|Hora|Acción realizada\n17/02/2026|06:22|Se cierra la vía\n17/02/2026|06:35|Se evacúa"


def test_a_log_that_is_nobodys_goes_on_with_the_form_before_it(reading):
    data, findings = reading(f"# 201\n*Naturaleza|Choque\n# Hoja 2\n{ACTIONS}")
    assert (len(data["briefing"]["actions"]), findings) == (2, [("sheet.form-guessed", 0)])


def test_a_title_alone_does_not_make_it_a_units_log_in_silence(reading):
    data, findings = reading(f"# Libro de novedades\n{ACTIONS}")
    assert (len(data["periods"][0]["activity_logs"]), findings) == (1, [("sheet.form-guessed", 0)])


def test_a_log_with_its_unit_needs_no_warning(reading):
    data, findings = reading(f"# Bitácora\n*Unidad|Logística\n\n{ACTIONS}")
    assert (data["periods"][0]["activity_logs"][0]["unit"], findings) == ("Logística", [])


def test_who_did_each_action_starts_no_log(reading):
    data, findings = reading(
        "# Acciones\n** Hora|Acción|Responsable\n03:30|Activar el COE|Alcalde\n04:00|Evaluar daños|Bomberos"
    )
    assert len(data["briefing"]["actions"]) == 2
    assert ("sheet.unused-column", "C2") in findings


def test_a_label_that_two_forms_have(reading):
    _, findings = reading("# Hoja1\n*Incidente|Río Añil\n*Mensaje de seguridad|Usar casco")
    assert findings == [("sheet.form-guessed", 0)]


def test_a_name_and_a_telephone_beside_resources_are_no_assignments(reading):
    data, findings = reading("""# 211
        ** Código|Clase|Personal|Responsable|Teléfono
        B-1|Pipa|3|Ana Ruiz|555-0101
        B-2|Grúa|2|Luis Gil|555-0102""")
    assert ("periods" in data, findings) == (
        False,
        [("sheet.unused-column", "D2"), ("sheet.unused-column", "E2")],
    )


def test_each_column_of_a_list_of_other_things_is_doubted(reading):
    _, findings = reading("""# Hoja1
        ** Albergue|Dirección|Personas|Responsable|Teléfono
        Escuela Norte|Calle Uno|45|Eva Sol|555-0103
        Gimnasio|Calle Dos|80|Noé Luz|555-0104""")
    assert {cell for _, cell in findings} >= {"A2", "B2", "C2", "D2", "E2"}


def test_a_telephone_list_is_not_the_organisation_in_silence(reading):
    _, findings = reading(
        "# Hoja1\n** Nombre|Cargo|Institución|Teléfono\nAna Ruiz|Alcaldesa|Municipio|555-0101"
    )
    assert {cell for _, cell in findings} >= {"A2", "B2", "C2", "D2"}


def test_a_rare_form_without_its_number_gets_a_warning(reading):
    table = "** Ubicación|Peligro|Medida de control\nLoma|Rodados|Vigía"
    for tab, expected in (("Análisis de riesgos", [("sheet.rare-form-guessed", 0)]), ("215A", [])):
        data, findings = reading(f"# {tab}\n{table}")
        hazards = [{"location": "Loma", "hazard": "Rodados", "mitigation": "Vigía"}]
        assert (data["periods"][0]["safety_analysis"]["hazards"], findings) == (hazards, expected)


def test_the_words_of_a_rare_form_are_plain_values_on_other_sheets(reading):
    data, findings = reading("# 201\n** Objetivo|Estrategia\nEvacuar|Barrido\n\n*Número|INC-31")
    assert data["briefing"]["objectives"] == [{"objective": "Evacuar", "strategy": "Barrido"}]
    assert (data["incident"], findings) == ({"number": "INC-31"}, [("read.head-guessed", "B4")])


def test_of_two_columns_that_fit_alike_the_one_that_is_read_is_doubted(reading):
    _, findings = reading("# 207\n** Paciente|Hora de atención|Hora de traslado\nAna Ruiz|10:00|10:15")
    assert findings == [("read.head-guessed", "B2"), ("sheet.column-twice", "C2")]


def test_rows_under_the_name_of_another_list_are_no_objectives(reading):
    data, findings = reading("# 201\n** Objetivo|Estrategia\nEvacuar|Barrido\n*Recursos|<\nB-1|Autobomba")
    assert data["briefing"]["objectives"] == [{"objective": "Evacuar", "strategy": "Barrido"}]
    assert ("sheet.unused-text", "A4") in findings


def test_a_value_that_was_seen_as_part_of_a_head_is_reported(reading):
    _, findings = reading("""# 202
        ** Nombre del incidente|Periodo operacional|<|<
        Inundación Sur|*N°|*Desde|*Hasta
        ^|2|04/04/2026 06:00|04/04/2026 18:00""")
    assert ("sheet.unused-text", "A2") in findings
