"""Columns that the blank has no place for go to a continuation sheet, which has no heads over its ticks."""

from sci_forms.adopting.build.repeats import as_words
from sci_forms.mapping import spec


def answers(**place):
    return [
        spec.Column(value=("trauma_center",), kind="tick", equals=answer, **place) for answer in ("yes", "no")
    ]


def test_unplaced_yes_and_no_become_one_column_of_words():
    assert [(column.value, column.kind) for column in as_words(answers())] == [(("trauma_center",), "text")]


def test_placed_yes_and_no_stay_ticks():
    placed = answers(x=40.0, width=20.0)
    assert as_words(placed) == placed
