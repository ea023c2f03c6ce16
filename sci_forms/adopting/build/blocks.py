"""What the third step gives: every block of the mapping, with a box or without."""

from typing import NamedTuple

from sci_forms.adopting.build.finishing import apart, in_reading_order
from sci_forms.adopting.build.labelled import place_labels
from sci_forms.adopting.build.missing import missing_from, with_riders
from sci_forms.adopting.build.page_numbers import number_in_empty_cell, printed_numbers
from sci_forms.adopting.build.passed_over import doubt_across_walls, doubt_passed_over
from sci_forms.adopting.build.repeats import without_repeats
from sci_forms.adopting.build.rosters import with_the_rest
from sci_forms.adopting.build.rows import table_block
from sci_forms.adopting.build.site import Site
from sci_forms.adopting.build.slots import with_slot_names, without_lone_slot
from sci_forms.adopting.build.wording import in_language
from sci_forms.adopting.name.known_forms import Pattern
from sci_forms.adopting.name.naming import Naming
from sci_forms.adopting.placement import boxes_of
from sci_forms.adopting.see.layout import Layout
from sci_forms.mapping import spec


class Built(NamedTuple):
    blocks: list[spec.Block]
    not_asked: list[spec.Block]  # the known form's headers that this blank does without


def build(layout: Layout, naming: Naming, pattern: Pattern, language: str) -> Built:
    site = Site(layout)
    site.blocks += map(table_block, naming.tables)
    place_labels(naming, site)
    doubt_passed_over(site)
    doubt_across_walls(site)
    placed = without_repeats([block for block in apart(site.blocks) if boxes_of(block)], pattern)
    placed = with_riders(with_slot_names(placed, pattern), pattern)
    missing = missing_from(placed, pattern)
    blocks = with_the_rest(placed, missing.unplaced, pattern, language)
    blocks = [in_language(block, pattern, language) for block in blocks]
    blocks = without_lone_slot(blocks, pattern)
    is_numbered = any(isinstance(block, spec.PageNumber) for block in pattern.mapping.blocks)
    for page in layout.pages:
        printed = list(printed_numbers(page, blocks))
        blocks += printed or (list(number_in_empty_cell(page, layout, blocks)) if is_numbered else [])
    return Built(in_reading_order(blocks), [in_language(b, pattern, language) for b in missing.not_asked])
