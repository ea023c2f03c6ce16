"""Correcting a blank: what is saved, what is kept, and what then prints."""

import re
from collections import Counter
from itertools import pairwise

import pytest

from sci_forms import SciFormsError
from sci_forms.api.blanks.corrections import Correction
from sci_forms.api.blanks.editor import BlankEditor
from sci_forms.api.blanks.offers import pattern_for
from sci_forms.api.blanks.outline import offers_for
from sci_forms.api.blanks.parts import Address
from sci_forms.api.blanks.tables import areas_on
from sci_forms.api.blanks.wording import Wording
from sci_forms.mapping.edition import load_edition
from sci_forms.mapping.load import load_mapping
from sci_forms.mapping.spec import Box
from tests.app.blanks_helpers import (
    CHANNELS,
    FREE_CELL,
    NAME,
    add_by_hand,
    adopted,
    blank_205,
    block_of,
    edit,
    filled,
    row_cells,
    scan_of,
)
from tests.support.drawn_blanks import Sheet
from tests.support.incidents import codes
from tests.support.pdfs import page_texts, text_in

CELL = Box(*FREE_CELL)
TABLE = "Distribución de Canales"
SAFETY = "{label: Aviso, value: period.safety_message}"


class Hand:
    """Corrects by the names on the screen."""

    def __init__(self, path):
        self.path, self.editor = path, BlankEditor(path, lambda path: path)

    def item(self, name):
        return next(item for item in self.editor.view("es").items if name in item.name)

    def offer(self, name):
        return next(offer.key for offer in self.editor.offers(None, "es") if offer.name == name)

    def do(self, action, name="", version=None, **more):
        part = Address.of(self.item(name).id) if name else None
        return self.editor.correct(
            Correction(action, part, **({"page": 1} | more)), version or self.editor.view("es").version
        )

    def refusal(self, *arguments, **more):
        before = self.path.read_bytes()
        with pytest.raises(SciFormsError) as raised:
            self.do(*arguments, **more)
        assert self.path.read_bytes() == before
        return codes(raised.value.findings)


@pytest.fixture
def hand(folder, tmp_path):
    return Hand(adopted(folder, tmp_path))


def by_hand(folder, pdf, blocks):
    """An edition whose 205 was never adopted, only written."""
    (folder / "sci-agencia").mkdir()
    (folder / "sci-agencia" / "edition.yaml").write_text("based_on: ofda\n")
    (folder / "sci-agencia" / "ours.pdf").write_bytes(pdf)
    path = folder / "sci-agencia" / "sci-205.yaml"
    path.write_bytes(f"form: '205'\nblank: ours.pdf\neach: period\n{blocks}".encode())
    return Hand(path)


def test_only_the_corrected_line_changes(hand):
    add_by_hand(hand.path, '{label: "Aviso", value: period.safety_message, size: 8.50}  # de la jefa')
    before = hand.path.read_text("utf-8").splitlines()
    hand.do("draw", "Aviso", box=CELL)
    after = hand.path.read_text("utf-8").splitlines()
    (changed,) = (new for old, new in zip(before, after, strict=True) if old != new)
    kept = '{label: "Aviso", value: period.safety_message, size: 8.50, box: [40, 320, 270, 40]} # de la jefa'
    assert " ".join(changed.split()) == f"- {kept}"


@pytest.mark.parametrize("action", ["confirm", "take-off", "leave-out", "adjust"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_no_comment_is_lost_with_a_key_or_a_block(folder, action, line_end):
    blocks = """blocks:
# uno
- label: Aviso  # dos
  value: period.safety_message
  box:  # tres
  - 40  # cuatro
  - 320
  - 270
  - 40
  doubt: wording  # cinco
# seis
- {label: 'Canal #3', value: incident.name, box: [40, 84, 170, 20]}
# siete
size: 10  # ocho
"""
    hand = by_hand(folder, blank_205().data(), blocks.replace("\n", line_end))
    hand.do(action, "Aviso", box=CELL._replace(x=50))
    text = hand.path.read_bytes().decode()
    for word in ("uno", "dos", "tres", "cuatro", "cinco", "seis", "siete", "ocho"):
        assert text.count(f"# {word}{line_end}") == 1
    mapping = load_mapping(hand.path)
    assert (mapping.size, mapping.blocks[-1].label) == (10, "Canal #3")
    assert not any(block.doubt for block in mapping.blocks)


@pytest.mark.parametrize("blocks", ["", "blocks: []\n", "blocks: [{value: period.number}]\n"])
def test_a_block_is_added_however_the_list_was_typed(folder, blocks):
    hand = by_hand(folder, blank_205().data(), blocks)
    hand.do("add", offer=hand.offer("Nombre del incidente"), box=CELL)
    assert text_in(filled(folder), 1, CELL) == NAME


def test_a_change_that_an_alias_would_spread_is_refused(folder):
    hand = by_hand(
        folder, blank_205().data(), "blocks:\n  - &one {label: Aviso, value: incident.name}\n  - *one\n"
    )
    assert hand.refusal("draw", "Aviso", box=CELL) == ["app-blanks.not-saved"]


def test_a_block_on_a_fillable_field_can_be_moved(folder):
    sheet = blank_205()
    sheet.field("nombre", 44, 84, 170, 20)
    hand = by_hand(folder, sheet.data(), "blocks:\n  - {label: Aviso, value: incident.name, field: nombre}\n")
    assert hand.item("Aviso").box == pytest.approx((44, 84, 170, 20))
    hand.do("adjust", "Aviso", box=CELL)
    assert text_in(filled(folder), 1, CELL) == NAME


def test_an_edit_made_meanwhile_is_kept_with_the_correction(hand):
    shown, name = hand.editor.view("es").version, Address.of(hand.item("Nombre del Incidente").id)
    add_by_hand(hand.path, SAFETY)  # every block now has another place in the list
    hand.editor.correct(Correction("adjust", name, box=CELL), shown)
    assert block_of(hand.path, "incident.name").box == CELL
    assert block_of(hand.path, "period.safety_message").box is None


def test_an_edit_of_the_same_block_is_not_overwritten(hand):
    shown = hand.editor.view("es").version
    edit(hand.path, "value: incident.name,", "value: incident.name, align: right,")
    assert hand.refusal("adjust", "Nombre del", shown, box=CELL) == ["app-blanks.changed-meanwhile"]


def test_undo_never_takes_back_another_programs_edit(hand):
    hand.do("adjust", "Nombre del", box=CELL)
    add_by_hand(hand.path, SAFETY)
    assert not hand.editor.view("es").can_undo
    with pytest.raises(SciFormsError):
        hand.editor.undo()
    assert "Aviso" in hand.path.read_text("utf-8")


def test_what_cannot_print_is_refused(hand):
    assert hand.refusal("draw", "Nombre del", box=Box(700, 10, 50, 50)) == ["app-blanks.too-small"]
    assert hand.refusal("rows", TABLE, number=50) == ["app-blanks.too-many-rows"]
    assert hand.refusal("draw", "Nombre del", box=CELL, page=2) == ["app-blanks.changed-meanwhile"]


def test_text_stands_on_ruled_lines_and_shrinks_only_while_its_box_is_low(hand):
    hand.do("draw", "Nombre del", box=Box(40, 400, 540, 80))
    assert block_of(hand.path, "incident.name").lines == 4
    hand.do("adjust", "Nombre del", box=CELL._replace(height=8))
    assert block_of(hand.path, "incident.name").min_size < 7
    hand.do("adjust", "Nombre del", box=CELL)
    block = block_of(hand.path, "incident.name")
    assert (block.lines, block.min_size) == (0, None)


def test_what_loses_its_box_to_another_meaning_still_prints(hand, folder):
    box = hand.item("Nombre del").box
    hand.do("mean", "Nombre del", offer=hand.offer("Mensaje general de seguridad"))
    pdf = filled(folder, safety_message="Use casco")
    assert text_in(pdf, 1, box) == "Use casco"
    assert f"Nombre del Incidente (viene de la pág. 1) {NAME}" in page_texts(pdf)[1]


def test_a_date_and_its_time_get_a_box_each(hand, folder):
    box = hand.item("de inicio").box
    hand.do("split", "de inicio")
    hand.do("draw", "solo la hora", box=CELL)
    pdf = filled(folder, start="2026-03-01 06:30", end="2026-03-01 18:00")
    assert [text_in(pdf, 1, each) for each in (box, CELL)] == ["01/03/2026", "06:30"]


def test_a_signers_details_can_print_apart(hand, folder):
    signature = hand.item("Preparado por").box
    hand.do("caption", "Preparado por", ticked=("position",))
    hand.do("add", offer=hand.offer("Preparado por · Nombre"), box=CELL)
    pdf = filled(folder, communications={"prepared_by": {"name": "Ana Ejemplo", "position": "Radista"}})
    assert [text_in(pdf, 1, box) for box in (CELL, signature)] == ["Ana Ejemplo", "Radista"]


def test_the_options_of_a_choice_are_placed_one_by_one(folder):
    options = "[{equals: uno, label: Uno}, {equals: dos, label: Dos}]"
    choice = f"{{kind: choice, label: Aviso, value: period.safety_message, options: {options}}}"
    hand = by_hand(folder, blank_205().data(), f"blocks:\n  - {choice}\n")
    square = Box(330, 330, 10, 10)
    hand.do("draw", "Dos", box=square)
    assert (hand.item("Uno").state, hand.item("Dos").state) == ("unplaced", "placed")
    assert text_in(filled(folder, safety_message="dos"), 1, square.inset(-3, -3)) == "X"


def test_a_column_that_the_blank_lacks_joins_another(hand, folder):
    hand.do("take-off", "Ubicación")
    hosts = {host.name: host.key for host in hand.item("Ubicación").columns}
    hand.do("join", "Ubicación", offer=hosts["Observaciones"])
    pdf = filled(folder)
    assert [text_in(pdf, 1, cell) for cell in row_cells(0)[3:]] == ["", "Directo / Puente"]
    assert len(page_texts(pdf)) == 1


def test_a_list_goes_on_in_a_second_table_also_after_a_column_is_added(hand, folder):
    hand.do("copy", TABLE, box=Box(40, 400, 540, 80))
    hand.do("assign", TABLE, number=4, label="Clave")
    pdf = filled(folder, channels=[CHANNELS[0] | {"system": f"Radio{n}"} for n in range(5)])
    first, second = (text_in(pdf, 1, box) for box in ((40, 180, 108, 60), (40, 400, 108, 80)))
    assert (first, second) == ("Radio0 Radio1 Radio2", "Radio3 Radio4")


def test_a_moved_table_takes_its_columns_along(hand, folder):
    box = hand.item(TABLE).box
    hand.do("adjust", TABLE, box=box._replace(x=box.x - 20, y=500))
    assert text_in(filled(folder), 1, (128, 498, 108, 24)) == "Canal 7"


def test_undoing_a_field_of_our_own_takes_it_out_of_the_edition(hand):
    edition = hand.path.with_name("edition.yaml")
    before = edition.read_bytes()
    hand.do("add", label="Oficio", box=CELL)
    assert "Oficio" in edition.read_text("utf-8")
    hand.editor.undo()
    assert edition.read_bytes() == before
    assert hand.refusal("add", label="?", box=CELL) == ["app-blanks.name-taken"]


@pytest.mark.parametrize("is_scan", [False, True])
def test_a_table_is_found_with_unequal_rows_and_without_its_heads(folder, tmp_path, is_scan):
    sheet, edges = Sheet(), (200, 220, 260, 280, 330)
    sheet.table(180, ("Primera columna", "Segunda columna", "Tercera columna"), rows=0)
    for top, bottom in pairwise(edges):
        for x in (40, 220, 400):
            sheet.cell(x, top, 180, bottom - top)
    sheet.cell(40, 336, 540, 40, "Notas")
    data = scan_of(sheet, tmp_path) if is_scan else sheet.data()
    hand = by_hand(folder, data, "")
    assert areas_on(hand.editor.measures(1))[0] == pytest.approx((40, 200, 540, 130), abs=3)
    hand.do("add", offer=hand.offer("Canales"), box=Box(37, 178, 545, 153))
    table = hand.item(TABLE)
    assert table.row_edges == pytest.approx(edges, abs=1.5)
    assert [strip.offer for strip in table.strips] == ["", "", ""]  # five columns: nothing is guessed


def test_a_table_of_typed_lines_has_a_column_for_each(folder):
    sheet = Sheet()
    for y in (220, 240, 260):
        for left, right in ((40, 200), (212, 300), (312, 560)):
            sheet.line(left, y, right, y)
    hand = by_hand(folder, sheet.data(), "")
    hand.do("add", offer=hand.offer("Canales"), box=Box(40, 200, 520, 60))
    table = hand.item(TABLE)
    assert [strip.left for strip in table.strips] == pytest.approx([41, 207, 307], abs=1)
    assert len(table.row_edges) == 4


def test_no_two_meanings_of_a_built_in_form_read_the_same():
    edition = load_edition("ofda")
    for number in edition.forms():
        pattern = pattern_for(edition.mapping(number), edition)
        wording = Wording(pattern, "es")
        told = [(offer.kind, offer.name, offer.meaning) for offer in offers_for([], pattern, wording)]
        assert [each for each, count in Counter(told).items() if count > 1] == [], number
        assert [each for each in told if re.search(r"Sin nombre|[a-z][._][a-z]", each[1])] == [], number
