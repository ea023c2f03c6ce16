"""Each fact is entered once and reaches every form, in the edition's words."""

import pytest

import sci_forms
from sci_forms.mapping.edition import load_edition
from tests.support.incidents import codes, small
from tests.support.pdfs import page_texts, text_in


def block(edition, form, label, nth=0):
    return [b for b in load_edition(edition).mapping(form).blocks if b.label.startswith(label)][nth]


def column_texts(document, edition, form, value, page=1):
    table = next(b for b in load_edition(edition).mapping(form).blocks if b.value == (value,))
    return {c.label: text_in(document, page, table.box._replace(x=c.x, width=c.width)) for c in table.columns}


def printed(data, form, edition="ofda", **options):
    return " ".join(page_texts(sci_forms.fill(data, form=form, edition=edition, **options)))


@pytest.mark.parametrize(
    ("edition", "form", "typed", "expected"),
    [
        ("ofda", 205, "10/5/26 24:00", "11/05/2026 00:00"),
        ("ofda-pt", 205, "10/5/26 7h", "10/05/2026 07:00"),
        ("mx-forestal", 202, "01/02/2022 08:00", "01/02/22 0800 horas"),
        ("mx-forestal", 205, "01/02/2022 08:00", "01/02/22 0800 horas"),
        ("br", 207, "10/5/26 24:00", "10/05/2026 24:00"),
        ("ofda", 207, "por confirmar", "por confirmar"),
        ("ofda", 207, "08:15:30", "08:15:30"),
    ],
)
def test_moments_follow_the_edition(edition, form, typed, expected):
    data = small()
    data["periods"][0]["end"] = data["victim_registers"][0]["victims"][0]["at"] = typed
    assert expected in printed(data, form, edition)


def test_spanish_data_gives_portuguese_positions_and_unknown_ones_print_as_typed():
    data = small()
    data["organization"] += [{"position": "JSAF", "name": "Fina"}, {"position": "Guía local", "name": "Gil"}]
    text = printed(data, 201, "br")
    assert "Chefe da Seção de Planejamento Pablo Muestra" in text
    assert "Administração/Finanças Fina" in text
    assert "Guía local Gil" in text
    assert "Guía local: Gil" in printed(data, 203)


def test_signers_leaders_and_channels_come_from_the_organisation():
    assert "Celia Prueba" in printed(small(), 205)
    assert "Mario Inventado Líder de la Unidad Médica" in printed(small(), 206)
    assert "Dora Simulada Supervisor de División" in printed(small(), 214)
    text = printed(small(), 204, "mx-forestal")
    assert all(words in text for words in ("Olga Modelo", "Dora Simulada", "VHF · 151.250", "Ana Ficticia"))


def test_the_organisation_changes_from_a_period_onwards():
    data = small()
    changes = [{"position": "JSO", "name": "Nuevo Jefe"}, {"position": "safety_officer", "name": "-"}]
    data["periods"] += [{"number": 2, "organization": changes}, {"number": 3}]
    first, third = (printed(data, 203, period=number) for number in (1, 3))
    assert "Olga Modelo" in first and "Saúl Supuesto" in first and "Nuevo Jefe" not in first
    assert "Olga Modelo" not in third and "Saúl Supuesto" not in third
    assert "Nuevo Jefe" in third and "Luis Ensayo" in third


def test_a_sixth_division_gets_a_row_and_a_fourth_branch_a_copy():
    data = small()
    for n in range(1, 5):
        data["organization"].append({"position": "branch_director", "unit": f"Rama R{n}", "name": f"Jefe{n}"})
    for n in range(6):
        post = {"position": "division_supervisor", "unit": f"D{n}", "name": f"S{n}", "reports_to": "Rama R2"}
        data["organization"].append(post)
    first, second = page_texts(sci_forms.fill(data, form=203))
    assert "Rama R3" in first and "D0 S0 D1 S1 D2 S2 D3 S3 D4 S4 D5 S5" in first
    assert "Rama R4" in second and "División Alfa Dora Simulada" in second


@pytest.mark.parametrize(
    ("unit", "level", "option"),
    [("División Alfa", "", 2), ("Fuerza de Tarea 1", "", 4), ("Alfa", "Grupo", 3), ("Alfa", "cuadrilla", 8)],
)
def test_exactly_one_level_is_ticked(unit, level, option):
    data = small()
    data["periods"][0]["assignments"][0] |= {"unit": unit, "level": level}
    document = sci_forms.fill(data, form=204)
    ticks = [text_in(document, 1, o.box.inset(-2, -3)) for o in block("ofda", 204, "Posición en").options]
    assert ticks == ["X" if index == option else "" for index in range(9)]


def test_triage_is_an_x_in_its_column_and_an_unknown_class_is_still_printed():
    data = small()
    data["victim_registers"][0]["victims"] = [
        {"name": "Uno", "triage": "vermelho"},
        {"name": "Dos", "triage": "gris"},
    ]
    document = sci_forms.fill(data, form=207)
    columns = column_texts(document, "ofda", 207, "victim_register.victims")
    assert [columns[name] for name in ("Rojo", "Amarillo", "Verde", "Negro")] == ["X", "", "", ""]
    assert columns["Nombres del paciente"] == "Uno gris Dos"
    assert codes(document.findings) == ["value.unknown-word"]


@pytest.mark.parametrize(
    ("edition", "status", "ticked", "remarks"),
    [
        ("ofda", "assigned", {"Asignado a": "X División Alfa"}, ""),
        ("ofda", "out_of_service", {}, "Fuera de servicio"),
        ("mx", "out_of_service", {"Fuera de servicio": "X"}, ""),
        ("mx", "assigned", {}, "Asignado · División Alfa"),
        ("mx", "disponible", {"Disponible": "X"}, ""),
    ],
)
def test_a_status_without_a_column_goes_to_the_remarks(edition, status, ticked, remarks):
    data = small()
    data["resources"][0]["status"] = status
    columns = column_texts(
        sci_forms.fill(data, form=211, edition=edition), edition, 211, "resource_register.resources"
    )
    statuses = ("Disponible", "No disponible", "Asignado a", "Fuera de servicio")
    assert {name: columns[name] for name in statuses if columns.get(name)} == ticked
    assert columns["Observaciones"] == remarks


def test_each_place_of_registry_has_its_own_211():
    data = small()
    data["resources"] = [{"id": "A-1", "register": "Base"}, {"id": "B-1", "register": "Helibase"}]
    base, helibase = page_texts(sci_forms.fill(data, form=211))
    assert "A-1" in base and "B-1" not in base
    assert "B-1" in helibase and "Helibase" in helibase


def test_the_br_resource_summary_ticks_only_what_has_arrived_and_is_not_demobilised():
    data = small()
    data["resources"] += [
        {"id": "CAM-2", "expected_at": "10/05/2026 1100"},
        {"id": "CAM-3", "arrived_at": "pendiente"},
        {"id": "CAM-4", "arrived_at": "10/05/2026 0700", "released_at": "10/05/2026 0900"},
        {"id": "CAM-5", "status": "assigned", "released_at": "10/05/2026 0900"},
    ]
    columns = column_texts(sci_forms.fill(data, form=201, edition="br"), "br", 201, "resources", page=4)
    assert (columns["No Local"], columns["HPC"]) == ("X", "10/05/2026 11:00")


def test_a_resource_without_an_identifier_is_pd():
    data = small()
    del data["periods"][0]["assignments"][0]["resources"][0]["id"]
    columns = column_texts(
        sci_forms.fill(data, form=204, edition="mx-forestal"), "mx-forestal", 204, "assignment.resources"
    )
    assert columns["Identificador de recurso"] == "PD"


def test_a_night_log_is_ordered_across_midnight():
    data = small()
    data["periods"][0] |= {"start": "10/05/2026 2000", "end": "11/05/2026 0800"}
    times = ["01:30", "23:10", "19:55", "11/05/2026 00:20", "08:00"]
    data["periods"][0]["activity_logs"][0]["entries"] = [{"at": at, "text": "x"} for at in times]
    columns = column_texts(sci_forms.fill(data, form=214), "ofda", 214, "activity_log.entries")
    assert columns["Hora"] == "19:55 23:10 11/05/2026 00:20 01:30 08:00"


def test_a_surplus_does_not_hide_another_incidents_shortfall():
    data = small()
    rows = [("Norte", "Lancha", 5, 2), ("Sur", "lancha", 1, 3), ("Sur", "Grúa", 2, "")]
    needs = [dict(zip(("incident", "resource", "required", "available"), row, strict=True)) for row in rows]
    data["periods"][0]["area_commands"] = [{"name": "Área", "needs": needs}]
    document = sci_forms.fill(data, form=222)
    assert column_texts(document, "ofda", 222, "area_command.needs")["Falta"] == "3 0 2"
    totals = [text_in(document, 1, block("ofda", 222, "Total", nth).box) for nth in range(3)]
    assert totals == ["8 (Lancha: 6; Grúa: 2)", "5", "5 (Lancha: 3; Grúa: 2)"]


def test_a_checklist_ticks_its_numbered_items_and_names_its_chief():
    data = small()
    data["demobilizations"] = [
        {"unit": "BRI-01", "planning": {"done": "1-2, 8"}, "operations": {"completed": "Sí"}}
    ]
    document = sci_forms.fill(data, form=221)

    def ticks(section):
        items = [
            b
            for b in load_edition("ofda").mapping(221).blocks
            if b.value == (f"demobilization.{section}.ticked",)
        ]
        return "".join(text_in(document, b.page, b.box.inset(-2, -3)) or "." for b in items)

    assert (ticks("planning"), ticks("operations"), ticks("finance")) == ("XX.....X", "X" * 11, "." * 10)
    assert "Luis Ensayo" in text_in(document, 3, block("ofda", 221, "Firma de JSL").box)


@pytest.mark.parametrize("edition", ["mx-forestal", "br"])
def test_block_6_ticks_what_the_bundle_really_holds(edition, picture):
    data = small()
    del data["periods"][0]["medical"]
    data["periods"][0]["annexes"] = [
        {"kind": "weather", "file": picture},
        {"title": "Plan de tránsito", "file": picture},
    ]
    document = sci_forms.pai(data, edition=edition)
    ticks = [b for b in load_edition(edition).mapping(202).blocks if b.value == ("pai.holds",)]
    ticked = {b.equals for b in ticks if text_in(document, 2, b.box.inset(-2, -3)) == "X"}
    assert ticked - {"202", "organization_chart"} == {"203", "204", "205", "weather"}
    assert ("organization_chart" in ticked) == (edition == "br")
    assert "Plan de tránsito" in page_texts(document)[1]


def test_a_form_with_one_column_for_the_channel_still_prints_its_frequencies():
    data = small()
    data["periods"][0]["channels"][0] |= {"rx": "154.250", "tx": "159.250", "tx_tone": "103.5"}
    assert "RX 154.250 TX 159.250 (tono 103.5)" in printed(data, 205)


def test_a_form_without_data_says_so():
    assert codes(sci_forms.fill(small(), form=221).findings) == ["print.no-data"]
    document = sci_forms.fill(small(), form=222)
    assert codes(document.findings) == ["print.no-data-in-period"]
    assert "Simulacro Cerro Ñandú" in page_texts(document)[0]


def relieved(prepared_at):
    data = small()
    data["briefing"]["prepared_at"] = prepared_at
    relief = [{"position": "CI", "name": "Beto Relevo"}]
    data["periods"].append({"number": 2, "start": "12/05/2026 07:00", "organization": relief})
    return data


@pytest.mark.parametrize("edition", ["ofda", "br"])
def test_the_201_names_the_commander_of_its_time_and_after_a_transfer_both(edition):
    def first_page(data, **options):
        return page_texts(sci_forms.fill(data, form=201, edition=edition, **options))[0]

    both = first_page(relieved("10/05/2026 06:30"))
    assert both.index("Ana Ficticia") < both.index("Beto Relevo") < both.index("desde: 12/05/2026 07:00")
    assert "Beto Relevo" not in first_page(relieved("10/05/2026 06:30"), period=1)
    assert "Ana Ficticia" not in first_page(relieved("12/05/2026 09:00"))
    typed = relieved("10/05/2026 06:30")
    typed["briefing"]["prepared_by"] = "Pablo Muestra"
    assert "Beto Relevo" not in first_page(typed)


def test_block_3_of_the_br_201_is_when_the_form_was_begun():
    data = small()
    data["incident"]["started"] = "09/05/2026 23:15"
    document = sci_forms.fill(data, form=201, edition="br")
    assert [text_in(document, 1, block("br", 201, label).box) for label in ("Data", "Hora")] == [
        "10/05/2026",
        "06:30",
    ]
    assert "Início do incidente: 09/05/2026 23:15" in page_texts(document)[0]


def test_objectives_are_numbered_with_their_tactics_indented():
    data = small()
    data["periods"][0]["objectives"] += [{"tactic": "Otra línea"}, {"objective": "Liquidar"}]
    document = sci_forms.fill(data, form=202, edition="br")
    box = block("br", 202, "Objetivo").box
    assert text_in(document, 1, box._replace(width=14)) == "1. 2."
    assert text_in(document, 1, box).endswith("– Tática: Otra línea 2. Liquidar")
    data["periods"][0]["objectives"] = [{"objective": "4. Liquidar"}]
    assert text_in(sci_forms.fill(data, form=202, edition="br"), 1, box) == "4. Liquidar"


def test_the_mx_forestal_204_has_a_row_for_each_of_seven_resources():
    assert block("mx-forestal", 204, "Recursos asignados").rows == 7
