"""`explain`, on the command line and in the API."""

import json

import sci_forms
from tests.support.workbooks import drawn

BOOK = """# 205 PO2
*BOMBEROS DE EJEMPLO
** Sistema|Canal|Batería
VHF|1|llena
VHF|2|media
!UHF|!3
# Notas
Comprar pan"""


def test_each_cell_has_its_fate(run, tmp_path):
    book = drawn(tmp_path / "a.xlsx", BOOK)
    data = json.loads(run("explain", book, "--json").output)
    assert data == sci_forms.explain(book).as_dict()
    radios, notes = data["sheets"]
    assert (radios["taken_for"], notes["taken_for"]) == ("SCI 205", "not known as a form")
    assert [each["field"] for each in radios["from_name"]] == ["periods.number"]
    assert radios["tables"] == [{"range": "A2:C4", "record": "periods.channels"}]
    cells = {cell["cell"]: cell for cell in radios["cells"]}
    fates = {"A1": "aside", "B2": "label", "B3": "value", "C2": "unknown", "C3": "unknown", "A5": "aside"}
    assert {name: cells[name]["fate"] for name in fates} == fates
    assert cells["C2"] == {
        "cell": "C2",
        "row": 2,
        "column": 3,
        "text": "Batería",
        "fate": "unknown",
        "reason": "A head or label that is not known.",
        "field": None,
        "confidence": None,
        "evidence": None,
        "label": "Batería",
        "record": "periods.channels",
    }


def test_the_text_has_one_line_for_a_column(run, tmp_path):
    result = run("explain", drawn(tmp_path / "a.xlsx", BOOK), "--lang", "es")
    lines = [" ".join(line.split()) for line in result.output.splitlines()]
    assert (result.exit_code, lines[0]) == (0, "205 PO2: SCI 205")
    assert 'B3:B4 1, 2 Un valor de "Canal". (periods.channels.channel)' in lines
    assert "[sheet.unused-column]" in result.output


def test_a_workbook_of_which_nothing_is_understood_is_still_explained(run, tmp_path):
    result = run("explain", drawn(tmp_path / "a.xlsx", "# Notas\nComprar pan"))
    assert result.exit_code == 1
    assert "Comprar pan" in result.output and "[sheet.nothing-found]" in result.output


def test_a_file_without_sheets(run, tmp_path):
    sci_forms.new(tmp_path / "a.yaml")
    assert "No sheet was read" in run("explain", tmp_path / "a.yaml").output
    assert run("explain", tmp_path / "absent.xlsx").exit_code == 1
