"""What a sheet says beside its values is seen alike in every kind of workbook."""

import re

import pytest
from openpyxl.styles import Border, Font, Side
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.table import Table

from sci_forms.base.findings import Findings
from sci_forms.reading.books.formulas import formula_kind
from sci_forms.reading.books.grid import DRAWN_ROWS, PLAIN, Formula, Look, parse_area
from sci_forms.reading.books.opening import open_book
from sci_forms.reading.books.remarks import report_struck_and_hidden
from sci_forms.reading.books.styles import Run, live_and_struck, rich_text
from tests.support.marked_book import HEADS, as_xlsb, as_xlsx
from tests.support.workbooks import picture, resaved, rezipped, where, workbook


def opened(path):
    return open_book(path.read_bytes(), path.name)


def areas(*texts):
    return [parse_area(text) for text in texts]


@pytest.fixture(scope="module", params=["xlsx", "xlsb", "xlsx>xlsx", "xlsx>xls", "xlsx>ods", "xlsb>xlsx"])
def kind(request):
    """After `>` comes the kind that LibreOffice saves it as. The last shows that the .xlsb is a true one."""
    return request.param


@pytest.fixture(scope="module")
def book(kind, tmp_path_factory):
    folder, (made, _, saved) = tmp_path_factory.mktemp("marks"), kind.partition(">")
    path = {"xlsx": as_xlsx, "xlsb": as_xlsb}[made](folder / f"a.{made}")
    return opened(resaved([path], saved, folder / "saved")[0] if saved else path)


def test_live_and_struck_text_are_kept_apart(book):
    sheet = book.sheets[0]
    assert sheet.rows == {
        1: dict(enumerate(HEADS, 1)),
        2: {1: "155.100", 2: "ABT-12", 3: "4", 4: "8"},
        3: {2: "nuevo", 4: "0"},
        4: {3: "4", 4: "8"},
    }
    assert sheet.struck == {2: {1: "154.250"}, 3: {1: "B-1", 2: "viejo"}}


def test_what_is_hidden(book):
    assert [sheet.hidden for sheet in book.sheets] == [False, True]
    assert (book.sheets[0].hidden_rows, book.sheets[0].hidden_columns) == ({4}, {4})


def test_looks(book):
    sheet = book.sheets[0]
    (head,) = {sheet.look(1, column) for column in range(1, 5)}
    assert head.bold and head.fill and head.left and head.right and head.top and head.bottom
    assert sheet.look(6, 1) == Look(bottom=True)
    assert sheet.look(6, 2) == sheet.look(2, 3) == PLAIN
    assert sheet.merges == areas("A8:B8")


def test_formulas(book):
    assert book.sheets[0].formulas == {
        2: {4: Formula.ROW_SUM},
        3: {4: Formula.ROW_SUM},
        4: {3: Formula.TOTAL, 4: Formula.OTHER},
    }


def test_the_ranges_of_drop_down_lists(book, kind):
    direct, named = areas("A1:A2", "B1:B2")
    expected = [direct] if kind == "xlsb>xlsx" else [direct, named]  # LibreOffice leaves that name empty
    assert [sheet.list_sources for sheet in book.sheets] == [[], expected]


def test_tables(book, kind):
    expected = (
        [] if kind == "xlsx>xls" else [("Clases", parse_area("D1:D2"), True, False)]
    )  # LibreOffice drops it
    assert book.sheets[1].tables == expected


def test_comments_and_pictures(book):
    sheet = book.sheets[0]
    assert (sheet.comments, sheet.text_boxes, book.unread_pictures) == (areas("A2"), [], False)
    assert [(each.attachment.place.cell, each.attachment.data) for each in sheet.pictures] == [
        ("B10", picture("red"))
    ]


def test_findings(book):
    findings = Findings()
    report_struck_and_hidden(book.sheets[0], findings)
    struck = [("book.struck-text", cell) for cell in ("A2", "A3", "B3")]
    assert where(findings) == [*struck, ("book.hidden-columns", "D1")]
    assert '"154.250"' in next(iter(findings)).cause("es")


def test_struck_rows_are_named_and_then_counted(tmp_path):
    def strike(sheet):
        for row in sheet["A2:B26"]:
            for cell in row:
                cell.font = Font(strike=True)
        sheet.column_dimensions["F"].hidden = True  # with no data, so no note

    rows = [["Código", "Clase"], *([f"A-{number}", "#N/A"] for number in range(25))]
    sheet, findings = opened(workbook(tmp_path / "a.xlsx", rows, strike)).sheets[0], Findings()
    report_struck_and_hidden(sheet, findings)
    first, *_, last = findings
    assert (list(sheet.rows), len(findings)) == ([1], 21)
    assert first.cause() == 'Row 2 is struck out, so it was left out: "A-0 | #N/A".'
    assert (last.code, last.place.cell, last.cause()[-2:]) == ("book.more-struck", "A22", "5.")


@pytest.mark.parametrize(
    ("marked", "live", "struck"),
    [
        ("canal ~7~ 8", "canal 8", "7"),
        ("15~4~5.100", "155.100", "4"),
        ("uno\n~dos~\n\ntres", "uno\n\ntres", "dos"),
        ("uno\n~dos\n~tres", "uno\ntres", "dos"),
        ("~a~ b  c ~d~", "b  c", "a d"),
        ("a~ ~b", "a b", ""),
        ("uno~ dos ~tres", "uno tres", "dos"),
        ("uno~ dos\n~tres", "uno\ntres", "dos"),
    ],
)
def test_what_is_left_around_struck_text(marked, live, struck):
    runs = [Run(text, index % 2 == 1) for index, text in enumerate(marked.split("~"))]
    assert live_and_struck(rich_text(runs), False) == (live, struck)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        *((text, Formula.TOTAL) for text in ("SUM(D2:D9)", "sum(D:D)", "SUBTOTAL(109,Tabla1[Personas])")),
        *((text, Formula.TOTAL) for text in ("D2+D3+D4", '"Total: "&COUNTA(A2:A9)', "SUM(D3,D6)")),
        *((text, Formula.TOTAL) for text in ("COUNTIF(C2:C50,F10)", "_xlfn.COUNTIFS('Hoja 2'!C2:C10,1)")),
        *((text, Formula.ROW_SUM) for text in ("SUM(B10:C10)", "+B10+C10", "SUBTOTAL(3,$B$2:B10)", "D9+C10")),
        *((text, Formula.ROW_SUM) for text in ("SUM(Tabla1[[#This Row],[H]:[M]])", "[@H]+[@M]")),
        *((text, Formula.OTHER) for text in ("A9+1", "Hoja2!A1", '"SUM("&A1', "CONSUM(A1:A3)", "A1*2+A2")),
    ],
)
def test_what_a_formula_in_row_10_does(formula, expected):
    assert formula_kind(formula, 10) is expected


def test_a_dragged_formula_is_saved_once(tmp_path):
    def share(_, data):
        data = data.replace(b"<f>SUM(A1:A2)", b'<f t="shared" si="0" ref="A3:B3">SUM(A1:A2)')
        return data.replace(b"<f>SUM(B1:B2)</f>", b'<f t="shared" si="0"/>')

    path = rezipped(workbook(tmp_path / "a.xlsx", [[1, 2], [3, 4], ["=SUM(A1:A2)", "=SUM(B1:B2)"]]), share)
    assert opened(path).sheets[0].formulas == {3: {1: Formula.TOTAL, 2: Formula.TOTAL}}


@pytest.mark.parametrize(
    ("sources", "on_data", "on_lists"),
    [
        (["$H$1:$H$4"], ["H1:H4"], []),
        (["listas!A:A"], [], ["A1:A1048576"]),
        (["OFFSET(Listas!$A$2,0,0,COUNTA(Listas!$A$2:$A$9))"], [], ["A2", "A2:A9"]),
        (['INDIRECT("Medios[Tipo]")'], [], ["B2:B3"]),
        (["Columna"], [], ["A2:A3"]),
        (["Columna", "INDIRECT(A2)"], [], ["D1:D5", "A2:A3"]),
        (["Vuelta", "Nadie", "[1]Listas!A1:A2", "#REF!"], [], []),
    ],
)
def test_ways_to_name_a_drop_down_list(tmp_path, sources, on_data, on_lists):
    names = {"Columna": "Medios[Clase]", "Auto_bomba": "Listas!$D$1:$D$5", "Vuelta": "Vuelta"}

    def add(sheet):
        sheet.parent["Listas"].add_table(Table(displayName="Medios", ref="A1:B3"))
        for name, text in names.items():
            sheet.parent.defined_names.add(DefinedName(name, attr_text=text))
        for row, source in enumerate(sources, 2):
            sheet.add_data_validation(DataValidation("list", source, sqref=f"B{row}"))

    sheets = {"Datos": [["x"]], "Listas": [["Clase", "Tipo"], ["Auto bomba", "I"], ["Bote", "II"]]}
    book = opened(workbook(tmp_path / "a.xlsx", sheets, add))
    assert [sheet.list_sources for sheet in book.sheets] == [areas(*on_data), areas(*on_lists)]


def test_a_list_from_another_sheet_as_excel_saves_it(tmp_path):
    extension = (
        b'<extLst><ext><x14:dataValidation type="list"><x14:formula1><xm:f>Listas!$A$1:$A$2</xm:f>'
        b"</x14:formula1></x14:dataValidation><xm:f>Listas!Z1</xm:f></ext></extLst></worksheet>"
    )
    path = workbook(tmp_path / "a.xlsx", {"Datos": [["x"]], "Listas": [["a"], ["b"]]})
    rezipped(path, lambda name, data: data.replace(b"</worksheet>", extension) if "sheet1" in name else data)
    assert opened(path).sheets[1].list_sources == areas("A1:A2")


@pytest.mark.parametrize("ending", ["xlsx", "xls", "ods"])
def test_looks_cost_little_however_far_they_run(tmp_path, ending):
    def rule(sheet):
        for (cell,) in sheet[f"A1:A{DRAWN_ROWS + 500}"]:
            cell.border = Border(bottom=Side("thin"))
        sheet[f"A{DRAWN_ROWS + 400}"] = "fin"

    path = workbook(tmp_path / "a.xlsx", [["a"], ["b"]], rule)
    looks = opened(path if ending == "xlsx" else resaved([path], ending, tmp_path)[0]).sheets[0].looks
    assert list(looks) == [*range(1, DRAWN_ROWS + 1), DRAWN_ROWS + 400]
    assert len({id(row) for row in looks.values()}) == 1


def test_a_run_without_a_font_has_its_cells(tmp_path):
    def strike(sheet):
        sheet["A1"].font = Font(strike=True)

    runs = b'<is><r><t>a</t></r><r><rPr><strike val="0"/></rPr><t>b</t></r><rPh><t>c</t></rPh></is>'
    path = workbook(tmp_path / "a.xlsx", [[1]], strike)
    rezipped(path, lambda _, data: re.sub(rb't="n"><v>1</v>', b't="inlineStr">' + runs, data))
    sheet = opened(path).sheets[0]
    assert (sheet.rows, sheet.struck) == ({1: {1: "b"}}, {1: {1: "a"}})
