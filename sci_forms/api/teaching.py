"""Corrections of how sheets are read, saved in the agency's edition, so that they last. Private."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Literal, NamedTuple, get_args

from sci_forms.adopting.bases import base_for
from sci_forms.amending import Amendment
from sci_forms.api.live_sheets import LiveSheets
from sci_forms.api.marks import MarkedSheet, Spot
from sci_forms.api.pages import PDFIUM
from sci_forms.api.questions import Meaning, about_cell, meaning_at
from sci_forms.base.files import read_file, write_file
from sci_forms.base.findings import failure
from sci_forms.base.resources import MAPPINGS
from sci_forms.mapping.edition import AGENCY_FOLDER, DEEPEST_INCIDENT, DEFAULT, FILE_NAME, Edition
from sci_forms.mapping.edition_file import EditionFile
from sci_forms.mapping.load import load, load_mapping
from sci_forms.model.schema import PERIODS, Field, Schema, child, is_under, last, parent
from sci_forms.reading.sheets.fates import Outcome
from sci_forms.reading.sheets.name.lexicon import lexicon_of
from sci_forms.selection.coverage import printed_by
from sci_forms.selection.forms import mappings_of
from sci_forms.selection.instances import is_per_period
from sci_forms.vocabulary.spelling import gist

Kind = Literal["meaning", "field", "list", "ignored"]
Effect = Literal["held", "none", "misread"]
KINDS: tuple[Kind, ...] = get_args(Kind)


class Correction(NamedTuple):
    """The words mean a field, are the name of the agency's own field or list, or are to be ignored."""

    kind: Kind
    words: str
    path: str = ""


class Result(NamedTuple):
    correction: Correction
    meaning: Meaning | None  # what its path stands for
    has_held: bool


def folder_for(edition: Edition, source: Path, top: Path) -> Path:
    """The incident's own edition, or else a new agency's folder, which serves all of `top` if it can."""
    if edition.folders[0].parent != MAPPINGS:
        return edition.folders[0]
    return (top if top in source.parents[: DEEPEST_INCIDENT + 1] else source.parent) / AGENCY_FOLDER


def corrections_in(edition: Edition) -> list[tuple[Correction, Meaning | None]]:
    """Each with what its path stands for. Fields that say more than a correction can are not among them."""
    if edition.folders[0].parent == MAPPINGS:
        return []
    path, schema = edition.folders[0] / FILE_NAME, edition.schema
    file = load(EditionFile, path)
    plain = [each for each in Amendment(path.parent).plain_declarations() if each in schema.fields]
    # A column that several lists share was one correction.
    plain = [each for each in plain if each == next(it for it in _same_column(each, schema) if it in plain)]
    found = [Correction("meaning", text, at) for at, words in file.words.items() for text in words.texts]
    found += [Correction("field" if at in file.fields else "list", schema[at].label.es, at) for at in plain]
    found += [Correction("ignored", text) for text in file.ignore]
    return [(each, meaning_at(each.path, schema) if each.path else None) for each in found]


def forms_for_lists(edition: Edition) -> dict[str, str]:
    """The title of each form that could print a list of the agency's own, by its number."""
    general = ("incident", edition.schema[PERIODS].each)
    return {number: each.title for number, each in mappings_of(edition).items() if each.each in general}


class Teacher:
    def __init__(self, edition: Edition, folder: Path, lang: str) -> None:
        self.edition, self.folder = edition, folder
        # A workbook that names no edition has the default one, which would make a Brazilian agency Spanish.
        self.base = base_for(None, lang) if edition.name == DEFAULT else edition.name

    def tried(
        self, correct: Callable[[], Correction], sheets: LiveSheets, tab: str, spot: Spot | None
    ) -> Result:
        """Makes the correction and reads again. One that leaves the cell in another field is not kept."""
        path = self.folder / FILE_NAME
        with PDFIUM:
            before = read_file(path) if path.is_file() else None
            correction = correct()
            reading = sheets.look(read_anew=True)
            marked = reading.sheet(tab)
            effect = effect_of(correction, marked, spot) if marked else "none"
            if effect == "misread":
                self._restore(before)
                sheets.look(read_anew=True)
                raise failure("app-read.misread", words=correction.words)
        schema = reading.edition.schema if reading.edition else None
        is_known = correction.path and schema and parent(correction.path) in schema.fields
        meaning = meaning_at(correction.path, schema) if schema and is_known else None
        return Result(correction, meaning, effect == "held")

    def _restore(self, content: bytes | None) -> None:
        if content is not None:
            write_file(self.folder / FILE_NAME, content)
            return
        (self.folder / FILE_NAME).unlink()
        with suppress(OSError):  # it has other files
            self.folder.rmdir()

    def mean(self, words: str, path: str, instead_of: str = "") -> Correction:
        """`instead_of` is the field that the words are taken for now."""
        if not path:
            raise failure("app-read.choice-needed")
        with self._amending() as amendment:
            if instead_of and instead_of != path:
                amendment.forget(words, parent(instead_of))
                self._retire(amendment, words, [parent(instead_of)])
            amendment.mean(words, path)
        return Correction("meaning", words, path)

    def add_field(self, words: str, record: str, kind: str) -> Correction:
        schema = self.edition.schema
        if record not in schema.fields or schema[record].is_value:
            raise failure("app-read.changed")
        records = _sharing_a_table(schema[record], schema)
        for other in (each for holder in records for each in holder.fields.values()):
            if not other.own and gist(words) in map(gist, other.label):
                raise failure("app-read.name-taken", words=words)
        with self._amending() as amendment:
            paths = [amendment.add_field(each.path, words, kind) for each in records]
            for path in paths:
                amendment.set_kind(path, kind)
        return Correction("field", words, paths[0])

    def add_list(self, name: str, heads: Sequence[str], form: str) -> Correction:
        if not gist(name):
            raise failure("app-read.name-needed")
        if form not in forms_for_lists(self.edition) or not heads:
            raise failure("app-read.changed")
        if len(set(map(gist, heads))) < len(heads):
            raise failure("app-read.heads-alike")
        holder = PERIODS if is_per_period(self.edition.mapping(form), self.edition.schema) else ""
        with self._amending() as amendment:
            if amendment.has_label(holder, name):
                raise failure("app-read.name-taken", words=name)
            path, _ = amendment.add_list(holder, name, heads, form)
        return Correction("list", name, path)

    def ignore(self, words: str, instead_of: str = "") -> Correction:
        with self._amending() as amendment:
            self._retire(amendment, words, [parent(instead_of)])
            amendment.ignore(words)
        return Correction("ignored", words)

    def undo(self, correction: Correction) -> None:
        kind, words, path = correction
        if not (self.folder / FILE_NAME).is_file():
            raise failure("app-read.changed")
        with self._amending() as amendment:
            if kind in ("meaning", "ignored"):
                amendment.take_back(words, path)
            elif path in amendment.plain_declarations():
                self._remove(amendment, words, path)
            else:
                raise failure("app-read.changed")

    def _retire(self, amendment: Amendment, words: str, records: Sequence[str]) -> None:
        """Removes the field that an earlier correction made of the words."""
        schema = amendment.schema
        for path in amendment.plain_declarations():
            if parent(path) in records and gist(words) in map(gist, schema[path].label):
                self._remove(amendment, words, path)

    def _remove(self, amendment: Amendment, words: str, path: str) -> None:
        own_forms = (each for each in self.edition.forms().items() if each[1].parent.parent != MAPPINGS)
        paths = [
            each for each in _same_column(path, amendment.schema) if each in amendment.plain_declarations()
        ]
        for number, file in own_forms:
            printed = printed_by(load_mapping(file), self.edition.schema)
            if any(is_under(field, each) for field in printed for each in paths):
                raise failure("app-read.in-use", words=words, form=number.upper())
        for each in paths:
            amendment.remove(each)

    @contextmanager
    def _amending(self) -> Iterator[Amendment]:
        with PDFIUM:  # the app's one lock: two corrections at once must not lose one of them
            amendment = Amendment(self.folder, based_on=self.base)
            yield amendment
            if amendment.is_changed:
                amendment.save()


def _sharing_a_table(record: Field, schema: Schema) -> tuple[Field, ...]:
    """Ambulances and hospitals are rows of one table, so a new column is a field of each."""
    return next((each.lists for each in lexicon_of(schema).kinds if record in each.lists), (record,))


def _same_column(path: str, schema: Schema) -> list[str]:
    return [child(record.path, last(path)) for record in _sharing_a_table(schema[parent(path)], schema)]


def effect_of(correction: Correction, marked: MarkedSheet, spot: Spot | None) -> Effect:
    """How the cell, or without one the sheet, is read after the correction."""
    fate = marked.fate_at(spot) if spot else None
    if spot is None or fate is None:
        wanted = "ignored" if correction.kind == "ignored" else "form"
        return "held" if marked.named.nature == wanted else "none"
    if correction.kind == "ignored":
        return "held" if fate.outcome is Outcome.ASIDE else "none"
    question = about_cell(marked, spot)
    if correction.kind != "list" and question and question.about != "title" and question.present:
        # By name, since the lists of one table share their columns.
        return "held" if last(question.present) == last(correction.path) else "misread"
    is_read = fate.outcome in (Outcome.LABEL, Outcome.VALUE) or fate.reason in ("title", "empty")
    return "held" if is_read else "none"
