"""People in positions, where `Jefe` means the chief of the section or branch that heads it."""

import re
from dataclasses import dataclass, replace

from sci_forms.model.schema import child, last, parent
from sci_forms.model.terms import families, has_one_holder, recognise
from sci_forms.reading.sheets.fates import Fate
from sci_forms.reading.sheets.name.captions import is_unit, level_in
from sci_forms.reading.sheets.name.context import Context
from sci_forms.reading.sheets.name.evidence import has_word
from sci_forms.reading.sheets.name.lexicon import Lexicon
from sci_forms.reading.sheets.name.named import Line, Value, certain, guessed
from sci_forms.reading.sheets.name.positions import (
    Position,
    is_like_position,
    leader_of,
    leads_a_unit,
    position_in,
    role_in,
)
from sci_forms.reading.sheets.patterns import pattern
from sci_forms.reading.sheets.see.layout import Cell
from sci_forms.reading.sheets.thresholds import GUESSED
from sci_forms.vocabulary.matcher import CERTAIN
from sci_forms.vocabulary.meaning import ideas_in_order
from sci_forms.vocabulary.spelling import without_number

_COMMAND, _REPRESENTATIVE, _BRANCH = "incident_commander", "agency_representative", "branch_director"
_DEPUTIES = {
    _COMMAND: "deputy_commander",
    _BRANCH: "branch_deputy",
    **{f"{name}_chief": f"{name}_deputy" for name in ("operations", "planning", "logistics", "finance")},
}
_NUMBERED_BRANCH = pattern(r"(?i)\w+ +([IVX]+|\d+)\b")
_AFTER_NAME = pattern(r"\s*\(([^()]+)\)\s*$|\s+[-–—/|]\s+(.+)$|\n(.+)$|,\s+(.+)$")


@dataclass
class Panel:
    """The lines under one heading."""

    section: str = ""  # as typed; empty for the command
    leader: str = ""  # the position that `Jefe` or `Coordinador` means here
    branch: Cell | None = None
    has_director: bool = False


class Roster:
    def __init__(self, context: Context) -> None:
        self.context, self.lexicon = context, context.lexicon
        self.path = context.lexicon.roster.path
        self._panels: dict[int, Panel] = {}  # by the column of their headings
        self._last_leader = ""  # in a table, whose "Adjunto" the next row would be

    def heading_in(self, words: str) -> str:
        """The position at the head of the panel that these words open, if they open one."""
        words = without_number(words)
        if (role := role_in(words)) in (_COMMAND, _REPRESENTATIVE):
            return role
        position = position_in(words, self.lexicon, guess=False)
        if not position or position.key not in _DEPUTIES or position.key == _BRANCH:
            return ""
        return "" if {"chief", "commander"}.intersection(ideas_in_order(words)) else position.key

    def open(self, cell: Cell, has_holder: bool = False) -> None:
        """A heading that is not known opens a panel too, so that its `Jefe` is not the last section's."""
        leader = self.heading_in(cell.text)
        edge = next((edge for edge in self._panels if abs(edge - cell.column) <= 1), cell.column)
        self._panels[edge] = Panel(
            "" if has_holder or leader in (_COMMAND, "") else without_number(cell.text), leader
        )

    def panel_at(self, column: int) -> Panel | None:
        edges = [edge for edge in self._panels if edge <= column + 1]
        return self._panels[max(edges)] if edges else None

    def clear(self) -> None:
        self._panels = {}

    def posts(self, label: Cell, values: list[Cell], further: list[list[Cell]]) -> list[Line]:
        """The people beside a label, and on the lines under it that have none of their own."""
        label = label._replace(text=without_number(label.text).strip(" :"))
        if self.heading_in(label.text):
            self.open(label, has_holder=bool(values))
        panel = self.panel_at(label.column) or self._panels.setdefault(label.column, Panel())
        lines = [self._line(panel, label, values)]
        key = self._key(panel, label.text)
        if role_in(label.text) == "unit" or not (key in families()["position"] and has_one_holder(key)):
            lines += [self._line(panel, label, cells) for cells in further]
        return [line for line in lines if line]

    def _key(self, panel: Panel, words: str) -> str:
        """The position's key where it is known, else the words as typed."""
        role = role_in(words)
        known = {"leader": panel.leader, "deputy": _DEPUTIES.get(panel.leader)}.get(role) or self.heading_in(
            words
        )
        position = None if known else position_in(words, self.lexicon)
        return known or (position.key if position else words)

    def _line(self, panel: Panel, label: Cell, values: list[Cell]) -> Line:
        role, position = role_in(label.text), position_in(label.text, self.lexicon)
        if role == "others" and len(values) > 1:
            return self._line(panel, values[0], values[1:])
        is_supervisor = position is not None and position.key in (leader_of("division"), leader_of("group"))
        if role == "unit" or (position and is_supervisor and not position.unit):
            return self._unit(panel, label, values)
        if not position and level_in(label.text) == "branch":
            return self._branch(panel, label, values)
        if not position and is_unit(label.text):
            return self._unit(panel, label, [label, *values]) if values else []
        return self._in_panel(panel, label, position, values)

    def _in_panel(self, panel: Panel, label: Cell, position: Position | None, values: list[Cell]) -> Line:
        """A chief heads the lines under it. Under the representatives' heading, each label is an agency."""
        key = self._key(panel, label.text)
        if key.endswith(("_chief", "_branch_director")) or key == _COMMAND:
            panel.leader, panel.branch = key, None
        elif panel.leader == _REPRESENTATIVE and key == label.text and values:
            line = self._post(label, Position(_REPRESENTATIVE), values)
            return [*(value for value in line if last(value.path) != "agency"), self._value("agency", label)]
        return self._holder(panel, label, position or Position(key), values) if values else []

    def _holder(self, panel: Panel, label: Cell, position: Position, values: list[Cell]) -> Line:
        line = self._post(label, position, values)
        if position.key in (_BRANCH, _DEPUTIES[_BRANCH]) and panel.branch and not position.unit:
            panel.has_director |= position.key == _BRANCH
            line.append(self._value("unit", panel.branch))
        elif position.key not in families()["position"] and panel.section:
            line.append(self._value("reports_to", values[0], panel.section))
        return line

    def _branch(self, panel: Panel, label: Cell, values: list[Cell]) -> Line:
        """Beside `Rama I` is the branch's name; beside `Rama de Rescate`, its director's."""
        numbered = _NUMBERED_BRANCH.match(label.text)
        if numbered and role_in(label.text[numbered.end() :]) == "unit":  # "Rama I División / Grupos"
            label = label._replace(text=numbered[0])
        values = [value for value in values if role_in(value.text) != "unit"]
        panel.leader, panel.branch, panel.has_director = _BRANCH, label, False
        if values and numbered:
            panel.branch = values[0]
            return []
        return self._holder(panel, label, Position(_BRANCH), values) if values else []

    def _unit(self, panel: Panel, label: Cell, values: list[Cell]) -> Line:
        """A unit and its supervisor, or the supervisor alone."""
        has_unit = len(values) > 1 and (is_unit(values[0].text) or not _is_detail(values[1].text))
        if not values or (not has_unit and is_unit(values[0].text)):
            return []
        level = level_in(values[0].text) if has_unit else ""
        level = level or (
            "group"
            if "division" not in ideas_in_order(label.text) and "group" in ideas_in_order(label.text)
            else ""
        )
        line = self._post(label, Position(leader_of(level)), values[has_unit:])
        line += [self._value("unit", values[0])] if has_unit else []
        return (
            [*line, self._value("reports_to", panel.branch)] if panel.branch and panel.has_director else line
        )

    def _post(self, label: Cell, position: Position, values: list[Cell]) -> Line:
        name, *others = values
        found = _AFTER_NAME.search(name.text)
        detail = next((part for part in found.groups() if part), "") if found else ""
        if found and _is_detail(detail):
            name, others = (
                name._replace(text=name.text[: found.start()]),
                [name._replace(text=detail), *others],
            )
        line = [self._position(label, position, name), self._value("name", name, label=label.text)]
        line += [self._value("unit", name, position.unit)] if position.unit else []
        for cell in filter(lambda cell: _is_detail(cell.text), others):
            field = "agency" if has_word("agency", cell.text) else "contact"
            line += [] if any(last(value.path) == field for value in line) else [self._value(field, cell)]
        return line

    def _position(self, label: Cell, position: Position, name: Cell) -> Value:
        path = child(self.path, "position")
        is_known = position.key in families()["position"]
        self.context.ledger.mark(
            label,
            Fate(
                "label",
                child(path, position.key) if is_known else path,
                position.confidence,
                label=label.text,
                record=self.path,
            ),
        )
        if not is_known and is_like_position(label.text, self.lexicon):
            return Value(path, position.key, label, _as_own_position(path))
        if position.confidence >= CERTAIN:
            return Value(path, position.key, name, Fate("value", child(self.path, "name"), label=label.text))
        return Value(
            path, position.key, name, replace(guessed(path, label).fate, path=child(path, position.key))
        )

    def _value(self, name: str, cell: Cell, text: str | None = None, label: str = "") -> Value:
        return certain(child(self.path, name), cell, text, label)

    def leader(self, head: Cell, name: Cell) -> Line:
        """The person under a head that is a position.

        Which unit a `Supervisor` leads is for its page to say.
        """
        is_leader = leads_a_unit(head.text)
        is_bare = is_leader and len(ideas_in_order(without_number(head.text))) == 1
        position = None if is_bare else position_in(head.text, self.lexicon, guess=not is_leader)
        is_plain = "supervisor" in ideas_in_order(head.text)
        return self._post(head, position or Position(leader_of(""), 1.0 if is_plain else GUESSED), [name])

    def complete(self, line: Line, heading: Cell | None) -> Line:
        """A row of a table, whose position may need its heading or its unit."""
        by_name = {last(value.path): value for value in line}
        typed, unit = by_name.get("position"), by_name.get("unit")
        leader = self.heading_in(heading.text) if heading else ""
        if typed is None:
            is_given = leader == _REPRESENTATIVE
            return [*line, self._value("position", line[0].cell, _REPRESENTATIVE)] if is_given else line
        words = str(typed.text)
        if key := self.lexicon.vocabulary.term("position", words).key:
            self._last_leader = key if key in _DEPUTIES else ""
            return line
        if role_in(words) == "deputy":
            leader = self._last_leader or leader
        if unit and not leader and (leader := self.heading_in(str(unit.text))):
            line = [value for value in line if value is not unit]
            self.context.set_aside(unit.cell, "heading")
        return [*line, *self._reword(typed, self._position_of_row(words, Panel("", leader), unit), unit)]

    def _reword(self, typed: Value, position: Position | None, unit: Value | None) -> Line:
        """Puts the position's key in place of the typed words. Gives any unit that only they name."""
        if position is None:
            if role_in(str(typed.text)) or is_like_position(str(typed.text), self.lexicon):
                self.context.ledger.mark(typed.cell, _as_own_position(typed.path))
            return []
        self._last_leader = position.key if position.key in _DEPUTIES else self._last_leader
        typed.text = position.key
        if position.confidence < CERTAIN:
            typed.fate = replace(guessed(typed.path, typed.cell).fate, path=child(typed.path, position.key))
        return [self._value("unit", typed.cell, position.unit)] if position.unit and not unit else []

    def _position_of_row(self, words: str, panel: Panel, unit: Value | None) -> Position | None:
        if leads_a_unit(words) and unit and is_unit(str(unit.text)):
            return Position(leader_of(level_in(str(unit.text))))
        if (key := self._key(panel, words)) != words and role_in(words):
            return Position(key)
        position = position_in(words, self.lexicon)
        if not position and is_unit(words):
            return Position(leader_of(level_in(words)), GUESSED, words)
        return position


def _as_own_position(path: str) -> Fate:
    return Fate("own-position", path, GUESSED)


def _is_detail(text: str) -> bool:
    """A telephone, a channel or an institution, as against a name or a remark."""
    return bool(re.search(r"\d\d|@|(?i:canal|ch)\W*\d", text)) or has_word("agency", text)


def unit_of_leader(line: Line, heading: dict[str, Value]) -> Line:
    """A supervisor who is named on a unit's own form leads that unit.

    `heading` has that form's values by name.
    """
    position = next(value for value in line if last(value.path) == "position")
    leads = families()["position"].get(str(position.text), {}).get("leads")
    unit = heading.get("branch" if leads == "branch" else "unit")
    if not leads or unit is None or any(last(value.path) == "unit" for value in line):
        return line
    level = (
        recognise("level", str(heading["level"].text)).key if "level" in heading else level_in(str(unit.text))
    )
    if position.text == leader_of("") and level:
        position.text = leader_of(level)
    return [
        *line,
        Value(child(position.path.rpartition(".")[0], "unit"), unit.text, position.cell, position.fate),
    ]


def name_leader(values: list[Value], holder: str, lexicon: Lexicon) -> None:
    """On a unit's own form, the position "Líder de unidad" or "Supervisor" is that unit's."""
    own = {last(value.path): value for value in values if parent(value.path) == holder}
    typed, unit = own.get("position"), own.get("unit")
    if not typed or not unit or not leads_a_unit(str(typed.text), ("unit", "section")):
        return
    level = level_in(str(unit.text))
    key = leader_of(level) if level else lexicon.vocabulary.term("position", str(unit.text)).key
    if key and not lexicon.vocabulary.term("position", str(typed.text)).key:
        typed.text, typed.fate = (
            key,
            replace(guessed(typed.path, typed.cell).fate, path=child(typed.path, key)),
        )
