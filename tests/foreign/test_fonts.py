import io
import shutil

import pikepdf
import pytest
from pikepdf import Dictionary, Name
from reportlab.pdfbase import pdfmetrics

from sci_forms.mapping.spec import Box
from sci_forms.writing.fonts import font_path, load_fonts
from sci_forms.writing.foreign import system_fonts
from sci_forms.writing.foreign.truetype import to_unicode
from tests.support.foreign import conformed, difference, foreign, parsed, picture
from tests.support.pdfs import page_texts

TEXT = "BT /F 14 Tf 20 150 Td (Evacuaci\\363n \\277a\\361o? 154.250) Tj ET"
WORDS = ["Evacuación ¿año? 154.250"]
BLANK = foreign("")


@pytest.fixture(params=["this computer's fonts", "no fonts"])
def computer(request, monkeypatch):
    if request.param == "no fonts":
        monkeypatch.setattr(system_fonts, "font_folders", list)


def with_widths(pdf, page):
    font = page.Resources.Font.F
    font.FirstChar, font.LastChar, font.Widths = 0, 255, pdfmetrics.getFont("Helvetica").widths
    font.FontDescriptor = parsed("<</Type/FontDescriptor /Flags 32 /StemV 80 /ItalicAngle 0>>")


def ink(data):
    return picture(data, scale=2).convert("L").point(lambda shade: 255 * (shade < 128)).getbbox()


@pytest.mark.parametrize(
    "font", ["Helvetica", "Times-BoldItalic", "Courier", "Arial,Bold", "TimesNewRomanPSMT"]
)
def test_a_missing_common_font_is_embedded_without_a_word(font, computer):
    data = foreign(TEXT, font=font)
    result, found = conformed(data)
    assert (found, page_texts(result)) == ([], WORDS)
    assert ink(result) == pytest.approx(ink(data), abs=3)


def test_an_unknown_font_is_imitated_with_a_warning(computer):
    data = foreign(TEXT, font="Inexistente", change=with_widths)
    result, found = conformed(data)
    assert (found, page_texts(result)) == (["foreign.font-replaced"], WORDS)
    assert ink(result) == pytest.approx(ink(data), abs=4)


@pytest.mark.parametrize(("font", "meaning"), [("ZapfDingbats", "✔"), ("Symbol", "4")])
def test_the_standard_symbol_fonts(font, meaning, computer):
    def own_encoding(pdf, page):
        del page.Resources.Font.F.Encoding

    data = foreign("BT /F 60 Tf 20 100 Td (4) Tj ET", font=font, change=own_encoding)
    result, found = conformed(data)
    assert (found, page_texts(result)) == ([], [meaning])
    assert difference(data, result) < 30 < difference(BLANK, result)


def test_a_font_is_found_under_its_windows_file_name(tmp_path, monkeypatch):
    (tmp_path / "Fonts").mkdir()
    (tmp_path / "Fonts/verdana.ttf").write_text("damaged")
    shutil.copy(font_path(bold=True), tmp_path / "Fonts/VERDANAB.TTF")
    monkeypatch.setenv("WINDIR", str(tmp_path))
    monkeypatch.setattr(system_fonts, "font_folders", lambda first=system_fonts.font_folders()[:1]: first)  # noqa: B008
    assert conformed(foreign(TEXT, font="Verdana-Bold", change=with_widths))[1] == []
    assert conformed(foreign(TEXT, font="Verdana", change=with_widths))[1] == ["foreign.font-replaced"]


def composite(meanings):
    def change(pdf, page):
        system = "/CIDSystemInfo <</Registry(Adobe) /Ordering(Identity) /Supplement 0>>"
        inner = f"<</Type/Font /Subtype/CIDFontType2 /BaseFont/ArialMT /DW 600 {system}>>"
        font = parsed(
            f"<</Type/Font /Subtype/Type0 /BaseFont/ArialMT /Encoding/Identity-H /DescendantFonts[{inner}]>>"
        )
        if meanings:
            font.ToUnicode = pdf.make_stream(to_unicode(meanings, is_composite=True))
        page.Resources.Font.F = font

    return foreign("BT /F 20 Tf 20 150 Td <002401050052> Tj ET", change=change)


def test_a_missing_composite_font_is_drawn_from_what_its_codes_mean(computer):
    result, found = conformed(composite({0x24: "A", 0x105: "ñ", 0x52: "o"}))
    assert (page_texts(result), "foreign.rendered" in found) == (["Año"], False)
    assert ink(result)[2] == pytest.approx(2 * (20 + 36), abs=4)
    assert conformed(composite({}))[1] == ["foreign.font-replaced", "foreign.rendered"]


@pytest.mark.parametrize("are_widths_right", [True, False])
def test_an_embedded_font_is_kept_if_sound_and_else_rebuilt_from_its_own_shapes(are_widths_right):
    program = font_path(bold=False).read_bytes()

    def embed(pdf, page):
        with_widths(pdf, page)
        font = page.Resources.Font.F
        font.Subtype, font.FontDescriptor.FontFile2 = Name.TrueType, pdf.make_stream(program)
        if are_widths_right:
            own = load_fonts().regular.widths
            font.Widths = [round(own.get(chr(code), 0) * 1000) for code in range(256)]

    data = foreign(TEXT, font="Propia", change=embed)
    result, found = conformed(data)
    assert (found, page_texts(result)) == ([], WORDS)
    assert difference(data, result) < 40
    with pikepdf.open(io.BytesIO(result)) as pdf:
        streams = [o.read_bytes() for o in pdf.objects if isinstance(o, pikepdf.Stream)]
    assert (program in streams) == are_widths_right


@pytest.mark.parametrize("erase", [{}, {1: [Box(0, 0, 38, 200)]}])
def test_a_page_in_a_font_of_drawings_is_rendered(erase):
    def type3(pdf, page):
        font = parsed(
            "<</Type/Font /Subtype/Type3 /FontBBox[0 0 1 1] /FontMatrix[1 0 0 1 0 0]"
            " /FirstChar 97 /LastChar 97 /Widths[1] /Encoding<</Differences[97/a]>> >>"
        )
        font.CharProcs = Dictionary(a=pdf.make_stream(b"1 0 0 0 1 1 d1 0 0 1 1 re f"))
        page.Resources.Font.F = font

    result, found = conformed(foreign("BT /F 20 Tf 20 100 Td (aa) Tj ET", change=type3), erase=erase)
    assert (found, page_texts(result)) == (["foreign.rendered"], ["a" if erase else "aa"])
    assert ink(result)[::2] == pytest.approx((80 if erase else 40, 120), abs=2)
