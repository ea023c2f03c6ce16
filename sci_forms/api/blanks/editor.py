"""One adopted blank while a person corrects it: what to show, saving each correction, and undoing it."""

import hashlib
import threading
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from sci_forms.adopting.name.known_forms import Pattern
from sci_forms.amending import Amendment
from sci_forms.api.blanks.corrections import Correction, Corrector, stale
from sci_forms.api.blanks.measures import Measures, measures_of
from sci_forms.api.blanks.offers import pattern_for
from sci_forms.api.blanks.outline import Item, Offer, items_of, offers_for
from sci_forms.api.blanks.own_fields import declared
from sci_forms.api.blanks.parts import Address, parts_of, resolved
from sci_forms.api.blanks.preview import Preview, Printed, preview_of
from sci_forms.api.blanks.rewriting import rewritten
from sci_forms.api.blanks.shelf import number_of
from sci_forms.api.blanks.wording import Wording
from sci_forms.api.pages import draw
from sci_forms.api.recent import Recent
from sci_forms.base.files import read_file, write_file
from sci_forms.base.findings import Place, failure
from sci_forms.mapping.edition import Edition, load_edition
from sci_forms.mapping.form import Form, load_form
from sci_forms.mapping.load import load_content
from sci_forms.mapping.spec import Mapping
from sci_forms.reading.named_files import named_in
from sci_forms.selection.coverage import printed_by

_VERSIONS_KEPT = 16
_PREVIEWS_KEPT = 3
_STEPS_KEPT = 200


class View(NamedTuple):
    version: str  # of the file; a correction names the one that it was made on
    pages: list[Printed]
    items: list[Item]
    can_undo: bool
    can_redo: bool


class _Opened(NamedTuple):
    data: bytes
    mapping: Mapping
    form: Form
    edition: Edition
    pattern: Pattern


class _Change(NamedTuple):
    path: Path
    before: bytes
    after: bytes


class _Step(NamedTuple):
    changes: list[_Change]  # in the order in which they can be written

    def reversed(self) -> "_Step":
        return _Step([_Change(path, after, before) for path, before, after in self.changes[::-1]])

    def is_possible(self) -> bool:
        return all(read_file(change.path) == change.before for change in self.changes)

    def take(self) -> None:
        if not self.is_possible():
            raise stale()
        for change in self.changes:
            write_file(change.path, change.after)


class BlankEditor:
    """The file is the only truth, and is read again for everything. `guard` raises for a forbidden path."""

    def __init__(self, path: Path, guard: Callable[[Path], object]) -> None:
        self.path, self._guard = path, guard
        self._shown: Recent[str, Mapping] = Recent(_VERSIONS_KEPT)
        self._previews: Recent[bytes, Preview] = Recent(_PREVIEWS_KEPT)
        self._undo: list[_Step] = []
        self._redo: list[_Step] = []
        self._lock = threading.RLock()

    def title(self) -> str:
        return self._mapping(read_file(self.path)).title

    def view(self, lang: str) -> View:
        with self._lock:
            data, mapping, form, edition, pattern = self._open()
            version, blocks = hashlib.sha256(data).hexdigest(), resolved(mapping)
            self._shown.use(version, lambda: mapping)
            sources = b"".join(read_file(path) for path in edition.files() if path.parent == self.path.parent)
            preview = self._previews.use(sources, lambda: preview_of(edition, number_of(self.path)))
            can_undo, can_redo = (bool(s) and s[-1].is_possible() for s in (self._undo, self._redo))
            items = items_of(blocks, form, Wording(pattern, lang))
            return View(version, preview.pages, items, can_undo, can_redo)

    def picture(self, look: str, width: int) -> bytes | None:
        for preview in list(self._previews.values()):
            for index, page in enumerate(preview.pages):
                if page.look == look:
                    return draw(preview.pdf, index, width)
        return None

    def measures(self, page: int) -> Measures | None:
        form = load_form(self._mapping(read_file(self.path)))
        return measures_of(form, page) if page in form.page_sizes else None

    def offers(self, address: Address | None, lang: str) -> list[Offer]:
        """For a new box, or for that of the part at `address`."""
        opened = self._open()
        blocks = resolved(opened.mapping)
        like = next((part for part in parts_of(blocks) if part.address == address), None)
        return offers_for(blocks, opened.pattern, Wording(opened.pattern, lang), like)

    def correct(self, correction: Correction, version: str) -> Address | None:
        """Saves it, and returns the part that it leaves the person working on."""
        with self._lock:
            data, mapping, form, edition, pattern = self._open()
            correction = self._in_present_terms(correction, version, data, mapping)
            amendment = Amendment(self.path.parent) if correction.label else None
            if amendment:
                correction = declared(correction, mapping, pattern, amendment)
                pattern = pattern._replace(schema=amendment.schema)
            corrector = Corrector(mapping, form, pattern, mapping.language or edition.language)
            address = corrector.apply(correction)
            if corrector.changed() or corrector.dropped:
                result = rewritten(data, mapping, corrector.changed(), corrector.dropped)
                # Whatever `fill` would refuse is refused now.
                printed_by(load_form(self._mapping(result)).mapping, pattern.schema)
                self._save(_Change(self.path, data, result), amendment)
            return address

    def _save(self, change: _Change, amendment: Amendment | None) -> None:
        """The edition first, so that the mapping never names a field that is not declared."""
        changes = []
        if amendment:
            before = read_file(amendment.path)
            amendment.save()
            changes.append(_Change(amendment.path, before, read_file(amendment.path)))
        _Step([change]).take()
        self._undo, self._redo = [*self._undo[-_STEPS_KEPT:], _Step([*changes, change]).reversed()], []

    def undo(self) -> None:
        self._go(self._undo, self._redo)

    def redo(self) -> None:
        self._go(self._redo, self._undo)

    def _go(self, steps: list[_Step], way_back: list[_Step]) -> None:
        with self._lock:
            if steps:
                steps[-1].take()
                way_back.append(steps.pop().reversed())

    def _mapping(self, data: bytes) -> Mapping:
        mapping = load_content(Mapping, self.path, data)
        self._guard(named_in(mapping.origin, mapping.blank))
        return mapping

    def _open(self) -> _Opened:
        data = read_file(self.path)
        mapping, edition = self._mapping(data), load_edition(self.path.parent)
        if mapping.each == "data":
            raise failure("app-blanks.not-for-incidents", Place(str(self.path)))
        printed_by(mapping, edition.schema)
        return _Opened(data, mapping, load_form(mapping), edition, pattern_for(mapping, edition))

    def _in_present_terms(
        self, correction: Correction, version: str, data: bytes, now: Mapping
    ) -> Correction:
        """If the file was edited since it was shown, the correction joins that edit, unless they clash."""
        if version == hashlib.sha256(data).hexdigest():
            return correction
        shown, part = self._shown.get(version), correction.part
        if shown is None or shown.blank_sha256 != now.blank_sha256:
            raise stale()
        if part is None:
            return correction
        if part.block >= len(shown.blocks) or shown.blocks[part.block] not in now.blocks:
            raise stale()
        return replace(correction, part=part._replace(block=now.blocks.index(shown.blocks[part.block])))
