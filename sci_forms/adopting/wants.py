"""What to look for on a blank: the known form's blocks with every wording of their labels.

Blocks that other editions of the form have are looked for too, but nobody misses them.
"""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache

from sci_forms.adopting.boxes import across, down
from sci_forms.adopting.context import Context, context_of
from sci_forms.adopting.printed import Caption, Printed, read_pages, split_number
from sci_forms.base.text import fold
from sci_forms.mapping import spec
from sci_forms.mapping.edition import built_in, load_edition
from sci_forms.mapping.form import Form
from sci_forms.model.declaring import built_in_schema
from sci_forms.selection.paths import ITSELF, paths_in
from sci_forms.selection.tracing import Trace, top, trace
from sci_forms.vocabulary.matcher import listed_words, vocabulary_of
from sci_forms.vocabulary.meaning import MOMENT, Meaning, meaning

_LEAVES = ("text", "number", "moment", "tick", "term")
_PERIOD = ("No. {period.number}", "{period.start} – {period.end}")


@dataclass(eq=False)
class Want:
    block: spec.Block  # as the known form has it, but with no place
    wordings: tuple[Meaning, ...]
    optional: bool = False
    context: Context | None = None
    ambiguous: bool = False  # its label alone does not tell it from another
    moment: bool = False  # a date with its time, which a blank may ask for in two boxes
    option: spec.Option | None = None  # for one tick box of a choice
    members: list["Want"] = field(default_factory=list)  # of a heading that may stand for them all
    columns: list["ColumnWant"] = field(default_factory=list)


@dataclass(eq=False)
class ColumnWant:
    column: spec.Column
    wordings: tuple[Meaning, ...]
    optional: bool = False
    moment: bool = False


@cache
def known_forms() -> dict[str, spec.Mapping]:
    """Every built-in mapping, by a name such as `ofda/201`."""
    editions = [load_edition(name) for name in built_in()]
    return {
        f"{edition.name}/{number}": replace(edition.mapping(number), language=edition.language)
        for edition in editions
        for number, path in edition.forms().items()
        if path.parent == edition.folders[0]
    }


def pages_of(form: Form) -> list[Printed]:
    return _read(form.blank, tuple(form.page_sizes.items()))


@lru_cache(maxsize=8)
def _read(blank: bytes, sizes: tuple[tuple[int, tuple[float, float]], ...]) -> list[Printed]:
    return read_pages(blank, dict(sizes))


def key_of(part: spec.Block | spec.Column) -> str:
    """What a block prints, as one string that is the same in every edition."""
    path = next(iter(paths_in(*part.value)), "")
    equals = getattr(part, "equals", "")
    return f"{path}={equals}" if equals else path


def identity(block: spec.Block) -> tuple[object, ...]:
    return type(block), key_of(block), block.slot


def is_checklist_item(block: spec.Block) -> bool:
    return isinstance(block, spec.Tick) and block.value[0].endswith(".ticked")


def unplaced(block: spec.Block) -> spec.Block:
    block = replace(block, page=1, box=None, field="", cover=False)
    if isinstance(block, spec.Text):
        return replace(block, indent=0, lines=0, comb=0, valign="top")
    if isinstance(block, spec.Choice):
        return replace(block, options=tuple(replace(option, box=None) for option in block.options))
    if isinstance(block, spec.Table):
        columns = tuple(replace(column, x=None, width=0, drop=0) for column in block.columns)
        return replace(block, columns=columns, rows=0, row_edges=(), note_box=None)
    return block


def wants_of(form: Form) -> tuple[list[Want], tuple[Meaning, ...]]:
    """The wants, and the known blank's other captions, which must not be taken for their labels."""
    mapping = form.mapping
    pages = pages_of(form)
    kin = [m for m in known_forms().values() if (m.form, m.each) == (mapping.form, mapping.each)]
    others = [
        block for other in kin for block in other.blocks if block.label or isinstance(block, spec.Table)
    ]
    wants: dict[object, Want] = {}
    used = set()
    for block in mapping.blocks:
        if isinstance(block, spec.PageNumber) or _is_part_of_signature(block, mapping):
            continue
        caption = _caption_of(block, pages)
        used.add(caption)
        context = context_of(caption, pages) if caption else None
        block = _whole(block, context)
        for want in _wants(block, mapping, others):
            want.context = context
            wants.setdefault((identity(block), block.block, want.option or _gist(want)), want)
    required = list(wants.values())
    counts = Counter(
        w for _, w in {(identity(x.block), w) for x in required if not x.option for w in x.wordings[:1]}
    )
    for want in required:
        want.ambiguous = not (want.option or want.moment) and any(counts[w] > 1 for w in want.wordings[:1])
    optional = list(_optional(required, mapping, kin, others))
    said = {w for want in (*required, *optional) for w in want.wordings}
    decoys = {meaning(c.label) for page in pages for c in page.captions if c not in used} - said
    return required + optional, tuple(decoys)


def _gist(want: Want) -> object:
    return None if want.moment else want.wordings[:1]


def _caption_of(block: spec.Block, pages: list[Printed]) -> Caption | None:
    page = next((page for page in pages if page.number == block.page), None)
    box = block.box
    if not (page and box):
        return None
    named = (c for c in page.captions if block.label and fold(block.label) in (fold(c.label), fold(c.text)))
    named = (caption for caption in named if caption.box.x < box.right + 20 * isinstance(block, spec.Tick))
    return min(named, key=lambda c: max(-across(c.box, box), 0) / 4 + max(-down(c.box, box), 0), default=None)


def _is_part_of_signature(block: spec.Block, mapping: spec.Mapping) -> bool:
    return any(
        isinstance(other, spec.Signature)
        and not other.caption
        and key_of(block) in (f"{key_of(other)}.name", f"{key_of(other)}.position")
        for other in mapping.blocks
    )


def _whole(block: spec.Block, context: Context | None) -> spec.Block:
    """A signature or a moment that the known form spreads over several boxes, as one block."""
    heading = context.section.label if context and context.section else block.label
    if isinstance(block, spec.Signature) and not block.caption:
        return replace(block, label=heading, caption=("name", "position"), size=8)
    if len(block.value) == 1 and (whole := re.sub(":(date|time)$", "", block.value[0])) != block.value[0]:
        label = block.label if meaning(block.label).ideas - MOMENT else heading
        return replace(block, label=label, value=(whole,))
    return block


def _wants(block: spec.Block, mapping: spec.Mapping, others: list[spec.Block]) -> Iterator[Want]:
    twins = [other for other in others if identity(other) == identity(block)]
    if is_checklist_item(block):
        twins = []  # editions number their items differently
    start = trace(mapping.slots, top(built_in_schema())) if block.slot else top(built_in_schema())
    bare = unplaced(block)
    if isinstance(bare, spec.Choice):
        options = [option for twin in twins for option in getattr(twin, "options", ())]
        for option in bare.options:
            labels = [option.label, *(other.label for other in options if other.equals == option.equals)]
            yield Want(bare, _meanings(labels), option=option)
        return
    labels = [block.label, *(twin.label for twin in twins if getattr(twin, "caption", True))]
    labels += listed_words()["values"].get(key_of(block), [])
    is_plain = len(block.value) == 1 and "{" not in block.value[0] and not isinstance(block, spec.Tick)
    if is_plain and not isinstance(block, spec.Signature):
        labels += [word for word in _spellings(key_of(block), start) if len(meaning(word).ideas) > 1]
    want = Want(bare, _meanings(labels), moment=is_plain and trace(key_of(block), start).kind == "moment")
    if isinstance(bare, spec.Table):
        columns = [column for twin in twins for column in getattr(twin, "columns", ())]
        want.columns = list(_columns(bare, columns, trace(key_of(bare), start)))
    yield want


def _meanings(labels: list[str]) -> tuple[Meaning, ...]:
    return tuple(dict.fromkeys(meaning(split_number(label)[1]) for label in labels if label))


def _spellings(path: str, start: Trace) -> list[str]:
    """What a workbook may call the field."""
    field = trace(path, start).field if path != ITSELF and "=" not in path else None
    if not field or not field.path:
        return []
    return [w.text for w in vocabulary_of(start.schema).wordings(field) if w.text != field.name]


def _columns(table: spec.Table, others: list[spec.Column], row: Trace) -> Iterator[ColumnWant]:
    def want(column: spec.Column, optional: bool) -> ColumnWant:
        key = key_of(column)
        labels = [column.label, *(other.label for other in others if key_of(other) == key)]
        labels += [*listed_words()["values"].get(key, []), *_spellings(key, row)]
        labels += [
            word for value in column.value[1:] if value.isidentifier() for word in _spellings(value, row)
        ]
        is_moment = column.value == (key,) and key.isidentifier() and trace(key, row).kind == "moment"
        return ColumnWant(column, _meanings(labels), optional, is_moment)

    yield from (want(column, False) for column in table.columns)
    more = [
        replace(column, block="", x=None, width=0, unticked="") for column in others if len(column.value) == 1
    ]
    if row.field:
        more += [
            spec.Column(value=(name,)) for name, held in row.field.fields.items() if held.kind in _LEAVES
        ]
    for key in listed_words()["values"]:
        path, _, equals = key.partition("=")
        if equals and any(column.value == (path,) for column in table.columns):
            more.append(spec.Column(value=(path,), kind="tick", equals=equals))
    seen = {(column.value, column.equals) for column in table.columns}
    for column in more:
        if (column.value, column.equals) not in seen:
            seen.add((column.value, column.equals))
            yield want(column, True)


def _optional(
    required: list[Want], mapping: spec.Mapping, kin: list[spec.Mapping], others: list[spec.Block]
) -> Iterator[Want]:
    header = ["incident.name", "incident.number", "incident.location", "incident.started"]
    if any(want.block.value and "period." in want.block.value[-1] for want in required):
        header += ["period.number", "period.start", "period.end"]
    extras: list[spec.Block] = [spec.Text(value=(path,), repeat=True) for path in header]
    # What the known form prints in one box may have a label of its own.
    shared = [w.block for w in required if type(w.block) is spec.Text and not w.block.slot]
    extras += [
        spec.Text(value=(value,), repeat=block.repeat)
        for block in shared
        for value in block.value[1:]
        if value in listed_words()["values"]
    ]
    for other in kin:
        labels = Counter(label for _, label in {(identity(block), block.label) for block in other.blocks})
        extras += [
            replace(block, block="")
            for block in other.blocks
            if block.label and labels[block.label] == 1 and not block.slot and getattr(block, "caption", True)
            if not re.search(r":(date|time)$|\.ticked$|_by\.", block.value[0]) and len(block.value) == 1
        ]
    seen = {(identity(want.block), len(want.block.value) > 1) for want in required}
    for block in extras:
        if not {(identity(block), False)} & seen:
            seen.add((identity(block), False))
            for want in _wants(block, mapping, others):
                want.optional = True
                # "Inicio" alone is the period's, where a form has one.
                if key_of(block) == "incident.started" and "period.start" in header:
                    want.wordings = tuple(w for w in want.wordings if "incident" in w.ideas)
                yield want
    yield from _stand_ins(required)


def _stand_ins(required: list[Want]) -> Iterator[Want]:
    """One box under a heading may stand for the known form's several blocks or tick boxes there."""
    groups: dict[object, list[Want]] = {}
    for want in required:
        section = want.context.section if want.context else None
        if want.option:
            groups.setdefault(identity(want.block), []).append(want)
        elif key_of(want.block) in ("period.start", "period.end"):
            groups.setdefault("period", []).append(want)
        elif type(want.block) is spec.Text and section and section.number == want.block.block:
            groups.setdefault(section, []).append(want)
    for heading, members in groups.items():
        first = members[0].block
        if heading == "period":
            numbered = any(key_of(want.block) == "period.number" for want in required)
            label, values, join = "Periodo Operacional (Fecha y hora)", _PERIOD[not numbered :], "   "
        elif not isinstance(heading, Caption):
            label, values, join = first.label, first.value, "\n"
        elif len(members) > 1 and not any(
            want.ambiguous or "{" in "".join(want.block.value) for want in members
        ):
            values = tuple(
                f"{want.block.label}: {{{value}}}" for want in members for value in want.block.value
            )
            label, join = heading.label, "\n"
        else:
            continue
        block = spec.Text(block=first.block, label=label, value=values, repeat=first.repeat, join=join)
        yield Want(block, _meanings([label]), optional=True, members=members)
