"""A table with a row for each section, whose heads ask the same of every one: notes, a tick and a signer."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.name.asking import SIGNER_PARTS, ideas_of, parts_of
from sci_forms.adopting.name.fit import NO_FIT, Fit
from sci_forms.adopting.name.named import Named
from sci_forms.adopting.name.parts import Part
from sci_forms.adopting.name.signers import names_a_person, signer_fit
from sci_forms.adopting.name.target import Kind, Target
from sci_forms.adopting.see.crossings import Crossing
from sci_forms.adopting.see.layout import Layout
from sci_forms.adopting.see.page import Caption
from sci_forms.adopting.see.prompt import Prompt
from sci_forms.adopting.see.rooms import Rooms
from sci_forms.adopting.see.whole_rows import whole_rows
from sci_forms.model.schema import last, parent
from sci_forms.vocabulary.meaning import meaning


class SectionRows(NamedTuple):
    labels: list[Named]  # each stands for one cell, under a copy of its head
    captions: set[Caption]  # the rows' own labels and the heads, which ask for nothing themselves


def name_section_rows(targets: list[Target], layout: Layout) -> SectionRows:
    sections: dict[str, list[Target]] = {}
    for target in (target for target in targets if target.family and target.kind is not Kind.ITEM):
        sections.setdefault(parent(target.path), []).append(target)
    rows = _rows_of(list(sections), layout) if sections else {}
    labels = [named for path, own in rows.items() for named in _row(own, sections[path])]
    if len(rows) < 2 or not labels:
        return SectionRows([], set())
    cells = [cell for own in rows.values() for cell in own]
    return SectionRows(labels, _explained_by(cells, labels, layout))


def _rows_of(sections: list[str], layout: Layout) -> dict[str, list[Crossing]]:
    """The cells of each section that has any, whether the sections run down the table or across it."""
    crossings = [crossing for page in layout.pages for crossing in whole_rows(page)]
    crossings += [crossing._replace(row=crossing.column, column=crossing.row) for crossing in crossings]
    cells = {path: [c for c in crossings if _names(c.row, path)] for path in sections}
    return {path: own for path, own in cells.items() if own}


def _explained_by(cells: list[Crossing], labels: list[Named], layout: Layout) -> set[Caption]:
    captions = {caption for cell in cells for caption in (cell.row, cell.column)}
    # What a row's first cell says under the section's name only explains it.
    captions |= {c for known in captions for c in layout.page(known.page).within(known.cell) if not c.square}
    ticks = {named.prompt.rooms.tick for named in labels if named.target.is_tick}
    return captions | {prompt.caption for prompt in layout.prompts if prompt.caption.square in ticks}


def _names(caption: Caption, section: str) -> bool:
    return meaning(last(section)).ideas <= ideas_of(caption.label)


def _row(cells: list[Crossing], targets: list[Target]) -> Iterator[Named]:
    signed = []
    free = list(targets)
    for cell in sorted(cells, key=lambda cell: cell.room.box):
        fit, target = max(
            ((_fit(cell, t), t) for t in free), key=lambda pair: pair[0], default=(NO_FIT, None)
        )
        if target is None or not fit.confidence:
            continue
        named = Named(_prompt(cell), target, fit, Doubt.NONE if fit.is_certain else Doubt.WORDING)
        if target.kind is Kind.SIGNER:
            signed.append(named)
        else:
            free = [other for other in free if other.path != target.path]
            yield named
    for signer in sorted(signed, key=lambda each: bool(parts_of(each.prompt.label)))[:1]:
        others = (each.prompt for each in signed if each is not signer and parts_of(each.prompt.label))
        signer.parts = [Part(prompt.caption, parts_of(prompt.label), prompt.rooms) for prompt in others]
        yield signer


def _fit(cell: Crossing, target: Target) -> Fit:
    head = cell.column.label
    if cell.tick:
        guess = Fit(th.BY_ELIMINATION, head)
        return max(target.wordings.fit(head), guess) if target.kind is Kind.TICK else NO_FIT
    if target.kind is Kind.SIGNER:
        is_asked = bool(parts_of(head)) and parts_of(head) <= SIGNER_PARTS
        is_a_person = names_a_person(head) or bool(ideas_of(head) & {"name", "signature"})
        fit = signer_fit(head, target, True)
        return max(fit, Fit(th.SAME_IDEAS * is_asked, head), Fit(th.BY_POSITION_ALONE * is_a_person, head))
    fit = max(target.wordings.fit(head), target.wordings.suggested_by(head))
    if target.kind is Kind.TICK:  # a narrow column takes an X, and a wider one "Sí"
        return fit if cell.room.box.width < th.TICK_CELL[1] / 2 else NO_FIT
    return fit if target.kind is Kind.TEXT and fit.confidence >= th.POSSIBLE else NO_FIT


def _prompt(cell: Crossing) -> Prompt:
    rooms = Rooms.all_in(cell.room)._replace(tick=cell.tick or cell.room.box)
    return Prompt(replace(cell.column, page=cell.room.page), rooms=rooms, above=[cell.row])
