from hypothesis import given, settings
from hypothesis import strategies as st

from sci_forms.layout.text import Room
from sci_forms.layout.wrap import Widths, wrap
from sci_forms.mapping.spec import Box, PageNumber, Text
from tests.support.layouts import METRICS, data_marks, is_inside, letters, notes, overlaps, pages_for

words = st.text("abcdeÁñç(\\)1.-", min_size=1, max_size=9) | st.text("mw", min_size=30, max_size=90)
gaps = st.sampled_from([" ", " ", " ", "  ", "\n", "\n\n", "\n- ", "\n    "])
texts = st.builds(
    lambda pairs, times: ("".join(word + gap for word, gap in pairs) * times).strip(),
    st.lists(st.tuples(words, gaps), min_size=1, max_size=25),
    st.sampled_from([1, 1, 3, 12, 60]),
)
boxes = st.builds(Box, st.just(40), st.just(60), st.floats(1, 500), st.floats(1, 250))
BOX = Box(40, 60, 300, 40)


def numbered(count):
    return " ".join(f"p{n:04}" for n in range(count))


def most_that_fit(block):
    return next(count for count in range(1, 2000) if len(pages_for((block, numbered(count + 1)))) > 1)


@settings(max_examples=250)
@given(
    texts, boxes, st.sampled_from([0, 0, 30]), st.sampled_from([0, 0, 3]), st.sampled_from(["left", "right"])
)
def test_any_text_is_placed_once_in_order_and_inside_its_box(text, box, indent, ruled, align):
    pages = pages_for((Text(box=box, indent=indent, lines=ruled, align=align, label="Bloque"), text))
    assert letters("".join(mark.text for page in pages for mark in data_marks(page))) == letters(text)
    for page in pages:
        area = box if page.blank_page else Box(30, 30, 552, 720)
        assert all(is_inside(mark, area) and mark.size >= 7 for mark in data_marks(page))
        assert not overlaps(page)
    assert all(data_marks(page) for page in pages[1:])
    assert sum(bool(page.blank_page) for page in pages) <= 2


@given(texts, boxes)
def test_a_page_is_added_only_when_the_smallest_size_does_not_fit(text, box):
    room = Room(box, METRICS.regular)
    fits = len(room.wrap(text, 7)) <= room.capacity(7)
    assert (len(pages_for((Text(box=box), text))) == 1) == fits


@given(st.lists(words, min_size=1, max_size=30), st.floats(20, 300))
def test_only_a_word_wider_than_the_line_is_broken(typed, width):
    printed = [
        word for line in wrap(" ".join(typed), METRICS.regular, 9, width) for word in line.text.split()
    ]
    if all(METRICS.regular.of(word) * 9 <= width for word in typed):
        assert printed == typed
    assert "".join(printed) == "".join(typed)


def test_one_word_too_many_continues_on_a_copy_and_both_ends_say_so():
    block = Text(box=BOX, label="Notas")
    count = most_that_fit(block) + 1
    first, second = pages_for(
        (block, numbered(count)), (Text(box=Box(40, 20, 200, 14), repeat=True), "Cabecera")
    )
    assert second.blank_page == 1
    assert (notes(first), notes(second)) == ("continúa en la pág. 2", "viene de la pág. 1")
    body = [mark.text for page in (first, second) for mark in data_marks(page) if mark.text != "Cabecera"]
    assert " ".join(body) == numbered(count)
    assert "Cabecera" in [mark.text for mark in data_marks(second)]


def test_a_one_line_box_continues_on_a_sheet_and_not_on_twenty_copies():
    pages = pages_for((Text(box=Box(40, 60, 300, 13), block="13", label="Canales"), numbered(400)))
    assert [page.blank_page for page in pages] == [1, 0]
    assert notes(pages[0]) == "continúa en la pág. 2"
    headings = [mark.text for mark in pages[1].marks if getattr(mark, "bold", False)]
    assert "13. Canales (viene de la pág. 1)" in headings
    assert "SCI-999 · Hoja de continuación" in headings
    assert "Página 2 de 2" in headings


def test_a_block_without_a_box_is_announced_in_the_margin():
    first, sheet = pages_for((Text(block="13", label="Canales"), "Canal uno"))
    assert notes(first) == "13. Canales: continúa en la pág. 2"
    assert [mark.text for mark in data_marks(sheet)] == ["Canal uno"]


def test_a_header_too_long_for_every_page_is_given_whole_once():
    name = numbered(60)
    blocks = [
        (Text(box=Box(40, 20, 300, 14), label="Nombre", repeat=True, page=page), name) for page in (1, 2)
    ]
    first, second, sheet = pages_for(*blocks)
    assert notes(first) == notes(second) == "continúa en la pág. 3"
    assert " ".join(mark.text for mark in data_marks(sheet)) == name


def test_text_shrinks_before_it_overflows_and_a_mapping_may_lower_the_floor():
    count = most_that_fit(Text(box=BOX))
    assert {mark.size for mark in data_marks(pages_for((Text(box=BOX), numbered(count)))[0])} == {7}
    assert most_that_fit(Text(box=BOX, min_size=5)) > count


def test_list_items_hang_and_indents_are_kept():
    lines = wrap("Plan:\n- uno dos tres cuatro cinco\n    sub", METRICS.regular, 10, 90)
    assert lines[1].text.startswith("- uno")
    assert lines[2].indent == METRICS.regular.of("- ") * 10
    assert (lines[-1].text, lines[-1].indent) == ("sub", METRICS.regular.of("    ") * 10)


def test_a_comb_takes_one_character_in_each_cell():
    marks = data_marks(pages_for((Text(box=Box(100, 60, 60, 14), comb=5), "12-345"))[0])
    assert [(mark.text, int((mark.x - 100) // 12)) for mark in marks] == list(
        zip("12345", range(5), strict=True)
    )


def test_every_page_is_renumbered_over_what_the_blank_prints():
    number = PageNumber(box=Box(40, 700, 90, 14), cover=True)
    block = Text(box=BOX)
    pages = pages_for((number, None), (block, numbered(most_that_fit(block) + 1)))
    for index, page in enumerate(pages, 1):
        assert page.marks[0].box == number.box
        assert f"Página {index} de 2" in [getattr(mark, "text", "") for mark in page.marks[1:]]


def test_a_telephone_in_a_list_stays_whole_unless_that_costs_a_line():
    def lines(text, characters):
        return [line.text for line in wrap(text, Widths(dict.fromkeys(text, 1)), 1, characters)]

    assert lines("Ana Paz · 555 0100", 14) == ["Ana Paz ·", "555 0100"]
    assert lines("Ana Paz · 555 0100 · Canal 2", 16) == ["Ana Paz · 555", "0100 · Canal 2"]
