"""A page's rules and unused boxes, from what it draws and from a scan's picture."""

import math

import pytest

import sci_forms
from sci_forms.adopting.measuring import page_rules, unused_boxes
from sci_forms.mapping import spec
from tests.support.drawn_blanks import communications, scanned
from tests.support.incidents import codes

LEVEL, UPRIGHT = (70, 110, 150, 160, 180, 200, 220, 240, 250, 300), (40, 148, 256, 364, 472, 580)


@pytest.fixture
def blank(tmp_path):
    return communications().save(tmp_path / "ours.pdf")


def crossing(rules, at):
    return sorted(rule.at for rule in rules if rule.start <= at < rule.end)


def test_drawn_rules_are_given_in_points(blank):
    rules = page_rules(blank.read_bytes(), 1)
    assert not rules.is_scan
    assert crossing(rules.level, 300) == pytest.approx(LEVEL, abs=0.5)
    assert crossing(rules.upright, 210) == pytest.approx(UPRIGHT, abs=0.5)


@pytest.mark.parametrize(("is_grainy", "degrees"), [(False, 0), (True, 0.7)])
def test_a_scans_rules_are_found_where_its_picture_has_them(blank, is_grainy, degrees):
    rules = page_rules(scanned(blank, grainy=is_grainy).data(), 1)
    assert rules.is_scan
    slope = math.tan(math.radians(degrees))  # about the middle of the page, at 306, 396
    for x in (100, 300, 550):
        assert crossing(rules.level, x) == pytest.approx([y - (x - 306) * slope for y in LEVEL], abs=1.5)
    assert crossing(rules.upright, 210) == pytest.approx([x + (210 - 396) * slope for x in UPRIGHT], abs=1.5)


def test_unused_boxes_have_their_labels_and_leave_out_what_is_taken(blank):
    taken = [spec.Text(value=("incident.name",), box=spec.Box(41, 84, 178, 25))]
    every, rest = (
        [block.label for block in unused_boxes(blank.read_bytes(), 1, blocks)] for blocks in ([], taken)
    )
    assert {"Nombre del Incidente", "Canal", "Preparado por"} <= set(every)
    assert rest == [label for label in every if label != "Nombre del Incidente"]


def test_a_scans_unused_boxes_keep_clear_of_its_labels(blank):
    boxes = [block.box for block in unused_boxes(scanned(blank).data(), 1)]
    (first,) = (box for box in boxes if box.right < 222 and box.bottom < 112)
    assert first.y > 81
    assert sum(180 < box.y < 240 for box in boxes) == 15


def test_a_page_that_does_not_exist_is_an_error(blank):
    with pytest.raises(sci_forms.SciFormsError) as raised:
        page_rules(blank.read_bytes(), 2)
    assert codes(raised.value.findings) == ["mapping.no-such-page"]
    assert "2" in str(raised.value)
