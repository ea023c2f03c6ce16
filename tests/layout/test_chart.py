from collections import Counter
from itertools import combinations, count

from hypothesis import given, settings
from hypothesis import strategies as st

from sci_forms.layout.marks import Frame, Words
from sci_forms.mapping.spec import Box, Chart
from sci_forms.selection.content import Card, OrgChart
from tests.support.layouts import data_marks, is_inside, overlaps, pages_for

shapes = st.recursive(st.just([]), lambda below: st.lists(below, max_size=7), max_leaves=40)
boxes = st.builds(Box, st.just(30), st.just(60), st.floats(150, 550), st.floats(150, 650))


def chart_of(commanders, staff, sections, words=2):
    numbers = count()

    def card(below=()):
        return Card(
            "Jefe de la Unidad", " ".join(f"n{next(numbers)}" for _ in range(words)), tuple(map(card, below))
        )

    chart = OrgChart(*(tuple(map(card, level)) for level in ([[]] * commanders, [[]] * staff, sections)))
    return chart, next(numbers)


@settings(max_examples=100)
@given(
    st.integers(1, 12),
    st.integers(0, 12),
    st.lists(shapes, max_size=6),
    boxes,
    st.sampled_from([2, 2, 2, 150]),
)
def test_everyone_is_drawn_once_in_a_card_of_their_own(commanders, staff, sections, box, words):
    chart, total = chart_of(commanders, staff, sections[: 6 if words == 2 else 1], words)
    pages = pages_for((Chart(box=box, label="Organigrama"), chart))
    printed = Counter(word for page in pages for mark in data_marks(page) for word in mark.text.split())
    assert all(printed[f"n{number}"] == 1 for number in range(total))
    for page in pages:
        assert not overlaps(page)
        assert all(is_inside(mark, box) and mark.size >= 7 for mark in data_marks(page))
        frames = [mark.box.inset(0.1, 0.1) for mark in page.marks if isinstance(mark, Frame)]
        for a, b in combinations(frames, 2):
            assert a.right <= b.x or b.right <= a.x or a.bottom <= b.y or b.bottom <= a.y


def test_sixty_people_take_at_most_two_landscape_pages():
    chart, total = chart_of(3, 4, [[[[]] * 5] * 5, [[]] * 6, [[[]] * 3] * 2, [[]] * 5], words=1)
    assert total == 60
    assert len(pages_for((Chart(box=Box(30, 70, 732, 440)), chart))) <= 2


def test_a_box_too_small_for_a_chart_gives_a_list_on_the_sheet():
    chart, _ = chart_of(1, 0, [[[]]], words=1)
    _, sheet = pages_for((Chart(box=Box(30, 70, 400, 30)), chart))
    listed = [mark for mark in sheet.marks if isinstance(mark, Words) and mark.text.startswith("•")]
    assert [mark.text[-2:] for mark in listed] == ["n0", "n1", "n2"]
    assert listed[0].x < listed[1].x < listed[2].x
