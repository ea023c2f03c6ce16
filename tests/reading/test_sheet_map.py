import pytest
from openpyxl.workbook.defined_name import DefinedName

from tests.support.workbooks import errors, paste, picture, quietly, read, where, workbook

MAP = """\
sheet: Mi hoja
values:
  incident.name: Evento
  periods.number: Otra!A1
  periodos.Pronóstico: B2:B3
  periods.start: C1:D1
  periods.approved_by: {after_label: A3}
  briefing.map: F1:H4
tables:
  - list: periods.channels
    rows: A5:C
    columns: {system: A, Canal: b}
"""


@pytest.fixture
def book(tmp_path):
    def name(sheet):
        sheet.parent.defined_names["Evento"] = DefinedName("Evento", attr_text="'Mi hoja'!$A$1")
        paste(sheet, "G2", "red")

    rows = [["Río Añil", None, "3/4/26", "0800"], [None, "Lluvia"], ["Vo. Bo.: María", "Viento"], ["q", "r"]]
    rows += [["VHF", (154.25, "0.000")], [], ["UHF", "2", "de noche"]]
    return workbook(tmp_path / "a.xlsx", {"Mi hoja": rows, "Otra": [[3]]}, name)


@pytest.fixture
def mapped(tmp_path):
    def write(text):
        (tmp_path / "map.yaml").write_text(text, "utf-8")
        return tmp_path / "map.yaml"

    return write


def test_cells_ranges_and_names(book, mapped):
    data, findings = read(book, sheet_map=mapped(MAP))
    assert data.pop("briefing")["map"].data == picture("red")
    assert data == {
        "incident": {"name": "Río Añil"},
        "periods": [
            {
                "number": 3,
                "start": "3/4/26 0800",
                "approved_by": [{"name": "María"}],
                "weather": "Lluvia\nViento",
                "channels": [{"system": "VHF", "channel": "154.250"}, {"system": "UHF", "channel": "2"}],
            }
        ],
    }
    assert where(findings) == [("sheet.unmapped-column", "C7")]


def test_rows_just_past_the_range_are_reported(book, mapped):
    _, findings = read(book, sheet_map=mapped(MAP.replace("A5:C", "A4:B4")))
    assert where(findings) == [("sheet.beyond-range", "A5")]


def test_among_several_files_the_others_are_read_by_their_labels(book, mapped, tmp_path):
    other = workbook(tmp_path / "b.xlsx", [["Clase", "Identificador"], ["Grúa", "G1"]])
    path = mapped(MAP.replace("A5:C", "A5:B"))
    assert quietly(book, other, sheet_map=path)["resources"] == [{"id": "G1", "kind": "Grúa"}]
    assert [finding.code for finding in errors(other, other, sheet_map=path)] == ["sheet.map-unused"]


@pytest.mark.parametrize(
    ("old", "new", "code", "line"),
    [
        ("Evento", "Nada", "sheet.no-such-range", 3),
        ("Otra!A1", "Falta!A1", "sheet.no-such-range", 4),
        ("incident.name", "incident.nam", "sheet.no-such-field", 3),
        ("incident.name", "incident", "sheet.not-a-field", 3),
        ("periods.channels", "periods.weather", "sheet.not-a-list", 10),
        ("Canal: b", "Canal: 2", "sheet.not-a-column", 12),
        ("Canal: b", "Kanal: b", "sheet.no-such-field", 12),
        ("    rows: A5:C\n", "", "mapping.missing-key", 10),
        ("values:", "valeus:", "mapping.unknown-key", 2),
        ("sheet: Mi hoja", "format: 2", "read.newer-format", 1),
    ],
)
def test_mistakes_name_the_maps_line(book, mapped, old, new, code, line):
    assert where(errors(book, sheet_map=mapped(MAP.replace(old, new)))) == [(code, line)]
