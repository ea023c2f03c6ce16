import io
import random
import zlib

import pdfplumber
import pikepdf
import pytest
from pikepdf import Array, Dictionary, Name
from PIL import Image

from sci_forms.base.findings import Findings, Place, SciFormsError
from sci_forms.mapping.spec import Box
from sci_forms.writing.foreign import conform
from tests.support.foreign import HELLO, colour_at, conformed, difference, drawing, foreign, parsed
from tests.support.incidents import codes
from tests.support.pdfs import assert_pdfa, page_texts

SQUARE = "20 20 60 60 re f"
TO_RED = "<</FunctionType 2 /Domain[0 1] /N 1 /C0[0 0 0 0] /C1[0 1 1 0]>>"
GRADIENT = f"/Shading <</S <</ShadingType 2 /ColorSpace/DeviceCMYK /Coords[0 0 300 0] /Function {TO_RED}>> >>"


def letters(data):
    with pdfplumber.open(io.BytesIO(data)) as document:
        return [(c["text"], round(c["x0"], 1), round(c["bottom"])) for c in document.pages[0].chars]


@pytest.mark.parametrize("rotation", [0, 90, 180, 270, -90])
@pytest.mark.parametrize("boxes", ["", "/CropBox [10 15 280 190]", "/MediaBox [300 200 -20 -30]"])
def test_a_page_comes_out_as_it_is_displayed(rotation, boxes):
    data = foreign(f"{HELLO} {SQUARE}", page=f"/Rotate {rotation} {boxes}")
    result, found = conformed(data)
    assert (found, page_texts(result)) == ([], ["Canal 154.250"])
    assert difference(data, result) < 40


def test_user_units_enlarge_the_page():
    result, _ = conformed(foreign(SQUARE, page="/UserUnit 2"))
    assert (colour_at(result, 150, 150), colour_at(result, 30, 30)) == ((0, 0, 0), (255, 255, 255))


def test_equal_input_gives_equal_bytes(monkeypatch):
    data = foreign(annotations=["/Subtype/Widget /FT/Tx /V(Sí) /Rect[9 9 99 29]"])
    first = conformed(data)[0]
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "2000000000")
    assert conformed(data)[0] == first


@pytest.mark.parametrize(
    ("content", "resources"),
    [
        (f"0.1 0.9 0.8 0 k {SQUARE}", ""),
        (f"/DeviceCMYK CS 1 0 0 0.2 SC 9 w {SQUARE[:-1]} S", ""),
        (f"/C cs 0.6 scn {SQUARE}", f"/ColorSpace <</C [/Separation /Rojo /DeviceCMYK {TO_RED}]>>"),
        (f"/C cs {SQUARE}", f"/ColorSpace <</C [/Separation /Rojo /DeviceCMYK {TO_RED}]>>"),
        (f"/C cs 50 60 40 sc {SQUARE}", "/ColorSpace <</C [/Lab <</WhitePoint[0.96 1 0.82]>>]>>"),
        (
            f"/G gs 1 0 0 rg {SQUARE}",
            "/ExtGState <</G <</ca 0.5 /BM/Multiply /OP true /OPM 1 /TR/Identity>> >>",
        ),
        ("60 0 0 60 20 20 cm BI /W 2 /H 1 /BPC 8 /CS/CMYK /F/AHx ID 00FFFF00 FF000000> EI", ""),
        (
            "60 0 0 60 20 20 cm BI /W 2 /H 1 /BPC 8 /CS[/I/RGB 1 <FF00000000FF>] /I true /F/AHx ID 0001> EI",
            "",
        ),
        (f"Q Q EMC /Perceptual ri BX 1 nonsense EX /Missing gs q q /P BMC {SQUARE} BT", ""),
    ],
)
def test_colours_and_sloppy_content_stay_drawing(content, resources):
    data = foreign(content, resources)
    result, found = conformed(data)
    assert found == []
    assert difference(result, foreign("")) > 50
    assert difference(data, result) < (130 if "/I true" in content else 8)  # PDF/A forbids smoothing


@pytest.mark.parametrize(("mode", "kind"), [("CMYK", "JPEG"), ("RGB", "JPEG"), ("RGB", "JPEG2000")])
def test_photographs_keep_their_colours_and_masks(mode, kind):
    def add_image(pdf, page):
        Image.new("RGB", (16, 16), (200, 30, 30)).convert(mode).save(buffer := io.BytesIO(), kind)
        shape = {"Subtype": Name.Image, "BitsPerComponent": 8}
        mask = pdf.make_stream(
            b"\xff" * 8 + bytes(8), Width=16, Height=1, ColorSpace=Name.DeviceGray, **shape
        )
        image = pdf.make_stream(buffer.getvalue(), Width=16, Height=16, SMask=mask, Interpolate=True, **shape)
        image.ColorSpace = Name(f"/Device{mode}")
        image.Filter = Name.DCTDecode if kind == "JPEG" else Name.JPXDecode
        image.Decode = [1, 0] * 4 if mode == "CMYK" else [0, 1] * 3
        page.Resources.XObject = Dictionary(I=image)

    data = foreign("200 0 0 100 0 0 cm /I Do", change=add_image)
    result, found = conformed(data)
    assert (found, colour_at(result, 170, 50)) == ([], (255, 255, 255))
    assert colour_at(result, 30, 50) == pytest.approx(colour_at(data, 30, 50), abs=6)
    assert colour_at(result, 30, 50)[1] < 90


def test_a_soft_mask_in_a_cmyk_group():
    def add_mask(pdf, page):
        group = parsed("<</S/Transparency /CS/DeviceCMYK>>")
        mask = Dictionary(S=Name.Luminosity, G=drawing(pdf, "1 g 0 0 50 200 re f", (300, 200), Group=group))
        page.Resources.ExtGState = Dictionary(G=Dictionary(SMask=mask))
        page.Group = group

    result, found = conformed(foreign(f"/G gs {SQUARE}", change=add_mask))
    assert (found, colour_at(result, 30, 50), colour_at(result, 70, 50)) == ([], (0, 0, 0), (255, 255, 255))


@pytest.mark.parametrize("with_gradient", [False, True])
def test_hidden_layers_stay_hidden(with_gradient):
    def add_layers(pdf, page):
        on, off = (pdf.make_indirect(Dictionary(Type=Name.OCG, Name=name)) for name in ("on", "off"))
        pdf.Root.OCProperties = Dictionary(OCGs=[on, off], D=Dictionary(OFF=[off]))
        both = Dictionary(Type=Name.OCMD, OCGs=[on, off], P=Name.AllOn)
        unless = Dictionary(Type=Name.OCMD, VE=Array([Name.Not, off]))
        page.Resources.Properties = Dictionary(Off=off, Unless=unless)
        page.Resources.XObject = Dictionary(X=drawing(pdf, "0 0 300 20 re f", OC=both))

    content = f"/X Do /OC /Off BDC {SQUARE} EMC BT /F 14 Tf 20 150 Td /OC /Off BDC (vieja ) Tj EMC"
    content += " /OC /Unless BDC (nueva) Tj EMC ET" + " 200 0 9 9 re W n /S sh" * with_gradient
    data = foreign(content, GRADIENT, change=add_layers)
    result, found = conformed(data)
    assert (found, page_texts(result)) == (["foreign.rendered"] * with_gradient, ["nueva"])
    assert {colour_at(result, 50, 50), colour_at(result, 50, 10)} == {(255, 255, 255)}
    assert letters(result)[0][1] == pytest.approx(letters(data)[6][1], abs=1)


def test_a_hatched_area_keeps_its_hatching():
    def add_pattern(pdf, page):
        cell = pdf.make_stream(b"0 0 5 10 re f", PatternType=1, PaintType=2, TilingType=1, XStep=10, YStep=10)
        cell.BBox, cell.Resources = [0, 0, 10, 10], Dictionary()
        page.Resources.Pattern = Dictionary(P=cell)

    data = foreign(
        f"/C cs 1 0 0 /P scn {SQUARE}", "/ColorSpace <</C [/Pattern /DeviceRGB]>>", change=add_pattern
    )
    result, found = conformed(data)
    assert found == ["foreign.rendered"]
    assert (colour_at(result, 32, 50), colour_at(result, 37, 50)) == ((255, 0, 0), (255, 255, 255))


def test_only_the_page_that_needs_it_is_rendered_and_it_can_be_searched():
    def add_plain_page(pdf, page):
        pdf.add_blank_page().obj.update(
            {"/Contents": pdf.make_stream(HELLO.encode()), "/Resources": page.Resources}
        )

    data = foreign(f"/S sh {HELLO}", GRADIENT, change=add_plain_page)
    result, found = conformed(data)
    assert (found, page_texts(result)) == (["foreign.rendered"], ["Canal 154.250"] * 2)
    assert difference(data, result) < 40
    with pdfplumber.open(io.BytesIO(result)) as document:
        assert [[image["srcsize"][0] // 10 for image in page.images] for page in document.pages] == [
            [125],
            [],
        ]


@pytest.mark.parametrize("depth", [22, 26, 40])
def test_deep_nesting_never_breaks_the_bundle(depth):
    result, found = conformed(foreign("q " * depth + SQUARE + " Q" * depth))
    assert (found, colour_at(result, 50, 50)) == (["foreign.rendered"] * (depth > 22), (0, 0, 0))


@pytest.mark.parametrize(
    "content",
    [
        "BT /F 10 Tf 20 50 Td (Antes Pagina 3 de 4 despues) Tj ET",
        "BT /F 1 Tf 10 0 0 10 20 50 Tm [(Antes P) 15 (agina 3 d) -10 (e 4 despues)] TJ ET",
        "BT /F 10 Tf 20 62 Td 12 TL (Antes Pagina 3 de 4 despues) ' ET",
        "q 2 0 0 2 20 50 cm /X Do Q",
    ],
)
def test_erased_text_is_gone_and_the_rest_does_not_move(content):
    def add_form(pdf, page):
        text = "/Span <</ActualText (Pagina 3 de 4)>> BDC BT /F 5 Tf (Antes Pagina 3 de 4 despues) Tj ET EMC"
        page.Resources.XObject = Dictionary(X=drawing(pdf, text))

    data = foreign(f"{HELLO} {content} 40 52 99 1 re f", change=add_form)
    result, _ = conformed(data, erase={1: [Box(48, 140, 63, 13)]})
    assert page_texts(result) == ["Canal 154.250 Antes despues"]
    assert [letter[:2] for letter in letters(result)[-7:]] == [letter[:2] for letter in letters(data)[-7:]]
    assert colour_at(result, 80, 53) == (0, 0, 0)


@pytest.mark.parametrize("gradient", ["", "q 0 0 9 9 re W n /S sh Q"], ids=["drawn", "rendered"])
def test_boxes_to_erase_are_as_displayed(gradient):
    data = foreign(f"{gradient} {HELLO}", GRADIENT, page="/Rotate 90 /CropBox [10 10 300 200]")
    result, _ = conformed(data, erase={1: [Box(135, 48, 20, 70)]})
    assert page_texts(result) == ["Canal"]


def test_an_empty_password_and_scripts():
    def add_script(pdf, page):
        pdf.Root.OpenAction = page.AA = parsed("<</S/JavaScript /JS(app.alert(1))>>")

    result, found = conformed(foreign(change=add_script, encryption=pikepdf.Encryption(owner="x", user="")))
    assert (found, page_texts(result)) == ([], ["Canal 154.250"])
    assert b"JavaScript" not in result


def without_pages(pdf, _):
    del pdf.pages[0]


def garbled(pdf, page):
    page.Contents.write(zlib.compress(HELLO.encode() * 9)[:-20], filter=Name.FlateDecode)


@pytest.mark.parametrize(
    ("make", "code"),
    [
        (lambda: foreign(encryption=pikepdf.Encryption(owner="x", user="y")), "foreign.password"),
        (lambda: b"%PDF-1.4 and no more", "foreign.damaged"),
        (lambda: foreign()[:-120], "foreign.damaged"),
        (lambda: foreign(change=without_pages), "foreign.damaged"),
        (
            lambda: foreign(change=lambda pdf, _: pdf.Root.update({"/NeedsRendering": True})),
            "foreign.dynamic-form",
        ),
    ],
)
def test_what_cannot_be_used_is_an_error_that_names_it(make, code):
    with pytest.raises(SciFormsError, match=r'line 7: "mapa\.pdf"') as caught:
        conform(make(), Place("incident.yaml", line=7), Findings(), name="mapa.pdf")
    assert codes(caught.value.findings) == [code]


def test_mended_damage_and_attached_files_are_reported():
    def attach(pdf, _):
        pdf.attachments["datos.csv"] = b"1;2"

    assert conformed(foreign().replace(b"startxref\n", b"startxref\n1"))[1] == ["foreign.mended"]
    assert conformed(foreign(change=attach))[1] == ["foreign.attachments"]
    findings = Findings()
    conform(foreign(change=garbled, stream_decode_level=pikepdf.StreamDecodeLevel.none), Place(), findings)
    assert codes(findings)[-1:] == ["foreign.mended"]


def test_random_damage_ends_in_pdfa_or_in_a_finding():
    fields = [
        "/Subtype/Widget /FT/Tx /V(x) /MK<</BC[0]>> /Rect[9 9 99 29]",
        "/Subtype/Ink /InkList[[1 2 3 4]] /Rect[0 0 9 9]",
    ]
    data = foreign(
        f"0 1 0 0 k {SQUARE} {HELLO}", annotations=fields, page="/Rotate 90", compress_streams=False
    )
    chance, outcomes = random.Random(1), set()
    for _ in range(40):
        damaged = bytearray(data)
        for at in chance.sample(range(len(data)), 3):
            damaged[at] = chance.choice(b" /0[(x-")
        try:
            assert_pdfa(conform(bytes(damaged), Place(), Findings()))
            outcomes.add("pdfa")
        except SciFormsError:
            outcomes.add("finding")
    assert outcomes == {"pdfa", "finding"}
