from dataclasses import replace
from math import ceil

from hypothesis import given, settings
from hypothesis import strategies as st

from sci_forms.mapping.spec import Box, Column, Signature, Table, Text
from sci_forms.selection.content import Signatory
from tests.support.layouts import data_marks, extent, is_inside, letters, notes, overlaps, pages_for

COLUMNS = (Column(x=40, width=60, label="A", value=("a",)), Column(x=100, width=200, label="B", value=("b",)))
cells = st.builds(
    lambda words, times: " ".join(words * times),
    st.lists(st.text("abmÁñ1", min_size=1, max_size=25), max_size=5),
    st.sampled_from([1, 1, 1, 4, 40]),
)


def table(rows=5, height=14, y=100, **more):
    box = Box(40, y, 260, rows * height)
    return Table(
        **{"box": box, "rows": rows, "columns": COLUMNS, "value": ("list",), "label": "Tabla"} | more
    )


def short(count, prefix="r"):
    return [(f"{prefix}{n}", "texto") for n in range(count)]


def column_text(pages, column):
    marks = (mark for page in pages for mark in data_marks(page))
    return "".join(mark.text for mark in marks if column.x <= mark.x < column.x + column.width)


@settings(max_examples=150)
@given(
    st.lists(st.tuples(cells, cells), min_size=1, max_size=30),
    st.integers(1, 12),
    st.floats(15, 45),
    st.booleans(),
)
def test_any_rows_are_placed_once_in_order_and_clear_of_every_rule(rows, count, height, ruled):
    block = table(count, height) if ruled else replace(table(count, height), rows=0)
    pages = pages_for((block, rows))
    for index, column in enumerate(COLUMNS):
        assert letters(column_text(pages, column)) == letters("".join(row[index] for row in rows))
    for page in pages:
        assert page.blank_page == 1
        assert not overlaps(page)
        for mark in data_marks(page):
            column = COLUMNS[mark.x >= 100]
            row = (extent(mark)[1] - 100) // height
            cell = Box(column.x, 100 + row * height, column.width, height)
            assert is_inside(mark, cell if ruled else cell._replace(y=100, height=count * height))
            assert mark.size >= 7


@given(st.integers(1, 200), st.integers(1, 30))
def test_short_records_take_exactly_the_pages_that_they_need(records, rows):
    assert len(pages_for((table(rows), short(records)))) == ceil(records / rows)


def test_a_record_moves_whole_to_the_next_page():
    pages = pages_for((table(5), [*short(4), ("largo", "uno\ndos\ntres")]))
    assert [mark.text for mark in data_marks(pages[1])] == ["largo", "uno", "dos", "tres"]


def test_a_record_taller_than_the_table_starts_in_the_space_that_is_left():
    pages = pages_for((table(5), [*short(2), ("largo", "\n".join("abcdefgh"))]))
    assert [[mark.text for mark in data_marks(page)][-1] for page in pages] == ["c", "h"]


def test_a_table_shrinks_to_save_a_page_but_not_otherwise():
    row = ("x", " ".join(["palabra"] * 13))
    assert {mark.size for mark in data_marks(pages_for((table(9), [row] * 2))[0])} == {9}
    assert len(pages_for((table(9, min_size=9), [row] * 3))) == 2
    assert len(pages_for((table(9), [row] * 3))) == 1


def test_a_frequency_shrinks_rather_than_breaks_and_breaks_only_at_a_slash():
    def printed(text):
        return [mark.text for mark in data_marks(pages_for((table(5), [(text, "")]))[0])]

    assert printed("154.250/59.25") == ["154.250/59.25"]
    assert printed("154.250/159.250/151.100") == ["154.250/", "159.250/", "151.100"]


def test_tables_of_one_page_share_copies_that_follow_it_and_repeat_only_header_and_signature():
    pages = pages_for(
        (Text(box=Box(40, 40, 200, 14), repeat=True), "cabecera"),
        (Text(box=Box(40, 60, 200, 14)), "cuerpo"),
        (table(5), short(11, "a")),
        (table(5, y=300, value=("other",), label="Otra"), short(6, "b")),
        (Signature(box=Box(40, 600, 200, 40)), (Signatory("Ana", "Ana"),)),
        (Text(box=Box(40, 60, 200, 14), page=2), "segunda"),
    )
    assert [page.blank_page for page in pages] == [1, 1, 1, 2]
    printed = [{mark.text for mark in data_marks(page)} for page in pages]
    assert printed[1] == {"cabecera", "Ana", "texto", "b5", "a5", "a6", "a7", "a8", "a9"}
    assert printed[2] == {"cabecera", "Ana", "texto", "a10"}
    assert notes(pages[1]) == "Tabla, Otra: viene de la pág. 1 · Tabla: continúa en la pág. 3"


def test_a_list_fills_the_next_pages_table_before_any_copy():
    chain = [table(3), table(2, page=2)]
    assert [page.blank_page for page in pages_for(*((t, short(5)) for t in chain))] == [1, 2]
    pages = pages_for(*((t, short(6)) for t in chain))
    assert [page.blank_page for page in pages] == [1, 2, 2]
    assert column_text(pages, COLUMNS[0]) == "r0r1r2r3r4r5"


def test_unequal_rows_are_followed():
    marks = data_marks(pages_for((replace(table(), rows=0, row_edges=(100, 114, 150, 170)), short(3)))[0])
    assert [round(mark.baseline) for mark in marks if mark.x < 100] == [110, 135, 163]


def test_a_column_without_room_goes_to_the_sheet_with_its_record():
    block = table(columns=(COLUMNS[0], Column(label="Notas")))
    _, sheet = pages_for((block, [("LAN-01", ""), ("LAN-02", "sin motor")]))
    assert [mark.text for mark in data_marks(sheet)] == ["2) [LAN-02] Notas: sin motor"]


def test_rows_too_low_for_any_text_lose_nothing():
    _, sheet = pages_for((table(5, height=4), [("uno", "dos")]))
    assert [mark.text for mark in data_marks(sheet)] == ["1) A: uno · B: dos"]


def test_a_table_without_a_title_is_named_by_its_heads():
    assert notes(pages_for((table(5, label=""), short(6)))[0]) == "A … B: continúa en la pág. 2"
