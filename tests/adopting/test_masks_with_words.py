"""Masks for a date and a time that have words between them, and other lines that mislead."""

from itertools import pairwise

import pytest

import sci_forms
from tests.support.drawn_rows import channels
from tests.support.incidents import small
from tests.support.pdfs import text_in

DATE, HOUR, MINUTE = "10052026", "07", "00"


def digits_in(document, box):
    """The mask is covered, but its strokes are still in the page's text."""
    return "".join(filter(str.isdecimal, text_in(document, 1, box)))


@pytest.mark.parametrize(
    ("mask", "printed"),
    [
        ("____/____/______ a las ____:____", [DATE, HOUR, MINUTE]),
        ("____/____/______ às ____:____", [DATE, HOUR, MINUTE]),
        ("____:____ del ____/____/______", [HOUR, MINUTE, DATE]),
        ("____:____ del día ____/____/______", [HOUR, MINUTE, DATE]),
        ("____h____ do dia ____/____/______", [HOUR + MINUTE, DATE]),
    ],
)
def test_the_date_and_the_time_print_each_on_its_own_mask(adopted, mask, printed):
    sheet = channels()
    sheet.text(40, 140, f"Inicio del periodo: {mask}")
    blocks, adoption = adopted(sheet, "ofda/205")
    parts = sorted(
        (b for value, b in blocks.items() if value.startswith("period.start")), key=lambda b: b.box.x
    )
    assert all(part.cover for part in parts)
    document = sci_forms.fill(small(), form=205, edition=adoption.mapping.parent)
    assert [digits_in(document, part.box) for part in parts] == printed
    gaps = [after.box.x - before.box.right for before, after in pairwise(parts)]
    assert max(gaps) > 8  # the words between them stay in sight


@pytest.mark.parametrize("label", ["Total en esta hoja", "Canales por hoja", "Firma de cada hoja"])
def test_a_line_after_the_word_for_a_sheet_is_not_always_its_number(label):
    sheet = channels()
    sheet.text(40, 400, f"{label}: ______")
    assert sheet.layout().page(1).page_numbers == []
