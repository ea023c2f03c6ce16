"""A whole drill and a visit to the app, through a program's command line, as a new user would run them."""

import io
import json
import os
import re
import shutil
import subprocess
from contextlib import contextmanager
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

import openpyxl
from PIL import Image

from sci_forms.base.resources import BLANK_FORMS
from sci_forms.model.declaring import built_in_schema
from tests.support import pki
from tests.support.pdfs import assert_pdfa, page_texts

DRILLS = {
    "es": ("ofda", "Jefe de Planificación", "Hospitales", "BORRADOR", "Advertencia"),
    "pt": ("br", "Chefe de Planejamento", "Hospitais", "RASCUNHO", "Aviso"),
}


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
    """In a console of Windows-1252. Keys are named relative to the folder, which suits Wine too."""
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
    sheets = json.loads(sci_forms("explain", book.name, "--json"))["sheets"]
    values = {cell["text"]: cell["field"] for sheet in sheets for cell in sheet["cells"]}
    assert values["154.250"] == "periods.channels.channel"
    assert "Simulacro Añil" in sci_forms("explain", book.name)
    sci_forms("pai", book.name, "-o", "plan.pdf")
    assert draft in page_texts(folder / "plan.pdf")[0]

    type_into(book, lang, "202", "periods", {"approved_by": "Ana Ficticia", "safety_message": "Casco"})
    assert json.loads(sci_forms("check", book.name, "--json"))["findings"] == []
    sci_forms("pai", book.name, "-o", "plan.pdf")
    assert_pdfa(folder / "plan.pdf")
    text = " ".join(page_texts(folder / "plan.pdf"))
    assert all(word in text for word in ("Simulacro Añil", "154.250", "Hospital Uno")) and draft not in text

    preparer, commander = pki.person("PABLO MUESTRA"), pki.person("ANA FICTICIA")
    sci_forms(
        "sign", "plan.pdf", "--role", "prepared", "--key", preparer.pfx(folder).name, "-o", "plan 2.pdf"
    )
    key = ["--key", commander.key_file(folder).name, "--cert", commander.cer(folder).name]
    sci_forms("sign", "plan 2.pdf", "--role", "approved", *key, "-o", "plan 3.pdf")
    trust = ["--trust", pki.root().cer(folder).name, "--trust", pki.authority().cer(folder).name]
    answer = json.loads(sci_forms("verify", "plan 3.pdf", *trust, "--json", "--strict"))
    assert (answer["intact"], answer["trusted"], len(answer["signatures"])) == (True, True, 2)

    sci_forms("archive", book.name, "--signed", "plan 3.pdf", "-o", "dossiê 1")
    assert (folder / "plan 3.pdf").read_bytes() in [
        p.read_bytes() for p in (folder / "dossiê 1").rglob("*.pdf")
    ]
    sci_forms("archive", book.name, "-o", "dossiê 1", *key)
    assert json.loads(sci_forms("verify", "dossiê 1", *trust, "--json"))["seal"]["intact"]
    sci_forms("report", book.name, "-o", "informe.pdf")
    assert "Simulacro Añil" in page_texts(folder / "informe.pdf")[0]

    sci_forms("next-period", book.name, "-o", "día 2.xlsx")
    shutil.copy(BLANK_FORMS / edition / "sci-205.pdf", folder / "en blanco.pdf")
    sci_forms("adopt", "en blanco.pdf", "-o", "edición propia")
    sci_forms("pai", "día 2.xlsx", "--edition", "edición propia", "-o", "día 2.pdf")
    text = " ".join(page_texts(folder / "día 2.pdf"))
    assert all(word in text for word in ("04/04/2026 08:00", "154.250", draft))
    sci_forms("new", "ejemplo.yaml", "--edition", edition, "--example")
    sci_forms("batch", "día 2.xlsx", "ejemplo.yaml", "-o", "lote")


@contextmanager
def serving(command, folder):
    """Starts the app, and gives a function that fetches one of its pages. It is quit as an officer would."""
    pipes = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    arguments = [*command, "--no-browser", "--port", "0", "--lang", "es"]
    with subprocess.Popen(arguments, cwd=folder, text=True, errors="replace", **pipes) as process:
        try:
            said = ""
            while not (address := re.search(r"(http://127\.0\.0\.1:\d+)/\S+", said)):
                line = process.stdout.readline()
                assert line, said
                said += line
            browser = build_opener(ProxyHandler({}), HTTPCookieProcessor())

            def fetch(path, data=None):
                with browser.open(Request(address[1] + path, data, {"Origin": address[1]})) as answer:
                    return answer.read()

            fetch(address[0].removeprefix(address[1]))
            yield fetch
            fetch("/quit", b"")
            assert "Traceback" not in process.communicate(timeout=60)[0] and process.returncode == 0
        finally:
            process.kill()


def visit(fetch, workbook):
    """Every screen opens, with its style, script and pictures, and the plan's first page is drawn."""
    start = fetch("/").decode()
    assert workbook.removesuffix(".xlsx") in start
    query = urlencode({"file": workbook})
    screens = re.findall(r'href="(/[\w-]*)[^"]*"', start.partition("<nav")[2].partition("</nav>")[0])
    assert len(screens) > 4
    for screen in screens:
        page = fetch(f"{screen}?{query}").decode()
        for part in set(re.findall(r'(?:src|href)="(/[^"]*\.(?:js|css|svg|png))"', page)):
            assert fetch(part)
    state = json.loads(fetch(f"/plan/state?{query}"))
    look = state["pages"][0]["look"]
    assert Image.open(io.BytesIO(fetch(f"/plan/page/{look}?{query}&width=600"))).width == 600
