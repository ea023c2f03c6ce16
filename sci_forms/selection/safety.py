"""What keeps a unit's people safe, for every page that lists its crews.

A passage prints in the block that the page has for it. The rest go to the page's `safety` block, or
else to layout, which makes room for them.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from sci_forms.base.findings import Findings
from sci_forms.mapping import spec
from sci_forms.mapping.form import Form
from sci_forms.model.incident import Assignment
from sci_forms.model.record import Record
from sci_forms.model.schema import Field, Schema, child, parent
from sci_forms.selection.concerns import concerns, meant_for
from sci_forms.selection.content import Content, Passage, Safety, Sheet
from sci_forms.selection.paths import follow, paths_in
from sci_forms.selection.safety_fields import SafetySource, prints, safety_sources
from sci_forms.selection.scope import Scope
from sci_forms.selection.tracing import top, trace


def with_safety(
    sheets: list[Sheet], form: Form, scope: Scope, findings: Findings
) -> tuple[list[Sheet], tuple[Passage, ...]]:
    """The sheets with their part of the unit's passages, and all of those."""
    sources = safety_sources(form.mapping.each, scope.schema)
    if not sources or not isinstance(scope.subject, Assignment):
        return sheets, ()
    passages = {}
    for source in sources:
        if text := _text(source, scope.subject, scope):
            passages[source] = Passage(_label(source.field, scope.style.language), text)
        if source.field.concerns:
            _report_strays(source, scope, findings)
    if not passages:
        return sheets, ()
    roles = _roles(form, scope.schema)
    with_crews = {block.page for block in form.mapping.blocks if block.box and id(block) in roles.crews}
    return [
        _completed(sheet, passages, roles) if sheet.page in (with_crews or {sheets[0].page}) else sheet
        for sheet in sheets
    ], tuple(passages.values())


def without_a_block(mapping: spec.Mapping, schema: Schema) -> list[str]:
    """The names of what keeps people safe and has no box of its own on this blank."""
    sources = safety_sources(mapping.each, schema)
    shown = {source for own in _Roles(mapping, schema).shows.values() for source in own} if sources else set()
    return [_label(source.field, mapping.language) for source in sources if source not in shown]


def _label(field: Field, language: str) -> str:
    return (field.safety_label.text(language) or field.label.text(language)).rstrip(": ")


def _text(source: SafetySource, unit: Assignment, scope: Scope) -> str:
    found = follow(source.value, None, scope)
    if source.field.is_value:
        return scope.style.text(found)
    rows = [row for row in found or () if concerns(meant_for(row, source.field), unit, scope)]
    lines = list(filter(None, (_row(row, source.field, scope) for row in rows)))
    return "\n".join(f"• {line}" for line in lines) if len(lines) > 1 else "".join(lines)


def _row(row: Record, declared: Field, scope: Scope) -> str:
    """Whom it is for, then its values. A row with no value says nothing."""
    parts = list(_parts(row, declared, scope))
    return " · ".join(dict.fromkeys(filter(None, (meant_for(row, declared), *parts)))) if parts else ""


def _parts(record: Record, declared: Field, scope: Scope) -> Iterator[str]:
    for name, field in declared.fields.items():
        held = field.held_by(record)
        if not field.is_value:
            for inner in held if isinstance(held, list) else [held]:
                yield from _parts(inner, field, scope)
        elif name != declared.concerns and prints(field, scope.schema) and (text := scope.style.text(held)):
            speaks_for_itself = field.shared_as and not field.own  # a name, a function, a contact
            yield text if speaks_for_itself else f"{_label(field, scope.style.language)}: {text}"


def _report_strays(source: SafetySource, scope: Scope, findings: Findings) -> None:
    """A hazard under a mistyped unit would otherwise reach nobody, without a word."""
    key = f"strays of {source.value}"
    if key not in scope.memo:
        units = scope.period.assignments
        scope.memo[key] = [
            row
            for row in follow(source.value, None, scope) or ()
            if _row(row, source.field, scope)
            and not any(concerns(meant_for(row, source.field), unit, scope) for unit in units)
        ]
    for row in scope.memo[key]:
        place, typed = row.place_of(source.field.concerns), meant_for(row, source.field)
        findings.add("print.safety-for-nobody", place, text=typed, label=source.field.label)


class _Roles:
    """What each block of a mapping has to do with safety, by the block's identity."""

    def __init__(self, mapping: spec.Mapping, schema: Schema) -> None:
        self.crews: set[int] = set()
        self.shows: dict[int, list[SafetySource]] = {}
        self.needless: set[int] = set()  # it has no box, and the page will say all that it would
        self._start, self._sources = top(schema), safety_sources(mapping.each, schema)
        unit = schema.subjects[mapping.each]
        for block in (block for block in mapping.blocks if paths_in(*block.value) and not block.slot):
            if isinstance(block, spec.Table):
                self._table(block, child(unit.path, unit.crews))
            elif isinstance(block, spec.Text):
                self._note(block, {trace(path, self._start).at for path in paths_in(*block.value)})

    def _table(self, table: spec.Table, crews: str) -> None:
        row = trace(paths_in(*table.value)[0], self._start)
        if row.at == crews:
            self.crews.add(id(table))
        columns = [column for column in table.columns if column.x is not None or not table.box]
        printed = {trace(path, row).at for column in columns for path in paths_in(*column.value)}
        self._note(table, {path for path in printed if parent(path) == row.at})

    def _note(self, block: spec.Block, printed: set[str]) -> None:
        shown = [source for source in self._sources if source.shown <= printed]
        if shown and block.box:
            self.shows[id(block)] = shown
            return
        # A list of the whole period also has other units' rows, which the passage leaves out.
        whole = (source for source in shown if source.is_the_units or source.field.is_value)
        if shown and printed <= {path for source in whole for path in source.shown}:
            self.needless.add(id(block))


@lru_cache(maxsize=16)
def _roles(form: Form, schema: Schema) -> _Roles:
    return _Roles(form.mapping, schema)


def _completed(sheet: Sheet, passages: dict[SafetySource, Passage], roles: _Roles) -> Sheet:
    left = dict(passages)
    blocks: list[tuple[spec.Block, Content]] = []
    crews, kept = [], []
    for block, content in sheet.blocks:
        if id(block) in roles.needless:
            continue
        if id(block) in roles.crews:
            crews.append(len(blocks))
        for source in roles.shows.get(id(block), ()):
            # Of `work|instructions`, only the first that is typed prints.
            if source in left and (isinstance(content, list) or left[source].text in str(content)):
                del left[source]
                kept.append(len(blocks))
        blocks.append((block, content))
    host = next(
        (i for i, (b, _) in enumerate(blocks) if isinstance(b, spec.Text) and b.safety and b.box), None
    )
    if host is not None and left:
        block, own = blocks[host]
        lines = [str(own or ""), *(passage.with_label() for passage in left.values())]
        blocks[host] = block, "\n".join(filter(None, lines))
        kept.append(host)
        left = {}
    for index in kept:
        block, content = blocks[index]
        blocks[index] = (block if block.repeat else replace(block, repeat=True)), content
    return Sheet(sheet.page, blocks, Safety(tuple(left.values()), frozenset(kept), tuple(crews)))
