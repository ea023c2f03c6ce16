"""Masks for a date and a time that have words between them, and other lines that mislead."""

import pytest

import sci_forms
from tests.support.drawn_rows import channels
from tests.support.incidents import small
from tests.support.pdfs import text_in

DATE, TIME = "10052026", "0700"


def digits_in(document, box):
    """The mask is covered, but its strokes are still in the page's text."""
    return "".join(filter(str.isdecimal, text_in(document, 1, box)))


@pytest.mark.parametrize(
    ("mask", "printed"),
    [
        ("____/____/______ a las ____:____", [DATE, TIME]),
        ("____/____/______ às ____:____", [DATE, TIME]),
        ("____:____ del ____/____/______", [TIME, DATE]),
        ("____:____ del día ____/____/______", [TIME, DATE]),
        ("____h____ do dia ____/____/______", [TIME, DATE]),
    ],
)
def test_the_date_and_the_time_print_each_on_its_own_mask(adopted, mask, printed):
    sheet = channels()
    sheet.text(40, 140, f"Inicio del periodo: {mask}")
    blocks, adoption = adopted(sheet, "ofda/205")
    first, second = sorted(
        (blocks[f"period.start:{half}"] for half in ("date", "time")), key=lambda b: b.box.x
    )
    assert first.cover and second.cover
    document = sci_forms.fill(small(), form=205, edition=adoption.mapping.parent)
    assert [digits_in(document, first.box), digits_in(document, second.box)] == printed
    assert second.box.x - first.box.right > 8  # the words between them stay in sight


@pytest.mark.parametrize("label", ["Total en esta hoja", "Canales por hoja", "Firma de cada hoja"])
def test_a_line_after_the_word_for_a_sheet_is_not_always_its_number(label):
    sheet = channels()
    sheet.text(40, 400, f"{label}: ______")
    assert sheet.layout().page(1).page_numbers == []
