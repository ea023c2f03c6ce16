"""A 203 laid out as the form: panels side by side, where `Jefe` means the chief of the heading above it."""

import re
from dataclasses import dataclass
from functools import lru_cache

from sci_forms.base.caching import cached
from sci_forms.model.terms import families, has_one_holder
from sci_forms.reading.books.grid import Sheet
from sci_forms.reading.sheets.found import Value
from sci_forms.reading.sheets.labelled import level_in, position_in
from sci_forms.reading.sheets.meanings import topics
from sci_forms.reading.sheets.paths import field_named
from sci_forms.reading.sheets.wording import Cut, cuts, is_furniture, without_leaders
from sci_forms.vocabulary.matcher import listed_words
from sci_forms.vocabulary.spelling import gist, without_number

_COMMAND, _REPRESENTATIVE, _BRANCH = "incident_commander", "agency_representative", "branch_director"
_DEPUTIES = {
    _COMMAND: "deputy_commander",
    _BRANCH: "branch_deputy",
    **{f"{name}_chief": f"{name}_deputy" for name in ("operations", "planning", "logistics", "finance")},
}
_NUMBERED_BRANCH = re.compile(r"(?i)\w+ +([IVX]+|\d+)\b")
_LONGEST_LABEL = 80


@cached
def _roles() -> dict[str, str]:
    return {gist(word): role for role, words in listed_words()["roster"].items() for word in words}


@lru_cache(maxsize=1024)
def _meaning(text: str) -> tuple[str, str]:
    """What kind of line a label starts, and the position that it names."""
    words = without_number(text)
    if len(words) > _LONGEST_LABEL:
        return "", ""
    if role := _roles().get(gist(words)):
        return ("heading", role) if role in (_COMMAND, _REPRESENTATIVE) else (role, "")
    position = position_in(words)
    if position in ("supervisor", "division_supervisor", "group_supervisor"):
        return "unit", position
    if position:
        return "heading" if position in _DEPUTIES and level_in(words) == "section" else "position", position
    if level_in(words) in ("branch", "division", "group"):
        return "branch" if level_in(words) == "branch" else "named unit", ""
    return "head" if field_named("organization", words) else "", ""


def _kind(value: Value) -> str:
    return _meaning(str(value.text))[0]


def _cut(text: str) -> Cut:
    return next((cut for cut in cuts(text) if cut.value or ":" in text), Cut(text, ""))


def _split(cells: list[Value]) -> tuple[Value, list[Value]]:
    """A line's label, and what is typed after it, in its own cell or the next ones."""
    first, *others = cells
    words, after = _cut(str(first.text))
    typed = []
    for value in (first._replace(text=after), *others):
        if bare := without_leaders(str(value.text)):
            typed.append(value if bare == value.text else value._replace(text=bare))
    return first._replace(text=words), typed


@dataclass
class _Panel:
    section: str  # as typed; empty for the command
    leader: str  # the position that `Jefe` or `Coordinador` means here
    branch: Value | None = None
    has_director: bool = False
    above: Value | None = None  # the last label, which a line without one continues
    agency_first: bool = True


class Roster:
    def __init__(self, sheet: Sheet, rows: list[int], loose: dict[tuple[int, int], str]) -> None:
        self._loose = loose
        self.lines: list[list[Value]] = []  # a post each, from the row last read
        self.score = 0  # its headings and known positions; any two cells can pass for an unknown one
        self._panels: dict[int, _Panel] = {}
        self._edges: list[int] = []
        cells = (cell for row in rows for cell in sheet.rows[row].items())
        headed = {column for column, text in cells if _meaning(_cut(text).label)[0] == "heading"}
        for column in sorted(headed):
            if not self._edges or column > self._edges[-1] + 1:  # or else it is only indented
                self._edges.append(column)

    def read(self, row: int, cells: dict[int, str]) -> dict[int, str]:
        """Takes the cells that lie under a heading, and returns the rest."""
        self.lines, self.score = [], 0
        parts: dict[int, list[Value]] = {}
        for column, text in cells.items():
            index = sum(edge <= column for edge in self._edges[1:])
            parts.setdefault(index, []).append(Value("", text, row, column))
        rest: dict[int, str] = {}
        for index, part in parts.items():
            label, typed = _split(part)
            words = str(label.text)
            kind, position = _meaning(words)
            if kind == "heading":
                self.score += 1
                self._panels[index] = _Panel("" if position == _COMMAND else without_number(words), position)
            elif kind in ("", "head") and (rest or (not kind and topics()["203"].label(words))):
                self._panels.pop(index, None)  # another block of the form, such as "Preparado por"
            if index not in self._panels or is_furniture(words):
                rest |= {value.column: cells[value.column] for value in part}
            elif self._panels[index].leader == _REPRESENTATIVE:
                self._representative(self._panels[index], typed if kind == "heading" else [label, *typed])
            else:
                self._line(self._panels[index], label, [value for value in typed if _kind(value) != "head"])
        return rest

    def _representative(self, panel: _Panel, values: list[Value]) -> None:
        heads = [field_named("organization", str(value.text)) for value in values]
        if "name" in heads and "agency" in heads:
            panel.agency_first = heads.index("agency") < heads.index("name")
            self._leave([value for value, head in zip(values, heads, strict=True) if not head])
        elif len(values) > 1:
            agency, name = values[:2] if panel.agency_first else values[1::-1]
            self._post(_REPRESENTATIVE, [name, *values[2:]], agency=agency)
        else:
            self._leave(values)

    def _line(self, panel: _Panel, label: Value, values: list[Value]) -> None:
        above, kind = panel.above, _kind(label)
        if kind == "head":
            self._leave(values)
        elif not kind and above and label.column > above.column:
            position = self._position(panel, above)
            if position in families()["position"] and has_one_holder(position):
                self._leave([label, *values])
            else:
                self._labelled(panel, above, [label, *values])
        elif kind or values:
            panel.above = label
            self._labelled(panel, label._replace(text=without_number(str(label.text))), values)
        else:  # it may head lines of its own, which must not be taken as those of the heading before
            panel.leader, panel.branch, panel.above = "", None, None
            self._leave([label])

    def _position(self, panel: _Panel, label: Value) -> str:
        """Its key where it is known, else the label as typed."""
        kind, position = _meaning(str(label.text))
        known = {"leader": panel.leader, "deputy": _DEPUTIES.get(panel.leader)}.get(kind, position)
        return known or str(label.text)

    def _labelled(self, panel: _Panel, label: Value, values: list[Value]) -> None:
        kind, position = _kind(label), self._position(panel, label)
        if kind == "branch":
            self._branch(panel, label, values)
        elif kind in ("unit", "named unit"):
            self._unit(panel, label, values if kind == "unit" else [label, *values])
        elif kind == "others" and len(values) > 1:
            self._labelled(panel, values[0], values[1:])
        else:
            if position.endswith(("_chief", "_branch_director")):
                panel.leader, panel.branch = position, None
            if values:
                self._holder(panel, position, values)

    def _holder(self, panel: _Panel, position: str, values: list[Value]) -> None:
        if position in (_BRANCH, _DEPUTIES[_BRANCH]) and panel.branch:
            panel.has_director |= position == _BRANCH
            self._loose.pop((panel.branch.row, panel.branch.column), None)
            self._post(position, values, unit=panel.branch)
        elif position in families()["position"] or not panel.section:
            self._post(position, values)
        else:
            self._post(position, values, reports_to=values[0]._replace(text=panel.section))

    def _branch(self, panel: _Panel, label: Value, values: list[Value]) -> None:
        """Beside `Rama I` is the branch's name; beside `Rama de Rescate`, its director's."""
        words = str(label.text)
        numbered = _NUMBERED_BRANCH.match(words)
        if numbered and _meaning(words[numbered.end() :])[0] == "unit":  # "Rama I División / Grupos"
            label = label._replace(text=numbered[0])
        values = [value for value in values if _kind(value) != "unit"]
        panel.leader, panel.branch, panel.has_director, panel.above = _BRANCH, label, False, None
        if values and numbered:
            panel.branch = values[0]
            self._leave(values)  # until somebody is named in it
        elif values:
            self._holder(panel, _BRANCH, values)

    def _unit(self, panel: _Panel, label: Value, values: list[Value]) -> None:
        """A unit and its supervisor, or the supervisor alone."""
        level = level_in(str(values[0].text)) if values else ""
        if not values or (level and len(values) == 1):
            self._leave([value for value in values if value is not label])
            return
        fields = {"unit": values[0]} if len(values) > 1 else {}
        if panel.branch and panel.has_director:
            fields["reports_to"] = panel.branch
        words = str(label.text)
        is_group = (level or level_in(words)) == "group" or _meaning(words)[1] == "group_supervisor"
        self._post("group_supervisor" if is_group else "division_supervisor", values[1:] or values, **fields)

    def _post(self, position: str, values: list[Value], **fields: Value) -> None:
        name, *others = values
        self.score += position in families()["position"]
        fields |= {"position": name._replace(text=position), "name": name}
        for value in others:
            if "contact" not in fields and re.search(r"\d|@", str(value.text)):
                fields["contact"] = value
            else:
                self._leave([value])
        self.lines.append([value._replace(path=f"organization.{field}") for field, value in fields.items()])

    def _leave(self, values: list[Value]) -> None:
        self._loose |= {(value.row, value.column): str(value.text) for value in values}
