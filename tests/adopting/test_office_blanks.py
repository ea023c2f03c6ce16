"""Blanks that LibreOffice laid out: every value's box is where its hidden mark is."""

import shutil

import pytest

import sci_forms
from sci_forms.adopting.name.known_forms import known_forms
from sci_forms.adopting.placement import boxes_of, first_path
from sci_forms.base.resources import SPREADSHEETS
from sci_forms.mapping import spec
from sci_forms.mapping.load import load_mapping
from tests.support.agency_blanks import BLANKS
from tests.support.office import convert
from tests.support.pdfs import page_texts
from tests.support.varied_blanks import BLANKS as VARIED


@pytest.fixture(scope="module")
def blanks(tmp_path_factory):
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is absent")
    folder = tmp_path_factory.mktemp("office")
    convert({name: document for name, (_, document) in (BLANKS | VARIED).items()}, folder)
    return folder


def column_name(column):
    return column.value[0].rpartition("{")[2].rstrip("}").partition("|")[0]


def named_boxes(mapping):
    """Each box with its page and the ways that a mark may name it."""
    for block in mapping.blocks:
        if isinstance(block, spec.Table):
            table = block.value[0].rpartition(".")[2]
            placed = [column for column in block.columns if column.x is not None]
            for column, box in zip(placed, boxes_of(block), strict=True):
                yield block.page, box, f"{table}/{column.equals or column_name(column)}"
        elif isinstance(block, spec.Choice):
            yield from ((block.page, option.box, option.equals) for option in block.options if option.box)
        elif isinstance(block, spec.PageNumber):
            yield block.page, block.box, "page"
        elif block.box:
            first, _, part = block.value[0].rpartition("{")[2].rstrip("}").partition(":")
            name = (first_path(block) if first else ".") + (f":{part}" if part else "")
            yield block.page, block.box, f"{name}={block.equals}" if getattr(block, "equals", "") else name


def misplaced(mapping, marks):
    """Marks without their box, and boxes without a mark."""
    boxes = list(named_boxes(mapping))
    lost = []
    for key, page, x, y in marks:
        found = [
            (number, box, name)
            for number, box, name in boxes
            if number == page and (name == key or name.endswith((f".{key}", f"/{key}", f"={key}")))
            if box.x - 7 < x < box.right + 7 and box.y - 5 < y < box.bottom + 2
        ]
        lost += [] if found else [key]
        boxes = [box for box in boxes if box not in found[:1]]
    return lost, [name for *_, name in boxes]


def test_a_short_line_for_the_signer_takes_the_name_and_adds_no_sheet(blanks, tmp_path):
    sci_forms.adopt(blanks / "es-205.pdf", tmp_path)
    text = " ".join(page_texts(sci_forms.fill(SPREADSHEETS / "drill-es.yaml", form=205, edition=tmp_path)))
    assert "Valeria Rendón" in text
    assert "Hoja de continuación" not in text
    assert "____/" not in text


@pytest.mark.parametrize("name", BLANKS)
def test_a_blank_is_recognised_and_every_value_lands_on_its_mark(blanks, tmp_path, name):
    like, document = BLANKS[name]
    path = blanks / f"{name}.pdf"
    adoption = sci_forms.adopt(path, tmp_path, like=like)
    marks = document.marks(path)
    assert len(marks) == len(document.keys)
    assert misplaced(load_mapping(adoption.mapping), marks) == ([], [])
    recognised = known_forms()[sci_forms.adopt(path, tmp_path / "recognised").like]
    assert (recognised.form, recognised.language) == (known_forms()[like].form, known_forms()[like].language)


@pytest.mark.parametrize("name", VARIED)
def test_a_blank_in_an_agencys_own_words_needs_no_hint(blanks, tmp_path, name):
    number, document = VARIED[name]
    path = blanks / f"{name}.pdf"
    adoption = sci_forms.adopt(path, tmp_path)
    assert adoption.like.endswith(f"/{number}")
    marks = document.marks(path)
    assert len(marks) == len(document.keys)
    assert misplaced(load_mapping(adoption.mapping), marks) == ([], [])
