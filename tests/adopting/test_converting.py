"""Word and Excel files, with LibreOffice, without it, and with one that fails."""

import os
import shutil
import sys
import time

import openpyxl
import pytest
from openpyxl.styles import Border, Side

import sci_forms
from sci_forms.adopting import converting, thresholds
from sci_forms.mapping.load import load_mapping
from tests.support.incidents import codes
from tests.support.office import convert
from tests.support.varied_blanks import BLANKS
from tests.support.workbooks import resaved

with_libreoffice = pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is absent")
with_a_shell = pytest.mark.skipif(sys.platform == "win32", reason="The stand-in is a shell script")


@pytest.fixture
def workbook(tmp_path):
    book = openpyxl.Workbook()
    rows = [
        ["Formulario SCI-205"],
        [],
        ["Nombre del incidente:", None],
        [],
        ["Sistema", "Canal", "Asignado a"],
    ]
    for row in rows:
        book.active.append(row)
    for cell in (cell for area in ("A3:B3", "A5:C9") for row in book.active[area] for cell in row):
        cell.border = Border(*[Side("thin")] * 4)
    for column in "ABC":
        book.active.column_dimensions[column].width = 22
    book.save(tmp_path / "plan de radio.xlsx")
    return tmp_path / "plan de radio.xlsx"


def refusal(path):
    with pytest.raises(sci_forms.SciFormsError) as raised:
        sci_forms.adopt(path, path.parent / "agency")
    assert not (path.parent / "agency").exists()
    (finding,) = raised.value.findings
    return finding


def stand_in(monkeypatch, folder, script):
    program = folder / "soffice"
    program.write_text(f"#!/bin/sh\n{script}\n")
    program.chmod(0o755)
    monkeypatch.setenv(converting.PROGRAM_VARIABLE, str(program))


def placed(adoption):
    return {block.value[0] for block in load_mapping(adoption.mapping).blocks if block.box and block.value}


@with_libreoffice
def test_an_excel_blank_is_adopted(workbook, tmp_path):
    adoption = sci_forms.adopt(workbook, tmp_path / "agency")
    assert adoption.like.endswith("/205")
    assert "adopt.converted" in codes(adoption.findings)
    assert placed(adoption) == {"incident.name", "period.channels"}


@with_libreoffice
@pytest.mark.parametrize("ending", ["docx", "doc", "odt"])
def test_a_word_blank_is_adopted_as_its_pdf_is(tmp_path, ending):
    convert({"nets": BLANKS["radio-nets"][1]}, tmp_path)
    resaved([tmp_path / "nets.fodt"], ending, tmp_path / "saved")
    from_word = sci_forms.adopt(tmp_path / "saved" / f"nets.{ending}", tmp_path / "word")
    assert placed(from_word) == placed(sci_forms.adopt(tmp_path / "nets.pdf", tmp_path / "pdf"))


def test_without_libreoffice_the_remedy_is_to_save_a_pdf(workbook, monkeypatch):
    monkeypatch.setattr(converting, "find_libreoffice", lambda: None)
    finding = refusal(workbook)
    assert finding.code == "adopt.needs-pdf"
    assert "Save As" in finding.remedy()


def test_a_cut_off_file_is_not_called_a_damaged_pdf(workbook):
    workbook.write_bytes(workbook.read_bytes()[:900])
    assert refusal(workbook).code == "adopt.not-converted"


@with_a_shell
def test_libreoffice_gets_a_profile_of_its_own_and_may_give_nothing(workbook, monkeypatch, tmp_path):
    stand_in(monkeypatch, tmp_path, f'echo "$1" > "{tmp_path}/argument"')
    assert refusal(workbook).code == "adopt.not-converted"
    assert (tmp_path / "argument").read_text().startswith("-env:UserInstallation=file:")


@with_a_shell
def test_a_libreoffice_that_hangs_is_stopped_with_its_children(workbook, monkeypatch, tmp_path):
    stand_in(monkeypatch, tmp_path, f'(sleep 2; touch "{tmp_path}/survived") &\nwait')
    monkeypatch.setattr(thresholds, "CONVERSION_SECONDS", 0.3)
    assert refusal(workbook).code == "adopt.conversion-too-slow"
    time.sleep(2.2)
    assert not (tmp_path / "survived").exists()


@pytest.mark.parametrize("is_registered", [False, True])
def test_libreoffice_is_found_where_windows_installs_it(monkeypatch, tmp_path, is_registered):
    program = tmp_path / ("Elsewhere" if is_registered else "LibreOffice 7") / "program" / "soffice.exe"
    program.parent.mkdir(parents=True)
    program.touch()
    monkeypatch.setattr(os, "environ", {"PATH": str(tmp_path), "ProgramFiles": str(tmp_path)})
    monkeypatch.setattr(converting, "_registered_folders", lambda: [str(program.parent)] * is_registered)
    assert converting.find_libreoffice() == program
