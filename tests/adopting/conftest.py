from itertools import combinations

import pytest

import sci_forms
from sci_forms.adopting.boxes import across, down
from sci_forms.adopting.placement import boxes_of
from sci_forms.mapping.load import load_mapping


@pytest.fixture
def adopted(tmp_path):
    """Adopts into the folder `agency`. Gives the placed blocks by their first value, and the adoption."""

    def adopt(sheet, like=None):
        adoption = sci_forms.adopt(sheet.save(tmp_path / "ours.pdf"), tmp_path / "agency", like=like)
        blocks = load_mapping(adoption.mapping).blocks
        for one, other in combinations(blocks, 2):
            if one.page == other.page:
                assert all(
                    min(across(a, b), down(a, b)) < 0.4 for a in boxes_of(one) for b in boxes_of(other)
                )
        return {b.value[0]: b for b in blocks if b.value and boxes_of(b)}, adoption

    return adopt
