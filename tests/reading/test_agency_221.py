"""A 221 kept in Excel as the paper form has it, with the same labels under each section."""

import pytest

from tests.support.workbooks import paste, picture, quietly, read, where, workbook

PLANNING = ["5. Lista de verificación de la Sección de Planificación"]


@pytest.fixture
def sheet(tmp_path):
    return lambda rows, edit=None: workbook(tmp_path / "libro.xlsx", {"SCI 221": rows}, edit)


def test_each_section_keeps_its_own_ticks_notes_and_signer(sheet):
    rows = [
        ["1. Nombre del Incidente: Río"],
        PLANNING,
        ["X", 1, "Tareas terminadas"],
        [None, 2, "Formularios entregados"],
        [None, "3. Reunión hecha", "✓"],
        [None, "Completado", "Firma de JSP:", "Lucía"],
        ["Observaciones:", "Falta el 214"],
        ["6. Lista de verificação da Seção de Operações"],
        ["X", "Concluído", "Assinatura do Chefe de Operações:"],
        ["Observações:"],
        ["Sem danos"],
        ["9. Preparado por: Ana"],
    ]
    (form,) = quietly(sheet(rows, lambda s: paste(s, "D9", "red")))["demobilizations"]
    assert form["operations"].pop("signed_by")["signature"].data == picture("red")
    assert form == {
        "prepared_by": {"name": "Ana"},
        "planning": {"done": "1, 6", "notes": "Falta el 214", "signed_by": {"name": "Lucía"}},
        "operations": {"completed": "Sí", "notes": "Sem danos"},
    }


@pytest.mark.parametrize(
    "line", [["X", "Completado"], ["Completado", "x"], ["Completado: Sí"], ["☒ Completado"]]
)
def test_ways_to_tick_a_section(sheet, line):
    assert quietly(sheet([PLANNING, line]))["demobilizations"] == [{"planning": {"completed": "Sí"}}]


@pytest.mark.parametrize(
    ("line", "done", "reported"),
    [
        (["X", "Tareas terminadas"], {"done": "1"}, []),
        (["X", 1, "Recursos devueltos"], {"done": "8"}, []),
        (["☒ Recursos devueltos"], {"done": "8"}, []),
        (["X", 1, "Tareas terminadas", "menos una"], {"done": "1"}, [("sheet.unused-text", "D2")]),
        (
            ["X", 2, "Se devolvieron a bodega los recursos de la sección"],
            {"done": "8"},
            [("sheet.item-guessed", "A2")],
        ),
        (["X", 3, "Extintores recargados"], {}, [("sheet.unused-text", "A2")]),
    ],
)
def test_an_item_is_known_by_its_words_and_not_by_its_number(sheet, line, done, reported):
    data, findings = read(sheet([PLANNING, line, ["Observaciones: Bien"]]))
    assert data["demobilizations"] == [{"planning": done | {"notes": "Bien"}}]
    assert where(findings) == reported
