"""Which form a blank is taken for, which pages are kept, and which edition the folder rests on."""

import pytest
import yaml
from pypdf import PdfReader, PdfWriter

import sci_forms
from sci_forms.adopting import thresholds
from sci_forms.base.resources import BLANK_FORMS
from tests.support.drawn_blanks import Sheet, communications, titled
from tests.support.incidents import codes, small
from tests.support.pdfs import page_texts


def base_of(adoption):
    return yaml.safe_load((adoption.mapping.parent / "edition.yaml").read_text("utf-8"))["based_on"]


def spanish_medical_plan():
    """With the blocks that only the Brazilian 206 has."""
    sheet = titled(206)
    sheet.text(40, 135, "3. Puestos de atención médica", bold=True)
    sheet.table(140, ("Nombre", "Ubicación", "Contacto", "Paramédicos"))
    sheet.text(40, 255, "4. Hospitales", bold=True)
    sheet.table(
        260, ("Nombre del hospital", "Dirección", "Tiempo por aire", "Tiempo por tierra", "Helipuerto")
    )
    sheet.cell(40, 370, 540, 80, "5. Procedimientos especiales de emergencia médica:")
    sheet.cell(40, 450, 540, 40, "6. Preparado por:")
    return sheet


def test_a_spanish_blank_rests_on_a_spanish_edition(adopted):
    _, adoption = adopted(spanish_medical_plan())
    assert adoption.like.endswith("/206")
    assert base_of(adoption) == "ofda"


def test_a_portuguese_folder_keeps_its_base_and_the_blank_its_language(adopted, tmp_path):
    sci_forms.adopt(BLANK_FORMS / "br" / "sci-214.pdf", tmp_path / "agency")
    _, adoption = adopted(spanish_medical_plan())
    assert base_of(adoption) == "br"
    assert "adopt.other-edition" in codes(adoption.findings)
    incident = small()
    incident["periods"][-1]["medical"] = {"notes": "palabra " * 900, "stations": [{"name": "Puesto Uno"}]}
    text = " ".join(page_texts(sci_forms.fill(incident, form=206, edition=tmp_path / "agency")))
    assert "Hoja de continuación" in text
    assert "Folha" not in text


def test_another_form_with_a_known_number_does_not_replace_ours(adopted, tmp_path):
    sheet = titled(207)
    sheet.text(200, 130, "Organigrama del incidente", 12, bold=True)
    posts = ("Comandante del Incidente", "Jefe de Operaciones", "Jefe de Planificación", "Jefe de Logística")
    for n, post in enumerate(posts):
        sheet.cell(40 + 135 * n, 200, 125, 40, post)
    _, adoption = adopted(sheet)
    assert adoption.like is None
    assert "adopt.same-number" in codes(adoption.findings)
    assert not (tmp_path / "agency" / "sci-207.yaml").exists()


def test_femas_207_is_no_register_of_victims(real, tmp_path):
    booklet = PdfReader(real / "more/en_ics_booklet_fillable.pdf")
    chart = next(n for n, page in enumerate(booklet.pages) if "CHART (ICS 207)" in page.extract_text())
    writer = PdfWriter()
    writer.append(booklet, pages=[chart])
    writer.write(tmp_path / "chart.pdf")
    adoption = sci_forms.adopt(tmp_path / "chart.pdf", tmp_path / "agency")
    assert adoption.like is None
    assert "adopt.same-number" in codes(adoption.findings)


def manual(pages):
    sheet = Sheet()
    sheet.text(180, 300, "Manual de formularios del cuerpo", 18)
    sheet.next_page()
    sheet.text(250, 60, "Índice", 14)
    for n, number in enumerate((201, 205, 214)):
        sheet.text(60, 120 + 16 * n, f"Formulario SCI-{number} {'.' * 90} {n + 3}")
    for _ in range(pages - 4):
        sheet.next_page()
        sheet.text(40, 200, "Este capítulo explica con calma cómo se organiza el trabajo de cada guardia.")
    sheet.next_page()
    communications(sheet).next_page()
    titled(214, sheet).table(160, ("Hora", "Actividades"))
    return sheet


@pytest.mark.parametrize("pages", [6, 130])
def test_a_booklet_prints_only_the_form_and_not_its_cover_or_index(adopted, tmp_path, pages):
    _, adoption = adopted(manual(pages), "205")
    assert "adopt.more-forms" in codes(adoption.findings)
    (text,) = page_texts(sci_forms.fill(small(), form=205, edition=tmp_path / "agency"))
    assert "Formulario SCI-205" in text
    assert "Índice" not in text


def test_a_long_file_with_no_form_number_is_refused(tmp_path):
    writer = PdfWriter()
    for _ in range(thresholds.MOST_PAGES_READ + 1):
        writer.add_blank_page(612, 792)
    writer.write(tmp_path / "long.pdf")
    with pytest.raises(sci_forms.SciFormsError) as raised:
        sci_forms.adopt(tmp_path / "long.pdf", tmp_path / "agency")
    assert codes(raised.value.findings) == ["adopt.too-many-pages"]
    assert not (tmp_path / "agency").exists()


def test_instructions_alone_are_no_form(adopted):
    sheet = Sheet()
    sheet.text(40, 50, "Instrucciones", 14)
    for n in range(8):
        sheet.text(
            40, 100 + 30 * n, "Anote con letra clara los datos de cada canal que se use en el periodo."
        )
    with pytest.raises(sci_forms.SciFormsError) as raised:
        adopted(sheet, "205")
    assert codes(raised.value.findings) == ["adopt.only-instructions"]
