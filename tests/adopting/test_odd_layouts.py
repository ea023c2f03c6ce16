"""Ways of laying out a blank that word processors and spreadsheets lead to."""

import pytest

import sci_forms
from sci_forms.adopting.boxes import holds
from sci_forms.adopting.build.finishing import apart
from sci_forms.adopting.opening import open_blank
from sci_forms.base.findings import Findings, Place
from sci_forms.base.resources import BLANK_FORMS
from sci_forms.mapping import spec
from sci_forms.mapping.load import load_mapping
from sci_forms.mapping.spec import Box
from tests.support.drawn_blanks import communications, scanned, titled
from tests.support.incidents import codes, small
from tests.support.pdfs import page_texts, text_in


@pytest.fixture
def read(tmp_path):
    def page(sheet):
        path = sheet.save(tmp_path / "ours.pdf")
        return open_blank(path.read_bytes(), Place(str(path)), Findings()).pages[0]

    return page


def test_a_table_without_an_outer_border_keeps_its_outer_columns_and_last_row(adopted):
    sheet = titled(205)
    for n, head in enumerate(("Sistema", "Canal", "Asignado a", "Observaciones")):
        sheet.text(64 + 120 * n, 173, head)
        if n:
            sheet.line(60 + 120 * n, 160, 60 + 120 * n, 260)
    for y in range(180, 260, 20):
        sheet.line(60, y, 540, y)
    table = adopted(sheet, "ofda/205")[0]["period.channels"]
    assert (table.box, table.rows) == (pytest.approx((60, 180, 480, 80), abs=1), 4)
    assert [c.value[0] for c in table.columns if c.x] == ["system", "tuning", "assigned_to", "notes"]


def test_the_room_is_above_a_label_at_the_foot_of_its_cell(adopted):
    sheet = titled(201)
    sheet.cell(40, 106, 540, 100)
    sheet.text(44, 202, "12. Mensaje de seguridad:")
    assert adopted(sheet, "ofda/201")[0]["briefing.safety_message"].box == pytest.approx(
        (41, 107, 538, 87), abs=2
    )


def test_a_wrapped_item_keeps_its_tick_box(read):
    sheet = titled(221)
    sheet.cell(44, 130, 8, 8)
    sheet.text(56, 138, "Lavar las mangueras y dejarlas")
    sheet.text(42, 149, "colgadas en la torre")
    assert [c.text for c in read(sheet).captions if c.square] == [
        "Lavar las mangueras y dejarlas colgadas en la torre"
    ]


@pytest.mark.parametrize("top", [106, 109])
def test_a_tick_box_may_touch_its_cells_border_or_be_near_it(read, top):
    sheet = titled(207)
    sheet.cell(40, 106, 540, 36, "ACV")
    sheet.cell(70, top, 15, 11)
    page = read(sheet)
    assert [c.text for c in page.captions if c.square] == ["ACV"]
    assert page.squares == [pytest.approx((70, top, 15, 11), abs=0.6)]


def test_a_tick_box_that_leads_a_line_is_not_a_far_labels(read):
    sheet = titled(202)
    sheet.text(44, 138, "Lista de albergues")
    sheet.cell(300, 130, 8, 8)
    sheet.text(312, 138, "_" * 30)
    assert not any(c.square for c in read(sheet).captions)


def test_an_options_label_takes_no_name(adopted):
    sheet = titled(204)
    sheet.cell(40, 106, 540, 60, "6. Posición en la Sección de Operaciones:")
    sheet.text(44, 135, "• Coordinador de Rama")
    sheet.text(44, 150, "• Supervisor de Grupo")
    assert set(adopted(sheet, "ofda/204")[0]) == {"incident.name", "assignment.level"}


def test_the_text_for_other_follows_its_tick_box(adopted):
    sheet = titled(207)
    sheet.cell(40, 106, 540, 16, "2. Lugar de registro:")
    for x, label in ((150, "ACV"), (250, "Otro")):
        sheet.text(x, 117, label)
        sheet.cell(x + 22, 110, 8, 8)
    assert adopted(sheet, "ofda/207")[0]["victim_register.other_place"].box.x == pytest.approx(281, abs=2)


def test_a_checklists_signature_is_its_own_sections_and_stays_on_its_line(adopted):
    sheet = titled(221)
    sheet.cell(40, 106, 540, 120, "8. Lista de verificación de la Sección de Finanzas")
    sheet.text(44, 180, "Firma de JSL " + "_" * 30)
    sheet.text(44, 191, "Antes de salir hay que entregar las llaves")
    blocks, adoption = adopted(sheet, "ofda/221")
    assert holds(blocks["demobilization.finance.signed_by"].box, Box(150, 175, 0, 0))
    assert "demobilization.logistics.signed_by" not in blocks
    assert "adopt.guessed" in codes(adoption.findings)


def test_the_length_of_its_checklists_tells_the_edition(tmp_path):
    for edition in ("ofda", "mx"):
        assert (
            sci_forms.adopt(BLANK_FORMS / edition / "sci-221.pdf", tmp_path / edition).like
            == f"{edition}/221"
        )


def test_a_chart_needs_no_frame(adopted):
    sheet = titled(201)
    sheet.text(44, 125, "19. Organigrama actual:")
    sheet.cell(230, 140, 150, 40, "Comandante del Incidente")
    sheet.cell(40, 600, 540, 40, "14. Comandante del Incidente y firma")
    blocks, _ = adopted(sheet, "ofda/201")
    chart = next(block.box for block in blocks.values() if isinstance(block, spec.Chart))
    assert (chart.y, chart.bottom) == pytest.approx((181, 599), abs=2)


def test_values_that_share_a_box_part_where_each_has_a_label(adopted):
    sheet = titled(204)
    sheet.cell(40, 106, 540, 40, "8. Fecha / Hora:")
    sheet.text(300, 117, "Preparado por:")
    sheet.cell(40, 146, 540, 40, "10. Nombre y firma de quien lo elaboró:")
    blocks, _ = adopted(sheet, "mx/204")
    assert blocks["assignment.prepared_at"].value == ("assignment.prepared_at",)
    assert blocks["assignment.prepared_by.name"].box.x > 290


def test_a_manuals_running_page_number_is_renumbered_too(adopted, tmp_path):
    sheet = communications()
    sheet.text(480, 772, "P á g i n a 104 | 120", 8)
    adopted(sheet, "ofda/205")
    text = page_texts(sci_forms.fill(small(), form=205, edition=tmp_path / "agency"))[0]
    assert (text.count("Página 1 de 1"), "120" in text) == (2, False)


def test_overlapping_boxes_are_cut_back_or_unplaced():
    large, small_, twin = (
        spec.Text(value=(name,), box=box)
        for name, box in zip(
            "abc", (Box(0, 0, 200, 30), Box(50, 24, 40, 12), Box(50, 24, 40, 12)), strict=True
        )
    )
    assert [block.box for block in apart([large, small_, twin])] == [Box(0, 0, 200, 24), None, twin.box]


def test_a_scans_fillable_fields_are_matched_by_name(adopted, tmp_path):
    sheet = scanned(communications().save(tmp_path / "paper.pdf"))
    sheet.field("NombreDelIncidente", 42, 86, 176, 20)
    sheet.field("Texto7", 222, 86, 176, 20)
    sheet.field("Texto8", 42, 126, 260, 20, tooltip="Fecha y hora de inicio")
    for column, name in enumerate(("Sistema", "Canal", "Asignado_a", "Ubicacion", "Observaciones")):
        for row in range(3):
            sheet.field(f"{name}{row + 1}", 41 + 108 * column, 181 + 20 * row, 106, 18)
    blocks, adoption = adopted(sheet, "ofda/205")
    assert set(blocks) == {"incident.name", "period.start", "period.channels"}
    assert {"adopt.by-field-names", "adopt.unplaced", "adopt.unused"} <= set(codes(adoption.findings))
    incident = small()
    incident["periods"][-1]["channels"] = [{"system": "VHF", "channel": f"C{n}"} for n in range(4)]
    document = sci_forms.fill(incident, form=205, edition=tmp_path / "agency")
    assert text_in(document, 1, (148, 180, 108, 60)) == "C0 C1 C2"
    assert text_in(document, 1, (42, 86, 176, 20)) == incident["incident"]["name"]


def with_table(sheet, heads, top=160):
    for column, head in enumerate(heads):
        for row in range(5):
            sheet.cell(40 + 90 * column, top + 18 * row, 90, 18, "" if row else head)
    return sheet


def columns(table):
    return {column.label: column.value[0] for column in table.columns if column.x}


def test_one_answers_column_does_not_take_every_answer(adopted):
    sheet = with_table(titled(207), ("Paciente", "M", "F", "Edad", "Trasladado por"))
    sheet.cell(130, 142, 180, 18, "Sexo")
    table = adopted(sheet, "ofda/207")[0]["victim_register.victims"]
    sex = [(c.kind, c.equals, c.doubt) for c in table.columns if c.value == ("sex",)]
    assert sex == [("tick", "M", "wording"), ("tick", "F", "wording")]
    assert "sex" in [column.unticked for column in table.columns if column.x]


def test_a_moment_fills_a_date_column_and_a_time_column(adopted):
    table = adopted(with_table(titled(214), ("Fecha", "Hora", "Acciones")), "ofda/214")[0][
        "activity_log.entries"
    ]
    assert columns(table) == {"Fecha": "at:date", "Hora": "at:time", "Acciones": "text"}


def test_a_logs_other_column_is_guessed_to_be_its_text(adopted):
    sheet = with_table(titled(214), ("Hora", "Lo sucedido"))
    sheet.text(40, 154, "9. Registro de actividades")
    blocks, adoption = adopted(sheet, "ofda/214")
    assert columns(blocks["activity_log.entries"]) == {"Hora": "at", "Lo sucedido": "text"}
    assert "adopt.guessed" in codes(adoption.findings)


def test_heads_may_be_abbreviated_and_low_rows_hold_a_record_each(adopted):
    sheet = with_table(titled(204), ("Responsable", "Posic.", "Asignación táctica", "Ubic.", "Observ."))
    table = adopted(sheet, "ofda/204")[0]["assignment.resources"]
    assert list(columns(table).values()) == ["leader", "position", "task", "location", "notes"]
    assert table.columns[0].join == " · "


def test_what_the_blank_has_filled_in_is_left_alone(adopted):
    sheet = titled(205)
    sheet.cell(400, 20, 180, 40, "Fecha de elaboración: 03/04/2020")
    sheet.cell(40, 300, 540, 60, "11. Preparado por:")
    sheet.text(44, 330, "Cargo: Radioperador de turno")
    assert set(adopted(sheet, "ofda/205")[0]) == {"incident.name", "period.communications.prepared_by"}


def test_a_date_takes_the_time_that_follows_it(adopted):
    sheet = titled(205)
    sheet.text(44, 130, "Fecha de preparación: ___/___/_____   Hora: ____:____")
    sheet.text(44, 230, "Inicio del periodo: ___/___/_____ às ____:____")
    blocks, _ = adopted(sheet, "ofda/205")
    assert blocks["period.communications.prepared_at:time"].box.x > 200
    assert blocks["period.start:date"].box.right < blocks["period.start:hour"].box.x


def test_a_signers_parts_may_be_rows_under_a_band(adopted):
    sheet = titled(205)
    sheet.cell(40, 300, 300, 16, "11. Preparado por")
    for row, label in enumerate(("Nombre:", "Cargo:", "Firma:")):
        sheet.cell(40, 316 + 20 * row, 50, 20, label)
        sheet.cell(90, 316 + 20 * row, 250, 20)
    blocks, _ = adopted(sheet, "ofda/205")
    tops = [blocks[f"period.communications.prepared_by{part}"].box.y for part in (".name", ".position", "")]
    assert tops == pytest.approx([316, 336, 356], abs=1)


def test_a_heading_outside_the_tables_has_the_frame_or_the_lines_under_it(adopted):
    sheet = titled(202)
    sheet.text(44, 130, "Mensaje de seguridad")
    sheet.cell(40, 136, 500, 70)
    sheet.text(44, 230, "Objetivos:")
    for row in range(4):
        sheet.text(44, 248 + 18 * row, "." * 190)
    blocks, _ = adopted(sheet, "ofda/202")
    assert blocks["period.safety_message"].box == pytest.approx((41, 136, 498, 70), abs=1.5)
    assert blocks["period.objectives"].rows == 4


def test_rows_follow_the_finest_column_so_that_no_rule_strikes_through_text(adopted):
    sheet = with_table(titled(202), ("Estrategias", "Tácticas", "Asignación"))
    sheet.cell(310, 160, 90, 18, "Objetivos")
    sheet.cell(310, 178, 90, 36)
    sheet.cell(310, 214, 90, 36)
    assert adopted(sheet, "ofda/202")[0]["period.objectives"].rows == 4


def test_objectives_in_a_box_over_the_strategies_are_no_heading(adopted):
    sheet = titled(201)
    sheet.cell(40, 106, 540, 70, "Objetivos iniciales:")
    sheet.cell(40, 176, 270, 70, "Estrategias:")
    sheet.cell(310, 176, 270, 70, "Tácticas:")
    tables = [b for b in load_mapping(adopted(sheet, "ofda/201")[1].mapping).blocks if type(b) is spec.Table]
    assert [t.columns[0].value[0] for t in tables if t.box] == ["objective", "strategy", "tactic"]


@pytest.mark.parametrize(("heads", "ticks"), [(("Sí", "No"), [400, 400]), (("No", "Sí"), [])])
def test_a_checklist_may_be_a_table_but_no_x_goes_under_no(adopted, heads, ticks):
    sheet = titled(221)
    rows = (
        "5. Lista de verificación de la Sección de Planificación",
        "Tareas del PAI hechas",
        "Recursos devueltos",
    )
    for row, label in enumerate(rows):
        sheet.cell(40, 120 + 18 * row, 360, 18, label)
        for column, head in enumerate(heads):
            sheet.cell(400 + 44 * column, 120 + 18 * row, 44, 18, "" if row else head)
    blocks = load_mapping(adopted(sheet, "ofda/221")[1].mapping).blocks
    assert [round(b.box.x) for b in blocks if isinstance(b, spec.Tick) and b.box] == ticks


def test_a_post_under_a_line_is_a_signature_and_a_head_may_offer_two_words(adopted):
    sheet = with_table(titled(205), ("Banda / Sistema", "Canal", "Asignado a", "Ubicación"))
    sheet.text(200, 400, "_" * 40)
    sheet.text(215, 412, "Líder de la Unidad de Comunicaciones")
    sheet.text(265, 423, "Nombre y firma")
    blocks, _ = adopted(sheet, "ofda/205")
    assert blocks["period.communications.prepared_by"].box.bottom == pytest.approx(401, abs=2)
    assert columns(blocks["period.channels"])["Banda / Sistema"] == "system"


def test_a_name_that_a_signature_prints_is_not_missed(adopted):
    sheet = titled(204)
    sheet.cell(40, 146, 540, 50, "10. Nombre y firma de quien lo elaboró:")
    blocks = load_mapping(adopted(sheet, "mx/204")[1].mapping).blocks
    assert not any("assignment.prepared_by.name" in block.value for block in blocks)


def test_tick_boxes_stacked_in_a_cell(adopted):
    sheet = titled(206)
    sheet.text(40, 150, "5. Hospitais")
    for column, head in enumerate(("Nome do Hospital", "Endereço", "Telefone", "Heliponto")):
        for row in range(3):
            sheet.cell(40 + 100 * column, 160 + 36 * row, 100, 36, "" if row else head)
    for y, answer in ((199, "Sim"), (212, "Não"), (235, "Sim"), (248, "Não")):
        sheet.cell(346, y, 8, 8)
        sheet.text(358, y + 7, answer)
    table = adopted(sheet, "br/206")[0]["period.medical.hospitals"]
    drops = {c.equals: c.drop for c in table.columns if c.x and c.value == ("helipad",)}
    assert drops == pytest.approx({"yes": 7, "no": 20}, abs=1.2)
