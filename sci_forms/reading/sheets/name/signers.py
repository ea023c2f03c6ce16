"""Who prepared or approved: a name after, under or over its label, often with a position and a time."""

from dataclasses import replace

from sci_forms.model.schema import child, parent
from sci_forms.reading.sheets.name.context import Context
from sci_forms.reading.sheets.name.evidence import is_when
from sci_forms.reading.sheets.name.meanings import Named
from sci_forms.reading.sheets.name.named import Value, guessed
from sci_forms.reading.sheets.name.positions import is_job_title, position_in
from sci_forms.reading.sheets.patterns import pattern
from sci_forms.reading.sheets.see.layout import Cell, Sense
from sci_forms.reading.sheets.see.shapes import is_persons_name
from sci_forms.reading.sheets.see.wording import is_nothing, off_its_leader
from sci_forms.vocabulary.matcher import OPEN_END

# An abbreviation after a comma stays with the name, as a degree would.
_BETWEEN_PARTS = pattern(r"\s*\n\s*|\s+[-–—/|]\s+|\s*[()]\s*|,\s+(?=\S+ \S)")


class SignerReader:
    def __init__(self, context: Context, taken: set[Cell]) -> None:
        self.context, self.taken = context, taken

    def values(self, named: Named, spare_above: Cell | None) -> list[Value]:
        """`spare_above` is the name over the label, if no other label needs it."""
        label = named.label
        values: list[Value] = []
        for cell in label.room() or self._in_own_words(named):
            if (
                cell not in self.taken
                and not is_nothing(cell.text)
                and (found := self._parts(named, cell, values))
            ):
                self.taken.add(cell)
                values += found
        has_name = any(value.path.endswith(".name") for value in values) or any(
            part.label.room() for part in named.parts if part.path.endswith(".name")
        )
        if spare_above and not has_name:
            self.taken.add(spare_above)
            values[:0] = self._parts(named, spare_above, [])
        return values

    def _in_own_words(self, named: Named) -> list[Cell]:
        """The name in "Elaborado por Ana Ruiz", which has no colon."""
        label = named.label
        if Sense.LOOSE not in label.sense or not named.evidence.endswith(OPEN_END):
            return []
        rest = " ".join(label.words.split()[len(named.evidence.split()) :])
        is_name = (
            len(rest.split()) > 1
            and is_persons_name(rest)
            and not self._is_position(rest)
            and rest[0].isupper()
        )
        return [label.cell._replace(text=rest)] if is_name else []

    def _parts(self, named: Named, cell: Cell, earlier: list[Value]) -> list[Value]:
        text = off_its_leader(cell.text)
        parts = [part for part in _BETWEEN_PARTS.split(text) if part.strip()]
        if self.context.is_template or not (
            len(parts) > 1 and all(self._is_position(part) or is_when(part) for part in parts[1:])
        ):
            parts = [text]
        values: list[Value] = []
        for part in parts:
            if value := self._part(
                named, cell._replace(text=part) if len(parts) > 1 else cell, part, [*earlier, *values]
            ):
                values.append(value)
        return values

    def _part(self, named: Named, cell: Cell, text: str, earlier: list[Value]) -> Value | None:
        has = {value.path.rpartition(".")[2] for value in earlier}
        name = (
            "at"
            if is_when(text)
            else "position"
            if self._is_position(text)
            and (has or not is_persons_name(text) or position_in(text, self.context.lexicon, guess=False))
            else "name"
        )
        path = child(named.path, name)
        if name not in has or name == "at":
            return Value(path, text, cell, named.fate(path), weak=named.is_foreign)
        is_list = self.context.lexicon.schema[named.path].kind == "records"
        return guessed(path, cell, text) if is_list and name == "name" and is_persons_name(text) else None

    def _is_position(self, text: str) -> bool:
        return bool(position_in(text, self.context.lexicon, guess=False)) or is_job_title(text)


def with_position(name: Value, context: Context) -> list[Value]:
    """ "Ana Ruiz - Jefa de Operaciones" as two values, where the record has a field for each."""
    path = child(parent(name.path), "position")
    parts = [part for part in _BETWEEN_PARTS.split(str(name.text)) if part.strip()]
    if len(parts) != 2 or path not in context.lexicon.schema.fields or not is_job_title(parts[1]):
        return [name]
    position = replace(name, path=path, text=parts[1], fate=replace(name.fate, path=path), weak=True)
    return [replace(name, text=parts[0]), position]
