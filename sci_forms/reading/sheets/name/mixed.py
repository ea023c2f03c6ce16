"""Which of several like lists a row is of: an aid station, an ambulance or a hospital."""

from dataclasses import replace
from functools import partial

from sci_forms.model.schema import Field, child, last, parent
from sci_forms.reading.sheets.fates import Fate
from sci_forms.reading.sheets.name.columns import Columns
from sci_forms.reading.sheets.name.context import Context
from sci_forms.reading.sheets.name.evidence import looks_like, share
from sci_forms.reading.sheets.name.named import Line, Value
from sci_forms.reading.sheets.name.tables import lists_named
from sci_forms.reading.sheets.see.layout import Cell
from sci_forms.reading.sheets.thresholds import GUESSED, HALF
from sci_forms.vocabulary.matcher import CERTAIN


class MixedLists:
    def __init__(self, columns: Columns, context: Context, titled: tuple[Field, ...]) -> None:
        self.columns, self.kind, self.context = columns, columns.kind, context
        self.says = columns.holder_of(self.kind.path)  # the column that names each row's list
        self.current = None if self.says else self._only(titled) or self._by_heads()
        self.doubt = None if self.current or self.says else Fate("list-guessed", confidence=GUESSED)
        self._fallback: Field | None = None
        self._doubted: set[Field] = set()
        self._fates: dict[tuple[Fate, str], Fate] = {}  # so that a column still has one for each list

    def _only(self, records: tuple[Field, ...]) -> Field | None:
        own = [record for record in records if record in self.kind.lists]
        return own[0] if len(own) == 1 else None

    def is_title(self, text: str) -> bool:
        return self._only(lists_named(text, self.context.lexicon)) is not None

    def turn_to(self, band: Cell) -> None:
        self.current, self.doubt = self._only(lists_named(band.text, self.context.lexicon)), None
        assert self.current
        self.context.ledger.mark(
            band, Fate("heading", self.current.path, label=band.text, record=parent(self.current.path))
        )

    def _by_heads(self) -> Field | None:
        """The list that alone has some column, as only a hospital has a helipad, or is named by a head."""
        named = self.columns.named()
        scores = dict.fromkeys(self.kind.lists, 0.0)
        for record in scores:
            index = self.context.lexicon.fields_of(record)
            for column, option in named.items():
                scores[record] += any(match.is_certain for match in index.matches(column.head.leaf))
                scores[record] += last(option.path) in record.fields
        first, second, *_ = sorted(scores, key=lambda record: -scores[record])
        return first if scores[first] > scores[second] else None

    def _by_words(self, texts: list[str]) -> Field | None:
        """The list whose items are usually called so."""
        looks = {record: next(iter(record.fields.values())).looks for record in self.kind.lists}
        starts = [" ".join(text.split()[:1]) for text in texts]
        for words in (starts, texts):
            shares = {record: share(words, partial(looks_like, look)) for record, look in looks.items()}
            best = max(shares, key=shares.__getitem__)
            if shares[best] >= HALF:
                return best
        return None

    def sorted(self, line: Line) -> Line:
        """The line with its own list's paths. A row that does not say which is an error."""
        said = next((value for value in line if value.path == self.kind.path), None)
        own = [value for value in line if parent(value.path) == self.kind.path]
        if said:
            self._hear(said)
        record = self.current or (self._guess(own) if own and not self.says else None)
        if own and record is None:
            self.context.ledger.mark(own[0].cell, Fate("no-section", record=self.kind.record.path))
            self.context.ledger.mark_all((value.cell for value in line), Fate("empty"))
            return []
        kept = [value for value in line if value is not said and value not in own]
        for value in own:
            assert record
            if last(value.path) in record.fields:
                path = child(record.path, last(value.path))
                kept.append(replace(value, path=path, fate=self._fate(value.fate, path, record)))
        return kept

    def _hear(self, said: Value) -> None:
        assert self.says and self.says.option
        text, lexicon = str(said.text), self.context.lexicon
        named = lexicon.vocabulary.named(lexicon.schema[parent(self.kind.path)], text)
        self.current = self._only((named,)) if named else None
        self.current = self.current or self._only(lists_named(text, lexicon))
        if self.current is None and self.says.option.confidence <= CERTAIN:
            self.current = self._by_words([text])
        path = self.current.path if self.current else ""
        self.context.ledger.mark(said.cell, Fate("heading", path, label=text, record=parent(self.kind.path)))

    def _guess(self, own: Line) -> Field:
        """By the row's name, else by those of the whole table, else the first list that the sheet lacks."""
        names = [str(value.text) for value in own if last(value.path) == "name"]
        column = self.columns.holder_of(child(self.kind.path, "name"))
        unused = (record for record in self.kind.lists if record.path not in self.context.listed)
        record = self._by_words(names) or self._by_words(
            self.columns.panel.sample(column.head.column) if column else []
        )
        record = record or self._fallback or next(unused, self.kind.lists[0])
        self._fallback = record
        return record

    def _fate(self, fate: Fate, path: str, record: Field) -> Fate:
        self.context.listed.add(record.path)
        if self.doubt and record not in self._doubted:
            self._doubted.add(record)
            return replace(self.doubt, path=path, record=record.path)
        if (fate, path) not in self._fates:
            self._fates[fate, path] = replace(fate, path=path)
        return self._fates[fate, path]
