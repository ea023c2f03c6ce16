"""An agency's own 211 workbook, typed into."""

from datetime import datetime, time

import pytest

import sci_forms
from sci_forms.base.resources import MAPPINGS
from tests.support.pdfs import page_texts
from tests.support.workbooks import edited, merging, paste, picture, quietly, read, where, workbook

LINES = {
    11: {
        "A": "JSO",
        "B": datetime(2026, 4, 3, 7),
        "D": "Lancha",
        "E": 2,
        "F": "LAN-01",
        "G": "03/04/2026 0740",
        "I": "Bomberos",
        "J": "00731",
        "K": 4,
        "N": "X",
    },
    12: {
        "A": "CI",
        "D": "Autobús",
        "E": 1,
        "F": "BUS-01",
        "L": "Cancha",
        "O": "CI",
        "P": time(19, 5),
        "R": "Sin gasolina",
    },
    34: {"D": "Grúa", "F": "GRU-01", "M": "x"},
}
TYPED = [
    {
        "id": "LAN-01",
        "kind": "Lancha",
        "type": "2",
        "requested_by": "JSO",
        "requested_at": "03/04/2026 07:00",
        "arrived_at": "03/04/2026 0740",
    }
    | {"agency": "Bomberos", "plate": "00731", "people": "4", "status": "assigned", "register": "Cancha"},
    {
        "id": "BUS-01",
        "kind": "Autobús",
        "type": "1",
        "requested_by": "CI",
        "status": "available",
        "location": "Cancha",
    }
    | {"released_by": "CI", "released_at": "19:05", "notes": "Sin gasolina", "register": "Cancha"},
    {"id": "GRU-01", "kind": "Grúa", "status": "unavailable", "register": "Cancha"},
]


def type_211(book):
    sheet = book.active
    sheet["A5"] = "Nombre del Incidente :  Río Añil…………………………"
    sheet["A6"] = "Fecha y hora de preparación :  ……03/04/2026 06:15……."
    sheet["I6"] = "Lugar de Registro: .....Cancha..............………"
    sheet["A36"] = "Nombre del Registrador 1: Irene"
    for row, cells in LINES.items():
        for column, value in cells.items():
            sheet[f"{column}{row}"] = value


def own_211(path):
    """The traits of an agency's 211: grouped and repeated heads, one split over two cells, a signed foot."""
    groups = {
        "A": "A. SOLICITUD DE RECURSO:",
        "G": "B. ARRIBO REAL",
        "I": "C. SUMINISTRADO POR",
        "L": "D. ESTADO DE LOS RECURSOS",
        "O": "E. DESMOVILIZADO",
        "R": "15. OBSERVACIONES",
    }
    heads = "¿Por quién?|Fecha y hora||Clase|Tipo|Código|Fecha y hora||Institución|"
    heads += "Matrícula|Número de|Disponible|No disponible|Asignado a|¿Por quién?|Fecha y hora"
    rows = [
        *[[]] * 7,
        [groups.get(letter) for letter in "ABCDEFGHIJKLMNOPQR"],
        heads.split("|"),
        [None] * 10 + ["personas"],
    ]
    rows += [
        *[[]] * 25,
        [None] * 8 + ["Firma"],
        [],
        ["Nombre del Registrador 2:"],
        [],
        [],
        [],
        ["Rev. 01 - 2026"],
    ]
    return workbook(
        path,
        rows,
        merging("A8:F8", "G8:H8", "I8:K8", "L8:N8", "O8:Q8", "R8:R10", "B9:C10", "G9:H10", "P9:Q10"),
    )


@pytest.fixture(params=["own", "real"])
def blank_211(request, tmp_path):
    if request.param == "real":
        return request.getfixturevalue("real") / "sheets" / "es_sci211.xlsx"
    return own_211(tmp_path / "blank.xlsx")


@pytest.mark.parametrize("sheet_map", [None, MAPPINGS / "sheets" / "sci-211.yaml"], ids=["labels", "map"])
def test_an_agencys_211_typed_into(blank_211, tmp_path, sheet_map):
    path = edited(blank_211, tmp_path / "libro.xlsx", type_211)
    assert quietly(path, sheet_map=sheet_map) == {
        "incident": {"name": "Río Añil"},
        "resource_registers": [
            {"place": "Cancha", "prepared_at": "03/04/2026 06:15", "recorders": [{"name": "Irene"}]}
        ],
        "resources": TYPED,
    }
    printed = " ".join(page_texts(sci_forms.fill(path, form=211, sheet_map=sheet_map).pdf))
    assert all(word in printed for word in ("Añil", "LAN-01", "00731", "GRU-01", "Irene"))


def test_an_agencys_211_blank_signed_or_ticked_twice(blank_211, tmp_path):
    def more(book):
        type_211(book)
        book.active["L11"], book.active["N11"], book.active["C38"] = "X", "División Norte", "Pato"
        paste(book.active, "I38", "red")

    assert quietly(blank_211) == {}
    data, findings = read(edited(blank_211, tmp_path / "libro.xlsx", more))
    assert where(findings) == [("value.several-choices", "L11")]
    assert data["resources"][0]["assigned_to"] == "División Norte"
    first, second = data["resource_registers"][0]["recorders"]
    assert (first, second["name"], second["signature"].data) == ({"name": "Irene"}, "Pato", picture("red"))
