"""An archive without victims names every file that could undo that."""

import shutil
import zipfile

import pytest
from PIL import Image
from reportlab.pdfgen.canvas import Canvas

import sci_forms
from tests.support import pki
from tests.support.archives import about_archive, as_release_1_left_it, index_of, refused
from tests.support.incidents import SMALL, small
from tests.support.workbooks import workbook


def typed_pdf(path, *lines):
    canvas = Canvas(str(path))
    for number, line in enumerate(lines):
        canvas.drawString(50, 700 - 20 * number, line)
    canvas.save()


def word_document(path):
    with zipfile.ZipFile(path, "w") as package:
        package.writestr("word/document.xml", "<w:p><w:t>Paciente Fic</w:t><w:t>ticio Uno</w:t></w:p>")


def with_a_mistake(path):
    path.write_text(SMALL.read_text("utf-8").replace("10/05/2026 0700", "31/02/2026"), "utf-8")


EXPOSED = {
    "a.pdf": lambda path: sci_forms.fill(small(), form=207).save(path),
    "b.pdf": lambda path: sci_forms.fill(small(), form=207, edition="br").save(path),
    "firmado.pdf": lambda path: pki.signed_by(
        sci_forms.fill(small(), form=207), path.parents[1], pki.PREPARER
    ).save(path),
    "de otro.pdf": lambda path: typed_pdf(path, "Hospital", "LISTA DE PACIENTES", "Otra Persona"),
    "nota.pdf": lambda path: typed_pdf(path, "Se avisa a la familia de UNO, Paciente", "Ficticio."),
    "fuente.xlsx": lambda path: sci_forms.convert(SMALL, path),
    "fuente.yaml": with_a_mistake,
    "hoja.xlsx": lambda path: workbook(path, [["Nombre", "Edad", "Triage"], ["Otra Persona", "30", "Rojo"]]),
    "parte.docx": word_document,
    "victimas.png": lambda path: Image.new("L", (9, 9)).save(path),
}


def about_victims(result):
    return [finding for finding in about_archive(result) if "victim" in finding[0]]


@pytest.fixture
def shared(tmp_path):
    return sci_forms.archive(small(), tmp_path / "para-compartir", victims=False).folder


@pytest.mark.parametrize("name", EXPOSED)
def test_a_file_with_victims_is_named_by_both_commands(name, shared):
    EXPOSED[name](shared / name)
    expected = [("archive.victims-remain", name)]
    assert about_victims(sci_forms.archive(small(), shared, victims=False)) == expected
    assert about_victims(sci_forms.verify(shared)) == expected
    assert index_of(shared).count("PUEDE CONTENER DATOS DE VÍCTIMAS") == 1


@pytest.mark.parametrize("name", ["a.pdf", "fuente.xlsx"])
def test_verify_names_what_was_added_since_and_what_release_1_took_in(name, shared):
    EXPOSED[name](shared / name)
    assert about_victims(sci_forms.verify(shared)) == [("archive.victims-remain", name)]
    sci_forms.archive(small(), shared, victims=False)
    as_release_1_left_it(shared)
    assert about_victims(sci_forms.verify(shared)) == [("archive.victims-remain", name)]


def test_harmless_files_pass_and_a_photo_is_said_to_be_unread(shared, signed):
    incident = small()
    del incident["victim_registers"]
    sci_forms.convert(incident, shared / "sin heridos graves.xlsx")
    typed_pdf(shared / "prensa.pdf", "Choque con tres víctimas")
    Image.new("L", (9, 9)).save(shared / "foto.png")
    result = sci_forms.archive(small(), shared, victims=False, signed=signed[1])
    for each in (result, sci_forms.verify(shared)):
        assert about_victims(each) == [("archive.victims-unknown", "foto.png")]


def test_a_whole_archive_may_hold_its_source(folder):
    shutil.copy(SMALL, folder)
    assert about_victims(sci_forms.archive(small(), folder)) + about_victims(sci_forms.verify(folder)) == []


def test_a_signed_register_is_refused_without_the_advice_to_copy_it_in(shared, tmp_path):
    path = pki.signed_by(sci_forms.fill(small(), form=207), tmp_path, pki.PREPARER).save(tmp_path / "s.pdf")
    assert refused(small(), shared, victims=False, signed=path) == ["archive.signed-victims"]


def test_a_log_that_names_a_victim_and_a_register_as_an_annex(tmp_path):
    incident = small()
    period = incident["periods"][0]
    period["activity_logs"][0]["entries"][0]["text"] = "Se traslada a Paciente Ficticio Uno."
    period["annexes"] = [
        {"title": "A", "file": str(sci_forms.fill(small(), form=207).save(tmp_path / "a.pdf"))}
    ]
    expected = [("archive.victim-named", "pai-01.pdf"), ("archive.victim-named", "sci-214-division-alfa.pdf")]
    assert about_victims(sci_forms.archive(incident, tmp_path / "a", victims=False)) == expected
    assert about_victims(sci_forms.verify(tmp_path / "a")) == expected


def test_a_victim_without_a_name_is_not_found_everywhere(tmp_path):
    incident = small()
    incident["victim_registers"][0]["victims"] = [{"name": "Sin identificar"}, {"name": "Ana"}]
    incident["briefing"]["nature"] = "Humo de origen sin identificar."
    assert about_victims(sci_forms.archive(incident, tmp_path, victims=False)) == []


def test_what_a_killed_run_left_is_named(shared, run):
    register = sci_forms.fill(small(), form=207).pdf
    (shared / ".sci-partial").mkdir()
    for name in (".sci-partial/3", "periodo-01/.77-00aa.sci-partial", "~$207.pdf"):
        (shared / name).write_bytes(register)
    left = [
        ("archive.victims-left-over", name) for name in (".sci-partial", "~$207.pdf", ".77-00aa.sci-partial")
    ]
    assert about_victims(sci_forms.verify(shared)) == left
    assert run("verify", shared, "--strict").exit_code == 1
    assert about_victims(sci_forms.archive(small(), shared, victims=False)) == left[1:]
    assert not (shared / ".sci-partial").exists()
