import shutil

import openpyxl
import pytest

import sci_forms
from drafting.spreadsheets import files
from sci_forms.base.findings import Findings
from sci_forms.base.resources import MAPPINGS, SPREADSHEETS
from sci_forms.exporting.columns import columns_of
from sci_forms.exporting.plain import leaves, plain
from sci_forms.mapping.edition import built_in, load_edition
from sci_forms.model.tabs import tabs_of
from sci_forms.reading.sources import read_incident
from sci_forms.selection.coverage import is_asked_for
from sci_forms.selection.forms import printed_in
from tests.support.pdfs import assert_pdfa, page_texts
from tests.support.workbooks import edited, paste, picture, quietly, read, resaved, where


def test_the_committed_files_are_not_stale():
    made = dict(files())
    assert len(made) == 4 * len(built_in())
    assert [path.name for path, data in made.items() if not path.exists() or path.read_bytes() != data] == []


@pytest.mark.parametrize("name", built_in())
def test_an_example_is_the_drill_less_what_the_edition_does_not_ask_for(name):
    edition = load_edition(name)
    drill = read_incident(SPREADSHEETS / f"drill-{edition.language[:2]}.yaml", Findings())
    printed = printed_in(edition)
    expected = plain(
        drill, edition.schema.root, edition.language, True, lambda field: is_asked_for(field, printed)
    ) | {"edition": name}
    for ending in ("xlsx", "yaml"):
        path = SPREADSHEETS / f"{name}-example.{ending}"
        assert plain(read_incident(path, Findings()), edition.schema.root, edition.language, True) == expected
        assert sci_forms.check(path) == []
        assert quietly(SPREADSHEETS / f"{name}-template.{ending}") == {"format": 1, "edition": name}


@pytest.mark.parametrize("ending", ["xlsx", "yaml"])
def test_a_new_example_makes_a_pai_and_a_template_blank_forms(run, tmp_path, ending):
    example, empty = tmp_path / "a" / f"drill.{ending}", tmp_path / f"empty.{ending}"
    assert run("new", example, "--example", "--edition", "br").exit_code == 0
    document = sci_forms.pai(example)
    assert (document.findings, document.draft) == ((), False)
    assert_pdfa(document.pdf)
    sci_forms.new(empty)
    form = sci_forms.fill(empty, form=205)
    blank = page_texts((MAPPINGS.parent / "blank_forms/ofda/sci-205.pdf").read_bytes())[0].split()
    assert form.findings == ()
    assert set(page_texts(form.pdf)[0].split()) - set(blank) <= {"Página", "1", "de"}


def test_no_file_is_replaced_unasked(run, tmp_path):
    path, other = tmp_path / "a.yaml", tmp_path / "croquis-es.png"
    path.write_text("mine")
    other.write_text("mine too")
    refused = run("new", path, "--example")
    assert (refused.exit_code, "file.exists" in refused.output, path.read_text()) == (1, True, "mine")
    assert run("new", path, "--example", "--force").exit_code == 0
    assert (other.read_text(), quietly(path)["briefing"]["map"].name) == ("mine too", "croquis-es-2.png")


@pytest.mark.parametrize("arguments", [["a.pdf"], ["a.xlsx", "--edition", "nada"]])
def test_mistakes_write_nothing(run, tmp_path, arguments):
    assert run("new", tmp_path / arguments[0], *arguments[1:]).exit_code == 1
    assert list(tmp_path.iterdir()) == []


def test_every_field_has_one_column():
    edition = load_edition()
    tabs = tabs_of(edition.schema)
    for field in edition.schema.root.values():
        (tab,) = [tab for tab in tabs if field in tab.fields()]
        assert [column.path for column in columns_of(tab, edition, bool)].count(tab.column_of(field)) == 1


def heads(path, sheet):
    return [cell.value for cell in openpyxl.load_workbook(path)[sheet][3]]


def test_a_sheet_has_its_editions_columns_and_block_numbers():
    assert heads(SPREADSHEETS / "ofda-template.xlsx", "201 Acciones") == [
        "17. Fecha y hora",
        "18. Resumen de las acciones",
    ]
    assert heads(SPREADSHEETS / "mx-template.xlsx", "201 Acciones") == [
        "16. Fecha y hora",
        "17. Resumen de las acciones",
    ]
    assert "4. Frequência RX" in heads(SPREADSHEETS / "br-template.xlsx", "205 Comunicações")
    assert not any("RX" in head for head in heads(SPREADSHEETS / "ofda-template.xlsx", "205 Comunicaciones"))


def test_the_template_guides_typing():
    book = openpyxl.load_workbook(SPREADSHEETS / "ofda-template.xlsx")
    sheet = book["211 Recursos"]
    status = next(cell.column_letter for cell in sheet[3] if "Estado" in cell.value)
    (rule,) = (rule for rule in sheet.data_validations.dataValidation if f"{status}999" in rule.sqref)
    words = [cell.value for (cell,) in book["Listas"][rule.formula1.partition("!")[2].replace("$", "")]]
    assert words == ["Disponible", "Asignado", "No disponible", "Fuera de servicio"]
    assert (book.sheetnames[0], sheet.freeze_panes) == ("Instrucciones", "A4")
    assert {column.number_format for column in sheet.column_dimensions.values()} == {"@"}
    rules = [rule for sheet in book for rule in sheet.data_validations.dataValidation]
    assert max(len(rule.prompt or "") for rule in rules) <= 255  # or Excel calls the file damaged


def test_an_adopted_folder_is_named_from_the_new_file(tmp_path):
    folder = tmp_path / "agencia"
    folder.mkdir()
    (folder / "edition.yaml").write_text("based_on: br\n")
    path = sci_forms.new(tmp_path / "casos" / "a.xlsx", edition=folder, example=True).path
    assert (quietly(path)["edition"], sci_forms.check(path)) == ("../agencia", [])


def test_pasted_pictures_are_used(tmp_path):
    def fill(book):
        sheet = book["202 Periodos"]
        signature = next(c.column_letter for c in sheet[3] if c.value.endswith("Aprobado por · Firma"))
        paste(sheet, f"{signature}5", "red")
        paste(
            book["Incidente"],
            f"B{next(c.row for c in book['Incidente']['A'] if c.value == 'Logotipo')}",
            "blue",
        )
        paste(book["211 Recursos"], "C6", "green")

    data, findings = read(edited(SPREADSHEETS / "ofda-example.xlsx", tmp_path / "a.xlsx", fill))
    first, second = (period["approved_by"][0] for period in data["periods"])
    assert ("signature" in first, second["signature"].data) == (False, picture("red"))
    assert data["incident"]["logo"].data == picture("blue")
    assert where(findings) == [("sheet.unused-picture", "C6")]


@pytest.mark.parametrize("name", ["ofda", "br"])
def test_renamed_sheets_without_their_titles_read_the_same(tmp_path, name):
    def rename(book):
        for number, sheet in enumerate(book.worksheets[1:-1]):
            sheet.title, sheet["A1"], sheet["A2"] = f"Hoja{number}", None, None

    source = SPREADSHEETS / f"{name}-example.xlsx"
    data, findings = read(edited(source, tmp_path / "a.xlsx", rename))
    assert (data, [finding.text() for finding in findings]) == (quietly(source), [])


@pytest.mark.parametrize("ending", ["xlsx", "ods", "xls"])
def test_the_files_survive_libreoffice(tmp_path, ending):
    names = ["ofda-example.xlsx", "br-example.xlsx", "br-template.xlsx"]
    copies = [shutil.copy(SPREADSHEETS / name, tmp_path / name) for name in names]
    for copy, saved in zip(copies, resaved(copies, ending, tmp_path / "saved"), strict=True):
        (data, findings), expected = read(saved), quietly(copy)
        assert findings == []
        assert [(p, h[n]) for p, h, n in leaves(data)] == [(p, h[n]) for p, h, n in leaves(expected)]


def test_a_template_for_some_forms_has_only_their_sheets(run, tmp_path):
    assert run("new", tmp_path / "a.xlsx", "--forms", "205, SCI-206").exit_code == 0
    names = openpyxl.load_workbook(tmp_path / "a.xlsx").sheetnames
    assert names[1:-1] == [
        "Incidente",
        "202 Periodos",
        "203 Organización",
        "205 Comunicaciones",
        "206 Plan médico",
    ]
    text = sci_forms.new(tmp_path / "a.yaml", forms=[211]).path.read_text("utf-8")
    assert "resources:" in text and "periods:" not in text
    assert "mapping.no-such-form" in run("new", tmp_path / "b.xlsx", "--forms", "299").output
