"""The template's sheets, as the declaration gives them."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property, lru_cache
from weakref import WeakValueDictionary

from sci_forms.base.messages import say
from sci_forms.model.final_report import REPORT_FORM
from sci_forms.model.schema import PERIOD, Field, Schema, SheetSpec, child, is_under, last, parent

ANY_LIST = "*"  # in a column's path, stands for whichever of several lists the row is of
_NOT_IN_A_NAME = re.compile(r"[\[\]:*?/\\']")  # Excel's rules for the name of a sheet
LONGEST_NAME = 31
BETWEEN_STEPS = " · "  # in a head such as "Aprobado por · Firma"


@dataclass(frozen=True, eq=False)
class Tab:
    schema: Schema
    record: Field
    sheet: SheetSpec

    @property
    def form(self) -> str:
        return self.record.form

    @property
    def number(self) -> str:
        """As its name and title show it. The final report is no numbered form."""
        return "" if self.form == REPORT_FORM else self.form.upper()

    @property
    def rows(self) -> str:
        """The path that the columns of its rows are under; empty for a sheet of labelled values."""
        lists = self.sheet.rows
        return child(self.record.path, ANY_LIST) if len(lists) > 1 else next(iter(lists), "")

    @property
    def section(self) -> str:
        """The column that says which of several lists a row is of, if it has one."""
        return self.rows if len(self.sheet.rows) > 1 else ""

    def name(self, lang: str) -> str:
        words = " ".join(filter(None, (self.number, self.sheet.name.text(lang))))
        return " ".join(_NOT_IN_A_NAME.sub(" ", words).split())[:LONGEST_NAME].strip() or self.record.name

    def title(self, lang: str) -> str:
        words = self.sheet.title.text(lang)
        return f"SCI {self.number} · {words}" if self.number else words

    def owns(self, path: str) -> bool:
        return _owner(path, self.schema) is self.record

    def fields(self) -> list[Field]:
        """Those of its own record first."""
        return self._fields

    @cached_property
    def _fields(self) -> list[Field]:
        owned = _by_owner(self.schema).get(self.record, [])
        return sorted(owned, key=lambda field: not is_under(field.path, self.record.path))

    def key_fields(self) -> list[Field]:
        """The fields that say whose a row is, outermost first. They stand on every row."""
        return self._key_fields

    @cached_property
    def _key_fields(self) -> list[Field]:
        paths = {parent(field.path) for field in self.fields()}
        keyed = (record for record in self.schema.records if record.is_group)
        holders = (record for record in keyed if any(is_under(path, record.path) for path in paths))
        return [holder.fields[name] for holder in holders for name in holder.key]

    def column_of(self, field: Field) -> str:
        """Fields share a column where their lists do: the kinds of facility, and the two lists of posts."""
        if self.section and parent(field.path) in self.sheet.rows:
            return child(self.rows, field.name)
        return field.twin_of

    def field_of(self, column: str) -> Field | None:
        """A field that the column stands for."""
        lists = self.sheet.rows if parent(column) == self.section != "" else ()
        paths = (*(child(each, last(column)) for each in lists), column)
        return next((self.schema[path] for path in paths if path in self.schema.fields), None)

    def heads(self, lang: str) -> dict[str, str]:
        """The words over each column that it may have, by the column's path. Reading inverts this."""
        paths = [*(field.path for field in self.key_fields()), *filter(None, [self.section])]
        heads = {path: self._words(path, lang) for path in (*paths, *map(self.column_of, self.fields()))}
        uses = Counter(heads.values())
        for path, words in heads.items():
            if uses[words] > 1 and parent(path) not in ("", self.rows):
                heads[path] = self.schema[parent(path)].label.text(lang) + BETWEEN_STEPS + words
        return heads

    def _words(self, path: str, lang: str) -> str:
        if path == self.section:
            return say("template.section", lang)
        if path == PERIOD:
            return say("template.period", lang)
        is_signers_name = self.schema.is_signer(parent(path)) and last(path) == "name"
        steps = [parent(path) if is_signers_name else path]
        while not self._goes_without_saying(parent(steps[0])):
            steps.insert(0, parent(steps[0]))
        return BETWEEN_STEPS.join(field.label.text(lang) for step in steps if (field := self.field_of(step)))

    def _goes_without_saying(self, record: str) -> bool:
        return record in ("", self.rows) or is_under(self.record.path, record)


# Tabs are compared by identity, so one that is still held is given again after the cache has dropped it.
_HELD: WeakValueDictionary[tuple[Schema, str], Tab] = WeakValueDictionary()


@lru_cache(maxsize=16)
def tabs_of(schema: Schema) -> list[Tab]:
    """By form, with the incident's own first and an edition's lists without a form last."""
    made = (Tab(schema, record, record.sheet) for record in schema.records if record.sheet)
    tabs = [_HELD.setdefault((schema, tab.record.path), tab) for tab in made]
    return sorted(tabs, key=lambda tab: (tab.record.own and not tab.form, tab.form))


@lru_cache(maxsize=16)
def _by_owner(schema: Schema) -> dict[Field, list[Field]]:
    owned: dict[Field, list[Field]] = {}
    for field in schema.root.values():
        owned.setdefault(_owner(field.path, schema), []).append(field)
    return owned


@lru_cache(maxsize=4096)
def _owner(path: str, schema: Schema) -> Field:
    field = schema[path]
    if field.on_sheet_of:
        return schema[field.on_sheet_of]
    return field if field.sheet else _owner(parent(path), schema)
