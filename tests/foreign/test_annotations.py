import io
from collections import Counter

import pikepdf
import pytest
from pikepdf import Dictionary
from PIL import Image, ImageChops

import sci_forms
from tests.support import pki
from tests.support.foreign import colour_at, conformed, difference, drawing, foreign, picture
from tests.support.incidents import codes, small
from tests.support.pdfs import assert_pdfa, page_texts, text_in

FIELD = "/Subtype/Widget /Rect[20 20 120 40] /T(campo)"
FIELD_BOX = (20, 160, 100, 20)
WHITE, RED = (255, 255, 255), (255, 0, 0)


def with_appearance(value):
    def change(pdf, page):
        content = f"1 0 0 rg 0 0 4 20 re f /Tx BMC BT /F 9 Tf 9 6 Td ({value}) Tj ET EMC"
        page.Annots[0].AP = Dictionary(N=drawing(pdf, content))
        pdf.Root.AcroForm.DR = page.Resources

    return change


def test_a_filled_field_is_kept_in_an_annex_and_emptied_in_a_blank():
    data = foreign("", annotations=[f"{FIELD} /FT/Tx /V(1234)"], change=with_appearance("1,234"))
    annex, blank = conformed(data)[0], conformed(data, as_blank=True)[0]
    assert (text_in(annex, 1, FIELD_BOX), page_texts(blank)) == ("1,234", [""])
    assert colour_at(annex, 22, 30) == colour_at(blank, 22, 30) == RED


@pytest.mark.parametrize("flag", [True, False])
def test_the_value_wins_over_an_appearance_that_is_stale(flag):
    def change(pdf, page):
        with_appearance("viejo" if flag else "")(pdf, page)
        pdf.Root.AcroForm.NeedAppearances = flag

    assert page_texts(
        conformed(foreign("", annotations=[f"{FIELD} /FT/Tx /V(nuevo)"], change=change))[0]
    ) == ["nuevo"]


@pytest.mark.parametrize(
    ("field", "shown"),
    [
        ("/FT/Tx /V<FEFF0053 00E3 006F 0020 0141>", "São Ł"),
        ("/Parent <</FT/Tx /V(heredado)>> /Q 2", "heredado"),
        (f"/FT/Tx /Ff 4096 /DA(/Helv 12 Tf) /V({'palabra ' * 9}fin)", f"{'palabra ' * 9}fin"),
        ("/FT/Tx /Ff 16777216 /MaxLen 4 /V(123)", "1 2 3"),
        ("/FT/Ch /Opt[[(r)(Rojo)] [(v)(Verde)]] /V(v)", "Verde"),
        ("/FT/Btn /V/S#C3#AD", "X"),
        ("/FT/Btn /V/Off", ""),
        ("/FT/Tx /Ff 8192 /V(secreto)", ""),
    ],
)
def test_fields_without_an_appearance(field, shown):
    data = foreign("", annotations=[f"{FIELD} /MK<</BC[1 0 0]>> /BS<</W 3>> {field}"])
    (annex, found), blank = conformed(data), conformed(data, as_blank=True)[0]
    assert (text_in(annex, 1, FIELD_BOX), found, page_texts(blank)) == (shown, [], [""])
    assert colour_at(blank, 21, 30) == RED


@pytest.mark.parametrize("rotation", [90, 180, 270])
def test_a_value_turns_with_its_page(rotation):
    field = [f"{FIELD} /FT/Tx /V(Canal 154.250)"]
    upright = picture(conformed(foreign("", annotations=field))[0], scale=2)
    turned = picture(conformed(foreign("", page=f"/Rotate {rotation}", annotations=field))[0], scale=2)
    inked = [ImageChops.invert(shown).getbbox() for shown in (upright, turned.rotate(rotation, expand=True))]
    assert inked[0] == pytest.approx(inked[1], abs=3)


def test_a_value_that_cannot_fit_is_reported():
    assert conformed(foreign(annotations=[f"{FIELD} /FT/Tx /V({'largo ' * 200})"]))[1] == [
        "foreign.value-unfit"
    ]


@pytest.mark.parametrize(
    ("state", "is_on"), [("/AS/Si /V/Si", True), ("/AS/Off /V/Si", True), ("/AS/Off /V/No", False)]
)
def test_a_tick_shows_in_an_annex_and_never_in_a_blank(state, is_on):
    def change(pdf, page):
        states = Dictionary(Si=drawing(pdf, "1 0 0 rg 0 0 100 20 re f"), Off=drawing(pdf, "0 0 9 20 re f"))
        page.Annots[0].AP = Dictionary(N=states)

    data = foreign("", annotations=[f"{FIELD} /FT/Btn {state}"], change=change)
    blank = conformed(data, as_blank=True)[0]
    assert colour_at(conformed(data)[0], 70, 30) == (RED if is_on else WHITE)
    assert (colour_at(blank, 70, 30), colour_at(blank, 24, 30)) == (WHITE, (0, 0, 0))


def test_a_turned_and_stretched_stamp_on_a_turned_page():
    def change(pdf, page):
        page.Annots[0].AP = Dictionary(N=drawing(pdf, "1 0 0 rg 0 0 30 10 re f", Matrix=[0, 1, -1, 0, 5, 5]))

    data = foreign("", page="/Rotate 90", annotations=["/Subtype/Stamp /Rect[90 190 30 20]"], change=change)
    assert difference(data, conformed(data)[0]) < 8 < difference(data, foreign("", page="/Rotate 90"))


@pytest.mark.parametrize(
    "markup",
    [
        "/Square /IC[1 0 0]",
        "/Circle /IC[1 0 0]",
        "/Line /L[20 50 80 50] /LE[/None/OpenArrow]",
        "/PolyLine /Vertices[20 50 80 50 80 80]",
        "/Polygon /Vertices[80 50 20 80 20 50]",
        "/Ink /InkList[[50 20 50 80]]",
        "/Highlight /QuadPoints[20 60 80 60 20 40 80 40]",
        "/StrikeOut /QuadPoints[20 60 80 60 20 40 80 40]",
    ],
)
def test_markup_without_an_appearance(markup):
    result, found = conformed(
        foreign("", annotations=[f"/Rect[20 20 80 80] /C[1 0 0] /BS<</W 4>> /Subtype{markup}"])
    )
    assert (found, colour_at(result, 50, 50), colour_at(result, 90, 90)) == ([], RED, WHITE)


def test_typed_notes_show_hidden_ones_do_not_and_comments_are_reported():
    notes = [
        "/Subtype/FreeText /Rect[20 20 120 40] /Contents(Puente caido)",
        "/Subtype/Text /Rect[0 0 9 9] /Contents(Ojo)",
        "/Subtype/FreeText /Rect[20 50 120 70] /Contents(Oculto)",
    ]
    result, found = conformed(
        foreign("", annotations=notes, change=lambda _, page: page.Annots[2].update({"/F": 2}))
    )
    assert (page_texts(result), found) == (["Puente caido"], ["foreign.comments"])


def plan_with(*files):
    incident = small()
    incident["periods"][0]["annexes"] = [{"title": file.stem, "file": str(file)} for file in files]
    return sci_forms.pai(incident)


def test_a_signed_annex_loses_its_signature_and_the_plan_can_be_signed(tmp_path):
    annex = pki.signed_by(sci_forms.fill(small(), form=205), tmp_path, ("prepared", "Celia Prueba"))
    plan = plan_with(annex.save(tmp_path / "firmado.pdf"))
    assert codes(plan.findings).count("foreign.signature-dropped") == 1
    assert "151.250" in page_texts(plan)[-1]
    assert "digitalmente" not in page_texts(plan)[-1]
    assert_pdfa(plan)
    result = sci_forms.verify(pki.signed_by(plan, tmp_path, pki.PREPARER).save(tmp_path / "pai.pdf"))
    assert (result.intact, len(result.signatures), result.pdfa) == (True, 1, "pass")


def test_annexes_are_fitted_to_the_paper_but_a_wall_map_keeps_its_size(tmp_path):
    (tmp_path / "nota.pdf").write_bytes(foreign(page="/Rotate 90"))
    (tmp_path / "mapa.pdf").write_bytes(foreign(page="/MediaBox [0 0 2384 1684]"))
    Image.new("RGB", (300, 100), "green").save(tmp_path / "foto.jpg")
    plan = plan_with(*(tmp_path / name for name in ("nota.pdf", "mapa.pdf", "foto.jpg")))
    assert_pdfa(plan)
    with pikepdf.open(io.BytesIO(plan.pdf)) as pdf:
        assert [list(page.MediaBox)[2:] for page in pdf.pages[-3:]] == [[612, 792], [2384, 1684], [792, 612]]
    assert all("Canal 154.250" in text and "Anexo" in text for text in page_texts(plan)[-3:-1])


def test_every_real_blank_stays_drawing_with_its_words_as_an_annex(real):
    files = sorted((real / "blanks").glob("*.pdf"))
    plan = plan_with(*files)
    assert files
    assert [code for code in codes(plan.findings) if code.startswith("foreign.")] == []
    assert_pdfa(plan)
    originals = [text for file in files for text in page_texts(file)]
    for original, annexed in zip(originals, page_texts(plan)[-len(originals) :], strict=True):
        assert not Counter(filter(str.isalnum, original)) - Counter(annexed)
