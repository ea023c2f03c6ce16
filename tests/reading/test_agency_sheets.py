"""Sheets that look like the paper forms, each laid out in its own way."""

from datetime import date, datetime, time

import pytest
from openpyxl.comments import Comment

from tests.support.workbooks import errors, merging, paste, picture, quietly, read, where, workbook

HEADING = [
    ["1. Nombre del Incidente:", None, "2. Fecha y hora de preparación:", None, "3. Periodo Operacional No."],
    ["Río Añil", None, date(2026, 4, 3), time(7, 30), 2],
    [
        "4. Fecha y hora de inicio del Periodo Operacional: 03/04/2026 0800",
        None,
        None,
        "5. Fecha y hora de finalización del Periodo Operacional: 03/04/2026 2000",
    ],
]
PERIOD = {"number": 2, "start": "03/04/2026 0800", "end": "03/04/2026 2000"}
RESOURCES = [
    ["7. Recursos Asignados"],
    ["Nombre del responsable bajo su cargo:", "Asignación táctica:", "Ubicación:"],
]


@pytest.fixture
def sheet(tmp_path):
    return lambda rows, edit=None: workbook(tmp_path / "libro.xlsx", rows, edit)


def test_a_201_over_several_pages(sheet):
    foot = ["14. Comandante del Incidente (Nombre, Apellidos) y firma: María Núñez"]
    rows = [
        ["Cuerpo de Bomberos de Villa Ejemplo"],
        ["Formulario SCI-201"],
        ["1. Nombre del Incidente ______Río Añil______", None, "2. Fecha y hora de preparación: __/__/____"],
        ["4. Evaluación Inicial:"],
        ["Naturaleza del incidente: Desborde.\nAmenazas: Gas: fuga leve...\nAislamiento: 300 m"],
        ["5. Objetivo(s) inicial(es):", "6. Estrategias:", "7. Tácticas:"],
        ["1. Evacuar", "Barrido", "Dos brigadas"],
        ["8. Ubicación del PC:", None, "9. Ubicación del E:"],
        ["Mercado", None, "Área de espera"],
        ["12. Mensaje General de Seguridad:"],
        ["Atención:"],
        ["Use chaleco."],
        [*foot, None, "15. Fecha y hora de preparación: 03/04/2026 07:00"],
        ["Página 1 de 2"],
        ["Cuerpo de Bomberos de Villa Ejemplo"],
        ["16. Mapa Situacional o Croquis:"],
        *[[]] * 8,
        ["17. Fecha y Hora:", "18. Resumen de las Acciones:"],
        [datetime(2026, 4, 3, 6, 55), "Preparado por: nadie aún"],
        foot,
    ]
    data = quietly(sheet(rows, lambda s: (paste(s, "A1", "blue"), paste(s, "B18", "red"))))
    assert data["briefing"].pop("map").data == picture("red")
    assert data == {
        "incident": {"name": "Río Añil"},
        "briefing": {
            "prepared_at": "03/04/2026 07:00",
            "prepared_by": [{"name": "María Núñez"}],
            "nature": "Desborde.",
            "threats": "Gas: fuga leve...",
            "isolation": "300 m",
            "objectives": [{"objective": "1. Evacuar", "strategy": "Barrido", "tactic": "Dos brigadas"}],
            "command_post": "Mercado",
            "staging_area": "Área de espera",
            "safety_message": "Atención:\nUse chaleco.",
            "actions": [{"at": "03/04/2026 06:55", "text": "Preparado por: nadie aún"}],
        },
    }


def test_a_202_with_lines_for_objectives_and_two_signers(sheet):
    rows = [
        ["1. Nome do Incidente:", "Rio Anil", "2. Período Operacional:"],
        [None, None, "Data de início: 03/04/2026", "Data de término: 04/04/2026"],
        [None, None, "Hora de início: 20h", "Hora de término: 8h"],
        ["3. Objetivo(s):"],
        [1, "Resgatar"],
        [2, "Abrigar"],
        ["4. Ênfase do Comando para o Período Operacional:"],
        ["Idosos primeiro"],
        ["7. Preparado por: Nome: Lúcia  Cargo/Função: CSP", None, "8. Aprovado pelo Comandante:"],
        ["Data/Hora:", "03/04/2026 19:00", "Nome:", "Maria"],
        [None, None, "Assinatura:"],
    ]
    (period,) = quietly(sheet(rows, lambda s: paste(s, "D11", "red")))["periods"]
    assert period["approved_by"][0].pop("signature").data == picture("red")
    assert period == {
        "number": 1,
        "start": "03/04/2026 20h",
        "end": "04/04/2026 8h",
        "prepared_at": "03/04/2026 19:00",
        "prepared_by": {"name": "Lúcia", "position": "CSP"},
        "approved_by": [{"name": "Maria"}],
        "objectives": [{"objective": "Resgatar"}, {"objective": "Abrigar"}],
        "emphasis": "Idosos primeiro",
    }


@pytest.mark.parametrize(
    "choice",
    [
        [
            ["6. Posición en la Sección de Operaciones:"],
            [None, "Coordinador de Rama", None, None, "Encargado"],
            ["X", "Supervisor de División"],
        ],
        [
            ["6. Posición en la Sección de Operaciones:"],
            ["Supervisor de División", "x", "Supervisor de Grupo"],
        ],
        [["6. Posición en la Sección de Operaciones:"], ["☐ Coordinador de Rama  ☒ Supervisor de División"]],
        [["6. Posición en la Sección de Operaciones: Supervisor de División (X) Supervisor de Grupo ( )"]],
        [["6. Posición en la Sección de Operaciones:", "Supervisor de División"]],
        [["6. Posición en la Sección de Operaciones: Supervisor de División"]],
    ],
)
def test_a_204_with_its_level_ticked(sheet, choice):
    rows = [
        *HEADING,
        *choice,
        ["Nombre específico:", "División Norte"],
        *RESOURCES,
        ["Simón", "Buscar", "Muelle"],
    ]
    assert quietly(sheet(rows))["periods"] == [
        PERIOD
        | {
            "assignments": [
                {
                    "unit": "División Norte",
                    "level": "Supervisor de División",
                    "prepared_at": "03/04/2026 07:30",
                    "resources": [{"leader": "Simón", "task": "Buscar", "location": "Muelle"}],
                }
            ]
        }
    ]


def test_several_204s_down_one_sheet_and_a_205_after_them(sheet):
    def page(unit, leader):
        named = [["Nombre específico:", unit]] if unit else []
        return [
            ["Formulario SCI-204"],
            *HEADING,
            *named,
            *RESOURCES,
            [leader, "Buscar"],
            [],
            ["8. Fecha/Hora, Preparado por:", "Raúl"],
        ]

    radio = [["Formulario SCI-205"], *HEADING, ["Sistema", "Canal"], ["VHF", "1"]]
    (period,) = quietly(sheet([*page("Norte", "Ana"), *page("", "Eva"), *page("Sur", "Ivo"), *radio]))[
        "periods"
    ]
    units = {a["unit"]: [row["leader"] for row in a["resources"]] for a in period["assignments"]}
    assert units == {"Norte": ["Ana", "Eva"], "Sur": ["Ivo"]}
    assert period["channels"] == [{"system": "VHF", "channel": "1"}]


def test_a_wildfire_204_names_its_staff(sheet):
    rows = [
        ["1. Nombre del Incidente: Cerro", "2. Periodo Operacional (Fecha - Hora):", "3. Rama: I"],
        [None, "De: 01/02/26 0800 horas  A: 01/02/26 2000 horas", "Grupo: Alfa"],
        ["Director de Rama:", "Óscar", "Contacto:", "Canal 1"],
        ["Supervisor de Grupo/División:", "Belén", "Contacto:"],
        ["Identificador de recurso", "Líder", "# de personas"],
        ["BRI-01", "Ana", 12],
    ]
    (period,) = quietly(sheet(rows))["periods"]
    assert (period["start"], period["end"]) == ("01/02/26 0800 horas", "01/02/26 2000 horas")
    assert period["organization"] == [
        {"position": "branch_director", "unit": "I", "name": "Óscar", "contact": "Canal 1"},
        {"position": "group_supervisor", "unit": "Alfa", "name": "Belén"},
    ]
    assert period["assignments"] == [
        {
            "unit": "Alfa",
            "level": "group",
            "branch": "I",
            "resources": [{"id": "BRI-01", "leader": "Ana", "people": "12"}],
        }
    ]


def test_a_206_with_three_like_tables(sheet):
    head = ["Nombre", "Ubicación Geográfica", "Tipo de servicio que presta"]
    rows = [
        *HEADING,
        ["3. Nombre y posición: Noemí Sáenz, LUMED"],
        ["C. Hospitales"],
        head,
        ["Hospital", "Centro"],
    ]
    rows += [["B. Servicios de Ambulancia"], head, ["Ambulancia", "Cancha"], ["Ambulancia"]]
    rows += [["A. Instalaciones de Asistencia Médica en el incidente"], head, ["Unidad Médica"]]
    rows += [["22. Notas adicionales:"], ["Hipotermia"], ["23. Preparado por el LUMED:", "Noemí Sáenz"]]
    assert quietly(sheet(rows))["periods"][0]["medical"] == {
        "prepared_at": "03/04/2026 07:30",
        "prepared_by": {"name": "Noemí Sáenz, LUMED"},
        "stations": [{"name": "Unidad Médica"}],
        "ambulances": [{"name": "Ambulancia", "location": "Cancha"}, {"name": "Ambulancia"}],
        "hospitals": [{"name": "Hospital", "location": "Centro"}],
        "notes": "Hipotermia",
    }


def test_a_207_with_ticks(sheet):
    rows = [
        ["2. Lugar de Registro:", "ACV", None, "Unidad Médica", "X", "Otro"],
        ["3. Nombre del Responsable de la Posición:", "Noemí"],
        ["4. Nombres del paciente", "6. Edad", "7. Clasificación", None, None, None, "10. Fecha y Hora"],
        [None, None, "Rojo", "Amarillo", "Verde", "Negro"],
        ["Uno", "3 meses", None, "x", "-", None, time(9, 20)],
        ["Dos", 61, "X", None, "✓"],
    ]
    data, findings = read(sheet(rows, merging("A3:A4", "B3:B4", "C3:F3", "G3:G4")))
    victims = [
        {"name": "Uno", "age": "3 meses", "triage": "yellow", "at": "09:20"},
        {"name": "Dos", "age": "61", "triage": "Rojo, Verde"},
    ]
    assert data == {
        "victim_registers": [{"place": "medical_unit", "responsible": "Noemí", "victims": victims}]
    }
    assert where(findings) == [("value.several-choices", "C6")]


def test_a_214_whose_blocks_read_like_its_personnel(sheet):
    rows = [
        ["Nome do Incidente", "Rio Anil"],
        ["Período Operacional", "Nº 2, 03/04/2026 20:00 – 04/04/2026 08:00"],
        ["3. Nome:", "4. Função no SCI:", "5. Instituição de Origem (e Unidade):"],
        ["Bia", "Supervisor de Divisão", "Bombeiros"],
        ["6. Recursos Designados:"],
        ["Nome", "Função no SCI", "Instituição"],
        ["Ivo", "Piloto"],
        ["Data/Hora", "Atividades Relevantes"],
        ["23:30", "Resgate"],
        [None, "na quadra 8"],
        ["8. Preparado por:"],
        ["Nome:", "Cargo/Função:", "Assinatura:"],
        ["Bia"],
    ]
    assert quietly(sheet(rows))["periods"] == [
        {
            "number": 2,
            "start": "03/04/2026 20:00",
            "end": "04/04/2026 08:00",
            "activity_logs": [
                {
                    "name": "Bia",
                    "position": "Supervisor de Divisão",
                    "agency": "Bombeiros",
                    "prepared_by": {"name": "Bia"},
                    "personnel": [{"name": "Ivo", "position": "Piloto"}],
                    "entries": [{"at": "23:30", "text": "Resgate"}, {"text": "na quadra 8"}],
                }
            ],
        }
    ]


def test_a_203_of_positions_and_names(sheet):
    rows = [["Comandante del Incidente:", "María"], ["Oficial de Seguridad", "Iñaki"], ["JSO", None]]
    assert quietly(sheet({"SCI 203": rows}))["organization"] == [
        {"position": "incident_commander", "name": "María"},
        {"position": "safety_officer", "name": "Iñaki"},
    ]


def test_a_203_prepared_by_another_than_the_202_is_no_conflict(sheet):
    data, findings = read(
        sheet({"202": [["Preparado por:", "Lucía"]], "203": [["JSO:", "Raúl"], ["Preparado por:", "Pato"]]})
    )
    assert (data["periods"][0]["prepared_by"], where(findings)) == (
        {"name": "Lucía"},
        [("sheet.unused-text", "B2")],
    )


def test_a_map_on_a_sheet_of_its_own(sheet):
    assert quietly(sheet({"Croquis": []}, lambda s: paste(s, "A1", "red")))["briefing"][
        "map"
    ].data == picture("red")


def test_a_comment_on_a_row_is_noted(sheet):
    def comment(cells):
        cells["B1"].comment, cells["B2"].comment = Comment("En MHz", "A"), Comment("Cambió al 2", "A")

    assert where(read(sheet([["Sistema", "Canal"], ["VHF", "1"]], comment))[1]) == [("sheet.comment", "B2")]


def test_a_labelled_value_beside_words_that_could_be_heads(sheet):
    rows = [["Nombre", "Posición:", "Preparado por: Eva"], ["Hora", "Acciones"]]
    assert quietly(sheet({"214": rows}))["periods"][0]["activity_logs"] == [{"prepared_by": {"name": "Eva"}}]


def test_a_202_as_a_bare_list(sheet):
    rows = [
        ["SCI-202"],
        ["Objetivos", "Evacuar"],
        [None, "Abrigar"],
        ["Pronóstico", "Sol"],
        ["Aprobado por", "María", "Hora", "7:45"],
    ]
    objectives, approver = (
        [{"objective": "Evacuar"}, {"objective": "Abrigar"}],
        {"name": "María", "at": "7:45"},
    )
    assert quietly(sheet(rows))["periods"] == [
        {"number": 1, "objectives": objectives, "weather": "Sol", "approved_by": [approver]}
    ]


def test_sex_in_two_ticked_columns(sheet):
    rows = [["Paciente", "Sexo", None, "Triage"], [None, "M", "F"], ["Una", None, "X", "verde"]]
    assert quietly(sheet(rows))["victim_registers"] == [
        {"victims": [{"name": "Una", "sex": "F", "triage": "green"}]}
    ]


def test_what_fits_no_label_is_reported(sheet):
    rows = [
        ["Naturaleza", "Desborde", "de noche"],
        ["Amenazas"],
        ["Vecinos avisados", "Ribera"],
        ["Clave interna:", "77"],
        ["Revisó:"],
        ["Mapa", "ver anexo"],
        ["Aislamiento", "300 m"],
    ]
    data, findings = read(sheet({"201": rows}, lambda s: paste(s, "H2", "red")))
    assert data == {"briefing": {"nature": "Desborde", "isolation": "300 m"}}
    assert sorted(where(findings)) == [
        ("sheet.not-a-file", "B6"),
        ("sheet.unused-picture", "H2"),
        *(("sheet.unused-text", cell) for cell in ("A3", "B4", "C1")),
    ]


def test_a_sheet_of_instructions_is_not_data(sheet):
    data, findings = read(
        sheet({"205": [*HEADING], "Instructivo": [["1. Nombre del Incidente", "Escriba el nombre"]]})
    )
    assert (data["incident"], [finding.code for finding in findings]) == (
        {"name": "Río Añil"},
        ["sheet.unused"],
    )


def test_a_211_without_its_groups_takes_repeated_heads_in_turn(sheet):
    head = ["Por quién", "Fecha y hora", "Clase", "Código", "Fecha y hora", "Por quién", "Fecha y hora"]
    assert quietly(sheet([head, ["JSO", "07:00", "Grúa", "G1", "08:00", "CI", "09:00"]]))["resources"] == [
        {"id": "G1", "kind": "Grúa", "requested_by": "JSO", "requested_at": "07:00"}
        | {"arrived_at": "08:00", "released_by": "CI", "released_at": "09:00"}
    ]


def test_nothing_recognised_is_an_error(sheet):
    assert [finding.code for finding in errors(sheet([["a", "b"], [1, 2]]))] == ["sheet.nothing-found"]
