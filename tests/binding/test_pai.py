import io
import re

import pdfplumber
import pikepdf
import pytest

import sci_forms
from sci_forms.mapping.edition import load_edition
from sci_forms.mapping.spec import Signature
from tests.support.drills import overfull
from tests.support.incidents import SMALL, small
from tests.support.pdfs import assert_pdfa, page_texts


def outline(document):
    with pikepdf.open(io.BytesIO(document.pdf)) as pdf, pdf.open_outline() as items:
        return [(item.title, pikepdf.Page(item.destination[0]).index + 1) for item in items.root]


def with_units(*units):
    data = small()
    data["periods"][0]["assignments"] += [
        {"unit": unit, "level": level, "resources": [{"task": f"Tarea de {unit}"}]} for unit, level in units
    ]
    return data


def test_doctrine_decides_what_goes_in_and_in_what_order(picture):
    data = with_units(("Grupo Beta", "group"), ("FT Gamma", "task_force"), ("EI Delta", "strike_team"))
    data["periods"][0] |= {"annexes": [{"title": "Teléfonos", "file": picture}], "map": picture}
    document = sci_forms.pai(data)
    assert outline(document) == [
        ("Portada", 1),
        ("Contenido", 1),
        ("SCI-202 Plan de Acción del Incidente", 2),
        ("SCI-203 Listado de Personal y Asignación de Posiciones en el Incidente", 5),
        ("SCI-204 Asignaciones Tácticas — División Alfa", 6),
        ("SCI-204 Asignaciones Tácticas — Grupo Beta", 7),
        ("SCI-205 Plan de Comunicaciones", 8),
        ("SCI-206 Plan Médico", 9),
        ("Anexo 1: Mapa del incidente", 10),
        ("Anexo 2: Teléfonos", 11),
    ]
    texts = page_texts(document)
    assert not re.search("Paciente|Tarea de FT|Tarea de EI|BORRADOR", " ".join(texts))
    assert "Abrir brecha" in texts[5] and "Tarea de Grupo Beta" not in texts[5]
    assert "Tarea de Grupo Beta" in texts[6] and "Abrir brecha" not in texts[6]
    assert not document.draft
    assert_pdfa(document)


def test_contents_give_true_page_numbers_even_when_they_run_over_pages():
    document = sci_forms.pai(with_units(*((f"Grupo G{n}", "group") for n in range(70))))
    texts = page_texts(document)
    entries = outline(document)[2:]
    assert entries[0][1] > 2
    with pdfplumber.open(io.BytesIO(document.pdf)) as pdf:
        lines = [line for page in pdf.pages[: entries[0][1] - 1] for line in page.extract_text().splitlines()]
        assert sum(len(page.annots) for page in pdf.pages) == len(entries)
    for title, page in entries:
        assert f"{title} {page}" in lines
        assert title.split()[0] in texts[page - 1] and title.split()[-1] in texts[page - 1]
        assert "Página 1 de" in texts[page - 1]
    assert all(f"PAI · pág. {n} / {document.pages}" in text for n, text in enumerate(texts, 1))


@pytest.mark.parametrize("missing", ["approved_by", "channels", "medical"])
def test_a_pai_without_approver_205_or_206_is_a_draft_on_every_page(missing, picture):
    data = small()
    data["periods"][0] |= {missing: "", "map": picture}
    document = sci_forms.pai(data)
    assert document.draft
    assert all("BORRADOR" in text for text in page_texts(document))
    assert_pdfa(document)


def test_there_is_no_203_without_an_organisation():
    assert not [
        title for title, _ in outline(sci_forms.pai(small() | {"organization": []})) if "203" in title
    ]


def test_an_empty_incident_gives_every_form_of_the_plan_for_the_pen():
    titles = [title[:7] for title, _ in outline(sci_forms.pai({"format": 1}))[2:]]
    assert titles == ["SCI-202", "SCI-203", "SCI-204", "SCI-205", "SCI-206"]


def test_every_commander_of_a_unified_command_signs_with_their_own_image(picture):
    data = small()
    data["organization"] += [{"position": "CI", "name": name} for name in ("Beto Segundo", "Cora Tercera")]
    data["periods"][0]["approved_by"] = [
        {"name": n, "signature": picture} for n in ("Ana Ficticia", "Beto Segundo")
    ]
    document = sci_forms.pai(data)
    box = next(
        b.box for b in load_edition().mapping(202).blocks if isinstance(b, Signature) and b.role == "approved"
    )
    with pdfplumber.open(io.BytesIO(document.pdf)) as pdf:
        for page in pdf.pages[:4]:
            assert "Cora Tercera" in page.extract_text()
            first, second = page.images
            assert first["x1"] < second["x0"] or first["bottom"] < second["top"]
            assert first["width"] / first["height"] == pytest.approx(2, rel=0.03)
        # The block grows upwards to give three signers room.
        for image in (image for page in pdf.pages[1:4] for image in page.images):
            assert box.x <= image["x0"] and image["x1"] <= box.right
            assert box.y - 20 <= image["top"] and image["bottom"] <= box.bottom
            assert image["height"] > 15
    assert_pdfa(document)


def test_the_cover_has_the_logo_and_the_period(picture):
    data = small()
    data["incident"] |= {"logo": picture, "agency": "Bomberos de Villa Ejemplo"}
    document = sci_forms.pai(data)
    cover = page_texts(document)[0]
    assert all(w in cover for w in ("Bomberos de Villa Ejemplo", "Periodo operacional 1", "10/05/2026 19:00"))
    with pdfplumber.open(io.BytesIO(document.pdf)) as pdf:
        assert len(pdf.pages[0].images) == 1


@pytest.mark.parametrize("edition", ["ofda", "br"])
def test_an_overfull_pai_keeps_all_its_text_on_the_paper(edition):
    document = sci_forms.pai(overfull("es", times=4), edition=edition)
    assert_pdfa(document)
    with pdfplumber.open(io.BytesIO(document.pdf)) as pdf:
        for page in pdf.pages[:6]:
            assert all(
                20 < c["x0"] < page.width - 20 and 10 < c["top"] < page.height - 18 for c in page.chars
            )


def test_the_formats_sample_gives_a_pdfa_plan(real):
    document = sci_forms.pai(real.parent / "samples" / "incident.yaml")
    assert_pdfa(document)
    assert "154.250" in page_texts(document)[7]


def test_an_edition_cannot_put_victims_into_a_pai(tmp_path):
    (tmp_path / "edition.yaml").write_text("based_on: ofda\npai: [{form: 202}, {form: 207}]\n")
    with pytest.raises(sci_forms.SciFormsError, match="patients"):
        sci_forms.pai(SMALL, edition=tmp_path)
