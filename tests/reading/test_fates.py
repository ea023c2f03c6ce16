"""Whatever a sheet looks like, each cell has one fate, and nothing is printed or lost without it."""

from hypothesis import given, settings
from hypothesis import strategies as st

from sci_forms.base.findings import Findings
from sci_forms.base.text import fold
from sci_forms.model.declaring import built_in_schema
from sci_forms.reading.books.grid import Area, Book, Look, Sheet, parse_area
from sci_forms.reading.sheets.describing import described
from sci_forms.reading.sheets.fates import Outcome
from sci_forms.reading.sheets.pipeline import read_book

HEADS = [
    "N°|Código|Clase|Institución|Personas|Fecha|Hora|Disponible|Asignado a|Salida|Combustible",
    "Apellidos|Nombres|Edad/Sexo|M|F|Rojo|Verde|Hospital|Ambulancia|Hora",
    "Periodo|División|Supervisor|Recurso|Líder|Tarea|Personas|Instrucciones",
    "Sistema|Canal|RX/TX|Asignado a|Observaciones",
    "Cargo|Nombre|Teléfono|Periodo 1|Periodo 2|Sección",
    "Tipo|Nombre|Ubicación|Contacto|Helipuerto|Sí|No",
    "Marca temporal|Movimiento|Unidad|Hora|Actividad|_id|_index",
    "Sección|Completado|Firma|Objetivo|Estrategia|Zzz",
]
LABELS = [
    "Incidente:",
    "Nombre del incidente",
    "Periodo operacional",
    "Desde",
    "Hasta",
    "Fecha",
    "Hora",
    "Preparado por",
    "Aprobó",
    "Firma",
    "Nombre:",
    "Cargo",
    "Objetivos",
    "Pronóstico",
    "Viento",
    "Mensaje de seguridad:",
    "División:",
    "Unidad",
    "Jefe",
    "Adjunto",
    "Comandante",
    "Rama I",
    "SECCIÓN DE OPERACIONES",
    "Logística",
    "Representantes institucionales",
    "Hospitales",
    "Lugar de registro",
    "Otro",
    "TOTAL",
    "SCI 204",
    "SCI-211",
    "SCI 221",
    "SCI 203",
    "Periodo 2",
    "Turno de noche",
    "División Norte",
    "Página 1 de 2",
    "Nota: ver arriba",
    "Qué sé yo",
]
VALUES = [
    "Ana Ruiz",
    "B-1",
    "B-2, B-3",
    "4",
    "1",
    "2",
    "03/04/2026",
    "08:00",
    "03/04/2026 20:00",
    "X",
    "Sí",
    "-",
    '"',
    "ídem",
    "Rojo",
    "34/F",
    "Hospital Central",
    "Salida",
    ":",
    "Incendio El Pino",
    "Disponible",
    "154.250",
    "1. Uno\n2. Dos",
    "abrir la línea",
    "☒ ACV ☐ Otro",
    "De: 08:00 A: 20:00",
    "______",
    "Jefe de Operaciones",
    "Planificación",
    "Ambulancia",
    "División Sur",
    "31/02/2026",
    "14 de mayo",
]
TABS = [
    "Hoja1",
    "211",
    "204 División Norte",
    "205 PO2",
    "Día 1",
    "207",
    "203",
    "221",
    "206",
    "Bitácora",
    "Listas",
]


def row_of(texts, **sizes):
    return st.lists(st.sampled_from([*texts, "", ""]), **sizes)


@st.composite
def tables(draw):
    known = draw(st.sampled_from(HEADS)).split("|")
    heads = draw(st.lists(st.sampled_from(known), min_size=2, max_size=7, unique=True))
    rows = draw(st.lists(row_of(VALUES, max_size=len(heads) + 1) | row_of(LABELS, max_size=2), max_size=5))
    return [heads, *rows]


LINES = st.lists(row_of(LABELS + VALUES, max_size=4), max_size=4)
PAIRS = st.lists(st.tuples(st.sampled_from(LABELS), st.sampled_from(VALUES)).map(list), max_size=4)


@st.composite
def sheets(draw):
    rows = [
        row for block in draw(st.lists(tables() | LINES | PAIRS, min_size=1, max_size=4)) for row in block
    ]
    sheet = Sheet("libro.xlsx", draw(st.sampled_from(TABS)))
    for number, texts in enumerate(rows, 1):
        if cells := {column: text for column, text in enumerate(texts, 1) if text}:
            sheet.rows[number] = cells
            bold = draw(st.sampled_from([[], [], list(cells), [min(cells)]]))
            sheet.looks[number] = dict.fromkeys(bold, Look(bold=True))
            if draw(st.integers(0, 4)) == 0:
                sheet.merges.append(Area(number, max(cells), number, max(cells) + 2))
    return sheet


def places_of(node):
    if isinstance(node.value, dict | list):
        for inner in node.value.values() if isinstance(node.value, dict) else node.value:
            yield from places_of(inner)
    elif node.value:
        yield node.place


@settings(max_examples=120)
@given(st.lists(sheets(), min_size=1, max_size=2, unique_by=lambda sheet: sheet.name))
def test_every_cell_has_one_fate_and_every_value_a_cell(generated):
    book, findings = Book("libro.xlsx"), Findings()
    book.sheets = generated
    reading = read_book(book, built_in_schema(), findings, lambda _path: {1: "Devolver el equipo"})
    printed = {(place.sheet, place.cell) for tree in reading.trees for place in places_of(tree)}
    for named in reading.sheets:
        sheet = named.sheet
        cells = described(named, "es")["cells"]
        assert [(cell["row"], cell["column"]) for cell in cells] == [
            (row, column) for row, own in sheet.rows.items() for column in own
        ]
        values = {cell["cell"] for cell in cells if cell["fate"] == "value"}
        assert {cell for name, cell in printed if name == sheet.name and cell} <= values
        assert_no_text_is_made_up(named)
        assert_unknown_cells_are_reported(
            named, [each for each in findings if each.place.sheet == sheet.name]
        )
    assert all(finding.text("pt") for finding in findings)


def assert_no_text_is_made_up(named):
    """Each word of a text is on its sheet or its tab. Only a sum is worked out."""
    sheet = named.sheet
    typed = fold(" ".join([sheet.name, *(text for cells in sheet.rows.values() for text in cells.values())]))
    for value in named.values():
        if named.schema.kind_at(value.path) == "text" and value.fate.reason != "summand":
            assert all(word in typed for word in fold(value.text).split()), value


def assert_unknown_cells_are_reported(named, findings):
    """By a finding at the cell, atop its column or table, at the start of its row, or for the sheet."""
    loud = [finding for finding in findings if finding.severity != "note"]
    if any(finding.code in ("sheet.unused", "sheet.unused-rows") for finding in loud):
        return
    areas = [(finding.code, area) for finding in loud if (area := parse_area(finding.place.cell))]
    for cell, fate in named.ledger.entries():
        if fate.outcome is Outcome.UNKNOWN and fate.reason != "unknown-head" and fold(cell.text):
            assert any(
                area.top == cell.row
                or (area.top < cell.row and (area.left == cell.column or "table" in code))
                for code, area in areas
            ), (cell, fate)
