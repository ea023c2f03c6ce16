"""What seeing is told about words: the sort of thing that they name, on whichever form."""

from collections.abc import Iterator
from functools import cache, cached_property, lru_cache
from itertools import islice, product

from sci_forms.base.messages import LANGUAGES
from sci_forms.base.text import fold
from sci_forms.model.schema import Field, parent
from sci_forms.model.tabs import Tab, tabs_of
from sci_forms.model.terms import families
from sci_forms.reading.books.grid import Sheet
from sci_forms.reading.sheets.name.captions import forms_in, forms_starting, is_period
from sci_forms.reading.sheets.name.lexicon import ANY_FORM, PRINTED, TITLE, Lexicon, column_in
from sci_forms.reading.sheets.name.positions import is_role, leads_a_unit, position_in
from sci_forms.reading.sheets.patterns import pattern
from sci_forms.reading.sheets.see.layout import Sense, SenseOf
from sci_forms.reading.sheets.see.shapes import is_counted, is_datum
from sci_forms.reading.sheets.thresholds import LONGEST_HEAD, LOOK_AHEAD, SAMPLE
from sci_forms.vocabulary.index import Entry
from sci_forms.vocabulary.matcher import OPEN_END, Source, Wording
from sci_forms.vocabulary.meaning import MOMENT, everyday, ideas_in_order, is_generic, meaning
from sci_forms.vocabulary.spelling import gist, without_number

_ORDINAL = pattern(r"(?<=[^\W\d]{4})\s+(?:n[oº°]\.? ?|#)?\d{1,2}\W*$")  # "Objetivo 2", "Registrador 1:"
_EXTREME = pattern(r"(?i) m[aáií][xn]\w*\.?|\(.*\)")
_PARTS = ("name", "position", "at", "signature", "contact", "agency")
_REMEMBERED = 8192
_SHORTEST_OPTION = 2  # letters; "R" is a class of triage only where one is expected


def without_ordinal(words: str) -> str:
    return _ORDINAL.sub("", words) or words


@cache
def _lines() -> dict[str, str]:
    return {gist(text): path for path, texts in everyday()["parts"].items() for text in texts}


def line_of(words: str) -> str:
    """The field that a label gives one line of, as "Viento" and "Temp. máx." do of the weather."""
    return _lines().get(gist(_EXTREME.sub("", words)), "")


def senses_on(sheet: Sheet, names: list[str], lexicon: Lexicon) -> SenseOf:
    """The words of a rare form count only on a sheet whose name or titles name that form."""
    lone = [text for cells in sheet.rows.values() if len(cells) == 1 for text in cells.values()]
    titles = [*lone[:SAMPLE], *(text for _, text in sheet.text_boxes)]
    forms = {forms_in(name, lexicon, is_tab=True) for name in names}
    forms.update(forms_in(text, lexicon, is_tab=False) for text in titles)
    if own := _tab_as_written(sheet, titles, lexicon):
        forms.add(own.form)
    elif not any(forms):
        forms.update(form for text in (*names, *lone[:LOOK_AHEAD]) for form in forms_starting(text, lexicon))
        forms.update(forms_by_heads(sheet, lexicon))
    return _senses_of(lexicon, lexicon.rare - forms).of


def _tab_as_written(sheet: Sheet, titles: list[str], lexicon: Lexicon) -> Tab | None:
    """A sheet that keeps the template's name and title needs no search by meaning, which is slow to start."""
    unnumbered = (tab for tab in tabs_of(lexicon.schema) if not tab.number)
    for tab, lang in product(unnumbered, LANGUAGES):
        if titles[:1] == [tab.title(lang)] and sheet.name == tab.name(lang):
            return tab
    return None


def forms_by_heads(sheet: Sheet, lexicon: Lexicon) -> Iterator[str]:
    """A sheet of the template keeps its heads when it loses its name and title."""
    for cells in islice(sheet.rows.values(), LOOK_AHEAD):
        for tab in (tab for tab in tabs_of(lexicon.schema) if tab.form in lexicon.rare and len(cells) > 1):
            if all(column_in(tab, text) for text in cells.values()):
                yield tab.form


@lru_cache(maxsize=16)
def _senses_of(lexicon: Lexicon, left_out: frozenset[str]) -> "Senses":
    return Senses(lexicon, left_out)


class Senses:
    def __init__(self, lexicon: Lexicon, left_out: frozenset[str]) -> None:
        self.lexicon, self.schema, self.left_out = lexicon, lexicon.schema, left_out
        self.of = lru_cache(maxsize=_REMEMBERED)(self._of)

    def _of(self, text: str) -> Sense:
        if len(text) > LONGEST_HEAD or not (key := gist(text)):
            return Sense.COLUMN | Sense.BLOCK if self.lexicon.vocabulary.is_ignored(text) else Sense.NONE
        if is_period(text) or self._is_numbered_title(text):
            return Sense.TITLE
        if is_datum(text) or is_counted(text):  # "07h" and "3 unidades" have no block number
            return Sense.NONE
        sense = (
            self._by_gist.get(key) or self._by_gist.get(gist(without_ordinal(text))) or self._by_meaning(text)
        )
        sense |= self._as_term(without_number(text))
        return sense or next(
            (s | Sense.LOOSE for start, s in self._beginnings if key.startswith(start)), Sense.NONE
        )

    def _is_numbered_title(self, text: str) -> bool:
        return ":" not in text and bool(forms_in(text, self.lexicon, is_tab=False))

    def _by_meaning(self, text: str) -> Sense:
        ideas = frozenset(ideas_in_order(without_number(text)))
        if ideas and ideas <= MOMENT:
            return Sense.COLUMN | Sense.PART
        found = self._by_ideas.get(ideas) or self._by_ideas.get(ideas - MOMENT - {"name"}, Sense.NONE)
        # Brackets and line breaks may hide a value: "Lugar (Km 5)".
        return found | Sense.LOOSE if found and "\n" in text else found

    def _as_term(self, words: str) -> Sense:
        vocabulary, sense = self.lexicon.vocabulary, Sense.NONE
        if (
            is_role(words)
            or (leads_a_unit(words) and "supervisor" in fold(words))
            or position_in(words, self.lexicon, guess=False)
        ):
            sense |= Sense.POST
        closed = (family for family in families() if family not in ("position", "annex"))
        if len(fold(words)) > _SHORTEST_OPTION and any(
            vocabulary.term(family, words).key for family in closed
        ):
            sense |= Sense.OPTION
        return sense

    @cached_property
    def _wordings(self) -> list[tuple[Wording, Sense]]:
        found = [(entry.wording, self._sense_at(entry.path)) for entry in self._entries()]
        found += [(Wording(text, Source.EDITION), Sense.COLUMN | Sense.BLOCK) for text in self.schema.ignored]
        found += [
            (Wording(t, Source.EVERYDAY), Sense.COLUMN) for texts in everyday()["name_parts"] for t in texts
        ]
        for tool in everyday()["exports"].values():
            found += [
                (Wording(text, Source.EVERYDAY), Sense.COLUMN) for text in (*tool["stamps"], *tool["own"])
            ]
        return [(wording, sense) for wording, sense in found if wording.source != Source.DOUBTFUL]

    def _entries(self) -> Iterator[Entry]:
        for record in (self.schema.root, *self.schema.records):
            if record.twin_of == record.path:
                yield from filter(self._counts, self.lexicon.fields_of(record).entries())
        for form in (ANY_FORM, *self.lexicon.topics):
            entries = self.lexicon.words_of(form).entries()
            yield from (entry for entry in entries if form not in self.left_out or entry.path == TITLE)

    def _counts(self, entry: Entry) -> bool:
        return entry.wording.source is Source.EDITION or self.schema[entry.path].form not in self.left_out

    @cached_property
    def _by_gist(self) -> dict[str, Sense]:
        senses: dict[str, Sense] = {}
        for wording, sense in self._wordings:
            key = gist(wording.text)
            senses[key] = senses.get(key, Sense.NONE) | sense
        return senses

    @cached_property
    def _by_ideas(self) -> dict[frozenset[str], Sense]:
        senses: dict[frozenset[str], Sense] = {}
        for wording, sense in self._wordings:
            ideas = frozenset(ideas_in_order(wording.text))
            for key in {ideas, ideas - MOMENT} - {frozenset()}:
                senses[key] = senses.get(key, Sense.NONE) | (sense if key == ideas else sense & ~Sense.PART)
        return senses

    @cached_property
    def _beginnings(self) -> list[tuple[str, Sense]]:
        open_ended = ((w.text, sense) for w, sense in self._wordings if w.text.endswith(OPEN_END))
        return [(gist(text), sense) for text, sense in open_ended if not is_generic(meaning(text))]

    @lru_cache(maxsize=_REMEMBERED)  # noqa: B019 - it lives as long as its schema
    def _sense_at(self, path: str) -> Sense:
        field = self.schema.fields.get(path)
        if field is None:
            return {TITLE: Sense.TITLE, PRINTED: Sense.HEADING}.get(path, Sense.COLUMN)
        if field.shape == "signer":
            return Sense.SIGNER
        if field.kind == "record":
            return Sense.HEADING | (Sense.LIST if field.shape == "checklist" else Sense.NONE)
        if field.kind == "records":
            return Sense.LIST | (Sense.PROSE if field.shorthand and not field.each else Sense.NONE)
        return self._sense_of_value(field)

    def _sense_of_value(self, field: Field) -> Sense:
        holder = self.schema[parent(field.path)]
        part = Sense.PART if field.name in _PARTS and (field.shared_as or holder.shape) else Sense.NONE
        if holder.shape == "signer":
            return Sense.PART
        if holder.kind == "records" and not holder.is_group and not holder.each:
            return Sense.COLUMN | part
        return Sense.BLOCK | part | (Sense.PROSE if field.long and not part else Sense.NONE)
