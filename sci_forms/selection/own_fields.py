"""A place on a form for an agency's fields that its mapping has no block for.

A row's field joins that row's remarks. A single value goes in the mapping's spare box. Whatever has
neither prints on the continuation sheet.
"""

from dataclasses import dataclass, replace

from sci_forms.mapping import spec
from sci_forms.model.schema import Field, Schema, is_under, parent
from sci_forms.selection.paths import paths_in
from sci_forms.selection.tracing import top, trace

_REMARKS = {"notes", "remarks"}


def with_fields(mapping: spec.Mapping, fields: list[Field], schema: Schema, language: str) -> spec.Mapping:
    fields = [field for field in fields if _is_text(field, schema)]
    if mapping.each == "data" or not fields:
        return mapping
    form = _Form(mapping, schema, mapping.language or language)
    by_list: dict[Field | None, list[Field]] = {}
    for field in fields:
        by_list.setdefault(form.list_of(field), []).append(field)
    blocks = list(mapping.blocks)
    for rows, own in by_list.items():
        if rows is None:
            blocks += form.single_values(own)
        elif any(form.lists(block, rows) for block in blocks):
            blocks = [form.with_remarks(b, rows, own) if form.lists(b, rows) else b for b in blocks]
        else:
            blocks.append(form.table_of(rows, own))
    return replace(mapping, blocks=tuple(blocks))


def _is_text(field: Field, schema: Schema) -> bool:
    """A picture needs a block of its own. Of a signer, the name is enough."""
    is_part_of_signer = schema[parent(field.path)].own and schema.is_signer(parent(field.path))
    return field.is_value and field.kind != "file" and (field.name == "name" or not is_part_of_signer)


@dataclass
class _Form:
    mapping: spec.Mapping
    schema: Schema
    language: str

    def list_of(self, field: Field) -> Field | None:
        """The list whose items have the field, unless the form is about one such item."""
        holder = self.schema[parent(field.path)]
        while holder.path and (holder.kind != "records" or holder.shape == "signer"):
            holder = self.schema[parent(holder.path)]
        is_subject = holder.each in ("period", self.mapping.each)
        return None if is_subject or not holder.path else holder

    def lists(self, block: spec.Block, rows: Field) -> bool:
        if not isinstance(block, spec.Table) or block.slot or not block.value:
            return False
        has_text = any(column.kind == "text" for column in block.columns)
        return has_text and trace(paths_in(*block.value)[0], top(self.schema)).at == rows.path

    def with_remarks(self, table: spec.Block, rows: Field, fields: list[Field]) -> spec.Table:
        """Adds "Combustible: diésel" to the column of remarks, or else to the widest."""
        assert isinstance(table, spec.Table)
        texts = [column for column in table.columns if column.kind == "text"]
        remarks = (column for column in texts if _REMARKS.intersection(paths_in(*column.value)))
        host = next(remarks, max(texts, key=lambda column: column.width))
        lines = [self._line(field, _inside(field, rows)) for field in fields]
        columns = (replace(c, value=(*c.value, *lines)) if c is host else c for c in table.columns)
        return replace(table, columns=tuple(columns))

    def single_values(self, fields: list[Field]) -> list[spec.Block]:
        if self.mapping.spare_box is None:
            return [spec.Text(label=self._label(field), value=(self._value(field),)) for field in fields]
        together = spec.Text(
            label=", ".join(map(self._label, fields)),
            value=tuple(self._line(field, self._value(field)) for field in fields),
            join=" · ",
            page=min(self.mapping.pages, default=1),
            box=self.mapping.spare_box,
            repeat=True,
            valign="bottom",
        )
        return [together]

    def table_of(self, rows: Field, fields: list[Field]) -> spec.Table:
        """A table with no box. Its keys, or its first field, say whose each value is."""
        keys = [rows.fields[name] for name in rows.key or list(rows.fields)[:1]]
        shown = dict.fromkeys(field for field in (*keys, *fields) if field.is_value)
        columns = (spec.Column(label=self._label(field), value=(_inside(field, rows),)) for field in shown)
        return spec.Table(label=self._label(rows), value=(self._value(rows),), columns=tuple(columns))

    def _value(self, field: Field) -> str:
        """The field's path as a mapping writes it."""
        for each in (self.mapping.each, "period"):
            subject = self.schema.subjects.get(each)
            if subject and is_under(field.path, subject.path):
                return f"{each}.{_inside(field, subject)}"
        return "organization.posts" if field.path == "organization" else field.path

    def _label(self, field: Field) -> str:
        holder = self.schema[parent(field.path)]
        parts = [holder, field] if holder.kind != "records" and holder.shape else [field]
        return " · ".join(part.label.text(self.language).rstrip(": ") for part in parts)

    def _line(self, field: Field, value: str) -> str:
        label = self._label(field).replace("{", "(").replace("}", ")")  # braces would start a path
        return f"{label}: {{{value}}}"


def _inside(field: Field, record: Field) -> str:
    return field.path.removeprefix(f"{record.path}.")
