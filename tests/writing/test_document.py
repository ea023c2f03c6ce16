import io
from pathlib import Path

import pdfplumber
import pikepdf
import pypdfium2
import pytest
from PIL import Image

import sci_forms
from tests.support.incidents import SMALL, codes, small
from tests.support.pdfs import assert_pdfa, page_texts

DEJAVU = Path("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf")


def with_weather(text, **options):
    data = small()
    data["periods"][0]["weather"] = data["incident"]["name"] = text
    return sci_forms.fill(data, form=202, **options)


def with_map(image, **saving):
    buffer = io.BytesIO()
    image.save(buffer, **saving)
    return sci_forms.fill({"briefing": {"map": buffer.getvalue()}}, form=201)


def drawn_map(document):
    """The map's size in pixels and points, and the colours of its top left and bottom right as rendered."""
    with pdfplumber.open(io.BytesIO(document.pdf)) as pdf:
        (image,) = pdf.pages[1].images
    rendered = pypdfium2.PdfDocument(document.pdf)
    page = rendered[1].render().to_pil().convert("RGB")
    rendered.close()
    corners = ((image["x0"] + 9, image["top"] + 9), (image["x1"] - 9, image["bottom"] - 9))
    colours = [tuple(round(part / 255) for part in page.getpixel(corner)) for corner in corners]
    return image["srcsize"], (image["width"], image["height"]), colours


def red_corner(size=(400, 200), mode="RGB", paper="white"):
    image = Image.new(mode, size, paper)
    image.paste("red", (0, 0, size[0] // 4, size[1] // 4))
    return image


@pytest.mark.parametrize(
    "text", [r"<b>a</b> & (b \ {x} [red] %s ))", "“Ñandú” – São João € 5", "Őrség → Łódź ≥ Ελλάδα"]
)
def test_text_prints_literally_and_is_searchable(text):
    document = with_weather(text)
    assert text in page_texts(document)[1]
    assert not document.findings
    assert_pdfa(document)
    with pikepdf.open(io.BytesIO(document.pdf)) as pdf:
        assert str(pdf.docinfo.Title) == pdf.open_metadata()["dc:title"]
        assert str(pdf.docinfo.Title).endswith(text)
        assert pdf.Root.Lang == "es"


def test_more_unusual_letters_than_one_subset_holds():
    letters = "".join(
        map(chr, (*range(0x100, 0x128), *range(0x391, 0x3A1), *range(0x410, 0x450), *range(0x1EA0, 0x1EFA)))
    )
    letters += "".join(map(chr, (*range(0x143, 0x149), *range(0x14C, 0x152), *range(0x154, 0x160))))
    document = with_weather(" ".join(letters))
    assert not document.findings
    assert " ".join(letters) in page_texts(document)[1]
    assert_pdfa(document)


def test_a_missing_character_gets_a_stand_in_and_a_warning_with_its_place():
    document = with_weather("Sol ☀ y 火")
    assert "Sol ☐ y ☐" in page_texts(document)[1]
    assert [finding.place.key for finding in document.findings] == ["incident.name", "periods[0].weather"]
    assert "U+706B" in document.findings[0].cause()
    assert_pdfa(document)


@pytest.mark.skipif(not DEJAVU.exists(), reason="DejaVu Sans is not installed")
def test_another_font_supplies_missing_characters():
    document = with_weather("Sol ☀ 😀 ya", font=DEJAVU)
    assert "Sol ☀ 😀 ya" in page_texts(document)[1]
    assert not document.findings
    assert_pdfa(document)


def test_a_file_that_is_no_font_is_refused():
    assert codes(sci_forms.check(SMALL, font=SMALL)) == ["print.bad-font"]


def test_equal_input_gives_equal_bytes_whatever_was_written_between(monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1790000000")
    first = sci_forms.pai(SMALL).pdf
    with_weather("Łódź")
    assert sci_forms.pai(SMALL).pdf == first
    assert b"2026-09-21T14:13:20" in first


def test_an_extra_page_adds_little_and_each_blank_is_embedded_once():
    def briefing(count):
        actions = [
            {"at": f"10/05/2026 08:{n % 60:02}", "text": f"Acción número {n} del turno"} for n in range(count)
        ]
        return sci_forms.fill({"briefing": {"actions": actions}}, form=201)

    short, long = briefing(10), briefing(1000)
    assert long.pages > 20
    assert (len(long.pdf) - len(short.pdf)) / (long.pages - short.pages) < 2000
    with pikepdf.open(io.BytesIO(long.pdf)) as pdf:
        assert len(pdf.pages[0].Resources.XObject) == 4
        assert not pdf.attachments


def test_a_phone_photo_is_turned_upright():
    exif = Image.Exif()
    exif[0x0112] = 6
    document = with_map(red_corner().transpose(Image.Transpose.ROTATE_90), format="JPEG", exif=exif)
    _, (width, height), colours = drawn_map(document)
    assert width / height == pytest.approx(2, rel=0.01)
    assert colours == [(1, 0, 0), (1, 1, 1)]
    assert_pdfa(document)


@pytest.mark.parametrize(
    ("image", "kind"),
    [
        (red_corner(), "PNG"),
        (red_corner().quantize(4), "PNG"),
        (red_corner(mode="RGBA", paper=(0, 0, 0, 0)), "PNG"),
        (red_corner().convert("CMYK"), "JPEG"),
        (red_corner(), "GIF"),
        (red_corner(), "BMP"),
        (red_corner(), "TIFF"),
    ],
)
def test_pictures_of_any_kind_keep_their_colours_on_white(image, kind):
    document = with_map(image, format=kind)
    assert drawn_map(document)[2] == [(1, 0, 0), (1, 1, 1)]
    assert_pdfa(document)


def test_forty_megapixels_are_scaled_down_to_300_dpi():
    (pixels, _), (points, _), colours = drawn_map(with_map(red_corner((8000, 5000)), format="JPEG"))
    assert pixels / points * 72 == pytest.approx(300, rel=0.01)
    assert colours == [(1, 0, 0), (1, 1, 1)]


@pytest.mark.parametrize("kind", ["PNG", "JPEG"])
def test_a_truncated_picture_is_an_error(kind):
    buffer = io.BytesIO()
    Image.effect_noise((300, 300), 50).save(buffer, kind)
    with pytest.raises(sci_forms.SciFormsError, match=r"briefing\.map.*damaged"):
        sci_forms.fill({"briefing": {"map": buffer.getvalue()[:9000]}}, form=201)
