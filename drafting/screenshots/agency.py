"""The guides' tasks with a made-up agency's own workbook and blank."""

import io
import re
from typing import NamedTuple

from PIL import Image
from playwright.sync_api import Locator, expect

from drafting.made_up_blank import WIDTH, WORDS, radio_plan
from drafting.screenshots.officer import Officer
from sci_forms.api import pages
from tests.support.workbooks import drawn


class Agency(NamedTuple):
    language: str
    file_name: str
    register: str  # as `drawn` takes it. Column D has the plates, under a word that nobody else uses.
    plate: str


_SPANISH = Agency(
    "es",
    "Registro de recursos.xlsx",
    """
# Recursos
*SCI 211 · Registro de recursos | < | < | < | < | <
Incidente: | Incendio Cerro Ficticio | <

** Identificador | Clase | Institución | Lámina | Personas | Tanque
B-1 | Autobomba | Bomberos | EJM-481 | 5 | lleno
B-2 | Cisterna | Bomberos | EJM-207 | 2 | medio
A-1 | Ambulancia | Salud | EJM-902 | 3 | lleno
P-4 | Patrulla | Policía | EJM-115 | 2 | medio
""",
    "Matrícula",
)
_PORTUGUESE = Agency(
    "pt",
    "Registro de recursos.xlsx",
    """
# Recursos
*SCI 211 · Registro de recursos | < | < | < | < | <
Incidente: | Incêndio Morro Fictício | <

** Identificador | Classe | Instituição | Tarjeta | Pessoas | Tanque
B-1 | Autobomba | Bombeiros | EXE-4811 | 5 | cheio
B-2 | Caminhão-pipa | Bombeiros | EXE-2072 | 2 | meio
A-1 | Ambulância | Saúde | EXE-9023 | 3 | cheio
P-4 | Viatura | Polícia | EXE-1154 | 2 | meio
""",
    "Placa",
)
_AGENCIES = {"es": _SPANISH, "pt": _PORTUGUESE, "en": _SPANISH._replace(plate="Plate")}
_SCAN_DPI, _POINTS_AN_INCH = 200, 72
_USUAL_PLACE_OF_COLUMNS = (2, 0, 1, 3, 4)  # the blank starts with who has the channel, the 205's third
_IN_THE_TABLE = (300, 215)  # points from the blank's top left


def own_workbook(officer: Officer) -> None:
    agency = _AGENCIES[officer.lang]
    officer.go_to("start")
    workbook = drawn(officer.elsewhere / agency.file_name, agency.register)
    officer.field("app-start.drop").set_input_files(workbook)
    officer.choose("app-start.see-plan")
    officer.sees_plan(agency.file_name)
    officer.go_to("read")
    officer.page.locator(".doubt").first.click()
    officer.page.get_by_role("radio", name=agency.plate).first.check()
    officer.snap("app-read")
    officer.choose("app-read.save")
    expect(officer.page.locator("#cell-D5")).to_have_class("value")


def own_blank(officer: Officer) -> None:
    _drop(officer, radio_plan(WORDS[_AGENCIES[officer.lang].language]))
    _see_it_filled(officer)
    officer.snap("app-own-blank")


def scanned_blank(officer: Officer) -> None:
    _drop(officer, _scan_of(radio_plan(WORDS[_AGENCIES[officer.lang].language])))
    forms = officer.field("app-blanks.which")
    forms.select_option(forms.locator("option", has_text="SCI-205 ·").get_attribute("value"))
    officer.choose("app-blanks.go-on")
    _see_it_filled(officer)
    officer.page.locator("#group-unplaced button", has_text=officer.says("app-blanks.kind-table")).click()
    _click_at(officer.page.locator(".board").first, *_IN_THE_TABLE)
    officer.sees("app-blanks.strips")
    choosers = officer.page.locator(".strips select")
    usual = choosers.first.locator("optgroup").first.locator("option").all_inner_texts()
    for column, meaning in enumerate(_USUAL_PLACE_OF_COLUMNS):
        with officer.page.expect_response(re.compile("/blanks/correct")):
            choosers.nth(column).select_option(label=usual[meaning])
        officer.sees("app-blanks.saved")
    officer.snap("app-blanks")


def _scan_of(pdf: bytes) -> bytes:
    picture = Image.open(io.BytesIO(pages.draw(pdf, 0, WIDTH * _SCAN_DPI // _POINTS_AN_INCH)))
    picture.convert("L").save(scan := io.BytesIO(), "PDF", resolution=_SCAN_DPI)
    return scan.getvalue()


def _drop(officer: Officer, pdf: bytes) -> None:
    path = officer.elsewhere / "SCI 205.pdf"
    path.write_bytes(pdf)
    officer.go_to("blanks")
    officer.field("app-blanks.drop").set_input_files(path)


def _see_it_filled(officer: Officer) -> None:
    """Until the page's lines have come, since a click finds no table before."""
    with officer.page.expect_response(re.compile("/blanks/rules")) as lines:
        officer.choose("app-blanks.review")
    lines.value.finished()
    expect(officer.page.locator("figure[data-shown]").first).to_be_visible()


def _click_at(board: Locator, x: float, y: float) -> None:
    box = board.bounding_box()
    assert box
    scale = box["width"] / WIDTH
    board.page.mouse.click(box["x"] + x * scale, box["y"] + y * scale)
