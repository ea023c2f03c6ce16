import re
from collections import Counter
from itertools import count

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sci_forms.layout.marks import Words
from sci_forms.mapping.spec import Box, Chart
from sci_forms.selection.content import Card, OrgChart
from tests.support.charts import cards_on, reporting_lines
from tests.support.layouts import data_marks, is_inside, overlaps, pages_for

LANDSCAPE, PORTRAIT = Box(30, 70, 570, 440), Box(30, 70, 533, 600)
shapes = st.recursive(st.just([]), lambda below: st.lists(below, max_size=7), max_leaves=40)
boxes = st.builds(Box, st.just(30), st.just(60), st.floats(220, 550), st.floats(220, 650))


def chart_of(commanders, staff, sections, words=2):
    """A title such as `t7` tells each post. Those under the first section who lead others are branches."""
    titles, names = count(), count()

    def card(below=(), is_branch=False, has_branches=False):
        title, text = f"t{next(titles)}", " ".join(f"n{next(names)}" for _ in range(words))
        return Card(title, text, tuple(card(each, has_branches and bool(each)) for each in below), is_branch)

    command = tuple(card() for _ in range(commanders))
    line = tuple(card(below, has_branches=index == 0) for index, below in enumerate(sections))
    return OrgChart(command, tuple(map(card, staff)), line, "t" * (commanders > 1)), next(names)


def true_lines(chart):
    waiting = [Card(chart.heading or chart.command[0].title, "", chart.staff + chart.sections)]
    while waiting:
        superior = waiting.pop()
        yield from ((superior.title, card.title) for card in superior.under)
        waiting += superior.under


def title(card):
    return card.words.split()[0]


def drawn_lines(pages):
    return [(title(above), title(below)) for page in pages for above, below in reporting_lines(page)]


@settings(max_examples=120)
@given(
    st.integers(1, 5), st.lists(shapes, max_size=5), st.lists(shapes, max_size=6), boxes, st.integers(1, 6)
)
def test_every_drawn_line_is_a_reporting_line_and_every_post_has_one_box(
    commanders, staff, sections, box, words
):
    chart, total = chart_of(commanders, staff, sections, words)
    pages = pages_for((Chart(box=box), chart))
    assert all(page.blank_page for page in pages)
    assert sorted(drawn_lines(pages)) == sorted(true_lines(chart))
    printed = Counter(word for page in pages for mark in data_marks(page) for word in mark.text.split())
    assert all(printed[f"n{number}"] == 1 for number in range(total))
    for page in pages:
        assert not overlaps(page)
        inside = [m for m in page.marks if isinstance(m, Words) and box.y < m.baseline < box.bottom]
        assert all(is_inside(mark, box) and mark.size >= 8 for mark in inside)


@given(st.lists(shapes, min_size=1, max_size=6), boxes)
def test_a_part_that_continues_has_a_true_reference_at_both_ends(sections, box):
    pages = pages_for((Chart(box=box), chart_of(1, [[[]] * 6], sections)[0]))
    ends = {"Ver": [], "viene de la": []}
    for number, page in enumerate(pages, 1):
        for card in cards_on(page):
            assert card.is_echo == ("viene" in card.notes)
            for wording, other in re.findall(r"(Ver|viene de la) pág\. (\d+)", card.notes):
                origin, part = (number, int(other)) if wording == "Ver" else (int(other), number)
                ends[wording].append((title(card), origin, part))
    assert sorted(ends["Ver"]) == sorted(ends["viene de la"])


@pytest.mark.parametrize("box", [LANDSCAPE, PORTRAIT])
@pytest.mark.parametrize("branches", [2, 3, 5])
def test_the_first_page_has_command_staff_sections_and_the_branches_side_by_side(branches, box):
    operations = [[], *[[[]] * 7] * branches]
    chart, _ = chart_of(3, [[], [], [[]] * 6], [operations, [[]] * 4, [[]] * 5, [[]] * 2], words=12)
    pages = pages_for((Chart(box=box), chart))
    assert len(pages) > 1
    first = {title(card): card.box for card in cards_on(pages[0]) if not card.is_echo}
    assert {card.title for card in chart.staff + chart.sections} <= set(first)
    assert len({first[card.title].y for card in chart.sections[0].under if card.is_branch}) == 1


def test_sixty_people_take_at_most_two_landscape_pages():
    chart, total = chart_of(3, [[]] * 4, [[[[]] * 5] * 5, [[]] * 6, [[[]] * 3] * 2, [[]] * 5], words=1)
    assert total == 60
    assert len(pages_for((Chart(box=LANDSCAPE), chart))) <= 2


@pytest.mark.parametrize("shape", ["chain", "crowd"])
def test_a_very_deep_or_very_wide_organisation_is_still_a_true_tree(shape):
    cards = tuple(Card(f"t{number}", "") for number in range(1, 1200 if shape == "chain" else 300))
    if shape == "chain":
        top = cards[0]
        for card in cards[1:]:
            top = card._replace(under=(top,))
        cards = (top,)
    chart = OrgChart((Card("t0", ""),), (), cards)
    assert sorted(drawn_lines(pages_for((Chart(box=PORTRAIT), chart)))) == sorted(true_lines(chart))


@pytest.mark.parametrize(("box", "words"), [(Box(30, 70, 400, 30), 1), (Box(30, 70, 160, 160), 200)])
def test_a_box_too_small_for_the_chart_or_for_one_card_gives_a_list_on_the_sheet(box, words):
    chart, total = chart_of(1, [], [[[]]], words)
    _, sheet = pages_for((Chart(box=box), chart))
    listed = [mark for mark in data_marks(sheet) if mark.text.startswith("•")]
    assert [mark.text[:4] for mark in listed] == ["• t0", "• t1", "• t2"]
    assert listed[0].x < listed[1].x < listed[2].x
    assert len(re.findall(r"n\d+", " ".join(mark.text for mark in data_marks(sheet)))) == total
