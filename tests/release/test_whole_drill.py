"""A whole drill, as a new user would run it: in a folder with spaces and accents, on a Windows-1252 console.

With CI set, it runs from a built wheel in a clean environment outside the checkout.
"""

import json
import os
import subprocess
import sys
import venv
from pathlib import Path

import openpyxl
import pytest

from sci_forms.base.resources import BLANK_FORMS
from sci_forms.model.declaring import built_in_schema
from tests.support import pki
from tests.support.pdfs import assert_pdfa, page_texts

ROOT = Path(__file__).resolve().parents[2]
DRILLS = {
    "es": ("ofda", "Jefe de Planificación", "Hospitales", "BORRADOR", "Advertencia"),
    "pt": ("br", "Chefe de Planejamento", "Hospitais", "RASCUNHO", "Aviso"),
}


@pytest.fixture
def program(tmp_path):
    if not os.environ.get("CI"):
        return [sys.executable, "-m", "sci_forms"]
    folder = tmp_path / "instalación limpia"
    # By way of the source archive, so that a file missing from either is noticed.
    subprocess.run(
        [sys.executable, "-m", "build", "-o", tmp_path / "dist", ROOT], check=True, capture_output=True
    )
    venv.create(folder, with_pip=True)
    scripts = folder / ("Scripts" if os.name == "nt" else "bin")
    (wheel,) = (tmp_path / "dist").glob("*.whl")
    subprocess.run([scripts / "python", "-m", "pip", "install", "-q", wheel], check=True, capture_output=True)
    return [scripts / "sci-forms"]


def type_into(path, lang, sheet_number, record, *rows):
    """Types rows under the heads that end in the fields' labels, in the form's first sheet to have them."""
    book = openpyxl.load_workbook(path)
    heads = {
        name: name if name[0].isupper() else built_in_schema()[f"{record}.{name}"].label.text(lang)
        for row in rows
        for name in row
    }
    for sheet in (sheet for sheet in book if sheet.title.startswith(sheet_number)):
        columns = {
            n: [cell.column for cell in sheet[3] if cell.value.endswith(head)] for n, head in heads.items()
        }
        if all(columns.values()):
            for number, row in enumerate(rows, 4):
                for name, text in row.items():
                    sheet.cell(number, columns[name][0], text)
            book.save(path)
            return
    raise AssertionError(f"no sheet has {heads}")


def drill(program, folder, lang):
    edition, chief, hospitals, draft, warning = DRILLS[lang]
    folder.mkdir()
    settings = {"PYTHONIOENCODING": "cp1252", "SCI_FORMS_LANG": lang, "SCI_FORMS_KEY_PASSWORD": pki.PASSWORD}

    def sci_forms(*arguments, code=0):
        done = subprocess.run(
            [*program, *arguments], cwd=folder, env=os.environ | settings, capture_output=True
        )
        output = (done.stdout + done.stderr).decode("cp1252")
        assert done.returncode == code and "Traceback" not in output, output
        return output

    book = folder / "río são joão.xlsx"
    assert book.name in sci_forms("new", book.name, "--edition", edition)
    opened = openpyxl.load_workbook(book)
    opened["Incidente"]["B3"] = "Simulacro Añil"
    opened.save(book)
    people = [{"position": "CI", "name": "Ana Ficticia"}, {"position": chief, "name": "Pablo Muestra"}]
    type_into(book, lang, "203", "organization", *people)
    period = {"start": "03/04/2026 0800", "end": "03/04/2026 2000", "safety_message": "Casco 🙂"}
    type_into(book, lang, "202", "periods", period)
    type_into(book, lang, "202", "periods.objectives", {"objective": "Evacuar"})
    type_into(book, lang, "205", "periods.channels", {"channel": "154.250"})
    section = {"es": "Sección", "pt": "Seção"}[lang]
    type_into(book, lang, "206", "periods.medical.hospitals", {section: hospitals, "name": "Hospital Uno"})
    assert f"{warning} [print.no-glyph]" in sci_forms("check", book.name, "--strict", code=1)
    sci_forms("pai", book.name, "-o", "plan.pdf")
    assert draft in page_texts(folder / "plan.pdf")[0]

    type_into(book, lang, "202", "periods", {"approved_by": "Ana Ficticia", "safety_message": "Casco"})
    assert json.loads(sci_forms("check", book.name, "--json"))["findings"] == []
    sci_forms("pai", book.name, "-o", "plan.pdf")
    assert_pdfa(folder / "plan.pdf")
    text = " ".join(page_texts(folder / "plan.pdf"))
    assert all(word in text for word in ("Simulacro Añil", "154.250", "Hospital Uno")) and draft not in text

    preparer, commander = pki.person("PABLO MUESTRA"), pki.person("ANA FICTICIA")
    sci_forms("sign", "plan.pdf", "--role", "prepared", "--key", preparer.pfx(folder), "-o", "plan 2.pdf")
    key = ["--key", commander.key_file(folder), "--cert", commander.cer(folder)]
    sci_forms("sign", "plan 2.pdf", "--role", "approved", *key, "-o", "plan 3.pdf")
    trust = ["--trust", pki.root().cer(folder), "--trust", pki.authority().cer(folder)]
    answer = json.loads(sci_forms("verify", "plan 3.pdf", *trust, "--json", "--strict"))
    assert (answer["intact"], answer["trusted"], len(answer["signatures"])) == (True, True, 2)

    sci_forms("archive", book.name, "--signed", "plan 3.pdf", "-o", "dossiê 1")
    assert (folder / "plan 3.pdf").read_bytes() in [
        p.read_bytes() for p in (folder / "dossiê 1").rglob("*.pdf")
    ]
    sci_forms("verify", "dossiê 1")

    sci_forms("next-period", book.name, "-o", "día 2.xlsx")
    sci_forms("adopt", BLANK_FORMS / edition / "sci-205.pdf", "-o", "edición propia")
    sci_forms("pai", "día 2.xlsx", "--edition", "edición propia", "-o", "día 2.pdf")
    text = " ".join(page_texts(folder / "día 2.pdf"))
    assert all(word in text for word in ("04/04/2026 08:00", "154.250", draft))
    sci_forms("new", "ejemplo.yaml", "--edition", edition, "--example")
    sci_forms("batch", "día 2.xlsx", "ejemplo.yaml", "-o", "lote")


def test_a_whole_drill_in_spanish_and_in_portuguese(program, tmp_path):
    for lang in DRILLS:
        drill(program, tmp_path / f"Operación São Ejemplo {lang}", lang)
