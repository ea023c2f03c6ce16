"""What looks like a label, a number or a place to write, and is another or none."""

import pytest

import sci_forms
from sci_forms.base.resources import SPREADSHEETS
from sci_forms.mapping.edition import load_edition
from tests.support.drawn_blanks import Sheet, communications, titled
from tests.support.pdfs import page_texts


def own_labels(adoption):
    return [
        field.label.es for field in load_edition(adoption.mapping.parent).schema.fields.values() if field.own
    ]


def columns(table):
    return {column.label: column.value[0] for column in table.columns if column.x is not None}


def filled(adoption):
    number = adoption.mapping.stem.removeprefix("sci-")
    source = SPREADSHEETS / "drill-es.yaml"
    return page_texts(sci_forms.fill(source, form=number, edition=adoption.mapping.parent, period=2))


def labelled_line(sheet, y, label):
    sheet.text(40, y, f"{label} {'_' * 40}")


@pytest.mark.parametrize("agency", ["H. Ayuntamiento de Villa Ejemplo", "Coordinación Municipal de Bomberos"])
def test_the_rule_under_a_letterhead_is_no_line_to_write_on(adopted, agency):
    sheet = communications()
    sheet.text(40, 28, agency)
    sheet.line(40, 32, 580, 32)
    blocks, adoption = adopted(sheet)
    assert min(block.box.y for block in blocks.values()) > 70
    assert own_labels(adoption) == []


def test_a_boxed_letterhead_and_its_printed_date_ask_for_nothing(adopted):
    sheet = Sheet()
    sheet.cell(40, 30, 400, 50)
    sheet.text(168, 58, "Dirección de Protección Civil (SCI 205)")
    sheet.cell(440, 30, 140, 25, "Versión: 04")
    sheet.cell(440, 55, 140, 25, "Fecha: 12/02/2021")
    for y, label in ((90, "Fecha de elaboración"), (115, "Periodo N°")):
        sheet.cell(300, y, 140, 25, label)
        sheet.cell(440, y, 140, 25)
    sheet.table(160, ("Sistema", "Canal", "Asignado a"))
    blocks, _ = adopted(sheet, "ofda/205")
    assert set(blocks) == {"period.communications.prepared_at", "period.number", "period.channels"}
    assert blocks["period.communications.prepared_at"].box == pytest.approx((440, 90, 140, 25), abs=2)


@pytest.mark.parametrize("label", ["Guardia N°", "Hoja de ruta Nro.", "Clave de turno"])
def test_the_number_of_something_else_is_the_agencys_own_field(adopted, label):
    sheet = communications()
    labelled_line(sheet, 64, f"{label}:")
    blocks, adoption = adopted(sheet)
    assert "incident.number" not in blocks
    assert own_labels(adoption) == [label]


def test_blocks_may_be_lettered_past_h(adopted):
    sheet = titled(204)
    sheet.cell(40, 300, 270, 50, "j) Aprobado por")
    assert adopted(sheet, "ofda/204")[0]["assignment.approved_by"].label == "Aprobado por"


def test_a_band_over_lines_has_the_lines(adopted):
    sheet = titled(201)
    sheet.cell(40, 120, 540, 15, "Mensaje de seguridad")
    for y in (155, 175, 195):
        sheet.line(40, y, 580, y)
    block = adopted(sheet, "ofda/201")[0]["briefing.safety_message"]
    assert (block.lines, block.box) == (3, pytest.approx((40, 135, 540, 60), abs=2))


def test_a_large_heading_at_the_top_of_a_later_page_is_no_title(adopted):
    sheet = titled(201)
    sheet.next_page()
    sheet.text(40, 60, "Mensaje de seguridad", 13, bold=True)
    labelled_line(sheet, 200, "Ruta de ingreso:")
    labelled_line(sheet, 230, "Ruta de egreso:")
    assert adopted(sheet, "ofda/201")[0]["briefing.safety_message"].page == 2


def test_open_space_leaves_a_signature_its_line(adopted):
    sheet = titled(201)
    sheet.text(40, 130, "Mensaje de seguridad", bold=True)
    sheet.line(200, 260, 400, 260)
    sheet.text(272, 270, "Preparado por")
    blocks, _ = adopted(sheet, "ofda/201")
    assert blocks["briefing.safety_message"].box.bottom < blocks["briefing.prepared_by"].box.y + 1 < 240


def test_a_role_well_above_its_line_signs_on_the_line(adopted):
    sheet = titled(202)
    sheet.text(130, 490, "Elaboró", bold=True)
    sheet.line(60, 535, 250, 535)
    sheet.text(105, 546, "Jefe de Planificación")
    box = adopted(sheet, "ofda/202")[0]["period.prepared_by"].box
    assert (box.x, box.bottom) == pytest.approx((60, 535), abs=2)


def test_a_row_of_examples_is_erased_and_used(adopted):
    sheet = communications()
    for column, text in enumerate(("Ej.: UHF", "Canal 99", "Rescate")):
        sheet.text(44 + 108 * column, 193, text)
    blocks, adoption = adopted(sheet)
    assert blocks["period.channels"].rows == 3
    assert "Canal 99" not in " ".join(filled(adoption))


def test_a_label_between_the_masks_of_a_date_and_a_time_parts_them(adopted):
    sheet = titled(201)
    sheet.text(40, 130, "Fecha de elaboración: ___/___/____  Hora: ___:___")
    assert {"briefing.prepared_at:date", "briefing.prepared_at:time"} < set(adopted(sheet, "ofda/201")[0])


def test_a_day_before_its_month_gets_no_whole_date(adopted):
    sheet = titled(205)
    sheet.cell(40, 110, 180, 16, "Fecha de elaboración")
    for column, label in enumerate(("Día", "Mes", "Año")):
        sheet.cell(40 + 60 * column, 126, 60, 16, label)
        sheet.cell(40 + 60 * column, 142, 60, 22)
    printed = [value for value in adopted(sheet, "ofda/205")[0] if "prepared_at" in value]
    assert [value.partition(":")[2] for value in printed] == ["day", "month", "year"]


def test_tall_cells_down_the_side_of_a_table_part_it_into_lists(adopted):
    sheet = titled(206)
    sheet.table(120, ("", "Nombre", "Ubicación", "Teléfono"), rows=0)
    for group, label in enumerate(("Ambulancias", "Hospitales")):
        sheet.cell(40, 140 + 60 * group, 135, 60, label)
        for cell in range(9):
            sheet.cell(175 + 135 * (cell % 3), 140 + 60 * group + 20 * (cell // 3), 135, 20)
    blocks, _ = adopted(sheet, "ofda/206")
    assert [round(blocks[f"period.medical.{name}"].box.y) for name in ("ambulances", "hospitals")] == [
        140,
        200,
    ]


def test_turned_words_beside_several_rows_take_no_value(adopted):
    sheet = titled(201)
    sheet.cell(40, 120, 30, 120)
    sheet.turned(58, 200, "LUGAR")
    for row, label in enumerate(("Puesto de comando", "Área de espera", "Ruta de ingreso")):
        sheet.cell(70, 120 + 40 * row, 510, 40, label)
    assert "incident.location" not in adopted(sheet, "ofda/201")[0]


def test_a_label_for_name_and_position_prints_both(adopted):
    sheet = titled(214)
    labelled_line(sheet, 130, "Líder (nombre y cargo):")
    sheet.table(160, ("Hora", "Actividad"), rows=6)
    assert "Supervisor de División" in filled(adopted(sheet, "ofda/214")[1])[0]


def test_the_position_that_usually_approves_signs_as_the_approver(adopted):
    sheet = titled(206)
    sheet.text(40, 410, f"Oficial de Seguridad: {'_' * 30}  Firma: {'_' * 20}")
    assert "period.medical.approved_by" in adopted(sheet, "ofda/206")[0]


def test_a_dateline_takes_the_forms_date_and_not_the_periods_start(adopted):
    sheet = communications()
    sheet.text(300, 340, "Villa Ejemplo, ____ de ______________ de 20____")
    blocks, adoption = adopted(sheet)
    assert blocks["period.communications.prepared_at:date"].box.y > 320
    assert blocks["period.start"].box.y < 150
    assert own_labels(adoption) == []


def test_a_signature_further_along_the_row_is_the_signers(adopted):
    sheet = titled(205)
    sheet.table(160, ("Sistema", "Canal", "Asignado a"))
    sheet.text(40, 300, f"Elaborado por: {'_' * 25}   Indicativo: {'_' * 12}   Firma: {'_' * 25}")
    assert adopted(sheet, "ofda/205")[0]["period.communications.prepared_by"].label == "Firma"


def test_an_upper_head_does_not_make_a_resource_its_identifier(adopted):
    sheet = titled(211)
    sheet.cell(40, 140, 405, 20, "Identificación")
    sheet.table(160, ("Recurso", "Indicativo", "Placa", "Solicitado el"))
    assert columns(adopted(sheet, "ofda/211")[0]["resource_register.resources"]) == {
        "Recurso": "kind",
        "Indicativo": "id",
        "Placa": "plate",
        "Solicitado el": "requested_at",
    }


def test_a_head_is_not_short_for_a_wording_whose_first_word_it_lacks(adopted):
    sheet = communications(heads=("Sistema", "N° de canal", "Uso", "Asignado a"))
    assert columns(adopted(sheet)[0]["period.channels"])["Uso"] == "function"


def test_a_head_is_a_time_only_if_it_says_so_or_names_an_event(adopted):
    sheet = titled(207)
    sheet.table(160, ("Nombre", "Edad", "Triage (color)", "Hospital"))
    assert columns(adopted(sheet, "ofda/207")[0]["victim_register.victims"])["Triage (color)"] == "triage"


def test_with_no_column_for_the_kind_the_type_takes_it_too(adopted):
    sheet = titled(211)
    sheet.table(160, ("Tipo de recurso", "Placa", "Institución"))
    table = adopted(sheet, "ofda/211")[0]["resource_register.resources"]
    assert [(c.value, c.doubt) for c in table.columns if c.label == "Tipo de recurso"] == [
        (("kind", "type"), "rival")
    ]


@pytest.mark.parametrize("label", ["Zona de aterrizaje", "Compañía de seguros", "Dirección del viento"])
def test_one_word_does_not_make_a_small_box_a_header_that_the_form_lacks(adopted, label):
    sheet = communications()
    labelled_line(sheet, 64, f"{label}:")
    assert own_labels(adopted(sheet)[1]) == [label]


def test_one_line_for_the_recorder_takes_them_all_and_assignments_are_looked_up(adopted):
    sheet = titled(211)
    sheet.table(120, ("Clase", "Placa", "Institución", "Asignado a"), rows=20)
    labelled_line(sheet, 600, "Nombre del registrador:")
    first, *others = filled(adopted(sheet, "ofda/211")[1])
    assert all(text in first for text in ("Irene Dávila", "Patricio Lemús", "División Norte"))
    assert all("Hoja de continuación" in page for page in others)


def test_supervisors_lines_and_a_table_of_divisions_need_no_branch(adopted):
    sheet = titled(203)
    labelled_line(sheet, 130, "Supervisor de Grupo:")
    labelled_line(sheet, 150, "Coord. de Op. Aéreas:")
    sheet.table(170, ("División", "Supervisor", "Institución"), rows=4)
    blocks, adoption = adopted(sheet, "ofda/203")
    assert {"organization.group_supervisor.name", "organization.air_branch_director.name"} < set(blocks)
    first, *others = filled(adoption)
    assert all(unit in first for unit in ("División Norte", "División Sur", "Grupo Albergue"))
    assert all("Hoja de continuación" in page and "title" not in page for page in others)


def test_one_line_for_a_branchs_director_takes_every_branchs(adopted):
    sheet = titled(203)
    labelled_line(sheet, 130, "Coordinador de Rama:")
    assert "Julián Escobar; Marta Henríquez" in filled(adopted(sheet, "ofda/203")[1])[0]


def test_two_tall_boxes_of_a_header_are_no_log(adopted):
    sheet = titled(201)
    sheet.cell(40, 120, 270, 48, "Nombre del Incidente:")
    sheet.cell(310, 120, 270, 48, "Fecha y hora de Preparación:")
    assert "briefing.actions" not in adopted(sheet, "ofda/201")[0]


def test_two_headings_in_one_band_each_head_their_own_side(adopted):
    sheet = titled(203)
    sheet.cell(40, 120, 540, 17)
    for x, heading in ((44, "III. PLANIFICACIÓN"), (314, "IV. LOGÍSTICA")):
        sheet.text(x, 132, heading, bold=True)
        sheet.text(x, 155, f"Jefe de Sección {'_' * 30}")
    blocks, _ = adopted(sheet, "ofda/203")
    planning, logistics = (
        blocks[f"organization.{name}_chief.name"].box for name in ("planning", "logistics")
    )
    assert planning.right < 310 < logistics.x
    assert min(planning.y, logistics.y) > 137


def test_labels_in_a_tables_last_row_name_the_cells_above_them(adopted):
    sheet = titled(214)
    for x, label in ((40, "Elaboró"), (310, "Cargo")):
        sheet.cell(x, 600, 270, 36)
        sheet.cell(x, 636, 270, 14, label)
    blocks, _ = adopted(sheet, "ofda/214")
    assert blocks["activity_log.prepared_by"].box == pytest.approx((40, 600, 270, 36), abs=2)
    assert blocks["activity_log.prepared_by.position"].box == pytest.approx((310, 600, 270, 36), abs=2)


def test_a_tall_rows_first_cell_says_whose_checklist_it_holds(adopted):
    sheet = titled(221)
    for y, section in ((120, "Operaciones"), (190, "Logística")):
        sheet.cell(40, y, 100, 70)
        sheet.text(60, y + 38, section, bold=True)
        sheet.cell(140, y, 240, 70, "(  ) Herramientas devueltas")
        sheet.cell(380, y, 200, 70, "Observaciones:")
    blocks, _ = adopted(sheet, "ofda/221")
    assert (
        blocks["demobilization.operations.ticked"].box.y
        < 190
        < blocks["demobilization.logistics.ticked"].box.y
    )
    assert blocks["demobilization.logistics.notes"].doubt == ""


def test_a_lists_columns_may_be_shared_out_between_two_pages(adopted):
    sheet = titled(211)
    sheet.table(120, ("Indicativo", "Clase", "Placa", "Institución"), rows=14)
    sheet.next_page()
    sheet.table(120, ("Indicativo", "Liberado por", "Hora de salida", "Observaciones"), rows=14)
    front, back, *sheets = filled(adopted(sheet, "ofda/211")[1])
    assert " ".join(sheets).count("14/09/2026 18:30") == 1
    assert "EJ-3002" in front
    assert "AMB-02 CI 15/09/2026 07:00" in back


def test_a_bare_number_sign_after_the_name_is_the_incidents_number(adopted):
    sheet = Sheet()
    sheet.text(40, 100, f"1. Nome do incidente: {'_' * 40}  2. Nº: {'_' * 20}")
    assert "incident.number" in adopted(sheet, "br/201")[0]


def test_a_table_of_all_positions_stands_for_the_chart(adopted):
    sheet = titled(201)
    sheet.text(40, 150, "Organización actual", bold=True)
    sheet.table(160, ("Puesto", "Nombre", "Institución"), rows=6)
    _, adoption = adopted(sheet, "ofda/201")
    assert not any("Organigrama" in finding.cause() for finding in adoption.findings)


def test_of_two_heads_that_fit_a_column_the_one_with_no_other_meaning_gets_it(adopted):
    sheet = titled(204)
    sheet.table(160, ("Guarnição", "Responsável", "Militares", "Contato"))
    heads = columns(adopted(sheet, "br/204")[0]["assignment.resources"])
    assert (heads["Guarnição"], heads["Militares"]) == ("id", "people")


def test_someone_elses_name_is_no_column_for_remarks(adopted):
    sheet = titled(211)
    sheet.table(160, ("Clase", "Indicativo", "Placa", "Institución", "Nombre del capataz"))
    heads = columns(adopted(sheet, "ofda/211")[0]["resource_register.resources"])
    assert heads.get("Nombre del capataz") not in ("remarks", "notes")


def test_in_a_drawn_chart_a_box_needs_no_rank(adopted):
    sheet = titled(201)
    for n, label in enumerate(("Oficial de Seguridad", "Oficial de Enlace", "Información Pública")):
        sheet.cell(40 + 150 * n, 200, 130, 45, label)
    assert "organization.public_information_officer.name" in adopted(sheet, "ofda/201")[0]


def test_an_option_that_begins_with_other_is_the_other_one(adopted):
    sheet = titled(207)
    sheet.text(40, 130, "(  ) ACV      (  ) Unidad Médica      (  ) Otro puesto")
    options = adopted(sheet, "ofda/207")[0]["victim_register.place"].options
    assert [option.equals for option in options if option.box] == ["acv", "medical_unit", "other"]


def test_an_own_field_that_a_later_page_repeats_is_printed_there_too(adopted):
    sheet = communications()
    labelled_line(sheet, 330, "Ala de guardia:")
    sheet.next_page()
    labelled_line(sheet, 130, "Ala de guardia:")
    labelled_line(sheet, 160, "Instrucciones especiales:")
    assert adopted(sheet)[0]["period.communications.ala_de_guardia"].page == 2


def test_a_labelled_cell_above_a_tables_heading_is_not_its_title(adopted):
    sheet = titled(214)
    sheet.cell(40, 106, 540, 36, "7. Persona al mando")
    sheet.text(40, 165, "8. Quiénes participan", 11, bold=True)
    sheet.table(172, ("Nombre", "Cargo", "Institución"))
    assert adopted(sheet, "ofda/214")[0]["activity_log.name"].label == "Persona al mando"


def test_two_words_for_an_agency_ask_for_one(adopted):
    sheet = titled(214)
    labelled_line(sheet, 130, "Cuartel / organismo:")
    labelled_line(sheet, 160, "Nombre de la unidad:")
    assert adopted(sheet, "ofda/214")[0]["activity_log.agency"].value == ("activity_log.agency",)


def test_one_word_puts_no_list_on_a_single_line(adopted):
    sheet = titled(202)
    labelled_line(sheet, 130, "Copia disponible en:")
    assert "period.objectives" not in adopted(sheet, "ofda/202")[0]


def test_a_tick_box_without_a_line_takes_no_name(adopted):
    sheet = titled(204)
    for x, label in ((40, "Rama"), (220, "División"), (400, "Grupo")):
        sheet.cell(x, 130, 180, 18)
        sheet.cell(x + 4, 135, 8, 8)
        sheet.text(x + 16, 143, label)
    assert set(adopted(sheet, "mx-forestal/204")[0]) == {"incident.name", "assignment.level"}


def test_whom_to_call_is_a_name_and_no_frequency(adopted):
    sheet = titled(204)
    sheet.table(130, ("A quién llamar", "Función", "Frecuencia / teléfono"))
    found = columns(adopted(sheet, "mx-forestal/204")[0]["assignment.contacts"])
    assert (found["A quién llamar"], found["Frecuencia / teléfono"]) == ("name", "contact")


@pytest.mark.parametrize("head", ["Notas", "Aclaraciones"])
def test_a_word_for_remarks_heads_nothing_else(adopted, head):
    blocks, _ = adopted(communications(heads=("Sistema", "Canal", "Asignado a", head, "Observaciones")))
    assert columns(blocks["period.channels"])[head] not in ("location", "tuning")


@pytest.mark.parametrize(
    ("start", "end", "guessed"), [("Se asume", "Hasta", "period.start"), ("Desde", "Relevo", "period.end")]
)
def test_a_period_with_one_known_end_has_the_other_beside_it(adopted, start, end, guessed):
    sheet = titled(205)
    sheet.cell(40, 106, 270, 36, start)
    sheet.cell(310, 106, 270, 36, end)
    blocks, _ = adopted(sheet, "ofda/205")
    assert (blocks["period.start"].label, blocks["period.end"].label) == (start, end)
    assert blocks[guessed].doubt == "order"
