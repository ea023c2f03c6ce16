"""What the second step gives: each label and table that was understood, with its confidence and evidence."""

from dataclasses import dataclass, field

from sci_forms.adopting import thresholds as th
from sci_forms.adopting.doubts import Doubt
from sci_forms.adopting.name.asking import ideas_of
from sci_forms.adopting.name.checklists import name_checklists
from sci_forms.adopting.name.contested import (
    doubt_contested_columns,
    doubt_contested_labels,
    doubt_shared_rooms,
)
from sci_forms.adopting.name.incident_name import with_incident_name
from sci_forms.adopting.name.known_forms import Pattern
from sci_forms.adopting.name.labels import name_labels
from sci_forms.adopting.name.last_signers import last_signers
from sci_forms.adopting.name.leftovers import datelines, lone_dates, other_end, with_positions, with_several
from sci_forms.adopting.name.lone_signers import lone_signers
from sci_forms.adopting.name.named import Named
from sci_forms.adopting.name.readings import by_cue, by_wording
from sci_forms.adopting.name.second_thoughts import without_lone_annexes, without_ticked, without_usurpers
from sci_forms.adopting.name.section_rows import name_section_rows
from sci_forms.adopting.name.signer_parts import by_rows, with_stray_parts, with_times, with_worded_positions
from sci_forms.adopting.name.table_targets import table_targets
from sci_forms.adopting.name.tables import NamedTable, name_tables
from sci_forms.adopting.name.target import Kind, Target
from sci_forms.adopting.name.targets import is_one_column, targets_of
from sci_forms.adopting.see.layout import Layout
from sci_forms.adopting.see.page import Caption
from sci_forms.adopting.see.prompt import Prompt
from sci_forms.vocabulary.matcher import vocabulary_of


@dataclass
class Naming:
    tables: list[NamedTable] = field(default_factory=list)
    labels: list[Named] = field(default_factory=list)
    ignored: set[Caption] = field(default_factory=set)  # the edition sets them aside
    in_tables: set[Caption] = field(default_factory=set)  # what the rows of the tables print, such as "Sí"
    targets: list[Target] = field(default_factory=list)  # all that was looked for

    @property
    def understood(self) -> set[Caption]:
        heads = {
            c for table in self.tables for head in table.grid.heads for c in (*head.captions, *head.group)
        }
        headings = {table.heading for table in self.tables if table.heading}
        parts = {part.caption for named in self.labels for part in named.parts}
        return (
            heads
            | headings
            | parts
            | {named.prompt.caption for named in self.labels}
            | self.ignored
            | self.in_tables
        )


def name(layout: Layout, pattern: Pattern) -> Naming:
    """Tables come first, since their heads would pass for labels."""
    vocabulary = vocabulary_of(pattern.schema)
    targets = targets_of(pattern)
    naming = Naming(
        targets=targets, ignored={p.caption for p in layout.prompts if vocabulary.is_ignored(p.label)}
    )
    naming.tables = name_tables(layout, table_targets(pattern), vocabulary.is_ignored)
    grids = (table.grid for table in naming.tables)
    naming.in_tables = {caption for grid in grids for caption in layout.page(grid.page).within(grid.body)}
    listed = {table.target.path for table in naming.tables}
    targets = [target for target in targets if target.path not in listed or _is_other_column(target, naming)]

    def free() -> list[Prompt]:
        understood = naming.understood
        return [p for p in layout.prompts if p.caption not in understood and not _is_day_of_month(p, layout)]

    in_rows = name_section_rows(targets, layout)
    naming.in_tables |= in_rows.captions
    targets = [
        target for target in targets if all(target.path != each.target.path for each in in_rows.labels)
    ]
    prompts = free()
    naming.labels = name_labels(prompts, targets, layout, by_wording)
    naming.labels = without_ticked(without_usurpers(naming.labels))
    parts = {part.caption for named in naming.labels for part in named.parts}
    naming.labels = with_several(naming.labels, [p for p in prompts if p.caption not in parts], targets)
    naming.labels = with_incident_name(naming.labels, free(), targets, layout)
    naming.labels += list(name_checklists(naming.labels, free(), targets, layout))
    naming.labels += list(datelines(free(), targets, layout))
    naming.labels += name_labels(free(), _still_missed(targets, naming), layout, by_cue)
    naming.labels = without_lone_annexes(naming.labels)
    with_stray_parts(naming.labels, free(), layout)
    naming.labels += list(lone_signers(naming.labels, free(), targets, layout))
    with_stray_parts(naming.labels, free(), layout)  # those of the signers that were just found
    naming.labels += list(last_signers(naming.labels, free(), targets, layout))
    with_worded_positions(naming.labels, free())
    naming.labels += list(lone_dates(naming.labels, free(), targets, layout))
    naming.labels += list(other_end(naming.labels, free(), targets, layout))
    with_times(naming.labels, free(), layout)
    with_positions(naming.labels, targets)
    doubt_contested_labels(naming.labels, free(), layout)
    doubt_shared_rooms(naming.labels, free())
    for table in naming.tables:
        doubt_contested_columns(table)
    naming.labels.sort(key=lambda named: layout.prompts.index(named.prompt))
    naming.labels = [row for named in naming.labels for row in by_rows(named)] + in_rows.labels
    _number_slots(naming.labels)
    _number_table_slots(naming.tables)
    return naming


def _is_day_of_month(prompt: Prompt, layout: Layout) -> bool:
    """ "Día" before "Mes" asks for less than a date, and no value prints so."""
    following = layout.after(prompt) if ideas_of(prompt.label) == {"date"} else None
    return following is not None and ideas_of(following.label) == {"month"}


def _still_missed(targets: list[Target], naming: Naming) -> list[Target]:
    """What the form usually has, and no label has named for certain or likely."""
    named = [target for each in naming.labels for target in (each.target, *each.also)]
    usual = (target for target in targets if target.is_expected)
    alone = (target for target in usual if not (target.block.slot or target.family))
    ticked = {target.path for target in named if target.option}
    # "Lugar de registro" over its tick boxes is only their heading.
    telling = [target for target in named if target.path not in ticked or target.option]
    # "Periodo: ____" has the period's number, whatever else it prints.
    on_lines = {
        each.target.path for each in naming.labels if each.target.is_worded and each.prompt.rooms.is_marked
    }
    alone = (target for target in alone if target.path not in on_lines)
    return [target for target in alone if not any(_stands_for(other, target) for other in telling)]


def _stands_for(named: Target, target: Target) -> bool:
    """A line for a value does for its tick boxes too, and a tick box for its line."""
    if named is target or named.path != target.path:
        return named is target
    if target.kind is Kind.LIST and (target.prints <= named.prints or not is_one_column(target.block)):
        return True
    if named.is_tick:
        return not target.is_tick
    return not named.is_worded and target.kind is not Kind.LIST


def _is_other_column(target: Target, naming: Naming) -> bool:
    """ "Objetivos" may be a box of its own over a table of strategies and tactics."""
    placed = {f"{t.target.path}.{c.target.path}" for t in naming.tables for c in t.columns}
    return len(target.prints) == 2 and not target.prints & placed


def _number_table_slots(tables: list[NamedTable]) -> None:
    slotted = [table for table in tables if table.target.table.slot]
    for table in slotted:
        table.slot = 1 + sum(other.target is table.target for other in slotted[: slotted.index(table)])


def _number_slots(labels: list[Named]) -> None:
    """Slots look alike, so the first "Coordinador" is the first slot's, down one column and then the next."""
    by_target: dict[tuple[Target, int], list[Named]] = {}
    for named in (named for named in labels if named.target.block.slot):
        page = named.page if named.target.kind is Kind.SIGNER else 0  # each page is signed anew
        by_target.setdefault((named.target, page), []).append(named)
    most = max(map(len, by_target.values()), default=0)
    for own in by_target.values():
        left = min(named.prompt.caption.cell.x for named in own)
        own.sort(
            key=lambda n: (
                n.page,
                n.prompt.caption.cell.x > left + th.SLOT_COLUMN_GAP,
                n.prompt.caption.box.y,
            )
        )
        for slot, named in enumerate(own, 1):
            named.slot = slot
            if len(own) < most or named.page != own[0].page:
                named.doubt = named.doubt or Doubt.ORDER
