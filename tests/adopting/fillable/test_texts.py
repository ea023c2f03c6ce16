"""Text fields that are narrow, combed, turned, read-only or calculated."""

import io

import pdfplumber
import pytest
import yaml
from pikepdf import Dictionary, Name

import sci_forms
from tests.support.fillable import COMB, COMBO, READ_ONLY, line, square
from tests.support.foreign import colour_at
from tests.support.incidents import codes
from tests.support.pdfs import assert_pdfa, page_texts, text_in

DIGITS = {"centenas": "1", "decenas": "0", "unidades": "0"}
SUM = 'AFSimple_Calculate("SUM", new Array ("a", "b"));'
BARS = " ".join(f"{x} 0 4 18 re f" for x in range(0, 96, 8))
WHITE, BLACK = (255, 255, 255), (0, 0, 0)


@pytest.mark.parametrize("width", [7, 12])
def test_each_digit_goes_in_its_box(form, width):
    boxes = [line(0, 100 + 18 * index, width) for index in range(3)]
    for name, box in zip(DIGITS, boxes, strict=True):
        form.text(name, box, TU="Peso en kg", Q=1)
    document = form.adopt().fill(DIGITS)
    assert ([text_in(document, 1, box) for box in boxes], document.pages) == (["1", "0", "0"], 1)


def test_a_continuation_sheet_lists_equal_values_of_different_fields(form):
    form.text("nombre", line(0))
    form.adopt()
    blocks = "".join(f"  - {{label: Peso, value: {name}, repeat: true}}\n" for name in DIGITS)
    form.adoption.mapping.write_text(f"blank: form.pdf\neach: data\nlanguage: es\nblocks:\n{blocks}")
    entries = page_texts(form.fill(DIGITS))[1].split("Peso (viene de la pág. 1) ")
    assert [entry[0] for entry in entries[1:]] == ["1", "0", "0"]


@pytest.mark.parametrize(("align", "cells"), [(0, "1g̃3     "), (1, "  1g̃3   "), (2, "     1g̃3")])
def test_a_comb_is_filled_from_the_side_that_it_says(form, align, cells):
    form.text("clave", line(0, 100, 160), Ff=COMB, MaxLen=8, Q=align)
    document = form.adopt().fill({"clave": "1g̃3"})
    assert "".join(text_in(document, 1, line(0, 100 + 20 * n, 20)) or " " for n in range(8)) == cells


@pytest.mark.parametrize(
    ("turn", "box", "direction"),
    [(90, (300, 60, 20, 180), (0, 1)), (270, (300, 60, 20, 180), (0, -1)), (180, line(1), (-1, 0))],
)
def test_text_runs_as_its_field_is_turned(form, turn, box, direction):
    form.text("folio", box, MK=Dictionary(R=turn))
    document = form.adopt().fill({"folio": "Folio 2026-000123 Norte"})
    x, y, width, height = box
    with pdfplumber.open(io.BytesIO(document.pdf)) as pdf:
        chars = pdf.pages[0].within_bbox((x, y, x + width, y + height)).chars
    assert "".join(char["text"] for char in chars) == "Folio 2026-000123 Norte"
    assert {tuple(round(part) for part in char["matrix"][:2]) for char in chars} == {direction}


def test_what_a_turned_field_cannot_hold_is_given_whole_on_a_sheet(form):
    form.text("folio", (300, 60, 14, 60), MK=Dictionary(R=90))
    first, second = page_texts(form.adopt().fill({"folio": "Sector Norte " * 9}))
    assert "continúa en la pág. 2" in first
    assert second.count("Sector Norte") == 9


@pytest.fixture
def fixed(form):
    look = form.look("/Tx BMC BT /F 9 Tf 2 5 Td (Uso oficial) Tj ET EMC", line(0))
    form.text("aviso", line(0), Ff=READ_ONLY, V="Uso oficial", AP=look)
    form.text("barras", line(1), Ff=READ_ONLY, V="750123", AP=form.look(f"/Tx BMC {BARS} EMC", line(1)))
    form.text("serie", line(2), Ff=READ_ONLY, V="Serie B")
    form.text("vacío", line(3), Ff=READ_ONLY)
    form.check("original", square(0, 4), Ff=READ_ONLY, V=Name.Yes, AS=Name.Yes)
    return form.adopt()


def test_what_a_read_only_field_shows_stays(fixed):
    assert list(yaml.safe_load(fixed.adoption.data.read_bytes())) == ["vacío"]
    document = fixed.fill({"vacío": "lleno", "barras": "750123"})
    assert [text_in(document, 1, line(n)) for n in range(4)] == ["Uso oficial", "", "Serie B", "lleno"]
    assert [colour_at(document.pdf, x, 400 - y) for x, y in ((150, 73), (106, 142))] == [BLACK, BLACK]
    assert document.findings == ()


def test_a_notice_stays_around_a_field_that_is_filled(form):
    form.text("aviso", (100, 40, 200, 80), Ff=READ_ONLY, V="Uso oficial")
    form.text("sello", (240, 100, 50, 16))
    assert text_in(form.adopt().fill({"sello": "A1"}), 1, (100, 40, 200, 80)) == "Uso oficial A1"


def test_another_value_replaces_a_read_only_one_in_that_record_alone(fixed):
    heads = ["aviso", "barras", "original", "vacío"]
    document = fixed.fill(fixed.csv(heads, ["Copia", "1", "no", ""], ["", "", "", "a"]))
    assert [text_in(document, page, line(0)) for page in (1, 2)] == ["Copia", "Uso oficial"]
    assert [colour_at(document.pdf, x, 400 - y) for x, y in ((150, 73), (106, 142))] == [WHITE, WHITE]
    assert codes(document.findings) == ["field.replaced"] * 3
    assert_pdfa(document)


def test_a_written_mapping_clears_only_the_read_only_field_that_it_writes_in(fixed, tmp_path):
    (mapping := tmp_path / "own.yaml").write_text(
        "blank: form.pdf\neach: data\nblocks: [{value: a, field: aviso}]"
    )
    document = sci_forms.fill({"a": "Copia"}, mapping=mapping)
    assert [text_in(document, 1, line(n)) for n in (0, 2)] == ["Copia", "Serie B"]


def calculated(form, calculation, formatting=""):
    form.text("a", line(0))
    form.text("b", line(1))
    form.total("total", line(2), calculation, formatting)
    return form.adopt()


def result(document, row=2):
    return (text_in(document, 1, line(row)), *codes(document.findings))


def test_a_sum_is_worked_out_only_from_clear_numbers(form):
    calculated(form, SUM)
    unclear = ("", "field.not-calculated")
    expected = {
        ("120", "80"): ("200",),
        ("120", ""): ("120",),
        ("", ""): ("",),
        ("0", "0"): ("0",),
        ("0.1", "0.2"): ("0.3",),
        ("R$ 1.234,50", "-4"): ("1230,50",),
        ("$1,234.50", "1,000,000"): ("1001234.50",),
        ("1.500", "2"): unclear,
        ("tres", "2"): unclear,
        ("1e999", "2"): unclear,
    }
    assert {(a, b): result(form.fill({"a": a, "b": b})) for a, b in expected} == expected
    assert result(form.fill({"a": "1", "b": "1", "total": "dos"})) == ("dos",)


@pytest.mark.parametrize(
    ("calculation", "formatting", "printed"),
    [
        ('AFSimple_Calculate("PRD", "a, b")', 'AFNumber_Format(2, 0, 0, 0, "", true);', "30.00"),
        ("AFSimple_Calculate('AVG', ['a', 'b']);", "", "6.5"),
        ('AFSimple_Calculate("MIN", new Array ("a", "b"));', "", "3"),
        ('AFSimple_Calculate("MAX", new Array ("a", "b"));', "", "10"),
        ('/** BVCALC a * b EVCALC **/ event.value = AFMakeNumber(getField("a").value)', "", "30"),
    ],
)
def test_acrobats_other_simple_calculations(form, calculation, formatting, printed):
    assert result(calculated(form, calculation, formatting).fill({"a": "10", "b": "3"})) == (printed,)


@pytest.mark.parametrize(
    ("calculation", "formatting"),
    [
        ('event.value = getField("a").value * 1.16;', ""),
        (SUM + " event.value = Math.round(event.value);", ""),
        ("/** BVCALC a * b + a EVCALC **/", ""),
        ('AFSimple_Calculate("SUM", new Array ("a", "absent"));', ""),
        (SUM, "AFPercent_Format(0, 0);"),
    ],
)
def test_any_other_script_is_reported_by_both_commands(form, calculation, formatting):
    assert codes(calculated(form, calculation, formatting).adoption.findings) == ["field.scripts"]
    assert result(form.fill({"a": "1", "b": "2"})) == ("", "field.script")


def test_a_total_that_needs_itself_is_reported(form):
    calculated(form, 'AFSimple_Calculate("SUM", "a, total")')
    assert result(form.fill({"a": "1"})) == ("", "field.not-calculated")


def test_a_parent_stands_for_its_fields_and_a_drop_down_for_its_code(form):
    costs = form.parent("gasto")
    form.text("comida", line(0), parent=costs)
    form.text("viaje", line(1), parent=costs, FT=Name.Ch, Ff=COMBO, Opt=[["50", "Local"]])
    form.total("total", line(2), 'AFSimple_Calculate("SUM", "gasto")')
    assert result(form.adopt().fill({"gasto.comida": "7", "gasto.viaje": "Local"})) == ("57",)


def test_a_tables_rows_are_totalled_while_they_fit_the_page(form):
    for n in (1, 2):
        form.text(f"Cantidad{n}", line(n, 10, 40))
        form.text(f"Precio{n}", line(n, 55, 40))
        form.total(f"Importe{n}", line(n), f'AFSimple_Calculate("PRD", "Cantidad{n}, Precio{n}")')
    form.total("Total", line(3), 'AFSimple_Calculate("SUM", "Importe1, Importe2")')
    rows = [{"Cantidad": "2", "Precio": "1.25"}, {"Cantidad": "3", "Precio": "10"}]
    document = form.adopt().fill({"rows": rows})
    assert [result(document, row) for row in (1, 2, 3)] == [("2.50",), ("30",), ("32.50",)]
    assert result(form.fill({"rows": rows[:1]}), 3) == ("2.50",)
    longer = form.fill({"rows": rows * 2})
    assert (result(longer, 3), longer.pages) == (("", *["field.not-calculated"] * 3), 2)
