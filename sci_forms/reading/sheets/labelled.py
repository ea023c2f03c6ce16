"""Values typed after, beside or under their labels."""

import re
from dataclasses import dataclass, field

from sci_forms.base.text import fold
from sci_forms.model.terms import recognise
from sci_forms.reading.books.grid import LAST_COLUMN, Faulty, Sheet
from sci_forms.reading.sheets.meanings import IGNORED, WHEN, Target, Topic, field_under, key_of, target_at
from sci_forms.reading.sheets.paths import is_checklist, is_signer, kind_at, last, parent
from sci_forms.reading.sheets.wording import boxes, cuts, is_furniture, without_leaders
from sci_forms.vocabulary.spelling import is_numbered

POST, CONTACT = "organization.name", "organization.contact"
UNKNOWN = Target("unknown")
_ONE_LINE = {"name", "unit", "number", "place", "contact", "responsible", "branch", "edition", "agency"}
_SUPERVISOR = re.compile(r"supervisor (de )?(grupo divis\w+|divis\w+ grupo)")
_ON_LEADER = re.compile(r"^[.…_]{3}|(……|…\.|\.{4}|___)\s*$")
_MOST_RECENT = 60
_REACH = 4  # rows below a signer's label in which "Nombre" and "Firma" are that signer's


@dataclass
class Label:
    target: Target
    text: str
    row: int
    column: int
    marked: bool  # by a block number, a colon or a leader
    right: int = LAST_COLUMN  # its value lies no further
    bottom: int = 0  # the last row of the label and of its value so far
    values: list[tuple[str, int, int]] = field(default_factory=list)
    ticked: bool | None = None  # by a box in its own cell
    inner: bool = False  # a part of the label above, as "Firma" is of "Aprobado por"

    @property
    def kind(self) -> str:
        return kind_at(self.target.path)

    @property
    def is_long(self) -> bool:
        return self.kind == "text" and last(self.target.path) not in _ONE_LINE

    def has_room(self) -> bool:
        path = self.target.path
        is_title = self.target == IGNORED or is_checklist(path)
        is_title = is_title or (self.kind == "records" and last(path) != "objectives")
        return not is_title and len(self.values) < (2 if self.kind == "moment" else 1)


def position_in(text: str) -> str:
    """The position that a label names; `supervisor` for a division's or a group's."""
    words = re.sub(r"^\d+ ", "", fold(text)).replace("secc ", "seccion ")
    return "supervisor" if _SUPERVISOR.fullmatch(words) else recognise("position", words).key


def level_in(text: str) -> str:
    """The level that a unit's name starts with, as `División Norte` does."""
    return recognise("level", fold(text).partition(" ")[0]).key


class LabelReader:
    """Reads a sheet's rows, outside its tables, from the top down."""

    def __init__(self, sheet: Sheet, topic: Topic) -> None:
        self.sheet, self.topic = sheet, topic
        self.open: list[Label] = []
        self.recent: list[Label] = []
        self.checklist = ""  # the path of the last one headed, whose own "Observaciones" comes next
        self.listed: set[int] = set()  # columns of labels that have their values beside them

    def close(self) -> None:
        self.open, self.recent = [], []

    def labels_in(self, text: str, row: int, column: int) -> list[Label]:
        """The labels that a cell starts with, each with what follows it there."""
        if isinstance(text, Faulty):
            return []
        if (options := boxes(text)) and all(self._is_option(words) for words, _ in options):
            return [
                Label(self.topic.label(words) or UNKNOWN, words, row, column, True, ticked=ticked)
                for words, ticked in options
            ]
        boxed = self._label(options[0][0], row, column, True) if len(options) == 1 else None
        if boxed and boxed.kind == "tick":
            return [self._filled(boxed, "X" if options[0][1] else "-")]
        whole = [] if ":" in text.rstrip(": \n") or without_leaders(text) != text else [(text, "")]
        counted = re.fullmatch(r"(?i)(\W*\d*\W*per[ií]odo\D{0,20}?) *(\d{1,3})", text)
        # A label may be wrapped over two lines, but a loose match must not swallow a value on the second.
        ways = [*cuts(text), *whole] if "\n" in text else [*whole, *cuts(text)]
        if whole and "\n" in text and self.topic.label(text) != self.topic.label(text.partition("\n")[0]):
            ways = [*whole, *ways]
        for words, rest in [(counted[1], counted[2])] if counted else ways:
            if label := self._label(words, row, column, marked=words != text or text.rstrip().endswith(":")):
                return self._with_value(label, rest)
        return []

    def _is_option(self, words: str) -> bool:
        return bool((self.topic.label(words) or UNKNOWN).choice)

    def _label(self, words: str, row: int, column: int, marked: bool) -> Label | None:
        inner = self._inner(words, row, column)
        target = inner or self.topic.label(words)
        if not target and self.topic.form in ("203", "204") and len(words) < 70 and position_in(words):
            target = Target(POST)
        marked = marked or is_numbered(words)
        if not target or (len(fold(words)) < 3 and not marked and not self.recent):
            return None
        return Label(target, words, row, column, marked, inner=bool(inner))

    def _inner(self, words: str, row: int, column: int) -> Target | None:
        """`Nombre`, `Firma`, `Hora` or `Contacto` as a part of the nearest label that has such a part."""
        near = [label for label in self.recent if row - label.row <= _REACH and label.column <= column]
        key = key_of(words[:60])
        for label in sorted(near, key=lambda label: (label.row != row, -label.column, -label.row)):
            path = label.target.path
            if label.inner or is_numbered(words):
                continue
            if is_signer(parent(path)) and last(path) == "name" and (part := field_under(parent(path), key)):
                return Target(part)
            if label.kind == "moment" and key == WHEN and not label.values:
                return label.target
            if label.row == row and field_under("organization", key) == CONTACT and position_in(label.text):
                return Target(CONTACT)
        if self.checklist and (
            part := field_under(self.checklist, key) or field_under(self.checklist, key, True)
        ):
            return target_at(part, words)
        return None

    def _with_value(self, label: Label, rest: str) -> list[Label]:
        """Further labels in the cell start a line, or anywhere follow a name, a date or a number."""
        self.recent.append(label)
        try:
            gap = r"\n\s*" if label.is_long or label.kind == "records" else r"\s+"
            starts = [0] if not label.is_long else []
            starts += [found.end() for found in re.finditer(gap, rest[:2000])]
            for start in starts if len(self.recent) < _MOST_RECENT else ():
                following = rest[start:]
                named = re.match(r"[^\W\d][^:\n]{0,60}:", following) or (not start and boxes(following))
                words = following.partition(":")[0]
                known = named and (boxes(following) or self._label(words, label.row, label.column, True))
                if known and (more := self.labels_in(following, label.row, label.column)):
                    return [self._filled(label, rest[:start]), *more]
            return [self._filled(label, rest)]
        finally:
            self.recent.pop()

    def _filled(self, label: Label, text: str) -> Label:
        if text := without_leaders(text).strip():
            label.values.append((text, label.row, label.column))
        return label

    def read(self, row: int, cells: dict[int, str]) -> tuple[list[Label], dict[int, str]]:
        """The row's labels, and the cells that belong to none."""
        labels: list[Label] = []
        loose: dict[int, str] = {}
        self.recent = [label for label in self.recent if row - label.row <= _REACH]
        for column, text in cells.items():
            found = self.labels_in(text, row, column)
            if found and self._is_value(found[0], labels, cells):
                found = []
            elif not found and re.fullmatch(r"[^:\n]{2,60}:[\s.…_]*", text) and not self._wanted(row, column):
                found = [Label(UNKNOWN, text, row, column, marked=True)]
            for label in found:
                label.bottom = self.sheet.span(row, column).bottom
                self.checklist = label.target.path if is_checklist(label.target.path) else self.checklist
                for before in labels:
                    before.right = min(before.right, max(column - 1, before.column))
            labels += found
            self.recent += found
            if found or not without_leaders(text) or is_furniture(text):
                continue
            if not (labels and self._beside(labels[-1], text, column)):
                loose[column] = text
        loose = {c: text for c, text in loose.items() if not self._under(row, c, text, loose, labels)}
        self.open = [
            old for old in self.open if not any(old.column <= new.column <= old.right for new in labels)
        ] + labels
        self.open = [label for label in self.open if row - label.bottom < 2]
        return labels, loose

    def _above(self, row: int, column: int) -> Label | None:
        covering = (label for label in reversed(self.open) if label.column <= column <= label.right)
        return next((label for label in covering if row - label.bottom <= 2 - bool(label.values)), None)

    def _wanted(self, row: int, column: int) -> bool:
        above = self._above(row, column)
        return bool(above and above.is_long and above.marked and not above.values)

    def _is_value(self, found: Label, labels: list[Label], cells: dict[int, str]) -> bool:
        """Whether text that reads like a label, such as `Puesto de comando`, is another label's value."""
        before = labels[-1] if labels else self._above(found.row, found.column)
        if not before or before.values or before.target.choice or before.kind not in ("text", "term"):
            return False
        if found.target.choice and found.target.path == before.target.path:
            return False
        if labels and len(cells) == 2 and not is_numbered(found.text) and ":" not in cells[before.column]:
            under = self.sheet.rows.get(found.row + 1, {}).get(before.column)
            if not under or self.labels_in(under, found.row + 1, before.column):
                return True
        if not before.marked or found.marked or found.inner or found.target == IGNORED:
            return False
        blocks = sum(label.row == before.row for label in self.open)
        below = found.column == before.column not in self.listed and (len(cells) == 1 or blocks > 1)
        return bool(labels) or below

    def _beside(self, label: Label, text: str, column: int) -> bool:
        if not label.has_room() or label.ticked is not None:
            return False
        if label.values and not re.match(r"\s*\d", text):
            return False
        label.values.append((without_leaders(text) if _ON_LEADER.search(text) else text, label.row, column))
        self.listed.add(label.column)
        return True

    def _under(self, row: int, column: int, text: str, loose: dict[int, str], labels: list[Label]) -> bool:
        label = self._above(row, column)
        if (
            not label
            or label.target.choice
            or any(new.column < column and new.column >= label.column for new in labels)
        ):
            return False
        rivals = sum(label.column <= other <= label.right for other in loose)
        if label.values and label.is_long:
            fits = column == label.values[-1][2] and (rivals == 1 or column > label.column)
            fits = fits and not any(label.column <= other < column for other in loose)
        else:
            fits = label.has_room() and (rivals == 1 or (label.kind == "moment" and text[0].isdigit()))
            fits = fits and (label.marked or label.column not in self.listed)
            fits = fits and not (label.values and label.values[0][1] == label.row)
        if fits:
            label.values.append((without_leaders(text), row, column))
            label.bottom = self.sheet.span(row, column).bottom
        return fits
