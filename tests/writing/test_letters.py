"""Letters that the font lacks, combining marks, and symbols from phones."""

import io

import pdfplumber
import pytest
from PIL import ImageChops, ImageOps

from sci_forms.base.text import clean
from sci_forms.layout.marks import Page, Words
from sci_forms.writing.document import Book, write_pdf
from sci_forms.writing.fonts import font_path, load_fonts
from sci_forms.writing.letters import recipes, substitutes
from tests.support.foreign import conformed, foreign, picture
from tests.support.pdfs import assert_pdfa, page_texts


def printed(text, size=100, bold=False, font=None):
    page = Page((size * (len(text) + 1), 200), marks=[Words(20, 140, size, clean(text), bold)])
    return write_pdf(Book("", "es", [page]), load_fonts(font))


def ink(text, **options):
    return ImageOps.invert(picture(printed(text, **options)).crop((0, 0, 200, 200)).convert("L"))


def bounds(image):
    return image.point(lambda shade: 255 * (shade > 128)).getbbox()


@pytest.mark.parametrize("font", [None, font_path(bold=True)])
@pytest.mark.parametrize(
    ("letter", "mark", "is_above"),
    [("G", "\u0303", True), ("g", "\u0303", True), ("Ʉ", "\u0301", True), ("m", "\u0308", True)]
    + [(letter, "\u0331", False) for letter in "aIy"],
)
def test_a_mark_is_centred_on_its_letter_and_clear_of_it(letter, mark, is_above, font):
    bare = ink(letter, font=font)
    left, top, right, bottom = bounds(bare)
    added = bounds(ImageChops.subtract(ink(letter + mark, font=font), bare))
    assert (added[0] + added[2]) / 2 == pytest.approx((left + right) / 2, abs=1.5)
    assert 2 <= (top - added[3] if is_above else added[1] - bottom) <= 12


def test_a_mark_takes_the_place_of_a_dot_and_a_second_stands_on_the_first():
    assert bounds(ink("ɨ\u0301"))[1] == pytest.approx(bounds(ink("í"))[1], abs=3)
    assert bounds(ink("ɨ\u0303\u0301"))[1] < bounds(ink("ɨ\u0303"))[1] - 10


@pytest.mark.parametrize("bold", [False, True])
def test_composed_text_is_read_back_as_typed_and_is_as_wide_as_measured(bold):
    text = "G̃uahẽ hag̃ua nda̱a̱ tɨ́ka Ɨrɨ Ʉxa Naꞌa Ꞌa ḑa ṵa " + "".join(k for k, r in recipes().items() if r.base)
    pdf, fonts = printed(text, 10, bold), load_fonts()
    assert (page_texts(pdf), fonts.missing(text)) == ([text], [])
    with pdfplumber.open(io.BytesIO(pdf)) as document:
        end = document.pages[0].chars[-1]["x1"]
    assert end == pytest.approx(20 + 10 * fonts.metrics.face(bold).of(text), abs=0.1)
    assert_pdfa(pdf)


def test_every_recipe_draws_something_other_than_the_stand_in():
    stand_in = ink("☐")
    for letter, recipe in recipes().items():
        drawn = ink(letter if recipe.base else f"o{letter}")
        assert bounds(drawn) and bounds(ImageChops.difference(drawn, stand_in)), letter
        if recipe.bar or recipe.slash or recipe.flip:
            assert bounds(ImageChops.difference(drawn, ink(recipe.base or "o"))), letter


def test_a_phones_symbols_print_as_plain_ones():
    text = clean("Agua ✔️ Luz ✅ Gas ✗ Radio ❌ 30 ℃ 1️⃣ 𝐀𝐥𝐭𝐨")
    assert page_texts(printed(text, 10)) == ["Agua ✓ Luz ✓ Gas x Radio x 30 °C 1 Alto"]
    assert load_fonts().missing(text + "".join(substitutes())) == []


def test_a_symbol_that_would_change_a_number_is_still_reported():
    assert load_fonts().missing("①5 10⁻³ 🔥") == ["⁻", "①", "🔥"]


@pytest.mark.parametrize("text", ["\u0303", "\u0335a", "a \u0331", "a" + "\u0301\u0331" * 40, "🔥\u0303"])
def test_stray_marks_do_no_harm(text):
    assert_pdfa(printed(text, 10))


def test_an_annexs_field_may_hold_such_letters():
    value = "\ufeffhag̃ua Ɨ".encode("utf-16-be").hex()
    result, found = conformed(
        foreign("", annotations=[f"/Subtype/Widget /FT/Tx /Rect[9 9 200 30] /V<{value}>"])
    )
    assert (page_texts(result), found) == (["hag̃ua Ɨ"], [])
