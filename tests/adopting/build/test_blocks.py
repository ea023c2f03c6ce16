"""The third step alone: blocks from what was named."""

from dataclasses import replace

from sci_forms.adopting.build.blocks import build
from sci_forms.adopting.build.rows import with_rows
from sci_forms.adopting.name.known_forms import every_form, pattern_of
from sci_forms.adopting.name.naming import name
from sci_forms.adopting.placement import boxes_of, first_path
from sci_forms.mapping import spec
from sci_forms.mapping.edition import load_edition
from tests.support.drawn_blanks import communications, titled


def built(sheet, known):
    layout, pattern = sheet.layout(), pattern_of(known, load_edition().schema)
    return build(layout, name(layout, pattern), pattern, "es")


def test_a_block_keeps_what_the_known_one_says_but_for_its_place():
    known = every_form()["ofda/205"]
    styled = [replace(b, align="right") if first_path(b) == "incident.name" else b for b in known.blocks]
    blocks = built(communications(), replace(known, blocks=tuple(styled))).blocks
    (block,) = (block for block in blocks if first_path(block) == "incident.name")
    assert (block.align, block.label, round(block.box.right)) == ("right", "Nombre del Incidente", 219)


def test_a_missing_list_is_kept_without_a_box_and_a_missing_header_is_not_asked():
    result = built(titled(205), every_form()["ofda/205"])
    assert "period.channels" in [first_path(block) for block in result.blocks if not boxes_of(block)]
    assert "period.start" in [first_path(block) for block in result.not_asked]


def test_a_doubt_goes_into_the_column_that_it_is_about():
    sheet = communications(heads=("Sistema", "Canal", "Personal que lo ocupa", "Observaciones"))
    (table,) = (b for b in built(sheet, every_form()["ofda/205"]).blocks if isinstance(b, spec.Table))
    assert {column.label: column.doubt for column in table.columns if column.doubt} == {
        "Personal que lo ocupa": "wording"
    }


def test_even_rows_are_counted_and_uneven_ones_listed():
    table = spec.Table(value=("resources",), columns=(spec.Column(value=("id",)),))
    assert with_rows(table, 40, 580, (100, 120, 140, 160)).rows == 3
    assert with_rows(table, 40, 580, (100, 120, 150, 160)).row_edges == (100, 120, 150, 160)
